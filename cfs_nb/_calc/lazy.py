"""Work that is put off until someone looks, or that is not done twice."""

import math
from collections.abc import Callable, Hashable
from typing import Generic, TypeVar

from cfs_nb._calc.working import Working

Made = TypeVar("Made")


def once(make: Callable[[], Made]) -> Callable[[], Made]:
    """As functools.cache, which takes ten times as long to set up."""
    made: list[Made] = []

    def get() -> Made:
        if not made:
            made.append(make())
        return made[0]

    return get


class Repeated(Generic[Made]):
    """Lines that one sheet needs more than once. They are worked the first time, and copied after that."""

    def __init__(self, most: float = math.inf) -> None:
        """Give `most` if it outlives the sheet. Only the first so many workings are then kept."""
        self._most = most
        self._known: dict[Hashable, tuple[Made, Working]] = {}

    def work(self, working: Working, key: Hashable, lines: Callable[[Working], Made]) -> Made:
        """`key` holds all that the lines depend on. Give a draft where they are not to be printed."""
        if not (known := self._known.get(key)):
            draft = working.draft()
            known = lines(draft), draft
            if len(self._known) < self._most:
                self._known[key] = known
        working.extend(known[1])
        return known[0]
