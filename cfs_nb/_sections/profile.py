"""A cross-section as plane elements and stiffeners."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import repeat

from cfs_nb._calc.items import Value
from cfs_nb._mechanics.midline import Chord, Strip
from cfs_nb._mechanics.pieces import Moments, Piece, Point
from cfs_nb._sections.outline import Outline


@dataclass(eq=False)
class Plate:
    """A plane element in its place."""

    strip: Strip | Chord
    name: str
    tag: str
    midline: Value
    b_p: Value
    edges: tuple[Point, Point] = field(init=False)  # of its notional width

    def __post_init__(self) -> None:
        self.edges = self.strip.point(0), self.strip.point(self.strip.width)

    def between(self, end: int, near: float, far: float) -> tuple[float, float]:
        """The positions of a stretch that is measured from one end."""
        return (near, far) if end == 0 else (self.strip.width - far, self.strip.width - near)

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
    slope: float = field(init=False)  # from the y axis: 0 to 90 degrees

    def __post_init__(self) -> None:
        dy, dz = self.plate.strip.direction
        self.slope = round(math.degrees(math.atan2(abs(dz), abs(dy))), 6)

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
        plates = self.flats[:1]
        for stiffener in self.stiffeners:
            plates += *stiffener.folds, stiffener.after
        return plates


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
    _reaches: dict[Point, float] = field(default_factory=dict)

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
        first, *twin = self.chains
        return first.panels + twin[0].panels if twin else first.panels

    @cached_property
    def plates(self) -> list[Plate]:
        """Each panel as a whole, then its flats and folds."""
        return [plate for panel in self.panels for plate in (panel.plate, *panel.plates)]

    @cached_property
    def parts(self) -> list[tuple[str, Piece]]:
        return [part for chain in self.chains for part in chain.parts]

    @cached_property
    def size(self) -> float:
        return max([math.dist(point, self.outline.points[0]) for point in self.outline.points])

    @cached_property
    def moments(self) -> list[Moments]:
        """Of each part."""
        return [piece.moments() for _, piece in self.parts]

    def reach(self, direction: Point) -> float:
        """How far the mid-line extends along a unit vector."""
        if direction not in self._reaches:
            self._reaches[direction] = max([piece.reach(direction) for _, piece in self.parts])
        return self._reaches[direction]

    def is_alike_either_way(self, axis: str, centroid: Point) -> bool:
        """Whether a mirror or a half turn swaps the two sides of this axis and leaves the shape as it is."""
        if axis == "z" and self.outline.twin:
            return True
        places = [(m.y - centroid[0], m.z - centroid[1], m.length) for m in self.moments]

        def is_unchanged(y_sign: int, z_sign: int) -> bool:
            images = ((y_sign * y, z_sign * z, length) for y, z, length in places)
            return all(min(map(math.dist, repeat(image), places)) < 1e-6 for image in images)

        return is_unchanged(-1, -1) or (is_unchanged(1, -1) if axis == "y" else is_unchanged(-1, 1))
