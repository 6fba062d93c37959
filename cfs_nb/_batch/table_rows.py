"""The rows of a table, as the cases of a batch."""

from collections.abc import Mapping
from pathlib import Path

from cfs_nb._batch.own import Kind
from cfs_nb._batch.plan import Job, Plan, file_stem
from cfs_nb._designs.registry import model_of
from cfs_nb._errors import InputError, quoted
from cfs_nb._files.table import Line, Table, read_table
from cfs_nb._files.table_headings import Field
from cfs_nb._files.table_totals import totals
from cfs_nb._inputs.case import PROJECT, keys_of
from cfs_nb._inputs.key_table import column_units, field_of, spilled_loads, typed_value
from cfs_nb._inputs.named_files import beside

_ABOUT_THE_ROW = ("id", "design", "format")
_NO_CASE = "gives no value to work with; delete it if it is a subheading or a total, or else fill in a key"


def add_table(plan: Plan, path: Path) -> None:
    keys = keys_of(model_of(plan.design))
    fields = dict.fromkeys(_ABOUT_THE_ROW, Field(is_label=True))
    fields |= {name: field_of(key, is_label=key.group == PROJECT) for name, key in keys.items()}
    fields |= {name: Field(is_number=kind == "number") for name, kind in plan.own.items()}
    table = read_table(path, fields)
    plan.columns = [name for name, _ in table.columns]
    passed = (*_ABOUT_THE_ROW, *plan.remarks)
    plan.refuse_unknown([name for name in plan.columns if name not in passed], f"{path}, column ")
    units = column_units(table, keys, path) | _own_units(table, plan.own, path)
    if not table.lines:
        raise InputError({str(path): "has no cases; put one in each row below the headings"})
    plan.doubts += table.doubts
    summing = _summing_rows(table, plan.doubts, path)
    # A title alone makes no case, unless titles are all that the table has.
    telling = {name for name in units if not fields[name].is_label} or set(units)
    plan.rows, stems = [], set[str]()
    for position, line in enumerate(table.lines, 1):
        given, fault = _values(table, line, units)
        fault = fault or spilled_loads(given, keys)
        remarks = {name: given.pop(name) for name in plan.remarks if name in given}
        id = given.pop("id", "") or str(position)
        fault = summing.get(line.number) or fault or ("" if telling & given.keys() else _NO_CASE)
        plan.rows.append(
            Job(id, file_stem(id, stems), beside(path, keys, given), remarks, line.number, fault)
        )
        if line.number - 1 > table.lines[max(position - 2, 0)].number and len(id) > 1 and id in keys:
            plan.doubts.append(
                f"Row {line.number} of {path.name} was taken for a case with the id {id}. To set {id} for "
                "every case, give it a column, or give it in --base."
            )
    cases = [row for row in plan.rows if not row.fault]
    if idle := [name for name in plan.grid if cases and all(name in row.keys for row in cases)]:
        cure = f"is in every row of {path}, which outranks --vary; take it out of one of them"
        raise InputError(dict.fromkeys(idle, cure))


def _values(table: Table, line: Line, units: Mapping[str, str]) -> tuple[dict[str, str], str]:
    """Gives the row's cells as they would be typed, and says why the row cannot be worked, if it cannot."""
    given, faults = {}, []
    for (name, _), field, cell in zip(table.columns, table.fields, line.cells, strict=True):
        if not cell.text:
            continue
        given[name] = cell.text
        if not name.startswith("#"):
            try:
                given[name] = typed_value(cell, field.is_number, units.get(name, ""))
            except ValueError as error:
                faults.append(f"{name}: {error}")
    return given, ". ".join(faults)


def _summing_rows(table: Table, doubts: list[str], path: Path) -> dict[int, str]:
    """Gives why each row that is surely a mean or a total is no case, and adds a doubt for any other."""
    faults = {}
    for line, evidence, is_sure in totals(table, are_samples=False):
        if is_sure:
            faults[line.number] = (
                f"{evidence}, so it is not a case; delete it, or type its values under an id like the others"
            )
        else:
            doubts.append(f"Row {line.number} of {path.name} {evidence}. It was taken for a case.")
    return faults


def _own_units(table: Table, own: Mapping[str, Kind], path: Path) -> dict[str, str]:
    """Only text can carry a unit into a notebook."""
    units = {name: unit for name, unit in table.columns if name in own}
    for name, unit in units.items():
        if unit and own[name] != "text":
            raise InputError(
                {
                    f"{path}, column {name}": f"has the unit {quoted(unit)}, and the unit that the notebook "
                    f'wants is not known; take it out of the heading, or write {name} = "1 {unit}" '
                    "in the notebook"
                }
            )
    return units
