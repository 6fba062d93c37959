"""Lateral bending and buckling of the free flange by Tables 10.1 and 10.2.

The tables set a floor even where they do not cover a case, so that no small input gains by a change of rule.
"""

from typing import NamedTuple

import numpy as np

from cfs_nb._actions.action import Bay
from cfs_nb._analysis.cases import DOWN, UP
from cfs_nb._analysis.forces import Forces
from cfs_nb._analysis.run import Run, equal_bars
from cfs_nb._analysis.stations import Cell
from cfs_nb._calc.clause import Clause
from cfs_nb._calc.items import Value
from cfs_nb._calc.lazy import Repeated
from cfs_nb._calc.working import Working
from cfs_nb._measure import RATIO, M
from cfs_nb._mechanics.hermite import Array, Mask
from cfs_nb._members.free_flange.flange import Flange, way_of
from cfs_nb._standards.material import Material
from cfs_nb.codes import en1993_1_3 as ec3

# Above this R, the peak lateral moment leaves the place that Table 10.1 gives it for.
_STIFF_SPRING = 5
MOST_R = 40  # of Table 10.1
_MOST_BARS = 4
# The rules between the ends of a bay and at a continuous end, by how many of its ends are continuous.
_TABLE_10_1 = (
    (ec3.M_fz_single_bay, ec3.M_fz_single_bay),
    (ec3.M_fz_end_bay, ec3.M_fz_first_bar),
    (ec3.M_fz_inner_bay, ec3.M_fz_inner_bar),
)


class Row(NamedTuple):
    """A row of Table 10.2."""

    bay: Bay
    way: str
    is_simple: bool


class Moments(NamedTuple):
    """The lateral moments of one case by Table 10.1."""

    rules: list[tuple[Mask, Clause]]  # each with its stations
    sizes: Array
    is_settled: Mask  # where the table is enough


class Tables:
    def __init__(self, working: Working, run: Run, material: Material, flange: Flange) -> None:
        self._draft, self._run, self._material, self._flange = working.draft(), run, material, flange
        self._bars = len(run.bars) // max(len(run.spans), 1)
        is_regular = self._bars <= _MOST_BARS and run.bars == equal_bars(run.spans, self._bars)
        self._can_apply = is_regular and bool(run.spans) and not run.plan.clamped
        self._coefficients: Repeated[tuple[Value, Value]] = Repeated()
        self._lengths: Repeated[Value] = Repeated()

    def apply_to(self, forces: Forces) -> list[int]:
        """Gives the cases that they apply to: no pattern, and no flange that is doubled or spliced."""
        if not self._can_apply or (self._run.joints and not self._is_pinned(forces)):
            return []
        return [row for row, case in enumerate(forces.cases.rows) if not case.is_arranged]

    def are_enough(self, forces: Forces, row: int) -> bool:
        """Says whether a case is of simple spans under uniform loads."""
        return forces.model.is_butted and not self._run.overhang and forces.cases.is_uniform[row]

    def spring_coefficient(self, working: Working | None, bay: Bay, way: str) -> tuple[Value, Value]:
        """Works L_a and R. With no `working`, they are not printed."""

        def lines(draft: Working) -> tuple[Value, Value]:
            L = draft.given("L", bay.length, M, f"Length of {bay.name}", "Input")
            n_bars = draft.given("n_bars", self._bars, RATIO, "Bars or restraints in each span", "Input")
            L_a, K = draft.step(ec3.L_a, L=L, n_bars=n_bars), self._flange.springs[way]
            return L_a, draft.step(ec3.R_spring, K=K, L_a=L_a, E=self._material.E, I_fz=self._flange.I_fz)

        return self._coefficients.work(working or self._draft, (bay, way), lines)

    def row(self, forces: Forces, row: int, bay_number: int) -> Row | None:
        """Table 10.2a has no row for a simple span."""
        bay, is_simple = self._run.bays[bay_number], self._is_pinned(forces)
        way = way_of(forces.cases.mean.item(row, bay_number))
        if bay.is_overhang or way not in self._flange.springs or (is_simple and way == DOWN):
            return None
        return Row(bay, way, is_simple)

    def length(self, working: Working | None, row: Row, suffix: str) -> Value:
        """Works the buckling length."""

        def lines(draft: Working) -> Value:
            bay, way, is_simple = row
            L_a, R = self.spring_coefficient(draft, bay, way)
            kind = (
                "simple"
                if is_simple
                else "end"
                if bay in (self._run.spans[0], self._run.spans[-1])
                else "inner"
            )
            table, source = (
                (ec3.TABLE_10_2B, "EN 1993-1-3 Table 10.2b")
                if way == UP
                else (ec3.TABLE_10_2A, "EN 1993-1-3 Table 10.2a")
            )
            what = (
                f"{kind.capitalize()} span, {self._bars or 'no'} anti-sag bar{'s' if self._bars > 1 else ''}"
            )
            eta = {
                f"eta_{i}": draft.given(f"eta_{i}", number, RATIO, what if i == 1 else "", source)
                for i, number in enumerate(table[kind][self._bars], 1)
            }
            return draft.step(ec3.l_fz, f"l_fz_{suffix}", L_a=L_a, R=R, **eta)

        return self._lengths.work(working or self._draft, (row, suffix), lines)

    def moments(self, forces: Forces, row: int) -> Moments:
        """Gives those of the uniform part of the loads."""
        flange, is_plain, count = self._flange, self.are_enough(forces, row), len(forces.x)
        found, cells = Moments([], np.zeros(count), np.zeros(count, bool)), forces.stations.cells
        settled, loads, own = 0, forces.cases.uniform[row].tolist(), self._draft.own
        for cell in cells:
            way = way_of(load := loads[cell.bay])
            # The tables would put the mid-span moment where only an overhang or a sleeve brings compression.
            if way not in flange.springs or (
                way == DOWN and self._is_pinned(forces) and not self._is_simple(forces)
            ):
                continue
            L_a, R = self.spring_coefficient(None, self._run.bays[cell.bay], way)
            if R > MOST_R:
                continue
            q_h_Ed = own(ec3.q_h_Ed)._run(k_h=flange.k_h[way], q_Ed=load)
            for stations, rule in self._rules(forces, cell):
                found.rules.append((stations, rule))
                found.sizes[stations] = abs(own(rule)._run(q_h_Ed=q_h_Ed, L_a=L_a, R=R))
                found.is_settled[stations] = is_plain and R <= _STIFF_SPRING
            settled += is_plain and R <= _STIFF_SPRING
        if settled == len(cells):  # only the pins are left, and they have no moment
            found.is_settled[:] = True
        return found

    def _is_simple(self, forces: Forces) -> bool:
        return forces.model.is_butted and not self._run.overhang

    def _is_pinned(self, forces: Forces) -> bool:
        """Says whether the free flange of each span ends at its supports, but for an overhang."""
        return forces.model.is_flange_cut or len(self._run.spans) == 1

    def _rules(self, forces: Forces, cell: Cell) -> list[tuple[Mask, Clause]]:
        """Gives stations with their rule. The moment within a bay is taken to act all along it."""
        supports = self._run.supports
        pins = supports if self._is_pinned(forces) else [supports[0], supports[-1]]
        continuous = [at for end, at in zip(cell.ends, cell.at_ends, strict=True) if end not in pins]
        between, at_end = _TABLE_10_1[len(continuous)]
        return [(cell.inside, between), *[(stations, at_end) for stations in continuous]]
