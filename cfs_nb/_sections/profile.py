"""A cross-section as plane elements and stiffeners."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from cfs_nb._calc.drawing import Dimension
from cfs_nb._calc.items import Value
from cfs_nb._mechanics.midline import Strip
from cfs_nb._mechanics.pieces import Piece, Point


class Element(NamedTuple):
    """What a shape says of one of its plane elements."""

    name: str
    tag: str  # its subscript
    outside: Value  # the size that Table 5.1 limits
    midline: Value


class Outline(NamedTuple):
    """A shape: the corner points of its mid-line, and the element between each pair."""

    points: Sequence[Point]
    elements: Sequence[Element]
    angles: Sequence[Value]  # the turn at each corner
    origin: str  # where the points are measured from
    dimensions: Sequence[Dimension]


@dataclass(eq=False)
class Plate:
    """A plane element in its place."""

    strip: Strip
    name: str
    tag: str
    outside: Value
    midline: Value
    b_p: Value
    free_end: int | None = None  # 0 or 1 for an outstand
    is_ignored: bool = False

    def between(self, end: int, near: float, far: float) -> tuple[float, float]:
        """The positions of a stretch that is measured from one end."""
        return (near, far) if end == 0 else (self.strip.width - far, self.strip.width - near)

    def edge(self, end: int) -> Point:
        return self.strip.point(self.strip.width * end)

    @property
    def id(self) -> str:
        return self.name.replace(" ", "_")


@dataclass(eq=False)
class EdgeStiffener:
    flange: Plate
    end: int  # of the flange, where the lip is
    lip: Plate
    angle: Value
    h_w: Value  # the depth of the web that holds the flange
    opposite: Plate  # the flange at the web's other edge


class Web(NamedTuple):
    h_w: Value
    s_w: Value
    phi: Value


@dataclass(eq=False)
class Profile:
    outline: Outline
    plates: list[Plate]
    r: Value
    stiffeners: list[EdgeStiffener] = field(default_factory=list)

    @cached_property
    def parts(self) -> list[tuple[str, Piece]]:
        """The flats and corners in order, each with its name."""
        return list(self._parts())

    def reach(self, direction: Point) -> float:
        """How far the mid-line extends along a unit vector."""
        return max(piece.reach(direction) for _, piece in self.parts)

    @cached_property
    def size(self) -> float:
        return max(math.dist(point, self.outline.points[0]) for point in self.outline.points)

    def is_alike_either_way(self, axis: str) -> bool:
        """Whether a mirror or a half turn swaps the two sides of this axis and leaves the shape as it is."""
        points, flipped = self.outline.points, 1 if axis == "y" else 0
        sums = [
            (y + other_y, z + other_z)
            for (y, z), (other_y, other_z) in zip(points, points[::-1], strict=True)
        ]
        pairs = zip(points, points[::-1], strict=True)
        is_mirrored = all(abs(first[1 - flipped] - second[1 - flipped]) < 1e-9 for first, second in pairs)
        is_even = [all(abs(both[i] - sums[0][i]) < 1e-9 for both in sums) for i in (0, 1)]
        return is_even[flipped] and (is_mirrored or is_even[1 - flipped])

    def _parts(self) -> Iterator[tuple[str, Piece]]:
        for plate in self.plates:
            if line := plate.strip.straight():
                yield plate.name, line
            if arc := plate.strip.corner():
                yield "corner", arc
