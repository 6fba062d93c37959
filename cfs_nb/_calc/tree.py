"""The small language that clauses are written in, and its evaluation."""

import math
import operator
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from cfs_nb import units
from cfs_nb._measure import RATIO, Unit


@dataclass(frozen=True, slots=True)
class Constant:
    number: float
    unit: Unit = RATIO


@dataclass(frozen=True, slots=True)
class Name:
    name: str


@dataclass(frozen=True, slots=True)
class Operation:
    operator: str
    operands: tuple["Expression", ...] = ()


Expression = Constant | Name | Operation


@dataclass(frozen=True, slots=True)
class Comparison:
    left: Expression
    relation: str
    right: Expression


@dataclass(frozen=True, slots=True)
class Junction:
    word: str  # "and" or "or"
    tests: tuple["Test", ...]


Test = Comparison | Junction


class Let(NamedTuple):
    name: str
    expression: Expression
    unit: Unit | None


class Path(NamedTuple):
    """One way through a clause: the tests that hold and the assignments made, then what is returned."""

    statements: tuple[Let | Test, ...]
    result: Expression | Test


# Trigonometry ending in `_deg` works in degrees; the rest is that of `math`.
OPERATIONS: dict[str, Callable[..., float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": math.pow,
    "neg": operator.neg,
    "pi": lambda: math.pi,
    "min": min,
    "max": max,
    "abs": abs,
    **{name: getattr(math, name) for name in ("sqrt", "sin", "cos", "tan", "atan", "log", "log10", "exp")},
    **{f"{name}_deg": getattr(units, name) for name in ("sin", "cos", "tan", "atan")},
}
RELATIONS: dict[str, Callable[[float, float], bool]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
}
_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


def evaluate(expression: Expression, values: Mapping[str, float]) -> float:
    if isinstance(expression, Name):
        return values[expression.name]
    if isinstance(expression, Constant):
        return expression.number * expression.unit.scale
    result = OPERATIONS[expression.operator](*[evaluate(operand, values) for operand in expression.operands])
    if not math.isfinite(result):  # min, max and comparisons would hide it
        raise OverflowError(expression.operator)
    return result


def holds(test: Test, values: Mapping[str, float]) -> bool:
    if isinstance(test, Comparison):
        return RELATIONS[test.relation](evaluate(test.left, values), evaluate(test.right, values))
    return (all if test.word == "and" else any)(holds(part, values) for part in test.tests)


def negate(test: Test) -> Test:
    if isinstance(test, Comparison):
        return Comparison(test.left, _OPPOSITE[test.relation], test.right)
    return Junction("or" if test.word == "and" else "and", tuple(map(negate, test.tests)))


def reasons(test: Test, values: Mapping[str, float]) -> Iterator[Comparison]:
    """The true comparisons that make a true test hold."""
    if isinstance(test, Comparison):
        yield test
        return
    for part in test.tests:
        if holds(part, values):
            yield from reasons(part, values)
            if test.word == "or":
                return


def names_in(expression: Expression) -> Iterator[str]:
    if isinstance(expression, Name):
        yield expression.name
    elif isinstance(expression, Operation):
        for operand in expression.operands:
            yield from names_in(operand)


def follow(paths: tuple[Path, ...], arguments: Mapping[str, float]) -> tuple[Path, dict[str, float]]:
    """The path that these arguments take, and every value along it."""
    for path in paths:
        values = dict(arguments)
        for statement in path.statements:
            if isinstance(statement, Let):
                values[statement.name] = evaluate(statement.expression, values)
            elif not holds(statement, values):
                break
        else:
            return path, values
    raise ValueError("no branch applies")
