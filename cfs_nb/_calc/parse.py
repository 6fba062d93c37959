"""Reads a clause's source. Whatever could not be printed faithfully is rejected, never dropped."""

import ast
import builtins
import contextlib
import inspect
import math
import sys
from collections.abc import Callable, Mapping
from typing import Any, NoReturn

from cfs_nb import _measure, units
from cfs_nb._calc.symbols import symbol_latex
from cfs_nb._calc.tree import (
    OPERATIONS,
    Comparison,
    Constant,
    Expression,
    Junction,
    Let,
    Name,
    Operation,
    Path,
    Test,
    negate,
)
from cfs_nb._errors import ClauseError
from cfs_nb._measure import RATIO, Unit

UNIT_CONSTANTS: dict[int, Unit] = {
    id(units.mm): _measure.MM,
    id(units.m): _measure.M,
    id(units.N): _measure.NEWTON,
    id(units.kN): _measure.KN,
    id(units.kNm): _measure.KNM,
    id(units.kPa): _measure.KN_PER_M2,
    id(units.MPa): _measure.N_PER_MM2,
    id(units.deg): _measure.DEG,
}
_FUNCTIONS = {id(function): name for name, function in OPERATIONS.items() if name.isidentifier()}
del _FUNCTIONS[id(OPERATIONS["neg"])]
_OPERATORS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**"}
_RELATIONS = {ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="}
_MOST_PATHS = 256


def outer_names(function: Callable[..., Any]) -> dict[str, Any]:
    """What the function's free names refer to."""
    code, module = function.__code__, function.__globals__
    cells = zip(code.co_freevars, function.__closure__ or (), strict=True)
    found = {name: module[name] for name in code.co_names if name in module}
    for name, cell in cells:
        found[name] = None
        with contextlib.suppress(ValueError):  # not yet assigned
            found[name] = cell.cell_contents
    return found


def unit_of(annotation: object) -> Unit | None:
    return next((mark for mark in getattr(annotation, "__metadata__", ()) if isinstance(mark, Unit)), None)


def parse(function: Callable[..., Any], returns_test: bool) -> tuple[Path, ...]:
    """Every path through the function."""
    try:
        source = inspect.getsource(function)
        # Dedenting would fail on a docstring or comment that reaches the margin.
        definition: ast.AST | None = ast.parse("if 1:\n" + source if source[:1].isspace() else source).body[0]
    except (OSError, SyntaxError, IndexError):
        definition = None
    if isinstance(definition, ast.If):
        definition = definition.body[0]
    is_own = isinstance(definition, ast.FunctionDef) and definition.name == function.__code__.co_name
    if not isinstance(definition, ast.FunctionDef) or not is_own:
        raise ClauseError(
            f"{function.__name__}: its source cannot be read. "
            "Write it with def, in a notebook cell or a file."
        )
    body = definition.body[1:] if ast.get_docstring(definition) is not None else definition.body
    reader = _Reader(function, returns_test)
    arguments = tuple(inspect.signature(function).parameters)
    reader.check_symbols(definition, arguments)
    reader.walk(body, (), arguments)
    return tuple(reader.paths)


class _Reader:
    def __init__(self, function: Callable[..., Any], returns_test: bool) -> None:
        self.name = function.__name__
        self.returns_test = returns_test
        self.locals = function.__code__.co_varnames + function.__code__.co_cellvars
        self.outer: Mapping[str, Any] = vars(builtins) | function.__globals__ | outer_names(function)
        self.paths: list[Path] = []

    def reject(self, node: ast.AST, cure: str) -> NoReturn:
        raise ClauseError(f"{self.name}: cannot print `{ast.unparse(node).splitlines()[0]}`. {cure}")

    def check_symbols(self, node: ast.AST, names: tuple[str, ...]) -> None:
        seen: dict[str, str] = {}
        for name in names:
            twin = seen.setdefault(symbol_latex(name), name)
            if twin != name:
                self.reject(node, f"{twin} and {name} print as the same symbol; rename one.")

    def walk(self, body: list[ast.stmt], done: tuple[Let | Test, ...], known: tuple[str, ...]) -> None:
        if not body:
            raise ClauseError(f"{self.name}: a branch ends without a value. End every branch with return.")
        if len(self.paths) >= _MOST_PATHS:
            raise ClauseError(f"{self.name}: it has over {_MOST_PATHS} branches. Split it into several.")
        statement, rest = body[0], body[1:]
        match statement:
            case ast.Return(value=ast.expr() as value):
                result = self.test(value, known) if self.returns_test else self.expression(value, known)
                self.paths.append(Path(done, result))
            case ast.If():
                test = self.test(statement.test, known)
                self.walk(statement.body + rest, (*done, test), known)
                self.walk(statement.orelse + rest, (*done, negate(test)), known)
            case (
                ast.Assign(targets=[ast.Name(id=name)], value=value)
                | ast.AnnAssign(target=ast.Name(id=name), value=ast.expr() as value)
            ):
                if name in known:
                    self.reject(statement, f"{name} already has a value; give the new value a new name.")
                self.check_symbols(statement, (*known, name))
                let = Let(name, self.expression(value, known), self.annotated_unit(statement))
                self.walk(rest, (*done, let), (*known, name))
            case _:
                self.reject(statement, "A clause holds only `name = formula`, if, elif, else and return.")

    def annotated_unit(self, statement: ast.stmt) -> Unit | None:
        if not isinstance(statement, ast.AnnAssign):
            return None
        annotation = self.resolve(statement.annotation)
        if annotation is not float and unit_of(annotation) is None:
            self.reject(statement, "Annotate it with a type from cfs_nb.units, such as Length.")
        return unit_of(annotation)

    def test(self, node: ast.expr, known: tuple[str, ...]) -> Test:
        match node:
            case ast.BoolOp():
                word = "and" if isinstance(node.op, ast.And) else "or"
                return Junction(word, tuple(self.test(part, known) for part in node.values))
            case ast.UnaryOp(op=ast.Not()):
                return negate(self.test(node.operand, known))
            case ast.Compare() if all(type(op) in _RELATIONS for op in node.ops):
                sides = [self.expression(side, known) for side in (node.left, *node.comparators)]
                links = tuple(
                    Comparison(sides[i], _RELATIONS[type(op)], sides[i + 1]) for i, op in enumerate(node.ops)
                )
                return links[0] if len(links) == 1 else Junction("and", links)
        self.reject(node, "Write a condition as a comparison, such as `a <= b`.")

    def expression(self, node: ast.expr, known: tuple[str, ...]) -> Expression:
        match node:
            case ast.Constant(value=int() | float() as number) if not isinstance(number, bool):
                if number > sys.float_info.max:
                    self.reject(node, "The number is too large.")
                return Constant(number)
            case ast.Name(id=name) if name in known:
                return Name(name)
            case ast.Name() | ast.Attribute():
                return self.outer_constant(node)
            case ast.UnaryOp(op=ast.UAdd()):
                return self.expression(node.operand, known)
            case ast.UnaryOp(op=ast.USub()):
                operand = self.expression(node.operand, known)
                if isinstance(operand, Constant):
                    return Constant(-operand.number, operand.unit)
                return Operation("neg", (operand,))
            case ast.BinOp() if type(node.op) in _OPERATORS:
                left, right = self.expression(node.left, known), self.expression(node.right, known)
                match left, node.op, right:
                    case Constant(number, unit), ast.Mult(), Constant(1, named) if unit is RATIO is not named:
                        return Constant(number, named)
                return Operation(_OPERATORS[type(node.op)], (left, right))
            case ast.Call():
                return self.call(node, known)
            case ast.IfExp():
                self.reject(node, "Write it as an if statement, so that the condition can be shown.")
        self.reject(node, "A formula holds numbers, names, + - * / ** and functions such as sqrt.")

    def outer_constant(self, node: ast.expr) -> Expression:
        found = self.resolve(node)
        if isinstance(node, ast.Name) and id(found) in UNIT_CONSTANTS:
            return Constant(1, UNIT_CONSTANTS[id(found)])
        if type(found) is float and found == math.pi:
            return Operation("pi")
        self.reject(
            node,
            "It is not an argument, an earlier line, pi, or a unit imported by name from cfs_nb.units. "
            "Pass it as an argument.",
        )

    def call(self, node: ast.Call, known: tuple[str, ...]) -> Expression:
        function = self.resolve(node.func)
        name = _FUNCTIONS.get(id(function))
        if name is None:
            self.reject(
                node,
                "A clause may call min, max and abs; sqrt, exp, log and log10 imported from math; and sin, "
                "cos, tan and atan from cfs_nb.units (degrees) or math (radians). Work anything else, such "
                "as another clause, as a step of its own, and pass its result as an argument.",
            )
        several = name in ("min", "max")
        if node.keywords or not node.args or several != (len(node.args) > 1):
            self.reject(node, f"Give it {'two or more values' if several else 'one value'}, by position.")
        return Operation(name, tuple(self.expression(argument, known) for argument in node.args))

    def resolve(self, node: ast.expr) -> Any:
        if isinstance(node, ast.Name) and node.id not in self.locals:
            return self.outer.get(node.id)
        if isinstance(node, ast.Attribute) and inspect.ismodule(module := self.resolve(node.value)):
            return getattr(module, node.attr, None)
        return None
