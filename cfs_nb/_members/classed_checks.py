"""What the three sheets share: the opening, and the checks of one cross-section."""

from collections.abc import Iterable, Mapping, Sequence

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KN, MM, RATIO
from cfs_nb._mechanics import stability
from cfs_nb._members.fire import Exposed
from cfs_nb._sections.classed import formulae
from cfs_nb._sections.classed.resistance import Resistances, flange_modulus
from cfs_nb._sections.classed.shape import CHS, RHS, WELDED_I, Shape
from cfs_nb._sections.classed.webs import Seat, Shear, Stiffening, local_resistance
from cfs_nb._sections.resistance.members import Lengths, Mode, Strut
from cfs_nb._standards.stainless import stainless_rules
from cfs_nb.codes import en1993_1_1 as ec1
from cfs_nb.codes import en1993_1_3 as ec3
from cfs_nb.codes import stainless as ss

LOCAL = f"{ss.MANUAL} 6.4.4"


def share(working: Working, name: str, moment: Value, M_Rd: Value) -> Value:
    if not moment:
        return working.given(name, 0, RATIO, f"`{moment.name}` is nil", "Above")
    return working.step(ec3.moment_ratio, name, M_Ed=moment, M_Rd=M_Rd)


def check_section(
    working: Working, resistances: Resistances, N_Ed: Value, moments: Mapping[str, Value]
) -> Value:
    """Gives the share of the resistance that the force and the moments use, added in proportion."""
    shape = resistances.shape

    def cited(resistances: Sequence[Value], number: str, with_csm: str) -> str:
        return f"{ss.MANUAL} {with_csm if any('csm' in each.name for each in resistances) else number}"

    working.heading("Axial force and bending")
    name, N_Rd = ("compression", resistances.N_c_Rd) if N_Ed > 0 else ("tension", resistances.N_t_Rd)
    n = working.step(ec3.force_ratio, N_Ed=N_Ed, N_Rd=N_Rd)
    if N_Ed:
        working.check(name, name.capitalize(), cited([N_Rd], "5.7.3" if N_Ed > 0 else "5.7.2", "D.4"), n)
    if shape.kind == CHS and all(moments.values()):
        moments = {"y": working.step(formulae.both_moments, "M_Ed", M_y=moments["y"], M_z=moments["z"])}
    m = {
        axis: share(working, f"m_{axis}", moment, resistances.M_Rd[axis]) for axis, moment in moments.items()
    }
    if "z" not in m:
        m["z"] = working.given("m_z", 0, RATIO, "It is in `m_y`", "Above")
    bent = [axis for axis in "yz" if m[axis]]
    for axis in bent:
        working.check(
            f"bending_{axis}",
            f"Bending about {axis}",
            cited([resistances.M_Rd[axis]], "5.7.4", "D.5"),
            m[axis],
        )
    eta = linear = working.step(ss.linear_interaction, "eta_1", n=n, m_y=m["y"], m_z=m["z"])
    if resistances.stocky and N_Ed > 0 and len(bent) == 1:
        webs = {}
        if shape.kind == RHS:
            flange = shape.b if bent == ["y"] else shape.h
            webs["a"] = working.step(formulae.web_share, A=shape.A, b=flange, t=shape.t_f)
        eta = working.step(resistances.stocky, "eta_csm", n=n, m=m[bent[0]], **webs)
    if N_Ed and bent:
        working.check(
            f"{name}_bending",
            f"{name.capitalize()} with bending",
            cited([N_Rd, *resistances.M_Rd.values()], "5.7.6", "D.6"),
            eta,
        )
    elif len(bent) == 2:
        working.check(
            "biaxial_bending",
            "Bending about both axes",
            cited([N_Rd, *resistances.M_Rd.values()], "5.7.6", "D.6"),
            eta,
        )
    return linear


