"""Lateral bending and buckling of the free flange: by Tables 10.1 and 10.2, or else the foundation."""

from itertools import chain
from typing import NamedTuple

import numpy as np

from cfs_nb._calc.clause import Clause
from cfs_nb._calc.items import Value
from cfs_nb._calc.lazy import Repeated
from cfs_nb._calc.working import Working
from cfs_nb._designs.purlin import formulae
from cfs_nb._designs.purlin.foundation import METHOD, Foundation, way_of
from cfs_nb._designs.purlin.free_flange import FreeFlange
from cfs_nb._designs.purlin.survey import Part, Place, Survey
from cfs_nb._designs.runs.along import Cell
from cfs_nb._designs.runs.cases import Loaded
from cfs_nb._designs.runs.run import Bay, Run
from cfs_nb._measure import KNM, N_PER_MM2, RATIO, M
from cfs_nb._mechanics.hermite import Array, Mask
from cfs_nb.codes import en1993_1_1 as ec1
from cfs_nb.codes import en1993_1_3 as ec3

# Above this R, the peak lateral moment leaves the place that Table 10.1 gives it for.
STIFF_SPRING = 5
_MOST_R = 40  # of Table 10.1
_CURVE = (
    ("alpha_LT", 0.34, "Imperfection factor of curve b"),
    ("lambda_bar_LT_0", 0.4, "Length of the plateau"),
    ("beta", 0.75, "Correction factor"),
)
# The rules between the ends of a bay and at a continuous end, by how many of its ends are continuous.
_TABLE_10_1 = (
    (ec3.M_fz_single_bay, ec3.M_fz_single_bay),
    (ec3.M_fz_end_bay, ec3.M_fz_first_bar),
    (ec3.M_fz_inner_bay, ec3.M_fz_inner_bar),
)


def spring_coefficient(
    working: Working | None, part: Part, flange: FreeFlange, bay: Bay, way: str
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
    working: Working, run: Run, part: Part, flange: FreeFlange, bay: Bay, way: str, is_simple: bool
) -> Value | None:
    """None beyond the range of (10.9)."""
    L_a, R = spring_coefficient(working, part, flange, bay, way)
    if not working.decide(ec3.l_fz_applies, R=R):
        return None
    kind = "simple" if is_simple else "end" if bay.span in (0, len(run.spans) - 1) else "inner"
    table, source = (ec3.TABLE_10_2B, "Table 10.2b") if way == "up" else (ec3.TABLE_10_2A, "Table 10.2a")
    bars = part.inputs.raw("sag_bars")
    what = f"{kind.capitalize()} span, {bars or 'no'} anti-sag bar{'s' * (bars > 1)}"
    eta = {
        f"eta_{i}": working.given(f"eta_{i}", number, RATIO, what if i == 1 else "", f"EN 1993-1-3 {source}")
        for i, number in enumerate(table[kind][bars], 1)
    }
    return working.step(ec3.l_fz, f"l_fz_{way}", L_a=L_a, R=R, **eta)


def reduction(working: Working, part: Part, flange: FreeFlange, l_fz: Value, way: str) -> Value:
    material = part.section.material
    slenderness = working.step(
        ec3.lambda_bar_fz, l_fz=l_fz, i_fz=flange.i_fz, E=material.E, f_yb=material.f_yb
    )
    curve = {
        name: working.given(name, number, RATIO, what, "EN 1993-1-3 10.1.4.2(1)")
        for name, number, what in _CURVE
    }
    chi_LT = working.step(ec1.chi_LT_rolled, f"chi_LT_{way}", lambda_bar_LT=slenderness, **curve)
    working.report(l_fz, chi_LT)
    return chi_LT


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

    def R(self, bay: Bay, way: str) -> Value:
        return spring_coefficient(None, self._part, self._flange, bay, way)[1]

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
        if len(self._run.bays) == 1 or not self._is_regular(case):
            return float(self.reduction(None, case, self._run.bays[0], stresses))
        found, bays = np.ones(len(stresses)), case.along.bays
        for i in set(bays[stresses > 0].tolist()):
            found[bays == i] = self.reduction(None, case, self._run.bays[i], stresses)
        return found

    def reduction(self, working: Working | None, case: Loaded, bay: Bay, stresses: Array) -> Value:
        own = bay if self._is_regular(case) else None
        return self._reductions.work(
            working, (case, own), lambda draft: self._reduction(draft, case, own, stresses)
        )

    def _reduction(self, working: Working, case: Loaded, bay: Bay | None, stresses: Array) -> Value:
        way, l_fz = self._survey.way, None
        if bay and self._part.inputs["N_Ed"] <= 0:
            l_fz = tabulated_length(
                working, self._run, self._part, self._flange, bay, way, self._is_simple(case)
            )
        if l_fz is None:
            working.text(
                "Table 10.2 does not cover this case. The free flange of the whole run is solved as "
                "a strut on its "
                "springs, held at the supports and bars, under the force that this case puts along it."
            )
            factor = self._foundation.critical_factor(case)
            alpha_cr = working.given(
                "alpha_cr", factor, RATIO, "Factor on this case at which it buckles", METHOD
            )
            sigma = working.given(
                "sigma_fz", stresses.max(), N_PER_MM2, "Its greatest compression, in this section", METHOD
            )
            E = self._part.section.material.E
            l_fz = working.step(
                formulae.length_of_critical_stress,
                f"l_fz_{way}",
                E=E,
                i_fz=self._flange.i_fz,
                alpha_cr=alpha_cr,
                sigma=sigma,
            )
        return reduction(working, self._part, self._flange, l_fz, way)

    def _is_simple(self, case: Loaded) -> bool:
        return case.model.is_butted and not self._run.overhang

    def _is_regular(self, case: Loaded) -> bool:
        """The tables are for simple spans, and for equal continuous ones with one uniform load."""
        run, is_turned = self._run, case.turned is not None and case.turned.phi > 0
        is_uniform = (
            run.system == "continuous" and run.is_even and len(set(case.loads)) == 1 and not is_turned
        )
        return bool(self._is_simple(case) or is_uniform) and not case.solved.case.points

    def _lateral(self, case: Loaded) -> _Lateral:
        if case not in self._found:
            self._found[case] = self._work_lateral(case)
        return self._found[case]

    def _work_lateral(self, case: Loaded) -> _Lateral:
        run, flange = self._run, self._flange
        cells = case.along.cells if self._is_regular(case) else []
        rules, tabulated, settled = [], np.zeros(len(case.solved.x)), []
        for cell in cells:
            way = way_of(load := case.loads[cell.bay])
            if way not in flange.springs:
                continue
            L_a, R = spring_coefficient(None, self._part, flange, run.bays[cell.bay], way)
            if R > _MOST_R:
                continue
            q_h_Ed, own = ec3.q_h_Ed._run(k_h=flange.k_h[way], q_Ed=load), self._rules(case, cell)
            for stations, rule in own:
                tabulated[stations] = abs(rule._run(q_h_Ed=q_h_Ed, L_a=L_a, R=R))
            rules += own
            if R <= STIFF_SPRING:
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
        pins = supports if self._is_simple(case) else [supports[0], supports[-1]]
        continuous = [at for end, at in zip(cell.ends, cell.at_ends, strict=True) if end not in pins]
        between, at_end = _TABLE_10_1[len(continuous)]
        return [(cell.inside, between), *[(stations, at_end) for stations in continuous]]
