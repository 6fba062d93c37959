"""The stresses in the two flanges, and the buckling of the free one: EN 1993-1-3 10.1.4."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from cfs_nb._analysis.forces import Forces
from cfs_nb._calc.items import Value
from cfs_nb._calc.lazy import Repeated
from cfs_nb._calc.working import Working
from cfs_nb._measure import KN, KNM, N_PER_MM2, RATIO
from cfs_nb._mechanics.hermite import Array, Mask, greatest
from cfs_nb._members import formulae as statics
from cfs_nb._members.folded import Folded
from cfs_nb._members.free_flange.flange import Flange, way_of
from cfs_nb._members.free_flange.formulae import length_of_critical_stress
from cfs_nb._members.free_flange.strut import METHOD, Strut
from cfs_nb._members.free_flange.tables import Moments, Row, Tables
from cfs_nb._members.strength import named
from cfs_nb._members.survey import At, Everywhere, Place, Survey, Used
from cfs_nb._members.weakest import STIFF, Rows, weakest
from cfs_nb.codes import en1993_1_3 as ec3

_STRESSES, _BUCKLING = "EN 1993-1-3 10.1.4.1", "EN 1993-1-3 10.1.4.2"
_TOP, _BOTTOM = 1, -1
_FEW_CASES = 8
_ROUNDING = 1e-6  # N/mm²; a lesser stress is no compression


class Stresses:
    """The direct stresses in a section's flanges. `further` gives a stress that is added to both."""

    def __init__(
        self, survey: Survey, part: Folded, way: str, further: Callable[[At], Any] | None = None
    ) -> None:
        self.survey, self.part, self.way, self._further = survey, part, way, further
        self._strengths: Repeated[dict[str, Value]] = Repeated()

    def check_restrained(self) -> None:
        def restrained(at: At) -> Used:
            sigma = at.working.step(ec3.sigma_restrained_flange, "sigma_r_Ed", **self.terms(at, _TOP))
            return Used(self.total(at, sigma), self.strength(at))

        id, name = named("restrained_flange", "Restrained flange", self.way)
        self.survey.check(id, name, _STRESSES, "Restrained flange", restrained, "Top flange")

    def terms(self, at: At, side: int, is_buckling: bool = False) -> dict[str, Any]:
        """Works what (10.3) and (10.7) share. The axial force may be absent, so it never relieves."""
        sagging, hogging = self.part.sagging, self.part.hogging
        moduli = (sagging.W_com, hogging.W_ten) if side == _TOP else (sagging.W_ten, hogging.W_com)
        M_y_Ed, W_eff_y, N_Ed = at.moment(side), at.by_sign(*moduli), at.axial(int(is_buckling))
        A_eff = at.pick(N_Ed >= 0, self.part.A_eff, self.part.section.gross.A_g)
        if at.has_axial:
            force, bending = N_Ed, M_y_Ed / W_eff_y
            helps = np.asarray(force < 0 if is_buckling else abs(bending + force / A_eff) < abs(bending))
            why = "The axial force would help here, so it is left out"
            N_Ed = at.nil_where(helps, lambda: force, "N_0", KN, why, "Assumed")
        return {"M_y_Ed": M_y_Ed, "W_eff_y": W_eff_y, "N_Ed": N_Ed, "A_eff": A_eff}

    def compression(self, forces: Forces) -> Array:
        """Gives the compression in this section's free flange by case and station, with any that is axial."""
        at = Everywhere(self.survey, forces)
        stress: Array = at.moment(_BOTTOM) / at.by_sign(self.part.sagging.W_ten, self.part.hogging.W_com)
        if at.has_axial:
            stress += np.maximum(at.axial(1), 0) / self.part.A_eff
        stress *= abs(stress) > _ROUNDING
        return stress if at.share is None else stress * (at.share > 0)

    def total(self, at: At, sigma: Any) -> Any:
        if not self._further:
            return sigma
        return at.working.step(statics.with_stress, "sigma_tot_Ed", sigma=sigma, sigma_add=self._further(at))

    def strength(self, at: At) -> Any:
        return at.terms(
            lambda working, sign: self._strengths.work(working, sign, lambda on: self._strength(on, sign))
        )["f_yd"]

    def _strength(self, working: Working, sign: int) -> dict[str, Value]:
        part, survey = self.part, self.survey
        bending, N_Ed = part.sagging if sign > 0 else part.hogging, survey.N_Ed
        if N_Ed is None or survey.blocks[0].N is not None:
            greatest = max(survey.axial(1), survey.axial(-1))
            N_Ed = working.given("N_max", greatest, KN, "Greatest axial force of these cases", "Above")
        f_yd = working.step(
            ec3.f_yd_purlin,
            f_yb=part.material.f_yb,
            A_eff=part.A_eff,
            A_g=part.section.gross.A_g,
            W_eff_y=bending.W_com,
            W_el_y=bending.W_el,
            N_Ed=N_Ed,
            gamma_M0=part.material.gamma_M0,
            gamma_M1=part.inputs.factors.gamma_M1,
        )
        return {"f_yd": f_yd}


