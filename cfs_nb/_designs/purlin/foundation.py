"""The free flange of a whole run as one beam on an elastic foundation: 10.1.4.1(7) and 10.1.4.2(3)."""

import math
from collections.abc import Mapping
from functools import cache
from itertools import pairwise

import numpy as np

from cfs_nb._designs.purlin.free_flange import FreeFlange
from cfs_nb._designs.purlin.survey import Part
from cfs_nb._designs.runs.cases import Loaded
from cfs_nb._designs.runs.run import MAIN, Model, Run, mesh_through
from cfs_nb._mechanics.foundation import Bent, FoundationBeam
from cfs_nb._mechanics.hermite import Array, element_at

METHOD = "Elastic foundation"
_APART = 10  # mm; nodes any closer would spoil the conditioning


def way_of(load: float) -> str:
    return "up" if load < 0 else "down"


def bottom_stress(part: Part, moment: Array) -> Array:
    """From a moment on this section. Compression is positive."""
    sagging, hogging = part.resistances.bending["y"]
    return -moment / np.where(moment < 0, hogging.W_com, sagging.W_ten)


class Foundation:
    def __init__(self, run: Run, parts: Mapping[str, Part], flanges: Mapping[str, FreeFlange]) -> None:
        self._run, self._parts, self._flanges = run, parts, flanges
        self._E, self._held = parts[MAIN].section.material.E, sorted(run.supports + run.bars)
        self.nodes = self._mesh()
        self._middles = (self.nodes[:-1] + self.nodes[1:]) / 2
        self._beams: dict[tuple[int, bytes], tuple[FoundationBeam, Array]] = {}
        self.bent, self.critical_factor = cache(self._bent), cache(self._critical_factor)

    def force_on(self, case: Loaded, places: list[float]) -> float:
        """The greatest on any of these supports or bars."""
        return float(abs(self.bent(case).reactions[np.searchsorted(self.nodes, places)]).max())

    def _bent(self, case: Loaded) -> Bent:
        (beam, factors), response = self._beam(case), case.solved.response
        loads = response.line_loads[element_at(response.beam.nodes, self._middles)]
        points = tuple(
            (x, force * float(factors[element_at(self.nodes, np.array(x))])) for x, force in response.points
        )
        return beam.bend(factors * loads, points)

    def _critical_factor(self, case: Loaded) -> float:
        beam, shares = self._beam(case)[0], self._shares(case.model)
        moment, force = case.solved.response.forces(beam.samples)[0], np.zeros(beam.samples.shape)
        for name, part in self._parts.items():
            share, axial = (
                shares[name][:, None],
                max(part.inputs["N_Ed"], 0) / part.resistances.compression.effective.A_eff,
            )
            force += (
                self._counts(share) * self._flanges[name].A_fz * (bottom_stress(part, share * moment) + axial)
            )
        return beam.critical_factor(force)

    def _beam(self, case: Loaded) -> tuple[FoundationBeam, Array]:
        """With the lateral load factor of each element, signed so that loads in the two ways can be added."""
        model, key = case.model, (id(case.model), (case.loads < 0).tobytes())
        if key not in self._beams:
            is_lifted = case.loads[model.bays[element_at(model.layout.beam.nodes, self._middles)]] < 0
            EI, K, factors = (
                np.zeros(len(is_lifted)),
                np.full(len(is_lifted), math.inf),
                np.zeros(len(is_lifted)),
            )
            for name, share in self._shares(model).items():
                flange, sign = (
                    self._flanges[name],
                    -1 if self._parts[name].inputs.raw("shape") in ("C", "U", "sigma") else 1,
                )
                up, down = (flange.springs[way].K if way in flange.springs else 0.0 for way in ("up", "down"))
                EI += self._counts(share) * self._E * flange.I_fz
                K = np.where(
                    share > 0, np.minimum(K, np.where(is_lifted, up, down)), K
                )  # one web's, even in a lap
                factors += (
                    self._counts(share)
                    * share
                    * np.where(is_lifted, flange.k_h["up"], sign * flange.k_h["down"])
                )
            held, hinges = (
                np.searchsorted(self.nodes, x).tolist()
                for x in (self._held, self._run.supports[1:-1] * model.is_flange_cut)
            )
            self._beams[key] = FoundationBeam(self.nodes, EI, K, held, hinges), factors
        return self._beams[key]

    def _shares(self, model: Model) -> dict[str, Array]:
        elements = element_at(model.layout.beam.nodes, self._middles)
        return {name: share[elements] for name, share in model.shares.items()}

    @staticmethod
    def _counts(share: Array) -> Array:
        """How many flanges of this section there are: two in a lap of equal ones."""
        return np.where(share == 0.5, 2.0, share > 0)

    def _mesh(self) -> Array:
        run, stiffest = (
            self._run,
            max(
                (
                    spring.K / flange.I_fz
                    for flange in self._flanges.values()
                    for spring in flange.springs.values()
                ),
                default=0,
            ),
        )
        half_wave = math.pi * (self._E / stiffest) ** 0.25 if stiffest else math.inf
        stops = sorted({0.0, run.bays[-1].end, *self._held})
        ends = [x for joint in run.joints for x in joint if min(abs(x - stop) for stop in stops) > _APART]
        pieces = [np.zeros(1)]
        for start, end in pairwise(stops):
            bay = next(bay for bay in run.bays if bay.start <= start < bay.end)
            longest = max(
                min(bay.length / (4 if bay.is_overhang else 16), (end - start) / 6, half_wave / 5),
                (end - start) / 100,
                _APART,
            )
            pieces.append(mesh_through([start, end, *(x for x in ends if start < x < end)], longest)[1:])
        return np.concatenate(pieces)
