"""Files that were read once, and that every reader then gets from memory, however they change on disk."""

import os
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path

Content = bytes | str  # of a file, or why it could not be read
Files = Mapping[str, Content]

_IN_THIS_THREAD: ContextVar[Files | None] = ContextVar("held", default=None)
# These two are for a batch's kernel, where a notebook may start threads of its own.
in_every_thread: dict[str, Content] = {}
listeners: list[Callable[[Path, bytes], None]] = []  # each hears of what is read from the disk


@contextmanager
def holding(files: Files) -> Iterator[None]:
    token = _IN_THIS_THREAD.set(by_real_name(files))
    try:
        yield
    finally:
        _IN_THIS_THREAD.reset(token)


def by_real_name(files: Files) -> Files:
    return {_real_name(name): content for name, content in files.items()}


def held_content(path: Path) -> Content | None:
    files = _IN_THIS_THREAD.get() or in_every_thread
    return files.get(_real_name(path)) if files else None


def _real_name(path: str | Path) -> str:
    with suppress(OSError, ValueError):
        return os.path.realpath(path)
    return str(path)
