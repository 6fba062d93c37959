"""The results of a series of tests, from a table file."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from cfs_nb._designs.keys import Key
from cfs_nb._errors import InputError, quoted
from cfs_nb._files.table import read_table, with_unit

COLUMNS = ("R_obs", "f_yb_obs", "t_obs", "R_calc")
_NOT_A_TEST = re.compile(
    r"(#\s*)?(mean|average|avg|total|sum|sd|st\.? ?dev|standard dev\w*|min|max|void)\b", re.I
)


def read_results(path: Path, keys: Mapping[str, Key]) -> dict[str, Any]:
    columns, rows, _ = read_table(path, "R_obs", COLUMNS)
    for number_, cells in rows:
        if label := next(filter(_NOT_A_TEST.match, cells), None):
            raise InputError({f"{path}, row {number_}": f"is marked {quoted(label)}; keep only the tests"})
    found = {}
    for i, (name, unit) in enumerate(columns):
        if name.startswith("#"):
            continue
        if name not in COLUMNS:
            cure = f"use {', '.join(COLUMNS)}, or put # before a heading to pass over it"
            raise InputError({str(path): f"has a column {quoted(name)}; {cure}"})
        if name in ("R_obs", "R_calc") and unit:  # these are plain numbers, in the case's unit
            found["unit"], unit = keys["unit"].validate(unit), ""
            if any(other != columns[i][1] for own, other in columns if own.startswith("R_") and other):
                raise InputError({str(path): "has R_obs and R_calc in different units; use one"})
        values = []
        for number_, cells in rows:
            try:
                values.append(keys[name].validate(with_unit(cells[i], unit)))
            except ValueError as error:
                raise InputError({f"{path}, row {number_}, {name}": str(error)}) from None
        found[name] = keys[name].validate(values)
    return found
