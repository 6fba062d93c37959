"""Shares cases among workers, and shows how far they are."""

import secrets
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, closing, contextmanager
from itertools import islice
from typing import Any

from cfs_nb._batch import cluster
from cfs_nb._batch.outcome import Finished, Settings
from cfs_nb._batch.plan import Job
from cfs_nb._batch.pool import in_this_process, in_workers
from cfs_nb._batch.processes import usable_cores
from cfs_nb._errors import InputError, quoted

_WORTH_A_WORKER = 100  # cases with no notebook; fewer take less time than a process takes to start
_MOST_WORKERS, _CHUNK = 256, 25

Runner = Callable[[Iterable[Job]], Finished]


@contextmanager
def runner(
    settings: Settings, size: int, jobs: int | None, scheduler: str | None, say: Callable[[str], None]
) -> Iterator[Runner]:
    """Every worker and kernel has ended when this is left."""
    if jobs is not None and (jobs not in range(1, _MOST_WORKERS + 1) or scheduler):
        raise InputError(
            {"jobs": f"{quoted(jobs)} is not accepted; give 1 to {_MOST_WORKERS}, and none with a scheduler"}
        )
    if scheduler and settings.like:
        name = type(settings.like).__name__
        raise InputError({"scheduler": f"has workers that do not know your class {name}; leave it out"})
    settings = settings._replace(batch=f"cfs-nb-{secrets.token_hex(8)}")
    count = min(jobs or usable_cores(), size if settings.template else size // _WORTH_A_WORKER)
    with ExitStack() as stack:
        client = scheduler and stack.enter_context(cluster.connect(scheduler))

        def run(cases: Iterable[Job]) -> Finished:
            left = iter(cases)
            chunks = iter(lambda: list(islice(left, 1 if settings.template else _CHUNK)), [])
            finished: Any
            if client:
                finished = cluster.on_cluster(settings, chunks, client, say)
            elif settings.template or (count > 1 and not settings.like):
                finished = in_workers(settings, chunks, count)
            else:
                finished = in_this_process(settings, chunks)
            return stack.enter_context(closing(finished))  # type: ignore[no-any-return]

        yield run


@contextmanager
def progress(total: int) -> Iterator[Callable[[], None]]:
    """Gives what to call for each case. There is no bar where nobody is watching."""
    from rich import progress as bars
    from rich.console import Console

    console = Console(stderr=True)
    kernel = console.is_jupyter and getattr(sys.modules["IPython"].get_ipython(), "kernel", None)
    is_watched = kernel.get_parent().get("content", {}).get("allow_stdin") if kernel else console.is_terminal
    columns = bars.BarColumn(), bars.MofNCompleteColumn(), "cases; time left", bars.TimeRemainingColumn()
    with bars.Progress(*columns, console=console, disable=not is_watched, refresh_per_second=4) as bar:
        task = bar.add_task("", total=total)
        yield lambda: bar.advance(task)
