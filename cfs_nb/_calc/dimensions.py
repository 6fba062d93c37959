"""Checks with forallpeople that dimensions agree along every path of a clause."""

from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any

import forallpeople

from cfs_nb._calc.tree import Comparison, Constant, Expression, Let, Name, Path, Test, evaluate, names_in
from cfs_nb._measure import DEG, Physical, Unit, same_dimension, usual_unit

# forallpeople has no angles, so the candela stands in for the degree.
_ANGLE = Physical(1, forallpeople.Dimensions(0, 0, 0, 0, 1, 0, 0), 1)
_Sizes = Mapping[str, Any]


def check_path(path: Path, arguments: Mapping[str, Unit], result: Unit | None) -> dict[str, Unit]:
    """The unit of every name on the path. Raises ValueError where dimensions disagree."""
    shown = dict(arguments)
    sizes = {name: _one(unit) for name, unit in arguments.items()}
    for statement in (*path.statements, path.result):
        if isinstance(statement, Let):
            size = _size(statement.expression, sizes)
            unit = statement.unit or _unit_for(size)
            _require(size, unit, statement.name)
            shown[statement.name], sizes[statement.name] = unit, _one(unit)
        elif isinstance(statement, Test):
            _check_test(statement, sizes)
        elif result is not None:
            _require(_size(statement, sizes), result, "the result")
    return shown


def unit_compared_in(comparison: Comparison, shown: Mapping[str, Unit]) -> Unit:
    """The unit in which both sides of a comparison are printed."""
    names = (*names_in(comparison.left), *names_in(comparison.right))
    return _unit_compared_in(comparison, tuple((name, shown[name]) for name in names))


@lru_cache(maxsize=1024)  # it is slow, as it works in forallpeople
def _unit_compared_in(comparison: Comparison, units: tuple[tuple[str, Unit], ...]) -> Unit:
    shown = dict(units)
    for side in (comparison.left, comparison.right):
        if isinstance(side, Name):
            return shown[side.name]
        if isinstance(side, Constant) and side.number:
            return side.unit
    sizes = {name: _one(unit) for name, unit in shown.items()}
    return _unit_for(_common((comparison.left, comparison.right), sizes, "compared"))


def _one(unit: Unit) -> Any:
    return _ANGLE if unit.is_angle else unit.quantity(1e3**unit.length)


def _unit_for(size: Any) -> Unit:
    if same_dimension(size, _ANGLE):
        return DEG
    kg, metre, _, _, angle, _, _ = getattr(size, "dimensions", (0,) * 7)
    if abs(angle) > 1e-9:
        raise ValueError(
            "an angle is multiplied into another quantity; divide it by one, as in phi / (90 * deg)"
        )
    return usual_unit(round(kg, 9), round(metre - kg, 9))


def _describe(size: Any) -> str:
    return _unit_for(size).label or "a plain number"


def _require(size: Any, unit: Unit, what: str) -> None:
    if size is not None and not same_dimension(size, _one(unit)):
        raise ValueError(f"{what} works out in {_describe(size)}, but is declared as {unit.wanted}")


def _check_test(test: Test, sizes: _Sizes) -> None:
    if isinstance(test, Comparison):
        _unit_for(_common((test.left, test.right), sizes, "compared"))
    else:
        for part in test.tests:
            _check_test(part, sizes)


def _common(expressions: Iterable[Expression], sizes: _Sizes, verb: str) -> Any:
    found = [size for expression in expressions if (size := _size(expression, sizes)) is not None]
    for other in found[1:]:
        if not same_dimension(found[0], other):
            raise ValueError(
                f"{_describe(found[0])} and {_describe(other)} are {verb}; "
                "give each constant its unit, as in 0.04 * mm"
            )
    return found[0] if found else None


def _size(expression: Expression, sizes: _Sizes) -> Any:
    """One of the expression's dimension; None for a literal zero, which fits any."""
    if isinstance(expression, Name):
        return sizes[expression.name]
    if isinstance(expression, Constant):
        return _one(expression.unit) if expression.number or expression.unit.name else None
    operator, operands = expression.operator, expression.operands
    if operator in ("+", "-", "neg", "min", "max", "abs"):
        return _common(operands, sizes, "added" if operator in "+-" else "compared")
    found = [1.0 if (size := _size(operand, sizes)) is None else size for operand in operands]
    if operator in ("*", "/"):
        return found[0] * found[1] if operator == "*" else found[0] / found[1]
    if operator == "sqrt":
        return found[0] ** 0.5
    if operator == "**" and isinstance(found[0], Physical):
        if any(names_in(operands[1])) or isinstance(found[1], Physical):
            raise ValueError("a value with a unit is raised to a power that is not a fixed number")
        return found[0] ** evaluate(operands[1], {})
    _check_function(operator, found)
    return _ANGLE if operator == "atan_deg" else 1.0


def _check_function(operator: str, arguments: list[Any]) -> None:
    name = operator.removesuffix("_deg")
    if operator in ("sin_deg", "cos_deg", "tan_deg"):
        if not same_dimension(arguments[0], _ANGLE):
            raise ValueError(f"{name} from cfs_nb.units takes an Angle; for radians import it from math")
        return
    for size in arguments:
        if same_dimension(size, _ANGLE) and name in ("sin", "cos", "tan"):
            raise ValueError(f"math.{name} takes radians; for an Angle import {name} from cfs_nb.units")
        if not same_dimension(size, 1.0):
            raise ValueError(f"{name} takes a plain number, not {_describe(size)}")
