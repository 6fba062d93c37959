"""What a notebook shows, and keeps, for a calculation, a step or a clause."""

from cfs_nb._calc.calculation import Calculation
from cfs_nb._calc.clause import Clause
from cfs_nb._calc.items import Step
from cfs_nb._render import items, sheet
from cfs_nb._render.markup import NotebookMarkup

_MARKUP = NotebookMarkup()


def sheet_html(calculation: Calculation) -> str:
    return sheet.summary(_MARKUP, calculation) + sheet.working(_MARKUP, calculation)


def step_html(step: Step) -> str:
    return _MARKUP.tag("div", "sheet", items.step_html(_MARKUP, step))


def clause_html(rule: Clause) -> str:
    return _MARKUP.tag("div", "sheet", items.clause_html(_MARKUP, rule))
