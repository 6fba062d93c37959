"""The mid-line and the thickness of a wall that is drawn by its two faces."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from cfs_nb._mechanics.edges import (
    Chain,
    Edge,
    area_of,
    backwards,
    is_closed,
    length_of,
    place,
    simplified,
    turn_between,
    with_arcs_for_facets,
)

_EVEN, _ROUNDING = 0.02, 0.02  # a wall may vary by this share of its thickness, and this many mm more
_SAME_TURN = math.radians(10)
_MOST_IN_A_CAP = 5  # edges


class Wall(NamedTuple):
    midline: Chain
    thickness: float


class NotAWall(ValueError):
    """The faces do not run side by side. The message says where."""


class UnevenWall(NotAWall):
    """The faces run side by side, but not at one distance."""

    def __init__(self, message: str, thickest: float) -> None:
        super().__init__(message)
        self.thickest = thickest


def wall_within(outline: Chain) -> Wall:
    """The wall of an open section, from the one line that goes all round it. That may lack its last side."""
    if not is_closed(outline):
        outline = [*outline, Edge(outline[-1].end, outline[0].start)]
    loop = _anticlockwise(outline)
    caps = sorted(_caps(loop), key=lambda cap: length_of([loop[i] for i in cap]))
    apart = [cap for cap in caps if not set(cap) & {*caps[0], (caps[0][0] - 1) % len(loop)}]
    if not apart:
        raise NotAWall("the two ends of the wall cannot be found")
    first, second = sorted((caps[0], apart[0]))

    def between(before: list[int], after: list[int]) -> Chain:
        count = (after[0] - before[-1] - 1) % len(loop)
        return [loop[(before[-1] + 1 + i) % len(loop)] for i in range(count)]

    midline, t = _wall(between(first, second), backwards(between(second, first)))
    # A rounded end counts as the square one of the same area.
    for cap in (second, first):
        if not (last := midline[-1]).sweep:
            midline[-1] = last._replace(end=last.end + last.heading(1) * area_of([loop[i] for i in cap]) / t)
        midline = backwards(midline)
    return Wall(midline, t)


def wall_between(first: Chain, second: Chain) -> Wall:
    """The wall of a tube from its two loops, or of an open section from two faces with no ends."""
    if is_closed(first) != is_closed(second):
        raise NotAWall("one face is closed and the other is not")
    if is_closed(first):
        inner, outer = sorted(map(_anticlockwise, (first, second)), key=area_of)
        longest = max(outer, key=lambda edge: (not edge.sweep, edge.length))
        i = outer.index(longest)
        j = min(range(len(inner)), key=lambda j: abs(inner[j].at(0.5) - longest.at(0.5)))
        return _wall(outer[i:] + outer[:i], inner[j:] + inner[:j])
    first, second = (simplified(with_arcs_for_facets(face)) for face in (first, second))
    if abs(first[0].start - second[0].start) > abs(first[0].start - second[-1].end):
        second = backwards(second)
    return _wall(first, second) if first[0].offset(second[0].start) > 0 else _wall(second, first)


def _anticlockwise(loop: Chain) -> Chain:
    loop = simplified(loop)
    longest = loop.index(max(loop, key=lambda edge: edge.length))  # so as not to start among facets
    loop = simplified(with_arcs_for_facets(loop[longest:] + loop[:longest]))
    return loop if area_of(loop) > 0 else backwards(loop)


def _caps(loop: Chain) -> Iterator[list[int]]:
    """Each few edges in which the outline turns right back. The shortest are the ends; others are hems."""
    count = len(loop)
    for first in range(count):
        turned = turn_between(loop[first - 1], loop[first])
        for last in range(first, first + min(_MOST_IN_A_CAP, count - 3)):
            turned += loop[last % count].sweep + turn_between(loop[last % count], loop[(last + 1) % count])
            if abs(turned - math.pi) < _SAME_TURN:
                yield [i % count for i in range(first, last + 1)]
                break


def _wall(right: Chain, left: Chain) -> Wall:
    """Both faces run the same way, with the metal between them."""
    pairs = list(_pairs(right, left))
    gauges = [
        (one.offset(other.at(share)), other.at(share), one.length)
        if one.start != one.end
        else (-other.offset(one.start), one.start, 0)
        for one, other in pairs
        for share in (0.5, 0, 1)
    ]
    t = _commonest(gauges)
    thinnest, thickest = min(gauge[0] for gauge in gauges), max(gauge[0] for gauge in gauges)
    if thinnest < _ROUNDING:
        raise NotAWall(f"the faces meet or cross near {place(min(gauges, key=lambda gauge: gauge[0])[1])}")
    worst, where, _ = max(gauges, key=lambda gauge: round(abs(gauge[0] - t), 3))
    if abs(worst - t) > _EVEN * t + _ROUNDING:
        raise UnevenWall(
            f"the wall is {worst:.3g} mm thick at {place(where)}, and mostly {t:.3g} mm", thickest
        )
    midline = [Edge((a.start + b.start) / 2, (a.end + b.end) / 2, (a.sweep + b.sweep) / 2) for a, b in pairs]
    if any(edge.start == edge.end for edge in midline):
        raise NotAWall("the faces run in opposite directions")
    return Wall(midline, round(t, 4))


def _commonest(gauges: list[tuple[float, complex, float]]) -> float:
    """The median thickness, by length of wall."""
    half = sum(length for _, _, length in gauges) / 2
    for thickness, _, length in sorted(gauges, key=lambda gauge: gauge[0]):
        half -= length
        if half <= 0:
            return thickness
    raise NotAWall("the two faces of the wall cannot be found")


def _pairs(right: Chain, left: Chain) -> Iterator[tuple[Edge, Edge]]:
    """Each edge with the one opposite. The sharp inside of a rounded bend is an arc of no length."""
    if not right or not left:
        raise NotAWall("the two faces of the wall cannot be found")
    i = j = 0
    while i < len(right) or j < len(left):
        one = right[i] if i < len(right) else Edge(right[-1].end, right[-1].end)
        other = left[j] if j < len(left) else Edge(left[-1].end, left[-1].end)
        if i < len(right) and j < len(left) and _are_alike(one, other):
            yield one, other
            i, j = i + 1, j + 1
        elif one.sweep > 0 and _is_about(one, other.start):
            yield one, Edge(other.start, other.start, one.sweep)
            i += 1
        elif other.sweep < 0 and _is_about(other, one.start):
            yield Edge(one.start, one.start, other.sweep), other
            j += 1
        else:
            raise NotAWall(f"the faces do not follow each other near {place(one.start)}")


def _are_alike(one: Edge, other: Edge) -> bool:
    is_same_kind = one.sweep * other.sweep > 0 or one.sweep == other.sweep
    is_same_way = (one.heading(0.5) / other.heading(0.5)).real > math.cos(_SAME_TURN)
    return is_same_kind and is_same_way and abs(one.sweep - other.sweep) < _SAME_TURN


def _is_about(arc: Edge, point: complex) -> bool:
    return abs(arc.centre - point) < 0.05 * arc.radius + _ROUNDING
