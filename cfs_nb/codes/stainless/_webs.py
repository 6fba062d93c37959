"""6.4.3 to 6.4.5: shear buckling, local forces and transverse stiffeners."""

from math import sqrt

from cfs_nb._calc.clause import clause
from cfs_nb.codes.stainless._grades import MANUAL
from cfs_nb.units import Area, Force, Length, Moment, Ratio, SecondMoment, Stress

_SECOND_HAND = (
    "its figure is missing from the copy at hand; the rule is that of EN 1993-1-5, seen second-hand"
)


@clause(MANUAL, "6.4.3", expression="6.20")
def web_is_stocky(*, h_w: Length, t_w: Length, epsilon: Ratio, eta: Ratio) -> bool:
    """Whether the web is too stocky to buckle in shear."""
    return h_w / t_w < 56.2 * epsilon / eta


@clause(MANUAL, "6.4.3", expression="6.24")
def lambda_bar_w(*, h_w: Length, t_w: Length, epsilon: Ratio) -> Ratio:
    """Slenderness of a web that is stiffened only at the supports."""
    return h_w / (86.4 * t_w * epsilon)


@clause(MANUAL, "6.4.3", expression="6.26, 6.27")
def k_tau(*, h_w: Length, a: Length) -> Ratio:
    """Shear buckling factor of a panel between stiffeners."""
    if a / h_w >= 1:
        return 5.34 + 4 * (h_w / a) ** 2
    return 4 + 5.34 * (h_w / a) ** 2


@clause(MANUAL, "6.4.3", expression="6.25", symbol="lambda_bar_w")
def lambda_bar_w_stiffened(*, h_w: Length, t_w: Length, epsilon: Ratio, k_tau: Ratio) -> Ratio:
    """Slenderness of a panel between stiffeners."""
    return h_w / (37.4 * t_w * epsilon * sqrt(k_tau))


@clause(MANUAL, "Table 6.3")
def chi_w(*, lambda_bar_w: Ratio, eta: Ratio) -> Ratio:
    """Factor for shear buckling, with an end post that is not rigid."""
    if lambda_bar_w <= 0.65 / eta:
        return eta
    if lambda_bar_w < 0.65:
        return 0.65 / lambda_bar_w
    return 1.19 / (0.54 + lambda_bar_w)


@clause(MANUAL, "Table 6.3", symbol="chi_w")
def chi_w_rigid(*, lambda_bar_w: Ratio, eta: Ratio) -> Ratio:
    """Factor for shear buckling, with a rigid end post."""
    if lambda_bar_w <= 0.65 / eta:
        return eta
    if lambda_bar_w < 0.65:
        return 0.65 / lambda_bar_w
    return 1.56 / (0.91 + lambda_bar_w)


@clause(MANUAL, "5.7.5, 6.4.3", expression="5.32, 6.23")
def f_bv(*, chi_w: Ratio, f_y: Stress, gamma_M0: Ratio, gamma_M1: Ratio) -> Stress:
    """Shear strength of a web, at yield or with buckling, to be divided by `gamma_M0`."""
    return min(chi_w * gamma_M0 / gamma_M1, 1) * f_y / sqrt(3)


@clause(MANUAL, "6.4.3", expression="6.23")
def V_bw_Rd(*, chi_w: Ratio, f_y: Stress, h_w: Length, t_w: Length, gamma_M1: Ratio) -> Force:
    """Shear buckling resistance of a web."""
    return chi_w * f_y * h_w * t_w / (sqrt(3) * gamma_M1)


@clause(MANUAL, "6.4.3", expression="6.29", symbol="b_f")
def b_f_in_shear(*, b: Length, t_f: Length, t_w: Length, epsilon: Ratio) -> Length:
    """Width of flange that helps in shear."""
    return min(b, t_w + 30 * epsilon * t_f)


@clause(MANUAL, "6.4.3", expression="6.30", symbol="c_h")
def c_hinges(*, a: Length, b_f: Length, t_f: Length, t_w: Length, h_w: Length) -> Length:
    """Distance between the hinges in the flanges."""
    return a * min(0.17 + 3.5 * b_f * t_f**2 / (t_w * h_w**2), 0.65)


@clause(MANUAL, "6.4.3", expression="6.29")
def V_bf_Rd(
    *, b_f: Length, t_f: Length, f_y: Stress, c: Length, M_Ed: Moment, M_f_Rd: Moment, gamma_M1: Ratio
) -> Force:
    """Shear resistance of the flanges."""
    return b_f * t_f**2 * f_y / (c * gamma_M1) * max(1 - (M_Ed / M_f_Rd) ** 2, 0)


@clause(MANUAL, "6.4.3", expression="6.22")
def V_b_Rd(
    *, V_bw_Rd: Force, V_bf_Rd: Force, eta: Ratio, f_y: Stress, h_w: Length, t_w: Length, gamma_M1: Ratio
) -> Force:
    """Shear buckling resistance."""
    return min(V_bw_Rd + V_bf_Rd, eta * f_y * h_w * t_w / (sqrt(3) * gamma_M1))


@clause(MANUAL, "5.7.6, 6.4.3", expression="6.34", symbol="eta_V")
def shear_and_bending(*, eta_1: Ratio, k_f: Ratio, V_Ed: Force, V_w_Rd: Force) -> Ratio:
    """Shear with bending; `k_f` is the share of the resistance that lies in the flanges."""
    return eta_1 + (1 - k_f) * (2 * min(V_Ed / V_w_Rd, 1) - 1) ** 2


