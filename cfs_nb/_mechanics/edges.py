"""Chains of straight lines and circular arcs, and the same chains as corner points with radii.

A position is a complex number, y + iz, in mm.
"""

import cmath
import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from cfs_nb._mechanics.midline import fold

Corners = tuple[tuple[float, ...], ...]  # y and z, with a radius where the corner has its own
_SAME = 1e-6  # mm
_IN_LINE = 0.02  # mm
_WIDEST_BEND = math.radians(179.9)  # the tangents of a wider arc do not meet


class Edge(NamedTuple):
    start: complex
    end: complex
    sweep: float = 0.0  # radians, anticlockwise positive; 0 for a straight

    @property
    def centre(self) -> complex:
        return self.start + (self.end - self.start) / 2 * (1 + 1j / math.tan(self.sweep / 2))

    @property
    def radius(self) -> float:
        return abs((self.end - self.start) / 2 / math.sin(self.sweep / 2))

    @property
    def length(self) -> float:
        return self.radius * abs(self.sweep) if self.sweep else abs(self.end - self.start)

    def at(self, share: float) -> complex:
        if not self.sweep:
            return self.start + (self.end - self.start) * share
        return self.centre + (self.start - self.centre) * cmath.exp(1j * self.sweep * share)

    def heading(self, share: float) -> complex:
        """The unit tangent."""
        return cmath.exp(1j * (cmath.phase(self.end - self.start) + self.sweep * (share - 0.5)))

    def share_at(self, point: complex) -> float:
        """How far along it the point lies; outside 0 to 1 beyond its ends."""
        if not self.sweep:
            return ((point - self.start) / (self.end - self.start)).real
        return 0.5 + cmath.phase((point - self.centre) / (self.at(0.5) - self.centre)) / self.sweep

    def offset(self, point: complex) -> float:
        """How far the point is to the left of its endless line or whole circle."""
        if not self.sweep:
            return ((point - self.start) / self.heading(0)).imag
        return (self.radius - abs(point - self.centre)) * math.copysign(1, self.sweep)

    def part(self, first: float, last: float) -> "Edge":
        return Edge(self.at(first), self.at(last), self.sweep * (last - first))

    def reversed(self) -> "Edge":
        return Edge(self.end, self.start, -self.sweep)


Chain = list[Edge]


def is_closed(chain: Chain) -> bool:
    return abs(chain[0].start - chain[-1].end) <= _SAME


def backwards(chain: Chain) -> Chain:
    return [edge.reversed() for edge in reversed(chain)]


def length_of(chain: Chain) -> float:
    return sum(edge.length for edge in chain)


def area_of(chain: Chain) -> float:
    """The area within the chain and the chord between its ends; it is positive if anticlockwise."""
    origin = chain[0].start
    polygon = sum(((edge.start - origin).conjugate() * (edge.end - origin)).imag for edge in chain)
    return (polygon + sum(e.radius**2 * (e.sweep - math.sin(e.sweep)) for e in chain if e.sweep)) / 2


def turn_between(before: Edge, after: Edge) -> float:
    return cmath.phase(after.heading(0) / before.heading(1))


def place(point: complex) -> str:
    return f"[{round(point.real, 2) + 0:.10g}, {round(point.imag, 2) + 0:.10g}]"


def simplified(chain: Chain) -> Chain:
    """With each straight and each arc in one piece."""
    edges: Chain = []
    for edge in chain:
        if edges and (whole := _as_one(edges[-1], edge)):
            edges[-1] = whole
        else:
            edges.append(edge)
    if len(edges) > 2 and is_closed(edges) and (whole := _as_one(edges[-1], edges[0])):
        return [whole, *edges[1:-1]]
    return edges


def _as_one(first: Edge, second: Edge) -> Edge | None:
    whole = Edge(first.start, second.end, first.sweep + second.sweep)
    if abs(turn_between(first, second)) > 0.03 or abs(whole.sweep) > 1.9 * math.pi:
        return None
    if (first.sweep or second.sweep) and first.sweep * second.sweep <= 0:
        return None
    between = (first.at(0.5), first.end, second.at(0.5))
    return whole if whole.length and all(abs(whole.offset(x)) <= _IN_LINE for x in between) else None


def corners_along(chain: Chain) -> Corners:
    """The ends and sharp corners, and for an arc the point where its tangents meet, with its radius."""
    points: list[tuple[complex, float]] = []
    for edge in chain:
        count = 1 if abs(edge.sweep) < _WIDEST_BEND else math.ceil(abs(edge.sweep) / math.radians(91))
        for i in range(count):
            start, end, sweep = piece = edge.part(i / count, (i + 1) / count)
            points.append((start, 0))
            if sweep:
                points.append((start + (end - start) / 2 * (1 - 1j * math.tan(sweep / 2)), piece.radius))
    points.append((points[0][0] if is_closed(chain) else chain[-1].end, 0))
    # The end of an arc is no corner where the next edge goes straight on from it.
    points[1:-1] = [
        here
        for before, here, after in zip(points, points[1:], points[2:], strict=False)
        if here[1] or not (before[1] or after[1]) or abs(Edge(before[0], after[0]).offset(here[0])) > _IN_LINE
    ]
    return tuple(
        tuple(round(x, 7) + 0.0 for x in (point.real, point.imag, radius)[: 3 if radius else 2])
        for point, radius in points
    )


def chain_through(corners: Corners) -> Chain:
    """The chain that corner points stand for. A corner with no radius of its own is sharp."""
    points = [(corner[0], corner[1]) for corner in corners]
    strips = fold(points, [corner[2] if len(corner) > 2 else 0 for corner in corners])
    edges = []
    for strip in strips:
        if line := strip.straight():
            edges.append(Edge(complex(*line[0]), complex(*line[1])))
        if arc := strip.corner():
            edges.append(Edge(complex(*arc.point(0)), complex(*arc.point(1)), arc.sweep))
    return simplified([edge for edge in edges if abs(edge.end - edge.start) > 10 * _SAME])


def with_arcs_for_facets(chain: Chain) -> Chain:
    """An arc in place of each three or more equal straights that turn gently and equally."""
    edges, first = [], 0
    while first < len(chain):
        last = first + 1
        while last < len(chain) and _are_facets(chain[first], chain[last - 1], chain[last]):
            last += 1
        run = chain[first:last]
        turns = [turn_between(*pair) for pair in pairwise(run)]
        if len(run) >= 3 and max(turns) - min(turns) < 0.05 and abs(sum(turns)) < 1.5 * math.pi:
            edges.append(Edge(run[0].start, run[-1].end, sum(turns) / len(turns) * len(run)))
        else:
            edges += run
        first = last
    return edges


def _are_facets(first: Edge, before: Edge, after: Edge) -> bool:
    is_gentle = 0 < abs(turn_between(before, after)) < math.radians(31)
    return is_gentle and not (first.sweep or after.sweep) and abs(after.length / first.length - 1) < 0.05


def bounds_of(edges: Sequence[Edge]) -> tuple[complex, complex]:
    """The bottom left and top right of the box round them; for an arc, nearly."""
    points = [edge.at(i / 4) for edge in edges for i in range(5)]
    ys, zs = [point.real for point in points], [point.imag for point in points]
    return complex(min(ys), min(zs)), complex(max(ys), max(zs))
