"""Clauses as SymPy expressions."""

from collections.abc import Iterable, Mapping
from typing import Any

import sympy

from cfs_nb._calc.tree import OPERATIONS, Comparison, Constant, Expression, Junction, Let, Name, Path, Test

_FUNCTIONS: dict[str, Any] = {
    **{sign: OPERATIONS[sign] for sign in ("+", "-", "*", "/", "neg")},
    **{name: getattr(sympy, name) for name in ("sqrt", "sin", "cos", "tan", "atan", "log", "exp")},
    "**": sympy.Pow,
    "pi": lambda: sympy.pi,
    "min": sympy.Min,
    "max": sympy.Max,
    "abs": sympy.Abs,
    "log10": lambda x: sympy.log(x, 10),
    "sin_deg": lambda x: sympy.sin(x * sympy.pi / 180),
    "cos_deg": lambda x: sympy.cos(x * sympy.pi / 180),
    "tan_deg": lambda x: sympy.tan(x * sympy.pi / 180),
    "atan_deg": lambda x: sympy.atan(x) * 180 / sympy.pi,
}


def to_sympy(paths: tuple[Path, ...], arguments: Iterable[str]) -> Any:
    branches = []
    for path in paths:
        known = {name: sympy.Symbol(name) for name in arguments}
        tests = []
        for statement in path.statements:
            if isinstance(statement, Let):
                known[statement.name] = _convert(statement.expression, known)
            else:
                tests.append(_convert(statement, known))
        branches.append((_convert(path.result, known), sympy.And(*tests)))
    if isinstance(paths[0].result, Test):
        return sympy.Or(*[sympy.And(test, result) for result, test in branches])
    return sympy.Piecewise(*branches[:-1], (branches[-1][0], True))


def _convert(node: Expression | Test, known: Mapping[str, Any]) -> Any:
    if isinstance(node, Name):
        return known[node.name]
    if isinstance(node, Constant):
        number = node.number * node.unit.scale
        return sympy.Integer(int(number)) if number == int(number) else sympy.Float(number)
    if isinstance(node, Comparison):
        return sympy.Rel(_convert(node.left, known), _convert(node.right, known), node.relation)
    if isinstance(node, Junction):
        return (sympy.And if node.word == "and" else sympy.Or)(*[_convert(t, known) for t in node.tests])
    return _FUNCTIONS[node.operator](*[_convert(operand, known) for operand in node.operands])
