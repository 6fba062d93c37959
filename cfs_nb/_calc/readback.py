"""Reads printed LaTeX as a checker would, sharing nothing with the code that wrote it.

Values come back in N, mm and radians.
"""

import math
import re
from collections.abc import Callable, Mapping
from functools import lru_cache

from cfs_nb._measure import read_unit

_FUNCTIONS: dict[str, Callable[..., float]] = {
    r"\operatorname{min}": min,
    r"\operatorname{max}": max,
    r"\operatorname{abs}": abs,
    r"\sin": math.sin,
    r"\cos": math.cos,
    r"\tan": math.tan,
    r"\arctan": math.atan,
    r"\ln": math.log,
    r"\log_{10}": math.log10,
    r"\exp": math.exp,
}
_NUMBER = re.compile(r"(\d+(?:\.\d+)?)(?: \\times 10\^\{(-?\d+)\})?")
_UNIT = re.compile(r"\\,\\mathrm\{((?:[^{}]|\{[^{}]*\})+)\}")
_DEGREES = r"^{\circ}"


def read_latex(
    latex: str, symbols: Mapping[str, float] | None = None, *, newton: float = 1.0, mm: float = 1.0
) -> float:
    """The value of a printed expression, given the value of each printed symbol.

    Two expressions that stay equal whatever sizes `newton` and `mm` are given have the same dimension.
    """
    reader = _Reader(latex, symbols or {}, newton, mm)
    value = reader.sum()
    if reader.rest.strip():
        raise ValueError(f"cannot read {reader.rest!r} in {latex!r}")
    return value


@lru_cache(maxsize=128)
def _unit_size(latex: str, newton: float, mm: float) -> float:
    quantity = read_unit(re.sub(r"[{}]", "", latex).replace(r"\,", " "))
    force, length = quantity.dimensions.kg, quantity.dimensions.m - quantity.dimensions.kg
    return float(quantity.value * newton**force * (1e3 * mm) ** length)


class _Reader:
    def __init__(self, latex: str, symbols: Mapping[str, float], newton: float, mm: float) -> None:
        self.rest = latex
        self.symbols = sorted(symbols.items(), key=lambda item: -len(item[0]))
        self.base_units = newton, mm

    def take(self, token: str) -> bool:
        self.rest = self.rest.lstrip()
        found = self.rest.startswith(token)
        if found:
            self.rest = self.rest[len(token) :]
        return found

    def expect(self, token: str) -> None:
        if not self.take(token):
            raise ValueError(f"expected {token!r} at {self.rest!r}")

    def enclosed(self, opening: str, closing: str) -> float:
        self.expect(opening)
        value = self.sum()
        self.expect(closing)
        return value

    def sum(self) -> float:
        value = -self.product() if self.take("-") else self.product()
        while True:
            if self.take("+"):
                value += self.product()
            elif self.take("-"):
                value -= self.product()
            else:
                return value

    def product(self) -> float:
        value = self.power()
        while self.take(r"\cdot"):
            value *= self.power()
        return value

    def power(self) -> float:
        value, may_be_raised = self.atom()
        if may_be_raised and self.take(_DEGREES):
            return math.radians(value)
        if may_be_raised and self.take("^"):
            return math.pow(value, self.enclosed("{", "}"))
        return value

    def atom(self) -> tuple[float, bool]:
        """The value, and whether a power written after it would be unambiguous."""
        if self.take(r"\frac"):
            return self.enclosed("{", "}") / self.enclosed("{", "}"), False
        if self.take(r"\sqrt"):
            return math.sqrt(self.enclosed("{", "}")), False
        if self.rest.startswith(r"\left("):
            return self.enclosed(r"\left(", r"\right)"), True
        for name, function in _FUNCTIONS.items():
            if self.take(name):
                before, value = self.rest, function(*self.arguments())
                # The cosine of 90° is 0 on a calculator, and 6e-17 in floating point.
                in_degrees = name in (r"\sin", r"\cos") and _DEGREES in before.removesuffix(self.rest)
                return 0.0 if in_degrees and abs(value) < 1e-15 else value, False
        if number := _NUMBER.match(self.rest):
            self.rest = self.rest[number.end() :]
            value = float(f"{number[1]}e{number[2] or 0}")
            if unit := _UNIT.match(self.rest):
                self.rest = self.rest[unit.end() :]
                return value * _unit_size(unit[1], *self.base_units), False
            if self.take(r"\,\%"):
                return value, False
            return value, number[2] is None
        for symbol, value in (*self.symbols, (r"\pi", math.pi)):
            if self.take(symbol):
                return value, not symbol.endswith("^{*}")
        raise ValueError(f"cannot read {self.rest!r}")

    def arguments(self) -> list[float]:
        self.expect(r"\left(")
        values = [self.sum()]
        while self.take(",\\ "):
            values.append(self.sum())
        self.expect(r"\right)")
        return values
