"""What a notebook shows, and keeps, for a calculation, a step or a clause."""

from cfs_nb._calc.calculation import Calculation
from cfs_nb._calc.clause import Clause
from cfs_nb._calc.items import Step
from cfs_nb._files.record import RECORD_TYPE, record_of
from cfs_nb._render import html
from cfs_nb._render.markup import NotebookMarkup
from cfs_nb._render.summary import sheet_of
from cfs_nb._render.working import Placed, clause_blocks, item_blocks

_MARKUP = NotebookMarkup()


def sheet_html(calculation: Calculation) -> str:
    return html.sheet_html(_MARKUP, sheet_of(calculation, "sheet"))


def kept(calculation: Calculation) -> dict[str, object]:
    """The record, so that an executed notebook can be checked again."""
    return {RECORD_TYPE: record_of([calculation._record()])}


def step_html(step: Step) -> str:
    return html.blocks_html(_MARKUP, item_blocks(Placed(step, "", "")))


def clause_html(rule: Clause) -> str:
    return html.blocks_html(_MARKUP, clause_blocks(rule))
