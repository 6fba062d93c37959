"""Reads what a user passes to a clause, one value at a time."""

import sys
from collections.abc import Iterable
from numbers import Real
from typing import Any

from cfs_nb._calc.items import named
from cfs_nb._lost_units import WorkedNumber
from cfs_nb._measure import Physical, SheetNumber, Unit

_SINGLE = (float, int, Physical)
_WITH_UNIT = (Physical, SheetNumber)


def is_array(value: Any) -> bool:
    """Whether it is a list, tuple, range, numpy array, or pandas Series or Index."""
    if isinstance(value, _SINGLE):
        return False
    if isinstance(value, list | tuple | range):
        return True
    # Nobody holds an array of a library that is not yet imported.
    numpy, pandas = sys.modules.get("numpy"), sys.modules.get("pandas")
    if numpy and isinstance(value, numpy.ndarray):
        return not (hasattr(value, "unit") or hasattr(value, "units"))  # another library's unit would be lost
    return pandas is not None and isinstance(value, pandas.Series | pandas.Index)


def has_units(values: Iterable[Any]) -> bool:
    return any(isinstance(value, _WITH_UNIT) for value in values)


def in_newtons_and_mm(value: Any, unit: Unit, with_units: bool) -> float:
    """One value as a float. Raises ValueError with the end of a sentence that begins with the value."""
    if isinstance(value, SheetNumber):
        return named(value.name, value.converted(unit), value.unit)
    if isinstance(value, WorkedNumber) and (unit.force or unit.length):
        raise ValueError('lost its unit in arithmetic; write calc.quantity("...") in place of calc["..."]')
    if isinstance(value, Physical):
        value = unit.from_quantity(value)
    elif not isinstance(value, Real) or isinstance(value, bool):
        cure = "; a worked step takes one value, so pick one, or call the clause for an array of results"
        raise ValueError("is not a number or a quantity" + (cure if is_array(value) else ""))
    elif with_units and value and (unit.force or unit.length):
        raise ValueError(
            f"has no unit, though other arguments do; give {unit.kind} with one from cfs_nb.units"
        )
    if not abs(value) <= sys.float_info.max:
        raise ValueError("is not a finite number")
    return float(value)
