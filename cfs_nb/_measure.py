"""The units that sheets print in, and the reading of numbers typed with a unit."""

import math
import re
import unicodedata
from dataclasses import dataclass
from functools import cached_property, lru_cache
from numbers import Real
from typing import Any

import forallpeople

from cfs_nb._lost_units import WatchedNumber

Physical: Any = forallpeople.Physical
_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


def si(value: float, *, force: float = 0, length: float = 0) -> Any:
    """A quantity in newtons and metres. No forallpeople environment is loaded: they are global."""
    if force == length == 0:
        return value
    return Physical(value, forallpeople.Dimensions(force, force + length, -2 * force, 0, 0, 0, 0), 1)


def same_dimension(first: Any, second: Any) -> bool:
    none = (0,) * 7
    pairs = zip(getattr(first, "dimensions", none), getattr(second, "dimensions", none), strict=True)
    return all(abs(a - b) < 1e-9 for a, b in pairs)


def _raised(power: str) -> str:
    return f"^{power}" if "." in power else power.translate(_SUPERSCRIPTS)


@dataclass(frozen=True)
class Unit:
    """A unit on the sheet. Calculations run in N, mm and degrees: `scale` of those make one of it."""

    name: str
    kind: str
    force: float = 0
    length: float = 0
    scale: float = 1.0

    @property
    def is_angle(self) -> bool:
        return self.name == "deg"

    @cached_property
    def dimension(self) -> tuple[float, float, str]:
        """Equal for units that measure the same thing. Angles and percentages are not plain numbers."""
        return self.force, self.length, "" if self.force or self.length else self.name

    @cached_property
    def label(self) -> str:
        if self.is_angle:
            return "°"
        return re.sub(r"-?[\d.]+", lambda power: _raised(power[0]), self.name)

    @cached_property
    def latex(self) -> str:
        """What follows a number."""
        if self.name in ("", "deg", "%"):
            return {"": "", "deg": r"^{\circ}", "%": r"\,\%"}[self.name]
        powers = re.sub(r"(?<=[Nm])(-?[\d.]+)", r"^{\1}", self.name)
        return r"\,\mathrm{" + powers.replace(" ", r"\,") + "}"

    def quantity(self, value: float) -> Any:
        """A value in N and mm as a forallpeople quantity; a plain number if it has no dimension."""
        return si(float(value) * 1e-3**self.length, force=self.force, length=self.length)

    def from_quantity(self, quantity: Any) -> float:
        """A quantity's value in N and mm."""
        if not same_dimension(quantity, self.quantity(1.0)):
            raise ValueError(f"is not {self.wanted}")
        # Twelve figures drop the noise of conversion, so that 0.202 m is exactly 202 mm.
        return float(f"{quantity.value * 1e3**self.length:.12g}")

    @property
    def wanted(self) -> str:
        return f"{self.kind}, in {self.label}" if self.name else self.kind


class SheetNumber(WatchedNumber):
    """A result in the sheet's unit. A clause converts it, where it would take a float for N and mm."""

    __slots__ = ("name", "unit")
    name: str
    unit: Unit

    @property
    def is_scaled(self) -> bool:
        return self.unit.scale != 1

    def converted(self, unit: Unit) -> float:
        """Its value in N and mm, if it is what `unit` measures."""
        if self.unit.dimension != unit.dimension:
            raise ValueError(f"is {self.unit.kind}, not {unit.wanted}")
        return float(self) * self.unit.scale


RATIO = Unit("", "a plain number")
PERCENT = Unit("%", "a percentage")
DEG = Unit("deg", "an angle")
SLOPE = Unit("deg", "a slope")  # an angle that may also be typed as 1:10 or 10 %
MM = Unit("mm", "a length", length=1)
M = Unit("m", "a length", length=1, scale=1e3)
MM2 = Unit("mm2", "an area", length=2)
MM3 = Unit("mm3", "a section modulus", length=3)
MM4 = Unit("mm4", "a second moment of area", length=4)
MM5 = Unit("mm5", "a sectorial product", length=5)
MM6 = Unit("mm6", "a warping constant", length=6)
MM4_PER_M = Unit("mm4/m", "a second moment of area per width", length=3, scale=1e-3)
NEWTON = Unit("N", "a force", force=1)
KN = Unit("kN", "a force", force=1, scale=1e3)
KNM = Unit("kNm", "a moment", force=1, length=1, scale=1e6)
KNM2 = Unit("kN m2", "a bimoment", force=1, length=2, scale=1e9)
KNM_PER_M = Unit("kNm/m", "a moment per length", force=1, scale=1e3)
KN_PER_M = Unit("kN/m", "a line load", force=1, length=-1)
N_PER_MM2 = Unit("N/mm2", "a stress", force=1, length=-2)
KN_PER_M2 = Unit("kN/m2", "a load per area", force=1, length=-2, scale=1e-3)
KN_PER_M3 = Unit("kN/m3", "a weight per volume", force=1, length=-3, scale=1e-6)

