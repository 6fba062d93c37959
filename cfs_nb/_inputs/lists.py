"""Lists of numbers as people type them. A unit at the end of one is that of every bare number in it."""

import re
from collections.abc import Callable, Sequence
from numbers import Real
from typing import Any

from cfs_nb._errors import quoted
from cfs_nb._measure import M, Unit, plain_text, read_number, unit_typed

DIVIDER = r";|,\s"
_LONGEST_ENTRY = 100  # characters
_CURE = "give each number its unit, or give one unit at the end"


def entries_of(given: Any, most: int, divider: str = DIVIDER) -> list[Any]:
    """From a list, an array, one value or text."""
    if is_text := isinstance(given, str):
        given = _split(given, most, divider)
    given = given.tolist() if hasattr(given, "tolist") else given
    entries = list(given[: most + 2]) if isinstance(given, list | tuple) else [given]
    if not is_text and entries[1:] and (unit := lone_unit(entries[-1])):
        entries = ending_in(entries[:-1], unit)
    if not 1 <= len(entries) <= most:
        raise ValueError(f"is not 1 to {most} values; give that many")
    return entries


def _split(given: str, most: int, divider: str) -> list[str]:
    if len(given) > _LONGEST_ENTRY * most:
        raise ValueError(f"is too long; give at most {most} values")
    # Brackets may close before the unit, or hold it: [12, 14] ft and 12; 14 (ft).
    text = re.sub(r"""[\])\[(](?= ?(?:[^\W\d]|['"]))""", " ", plain_text(given).strip("[]() "))
    if given.lstrip().startswith("[") and not re.search(divider, text):
        if text.count(",") == 1 and "." not in text:
            raise ValueError("could be one number or two; put a space after the comma, or use a point")
        divider = ","
    return re.split(divider, text, maxsplit=most + 1)


def lone_unit(entry: Any) -> str:
    """The unit, if this is one with no number, as in [12, 14, "ft"]. Otherwise it is empty."""
    if not isinstance(entry, str) or not re.match(r"""\s*(?:[^\W\d]|['"′″%°])""", entry):
        return ""
    return (unit_typed(f"1{entry.strip()}") or "") if not re.match(r"\s*[eE]", entry) else ""


def ending_in(entries: Sequence[Any], unit: str) -> list[Any]:
    """With a unit that stood after the whole list given to each bare number."""
    if not any(_unit_of(entry) == "" for entry in entries):
        raise ValueError(f"ends with {quoted(unit)}, but has no bare number for it; {_CURE}")
    return [_with_unit(entry, unit) if _unit_of(entry) == "" else entry for entry in entries]


def share_unit(entries: Sequence[Any], own: Unit, read: Callable[[Any], Any] | None = None) -> list[Any]:
    """With the unit of the last entry after each bare number.

    A bare number that could be in either of two units is refused. `own` is the key's unit, and `read` raises
    ValueError for a value that the key cannot have.
    """
    if not any(isinstance(entry, str) for entry in entries):
        return list(entries)
    units = [_unit_of(entry) for entry in entries]
    if not (typed := [unit for unit in units if unit]):
        return list(entries)
    shared, following = list(entries), ""
    for i in reversed(range(len(entries))):
        following = units[i] or following
        if units[i] != "" or _is_zero(entries[i]):
            continue
        if units[-1]:
            rivals = [following] if _size(following, own) != _size(units[-1], own) else []
            shared[i] = _with_unit(entries[i], _for_bare_numbers(units[-1], own))
        else:
            foreign = (unit for unit in dict.fromkeys(typed) if _size(unit, own) not in (1, unit))
            rivals = [unit for unit in foreign if _is_possible(_with_unit(entries[i], unit), read)]
        if rivals:
            readings = f"{rivals[0].replace('ft in', 'ft')} or {units[-1] or own.label or 'no unit'}"
            raise ValueError(f"has {quoted(entries[i])}, which could be in {readings}; {_CURE}")
    return shared


def _unit_of(entry: Any) -> str | None:
    if isinstance(entry, str):
        return unit_typed(entry)
    # A result from a sheet is a float that knows its own unit.
    is_bare = isinstance(entry, Real) and not isinstance(entry, bool) and not hasattr(entry, "unit")
    return "" if is_bare else None


def _with_unit(entry: Any, unit: str) -> str:
    # A number that is not text has no thousands separator, and a fourth decimal shows that.
    text = entry.strip() if isinstance(entry, str) else re.sub(r"\.\d{3}$", r"\g<0>0", str(entry))
    return f"{text} {unit.replace('ft in', 'ft')}"


def _for_bare_numbers(unit: str, own: Unit) -> str:
    if unit == "ft in" and own != M:  # beside a span of 14' 6", a bare 12 can only be feet
        raise ValueError(f"has a bare number that could be in feet or inches; {_CURE}")
    return unit


def _is_zero(entry: Any) -> bool:
    return bool(re.fullmatch(r"[-+0.,\s]+", entry)) if isinstance(entry, str) else entry == 0


def _size(unit: str, own: Unit) -> float | str:
    """It is equal for two spellings of a unit. One that measures something else is given back as it is."""
    try:
        return read_number(_with_unit(1, unit), own)
    except ValueError:
        return unit


def _is_possible(entry: str, read: Callable[[Any], Any] | None) -> bool:
    try:
        return read is None or read(entry) is not None
    except ValueError:
        return False
