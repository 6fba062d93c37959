"""The stainless Design Manual, chapter 8: members in fire."""

from math import log10, sqrt

from cfs_nb.codes import stainless as ss
from tests.codes.worked import worked

HEATING = [
    worked(ss.theta_g, "(8.45)", 20 + 345 * log10(8 * 30 + 1), t=30),
    worked(ss.c_austenitic, "(8.37)", 450 + 0.28 * 640 - 2.91e-4 * 640**2 + 1.34e-7 * 640**3, theta=640),
    worked(ss.c_ferritic, "(8.38)", 430 + 0.26 * 640, theta=640),
    worked(
        ss.Delta_theta,
        "(8.41) to (8.44), with a configuration factor of 1",
        200 / (545 * 7900) * (25 * (740 - 610) + 0.4 * 5.67e-8 * (1013**4 - 883**4)) * 3,
        theta=610,
        theta_g=740,
        k_m=200,
        c=545,
        rho=7900,
        Delta_t=3,
    ),
]

STRENGTHS = {"f_y": 460, "f_u": 650}
MATERIAL = [
    worked(
        ss.k_between_rows,
        "Table 8.1, weighted by nearness",
        0.71 * 0.41 + 0.29 * 0.22,
        theta=829,
        theta_1=800,
        theta_2=900,
        k_1=0.41,
        k_2=0.22,
    ),
    worked(ss.k_cold_worked, "8.2", 0.38, k=0.38, k_CF=0.8, theta=700),
    worked(ss.k_cold_worked, "8.2, silent from 700 to 800 °C", 0.8 * 0.38, k=0.38, k_CF=0.8, theta=700.1),
    worked(ss.k_cold_worked, "8.2", 0.9 * 0.35, k=0.35, k_CF=0.9, theta=800),
    worked(ss.k_y_theta, "(8.2)", 0.54, k_2=0.54, k_u=0.40, k_E=0.71, **STRENGTHS),
    worked(ss.k_y_theta, "(8.2), (8.3)", 0.34 * 650 / 460, k_2=0.50, k_u=0.34, k_E=0.63, **STRENGTHS),
    worked(ss.k_y_theta, "(8.6), with ε unchanged", 0.92, k_2=0.98, k_u=0.80, k_E=0.92, **STRENGTHS),
    worked(ss.epsilon_theta, "(8.6)", 1.01 * sqrt(0.63 / 0.41), epsilon=1.01, k_E=0.63, k_y=0.41),
    worked(ss.lambda_bar_theta, "(8.14)", 1.4 * (0.41 / 0.63) ** 0.5, lambda_bar=1.4, k_p02=0.41, k_E=0.63),
]

FACTORS = {"gamma_M0": 1.1, "gamma_M_fi": 1.05}
HOT = {"k_p02": 0.41, "f_y": 220, "gamma_M_fi": 1.05}
RESISTANCES = [
    worked(ss.N_fi_Rd, "(8.8)", 0.43 * 300e3 * (1.1 / 1.05), k=0.43, N_Rd=300e3, **FACTORS),
    worked(ss.N_b_fi_Rd, "(8.10)", 0.37 * 1500 * 0.41 * 220 / 1.05, chi_fi=0.37, A=1500, **HOT),
    worked(
        ss.M_fi_Rd,
        "(8.15), with M_Rd of (5.29)",
        0.43 * (1.1 / 1.05) * (43750 * 220 / 1.1),
        k=0.43,
        W=43750,
        f_y=220,
        gamma_M_fi=1.05,
    ),
    worked(
        ss.V_fi_Rd,
        "(8.19), with η taken out of V_Rd",
        0.41 * (1.1 / 1.05) * 150e3 / 1.2,
        k_p02=0.41,
        V_Rd=150e3,
        eta=1.2,
        **FACTORS,
    ),
    worked(ss.M_b_fi_Rd, "(8.20)", 0.58 * 43750 * 0.41 * 220 / 1.05, chi_LT_fi=0.58, W=43750, **HOT),
]


def about(rule, source, expected, beta_M, slenderness, n):
    return worked(rule, source, expected, beta_M=beta_M, lambda_bar=slenderness, n=n)


# A strut past its resistance fails anyway, so n counts up to 1. Table 8.3 ends at a β_M of 2.5.
INTERACTION = [
    worked(ss.beta_M, "Table 8.3", 1.8 - 0.7 * -0.4, psi=-0.4),
    about(ss.k_y_fi, "(8.30)", 1 - ((1.2 * 1.8 - 3) * 0.7 + 0.44 * 1.8 - 0.29) * 0.99, 1.8, 0.7, 0.99),
    about(ss.k_y_fi, "(8.30), n over 1", 1 - ((1.2 * 1.8 - 3) * 0.7 + 0.44 * 1.8 - 0.29), 1.8, 0.7, 1.01),
    about(ss.k_y_fi, "(8.31), its cap", 1 - 0.8 * 0.6, 2.5, 0.7, 0.6),
    about(ss.k_y_fi, "(8.30), its cap", 3, 1.1, 1.45, 0.9),
    about(ss.k_z_fi, "(8.32)", 1 - ((2 * 1.8 - 5) * 1.09 + 0.44 * 1.8 - 0.29) * 0.99, 1.8, 1.09, 0.99),
    about(
        ss.k_z_fi, "(8.33), λ over 1.1", 1 - ((2 * 1.8 - 5) * 1.1 + 0.44 * 1.8 - 0.29) * 0.6, 1.8, 1.11, 0.6
    ),
    about(ss.k_z_fi, "(8.32), n over 1", 1 - ((2 * 1.8 - 5) * 0.7 + 0.44 * 1.8 - 0.29), 1.8, 0.7, 1.01),
    about(ss.k_z_fi, "(8.33), its cap", 1 - 0.8 * 0.6, 2.5, 0.7, 0.6),
    about(ss.k_z_fi, "(8.32), its cap", 3, 1.1, 0.88, 0.9),
    worked(
        ss.member_in_fire,
        "(8.26)",
        0.35 + 1.4 * 0.22 + 1.7 * 0.09,
        n=0.35,
        k_y=1.4,
        m_y=0.22,
        k_z=1.7,
        m_z=0.09,
    ),
    worked(
        ss.twisting_in_fire,
        "(8.27), with k_LT at its cap",
        0.35 + 0.27 + 1.7 * 0.09,
        n_1=0.35,
        m_LT=0.27,
        k_z=1.7,
        m_z=0.09,
    ),
]

WORKED = HEATING + MATERIAL + RESISTANCES + INTERACTION