def check_cross_shear(working: Working, V_Ed: Value, V_Rd: Value) -> None:
    working.check("shear_y", "Shear along y", f"{ss.MANUAL} 5.7.5", V_Ed, V_Rd)
    if V_Ed > V_Rd / 2:
        reason = "Bending with over half of the shear resistance along y is not covered; give more wall"
        working.outside_scope("shear_y_bending", reason, f"{ss.MANUAL} 5.7.6")


def limit_stiffeners(working: Working, shear: Shear) -> None:
    if shear.needs_stiffeners:
        reason = "The web can buckle in shear, so it needs stiffeners at the supports; set cleats to true"
        working.outside_scope("support_stiffeners", reason, f"{ss.MANUAL} 6.4.3")


def flange_share(working: Working, resistances: Resistances, is_plain: bool) -> Value:
    """`is_plain` says that there is only bending about y."""
    if not is_plain or resistances.shape.kind == CHS:
        return working.given(
            "k_f", 0, RATIO, "All of the section is taken to be weakened by the shear", "Assumed"
        )
    W_f = flange_modulus(working, resistances)
    return working.step(formulae.flange_share, W_f=W_f, W_pl=resistances.shape.W_pl["y"])


def check_local_force(
    working: Working,
    shape: Shape,
    stiffening: Stiffening,
    seat: Seat,
    F_Ed: Value,
    eta: Value | None,
    id: str = "web_crippling",
) -> tuple[Value, Value] | None:
    """Gives what the welds of a welded section carry: the force, and the length that it loads."""
    found = local_resistance(draft := working.draft(), shape, stiffening, seat)
    working.extend_again(draft)
    if not found:
        no_rule_for_tube(working, id)
        return None
    R_w_Rd, rule, l_y = found
    working.values.setdefault("R_w_Rd", R_w_Rd)
    working.check(id, "Local force on the web", LOCAL, F_Ed, R_w_Rd)
    if eta and R_w_Rd > 0:
        eta = working.step(rule, eta=eta, F_Ed=F_Ed, R_w_Rd=R_w_Rd)
        working.check(f"{id}_bending", "Local force with bending", working.own(rule).reference, eta)
    return (F_Ed, l_y) if l_y else None


def limit_load_line(working: Working, inputs: Inputs, shape: Shape) -> None:
    """For a member that nothing holds against twist. Any other line of load is through the centre."""
    if shape.kind == RHS and inputs.plain.load_line == "web":
        reason = "A load on one web twists the tube, which is not covered; load the middle of its flange"
        working.outside_scope("torsion", reason, f"{ss.MANUAL} 6.4.1")


def check_welds(
    working: Working, shape: Shape, V_Ed: Value, forces: Iterable[tuple[float, float] | None]
) -> None:
    """Between the web and the flanges. Each force on a flange comes with the length that it loads."""
    borne = max(filter(None, forces), key=lambda each: each[0] / each[1], default=None)
    if shape.kind != WELDED_I or not shape.r or not (V_Ed or borne):
        return
    working.heading("Welds between the web and the flanges", 2)
    material, values = shape.material, {"V_Ed": V_Ed, "h_w": shape.h_w, "a": shape.r}
    if borne:
        F_Ed = working.given("F_w_Ed", borne[0], KN, "The local force that loads them most", "Above")
        l_y = working.given("l_y_w", borne[1], MM, "Its effective loaded length", LOCAL)
        tau = working.step(formulae.weld_stress_under_force, F_Ed=F_Ed, l_y=l_y, **values)
    else:
        tau = working.step(formulae.weld_stress, **values)
    f_vw = working.step(ss.f_vw_d, f_u=material.f_u, gamma_M2=material.key("gamma_M2"))
    working.check("web_welds", "Welds of the web", f"{ss.MANUAL} 7.4.2", tau, f_vw)


def no_rule_for_tube(working: Working, id: str) -> None:
    reason = "A force that bears on a round tube is not covered; use cleats at supports and point loads"
    working.outside_scope(id, reason, LOCAL)


def no_bearing(working: Working, id: str) -> None:
    reason = (
        "The local force on the web cannot be checked; set cleats to true, or give the bearing length `s_s`"
    )
    working.outside_scope(id, reason, LOCAL)


