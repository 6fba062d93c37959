"""The beams that stand for a run in the analysis."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from cfs_nb._analysis.run import MAIN, SLIPPING_LAP, Plan, Run
from cfs_nb._inputs.values import Inputs
from cfs_nb._mechanics.continuous_beam import ContinuousBeam
from cfs_nb._mechanics.hermite import Array, element_at, fixed

NEAREST = 10  # mm between the nodes of a mesh; any closer would spoil the conditioning


@dataclass(frozen=True, eq=False)
class Model:
    """One assumption about the joints. Each array has an entry for each length of the beam.

    Its stiffnesses are shares of that of the main section, so that other sections can use it too.
    """

    name: str
    plan: Plan
    beam: ContinuousBeam
    bays: NDArray[np.intp]
    shares: dict[str, Array]  # of the moment, by section
    reaches: Array  # of the joint that it lies in, or 0
    is_butted: bool  # no moment passes the inner supports
    is_flange_cut: bool  # the free flange is not continuous over them

    @cached_property
    def sideways(self) -> ContinuousBeam:
        """The beam on plan, of unit stiffness, which the bars hold as well as the supports."""
        return self.held_at(self.plan.bars)

    def held_at(self, bars: Iterable[float]) -> ContinuousBeam:
        """Gives a beam of unit stiffness on the supports and on these bars."""
        plan = self.plan
        places = {*plan.supports, *bars}
        nodes = sorted({0.0, plan.length, *places})
        held = {nodes.index(x): math.inf if x in plan.clamped else 0.0 for x in places}
        hinges = {nodes.index(x): 0.0 for x in plan.supports[1:-1] if self.is_butted}
        return ContinuousBeam(nodes, [1.0] * (len(nodes) - 1), held, hinges)


def plain_model(run: Run) -> Model:
    """Gives the model of a run of one section that has no laps or sleeves."""
    return _model(run.plan, ((MAIN, 1.0),), "", 0 if run.system == "simple" else math.inf, None)


def models_of(inputs: Inputs, run: Run, EI: Mapping[str, float]) -> list[Model]:
    """Without tests, the stiffness of a joint is bounded, and every check must pass at both bounds."""
    ratios = tuple([(part, own / EI[MAIN]) for part, own in EI.items()])

    def model(name: str, spring: float = math.inf, lap: float | None = None) -> Model:
        return _model(run.plan, ratios, name, spring, lap)

    if run.system == "lapped":
        if (tested := inputs.plain.lap_stiffness) is not None:
            return [model("", lap=tested)]
        return [model("stiff laps"), model("slipping laps", lap=SLIPPING_LAP)]
    if run.system == "sleeved":
        if (tested := inputs.plain.joint_stiffness) is None:
            return [model("rigid sleeves"), model("loose sleeves", spring=0)]
        sprung = model("", spring=tested * 1e6 / EI[MAIN])
        cut = replace(sprung, name="free flange cut at the sleeves", is_flange_cut=True)
        return [sprung, cut] if tested else [sprung]
    return [model("", spring=0 if run.system == "simple" else math.inf)]


def mesh_through(
    start: float, end: float, stops: Iterable[float], longest: float, nearest: float = NEAREST
) -> list[float]:
    """Gives the nodes after `start`, in equal steps between the stops. A stop too near another is passed."""
    kept = [start]
    for x in sorted(stops):
        if kept[-1] + nearest < x < end - nearest:
            kept.append(x)
    nodes = []
    for first, last in pairwise([*kept, end]):
        count = math.ceil((last - first) / longest - 1e-9)
        nodes += [*(first + i * ((last - first) / count) for i in range(1, count)), last]
    return nodes


@lru_cache(maxsize=64)
def _model(
    plan: Plan, ratios: tuple[tuple[str, float], ...], name: str, spring: float, lap: float | None
) -> Model:
    edges, joints = [plan.bays[0].start, *(bay.end for bay in plan.bays)], plan.joints if spring else ()
    nodes, EI = sorted({*edges, *(x for joint in joints for x in joint)}), dict(ratios)
    middles = np.array([(a + b) / 2 for a, b in pairwise(nodes)])
    bays, reaches = element_at(np.array(edges), middles), np.zeros(len(middles))
    shares, stiffness = {part: np.zeros(len(middles)) for part in EI}, []
    for i, x in enumerate(middles):
        parts = [plan.bays[bays[i]].part]
        if joint := next((joint for joint in joints if joint[0] < x < joint[1]), None):
            reaches[i] = (joint[1] - joint[0]) / 2
            both = [plan.bays[j].part for j in element_at(np.array(edges), np.array(joint))]
            parts = both if plan.sleeve is None else [plan.sleeve]
        total = sum(EI[part] for part in parts)
        for part in parts:
            shares[part][i] = EI[part] / total
        stiffness.append(lap * min(EI[part] for part in parts) if joint and lap else total)
    supports = {nodes.index(x): math.inf if x in plan.clamped else 0.0 for x in plan.supports}
    springs = dict.fromkeys(list(supports)[1:-1], spring) if math.isfinite(spring) else {}
    fixed(bays, reaches, *shares.values())
    beam = ContinuousBeam(nodes, stiffness, supports, springs)
    return Model(name, plan, beam, bays, shares, reaches, not spring, not spring)
