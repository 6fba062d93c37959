"""The free flange of a whole member as one beam on an elastic foundation: 10.1.4.1(7) and 10.1.4.2(3)."""

import math
from collections.abc import Hashable, Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from cfs_nb._actions.action import Bay
from cfs_nb._analysis.cases import DOWN, UP
from cfs_nb._analysis.forces import Forces
from cfs_nb._analysis.models import NEAREST, Model, mesh_through
from cfs_nb._analysis.run import Plan, Run
from cfs_nb._mechanics.foundation import Bent, Elements, FoundationBeam
from cfs_nb._mechanics.hermite import Array, element_at, greatest
from cfs_nb._members.folded import Folded
from cfs_nb._members.free_flange.flange import Flange
from cfs_nb._members.weakest import Rows, Stability

METHOD = "Elastic foundation"
_IN_HALF_WAVE = 5  # elements, at least


class _Sections(NamedTuple):
    """What the flange is like in each element."""

    EI: Array
    K: dict[str, Array]  # by way, as is the next
    k_h: dict[str, Array]  # signed, so that loads in the two ways can be added
    lengths: Rows  # of the model, that each lies in
    key: Hashable  # the same for two models whose flanges are alike, so that they are bent only once


class _Group(NamedTuple):
    """The cases of a block that have the same springs."""

    rows: Rows
    beam: FoundationBeam
    line_loads: Array
    points: Array


class Strut:
    def __init__(self, run: Run, parts: Sequence[tuple[Folded, Flange]], N_Ed: float = 0) -> None:
        """`N_Ed` is an axial force that acts in every case, besides the case's own."""
        self._run, self._parts, self._N_Ed, self._E = run, parts, N_Ed, parts[0][0].material.E
        self._sections: dict[Model, _Sections] = {}
        self._groups: dict[Hashable, list[_Group]] = {}
        self._bent: dict[Hashable, list[tuple[Rows, Bent]]] = {}
        self._moments: dict[Forces, Array] = {}
        self._longest = self._longest_element()

    def force_on(self, forces: Forces, places: Sequence[float]) -> float:
        """Gives the greatest force on any of these supports or bars, in any case."""
        nodes = self._elements(forces).nodes.searchsorted(places)
        return max([greatest(abs(bent.reactions.take(nodes, axis=1))) for _, bent in self._bent_by(forces)])

    def moments(self, forces: Forces) -> Array:
        """Gives the size of the lateral moment, by case and station."""
        if forces not in self._moments:
            found = self._moments[forces] = np.empty(forces.M.shape)
            for rows, bent in self._bent_by(forces):
                found[rows] = abs(bent.moment(forces.x))
            found *= found > 1e-9 * found.max(axis=1, keepdims=True)  # at a pin, only rounding is left
        return self._moments[forces]

    def stability(self, forces: Forces, chosen: Rows) -> Iterator[Stability]:
        """Gives the buckling models of the chosen cases."""
        work = self._elements(forces).work(self._compression(forces, *self._actions(forces, chosen)))
        for rows, beam, _, _ in self._groups_of(forces):
            if (is_own := np.isin(chosen, rows)).any():
                own = work if is_own.all() else work[is_own]
                yield Stability(chosen[is_own], beam.stiffness, own, beam.critical_factor)

    def least_factor(self, forces: Forces, chosen: Rows) -> float:
        """Gives a critical factor that none of the chosen cases is under: that of all their worst at once."""
        moment, axial = self._actions(forces, chosen)
        force = self._compression(forces, moment.min(axis=0, keepdims=True), axial.max(axis=0, keepdims=True))
        work = self._elements(forces).work(force)[0]
        return min([group.beam.critical_factor(work) for group in self._groups_of(forces)])

    def _actions(self, forces: Forces, chosen: Rows) -> tuple[Array, Array]:
        """Gives the moment and the axial force, by case, element and sample."""
        samples, axial = self._elements(forces).samples, np.full((1, 1, 1), self._N_Ed)
        moment = forces.moment_at(samples, chosen)
        if listed := forces.cases.axial:
            axial = axial + listed.shapes.lines(listed.sizes[chosen], samples.ravel()).reshape(moment.shape)
        return moment, axial

    def _compression(self, forces: Forces, moment: Array, axial: Array) -> Array:
        force, lengths = np.zeros(moment.shape), self._sections_of(forces).lengths
        for part, flange in self._parts:
            share = forces.model.shares[part.name][lengths, None]
            stress = moment * np.where(moment < 0, -share / part.hogging.W_com, -share / part.sagging.W_ten)
            force += (_count(share) * flange.A_fz) * (stress + np.maximum(axial, 0) / part.A_eff)
        return force

    def _bent_by(self, forces: Forces) -> list[tuple[Rows, Bent]]:
        if len(forces.model.bays) == len(forces.cases.normal.shapes.loads) == 1:
            return self._bent_uniformly(forces)
        if (key := (forces.cases, self._sections_of(forces).key)) not in self._bent:
            places = forces.cases.normal.shapes.places
            self._bent[key] = [
                (x.rows, x.beam.bend(x.line_loads, places, x.points)) for x in self._groups_of(forces)
            ]
        return self._bent[key]

    def _bent_uniformly(self, forces: Forces) -> list[tuple[Rows, Bent]]:
        """A single span with only a uniform load is solved once for each way, and that is scaled."""
        EI, K_down, K_up, k_down, k_up = self._flange_in(forces.model, 0)
        elements, loads = self._elements(forces), forces.cases.uniform[:, 0]
        return [
            (rows, _under_unit_load(elements, EI, K).times(k_h * loads[rows]))
            for is_own, K, k_h in ((loads >= 0, K_down, k_down), (loads < 0, K_up, k_up))
            if (rows := is_own.nonzero()[0]).size
        ]

    def _groups_of(self, forces: Forces) -> list[_Group]:
        """Each load pushes the flange by the factor of its own way.

        A spring is that of the way of the load on it. Where that is not the way of its bay, it is the softer.
        """
        EI, K, k_h, lengths, alike_in = self._sections_of(forces)
        if (key := (forces.cases, alike_in)) in self._groups:
            return self._groups[key]
        elements, normal = self._elements(forces), forces.cases.normal
        lines, points = normal.shapes.mean_lines(normal.sizes, elements.nodes), normal.points
        lifts, is_lifted = lines < 0, (forces.cases.mean < 0)[:, forces.model.bays[lengths]]
        lateral = lines * np.where(lifts, k_h[UP], k_h[DOWN])
        if points.size:
            at = element_at(elements.nodes, normal.shapes.places)
            points = points * np.where(points < 0, k_h[UP][at], k_h[DOWN][at])
        springs = np.where(is_lifted, K[UP], K[DOWN])
        if (is_mixed := (lifts != is_lifted) & (lines != 0)).any():
            springs = np.where(is_mixed, np.minimum(K[UP], K[DOWN]), springs)
        alike: dict[bytes, list[int]] = {}
        for row, each in enumerate(springs):
            alike.setdefault(each.tobytes(), []).append(row)
        self._groups[key] = [
            _Group(np.array(rows), _beam(elements, EI.tobytes(), own), lateral[rows], points[rows])
            for own, rows in alike.items()
        ]
        return self._groups[key]

    def _sections_of(self, forces: Forces) -> _Sections:
        model = forces.model
        if model not in self._sections:
            lengths = element_at(model.beam.nodes, self._elements(forces).nodes[:-1] + NEAREST / 2)
            each = [self._flange_in(model, length) for length in range(len(model.bays))]
            EI, K_down, K_up, k_down, k_up = table = np.array(each)[lengths].T.copy()
            K, k_h, key = (
                {DOWN: K_down, UP: K_up},
                {DOWN: k_down, UP: k_up},
                (model.is_flange_cut, table.tobytes()),
            )
            self._sections[model] = _Sections(EI, K, k_h, lengths, key)
        return self._sections[model]

    def _flange_in(self, model: Model, length: int) -> tuple[float, ...]:
        """Gives the stiffness, the springs and the lateral load factors in one length of the model."""
        present = [
            (share, flange) for part, flange in self._parts if (share := model.shares[part.name].item(length))
        ]
        EI = sum([_count(share) * self._E * flange.I_fz for share, flange in present])
        # A lap has the spring of one web.
        springs = [min([float(flange.springs.get(way, 0)) for _, flange in present]) for way in (DOWN, UP)]
        factors = [
            sum([_count(x) * x * flange.load_factor(way) for x, flange in present]) for way in (DOWN, UP)
        ]
        return EI, *springs, *factors

    def _elements(self, forces: Forces) -> Elements:
        changes = tuple(forces.cases.normal.shapes.line_edges)
        return _elements_of(self._run.plan, self._longest, changes, forces.model.is_flange_cut)

    def _longest_element(self) -> float:
        """Gives that for the stiffest spring, or infinity where the bays ask for less."""
        stiffest = max(
            [K / flange.I_fz for _, flange in self._parts for K in flange.springs.values()], default=0
        )
        longest = math.pi * (self._E / stiffest) ** 0.25 / _IN_HALF_WAVE if stiffest else math.inf
        return longest if any(longest < _longest_in(bay) for bay in self._run.bays) else math.inf


