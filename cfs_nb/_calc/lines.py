"""Steps and checks as the lines of a hand calculation."""

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from cfs_nb._calc.clause import Clause
from cfs_nb._calc.dimensions import comparison_unit
from cfs_nb._calc.items import Check, Given, Step, Value
from cfs_nb._calc.latex import RELATION_LATEX, Piece, fill, number_piece, symbol_piece, typeset
from cfs_nb._calc.numbers import ALL_FIGURES, FIGURES, number_latex, rounded
from cfs_nb._calc.symbols import symbol_latex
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
    follow,
    names_in,
    negate,
    reasons,
)
from cfs_nb._errors import ClauseError
from cfs_nb._measure import RATIO, Unit

# A calculator fed the printed numbers must come this close to the result.
_CALCULATOR_TOLERANCE = 1e-3
_MOST_FIGURES_FOR_CALCULATOR = 10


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


def step_lines(step: Step) -> list[Line]:
    rule = step.clause
    path, values = follow(tuple(rule._paths), step.arguments)
    scope = _Scope(values, rule._paths[path], step_symbols(step, values))
    lines: list[Line] = []
    for statement in path.statements:
        if isinstance(statement, Let):
            symbol, unit = scope.symbols[statement.name], scope.units[statement.name]
            lines.append(scope.equation(symbol, statement.expression, unit))
        else:
            lines += [scope.comparison(reason, "since") for reason in reasons(statement, values)]
    if isinstance(path.result, Test):
        outcome = list(reasons(path.result if step.result else negate(path.result), values))
        if not outcome:
            raise _mismatch(rule)
        return lines + [scope.comparison(reason, "") for reason in outcome]
    if not math.isclose(evaluate(path.result, values), step.result, rel_tol=1e-12):
        raise _mismatch(rule)
    return [*lines, scope.equation(symbol_latex(step.result.name), path.result, step.result.unit)]


def step_symbols(step: Step, names: Mapping[str, float]) -> dict[str, str]:
    """Each name's symbol. An argument takes that of the line it came from, unless two would clash."""
    symbols = {name: symbol_latex(v.name if isinstance(v, Value) else name) for name, v in names.items()}
    meanings: dict[str, float] = {}
    if any(meanings.setdefault(symbols[name], value) != value for name, value in names.items()):
        return {name: symbol_latex(name) for name in names}
    return symbols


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
            yield from test_lines(part, (test.word if position else lead) + nested)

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


def _mismatch(rule: Clause) -> ClauseError:
    return ClauseError(f"{rule.__name__}: its source no longer matches its code. Restart and run it again.")


class _Scope(NamedTuple):
    values: Mapping[str, float]
    units: Mapping[str, Unit]
    symbols: Mapping[str, str]

    def equation(self, symbol: str, expression: Expression, unit: Unit) -> Line:
        chain = self.chain(expression, unit, self.figures_for(expression), FIGURES)
        return Line(chain if chain[0] == symbol else (symbol, *chain))

    def comparison(self, comparison: Comparison, lead: str) -> Line:
        unit, sides = comparison_unit(comparison, self.units), (comparison.left, comparison.right)
        exact = [evaluate(side, self.values) / unit.scale for side in sides]
        is_true = RELATIONS[comparison.relation]

        def looks_true(figures: int) -> bool:
            shown = [
                x if isinstance(s, Constant) else rounded(x, figures)
                for s, x in zip(sides, exact, strict=True)
            ]
            return is_true(*shown)

        figures = next(filter(looks_true, range(FIGURES, ALL_FIGURES)), ALL_FIGURES)
        left, right = (self.chain(s, unit, max(figures, self.figures_for(s)), figures) for s in sides)
        return Line(left, RELATION_LATEX[comparison.relation], right, lead)

    def chain(self, expression: Expression, unit: Unit, figures: int, result_figures: int) -> tuple[str, ...]:
        """The formula, the numbers and the result, without repeats."""

        def number(name: str) -> Piece:
            shown = self.units[name]
            return number_piece(number_latex(self.values[name] / shown.scale, shown, figures))

        def result(part: Expression) -> str:
            return number_latex(evaluate(part, self.values) / unit.scale, unit, result_figures)

        stages = [typeset(expression, lambda name: symbol_piece(self.symbols[name]))]
        if isinstance(expression, Constant) and expression.unit == unit:
            return (stages[0],)
        if isinstance(expression, Operation):
            stages.append(typeset(expression, number))
            if expression.operator in ("min", "max"):
                stages.append(fill(expression.operator, *map(result, expression.operands)))
        return tuple(dict.fromkeys([*stages, result(expression)]))

    def figures_for(self, expression: Expression) -> int:
        """Four, or more where the numbers cancel and four would not give the result."""
        exact = evaluate(expression, self.values)
        scales = {name: self.units.get(name, RATIO).scale for name in names_in(expression)}
        for figures in range(FIGURES, _MOST_FIGURES_FOR_CALCULATOR):
            printed = {name: rounded(self.values[name] / s, figures) * s for name, s in scales.items()}
            try:
                if math.isclose(evaluate(expression, printed), exact, rel_tol=_CALCULATOR_TOLERANCE):
                    return figures
            except (ArithmeticError, ValueError):
                continue
        return _MOST_FIGURES_FOR_CALCULATOR
