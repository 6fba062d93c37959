"""One case, worked into a row of results. This runs in the workers."""

import gc
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from typing import Any, NamedTuple, TypeVar

from cfs_nb._batch.plan import Job
from cfs_nb._batch.template import Template
from cfs_nb._calc.bounds import wording
from cfs_nb._calc.calculation import Calculation, plain
from cfs_nb._designs.registry import model_of
from cfs_nb._errors import InputError
from cfs_nb._files.held import Files, holding
from cfs_nb._inputs.case import Case, given_values, keys_of
from cfs_nb._inputs.named_files import files_in
from cfs_nb._version import __version__

Row = dict[str, Any]  # inputs, status, utilisation, governing, message, notes, values and units
Made = TypeVar("Made")
WORKED = ("pass", "fail", "outside_scope")
KERNEL_START = 120  # s that a kernel may take to start, which are not part of a row's time-out


class Settings(NamedTuple):
    design: str
    template: Template | None = None  # None for results alone
    pdf: bool = False
    fresh_kernel: bool = False
    timeout: float = 600
    version: str = __version__
    like: Case | None = None  # of a user's subclass, which only this process has
    files: Files = {}  # noqa: RUF012 - those that the cases name, as they were read at the start
    batch: str = ""  # tells it from the others on a cluster
    drawings: Mapping[str, Sequence[str]] = {}

    def for_jobs(self, jobs: Sequence[Job]) -> "Settings":
        """With only the files that these name, as it is sent to a worker with them."""
        if not self.files:
            return self
        names = {name for job in jobs for name in files_in(model_of(self.design), job.keys)}
        names |= {drawing for name in names for drawing in self.drawings.get(name, ())}
        return self._replace(files={name: self.files[name] for name in names}, drawings={})


class Outcome(NamedTuple):
    row: Row
    files: dict[str, bytes]  # by ending
    read: dict[str, str] | None = None  # the digest of each further file that cfs-nb read for a notebook


def work(settings: Settings, jobs: Sequence[Job]) -> list[Outcome]:
    was_collecting = gc.isenabled()
    if not settings.template:
        gc.disable()  # a sheet makes thousands of small objects, and collecting takes a tenth longer
    try:
        # Each stage is run for all of the jobs in turn, which is the quicker.
        with holding(settings.files):
            cases = [_guarded(_case, settings, job) for job in jobs]
            return [
                case if isinstance(case, Outcome) else _guarded(_outcome, settings, job, case)
                for job, case in zip(jobs, cases, strict=True)
            ]
    finally:
        if was_collecting:
            gc.enable()


def _guarded(stage: Callable[..., Made], settings: Settings, job: Job, *more: Any) -> Made | Outcome:
    try:
        return stage(settings, job, *more)
    except InputError as error:
        return refused(settings, job, error)
    except Exception as error:
        return failed(settings, job, "error", f"{type(error).__name__}: {error}")


def _case(settings: Settings, job: Job) -> Case | Outcome | None:
    """None for a notebook with code of its own, which may supply what the keys lack."""
    if settings.version != __version__:
        return failed(
            settings, job, "error", f"The worker has cfs-nb {__version__}; install {settings.version}"
        )
    if job.fault:
        return failed(settings, job, "refused", f"Row {job.row}: {job.fault}")
    if settings.like:
        return settings.like._with_only(job.keys)
    template = settings.template
    return model_of(settings.design)(**job.keys) if not template or template.is_plain else None


def _outcome(settings: Settings, job: Job, case: Case | None) -> Outcome:
    if case and not settings.template:
        return Outcome(_row_from(case.calculate(), given_values(case)), {})
    from cfs_nb._batch.notebook import run_notebook

    return run_notebook(settings, job)


def row_of(result: Mapping[str, Any], inputs: Mapping[str, Any]) -> Row:
    """From the result that a notebook or a report carries."""
    return {
        "inputs": inputs,
        **{name: result[name] for name in ("status", "utilisation", "governing")},
        "message": _message([limit["name"] for limit in result["limits"] if not limit["met"]]),
        "notes": " ".join(result["notes"]),
        "values": {name: value["value"] for name, value in result["values"].items()},
        "units": {name: value["unit"] for name, value in result["values"].items()},
    }


def _row_from(calculation: Calculation, inputs: Mapping[str, Any]) -> Row:
    """The same row, without making the parts of the result that it leaves out."""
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


def refused(settings: Settings, job: Job, error: InputError) -> Outcome:
    return failed(
        settings, job, "refused", f"Row {job.row}: " * bool(job.row) + "; ".join(str(error).splitlines())
    )


def failed(settings: Settings, job: Job, status: str, message: str) -> Outcome:
    keys, inputs = keys_of(model_of(settings.design)), {}
    for name, given in job.keys.items():
        inputs[name] = str(given)
        with suppress(KeyError, ValueError):
            inputs[name] = keys[name].validate(given)
    return Outcome(
        {"inputs": inputs, "status": status, "message": message[:2000], "values": {}, "units": {}}, {}
    )
