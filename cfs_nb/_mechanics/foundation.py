"""A beam on an elastic foundation, by finite elements: bending, and buckling under a varying force.

Many load cases are worked at once, so loads and results have a first axis of cases.
"""

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from cfs_nb._mechanics.banded import buckling_factor
from cfs_nb._mechanics.fields import Field, Fields, Plan, Term
from cfs_nb._mechanics.hermite import (
    GAUSS_POINTS,
    GAUSS_WEIGHTS,
    Array,
    assemble,
    element_at,
    integral,
    shapes,
)

_LEAST_FACTOR, MOST_FACTOR = 1e-6, 1e6
_UNIFORM_LOAD = np.array([1 / 2, 1 / 12, 1 / 2, -1 / 12])
_FEW_FREEDOMS = 80  # a whole matrix of this size is solved sooner than scipy is loaded


class Elements:
    """What depends on the mesh alone."""

    def __init__(
        self, nodes: Array, held: Sequence[int], hinges: Sequence[int], clamped: Sequence[int]
    ) -> None:
        """`held` nodes cannot move, `clamped` ones cannot turn, and `hinges` pass no moment."""
        self.nodes, self.lengths = nodes, nodes[1:] - nodes[:-1]
        self.fields = Fields(len(nodes), [Plan(held, clamped, hinges)])
        self.bending, self.bedding = integral(self.lengths, 2, 2), integral(self.lengths, 0, 0)
        self.unit_loads = _UNIFORM_LOAD * self.lengths[:, None] ** np.array([1, 2, 1, 2])

    @cached_property
    def samples(self) -> Array:
        return self.nodes[:-1, None] + self.lengths[:, None] * GAUSS_POINTS

    def term(self, derivative: int, sizes: Array) -> Term:
        """Gives the integral of the square of a derivative, weighted by `sizes` at the samples."""
        weighted = sizes * self.lengths[:, None] * GAUSS_WEIGHTS
        return Term(weighted.reshape(-1, self.samples.size), *[self._sampled[derivative]] * 2)

    def work(self, compression: Array) -> Array:
        """Gives for each case the banded matrix of the work of a force, which is given at the samples."""
        return self._work_of(self.term(1, compression).sizes)

    @cached_property
    def _work_of(self) -> Callable[[Array], Array]:
        return self.fields.assembler([self.term(1, np.ones(1))])

    @cached_property
    def _sampled(self) -> list[Field]:
        elements = np.arange(len(self.lengths)).repeat(len(GAUSS_POINTS))
        each = (shapes(GAUSS_POINTS, self.lengths[:, None], n).reshape(-1, 4) for n in range(3))
        return [self.fields.ends[0].within(elements, shape) for shape in each]


class FoundationBeam:
    def __init__(self, elements: Elements, EI: Array, K: Array) -> None:
        """`EI` and `K` are for each element."""
        self.elements, self._EI, self.K = elements, EI, K
        self._matrices = EI[:, None, None] * elements.bending + K[:, None, None] * elements.bedding

    @cached_property
    def stiffness(self) -> Array:
        mesh = self.elements
        return mesh.fields.stiffness([mesh.term(2, self._EI[:, None]), mesh.term(0, self.K[:, None])])

    def critical_factor(self, work: Array) -> float:
        """Gives the factor on one case at which it buckles, which is at most MOST_FACTOR."""
        return buckling_factor(self.stiffness, work, _LEAST_FACTOR, MOST_FACTOR, 28)

    def bend(self, line_loads: Array, places: Array, points: Array) -> "Bent":
        """`line_loads` are uniform on each element, and `points` act at `places`."""
        mesh = self.elements
        loads = line_loads[:, :, None] * mesh.unit_loads
        if len(places):
            i = element_at(mesh.nodes, places)
            nodal = np.zeros((len(places), len(mesh.lengths), 4))
            nodal[np.arange(len(i)), i] = shapes((places - mesh.nodes[i]) / mesh.lengths[i], mesh.lengths[i])
            loads += (points @ nodal.reshape(len(places), -1)).reshape(loads.shape)
        freedoms, is_free = mesh.fields.ends[0]
        total, acting = np.zeros((len(loads), mesh.fields.size)), loads * is_free
        total[:, freedoms[:, :2]] = acting[..., :2]
        total[:, freedoms[:, 2:]] += acting[..., 2:]
        moved = self._solved(total.T).T[:, freedoms]
        resisted = (moved.swapaxes(0, 1) @ self._matrices).swapaxes(0, 1)
        return Bent(self, line_loads, places, points, moved, loads - resisted)

    def _solved(self, loads: Array) -> Array:
        if len(loads) <= _FEW_FREEDOMS:
            return np.asarray(np.linalg.solve(self._whole_stiffness, loads), float)
        from scipy.linalg import solveh_banded

        return np.asarray(solveh_banded(self.stiffness, loads, lower=True, check_finite=False))

    @cached_property
    def _whole_stiffness(self) -> Array:
        fields = self.elements.fields
        freedoms, is_free = fields.ends[0]
        whole = assemble(self._matrices * is_free[:, :, None] * is_free[:, None, :], freedoms, fields.size)
        held = freedoms[is_free == 0]
        whole[held, held] = 1
        return whole


class Bent(NamedTuple):
    beam: FoundationBeam
    line_loads: Array
    places: Array
    points: Array
    moved: Array
    end_forces: Array

    def times(self, factors: Array) -> "Bent":
        """Gives a case for each factor, from one case that has only line loads."""
        each = factors[:, None, None]
        return self._replace(
            line_loads=each[:, 0] * self.line_loads,
            moved=each * self.moved,
            end_forces=each * self.end_forces,
        )

    @property
    def reactions(self) -> Array:
        """The force on each node, which is nil unless it is held."""
        on_nodes = np.zeros((len(self.moved), len(self.beam.K) + 1))
        on_nodes[:, :-1] = self.end_forces[..., 0]
        on_nodes[:, 1:] += self.end_forces[..., 2]
        return on_nodes

    def moment(self, x: Array) -> Array:
        nodes, lengths = self.beam.elements.nodes, self.beam.elements.lengths
        i = element_at(nodes, x)
        s, l = x - nodes[i], lengths[i]
        # What the foundation takes is that at the element's middle.
        start, start_slope, end, end_slope = np.moveaxis(self.moved, 2, 0)
        net_load = self.line_loads - self.beam.K * (
            (start + end) / 2 + lengths * (start_slope - end_slope) / 8
        )
        moment: Array = net_load.take(i, axis=1) * (s * (l - s) / 2)
        for end_moments, shares in ((self.end_forces[..., 3], s / l), (self.end_forces[..., 1], s / l - 1)):
            moment += np.ascontiguousarray(end_moments).take(i, axis=1) * shares
        if len(self.places):
            at = self.places[:, None] - nodes[i]
            is_beside = element_at(nodes, self.places)[:, None] == i
            moment += self.points @ (is_beside * np.minimum(s, at) * (l - np.maximum(s, at)) / l)
        return moment