def _count(share: Any) -> Any:
    """Gives the number of flanges of a section, which is two in a lap of equal ones."""
    return 1.0 * (share > 0) + (share == 0.5)


def _longest_in(bay: Bay) -> float:
    return bay.length / (8 if bay.is_overhang else 16)


@lru_cache(maxsize=32)
def _beam(elements: Elements, EI: bytes, K: bytes) -> FoundationBeam:
    return FoundationBeam(elements, np.frombuffer(EI), np.frombuffer(K))


@lru_cache(maxsize=32)
def _under_unit_load(elements: Elements, EI: float, K: float) -> Bent:
    ones, none = np.ones(len(elements.lengths)), np.empty(0)
    return FoundationBeam(elements, EI * ones, K * ones).bend(ones[None], none, none)


@lru_cache(maxsize=32)
def _elements_of(plan: Plan, longest: float, changes: tuple[float, ...], is_cut: bool) -> Elements:
    """`changes` are the places where a line load starts or stops."""
    held, nodes = sorted(plan.supports + plan.bars), [0.0]
    stops = [*(x for joint in plan.joints for x in joint), *changes]
    for start, end in pairwise(sorted({0.0, plan.length, *held})):
        bay = next(bay for bay in plan.bays if bay.start <= start < bay.end)
        step = max(min(_longest_in(bay), (end - start) / 6, longest), (end - start) / 100, NEAREST)
        nodes += mesh_through(start, end, stops, step)
    at = {x: i for i, x in enumerate(nodes)}
    hinges = [at[x] for x in plan.supports[1:-1]] if is_cut else []
    return Elements(np.array(nodes), [at[x] for x in held], hinges, [at[x] for x in plan.clamped])
