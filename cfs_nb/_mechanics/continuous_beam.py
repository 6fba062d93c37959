"""A continuous beam by the stiffness method, exact for uniform and point loads.

Loads and deflections are positive downwards, reactions upwards, and moments where they sag.
"""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from cfs_nb._mechanics.hermite import Array, assemble, element_at, integral, nodal_loads, on_nodes, shapes

Points = tuple[tuple[float, float], ...]  # each force's position and size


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
        self.freedoms = 2 * np.arange(len(self.lengths))[:, None] + np.arange(4)
        for extra, node in enumerate(joints, 2 * len(nodes)):
            self.freedoms[node, 1] = extra
        self.matrices = integral(self.lengths, 2, 2, self.EI[:, None])
        stiffness, held = assemble(self.matrices, self.freedoms, size), {2 * node for node in supports}
        for extra, (node, spring) in enumerate(joints.items(), 2 * len(nodes)):
            pair = [2 * node + 1, extra]
            stiffness[np.ix_(pair, pair)] += spring * np.array([[1, -1], [-1, 1]])
        for node, spring in supports.items():
            if math.isinf(spring):
                held.add(2 * node + 1)
            else:
                stiffness[2 * node + 1, 2 * node + 1] += spring
        moving = np.array([i for i in range(size) if i not in held], np.intp)
        free = moving[:, None], moving
        self._flexibility = np.zeros((size, size))
        self._flexibility[free] = np.linalg.inv(stiffness[free])

    def solve(self, line_loads: Sequence[float], points: Points = ()) -> "Response":
        """`line_loads` has one for each length between nodes."""
        q = np.array(line_loads, float)
        loads = nodal_loads(self.nodes, q, points)
        total = np.bincount(self.freedoms.ravel(), loads.ravel(), len(self._flexibility))
        moved = (self._flexibility @ total)[self.freedoms]
        return Response(self, q, points, moved, loads - np.einsum("eij,ej->ei", self.matrices, moved))


class Response(NamedTuple):
    beam: ContinuousBeam
    line_loads: Array
    points: Points
    moved: Array
    end_forces: Array  # that each element puts on its nodes

    @property
    def reactions(self) -> Array:
        return on_nodes(self.end_forces)[self.beam.supports]

    def forces(self, x: Array, is_before: bool = False) -> tuple[Array, Array]:
        """The moment and the shear force, just after each position or just before it."""
        nodes = self.beam.nodes
        i = element_at(nodes, x, is_before)
        s, q, start = x - nodes[i], self.line_loads[i], self.end_forces[i]
        shear = start[..., 0] - q * s
        moment = (start[..., 0] + shear) * s / 2 - start[..., 1]
        if self.points:
            at, force = np.array(self.points).T
            beyond = x[..., None] - at
            is_passed = (i[..., None] == element_at(nodes, at)) & (
                (beyond > 0) if is_before else (beyond >= 0)
            )
            moment, shear = moment - (is_passed * beyond) @ force, shear - is_passed @ force
        # Beyond the ends there is no beam.
        return moment, shear * (x > nodes[0] if is_before else x < nodes[-1])

    def deflection(self, x: Array) -> Array:
        beam = self.beam
        i = element_at(beam.nodes, x)
        s, l = x - beam.nodes[i], beam.lengths[i]
        clamped = self.line_loads[i] * s**2 * (l - s) ** 2 / 24
        first, last = beam.nodes[i.min()], beam.nodes[i.max() + 1]
        for at, force in (point for point in self.points if first <= point[0] <= last):
            near, far = np.minimum(s, at - beam.nodes[i]), l - np.maximum(s, at - beam.nodes[i])
            bent = near**2 * far**2 * (3 * l * (l - far) - near * (3 * l - 2 * far)) / (6 * l**3)
            clamped = clamped + (i == element_at(beam.nodes, np.array(at))) * force * bent
        deflection: Array = (shapes(s / l, l) * self.moved[i]).sum(axis=-1) + clamped / beam.EI[i]
        return deflection
