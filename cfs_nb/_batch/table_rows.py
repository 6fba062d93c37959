"""The rows of a table, as the cases of a batch."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from cfs_nb._batch.own import Kind
from cfs_nb._batch.plan import Job, Plan, file_stem
from cfs_nb._designs.case import PROJECT, keys_of
from cfs_nb._designs.keys import Key
from cfs_nb._designs.named_files import beside
from cfs_nb._designs.registry import model_of
from cfs_nb._errors import InputError, quoted
from cfs_nb._files.table import read_table, with_unit
from cfs_nb._measure import read_number

_NO_UNIT = ("", "-", "–")
_NO_CASE = "gives no value to work with; delete it if it is a subheading or a total, or else fill in a key"


def add_table(plan: Plan, path: Path) -> None:
    keys = keys_of(model_of(plan.design))
    table = read_table(path, None, ["id", "design", "format", *keys, *plan.own], _unit_fits(keys))
    plan.columns = [name for name, _ in table.columns]
    passed = ("id", "design", "format", *plan.remarks)
    plan.refuse_unknown([name for name in plan.columns if name not in passed], f"{path}, column ")
    units = {
        name: _column_unit(keys[name], unit, f"{path}, column {name}")
        for name, unit in table.columns
        if name in keys
    } | {
        name: _own_unit(plan.own[name], name, unit, f"{path}, column {name}")
        for name, unit in table.columns
        if name in plan.own
    }
    # A title alone makes no case, unless titles are all that the table has.
    telling = {x for x in units if x not in keys or keys[x].group != PROJECT} or set(units)
    if not table.rows:
        raise InputError({str(path): "has no cases; put one in each row below the headings"})
    plan.rows, stems = [], set[str]()
    for position, (number, cells) in enumerate(table.rows, 1):
        given = {name: cell for name, cell in zip(plan.columns, cells, strict=True) if cell}
        remarks = {name: given.pop(name) for name in plan.remarks if name in given}
        id = given.pop("id", "") or str(position)
        read = {name: with_unit(cell, units.get(name, "")) for name, cell in given.items()}
        fault = "" if telling & read.keys() else _NO_CASE
        plan.rows.append(Job(id, file_stem(id, stems), beside(path, keys, read), remarks, number, fault))
    cases = [row for row in plan.rows if not row.fault]
    if idle := [name for name in plan.grid if cases and all(name in row.keys for row in cases)]:
        cure = f"is in every row of {path}, which outranks --vary; take it out of one of them"
        raise InputError(dict.fromkeys(idle, cure))
    if table.is_guessed and (odd := next((x for _, row in table.rows for x in row if not x.isascii()), None)):
        plan.doubts.append(
            f"{path} is not saved as UTF-8, so it was read as Western European text: {quoted(odd)}. "
            "If that is wrong, save it as UTF-8 or xlsx."
        )


def _unit_fits(keys: Mapping[str, Key]) -> Any:
    def fits(name: str, unit: str) -> bool:
        try:
            return name in keys and bool(_column_unit(keys[name], unit, ""))
        except InputError:
            return False

    return fits


def _column_unit(key: Key, unit: str, place: str) -> str:
    if key.kind not in ("number", "points") or unit.strip() in _NO_UNIT:
        return ""
    try:
        read_number(f"1 {unit}", key.unit)
    except ValueError:
        raise InputError(
            {place: f"has the unit {quoted(unit)}; give the unit of {key.unit.wanted}, or none"}
        ) from None
    return unit


def _own_unit(kind: Kind, name: str, unit: str, place: str) -> str:
    """Only text can carry a unit into a notebook."""
    if unit.strip() in _NO_UNIT:
        return ""
    if kind != "text":
        raise InputError(
            {
                place: f"has the unit {quoted(unit)}, and the unit that the notebook wants is not known; "
                f'take it out of the heading, or write {name} = "1 {unit}" in the notebook'
            }
        )
    return unit
