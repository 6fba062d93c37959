"""Case files, which are flat TOML; and the cases that reports carry."""

import json
import os
import re
import textwrap
import warnings
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from cfs_nb._actions.load_text import is_loads
from cfs_nb._designs.registry import build, model_of
from cfs_nb._errors import InputError, quoted
from cfs_nb._files.flat_toml import parse_flat
from cfs_nb._files.paths import as_typed
from cfs_nb._files.record import Member, is_report, read_members
from cfs_nb._files.text import decode, read_bytes
from cfs_nb._inputs.case import PROJECT, Case, given_values, is_blank, keys_of
from cfs_nb._inputs.keys import Key, only_with
from cfs_nb._inputs.named_files import beside

LARGEST_CASE_FILE = 1_000_000  # bytes
_LOADS_EXAMPLE = """\
# loads = [
#     { action = "snow", area = [2, 0], x = [0, 4.5] },
#     { action = "services", point = 1.5, x = 2 },
# ]"""
Locate = Callable[[Mapping[str, Key], Mapping[str, Any]], dict[str, Any]]


def load(path: str | os.PathLike[str]) -> Case:
    """The input model of a case file, or of a report of one case."""
    case, doubts = read_case(as_typed(path))
    for doubt in doubts:
        warnings.warn(doubt, UnicodeWarning, stacklevel=2)
    return case


def read_case(path: Path, like: Case | None = None, locate: Locate | None = None) -> tuple[Case, list[str]]:
    """The case, and warnings of any text in it that may have been misread.

    `like` is as for `build`. The files that it names are looked for beside it, unless `locate` finds them.
    """
    if is_report(path):
        first, *rest = read_members(path)
        if rest:
            raise InputError(
                {str(path): f"holds {len(rest) + 1} cases; give a case file, or a report of one"}
            )
        return case_in(first, path, like), []
    values, doubts = _read_keys(path, None, locate)
    return build(values, like), doubts


def holds_a_case(path: Path) -> bool:
    """An annex is TOML too, but names no design. A damaged file is left for `read_case` to explain."""
    if path.suffix.lower() != ".toml":
        return is_report(path)
    try:
        return "design" in parse_flat(_source(path)[0], str(path))
    except InputError:
        return True


def read_base(path: Path, design: str) -> tuple[dict[str, Any], list[str]]:
    """The keys that a batch's cases share, which need not make a whole case."""
    values, doubts = (read_case(path)[0]._portable(), []) if is_report(path) else _read_keys(path, design)
    if problems := dict(
        model_of(design)._envelope_problems(values.pop("design", None), values.pop("format", None))
    ):
        raise InputError({f"{path}: {key}": message for key, message in problems.items()})
    return values, doubts


def _source(path: Path) -> tuple[str, bool]:
    content = read_bytes(path, LARGEST_CASE_FILE)
    if len(content) > LARGEST_CASE_FILE:
        raise InputError({str(path): "is over 1 MB, so it is not a case file; give a .toml case"})
    return decode(content, str(path))


def _read_keys(
    path: Path, design: str | None, locate: Locate | None = None
) -> tuple[dict[str, Any], list[str]]:
    source, guessed = _source(path)
    values = parse_flat(source, str(path))
    keys = keys_of(model_of(design or values.get("design")))
    doubts = [
        f"{path} is not saved as UTF-8, so {name} was read as Western European text: {quoted(value)}. "
        "If that is wrong, save the file as UTF-8."
        for name, value in values.items()
        if guessed and name in keys and keys[name].kind in ("text", "loads") and not str(value).isascii()
    ]
    for name, value in values.items():
        if name in keys and keys[name].group == PROJECT:
            typed = re.search(rf"^[ \t]*{name}[ \t]*=[ \t]*([^#\s]+)", source, re.MULTILINE)
            is_retyped = isinstance(value, int | float) and typed and typed[1] != str(value)
            if is_retyped or re.search(r"[\t\n\r]", str(value)):
                doubts.append(
                    f"{path}: {name} was read as {quoted(value)}. To keep it as typed, put it in "
                    "single quotes."
                )
    return (locate(keys, values) if locate else beside(path, keys, values)), doubts


