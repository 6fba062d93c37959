"""The section sheet."""

from cfs_nb._calc.working import Working
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KN
from cfs_nb._mechanics.formulae import magnitude
from cfs_nb._members import classed_checks as checks
from cfs_nb._members.fire import check_fire
from cfs_nb._sections.classed.given import open_sheet, resist, stiffening_of
from cfs_nb._sections.classed.webs import Seat, check_stiffeners, shear_resistance
from cfs_nb.codes import stainless as ss


def work(working: Working, inputs: Inputs) -> None:
    if not (shape := open_sheet(working, inputs)):
        return
    working.assume("Only the cross-section is checked: not buckling of the member, nor shear along y.")
    L_e = inputs.optional("L_e")
    if L_e is None:
        working.assume(
            "There is no shear lag: zero moments are over 25 flange widths apart. If not, give `L_e`."
        )
    resistances = resist(working, inputs, shape, L_e, bool(L_e) and inputs.option("in_span"))
    N_Ed, V_Ed, F_Ed = inputs["N_Ed"], inputs["V_Ed"], inputs["F_Ed"]
    moments = {axis: inputs[f"M_{axis}_Ed"] for axis in "yz"}
    is_plain = not (N_Ed or moments["z"])
    working.heading("Shear along z")
    stiffening = stiffening_of(working, inputs)
    shear = shear_resistance(working, resistances, stiffening, moments["y"] if is_plain else None)
    working.report(V_b_Rd=shear.V_Rd)
    eta = checks.check_section(working, resistances, N_Ed, moments) if N_Ed or any(moments.values()) else None
    if V_Ed:
        working.heading("Shear force")
        V_Ed = working.step(magnitude, "V_z_Ed", F=V_Ed) if V_Ed < 0 else V_Ed
        checks.check_shear(working, shear, V_Ed)
        if eta:
            checks.check_shear_with_bending(working, resistances, shear, V_Ed, eta, is_plain)
    borne = None
    if F_Ed and not stiffening.at_supports:
        working.heading("Local transverse force")
        if "s_s" in inputs:
            is_opposed = inputs.option("opposing_forces")
            is_opposed |= "support_distance" in inputs and inputs["support_distance"] <= 1.5 * shape.h
            seat = Seat(
                inputs["s_s"], inputs.option("end_distance") or 0, is_opposed, inputs.option("beta_V")
            )
            borne = checks.check_local_force(working, shape, stiffening, seat, F_Ed, eta)
        else:
            checks.no_bearing(working, "web_crippling")
        F_Ed = working.given("F_st_Ed", 0, KN, "No load bears on a stiffener", "Input")
    elif F_Ed and not stiffening.b:
        working.assume("Cleats or stiffeners carry `F_Ed`. They are not checked.")
    checks.check_welds(working, shape, V_Ed, [borne])
    check_stiffeners(working, shape, stiffening, F_Ed, V_Ed)
    if any(inputs.option(key) for key in ("T_t_Ed", "T_w_Ed", "B_Ed") if key in inputs):
        working.outside_scope("torsion", "Torsion of this shape is not covered", f"{ss.MANUAL} 5.7")
    check_fire(
        working, inputs, checks.exposed(resistances, N_Ed, moments)._replace(shear=(V_Ed, shear.V_w_Rd))
    )
    shape.material.rules.describe(working, shape.material)
