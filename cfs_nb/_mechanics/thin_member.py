"""A straight thin-walled member by finite elements: its buckling out of plane, and its twist.

x runs along the member, y sideways and z upwards. The shear centre sways by v along y and deflects by w
along z. Twist is positive where it moves the top towards +y. A positive M_y compresses the side +z, so it
sags; a positive M_z compresses the side +y; a positive N is compression. Loads are positive downwards,
so a load on the side +y of the shear centre is a positive torque. y and z need not be principal axes.

Every array of forces or loads has a first axis of load cases. Deflection before buckling is neglected.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from cfs_nb._mechanics.banded import buckling_factor, is_stable
from cfs_nb._mechanics.fields import Field, Fields, Plan, Term, spread
from cfs_nb._mechanics.hermite import GAUSS_POINTS, GAUSS_WEIGHTS, Array, element_at, integral, shapes

_NEVER = 1e9  # a member that carries this many times its loads is taken not to buckle
_HALVINGS = 32  # they find the factor to one part in 10⁸
_SAME_PLACE = 1e-9  # as a share of an element's length


class Rigidity(NamedTuple):
    """The gross section. The lengths are those of EN 1993-1-3 Annex C, about y and z as they lie."""

    EI_y: float
    EI_z: float
    GI_t: float
    EI_w: float
    EI_yz: float = 0  # E times the integral of y z
    y_j: float = 0
    z_j: float = 0  # positive where the top flange is the larger
    y_0: float = 0  # the shear centre, from the centroid
    z_0: float = 0
    i_0: float = 0  # the polar radius of gyration about the shear centre, which only N needs


class Restraints(NamedTuple):
    """What holds the member. Places are the numbers of nodes, and no restraint stops warping."""

    supports: Sequence[int]  # held in w
    sway: Sequence[int]  # held in v, at the shear centre
    twist: Sequence[int]
    clamped: Sequence[int] = ()  # supports at which v and w have no slope
    hinges: Sequence[int] = ()  # held in every way, and neither slopes nor warping are continuous there
    rail: float | None = None  # a line this far above the shear centre is held sideways; `sway` is unused
    spring: float = 0  # against twist, all along: a torque for each length and radian


class Loads(NamedTuple):
    """Loads or torques along the member: a line load, point loads, or both."""

    line: Array | None = None  # by case, and as `samples`
    places: Array | None = None  # of the point loads
    points: Array | None = None  # by case and place


class Twist(NamedTuple):
    """By case; then just after each node but the last, and just before each but the first."""

    bimoment: Array
    uniform: Array
    warping: Array


class _Sampled(NamedTuple):
    """A displacement and its derivatives at the samples."""

    value: Field
    slope: Field
    curvature: Field


class ThinMember:
    """Cubic elements between `nodes`. A node under each point load makes the moments exact."""

    def __init__(
        self, nodes: Array, rigidity: Rigidity, restraints: Restraints, *, is_biaxial: bool = False
    ) -> None:
        """`is_biaxial` lets `work` take M_z and N, for which w must be in the model."""
        self.nodes, self._rigidity, self._restraints = nodes, rigidity, restraints
        self._lengths = np.diff(nodes)
        self.samples: Array = nodes[:-1, None] + self._lengths[:, None] * GAUSS_POINTS
        self._elements = np.arange(len(self._lengths)).repeat(len(GAUSS_POINTS))  # of each sample
        self._shares = (self._lengths[:, None] * GAUSS_WEIGHTS).reshape(1, -1)  # the length it stands for
        self._shapes = [shapes(GAUSS_POINTS, self._lengths[:, None], n).reshape(-1, 4) for n in range(3)]

        rail, clamped, hinges = restraints.rail, restraints.clamped, restraints.hinges
        # With no warping stiffness, the twist has a kink at each restraint and point load.
        self._free_twist = Plan(restraints.twist, (), hinges if rigidity.EI_w else range(1, len(nodes) - 1))
        plans = [Plan(restraints.twist, clamped, hinges) if rail else self._free_twist]
        if rail is None:
            plans.append(Plan(restraints.sway, clamped, hinges))
        if has_w := is_biaxial or bool(rigidity.EI_yz):
            plans.append(Plan(restraints.supports, clamped, hinges))
        self._fields = Fields(len(nodes), plans)
        twist = self._fields.ends[0]
        sway = self._fields.ends[1] if rail is None else Field(twist.freedoms, -rail * twist.weights)
        self._twist, self._v = self._sampled(twist), self._sampled(sway)
        self._w = self._sampled(self._fields.ends[-1]) if has_w else None

        terms = self._torsion(self._twist)
        terms.append(Term(rigidity.EI_z * self._shares, self._v.curvature, self._v.curvature))
        if self._w:
            terms.append(Term(rigidity.EI_y * self._shares, self._w.curvature, self._w.curvature))
            terms.append(Term(2 * rigidity.EI_yz * self._shares, self._v.curvature, self._w.curvature))
        self.stiffness = self._fields.stiffness(terms)

    def work(
        self,
        M_y: Array,
        loads: Loads | None = None,
        height: float | Array = 0,
        *,
        M_z: Array | None = None,
        N: Array | None = None,
    ) -> Array:
        """Gives, for each case, the banded matrix of the work that its forces do as the member buckles.

        The forces are at `samples`. The `loads` act at `height` above the shear centre, which may be given
        by case. `M_z` is that of sideways loads alone, as `restraint_moment` is added here.
        """
        section, twist, v, w = self._rigidity, self._twist, self._v, self._w
        if section.EI_yz:
            M_z = self.restraint_moment(M_y) + (0 if M_z is None else M_z)
        terms = [Term(self._summed(-2 * M_y), v.curvature, twist.value)]
        if (wagner := self._wagner(M_y, M_z, N)).any():
            terms.append(Term(self._summed(wagner), twist.slope, twist.slope))
        if loads and np.any(height):  # the loads sink as the section twists
            sizes, elements, shape = self._as_points(loads)
            turn = self._fields.ends[0].within(elements, shape)
            terms.append(Term(sizes * np.reshape(height, (-1, 1)), turn, turn))
        if M_z is None and N is None:
            return self._fields.assemble(terms)
        if not w:
            raise ValueError("M_z and N need a model that was made with is_biaxial.")
        if M_z is not None:
            terms.append(Term(self._summed(2 * M_z), w.curvature, twist.value))
        if N is not None:
            force = self._summed(N)
            terms += [Term(force, v.slope, v.slope), Term(-2 * section.z_0 * force, v.slope, twist.slope)]
            terms += [Term(force, w.slope, w.slope), Term(2 * section.y_0 * force, w.slope, twist.slope)]
        return self._fields.assemble(terms)

    def critical_factor(self, work: Array) -> float:
        """Gives the factor on one case's forces at which the member buckles, or infinity."""
        if is_stable(self.stiffness, work, _NEVER):
            return np.inf
        return buckling_factor(self.stiffness, work, 1 / _NEVER, _NEVER, _HALVINGS)

    def restraint_moment(self, M_y: Array, x: Array | None = None) -> Array:
        """Gives by case the M_z that the sideways restraints cause, from M_y at `samples`.

        It is found at the stations `x`, or else at `samples`. The member curves sideways in proportion to
        M_z less M_y I_yz / I_y. So M_z is linear between restraints, and is the diagram of that kind which is
        nearest to M_y I_yz / I_y by least squares. On a rail it is that product itself.
        """
        coupling = self._rigidity.EI_yz / self._rigidity.EI_y
        if self._restraints.rail is not None:
            if x is not None:
                raise ValueError("On a rail, M_z at a station is I_yz / I_y times M_y there.")
            return coupling * M_y
        diagrams = self._redundant_diagrams(self.samples.ravel())
        sizes = np.linalg.solve(self._shares * diagrams @ diagrams.T, diagrams @ self._summed(M_y).T).T
        if x is None:
            return (coupling * sizes @ diagrams).reshape(M_y.shape)
        found: Array = coupling * sizes @ self._redundant_diagrams(x)
        return found

    def twist(self, torques: Loads) -> Twist:
        """Gives the first-order torsion of each case. A spring resists it, but a rail is left out."""
        from scipy.linalg import solveh_banded  # it is slow to load

        section, lengths, fields = self._rigidity, self._lengths, Fields(len(self.nodes), [self._free_twist])
        sizes, elements, shape = self._as_points(torques)
        total = spread(sizes, *fields.ends[0].within(elements, shape), fields.size)
        stiffness = fields.stiffness(self._torsion(self._sampled(fields.ends[0])))
        turned = solveh_banded(stiffness, total.T, lower=True).T[:, fields.ends[0].freedoms]

        matrices = section.EI_w * integral(lengths, 2, 2) + section.GI_t * integral(lengths, 1, 1)
        matrices += self._restraints.spring * integral(lengths, 0, 0)
        # A torque on a node, where the shapes of the slopes are nil, is in neither element beside it.
        is_within = abs(shape[:, 1::2]).sum(axis=1) > _SAME_PLACE * lengths[elements]
        within = spread(sizes * is_within, 4 * elements[:, None] + np.arange(4), shape, 4 * len(lengths))
        ends = within.reshape(turned.shape) - (turned.swapaxes(0, 1) @ matrices).swapaxes(0, 1)
        torque = np.hstack([ends[..., 0], -ends[..., 2]])
        if not section.EI_w:
            return Twist(0 * torque, torque, 0 * torque)
        uniform = section.GI_t * np.hstack([turned[..., 1], turned[..., 3]])
        return Twist(np.hstack([-ends[..., 1], ends[..., 3]]), uniform, torque - uniform)

    def _sampled(self, ends: Field) -> _Sampled:
        return _Sampled(*(ends.within(self._elements, each) for each in self._shapes))

    def _summed(self, at_samples: Array) -> Array:
        """Gives, by case, each sample's part of an integral along the member."""
        return at_samples.reshape(len(at_samples), -1) * self._shares

    def _torsion(self, twist: _Sampled) -> list[Term]:
        rigidities = (self._restraints.spring, self._rigidity.GI_t, self._rigidity.EI_w)
        return [Term(k * self._shares, part, part) for k, part in zip(rigidities, twist, strict=True) if k]

    def _wagner(self, M_y: Array, M_z: Array | None, N: Array | None) -> Array:
        """Gives the integral over the section of the compression times its radius² from the shear centre."""
        s = self._rigidity
        found = -2 * s.z_j * M_y
        if M_z is not None:
            # These are the stress gradients along z and y, over E.
            determinant = s.EI_y * s.EI_z - s.EI_yz**2
            along_z = (M_y * s.EI_z - M_z * s.EI_yz) / determinant
            along_y = (M_z * s.EI_y - M_y * s.EI_yz) / determinant
            found = -2 * along_z * (s.z_j * s.EI_y + s.y_0 * s.EI_yz)
            found -= 2 * along_y * (s.y_j * s.EI_z + s.z_0 * s.EI_yz)
        return found if N is None else found + N * s.i_0**2

    def _as_points(self, loads: Loads) -> tuple[Array, NDArray[np.intp], Array]:
        """Gives point loads that stand for all the loads: their sizes, elements and shape functions."""
        parts = []
        if loads.line is not None:
            parts.append((self._summed(loads.line), self._elements, self._shapes[0]))
        if loads.places is not None and loads.points is not None:
            elements = element_at(self.nodes, loads.places)
            along = (loads.places - self.nodes[elements]) / self._lengths[elements]
            parts.append((loads.points, elements, shapes(along, self._lengths[elements])))
        sizes, each, shape = zip(*parts, strict=True)
        return np.hstack(sizes), np.concatenate(each), np.vstack(shape)

    def _redundant_diagrams(self, x: Array) -> Array:
        """Gives, at `x`, each diagram of M_z that the restraints alone can hold in equilibrium."""
        restraints, held = self._restraints, sorted(set(self._restraints.sway))
        places, diagrams = self.nodes[held], []
        # The last restraint belongs to the bay before it, and an overhang has no such moment.
        bay = np.where((x < places[0]) | (x > places[-1]), np.nan, element_at(places, x))
        for i, node in enumerate(held):
            triangle = np.interp(x, places, np.arange(len(held)) == i)
            sides = [triangle * (bay == each) for each in (i - 1, i) if 0 <= each < len(held) - 1]
            if node in restraints.clamped:
                diagrams += sides
            elif len(sides) == 2 and node not in restraints.hinges:
                diagrams.append(sides[0] + sides[1])
        return np.reshape(diagrams, (len(diagrams), len(x)))
