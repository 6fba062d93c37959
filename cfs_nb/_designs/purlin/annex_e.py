"""The simplified method of EN 1993-1-3 Annex E."""

import math

import numpy as np

from cfs_nb._analysis.cases import WAYS
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.purlin.in_plane import PurlinSurvey
from cfs_nb._designs.purlin.roof import Roof
from cfs_nb._inputs.fields import known
from cfs_nb._measure import MM3, RATIO, M
from cfs_nb._members.folded import Folded
from cfs_nb._members.survey import At, Used
from cfs_nb._sections.resistance.bending import Bending
from cfs_nb.codes import en1993_1_1 as ec1
from cfs_nb.codes import en1993_1_3 as ec3


def annex_e_applies(working: Working, roof: Roof, part: Folded) -> bool:
    """If it does not, that is a broken limit, and 10.1.4 gives the values."""
    inputs, t, run = part.inputs, part.material.t, roof.run
    is_uniform = all(
        all(x.cases.is_uniform) and not np.ptp(x.cases.uniform, axis=1).any() and not x.is_hinged
        for x in roof.design
    )
    working.heading("Range of Annex E")
    faults = {
        "a C, Z or sigma section with lips": inputs.peek.shape not in ec3.TABLE_E_2 or not inputs.peek.c,
        "no anti-sag bars": run.bars,
        "no laps, sleeves or heavier end bays": run.reaches or len(run.thicknesses) > 1,
        "equal spans with no overhang": not run.is_even,
        "one uniform load, with no pattern, point load or hinge": not is_uniform,
        "no axial force or bending about z": inputs.peek.N_Ed
        or roof.design[0].cases.axial
        or roof.takes_slope,
    }
    if wanted := [words for words, is_broken in faults.items() if is_broken]:
        working.outside_scope(
            "annex_e", f"Annex E needs {'; '.join(wanted)}. Use the method of 10.1.4", "EN 1993-1-3 E(1)"
        )
        return False
    sizes = {key: inputs[key] for key in ("b", "h", "c")} | {
        "b": max(inputs.geometry.b, inputs.geometry.b_bottom)
    }
    L = working.given("L", run.bays[0].length, M, "Span", "Input")
    are_walls_met = working.limit(
        "annex_e_walls", ec3.annex_e_walls_in_range, "Thickness, for Annex E", t=t, **sizes
    )
    return (
        working.limit("annex_e_shape", ec3.annex_e_shape_in_range, "Proportions, for Annex E", L=L, **sizes)
        and are_walls_met
    )


def check_annex_e(survey: PurlinSurvey, K: Value | None) -> None:
    """The spring `K` is needed unless the purlin is a single span under gravity load."""
    working, way, run, part = survey.working, survey.way, survey.run, survey.part
    inputs, section, resistances, moments = part.inputs, part.section, part.effective, []

    def stress(at: At) -> Used:
        moments.append(moment := at.moment())
        return Used(abs(moment) / at.by_sign(*part.moduli))

    if not survey.govern("Annex E", stress):
        return
    M_Ed, count, is_up = moments[-1], 1 if run.is_simple else min(len(run.spans), 4), way == "up"
    bending, L = resistances.against("y", M_Ed), working.given("L", run.bays[0].length, M, "Span", "Input")
    a_1, a_2 = (
        working.given(f"a_{i}", number, RATIO, f"For {WAYS[way]}", "EN 1993-1-3 Table E.2")
        for i, number in enumerate(ec3.TABLE_E_2[known(inputs.peek.shape)][2 * (count > 1) + is_up], 1)
    )
    k_d = working.step(ec3.k_d, a_1=a_1, a_2=a_2, L=L, h=inputs.geometry.h)
    k_theta, k = ec3.TABLE_E_3[count][is_up], ec3.TABLE_E_4[count][is_up]
    chi_LT = _reduction(survey, bending, K, L, k_theta, k) if K and k_theta and k else None
    M_LT_Rd = working.step(
        ec3.M_LT_Rd,
        f"M_LT_Rd_{way}",
        f_y=section.material.f_yb,
        gamma_M1=inputs.factors.gamma_M1,
        W_eff_y=min(bending.W_com, bending.W_ten),
        chi_LT=chi_LT or working.given("chi_LT", 1, RATIO, "It does not buckle", "EN 1993-1-3 (E.6)"),
        k_d=k_d,
    )
    working.report(M_LT_Rd)
    ratio = working.step(ec3.moment_ratio, "m_E", M_Ed=M_Ed, M_Rd=M_LT_Rd)
    working.check(f"annex_e_{way}", f"Annex E under {WAYS[way]}", "EN 1993-1-3 (E.1)", ratio)


def _reduction(
    survey: PurlinSurvey, bending: Bending, K: Value, L: Value, k_theta: float, k: float
) -> Value | None:
    working, section = survey.working, survey.part.section
    gross, material = section.gross, section.material
    turn = math.atan2(-2 * gross.I_yz, gross.I_y - gross.I_z) / 2
    across = [(-side * math.sin(turn), side * math.cos(turn)) for side in (1, -1)]
    reach = max(section.profile.reach(way) - way[0] * gross.y_gc - way[1] * gross.z_gc for way in across)
    stiffness = {
        "C_D": working.step(ec3.C_D_with_distortion, K=K, h=survey.part.inputs.geometry.h),
        "E": material.E,
        "I_v": gross.I_v,
    }
    if working.decide(
        ec3.rotation_is_held,
        W_el_u=working.given(
            "W_el_u", gross.I_u / reach, MM3, "Gross modulus about the major axis", "Geometry"
        ),
        f_y=material.f_yb,
        k_theta=working.given("k_theta", k_theta, RATIO, "For this system", "EN 1993-1-3 Table E.3"),
        **stiffness,
    ):
        return None
    G, factor = (
        working.step(ec1.G_shear, E=material.E, nu=material.nu),
        working.given("k", k, RATIO, "For this system", "EN 1993-1-3 Table E.4"),
    )
    M_cr = working.step(ec3.M_cr_purlin, k=factor, L=L, G=G, I_t=gross.I_t, **stiffness)
    slenderness = working.step(
        ec1.lambda_bar_LT, W_com=bending.W_com, W_ten=bending.W_ten, f_y=material.f_yb, M_cr=M_cr
    )
    alpha_LT = working.given(
        "alpha_LT", ec1.TABLE_6_1["b"], RATIO, "Imperfection factor of curve b", "EN 1993-1-3 6.2.4(1)"
    )
    alpha = working.step(ec3.alpha_LT_eff, alpha_LT=alpha_LT, W_el_y=bending.W_el, W_eff_y=bending.W_com)
    return working.borrow(ec1.chi_LT, lambda_bar_LT=slenderness, alpha_LT=alpha)
