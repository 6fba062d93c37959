"""Groups the strips of an outline into runs: flats in one plane, with the grooves or steps between them."""

import math
from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise

from cfs_nb._mechanics.clearance import distance
from cfs_nb._mechanics.midline import Strip, fold
from cfs_nb._mechanics.pieces import Point

_PARALLEL = math.cos(math.radians(2))
_STRAIGHT = 0.05  # mm; a point this close to a straight is rounding in the coordinates, not a corner
_DEEPEST = 0.3  # of a run's width; a deeper step is a web


class Run:
    def __init__(self, flats: Sequence[int]) -> None:
        """The strips between the `flats` are the stiffeners."""
        self.flats, self.strips = flats, range(flats[0], flats[-1] + 1)
        self.stiffeners = [range(before + 1, after) for before, after in pairwise(flats)]


def find_runs(strips: Sequence[Strip]) -> list[Run]:
    runs, first = [], 0
    while first < len(strips):
        flats = [first]
        while strips[first].turns[0] and (following := _next_flat(strips, flats[-1])):
            flats.append(following)
        while len(flats) > 1 and not _is_shallow(strips, first, flats[-1]):
            flats.pop()
        runs.append(Run(tuple(flats)))
        first = flats[-1] + 1
    return runs


def corners_of(points: Sequence[Point]) -> list[int]:
    """Which points are corners or ends, in order. A closed outline is started where a run does."""
    return list(_corners_of(tuple(points)))


@lru_cache(maxsize=16)  # each start of a closed outline is tried, and one case asks several times
def _corners_of(points: tuple[Point, ...]) -> list[int]:
    is_closed = points[0] == points[-1]
    kept = [0]
    for i in range(1, len(points) - 1):
        if distance(points[i], (points[kept[-1]], points[i + 1])) > _STRAIGHT:
            kept.append(i)
    if not is_closed:
        return [*kept, len(points) - 1]
    if len(kept) > 2 and distance(points[0], (points[kept[-1]], points[kept[1]])) <= _STRAIGHT:
        kept.pop(0)
    orders = ([*kept[i:], *kept[: i + 1]] for i in range(len(kept)))
    if len(kept) < 3:
        return next(orders)
    return min(orders, key=lambda order: len(find_runs(fold([points[i] for i in order], [0] * len(order)))))


def _offset(strip: Strip, point: Point) -> float:
    (y, z), (dy, dz) = strip.ends[0], strip.direction
    return (point[1] - z) * dy - (point[0] - y) * dz


def _next_flat(strips: Sequence[Strip], i: int) -> int | None:
    flat = strips[i]
    if i + 3 >= len(strips) and not strips[-1].turns[1]:  # too near a free edge for a stiffener and a flat
        return None

    def alignment(strip: Strip) -> float:
        return strip.direction[0] * flat.direction[0] + strip.direction[1] * flat.direction[1]

    def continues(j: int) -> bool:
        is_held = j < len(strips) and strips[j].turns[1] != 0
        return is_held and alignment(strips[j]) > _PARALLEL and all(alignment(s) > -1e-6 for s in strips[i:j])

    def ends_groove(j: int) -> bool:
        if not continues(j):
            return False
        return abs(_offset(flat, strips[j].ends[0])) < 0.1 * depth_of(strips, i, j - 1)

    if ends_groove(i + 3):
        return i + 3
    # A wide floor is a plane element of its own, between two steps, as in a sigma.
    if ends_groove(i + 4) and strips[i + 2].length < 0.5 * min(flat.length, strips[i + 4].length):
        return i + 4
    return i + 2 if continues(i + 2) else None


def depth_of(strips: Sequence[Strip], first: int, last: int) -> float:
    """How far a run strays from the plane of its first flat."""
    return max(abs(_offset(strips[first], strip.ends[1])) for strip in strips[first : last + 1])


def _is_shallow(strips: Sequence[Strip], first: int, last: int) -> bool:
    """A stiffener is shallower than what holds the run's edges; else the web of a Z would be one."""
    depth = depth_of(strips, first, last)
    width = math.dist(strips[first].ends[0], strips[last].ends[1])
    return depth <= min(strips[first - 1].length, strips[(last + 1) % len(strips)].length, _DEEPEST * width)
