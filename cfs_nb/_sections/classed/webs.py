"""Shear, local forces and transverse stiffeners: 5.7.5 and 6.4.3 to 6.4.5."""

from typing import NamedTuple

from cfs_nb._calc.clause import Clause
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import DEG, MM, RATIO
from cfs_nb._mechanics.formulae import all_webs, between_corners
from cfs_nb._sections.classed import formulae
from cfs_nb._sections.classed.resistance import Resistances, flange_modulus
from cfs_nb._sections.classed.shape import CHS, RHS, Shape
from cfs_nb._standards.stainless import hardening_in_shear
from cfs_nb.codes import en1993_1_1 as ec1
from cfs_nb.codes import en1993_1_3 as ec3
from cfs_nb.codes import stainless as ss

_FAR = 100  # web depths, for a stiffener that is absent
_STIFFENERS = f"{ss.MANUAL} 6.4.5"


class Stiffening(NamedTuple):
    at_supports: bool
    is_rigid: bool = False  # the end post
    spacing: Value | None = None
    b: Value | None = None
    t: Value | None = None


class Shear(NamedTuple):
    V_Rd: Value
    V_w_Rd: Value  # without the flanges
    needs_stiffeners: bool = False


class Seat(NamedTuple):
    s_s: Value
    end_distance: float  # clear
    is_opposed: bool
    beta_V: float


class Local(NamedTuple):
    """A web's resistance to a local force."""

    R_w_Rd: Value
    with_bending: Clause
    l_y: Value | None = None  # the length of a welded web that it loads


def shear_resistance(
    working: Working,
    resistances: Resistances,
    stiffening: Stiffening,
    M_Ed: Value | None = None,
    along: str = "",
) -> Shear:
    """The flanges help only at a known moment. `along` goes into the symbols, if the force is not along z."""
    shape, material = resistances.shape, resistances.shape.material
    strength, name = {"f_y": material.f_yb, "gamma_M0": material.gamma_M0}, f"V_b{along}_Rd"
    if shape.kind == CHS:
        V = working.step(ss.V_pl_Rd, A_v=working.step(ss.A_v_tube, A=shape.A), **strength)
        return Shear(V, V)
    web, eta = {"h_w": shape.h_w, "t_w": shape.t_w}, hardening_in_shear(working, material)
    if shape.kind == RHS:
        A_v = working.step(ss.A_v_hollow, A=shape.A, h=shape.h, b=shape.b)
    else:
        A_v = working.step(ss.A_v_welded, eta=eta, **web)
    V_pl = working.step(ss.V_pl_Rd, f"V_pl{along}_Rd", A_v=A_v, **strength)
    if working.decide(ss.web_is_stocky, epsilon=material.epsilon, eta=eta, **web):
        return Shear(V_pl, V_pl)
    slenderness = _slenderness(working, shape, stiffening.spacing)
    if shape.kind == RHS:
        f_bv = material.rules.shear_strength(working, material, slenderness, stiffening.at_supports)
        V_w = working.step(
            formulae.shear_of_webs,
            f"V_bw{along}_Rd",
            h_w=shape.h_w,
            t=shape.t_w,
            f_bv=f_bv,
            gamma_M0=material.gamma_M0,
        )
        V = working.step(formulae.lesser_force, name, F_1=V_w, F_2=V_pl)
        return Shear(V, V)
    chi_w = working.step(
        ss.chi_w_rigid if stiffening.is_rigid else ss.chi_w, lambda_bar_w=slenderness, eta=eta
    )
    if stiffening.is_rigid:
        working.assume(
            "The end post is rigid, and is designed for the anchorage of the web. It is not checked."
        )
    buckling = {"f_y": material.f_yb, "gamma_M1": material.key("gamma_M1")}
    working.report(V_b := (V_w := working.step(ss.V_bw_Rd, chi_w=chi_w, **web, **buckling)))
    if stiffening.spacing and M_Ed is not None:
        M_f_Rd = working.step(ss.M_c_Rd, "M_f_Rd", W=flange_modulus(working, resistances), **strength)
        b_f = working.step(ss.b_f_in_shear, b=shape.b, t_f=shape.t_f, t_w=shape.t_w, epsilon=material.epsilon)
        c = working.step(ss.c_hinges, a=stiffening.spacing, b_f=b_f, t_f=shape.t_f, **web)
        V_f = working.step(ss.V_bf_Rd, b_f=b_f, t_f=shape.t_f, c=c, M_Ed=M_Ed, M_f_Rd=M_f_Rd, **buckling)
        V_b = working.step(ss.V_b_Rd, "V_bwf_Rd", V_bw_Rd=V_w, V_bf_Rd=V_f, eta=eta, **web, **buckling)
        working.report(V_f)
    V = working.step(formulae.lesser_force, name, F_1=V_b, F_2=V_pl)
    return Shear(V, min(V, V_w), not stiffening.at_supports)


