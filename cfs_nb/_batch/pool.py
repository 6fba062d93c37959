"""Works cases on this computer, in this process or in several workers.

The workers are plain child processes, as those of multiprocessing would run the user's script again.
docs/architecture.md compares them with the pools of libraries.
"""

import os
import pickle
import queue
import signal
import subprocess
import sys
import threading
from collections.abc import Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from contextlib import suppress
from itertools import islice
from pathlib import Path
from typing import Any

from cfs_nb._batch.outcome import Chunks, Finished, Outcome, Settings, failed
from cfs_nb._batch.plan import Job
from cfs_nb._batch.processes import kill_children
from cfs_nb._batch.work import work

# The matrices are small, so more threads would only fight the other workers.
_ONE_THREAD = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1")


def in_this_process(settings: Settings, chunks: Chunks) -> Finished:
    for chunk in chunks:
        yield from zip(chunk, work(settings.for_jobs(chunk), chunk), strict=True)


def in_workers(settings: Settings, chunks: Chunks, count: int) -> Finished:
    """Gives each job with its outcome as it is finished. Closing the iterator ends the workers."""
    workers = [_Worker() for _ in range(count)]
    idle = queue.LifoQueue[_Worker]()  # a worker that has started is used before one that has not
    for worker in workers:
        idle.put(worker)

    def run(chunk: Sequence[Job]) -> list[tuple[Job, Outcome]]:
        worker = idle.get()
        try:
            return list(zip(chunk, worker.work(settings, chunk), strict=True))
        finally:
            idle.put(worker)

    threads, running = ThreadPoolExecutor(count), set[Future[Any]]()
    try:
        while True:
            # Only a few chunks are queued, so that memory does not grow with the batch.
            running |= {threads.submit(run, chunk) for chunk in islice(chunks, 2 * count - len(running))}
            if not running:
                return
            done, running = wait(running, 0.5, FIRST_COMPLETED)  # Windows sees Ctrl+C only between waits
            for future in done:
                yield from future.result()
    finally:
        threads.shutdown(wait=False, cancel_futures=True)
        for worker in workers:
            worker.stop()


class _Worker:
    """A child process that starts when it is first needed, and again if it dies."""

    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None
        self._is_stopped, self._lock = False, threading.Lock()

    def work(self, settings: Settings, jobs: Sequence[Job]) -> list[Outcome]:
        with self._lock:
            if self._is_stopped:
                raise InterruptedError
            process = self._process = self._process or _start_process()
        assert process.stdin and process.stdout
        try:
            process.stdin.write(pickle.dumps((settings.for_jobs(jobs), jobs)))
            process.stdin.flush()
            return pickle.load(process.stdout)  # type: ignore[no-any-return]
        except (OSError, EOFError, ValueError, pickle.UnpicklingError):
            self._end()
        if len(jobs) == 1:
            return [failed(settings, jobs[0], "error", "Its worker died; run the same command again")]
        # The jobs are tried again one by one, so that only the one that kills a worker is lost.
        return [outcome for job in jobs for outcome in self.work(settings, [job])]

    def stop(self) -> None:
        self._is_stopped = True
        self._end()

    def _end(self) -> None:
        with self._lock:
            process, self._process = self._process, None
        if process and process.stdin:
            with suppress(OSError):
                process.stdin.close()  # its signal to leave
            try:
                process.wait(5)
            except subprocess.TimeoutExpired:
                kill_children(process.pid)
                process.kill()
                process.wait()


def _start_process() -> "subprocess.Popen[bytes]":
    environment = _ONE_THREAD | dict(os.environ)
    if "site-packages" not in __file__:  # the worker may not find a cfs-nb that is not installed
        folders = [os.environ.get("PYTHONPATH"), str(Path(__file__).parents[2])]
        environment["PYTHONPATH"] = os.pathsep.join(filter(None, folders))
    return subprocess.Popen(
        [sys.executable, "-P", "-c", f"import {__name__} as pool; pool.serve()"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        env=environment,
        # Ctrl+C is for the parent. The first says so on POSIX, and the second on Windows.
        start_new_session=True,
        creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
    )


def serve() -> None:
    """Runs a worker. It ends, with its kernel, as soon as its parent closes the pipe or dies."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    requests = queue.Queue[Any]()
    from_parent, to_parent = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)  # on Windows, imports hang while stdin is being read
    os.dup2(2, 1)  # what a design prints must not be taken for an answer

    def listen() -> None:
        with suppress(Exception):
            while True:
                requests.put(pickle.load(from_parent))
        if kernel := sys.modules.get("cfs_nb._batch.kernel"):
            with suppress(Exception):
                kernel.kill_kernels()
        kill_children(os.getpid())
        os._exit(0)

    threading.Thread(target=listen, daemon=True).start()
    while True:
        outcomes = work(*requests.get())
        with suppress(OSError):
            to_parent.write(pickle.dumps(outcomes))
            to_parent.flush()
