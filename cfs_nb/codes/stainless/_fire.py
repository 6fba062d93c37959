"""Chapter 8: unprotected members in the standard fire."""

from math import log10, sqrt
from types import MappingProxyType

from cfs_nb._calc.clause import clause
from cfs_nb.codes.stainless._grades import MANUAL
from cfs_nb.units import Area, Force, Moment, Ratio, SectionModulus, Stress

# The temperature, k_p02, k_2, k_u and k_E. Where the table has no k_2, k_p02 stands for it.
_GROUPS = {
    ("1.4301", "1.4307", "1.4318"): (
        (20, 1.00, 1.31, 1.00, 1.00),
        (100, 0.78, 1.02, 0.81, 0.96),
        (200, 0.65, 0.88, 0.72, 0.92),
        (300, 0.60, 0.82, 0.68, 0.88),
        (400, 0.55, 0.78, 0.66, 0.84),
        (500, 0.50, 0.73, 0.61, 0.80),
        (600, 0.46, 0.68, 0.54, 0.76),
        (700, 0.38, 0.54, 0.40, 0.71),
        (800, 0.25, 0.35, 0.25, 0.63),
        (900, 0.15, 0.18, 0.13, 0.45),
        (1000, 0.07, 0.08, 0.08, 0.20),
        (1100, 0.05, 0.06, 0.05, 0.10),
    ),
    ("1.4401", "1.4404", "1.4541"): (
        (20, 1.00, 1.19, 1.00, 1.00),
        (100, 0.86, 1.13, 0.87, 0.96),
        (200, 0.72, 0.98, 0.80, 0.92),
        (300, 0.67, 0.92, 0.78, 0.88),
        (400, 0.62, 0.85, 0.77, 0.84),
        (500, 0.60, 0.82, 0.74, 0.80),
        (600, 0.56, 0.75, 0.67, 0.76),
        (700, 0.50, 0.68, 0.51, 0.71),
        (800, 0.41, 0.50, 0.34, 0.63),
        (900, 0.22, 0.26, 0.19, 0.45),
        (1000, 0.14, 0.14, 0.10, 0.20),
        (1100, 0.07, 0.07, 0.07, 0.10),
    ),
    ("1.4571",): (
        (20, 1.00, 1.31, 1.00, 1.00),
        (100, 0.89, 1.16, 0.88, 0.96),
        (200, 0.82, 1.07, 0.81, 0.92),
        (300, 0.77, 1.01, 0.79, 0.88),
        (400, 0.72, 0.95, 0.79, 0.84),
        (500, 0.69, 0.91, 0.77, 0.80),
        (600, 0.65, 0.85, 0.71, 0.76),
        (700, 0.59, 0.76, 0.57, 0.71),
        (800, 0.51, 0.63, 0.38, 0.63),
        (900, 0.29, 0.38, 0.23, 0.45),
        (1000, 0.15, 0.18, 0.10, 0.20),
    ),
    ("1.4362", "1.4062", "1.4482"): (
        (20, 1.00, 1.15, 1.00, 1.00),
        (100, 0.83, 0.94, 0.94, 0.96),
        (200, 0.75, 0.82, 0.87, 0.92),
        (300, 0.69, 0.77, 0.79, 0.88),
        (400, 0.58, 0.70, 0.70, 0.84),
        (500, 0.43, 0.59, 0.59, 0.80),
        (600, 0.27, 0.45, 0.47, 0.76),
        (700, 0.14, 0.28, 0.33, 0.71),
        (800, 0.07, 0.14, 0.20, 0.63),
        (900, 0.04, 0.05, 0.09, 0.45),
    ),
    ("1.4462", "1.4162", "1.4662"): (
        (20, 1.00, 1.12, 1.00, 1.00),
        (100, 0.82, 0.96, 0.96, 0.96),
        (200, 0.70, 0.86, 0.91, 0.92),
        (300, 0.65, 0.82, 0.88, 0.88),
        (400, 0.60, 0.76, 0.82, 0.84),
        (500, 0.53, 0.67, 0.71, 0.80),
        (600, 0.42, 0.55, 0.56, 0.76),
        (700, 0.27, 0.37, 0.38, 0.71),
        (800, 0.15, 0.21, 0.22, 0.63),
        (900, 0.07, 0.11, 0.14, 0.45),
        (1000, 0.01, 0.03, 0.06, 0.20),
    ),
    ("1.4509", "1.4521", "1.4621"): (
        (20, 1.00, 1.12, 1.00, 1.00),
        (100, 0.88, 1.01, 0.93, 0.98),
        (200, 0.83, 0.99, 0.91, 0.95),
        (300, 0.78, 0.92, 0.88, 0.92),
        (400, 0.73, 0.90, 0.82, 0.86),
        (500, 0.66, 0.86, 0.78, 0.81),
        (600, 0.53, 0.71, 0.64, 0.75),
        (700, 0.39, 0.48, 0.41, 0.54),
        (800, 0.10, 0.13, 0.11, 0.33),
        (900, 0.04, 0.04, 0.03, 0.21),
        (1000, 0.02, 0.02, 0.01, 0.09),
    ),
    ("1.4003", "1.4016"): (
        (20, 1.00, 1.19, 1.00, 1.00),
        (100, 0.93, 1.12, 0.93, 0.98),
        (200, 0.91, 1.09, 0.89, 0.95),
        (300, 0.89, 1.04, 0.87, 0.92),
        (400, 0.87, 1.08, 0.84, 0.86),
        (500, 0.75, 1.01, 0.82, 0.81),
        (600, 0.43, 0.48, 0.33, 0.75),
        (700, 0.16, 0.18, 0.13, 0.54),
        (800, 0.10, 0.12, 0.09, 0.33),
        (900, 0.06, 0.09, 0.07, 0.21),
        (1000, 0.04, 0.06, 0.05, 0.09),
    ),
}
TABLE_8_1 = MappingProxyType({grade: rows for grades, rows in _GROUPS.items() for grade in grades})
_LOST = "the expression is missing from the copy at hand, and was not checked against a printed one"


