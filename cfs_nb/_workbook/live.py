"""`cfs.workbook`: the form beside the live sheet."""

import os
from typing import TYPE_CHECKING, Any

from cfs_nb._calc.calculation import Calculation
from cfs_nb._errors import InputError, quoted
from cfs_nb._inputs.case import Case

if TYPE_CHECKING:
    from cfs_nb._workbook.screen import Screen

# All that a saved notebook keeps of the form. A result here would outlive the values that gave it.
_NOT_RUNNING = "The form is not running. In JupyterLab, choose Run > Run All Cells."


class Workbook:
    """What `workbook` returns. As the last line of a cell it shows the form."""

    def __init__(self, case: Case) -> None:
        self._first_case = case
        self._screen: Screen | None = None
        self._static: dict[str, str] = {}
        if _unattended():
            # Typeset now: IPython would carry on after an error in a display method.
            calculation = case.calculate()
            self._static = {"text/html": calculation._repr_html_(), "text/plain": repr(calculation)}
            self._static |= calculation._repr_mimebundle_()
        else:
            from cfs_nb._workbook import folders, screen

            visitor = folders.visitor_folder() if _is_served() else None
            self._screen = screen.Screen(case, _notebook(), visitor)

    @property
    def case(self) -> Case:
        """The form's present input. Raises InputError while the form has no result."""
        return self._screen.present_case() if self._screen else self._first_case

    @property
    def calculation(self) -> Calculation:
        """A new calculation of `case`. Steps that are added to it do not change the form's sheet."""
        return self.case.calculate()

    def __repr__(self) -> str:
        return f"<Workbook {self._first_case._design}>"

    def _repr_mimebundle_(self, **options: Any) -> dict[str, Any]:
        if self._screen is None:
            return self._static
        return {**self._screen.widget._repr_mimebundle_(**options), "text/plain": _NOT_RUNNING}


def workbook(case: Case) -> Workbook:
    """A form that starts from `case`, beside its sheet. Under papermill, the sheet alone."""
    if not isinstance(case, Case):
        cure = 'give one such as cfs.Purlin(...) or cfs.load("roof.toml")'
        raise InputError({"case": f"{quoted(case)} is not a case; {cure}"})
    return Workbook(case)


def _is_served() -> bool:
    """By Voila."""
    return "VOILA_KERNEL_ID" in os.environ


def _notebook() -> str | None:
    """Its name, from JupyterLab. Visitors to Voila share one notebook, so it has none."""
    return None if _is_served() else os.environ.get("JPY_SESSION_NAME")


def _unattended() -> bool:
    """papermill and nbconvert tell the kernel that nobody is there to type. So does Voila, at first."""
    from IPython.core.interactiveshell import InteractiveShell

    if _is_served():
        return False
    shell = InteractiveShell.instance() if InteractiveShell.initialized() else None
    kernel = getattr(shell, "kernel", None)
    return kernel is not None and kernel.get_parent().get("content", {}).get("allow_stdin") is False
