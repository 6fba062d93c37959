"""The live sheet, under a line that always says whether it belongs to the present input."""

import json
from collections.abc import Mapping
from html import escape
from itertools import zip_longest

import ipywidgets as widgets

from cfs_nb._calc.calculation import Calculation
from cfs_nb._render.blocks import prose
from cfs_nb._render.html import words_html
from cfs_nb._render.markup import Markup
from cfs_nb._render.page import live_html
from cfs_nb._render.verdict import verdict_of
from cfs_nb._workbook.markup import set_class, styled


class ResultPane:
    def __init__(self) -> None:
        self._typed: Mapping[str, str] = {}
        self.verdict = styled(widgets.HTML(), "cfs-verdict-line")
        self.summary = styled(widgets.HTML(), "cfs-live-summary")
        # A widget for each part, so that only those that change are sent and laid out again.
        self.working = styled(widgets.VBox(), "cfs-live-working")
        sheet = styled(widgets.VBox([self.summary, self.working]), "cfs-live-sheet")
        self.widget = styled(widgets.VBox([self.verdict, sheet]), "cfs-result")

    def show_busy(self, typed: Mapping[str, str]) -> None:
        """The next verdict carries `typed`, and screen.js shows it only beside fields that hold those."""
        self._typed = typed
        self._say("busy", "Calculating…")
        set_class(self.widget, "cfs-busy", True)

    def show(self, calculation: Calculation) -> None:
        # The verdict goes first, while the old sheet is still dimmed.
        state, word, detail = verdict_of(calculation)
        self._say(state, f"<b>{word}</b> {words_html(Markup(), prose(detail))}")
        # All is typeset before any is shown, so that an error cannot leave half of each sheet.
        self.summary.value, parts = live_html(calculation)
        self.working.children += tuple(
            styled(widgets.HTML(), "cfs-live-part") for _ in parts[len(self.working.children) :]
        )
        for widget, part in zip_longest(self.working.children, parts):
            widget.value = part or ""
            set_class(widget, "cfs-hidden", not part)
        self._settle(stale=False)

    def show_refusal(self, problems: Mapping[str, str]) -> None:
        lines = (f"<li><code>{escape(key)}</code>: {escape(text)}</li>" for key, text in problems.items())
        self._show_stale(f"The input was refused.<ul>{''.join(lines)}</ul>")

    def show_error(self, trace: str) -> None:
        advice = "An error in cfs-nb stopped the calculation. Please report it, with your input."
        self._show_stale(f"{advice}<pre>{escape(trace)}</pre>")

    def _show_stale(self, why: str) -> None:
        self._settle(stale=True)
        self._say("none", f"<b>NO RESULT</b> {why}")

    def _settle(self, stale: bool) -> None:
        set_class(self.widget, "cfs-stale", stale)
        set_class(self.widget, "cfs-busy", False)

    def _say(self, state: str, html: str) -> None:
        typed = "" if state == "busy" else escape(json.dumps(self._typed))
        tag = f'<div role="status" class="cfs-state cfs-state-{state}" data-typed="{typed}">'
        self.verdict.value = f"{tag}{html}</div>"