@clause(MANUAL, "Figure 6.4", symbol="k_F")
def k_F_one_flange(*, h_w: Length, a: Length) -> Ratio:
    """Buckling factor for a force that the web resists in shear."""
    return 6 + 2 * (h_w / a) ** 2


@clause(MANUAL, "Figure 6.4", symbol="k_F", unconfirmed=_SECOND_HAND)
def k_F_both_flanges(*, h_w: Length, a: Length) -> Ratio:
    """Buckling factor for a force that passes to the other flange."""
    return 3.5 + 2 * (h_w / a) ** 2


@clause(MANUAL, "Figure 6.4", symbol="k_F", unconfirmed=_SECOND_HAND)
def k_F_near_end(*, h_w: Length, s_s: Length, c: Length) -> Ratio:
    """Buckling factor for a force near an unstiffened end."""
    return min(2 + 6 * (min(s_s, h_w) + c) / h_w, 6)


@clause(MANUAL, "6.4.4", expression="6.48")
def F_cr(*, k_F: Ratio, E: Stress, t_w: Length, h_w: Length) -> Force:
    """Elastic critical force."""
    return 0.9 * k_F * E * t_w**3 / h_w


@clause(MANUAL, "6.4.4", expression="6.38")
def m_1(*, b_f: Length, t_w: Length) -> Ratio:
    """Factor for the flange."""
    return b_f / t_w


@clause(MANUAL, "6.4.4", expression="6.39")
def m_2(*, h_w: Length, t_f: Length) -> Ratio:
    """Factor for a slender web."""
    return 0.02 * (h_w / t_f) ** 2


@clause(MANUAL, "6.4.4", expression="6.41")
def l_y(*, s_s: Length, h_w: Length, t_f: Length, m_1: Ratio, m_2: Ratio, a: Length) -> Length:
    """Effective loaded length."""
    return min(min(s_s, h_w) + 2 * t_f * (1 + sqrt(m_1 + m_2)), a)


@clause(MANUAL, "6.4.4", expression="6.44")
def l_e(*, k_F: Ratio, E: Stress, t_w: Length, f_y: Stress, h_w: Length, s_s: Length, c: Length) -> Length:
    """Length that is loaded at an end."""
    return min(k_F * E * t_w**2 / (2 * f_y * h_w), min(s_s, h_w) + c)


@clause(MANUAL, "6.4.4", expression="6.42, 6.43", symbol="l_y", unconfirmed=_SECOND_HAND)
def l_y_near_end(*, l_e: Length, t_f: Length, m_1: Ratio, m_2: Ratio, a: Length) -> Length:
    """Effective loaded length near an end."""
    return min(l_e + t_f * sqrt(min(m_1 / 2 + (l_e / t_f) ** 2, m_1) + m_2), a)


@clause(MANUAL, "6.4.4", expression="6.47")
def lambda_bar_F(*, l_y: Length, t_w: Length, f_y: Stress, F_cr: Force) -> Ratio:
    """Slenderness under a local force."""
    return sqrt(l_y * t_w * f_y / F_cr)


@clause(MANUAL, "6.4.4", expression="6.37, 6.45, 6.46")
def F_Rd(*, lambda_bar_F: Ratio, l_y: Length, t_w: Length, f_y: Stress, gamma_M1: Ratio) -> Force:
    """Resistance to a local force."""
    chi_F = min(0.5 / lambda_bar_F, 1)
    return f_y * chi_F * l_y * t_w / gamma_M1


@clause("EN 1993-1-5", "7.2", symbol="eta_F")
def bending_and_patch_load(*, eta: Ratio, F_Ed: Force, R_w_Rd: Force) -> Ratio:
    """Bending with a local force, as a share of the 1.4 that is allowed."""
    return (0.8 * eta + F_Ed / R_w_Rd) / 1.4


@clause(MANUAL, "Figure 6.6")
def A_st(*, b_st: Length, t_st: Length, t_w: Length, epsilon: Ratio, n_w: Ratio) -> Area:
    """Area of a pair of stiffeners, with the web on `n_w` sides of them."""
    return (2 * b_st + t_w) * t_st + n_w * 11 * epsilon * t_w**2


@clause(MANUAL, "Figure 6.6")
def I_st(*, b_st: Length, t_st: Length, t_w: Length) -> SecondMoment:
    """Second moment of area of a pair of stiffeners."""
    return t_st * (2 * b_st + t_w) ** 3 / 12


@clause(MANUAL, "6.4.5", expression="6.50, 6.51")
def I_st_min(*, a: Length, h_w: Length, t_w: Length) -> SecondMoment:
    """Least second moment of area of an intermediate stiffener."""
    if a / h_w < sqrt(2):
        return 1.5 * h_w**3 * t_w**3 / a**2
    return 0.75 * h_w * t_w**3


@clause(MANUAL, "6.4.5", expression="6.49")
def N_st_Ed(
    *, F_Ed: Force, V_Ed: Force, lambda_bar_w: Ratio, f_y: Stress, h_w: Length, t_w: Length, gamma_M1: Ratio
) -> Force:
    """Force in an intermediate stiffener, with any load on it."""
    return F_Ed + max(V_Ed - f_y * h_w * t_w / (lambda_bar_w**2 * sqrt(3) * gamma_M1), 0)
