"""Workers on a Dask cluster. Cases and results go over its connections, so no disk is shared."""

import sys
from collections.abc import Sequence
from contextlib import suppress
from importlib.util import find_spec
from itertools import islice
from typing import Any

from cfs_nb._batch.plan import Job
from cfs_nb._batch.pool import Chunks, Finished
from cfs_nb._batch.work import Outcome, Settings, failed, refused, work
from cfs_nb._designs.named_files import files_in
from cfs_nb._designs.registry import model_of
from cfs_nb._errors import InputError, quoted


def connect(address: str) -> Any:
    if not find_spec("distributed"):
        raise InputError({"scheduler": 'needs one more package; run: pip install "dask[distributed]"'})
    from distributed import Client

    try:
        return Client(address, timeout=10, set_as_default=False)  # type: ignore[no-untyped-call]
    except (OSError, ValueError, TypeError):
        raise InputError(
            {"scheduler": f"{quoted(address)} does not answer; give the address of one that is running"}
        ) from None


def on_cluster(settings: Settings, chunks: Chunks, client: Any) -> Finished:
    from distributed import as_completed

    running: Any = as_completed(loop=client.loop)  # type: ignore[no-untyped-call]
    sent: dict[str, tuple[Sequence[Job], list[Job | Outcome]]] = {}
    try:
        while True:
            for chunk in islice(chunks, max(4 * sum(client.nthreads().values()) + 1 - len(sent), 0)):
                packed = [_portable(settings, job) for job in chunk]
                future = client.submit(
                    _work, _Sealed(settings, [x for x in packed if isinstance(x, Job)]), pure=False
                )
                sent[future.key] = chunk, packed
                running.add(future)
            if not sent:
                return
            future = next(running)
            chunk, packed = sent.pop(future.key)
            try:
                outcomes = iter(future.result())
            except Exception as error:
                outcomes = (
                    failed(settings, job, "error", f"The cluster lost it: {error!r}")
                    for job in packed
                    if isinstance(job, Job)
                )
            for job, own in zip(chunk, packed, strict=True):
                outcome = next(outcomes) if isinstance(own, Job) else own
                if own is not job:  # the summary names the files, as it does without a cluster
                    outcome.row["inputs"] = failed(settings, job, "", "").row["inputs"]
                yield job, outcome
    finally:
        with suppress(Exception):
            running.clear()
            client.run(_close_kernels)


class _Sealed:
    """Dask would search lists and tuples for tasks."""

    def __init__(self, settings: Settings, jobs: list[Job]) -> None:
        self.settings, self.jobs = settings, jobs


def _work(sealed: _Sealed) -> list[Outcome]:
    return work(sealed.settings, sealed.jobs)


def _close_kernels() -> None:
    if kernel := sys.modules.get("cfs_nb._batch.kernel"):
        kernel.kill_kernels()


def _portable(settings: Settings, job: Job) -> Job | Outcome:
    model, own = model_of(settings.design), settings.template.own if settings.template else ()
    if not files_in(model, job.keys):
        return job
    try:
        keys = model(**{k: v for k, v in job.keys.items() if k not in own})._portable()
    except InputError as error:
        return refused(settings, job, error)
    return job._replace(keys=keys | {k: v for k, v in job.keys.items() if k in own})
