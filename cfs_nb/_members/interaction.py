"""Buckling of a member under an axial force and bending about both axes, combination by combination.

The axial force and the sideways loads are never patterned, so all the cases of a combination share them.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from cfs_nb._analysis.forces import ANALYSIS, Forces
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import KN, KNM, KNM2, MM, RATIO, M
from cfs_nb._mechanics import stability
from cfs_nb._members import formulae
from cfs_nb._members.beam_column import BeamColumn, Member, Shares
from cfs_nb._members.critical_moment import Factors, as_given
from cfs_nb._members.folded import Folded
from cfs_nb._members.lateral import METHOD, LateralBuckling
from cfs_nb._members.survey import Everywhere, Survey
from cfs_nb._members.twist import Twisted
from cfs_nb._members.weakest import Rows
from cfs_nb._sections.resistance.lateral_torsional import limit_turn_of_axes
from cfs_nb.codes import en1993_1_3 as ec3

_SLIGHT = 1e-9  # a share that is rounding


class _Trial(NamedTuple):
    """One combination, worked on a draft."""

    used: Value
    N_Ed: Value
    forces: Forces
    rows: Rows
    draft: Working
    resistances: list[Working]  # the lines of those that it rests on


class Interaction:
    def __init__(
        self, survey: Survey, part: BeamColumn, member: Member, lateral: LateralBuckling | None
    ) -> None:
        self._survey, self._part, self._member, self._lateral = survey, part, member, lateral
        self._resistances: dict[tuple[str, bool, bool], tuple[Value, Working]] = {}
        self._needed: list[Working] = []
        self._printed: list[Working] = []
        self._twisting: set[tuple[str, int]] = set()  # the moments of the loads that the formula is used for

    def check(self, twisted: Twisted | None) -> None:
        working, trials = self._survey.working, list(self._trials())
        if not trials:
            return
        working.heading("Buckling with bending")
        working.text(
            "Each combination is worked with its own greatest axial force and moments, wherever they lie. "
            "The worst follows."
        )
        worst = _worst(trials)
        self._print(worst)
        name = "Buckling with axial force and bending" if worst.N_Ed else "Buckling with bending"
        reference = self._part.interaction_reference(self._member, worst.N_Ed)
        working.check("buckling_bending", name, reference, worst.used)
        self._limit_turn_of_axes()
        if twisted:
            own = _worst([self._with_twist(trial, twisted) for trial in trials])
            working.heading("Buckling with torsion", 2)
            if (base := next(x for x in trials if x.N_Ed is own.N_Ed)) is worst:
                working.text("The same combination governs.")
            else:
                self._print(base)
            working.extend(own.draft)
            working.check(
                "buckling_torsion", "Buckling with torsion", self._part.buckling_reference, own.used
            )
            if own.used > max(worst.used, 1):
                working.note(
                    "The loads twist the member, and the twist grows without bound as it nears buckling. "
                    "The cures are boards or a deck, more restraints that stop twist, or a `load_line` "
                    "nearer the shear centre."
                )

    def _limit_turn_of_axes(self) -> None:
        if isinstance(part := self._part, Folded):
            for axis, sign in sorted(self._twisting):
                bending = part.effective.against(axis, sign)
                id = f"effective_axes_{axis}{bending.loading.suffix}"
                limit_turn_of_axes(self._survey.working, part.section, bending, id)

    def _print(self, trial: _Trial) -> None:
        working, cases = self._survey.working, trial.forces.cases
        for lines in trial.resistances:
            if lines not in self._printed:
                self._printed.append(lines)
                working.extend(lines)
        number = cases.rows[trial.rows[0]].combination
        name = cases.loading.name(cases.loading.combinations[number])
        working.heading(f"Combination {number + 1}: {name}", 3)
        working.extend(trial.draft)

    def _trials(self) -> Iterator[_Trial]:
        for at in self._survey.everywhere:
            numbers = np.array([case.combination for case in at.forces.cases.rows])
            N = np.array([np.zeros(at.M.shape) + at.axial(sign) for sign in (1, -1)])
            N *= abs(N) > _SLIGHT * abs(N).max()
            for number in dict.fromkeys(numbers.tolist()):
                rows = np.flatnonzero(numbers == number)
                most, least = float(N[0, rows].max()), float(N[1, rows].min())
                for force in [most] * (most > 0) + [least] * (least < 0) or [0.0]:
                    if trial := self._trial(at, rows, force):
                        yield trial

    def _trial(self, at: Everywhere, rows: Rows, force: float) -> _Trial | None:
        draft, part, self._needed = self._survey.working.draft(), self._part, []
        what = f"Greatest {'tension' if force < 0 else 'compression'} in this combination"
        N_Ed = draft.given("N_Ed_c", force, KN, what, ANALYSIS)
        shifts = self._shift_moments(draft, N_Ed)
        is_uniform = self._member.is_uniform
        lines = draft.draft()
        m_y = self._applied(lines, at, rows, "y", is_uniform)
        buckled = self._lateral.worst_of(other := draft.draft(), at.forces, rows) if self._lateral else None
        if buckled and buckled.ratio >= m_y:
            lines, m_y, self._needed = other, buckled.ratio, []
        draft.extend(lines)
        m_y = self._with_shift(draft, "y", m_y, shifts["y"], True)
        m_z = self._with_shift(draft, "z", self._applied(draft, at, rows, "z", True), shifts["z"], True)

        def in_plane() -> Value:
            return self._with_shift(
                draft, "y", self._applied(draft, at, rows, "y", False), shifts["y"], False
            )

        if not (m_y or m_z):
            return None
        diagrams = {axis: (at.forces.x, at.felt[axis][rows[0]]) for axis in "yz" if len(rows) == 1}
        eta = part.interaction(draft, self._member, N_Ed, Shares(m_y, m_z, in_plane, diagrams), "")
        draft.values.clear()
        return _Trial(max(eta or m_y, m_y, m_z), N_Ed, at.forces, rows, draft, self._needed)

    def _shift_moments(self, working: Working, N_Ed: Value) -> dict[str, Value | None]:
        if N_Ed <= 0 or not (shifts := self._part.shifts):
            return dict.fromkeys("yz")
        moments = {
            axis: working.step(ec3.Delta_M_Ed, f"Delta_M_{axis}_Ed", N_Ed=N_Ed, e_N=e_N)
            for axis, e_N in shifts.items()
        }
        if self._survey.is_free:
            nil = working.given("M_0", 0, KNM, "There is no shift along the other axis", "Above")
            moments = self._part.bent_freely(working, dict.fromkeys("yz", nil) | moments)
        return {axis: moments.get(axis) for axis in "yz"}

    def _applied(self, working: Working, at: Everywhere, rows: Rows, axis: str, can_buckle: bool) -> Value:
        """Works the share that the loads use about an axis."""
        felt, name = at.felt[axis][rows], f"m_b_{axis}" if can_buckle else f"m_{axis}_1"
        slight = _SLIGHT * float(abs(at.felt[axis]).max())
        peaks = [
            float(peak)
            for peak, size in ((felt.max(), felt.max()), (felt.min(), -felt.min()))
            if size > slight
        ]
        if not peaks:
            return working.given(name, 0, RATIO, f"The loads cause no moment about {axis}", "Above")
        if can_buckle and self._has_formula(axis):
            self._twisting.update((axis, 1 if peak > 0 else -1) for peak in peaks)
        peak = max(peaks, key=lambda each: abs(each) / self._resistance(axis, each, can_buckle)[0])
        what = f"Moment about {axis} that uses the member most" + ", in free bending" * self._survey.is_free
        M_Ed = working.given(f"M_{axis}_Ed", peak, KNM, what, ANALYSIS)
        return self._share(working, name, axis, M_Ed, can_buckle)

    def _with_shift(
        self, working: Working, axis: str, m: Value, moment: Value | None, can_buckle: bool
    ) -> Value:
        if not moment:
            return m
        m_shift = self._share(working, f"m_{axis}_shift", axis, moment, can_buckle)
        return working.step(formulae.with_shift, f"{m.name}_tot", m=m, m_shift=m_shift) if m else m_shift

    def _share(self, working: Working, name: str, axis: str, moment: Value, can_buckle: bool) -> Value:
        M_Rd, lines = self._resistance(axis, moment, can_buckle)
        self._needed.append(lines)
        return working.step(ec3.moment_ratio, name, M_Ed=moment, M_Rd=M_Rd)

    def _has_formula(self, axis: str) -> bool:
        # Boards hold a Z to its axes y and z, so that the formula covers it between their fixings.
        return self._part.twists_about(axis) or (self._member.is_uniform and isinstance(self._part, Folded))

    def _resistance(self, axis: str, moment: float, can_buckle: bool) -> tuple[Value, Working]:
        """Gives the resistance to a uniform moment of this sign, with the lines that work it."""
        part, sign = self._part, 1 if moment > 0 else -1
        can_buckle &= self._has_formula(axis)
        if (key := (axis, sign < 0, can_buckle)) not in self._resistances:
            lines, tag = (
                self._survey.working.draft(),
                f"_{axis}{'_neg' * (sign < 0)}{'_1' * (not can_buckle)}",
            )
            lines.heading(f"Resistance to a {'negative' if sign < 0 else 'positive'} moment about {axis}", 3)
            M_cr = as_given(lines, part.inputs, tag) if can_buckle and axis == "y" else None
            if can_buckle and not M_cr:
                M_cr = part.thin.formula(lines, axis, tag, self._uniform(lines, axis, sign))
            self._resistances[key] = part.member_moment(lines, axis, sign, M_cr, tag), lines
            lines.values.clear()
        return self._resistances[key]

    def _uniform(self, working: Working, axis: str, sign: int) -> Factors:
        lengths, thin = self._member.lengths, self._part.thin
        lateral, is_loaded = lengths.z if axis == "y" else lengths.y, axis == "y" and self._member.is_uniform
        what = f"Length between restraints: the greater of `{lateral.name}` and `{lengths.T.name}`"
        C_2 = stability.LOAD_FACTORS["point_load"][1] * is_loaded
        height = (thin.top if sign > 0 else -thin.bottom) * is_loaded
        return Factors(
            working.given("L_LT", max(lateral, lengths.T), M, what, "Above"),
            working.given("C_1", 1, RATIO, "The moment is taken as uniform", stability.THEORY),
            working.given("C_2", C_2, RATIO, "Factor for the height of the load", stability.THEORY),
            working.given("z_g", height, MM, "Height of the load, towards the compressed side", "Geometry"),
            sign * thin.rigidity.get("z_j" if axis == "y" else "y_j", 0),
            is_uniform=not (is_loaded or (axis == "z" and self._survey.blocks[0].sideways)),
        )

    def _with_twist(self, trial: _Trial, twisted: Twisted) -> _Trial:
        """Adds the warping stress, which grows as the force and the moment together near buckling."""
        draft, N_cr = self._survey.working.draft(), self._member.strut.modes["T"].N_cr
        if not (B := float(twisted.bimoments[trial.forces][trial.rows].max())):
            return trial._replace(draft=draft)
        B_Ed = draft.given("B_Ed", B, KNM2, "Greatest bimoment of this combination", METHOD)
        factor = self._lateral.least_factor_of(trial.forces, trial.rows) if self._lateral else np.inf
        what = "Its moments over those at which the member buckles"
        m_cr = draft.given("m_cr", 1 / factor, RATIO, what, METHOD)
        if m_cr or trial.N_Ed > 0:
            alpha_cr = draft.step(formulae.critical_factor_with_force, N_Ed=trial.N_Ed, N_cr=N_cr, m_cr=m_cr)
        else:
            alpha_cr = draft.given("alpha_cr", 1e6, RATIO, "Nothing in it buckles the member", "Above")
        gamma_M1 = self._part.material.key("gamma_M1")
        eta = twisted.torsion.with_buckling(draft, trial.used, B_Ed, alpha_cr, gamma_M1)
        return trial._replace(used=eta, draft=draft)


def _worst(trials: list[_Trial]) -> _Trial:
    """Of equal ones it is the first, on every machine."""
    most = max(trial.used for trial in trials)
    return next(trial for trial in trials if trial.used >= most * (1 - _SLIGHT))
