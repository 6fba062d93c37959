"""Finds the lightest size, or the greatest span or load, and puts it in the form."""

from collections.abc import Callable
from html import escape

import ipywidgets as widgets

from cfs_nb._designs.questions import answer
from cfs_nb._errors import InputError
from cfs_nb._inputs.case import Case, keys_of
from cfs_nb._workbook.markup import set_class, styled


class QuestionBar:
    def __init__(self, case: Case, present: Callable[[], Case], take: Callable[[Case], None]) -> None:
        self._present, self._take = present, take
        self._before: Case | None = None
        keys = keys_of(type(case))
        options = [
            ("lightest size", ""),
            *((f"greatest {keys[name].label.lower()}", name) for name in case._sought),
        ]
        self.question = widgets.Dropdown(description="Find the", options=options)
        self.find = widgets.Button(description="Find", tooltip="Change the form to the answer")
        self.undo = widgets.Button(description="Undo", tooltip="Put back the values from before the search")
        self.message = styled(widgets.HTML(), "cfs-answer")
        self.widget = styled(widgets.HBox([self.question, self.find, self.undo, self.message]), "cfs-files")
        set_class(self.widget, "cfs-hidden", not case._sought)
        self.find.on_click(self._find)
        self.undo.on_click(lambda button: self._before and self._take(self._before))
        self.reset()

    def reset(self) -> None:
        """Withdraw the answer: it was for other values."""
        self._before = None
        set_class(self.undo, "cfs-hidden", True)
        self._say("")

    def _find(self, button: object) -> None:
        self._say("Searching…")
        try:
            before = self._present()
            found, words = answer(before, self.question.value or None)
        except InputError as error:
            found, words = None, f"Not found. {error}"
        except Exception as error:  # ipywidgets would send it to a log that nobody reads
            found, words = None, f"Not found, because of an error in cfs-nb: {error!r}"
        if found:
            self._take(found)
            self._before = before
            set_class(self.undo, "cfs-hidden", False)
        self._say(words)

    def _say(self, text: str) -> None:
        self.message.value = f'<span role="status">{escape(text)}</span>' if text else ""
