"""A cross-section as plane elements and stiffeners."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

from cfs_nb._calc.items import Value
from cfs_nb._mechanics.midline import Chord, Strip
from cfs_nb._mechanics.pieces import Piece, Point
from cfs_nb._sections.outline import Outline


@dataclass(eq=False)
class Plate:
    """A plane element in its place."""

    strip: Strip | Chord
    name: str
    tag: str
    midline: Value
    b_p: Value

    def between(self, end: int, near: float, far: float) -> tuple[float, float]:
        """The positions of a stretch that is measured from one end."""
        return (near, far) if end == 0 else (self.strip.width - far, self.strip.width - near)

    def edge(self, end: int) -> Point:
        return self.strip.point(self.strip.width * end)

    @property
    def id(self) -> str:
        return self.name.replace(" ", "_")


@dataclass(eq=False)
class IntermediateStiffener:
    name: str
    tag: str
    before: Plate
    folds: list[Plate]
    after: Plate
    position: float  # of its middle, along the mid-line from the panel's start


@dataclass(eq=False)
class Panel:
    """What lies between two main corners: one plate, or flats with stiffeners between them."""

    plate: Plate  # the whole of it, taken as flat
    outside: Value
    developed: Value  # its length along the mid-line
    angles: tuple[Value | None, Value | None]  # the turn at each end; None at a free edge
    stiffeners: list[IntermediateStiffener] = field(default_factory=list)
    free_end: int | None = None  # 0 or 1 for an outstand
    is_lip: bool = False
    is_ignored: bool = False

    @property
    def flats(self) -> list[Plate]:
        return (
            [self.stiffeners[0].before, *(s.after for s in self.stiffeners)]
            if self.stiffeners
            else [self.plate]
        )

    @property
    def plates(self) -> list[Plate]:
        """Flats and folds, in order."""
        return [self.flats[0], *(plate for s in self.stiffeners for plate in (*s.folds, s.after))]

    @property
    def slope(self) -> float:
        """From the y axis: 0 to 90 degrees."""
        dy, dz = self.plate.strip.direction
        return round(math.degrees(math.atan2(abs(dz), abs(dy))), 6)


@dataclass(eq=False)
class EdgeStiffener:
    flange: Panel
    end: int  # of the flange, where the lip is
    folds: list[Plate]  # the lip, and its second fold if that counts
    web: Panel
    opposite: Panel  # the flange at the web's other edge
    is_brim: bool = False  # turned outwards, as on a hat
    is_short: bool = False  # a brim that counts only while it is in tension


@dataclass(eq=False)
class Chain:
    """One folded strip of metal."""

    strips: list[Strip]
    names: list[str]
    panels: list[Panel] = field(default_factory=list)
    stiffeners: list[EdgeStiffener] = field(default_factory=list)

    @cached_property
    def parts(self) -> list[tuple[str, Piece]]:
        """The flats and corners in order, each with its name."""
        return list(self._parts())

    def _parts(self) -> Iterator[tuple[str, Piece]]:
        for name, strip in zip(self.names, self.strips, strict=True):
            if line := strip.straight():
                yield name, line
            if arc := strip.corner():
                yield "corner", arc


@dataclass(eq=False)
class Profile:
    outline: Outline
    chains: list[Chain]  # two for a built-up section
    r: Value  # the greatest inner radius
    tight_turns: float  # degrees turned by the bends with r ≤ 5t

    @property
    def is_covered(self) -> bool:
        """Whether the rules for effective sections apply to this arrangement of elements."""
        return bool(self.chains[0].panels)

    @property
    def is_hollow(self) -> bool:
        twin = self.outline.twin
        return self.outline.is_closed or (twin is not None and twin.joined_at == "toes")

    @property
    def panels(self) -> list[Panel]:
        return [panel for chain in self.chains for panel in chain.panels]

    @cached_property
    def parts(self) -> list[tuple[str, Piece]]:
        return [part for chain in self.chains for part in chain.parts]

    @cached_property
    def size(self) -> float:
        return max(math.dist(point, self.outline.points[0]) for point in self.outline.points)

    def reach(self, direction: Point) -> float:
        """How far the mid-line extends along a unit vector."""
        return max(piece.reach(direction) for _, piece in self.parts)

    def is_alike_either_way(self, axis: str) -> bool:
        """Whether a mirror or a half turn swaps the two sides of this axis and leaves the shape as it is."""
        if axis == "z" and self.outline.twin:
            return True
        moments = [piece.moments() for _, piece in self.parts]
        length = sum(m.length for m in moments)
        y_c, z_c = (
            sum(m.length * m.y for m in moments) / length,
            sum(m.length * m.z for m in moments) / length,
        )

        def places(y_sign: int, z_sign: int) -> list[tuple[float, ...]]:
            rows = ((y_sign * (m.y - y_c), z_sign * (m.z - z_c), m.length) for m in moments)
            return sorted(tuple(round(x + 1e-8 * math.pi, 6) for x in row) for row in rows)

        return places(1, 1) in (places(-1, -1), places(1, -1) if axis == "y" else places(-1, 1))