_USUAL = {(u.force, u.length): u for u in (RATIO, MM, MM2, MM3, MM4, MM6, KN, KNM, KN_PER_M, N_PER_MM2)}


def usual_unit(force: float, length: float) -> Unit:
    """The unit for an intermediate value of which only the dimension is known."""
    powers = (("N", force), ("mm", length))
    name = " ".join(base + ("" if power == 1 else f"{power:g}") for base, power in powers if power)
    return _USUAL.get((force, length)) or Unit(name, "a quantity", force, length)


_INCH, _FOOT, _POUND, _GRAVITY = 0.0254, 0.3048, 4.4482216152605, 9.80665
_LENGTHS = {
    "mm": 1e-3,
    "cm": 1e-2,
    "dm": 0.1,
    "m": 1.0,
    "μm": 1e-6,
    "um": 1e-6,
    "in": _INCH,
    "ft": _FOOT,
}
_FORCES = {"N": 1.0, "daN": 10.0, "kN": 1e3, "MN": 1e6, "lbf": _POUND, "lb": _POUND, "kip": 1e3 * _POUND}
_FORCES |= {"kgf": _GRAVITY, "tf": 1e3 * _GRAVITY, "kg": _GRAVITY, "t": 1e3 * _GRAVITY}
_PRESSURES = {"Pa": 1.0, "kPa": 1e3, "MPa": 1e6, "GPa": 1e9}
_PRESSURES |= {"psi": _POUND / _INCH**2, "ksi": 1e3 * _POUND / _INCH**2}
_PER_FOOT = {"lf": 1, "sf": 2, "cf": 3}  # linear, square and cubic: plf, ksf, pcf
_MOMENTS = {
    **dict.fromkeys(("N", "kN", "daN", "kgf", "tf"), ("mm", "cm", "m")),
    **dict.fromkeys(("lb", "lbf", "kip"), ("in", "ft")),
}
_WORDS: dict[str, Any] = {
    **{name: si(size, length=1) for name, size in _LENGTHS.items()},
    **{name: si(size, force=1) for name, size in _FORCES.items()},
    **{name: si(size, force=1, length=-2) for name, size in _PRESSURES.items()},
    **{f + x: si(_FORCES[f] * _LENGTHS[x], force=1, length=1) for f in _MOMENTS for x in _MOMENTS[f]},
    **{
        letter + per: si(size / _FOOT**power, force=1, length=-power)
        for letter, size in (("p", _POUND), ("k", 1e3 * _POUND))
        for per, power in _PER_FOOT.items()
    },
    "rad": 1.0,
}
_SPELLINGS = {
    "mm": "millimetre millimetres millimeter millimeters",
    "m": "metre metres meter meters",
    "in": "inch inches",
    "ft": "foot feet",
    "lb": "lbs pound pounds",
    "kip": "kips",
    "kg": "kgs",
    "t": "tonne tonnes",
    "lbft": "ftlb ftlbs",
    "kipft": "ftkip ftkips",
}
# Capitals are forgiven, except where they tell mega from milli: mN, Mm.
_FOLDED = {name.lower(): name for name in _WORDS if name != "MN"}
_FOLDED |= {spelling: name for name, spellings in _SPELLINGS.items() for spelling in spellings.split()}
_ANGLES = {"°": 1.0, "deg": 1.0, "degree": 1.0, "degrees": 1.0, "rad": 180 / math.pi}
_NUMBER = re.compile(r"([-+]?(?:\d{1,3}(?: \d{3})+(?!\d)|\d*)[.,]?\d*(?:[eE][-+]?\d{1,3})?)\s*(.*)", re.S)
_LONGEST_NUMBER = 80
_MASS = re.compile(r"(?<![a-z])(?:kgs?|t|tonnes?)(?![a-z])", re.I)
_LOADS = (NEWTON, KN, KN_PER_M, KN_PER_M2, KN_PER_M3)  # only in these does a mass stand for its weight

