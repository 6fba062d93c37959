"""EN 1993-1-1, 6.3 and Annex B: buckling of members."""

from math import pi, sqrt

from cfs_nb.codes import en1993_1_1 as ec3
from tests.codes.worked import Unreachable, worked

AREA = {"A_eff": 410, "f_y": 350}
STRUT = AREA | {"gamma_M1": 1.1}
BEAM = {"chi_LT": 0.62, "f_y": 350, "gamma_M1": 1.1}
ROLLED = {"alpha_LT": 0.34, "lambda_bar_LT_0": 0.4, "beta": 0.75}

PHI_STOCKY = 0.5 * (1 + 0.49 * (0.21 - 0.2) + 0.21**2)
PHI_SLENDER = 0.5 * (1 + 0.34 * (1.3 - 0.2) + 1.3**2)
CHI_STOCKY = 1 / (PHI_STOCKY + sqrt(PHI_STOCKY**2 - 0.21**2))
CHI_SLENDER = 1 / (PHI_SLENDER + sqrt(PHI_SLENDER**2 - 1.3**2))
PHI_ROLLED = 0.5 * (1 + 0.34 * (0.41 - 0.4) + 0.75 * 0.41**2)

WORKED = [
    worked(ec3.G_shear, "3.2.6", 210000 / 2.6, E=210000, nu=0.3),
    worked(ec3.N_cr_flexural, "Euler", pi**2 * 210000 * 39e4 / 2700**2, E=210000, I=39e4, L_cr=2700),
    worked(ec3.lambda_bar, "(6.51)", sqrt(410 * 350 / 93000), **AREA, N_cr=93000),
    worked(ec3.chi, "(6.49), its cap", 1, lambda_bar=0.19, alpha=0.49),
    worked(ec3.chi, "(6.49)", CHI_STOCKY, lambda_bar=0.21, alpha=0.49),
    worked(ec3.chi, "(6.49)", CHI_SLENDER, lambda_bar=1.3, alpha=0.34),
    worked(ec3.N_b_Rd, "(6.48)", 0.41 * 410 * 350 / 1.1, **STRUT, chi_y=0.41, chi_z=0.6, chi_T=0.7),
    worked(ec3.N_b_Rd, "(6.48)", 0.42 * 410 * 350 / 1.1, **STRUT, chi_y=0.8, chi_z=0.42, chi_T=0.7),
    worked(ec3.N_b_Rd, "(6.48)", 0.43 * 410 * 350 / 1.1, **STRUT, chi_y=0.8, chi_z=0.6, chi_T=0.43),
    worked(ec3.N_b_Rd_one_mode, "(6.48)", 0.44 * 410 * 350 / 1.1, **STRUT, chi=0.44),
    worked(ec3.lambda_bar_LT, "6.3.2.2", sqrt(36e3 * 350 / 9e6), W_com=36e3, W_ten=41e3, f_y=350, M_cr=9e6),
    worked(ec3.lambda_bar_LT, "6.3.2.2", sqrt(33e3 * 350 / 9e6), W_com=36e3, W_ten=33e3, f_y=350, M_cr=9e6),
    worked(ec3.chi_LT, "(6.56), its cap", 1, lambda_bar_LT=0.19, alpha_LT=0.49),
    worked(ec3.chi_LT, "(6.56)", CHI_STOCKY, lambda_bar_LT=0.21, alpha_LT=0.49),
    worked(ec3.chi_LT, "(6.56)", CHI_SLENDER, lambda_bar_LT=1.3, alpha_LT=0.34),
    worked(ec3.M_b_Rd, "(6.55)", 0.62 * 36e3 * 350 / 1.1, **BEAM, W_com=36e3, W_ten=41e3),
    worked(ec3.M_b_Rd, "(6.55)", 0.62 * 33e3 * 350 / 1.1, **BEAM, W_com=36e3, W_ten=33e3),
    worked(ec3.chi_LT_rolled, "(6.57), its plateau", 1, **ROLLED, lambda_bar_LT=0.39),
    worked(
        ec3.chi_LT_rolled,
        "(6.57)",
        1 / (PHI_ROLLED + sqrt(PHI_ROLLED**2 - 0.75 * 0.41**2)),
        **ROLLED,
        lambda_bar_LT=0.41,
    ),
    worked(ec3.chi_LT_rolled, "(6.57), its cap", 1 / 2.6**2, **ROLLED, lambda_bar_LT=2.6),
    Unreachable(
        ec3.chi_LT_rolled,
        "arm 3 of min(1 / (Phi_LT + sqrt((Phi_LT ** 2) - (beta * (lambda_bar_LT ** 2)))), "
        "1 / (lambda_bar_LT ** 2), 1)",
        "beyond the plateau, any imperfection puts the first arm below 1",
    ),
    worked(ec3.n_buckling, "(6.61)", 31000 / (0.44 * 410 * 350 / 1.1), **STRUT, chi=0.44, N_Ed=31000),
    worked(ec3.C_m_end_moments, "Table B.3", 0.6 + 0.4 * -0.48, psi=-0.48),
    worked(ec3.C_m_end_moments, "Table B.3, its floor", 0.4, psi=-0.52),
    worked(ec3.k_own_axis, "Table B.1", 0.9 * (1 + 0.6 * 0.98 * 0.37), C_m=0.9, lambda_bar=0.98, n=0.37),
    worked(ec3.k_own_axis, "Table B.1, its cap", 0.9 * (1 + 0.6 * 0.37), C_m=0.9, lambda_bar=1.02, n=0.37),
    worked(ec3.k_zy_stiff, "Table B.1", 0.8 * 1.13, k_yy=1.13),
    worked(
        ec3.k_zy_twisting,
        "Table B.2",
        1 - 0.05 * 0.98 * 0.37 / (0.9 - 0.25),
        C_mLT=0.9,
        lambda_bar_z=0.98,
        n_z=0.37,
    ),
    worked(
        ec3.k_zy_twisting,
        "Table B.2, its floor",
        1 - 0.05 * 0.37 / (0.9 - 0.25),
        C_mLT=0.9,
        lambda_bar_z=1.02,
        n_z=0.37,
    ),
    worked(ec3.k_zy_twisting, "a moment never helps", 0, C_mLT=0.4, lambda_bar_z=1.3, n_z=3.1),
    worked(
        ec3.member_interaction,
        "(6.61)",
        0.37 + 1.13 * 0.29 + 0.87 * 0.11,
        n=0.37,
        k_y=1.13,
        m_y=0.29,
        k_z=0.87,
        m_z=0.11,
    ),
]
