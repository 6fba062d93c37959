"""The free flange of a whole run as one beam on an elastic foundation: 10.1.4.1(7) and 10.1.4.2(3)."""

import math
from collections.abc import Mapping
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from cfs_nb._analysis.cases import Loaded
from cfs_nb._analysis.models import Model, mesh_through
from cfs_nb._analysis.run import MAIN, Bay, Plan, Run
from cfs_nb._designs.purlin.free_flange import FreeFlange
from cfs_nb._designs.purlin.survey import Part
from cfs_nb._mechanics.foundation import Bent, FoundationBeam
from cfs_nb._mechanics.hermite import Array, element_at, fixed, greatest
from cfs_nb._members.free_flange import way_of

METHOD = "Elastic foundation"
_APART = 10  # mm; nodes any closer would spoil the conditioning
_IN_HALF_WAVE = 5  # elements, at least


class _Mesh(NamedTuple):
    nodes: Array
    middles: Array
    held: dict[float, int]  # the node at each support and bar


def _bottom_stress(part: Part, moment: Array) -> Array:
    """From a moment on this section. Compression is positive."""
    sagging, hogging = part.resistances.bending["y"]
    return -moment / np.where(moment < 0, hogging.W_com, sagging.W_ten)


class Foundation:
    def __init__(self, run: Run, parts: Mapping[str, Part], flanges: Mapping[str, FreeFlange]) -> None:
        self._run, self._parts, self._flanges = run, parts, flanges
        self._E = parts[MAIN].section.material.E
        self._mesh = _mesh_of(run.plan, self._longest())
        self._flanges_in: dict[tuple[Model, tuple[str, ...]], tuple[tuple[float, ...], ...]] = {}
        self._beams: dict[tuple[Model, tuple[float, ...]], FoundationBeam] = {}
        self._under_unit_load: dict[FoundationBeam, Bent] = {}
        self._bent: dict[Loaded, tuple[Bent, float]] = {}
        self._factors: dict[Loaded, float] = {}

    def force_on(self, case: Loaded, places: list[float]) -> float:
        """The greatest on any of these supports or bars."""
        bent, factor = self._bent_by(case)
        return max([abs(factor * bent.reaction(self._mesh.held[x])) for x in places])

    def moment(self, case: Loaded) -> Array:
        """At each station."""
        bent, factor = self._bent_by(case)
        size = abs(moment := bent.moment(case.solved.x))
        return factor * moment * (size > 1e-9 * greatest(size))  # at a pin, only rounding is left

    def critical_factor(self, case: Loaded) -> float:
        if case not in self._factors:
            self._factors[case] = self._critical_factor(case)
        return self._factors[case]

    def _critical_factor(self, case: Loaded) -> float:
        beam, lengths = self._beam(case)[0], self._lengths(case.model)
        moment, force = case.solved.response.forces(beam.samples)[0], np.zeros(beam.samples.shape)
        for name, part in self._parts.items():
            shares = case.model.shares[name]
            counts, share = np.array([_count(x) for x in shares])[lengths, None], shares[lengths, None]
            axial = max(part.inputs["N_Ed"], 0) / part.resistances.compression.effective.A_eff
            force += counts * self._flanges[name].A_fz * (_bottom_stress(part, share * moment) + axial)
        return beam.critical_factor(force)

    def _bent_by(self, case: Loaded) -> tuple[Bent, float]:
        """With the factor that takes it to this case. Uniform loads on one beam share a solution."""
        if case not in self._bent:
            (beam, factors), loads, points = (
                self._beam(case),
                case.solved.case.line_loads,
                case.solved.case.points,
            )
            lateral = [factor * load for factor, load in zip(factors, loads, strict=True)]
            if not points and len(set(lateral)) == 1:
                if beam not in self._under_unit_load:
                    self._under_unit_load[beam] = beam.bend(np.ones(len(beam.lengths)))
                self._bent[case] = self._under_unit_load[beam], lateral[0]
            else:
                lengths = self._lengths(case.model)
                points = tuple(
                    (x, force * factors[lengths[element_at(beam.nodes, np.array(x))]]) for x, force in points
                )
                self._bent[case] = beam.bend(np.array(lateral)[lengths], points), 1.0
        return self._bent[case]

    def _beam(self, case: Loaded) -> tuple[FoundationBeam, tuple[float, ...]]:
        """With the lateral load factor of each length, signed so that loads in the two ways can be added."""
        model, (nodes, _, held), ways = (
            case.model,
            self._mesh,
            tuple(map(way_of, case.solved.case.line_loads)),
        )
        if (model, ways) not in self._flanges_in:
            rows = [self._flange_in(model, i, way) for i, way in enumerate(ways)]
            self._flanges_in[model, ways] = tuple(zip(*rows, strict=True))
        EI, K, factors = self._flanges_in[model, ways]
        if (model, K) not in self._beams:
            hinges = [held[x] for x in self._run.supports[1:-1] * model.is_flange_cut]
            lengths = self._lengths(model)
            self._beams[model, K] = FoundationBeam(
                nodes, np.array(EI)[lengths], np.array(K)[lengths], held.values(), hinges
            )
        return self._beams[model, K], factors

    def _flange_in(self, model: Model, length: int, way: str) -> tuple[float, float, float]:
        """Its stiffness, its spring and its lateral load factor, in one length of the model."""
        EI, K, factor = 0.0, math.inf, 0.0
        for name, shares in model.shares.items():
            if share := shares.item(length):
                flange, count = self._flanges[name], _count(share)
                EI += count * self._E * flange.I_fz
                K = min(
                    K, float(flange.springs[way].K) if way in flange.springs else 0.0
                )  # one web's, even in a lap
                factor += count * share * flange.load_factor(way)
        return EI, K, factor

    def _lengths(self, model: Model) -> NDArray[np.intp]:
        """The length of the model that each element lies in."""
        return element_at(model.layout.beam.nodes, self._mesh.middles)

    def _longest(self) -> float:
        """Of an element, for the stiffest spring; infinite where the bays ask for less."""
        springs = [x.K / flange.I_fz for flange in self._flanges.values() for x in flange.springs.values()]
        stiffest = max(springs, default=0)
        longest = math.pi * (self._E / stiffest) ** 0.25 / _IN_HALF_WAVE if stiffest else math.inf
        return longest if any(longest < _longest_in(bay) for bay in self._run.bays) else math.inf


def _count(share: float) -> float:
    """How many flanges of a section there are: two in a lap of equal ones."""
    return 2.0 if share == 0.5 else float(share > 0)


def _longest_in(bay: Bay) -> float:
    return bay.length / (4 if bay.is_overhang else 16)


@lru_cache(maxsize=64)
def _mesh_of(plan: Plan, longest: float) -> _Mesh:
    held = sorted(plan.supports + plan.bars)
    stops, pieces = sorted({0.0, plan.bays[-1].end, *held}), [np.zeros(1)]
    ends = [x for joint in plan.joints for x in joint if min(abs(x - stop) for stop in stops) > _APART]
    for start, end in pairwise(stops):
        bay = next(bay for bay in plan.bays if bay.start <= start < bay.end)
        step = max(min(_longest_in(bay), (end - start) / 6, longest), (end - start) / 100, _APART)
        pieces.append(mesh_through([start, end, *(x for x in ends if start < x < end)], step)[1:])
    nodes = np.concatenate(pieces)
    fixed(nodes, middles := (nodes[:-1] + nodes[1:]) / 2)
    return _Mesh(nodes, middles, dict(zip(held, nodes.searchsorted(held).tolist(), strict=True)))
