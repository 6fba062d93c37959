"""A run of purlins along a roof, and the beams that stand for it in the analysis."""

import math
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from cfs_nb._designs.shared.analysis import Layout
from cfs_nb._designs.values import Inputs
from cfs_nb._mechanics.continuous_beam import ContinuousBeam
from cfs_nb._mechanics.hermite import Array, element_at

MAIN, END, SLEEVE = "", "end", "sleeve"  # the sections of a run, which differ only in thickness
DEFAULT_LAP = 0.1  # of the shorter span beside it
SLIPPING_LAP = 0.5  # of the stiffness of one section


class Bay(NamedTuple):
    """A span or an overhang."""

    start: float
    end: float
    span: int  # its own index, or that of the span beside an overhang
    part: str
    is_overhang: bool = False

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def name(self) -> str:
        return (
            f"span {self.span + 1}"
            if not self.is_overhang
            else "right overhang"
            if self.start
            else "left overhang"
        )


class Run(NamedTuple):
    system: str
    bays: list[Bay]
    supports: list[float]
    bars: list[float]
    reaches: list[float]  # of the lap or sleeve on each side of each inner support
    thicknesses: dict[str, float]  # by section
    sleeve: str  # its section

    @property
    def spans(self) -> list[Bay]:
        return [bay for bay in self.bays if not bay.is_overhang]

    @property
    def overhang(self) -> float:
        return max((bay.length for bay in self.bays if bay.is_overhang), default=0)

    @property
    def buckling_length(self) -> float:
        """An overhang swings about its support, so it lengthens the span beside it."""
        return max(bay.length for bay in self.spans) + 2 * sum(
            bay.length for bay in self.bays if bay.is_overhang
        )

    @property
    def is_simple(self) -> bool:
        """Whether each span stands alone."""
        return not self.overhang and (self.system == "simple" or len(self.bays) == 1)

    @property
    def is_even(self) -> bool:
        return not self.overhang and len({round(bay.length, 3) for bay in self.bays}) == 1

    @property
    def joints(self) -> list[tuple[float, float]]:
        pairs = zip(self.supports[1:], self.reaches, strict=False)
        return [(round(x - reach, 6), round(x + reach, 6)) for x, reach in pairs if reach]


class Model(NamedTuple):
    """One assumption about the joints. Each array has an entry for each length of the beam."""

    name: str
    layout: Layout
    bays: NDArray[np.intp]
    shares: dict[str, Array]  # of the moment, by section
    reaches: Array  # of the joint that it lies in, or 0
    is_butted: bool  # no moment passes the inner supports
    is_flange_cut: bool  # the free flange is not continuous over them


def run_of(inputs: Inputs, spans: Sequence[float]) -> Run:
    system, t_nom = inputs.option("system") if len(spans) > 1 else "simple", inputs.raw("t_nom")
    left, right = (inputs.option(f"overhang_{side}") * 1e3 for side in ("left", "right"))
    supports = [round(x, 6) for x in accumulate((span * 1e3 for span in spans), initial=left)]
    thicknesses = {MAIN: t_nom}

    def section(name: str) -> str:
        t = inputs.option(f"{name}_t_nom") or t_nom
        return next(
            other
            for other, own in (thicknesses | {name: t}).items()
            if own == t and thicknesses.setdefault(other, t)
        )

    end, last = section(END), len(spans) - 1
    bays = [Bay(*ends, i, end if i in (0, last) else MAIN) for i, ends in enumerate(pairwise(supports))]
    count = inputs.option("sag_bars") + 1
    bars = [round(bay.start + bay.length * i / count, 6) for bay in bays for i in range(1, count)]
    bays = [Bay(0, supports[0], 0, end, True)] * bool(left) + bays
    bays += [Bay(supports[-1], round(supports[-1] + right, 6), last, end, True)] * bool(right)
    reaches = []
    if system in ("lapped", "sleeved"):
        given = inputs.option("lap")
        listed = given if isinstance(given, tuple) else [given] * last
        reaches = [
            1e3 * (DEFAULT_LAP * min(pair) if x is None else x)
            for x, pair in zip(listed, pairwise(spans), strict=True)
        ]
    return Run(
        system, bays, supports, bars, reaches, thicknesses, section(SLEEVE) if system == "sleeved" else MAIN
    )


