"""The form, the file bar and the live sheet, wired together."""

import traceback
from pathlib import Path

import ipywidgets as widgets

from cfs_nb._errors import InputError
from cfs_nb._inputs.case import Case, given_values
from cfs_nb._render.page import styles_html
from cfs_nb._workbook.draft import Draft
from cfs_nb._workbook.file_bar import FileBar
from cfs_nb._workbook.folders import Folder, VisitorFolder
from cfs_nb._workbook.form import Form
from cfs_nb._workbook.markup import script_html, sendable, style_html, styled
from cfs_nb._workbook.question_bar import QuestionBar
from cfs_nb._workbook.result_pane import ResultPane
from cfs_nb._workbook.visitor_bar import VisitorBar


class Screen:
    def __init__(self, case: Case, notebook: str | None = None, visitor: VisitorFolder | None = None) -> None:
        """What is typed is kept under the name of the `notebook`, if there is one.

        A `visitor` has no files but those in that folder.
        """
        self._folder = visitor or Folder(Path.cwd())
        case = visitor.with_copies(case) if visitor else case
        self._first_case = case
        self._case: Case | None = None
        self._problems: dict[str, str] = {}
        self.form = Form(type(case), self._changed, self._folder)
        self.draft = Draft(case, notebook, lambda: self._take(case))
        self.files = (
            VisitorBar(case, self.present_case, self._take, visitor, self.form.refresh)
            if visitor
            else FileBar(case, self.present_case, self._take, self._folder)
        )
        self.questions = QuestionBar(case, self.present_case, self._take)
        self.result = ResultPane()
        # The maths font is large, so it has a widget of its own that is sent only once.
        head = styles_html() + style_html("screen.css") + script_html("screen.js")
        styles = styled(widgets.HTML(head), "cfs-hidden")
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
            self._problems = {self._shown(key): self._shown(text) for key, text in error.problems.items()}
            self.result.show_refusal(self._problems)
        except Exception:  # ipywidgets would send it to a log that nobody reads
            self.result.show_error(self._shown(traceback.format_exc()))
        else:
            self._case, self._problems = case, {}
        self.form.show_problems(self._problems)

    def _shown(self, text: str) -> str:
        return sendable(self._folder.shown(text))
