"""The results of a series of tests, from a table file."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from cfs_nb._errors import InputError, quoted
from cfs_nb._files.doubts import raise_doubts
from cfs_nb._files.table import Table, read_table
from cfs_nb._files.table_headings import Field
from cfs_nb._files.table_totals import totals
from cfs_nb._inputs.key_table import accepts, column_units, field_of, typed_value
from cfs_nb._inputs.keys import Key

COLUMNS = ("R_obs", "f_yb_obs", "t_obs", "R_calc")
_RESULTS = ("R_obs", "R_calc")  # these are plain numbers, in the case's `unit`


def read_results(path: Path, keys: Mapping[str, Key]) -> dict[str, Any]:
    result = Field(is_number=True, takes_unit=lambda unit: accepts(keys["unit"].read, unit))
    # The other keys are known so that one that stands above the headings is refused.
    fields = {name: field_of(key, is_label=key.kind == "text") for name, key in keys.items()}
    table = read_table(path, fields | dict.fromkeys(_RESULTS, result), "R_obs")
    for name, _ in table.columns:
        if name not in COLUMNS and not name.startswith("#"):
            cure = f"use {', '.join(COLUMNS)}, or put # before a heading to pass over it"
            raise InputError({str(path): f"has a column {quoted(name)}; {cure}"})
    if not table.lines:
        raise InputError({str(path): "has no tests; put one in each row below the headings"})
    for total in totals(table, are_samples=True):
        if total.is_sure:
            cure = "keep only the tests. If it is one, label it as the others are, with no empty row above it"
            raise InputError({f"{path}, row {total.line.number}": f"{total.evidence}; {cure}"})
        table.doubts.append(
            f"Row {total.line.number} of {path.name} {total.evidence}. It was taken for a test."
        )
    units = column_units(table, {name: keys[name] for name in COLUMNS if name not in _RESULTS}, path)
    found = _unit_of_results(table, keys["unit"], path)
    for i, (name, _) in enumerate(table.columns):
        if name not in COLUMNS:
            continue
        values = []
        for number, cells in table.lines:
            cell = cells[i]._replace(unit="") if name in _RESULTS else cells[i]
            try:
                values.append(keys[name].validate(typed_value(cell, True, units.get(name, ""))))
            except ValueError as error:
                raise InputError({f"{path}, row {number}, {name}": str(error)}) from None
        found[name] = keys[name].validate(values)
    raise_doubts(table.doubts)
    return found


def _unit_of_results(table: Table, key: Key, path: Path) -> dict[str, Any]:
    """It may stand in a heading, in a row of units or in the format of the cells."""
    units = set()
    for i, (name, unit) in enumerate(table.columns):
        if name in _RESULTS:
            shown = {unit, *(line.cells[i].unit for line in table.lines)} - {""}
            try:
                units |= set(map(key.validate, shown))
            except ValueError as error:
                raise InputError({f"{path}, the unit of {name}": str(error)}) from None
    if len(units) > 1:
        raise InputError({str(path): "has R_obs and R_calc in different units; use one"})
    return {"unit": units.pop()} if units else {}
