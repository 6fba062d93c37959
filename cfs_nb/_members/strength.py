"""Bending and shear along a beam. Every station is searched, and the one that governs is worked in full."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from cfs_nb._analysis.analysis import Layout, Printer, Solved, confirm, worst_of
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KN, KNM
from cfs_nb._mechanics.formulae import shares_together
from cfs_nb._mechanics.hermite import Array
from cfs_nb._members.bending_checks import Combination
from cfs_nb._members.shear_checks import check_shear, check_shear_with_bending, plastic_moments
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.resistances import Resistances
from cfs_nb.codes import en1993_1_3 as ec3


class Study(NamedTuple):
    working: Working
    inputs: Inputs
    section: CrossSection
    resistances: Resistances
    layout: Layout
    cases: Sequence[Solved]  # at the ultimate limit state
    printer: Printer
    N_Ed: Value | None = None  # a compression that is taken to act everywhere, in every case

    def worst(self, measure: Callable[[Solved], Array]) -> tuple[float, Solved, int]:
        return worst_of(self.cases, measure)

    def section_used(self, moments: Array) -> Array:
        """Gives the share of the section's resistance that these moments and the axial force use."""
        sagging, hogging = self.resistances.bending["y"]
        axial = (self.N_Ed or 0) / self.resistances.compression.N_c_Rd
        return np.maximum(moments / sagging.M_c_Rd, -moments / hogging.M_c_Rd) + axial

    def moment_used(self, moment: float) -> tuple[Value, Value]:
        """Works the moment at a governing place, and the share that it and the axial force use."""
        working, M_Ed = self.working, self.printer.value("M_Ed", moment, KNM, "Bending moment there")
        m = working.step(ec3.moment_ratio, M_Ed=M_Ed, M_Rd=self.resistances.against("y", moment).M_c_Rd)
        if not self.N_Ed:
            return M_Ed, m
        n = working.step(ec3.force_ratio, N_Ed=self.N_Ed, N_Rd=self.resistances.compression.N_c_Rd)
        return M_Ed, working.step(shares_together, "eta_NM", eta_1=m, eta_2=n)


def check_bending(study: Study) -> list[Value]:
    """Gives the greatest moment of each sign that occurs."""
    working, moments = study.working, []
    for sign, way, short in ((1, "sagging", "sag"), (-1, "hogging", "hog")):
        greatest, solved, at = study.worst(lambda solved, sign=sign: sign * solved.M)  # type: ignore[misc]
        if greatest > 0:
            working.heading(way.capitalize(), 2)
            study.printer.introduce(solved, solved.x[at])
            moments.append(study.printer.value(f"M_Ed_{short}", solved.M[at], KNM, f"Greatest {way} moment"))
            ratio = working.step(
                ec3.moment_ratio,
                f"m_{short}",
                M_Ed=moments[-1],
                M_Rd=study.resistances.against("y", sign).M_c_Rd,
            )
            working.check(f"bending_{way}", f"Bending, {way}", "EN 1993-1-3 6.1.4", ratio)
    working.report(*moments)
    return moments


def check_shear_along(study: Study) -> None:
    working, resistances = study.working, study.resistances
    greatest, solved, at = study.worst(lambda solved: abs(solved.V))
    if not greatest:
        return
    working.heading("Shear", 2)
    study.printer.introduce(solved, solved.x[at])
    V_Ed, V_b_Rd = study.printer.value("V_Ed", greatest, KN, "Greatest shear force"), resistances.V_b_Rd
    working.report(V_Ed)
    check_shear(working, resistances, V_Ed)
    if V_b_Rd is None or working.decide(ec3.shear_is_low, V_Ed=V_Ed, V_w_Rd=V_b_Rd):
        return
    sagging, hogging = (
        plastic_moments(working.draft(), study.section, resistances, sign) for sign in (1, -1)
    )

    def interaction(solved: Solved) -> Array:
        M_f_Rd, M_pl_Rd = (np.where(solved.M < 0, *pair) for pair in zip(hogging, sagging, strict=True))
        shear = {"V_Ed": abs(solved.V), "V_w_Rd": V_b_Rd}
        eta = working.own(ec3.shear_and_bending)._run(
            eta=study.section_used(solved.M), M_f_Rd=M_f_Rd, M_pl_Rd=M_pl_Rd, **shear
        )
        return np.where(abs(solved.V) > V_b_Rd / 2, eta, -1)

    most, solved, at = study.worst(interaction)
    working.heading("Shear with bending", 2)
    study.printer.introduce(solved, solved.x[at])
    M_Ed, ratio = study.moment_used(solved.M[at])
    V_Ed = study.printer.value("V_Ed_x", abs(solved.V[at]), KN, "Shear force there")
    if eta := check_shear_with_bending(
        working, study.section, resistances, V_Ed, Combination({"y": M_Ed}, ratio)
    ):
        confirm(most, eta)
