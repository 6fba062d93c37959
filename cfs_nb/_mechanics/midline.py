"""A folded mid-line: flat strips joined by sharp or circular corners."""

import math
from collections.abc import Sequence
from itertools import pairwise

from cfs_nb._mechanics.pieces import Arc, Line, Moments, Piece, Point

Measured = tuple[Piece, Moments]
_SHORTEST = 1e-9


class Strip:
    """A plane element with half of each corner.

    Positions run along its plane, from 0 at the midpoint of one corner to `width` at the other.
    """

    def __init__(
        self, start: Point, end: Point, turns: tuple[float, float], radii: tuple[float, float]
    ) -> None:
        self.ends = start, end  # where the mid-lines meet
        self.turns = turns  # in radians, anticlockwise positive; 0 at a free edge
        self.length = length = math.dist(start, end)
        self.direction = (end[0] - start[0]) / length, (end[1] - start[1]) / length
        self._radii = near, far = radii
        first, second = abs(turns[0]) / 2, abs(turns[1]) / 2
        self._curved = curved = near * math.sin(first), far * math.sin(second)
        tangents = near * math.tan(first), far * math.tan(second)
        self._offset = tangents[0] - curved[0]
        self.flat = length - (tangents[0] + tangents[1])
        self.width = self.flat + (curved[0] + curved[1])
        self._measured: dict[tuple[float, float], list[Measured]] = {}

    def point(self, position: float) -> Point:
        """A point in the strip's plane."""
        (y, z), (dy, dz), distance = self.ends[0], self.direction, self._offset + position
        return y + dy * distance, z + dz * distance

    def cut(self, first: float, last: float) -> list[Piece]:
        """The mid-line between two positions."""
        start = self._curved[0]
        end = start + self.flat
        pieces: list[Piece] = []
        if (stop := last if last < start else start) - first > _SHORTEST:
            pieces.append(self._arc(0, start, first, stop))
        near, far = first if first > start else start, last if last < end else end
        if far - near > _SHORTEST:
            pieces.append(Line(self.point(near), self.point(far)))
        if last - (near := first if first > end else end) > _SHORTEST:
            pieces.append(self._arc(1, end, near, last))
        return pieces

    def measured(self, first: float, last: float) -> list[Measured]:
        """Each piece of that cut, with its moments. One section asks for the same stretch many times."""
        if (first, last) not in self._measured:
            self._measured[first, last] = [(piece, piece.moments()) for piece in self.cut(first, last)]
        return self._measured[first, last]

    def corner(self) -> Arc | None:
        """The whole of the corner at its far end."""
        if self._curved[1] <= _SHORTEST:
            return None
        tangent = self.width - self._curved[1]
        centre, radius, angle, _ = self._arc(1, tangent, tangent, self.width)
        return Arc(centre, radius, angle, self.turns[1])

    def straight(self) -> Line | None:
        first = self._curved[0]
        return Line(self.point(first), self.point(first + self.flat)) if self.flat > _SHORTEST else None

    def _arc(self, end: int, tangent: float, first: float, last: float) -> Arc:
        side, radius = math.copysign(1, self.turns[end]), self._radii[end]
        (y, z), (dy, dz) = self.point(tangent), self.direction
        start, stop = side * _asin((first - tangent) / radius), side * _asin((last - tangent) / radius)
        centre = y - side * radius * dz, z + side * radius * dy
        return Arc(centre, radius, math.atan2(-side * dy, side * dz) + start, stop - start)


def _asin(sine: float) -> float:
    """Rounding may take it just past 1."""
    return math.asin(sine if -1.0 <= sine <= 1.0 else math.copysign(1, sine))


class Chord:
    """A run of strips with its stiffeners, taken as one flat strip from end to end."""

    def __init__(self, strips: Sequence[Strip]) -> None:
        self._strips = strips
        self.ends = strips[0].ends[0], strips[-1].ends[1]
        self.turns = strips[0].turns[0], strips[-1].turns[1]
        (y0, z0), (y1, z1) = self.ends
        self.length = math.dist(*self.ends)
        self.direction = (y1 - y0) / self.length, (z1 - z0) / self.length
        self._offset = math.dist(self.ends[0], strips[0].point(0))
        self.width = self.length - self._offset - math.dist(self.ends[1], strips[-1].point(strips[-1].width))
        joints = (
            (y - y0) * self.direction[0] + (z - z0) * self.direction[1]
            for y, z in (s.ends[1] for s in strips[:-1])
        )
        self._stations = [0.0, *(joint - self._offset for joint in joints), self.width]

    def point(self, position: float) -> Point:
        (y, z), distance = self.ends[0], self._offset + position
        return y + self.direction[0] * distance, z + self.direction[1] * distance

    def cut(self, first: float, last: float) -> list[Piece]:
        """All of the mid-line that lies opposite this stretch of the chord."""
        pieces = []
        for strip, (start, end) in zip(self._strips, pairwise(self._stations), strict=True):
            if end - start > _SHORTEST:
                pieces += strip.cut(
                    *(min(1, max(0, (at - start) / (end - start))) * strip.width for at in (first, last))
                )
            elif first <= start < last:
                pieces += strip.cut(0, strip.width)
        return pieces

    def measured(self, first: float, last: float) -> list[Measured]:
        return [(piece, piece.moments()) for piece in self.cut(first, last)]


def _turn_at(before: Point, corner: Point, after: Point) -> float:
    ay, az = corner[0] - before[0], corner[1] - before[1]
    by, bz = after[0] - corner[0], after[1] - corner[1]
    return math.atan2(ay * bz - az * by, ay * by + az * bz)


def fold(points: Sequence[Point], radii: Sequence[float]) -> list[Strip]:
    """The strips of an outline through these corner points; it is closed if it ends where it began."""
    turns = list(map(_turn_at, points, points[1:], points[2:]))
    joint = _turn_at(points[-2], points[0], points[1]) if points[0] == points[-1] else 0.0
    return list(map(Strip, points, points[1:], pairwise([joint, *turns, joint]), pairwise(radii)))
