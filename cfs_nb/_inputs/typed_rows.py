"""Rows of numbers with units, such as points and point loads."""

import ast
import re
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from cfs_nb._errors import quoted
from cfs_nb._inputs.lists import ending_in, lone_unit, share_unit
from cfs_nb._measure import RATIO, Unit, plain_text, read_number

_LONGEST_TEXT = 20_000  # characters
_MOST_ROWS = 2_000  # more are left for their key to refuse
_ENDING = re.compile(r"(?<=[\])\n;])[ \t]*[\[(]?([^\d\s;,\[\]()][^\n;,\[\]()]*)[\])]?$")
_BEFORE_UNIT = re.compile(r"""(?<=[\d.]) +(?![eE])(?=[^\W\d]|['"])""")
_WITHIN_UNIT = re.compile(r"(?<=[^\W\d]) +(?=[^\W\d])")
# The spaces in 12' 6" and 6 1/2".
_WITHIN_LENGTH = re.compile(
    r"""(?:(?<=')|(?<=ft)) (?:- )?(?=\d[\d./ -]{0,12}(?:"|in))|(?<=\d)(?<!\b0) (?=\d+/\d)"""
)
_IN_BRACKETS = re.compile(r"[^\[\](),]+")
_US_UNIT = re.compile(r"""kip|lb|ft|feet|\bin|['"]""", re.I)


def rows_with_units(given: Any, columns: Sequence[Unit], form: str) -> list[Any]:
    """The rows, in which the last unit of each kind follows every bare number of that kind.

    `columns` are the units of bare numbers, and `form` says what the rows should be like.
    """
    ending = ""
    if isinstance(given, str) and len(given) <= _LONGEST_TEXT:
        given, ending = _prepared(given, columns)
    rows = _rows_of(given, form)
    if rows and not ending and (ending := lone_unit(rows[-1])):
        rows.pop()
    if len(rows) > _MOST_ROWS or not all(isinstance(row, list | tuple) for row in rows):
        return rows
    if ending and not any(_measures(ending, unit) for unit in columns):
        raise ValueError(f"ends with {quoted(ending)}, which is not a unit of its numbers; {form}")
    rows = [list(row) for row in rows]
    before, after = {}, {}
    for unit in dict.fromkeys(columns):
        places = [(row, i) for row in rows for i, own in enumerate(columns[: len(row)]) if own == unit]
        before[unit] = entries = [row[i] for row, i in places]
        after[unit] = ending_in(entries, ending) if _measures(ending, unit) else share_unit(entries, unit)
        for (row, i), entry in zip(places, after[unit], strict=True):
            row[i] = entry
    _refuse_mixed_systems(before, after)
    return rows


def _rows_of(given: Any, form: str) -> list[Any]:
    """A list of rows, from one or from text. `form` says what they should be like."""
    if hasattr(given, "tolist"):
        given = given.tolist()
    if isinstance(given, str):
        given = _parsed(given.strip(), form)
    if not isinstance(given, list | tuple):
        raise ValueError(f"is not a list; {form}")
    return list(given)


def _parsed(text: str, form: str) -> Any:
    if len(text) > _LONGEST_TEXT:
        raise ValueError(f"is too long; give at most {_LONGEST_TEXT} characters")
    if text.startswith(("[", "(")):
        try:
            return ast.literal_eval(text)
        except (ValueError, SyntaxError, TypeError, MemoryError, RecursionError):
            raise ValueError(f"cannot be read; {form}") from None
    lines = [line.strip() for line in re.split(r"[\r\n]+" if "\n" in text else ";", text) if line.strip()]
    return _split([line.rstrip(";") for line in lines])


def _split(lines: list[str]) -> list[list[str]]:
    """One divider serves every line. Unless that is the comma, a comma is a decimal comma."""
    for divider in (r"\s*;\s*", r"\s+"):
        rows = [re.split(divider, line) for line in lines]
        if all(len(row) > 1 and not any(cell.endswith(",") for cell in row) for row in rows):
            return rows
    if any(re.search(r";|\d\s+[-\d]", line) for line in lines):
        raise ValueError("divides its numbers in more than one way; use spaces on every line, or commas")
    return [re.split(r"\s*,\s*", line) for line in lines]


def _prepared(given: str, columns: Sequence[Unit]) -> tuple[str, str]:
    """The text with no space inside any value, and the unit that stood after all of it."""
    text = re.sub(r"[^\S\r\n]+", lambda gap: "\t" if "\t" in gap[0] else " ", given.strip())
    ending = ""
    if (match := _ENDING.search(text, max(len(text) - 40, 0))) and (ending := lone_unit(match[1])):
        text = text[: match.start()].strip()
    if text.startswith(("[", "(")):
        return text if re.search("""['"#]""", text) else _IN_BRACKETS.sub(_in_quotes, text), ending
    text = plain_text(text)
    text = _WITHIN_UNIT.sub("·", _BEFORE_UNIT.sub("", text))
    # In a row of lengths that only spaces divide, 1' 6" may be one number or two.
    is_divided = ", " in text or "\t" in text or ("\n" in text and ";" in text)
    has_one_length = sum(unit.length == 1 and not unit.force for unit in columns) == 1
    if not (is_divided or has_one_length) and _WITHIN_LENGTH.search(text):
        raise ValueError('has a space that may be within a length; write 1\'-6" or 6-1/2", or use commas')
    return _WITHIN_LENGTH.sub("-", text), ending


def _in_quotes(value: re.Match[str]) -> str:
    """So that a number with a unit can stand in a Python list."""
    return repr(value[0].strip()) if re.search(r"[^-+\d.eE\s]", value[0]) else value[0]


def _measures(word: str, unit: Unit) -> bool:
    with suppress(ValueError):
        return bool(word and read_number(f"1 {word}", unit))
    return False


def _refuse_mixed_systems(before: dict[Unit, list[Any]], after: dict[Unit, list[Any]]) -> None:
    """One who ends a list of point loads with kip may well mean its places to be in feet."""
    shared = (
        new for unit in before for old, new in zip(before[unit], after[unit], strict=True) if old is not new
    )
    if not any(_US_UNIT.search(entry) for entry in shared):
        return
    for unit, entries in after.items():
        if unit != RATIO and not any(isinstance(x, str) and re.search(r"[^-+\d.,eE\s]", x) for x in entries):
            cure = f"give {unit.kind} its unit too, at least in the last row"
            raise ValueError(f"has a US unit for some numbers, and others would be in {unit.label}; {cure}")
