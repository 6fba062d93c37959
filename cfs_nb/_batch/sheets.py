"""Which of a notebook's calculations count towards its row. `Sheets` runs in its kernel.

The outputs of the cells cannot tell: a sheet may be in a widget, cleared, replaced, printed or never shown.
"""

import json
import sys
import threading
from collections.abc import Mapping
from typing import Any, NamedTuple

from cfs_nb._calc.calculation import Calculation
from cfs_nb._calc.ledger import open_ledger
from cfs_nb._inputs.annexes import annex_of
from cfs_nb._inputs.case import PROJECT, STIFFENERS

_STATUSES = ("pass", "outside_scope", "fail")
_UNSHOWN = (
    "The notebook works this sheet but does not show it. If it is only a trial, make it with "
    "cfs.lightest, cfs.greatest or cfs.sweep."
)


class Account(NamedTuple):
    results: list[dict[str, Any]]  # of the sheets that count
    remark: str
    error: tuple[str, str] | None  # the kind and words of one that did not stop the notebook


def severity(result: Mapping[str, Any]) -> tuple[int, float]:
    return _STATUSES.index(result["status"]), result["utilisation"] or 0


class Sheets:
    def __init__(self, shell: Any) -> None:
        self.clear()
        show, report = shell.showtraceback, threading.excepthook

        # Widgets, display methods and %%capture each show an error in this way, and then carry on.
        def show_traceback(exc_tuple: Any = None, *more: Any, **options: Any) -> None:
            self._note_error((exc_tuple or sys.exc_info())[1])
            show(exc_tuple, *more, **options)

        def report_from_thread(arguments: threading.ExceptHookArgs) -> None:
            self._note_error(arguments.exc_value)
            report(arguments)

        shell.showtraceback, threading.excepthook = show_traceback, report_from_thread

    def clear(self) -> None:
        self.ledger = open_ledger()
        self._error: tuple[str, str] | None = None

    def account(self, given: Mapping[str, Any]) -> Account:
        """`given` is the keys of the row. Afterwards, every sheet that counts is listed as shown."""
        shown = list(self.ledger.shown)
        doubtful = [x for x in self.ledger.worked if x not in self.ledger.shown and x.status != "pass"]
        unshown = [x for x in doubtful if not any(_gave_way(x, final, given) for final in shown)]
        results = {each: each._record()["result"] for each in (*shown, *unshown)}
        if not results:
            return Account([], "", self._error)
        worst = max(reversed(results), key=lambda each: severity(results[each]))
        remarks = [_UNSHOWN] if worst in unshown else []
        if count := len(doubtful) - len(unshown):
            remarks.append(f"Trials that did not pass, and are not counted: {count}.")
        return Account(list(results.values()), " ".join(remarks), self._error)

    def worst_output(self) -> dict[str, Any]:
        """The worst sheet of the account, as the output of a cell."""
        worst = max(reversed(self.ledger.shown), key=lambda each: severity(each.to_dict()))
        return {"text/html": worst._repr_html_(), "text/plain": repr(worst), **worst._repr_mimebundle_()}

    def _note_error(self, error: BaseException | None) -> None:
        if error is not None and not (isinstance(error, SystemExit) and not error.code):
            self._error = self._error or (type(error).__name__, str(error))


def _gave_way(trial: Calculation, final: Calculation, given: Mapping[str, Any]) -> bool:
    """It differs from a sheet that is shown only in its section, or in keys that that sheet has changed."""
    if trial._design != final._design or (final._case and not trial._case):  # the latter has more checks
        return False
    old, new = _keys(trial), _keys(final)
    lines = (*trial._inputs, *final._inputs)
    section = {line.key for line in lines if line.group in ("Section", STIFFENERS) or line.key == "t_nom"}
    of_row = {**annex_of(given.get("annex")).values, **given}
    chosen = {name for name, value in new.items() if value != of_row.get(name)}
    differing = {name for name in old.keys() | new.keys() if old.get(name) != new.get(name)}
    return bool(differing) and differing <= section | chosen


def _keys(calculation: Calculation) -> dict[str, Any]:
    """Those that were given, as JSON has them."""
    lines = (line for line in calculation._inputs if not line.is_default and line.group != PROJECT)
    return dict(json.loads(json.dumps({line.key: line.value for line in lines})))
