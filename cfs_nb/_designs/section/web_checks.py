"""Shear and local forces, alone and with bending: EN 1993-1-3 6.1.5, 6.1.7, 6.1.10 and 6.1.11."""

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.section.bending_checks import Combination
from cfs_nb._designs.shared.resistances import Resistances
from cfs_nb._designs.values import Inputs
from cfs_nb._measure import MM3
from cfs_nb._mechanics import formulae
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.losses import walls
from cfs_nb._sections.resistance.crippling import Bearing, crippling_resistance, has_single_webs
from cfs_nb._sections.resistance.plastic import plastic_modulus
from cfs_nb._sections.resistance.shear import web_panels
from cfs_nb.codes import en1993_1_3 as ec3

_SHEAR, _LOCAL = "EN 1993-1-3 6.1.5", "EN 1993-1-3 6.1.7"


def check_shear(
    working: Working,
    inputs: Inputs,
    section: CrossSection,
    resistances: Resistances,
    combination: Combination | None,
) -> Value | None:
    """Gives the size of the shear force, if there is one."""
    if not inputs.raw("V_Ed"):
        return None
    working.heading("Shear force")
    V_Ed, V_b_Rd = inputs["V_Ed"], resistances.V_b_Rd
    if V_Ed < 0:
        V_Ed = working.step(formulae.magnitude, "V_z_Ed", F=V_Ed)
    if V_b_Rd is None or any(web.panel.free_end is not None for web in resistances.webs):
        working.outside_scope(
            "shear_web", "Shear is covered only for webs that lie between two flanges", _SHEAR
        )
    if V_b_Rd is None:
        return V_Ed
    working.check("shear", "Shear", _SHEAR, V_Ed, V_b_Rd)
    if combination and not working.decide(ec3.shear_is_low, V_Ed=V_Ed, V_w_Rd=V_b_Rd):
        M_f_Rd, M_pl_Rd = _plastic_moments(working, section, resistances, combination.moments["y"])
        eta = working.step(
            ec3.shear_and_bending,
            eta=combination.eta,
            M_f_Rd=M_f_Rd,
            M_pl_Rd=M_pl_Rd,
            V_Ed=V_Ed,
            V_w_Rd=V_b_Rd,
        )
        working.check("shear_bending", "Shear with axial force and bending", "EN 1993-1-3 6.1.10", eta)
    return V_Ed


def check_local_force(
    working: Working,
    inputs: Inputs,
    section: CrossSection,
    resistances: Resistances,
    combination: Combination | None,
) -> None:
    """With a bearing length but no force, it gives the resistance alone."""
    F_Ed = inputs["F_Ed"] if inputs.raw("F_Ed") else None
    if not F_Ed and ("s_s" not in inputs or inputs.raw("cleats")):
        return
    working.heading("Local transverse force")
    if inputs.option("cleats"):
        working.text("Cleats carry the force, so the web cannot cripple (EN 1993-1-3 6.1.7.1(3)).")
        working.assume("The cleats carry `F_Ed`. They are not checked.")
        return
    if "s_s" not in inputs:
        reason = "Web crippling cannot be checked; set cleats to true, or give the bearing length `s_s`"
        working.outside_scope("web_crippling", reason, _LOCAL)
        return
    draft = Working()
    R_w_Rd = crippling_resistance(
        draft, section, resistances.webs, _bearing(draft, inputs, section, resistances)
    )
    if not F_Ed:
        working.extend_for_reference(draft)
        return
    working.extend(draft)
    if R_w_Rd is not None:
        working.check("web_crippling", "Web crippling", _LOCAL, F_Ed, R_w_Rd)
        if combination and R_w_Rd > 0:
            eta = working.step(ec3.bending_and_local_force, eta=combination.eta, F_Ed=F_Ed, R_w_Rd=R_w_Rd)
            working.check("web_crippling_bending", "Web crippling with bending", "EN 1993-1-3 6.1.11", eta)


def _bearing(working: Working, inputs: Inputs, section: CrossSection, resistances: Resistances) -> Bearing:
    is_opposed = inputs.option("opposing_forces")
    if not is_opposed:
        working.assume("The local force bears on one flange, with no opposing force within 1.5 `h_w`.")
    c = inputs.symbol(working, "end_distance", "c_end") if "end_distance" in inputs else None
    bearing = Bearing(inputs["s_s"], inputs["gamma_M1"], c, is_opposed=is_opposed)
    if has_single_webs(section, resistances.webs):
        if inputs.option("web_held"):
            working.assume("The web cannot rotate at the bearing (EN 1993-1-3 6.1.7.2(4)).")
            if inputs.raw("shape") == "back_to_back":
                working.assume(
                    "At the bearing, the webs are fastened together close to each flange (EN "
                    "1993-1-3 6.1.7.1(4)). If not, set web_held to false."
                )
        return bearing._replace(is_held=inputs.option("web_held"))
    e = inputs.symbol(working, "support_distance", "e_sup") if "support_distance" in inputs else None
    return bearing._replace(support_distance=e, beta_V=inputs["beta_V"])


def _plastic_moments(
    working: Working, section: CrossSection, resistances: Resistances, M_y: float
) -> list[Value]:
    """Of the effective flanges alone, and with the gross webs: EN 1993-1-5 7.1."""
    bending, t, webs = resistances.against("y", M_y), section.material.t, web_panels(section)
    if bending.losses is resistances.bending["y"][0].losses:
        bending = resistances.bending["y"][0]
    flanges = [wall for wall in walls(section.profile, bending.losses, t) if wall[0] not in webs]
    whole = flanges + [wall for wall in walls(section.profile, [], t) if wall[0] in webs]
    what = "Plastic modulus of the effective flanges alone"
    if len({panel for panel, _, thickness in flanges if thickness}) > 1:
        W_f = plastic_modulus(working, section, flanges, bending.loading, "W_f", what)
    else:
        W_f = working.given("W_f", 0, MM3, what, "No pair of flanges")
    W_pl = plastic_modulus(
        working, section, whole, bending.loading, "W_pl_eff", "Plastic modulus with the gross webs"
    )
    strength = {"f_yb": section.material.f_yb, "gamma_M0": section.material.gamma_M0}
    return [
        working.step(ec3.M_Rd_of_modulus, name, W=W, **strength)
        for name, W in (("M_f_Rd", W_f), ("M_pl_Rd", W_pl))
    ]
