"""Characteristic loads, gathered by the action that they belong to."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from cfs_nb._calc.items import Value
from cfs_nb._mechanics.loads import LINE, Load

DEAD, SERVICES, IMPOSED, ROOF_IMPOSED = "dead", "services", "imposed", "roof_imposed"
SNOW, WIND, ACCIDENTAL = "snow", "wind", "accidental"
DESIGN = "design"  # values that are already factored, and act in every ultimate combination
# The letter of each kind of action, in a combination.
SYMBOLS = {DEAD: "G", SERVICES: "Gs", IMPOSED: "Q", ROOF_IMPOSED: "Qr", SNOW: "S", WIND: "W", ACCIDENTAL: "A"}
SYMBOLS[DESIGN] = "D"

PATCH = 500  # mm; a line load that is no longer than this also bears on the web as one force

Loads = dict[Load, float]  # the size of each load, by its shape


class Bay(NamedTuple):
    """A span or an overhang."""

    start: float
    end: float
    span: int  # its own index, or that of the span whose loads an overhang has
    name: str
    is_overhang: bool = False
    part: str = ""  # its section, where a member has several

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def uniform(self) -> Load:
        return Load(LINE, self.start, self.end)


@dataclass(eq=False, slots=True)
class Action:
    """Loads that come and go together. Actions of one kind are alternatives."""

    kind: str
    case: str = ""  # the name that tells it from others of its kind
    normal: Loads = field(default_factory=dict)  # towards the surface
    sideways: Loads = field(default_factory=dict)  # along y
    axial: Loads = field(default_factory=dict)  # each is a line whose height is the compression
    slope: Loads = field(default_factory=dict)  # the part of a vertical load that lies in the surface
    # A flat key's line load on each span, as the sheet has it. It is empty once a listed load is added.
    lines: Sequence[Value] | None = None
    moving: tuple[float, float] | None = None  # the normal and slope parts of a load that may act anywhere

    @property
    def name(self) -> str:
        return f"{self.kind}: {self.case}" if self.case else self.kind

    @property
    def symbol(self) -> str:
        return f"{SYMBOLS[self.kind]}({self.case})" if self.case else SYMBOLS[self.kind]

    @property
    def is_empty(self) -> bool:
        return not (self.normal or self.sideways or self.axial or self.slope or self.moving)


def add_load(loads: Loads, load: Load, bays: Sequence[Bay], factor: float = 1) -> None:
    """Adds a load, cut at the ends of the bays. Loads of one shape are merged, so each is solved once."""
    parts = (load.between(bay.start, bay.end) for bay in bays) if load.kind == LINE else [load]
    for part in filter(None, parts):
        if factor and (size := max(part.first, part.last, key=abs)):
            shape = Load(part.kind, part.start, part.end, part.first / size, part.last / size)
            loads[shape] = loads.get(shape, 0) + factor * size
