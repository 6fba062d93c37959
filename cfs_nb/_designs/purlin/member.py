"""A purlin as a whole member: bending about z, axial force, and the two with bending about y."""

import math
from collections.abc import Sequence

from cfs_nb._actions.slope import Slope
from cfs_nb._analysis.cases import UP, WAYS
from cfs_nb._analysis.run import Run
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.purlin import formulae
from cfs_nb._designs.purlin.in_plane import PurlinSurvey
from cfs_nb._measure import KN, MM3, RATIO, M
from cfs_nb._mechanics.formulae import shares_together
from cfs_nb._members.folded import Folded
from cfs_nb._members.formulae import with_stress
from cfs_nb.codes import en1993_1_1 as ec1
from cfs_nb.codes import en1993_1_3 as ec3


def add_further_stress(survey: PurlinSurvey, slope: Slope | None) -> None:
    """Works the stress from bending about z, and from the shift of the centroid."""
    working, run, part, way = survey.working, survey.run, survey.part, survey.way
    stresses = []
    if slope and (slope.line or slope.point):
        working.heading("Bending about z", 2)
        L_a, L_o = (
            between_bars(working, run, part),
            working.given("L_o", run.overhang, M, "The longer overhang", "Input"),
        )
        M_z_Ed = working.step(
            formulae.weak_axis_moment, f"M_z_Ed_{way}", q=slope.line, F=slope.point, L_a=L_a, L_o=L_o
        )
        working.report(M_z_Ed)
        k_yz = working.given(
            "k_yz", _free_bending(part), RATIO, "Peak stress with `I_yz` over that without it", "Geometry"
        )
        stresses.append(
            working.step(
                formulae.weak_axis_stress,
                f"sigma_z_Ed_{way}",
                k_yz=k_yz,
                M_z_Ed=M_z_Ed,
                W_eff_z=_least_modulus(working, part, "z"),
            )
        )
    effective, N_Ed = part.effective.compression.effective, _greatest_force([survey], 1)
    for axis, e_N in (("y", effective.e_N_y), ("z", effective.e_N_z)):
        if N_Ed and e_N:
            working.heading(f"Shift of the {axis} axis", 2)
            W = _least_modulus(working, part, axis)
            stresses.append(working.step(formulae.shift_stress, f"sigma_e{axis}_Ed", N_Ed=N_Ed, e_N=e_N, W=W))
    while len(stresses) > 1:
        name = f"sigma_add_Ed_{way}_1" if len(stresses) > 2 else f"sigma_add_Ed_{way}"
        stresses.append(working.step(with_stress, name, sigma=stresses.pop(), sigma_add=stresses.pop()))
    if stresses:
        # The greatest uplift has no snow, so it must not be given the snow's load down the slope.
        shares = slope.shares if slope and way == UP and not N_Ed and min(slope.shares.values()) < 1 else {}
        survey.add_stress(stresses[0], shares)


def axial_forces(surveys: Sequence[PurlinSurvey]) -> list[Value]:
    """Gives the greatest compression and the greatest tension of these cases, if they have any."""
    return [force for sign in (1, -1) if (force := _greatest_force(surveys, sign))]


def _greatest_force(surveys: Sequence[PurlinSurvey], sign: int) -> Value | None:
    if (size := max([survey.axial(sign) for survey in surveys])) <= 0:
        return None
    if surveys[0].blocks[0].N is None:
        return surveys[0].N_Ed
    name, words = ("N_c_Ed", "compression") if sign > 0 else ("N_t_Ed", "tension")
    return surveys[0].working.given(name, sign * size, KN, f"Greatest {words} of these cases", "Table above")


def between_bars(working: Working, run: Run, part: Folded) -> Value:
    L = working.given("L", max(bay.length for bay in run.spans), M, "The longest span", "Input")
    return working.step(
        ec3.L_a, L=L, n_bars=part.inputs.symbol(working, part.inputs.required.sag_bars, "n_bars")
    )


