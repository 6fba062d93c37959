"""The printing of the load cases that govern."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cache, partial

import numpy as np

from cfs_nb._analysis.forces import ANALYSIS, Forces
from cfs_nb._calc.items import Column, Row
from cfs_nb._calc.working import Working
from cfs_nb._measure import KN, KN_PER_M, KNM, M, Unit
from cfs_nb._mechanics.loads import COUPLE, LINE, POINT


@cache
def shown(unit: Unit, is_per_width: bool) -> Unit:
    """Gives the unit for a table or a figure: what a strip carries is what each metre of width carries."""
    return replace(unit, name=f"{unit.name}/m".replace("/m/m", "/m2")) if is_per_width else unit


class Printer:
    """Puts each load case that governs on the sheet once, and refers to it after that."""

    def __init__(self, working: Working, is_per_width: bool = False) -> None:
        self._working, self._is_per_width = working, is_per_width
        self._numbers: dict[tuple[Forces, int], int] = {}
        self._printed: set[tuple[Forces, int]] = set()

    def on(self, working: Working) -> "Printer":
        """Gives a printer for a later part of the sheet. It prints a case again, under the same number."""
        if working is self._working:
            return self
        other = Printer(working, self._is_per_width)
        other._numbers = self._numbers
        return other

    def introduce(self, forces: Forces, row: int, x: float | None = None) -> None:
        working, case = self._working, (forces, row)
        number = self._numbers.setdefault(case, len(self._numbers) + 1)
        working.text(partial(_governs, number, forces, row, x))
        if case in self._printed:
            return
        self._printed.add(case)
        is_varied = not forces.cases.is_uniform[row] and any(
            load.first != load.last for load in forces.cases.normal.shapes.loads
        )
        right = "at the start and end of the length to the right" if is_varied else "to the right"
        caption = f"Case {number}: reactions, moments, point loads, and the line load {right}."
        columns = _columns(self._is_per_width)[: 6 + is_varied]
        working.table(
            caption, ANALYSIS, columns, lambda: [each[: len(columns)] for each in _rows(forces, row)]
        )


def _governs(number: int, forces: Forces, row: int, x: float | None) -> str:
    where = "" if x is None else f", at {x / 1e3:.4g} m from the left end"
    return f"Case {number} governs{where}. {forces.name(row)}."


@cache
def _columns(is_per_width: bool) -> tuple[Column, ...]:
    units = zip(("R", "M", "F", "q", "q_end"), (KN, KNM, KN, KN_PER_M, KN_PER_M), strict=True)
    return (
        Column("At", is_symbol=False),
        Column("x", M),
        *(Column(name, shown(unit, is_per_width)) for name, unit in units),
    )


def _rows(forces: Forces, row: int) -> Iterator[Row]:
    plan, (shapes, sizes) = forces.model.plan, forces.cases.normal.part([row])
    acting = [(load, size) for load, size in zip(shapes.loads, sizes[0].tolist(), strict=True) if size]
    reactions = dict(zip(plan.supports, forces.reactions[row].tolist(), strict=True))
    points = {load.start: size for load, size in acting if load.kind == POINT}
    couples = {load.start for load, _ in acting if load.kind == COUPLE}
    names = {x: "change of load" for load, _ in acting if load.kind == LINE for x in (load.start, load.end)}
    names |= dict.fromkeys(forces.model.beam.nodes.tolist(), "end of joint")
    names |= dict.fromkeys(points, "point load") | dict.fromkeys((0, plan.length), "free end")
    names |= dict.fromkeys(couples, "moment") | dict.fromkeys(reactions, "support")
    x = np.array(sorted(names), float)
    starts, ends = shapes.lines(sizes, x[:-1])[0].tolist(), shapes.lines(sizes, x[1:], True)[0].tolist()
    for at, q, q_end in zip(x.tolist(), [*starts, None], [*ends, None], strict=True):
        station = int(forces.x.searchsorted(at))
        if at in couples and 0 < at < plan.length:
            yield "just before a moment", at, None, float(forces.M[row, station]), None, None, None
            station += 1
        yield names[at], at, reactions.get(at), float(forces.M[row, station]), points.get(at), q, q_end
