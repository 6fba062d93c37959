"""Straight and circular pieces of a mid-line, and their integrals in closed form."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

Point = tuple[float, float]
# A point for integration: its weight, y and z from a pole, what has been swept, and the distance along.
Sample = tuple[float, float, float, float, float]

# Gauss-Legendre points and weights on 0 to 1. Two are exact for a cubic; five serve a half circle.
_GAUSS_2 = ((0.5 - 0.5 / math.sqrt(3), 0.5), (0.5 + 0.5 / math.sqrt(3), 0.5))
_GAUSS_5 = (
    (0.046910077030668, 0.118463442528095),
    (0.230765344947158, 0.239314335249683),
    (0.5, 0.284444444444444),
    (0.769234655052842, 0.239314335249683),
    (0.953089922969332, 0.118463442528095),
)


@dataclass(slots=True)
class Moments:
    """A piece's length, its centroid, and its second moments about that centroid per unit thickness."""

    length: float
    y: float
    z: float
    yy: float
    zz: float
    yz: float


class Line(NamedTuple):
    start: Point
    end: Point

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)

    def point(self, fraction: float) -> Point:
        (y0, z0), (y1, z1) = self
        return y0 + (y1 - y0) * fraction, z0 + (z1 - z0) * fraction

    def part(self, first: float, last: float) -> "Line":
        return Line(self.point(first), self.point(last))

    def moments(self) -> Moments:
        (y0, z0), (y1, z1) = self
        dy, dz = y1 - y0, z1 - z0
        l = math.hypot(dy, dz)
        return Moments(l, (y0 + y1) / 2, (z0 + z1) / 2, l * dy * dy / 12, l * dz * dz / 12, l * dy * dz / 12)

    def swept(self, pole: Point, fraction: float = 1.0) -> float:
        """Twice the area that a ray from the pole sweeps, anticlockwise positive."""
        (y0, z0), (y1, z1) = self
        return ((y0 - pole[0]) * (z1 - z0) - (z0 - pole[1]) * (y1 - y0)) * fraction

    def samples(self, pole: Point) -> list[Sample]:
        (y0, z0), (y1, z1) = self
        y, z, dy, dz = y0 - pole[0], z0 - pole[1], y1 - y0, z1 - z0
        length, swept = math.hypot(dy, dz), y * dz - z * dy
        return [(share * length, y + at * dy, z + at * dz, at * swept, at * length) for at, share in _GAUSS_2]

    def outline(self) -> Iterator[Point]:
        yield from self

    def reach(self, direction: Point) -> float:
        """How far the piece extends along a unit vector."""
        ((y0, z0), (y1, z1)), (dy, dz) = self, direction
        return max(y0 * dy + z0 * dz, y1 * dy + z1 * dz)


class Arc(NamedTuple):
    centre: Point
    radius: float
    angle: float  # of its start, in radians from the y axis
    sweep: float  # anticlockwise positive

    @property
    def length(self) -> float:
        return self.radius * abs(self.sweep)

    @property
    def start(self) -> Point:
        return self.point(0)

    @property
    def end(self) -> Point:
        return self.point(1)

    def point(self, fraction: float) -> Point:
        (y, z), radius, angle, sweep = self
        angle += sweep * fraction
        return y + radius * math.cos(angle), z + radius * math.sin(angle)

    def part(self, first: float, last: float) -> "Arc":
        return Arc(self.centre, self.radius, self.angle + self.sweep * first, self.sweep * (last - first))

    def moments(self) -> Moments:
        (y, z), radius, angle, sweep = self
        half, cos, sin = abs(sweep) / 2, math.cos(angle + sweep / 2), math.sin(angle + sweep / 2)
        length, arm = 2 * half * radius, radius * math.sin(half) / half
        across = radius**3 * (half - math.sin(2 * half) / 2)
        radial = length * (radius * radius - arm * arm) - across
        return Moments(
            length,
            y + arm * cos,
            z + arm * sin,
            radial * cos * cos + across * sin * sin,
            radial * sin * sin + across * cos * cos,
            (radial - across) * sin * cos,
        )

    def swept(self, pole: Point, fraction: float = 1.0) -> float:
        (y, z), radius, angle, sweep = self
        end = angle + sweep * fraction
        dy, dz = math.cos(end) - math.cos(angle), math.sin(end) - math.sin(angle)
        return radius * ((y - pole[0]) * dz - (z - pole[1]) * dy + radius * sweep * fraction)

    def samples(self, pole: Point) -> list[Sample]:
        (y_c, z_c), radius, angle, sweep = self
        y_c, z_c, length, found = y_c - pole[0], z_c - pole[1], radius * abs(sweep), []
        y0, z0 = radius * math.cos(angle), radius * math.sin(angle)
        for at, share in _GAUSS_5:
            y, z = radius * math.cos(angle + sweep * at), radius * math.sin(angle + sweep * at)
            swept = y_c * (z - z0) - z_c * (y - y0) + radius * radius * sweep * at
            found.append((share * length, y_c + y, z_c + z, swept, at * length))
        return found

    def outline(self) -> Iterator[Point]:
        count = max(2, math.ceil(abs(self.sweep) / math.radians(6)))
        return (self.point(i / count) for i in range(count + 1))

    def reach(self, direction: Point) -> float:
        ((y, z), radius, angle, sweep), (dy, dz) = self, direction
        # The angle from the direction to the nearest point of the arc.
        off = abs(math.remainder(math.atan2(dz, dy) - angle - sweep / 2, math.tau)) - abs(sweep) / 2
        return y * dy + z * dz + (radius * math.cos(off) if off > 0 else radius)


Piece = Line | Arc


def tidy(number: float, scale: float) -> float:
    """Zero, where a number is only what rounding leaves of terms of this size that cancel."""
    return 0.0 if abs(number) <= 1e-10 * scale else number
