"""Lists the calculations that a notebook makes and shows, while a batch runs it."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any


class Ledger:
    """Each list is a dict, which keeps its order and has no repeats."""

    def __init__(self) -> None:
        self.worked: dict[Any, None] = {}
        self.shown: dict[Any, None] = {}


_OPEN: list[Ledger] = []
_THREAD = threading.local()


def open_ledger() -> Ledger:
    """In place of any other. Until this is called, nothing is listed."""
    _OPEN[:] = [Ledger()]
    return _OPEN[0]


def note_worked(calculation: object) -> None:
    if _OPEN and not getattr(_THREAD, "is_trying", False):
        _OPEN[0].worked[calculation] = None


def note_shown(calculation: object) -> None:
    if _OPEN:
        _OPEN[0].shown[calculation] = None


@contextmanager
def trials() -> Iterator[None]:
    """For a search or a sweep, in which some calculations are meant to fail."""
    before, _THREAD.is_trying = getattr(_THREAD, "is_trying", False), True
    try:
        yield
    finally:
        _THREAD.is_trying = before
