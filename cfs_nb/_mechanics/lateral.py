"""A beam out of its plane, by finite elements: lateral-torsional buckling, and twist under a torque."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy import linalg

from cfs_nb._mechanics.banded import Band, buckling_factor, is_stable
from cfs_nb._mechanics.continuous_beam import Response
from cfs_nb._mechanics.hermite import GAUSS_POINTS, Array, assemble, element_at, integral, nodal_loads, shapes

_NEVER = 1e9  # a beam that carries this many times its loads is taken not to buckle
_HALVINGS = 32  # they find the factor to one part in 10⁸


class Rigidity(NamedTuple):
    EI_z: float
    GI_t: float
    EI_w: float
    z_j: float  # positive where the top flange is the larger
    spring: float = 0  # against twist, all along: a torque for each length and radian


class Twist(NamedTuple):
    """Just after each node but the last, then just before each but the first."""

    bimoment: Array
    uniform: Array
    warping: Array


class LateralModel:
    def __init__(
        self,
        nodes: Array,
        rigidity: Rigidity,
        held: Sequence[int],
        clamped: Sequence[int] = (),
        rail: float | None = None,
        hinges: Sequence[int] = (),
    ) -> None:
        """`held` nodes can neither move sideways nor twist, and `clamped` ones cannot turn on plan either.

        `rail` is the height above the shear centre of a line that is held sideways all along. At `hinges`,
        which must be held, neither the slope nor warping is continuous.
        """
        self._nodes, self._rigidity, self._lengths = nodes, rigidity, np.diff(nodes)
        self._size, self._freedoms = 2 * len(nodes), 2 * np.arange(len(nodes) - 1)[:, None] + np.arange(4)
        for node in hinges:
            self._freedoms[node, 1], self._size = self._size, self._size + 1
        curvature, slope = integral(self._lengths, 2, 2), integral(self._lengths, 1, 1)
        self._torsion = rigidity.EI_w * curvature + rigidity.GI_t * slope
        if rigidity.spring:
            self._torsion += rigidity.spring * integral(self._lengths, 0, 0)
        self._twists = [i for i in range(self._size) if i % 2 or i // 2 not in held]
        torsion = assemble(self._torsion, self._freedoms, self._size)
        self._factor = linalg.cho_factor(torsion[np.ix_(self._twists, self._twists)])
        self._rail, self._band = rail, self._band_for(clamped, hinges, rail is None)
        bending = rigidity.EI_z * curvature
        self._stiffness = self._band.stiffness(self._together(bending, 0 * bending, self._torsion))

    def _band_for(self, clamped: Sequence[int], hinges: Sequence[int], is_free_to_sway: bool) -> Band:
        """A hinge's second slope is numbered beside its node, which keeps the band narrow."""
        along = np.array([*range(2 * len(self._nodes)), *(2 * node + 1.5 for node in hinges)])
        order = along.argsort()
        freedoms = order.argsort()[self._freedoms]
        twists = np.isin(order, self._twists)
        sways = twists & ~np.isin(order // 2, clamped)
        if not is_free_to_sway:
            return Band(freedoms, sways)
        return Band(np.hstack([2 * freedoms, 2 * freedoms + 1]), np.column_stack([sways, twists]).ravel())

    def _together(self, sway: Array, coupling: Array, twist: Array) -> Array:
        """Joins the parts of each element's matrix. On a rail, sway is minus its height times the twist."""
        mirrored = coupling.transpose(0, 2, 1)
        if self._rail is None:
            return np.block([[sway, coupling], [mirrored, twist]])
        joined: Array = self._rail**2 * sway - self._rail * (coupling + mirrored) + twist
        return joined

    def critical_factor(self, response: Response, height: float) -> float:
        """The factor on the loads at which the beam buckles; they act at `height` above the shear centre."""
        lengths, starts = self._lengths, self._nodes[:-1]
        moment = response.forces(starts[:, None] + lengths[:, None] * GAUSS_POINTS)[0]
        lowering = integral(lengths, 0, 0, height * self._line_loads(response)[:, None])
        for at, force in response.points:
            i = element_at(self._nodes, np.array(at))
            shape = shapes((at - starts[i]) / lengths[i], lengths[i])
            lowering[i] += force * height * np.outer(shape, shape)
        wagner = integral(lengths, 1, 1, 2 * self._rigidity.z_j * moment)
        coupling = integral(lengths, 2, 0, moment)
        work = self._band.assemble(self._together(0 * coupling, -coupling, lowering - wagner))
        if is_stable(self._stiffness, work, _NEVER):
            return np.inf
        return buckling_factor(self._stiffness, work, 1 / _NEVER, _NEVER, _HALVINGS)

    def twist(self, response: Response, arm: float) -> Twist:
        """Under the loads acting at `arm` from the shear centre."""
        loads = arm * nodal_loads(self._nodes, self._line_loads(response), response.points)
        turned = np.zeros(self._size)
        total = np.bincount(self._freedoms.ravel(), loads.ravel(), self._size)
        turned[self._twists] = linalg.cho_solve(self._factor, total[self._twists])
        ends = loads - np.einsum("eij,ej->ei", self._torsion, turned[self._freedoms])
        torque, bimoment = np.append(ends[:, 0], -ends[:, 2]), np.append(-ends[:, 1], ends[:, 3])
        for at, force in response.points:  # a load on a node lies before the section that is just after it
            torque[: len(ends)] -= arm * force * (self._nodes[:-1] == at)
        if not self._rigidity.EI_w:
            return Twist(0 * torque, torque, 0 * torque)
        uniform = self._rigidity.GI_t * turned[self._freedoms[:, 1::2].T.ravel()]
        return Twist(bimoment, uniform, torque - uniform)

    def _line_loads(self, response: Response) -> Array:
        return response.line_loads[element_at(response.beam.nodes, self._nodes[:-1] + self._lengths / 2)]
