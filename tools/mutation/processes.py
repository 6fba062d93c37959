"""Copies of the project, and a fresh process in one of them for each job."""

import contextlib
import gc
import importlib
import multiprocessing
import os
import shutil
import signal
import sys
import warnings
from collections.abc import Callable, Iterable, Iterator
from multiprocessing.connection import Connection, wait
from pathlib import Path
from typing import Any, TypeVar

COPIED = ("cfs_nb", "tests", "tools", "templates", "notebooks", "pyproject.toml")
_PACKAGES = ("cfs_nb", "tests", "tools")
_CAN_FORK = sys.platform == "linux"  # macOS has fork, but its numerical library does not survive one

Job = TypeVar("Job")
Reply = Callable[[Any], None]


def copy_project(root: Path, copy: Path) -> Path:
    copy.mkdir()
    for name in COPIED:
        if (root / name).is_dir():
            shutil.copytree(root / name, copy / name, ignore=shutil.ignore_patterns("__pycache__"))
        elif (root / name).exists():
            shutil.copy(root / name, copy / name)
    return copy


def preload(modules: Iterable[str]) -> None:
    """Import libraries once, for every forked process to inherit. The project itself must stay unimported."""
    if not _CAN_FORK:
        return
    with warnings.catch_warnings(action="ignore"):
        for name in modules:
            if name not in sys.modules and name.partition(".")[0] not in _PACKAGES:
                with contextlib.suppress(
                    ImportError
                ):  # a module may be listed under a name that is not its own
                    importlib.import_module(name)
    gc.freeze()


def run_each(
    work: Callable[[Job, Reply], None],
    jobs: Iterable[Job],
    copies: list[Path],
    prepare: Callable[[Job, Path], contextlib.AbstractContextManager[object]] | None = None,
) -> Iterator[tuple[Job, Any]]:
    """Each job with its first reply, or None if its process died. A copy holds one job at a time."""
    context: Any = multiprocessing.get_context("fork" if _CAN_FORK else "spawn")
    waiting, free = iter(jobs), list(copies)
    running: dict[Any, tuple[Job, Path, contextlib.ExitStack]] = {}
    try:
        while True:
            while free and (job := next(waiting, None)) is not None:
                copy, undo = free.pop(), contextlib.ExitStack()
                if prepare:
                    undo.enter_context(prepare(job, copy))
                receiver, sender = context.Pipe(duplex=False)
                process = context.Process(target=_in_copy, args=(work, job, copy, sender))
                process.start()
                sender.close()
                for step in (receiver.close, process.join, process.kill):
                    undo.callback(step)
                running[receiver] = job, copy, undo
            if not running:
                return
            for receiver in wait(list(running)):
                job, copy, undo = running.pop(receiver)
                with undo:
                    reply = _received(receiver)
                free.append(copy)
                yield job, reply
    finally:
        for _, _, undo in running.values():
            undo.close()


def _received(receiver: Any) -> Any:
    try:
        return receiver.recv()
    except EOFError:
        return None


def _in_copy(work: Callable[[Job, Reply], None], job: Job, copy: Path, sender: Connection) -> None:
    for stop in (signal.SIGINT, signal.SIGTERM):
        signal.signal(stop, signal.SIG_DFL)  # pytest would catch an interrupt, and the job would answer
    os.chdir(copy)
    os.environ |= {"PYTHONPATH": str(copy), "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"}
    sys.path.insert(0, str(copy))
    sys.dont_write_bytecode, sys.pycache_prefix = False, None
    for name in [name for name in sys.modules if name.partition(".")[0] in _PACKAGES]:
        del sys.modules[name]
    with Path(os.devnull).open("w", encoding="utf-8") as nowhere, contextlib.redirect_stdout(nowhere):
        work(job, sender.send)


def run_pytest(files: Iterable[str], plugin: object) -> int:
    import pytest

    options = [
        "--assert=plain",
        "--tb=no",
        "--capture=no",
        "-q",
        "-p",
        "no:cacheprovider",
        "-p",
        "no:warnings",
    ]
    with warnings.catch_warnings(action="ignore"):
        return pytest.main([*options, f"--basetemp={Path.cwd() / 'scratch'}", *files], plugins=[plugin])
