"""A beam solved for each load case, and the printing of the cases that govern."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import NamedTuple, TypeVar

import numpy as np

from cfs_nb._calc.items import Column, Row, Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import KN, KN_PER_M, KNM, M, Unit
from cfs_nb._mechanics.continuous_beam import ContinuousBeam, Points, Response
from cfs_nb._mechanics.hermite import Array

ANALYSIS = "Elastic analysis"
STRIP = 1000  # mm of sheeting that is analysed as one beam
Candidate = TypeVar("Candidate")


@dataclass(slots=True)
class LoadCase:
    name: str
    line_loads: Sequence[float]  # on each length of the beam
    points: Points = ()
    has_moving_load: bool = False  # it is then the last of the points
    wind: float = 0  # the part of each line load that has no weight
    explain: Callable[[Working], None] | None = None  # works the line loads onto a sheet


class Layout(NamedTuple):
    beam: ContinuousBeam
    mesh: Array
    held: list[int]  # nodes of the mesh
    clamped: list[int]
    is_cantilever: list[bool]
    hinges: Sequence[int] = ()  # nodes of the mesh where two lengths only butt

    @property
    def supports(self) -> Array:
        return self.beam.nodes[self.beam.supports]


@dataclass(slots=True)
class Solved:
    """Forces on both sides of every station, the peaks of moment among them."""

    case: LoadCase
    respond: Callable[[], Response]  # only figures and tables may need it
    x: Array
    M: Array
    V: Array

    @property
    def response(self) -> Response:
        return self.respond()


def solve(layout: Layout, case: LoadCase) -> Solved:
    response = layout.beam.solve(case.line_loads, case.points)
    x = np.union1d(layout.mesh, [at for at, _ in case.points]) if case.points else layout.mesh
    sides = response.forces(x, is_before=True), response.forces(x)
    after, before = sides[1][1][:-1], sides[0][1][1:]
    if (turns := (after * before < 0).nonzero()[0]).size:
        peaks = x[turns] + (x[turns + 1] - x[turns]) * after[turns] / (after - before)[turns]
        if len(more := {*x.tolist(), *peaks.tolist()}) > len(x):
            x = np.array(sorted(more))
            sides = response.forces(x, is_before=True), response.forces(x)
    M, V = np.array(sides).transpose(1, 2, 0).reshape(2, -1)
    # What is left of terms that cancel, as at a pinned end, is not a moment.
    size = abs(M)
    return Solved(case, lambda: response, x.repeat(2), M * (size > 1e-9 * size.max()), V)


def worst_of(cases: Sequence[Solved], measure: Callable[[Solved], Array]) -> tuple[float, Solved, int]:
    """The greatest of a measure, with its case and station. Of equals, the first governs."""
    measures = [measure(solved) for solved in cases]
    greatest = max(float(each.max()) for each in measures)
    near = greatest - 1e-9 * abs(greatest)
    return next(
        (greatest, solved, int(np.argmax(each >= near)))
        for solved, each in zip(cases, measures, strict=True)
        if each.max() >= near
    )


def confirm(searched: float, worked: Value) -> Value:
    """Makes sure that a search over the stations measured what the sheet then works at the worst of them."""
    if not math.isclose(searched, worked, rel_tol=1e-6, abs_tol=1e-9):
        raise AssertionError(f"The search found {searched:g} for {worked.name}, and the sheet {worked:g}.")
    return worked


def governing(candidates: Iterable[Candidate], measure: Callable[[Candidate], float]) -> Candidate:
    """The greatest. Of those that differ only by floating-point noise, the first, on every machine."""
    measured = [(measure(each), each) for each in candidates]
    most = max([size for size, _ in measured])
    return next(each for size, each in measured if size >= most - 1e-12 * abs(most))


def shown(unit: Unit, is_per_width: bool) -> Unit:
    """For a table or a figure: what a strip carries is what each metre of width carries."""
    return replace(unit, name=f"{unit.name}/m".replace("/m/m", "/m2")) if is_per_width else unit


class Printer:
    """Puts each load case that governs on the sheet once, and refers to it after that."""

    def __init__(self, working: Working, is_per_width: bool = False) -> None:
        self._working, self._is_per_width = working, is_per_width
        self._numbers: dict[int, int] = {}
        self._printed: set[int] = set()

    def on(self, working: Working) -> "Printer":
        """For a later part of the same sheet. It prints a case again, under the same number."""
        if working is self._working:
            return self
        other = Printer(working)
        other._numbers = self._numbers
        return other

    def introduce(self, solved: Solved, x: float | None = None) -> None:
        working, is_new = self._working, id(solved) not in self._printed
        self._printed.add(id(solved))
        number = self._numbers.setdefault(id(solved), len(self._numbers) + 1)
        where = "" if x is None else f", at {x / 1e3:.4g} m from the left end"
        working.text(f"Case {number} governs{where}. {solved.case.name}.")
        if is_new:
            if solved.case.explain:
                solved.case.explain(working)
            caption = (
                f"Case {number}: reactions, moments, point loads, and the line load to the "
                "right. Statics gives the rest."
            )
            working.table(caption, ANALYSIS, _columns(self._is_per_width), lambda: _rows(solved))

    def value(self, name: str, size: float, unit: Unit, what: str) -> Value:
        return self._working.given(name, float(size), unit, what, ANALYSIS)


@cache
def _columns(is_per_width: bool) -> tuple[Column, ...]:
    units = zip("RMFq", (KN, KNM, KN, KN_PER_M), strict=True)
    return (
        Column("At", is_symbol=False),
        Column("x", M),
        *(Column(name, shown(unit, is_per_width)) for name, unit in units),
    )


def _rows(solved: Solved) -> list[Row]:
    response, beam = solved.response, solved.response.beam
    reactions = dict(zip(beam.supports, response.reactions.tolist(), strict=True))
    line_loads = [*response.line_loads.tolist(), None]
    rows: list[tuple[str, float, float | None, float | None, float | None]] = [
        (
            "support" if i in reactions else "end of joint" if 0 < i < len(beam.lengths) else "free end",
            float(x),
            reactions.get(i),
            None,
            line_loads[i],
        )
        for i, x in enumerate(beam.nodes)
    ]
    rows += [("point load", x, None, force, None) for x, force in response.points]
    return [
        (name, x, reaction, float(solved.M[np.searchsorted(solved.x, x)]), force, q)
        for name, x, reaction, force, q in sorted(rows, key=lambda row: row[1])
    ]


def patterns_of(count: int) -> list[tuple[bool, ...]]:
    """All spans; alternate ones; the two beside each support with every second one beyond; the opposites."""
    alternate = tuple(i % 2 == 0 for i in range(count))
    paired = [tuple((s - 1 - i if i < s else i - s) % 2 == 0 for i in range(count)) for s in range(1, count)]
    patterns = [(True,) * count, alternate, *paired]
    opposites = (tuple(not is_on for is_on in pattern) for pattern in patterns[1:])
    return list(dict.fromkeys([*patterns, *opposites]))
