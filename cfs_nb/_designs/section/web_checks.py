"""A local force, alone and with bending: EN 1993-1-3 6.1.7 and 6.1.11."""

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.values import Inputs
from cfs_nb._members.bending_checks import Combination
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.resistance.crippling import Bearing, crippling_resistance, has_single_webs
from cfs_nb._sections.resistances import Resistances
from cfs_nb.codes import en1993_1_3 as ec3

_LOCAL = "EN 1993-1-3 6.1.7"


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
        working.text(
            f"Cleats carry the force, so the web cannot cripple ({working.cite('EN 1993-1-3 6.1.7.1(3)')})."
        )
        working.assume("The cleats carry `F_Ed`. They are not checked.")
        return
    if "s_s" not in inputs:
        reason = "Web crippling cannot be checked; set cleats to true, or give the bearing length `s_s`"
        working.outside_scope("web_crippling", reason, _LOCAL)
        return
    draft = working.draft()
    bearing = _bearing(draft, inputs, section, resistances)
    R_w_Rd = crippling_resistance(draft, section, resistances.webs, bearing)
    if not F_Ed:
        working.extend_for_reference(draft)
        return
    working.extend(draft)
    if R_w_Rd is not None:
        if bearing.is_opposed:
            R_w_Rd = _no_more_than_one_force(working, section, resistances, bearing, R_w_Rd)
        working.check("web_crippling", "Web crippling", _LOCAL, F_Ed, R_w_Rd)
        if combination and R_w_Rd > 0:
            eta = working.step(ec3.bending_and_local_force, eta=combination.eta, F_Ed=F_Ed, R_w_Rd=R_w_Rd)
            working.check("web_crippling_bending", "Web crippling with bending", "EN 1993-1-3 6.1.11", eta)


def _no_more_than_one_force(
    working: Working, section: CrossSection, resistances: Resistances, bearing: Bearing, R_w_Rd: Value
) -> Value:
    """The opposing force may be much the smaller, so it cannot be allowed to strengthen the web."""
    draft = working.draft()
    draft.heading("The same force with none opposing it", 2)
    single = crippling_resistance(
        draft, section, resistances.webs, bearing._replace(is_opposed=False), "R_w_Rd_one"
    )
    if single is None or single >= R_w_Rd:
        return R_w_Rd
    working.extend_again(draft)
    return single


def _bearing(working: Working, inputs: Inputs, section: CrossSection, resistances: Resistances) -> Bearing:
    is_opposed = inputs.option("opposing_forces")
    if not is_opposed:
        working.assume("The local force bears on one flange, with no opposing force within 1.5 `h_w`.")
    c = inputs.symbol(working, "end_distance", "c_end") if "end_distance" in inputs else None
    bearing = Bearing(inputs["s_s"], inputs["gamma_M1"], c, is_opposed=is_opposed)
    if has_single_webs(section, resistances.webs):
        if inputs.option("web_held"):
            working.assume(
                f"The web cannot rotate at the bearing ({working.cite('EN 1993-1-3 6.1.7.2(4)')})."
            )
            if inputs.raw("shape") == "back_to_back":
                working.assume(
                    "At the bearing, the webs are fastened together close to each flange "
                    f"({working.cite('EN 1993-1-3 6.1.7.1(4)')}). If not, set web_held to false."
                )
        return bearing._replace(is_held=inputs.option("web_held"))
    e = inputs.symbol(working, "support_distance", "e_sup") if "support_distance" in inputs else None
    return bearing._replace(support_distance=e, beta_V=inputs["beta_V"])
