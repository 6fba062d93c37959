"""Results as one flat table."""

from collections.abc import Mapping, Sequence
from typing import Any

from cfs_nb._actions.load_text import is_loads, loads_text
from cfs_nb._batch.outcome import Row
from cfs_nb._batch.plan import Job, Plan
from cfs_nb._designs.registry import model_of
from cfs_nb._inputs.case import keys_of

VERDICT = ("status", "utilisation", "governing", "message")
_LISTS = list, tuple


class Columns:
    def __init__(self, plan: Plan, units: Mapping[str, str]) -> None:
        """`units` has every value that any row gave. One with the name of an input ends in _result."""
        self._design, self._inputs, self._remarks = plan.design, plan.inputs, plan.remarks
        self._values = list(units)
        self.length = len(plan)
        keys = keys_of(model_of(plan.design))
        values = {f"{name}_result" if name in self._inputs else name: unit for name, unit in units.items()}
        self.names = ["id", "design", *self._inputs, *VERDICT, *values, "notes", *self._remarks]
        self.units = {name: keys[name].unit.name for name in self._inputs if name in keys} | values

    def cells(self, job: Job, row: Row) -> list[Any]:
        inputs = map(row["inputs"].get, self._inputs)
        return [
            job.id,
            self._design,
            *[
                _as_typed(name, x) if isinstance(x, _LISTS) else x
                for name, x in zip(self._inputs, inputs, strict=True)
            ],
            *map(row.get, VERDICT),
            *map(row["values"].get, self._values),
            row.get("notes"),
            *map(job.remarks.get, self._remarks),
        ]


def _as_typed(name: str, value: Sequence[Any]) -> str:
    """A list as a table's cell would give it."""
    if is_loads(value):
        return loads_text(value)
    if not value or isinstance(value[0], list | tuple):
        return str([list(each) if isinstance(each, tuple) else each for each in value])
    return (" + " if name == "span" else "; ").join(repr(x).removesuffix(".0") for x in value)
