"""JSON from a file, held to what the code after it can walk, compare and write again."""

import math
from collections.abc import Iterator
from typing import Any

_DEEPEST = 50  # far below Python's limit on recursion, which copying and printing would otherwise meet
_LARGEST_INTEGER = 10**30


def parts_of(data: Any) -> Iterator[Any]:
    """Every key and value in `data`, at any depth. Raises RecursionError if it is nested too deeply."""
    level = [data]
    for _ in range(_DEEPEST):
        yield from level
        below: list[Any] = []
        for each in level:
            if isinstance(each, dict):
                below += [*each, *each.values()]
            elif isinstance(each, list):
                below += each
        level = below
    if level:
        raise RecursionError("It is nested too deeply.")


def require_plain(data: Any) -> None:
    """Raises as `parts_of` does, and raises ValueError for a number that is huge or not finite."""
    for part in parts_of(data):
        if isinstance(part, float) and not math.isfinite(part):
            raise ValueError("It holds a number that is not finite.")
        if isinstance(part, int) and abs(part) > _LARGEST_INTEGER:
            raise ValueError("It holds an integer that is too large.")
