"""Cold-formed metal design as hand calculations that can be followed with a calculator."""

from importlib import import_module as _import_module
from typing import TYPE_CHECKING as _TYPE_CHECKING

from cfs_nb import units
from cfs_nb._calc.calculation import Calculation
from cfs_nb._calc.clause import clause
from cfs_nb._errors import ClauseError, InputError
from cfs_nb._version import __version__

if _TYPE_CHECKING:
    from cfs_nb import course, plots
    from cfs_nb._batch.sweep import case_of, sweep
    from cfs_nb._designs.beam.model import Beam
    from cfs_nb._designs.case_file import load
    from cfs_nb._designs.column.model import Column
    from cfs_nb._designs.connection.model import Connection
    from cfs_nb._designs.diaphragm.model import Diaphragm
    from cfs_nb._designs.liner_tray.model import LinerTray
    from cfs_nb._designs.purlin.model import Purlin
    from cfs_nb._designs.questions import greatest, lightest, load_span_table
    from cfs_nb._designs.section.model import Section
    from cfs_nb._designs.sheeting.model import Sheeting
    from cfs_nb._designs.signature.model import Signature
    from cfs_nb._designs.test_series.model import TestSeries
    from cfs_nb._render.export import export
    from cfs_nb._sections.keys.catalogue import catalogue
    from cfs_nb._workbook.live import workbook
    from cfs_nb._workbook.parameters import parameters

__all__ = [
    "Beam",
    "Calculation",
    "ClauseError",
    "Column",
    "Connection",
    "Diaphragm",
    "InputError",
    "LinerTray",
    "Purlin",
    "Section",
    "Sheeting",
    "Signature",
    "TestSeries",
    "__version__",
    "case_of",
    "catalogue",
    "clause",
    "course",
    "export",
    "greatest",
    "lightest",
    "load",
    "load_span_table",
    "parameters",
    "plots",
    "sweep",
    "units",
    "workbook",
]

# Imported on first use, so that the command line does not wait for widgets or plotting.
_LAZY = {
    "Beam": "_designs.beam.model",
    "Column": "_designs.column.model",
    "Purlin": "_designs.purlin.model",
    "Section": "_designs.section.model",
    "Sheeting": "_designs.sheeting.model",
    "LinerTray": "_designs.liner_tray.model",
    "Diaphragm": "_designs.diaphragm.model",
    "Connection": "_designs.connection.model",
    "TestSeries": "_designs.test_series.model",
    "Signature": "_designs.signature.model",
    "catalogue": "_sections.keys.catalogue",
    "case_of": "_batch.sweep",
    "sweep": "_batch.sweep",
    "export": "_render.export",
    "greatest": "_designs.questions",
    "lightest": "_designs.questions",
    "load_span_table": "_designs.questions",
    "load": "_designs.case_file",
    "parameters": "_workbook.parameters",
    "workbook": "_workbook.live",
}


def __getattr__(name: str) -> object:
    if name in ("course", "plots"):
        return _import_module(f"cfs_nb.{name}")
    if name not in _LAZY:
        raise AttributeError(f"module 'cfs_nb' has no attribute {name!r}")
    return getattr(_import_module(f"cfs_nb.{_LAZY[name]}"), name)


def __dir__() -> list[str]:
    return __all__