_MARKS = str.maketrans(
    dict.fromkeys("’‘′´`", "'")
    | dict.fromkeys("”“″", '"')
    | dict.fromkeys("−–‑‐", "-")
    | dict.fromkeys("⁄∕", "/")
    | dict.fromkeys("º˚", "°")
)
_DECIMAL = r"(?:\d+(?:[.,]\d+)?|\.\d+)"
_FRACTION = r"(?:\d+[ -]+)?\d+/\d+"
_AMOUNT = rf"(?:{_FRACTION}|{_DECIMAL})"
_FEET_AND_INCHES = re.compile(
    rf"(?P<sign>[-+]?)(?:(?P<feet>{_AMOUNT}) *(?:'|ft\.?|foot|feet)(?: *- *| *))?"
    rf'(?:(?P<inches>{_AMOUNT}) *(?P<mark>"|in\.?|inch|inches)?)?',
    re.I,
)
_RISE_AND_RUN = re.compile(rf'({_AMOUNT})"? *(v?) *(:|/|in) *({_DECIMAL})"? *(h?)', re.I)
_RUN_AND_RISE = re.compile(rf"({_DECIMAL}) *h *: *({_DECIMAL}) *v", re.I)


@lru_cache(maxsize=256)
def read_unit(text: str) -> Any:
    """The quantity that a unit such as `kN/m2` stands for."""
    result: Any = 1.0
    text = re.sub(r"^(k?N)(c?m|mm)(\^?2)$", r"\1 \2\3", text)  # in kNm² only the metre is squared
    text = re.sub(r"\bsq\.? ?(m|ft|in)\b", r"\g<1>2", text.replace(" per ", "/"))
    text = re.sub(r"\b(in|ft|lbs?)\.(?!\w)", r"\1", text)
    for position, group in enumerate(text.split("/")):
        for word in re.split(r"\s+|[*·⋅]|(?<=[A-Za-z])[.-](?=[A-Za-z])", group.replace("**", "^").strip()):
            match = re.fullmatch(r"([^\W\d]+)\^?(-?(?:[1-9]\d?|0(?=\.))(?:\.\d+)?)?", word)
            name = match[1] if match else ""
            if name not in _WORDS and name != "Mm":
                name = _FOLDED.get(name.lower(), "")
            if match is None or name not in _WORDS:
                raise ValueError(f"has a unit that is not known ({text})")
            result = result * _WORDS[name] ** (float(match[2] or 1) * (-1 if position else 1))
    return result


def read_number(given: object, unit: Unit) -> float:
    """A number, a text with or without a unit, or a quantity, as a number of `unit`."""
    if type(given) is float:
        number = given
    elif isinstance(given, Physical):
        number = _convert(given, unit)
    elif isinstance(given, SheetNumber):
        number = float(f"{given.converted(unit) / unit.scale:.12g}")
    elif isinstance(given, str):
        number = _read_text(given, unit)
    elif isinstance(given, (int, Real)) and not isinstance(given, bool):
        try:
            number = float(given)
        except OverflowError:
            number = math.inf
    else:
        raise ValueError(f"is not a number; give {unit.wanted}")
    if not math.isfinite(number):
        raise ValueError(f"is not a finite number; give {unit.wanted}")
    return number + 0.0  # no negative zero


def _convert(quantity: Any, unit: Unit) -> float:
    return float(f"{unit.from_quantity(quantity) / unit.scale:.12g}")


def _read_text(given: str, unit: Unit) -> float:
    text = plain_text(given) if len(given) <= _LONGEST_NUMBER else ""
    if unit.dimension == M.dimension and (inches := _inches(text)) is not None:
        return _convert(_WORDS["in"] * inches, unit)
    if unit == SLOPE and (gradient := _gradient(text)) is not None:
        return _angle_of(gradient)
    if (parts := _digits_and_word(text)) is None:
        raise ValueError(f"is not a number; give {unit.wanted}, with no thousands separator")
    digits, word = parts
    number = _decimal(digits)
    if word in ("", unit.name):
        return number
    if unit.is_angle and word.lower() in _ANGLES:
        return number * _ANGLES[word.lower()]
    if unit == SLOPE and word == "%":
        return _angle_of(number / 100)
    size = _size_of(word, unit)
    # In a unit a thousand times the smaller, or in kg or daN, 1.200 is as likely to be a Continental 1200.
    if re.fullmatch(r"[-+]?[1-9]\d{0,2}\.\d{3}", digits) and (
        _convert(size, unit) <= 1e-3 or word.lower().startswith(("kg", "dan"))
    ):
        raise ValueError(f"could mean {number:g} or {digits.replace('.', '')}; write the one that you mean")
    return _convert(size * number, unit)


def _digits_and_word(text: str) -> tuple[str, str] | None:
    match = _NUMBER.fullmatch(text)
    if match is None or not re.match(r"[-+]?[.,]?\d", match[1]) or re.match(r"[.,\d]", match[2]):
        return None
    return match[1].replace(" ", ""), match[2]


