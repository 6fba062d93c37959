"""Checks printed working as a checking engineer would: by reading the page and working it again."""

import contextlib
import math
import operator
import re
from collections.abc import Sequence
from fractions import Fraction

from cfs_nb._calc.items import Check, Given, Limit, Step, Value, named
from cfs_nb._calc.lines import Line, check_line, given_line, step_lines, step_symbols
from cfs_nb._calc.readback import read_latex
from cfs_nb._calc.symbols import symbol_latex
from cfs_nb._errors import ClauseError

_FORMULA = 1e-9  # a formula is exact
_RESULT = 5.001e-4  # half a unit in the fourth figure
_CALCULATOR = 1.001e-3  # what the rounded numbers may add up to

_RELATIONS = {
    "<": operator.lt,
    r"\leq": operator.le,
    ">": operator.gt,
    r"\geq": operator.ge,
    "=": operator.eq,
    r"\neq": operator.ne,
}
_ONE_NUMBER = re.compile(r"(?:\\left\( )?(-?[\d.]+)(?: \\times 10\^\{(-?\d+)\})?(?: \\right\))?(.*)")
_Known = dict[str, float]


def lines_of(item: Step | Limit | Check | Given) -> list[Line]:
    if isinstance(item, Limit):
        return step_lines(item.step, is_limit=True) if item.step else []
    if isinstance(item, Step):
        return step_lines(item)
    return [check_line(item) if isinstance(item, Check) else given_line(item)]


def audited_lines(item: Step | Limit | Check | Given) -> list[Line]:
    audit(item, lines := lines_of(item))
    return lines


def audit(item: Step | Limit | Check | Given, lines: Sequence[Line]) -> None:
    """Raise ClauseError unless each printed stage gives the computed value, and each comparison is true."""
    try:
        if isinstance(item, Check):
            _check(item, lines[0])
        elif isinstance(item, Given):
            printed = read_latex(lines[0].left[-1])
            _need(math.isclose(printed, _in_radians(item.value), rel_tol=_RESULT), "it is another number")
        elif step := item.step if isinstance(item, Limit) else item:
            _step(step, lines)
    except (ArithmeticError, LookupError, ValueError) as error:
        page = "\n".join(f"{line.lead} {' '.join(line.pieces())}" for line in lines)
        raise ClauseError(f"This working does not give its result: {error}.\n{page}") from error


def _need(is_true: bool, fault: str) -> None:
    if not is_true:
        raise ValueError(fault)


def _step(step: Step, lines: Sequence[Line]) -> None:
    _, values, units = step.clause._trace(step)
    symbols = step_symbols(step, values)
    known = _arguments(step, symbols)
    worked = {
        symbols[name]: named(name, values[name], units[name]) for name in values.keys() - step.arguments
    }
    for line in lines[:-1]:
        if line.relation:
            _comparison(line, known)
        else:
            _result(line.left, value := worked[line.left[0]], known)
            _define(known, line.left[0], _in_radians(value))
    last = lines[-1]
    _need(bool(last.relation) == (step.clause._unit is None), "the last line is not the result")
    if last.relation:
        _comparison(last, known)
    else:
        _need(last.left[0] == symbol_latex(step.result.name), "the result has another symbol")
        _result(last.left, step.result, known)


def _check(check: Check, line: Line) -> None:
    terms = [value for value in (check.effect, check.resistance) if value is not None]
    known = {symbol_latex(value.name): _in_radians(value) for value in terms}
    _comparison(line, known)
    is_its_own = math.isclose(read_latex(line.left[0], known), check.utilisation, rel_tol=_FORMULA)
    ending = r"\leq" if check.utilisation <= 1 else ">", ("1",)
    _need(is_its_own and (line.relation, line.right) == ending, f"it is not the utilisation of {check.id}")


def _in_radians(value: Value) -> float:
    return math.radians(value) if value.unit.is_angle else float(value)


def _arguments(step: Step, symbols: dict[str, str]) -> _Known:
    """What each symbol stands for, as the reader knows it from earlier lines."""
    known: _Known = {}
    for name, number in step.arguments.items():
        unit = step.clause._units[name]
        value = number if isinstance(number, Value) else named(name, number, unit)
        if value.unit.dimension != unit.dimension:
            raise ValueError(f"{name} must be {unit.kind}, but {value.name} is {value.unit.kind}")
        _need(symbols[name] in (symbol_latex(name), symbol_latex(value.name)), "a symbol is another's")
        _define(known, symbols[name], _in_radians(value))
    return known


