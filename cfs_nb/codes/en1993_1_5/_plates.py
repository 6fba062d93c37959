"""3 and 4.4, with the notional width and the basic yield strength of EN 1993-1-3 5.5."""

from math import sqrt

from cfs_nb._calc.clause import clause
from cfs_nb.units import Length, MPa, Ratio, Span, Stress

EN_1993_1_5 = "EN 1993-1-5"


@clause(EN_1993_1_5, "4.4(2)")
def epsilon(*, f_yb: Stress) -> Ratio:
    """Material factor."""
    return sqrt(235 * MPa / f_yb)


@clause(EN_1993_1_5, "4.4(2)", symbol="epsilon")
def epsilon_any_modulus(*, f_yb: Stress, E: Stress) -> Ratio:
    """Material factor, allowing for a modulus other than that of the standard."""
    return sqrt(235 * MPa / f_yb * (E / (210000 * MPa)))


@clause(EN_1993_1_5, "4.4(2)")
def lambda_bar_p(*, b_p: Length, t: Length, epsilon: Ratio, k_sigma: Ratio) -> Ratio:
    """Plate slenderness."""
    return b_p / t / (28.4 * epsilon * sqrt(k_sigma))


@clause(EN_1993_1_5, "4.4(4)", expression="4.4")
def lambda_bar_p_red(*, lambda_bar_p: Ratio, sigma_com_Ed: Stress, f_yb: Stress, gamma_M0: Ratio) -> Ratio:
    """Plate slenderness at a stress other than yield."""
    return lambda_bar_p * sqrt(sigma_com_Ed / (f_yb / gamma_M0))


@clause(EN_1993_1_5, "4.4(2)", expression="4.2", symbol="rho")
def rho_internal(*, lambda_bar_p: Ratio, psi: Ratio) -> Ratio:
    """Reduction factor of an internal element."""
    if lambda_bar_p <= 0.5 + sqrt(0.085 - 0.055 * psi):
        return 1.0
    return (lambda_bar_p - 0.055 * (3 + psi)) / lambda_bar_p**2


@clause(EN_1993_1_5, "4.4(2)", expression="4.3", symbol="rho")
def rho_outstand(*, lambda_bar_p: Ratio) -> Ratio:
    """Reduction factor of an outstand."""
    if lambda_bar_p <= 0.748:
        return 1.0
    return min((lambda_bar_p - 0.188) / lambda_bar_p**2, 1.0)


@clause(EN_1993_1_5, "Table 4.1", symbol="k_sigma")
def k_sigma_internal(*, psi: Ratio) -> Ratio:
    """Buckling factor of an internal element."""
    if psi > 0:
        return 8.2 / (1.05 + psi)
    if psi > -1:
        return 7.81 - 6.29 * psi + 9.78 * psi**2
    return 5.98 * (1 - psi) ** 2


@clause(EN_1993_1_5, "Table 4.2", symbol="k_sigma")
def k_sigma_outstand_tip(*, psi: Ratio) -> Ratio:
    """Buckling factor of an outstand that is most compressed at its free edge."""
    return 0.57 - 0.21 * psi + 0.07 * psi**2


@clause(EN_1993_1_5, "Table 4.2", symbol="k_sigma")
def k_sigma_outstand_root(*, psi: Ratio) -> Ratio:
    """Buckling factor of an outstand that is most compressed at its supported edge."""
    if psi > 0:
        return 0.578 / (psi + 0.34)
    return 1.7 - 5 * psi + 17.1 * psi**2


@clause(EN_1993_1_5, "Tables 4.1, 4.2", symbol="psi")
def psi_in_table(*, psi: Ratio, psi_min: Ratio) -> Ratio:
    """Stress ratio, taken no lower than the table goes, which is on the safe side."""
    return max(psi, psi_min)


@clause(EN_1993_1_5, "Tables 4.1, 4.2")
def b_c(*, b_p: Length, psi: Ratio) -> Length:
    """Width in compression."""
    return b_p / (1 - psi)


@clause(EN_1993_1_5, "Tables 4.1, 4.2")
def b_eff(*, rho: Ratio, b_c: Length) -> Length:
    """Effective width."""
    return rho * b_c


@clause(EN_1993_1_5, "Table 4.1")
def b_e1(*, b_eff: Length, psi: Ratio) -> Length:
    """Effective part at the more compressed edge."""
    if psi >= 0:
        return 2 * b_eff / (5 - psi)
    return 0.4 * b_eff


@clause(EN_1993_1_5, "Table 4.1")
def b_e2(*, b_eff: Length, psi: Ratio) -> Length:
    """Effective part at the other edge of the compressed width."""
    if psi >= 0:
        return b_eff - 2 * b_eff / (5 - psi)
    return 0.6 * b_eff


@clause(EN_1993_1_5, "Table 4.1")
def b_e_uniform(*, rho: Ratio, b_p: Length) -> Length:
    """Effective part at each edge, in uniform compression."""
    return 0.5 * rho * b_p


@clause(EN_1993_1_5, "3.1(1)")
def shear_lag_is_negligible(*, b_0: Length, L_e: Span) -> bool:
    """Shear lag may be neglected."""
    return b_0 < L_e / 50


@clause(EN_1993_1_5, "3.3, Table 3.1", symbol="beta_ult")
def beta_ult_sagging(*, b_0: Length, L_e: Span) -> Ratio:
    """Reduction for shear lag in a span, at the ultimate limit state."""
    kappa = b_0 / L_e
    if kappa <= 0.02:
        return 1.0
    if kappa <= 0.7:
        return (1 / (1 + 6.4 * kappa**2)) ** kappa
    return (1 / (5.9 * kappa)) ** kappa


@clause(EN_1993_1_5, "3.3, Table 3.1", symbol="beta_ult")
def beta_ult_hogging(*, b_0: Length, L_e: Span) -> Ratio:
    """Reduction for shear lag at an inner support or in a cantilever, at the ultimate limit state."""
    kappa = b_0 / L_e
    if kappa <= 0.02:
        return 1.0
    if kappa <= 0.7:
        return (1 / (1 + 6 * (kappa - 1 / (2500 * kappa)) + 1.6 * kappa**2)) ** kappa
    return (1 / (8.6 * kappa)) ** kappa
