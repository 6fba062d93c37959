"""What a shape is before any rule is applied to it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from cfs_nb._calc.drawing import Dimension
from cfs_nb._calc.items import Value
from cfs_nb._mechanics.pieces import Point


@dataclass(slots=True)
class Element:
    """What a named shape says of one of its plane elements."""

    name: str
    tag: str  # its subscript
    outside: Value  # the size that Table 5.1 limits
    midline: Value


class Twin(NamedTuple):
    """The mirror image that makes a channel a built-up section."""

    joined_at: Literal["webs", "toes"]
    mirror_y: float


@dataclass(slots=True)
class Outline:
    points: Sequence[Point]  # where the mid-lines meet; it is closed if it ends where it began
    keys: Sequence[str]  # for each straight, the input that sets its length
    origin: str  # where the points are measured from
    elements: Mapping[tuple[int, int], Element] = field(default_factory=dict)  # by first and last point
    angles: Sequence[Value] = ()  # those that are already on the sheet
    radii: Mapping[int, float] = field(default_factory=dict)  # on the mid-line, where `r` does not apply
    dimensions: Callable[[], Sequence[Dimension]] = tuple
    twin: Twin | None = None

    @property
    def is_closed(self) -> bool:
        return self.points[0] == self.points[-1]

    def bend_radii(self, usual: float) -> list[float]:
        return [self.radii.get(i, usual) for i in range(len(self.points))]