def _define(known: _Known, symbol: str, number: float) -> None:
    _need(known.setdefault(symbol, number) == number, f"{symbol} has two meanings")


def _result(stages: Sequence[str], result: Value, known: _Known) -> None:
    # `t = t = 2 mm` is printed without the repeat, so the symbol may itself be the formula.
    computed = _in_radians(result)
    if known.get(stages[0]) != computed or not _number(stages[1]) or len(stages) > 2:
        stages = stages[1:]
    value, _, unit = _chain(stages, known)
    is_same = math.isclose(value, computed, rel_tol=_FORMULA) or abs(value - computed) <= _noise(
        stages[0], known
    )
    _need(is_same, f"the formula gives {value}, but {computed} was computed")
    _need(unit == result.unit.latex, "the result is not in its unit")


def _chain(stages: Sequence[str], known: _Known) -> tuple[float, Fraction, str]:
    """The value of a formula, once every later stage is seen to agree with it; and its printed result."""
    exact = read_latex(stages[0], known)
    if not (printed := _number(stages[-1])):
        raise ValueError(f"{stages[-1]} is not one number")
    for position, stage in enumerate(stages[1:], 2):
        value, tolerance = read_latex(stage), _RESULT if position == len(stages) else _CALCULATOR
        excess = abs(value - exact) - tolerance * abs(exact)
        _need(excess <= 0 or excess <= _noise(stages[0], known), f"{stage} gives {value}, not {exact}")
    if len(stages) > 2 and not _same_dimension(stages[1], stages[-1]):
        _need(abs(exact) <= 100 * _noise(stages[0], known), f"{stages[1]} is not in the unit of {stages[-1]}")
    return exact, *printed


def _same_dimension(numbers: str, result: str) -> bool:
    """Sides of equal dimension change alike when the newton and the millimetre change size."""
    with contextlib.suppress(ArithmeticError, ValueError):
        growth = [read_latex(x, newton=4.0, mm=16.0) / read_latex(x) for x in (numbers, result)]
        return math.isclose(*growth, rel_tol=1e-2)
    return False


def _noise(formula: str, known: _Known) -> float:
    """How far the twelfth figure of its terms moves a formula. Beyond that, no calculator can follow."""
    exact, total = read_latex(formula, known), 0.0
    for symbol, value in known.items():
        if symbol in formula:
            with contextlib.suppress(ArithmeticError, ValueError):
                total += abs(read_latex(formula, known | {symbol: value * (1 + 1e-11)}) - exact)
    return total + 1e-15


def _number(latex: str) -> tuple[Fraction, str] | None:
    """One printed number, exactly, with its unit; None for anything longer."""
    match = _ONE_NUMBER.fullmatch(latex)
    if match and re.fullmatch(r"|\^\{\\circ\}|\\,\\%|\\,\\mathrm\{([^{}]|\{[^{}]*\})+\}", match[3]):
        return Fraction(match[1]) * Fraction(10) ** int(match[2] or 0), match[3]
    return None


def _comparison(line: Line, known: _Known) -> None:
    is_true, sides = _RELATIONS[line.relation], (line.left, line.right)
    (first, left, left_unit), (second, right, right_unit) = (_chain(side, known) for side in sides)

    def is_tie() -> bool:
        slack = sum(_noise(side[0], known) for side in sides)
        return math.isclose(first, second, rel_tol=1e-11, abs_tol=slack)

    _need(is_true(first, second) or is_tie(), f"{line.left[0]} {line.relation} {line.right[0]} is false")
    _need(left_unit == right_unit or not left or not right, "the two sides are in different units")
    _need(is_true(left, right), f"{line.left[-1]} {line.relation} {line.right[-1]} looks false")
    worked = [read_latex(side[min(1, len(side) - 1)]) for side in sides]
    # Twelve figures, as a calculator shows them: 0.1 * 3 <= 0.3 is true on the page.
    shown = (float(f"{x:.11e}") for x in worked)
    _need(is_true(*worked) or is_true(*shown) or is_tie(), "the numbers put in make the comparison false")
