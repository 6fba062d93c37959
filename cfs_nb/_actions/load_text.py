"""Loads as a line of text, such as `snow, area 2 to 0, x 0 to 4.5; services, point 1.5 at 2`.

This module only divides text into fields and joins it again. `listed` decides what the fields may hold.
"""

import re
from collections.abc import Iterable, Mapping
from typing import Any

from cfs_nb._errors import quoted
from cfs_nb._measure import plain_text

KINDS = ("area", "line", "point", "moment", "axial")
EXAMPLE = "snow, area 2 to 0, x 0 to 4.5"
QUOTES = '"“”„'

# A quote after a digit is the mark for feet or inches, so only one after a space or a word opens a name.
_NAME = re.compile(
    rf"(?:(?<=[^\W\d])|(?<=[\s,:=(]))(?:[{QUOTES}]([^{QUOTES}\r\n]*)[{QUOTES}]|['‘]([^'‘’\r\n]*)['’])"
)
_LOAD = re.compile(rf"(?:{_NAME.pattern}|[^;\r\n])+")
_FIELD = re.compile(rf"(?<![^\W\d])({'|'.join(KINDS)}|x|at|from|sideways|case)(?![^\W\d])|(@)", re.I)
_PLACE_WORDS = ("at", "from", "@")
_AROUND_VALUE = " \t,:="


def split_loads(text: str) -> list[str]:
    """Divide text at each semicolon or line end that is not inside a name."""
    return [load for found in _LOAD.finditer(text) if (load := found[0].strip())]


def fields_in(load: str) -> dict[str, Any]:
    """Divide one load into its fields. Their values stay as they were typed."""
    names = [found[1] or found[2] or "" for found in _NAME.finditer(load)]
    if names[1:]:
        raise ValueError("it has two names; give one, and put a semicolon between loads")
    text = plain_text(_NAME.sub(" ", load))
    starts = list(_FIELD.finditer(text))
    ends = [*(start.start() for start in starts), len(text)]
    fields: dict[str, Any] = {"action": text[: ends[0]].strip(_AROUND_VALUE)}
    for start, end in zip(starts, ends[1:], strict=True):
        word, value = start[0].lower(), _value(text[start.end() : end])
        if word == "case" and (value or not names):
            raise ValueError('its name is not in quotes; write it as in snow "drift", area 2')
        field = "x" if word in _PLACE_WORDS else word
        if fields.get(field):
            raise ValueError(f"it gives {field} twice; give it once, and put a semicolon between loads")
        fields[field] = value or (True if field == "sideways" else "")
    for field in (*KINDS, "x"):
        if fields.get(field) == "":
            raise ValueError(f"{field} has no number after it; write a load as in {EXAMPLE}")
        if re.search(r",\s|\s,", fields.get(field, "")):
            raise ValueError(
                f"{field} {quoted(fields[field])} cannot be read; write two numbers as in 2 to 0, a place as "
                "in x 2, and a semicolon between loads"
            )
    return fields | ({"case": names[0]} if names else {})


def _value(text: str) -> str:
    """Strip what divides a value from its neighbours. The comma of ",5" is a decimal comma, so it stays."""
    return re.sub(r"^(?:[\s:=]|,(?!\d))+", "", text).rstrip(_AROUND_VALUE)


def loads_text(loads: Iterable[Mapping[str, Any]], divider: str = "; ") -> str:
    """Write checked loads so that they read back the same."""
    return divider.join(map(_load_text, loads))


def _load_text(load: Mapping[str, Any]) -> str:
    parts = [f'{load["action"]} "{load["case"]}"' if "case" in load else load["action"]]
    parts += [f"{field} {_numbers_text(load[field])}" for field in (*KINDS, "x") if field in load]
    return ", ".join([*parts, "sideways"] if load.get("sideways") else parts)


def _numbers_text(value: Any) -> str:
    numbers = value if isinstance(value, list | tuple) else [value]
    return " to ".join(repr(number).removesuffix(".0") for number in numbers)
