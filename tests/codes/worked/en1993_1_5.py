"""EN 1993-1-5, 3 and 4.4: shear lag and effective widths."""

from math import sqrt

from cfs_nb.codes import en1993_1_5 as ec3
from tests.codes.worked import sides, worked

SLENDERNESS = [
    worked(ec3.epsilon, "4.4(2)", sqrt(235 / 350), f_yb=350),
    worked(
        ec3.epsilon_any_modulus,
        "4.4(2), with σ_cr in proportion to E",
        sqrt(235 / 350 * 195 / 210),
        f_yb=350,
        E=195000,
    ),
    worked(
        ec3.lambda_bar_p,
        "4.4(2)",
        (62 / 1.46) / (28.4 * 0.82 * sqrt(5.3)),
        b_p=62,
        t=1.46,
        epsilon=0.82,
        k_sigma=5.3,
    ),
    worked(
        ec3.lambda_bar_p_red,
        "(4.4)",
        1.3 * sqrt(190 / (350 / 1.1)),
        lambda_bar_p=1.3,
        sigma_com_Ed=190,
        f_yb=350,
        gamma_M0=1.1,
    ),
    # The limit of (4.2) is 0.6732 for psi = 1, and 0.8435 for psi = -0.6.
    worked(ec3.rho_internal, "(4.2)", 1, lambda_bar_p=0.673, psi=1),
    worked(ec3.rho_internal, "(4.2)", (0.674 - 0.22) / 0.674**2, lambda_bar_p=0.674, psi=1),
    worked(ec3.rho_internal, "(4.2)", 1, lambda_bar_p=0.843, psi=-0.6),
    worked(ec3.rho_internal, "(4.2)", (0.844 - 0.055 * 2.4) / 0.844**2, lambda_bar_p=0.844, psi=-0.6),
    worked(ec3.rho_outstand, "(4.3)", 1, lambda_bar_p=0.74),
    worked(ec3.rho_outstand, "(4.3), where the formula would fall again", 1, lambda_bar_p=0.22),
    worked(ec3.rho_outstand, "(4.3), its cap", 1, lambda_bar_p=0.7485),
    worked(ec3.rho_outstand, "(4.3)", (0.75 - 0.188) / 0.75**2, lambda_bar_p=0.75),
]

BUCKLING_FACTORS = [
    worked(ec3.k_sigma_internal, "Table 4.1", 4.0, psi=1),
    worked(ec3.k_sigma_internal, "Table 4.1", 8.2 / (1.05 + 0.02), psi=0.02),
    worked(ec3.k_sigma_internal, "Table 4.1", 7.81, psi=0),
    worked(ec3.k_sigma_internal, "Table 4.1", 7.81 + 6.29 * 0.02 + 9.78 * 0.02**2, psi=-0.02),
    worked(ec3.k_sigma_internal, "Table 4.1", 7.81 + 6.29 * 0.98 + 9.78 * 0.98**2, psi=-0.98),
    worked(ec3.k_sigma_internal, "Table 4.1", 23.9, psi=-1).within(1e-3),
    worked(ec3.k_sigma_internal, "Table 4.1", 5.98 * 2.02**2, psi=-1.02),
    worked(ec3.k_sigma_outstand_tip, "Table 4.2", 0.43, psi=1),
    worked(ec3.k_sigma_outstand_tip, "Table 4.2", 0.57 + 0.21 * 1.7 + 0.07 * 1.7**2, psi=-1.7),
    worked(ec3.k_sigma_outstand_root, "Table 4.2", 0.43, psi=1).within(4e-3),
    worked(ec3.k_sigma_outstand_root, "Table 4.2", 0.578 / (0.02 + 0.34), psi=0.02),
    worked(ec3.k_sigma_outstand_root, "Table 4.2", 1.7 + 5 * 0.02 + 17.1 * 0.02**2, psi=-0.02),
    worked(ec3.k_sigma_outstand_root, "Table 4.2", 23.8, psi=-1),
    worked(ec3.psi_in_table, "Table 4.1 ends at -3", -2.9, psi=-2.9, psi_min=-3),
    worked(ec3.psi_in_table, "Table 4.1 ends at -3", -3, psi=-3.1, psi_min=-3),
]

WIDTHS = [
    worked(ec3.b_c, "Table 4.1", 196 / 1.8, b_p=196, psi=-0.8),
    worked(ec3.b_eff, "Table 4.1", 0.73 * 109, rho=0.73, b_c=109),
    worked(ec3.b_e1, "Table 4.1", 2 / (5 - 0.02) * 79, b_eff=79, psi=0.02),
    worked(ec3.b_e1, "Table 4.1", 0.4 * 79, b_eff=79, psi=-0.02),
    worked(ec3.b_e2, "Table 4.1", 79 - 2 / (5 - 0.02) * 79, b_eff=79, psi=0.02),
    worked(ec3.b_e2, "Table 4.1", 0.6 * 79, b_eff=79, psi=-0.02),
    worked(ec3.b_e_uniform, "Table 4.1", 0.5 * 0.73 * 62, rho=0.73, b_p=62),
]

SHEAR_LAG = [
    *sides(ec3.shear_lag_is_negligible, "3.1(1)", "b_0", met=39.9, broken=40, L_e=2000),
    worked(ec3.beta_ult_sagging, "Table 3.1", 1, b_0=40, L_e=2000),
    worked(ec3.beta_ult_sagging, "Table 3.1", (1 + 6.4 * 0.0205**2) ** -0.0205, b_0=41, L_e=2000),
    worked(ec3.beta_ult_sagging, "Table 3.1", (1 + 6.4 * 0.7**2) ** -0.7, b_0=350, L_e=500),
    worked(ec3.beta_ult_sagging, "Table 3.1", (5.9 * 0.71) ** -0.71, b_0=355, L_e=500),
    worked(ec3.beta_ult_hogging, "Table 3.1", 1, b_0=40, L_e=2000),
    worked(
        ec3.beta_ult_hogging,
        "Table 3.1",
        (1 + 6.0 * (0.0205 - 1 / (2500 * 0.0205)) + 1.6 * 0.0205**2) ** -0.0205,
        b_0=41,
        L_e=2000,
    ),
    worked(
        ec3.beta_ult_hogging,
        "Table 3.1",
        (1 + 6.0 * (0.7 - 1 / (2500 * 0.7)) + 1.6 * 0.7**2) ** -0.7,
        b_0=350,
        L_e=500,
    ),
    worked(ec3.beta_ult_hogging, "Table 3.1", (8.6 * 0.71) ** -0.71, b_0=355, L_e=500),
]

WORKED = SLENDERNESS + BUCKLING_FACTORS + WIDTHS + SHEAR_LAG