def case_in(member: Member, path: Path, like: Case | None = None) -> Case:
    if not member.case:
        raise InputError(
            {str(path): "has a sheet that was written, or added to, step by step; run its notebook again"}
        )
    keys = keys_of(model_of(member.case.get("design")))
    if named := [name for name, key in keys.items() if may_name_file(key, member.case.get(name))]:
        raise InputError(
            {
                str(path): f"names a file for {' and '.join(named)}, which a report from cfs-nb never does, "
                "so that file was not opened; ask for the report as it was exported, or for its case file"
            }
        )
    return build(member.case, like)


def may_name_file(key: Key, value: Any) -> bool:
    """Whether reading this value could open a file. It errs towards yes, and looks at no file itself."""
    if not key.files or not isinstance(value, str | os.PathLike) or is_blank(value):
        return False
    words = str(value).lower()
    if key.choices and words.startswith("{") and words.endswith("}"):  # an annex that is written out
        return False
    takes_only_files = key.kind == "text" and not key.choices
    return takes_only_files or any(ending in words for ending in key.files)


def case_text(case: Case, folder: Path | None = None) -> str:
    """The case as a file in `folder` that lists every key, with those that were not given as comments."""
    import tomli_w

    files = [name for name, key in keys_of(type(case)).items() if key.files]

    def entry(name: str, value: Any) -> str:
        if is_loads(value):
            return f"{name} = [\n" + "".join(f"    {_inline_table(load)},\n" for load in value) + "]"
        if isinstance(value, tuple) and not isinstance(value[0], tuple):
            return f"{name} = {list(value)}"
        if isinstance(value, tuple):  # one point to a line
            return f"{name} = [\n" + "".join(f"    {list(point)},\n" for point in value) + "]"
        if folder and name in files and Path(value).is_relative_to(folder.resolve()):
            value = Path(value).relative_to(folder.resolve()).as_posix()
        whole = isinstance(value, float) and value.is_integer()
        return tomli_w.dumps({name: int(value) if whole else value}).strip()

    model, given, group = type(case), given_values(case), ""
    lines = [
        f"# {case._own_title()}. Check it with: cfs-nb check FILE",
        '# A bare number is in the unit shown. For another unit use quotes, as in h = "0.2 m".',
        "# A line that starts with # is not read. To give such a key, delete that # as well.",
        *(entry(name, value) for name, value in case._envelope().items()),
    ]
    for name, key in keys_of(model).items():
        if key.group != group:
            group = key.group
            lines += ["", f"# ---- {group} ----"]
        field = model.model_fields[name]
        unset = (
            f"# {name} ="
            if field.is_required() or field.default is None
            else "# " + entry(name, field.default)
        )
        if key.kind == "loads":
            unset = _LOADS_EXAMPLE
        written = unset if given.get(name) is None else entry(name, given[name])  # an empty list is None
        lines += _commented(written, key, only_with(keys_of(model), key))
    return "\n".join(lines) + "\n"


def _inline_table(load: Mapping[str, Any]) -> str:
    # For printable text, finite numbers, lists and flags, JSON is TOML too.
    fields = (f"{name} = {json.dumps(value, ensure_ascii=False)}" for name, value in load.items())
    return f"{{ {', '.join(fields)} }}"


def _commented(entry: str, key: Key, where: str) -> list[str]:
    unit = f", {key.unit.label}" if key.unit.name else ""
    options = f": {', '.join(key.choices)}" if key.kind == "choice" else ""
    otherwise = f"If not given: {key.otherwise}." if key.otherwise else ""
    first, *rest = textwrap.wrap(
        f"{key.label}{unit}{options}. {key.help} {where} {otherwise}".replace("   ", " ").replace("  ", " "),
        76,
    )
    if key.kind == "loads":  # its entry has many lines, so the words go above it
        return [*(f"# {line}" for line in (first, *rest)), entry]
    return [f"{entry:<27} # {first}", *(f"{'':<27} # {line}" for line in rest)]
