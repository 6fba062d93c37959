"""10.1.1 and 10.1.4: purlins restrained by sheeting."""

from math import pi, sqrt
from types import MappingProxyType

from cfs_nb._calc.clause import clause
from cfs_nb.codes.en1993_1_3._materials import EN_1993_1_3
from cfs_nb.units import (
    Area,
    Force,
    Length,
    LineLoad,
    Moment,
    Ratio,
    SecondMoment,
    SectionModulus,
    Span,
    Stress,
)

_A, _B = (0.414, 1.72, 1.11, -0.178), (0.657, 8.17, 2.22, -0.107)
_C, _D = (0.515, 1.26, 0.868, -0.242), (0.596, 2.33, 1.15, -0.192)
_E, _F = (0.694, 5.45, 1.27, -0.168), (0.306, 0.232, 0.742, -0.279)
_G, _H = (0.800, 6.75, 1.49, -0.155), (0.902, 8.55, 2.18, -0.111)

# (eta_1, eta_2, eta_3, eta_4) for each kind of span with 0 to 4 anti-sag bars: under gravity, then uplift.
TABLE_10_2A = MappingProxyType({"end": (_A, _C, _D, _E, _E), "inner": (_B, _D, _D, _E, _E)})
TABLE_10_2B = MappingProxyType(
    {"simple": (_E, _G, _H, _H, _H), "end": (_C, _G, _G, _H, _H), "inner": (_F, _C, _G, _G, _G)}
)


@clause(EN_1993_1_3, "10.1.1(1)")
def purlin_depth_in_range(*, h: Length, t: Length) -> bool:
    """Depth-to-thickness ratio is in the range of the rules for purlins."""
    return h / t < 233


@clause(EN_1993_1_3, "10.1.1(1)")
def purlin_lip_in_range(*, c: Length, t: Length) -> bool:
    """Lip-to-thickness ratio is in the range of the rules for purlins."""
    return c / t <= 20


@clause(EN_1993_1_3, "10.1.4.1(2)", symbol="f_yd")
def f_yd_purlin(
    *,
    f_yb: Stress,
    A_eff: Area,
    A_g: Area,
    W_eff_y: SectionModulus,
    W_el_y: SectionModulus,
    N_Ed: Force,
    gamma_M0: Ratio,
    gamma_M1: Ratio,
) -> Stress:
    """Design strength of the flanges."""
    if A_eff == A_g:
        return f_yb / gamma_M0
    if W_eff_y == W_el_y and N_Ed == 0:
        return f_yb / gamma_M0
    return f_yb / gamma_M1


@clause(EN_1993_1_3, "10.1.4.1(2)", expression="10.3a", symbol="sigma_max_Ed")
def sigma_restrained_flange(*, M_y_Ed: Moment, W_eff_y: SectionModulus, N_Ed: Force, A_eff: Area) -> Stress:
    """Stress in the restrained flange."""
    return abs(M_y_Ed / W_eff_y + N_Ed / A_eff)


@clause(EN_1993_1_3, "10.1.4.1(2)", expression="10.3b", symbol="sigma_max_Ed")
def sigma_free_flange(
    *,
    M_y_Ed: Moment,
    W_eff_y: SectionModulus,
    N_Ed: Force,
    A_eff: Area,
    M_fz_Ed: Moment,
    W_fz: SectionModulus,
) -> Stress:
    """Stress in the free flange."""
    return abs(M_y_Ed / W_eff_y + N_Ed / A_eff) + abs(M_fz_Ed) / W_fz


@clause(EN_1993_1_3, "10.1.4.1(2)", symbol="h_fz")
def web_in_free_flange(*, h_w: Length) -> Length:
    """Part of the web that acts with the free flange."""
    return h_w / 5


@clause(EN_1993_1_3, "10.1.4.1(2)", symbol="h_fz")
def sigma_web_in_free_flange(*, h_w: Length) -> Length:
    """Part of the web of a sigma section that acts with the free flange."""
    return h_w / 6


@clause(EN_1993_1_3, "Figure 10.3", symbol="k_h")
def k_h_gravity(*, k_h0: Ratio, e: Length, h: Length) -> Ratio:
    """Lateral load factor under gravity load, with its two parts taken to add."""
    return abs(k_h0) + abs(e) / h


@clause(EN_1993_1_3, "Figure 10.3")
def k_h0(*, I_yz: SecondMoment, I_y: SecondMoment, g_s: Length, h: Length) -> Ratio:
    """Lateral load factor for bending about an axis that is not principal."""
    return I_yz / I_y * (g_s / h)


@clause(EN_1993_1_3, "Figure 10.3", symbol="k_h")
def k_h_uplift(*, k_h0: Ratio, f: Length, h: Length) -> Ratio:
    """Lateral load factor under uplift."""
    return k_h0 - f / h


@clause(EN_1993_1_3, "10.1.4.1(3)", expression="10.4")
def q_h_Ed(*, k_h: Ratio, q_Ed: LineLoad) -> LineLoad:
    """Equivalent lateral load on the free flange, as a magnitude."""
    return abs(k_h * q_Ed)


@clause(EN_1993_1_3, "10.1.4.1(7)")
def L_a(*, L: Span, n_bars: Ratio) -> Span:
    """Length between lateral supports of the free flange."""
    return L / (n_bars + 1)


@clause(EN_1993_1_3, "10.1.4.1(7)", expression="10.6", symbol="R")
def R_spring(*, K: Stress, L_a: Length, E: Stress, I_fz: SecondMoment) -> Ratio:
    """Coefficient of the spring support."""
    return K * L_a**4 / (pi**4 * E * I_fz)