def cross_shear_resistance(working: Working, resistances: Resistances) -> Value:
    """Along y, of an RHS or a welded section."""
    shape, material = resistances.shape, resistances.shape.material
    if shape.kind == RHS:
        h_w = working.step(formulae.clear_depth, "b_w", h=shape.b, t_f=shape.t_w)
        turned = resistances._replace(shape=shape._replace(h=shape.b, b=shape.h, h_w=h_w))
        return shear_resistance(working, turned, Stiffening(False), along="_y").V_Rd
    A_v = working.step(formulae.both_flanges, b=shape.b, t_f=shape.t_f)
    return working.step(ss.V_pl_Rd, "V_pl_y_Rd", A_v=A_v, f_y=material.f_yb, gamma_M0=material.gamma_M0)


def _slenderness(working: Working, shape: Shape, a: Value | None) -> Value:
    web = {"h_w": shape.h_w, "t_w": shape.t_w, "epsilon": shape.material.epsilon}
    if a is None:
        return working.step(ss.lambda_bar_w, **web)
    return working.step(ss.lambda_bar_w_stiffened, k_tau=working.step(ss.k_tau, h_w=shape.h_w, a=a), **web)


def local_resistance(working: Working, shape: Shape, stiffening: Stiffening, seat: Seat) -> Local | None:
    """None for a round tube."""
    if shape.kind == CHS:
        return None
    if shape.kind == RHS:
        return Local(_crippling(working, shape, seat), ec3.bending_and_local_force)
    h_w, material = shape.h_w, shape.material
    working.assume("The loaded flange is held sideways at each local force.")
    a = stiffening.spacing or working.given(
        "a", _FAR * h_w, MM, "Stands for stiffeners that are absent", "Assumed"
    )
    m_1 = working.step(ss.m_1, b_f=shape.b, t_w=shape.t_w)
    lengths = {"t_f": shape.t_f, "m_1": m_1, "a": a}
    # Neither an opposing force nor an end can strengthen the web, though (6.39) may say so.
    found = []
    for i, rule in enumerate((ss.k_F_one_flange, ss.k_F_both_flanges)[: 1 + seat.is_opposed], 1):
        k_F = working.step(rule, h_w=h_w, a=a)
        found.append(_patch(working, shape, f"F_Rd_{i}", k_F, ss.l_y, s_s=seat.s_s, h_w=h_w, **lengths))
    if seat.end_distance < h_w:
        end = {
            "s_s": seat.s_s,
            "h_w": h_w,
            "c": working.given("c_end", seat.end_distance, MM, "Clear distance to the end", "Geometry"),
        }
        k_F = working.step(ss.k_F_near_end, **end)
        l_e = working.step(ss.l_e, k_F=k_F, E=material.E, t_w=shape.t_w, f_y=material.f_yb, **end)
        found.append(_patch(working, shape, "F_Rd_3", k_F, ss.l_y_near_end, l_e=l_e, **lengths))
    return Local(min(F for F, _ in found), ss.bending_and_patch_load, min(l_y for _, l_y in found))


def _patch(
    working: Working, shape: Shape, name: str, k_F: Value, rule: Clause, **lengths: Value
) -> tuple[Value, Value]:
    """With the loaded length."""
    material = shape.material
    F_cr = working.step(ss.F_cr, k_F=k_F, E=material.E, t_w=shape.t_w, h_w=shape.h_w)
    web = {"t_w": shape.t_w, "f_y": material.f_yb}
    l_y = working.step(rule, m_2=working.step(ss.m_2, h_w=shape.h_w, t_f=shape.t_f), **lengths)
    slenderness = working.step(ss.lambda_bar_F, l_y=l_y, F_cr=F_cr, **web)
    if slenderness <= 0.5:
        m_2 = working.given("m_2", 0, RATIO, "As the slenderness is at most 0.5", f"{ss.MANUAL} 6.4.4 (6.40)")
        l_y = working.step(rule, m_2=m_2, **lengths)
        slenderness = working.step(ss.lambda_bar_F, l_y=l_y, F_cr=F_cr, **web)
    return working.step(
        ss.F_Rd, name, lambda_bar_F=slenderness, l_y=l_y, gamma_M1=material.key("gamma_M1"), **web
    ), l_y


