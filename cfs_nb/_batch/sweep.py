"""`cfs.sweep` and `cfs.case_of`."""

import warnings
from collections.abc import Iterable, Mapping, Sequence
from itertools import islice, takewhile
from typing import TYPE_CHECKING, Any

from cfs_nb._batch.columns import Columns
from cfs_nb._batch.outcome import Row, Settings, failed
from cfs_nb._batch.plan import MOST_CASES, Plan
from cfs_nb._batch.run import progress, runner
from cfs_nb._batch.snapshot import Snapshot
from cfs_nb._calc.ledger import trials
from cfs_nb._designs.registry import build
from cfs_nb._errors import InputError, quoted
from cfs_nb._inputs.case import Case, given_values
from cfs_nb._inputs.subclass import SUBCLASS, subclass_name

if TYPE_CHECKING:
    import pandas


def sweep(
    case: Case, /, *, jobs: int | None = None, scheduler: str | None = None, **grid: Any
) -> "pandas.DataFrame":
    """A row for each combination of the values, as in `sweep(purlin, span=[5, 6], t_nom=[1.5, 2])`.

    A combination that is refused has that status and a message. `attrs["units"]` lists the units.
    `jobs` is the number of processes, all cores by default; `scheduler` is the address of a Dask cluster.
    A case of your own subclass is worked in this process alone.
    """
    import pandas

    if not isinstance(case, Case):
        raise InputError({"case": f"{quoted(case)} is not a case; give one such as cfs.Purlin(...)"})
    plan = Plan(case._design, given_values(case), {name: _values(name, x) for name, x in grid.items()})
    plan.limit(MOST_CASES)
    rows: list[Any] = [None] * len(plan)
    units: dict[str, str] = {}
    subclass = subclass_name(type(case))
    snapshot = Snapshot(plan.files, plan.catalogues)
    settings = Settings(
        case._design,
        like=case.replace() if subclass else None,
        files=snapshot.files,
        drawings=snapshot.drawings,
    )
    with trials(), runner(settings, len(plan), jobs, scheduler, _warn) as run, progress(len(plan)) as advance:
        for job, (row, *_) in run(plan):
            units |= row.pop("units")
            rows[int(job.id) - 1] = row
            advance()
    _drop_edited(rows, plan, settings, snapshot.changed())
    columns = Columns(plan, {name: units[name] for row in rows for name in row["values"]})
    frame = pandas.DataFrame(list(map(columns.cells, plan, rows)), columns=columns.names)
    frame["utilisation"] = frame["utilisation"].astype(float)
    frame.attrs["units"] = columns.units
    if subclass:  # the column stays with a row wherever it goes, though the case may not
        frame.insert(2, SUBCLASS, subclass)
        frame.attrs[SUBCLASS] = case
    return frame


def _drop_edited(rows: list[Row], plan: Plan, settings: Settings, edited: list[str]) -> None:
    if not edited:
        return
    words = f"{edited[0]} was changed while the sweep ran, so the rows that use it are pending. Run it again."
    _warn(words)
    for number, job in enumerate(plan):
        if settings.for_jobs([job]).files.keys() & edited:
            rows[number] = failed(settings, job, "pending", words).row


def _warn(words: str) -> None:
    warnings.warn(words, RuntimeWarning, stacklevel=2)


def _values(name: str, given: Any) -> Sequence[Any]:
    if isinstance(given, str | dict) or not isinstance(given, Iterable):
        return [given]
    if not (values := given if isinstance(given, range) else list(islice(given, MOST_CASES + 1))):
        raise InputError({name: "has no values; give a list such as [5, 6, 7]"})
    return values


def case_of(row: "pandas.Series | Mapping[str, Any]") -> Case:
    """The case in one row of a sweep, as in `case_of(results.iloc[3]).calculate()`."""
    import pandas

    if not isinstance(row, pandas.Series | Mapping) or "status" not in row:
        raise InputError({"row": "is not one whole row of a sweep; give one such as results.iloc[3]"})
    inputs = takewhile(lambda item: item[0] != "status", row.items())
    keys = {name: value for name, value in inputs if name != "id" and not pandas.isna(value)}
    if pandas.isna(subclass := row.get(SUBCLASS)):
        return build(keys)
    if (like := getattr(row, "attrs", {}).get(SUBCLASS)) is None:
        cure = "give a row of what cfs.sweep returned, or use replace on your own case"
        raise InputError({"row": f"is from your class {subclass}, and no longer carries it; {cure}"})
    return build(keys | {SUBCLASS: subclass}, like)