@clause(EN_1993_1_3, "10.1.4.1(6)", symbol="R")
def R_in_table(*, R: Ratio) -> Ratio:
    """Coefficient of the spring support, held at the end of Table 10.1."""
    return min(R, 40)


@clause(EN_1993_1_3, "Table 10.1", expression="10.5", symbol="M_fz_Ed")
def M_fz_single_bay(*, q_h_Ed: LineLoad, L_a: Span, R: Ratio) -> Moment:
    """Lateral moment at mid-span, with no anti-sag bar."""
    M_0_fz_Ed = q_h_Ed * L_a**2 / 8
    kappa_R = (1 - 0.0225 * R) / (1 + 1.013 * R)
    return kappa_R * M_0_fz_Ed


@clause(EN_1993_1_3, "Table 10.1", expression="10.5", symbol="M_fz_Ed")
def M_fz_end_bay(*, q_h_Ed: LineLoad, L_a: Span, R: Ratio) -> Moment:
    """Lateral moment in an end bay, 3/8 of the way from the support."""
    M_0_fz_Ed = 9 * q_h_Ed * L_a**2 / 128
    kappa_R = (1 - 0.0141 * R) / (1 + 0.416 * R)
    return kappa_R * M_0_fz_Ed


@clause(EN_1993_1_3, "Table 10.1", expression="10.5", symbol="M_fz_Ed")
def M_fz_first_bar(*, q_h_Ed: LineLoad, L_a: Span, R: Ratio) -> Moment:
    """Lateral moment at the continuous end of an end bay."""
    M_0_fz_Ed = -q_h_Ed * L_a**2 / 8
    kappa_R = (1 + 0.0314 * R) / (1 + 0.396 * R)
    return kappa_R * M_0_fz_Ed


@clause(EN_1993_1_3, "Table 10.1", expression="10.5", symbol="M_fz_Ed")
def M_fz_inner_bay(*, q_h_Ed: LineLoad, L_a: Span, R: Ratio) -> Moment:
    """Lateral moment in the middle of an inner bay."""
    M_0_fz_Ed = q_h_Ed * L_a**2 / 24
    kappa_R = (1 - 0.0125 * R) / (1 + 0.198 * R)
    return kappa_R * M_0_fz_Ed


@clause(EN_1993_1_3, "Table 10.1", expression="10.5", symbol="M_fz_Ed")
def M_fz_inner_bar(*, q_h_Ed: LineLoad, L_a: Span, R: Ratio) -> Moment:
    """Lateral moment at the ends of an inner bay."""
    M_0_fz_Ed = -q_h_Ed * L_a**2 / 12
    kappa_R = (1 + 0.0178 * R) / (1 + 0.191 * R)
    return kappa_R * M_0_fz_Ed


@clause(EN_1993_1_3, "10.1.4.2(3)")
def l_fz_applies(*, R: Ratio) -> bool:
    """The spring support is in the range of the rule for buckling length."""
    return R <= 200


@clause(EN_1993_1_3, "10.1.4.2(3)", expression="10.9")
def l_fz(*, L_a: Length, R: Ratio, eta_1: Ratio, eta_2: Ratio, eta_3: Ratio, eta_4: Ratio) -> Length:
    """Buckling length of the free flange."""
    return eta_1 * L_a * (1 + eta_2 * R**eta_3) ** eta_4


@clause(EN_1993_1_3, "10.1.4.2(2)")
def i_fz(*, I_fz: SecondMoment, A_fz: Area) -> Length:
    """Radius of gyration of the free flange."""
    return sqrt(I_fz / A_fz)


@clause(EN_1993_1_3, "10.1.4.2(2)", expression="10.8")
def lambda_bar_fz(*, l_fz: Length, i_fz: Length, E: Stress, f_yb: Stress) -> Ratio:
    """Relative slenderness of the free flange."""
    lambda_1 = pi * sqrt(E / f_yb)
    return l_fz / (i_fz * lambda_1)


@clause(
    EN_1993_1_3,
    "10.1.4.2(1)",
    expression="10.7",
    symbol="sigma_b_Ed",
    unconfirmed="the form of the expression was not checked against a printed copy",
)
def sigma_free_flange_buckling(
    *,
    chi_LT: Ratio,
    M_y_Ed: Moment,
    W_eff_y: SectionModulus,
    N_Ed: Force,
    A_eff: Area,
    M_fz_Ed: Moment,
    W_fz: SectionModulus,
) -> Stress:
    """Stress in the free flange, allowing for its buckling."""
    return 1 / chi_LT * (M_y_Ed / W_eff_y + N_Ed / A_eff) + abs(M_fz_Ed) / W_fz


@clause(EN_1993_1_3, "10.1.4.2(1)", symbol="f_bd")
def f_bd_free_flange(*, f_yb: Stress, gamma_M1: Ratio) -> Stress:
    """Design strength for the buckling check."""
    return f_yb / gamma_M1


@clause(EN_1993_1_3, "10.1.3.2(6)", expression="10.2a", symbol="phi_Ed")
def phi_two_equal_spans(
    *, L: Span, q_Ed: LineLoad, M_sup_Ed: Moment, E: Stress, I_eff: SecondMoment
) -> Ratio:
    """Rotation of the hinge over the support, in radians."""
    return L / (12 * E * I_eff) * (q_Ed * L**2 - 8 * M_sup_Ed)
