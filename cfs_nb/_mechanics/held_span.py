"""A pin-ended span that is held sideways and against twist at its ends and at places between them.

The signs are those of `thin_member`.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from cfs_nb._mechanics.hermite import Array
from cfs_nb._mechanics.thin_member import Loads, Restraints, Rigidity, ThinMember, Twist

_ELEMENTS = 12  # in each length between restraints
_USUAL_MOMENT = 1e6  # N mm
_NEAR = 1e-3  # a load this share of the span from a restraint needs no node of its own


class SpanLoads(NamedTuple):
    """One case of load. The transverse loads act along z."""

    M_y: tuple[float, float] = (0, 0)  # at the two ends
    M_z: tuple[float, float] = (0, 0)
    line: float = 0
    central: float = 0
    line_height: float = 0  # above the shear centre
    central_height: float = 0


class HeldSpan:
    def __init__(self, length: float, places: Sequence[float], rigidity: Rigidity) -> None:
        """`places` are those of the restraints between the ends, in order."""
        self._length, self._rigidity = length, rigidity
        bays = [self._nodes_of(*bay) for bay in pairwise([0, *places, length])]
        self.nodes = np.append(np.concatenate(bays), length)
        self._held = range(0, len(self.nodes), _ELEMENTS)
        restraints = Restraints((0, len(self.nodes) - 1), self._held, self._held)
        self._model = ThinMember(self.nodes, rigidity, restraints)
        self._stations = np.append(self.nodes, self._model.samples)

    def moments(self, loads: SpanLoads) -> tuple[Array, Array]:
        """Gives M_y and M_z at close stations, with the moment that the restraints cause."""
        return self._about_y(loads, self._stations), self._about_z(loads, self._stations)

    def sideways_shear(self, loads: SpanLoads) -> float:
        """Gives the greatest shear force along y."""
        held = self.nodes[self._held]
        return float(abs(np.diff(self._about_z(loads, held)) / np.diff(held)).max())

    def critical_factor(self, loads: SpanLoads) -> float:
        """Gives the factor on the loads at which the span buckles. M_z needs axes that are not principal."""
        model, x = self._model, self._model.samples
        M_z = self._about_z(SpanLoads(M_z=loads.M_z), x)[None] if any(loads.M_z) else None
        raised = self._transverse(loads.line * loads.line_height, loads.central * loads.central_height)
        work = model.work(self._about_y(loads, x)[None], raised, 1, M_z=M_z)[0]
        # The search has bounds, which a slight load would otherwise leave.
        scale = _USUAL_MOMENT / float(abs(np.hstack(self.moments(loads))).max())
        return scale * model.critical_factor(scale * work)

    def twist(self, line: float, central: float) -> Twist:
        """Gives the torsion under a uniform torque and one at the middle."""
        return self._model.twist(self._transverse(line, central))

    def _nodes_of(self, start: float, end: float) -> Array:
        """Gives the nodes of one length between restraints but its last, with one under a central load."""
        middle, near = self._length / 2, _NEAR * self._length
        if not start + near < middle < end - near:
            return np.linspace(start, end, _ELEMENTS, endpoint=False)
        before = min(max(round(_ELEMENTS * (middle - start) / (end - start)), 1), _ELEMENTS - 1)
        return np.append(
            np.linspace(start, middle, before, endpoint=False),
            np.linspace(middle, end, _ELEMENTS - before, endpoint=False),
        )

    def _transverse(self, line: float, central: float) -> Loads:
        uniform = np.full((1, *self._model.samples.shape), float(line))
        return Loads(uniform, np.array([self._length / 2]), np.array([[float(central)]]))

    def _between(self, ends: tuple[float, float], x: Array) -> Array:
        return ends[0] + (ends[1] - ends[0]) * x / self._length

    def _about_y(self, loads: SpanLoads, x: Array) -> Array:
        rest = self._length - x
        of_loads = loads.line * x * rest / 2 + loads.central * np.minimum(x, rest) / 2
        return self._between(loads.M_y, x) + of_loads

    def _about_z(self, loads: SpanLoads, x: Array) -> Array:
        """The restraints resist the sideways curvature, which M_z causes as M_y I_yz / I_y undoes it."""
        samples, coupling = self._model.samples, self._rigidity.EI_yz / self._rigidity.EI_y
        if not coupling:
            return self._between(loads.M_z, x)
        curving = self._about_y(loads, samples) - self._between(loads.M_z, samples) / coupling
        held = self._model.restraint_moment(curving[None], x.ravel())
        return self._between(loads.M_z, x) + held.reshape(x.shape)