def _decimal(digits: str) -> float:
    if re.fullmatch(r"[-+]?[1-9]\d{0,2},\d{3}", digits):
        readings = f"{digits.replace(',', '.')} or {digits.replace(',', '')}"
        raise ValueError(f"could mean {readings}; write the one that you mean")
    return float(digits.replace(",", "."))


def _size_of(word: str, unit: Unit) -> Any:
    if re.fullmatch(r"[A-Za-z]+1", word):  # 6m1 is 6.1 m to some
        raise ValueError(f"has a digit after its unit; give {unit.wanted}")
    if re.match(r"tons?\b", word, re.I):
        raise ValueError("could be in short, long or metric tons; write t for tonnes, or use kN or kip")
    try:
        size = read_unit(word)
    except ValueError as error:
        raise ValueError(f"{error}; give {unit.wanted}") from None
    except ArithmeticError:  # a power such as mm-99
        size = None
    if not isinstance(size, Physical) or not same_dimension(size, unit.quantity(1.0)):
        raise ValueError(f"is not {unit.wanted}")
    if _MASS.search(word) and unit not in _LOADS:
        raise ValueError(f"has a mass, which is read only as a load; write kgf or tf, or give {unit.wanted}")
    return size


def _amount(text: str) -> float:
    """A decimal, or a fraction such as 3/4, 6 1/2 or 6-1/2."""
    if "/" not in text:
        return _decimal(text)
    *whole, above, below = map(int, re.split(r"[ /-]+", text))
    if above >= below:  # 11/2 is often 1 1/2 that has lost its space
        raise ValueError("has a fraction that is not under 1; write it as in 1 1/2, or as a decimal")
    return sum(whole) + above / below


def _inches(text: str) -> float | None:
    match = _FEET_AND_INCHES.fullmatch(text)
    if not match or not (match["feet"] or match["mark"]):
        return None
    feet, inches = (_amount(match[part] or "0") for part in ("feet", "inches"))
    if match["feet"] and match["inches"]:
        if re.match(r"\d{3}", match["inches"]):  # the Swiss write 6'000
            raise ValueError("has a thousands separator; leave it out")
        if inches >= 12 or feet % 1:
            raise ValueError("is not whole feet and under 12 inches; write it as in 12' 6\"")
    return (12 * feet + inches) * (-1 if match["sign"] == "-" else 1)


def _gradient(text: str) -> float | None:
    """Rise over run, from 1:10, 1 in 10, 4/12 or 10H:1V."""
    if match := _RUN_AND_RISE.fullmatch(text):
        text = f"{match[2]}V:{match[1]}H"
    if not (match := _RISE_AND_RUN.fullmatch(text)):
        return None
    rise, run, is_labelled = _amount(match[1]), _decimal(match[4]), match[2] and match[5]
    if not run:
        raise ValueError("has no run; give the slope in degrees")
    if rise > run and run != 12 and not is_labelled:
        cure = "put the rise first, as in 1:10, or mark them, as in 2V:1H, or give degrees"
        raise ValueError(f"could be rise to run or run to rise; {cure}")
    if match[3] == "/" and run < 10:  # a roof of 1/4 pitch rises a quarter of its span
        raise ValueError(f"could be a fraction or a slope; write {match[1]}:{match[4]}, or give degrees")
    return rise / run


def _angle_of(gradient: float) -> float:
    return round(math.degrees(math.atan(gradient)), 6)


def unit_typed(given: str) -> str | None:
    """The unit after a number: empty for a bare number, and None for anything else, such as L/200.

    For feet and inches together, it is `ft in`.
    """
    text = plain_text(given) if len(given) <= _LONGEST_NUMBER else ""
    if (match := _FEET_AND_INCHES.fullmatch(text)) and (match["feet"] or match["inches"]):
        has_inches = match["mark"] or (match["feet"] and match["inches"])
        return " ".join(name for name, has in (("ft", match["feet"]), ("in", has_inches)) if has)
    parts = _digits_and_word(text)
    return None if parts is None or _RISE_AND_RUN.fullmatch(text) or ":" in text else parts[1]


def plain_text(text: str) -> str:
    """With plain quotes, dashes, fractions and powers in place of typeset ones."""
    # The dash keeps 1½ from becoming 11/2, and the caret keeps 10³ from becoming 103.
    spaced = re.sub("(?<=[0-9])(?=[¼-¾⅐-⅞])", "-", text.translate(_MARKS))
    marked = re.sub("([⁻⁰¹²³⁴⁵⁶⁷⁸⁹₀-₉]+)", r"^\1", spaced)
    return unicodedata.normalize("NFKC", marked).translate(_MARKS).replace("''", '"').strip()
