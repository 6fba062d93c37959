"""The forces along a member, by case and station. Each shape of load is solved once, and cases are sums."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import groupby

import numpy as np
from numpy.typing import NDArray

from cfs_nb._analysis.cases import Cases, Shapes, Stretch
from cfs_nb._analysis.models import Model
from cfs_nb._analysis.stations import Stations
from cfs_nb._mechanics.continuous_beam import Solution
from cfs_nb._mechanics.hermite import Array, Mask, fixed

ANALYSIS = "Elastic analysis"
STRIP = 1000  # mm of sheeting that is analysed as one beam
_DEFLECTION_POINTS = 61  # in each bay


class _UnitForces:
    """The forces from each shape of load, at the stations."""

    def __init__(
        self,
        model: Model,
        shapes: Shapes,
        jumps: Sequence[float],
        near: Stretch | None,
        peaks: Iterable[float] = (),
    ) -> None:
        self._model, self.solution = model, _solved(model, shapes)
        self.stations = Stations(model, [*shapes.jumps, *jumps], [*shapes.edges, *peaks], near)
        self.M, self.V = along(self.solution, self.stations)
        fixed(self.M, self.V)
        self._last_sampled = b"", self.M

    def moment_at(self, samples: Array) -> Array:
        """The last answer is kept, as one check asks many times for the same mesh."""
        key, M = self._last_sampled
        if key != samples.tobytes():
            M = self.solution.forces(samples.ravel())[0]
            self._last_sampled = samples.tobytes(), M
        return M

    @cached_property
    def deflections(self) -> tuple[Array, Array]:
        steps = np.arange(_DEFLECTION_POINTS) / (_DEFLECTION_POINTS - 1)
        x = np.array([np.minimum(bay.start + steps * bay.length, bay.end) for bay in self._model.plan.bays])
        return x, self.solution.deflection(x.ravel())


@dataclass(eq=False)
class Forces:
    """Each array is by case and station. Sagging and compression are positive."""

    model: Model
    cases: Cases
    _unit: _UnitForces
    is_hinged: bool = False  # a tested curve, which includes the reaction, stands for its inner support

    def __post_init__(self) -> None:
        self.stations, self.way, self._sizes = self._unit.stations, self.cases.way, self.cases.normal.sizes
        self.x, self.M = self.stations.x, self._sizes @ self._unit.M

    @cached_property
    def V(self) -> Array:
        return self._sizes @ self._unit.V

    @cached_property
    def N(self) -> Array | None:
        if not (axial := self.cases.axial):
            return None
        # The stations beyond the two ends take the force that is just inside.
        is_before = self.stations.is_before.copy()
        is_before[0], is_before[-1] = False, True
        return axial.shapes.lines(axial.sizes, self.x, is_before)

    @cached_property
    def sideways(self) -> tuple[Array, Array] | None:
        """The moment about z, which is positive where it compresses the side +y, and the shear along y."""
        if not (loads := self.cases.sideways):
            return None
        M, V = along(self.on_plan, self.stations)
        return -loads.sizes @ M, loads.sizes @ V

    @cached_property
    def on_plan(self) -> Solution:
        """The beam under each shape of sideways load."""
        assert self.cases.sideways is not None
        return Solution(self.model.sideways, self.cases.sideways.shapes.loads)

    @cached_property
    def reactions(self) -> Array:
        return self._sizes @ self._unit.solution.reactions

    @cached_property
    def hogging(self) -> Array:
        """The greatest hogging moment of each case, which is not positive if it has none."""
        return -self.M.min(axis=1)  # type: ignore[no-any-return]

    def at(self, x: Array, is_before: Mask | None = None) -> tuple[Array, Array]:
        """Gives M and V at other places, which are in rising order."""
        M, V = self._unit.solution.forces(x, is_before)
        return self._sizes @ M, self._sizes @ V

    def moment_at(self, samples: Array, rows: NDArray[np.intp] | slice = slice(None)) -> Array:
        """Gives M at the samples of a mesh, by case and then in their shape."""
        return (self._sizes[rows] @ self._unit.moment_at(samples)).reshape(-1, *samples.shape)

    @property
    def deflection_places(self) -> Array:
        """Evenly spaced places, with a row for each bay."""
        return self._unit.deflections[0]

    def deflections(self) -> Array:
        """Gives the deflection of each case at those places, times the stiffness of the main section."""
        x, unit = self._unit.deflections
        return (self._sizes @ unit).reshape(-1, *x.shape)

    def name(self, row: int) -> str:
        return f"{self.cases.name(row)}; {self.model.name}" if self.model.name else self.cases.name(row)


def solve(model: Model, groups: Sequence[Cases]) -> list[Forces]:
    return [
        forces
        for _, alike in groupby(groups, lambda cases: cases.near)
        for forces in _at_the_same_stations(model, list(alike))
    ]


def has_point_loads(blocks: Sequence[Forces]) -> bool:
    return any(forces.cases.normal.shapes.places.size for forces in blocks)


def _at_the_same_stations(model: Model, groups: Sequence[Cases]) -> list[Forces]:
    """The stations have the peaks of moment, so the greatest moments are exact."""
    first, plan = groups[0], model.plan
    jumps = tuple(x for each in (first.sideways, first.axial) if each for x in each.shapes.edges)
    unit = _unit_forces(model, shapes := first.normal.shapes, jumps, first.near)
    is_simple = (model.is_butted or len(plan.bays) == 1) and len(plan.supports) > len(plan.bays)
    peaks_are_midway = is_simple and not plan.clamped and not shapes.edges
    if not peaks_are_midway and (peaks := {x for cases in groups for x in _peaks(unit, cases)}):
        unit = _UnitForces(model, shapes, jumps, first.near, peaks)
    return [Forces(model, cases, unit) for cases in groups]


def along(solution: Solution, stations: Stations) -> tuple[Array, Array]:
    """Gives M and V under each load. Beyond the two ends there is no shear, and the moment is that within."""
    M, V = solution.forces(stations.x, stations.is_before)
    M[:, 0], M[:, -1], V[:, 0], V[:, -1] = M[:, 1], M[:, -2], 0, 0
    return M, V


_unit_forces = lru_cache(maxsize=32)(_UnitForces)


@lru_cache(maxsize=32)
def _solved(model: Model, shapes: Shapes) -> Solution:
    return Solution(model.beam, shapes.loads)


def _peaks(unit: _UnitForces, cases: Cases) -> Iterable[float]:
    """Gives the places where the shear is nil. Of those that lie between two stations, the greatest peak's.

    A concentrated load has its peak beneath it, so its cases are passed over.
    """
    sizes, x = cases.normal.sizes[[case.place is None for case in cases.rows]], unit.stations.x
    V = sizes @ unit.V
    rows, i = ((V[:, :-1] * V[:, 1:] < 0) & (x[:-1] < x[1:])).nonzero()
    shear, length = V[rows, i], x[i + 1] - x[i]
    reach = length * shear / (shear - V[rows, i + 1])
    order = abs((sizes @ unit.M)[rows, i] + shear * reach / 2).argsort()
    order = order[(np.minimum(reach, length - reach) > 1e-6 * length)[order]]
    return dict(
        zip((2 * i + (shear > 0))[order].tolist(), (x[i] + reach)[order].tolist(), strict=True)
    ).values()
