"""The keys of a case: what each one means, and how a value typed for it is read."""

import datetime
import re
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from numbers import Real
from typing import Any, Literal

from pydantic_core import core_schema

from cfs_nb._calc.numbers import number_text
from cfs_nb._errors import quoted
from cfs_nb._inputs.lists import DIVIDER, entries_of, share_unit
from cfs_nb._measure import RATIO, Unit, read_number

LONGEST_TEXT = 200
_UNPRINTABLE = re.compile(r"[\0-\x08\v\f\x0e-\x1f\x7f-\x9f\ud800-\udfff]")  # controls and surrogates
_YES_NO = dict.fromkeys(("true", "yes", "y", "on", "1"), True) | dict.fromkeys(
    ("false", "no", "n", "off", "0"), False
)


@dataclass(frozen=True)
class Key:
    """Annotates a field of a case. The form, the sheet's inputs and the docs are made from it."""

    kind: Literal["number", "count", "flag", "choice", "text", "points", "loads"]
    group: str
    label: str
    help: str
    read: Callable[[Any], Any]  # raises ValueError with the cause and the cure
    unit: Unit = RATIO
    choices: tuple[str, ...] = ()  # for text, only suggestions
    rare: bool = False  # folded away in the form
    otherwise: str = ""  # what is used if it is not given, where that depends on other keys
    when: tuple[str, tuple[Any, ...]] | None = None  # it applies only while that key has one of these values
    needed: bool = False  # required wherever it applies
    files: tuple[str, ...] = ()  # endings of the files that it can name
    limits: tuple[float, float] | None = None  # of a number
    slider: tuple[float, float] | None = None  # the range of a logarithmic slider in the form

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        return core_schema.no_info_plain_validator_function(self.validate)

    def validate(self, given: Any) -> Any:
        if type(given).__module__ == "numpy" and getattr(given, "ndim", None) == 0:
            given = given.item()
        try:
            return self.read(given)
        except ValueError as error:
            raise ValueError(f"{quoted(given)} {error}") from None


def applies(keys: Mapping[str, Key], name: str, values: Mapping[str, Any]) -> bool:
    when = keys[name].when
    return when is None or (values.get(when[0]) in when[1] and applies(keys, when[0], values))


def only_with(keys: Mapping[str, Key], key: Key) -> str:
    """Where a key applies, in words; empty if that is everywhere in this design."""
    if key.when is None:
        return ""
    other, values = key.when
    possible = [
        str(value) for value in values if keys[other].kind != "choice" or value in keys[other].choices
    ]
    if len(possible) > 3 and keys[other].kind == "count":
        return f"Only with {other} {possible[0]} or more."
    return "" if len(possible) == len(keys[other].choices) else f"Only with {other} {', '.join(possible)}."


def number(group: str, label: str, unit: Unit, least: float, most: float, help: str = "", **more: Any) -> Key:
    """A number in `unit`. Outside `least` to `most` it is taken for a slip, such as a span in mm."""

    def read(given: Any) -> float:
        value = read_number(given, unit)
        if not least <= value <= most:
            limits = f"{number_text(least)} to {number_text(most)} {unit.label}".strip()
            bare = f"; a bare number is read in {unit.label}" if unit.name and value > 0 else ""
            raise ValueError(f"is out of range; give {limits}{bare}")
        return value

    return Key("number", group, label, help, read, unit, limits=(least, most), **more)


def series(key: Key, most: int, divider: str = DIVIDER) -> Key:
    """One such number, or a list of them."""

    def read(given: Any) -> float | tuple[float, ...]:
        entries = share_unit(entries_of(given, most, divider), key.unit, key.read)
        return tuple(map(read_entry, entries)) if entries[1:] else float(key.read(entries[0]))

    def read_entry(entry: Any) -> float:
        try:
            return float(key.read(entry))
        except ValueError as error:
            raise ValueError(f"has {quoted(entry)}, which {error}") from None

    return replace(key, read=read)


def count(group: str, label: str, least: int, most: int, help: str = "", cure: str = "", **more: Any) -> Key:
    def read(given: Any) -> int:
        try:
            value = read_number(given, RATIO)
        except ValueError:
            value = least - 1
        if value != int(value) or not least <= value <= most:
            wanted = str(least) if least == most else f"a whole number from {least} to {most}"
            raise ValueError(f"is not accepted; give {wanted}{cure and f' ({cure})'}")
        return int(value)

    return Key("count", group, label, help, read, **more)


def flag(group: str, label: str, help: str = "", **more: Any) -> Key:
    def read(given: Any) -> bool:
        if isinstance(given, Real) and given in (0, 1):
            return bool(given)
        if isinstance(given, str) and _folded(given) in _YES_NO:
            return _YES_NO[_folded(given)]
        raise ValueError("is neither true nor false; give one of those")

    return Key("flag", group, label, help, read, **more)


def choice(group: str, label: str, choices: Sequence[str], help: str = "", **more: Any) -> Key:
    by_spelling = {_folded(option): option for option in choices}
    # papermill, TOML and spreadsheets make 6.1 of 6.10.
    by_spelling |= {x.rstrip("0"): x for x in choices if re.fullmatch(r"\d+\.\d*[1-9]0+", x)}

    def read(given: Any) -> str:
        spelling = _folded(str(given).removesuffix(".0")) if isinstance(given, str | int | float) else ""
        if spelling not in by_spelling:
            raise ValueError(f"is not available; give {' or '.join(choices)}")
        return by_spelling[spelling]

    return Key("choice", group, label, help, read, choices=tuple(choices), **more)


def text(group: str, label: str, help: str = "", **more: Any) -> Key:
    return Key("text", group, label, help, read_text, **more)


def read_text(given: Any) -> str:
    """Text, or a number or date that TOML or papermill has made of it."""
    if isinstance(given, bool) or not isinstance(given, str | int | float | datetime.date):
        raise ValueError("is not text; put it in quotes")
    words = str(given).strip()
    if len(words) > LONGEST_TEXT:
        raise ValueError(f"is too long; give at most {LONGEST_TEXT} characters")
    if _UNPRINTABLE.search(words):
        raise ValueError("holds a character that cannot be printed; type it again")
    return words


@lru_cache(maxsize=256)
def _folded(words: str) -> str:
    return re.sub(r"[\s_-]+", "_", unicodedata.normalize("NFKC", words).strip().lower())