def buckling_moment(working: Working, resistances: Resistances, M_cr: Value | None) -> tuple[Value, Value]:
    """With the imperfection factor."""
    shape, W = resistances.shape, resistances.W["y"]
    values = {"W_com": W, "W_ten": W, "f_y": shape.material.f_yb}
    alpha = imperfection(working, shape)
    if M_cr is None:
        chi = working.given("chi_LT", 1, RATIO, "There is no lateral-torsional buckling", "Above")
    else:
        slenderness = working.step(ec1.lambda_bar_LT, M_cr=M_cr, **values)
        chi = working.step(ss.chi_LT, lambda_bar_LT=slenderness, alpha_LT=alpha)
        working.report(M_cr)
    M_b_Rd = working.step(ec1.M_b_Rd, chi_LT=chi, gamma_M1=shape.material.key("gamma_M1"), **values)
    working.report(M_b_Rd)
    return M_b_Rd, alpha


def imperfection(working: Working, shape: Shape) -> Value:
    factor, what = (
        (0.76, "For a welded section") if shape.kind == WELDED_I else (0.34, "For a hollow section")
    )
    return working.given("alpha_LT", factor, RATIO, what, f"{ss.MANUAL} 6.4.2")


def can_twist(shape: Shape) -> bool:
    """Round and square hollow sections have no lateral-torsional buckling."""
    return shape.kind == WELDED_I or shape.h != shape.b


def exposed(resistances: Resistances, N_Ed: Value | None, moments: Mapping[str, Value]) -> Exposed:
    shape = resistances.shape
    sizes = shape.perimeter, shape.A, resistances.A_eff, resistances.W
    return Exposed(shape.material, *sizes, resistances.is_slender, resistances.N_t_Rd, N_Ed, moments)


def strut(
    working: Working,
    resistances: Resistances,
    lengths: Lengths,
    G: Value,
    table: str | None,
    rail: Value | None = None,
) -> Strut:
    shape, material, is_open = (
        resistances.shape,
        resistances.shape.material,
        resistances.shape.kind == WELDED_I,
    )
    forces = {
        axis: working.step(ec1.N_cr_flexural, f"N_cr_{axis}", E=material.E, I=shape.I[axis], L_cr=length)
        for axis, length in zip("yz", lengths, strict=False)
    }
    nil = working.given("y_0", 0, MM, "The shear centre is at the centroid", "Geometry")
    i_0 = working.step(ec3.i_0, I_y=shape.I["y"], I_z=shape.I["z"], A=shape.A, y_0=nil, z_0=nil)
    twist = {"i_0": i_0, "G": G, "I_t": shape.I_t, "E": material.E, "I_w": shape.I_w, "l_T": lengths.T}
    if rail:
        forces["T"] = working.step(stability.twist_about_rail, I_z=shape.I["z"], a=rail, **twist)
    else:
        forces["T"] = working.step(ec3.N_cr_T, **twist)
    kinds = ("welded, major axis", "welded, minor axis") if is_open else (shape.kind, shape.kind)
    curves = stainless_rules(material).curves_of(working, *kinds, table)
    values, modes = {"A_eff": resistances.A_eff, "f_y": material.f_yb}, {}
    for mode, N_cr in forces.items():
        slenderness = working.step(ec1.lambda_bar, f"lambda_bar_{mode}", N_cr=N_cr, **values)
        chi = working.step(ss.chi, f"chi_{mode}", lambda_bar=slenderness, **curves[mode])
        modes[mode] = Mode(N_cr, slenderness, chi, curves[mode])
    factors = {f"chi_{name}": mode.chi for name, mode in modes.items()}
    N_b_Rd = working.step(ec1.N_b_Rd, gamma_M1=material.key("gamma_M1"), **values, **factors)
    working.report(*forces.values(), *factors.values(), N_b_Rd, N_cr=min(forces.values()))
    return Strut(modes, N_b_Rd)
