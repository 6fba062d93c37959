"""Loads along a member. Forces are positive downwards, and couples where they turn clockwise."""

from typing import NamedTuple

LINE, POINT, COUPLE = "line", "point", "couple"


class Load(NamedTuple):
    """A line load varies linearly from `first` to `last`. A point load or a couple is `first` at `start`."""

    kind: str
    start: float
    end: float
    first: float = 1.0
    last: float = 1.0

    def at(self, x: float) -> float:
        """Gives the intensity of a line load at a place between its ends."""
        return self.first + (self.last - self.first) * (x - self.start) / (self.end - self.start)

    def between(self, start: float, end: float) -> "Load | None":
        """Gives the part of a line load that lies between two places, if there is one."""
        start, end = max(start, self.start), min(end, self.end)
        return Load(LINE, start, end, self.at(start), self.at(end)) if start < end else None
