"""6.1.2 to 6.1.5: resistance of cross-sections."""

from math import sqrt

from cfs_nb._calc.clause import clause
from cfs_nb.codes.en1993_1_3._materials import EN_1993_1_3
from cfs_nb.units import Angle, Area, Force, Length, Moment, Ratio, SecondMoment, SectionModulus, Stress, sin


@clause(EN_1993_1_3, "6.1.2(1)", expression="6.1")
def N_t_Rd(*, f_ya: Stress, A_g: Area, gamma_M0: Ratio) -> Force:
    """Tension resistance."""
    return f_ya * A_g / gamma_M0


@clause(EN_1993_1_3, "6.1.2(1)", expression="6.1", symbol="N_t_Rd")
def N_t_Rd_with_holes(*, f_ya: Stress, A_g: Area, gamma_M0: Ratio, F_n_Rd: Force) -> Force:
    """Tension resistance, and no more than that of the net section."""
    return min(f_ya * A_g / gamma_M0, F_n_Rd)


@clause(EN_1993_1_3, "6.1.3(1)", expression="6.2")
def N_c_Rd(*, A_eff: Area, f_yb: Stress, gamma_M0: Ratio) -> Force:
    """Compression resistance."""
    return A_eff * f_yb / gamma_M0


@clause(EN_1993_1_3, "6.1.3(1)", expression="6.3", symbol="N_c_Rd")
def N_c_Rd_stocky(
    *, A_g: Area, f_yb: Stress, f_ya: Stress, lambda_bar_e: Ratio, lambda_bar_e0: Ratio, gamma_M0: Ratio
) -> Force:
    """Compression resistance of a fully effective section."""
    return min(
        A_g * (f_yb + (f_ya - f_yb) * 4 * (1 - lambda_bar_e / lambda_bar_e0)) / gamma_M0,
        A_g * f_ya / gamma_M0,
    )


@clause(EN_1993_1_3, "6.1.4.1(1)", expression="6.4")
def M_c_Rd(*, W_eff_com: SectionModulus, W_eff_ten: SectionModulus, f_yb: Stress, gamma_M0: Ratio) -> Moment:
    """Moment resistance, at first yield."""
    return min(W_eff_com, W_eff_ten) * f_yb / gamma_M0


@clause(EN_1993_1_3, "6.1.4.1(1)", expression="6.5", symbol="M_c_Rd")
def M_c_Rd_partly_plastic(
    *,
    f_yb: Stress,
    W_el: SectionModulus,
    W_pl: SectionModulus,
    lambda_bar_e: Ratio,
    lambda_bar_e0: Ratio,
    gamma_M0: Ratio,
) -> Moment:
    """Moment resistance of a fully effective section."""
    return min(
        f_yb * (W_el + (W_pl - W_el) * 4 * (1 - lambda_bar_e / lambda_bar_e0)) / gamma_M0,
        W_pl * f_yb / gamma_M0,
    )


@clause(EN_1993_1_3, "6.1.4.1(3)", expression="6.6", symbol="M_c_Rd")
def M_c_Rd_average_yield(
    *, W_com: SectionModulus, W_ten: SectionModulus, f_ya: Stress, gamma_M0: Ratio
) -> Moment:
    """Moment resistance of a fully effective section, with no plastic reserve."""
    return min(W_com, W_ten) * f_ya / gamma_M0


@clause(EN_1993_1_3, "6.1.4", symbol="M_Rd")
def M_Rd_of_modulus(*, W: SectionModulus, f_yb: Stress, gamma_M0: Ratio) -> Moment:
    """Moment resistance of a section modulus."""
    return W * f_yb / gamma_M0


@clause(EN_1993_1_3, "6.1.5(2)")
def k_tau(*, Sigma_I_s: SecondMoment, s_d: Length, t: Length) -> Ratio:
    """Shear buckling factor of a web with longitudinal stiffeners."""
    return 5.34 + 2.1 / t * (Sigma_I_s / s_d) ** (1 / 3)


@clause(EN_1993_1_3, "6.1.5(2)", expression="6.10b", symbol="lambda_bar_w")
def lambda_bar_w_stiffened(
    *, s_d: Length, s_p: Length, t: Length, f_yb: Stress, E: Stress, k_tau: Ratio
) -> Ratio:
    """Relative slenderness of a web with longitudinal stiffeners."""
    return max(0.346 * (s_d / t) * sqrt(5.34 * f_yb / (k_tau * E)), 0.346 * (s_p / t) * sqrt(f_yb / E))


@clause(EN_1993_1_3, "6.1.5(2)", expression="6.10a")
def lambda_bar_w(*, s_w: Length, t: Length, f_yb: Stress, E: Stress) -> Ratio:
    """Relative slenderness of a web without longitudinal stiffeners."""
    return 0.346 * (s_w / t) * sqrt(f_yb / E)


@clause(EN_1993_1_3, "Table 6.1")
def f_bv(*, lambda_bar_w: Ratio, f_yb: Stress) -> Stress:
    """Shear buckling strength of a web that is not stiffened at the support."""
    if lambda_bar_w <= 0.83:
        return 0.58 * f_yb
    if lambda_bar_w < 1.4:
        return 0.48 * f_yb / lambda_bar_w
    return 0.67 * f_yb / lambda_bar_w**2


@clause(EN_1993_1_3, "Table 6.1", symbol="f_bv")
def f_bv_cleated(*, lambda_bar_w: Ratio, f_yb: Stress) -> Stress:
    """Shear buckling strength of a web that is stiffened at the support."""
    if lambda_bar_w <= 0.83:
        return 0.58 * f_yb
    return 0.48 * f_yb / lambda_bar_w


@clause(EN_1993_1_3, "6.1.5(1)")
def tau_b_Rd(*, f_bv: Stress, gamma_M0: Ratio) -> Stress:
    """Shear stress allowed, with buckling."""
    return f_bv / gamma_M0


@clause(EN_1993_1_3, "6.1.5(1)", expression="6.8")
def V_b_Rd(*, h_w: Length, phi: Angle, t: Length, f_bv: Stress, gamma_M0: Ratio) -> Force:
    """Shear resistance of a web."""
    return h_w / sin(phi) * t * f_bv / gamma_M0
