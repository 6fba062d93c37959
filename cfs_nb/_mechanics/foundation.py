"""A beam on an elastic foundation, by finite elements: bending, and buckling under a varying force."""

from collections.abc import Collection
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from cfs_nb._mechanics.banded import Band, buckling_factor
from cfs_nb._mechanics.continuous_beam import Points
from cfs_nb._mechanics.hermite import (
    GAUSS_POINTS,
    Array,
    element_at,
    fixed,
    integral,
    nodal_loads,
)

_LEAST_FACTOR, MOST_FACTOR = 1e-6, 1e6
_Nodes = tuple[int, ...]


class _Elements:
    """What depends on the mesh alone."""

    def __init__(self, nodes: Array, held: _Nodes, hinges: _Nodes, clamped: _Nodes) -> None:
        # A hinge has a slope on each side of its displacement, which keeps the band narrow.
        is_hinge = np.zeros(len(nodes), bool)
        is_hinge[list(hinges)] = True
        moves = 2 * np.arange(len(nodes)) + is_hinge.cumsum()
        before = np.where(is_hinge, moves - 1, moves + 1)
        self.freedoms = np.array([moves[:-1], moves[:-1] + 1, moves[1:], before[1:]]).T.copy()
        self.is_free = np.ones(size := moves[-1] + 2)
        stopped = np.append(moves[list(held)], moves[list(clamped)] + 1)
        self.is_free[stopped] = 0
        row, column = self.freedoms[:, :, None], self.freedoms[:, None, :]
        # For each entry of each element's matrix: 1 if it counts, and its place in the whole.
        self.counts = self.is_free[row] * self.is_free[column]
        self.places, self.held = (row * size + column).ravel(), stopped * (size + 1)
        self.lengths = nodes[1:] - nodes[:-1]
        self.bending, self.bedding = integral(self.lengths, 2, 2), integral(self.lengths, 0, 0)
        self.unit_loads = nodal_loads(nodes, np.ones(len(self.lengths)), ())
        fixed(*vars(self).values())

    @cached_property
    def band(self) -> Band:
        return Band(self.freedoms, self.is_free > 0)


@lru_cache(maxsize=64)
def _elements_of(nodes: bytes, held: _Nodes, hinges: _Nodes, clamped: _Nodes) -> _Elements:
    return _Elements(np.frombuffer(nodes), held, hinges, clamped)


class FoundationBeam:
    def __init__(
        self,
        nodes: Array,
        EI: Array,
        K: Array,
        held: Collection[int],
        hinges: Collection[int] = (),
        clamped: Collection[int] = (),
    ) -> None:
        """`EI` and `K` are for each element. `held` nodes cannot move, `clamped` ones cannot turn, and
        `hinges` pass no moment.
        """
        self._elements = mesh = _elements_of(
            np.asarray(nodes, float).tobytes(), tuple(held), tuple(hinges), tuple(clamped)
        )
        self.nodes, self.lengths, self.K = nodes, mesh.lengths, K
        self._matrices = EI[:, None, None] * mesh.bending + K[:, None, None] * mesh.bedding
        self._is_solved = False

    @cached_property
    def samples(self) -> Array:
        return self.nodes[:-1, None] + self.lengths[:, None] * GAUSS_POINTS

    @cached_property
    def _flexibility(self) -> Array:
        return np.asarray(np.linalg.inv(self._whole()), float)

    def bend(self, line_loads: Array, points: Points = ()) -> "Bent":
        mesh = self._elements
        loads = (
            nodal_loads(self.nodes, line_loads, points) if points else line_loads[:, None] * mesh.unit_loads
        )
        total = np.bincount(mesh.freedoms.ravel(), loads.ravel()) * mesh.is_free
        # The inverse pays only from a second load.
        solution = self._flexibility @ total if self._is_solved else np.linalg.solve(self._whole(), total)
        moved, self._is_solved = solution[mesh.freedoms], True
        return Bent(self, line_loads, points, moved, loads - (self._matrices @ moved[:, :, None])[:, :, 0])

    def critical_factor(self, compression: Array) -> float:
        """The factor at which it buckles, at most MOST_FACTOR, on the force at each of `samples`."""
        band = self._elements.band
        work = band.assemble(integral(self.lengths, 1, 1, compression))
        return buckling_factor(band.stiffness(self._matrices), work, _LEAST_FACTOR, MOST_FACTOR, 24)

    def _whole(self) -> Array:
        mesh, size = self._elements, len(self._elements.is_free)
        flat = np.bincount(mesh.places, (self._matrices * mesh.counts).ravel(), size * size)
        flat[mesh.held] = 1
        return flat.reshape(size, size)  # type: ignore[return-value]


class Bent(NamedTuple):
    beam: FoundationBeam
    line_loads: Array
    points: Points
    moved: Array
    end_forces: Array

    def reaction(self, node: int) -> float:
        ends = self.end_forces
        return float((ends[node, 0] if node < len(ends) else 0) + (ends[node - 1, 2] if node else 0))

    def moment(self, x: Array) -> Array:
        nodes = self.beam.nodes
        i = element_at(nodes, x)
        s, l = x - nodes[i], self.beam.lengths[i]
        moment: Array = (self.end_forces[i, 3] * s - self.end_forces[i, 1] * (l - s)) / l
        # What the foundation takes is that at the element's middle.
        start, start_slope, end, end_slope = self.moved[i].T
        middle = (start + end) / 2 + l * (start_slope - end_slope) / 8
        moment += (self.line_loads[i] - self.beam.K[i] * middle) * s * (l - s) / 2
        for at, force in self.points:
            near, far = np.minimum(s, at - nodes[i]), l - np.maximum(s, at - nodes[i])
            moment += (i == element_at(nodes, np.array(at))) * force * near * far / l
        return moment
