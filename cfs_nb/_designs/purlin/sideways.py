"""Lateral bending and buckling of the free flange: by Tables 10.1 and 10.2, and by the foundation.

The tables set a floor even where they do not cover a case, so that no small input gains by a change of rule.
"""

from itertools import chain
from typing import NamedTuple

import numpy as np

from cfs_nb._analysis.along import Cell
from cfs_nb._analysis.cases import Loaded
from cfs_nb._analysis.run import Bay, Run
from cfs_nb._calc.clause import Clause
from cfs_nb._calc.items import Value
from cfs_nb._calc.lazy import Repeated
from cfs_nb._calc.working import Working
from cfs_nb._designs.purlin.foundation import METHOD, Foundation
from cfs_nb._designs.purlin.free_flange import FreeFlange
from cfs_nb._designs.purlin.survey import Part, Place, Survey
from cfs_nb._measure import KNM, N_PER_MM2, RATIO, M
from cfs_nb._mechanics.hermite import Array, Mask
from cfs_nb._members.flange_formulae import length_of_critical_stress
from cfs_nb._members.free_flange import way_of
from cfs_nb.codes import en1993_1_3 as ec3

# Above this R, the peak lateral moment leaves the place that Table 10.1 gives it for.
_STIFF_SPRING = 5
MOST_R = 40  # of Table 10.1
# The rules between the ends of a bay and at a continuous end, by how many of its ends are continuous.
_TABLE_10_1 = (
    (ec3.M_fz_single_bay, ec3.M_fz_single_bay),
    (ec3.M_fz_end_bay, ec3.M_fz_first_bar),
    (ec3.M_fz_inner_bay, ec3.M_fz_inner_bar),
)


def spring_coefficient(
    working: Working, part: Part, flange: FreeFlange, bay: Bay, way: str
) -> tuple[Value, Value]:
    """L_a and R."""

    def lines(draft: Working) -> tuple[Value, Value]:
        L = draft.given("L", bay.length, M, f"Length of {bay.name}", "Input")
        L_a = draft.step(ec3.L_a, L=L, n_bars=part.inputs.symbol(draft, "sag_bars", "n_bars"))
        return L_a, draft.step(
            ec3.R_spring, K=flange.springs[way].K, L_a=L_a, E=part.section.material.E, I_fz=flange.I_fz
        )

    return flange.coefficients.work(working, (bay, way), lines)


def tabulated_length(
    working: Working,
    run: Run,
    part: Part,
    flange: FreeFlange,
    bay: Bay,
    way: str,
    is_simple: bool,
    suffix: str,
) -> Value:
    """`way` is that of the load on this bay. Table 10.2a has no row for a simple span."""
    L_a, R = spring_coefficient(working, part, flange, bay, way)
    kind = "simple" if is_simple else "end" if bay.span in (0, len(run.spans) - 1) else "inner"
    table, source = (
        (ec3.TABLE_10_2B, "EN 1993-1-3 Table 10.2b")
        if way == "up"
        else (ec3.TABLE_10_2A, "EN 1993-1-3 Table 10.2a")
    )
    bars = part.inputs.raw("sag_bars")
    what = f"{kind.capitalize()} span, {bars or 'no'} anti-sag bar{'s' * (bars > 1)}"
    eta = {
        f"eta_{i}": working.given(f"eta_{i}", number, RATIO, what if i == 1 else "", source)
        for i, number in enumerate(table[kind][bars], 1)
    }
    return working.step(ec3.l_fz, f"l_fz_{suffix}", L_a=L_a, R=R, **eta)


class _Row(NamedTuple):
    """Of Table 10.2."""

    bay: Bay
    way: str
    is_simple: bool


class _Lateral(NamedTuple):
    rules: list[tuple[Mask, Clause]]  # of Table 10.1, each with its stations
    tabulated: Array
    moments: Array


