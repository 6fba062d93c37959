"""6.1.3 to 6.1.5: resistance of cross-sections."""

from math import sqrt

from cfs_nb._calc.clause import clause
from cfs_nb.codes.en1993_1_3._materials import EN_1993_1_3
from cfs_nb.units import Angle, Area, Force, Length, Moment, Ratio, SectionModulus, Stress, sin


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


@clause(EN_1993_1_3, "6.1.5(1)", expression="6.8")
def V_b_Rd(*, h_w: Length, phi: Angle, t: Length, f_bv: Stress, gamma_M0: Ratio) -> Force:
    """Shear resistance of a web."""
    return h_w / sin(phi) * t * f_bv / gamma_M0
