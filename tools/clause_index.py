"""The page that says what became of every numbered expression and table of the three standards."""

import pkgutil
import re
import textwrap
import tomllib
from collections.abc import Iterator, Mapping, Sequence
from importlib import import_module
from itertools import groupby
from pathlib import Path
from typing import Any, NamedTuple

import cfs_nb
from cfs_nb import _designs, codes
from cfs_nb._calc.clause import REGISTRY, Clause
from cfs_nb._standards.aluminium import Aluminium
from cfs_nb._standards.material import Rules
from cfs_nb._standards.stainless import Stainless
from tools.numbering import citations, expanded, in_order, meant, printed

_INTRO = """\
# Clause index

<!-- Made from the clauses and tools/clause_numbers.toml by `python -m tools.generate`. Edit those. -->

Every numbered expression and table of the three standards. The numbers are those of text copies, and gaps in
them are not filled. Rules without a number, such as those of Annex C of EN 1993-1-3, are not listed.

- **Implemented**: the functions or constants named carry the rule. [Interpretations](interpretations.md) and
  [Stainless steel and aluminium](metals.md) say how it is read, and where only a part of it is used.
- **Unconfirmed**: implemented, but the functions marked † could not be checked against a printed copy.
  A sheet that uses one says what is in doubt.
- **Left out**: for the reason given.

A bare name is in the standard's own package. `ec1`, `ec3`, `ec5` and `ec8` are `en1993_1_1`, `en1993_1_3`,
`en1993_1_5` and `en1993_1_8` in `cfs_nb.codes`. A name that starts with `_` is a path within `cfs_nb`.
"""
_PACKAGES = {
    "ec1": "codes.en1993_1_1",
    "ec3": "codes.en1993_1_3",
    "ec5": "codes.en1993_1_5",
    "ec8": "codes.en1993_1_8",
    "ec9": "codes.en1999_1_4",
    "ss": "codes.stainless",
}
_IMPLEMENTED, _UNCONFIRMED, _LEFT_OUT = "Implemented", "Unconfirmed", "Left out"


class Standard(NamedTuple):
    title: str
    cited_as: str
    package: str
    rules: type[Rules]


class Entry(NamedTuple):
    number: str
    state: str
    detail: str  # the names, or the reason


STANDARDS = {
    "steel": Standard("EN 1993-1-3:2006", "EN 1993-1-3", "ec3", Rules),
    "aluminium": Standard("EN 1999-1-4:2007+A1:2011", "EN 1999-1-4", "ec9", Aluminium),
    "stainless": Standard(
        "Design Manual for Structural Stainless Steel, 4th edition", "Stainless Manual", "ss", Stainless
    ),
}


def clause_index() -> str:
    lines, data = [_INTRO], clause_numbers()
    for key, standard in STANDARDS.items():
        found = entries(standard, data[key])
        counts = ", ".join(
            f"{sum(entry.state == state for entry in found)} {state.lower()}"
            for state in (_IMPLEMENTED, _UNCONFIRMED, _LEFT_OUT)
        )
        lines += [f"## {standard.title}", "", f"In `cfs_nb.{_PACKAGES[standard.package]}`: {counts}.", ""]
        if standard.rules is Stainless:
            names = ", ".join(f"`{name}`" for name in uncalled_stainless_clauses())
            text = f"These are only [functions](clauses.md), which no design calls: {names}."
            lines += [textwrap.fill(text, 110), ""]
        lines += ["| Number | State | Functions, or the reason |", "|---|---|---|", *_rows(found), ""]
    return "\n".join([*lines, "## Called on from other standards", "", *_other_standards(), ""])


def clause_numbers() -> dict[str, Any]:
    return tomllib.loads(Path(__file__).with_name("clause_numbers.toml").read_text(encoding="utf-8"))


def entries(standard: Standard, data: Mapping[str, Any]) -> list[Entry]:
    """The state of each number. One with no state, or with two, is an error."""
    numbers = expanded(data["expressions"]) + [f"Table {number}" for number in expanded(data["tables"])]
    names: dict[str, dict[str, bool]] = {number: {} for number in numbers}
    for citation, name, is_doubtful in (*_from_code(standard), *_from_data(standard, data)):
        for number in meant(citation, numbers):
            names[number][name.removeprefix(f"{standard.package}.")] = is_doubtful
    reasons = {x: reason for citation, reason in data["left_out"].items() for x in meant(citation, numbers)}
    if both := [number for number in reasons if names[number]]:
        raise ValueError(f"{standard.cited_as}: {', '.join(both)} is implemented, but listed as left out.")
    if neither := [number for number in numbers if not names[number] and number not in reasons]:
        raise ValueError(
            f"{standard.cited_as}: say in clause_numbers.toml what became of {', '.join(neither)}."
        )
    return [
        Entry(number, _LEFT_OUT, reasons[number]) if number in reasons else _entry(number, names[number])
        for number in numbers
    ]


