"""Loads as a line of text, such as `snow, area 2 to 0, x 0 to 4.5; services, point 1.5 at 2`.

This module only divides text into fields and joins it again. `listed` decides what the fields may hold.
"""

import re
from collections.abc import Iterable, Mapping
from itertools import pairwise
from typing import Any

from cfs_nb._errors import quoted
from cfs_nb._measure import plain_text

KINDS = ("area", "line", "point", "moment", "axial")
EXAMPLE = "snow, area 2 to 0, x 0 to 4.5"
QUOTES = '"“”„'

_EXAMPLE_NAMED = 'snow "drift", area 2'
# A quote after a number is the mark for feet or inches, so it does not open a name.
_NAME = re.compile(
    rf"(?<=[A-Za-z,:=])[^\S\r\n]*+(?:[{QUOTES}]([^{QUOTES}\r\n]*)[{QUOTES}]|['‘]([^'‘’\r\n]*)['’])"
)
_LOAD = re.compile(rf"(?:{_NAME.pattern}|[^;\r\n])+")
_FIELD = re.compile(rf"(?<![^\W\d])(?:{'|'.join(KINDS)}|x|at|from|sideways|case)(?![^\W\d])|@", re.I)
_PLACE_WORDS = ("at", "from", "@")
_FILLER = re.compile(r"(?<=[a-z]) +load\b", re.I)  # as in "snow load" and "point load"
_AROUND_VALUE = " \t,:="
_LONGEST_LOAD = 300  # characters


def split_loads(text: str) -> list[str]:
    """Divide text at each semicolon or line end that is not inside a name."""
    return [load for found in _LOAD.finditer(text) if (load := found[0].strip())]


def fields_in(load: str) -> dict[str, Any]:
    """Divide one load into its fields. Their values stay as they were typed."""
    if len(load) > _LONGEST_LOAD:
        raise ValueError("it is too long for one load; put a semicolon between loads")
    names = [found[1] or found[2] or "" for found in _NAME.finditer(load)]
    if names[1:]:
        raise ValueError("it has two names; give one, and put a semicolon between loads")
    text = _FILLER.sub("", plain_text(_NAME.sub(" ", load)))
    action, *values = _FIELD.split(text)
    typed = list(zip((word.lower() for word in _FIELD.findall(text)), values, strict=True))
    _refuse_two_readings(typed)
    fields: dict[str, Any] = {"action": _action(action)}
    for word, after in typed:
        field, value = "x" if word in _PLACE_WORDS else word, after.strip(_AROUND_VALUE)
        if field == "case" and (value or not names):
            raise ValueError(f"its name is not in quotes; write it as in {_EXAMPLE_NAMED}")
        if fields.get(field):
            raise ValueError(f"it gives {field} twice; give it once, and put a semicolon between loads")
        fields[field] = value or ("yes" if field == "sideways" else "")
    for field in (*KINDS, "x"):
        if fields.get(field) == "":
            raise ValueError(f"{field} has no number after it; write a load as in {EXAMPLE}")
        if re.search(r",\s|\s,", fields.get(field, "")):
            raise ValueError(
                f"{field} {quoted(fields[field])} cannot be read; write two numbers as in 2 to 0, a place as "
                "in x 2, and a semicolon between loads"
            )
    return fields | ({"case": names[0]} if names else {})


def _action(typed: str) -> str:
    action = typed.strip(_AROUND_VALUE)
    if re.search(r"[\d,(\"']| (?!imposed$)", " ".join(action.lower().split())):
        raise ValueError(
            f"{quoted(action)} is not an action alone; give the action, any name in quotes, and then "
            f"{' or '.join(KINDS)} before the size, as in {_EXAMPLE_NAMED}"
        )
    return action


def _refuse_two_readings(typed: list[tuple[str, str]]) -> None:
    """Refuse "area,5" and "axial 2 x 3". `typed` has each field's word, and the text up to the next."""
    for word, after in typed:
        if re.match(r"[\s:=]*,\d", after):
            raise ValueError(f"the comma after {word} could be a decimal comma; leave it out, or put 0 first")
    for (first, size), (second, place) in pairwise(typed):
        is_marked = size.rstrip().endswith(",") or re.search("[=:]|to", place.lower())
        if first in ("point", "moment", "axial") and second == "x" and not is_marked:
            raise ValueError("its x could mean times or a place; work out the size, or put a comma before x")


def is_loads(value: Any) -> bool:
    """Tell the value of the key `loads` from that of any other key, as no other is a list of tables."""
    return isinstance(value, list | tuple) and bool(value) and isinstance(value[0], Mapping)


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
