"""The `@clause` decorator: one function gives the number, the working and the algebra."""

import inspect
import math
from collections.abc import Callable, Mapping
from functools import cached_property, update_wrapper
from operator import itemgetter
from types import CellType, FunctionType
from typing import TYPE_CHECKING, Any, NoReturn, overload

from cfs_nb._calc.arguments import has_units, in_newtons_and_mm, is_array
from cfs_nb._calc.dimensions import check_path
from cfs_nb._calc.items import Step, named
from cfs_nb._calc.parse import UNIT_CONSTANTS, outer_names, parse, unit_of
from cfs_nb._calc.tree import Path, Test, evaluate, follow, holds
from cfs_nb._errors import ClauseError, InputError, quoted
from cfs_nb._measure import RATIO, Unit

if TYPE_CHECKING:
    import sympy
    from numpy.typing import ArrayLike, NDArray

# The project's own clauses, which the tests cover one and all.
REGISTRY: list["Clause"] = []


class Clause:
    """A rule of a standard. Call it with floats in N and mm, with quantities, or with arrays of either."""

    __name__: str
    __qualname__: str

    def __init__(
        self, function: Callable[..., Any], reference: str, symbol: str | None, unconfirmed: str | None
    ) -> None:
        update_wrapper(self, function)
        self.reference = reference
        self.symbol = symbol or function.__name__
        self.unconfirmed = unconfirmed
        self.description = " ".join((function.__doc__ or "").strip().split("\n\n")[0].split()).rstrip(".")
        self._function = function
        self._units, self._unit = _declared_units(function)
        self._defaults = _defaults(function)
        self._takes = f"{function.__name__} takes {', '.join(self._units)}"
        self._run = _on_floats(function)
        self._in_order = _picker(tuple(self._units))

    def __call__(self, /, **arguments: Any) -> Any:
        if any(map(is_array, arguments.values())):
            from cfs_nb._calc.arrays import call

            return call(self, arguments)
        step = self._step(self.symbol, None, arguments)
        return self._answer(step, arguments)

    def show(self, /, **arguments: Any) -> Step:
        """The clause worked with these values, for display in a notebook."""
        step = self._step(self.symbol, None, arguments)
        self._trace(step)
        return step

    def to_sympy(self) -> "sympy.Basic":
        """The clause as a SymPy expression in N, mm and degrees; piecewise if it branches."""
        from cfs_nb._calc.algebra import to_sympy

        return to_sympy(tuple(self._paths), self._units)

    def __repr__(self) -> str:
        return f"<clause {self.__name__}: {self.reference}>"

    def __reduce__(self) -> str:
        return self.__qualname__

    def _repr_html_(self) -> str:
        from cfs_nb._render.notebook import clause_html

        return clause_html(self)

    @cached_property
    def _paths(self) -> dict[Path, dict[str, Unit]]:
        """Each path through the clause, with the unit of every name on it."""
        paths = parse(self._function, returns_test=self._unit is None)
        try:
            return {path: check_path(path, self._units, self._unit) for path in paths}
        except (ArithmeticError, ValueError) as error:
            raise ClauseError(f"{self.__name__}: {error}.") from None

    def _trace(self, step: Step) -> tuple[Path, dict[str, float], dict[str, Unit]]:
        """The path that a step took, with its values and units, once it is seen to give the step's result."""
        paths = self._paths
        try:
            path, values = follow(tuple(paths), step.arguments)
            result = (
                holds(path.result, values) if isinstance(path.result, Test) else evaluate(path.result, values)
            )
        except (ArithmeticError, ValueError):
            self._fail(step.arguments)
        self._require_same(result, step.result)
        return path, values, next(units for other, units in paths.items() if other is path)

    def _require_same(self, from_source: float, from_code: float) -> None:
        if not math.isclose(from_source, from_code, rel_tol=1e-12):
            raise ClauseError(
                f"{self.__name__}: its source no longer matches its code. Restart and run it again."
            )

    def _run_arrays(self, /, **arguments: "ArrayLike") -> "NDArray[Any]":
        """As `_run`, over arrays in N and mm that broadcast. It raises where a call with one value would."""
        from cfs_nb._calc.arrays import run

        return run(self, arguments)

    def _step(self, name: str, what: str | None, given: Mapping[str, Any]) -> Step:
        arguments = self._checked(given, has_units(given.values()))
        try:
            result = self._run(**arguments)
            if not math.isfinite(result):
                self._fail(arguments)
        except (ArithmeticError, TypeError, ValueError):
            self._fail(arguments)
        return Step(self, arguments, named(name, result, self._unit or RATIO), what)

    def _answer(self, step: Step, given: Mapping[str, Any]) -> Any:
        if self._unit is None:
            return bool(step.result)
        if has_units(given.values()):
            return self._unit.quantity(step.result)
        return float(step.result)

    def _fail(self, arguments: Mapping[str, float]) -> NoReturn:
        listed = ", ".join(f"{name} = {value:.6g}" for name, value in arguments.items())
        raise ClauseError(f"{self.__name__} ({self.reference}) has no real value for {listed}.") from None

    def _checked(self, given: Mapping[str, Any], with_units: bool) -> dict[str, float]:
        given = {**self._defaults, **given}
        takes = self._takes
        problems = {name: f"is not an argument; {takes}" for name in given if name not in self._units}
        arguments = {}
        for name, unit in self._units.items():
            try:
                arguments[name] = in_newtons_and_mm(given[name], unit, with_units)
            except KeyError:
                problems[name] = f"is missing; {takes}"
            except ValueError as error:
                problems[name] = f"{quoted(given[name])} {error}"
        if problems:
            raise InputError(problems)
        return arguments


