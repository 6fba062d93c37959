"""EN 1993-1-3, 6 without 6.1.7: resistance of cross-sections and of members."""

from math import pi, sqrt

from cfs_nb.codes import en1993_1_3 as ec3
from tests.codes.worked import sides, worked

BASIC = {"f_yb": 350, "gamma_M0": 1.1}
AVERAGE = {"f_ya": 364, "gamma_M0": 1.1}
STOCKY = BASIC | {"f_ya": 364, "A_g": 690, "lambda_bar_e0": 0.673}
PLASTIC = BASIC | {"W_el": 41e3, "W_pl": 48e3, "lambda_bar_e0": 0.65}

DIRECT = [
    worked(ec3.N_t_Rd, "(6.1)", 364 * 690 / 1.1, **AVERAGE, A_g=690),
    worked(ec3.N_t_Rd_with_holes, "(6.1)", 364 * 690 / 1.1, **AVERAGE, A_g=690, F_n_Rd=231e3),
    worked(ec3.N_t_Rd_with_holes, "(6.1), its cap", 225e3, **AVERAGE, A_g=690, F_n_Rd=225e3),
    worked(ec3.N_c_Rd, "(6.2)", 410 * 350 / 1.1, **BASIC, A_eff=410),
    worked(
        ec3.N_c_Rd_stocky,
        "(6.3)",
        690 * (350 + 14 * 4 * (1 - 0.52 / 0.673)) / 1.1,
        **STOCKY,
        lambda_bar_e=0.52,
    ),
    worked(ec3.N_c_Rd_stocky, "(6.3), its cap", 690 * 364 / 1.1, **STOCKY, lambda_bar_e=0.49),
    worked(ec3.M_c_Rd, "(6.4)", 36e3 * 350 / 1.1, **BASIC, W_eff_com=36e3, W_eff_ten=41e3),
    worked(ec3.M_c_Rd, "(6.4)", 33e3 * 350 / 1.1, **BASIC, W_eff_com=36e3, W_eff_ten=33e3),
    worked(
        ec3.M_c_Rd_partly_plastic,
        "(6.5)",
        350 * (41e3 + 7e3 * 4 * (1 - 0.5 / 0.65)) / 1.1,
        **PLASTIC,
        lambda_bar_e=0.5,
    ),
    worked(ec3.M_c_Rd_partly_plastic, "(6.5), its cap", 48e3 * 350 / 1.1, **PLASTIC, lambda_bar_e=0.47),
    worked(ec3.M_c_Rd_average_yield, "(6.6)", 36e3 * 364 / 1.1, **AVERAGE, W_com=36e3, W_ten=41e3),
    worked(ec3.M_c_Rd_average_yield, "(6.6)", 33e3 * 364 / 1.1, **AVERAGE, W_com=36e3, W_ten=33e3),
    worked(ec3.M_Rd_of_modulus, "(6.4)", 36e3 * 350 / 1.1, **BASIC, W=36e3),
]

WEB = {"t": 1.46, "f_yb": 350, "E": 210000}

SHEAR = [
    worked(
        ec3.V_b_Rd,
        "(6.8)",
        198 / (sqrt(3) / 2) * 1.46 * 92 / 1.1,
        h_w=198,
        phi=60,
        t=1.46,
        f_bv=92,
        gamma_M0=1.1,
    ),
    worked(ec3.tau_b_Rd, "(6.8)", 92 / 1.1, f_bv=92, gamma_M0=1.1),
    worked(ec3.f_bv, "Table 6.1", 0.58 * 350, lambda_bar_w=0.83, f_yb=350),
    worked(ec3.f_bv, "Table 6.1", 0.48 * 350 / 0.84, lambda_bar_w=0.84, f_yb=350),
    worked(ec3.f_bv, "Table 6.1", 0.48 * 350 / 1.39, lambda_bar_w=1.39, f_yb=350),
    worked(ec3.f_bv, "Table 6.1", 0.67 * 350 / 1.4**2, lambda_bar_w=1.4, f_yb=350),
    worked(ec3.f_bv_cleated, "Table 6.1", 0.58 * 350, lambda_bar_w=0.83, f_yb=350),
    worked(ec3.f_bv_cleated, "Table 6.1", 0.48 * 350 / 0.84, lambda_bar_w=0.84, f_yb=350),
    worked(ec3.f_bv_cleated, "Table 6.1", 0.48 * 350 / 2.3, lambda_bar_w=2.3, f_yb=350),
    worked(ec3.lambda_bar_w, "(6.10a)", 0.346 * 196 / 1.46 * sqrt(350 / 210000), **WEB, s_w=196),
    worked(
        ec3.lambda_bar_w_stiffened,
        "(6.10b)",
        0.346 * 207 / 1.46 * sqrt(5.34 * 350 / (9.2 * 210000)),
        **WEB,
        s_d=207,
        s_p=150,
        k_tau=9.2,
    ),
    worked(
        ec3.lambda_bar_w_stiffened,
        "(6.10b), its floor",
        0.346 * 165 / 1.46 * sqrt(350 / 210000),
        **WEB,
        s_d=207,
        s_p=165,
        k_tau=9.2,
    ),
    worked(
        ec3.k_tau, "6.1.5(2); 5589/207 is 3 cubed", 5.34 + 2.10 / 1.46 * 3, Sigma_I_s=5589, s_d=207, t=1.46
    ),
]

