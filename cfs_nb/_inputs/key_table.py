"""Tables whose columns are a design's keys: batches, catalogues and series of tests."""

from collections.abc import Callable, Mapping
from itertools import pairwise
from pathlib import Path

from cfs_nb._errors import InputError, quoted
from cfs_nb._files.sheets.cells import Cell
from cfs_nb._files.table import Table, quantity
from cfs_nb._files.table_headings import Field
from cfs_nb._inputs.keys import Key
from cfs_nb._measure import read_number

_WITH_UNITS = ("number", "points")


def field_of(key: Key, is_label: bool = False) -> Field:
    return Field(
        is_label,
        is_number=key.kind in (*_WITH_UNITS, "count"),
        takes_unit=lambda unit: key.kind in _WITH_UNITS and _takes_unit(key, unit),
        takes_value=lambda text: accepts(key.read, text),
    )


def accepts(read: Callable[[str], object], text: str) -> bool:
    try:
        read(text)
    except ValueError:
        return False
    return True


def _takes_unit(key: Key, unit: str) -> bool:
    return accepts(lambda text: read_number(text, key.unit), f"1 {unit}")


def column_units(table: Table, keys: Mapping[str, Key], path: Path) -> dict[str, str]:
    """Gives the unit of each column that is a key. What stands after a flag or a choice is only a hint."""
    units = {}
    for name, unit in table.columns:
        if name in keys:
            if unit and keys[name].kind == "loads":
                cure = "take it out of the heading, and put any unit after its own number in the cell"
                raise InputError({f"{path}, column {name}": f"has the unit {quoted(unit)}; {cure}"})
            units[name] = unit if keys[name].kind in _WITH_UNITS else ""
            if units[name] and not _takes_unit(keys[name], unit):
                cure = f"give the unit of {keys[name].unit.wanted}, or none"
                raise InputError({f"{path}, column {name}": f"has the unit {quoted(unit)}; {cure}"})
    return units


def spilled_loads(cells: Mapping[str, str], keys: Mapping[str, Key]) -> str:
    """Says so if a row's loads run on into the next cell, as they do without quotes in a CSV file.

    A title or a remark would otherwise take the rest of them in silence.
    """
    for name, following in pairwise(cells):
        if name not in keys or keys[name].kind != "loads" or following == "id":
            continue
        rest = cells[following]
        if any(accepts(keys[name].read, f"{cells[name]}{divider} {rest}") for divider in ",;"):
            cure = "put all of the loads in one cell, with double quotes round it in a CSV file"
            return f"{name}: seems to run on into the column {following}, which has {quoted(rest)}; {cure}"
    return ""


def typed_value(cell: Cell, is_number: bool, unit: str = "") -> str:
    """Writes a cell as it would be typed for a key. Raises ValueError if it has no value."""
    if cell.fault:
        raise ValueError(cell.fault)
    return quantity(cell, unit) if is_number or unit else cell.text
