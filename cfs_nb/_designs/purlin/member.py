"""A purlin as a whole member: bending about z, axial force, and the two with bending about y."""

import math

from cfs_nb._analysis.loads import Slope
from cfs_nb._analysis.run import Run
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.purlin import formulae
from cfs_nb._designs.purlin.survey import Part
from cfs_nb._measure import MM3, RATIO, M
from cfs_nb._mechanics.formulae import shares_together
from cfs_nb.codes import en1993_1_1 as ec1
from cfs_nb.codes import en1993_1_3 as ec3


def further_stress(working: Working, run: Run, part: Part, slope: Slope | None, way: str) -> Value | None:
    """From bending about z under the load down the slope, and from the shift of the centroid."""
    _, inputs, _, resistances = part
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
    effective = resistances.compression.effective
    for axis, e_N in (("y", effective.e_N_y), ("z", effective.e_N_z)):
        if inputs["N_Ed"] > 0 and e_N:
            working.heading(f"Shift of the {axis} axis", 2)
            W = _least_modulus(working, part, axis)
            stresses.append(
                working.step(formulae.shift_stress, f"sigma_e{axis}_Ed", N_Ed=inputs["N_Ed"], e_N=e_N, W=W)
            )
    while len(stresses) > 1:
        name = f"sigma_add_Ed_{way}" + "_1" * (len(stresses) > 2)
        stresses.append(
            working.step(formulae.with_stress, name, sigma=stresses.pop(), sigma_add=stresses.pop())
        )
    return stresses[0] if stresses else None


def other_shares(working: Working, part: Part, further: Value | None, way: str) -> Value | None:
    """What the axial force and the further stress use of the section's resistance."""
    _, inputs, section, resistances = part
    N_Ed, shares = inputs["N_Ed"], []
    if N_Ed:
        N_Rd = resistances.compression.N_c_Rd if N_Ed > 0 else resistances.N_t_Rd
        shares.append(working.step(ec3.force_ratio, "n_c", N_Ed=N_Ed, N_Rd=N_Rd))
    if further:
        strength = {"f_yb": section.material.f_yb, "gamma_M1": section.material.gamma_M0}
        shares.append(working.step(formulae.stress_used, f"m_add_{way}", sigma=further, **strength))
    if len(shares) == 2:
        return working.step(shares_together, f"eta_add_{way}", eta_1=shares[0], eta_2=shares[1])
    return shares[0] if shares else None


def between_bars(working: Working, run: Run, part: Part) -> Value:
    L = working.given("L", max(bay.length for bay in run.spans), M, "The longest span", "Input")
    return working.step(ec3.L_a, L=L, n_bars=part.inputs.symbol(working, "sag_bars", "n_bars"))


def check_strong_axis(
    working: Working, run: Run, part: Part, m_y: Value | None, further: Value | None
) -> None:
    """The note to 10.1.4.2(1)."""
    _, inputs, section, resistances = part
    material, A_eff = section.material, resistances.compression.effective.A_eff
    working.heading("Buckling about y")
    N_cr = working.step(
        ec1.N_cr_flexural, "N_cr_y", E=material.E, I=section.gross.I_y, L_cr=longest_span(working, run)
    )
    slenderness = working.step(ec1.lambda_bar, "lambda_bar_y", A_eff=A_eff, f_y=material.f_yb, N_cr=N_cr)
    is_lipped = inputs.raw("shape") == "C" and bool(section.profile.chains[0].stiffeners)
    curve = material.rules.plain_curve(working, is_lipped)
    chi = working.step(ec1.chi, "chi_y", lambda_bar=slenderness, **curve)
    N_b_Rd = working.step(
        ec1.N_b_Rd_one_mode, chi=chi, A_eff=A_eff, f_y=material.f_yb, gamma_M1=inputs["gamma_M1"]
    )
    working.report(N_b_Rd)
    check_interaction(working, part, N_b_Rd, slenderness, m_y, further)


def check_interaction(
    working: Working,
    part: Part,
    N_Rd: Value,
    slenderness: Value | None,
    m_y: Value | None,
    further: Value | None,
) -> None:
    inputs, none = (
        part.inputs,
        working.given("m_0", 0, RATIO, "Stands for a moment that is absent", "No such load"),
    )
    strength = {"f_yb": part.section.material.f_yb, "gamma_M1": inputs["gamma_M1"]}
    ratios = {
        "m_y": m_y or none,
        "m_z": working.step(formulae.stress_used, sigma=further, **strength) if further else none,
    }
    eta = None
    if inputs["N_Ed"]:
        n = working.step(ec3.force_ratio, "n_b", N_Ed=inputs["N_Ed"], N_Rd=N_Rd)
        rules = part.section.material.rules
        if inputs["N_Ed"] > 0:
            eta = rules.compression_with_bending(working, "eta_b", n, slenderness, **ratios)
        else:
            eta = working.step(ec3.member_with_bending, "eta_b", n=n, **ratios)
    if eta is None or eta < sum(ratios.values()):  # the force may be absent, so it never helps
        eta = working.step(ec3.biaxial_bending, "eta_M" if eta else "eta_b", **ratios)
    working.check("buckling_bending", "Buckling under all the actions", "EN 1993-1-3 6.2.5", eta)


def longest_span(working: Working, run: Run) -> Value:
    return working.given(
        "L_cr_y", run.buckling_length, M, "The longest span, with twice any overhangs", "Geometry"
    )


def _least_modulus(working: Working, part: Part, axis: str) -> Value:
    least = min(W for bending in part.resistances.bending[axis] for W in (bending.W_com, bending.W_ten))
    return working.given(
        f"W_eff_{axis}_min", least, MM3, f"The least effective modulus about {axis}", "Above"
    )


def _free_bending(part: Part) -> float:
    gross, profile = part.section.gross, part.section.profile

    def peak(slope: float) -> float:
        norm = math.hypot(1, slope)
        sides = ((side / norm, -side * slope / norm) for side in (1, -1))
        return norm * max(profile.reach(way) - way[0] * gross.y_gc - way[1] * gross.z_gc for way in sides)

    return max(peak(gross.I_yz / gross.I_y) / (1 - gross.I_yz**2 / (gross.I_y * gross.I_z)) / peak(0), 1)
