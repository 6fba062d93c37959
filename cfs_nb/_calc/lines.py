"""Steps and checks as the lines of a hand calculation."""

import contextlib
import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from cfs_nb._calc.bounds import failing
from cfs_nb._calc.clause import Clause
from cfs_nb._calc.dimensions import unit_compared_in
from cfs_nb._calc.items import Check, Given, Step
from cfs_nb._calc.latex import RELATION_LATEX, Piece, fill, number_piece, symbol_piece, typeset
from cfs_nb._calc.numbers import ALL_FIGURES, FIGURES, number_latex, rounded
from cfs_nb._calc.symbols import step_names, symbol_latex
from cfs_nb._calc.tree import (
    RELATIONS,
    Comparison,
    Constant,
    Expression,
    Let,
    Name,
    Operation,
    Test,
    evaluate,
    names_in,
    negate,
    reasons,
)
from cfs_nb._measure import Unit

# A calculator fed the printed numbers must come this close to the result.
_CALCULATOR_TOLERANCE = 1e-3
# It shows about this many figures; what lies beyond them is floating-point noise.
_CALCULATOR_FIGURES = 12


class Line(NamedTuple):
    """Equal expressions in LaTeX; in a comparison, a relation and a second such chain."""

    left: tuple[str, ...]
    relation: str = ""
    right: tuple[str, ...] = ()
    lead: str = ""  # a word before it, such as "since"

    def pieces(self) -> list[str]:
        """The line, cut where it may wrap."""
        pieces = [self.left[0], *(f"{{}} = {latex}" for latex in self.left[1:])]
        signs = [self.relation, *["="] * len(self.right)]
        return pieces + [f"{{}} {sign} {latex}" for sign, latex in zip(signs, self.right, strict=False)]


def given_line(given: Given) -> Line:
    value = given.value
    return Line((symbol_latex(value.name), number_latex(value / value.unit.scale, value.unit)))


def step_lines(step: Step, is_limit: bool = False) -> list[Line]:
    """A broken limit shows every part that fails; one is enough to settle any other condition."""
    path, values, units = step.clause._trace(step)
    scope = _Scope(values, units, step_symbols(step, values))
    lines: list[Line] = []
    for statement in path.statements:
        if isinstance(statement, Let):
            symbol, unit = scope.symbols[statement.name], scope.units[statement.name]
            lines.append(scope.equation(symbol, statement.expression, unit))
        else:
            lines += [scope.comparison(reason, "since") for reason in reasons(statement, values)]
    if isinstance(path.result, Test):
        outcome = reasons(path.result if step.result else negate(path.result), values)
        if is_limit and not step.result:
            outcome = (x for part in failing(path.result, values) for x in reasons(negate(part), values))
        return lines + [scope.comparison(reason, "") for reason in outcome]
    return [*lines, scope.equation(symbol_latex(step.result.name), path.result, step.result.unit)]


def step_symbols(step: Step, names: Mapping[str, float]) -> dict[str, str]:
    return {name: symbol_latex(called) for name, called in step_names(step, names).items()}


def check_line(check: Check) -> Line:
    terms = {"effect": check.effect} | ({} if check.resistance is None else {"resistance": check.resistance})
    ratio = Name("effect") if len(terms) == 1 else Operation("/", (Name("effect"), Name("resistance")))
    scope = _Scope(
        terms,
        {name: value.unit for name, value in terms.items()},
        {name: symbol_latex(value.name) for name, value in terms.items()},
    )
    return scope.comparison(Comparison(ratio, "<=" if check.utilisation <= 1 else ">", Constant(1)), "")


def clause_lines(rule: Clause) -> list[list[Line]]:
    """The formulae of each branch, without numbers."""

    def formula(expression: Expression) -> tuple[str]:
        return (typeset(expression, lambda name: symbol_piece(symbol_latex(name))),)

    def test_lines(test: Test, lead: str) -> Iterator[Line]:
        if isinstance(test, Comparison):
            yield Line(formula(test.left), RELATION_LATEX[test.relation], formula(test.right), lead)
            return
        for position, part in enumerate(test.tests):
            nested = "" if isinstance(part, Comparison) else " either" if part.word == "or" else " both"
            # "and also" and "or else" close a group, as a bracket would.
            closes = position > 0 and not isinstance(test.tests[position - 1], Comparison)
            word = {"and": "and also", "or": "or else"}[test.word] if closes else test.word
            yield from test_lines(part, ((word if position else lead) + nested).strip())

    def lines(statement: Let | Test | Expression, lead: str) -> Iterator[Line]:
        if isinstance(statement, Test):
            yield from test_lines(statement, lead)
        elif isinstance(statement, Let):
            yield Line((symbol_latex(statement.name), *formula(statement.expression)))
        else:
            yield Line((symbol_latex(rule.symbol), *formula(statement)))

    return [
        [*(line for statement in path.statements for line in lines(statement, "if")), *lines(path.result, "")]
        for path in rule._paths
    ]