def _crippling(working: Working, shape: Shape, seat: Seat) -> Value:
    """As for a hat, which 6.4.4 allows for a cold-formed section."""
    material = shape.material
    h_m = working.step(between_corners, "h_m", b=shape.h, t_nom=material.t_nom)
    sizes = {
        "t": shape.t_w,
        "r": shape.r,
        "phi": working.given("phi", 90, DEG, "Slope of the webs", "Geometry"),
    }
    working.limit("web_crippling_range", ec3.several_webs_in_range, h_w=h_m, **sizes)
    is_clear = seat.end_distance > 1.5 * h_m and not seat.is_opposed
    what = f"Category {1 + is_clear}, as for a hat"
    alpha = working.given("alpha_R", 0.115 if is_clear else 0.057, RATIO, what, "EN 1993-1-3 6.1.7.3(5)")
    if is_clear:
        beta_V = working.given("beta_V", seat.beta_V, RATIO, "Imbalance of the shear forces", "Above")
        l_a = working.step(ec3.l_a_category_2, s_s=seat.s_s, beta_V=beta_V)
    else:
        l_a = material.rules.end_bearing(working, seat.s_s)
    metal = {"f_yb": material.f_yb, "E": material.E, "gamma_M1": material.key("gamma_M1")}
    R = working.step(ec3.R_w_Rd_several_webs, "R_w_Rd_web", alpha=alpha, l_a=l_a, **metal, **sizes)
    return working.step(
        all_webs, "R_w_Rd", n_w=working.given("n_w", 2, RATIO, "Number of webs", "Geometry"), R=R
    )


def check_stiffeners(
    working: Working, shape: Shape, stiffening: Stiffening, F_Ed: Value, V_Ed: Value
) -> None:
    """One pair of flats, under the greatest load and the greatest shear together."""
    material, (_, _, a, b_st, t_st) = shape.material, stiffening
    if not (b_st and t_st):
        return
    working.heading("Transverse stiffeners")
    working.assume("Each stiffener is a pair of flats of the web's strength, held sideways at both flanges.")
    flat, web = {"b_st": b_st, "t_st": t_st, "t_w": shape.t_w}, {"h_w": shape.h_w, "t_w": shape.t_w}
    Class = working.step(ss.class_outstand, "Class_st", c=b_st, t=t_st, epsilon=material.epsilon)
    if Class > 3:
        working.outside_scope("stiffener_class", "A stiffener of class 4 is not covered", _STIFFENERS)
    n_w = working.given("n_w", 1, RATIO, "The web counts on one side, as at an end", "Assumed")
    A, I = working.step(ss.A_st, epsilon=material.epsilon, n_w=n_w, **flat), working.step(ss.I_st, **flat)
    gamma_M1, N_Ed = material.key("gamma_M1"), F_Ed
    if a:
        working.check(
            "stiffener_rigidity",
            "Rigidity of a stiffener",
            _STIFFENERS,
            working.step(ss.I_st_min, a=a, **web),
            I,
        )
        twice = working.given("a_2", 2 * a, MM, "The panel with this stiffener left out", "Geometry")
        slenderness = _slenderness(working, shape, twice)
        N_Ed = working.step(
            ss.N_st_Ed,
            F_Ed=F_Ed,
            V_Ed=V_Ed,
            lambda_bar_w=slenderness,
            f_y=material.f_yb,
            gamma_M1=gamma_M1,
            **web,
        )
    G = working.step(ec1.G_shear, E=material.E, nu=material.nu)
    N_cr = min(
        working.step(ec1.N_cr_flexural, "N_cr_st", E=material.E, I=I, L_cr=shape.h_w),
        working.step(formulae.stiffener_twist, G=G, A=A, b=b_st, t=t_st),
    )
    slenderness = working.step(ec1.lambda_bar, "lambda_bar_st", A_eff=A, f_y=material.f_yb, N_cr=N_cr)
    alpha = working.given("alpha_st", 0.49, RATIO, "Imperfection factor", _STIFFENERS)
    plateau = working.given("lambda_bar_0_st", 0.2, RATIO, "Its limiting slenderness", _STIFFENERS)
    chi = working.step(ss.chi, "chi_st", lambda_bar=slenderness, alpha=alpha, lambda_bar_0=plateau)
    gamma = max(gamma_M1, material.gamma_M0)
    N_Rd = working.step(ec1.N_b_Rd_one_mode, "N_st_Rd", chi=chi, A_eff=A, f_y=material.f_yb, gamma_M1=gamma)
    working.report(N_Rd)
    working.check("stiffener", "Buckling of a stiffener", _STIFFENERS, N_Ed, N_Rd)
