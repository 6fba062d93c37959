"""The value and the bound of a limit, read from its clause when someone looks."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from itertools import pairwise
from typing import NamedTuple

from cfs_nb._calc.dimensions import unit_compared_in
from cfs_nb._calc.items import Limit, Step
from cfs_nb._calc.numbers import ALL_FIGURES, FIGURES, number_text, rounded
from cfs_nb._calc.symbols import step_names
from cfs_nb._calc.tree import (
    Comparison,
    Constant,
    Expression,
    Name,
    Operation,
    Test,
    evaluate,
    holds,
    names_in,
    reasons,
)
from cfs_nb._measure import Unit

_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}
_WRONG_SIDE = {"<": "over", "<=": "over", ">": "under", ">=": "under"}
# How tightly each operator binds, and how it is written.
_SIGNS = {"+": (1, " + "), "-": (1, " - "), "*": (2, " × "), "/": (2, "/"), "**": (3, "^")}
_UNBROKEN = 4


class Bound(NamedTuple):
    """One comparison of a limit, turned so that the value is on its left. The numbers are in `unit`."""

    required: Comparison
    value: float
    bound: float
    unit: Unit


def bound_of(limit: Limit) -> Bound | None:
    """The first part that fails; of a limit that is met, the part that is nearest to its bound."""
    if limit.step is None:
        return None
    bounds, _ = _bounds(limit.step)
    return min(bounds, key=_margin) if limit.met else bounds[0]


def wording(limit: Limit) -> str:
    """What a limit says to a reader. A broken one names each part that fails, and never its rule."""
    if limit.met or limit.step is None:
        return limit.name
    bounds, values = _bounds(limit.step)
    names = step_names(limit.step, values)
    return f"{limit.subject}: {'; '.join(_breach(bound, names) for bound in bounds)}"


def failing(test: Test, values: Mapping[str, float]) -> Iterator[Comparison]:
    """Every comparison that is false and that helps to make the test false."""
    with suppress(ArithmeticError, ValueError):  # an earlier part guards this one, so it has no value
        if holds(test, values):
            return
        if isinstance(test, Comparison):
            yield test
            return
        for part in test.tests:
            yield from failing(part, values)


def _bounds(step: Step) -> tuple[list[Bound], dict[str, float]]:
    """The comparisons that decided a condition, and every value on the way to them."""
    path, values, units = step.clause._trace(step)
    test = path.result
    assert isinstance(test, Test)
    middles, bounds = list(_middles(test)), []
    for part in (reasons if step.result else failing)(test, values):
        unit = unit_compared_in(part, units)
        if _has_value_on_right(part, middles, list(step.clause._units)):
            part = Comparison(part.right, _MIRRORED[part.relation], part.left)
        value, bound = (evaluate(side, values) / unit.scale for side in (part.left, part.right))
        bounds.append(Bound(part, value, bound, unit))
    return bounds, values


def _middles(test: Test) -> Iterator[Comparison]:
    """The first half of each chain, as `low <= x` is of `low <= x <= high`."""
    if isinstance(test, Comparison):
        return
    for first, second in pairwise(test.tests):
        if isinstance(first, Comparison) and isinstance(second, Comparison) and first.right == second.left:
            yield first
    for part in test.tests:
        yield from _middles(part)


def _has_value_on_right(part: Comparison, middles: list[Comparison], arguments: list[str]) -> bool:
    """The value is the side that varies, the middle of a chain, or else the argument that comes first."""
    left, right = set(names_in(part.left)), set(names_in(part.right))
    if not left or not right:
        return bool(right)
    first = next((name for name in arguments if name in left | right), None)
    return part in middles or (isinstance(part.right, Name) and first in right - left)


def _margin(bound: Bound) -> tuple[bool, float]:
    """An equality has no margin to speak of, so it comes last."""
    size = max(abs(bound.value), abs(bound.bound)) or 1.0
    return bound.required.relation == "==", abs(bound.value / size - bound.bound / size)


def _breach(bound: Bound, names: Mapping[str, str]) -> str:
    required, numbers = bound.required, (bound.value, bound.bound)
    differ = (n for n in range(FIGURES, ALL_FIGURES + 1) if rounded(numbers[0], n) != rounded(numbers[1], n))
    figures = next(differ, None)
    value, limit = (
        _equation(side, _with_unit(number, bound.unit, figures or FIGURES), names)
        for side, number in zip((required.left, required.right), numbers, strict=True)
    )
    if required.relation == "!=":
        return f"{value}, which is the value that is not allowed"
    if figures is None and required.relation in ("<", ">"):
        return f"{value}, at the limit, but it must be {'less' if required.relation == '<' else 'more'}"
    if figures is None:  # they differ in N and mm, but not in this unit
        return f"{value}, beyond the limit by a rounding error"
    if required.relation == "==":
        return f"{value}, not the required {limit}"
    return f"{value}, {_WRONG_SIDE[required.relation]} the limit of {limit}"


def _equation(side: Expression, result: str, names: Mapping[str, str]) -> str:
    return f"{_formula(side, names)} = {result}" if any(names_in(side)) else result


def _with_unit(number: float, unit: Unit, figures: int) -> str:
    space = "" if unit.is_angle or not unit.label else " "
    return f"{number_text(number, figures)}{space}{unit.label}"


def _formula(expression: Expression, names: Mapping[str, str], least: int = 0) -> str:
    """On one line, with backticks around symbols. It is bracketed if it binds less tightly than `least`."""
    match expression:
        case Name(name):
            return f"`{names[name]}`"
        case Constant(number, unit):
            text = _with_unit(number, unit, ALL_FIGURES)
            binding = 1 if unit.label or number < 0 else _UNBROKEN
        case Operation("neg", (operand,)):
            text, binding = f"-{_formula(operand, names, 2)}", 1
        case Operation(operator, (left, right)) if operator in _SIGNS:
            binding, sign = _SIGNS[operator]
            before = _formula(left, names, _UNBROKEN if operator == "**" else binding)
            text = before + sign + _formula(right, names, binding + (operator != "+"))
        case Operation("pi"):
            return "π"
        case Operation(function, operands):
            return f"{function.removesuffix('_deg')}({', '.join(_formula(x, names) for x in operands)})"
    return f"({text})" if binding < least else text
