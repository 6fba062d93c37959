"""A continuous beam by the stiffness method, exact for point loads, couples and linear line loads.

Deflections are positive downwards, reactions upwards, and moments where they sag. Many loads are solved at
once, each on its own, so every result has a first axis of loads.
"""

import math
from bisect import bisect
from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from cfs_nb._mechanics.hermite import Array, Mask, assemble, element_at, integral
from cfs_nb._mechanics.loads import LINE, POINT, Load

# Macaulay's brackets. Row m + 1 has 1/(n + m)! for a couple, a force, a step in the line load and a ramp.
_FACTORIALS = np.array(
    [[1 / math.factorial(n + m) if n + m >= 0 else 0 for n in range(4)] for m in range(-1, 3)]
)
_SHEAR, _MOMENT, _SLOPE, _DEFLECTION = range(-1, 3)


class ContinuousBeam:
    def __init__(
        self,
        nodes: Sequence[float],
        EI: Sequence[float],
        supports: Mapping[int, float],
        joints: Mapping[int, float] | None = None,
    ) -> None:
        """`EI` is for each length between nodes. `supports` gives a supported node's stiffness against
        rotation, from 0 to infinity, and `joints` that of a spring between the lengths that meet at a node.
        """
        self.nodes, self.EI, self.supports = np.array(nodes, float), np.array(EI, float), sorted(supports)
        self.lengths, joints = self.nodes[1:] - self.nodes[:-1], joints or {}
        size = 2 * len(nodes) + len(joints)
        freedoms = 2 * np.arange(len(self.lengths))[:, None] + np.arange(4)
        for extra, node in enumerate(joints, 2 * len(nodes)):
            freedoms[node, 1] = extra
        matrices = integral(self.lengths, 2, 2, self.EI[:, None])
        stiffness, held = assemble(matrices, freedoms, size), {2 * node for node in supports}
        for extra, (node, spring) in enumerate(joints.items(), 2 * len(nodes)):
            pair = [2 * node + 1, extra]
            stiffness[np.ix_(pair, pair)] += spring * np.array([[1, -1], [-1, 1]])
        for node, spring in supports.items():
            if math.isinf(spring):
                held.add(2 * node + 1)
            else:
                stiffness[2 * node + 1, 2 * node + 1] += spring
        moving = np.array([i for i in range(size) if i not in held], np.intp)
        flexibility = np.zeros((size, size))
        flexibility[moving[:, None], moving] = np.linalg.inv(stiffness[moving[:, None], moving])
        self.matrices, self.flexibility = matrices, flexibility[freedoms.reshape(-1, 1), freedoms.ravel()]


