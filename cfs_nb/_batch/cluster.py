"""Workers on a Dask cluster. Cases, their files and results go over its connections, so no disk is shared."""

import sys
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from importlib.util import find_spec
from itertools import count, islice
from typing import Any

from cfs_nb._batch.outcome import KERNEL_START, Chunks, Finished, Outcome, Settings, failed
from cfs_nb._batch.plan import Job
from cfs_nb._batch.work import work
from cfs_nb._errors import InputError, quoted
from cfs_nb._files.paths import read_path

# In seconds.
_PATIENCE = 30  # for an answer from the scheduler
_WAIT_FOR_WORKERS = 60
_GRACE = KERNEL_START + 60  # a worker ends a late row itself, so only one that is stuck takes this too
_POLL, _CENSUS = 0.01, 1


@contextmanager
def connect(address: str) -> Iterator[Any]:
    if not find_spec("distributed"):
        raise InputError({"scheduler": 'needs one more package; run: pip install "dask[distributed]"'})
    from distributed import Client

    try:
        client: Any = Client(address, timeout=10, set_as_default=False)  # type: ignore[no-untyped-call]
    except (OSError, ValueError, TypeError):
        raise InputError(
            {"scheduler": f"{quoted(address)} does not answer; give the address of one that is running"}
        ) from None
    try:
        yield client
    finally:
        with suppress(Exception):  # the scheduler may have gone
            client.close(timeout=5)


def on_cluster(settings: Settings, chunks: Chunks, client: Any, say: Callable[[str], None]) -> Finished:
    census, numbers = _Census(client, min(settings.timeout, _WAIT_FOR_WORKERS), say), count()
    sent: dict[int, tuple[Any, Sequence[Job]]] = {}
    started: dict[int, float] = {}  # a chunk may first wait its turn behind the work of others
    try:
        with _answering():
            client.subscribe_topic(settings.batch, lambda event: started.update({event[1]: time.monotonic()}))
        while True:
            for chunk in islice(chunks, max(4 * census.threads + 1 - len(sent), 0)):
                task = _Task(settings.for_jobs(chunk), chunk, next(numbers))
                with _answering():
                    sent[task.number] = client.submit(_work, task, pure=False), chunk
            if not sent:
                return
            census.update()
            waiting = len(sent)
            for number, (future, chunk) in list(sent.items()):
                if outcomes := _outcomes(settings, future, chunk, started.get(number)):
                    del sent[number]
                    started.pop(number, None)
                    for job, outcome in zip(chunk, outcomes, strict=True):
                        _name_files_as_here(settings, job, outcome)
                        yield job, outcome
            if len(sent) == waiting:
                time.sleep(_POLL)
    finally:
        if settings.template and client.status == "running":
            with suppress(Exception):
                client.run(_end_batch, settings.batch, on_error="ignore", callback_timeout=5)


def _outcomes(settings: Settings, future: Any, chunk: Sequence[Job], start: float | None) -> list[Outcome]:
    """Empty while they may still come."""
    try:
        if future.status not in ("pending", "lost"):
            return list(future.result(_PATIENCE))
    except Exception as error:
        # A result whose worker has just died is worked again.
        if future.status in ("error", "cancelled") or not isinstance(error, TimeoutError):
            return [failed(settings, job, "error", f"The cluster lost it: {error!r}") for job in chunk]
    if start is None or time.monotonic() < start + settings.timeout * len(chunk) + _GRACE:
        return []
    future.release()
    words = f"Timed out after {settings.timeout:g} s, and its worker does not answer; restart that worker"
    return [failed(settings, job, "error", words) for job in chunk]


def _name_files_as_here(settings: Settings, job: Job, outcome: Outcome) -> None:
    """A worker resolves each name on its own disk, which may be of another system."""
    inputs = outcome.row["inputs"]
    for name, given in job.keys.items() if settings.files else ():
        if isinstance(given, str) and given in settings.files and isinstance(inputs.get(name), str):
            inputs[name] = read_path(given)


class _Census:
    """Counts the threads of the cluster, and does not wait for ever while there are none."""

    def __init__(self, client: Any, seconds: float, say: Callable[[str], None]) -> None:
        self._client, self._seconds, self._say = client, seconds, say
        self._due = 0.0
        self._empty_since: float | None = None
        self.threads = 0

    def update(self) -> None:
        if (now := time.monotonic()) < self._due:
            return
        with _answering():
            self.threads = sum(self._client.nthreads(callback_timeout=_PATIENCE).values())
        self._due = now + _CENSUS
        if self.threads:
            self._empty_since = None
        elif self._empty_since is None:
            self._empty_since = now
            self._say(f"The cluster has no workers. Waiting {self._seconds:g} s for one to join.")
        elif now - self._empty_since >= self._seconds:
            raise InputError(
                {"scheduler": "has no workers; start some with `dask worker`, and run this again"}
            )


@contextmanager
def _answering() -> Iterator[None]:
    try:
        yield
    except Exception as error:  # a client that has lost its scheduler fails in many ways
        cure = "see that it is running, and run this again"
        raise InputError({"scheduler": f"has stopped answering ({type(error).__name__}); {cure}"}) from None


class _Task:
    """Not a tuple, as Dask would search that for tasks of its own."""

    def __init__(self, settings: Settings, jobs: Sequence[Job], number: int) -> None:
        self.settings, self.jobs, self.number = settings, jobs, number


def _work(task: _Task) -> list[Outcome]:
    from distributed import get_worker

    get_worker().log_event(task.settings.batch, task.number)
    return work(task.settings, task.jobs)


def _end_batch(batch: str) -> None:
    if kernel := sys.modules.get("cfs_nb._batch.kernel"):
        kernel.kill_kernels(batch)
