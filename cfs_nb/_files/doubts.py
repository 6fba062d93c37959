"""What a reader was unsure of, on its way to the sheet of the case that named the file."""

import warnings
from collections.abc import Iterable
from contextvars import ContextVar

_GATHERED: ContextVar[list[str] | None] = ContextVar("doubts", default=None)


class GatheredDoubts:
    """Within `with`, doubts go into the list that it gives."""

    def __enter__(self) -> list[str]:
        doubts: list[str] = []
        self._token = _GATHERED.set(doubts)
        return doubts

    def __exit__(self, *_: object) -> None:
        _GATHERED.reset(self._token)


def raise_doubts(doubts: Iterable[str]) -> None:
    """Where nobody gathers them, as in `cfs.catalogue`, they are Python's warnings."""
    if (gathered := _GATHERED.get()) is not None:
        gathered += doubts
        return
    for doubt in doubts:
        warnings.warn(doubt, stacklevel=4)