class Solution:
    """A beam under each of some loads. Places along it must be given in rising order."""

    def __init__(self, beam: ContinuousBeam, loads: Sequence[Load]) -> None:
        self._beam, self._count, nodes = beam, len(loads), beam.nodes.tolist()
        terms = np.array([(i, *term) for i, load in enumerate(loads) for term in _terms(load, nodes)])
        self._owners, self._elements = terms[:, :2].T.astype(np.intp)
        self._starts, self._sizes = terms[:, 2], terms[:, 3:]

        # The forces on the ends of each element if they were clamped, from the conditions at its far end.
        l, reach = beam.lengths[self._elements], beam.nodes[self._elements + 1] - self._starts
        shear, moment, slope, deflection = (_bracket(self._sizes, reach, m) for m in range(-1, 3))
        V = (6 * slope * l - 12 * deflection) / l**3
        M = slope / l - V * l / 2
        clamped = np.zeros((len(loads), len(beam.lengths), 4))
        np.add.at(clamped, (self._owners, self._elements), np.array([V, -M, shear - V, M + V * l - moment]).T)

        self._moved = (clamped.reshape(len(loads), -1) @ beam.flexibility).reshape(clamped.shape)
        self._end_forces = clamped - (self._moved.swapaxes(0, 1) @ beam.matrices).swapaxes(0, 1)
        on_nodes = np.zeros((len(loads), len(nodes)))
        on_nodes[:, :-1] = self._end_forces[..., 0]
        on_nodes[:, 1:] += self._end_forces[..., 2]
        self.reactions: Array = on_nodes[:, beam.supports]

    def forces(self, x: Array, is_before: Mask | None = None) -> tuple[Array, Array]:
        """Gives the moment and the shear force just after each place, or just before those that say so."""
        elements, s, (shear, moment) = self._sums(x, is_before, _SHEAR, _MOMENT)
        V, M = self._end_forces[:, elements, 0], -self._end_forces[:, elements, 1]
        M += V * s - moment
        # What is left of terms that cancel, as at a pinned end, is not a moment.
        M *= abs(M) > 1e-11 * self._beam.lengths.max() * abs(self._sizes_of_loads)
        return M, V - shear

    def deflection(self, x: Array) -> Array:
        elements, s, (loads,) = self._sums(x, None, _DEFLECTION)
        V, M = self._end_forces[:, elements, 0], -self._end_forces[:, elements, 1]
        straight = self._moved[:, elements, 0] + self._moved[:, elements, 1] * s
        found: Array = straight - ((M / 2 + V * s / 6) * s * s - loads) / self._beam.EI[elements]
        return found

    @cached_property
    def _sizes_of_loads(self) -> Array:
        """A force for each load, of the order of its effects."""
        ends = abs(self._end_forces) / np.array([1, longest := self._beam.lengths.max(), 1, longest])
        return ends.max(axis=(1, 2))[:, None]  # type: ignore[no-any-return]

    def _sums(
        self, x: Array, is_before: Mask | None, *orders: int
    ) -> tuple[NDArray[np.intp], Array, list[Array]]:
        """Gives each place's element, its distance into that, and the sums of the brackets before it."""
        nodes, elements = self._beam.nodes, element_at(self._beam.nodes, x)
        first = x.searchsorted(self._starts)
        if is_before is not None:
            elements = np.where(is_before, element_at(nodes, x, True), elements)
            at = np.minimum(first, len(x) - 1)
            first += is_before[at] & (x[at] == self._starts)
        # A term reaches only the places after it in its own element.
        counts = np.maximum(elements.searchsorted(self._elements, "right") - first, 0)
        terms = np.arange(len(counts)).repeat(counts)
        places = np.arange(len(terms)) + (first + counts - counts.cumsum())[terms]
        sizes, reach = self._sizes[terms], x[places] - self._starts[terms]
        cells, shape = self._owners[terms] * len(x) + places, (self._count, len(x))
        sums = (np.bincount(cells, _bracket(sizes, reach, m), math.prod(shape)) for m in orders)
        return elements, x - nodes[elements], [np.asarray(each, float).reshape(shape) for each in sums]


def _terms(load: Load, nodes: list[float]) -> Iterator[tuple[float, ...]]:
    """Gives each bracket's element and place, then its couple, force, step and ramp."""
    element = min(bisect(nodes, load.start), len(nodes) - 1) - 1
    if load.kind != LINE:
        yield element, load.start, *((0, load.first) if load.kind == POINT else (-load.first, 0)), 0, 0
        return
    ramp = (load.last - load.first) / (load.end - load.start)
    for i in range(element, len(nodes) - 1):
        start = max(load.start, nodes[i])
        yield i, start, 0, 0, load.at(start), ramp
        if load.end < nodes[i + 1]:
            yield i, load.end, 0, 0, -load.last, -ramp
        if load.end <= nodes[i + 1]:
            return


def _bracket(sizes: Array, reach: Array, order: int) -> Array:
    """Gives what the terms take from the moment (order 0), from its derivative (-1) or from its integrals."""
    couple, force, step, ramp = (sizes * _FACTORIALS[order + 1]).T
    shear: Array = force + reach * (step + reach * ramp)
    return shear if order == _SHEAR else (couple + reach * shear) * reach**order
