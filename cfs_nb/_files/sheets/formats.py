"""What a number format makes a cell say: 7 as 007, 0.05 as 5 %, and 30 as 30 kip.

A format that rounds is not followed, as the spreadsheet itself works with every digit.
"""

import datetime
import operator
import re
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import Any, NamedTuple

from cfs_nb._files.sheets.cells import Cell

_TOKEN = re.compile(r'"[^"]*"?|\[[^\]]*\]?|[\\_*].|(?i:general)|[eE][+-]|.', re.DOTALL)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)\s*(-?\d+\.?\d*)\]")
_COMPARISONS = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
_LONGEST_FORMAT = 255  # as in Excel
_SIGNS = " -+−()\u00a0"  # the stored number has its own sign


class _Section(NamedTuple):
    """One of the parts of a format that semicolons divide."""

    condition: tuple[str, float] | None
    before: str
    body: tuple[str, ...]  # the places for digits, with anything between them
    after: str
    power: int  # of ten, from per cent signs and from commas that stand for thousands


def shown(value: Any, number_format: str) -> Cell:
    """Gives the cell that a spreadsheet shows for this value in this format."""
    if value is None:
        return Cell()
    if isinstance(value, bool):
        return Cell(str(value))
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Cell(_date_text(value))
    sections = _sections(number_format[:_LONGEST_FORMAT])
    if not isinstance(value, int | float):
        text, own = str(value).strip(), next((each for each in sections if each.body == ("@",)), None)
        return Cell(f"{own.before}{text}{own.after}".strip() if own and text else text)
    section = _section_for(value, sections)
    if "/" in section.body and 0 < value < 1 and not section.after.strip():
        return Cell(_fraction(value, section.body))  # as a slope, 4/12 is not 0.33 degrees
    digits = digits_of(value, section.power)
    return number_cell(digits, _padded(digits, section.body), section.before, section.after)


def digits_of(value: float, power: int = 0) -> str:
    """Writes the value times that power of ten, to the 15 figures that a spreadsheet shows."""
    number = Decimal(f"{value:.15g}" if isinstance(value, float) else value).scaleb(power).normalize()
    return f"{number:f}" if number.is_finite() and abs(number.adjusted()) < 20 else str(number)


def number_cell(digits: str, as_shown: str, before: str, after: str) -> Cell:
    text = f"{before.lstrip(_SIGNS)}{as_shown}{after.rstrip(_SIGNS)}"
    if before.strip(_SIGNS):  # as in L/300 or M12, where the words are part of the value
        return Cell(text)
    return Cell(text, digits, after.strip(_SIGNS))


def _fraction(value: float, body: tuple[str, ...]) -> str:
    below = "".join(body[body.index("/") + 1 :])
    if below.isdecimal() and int(below):
        return f"{value * int(below):.4g}/{below}"
    return str(Fraction(value).limit_denominator(10 ** max(len(below), 3) - 1))


def _date_text(value: datetime.date | datetime.time | datetime.timedelta) -> str:
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        return value.date().isoformat()
    if isinstance(value, datetime.time) and not value.second:
        return f"{value.hour}:{value.minute:02d}"  # a slope of 1:10 is taken for a time as it is typed
    return str(value)


def _section_for(value: float, sections: tuple[_Section, ...]) -> _Section:
    numeric = [each for each in sections[:3] if each.body != ("@",)] or [sections[0]]
    if any(each.condition for each in numeric):
        met = (x for x in numeric if not x.condition or _COMPARISONS[x.condition[0]](value, x.condition[1]))
        chosen = next(met, numeric[-1])
    else:
        place = 0 if value > 0 else 1 if value < 0 else 2
        chosen = numeric[place if place < len(numeric) else 0]
    # A part with no digits, such as a dash for zero, still stands for the number.
    return next((each for each in (chosen, *numeric) if each.body), _section(["General"]))


@lru_cache(maxsize=512)
def _sections(number_format: str) -> tuple[_Section, ...]:
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(number_format):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    return tuple(map(_section, parts))


def _section(tokens: list[str]) -> _Section:
    found = next(filter(None, map(_CONDITION.fullmatch, tokens)), None)
    condition = (found[1], float(found[2])) if found else None
    places = [
        i for i, token in enumerate(tokens) if token in ("0", "#", "?", "@") or token.lower() == "general"
    ]
    if not places or (set("".join(tokens[i] for i in places)) == {"?"} and "/" not in tokens):
        return _Section(condition, "", (), "", 0)  # a question mark alone only leaves room
    start, end, power = places[0], places[-1] + 1, 2 * tokens.count("%")
    if start and tokens[start - 1] == ".":
        start -= 1
    rest = "".join(token if len(token) == 1 else " " for token in tokens[end:])
    tail = re.match(r"/?\d*\.?(,*)" if "/" in tokens[start : end + 1] else r"\.?(,*)", rest)
    assert tail  # every part of it is optional
    end, power = end + tail.end(), power - 3 * len(tail[1])
    before, after = ("".join(map(_literal, part)) for part in (tokens[:start], tokens[end:]))
    return _Section(condition, before, tuple(tokens[start:end]), after, power)


def _literal(token: str) -> str:
    if token.startswith("[$"):  # a currency, or only a language
        return token[2:].rstrip("]").partition("-")[0]
    if token.startswith('"'):
        return token.strip('"')
    if token[0] in "[_*" and len(token) > 1:  # a colour, a condition, or room that is left empty
        return ""
    return token[-1]


def _padded(digits: str, body: tuple[str, ...]) -> str:
    """Adds the zeros, and any dashes between digits, that matter in a job number or a revision."""
    if not re.fullmatch(r"\d+(\.\d+)?", digits) or "/" in body or any(x[0] in "eE" for x in body):
        return digits
    point = body.index(".") if "." in body else len(body)
    whole, _, decimals = digits.partition(".")
    left, written = list(whole.zfill(body[:point].count("0"))), ""
    for token in reversed(body[:point]):
        if token in ("0", "#", "?"):
            written = (left.pop() if left else "") + written
        elif left and token not in (",", "@") and token.lower() != "general":
            written = _literal(token) + written
    decimals = decimals.ljust(body[point:].count("0"), "0")
    return "".join(left) + written + (f".{decimals}" if decimals else "")