def check_strong_axis(surveys: Sequence[PurlinSurvey]) -> None:
    """Checks buckling about y, as the note to 10.1.4.2(1) asks, for gravity and for uplift."""
    if not (struts := [survey for survey in surveys if survey.blocks and survey.axial(1) > 0]):
        return
    working, run, part = struts[0].working, struts[0].run, struts[0].part
    inputs, section, material, A_eff = part.inputs, part.section, part.material, part.A_eff
    working.heading("Buckling about y")
    N_cr = working.step(
        ec1.N_cr_flexural, "N_cr_y", E=material.E, I=section.gross.I_y, L_cr=longest_span(working, run)
    )
    slenderness = working.step(ec1.lambda_bar, "lambda_bar_y", A_eff=A_eff, f_y=material.f_yb, N_cr=N_cr)
    is_lipped = inputs.peek.shape == "C" and bool(section.profile.chains[0].stiffeners)
    curve = material.rules.plain_curve(working, is_lipped)
    chi = working.step(ec1.chi, "chi_y", lambda_bar=slenderness, **curve)
    N_b_Rd = working.step(
        ec1.N_b_Rd_one_mode, chi=chi, A_eff=A_eff, f_y=material.f_yb, gamma_M1=inputs.factors.gamma_M1
    )
    working.report(N_b_Rd)
    etas = []
    for survey in struts:
        working.heading(f"With bending under {WAYS[survey.way]}", 2)
        N_Ed, tag = _greatest_force([survey], 1), f"_{survey.way}"
        etas.append(interaction(working, part, N_Ed, N_b_Rd, slenderness, survey.ratio, survey.further, tag))
    working.check("buckling_bending", "Buckling under all the actions", "EN 1993-1-3 6.2.5", max(etas))


def interaction(
    working: Working,
    part: Folded,
    N_Ed: Value | None,
    N_Rd: Value,
    slenderness: Value | None,
    m_y: Value | None,
    further: Value | None,
    tag: str,
    m_free: Value | None = None,
) -> Value:
    """`m_free` is the share of the resistance about z that the free bending of a Z uses."""
    none = working.given("m_0", 0, RATIO, "Stands for a moment that is absent", "No such load")
    strength = {"f_yb": part.material.f_yb, "gamma_M1": part.inputs.factors.gamma_M1}
    ratios = {
        "m_y": m_y or none,
        "m_z": working.step(formulae.stress_used, sigma=further, **strength) if further else none,
    }
    if m_free and further:
        what = "With free bending about z"
        ratios["m_z"] = working.step(shares_together, "m_z_all", what, eta_1=ratios["m_z"], eta_2=m_free)
    elif m_free:
        ratios["m_z"] = m_free
    eta = None
    if N_Ed:
        n = working.step(ec3.force_ratio, "n_b", N_Ed=N_Ed, N_Rd=N_Rd)
        if N_Ed > 0:
            eta = part.material.rules.compression_with_bending(
                working, f"eta_b{tag}", n, slenderness, **ratios
            )
        else:
            eta = working.step(ec3.member_with_bending, f"eta_b{tag}", n=n, **ratios)
    if eta is None or eta < sum(ratios.values()):  # the force may be absent, so it never helps
        eta = working.step(ec3.biaxial_bending, f"eta_M{tag}" if eta else f"eta_b{tag}", **ratios)
    return eta


def longest_span(working: Working, run: Run) -> Value:
    return working.given(
        "L_cr_y", run.buckling_length, M, "The longest span, with twice any overhangs", "Geometry"
    )


def _least_modulus(working: Working, part: Folded, axis: str) -> Value:
    least = min(W for bending in part.effective.bending[axis] for W in (bending.W_com, bending.W_ten))
    return working.given(
        f"W_eff_{axis}_min", least, MM3, f"The least effective modulus about {axis}", "Above"
    )


def _free_bending(part: Folded) -> float:
    gross, profile = part.section.gross, part.section.profile

    def peak(slope: float) -> float:
        norm = math.hypot(1, slope)
        sides = ((side / norm, -side * slope / norm) for side in (1, -1))
        return norm * max(profile.reach(way) - way[0] * gross.y_gc - way[1] * gross.z_gc for way in sides)

    return max(peak(gross.I_yz / gross.I_y) / (1 - gross.I_yz**2 / (gross.I_y * gross.I_z)) / peak(0), 1)
