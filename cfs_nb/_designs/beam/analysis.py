"""A beam solved for each load case, and the printing of the cases that govern."""

import math
from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from cfs_nb._calc.items import Column, Row, Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.beam.loads import LoadCase, print_line_loads
from cfs_nb._designs.values import Inputs
from cfs_nb._measure import KN, KN_PER_M, KNM, M, Unit
from cfs_nb._mechanics.continuous_beam import ContinuousBeam, Response
from cfs_nb._mechanics.hermite import Array

ANALYSIS = "Elastic analysis"
_ELEMENTS_IN_A_SPAN = 12


class Layout(NamedTuple):
    beam: ContinuousBeam  # with unit stiffness
    mesh: Array
    held: list[int]  # nodes of the mesh
    clamped: list[int]
    is_cantilever: list[bool]

    @property
    def supports(self) -> Array:
        return self.beam.nodes[self.beam.supports]


class Solved(NamedTuple):
    """Forces on both sides of every station, the peaks of moment among them."""

    case: LoadCase
    response: Response
    x: Array
    M: Array
    V: Array


def lay_out(inputs: Inputs, spans: Sequence[float], loaded_at: Sequence[float]) -> Layout:
    nodes = [round(x * 1e3, 6) for x in accumulate(spans, initial=0)]
    ends = {0: inputs.option("left_end"), len(spans): inputs.option("right_end")}
    supports = {
        i: math.inf if ends.get(i) == "fixed" else 0.0 for i in range(len(nodes)) if ends.get(i) != "free"
    }
    bays, mesh, held = inputs.raw("restraints") + 1, [0.0], [nodes[i] for i in supports]
    for start, end in pairwise(nodes):
        stops = [start + (end - start) * i / bays for i in range(1, bays)]
        held += stops
        for x in loaded_at:  # a node very close to another would spoil the conditioning
            if start < x < end and min(abs(x - stop) for stop in (start, end, *stops)) > (end - start) / 100:
                stops.append(x)
        for first, last in pairwise([start, *sorted(stops), end]):
            count = max(
                math.ceil(max(_ELEMENTS_IN_A_SPAN, 4 * bays) * (last - first) / (end - start) - 1e-9), 1
            )
            mesh += np.linspace(first, last, count + 1)[1:].tolist()
    clamped = [mesh.index(nodes[i]) for i, stiffness in supports.items() if stiffness]
    is_cantilever = [i not in supports or i + 1 not in supports for i in range(len(spans))]
    beam = ContinuousBeam(nodes, [1.0] * len(spans), supports)
    return Layout(beam, np.array(mesh), [mesh.index(x) for x in held], clamped, is_cantilever)


def solve(layout: Layout, case: LoadCase) -> Solved:
    response = layout.beam.solve(case.line_loads, case.points)
    x = np.union1d(layout.mesh, [at for at, _ in case.points])
    after, before = response.forces(x[:-1])[1], response.forces(x[1:], is_before=True)[1]
    turns = after * before < 0
    x = np.union1d(x, x[:-1][turns] + np.diff(x)[turns] * after[turns] / (after - before)[turns])
    sides = response.forces(x, is_before=True), response.forces(x)
    M, V = (np.stack(pair, axis=1).ravel() for pair in zip(*sides, strict=True))
    # What is left of terms that cancel, as at a pinned end, is not a moment.
    return Solved(case, response, np.repeat(x, 2), M * (abs(M) > 1e-9 * abs(M).max()), V)


class Printer:
    """Puts each load case that governs on the sheet once, and refers to it after that."""

    def __init__(self, working: Working) -> None:
        self._working = working
        self._numbers: dict[int, int] = {}

    def introduce(self, solved: Solved, x: float | None = None) -> None:
        working, is_new = self._working, id(solved) not in self._numbers
        number = self._numbers.setdefault(id(solved), len(self._numbers) + 1)
        where = "" if x is None else f", at {x / 1e3:.4g} m from the left end"
        working.text(f"Case {number} governs{where}. {solved.case.name}.")
        if is_new:
            print_line_loads(working, solved.case)
            columns = [
                Column("At", is_symbol=False),
                Column("x", M),
                Column("R", KN),
                Column("M", KNM),
                Column("F", KN),
                Column("q", KN_PER_M),
            ]
            caption = (
                f"Case {number}: reactions, moments, point loads, and the line load to the "
                "right. Statics gives the rest."
            )
            working.table(caption, ANALYSIS, columns, lambda: _rows(solved))

    def value(self, name: str, size: float, unit: Unit, what: str) -> Value:
        return self._working.given(name, float(size), unit, what, ANALYSIS)


def _rows(solved: Solved) -> list[Row]:
    response, beam = solved.response, solved.response.beam
    reactions = dict(zip(beam.supports, response.reactions.tolist(), strict=True))
    line_loads = [*response.line_loads.tolist(), None]
    rows: list[tuple[str, float, float | None, float | None, float | None]] = [
        ("support" if i in reactions else "free end", float(x), reactions.get(i), None, line_loads[i])
        for i, x in enumerate(beam.nodes)
    ]
    rows += [("point load", x, None, force, None) for x, force in response.points]
    return [
        (name, x, reaction, float(solved.M[np.searchsorted(solved.x, x)]), force, q)
        for name, x, reaction, force, q in sorted(rows, key=lambda row: row[1])
    ]