class _Scope(NamedTuple):
    values: Mapping[str, float]
    units: Mapping[str, Unit]
    symbols: Mapping[str, str]

    def equation(self, symbol: str, expression: Expression, unit: Unit) -> Line:
        if isinstance(expression, Constant) and not expression.number:
            expression = Constant(0, unit)
        chain = self.chain(expression, unit, self.figures_for(expression), FIGURES)
        return Line(chain if chain[0] == symbol else (symbol, *chain))

    def comparison(self, comparison: Comparison, lead: str) -> Line:
        """With figures enough for it to be true, both of the results and of the numbers put in."""
        sides, is_true = (comparison.left, comparison.right), RELATIONS[comparison.relation]
        unit = unit_compared_in(comparison, self.units)
        exact = [evaluate(side, self.values) / unit.scale for side in sides]

        def shown(figures: int) -> list[float]:
            return [
                side.number if isinstance(side, Constant) and side.unit == unit else rounded(x, figures)
                for side, x in zip(sides, exact, strict=True)
            ]

        def works_out(figures: int) -> bool:
            worked = [
                rounded(self.on_calculator(side, figures) / unit.scale, _CALCULATOR_FIGURES)
                if isinstance(side, Operation)
                else x
                for side, x in zip(sides, shown(figures), strict=True)
            ]
            return is_true(*worked) and all(self.gives_result(side, figures) for side in sides)

        least = next((n for n in range(FIGURES, ALL_FIGURES) if is_true(*shown(n))), ALL_FIGURES)
        figures = next(filter(works_out, range(least, ALL_FIGURES)), ALL_FIGURES)
        # A side that is one name has no working, so its figures are those that the other is held against.
        for_results = least if all(not isinstance(s, Name) for s in sides) else figures
        if not is_true(*shown(for_results)):
            figures = for_results = ALL_FIGURES
        left, right = (self.chain(side, unit, figures, for_results) for side in sides)
        return Line(left, RELATION_LATEX[comparison.relation], right, lead)

    def chain(self, expression: Expression, unit: Unit, figures: int, result_figures: int) -> tuple[str, ...]:
        """The formula, the numbers and the result, without repeats."""

        def number(name: str) -> Piece:
            shown = self.units[name]
            return number_piece(number_latex(self.values[name] / shown.scale, shown, figures))

        def result(part: Expression) -> str:
            return number_latex(evaluate(part, self.values) / unit.scale, unit, result_figures)

        stages = [typeset(expression, lambda name: symbol_piece(self.symbols[name]))]
        if isinstance(expression, Constant) and (expression.unit == unit or not expression.number):
            return (stages[0],)
        if isinstance(expression, Operation):
            stages.append(typeset(expression, number))
            if expression.operator in ("min", "max"):
                stages.append(fill(expression.operator, *map(result, expression.operands)))
        return tuple(dict.fromkeys([*stages, result(expression)]))

    def figures_for(self, expression: Expression) -> int:
        """Four, or more where the numbers cancel and four would not give the result."""
        return next((n for n in range(FIGURES, ALL_FIGURES) if self.gives_result(expression, n)), ALL_FIGURES)

    def gives_result(self, expression: Expression, figures: int) -> bool:
        if not isinstance(expression, Operation):
            return True
        if expression.operator in ("min", "max"):  # the value of each operand is printed too
            return all(self.gives_result(operand, figures) for operand in expression.operands)
        exact = evaluate(expression, self.values)
        error = abs(self.on_calculator(expression, figures) - exact)
        return error <= _CALCULATOR_TOLERANCE * abs(exact) or error <= self.noise(expression, exact)

    def on_calculator(self, expression: Expression, figures: int) -> float:
        """What the printed numbers give; NaN if they give nothing."""
        scales = {name: self.units[name].scale for name in names_in(expression)}
        try:
            return evaluate(
                expression, {n: rounded(self.values[n] / s, figures) * s for n, s in scales.items()}
            )
        except (ArithmeticError, ValueError):
            return math.nan

    def noise(self, expression: Expression, exact: float) -> float:
        """How far figures that no calculator shows can move the result: all of it, where terms cancel."""
        total = 0.0
        for name in set(names_in(expression)):
            nudged = {**self.values, name: self.values[name] * (1 + 10.0**-_CALCULATOR_FIGURES)}
            with contextlib.suppress(ArithmeticError, ValueError):
                total += abs(evaluate(expression, nudged) - exact)
        return total
