"""TOML with no tables, and advice on the slips that people make in it."""

import re
import tomllib
from typing import Any

from cfs_nb._errors import InputError, quoted

_ODD_SPACES = str.maketrans(dict.fromkeys("\u00a0\u2007\u202f", " "))
_MOST_KEYS, _DEEPEST, _LONGEST_WORD = 500, 10, 200
# A comment, or text in any of TOML's four kinds of quotes. One that is not closed is for tomllib to refuse.
_TEXT = re.compile(
    r"#[^\n]*"
    r'|"""(?:[^"\\]++|\\[\s\S]|"(?!""))*+"{0,5}'
    r"|'''(?:[^']++|'(?!''))*+'{0,5}"
    r'|"(?:[^"\\\n]++|\\.)*+"?'
    r"|'[^'\n]*+'?"
)
# tomllib's time grows as the square of the parts of a dotted key, and a huge integer cannot be printed.
_EXCESSES = (
    (
        re.compile(rf"\.(?:[^.=,\n]*+\.){{{_DEEPEST}}}"),
        "has too many points outside quotes; write plain key = value lines, with text in quotes",
    ),
    (
        re.compile(rf"(?<!\w)\w{{{_LONGEST_WORD}}}"),
        f"has a key or number of {_LONGEST_WORD} characters or more; give a shorter one",
    ),
)


class _Written(float):
    """A TOML float that keeps its digits for a text key: revision 1.10 is not revision 1.1."""

    def __init__(self, digits: str) -> None:
        self._digits = digits

    def __str__(self) -> str:
        return self._digits


def parse_flat(source: str, name: str) -> dict[str, Any]:
    _refuse_excess(source, name)
    try:
        try:
            values = tomllib.loads(source, parse_float=_Written)
        except tomllib.TOMLDecodeError:
            # Text pasted from a page or a letter brings spaces that TOML does not know.
            values = tomllib.loads(source.translate(_ODD_SPACES), parse_float=_Written)
    except ValueError as error:
        raise InputError({name: _syntax_message(source, str(error))}) from None
    if len(values) > _MOST_KEYS:
        raise InputError({name: f"has {len(values)} keys; no case or annex has over {_MOST_KEYS}"})
    tables = [key for key, value in values.items() if isinstance(value, dict)]
    if "loads" in tables and "action" in values["loads"]:
        raise InputError({"loads": "is one table, not a list; write [[loads]], or loads = [{ ... }]"})
    if tables:
        raise InputError(
            dict.fromkeys(tables, "is a table, but this file must be flat; write plain key = value lines")
        )
    return values


def _refuse_excess(source: str, name: str) -> None:
    """Refuse in one pass what would be slow to parse, or too deep or long to quote in a message."""
    if source.lstrip().startswith(("{", "<")):
        cure = "give a .toml case. A notebook is run in JupyterLab or by papermill"
        raise InputError({name: f"is not a case file; {cure}"})
    bare = _TEXT.sub(lambda text: " " + "\n" * text[0].count("\n"), source)

    def refusal(place: int, fault: str) -> InputError:
        number = bare.count("\n", 0, place) + 1
        return InputError({name: f"line {number} {fault}"})

    for pattern, fault in _EXCESSES:
        if found := pattern.search(bare):
            raise refusal(found.start(), fault)
    depth = 0
    for bracket in re.finditer(r"[\[\]{}]", bare):
        depth += 1 if bracket[0] in "[{" else -1
        if depth > _DEEPEST:
            raise refusal(bracket.start(), f"is inside over {_DEEPEST} brackets; close those that are open")


def _syntax_message(source: str, error: str) -> str:
    lines = source.split("\n")
    place = re.search(r"\(at line (\d+), column \d+\)$", error)
    number = int(place[1]) if place else len(lines)
    line = lines[number - 1].strip()
    line = line if '"' in line.partition(" #")[2] else line.partition(" #")[0].strip()
    if "overwrite" in error:
        cure = "this key is given twice; keep one"
    elif line.startswith("```"):
        cure = "delete this line, which came with text that was copied from a page"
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
    elif "{" in line:
        cure = "write each load on one line with a comma after it, and text and units in quotes, as in "
        cure += '{ action = "snow", line = "2 kN/m" },'
    else:
        cure = 'write key = value, with text and units in quotes, as in span = "6 m", '
        cure += "and true or false in small letters"
    return f"line {number}, {quoted(line)}, cannot be read: {cure}"
