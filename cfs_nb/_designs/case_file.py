"""Case files: flat TOML."""

import os
import re
import textwrap
import tomllib
import warnings
from pathlib import Path
from typing import Any

from cfs_nb._designs.case import CASE_FORMAT, Case, given_values, keys_of
from cfs_nb._designs.keys import Key, only_with
from cfs_nb._designs.registry import build, model_of
from cfs_nb._errors import InputError, quoted
from cfs_nb._files.text import decode, read_bytes

LARGEST_CASE_FILE = 1_000_000  # bytes
_ODD_SPACES = str.maketrans(dict.fromkeys("\u00a0\u2007\u202f", " "))


class _Written(float):
    """A TOML float that keeps its digits for a text key: revision 1.10 is not revision 1.1."""

    def __init__(self, digits: str) -> None:
        self._digits = digits

    def __str__(self) -> str:
        return self._digits


def load(path: str | os.PathLike[str]) -> Case:
    """The input model of a case file."""
    case, doubts = read_case(Path(path))
    for doubt in doubts:
        warnings.warn(doubt, UnicodeWarning, stacklevel=2)
    return case


def read_case(path: Path) -> tuple[Case, list[str]]:
    """The case, and warnings of any text in it that may have been misread."""
    content = read_bytes(path, LARGEST_CASE_FILE)
    if len(content) > LARGEST_CASE_FILE:
        raise InputError({str(path): "is over 1 MB, so it is not a case file; give a .toml case"})
    source, guessed = decode(content, str(path))
    values = _parse(source, str(path))
    for name, key in keys_of(model_of(values.get("design"))).items():
        if isinstance(file := values.get(name), str) and file.strip().lower().endswith(key.files):
            values[name] = str(path.parent / file.strip())
    case = build(values)
    doubts = [
        f"{path} is not saved as UTF-8, so {name} was read as Western European text: {quoted(value)}. "
        "If that is wrong, save the file as UTF-8."
        for name, value in given_values(case).items()
        if guessed and isinstance(value, str) and not value.isascii()
    ]
    return case, doubts


def _parse(source: str, name: str) -> dict[str, Any]:
    try:
        try:
            values = tomllib.loads(source, parse_float=_Written)
        except tomllib.TOMLDecodeError:
            # Text pasted from a page or a letter brings spaces that TOML does not know.
            values = tomllib.loads(source.translate(_ODD_SPACES), parse_float=_Written)
    except (ValueError, RecursionError) as error:
        raise InputError({name: _syntax_message(source, str(error))}) from None
    tables = [key for key, value in values.items() if isinstance(value, dict)]
    if tables:
        raise InputError(
            dict.fromkeys(tables, "is a table, but a case is flat; write plain key = value lines")
        )
    return values


def case_text(case: Case, folder: Path | None = None) -> str:
    """The case as a file in `folder` that lists every key, with those that were not given as comments."""
    import tomli_w

    files = [name for name, key in keys_of(type(case)).items() if key.files]

    def entry(name: str, value: Any) -> str:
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
        f"# {case._title}. Check it with: cfs-nb check FILE",
        '# A bare number is in the unit shown. For another unit use quotes, as in h = "0.2 m".',
        "# A line that starts with # is not read. To give such a key, delete that # as well.",
        entry("design", case._design),
        entry("format", CASE_FORMAT),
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
        lines += _commented(
            entry(name, given[name]) if name in given else unset, key, only_with(keys_of(model), key)
        )
    return "\n".join(lines) + "\n"


def _commented(entry: str, key: Key, where: str) -> list[str]:
    unit = f", {key.unit.label}" if key.unit.name else ""
    options = f": {', '.join(key.choices)}" if key.kind == "choice" else ""
    otherwise = f"If not given: {key.otherwise}." if key.otherwise else ""
    first, *rest = textwrap.wrap(
        f"{key.label}{unit}{options}. {key.help} {where} {otherwise}".replace("   ", " ").replace("  ", " "),
        76,
    )
    return [f"{entry:<27} # {first}", *(f"{'':<27} # {line}" for line in rest)]


def _syntax_message(source: str, error: str) -> str:
    if source.lstrip().startswith(("{", "<")):
        return "is not a case file; give a .toml case. A notebook is run in JupyterLab or by papermill"
    lines = source.split("\n")
    place = re.search(r"at line (\d+)", error)
    number = int(place[1]) if place else len(lines)
    line = lines[number - 1].strip()
    line = line if '"' in line.partition(" #")[2] else line.partition(" #")[0].strip()
    if "overwrite" in error:
        cure = "this key is given twice; keep one"
    elif re.search("[“”‘’„]", line):
        cure = 'use plain quotes, as in shape = "C"'
    elif re.search(r"=\s*\d+,\d", line):
        cure = 'write a decimal point, or put the number in quotes, as in "1,5"'
    elif "\\" in line:
        cure = "put text that has a backslash in single quotes"
    elif re.search(r"=\s*[-+]?(\.\d|\d+\.(?!\d))", line):
        cure = "write a digit on each side of the point, as in 0.5 or 6.0"
    elif re.search(r"=\s*(#|$)", line):
        cure = "give it a value, or put # in front of the line"
    else:
        cure = 'write key = value, with text and units in quotes, as in span = "6 m", '
        cure += "and true or false in small letters"
    return f"line {number}, {quoted(line)}, cannot be read: {cure}"
