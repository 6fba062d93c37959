"""What is looked up along one solved case. Cases whose loads are in proportion share it."""

from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from cfs_nb._analysis.analysis import Solved
from cfs_nb._analysis.models import Model
from cfs_nb._mechanics.hermite import Array, Mask, element_at, fixed, greatest

_DEFLECTION_POINTS = 61  # in each bay


class Cell(NamedTuple):
    """The length between two supports or bars."""

    ends: tuple[float, float]
    bay: int
    inside: Mask  # of the stations
    at_ends: tuple[Mask, Mask]


class Extreme(NamedTuple):
    size: float
    at: float


class Along:
    """Each array has an entry for each station."""

    def __init__(self, model: Model, solved: Solved) -> None:
        self._model, self.solved = model, solved
        elements = self._between(model.layout.beam.nodes)
        self.bays, self.reaches = model.bays[elements], model.reaches[elements]
        self.shares = {name: share[elements] for name, share in model.shares.items()}  # of the moment
        self.extremes = -greatest(-solved.M), greatest(solved.M)
        fixed(solved.x, self.bays, self.reaches, *self.shares.values())

    @cached_property
    def reactions(self) -> list[float]:
        return self.solved.response.reactions.tolist()  # type: ignore[no-any-return]

    @cached_property
    def cells(self) -> list[Cell]:
        plan, x, found = self._model.plan, self.solved.x, []
        held = sorted(plan.supports + plan.bars)
        numbers = self._between(np.array(held))
        for i, (start, end) in enumerate(pairwise(held)):
            own = numbers == i
            inside, at_ends = own & (x > start) & (x < end), (own & (x == start), own & (x == end))
            fixed(inside, *at_ends)
            found.append(Cell((start, end), int(self.bays[inside.argmax()]), inside, at_ends))
        return found

    @cached_property
    def deflections(self) -> list[dict[int, Extreme]]:
        """In each bay, the greatest down (1) and up (-1), times the stiffness of the main section."""
        x: Array = np.array(
            [np.linspace(bay.start, bay.end, _DEFLECTION_POINTS) for bay in self._model.plan.bays]
        )
        return [
            {
                sign: Extreme(float(sign * moved[at]), float(stations[at]))
                for sign, at in ((1, moved.argmax()), (-1, moved.argmin()))
            }
            for stations, moved in zip(x, self.solved.response.deflection(x), strict=True)
        ]

    def _between(self, edges: Array) -> NDArray[np.intp]:
        """For each station, the length between these edges that it belongs to."""
        x = self.solved.x[::2]
        return np.array([element_at(edges, x, True), element_at(edges, x)]).T.ravel()