@clause(MANUAL, "8.4.4", expression="8.45")
def theta_g(*, t: Ratio) -> Ratio:
    """Temperature of the standard fire after `t` minutes, in °C."""
    return 20 + 345 * log10(8 * t + 1)


@clause(MANUAL, "8.4.2", expression="8.37", symbol="c")
def c_austenitic(*, theta: Ratio) -> Ratio:
    """Specific heat of an austenitic or duplex grade, in J/kg°C."""
    return 450 + 0.28 * theta - 0.000291 * theta**2 + 1.34e-7 * theta**3


@clause(MANUAL, "8.4.2", expression="8.38", symbol="c")
def c_ferritic(*, theta: Ratio) -> Ratio:
    """Specific heat of a ferritic grade, in J/kg°C."""
    return 430 + 0.26 * theta


@clause(MANUAL, "8.4.4", expression="8.41 to 8.44")
def Delta_theta(*, theta: Ratio, theta_g: Ratio, k_m: Ratio, c: Ratio, rho: Ratio, Delta_t: Ratio) -> Ratio:
    """Rise in temperature in `Delta_t` seconds; `k_m` is the section factor in 1/m, and `rho` is in kg/m³."""
    h_net = 25 * (theta_g - theta) + 0.4 * 5.67e-8 * ((theta_g + 273) ** 4 - (theta + 273) ** 4)
    return k_m / (c * rho) * h_net * Delta_t


@clause(MANUAL, "Table 8.1", symbol="k")
def k_between_rows(*, theta: Ratio, theta_1: Ratio, theta_2: Ratio, k_1: Ratio, k_2: Ratio) -> Ratio:
    """Reduction factor, between two rows."""
    return k_1 + (k_2 - k_1) * (theta - theta_1) / (theta_2 - theta_1)


@clause(MANUAL, "8.2", symbol="k")
def k_cold_worked(*, k: Ratio, k_CF: Ratio, theta: Ratio) -> Ratio:
    """Reduction factor of cold worked metal. The whole loss is taken from 700 °C."""
    if theta <= 700:
        return k
    return k_CF * k


@clause(MANUAL, "8.2, 8.3.2", expression="8.2, 8.6")
def k_y_theta(*, k_2: Ratio, k_u: Ratio, k_E: Ratio, f_y: Stress, f_u: Stress) -> Ratio:
    """Factor on strength at 2 % strain. No more than `k_E` is used, so that the class cannot worsen."""
    return min(k_2, k_u * f_u / f_y, k_E)