class Sideways:
    """The search and the sheet go through the same rules, so that they find the same values."""

    def __init__(self, survey: Survey, flange: FreeFlange, foundation: Foundation) -> None:
        self._survey, self._flange, self._foundation = survey, flange, foundation
        self._run, self._part = survey.run, survey.part
        self._found: dict[Loaded, _Lateral] = {}
        self._reductions: Repeated[Value] = Repeated()
        self._tabulated: Repeated[Value] = Repeated()
        self._solved: Repeated[Value] = Repeated()

    def _R(self, bay: Bay, way: str) -> Value:
        return spring_coefficient(self._survey.working.draft(), self._part, self._flange, bay, way)[1]

    def moments(self, case: Loaded) -> Array:
        """The size of the lateral moment on this section's flange at each station."""
        return self._lateral(case).moments

    def moment(self, place: Place) -> Value:
        working, bay, way = self._survey.working, self._survey.bay(place), way_of(place.case.loads[place.bay])
        at, (rules, tabulated, moments) = place.at, self._lateral(place.case)
        rule = next((rule for stations, rule in rules if stations[at]), None)
        if rule is None or moments[at] > tabulated[at]:
            why = (
                "it is more than Table 10.1 gives"
                if rule
                else "Table 10.1 does not cover this case or this spring"
            )
            what = f"Lateral moment there, from `k_h_{way}` times the load, with `I_fz` and `K_{way}`; {why}"
            return working.given("M_fz_Ed", moments[at], KNM, what, METHOD)
        L_a, R = spring_coefficient(working, self._part, self._flange, bay, way)
        q_h_Ed = working.step(
            ec3.q_h_Ed, k_h=self._flange.k_h[way], q_Ed=self._survey.line_load(working, place)
        )
        return working.step(rule, q_h_Ed=q_h_Ed, L_a=L_a, R=R)

    def reductions(self, case: Loaded, stresses: Array) -> Array | float:
        """chi_LT at each station. `stresses` are the compression in this section's free flange."""
        if len(self._run.bays) == 1 or not self._has_tables(case):
            return float(self.reduction(self._survey.working.draft(), case, self._run.bays[0], stresses))
        found, bays = np.ones(len(stresses)), case.along.bays
        for i in set(bays[stresses > 0].tolist()):
            found[bays == i] = self.reduction(self._survey.working.draft(), case, self._run.bays[i], stresses)
        return found

    def reduction(self, working: Working, case: Loaded, bay: Bay, stresses: Array) -> Value:
        row, is_enough, is_tabulated = self._row(case, bay), False, False
        if row:
            is_enough = self._is_plain(case) and self._part.inputs["N_Ed"] <= 0
            is_enough = is_enough and bool(
                self._survey.working.own(ec3.l_fz_applies)._run(R=self._R(bay, row.way))
            )
            is_tabulated = is_enough or self._by_table(
                self._survey.working.draft(), row
            ) > self._by_foundation(self._survey.working.draft(), case, stresses)

        def lines(draft: Working) -> Value:
            if row and not is_enough:
                draft.text(
                    "The buckling length is the greater of that of Table 10.2 and that of the elastic "
                    f"foundation. The {'first' if is_tabulated else 'second'} governs."
                )
            if row and is_tabulated:
                l_fz = self._by_table(draft, row)
            else:
                l_fz = self._by_foundation(draft, case, stresses)
            if row and is_enough:
                draft.decide(ec3.l_fz_applies, R=self._R(bay, row.way))
            return self._flange.reduction(draft, self._part.section.material, l_fz, self._survey.way)

        key = (row, is_enough) if is_tabulated else (case, bool(row))
        return self._reductions.work(working, key, lines)

    def _row(self, case: Loaded, bay: Bay) -> _Row | None:
        way, is_simple = way_of(case.loads[self._run.bays.index(bay)]), self._is_pinned(case)
        if not self._has_tables(case) or bay.is_overhang or way not in self._flange.springs:
            return None
        return None if is_simple and way == "down" else _Row(bay, way, is_simple)

    def _by_table(self, working: Working, row: _Row) -> Value:
        def lines(draft: Working) -> Value:
            return tabulated_length(draft, self._run, self._part, self._flange, *row, self._survey.way)

        return self._tabulated.work(working, row, lines)

    def _by_foundation(self, working: Working, case: Loaded, stresses: Array) -> Value:
        def lines(draft: Working) -> Value:
            draft.text(
                "The free flange of the whole run is solved as a strut on its springs, held at the "
                "supports and bars, under the force that this case puts along it."
            )
            factor = self._foundation.critical_factor(case)
            what = "Its greatest compression, in this section"
            return draft.step(
                length_of_critical_stress,
                f"l_fz_{self._survey.way}",
                E=self._part.section.material.E,
                i_fz=self._flange.i_fz,
                alpha_cr=draft.given(
                    "alpha_cr", factor, RATIO, "Factor on this case at which it buckles", METHOD
                ),
                sigma=draft.given("sigma_fz", stresses.max(), N_PER_MM2, what, METHOD),
            )

        return self._solved.work(working, case, lines)

    def _is_pinned(self, case: Loaded) -> bool:
        """The free flange of each span ends at its supports, but for an overhang."""
        return case.model.is_flange_cut or len(self._run.spans) == 1

    def _has_tables(self, case: Loaded) -> bool:
        """They have nothing for patterns, or for a flange that is doubled or spliced over its supports."""
        return not case.is_arranged and (self._is_pinned(case) or not self._run.joints)

    def _is_plain(self, case: Loaded) -> bool:
        """Simple spans under uniform loads, for which the tables are enough."""
        return case.model.is_butted and not self._run.overhang and not case.is_arranged

    def _lateral(self, case: Loaded) -> _Lateral:
        if case not in self._found:
            self._found[case] = self._work_lateral(case)
        return self._found[case]

    def _work_lateral(self, case: Loaded) -> _Lateral:
        run, flange = self._run, self._flange
        cells = case.along.cells if self._has_tables(case) else []
        rules, tabulated, settled = [], np.zeros(len(case.solved.x)), []
        for cell in cells:
            way = way_of(load := case.loads[cell.bay])
            # The tables would put the mid-span moment where only an overhang or a sleeve brings compression.
            is_in_tension = way == "down" and self._is_pinned(case) and not self._is_plain(case)
            if way not in flange.springs or is_in_tension:
                continue
            L_a, R = spring_coefficient(
                self._survey.working.draft(), self._part, flange, run.bays[cell.bay], way
            )
            if R > MOST_R:
                continue
            q_h_Ed, own = (
                self._survey.working.own(ec3.q_h_Ed)._run(k_h=flange.k_h[way], q_Ed=load),
                self._rules(case, cell),
            )
            for stations, rule in own:
                tabulated[stations] = abs(self._survey.working.own(rule)._run(q_h_Ed=q_h_Ed, L_a=L_a, R=R))
            rules += own
            if R <= _STIFF_SPRING and self._is_plain(case):
                settled.append(own)
        if cells and len(settled) == len(cells):  # only the pins are left, and they have no moment
            return _Lateral(rules, tabulated, tabulated)
        solved = self._survey.own(case, abs(self._foundation.moment(case)))
        for stations, _ in chain(*settled):
            solved[stations] = 0
        return _Lateral(rules, tabulated, np.maximum(solved, tabulated))

    def _rules(self, case: Loaded, cell: Cell) -> list[tuple[Mask, Clause]]:
        """Stations, with their rule. The moment within a bay is taken to act all along it."""
        supports = self._run.supports
        pins = supports if self._is_pinned(case) else [supports[0], supports[-1]]
        continuous = [at for end, at in zip(cell.ends, cell.at_ends, strict=True) if end not in pins]
        between, at_end = _TABLE_10_1[len(continuous)]
        return [(cell.inside, between), *[(stations, at_end) for stations in continuous]]