def _defaults(function: Callable[..., Any]) -> dict[str, Any]:
    code = function.__code__
    positional = reversed(code.co_varnames[: code.co_argcount])
    return dict(zip(positional, reversed(function.__defaults__ or ()), strict=False)) | (
        function.__kwdefaults__ or {}
    )


def _declared_units(function: Callable[..., Any]) -> tuple[dict[str, Unit], Unit | None]:
    """The units of the arguments and of the result; None for a condition, which returns bool."""
    code = function.__code__
    if code.co_flags & (inspect.CO_VARARGS | inspect.CO_VARKEYWORDS) or code.co_posonlyargcount:
        raise ClauseError(f"{function.__name__}: give every argument a name that it can be called by.")
    annotations = inspect.get_annotations(function, eval_str=True)
    units = {}
    for name in (*code.co_varnames[: code.co_argcount + code.co_kwonlyargcount], "return"):
        if unit := unit_of(annotations.get(name)):
            units[name] = unit
        elif name != "return" or annotations.get(name) is not bool:
            what = "its result" if name == "return" else name
            cure = "a type from cfs_nb.units, such as Length or Ratio"
            raise ClauseError(f"{function.__name__}: annotate {what} with {cure}.")
    result = units.pop("return", None)
    return units, result


def _on_floats(function: Callable[..., Any]) -> Callable[..., float]:
    """The same code, with each unit standing for its size in N and mm. It takes arguments by position too."""
    outer = {
        name: UNIT_CONSTANTS[id(value)].scale if id(value) in UNIT_CONSTANTS else value
        for name, value in outer_names(function).items()
    }
    code = function.__code__
    code = code.replace(co_argcount=code.co_argcount + code.co_kwonlyargcount, co_kwonlyargcount=0)
    closure = tuple(CellType(outer[name]) for name in code.co_freevars)
    return FunctionType(code, outer, function.__name__, None, closure)


def _picker(names: tuple[str, ...]) -> Callable[[Mapping[str, Any]], tuple[Any, ...]]:
    return itemgetter(*names) if len(names) > 1 else lambda values: (values[names[0]],) if names else ()


@overload
def clause(standard: Callable[..., Any], /) -> Clause: ...
@overload
def clause(
    standard: str = "",
    number: str = "",
    *,
    expression: str | None = None,
    symbol: str | None = None,
    unconfirmed: str | None = None,
) -> Callable[[Callable[..., Any]], Clause]: ...
def clause(
    standard: str | Callable[..., Any] = "",
    number: str = "",
    *,
    expression: str | None = None,
    symbol: str | None = None,
    unconfirmed: str | None = None,
) -> Clause | Callable[[Callable[..., Any]], Clause]:
    """Make a function a clause.

    `standard`, `number` and `expression` form the reference in the margin. `symbol` names the result
    if the function's name does not. `unconfirmed` says what could not be checked against the printed
    standard; every sheet that uses the clause repeats it.
    """
    if callable(standard):
        return clause()(standard)
    reference = " ".join(filter(None, (standard, number, expression and f"({expression})")))
    if symbol is not None and not symbol.isidentifier():
        raise ClauseError(f"symbol: {quoted(symbol)} is not a name; write it like M_c_Rd.")

    def decorate(function: Callable[..., Any]) -> Clause:
        if not isinstance(function, FunctionType) or hasattr(function, "__wrapped__"):
            raise ClauseError(
                f"{quoted(function)}: write a clause with def, and @clause as its only decorator."
            )
        made = Clause(function, reference, symbol, unconfirmed)
        if (function.__module__ or "").startswith("cfs_nb."):
            REGISTRY.append(made)  # read when first printed, to keep imports quick
        else:
            made._paths  # noqa: B018  a user hears of a fault where it was typed
        return made

    return decorate