@clause(MANUAL, "8.3.2", expression="8.6")
def epsilon_theta(*, epsilon: Ratio, k_E: Ratio, k_y: Ratio) -> Ratio:
    """Material factor in fire."""
    return epsilon * sqrt(k_E / k_y)


@clause(MANUAL, "8.3.4", expression="8.14")
def lambda_bar_theta(*, lambda_bar: Ratio, k_p02: Ratio, k_E: Ratio) -> Ratio:
    """Relative slenderness in fire."""
    return lambda_bar * sqrt(k_p02 / k_E)


@clause(MANUAL, "8.3.3", expression="8.8")
def N_fi_Rd(*, k: Ratio, N_Rd: Force, gamma_M0: Ratio, gamma_M_fi: Ratio) -> Force:
    """Tension resistance in fire."""
    return k * N_Rd * (gamma_M0 / gamma_M_fi)


@clause(MANUAL, "8.3.4", expression="8.10, 8.11")
def N_b_fi_Rd(*, chi_fi: Ratio, A: Area, k_p02: Ratio, f_y: Stress, gamma_M_fi: Ratio) -> Force:
    """Buckling resistance in fire."""
    return chi_fi * A * k_p02 * f_y / gamma_M_fi


@clause(MANUAL, "8.3.5", expression="8.15")
def M_fi_Rd(*, k: Ratio, W: SectionModulus, f_y: Stress, gamma_M_fi: Ratio) -> Moment:
    """Moment resistance in fire."""
    return k * W * f_y / gamma_M_fi


@clause(MANUAL, "8.3.5", expression="8.18, 8.19", unconfirmed=_LOST)
def V_fi_Rd(*, k_p02: Ratio, V_Rd: Force, eta: Ratio, gamma_M0: Ratio, gamma_M_fi: Ratio) -> Force:
    """Shear resistance in fire, with no gain from `eta`."""
    return k_p02 * (V_Rd / eta) * (gamma_M0 / gamma_M_fi)


@clause(MANUAL, "8.3.6", expression="8.20 to 8.25", unconfirmed=_LOST)
def M_b_fi_Rd(*, chi_LT_fi: Ratio, W: SectionModulus, k_p02: Ratio, f_y: Stress, gamma_M_fi: Ratio) -> Moment:
    """Buckling resistance moment in fire."""
    return chi_LT_fi * W * k_p02 * f_y / gamma_M_fi


@clause(MANUAL, "Table 8.3")
def beta_M(*, psi: Ratio) -> Ratio:
    """Equivalent uniform moment factor, for end moments."""
    return 1.8 - 0.7 * psi


@clause(MANUAL, "8.3.7", expression="8.30, 8.31")
def k_y_fi(*, beta_M: Ratio, lambda_bar: Ratio, n: Ratio) -> Ratio:
    """Interaction factor about y, in fire."""
    mu_y = min((1.2 * beta_M - 3) * lambda_bar + 0.44 * beta_M - 0.29, 0.8)
    return min(1 - mu_y * min(n, 1), 3)


@clause(MANUAL, "8.3.7", expression="8.32, 8.33", unconfirmed=_LOST)
def k_z_fi(*, beta_M: Ratio, lambda_bar: Ratio, n: Ratio) -> Ratio:
    """Interaction factor about z, in fire."""
    mu_z = min((2 * beta_M - 5) * min(lambda_bar, 1.1) + 0.44 * beta_M - 0.29, 0.8)
    return min(1 - mu_z * min(n, 1), 3)


@clause(MANUAL, "8.3.7", expression="8.26", symbol="eta_fi")
def member_in_fire(*, n: Ratio, k_y: Ratio, m_y: Ratio, k_z: Ratio, m_z: Ratio) -> Ratio:
    """Compression with bending, in fire."""
    return n + k_y * m_y + k_z * m_z


@clause(MANUAL, "8.3.7", expression="8.27, 8.35", symbol="eta_fi", unconfirmed=_LOST)
def twisting_in_fire(*, n_1: Ratio, m_LT: Ratio, k_z: Ratio, m_z: Ratio) -> Ratio:
    """Compression with bending and lateral-torsional buckling, in fire; `k_LT` is at most 1."""
    return n_1 + m_LT + k_z * m_z