def models_of(inputs: Inputs, run: Run, EI: Mapping[str, float]) -> list[Model]:
    """Without tests, the stiffness of a joint is bounded, and every check must pass at both bounds."""
    if run.system == "lapped":
        if (tested := inputs.option("lap_stiffness")) is not None:
            return [_model(run, EI, "", lap=tested)]
        return [_model(run, EI, "stiff laps"), _model(run, EI, "slipping laps", lap=SLIPPING_LAP)]
    if run.system == "sleeved":
        if (tested := inputs.option("joint_stiffness")) is None:
            return [_model(run, EI, "rigid sleeves"), _model(run, EI, "loose sleeves", spring=0)]
        model = _model(run, EI, "", spring=tested * 1e6)
        return [model, model._replace(name="free flange cut at the sleeves", is_flange_cut=True)][
            : 1 + bool(tested)
        ]
    return [_model(run, EI, "", spring=0 if run.system == "simple" else math.inf)]


def mesh_through(stops: Iterable[float], longest: float) -> Array:
    """The stops, with equal steps between each pair."""
    ordered = sorted(set(stops))
    counts = ((a, b, math.ceil((b - a) / longest - 1e-9)) for a, b in pairwise(ordered))
    return np.array([*(a + i * ((b - a) / n) for a, b, n in counts for i in range(n)), ordered[-1]])


def _model(
    run: Run, EI: Mapping[str, float], name: str, spring: float = math.inf, lap: float | None = None
) -> Model:
    edges, joints = [run.bays[0].start, *(bay.end for bay in run.bays)], run.joints if spring else []
    nodes = sorted({*edges, *(x for joint in joints for x in joint)})
    middles = np.array([(a + b) / 2 for a, b in pairwise(nodes)])
    bays, reaches = element_at(np.array(edges), middles), np.zeros(len(middles))
    shares, stiffness = {part: np.zeros(len(middles)) for part in EI}, []
    for i, x in enumerate(middles):
        parts = [run.bays[bays[i]].part]
        if joint := next((joint for joint in joints if joint[0] < x < joint[1]), None):
            reaches[i] = (joint[1] - joint[0]) / 2
            both = [run.bays[j].part for j in element_at(np.array(edges), np.array(joint))]
            parts = both if run.system == "lapped" else [run.sleeve]
        total = sum(EI[part] for part in parts)
        for part in parts:
            shares[part][i] = EI[part] / total
        stiffness.append(lap * min(EI[part] for part in parts) if joint and lap else total)
    supports = [nodes.index(x) for x in run.supports]
    springs = dict.fromkeys(supports[1:-1], spring) if math.isfinite(spring) else {}
    beam = ContinuousBeam(nodes, stiffness, dict.fromkeys(supports, 0.0), springs)
    layout = Layout(
        beam,
        _stations(tuple(run.bays), tuple(run.bars), tuple(nodes)),
        [],
        [],
        [bay.is_overhang for bay in run.bays],
    )
    return Model(name, layout, bays, shares, reaches, not spring, not spring)


@lru_cache(maxsize=64)
def _stations(bays: tuple[Bay, ...], bars: tuple[float, ...], nodes: tuple[float, ...]) -> Array:
    """Eighths between the bars at least, for the places of Table 10.1."""
    cells = len(bars) // sum(not bay.is_overhang for bay in bays) + 1
    steps = 8 * max(cells, 3 + (cells == 2))
    along = (np.linspace(bay.start, bay.end, 9 if bay.is_overhang else steps + 1) for bay in bays)
    return np.unique(np.concatenate([*(x[1:-1].round(6) for x in along), bars, nodes]))
