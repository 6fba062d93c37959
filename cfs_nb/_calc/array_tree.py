"""Evaluates a clause's tree over flat arrays, to the last bit as Python does for one value.

An element meets only the branch that it takes, and only the parts of a condition that Python would reach.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from functools import reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from cfs_nb._calc.tree import OPERATIONS, RELATIONS, Comparison, Constant, Expression, Let, Name, Path, Test

# Each is a numpy scalar, which all elements share, or a flat array. The arrays have one length.
Values = Mapping[str, Any]


def _from_math(function: Callable[[float], float]) -> Callable[[Any], Any]:
    """Numpy's own exp, log and tan differ from math's in the last bit, which can turn a comparison."""

    def over(x: Any) -> Any:
        if not x.ndim:
            return np.float64(function(x))
        return np.fromiter(map(function, x.tolist()), float, x.size)

    return over


def _sin_deg(angle: Any) -> Any:
    return _OPERATIONS["sin"](np.radians(angle)) * (angle % 180 != 0)


def _cos_deg(angle: Any) -> Any:
    return _OPERATIONS["cos"](np.radians(angle)) * (angle % 180 != 90)


_OPERATIONS: dict[str, Callable[..., Any]] = {
    **{name: OPERATIONS[name] for name in ("+", "-", "*", "/", "neg", "abs")},
    **{name: _from_math(OPERATIONS[name]) for name in ("sin", "cos", "tan", "atan", "log", "log10", "exp")},
    "**": np.float_power,  # it calls C's pow, as Python does; np.power has its own
    "pi": lambda: np.float64(math.pi),
    "min": lambda *operands: reduce(np.minimum, operands),
    "max": lambda *operands: reduce(np.maximum, operands),
    "sqrt": np.sqrt,
    "sin_deg": _sin_deg,
    "cos_deg": _cos_deg,
    "tan_deg": lambda angle: _sin_deg(angle) / _cos_deg(angle),
    "atan_deg": lambda ratio: np.degrees(_OPERATIONS["atan"](ratio)),
}


def results(paths: Sequence[Path], arguments: Values) -> Any:
    """What each element's path returns; a scalar if all share it.

    Raises ArithmeticError or ValueError if any element meets a value that is not finite.
    """
    with np.errstate(all="raise", under="ignore"):
        return _follow(paths, 0, dict(arguments))


def _follow(paths: Sequence[Path], start: int, values: dict[str, Any]) -> Any:
    """The paths have their statements before `start` in common, and those have been worked."""
    first = paths[0]
    for place, statement in enumerate(first.statements[start:], start):
        if isinstance(statement, Let):
            values[statement.name] = _evaluate(statement.expression, values)
            continue
        # The parser lists the paths on which a test holds before those on which it does not.
        count = sum(path.statements[place] is statement for path in paths)
        is_true = _holds(statement, values)
        if is_true.all():
            return _follow(paths[:count], place + 1, values)
        if not is_true.any():
            return _follow(paths[count:], place + 1, values)
        found = np.empty(is_true.size, bool if isinstance(first.result, Test) else float)
        for branch, takes in ((paths[:count], is_true), (paths[count:], ~is_true)):
            chosen = takes.nonzero()[0]
            found[chosen] = _follow(branch, place + 1, part(values, chosen))
        return found
    return _holds(first.result, values) if isinstance(first.result, Test) else _evaluate(first.result, values)


def part(values: Values, chosen: NDArray[np.intp] | slice | int) -> dict[str, Any]:
    """The values of the chosen elements."""
    return {name: value[chosen] if value.ndim else value for name, value in values.items()}


def _evaluate(expression: Expression, values: Values) -> Any:
    if isinstance(expression, Name):
        return values[expression.name]
    if isinstance(expression, Constant):
        return np.float64(expression.number * expression.unit.scale)
    return _OPERATIONS[expression.operator](*[_evaluate(operand, values) for operand in expression.operands])


def _holds(test: Test, values: Values) -> Any:
    if isinstance(test, Comparison):
        return RELATIONS[test.relation](_evaluate(test.left, values), _evaluate(test.right, values))
    is_true = _holds(test.tests[0], values)
    for following in test.tests[1:]:
        is_open = is_true if test.word == "and" else ~is_true
        if is_open.all():
            is_true = _holds(following, values)
        elif is_open.any():
            chosen = is_open.nonzero()[0]
            is_true[chosen] = _holds(following, part(values, chosen))
    return is_true