# The stresses are added as magnitudes, so a negative action gives a positive stress.
TORSION = [
    worked(ec3.sigma_N_Ed, "6.1.6(5)", 31000 / 410, N_Ed=-31000, A=410),
    worked(ec3.sigma_M_Ed, "6.1.6(5)", 4e6 / 36e3, M_Ed=-4e6, W_com=36e3, W_ten=41e3),
    worked(ec3.sigma_M_Ed, "6.1.6(5)", 4e6 / 33e3, M_Ed=4e6, W_com=36e3, W_ten=33e3),
    worked(ec3.sigma_w_Ed, "Vlasov: B ω/I_w", 6e7 * 5200 / 31e8, B_Ed=-6e7, omega_max=5200, I_w=31e8),
    worked(ec3.tau_V_Ed, "V S/(I t)", 7000 * 24e3 / 41e5 / 1.96, V_Ed=7000, S=24e3, I=41e5, t=1.96),
    worked(ec3.tau_t_Ed, "St Venant", 9000 / 450, T_t_Ed=-9000, W_t=450),
    worked(
        ec3.tau_w_Ed,
        "Vlasov: T S_ω/(I_w t)",
        8e4 * 29e4 / 31e8 / 1.96,
        T_w_Ed=-8e4,
        S_omega=29e4,
        I_w=31e8,
        t=1.96,
    ),
    worked(
        ec3.sigma_tot_Ed,
        "(6.12a)",
        21 + 110 + 37 + 64,
        sigma_N_Ed=21,
        sigma_My_Ed=110,
        sigma_Mz_Ed=37,
        sigma_w_Ed=64,
    ),
    worked(ec3.tau_tot_Ed, "(6.12b)", 23 + 19 + 4, tau_Vz_Ed=23, tau_t_Ed=19, tau_w_Ed=4),
    worked(ec3.sigma_Rd, "(6.11a)", 364 / 1.05, f_y=364, gamma_M0=1.05),
    worked(ec3.tau_Rd, "(6.11b)", 364 / sqrt(3) / 1.05, f_y=364, gamma_M0=1.05),
    worked(
        ec3.combined_stresses,
        "(6.11c)",
        sqrt(232**2 + 3 * 46**2) / (1.1 * 364 / 1.05),
        sigma_tot_Ed=232,
        tau_tot_Ed=46,
        f_y=364,
        gamma_M0=1.05,
    ),
]

SHARES = {"n": 0.23, "m_y": 0.41, "m_z": 0.17}
MOSTLY_AXIAL = SHARES | {"n": 0.59}

INTERACTION = [
    worked(ec3.moment_ratio, "(6.7)", 4 / 11, M_Ed=-4e6, M_Rd=11e6),
    worked(ec3.force_ratio, "(6.23)", 31 / 130, N_Ed=-31e3, N_Rd=130e3),
    worked(
        ec3.Delta_M_Ed,
        "6.1.9(2); the force acts at -e_N from the new centroid",
        31e3 * -2.7,
        N_Ed=31e3,
        e_N=2.7,
    ),
    worked(ec3.M_with_shift, "(6.25)", 4e6 - 84e3, M_Ed=4e6, Delta_M_Ed=-84e3),
    worked(ec3.biaxial_bending, "(6.7)", 0.41 + 0.17, m_y=0.41, m_z=0.17),
    worked(ec3.tension_and_bending, "(6.23)", 0.23 + 0.41 + 0.17, **SHARES),
    worked(ec3.bending_less_tension, "(6.24)", 0.41 + 0.17 - 0.23, **SHARES),
    worked(ec3.bending_less_tension, "(6.24), with no compression", 0, **MOSTLY_AXIAL),
    worked(ec3.compression_and_bending, "(6.25)", 0.23 + 0.41 + 0.17, **SHARES),
    worked(ec3.bending_less_compression, "(6.26)", 0.41 + 0.17 - 0.23, **SHARES),
    worked(ec3.bending_less_compression, "(6.26), with no tension", 0, **MOSTLY_AXIAL),
    *sides(ec3.shear_is_low, "6.1.10(1)", "V_Ed", met=13000, broken=13010, V_w_Rd=26000),
    worked(
        ec3.shear_and_bending,
        "(6.27)",
        0.64 + (1 - 9 / 16) * (2 * 21 / 26 - 1) ** 2,
        eta=0.64,
        M_f_Rd=9e6,
        M_pl_Rd=16e6,
        V_Ed=21e3,
        V_w_Rd=26e3,
    ),
    worked(ec3.bending_and_local_force, "(6.28c)", (0.64 + 5 / 9) / 1.25, eta=0.64, F_Ed=5e3, R_w_Rd=9e3),
]

# (6.35) is the lower root of (N_y - N)(N_T - N) = (N y_0/i_0)²: here 0.64 N² - 430e3 N + 3.06e10 = 0.
LOWER_ROOT = (430e3 - sqrt(430e3**2 - 4 * 0.64 * 3.06e10)) / (2 * 0.64)

MEMBERS = [
    worked(
        ec3.i_0,
        "(6.33b)",
        sqrt(41e5 / 690 + 39e4 / 690 + 47**2 + 9**2),
        I_y=41e5,
        I_z=39e4,
        A=690,
        y_0=-47,
        z_0=9,
    ),
    worked(
        ec3.N_cr_T,
        "(6.33a)",
        (81000 * 880 + pi**2 * 210000 * 31e8 / 2700**2) / 93**2,
        i_0=93,
        G=81000,
        I_t=880,
        E=210000,
        I_w=31e8,
        l_T=2700,
    ),
    worked(ec3.N_cr_TF, "(6.35)", LOWER_ROOT, N_cr_y=340e3, N_cr_T=90e3, y_0=-54, i_0=90),
    *sides(ec3.axes_stay_aligned, "6.2.4(2), as interpreted", "Delta_alpha", met=10, broken=10.1),
    worked(ec3.member_with_bending, "(6.36)", 0.23**0.8 + 0.41**0.8 + 0.17**0.8, **SHARES),
]

WORKED = DIRECT + SHEAR + TORSION + INTERACTION + MEMBERS
