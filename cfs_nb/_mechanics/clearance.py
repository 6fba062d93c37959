"""The least distance between two straight lines of finite length."""

import math

from cfs_nb._mechanics.pieces import Point

Segment = tuple[Point, Point]


def are_within(first: Segment, second: Segment, gap: float) -> bool:
    ((y0, z0), (y1, z1)), ((y2, z2), (y3, z3)) = first, second
    # Most pairs are further apart than that along one of the axes.
    if abs(y0 + y1 - y2 - y3) - abs(y1 - y0) - abs(y3 - y2) > 2 * gap:
        return False
    if abs(z0 + z1 - z2 - z3) - abs(z1 - z0) - abs(z3 - z2) > 2 * gap:
        return False
    return clearance(first, second) < gap


def clearance(first: Segment, second: Segment) -> float:
    if _straddles(first, second) and _straddles(second, first):
        return 0.0
    return min(*(distance(point, second) for point in first), *(distance(point, first) for point in second))


def _straddles(segment: Segment, line: Segment) -> bool:
    (y0, z0), (y1, z1) = line
    first, second = ((y1 - y0) * (z - z0) - (z1 - z0) * (y - y0) for y, z in segment)
    return first * second < 0


def distance(point: Point, segment: Segment) -> float:
    (y0, z0), (y1, z1) = segment
    dy, dz = y1 - y0, z1 - z0
    along = min(1, max(0, ((point[0] - y0) * dy + (point[1] - z0) * dz) / (dy * dy + dz * dz or 1)))
    return math.dist(point, (y0 + along * dy, z0 + along * dz))
