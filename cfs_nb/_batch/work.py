"""One case, worked into a row of results. This runs in the workers."""

import gc
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

from cfs_nb._batch.plan import Job
from cfs_nb._batch.template import Template
from cfs_nb._designs.case import given_values, keys_of
from cfs_nb._designs.registry import model_of
from cfs_nb._errors import InputError
from cfs_nb._version import __version__

Row = dict[str, Any]  # inputs, status, utilisation, governing, message, notes, values and units
WORKED = ("pass", "fail", "outside_scope")


class Settings(NamedTuple):
    design: str
    template: Template | None = None  # None for results alone
    pdf: bool = False
    fresh_kernel: bool = False
    timeout: float = 600
    version: str = __version__


class Outcome(NamedTuple):
    row: Row
    files: dict[str, bytes]  # by ending


def work(settings: Settings, jobs: Sequence[Job]) -> list[Outcome]:
    if settings.template or not gc.isenabled():
        return [_outcome(settings, job) for job in jobs]
    gc.disable()  # a sheet makes thousands of small objects, and collecting as it goes takes a tenth longer
    try:
        return [_outcome(settings, job) for job in jobs]
    finally:
        gc.enable()


def _outcome(settings: Settings, job: Job) -> Outcome:
    try:
        if settings.version != __version__:
            return failed(
                settings, job, "error", f"The worker has cfs-nb {__version__}; install {settings.version}"
            )
        if job.fault:
            return failed(settings, job, "refused", f"Row {job.row}: {job.fault}")
        template = settings.template
        case = model_of(settings.design)(**job.keys) if not template or template.is_plain else None
        if case and not template:
            return Outcome(row_of(case.calculate().to_dict(), given_values(case)), {})
        from cfs_nb._batch.notebook import run_notebook

        return run_notebook(settings, job)
    except InputError as error:
        return refused(settings, job, error)
    except Exception as error:
        return failed(settings, job, "error", f"{type(error).__name__}: {error}")


def row_of(result: Mapping[str, Any], inputs: Mapping[str, Any]) -> Row:
    broken = [limit["name"] for limit in result["limits"] if not limit["met"]]
    return {
        "inputs": inputs,
        **{name: result[name] for name in ("status", "utilisation", "governing")},
        "message": f"Limits not met: {'; '.join(broken)}" if broken else "",
        "notes": " ".join(result["notes"]),
        "values": {name: value["value"] for name, value in result["values"].items()},
        "units": {name: value["unit"] for name, value in result["values"].items()},
    }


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
