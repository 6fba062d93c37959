"""The settings that a worker is given, and the row of results that it gives back for each case."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from cfs_nb._batch.plan import Job
from cfs_nb._batch.template import Template
from cfs_nb._calc.bounds import wording
from cfs_nb._calc.calculation import Calculation, plain
from cfs_nb._designs.registry import model_of
from cfs_nb._files.held import Files
from cfs_nb._inputs.case import Case, keys_of
from cfs_nb._inputs.named_files import files_in
from cfs_nb._version import __version__

Row = dict[str, Any]  # inputs, status, utilisation, governing, message, notes, values and units
WORKED = ("pass", "fail", "outside_scope")
KERNEL_START = 120  # s that a kernel may take to start, which are not part of a row's time-out


class Settings(NamedTuple):
    design: str
    template: Template | None = None  # None for results alone
    pdf: bool = False
    fresh_kernel: bool = False
    timeout: float = 600
    version: str = __version__
    like: Case | None = None  # a case of a user's subclass, which only this process knows
    files: Files = {}  # noqa: RUF012 - those that the cases name, as they were read at the start
    batch: str = ""  # a name that tells this batch from the others on a cluster
    drawings: Mapping[str, Sequence[str]] = {}

    def for_jobs(self, jobs: Sequence[Job]) -> "Settings":
        """Leaves out the files that these jobs do not name, so that less is sent to their worker."""
        if not self.files:
            return self
        names = {name for job in jobs for name in files_in(model_of(self.design), job.keys)}
        names |= {drawing for name in names for drawing in self.drawings.get(name, ())}
        return self._replace(files={name: self.files[name] for name in names}, drawings={})


class Outcome(NamedTuple):
    row: Row
    files: dict[str, bytes]  # by ending
    read: dict[str, str] | None = None  # the digest of each further file that cfs-nb read for a notebook


Chunks = Iterator[Sequence[Job]]  # each chunk goes to one worker
Finished = Iterator[tuple[Job, Outcome]]


def row_of(result: Mapping[str, Any], inputs: Mapping[str, Any]) -> Row:
    """Makes a row from the result that a notebook or a report carries."""
    return {
        "inputs": inputs,
        **{name: result[name] for name in ("status", "utilisation", "governing")},
        "message": _message([limit["name"] for limit in result["limits"] if not limit["met"]]),
        "notes": " ".join(result["notes"]),
        "values": {name: value["value"] for name, value in result["values"].items()},
        "units": {name: value["unit"] for name, value in result["values"].items()},
    }


def row_of_calculation(calculation: Calculation, inputs: Mapping[str, Any]) -> Row:
    """Makes the same row as `row_of`, without first making the whole result."""
    verdict, values = calculation._verdict, calculation._working.values.items()
    return {
        "inputs": inputs,
        "status": verdict.status,
        "utilisation": verdict.utilisation,
        "governing": verdict.governing_id,
        "message": plain(_message([wording(limit) for limit in verdict.limits if not limit.met])),
        "notes": plain(" ".join(calculation._notes)),
        "values": {name: value / value.unit.scale for name, value in values},
        "units": {name: value.unit.name for name, value in values},
    }


def _message(broken: Sequence[str]) -> str:
    return f"Limits not met: {'; '.join(broken)}" if broken else ""


def checks_of(result: Mapping[str, Any]) -> dict[str, float | None]:
    return {check["id"]: check["utilisation"] for check in result["checks"]}


def refused(settings: Settings, job: Job, reason: str) -> Outcome:
    return failed(settings, job, "refused", f"Row {job.row}: {reason}" if job.row else reason)


def failed(settings: Settings, job: Job, status: str, message: str) -> Outcome:
    keys, inputs = keys_of(model_of(settings.design)), {}
    for name, given in job.keys.items():
        inputs[name] = str(given)
        with suppress(KeyError, ValueError):
            inputs[name] = keys[name].validate(given)
    return Outcome(
        {"inputs": inputs, "status": status, "message": message[:2000], "values": {}, "units": {}}, {}
    )
