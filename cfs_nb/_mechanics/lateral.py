"""A beam out of its plane, by finite elements: lateral-torsional buckling, and twist under a torque."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy import linalg

from cfs_nb._mechanics.continuous_beam import Response
from cfs_nb._mechanics.hermite import GAUSS_POINTS, Array, assemble, element_at, integral, nodal_loads, shapes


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
        bending, torsion = self._whole(rigidity.EI_z * curvature), self._whole(self._torsion)
        self._twists = [i for i in range(self._size) if i % 2 or i // 2 not in held]
        self._factor = linalg.cho_factor(torsion[np.ix_(self._twists, self._twists)])
        twists = np.eye(self._size)[:, self._twists]
        sways = np.eye(self._size)[:, [i for i in self._twists if i // 2 not in clamped]]
        if rail is None:
            self._u, self._phi = np.hstack([sways, 0 * twists]), np.hstack([0 * sways, twists])
        else:
            self._u, self._phi = -rail * sways, sways
        stiffness = self._u.T @ bending @ self._u + self._phi.T @ torsion @ self._phi
        # In these coordinates the stiffness is the identity, so each load case is a plain eigenproblem.
        lower = linalg.cholesky(stiffness, lower=True)
        self._u, self._phi = (
            linalg.solve_triangular(lower, basis.T, lower=True).T for basis in (self._u, self._phi)
        )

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
        coupling = self._u.T @ self._whole(integral(lengths, 2, 0, moment)) @ self._phi
        work = self._phi.T @ self._whole(lowering - wagner) @ self._phi - coupling - coupling.T
        greatest = float(linalg.eigvalsh(work, subset_by_index=[len(work) - 1] * 2)[0])
        return 1 / greatest if greatest > 1e-9 else np.inf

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

    def _whole(self, matrices: Array) -> Array:
        return assemble(matrices, self._freedoms, self._size)
