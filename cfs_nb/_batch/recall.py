"""One row of a batch's folder, worked again as a full sheet."""

import math
import os
from collections.abc import Callable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from cfs_nb._batch import surroundings
from cfs_nb._batch.journal import JOURNAL_NAME, Journal
from cfs_nb._batch.outcome import WORKED, Row, checks_of, row_of
from cfs_nb._calc.calculation import Calculation
from cfs_nb._designs.registry import model_of
from cfs_nb._errors import InputError, quoted
from cfs_nb._inputs.case import keys_of
from cfs_nb._inputs.named_files import files_in

_NOISE = 1e-6  # solvers differ by less than this from one machine to another


def sheet_in_batch(folder: Path, id: str, warn: Callable[[str], None]) -> Calculation:
    """Refused if the row's keys alone give another result, unless only cfs-nb can have changed."""
    facts, stem, row = _row(folder, id)
    if row["status"] not in WORKED:
        raise InputError({"--id": f"{quoted(id)} has no result; put it right in the batch. {row['message']}"})
    if not os.path.isfile(folder / "summary.csv"):  # noqa: PTH113 - each run first removes it
        warn(f"The last run in {folder} may have been refused, so this row may be from an earlier table.")
    model = model_of(facts["design"])
    with suppress(InputError):
        calculation = model(**{k: v for k, v in row["inputs"].items() if k in keys_of(model)}).calculate()
        if _is_same(row, calculation.to_dict()):
            return calculation
        uses_own_code_or_files = surroundings.FACT in facts or files_in(model, row["inputs"])
        if not uses_own_code_or_files:
            warn(
                f"{quoted(id)} has another result in the batch ({row['status']}), from an earlier cfs-nb. "
                "This sheet replaces it; run the batch again with --redo."
            )
            return calculation
    sheets = [str(path) for ending in (".ipynb", ".pdf") if (path := folder / (stem + ending)).is_file()]
    cure = "run the batch again"
    if sheets:
        cure = f"open {' or '.join(sheets)}, or {cure} with --pdf"
    raise InputError(
        {
            "--id": f"{quoted(id)} has a result in the batch ({row['status']}) that its keys alone do not "
            f"give, as your notebook does more or a file has changed; {cure}"
        }
    )


def _row(folder: Path, id: str) -> tuple[dict[str, Any], str, Row]:
    if not os.path.isfile(folder / JOURNAL_NAME):  # noqa: PTH113
        raise InputError({str(folder): "is not the folder of a batch; give the one that followed --out"})
    with Journal(folder, is_read_only=True) as journal:
        if not (found := journal.planned(id)):
            raise InputError({"--id": f"{quoted(id)} is not in {folder}; give an id from its summary"})
        if found[1:]:
            raise InputError(
                {"--id": f"{quoted(id)} is the id of {len(found)} cases; give each its own in the table"}
            )
        stem, inputs = found[0]
        if not (entry := journal.entry(stem)) or entry.inputs != inputs:
            raise InputError({"--id": f"{quoted(id)} is pending; run the batch again to finish it"})
        return journal.facts, stem, journal.row(stem)


def _is_same(row: Row, result: Mapping[str, Any]) -> bool:
    now, checks = row_of(result, {}), checks_of(result)
    return (
        row["status"] == now["status"]
        and _agree({"": row["utilisation"]}, {"": now["utilisation"]})
        and _agree(row["values"], now["values"])
        and _agree(row.get("checks", checks), checks)
    )


def _agree(old: Mapping[str, float | None], new: Mapping[str, float | None]) -> bool:
    return old.keys() == new.keys() and all(
        a == b or (a is not None and b is not None and math.isclose(a, b, rel_tol=_NOISE, abs_tol=_NOISE))
        for a, b in ((old[name], new[name]) for name in old)
    )
