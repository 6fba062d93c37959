"""Stresses under torsion: EN 1993-1-3 6.1.6. The peaks are added, wherever each of them lies."""

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.section.bending_checks import Combination
from cfs_nb._designs.shared.resistances import Resistances
from cfs_nb._designs.values import Inputs
from cfs_nb._measure import MM3, MM4, N_PER_MM2
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.torsion_constants import (
    TorsionConstants,
    greatest_first_moment,
    greatest_sectorial_moment,
)
from cfs_nb.codes import en1993_1_3 as ec3

TORSION_KEYS = ("T_t_Ed", "T_w_Ed", "B_Ed")
_CLAUSE = "EN 1993-1-3 6.1.6"


def check_torsion(
    working: Working,
    inputs: Inputs,
    section: CrossSection,
    resistances: Resistances,
    constants: TorsionConstants,
    combination: Combination | None,
    V_Ed: Value | None,
    is_free: bool,
) -> None:
    if not any(inputs.raw(key) for key in TORSION_KEYS):
        if V_Ed or inputs.raw("F_Ed"):
            working.assume("The loads pass through the shear centre, or the member is held against twisting.")
        return
    working.heading("Torsion")
    if (inputs.raw("T_w_Ed") or inputs.raw("B_Ed")) and not (constants.omega_max and section.gross.I_w):
        working.outside_scope(
            "warping", "This section does not warp; give the whole torque as `T_t_Ed`", _CLAUSE
        )
        return
    material = section.material
    sigma = working.step(
        ec3.sigma_tot_Ed, **_direct(working, inputs, section, resistances, constants, combination)
    )
    tau = working.step(ec3.tau_tot_Ed, **_shear(working, inputs, section, constants, V_Ed, is_free))
    # 3.2.2 allows the average yield strength only where nothing buckles.
    f_y = material.f_yb if resistances.compression.effective.losses else resistances.f_ya
    strength = {"f_y": f_y, "gamma_M0": material.gamma_M0}
    working.check(
        "torsion_direct", "Direct stress with torsion", _CLAUSE, sigma, working.step(ec3.sigma_Rd, **strength)
    )
    working.check(
        "torsion_shear", "Shear stress with torsion", _CLAUSE, tau, working.step(ec3.tau_Rd, **strength)
    )
    eta = working.step(ec3.combined_stresses, sigma_tot_Ed=sigma, tau_tot_Ed=tau, **strength)
    working.check("torsion_combined", "Direct and shear stress with torsion", _CLAUSE, eta)
    if section.profile.is_hollow:
        working.text("Torsion shears the walls of a cell in their plane, so the widest is checked as a web.")
        widest = max(panel.plate.b_p for panel in section.profile.panels)
        slenderness = working.step(
            ec3.lambda_bar_w, s_w=widest, t=material.t, f_yb=material.f_yb, E=material.E
        )
        f_bv = working.step(ec3.f_bv, lambda_bar_w=slenderness, f_yb=material.f_yb)
        allowed = working.step(ec3.tau_b_Rd, f_bv=f_bv, gamma_M0=material.gamma_M0)
        working.check("torsion_buckling", "Shear buckling with torsion", "EN 1993-1-3 6.1.5", tau, allowed)


def _none(working: Working, name: str) -> Value:
    return working.given(name, 0, N_PER_MM2, "There is no such action", "Input")


def _direct(
    working: Working,
    inputs: Inputs,
    section: CrossSection,
    resistances: Resistances,
    constants: TorsionConstants,
    combination: Combination | None,
) -> dict[str, Value]:
    stresses = {}
    if N_Ed := inputs["N_Ed"]:
        area = resistances.compression.effective.A_eff if N_Ed > 0 else section.gross.A_g
        stresses["sigma_N_Ed"] = working.step(ec3.sigma_N_Ed, N_Ed=N_Ed, A=area)
    for axis, moment in combination.moments.items() if combination else ():
        if moment:
            bending, name = resistances.against(axis, moment), f"sigma_M{axis}_Ed"
            stresses[name] = working.step(
                ec3.sigma_M_Ed, name, M_Ed=moment, W_com=bending.W_com, W_ten=bending.W_ten
            )
    if B_Ed := inputs["B_Ed"]:
        stresses["sigma_w_Ed"] = working.step(
            ec3.sigma_w_Ed, B_Ed=B_Ed, omega_max=constants.omega_max, I_w=section.gross.I_w
        )
    return {name: stresses.get(name) or _none(working, name) for name in ec3.sigma_tot_Ed._units}


def _shear(
    working: Working,
    inputs: Inputs,
    section: CrossSection,
    constants: TorsionConstants,
    V_Ed: Value | None,
    is_free: bool,
) -> dict[str, Value]:
    gross, t, stresses, source = section.gross, section.material.t, {}, "Sum along the mid-line"
    if V_Ed:
        what = "Greatest first moment of the area on one side of a cut" + ", allowing for `I_yz`" * is_free
        S = working.given("S_max", greatest_first_moment(section, is_free), MM3, what, source)
        stresses["tau_Vz_Ed"] = working.step(ec3.tau_V_Ed, V_Ed=V_Ed, S=S, I=gross.I_y, t=t)
    if T_t_Ed := inputs["T_t_Ed"]:
        stresses["tau_t_Ed"] = working.step(ec3.tau_t_Ed, T_t_Ed=T_t_Ed, W_t=constants.W_t)
    if T_w_Ed := inputs["T_w_Ed"]:
        what = "Greatest sectorial moment of the area on one side of a cut"
        S_omega = working.given("S_omega", greatest_sectorial_moment(section), MM4, what, source)
        stresses["tau_w_Ed"] = working.step(ec3.tau_w_Ed, T_w_Ed=T_w_Ed, S_omega=S_omega, I_w=gross.I_w, t=t)
    return {name: stresses.get(name) or _none(working, name) for name in ec3.tau_tot_Ed._units}