class FreeFlange:
    """Its lateral moment and its buckling length are the greater of those of the tables and of the strut."""

    def __init__(self, stresses: Stresses, flange: Flange, tables: Tables, strut: Strut) -> None:
        self._stresses, self._flange, self._tables, self._strut = stresses, flange, tables, strut
        self._survey, self._part, self._way = stresses.survey, stresses.part, stresses.way
        self._compression = {forces: stresses.compression(forces) for forces in self._survey.blocks}
        self._peaks = {forces: each.max(axis=1) for forces, each in self._compression.items()}
        self._tabulated: dict[tuple[Forces, int], Moments] = {}
        self._lateral: dict[Forces, Array] = {}
        self._factors: dict[tuple[Forces, int] | None, float] = {}
        self._reductions: Repeated[Value] = Repeated()

    def check_stress(self, is_only_compressed: bool = False) -> None:
        def stress(at: At) -> Used:
            terms, is_compressed = self._stresses.terms(at, _BOTTOM), at.of(self._compression[at.forces]) > 0
            why = "The free flange is in tension"
            M_fz_Ed = at.nil_where(
                ~is_compressed, lambda: self._moment(at), "M_fz_Ed", KNM, why, "EN 1993-1-3 10.1.4.1(5)"
            )
            sigma = at.working.step(
                ec3.sigma_free_flange, "sigma_f_Ed", M_fz_Ed=M_fz_Ed, W_fz=self._flange.W_fz, **terms
            )
            applies = is_compressed if is_only_compressed else None
            return Used(self._stresses.total(at, sigma), self._stresses.strength(at), applies)

        self._survey.check(
            *named("free_flange", "Free flange", self._way), _STRESSES, "Free flange", stress, "Free flange"
        )

    def check_buckling(self) -> None:
        survey, most, best = self._survey, 0.0, None
        floors = {
            forces: self._floors(forces) for forces in survey.blocks if greatest(self._peaks[forces]) > 0
        }
        for forces, (_, is_settled) in floors.items():

            def used(rows: Rows, factor: float | None, forces: Forces = forces) -> Array:
                at = Everywhere(survey, forces, (rows, slice(None)))
                ratios = at.ratios(lambda at: self._buckling(at, self._chi(at, floors[forces], factor)))
                return np.asarray(ratios.max(axis=1))

            is_compressed = self._peaks[forces] > 0
            is_open = np.asarray(((self._compression[forces] > 0) & ~is_settled).any(axis=1))
            if (rows := (is_compressed & ~is_open).nonzero()[0]).size:
                ratios = used(rows, None)
                if (ratio := float(ratios.max())) > most * (1 + 1e-9):
                    most, best = ratio, (forces, int(rows[(ratios >= ratio * (1 - 1e-9)).argmax()]))
            # A concentrated load seldom governs, so its cases come last and most are ruled out together.
            is_moving = np.array([case.place is not None for case in forces.cases.rows])
            for rows in ((is_open & ~is_moving).nonzero()[0], (is_open & is_moving).nonzero()[0]):
                if most and len(rows) > _FEW_CASES and is_moving[rows[0]]:
                    rows = rows[used(rows, self._strut.least_factor(forces, rows)) > most]
                for cases in self._strut.stability(forces, rows) if rows.size else ():
                    if found := weakest(cases, used, most, min(self._factors.get(best, STIFF), STIFF)):
                        most, best = found.used, (forces, found.row)
                        self._factors[best] = found.factor
        if not best:
            return

        def buckling(at: At) -> Used:
            if isinstance(at, Place):
                return self._buckling(at, self._reduction(at, bool(at.of(floors[at.forces][1]))))
            if at.forces not in floors:
                return Used(np.zeros(at.M.shape))
            return self._buckling(
                at, self._chi(at, floors[at.forces], self._own_factors(at, floors[at.forces][1]))
            )

        among = [Everywhere(survey, best[0], (np.array(best[1:]), slice(None)))]
        if worked := survey.govern("Buckling of the free flange", buckling, "Buckling", among):
            id, name = named("free_flange_buckling", "Free flange buckling", self._way)
            survey.working.check(id, name, _BUCKLING, *worked[1][:2])

    def _buckling(self, at: At, chi_LT: Any) -> Used:
        terms = self._stresses.terms(at, _BOTTOM, is_buckling=True) | {
            "M_fz_Ed": self._moment(at),
            "W_fz": self._flange.W_fz,
        }
        sigma = self._stresses.total(
            at, at.working.step(ec3.sigma_free_flange_buckling, chi_LT=chi_LT, **terms)
        )
        strength = {"f_yb": self._part.material.f_yb, "gamma_M1": self._part.inputs.factors.gamma_M1}
        return Used(
            sigma, at.working.step(ec3.f_bd_free_flange, **strength), at.of(self._compression[at.forces]) > 0
        )

    def _moment(self, at: At) -> Any:
        """Gives the size of the lateral moment on this section's flange."""
        size = at.of(self._moments(at.forces))
        if not isinstance(at, Place):
            return size
        tabulated = self._tabulated.get((at.forces, at.row))
        rule = (
            next((rule for stations, rule in tabulated.rules if stations[at.station]), None)
            if tabulated
            else None
        )
        if not (tabulated and rule) or size > tabulated.sizes[at.station]:
            why = (
                "it is more than Table 10.1 gives"
                if rule
                else "Table 10.1 does not cover this case or this spring"
            )
            what = f"Lateral moment there, from `k_h` times the load, with `I_fz` and the spring; {why}"
            return at.working.given("M_fz_Ed", size, KNM, what, METHOD)
        way = way_of(at.forces.cases.uniform.item(at.row, at.bay_number))
        L_a, R = self._tables.spring_coefficient(at.working, at.bay, way)
        q_h_Ed = at.working.step(ec3.q_h_Ed, k_h=self._flange.k_h[way], q_Ed=at.line_load(at.working))
        return at.working.step(rule, q_h_Ed=q_h_Ed, L_a=L_a, R=R)

    def _moments(self, forces: Forces) -> Array:
        if forces not in self._lateral:
            compressed = set((self._peaks[forces] > 0).nonzero()[0].tolist())
            tabulated = {
                row: self._tables.moments(forces, row)
                for row in self._tables.apply_to(forces)
                if row in compressed
            }
            if len(tabulated) == len(compressed) and all(
                each.is_settled.all() for each in tabulated.values()
            ):
                found = np.zeros(forces.M.shape)
            else:
                share = self._survey.share(forces)
                found = self._strut.moments(forces) * (1 if share is None else share)
            for row, each in tabulated.items():
                found[row] = np.where(each.is_settled, each.sizes, np.maximum(found[row], each.sizes))
                self._tabulated[forces, row] = each
            self._lateral[forces] = found
        return self._lateral[forces]

    def _floors(self, forces: Forces) -> tuple[Array, Mask]:
        """Gives chi_LT by Table 10.2, or else 1, by case and station; and where that table is enough."""
        chi, is_settled = np.ones(forces.M.shape), np.zeros(forces.M.shape, bool)
        tables, bays, draft = self._tables, forces.stations.bays, self._survey.working.draft()
        is_compressed = self._survey.axial(1) > 0
        for row in tables.apply_to(forces):
            for number in set(bays[self._compression[forces][row] > 0].tolist()):
                if entry := tables.row(forces, row, number):
                    R = tables.spring_coefficient(None, entry.bay, entry.way)[1]
                    is_enough = (
                        tables.are_enough(forces, row)
                        and not is_compressed
                        and draft.own(ec3.l_fz_applies)._run(R=R)
                    )
                    chi[row, bays == number] = self._reductions.work(
                        draft, entry, partial(self._by_table, entry)
                    )
                    is_settled[row, bays == number] = is_enough
        return chi, is_settled

    def _by_table(self, entry: Row, working: Working) -> Value:
        return self._of_length(working, self._tables.length(working, entry, self._suffix(entry.way)))

    def _chi(self, at: At, floors: tuple[Array, Mask], factors: float | Array | None) -> Array:
        """Gives chi_LT for a search, if the strut has these critical factors."""
        chi: Array = at.of(floors[0])
        if factors is None:
            return chi
        peaks = self._peaks[at.forces][slice(None) if at.index is None else at.index[0]]
        own = self._of_length(
            at.working, self._strut_length(at.working, factors, np.maximum(peaks, 1e-9), "")
        )
        return np.where(at.of(floors[1]), chi, np.minimum(chi, np.asarray(own)[:, None]))

    def _own_factors(self, at: At, is_settled: Mask) -> Array | None:
        forces = at.forces
        rows = np.arange(len(forces.M)) if at.index is None else at.index[0]
        is_open = ((self._compression[forces][rows] > 0) & ~is_settled[rows]).any(axis=1)
        if not is_open.any():
            return None
        if unknown := [row for row in rows[is_open].tolist() if (forces, row) not in self._factors]:
            for cases in self._strut.stability(forces, np.array(unknown)):
                for row, work in zip(cases.rows.tolist(), cases.work, strict=True):
                    self._factors[forces, row] = cases.solve(work)
        return np.array([self._factors.get((forces, row), 1.0) for row in rows.tolist()])

    def _reduction(self, at: Place, is_settled: bool) -> Value:
        working, forces, tables = at.working, at.forces, self._tables
        entry = tables.row(forces, at.row, at.bay_number) if at.row in tables.apply_to(forces) else None
        suffix = self._suffix(way_of(forces.cases.mean.item(at.row, at.bay_number)))
        if entry and is_settled:
            l_fz = tables.length(working, entry, suffix)
            working.decide(ec3.l_fz_applies, R=tables.spring_coefficient(None, entry.bay, entry.way)[1])
            return self._of_length(working, l_fz)
        solved = working.draft()
        solved.text(
            "The free flange of the whole member is solved as a strut on its springs, held at the supports "
            "and restraints, under the force that this case puts along it."
        )
        l_fz = self._strut_length(solved, self._factors[forces, at.row], self._peaks[forces][at.row], suffix)
        if entry:
            is_tabulated = tables.length(None, entry, suffix) > l_fz
            working.text(
                "The buckling length is the greater of that of Table 10.2 and that of the elastic "
                f"foundation. The {'first' if is_tabulated else 'second'} governs."
            )
            if is_tabulated:
                return self._of_length(working, tables.length(working, entry, suffix))
        working.extend(solved)
        return self._of_length(working, l_fz)

    def _suffix(self, own_way: str) -> str:
        return self._way or own_way

    def _strut_length(self, working: Working, factor: Any, peak: Any, suffix: str) -> Value:
        return working.step(
            length_of_critical_stress,
            f"l_fz_{suffix}",
            E=self._part.material.E,
            i_fz=self._flange.i_fz,
            alpha_cr=working.given(
                "alpha_cr", factor, RATIO, "Factor on this case at which it buckles", METHOD
            ),
            sigma=working.given(
                "sigma_fz", peak, N_PER_MM2, "Its greatest compression, in this section", METHOD
            ),
        )

    def _of_length(self, working: Working, l_fz: Value) -> Value:
        way = getattr(l_fz, "name", "").removeprefix("l_fz_")
        return self._flange.reduction(working, self._part.material, l_fz, way)
