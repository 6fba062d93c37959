"""The beams that stand for a run in the analysis."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from cfs_nb._analysis.analysis import Layout
from cfs_nb._analysis.run import MAIN, SLIPPING_LAP, Plan, Run
from cfs_nb._inputs.values import Inputs
from cfs_nb._mechanics.continuous_beam import ContinuousBeam
from cfs_nb._mechanics.hermite import Array, element_at, fixed


@dataclass(frozen=True, eq=False)
class Model:
    """One assumption about the joints. Each array has an entry for each length of the beam.

    Its stiffnesses are shares of that of the main section, so that other sections can use it too.
    """

    name: str
    plan: Plan
    layout: Layout
    bays: NDArray[np.intp]
    shares: dict[str, Array]  # of the moment, by section
    reaches: Array  # of the joint that it lies in, or 0
    is_butted: bool  # no moment passes the inner supports
    is_flange_cut: bool  # the free flange is not continuous over them


def models_of(inputs: Inputs, run: Run, EI: Mapping[str, float]) -> list[Model]:
    """Without tests, the stiffness of a joint is bounded, and every check must pass at both bounds."""
    ratios = tuple([(part, own / EI[MAIN]) for part, own in EI.items()])

    def model(name: str, spring: float = math.inf, lap: float | None = None) -> Model:
        return _model(run.plan, ratios, name, spring, lap)

    if run.system == "lapped":
        if (tested := inputs.option("lap_stiffness")) is not None:
            return [model("", lap=tested)]
        return [model("stiff laps"), model("slipping laps", lap=SLIPPING_LAP)]
    if run.system == "sleeved":
        if (tested := inputs.option("joint_stiffness")) is None:
            return [model("rigid sleeves"), model("loose sleeves", spring=0)]
        sprung = model("", spring=tested * 1e6 / EI[MAIN])
        cut = replace(sprung, name="free flange cut at the sleeves", is_flange_cut=True)
        return [sprung, cut] if tested else [sprung]
    return [model("", spring=0 if run.system == "simple" else math.inf)]


def mesh_through(stops: Iterable[float], longest: float) -> Array:
    """The stops, with equal steps between each pair."""
    ordered = sorted(set(stops))
    counts = ((a, b, math.ceil((b - a) / longest - 1e-9)) for a, b in pairwise(ordered))
    return np.array([*(a + i * ((b - a) / n) for a, b, n in counts for i in range(n)), ordered[-1]])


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
    supports = [nodes.index(x) for x in plan.supports]
    springs = dict.fromkeys(supports[1:-1], spring) if math.isfinite(spring) else {}
    beam = ContinuousBeam(nodes, stiffness, dict.fromkeys(supports, 0.0), springs)
    layout = Layout(beam, _stations(plan, tuple(nodes)), [], [], [bay.is_overhang for bay in plan.bays])
    fixed(bays, reaches, layout.mesh, *shares.values())
    return Model(name, plan, layout, bays, shares, reaches, not spring, not spring)


@lru_cache(maxsize=64)
def _stations(plan: Plan, nodes: tuple[float, ...]) -> Array:
    """Eighths between the bars at least, for the places of Table 10.1."""
    cells = len(plan.bars) // sum(not bay.is_overhang for bay in plan.bays) + 1
    steps = 8 * max(cells, 3 + (cells == 2))
    along = (np.linspace(bay.start, bay.end, 9 if bay.is_overhang else steps + 1) for bay in plan.bays)
    return np.unique(np.concatenate([*(x[1:-1].round(6) for x in along), plan.bars, nodes]))
