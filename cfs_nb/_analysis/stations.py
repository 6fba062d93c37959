"""The places along a member at which its forces are found, and what lies at each."""

from collections.abc import Iterable
from functools import cached_property, lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from cfs_nb._analysis.cases import Stretch
from cfs_nb._analysis.models import Model
from cfs_nb._analysis.run import Plan
from cfs_nb._mechanics.hermite import Array, Mask, element_at, fixed


class Cell(NamedTuple):
    """The length between two supports or bars. Each mask has an entry for each station."""

    ends: tuple[float, float]
    bay: int
    inside: Mask
    at_ends: tuple[Mask, Mask]


class Stations:
    """Where a force or the section can jump, there is a station just before the place and one just after."""

    def __init__(
        self, model: Model, jumps: Iterable[float], others: Iterable[float], near: Stretch | None = None
    ) -> None:
        """Outside `near`, there is only one between two supports or bars, as other cases govern there."""
        self._plan = plan = model.plan
        even = grid(plan)
        if near:
            middles = (round((a + b) / 2, 6) for a, b in pairwise(sorted(plan.supports + plan.bars)))
            even = (*middles, *(x for x in even if near[0] <= x <= near[1]))
        doubled = {*model.beam.nodes.tolist(), *plan.bars, *jumps}
        self.x = x = np.array(sorted([*{*even, *others, *doubled}, *doubled]), float)
        self.is_before = np.append(x[:-1] == x[1:], False)
        lengths = self._between(model.beam.nodes)
        self.bays, self.reaches = model.bays[lengths], model.reaches[lengths]
        self.shares = {name: share[lengths] for name, share in model.shares.items()}  # of the moment
        self.supports = x.searchsorted(plan.supports)  # the station just before each
        fixed(x, self.is_before, self.bays, self.reaches, self.supports, *self.shares.values())

    @cached_property
    def cells(self) -> list[Cell]:
        x, held, found = self.x, sorted(self._plan.supports + self._plan.bars), []
        numbers = self._between(np.array(held))
        for i, (start, end) in enumerate(pairwise(held)):
            own = numbers == i
            inside, at_ends = own & (x > start) & (x < end), (own & (x == start), own & (x == end))
            fixed(inside, *at_ends)
            found.append(Cell((start, end), int(self.bays[inside.argmax()]), inside, at_ends))
        return found

    def _between(self, edges: Array) -> NDArray[np.intp]:
        """Gives, for each station, the length between these edges that it belongs to."""
        return np.where(self.is_before, element_at(edges, self.x, True), element_at(edges, self.x))


@lru_cache(maxsize=64)
def grid(plan: Plan) -> tuple[float, ...]:
    """Gives places that divide each bay evenly. They have the eighths between bars, for Table 10.1."""
    found = []
    for bay in plan.bays:
        cells = 1 + sum(bay.start < x < bay.end for x in plan.bars)
        steps = 8 * (cells if bay.is_overhang else max(cells, 3 + (cells == 2)))
        found += [round(bay.start + bay.length * i / steps, 6) for i in range(steps + 1)]
    held = sorted(plan.supports + plan.bars)
    return tuple(sorted({*found, *(round((a + b) / 2, 6) for a, b in pairwise(held) if b - a < 500)}))
