"""Checks printed working as a checking engineer would: by reading the page and working it again."""

import contextlib
import math
import operator
import re
from fractions import Fraction

from cfs_nb._calc.items import Check, Given, Limit, Step, Value, named
from cfs_nb._calc.lines import check_line, given_line, step_lines, step_symbols
from cfs_nb._calc.readback import read_latex
from cfs_nb._calc.symbols import symbol_latex

FORMULA = 1e-9  # a formula is exact
RESULT = 5.001e-4  # half a unit in the fourth figure
CALCULATOR = 1.001e-3  # what the rounded numbers may add up to

RELATIONS = {
    "<": operator.lt,
    r"\leq": operator.le,
    ">": operator.gt,
    r"\geq": operator.ge,
    "=": operator.eq,
    r"\neq": operator.ne,
}
_ONE_NUMBER = re.compile(r"(?:\\left\( )?(-?[\d.]+)(?: \\times 10\^\{(-?\d+)\})?(?: \\right\))?(.*)")


def audit_sheet(sheet):
    """Audit every number of a Calculation or a Working, and return how many items had one."""
    audits = {Step: audit_step, Check: audit_check, Given: audit_given}
    items = [x.step if type(x) is Limit else x for x in getattr(sheet, "_working", sheet).items]
    return len([audits[type(item)](item) for item in items if type(item) in audits])


def audit_step(step):
    """Assert that each printed stage gives the computed value, and that each comparison is true."""
    lines = step_lines(step)
    try:
        audit_lines(step, lines)
    except (AssertionError, ArithmeticError, ValueError) as error:
        printed = "\n".join(f"{line.lead} {' '.join(line.pieces())}" for line in lines)
        raise AssertionError(f"{step.clause!r} as {step.result.name}: {error}\n{printed}") from error


def audit_lines(step, lines):
    """Audit these lines as the working of the step."""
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
            value = worked[line.left[0]]
            _result(line.left, value, known)
            _define(known, line.left[0], _in_radians(value, value.unit))
    last = lines[-1]
    assert bool(last.relation) == (step.clause._unit is None), "the last line is not the result"
    if last.relation:
        _comparison(last, known)
        return
    assert last.left[0] == symbol_latex(step.result.name), "the result has another symbol"
    _result(last.left, step.result, known)


def audit_check(check):
    terms = [value for value in (check.effect, check.resistance) if value is not None]
    known = {symbol_latex(value.name): _in_radians(value, value.unit) for value in terms}
    line = check_line(check)
    _comparison(line, known)
    assert math.isclose(read_latex(line.left[0], known), check.utilisation, rel_tol=FORMULA), check.id
    assert (line.relation, line.right) == (r"\leq" if check.utilisation <= 1 else ">", ("1",)), check.id


def audit_given(given):
    value = given.value
    printed = read_latex(given_line(given).left[-1])
    assert math.isclose(printed, _in_radians(value, value.unit), rel_tol=RESULT), value.name


def _in_radians(number, unit):
    return math.radians(number) if unit.is_angle else float(number)


def _arguments(step, symbols):
    """What each symbol stands for, as the reader knows it from earlier lines."""
    known = {}
    for name, value in step.arguments.items():
        unit, symbol = step.clause._units[name], symbols[name]
        if isinstance(value, Value):
            assert value.unit.dimension == unit.dimension, (
                f"{name} must be {unit.kind}, but {value.name} is {value.unit.kind}"
            )
        assert symbol in (symbol_latex(name), symbol_latex(getattr(value, "name", name)))
        _define(known, symbol, _in_radians(value, unit))
    return known


def _define(known, symbol, number):
    assert known.setdefault(symbol, number) == number, f"{symbol} has two meanings"


def _result(stages, result, known):
    # `t = t = 2 mm` is printed without the repeat, so the symbol may itself be the formula.
    computed = _in_radians(result, result.unit)
    if known.get(stages[0]) != computed or not _number(stages[1]) or len(stages) > 2:
        stages = stages[1:]
    value = _chain(stages, known)
    slack = _noise(stages[0], known)
    assert math.isclose(value, computed, rel_tol=FORMULA, abs_tol=slack), (
        f"the formula gives {value}, but {computed} was computed"
    )
    assert _number(stages[-1])[1] == result.unit.latex, "the result is not in its unit"


def _chain(stages, known):
    """The value of a formula, once every later stage is seen to agree with it."""
    exact, slack = read_latex(stages[0], known), _noise(stages[0], known)
    assert _number(stages[-1]), f"{stages[-1]} is not one number"
    for position, stage in enumerate(stages[1:], 2):
        value, tolerance = read_latex(stage), RESULT if position == len(stages) else CALCULATOR
        assert abs(value - exact) <= tolerance * abs(exact) + slack, f"{stage} gives {value}, not {exact}"
    if len(stages) > 1 and abs(exact) > 100 * slack:
        _same_dimension(stages[1], stages[-1])
    return exact


def _same_dimension(numbers, result):
    """Sides of equal dimension change alike when the newton and the millimetre change size."""
    growth = [read_latex(x, newton=4.0, mm=16.0) / read_latex(x) for x in (numbers, result)]
    assert math.isclose(*growth, rel_tol=1e-2), f"{numbers} is not in the unit of {result}"


def _noise(formula, known):
    """How far the twelfth figure of its terms moves a formula. Beyond that, no calculator can follow."""
    exact, total = read_latex(formula, known), 0.0
    for symbol, value in known.items():
        if symbol in formula:
            with contextlib.suppress(ArithmeticError, ValueError):
                total += abs(read_latex(formula, known | {symbol: value * (1 + 1e-11)}) - exact)
    return total + 1e-15


def _number(latex):
    """One printed number, exactly, with its unit; None for anything longer."""
    match = _ONE_NUMBER.fullmatch(latex)
    if match and re.fullmatch(r"|\^\{\\circ\}|\\,\\%|\\,\\mathrm\{([^{}]|\{[^{}]*\})+\}", match[3]):
        return Fraction(match[1]) * Fraction(10) ** int(match[2] or 0), match[3]
    return None


def _comparison(line, known):
    is_true, sides = RELATIONS[line.relation], (line.left, line.right)
    exact = [_chain(side, known) for side in sides]
    slack = sum(_noise(side[0], known) for side in sides)
    is_tie = math.isclose(*exact, rel_tol=1e-11, abs_tol=slack)
    assert is_tie or is_true(*exact), f"{line.left[0]} {line.relation} {line.right[0]} is false"

    (left, left_unit), (right, right_unit) = (_number(side[-1]) for side in sides)
    assert left_unit == right_unit or not left or not right, "the two sides are in different units"
    assert is_true(left, right), f"{line.left[-1]} {line.relation} {line.right[-1]} looks false"

    worked = [read_latex(side[min(1, len(side) - 1)]) for side in sides]
    if is_tie or is_true(*worked):
        return
    # Twelve figures, as a calculator shows them: 0.1 * 3 <= 0.3 is true on the page.
    assert is_true(*(float(f"{x:.11e}") for x in worked)), "the numbers put in make the comparison false"