def uncalled_stainless_clauses() -> list[str]:
    sources = (path.read_text(encoding="utf-8") for path in Path(cfs_nb.__file__).parent.rglob("*.py"))
    called = {name for source in sources for name in re.findall(r"\bss\.(\w+)", source)}
    names = (name for name, _ in _clauses() if name.startswith("ss."))
    return [short for name in names if (short := name.removeprefix("ss.")) not in called]


def _entry(number: str, names: Mapping[str, bool]) -> Entry:
    detail = ", ".join(f"`{name}`{'†' * is_doubtful}" for name, is_doubtful in names.items())
    return Entry(number, _UNCONFIRMED if any(names.values()) else _IMPLEMENTED, detail)


def _clauses() -> list[tuple[str, Clause]]:
    """Every clause with its name, in an order that does not depend on what was imported first."""
    for package in (codes, _designs):
        for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
            import_module(module.name)
    own = (rule for rule in REGISTRY if not rule.__module__.startswith("cfs_nb.course"))
    return [(_name(rule), rule) for rule in sorted(own, key=lambda rule: rule.__module__)]


def _name(rule: Clause) -> str:
    module = rule.__module__.removeprefix("cfs_nb.")
    short = next((short for short, path in _PACKAGES.items() if module.startswith(f"{path}.")), module)
    return f"{short}.{rule.__name__}"


def _from_code(standard: Standard) -> Iterator[tuple[str, str, bool]]:
    """Each citation, with what makes it and whether that is unconfirmed."""
    for name, rule in _clauses():
        own = standard.rules.standard.own(rule)
        if own.reference.startswith(f"{standard.cited_as} ") and rule not in standard.rules.standard.replaced:
            yield from ((citation, name, bool(own.unconfirmed)) for citation in citations(own.reference))
    for name in sorted(vars(import_module(f"cfs_nb.{_PACKAGES[standard.package]}"))):
        if found := re.fullmatch(r"TABLE_([^_]+)_([^_]+)(_[A-Z]+)?", name):
            yield f"Table {found[1]}.{found[2].lower()}", name, False


def _from_data(standard: Standard, data: Mapping[str, Any]) -> Iterator[tuple[str, str, bool]]:
    for state in ("implemented", "unconfirmed"):
        for citation, name in data.get(state, {}).items():
            rule, is_doubtful = resolved(name), state == "unconfirmed"
            if isinstance(rule, Clause):
                is_doubtful |= bool(standard.rules.standard.doubts.get(rule, rule.unconfirmed))
            yield citation, name, is_doubtful


def resolved(name: str) -> object:
    first, _, rest = name.partition(".")
    try:
        return pkgutil.resolve_name(f"cfs_nb.{_PACKAGES.get(first, first)}.{rest}")
    except (AttributeError, ImportError):
        raise ValueError(f"clause_numbers.toml names {name}, which does not exist.") from None


def _rows(found: Sequence[Entry]) -> Iterator[str]:
    """Expressions of one chapter and state share a row. Others need the same words."""

    def row_of(entry: Entry) -> tuple[str, str, str]:
        is_apart = entry.state == _LEFT_OUT or entry.number.startswith("Table")
        return entry.number.split(".")[0], entry.state, entry.detail if is_apart else ""

    for (_, state, _), group in groupby(found, row_of):
        run = list(group)
        parts = [
            (printed([entry.number for entry in same]), detail)
            for detail, same in groupby(run, lambda entry: entry.detail)
        ]
        text = "; ".join(" ".join(part) for part in parts) if len(parts) > 1 else parts[0][1]
        yield f"| {printed([entry.number for entry in run])} | {state} | {text} |"


def _other_standards() -> list[str]:
    cited: dict[str, dict[str, bool]] = {}
    for _, rule in _clauses():
        found = re.fullmatch(r"(EN \d+(?:-\d+)*) (.+)", rule.reference)
        if found and all(found[1] != standard.cited_as for standard in STANDARDS.values()):
            numbers = cited.setdefault(found[1], {})
            kind = ""
            for part in re.sub(r" ?\([^()]*\)", "", found[2]).split(", "):
                kind = "Table " if part.startswith("Table") else kind
                number = kind + part.split()[-1]
                numbers[number] = numbers.get(number, False) or bool(rule.unconfirmed)
    rows = (
        f"| {standard} | {', '.join(x + '†' * numbers[x] for x in sorted(numbers, key=in_order))} |"
        for standard, numbers in sorted(cited.items())
    )
    return [
        "These have functions, all taken from secondary sources. Sheets also take values from such tables as",
        "EN 1990 Table A1.1, EN 1991-1-1 Table 6.2, EN 1993-1-8 Table 3.1 and BS 5950-1 Table 22.",
        "",
        "| Standard | Clauses |",
        "|---|---|",
        *rows,
    ]
