"""Works cases into rows of results. This runs in the workers."""

import gc
from collections.abc import Sequence

from cfs_nb._batch.outcome import Outcome, Settings, failed, refused, row_of_calculation
from cfs_nb._batch.plan import Job
from cfs_nb._designs.registry import model_of
from cfs_nb._errors import InputError
from cfs_nb._files.held import holding
from cfs_nb._inputs.case import Case, given_values
from cfs_nb._version import __version__


def work(settings: Settings, jobs: Sequence[Job]) -> list[Outcome]:
    """Gives an outcome for every job, whatever goes wrong with one of them."""
    was_collecting = gc.isenabled()
    if not settings.template:
        gc.disable()  # it would otherwise go through each sheet several times while that is being worked
    try:
        with holding(settings.files):
            # Making every case before working any takes 7 % less time than going case by case.
            cases = [_case(settings, job) for job in jobs]
            outcomes = []
            for job, case in zip(jobs, cases, strict=True):
                outcomes.append(case if isinstance(case, Outcome) else _outcome(settings, job, case))
                # A sheet's tables refer back to it, so only the collector can free it. That is quickest now,
                # while it is still in the processor's cache, and the next case then reuses its memory.
                gc.collect(0)
            return outcomes
    finally:
        if was_collecting:
            gc.enable()


def _case(settings: Settings, job: Job) -> Case | Outcome | None:
    """Checks a job's keys, and gives its case, or the outcome of a job that cannot be worked."""
    if settings.version != __version__:
        words = f"The worker has cfs-nb {__version__}; install {settings.version}"
        return failed(settings, job, "error", words)
    if job.fault:
        return refused(settings, job, job.fault)
    if settings.template and not settings.template.is_plain:
        return None  # the notebook's own code may supply what the keys lack
    try:
        if settings.like:
            return settings.like._with_only(job.keys)
        return model_of(settings.design)(**job.keys)
    except Exception as error:
        return _stopped_by(error, settings, job)


def _outcome(settings: Settings, job: Job, case: Case | None) -> Outcome:
    try:
        if case and not settings.template:
            return Outcome(row_of_calculation(case.calculate(), given_values(case)), {})
        from cfs_nb._batch.notebook import run_notebook

        return run_notebook(settings, job)
    except Exception as error:
        return _stopped_by(error, settings, job)


def _stopped_by(error: Exception, settings: Settings, job: Job) -> Outcome:
    if isinstance(error, InputError):
        return refused(settings, job, "; ".join(str(error).splitlines()))
    return failed(settings, job, "error", f"{type(error).__name__}: {error}")
