"""The form, the file bar and the live sheet, wired together."""

import traceback
from html import escape
from importlib.resources import files

import ipywidgets as widgets

from cfs_nb._designs.case import Case, given_values
from cfs_nb._errors import InputError
from cfs_nb._render.page import styles_html
from cfs_nb._workbook.draft import Draft
from cfs_nb._workbook.file_bar import FileBar
from cfs_nb._workbook.form import Form
from cfs_nb._workbook.markup import styled
from cfs_nb._workbook.question_bar import QuestionBar
from cfs_nb._workbook.result_pane import ResultPane


class Screen:
    def __init__(self, case: Case, notebook: str | None = None) -> None:
        """What is typed is kept under the name of the `notebook`, if there is one."""
        self._first_case = case
        self._case: Case | None = None
        self._problems: dict[str, str] = {}
        self.form = Form(type(case), self._changed)
        self.draft = Draft(case, notebook, lambda: self._take(case))
        self.files = FileBar(case, self.present_case, self._take)
        self.questions = QuestionBar(case, self.present_case, self._take)
        self.result = ResultPane()
        # The maths font is large, so it has a widget of its own that is sent only once.
        styles = styled(widgets.HTML(styles_html() + _style_and_script()), "cfs-hidden")
        panes = styled(widgets.HBox([self.form.widget, self.result.widget]), "cfs-panes")
        self.widget = styled(
            widgets.VBox([styles, self.files.widget, self.questions.widget, self.draft.widget, panes]),
            "cfs-workbook",
        )
        self._is_opening = True
        self.form.fill(given_values(case) if (typed := self.draft.read()) is None else typed)
        self._is_opening = False

    def present_case(self) -> Case:
        """The case whose sheet is showing."""
        if self._case is None:
            raise InputError(self._problems)
        return self._case

    def _take(self, case: Case) -> None:
        self.form.fill(given_values(case))

    def _changed(self) -> None:
        if not self._is_opening:
            self.draft.write(self.form.typed())
        self._redraw()

    def _redraw(self) -> None:
        # The old case goes first, so that nothing that happens below can leave it standing.
        self._case, self._problems = None, {"form": "has no result; see the message above its sheet"}
        self.files.reset()
        self.questions.reset()
        self.result.show_busy(self.form.texts())
        try:
            case = self._first_case._with_only(self.form.values)
            self.result.show(case.calculate())
        except InputError as error:
            self._problems = error.problems
            self.result.show_refusal(error.problems)
        except Exception:  # ipywidgets would send it to a log that nobody reads
            self.result.show_error(traceback.format_exc())
        else:
            self._case, self._problems = case, {}
        self.form.show_problems(self._problems)


def _style_and_script() -> str:
    """A widget's HTML does not run a script element, but it does run the handler of a picture."""
    css, script = (
        files("cfs_nb._workbook").joinpath(f"screen.{ending}").read_text(encoding="utf-8")
        for ending in ("css", "js")
    )
    picture = "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg'/%3E"
    return f'<style>{css}</style><img alt="" src="{picture}" onload="{escape(script)}">'
