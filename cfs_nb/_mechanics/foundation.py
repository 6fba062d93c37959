"""A beam on an elastic foundation, by finite elements: bending, and buckling under a varying force."""

import math
from collections.abc import Collection
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from cfs_nb._mechanics.continuous_beam import Points
from cfs_nb._mechanics.hermite import (
    GAUSS_POINTS,
    Array,
    assemble,
    element_at,
    integral,
    nodal_loads,
    on_nodes,
)

_LEAST_FACTOR, MOST_FACTOR = 1e-6, 1e6


class _Numbering(NamedTuple):
    freedoms: NDArray[np.intp]
    is_free: Array
    kept: Array  # 1 for each entry of an element's matrix that is in the lower band
    places: NDArray[np.intp]  # of those entries


@lru_cache(maxsize=64)
def _numbering(count: int, held: tuple[int, ...], hinges: tuple[int, ...]) -> _Numbering:
    # A hinge has a slope on each side of its displacement, which keeps the band narrow.
    is_hinge = np.isin(np.arange(count), hinges)
    moves = 2 * np.arange(count) + np.cumsum(is_hinge)
    before = np.where(is_hinge, moves - 1, moves + 1)
    freedoms = np.stack([moves[:-1], moves[:-1] + 1, moves[1:], before[1:]], axis=1)
    is_free = np.ones(moves[-1] + 2)
    is_free[moves[list(held)]] = 0
    row, column = np.broadcast_arrays(freedoms[:, :, None], freedoms[:, None, :])
    kept = (row >= column) * is_free[row] * is_free[column]
    return _Numbering(freedoms, is_free, kept, (4 * column + np.maximum(row - column, 0)).ravel())


class FoundationBeam:
    def __init__(
        self, nodes: Array, EI: Array, K: Array, held: Collection[int], hinges: Collection[int] = ()
    ) -> None:
        """`EI` and `K` are for each element. `held` nodes cannot move, and `hinges` pass no moment."""
        self.nodes, self.lengths, self.K = nodes, nodes[1:] - nodes[:-1], K
        self._freedoms, self._is_free, self._kept, self._places = _numbering(
            len(nodes), tuple(held), tuple(hinges)
        )
        self._matrices = integral(self.lengths, 2, 2, EI[:, None]) + integral(self.lengths, 0, 0, K[:, None])
        self._is_solved = False

    @cached_property
    def samples(self) -> Array:
        return self.nodes[:-1, None] + self.lengths[:, None] * GAUSS_POINTS

    @cached_property
    def _whole(self) -> Array:
        whole = assemble(self._matrices, self._freedoms, len(self._is_free))
        held = (self._is_free == 0).nonzero()[0]
        whole[held] = whole[:, held] = 0
        whole[held, held] = 1
        return whole

    @cached_property
    def _flexibility(self) -> Array:
        return np.asarray(np.linalg.inv(self._whole), float)

    def bend(self, line_loads: Array, points: Points = ()) -> "Bent":
        loads = nodal_loads(self.nodes, line_loads, points)
        total = np.bincount(self._freedoms.ravel(), loads.ravel()) * self._is_free
        # The inverse pays only from a second load.
        moved = (self._flexibility @ total if self._is_solved else np.linalg.solve(self._whole, total))[
            self._freedoms
        ]
        self._is_solved = True
        middle = (moved[:, 0] + moved[:, 2]) / 2 + self.lengths * (moved[:, 1] - moved[:, 3]) / 8
        ends = loads - np.einsum("eij,ej->ei", self._matrices, moved)
        return Bent(self, line_loads - self.K * middle, points, ends)

    def critical_factor(self, compression: Array) -> float:
        """The factor at which it buckles, at most MOST_FACTOR, on the force at each of `samples`."""
        from scipy.linalg.lapack import dpbtrf  # slow to load, and a simple span does without it

        work, stiffness = self._band(integral(self.lengths, 1, 1, compression)), self._band(self._matrices)
        stiffness[0] += 1 - self._is_free
        # The stiffness is positive definite below the first buckling load, and nowhere above it.
        low, high = _LEAST_FACTOR, MOST_FACTOR
        for _ in range(24):
            middle = math.sqrt(low * high)
            has_buckled = dpbtrf(stiffness - middle * work, lower=1, overwrite_ab=1)[1]
            low, high = (low, middle) if has_buckled else (middle, high)
        return low

    def _band(self, matrices: Array) -> Array:
        flat = np.bincount(self._places, (matrices * self._kept).ravel(), 4 * len(self._is_free))
        return flat.reshape(-1, 4).T  # type: ignore[return-value]


class Bent(NamedTuple):
    beam: FoundationBeam
    net_loads: Array  # on each element, less what the foundation takes at its middle
    points: Points
    end_forces: Array

    @property
    def reactions(self) -> Array:
        """At every node."""
        return on_nodes(self.end_forces)

    def moment(self, x: Array) -> Array:
        nodes = self.beam.nodes
        i = element_at(nodes, x)
        s, l = x - nodes[i], self.beam.lengths[i]
        moment: Array = (self.end_forces[i, 3] * s - self.end_forces[i, 1] * (l - s)) / l
        moment += self.net_loads[i] * s * (l - s) / 2
        for at, force in self.points:
            near, far = np.minimum(s, at - nodes[i]), l - np.maximum(s, at - nodes[i])
            moment += (i == element_at(nodes, np.array(at))) * force * near * far / l
        return moment
