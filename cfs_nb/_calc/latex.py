"""Expressions as LaTeX.

handcalcs drops brackets in some nested expressions, so it is only ever given one operation on
placeholders. The pieces are spliced here. All clauses share the same twenty or so pieces.
"""

import math
import re
import threading
from collections.abc import Callable
from functools import cache

from cfs_nb._calc.numbers import ALL_FIGURES, number_latex
from cfs_nb._calc.readback import read_latex
from cfs_nb._calc.tree import OPERATIONS, Constant, Expression, Name
from cfs_nb._errors import ClauseError
from cfs_nb._measure import Unit

# How tightly a piece of LaTeX binds; a looser piece is bracketed inside a tighter one.
NEGATIVE, SUM, PRODUCT, CLOSED, ATOM = range(5)
Piece = tuple[str, int]

RELATION_LATEX = {"<": "<", "<=": r"\leq", ">": ">", ">=": r"\geq", "==": "=", "!=": r"\neq"}
_HANDCALCS_LOCK = threading.Lock()  # its parser keeps global state


def typeset(expression: Expression, leaf: Callable[[str], Piece]) -> str:
    """LaTeX for the expression, with each name replaced by what `leaf` gives for it."""
    return _piece(expression, leaf)[0]


def number_piece(latex: str) -> Piece:
    if latex.startswith("-"):
        return latex, NEGATIVE
    return latex, PRODUCT if "\\" in latex else ATOM


def symbol_piece(latex: str) -> Piece:
    return latex, CLOSED if latex.endswith("^{*}") or latex.startswith((r"\Delta ", r"\Sigma ")) else ATOM


def fill(operator: str, *operands: str) -> str:
    return _template(operator.removesuffix("_deg"), len(operands)).format(*operands)


def _bracket(piece: Piece, at_least: int) -> str:
    return piece[0] if piece[1] >= at_least else rf"\left( {piece[0]} \right)"


def _piece(expression: Expression, leaf: Callable[[str], Piece]) -> Piece:
    if isinstance(expression, Name):
        return leaf(expression.name)
    if isinstance(expression, Constant):
        return _constant(expression.number, expression.unit)
    operator = expression.operator
    pieces = [_piece(operand, leaf) for operand in expression.operands]
    if operator == "pi":
        return r"\pi", ATOM
    if operator == "neg":
        return "-" + _bracket(pieces[0], PRODUCT), NEGATIVE
    if operator in ("+", "-"):
        return fill(operator, pieces[0][0], _bracket(pieces[1], PRODUCT)), min(SUM, pieces[0][1])
    if operator == "*":
        return fill("*", _bracket(pieces[0], PRODUCT), _bracket(pieces[1], PRODUCT)), PRODUCT
    if operator == "**":
        return fill("**", _bracket(pieces[0], ATOM), pieces[1][0]), CLOSED
    return fill(operator, *[latex for latex, _ in pieces]), CLOSED


@cache
def _constant(number: float, unit: Unit) -> Piece:
    """In full, and as the standard prints it: 0.00075 has no power of ten."""
    return number_piece(number_latex(number, unit, ALL_FIGURES, smallest=-6))


@cache
def _template(operator: str, count: int) -> str:
    names = [f"vv{i}" for i in range(count)]
    source = f"{operator}({', '.join(names)})" if operator.isidentifier() else f" {operator} ".join(names)
    latex = _handcalcs(source, names)
    if operator == "**":
        latex = latex.replace(r"\left( \mathrm{vv0} \right) ", r"\mathrm{vv0}")  # bracketed only where needed
    trial = [0.7 + 0.4 * i for i in range(count)]
    symbols = {rf"\mathrm{{{name}}}": value for name, value in zip(names, trial, strict=True)}
    if not math.isclose(read_latex(latex, symbols), OPERATIONS[operator](*trial)):
        raise ClauseError(
            f"handcalcs printed {source} as {latex}. Reinstall cfs-nb to get the right version."
        )
    escaped = latex.replace("{", "{{").replace("}", "}}")
    return re.sub(r"\\mathrm\{\{vv(\d+)\}\}", r"{\1}", escaped)


def _handcalcs(source: str, names: list[str]) -> str:
    from handcalcs.handcalcs import LatexRenderer

    # Spelt out, because the user may have changed handcalcs' own settings.
    options = {
        "decimal_separator": ".",
        "latex_block_start": "",
        "latex_block_end": "",
        "math_environment_start": "aligned",
        "math_environment_end": "aligned",
        "line_break": "\\\\",
        "use_scientific_notation": False,
        "display_precision": 3,
        "underscore_subscripts": True,
        "greek_exclusions": [],
        "param_columns": 1,
        "preferred_string_formatter": "L",
        "custom_symbols": {},
        "custom_brackets": {},
    }
    line = {"precision": 3, "sci_not": False, "override": "symbolic"}
    with _HANDCALCS_LOCK:
        block: str = LatexRenderer(f"y = {source}", dict.fromkeys(["y", *names], 1), line).render(options)
    return block.partition("&=")[2].rpartition(r"\;")[0].strip()
