"""EN 1993-1-3, 5 and Annexes C and D: corners, proportions, stiffeners, outstands and section constants."""

from math import atan, degrees, sqrt

from cfs_nb.codes import en1993_1_3 as ec3
from tests.codes.worked import sides, worked

GEOMETRY = [
    worked(ec3.r_m, "Figure 5.1", 3 + 0.73, r=3, t=1.46),
    worked(ec3.g_r, "Figure 5.1", 3.73 * (1 / sqrt(3) - 1 / 2), r_m=3.73, phi=60),
    worked(ec3.b_p_internal, "Figure 5.1", 63.5 - 1.09 - 0.29, b_m=63.5, g_r_1=1.09, g_r_2=0.29),
    worked(ec3.b_p_outstand, "Figure 5.1", 19.25 - 1.09, b_m=19.25, g_r=1.09),
    *sides(ec3.corners_may_be_ignored, "5.1(3), 5 t", "r", met=7.5, broken=7.51, t=1.5, b_p=90),
    *sides(ec3.corners_may_be_ignored, "5.1(3), 0.10 b_p", "r", met=4, broken=4.01, t=1.5, b_p=40),
    *sides(ec3.radius_needs_no_tests, "5.1(6)", "r", met=36, broken=36.1, t=1.5, E=210000, f_yb=350),
    *sides(ec3.outstand_in_range, "Table 5.1, 50", "b", met=75, broken=75.1, t=1.5),
    *sides(ec3.lipped_flange_in_range, "Table 5.1, 60", "b", met=90, broken=90.1, t=1.5),
    *sides(ec3.double_fold_flange_in_range, "Table 5.1, 90", "b", met=135, broken=135.1, t=1.5),
    *sides(ec3.first_fold_in_range, "Table 5.1, 60", "c", met=90, broken=90.1, t=1.5),
    *sides(ec3.internal_in_range, "Table 5.1, 500", "b", met=750, broken=750.1, t=1.5),
    *sides(ec3.lip_is_long_enough, "(5.2a)", "c", met=14, broken=13.99, b=70),
    *sides(ec3.lip_is_short_enough, "(5.2a)", "c", met=42, broken=42.01, b=70),
    *sides(ec3.return_is_long_enough, "(5.2b)", "d", met=7, broken=6.99, b=70),
    *sides(ec3.return_is_short_enough, "(5.2b)", "d", met=21, broken=21.01, b=70),
    worked(ec3.c_perpendicular, "5.2(2), Note 2", 22 * sqrt(3) / 2, c=22, phi=60),
    *sides(ec3.lip_angle_in_range, "5.5.3.2(1)", "phi", met=45, broken=44.9),
    *sides(ec3.lip_angle_in_range, "5.5.3.2(1)", "phi", met=135, broken=135.1),
    worked(
        ec3.u_curling,
        "(5.3a)",
        2 * 240**2 * 130**4 / (210000**2 * 0.71**2 * 37),
        sigma_a=240,
        b_s=130,
        E=210000,
        t=0.71,
        z=37,
    ),
    *sides(ec3.curling_is_negligible, "5.4(1)", "u", met=3.99, broken=4, h=80),
]

PLATE = {"E": 210000, "t": 1.46, "nu": 0.3}
RIGIDITY = 210000 * 1.46**3 / (12 * (1 - 0.3**2))
STRUT = {"K": 0.31, "E": 210000, "I_s": 2300, "A_s": 68}
STIFFENER = {"chi_d": 0.72, "t": 1.46, "f_yb": 350, "gamma_M0": 1.1}
# A simply supported strip of 190, at 55 from one end, under unit loads there and at 48 from the other end.
# By Maxwell, the second part is the deflection at 142 under the load at 55.
TWO_LOADS = 55**2 * 135**2 / (3 * 190) + 55 * (190 - 142) * (2 * 190 * 142 - 142**2 - 55**2) / (6 * 190)

STIFFENERS = [
    worked(ec3.k_sigma_lip, "(5.13b)", 0.5, b_p_c=20.9, b_p=60),
    worked(ec3.k_sigma_lip, "(5.13c)", 0.5 + 0.83 * 0.005 ** (2 / 3), b_p_c=21.3, b_p=60),
    *sides(ec3.k_sigma_lip_applies, "(5.13c)", "b_p_c", met=36, broken=36.01, b_p=60),
    worked(ec3.c_eff, "(5.13a)", 0.93 * 18.2, rho=0.93, b_p_c=18.2),
    worked(ec3.k_f, "5.5.3.1(5)", 61 / 68, A_s2=61, A_s1=68),
    worked(
        ec3.K_edge,
        "(5.10b)",
        210000 * 1.46**3 / (4 * 0.91) / (54**2 * 198 + 54**3 + 0.5 * 54 * 47 * 198 * 0.9),
        **PLATE,
        b_1=54,
        b_2=47,
        h_w=198,
        k_f=0.9,
    ),
    worked(
        ec3.K_edge_alone,
        "(5.10b)",
        210000 * 1.46**3 / (4 * 0.91) / (54**2 * 198 + 54**3),
        **PLATE,
        b_1=54,
        h_w=198,
    ),
    worked(
        ec3.K_intermediate,
        "(5.9), (5.11)",
        1 / (55**2 * 135**2 / (3 * (55 + 135)) * 12 * 0.91 / (210000 * 1.46**3)),
        **PLATE,
        b_1=55,
        b_2=135,
    ),
    worked(ec3.K_intermediate_pair, "(5.9)", RIGIDITY / TWO_LOADS, **PLATE, b_1=55, b_2=135, b_3=48),
    worked(ec3.sigma_cr_s_edge, "(5.15)", 2 * sqrt(0.31 * 210000 * 2300) / 68, **STRUT),
    worked(ec3.sigma_cr_s_intermediate, "(5.19)", 2 * sqrt(0.31 * 210000 * 2300) / 68, **STRUT),
    # 0.673 x 28.4 x 0.82 x sqrt(4) x 1.5 = 47.018
    *sides(
        ec3.fold_is_fully_effective, "EN 1993-1-5 (4.2)", "b", met=47.0, broken=47.04, t=1.5, epsilon=0.82
    ),
    worked(ec3.lambda_bar_p_numerical, "5.5.1(7)", sqrt(350 / 142), f_yb=350, sigma_cr=142),
    worked(ec3.sigma_com_at_resistance, "5.5.3.4.3(4)", 350 / 1.1, f_yb=350, gamma_M0=1.1),
    worked(
        ec3.s_eff_0,
        "(5.32)",
        0.76 * 0.71 * sqrt(210000 / (1.1 * 260)),
        t=0.71,
        E=210000,
        gamma_M0=1.1,
        sigma_com_Ed=260,
    ),
    worked(ec3.lambda_bar_d, "(5.12d)", sqrt(350 / 290), f_yb=350, sigma_cr_s=290),
    worked(ec3.chi_d, "(5.12a)", 1, lambda_bar_d=0.65),
    worked(ec3.chi_d, "(5.12b)", 1.47 - 0.723 * 0.66, lambda_bar_d=0.66),
    worked(ec3.chi_d, "(5.12b)", 1.47 - 0.723 * 1.37, lambda_bar_d=1.37),
    worked(ec3.chi_d, "(5.12c)", 0.66 / 1.38, lambda_bar_d=1.38),
    worked(ec3.lambda_bar_p_stiffener, "(5.16)", 0.91 * sqrt(0.72), lambda_bar_p=0.91, chi_d=0.72),
    worked(ec3.chi_d_adopted, "Figure 5.8 e)", 0.72, chi_d_n=0.72, chi_d_prev=0.74),
    worked(ec3.chi_d_adopted, "Figure 5.8 e)", 0.71, chi_d_n=0.72, chi_d_prev=0.71),
    worked(ec3.t_red, "(5.17), 5.5.3.2(12)", 0.72 * 1.46, chi_d=0.72, t=1.46),
    worked(ec3.t_red_at_stress, "(5.17)", 1.46 * 0.72 * (350 / 1.1) / 235, **STIFFENER, sigma_com_Ed=235),
    worked(ec3.t_red_at_stress, "(5.17), its cap", 1.46, **STIFFENER, sigma_com_Ed=225),
]

# Mohr's circle has its centre at 23e5 and a radius of 13e5, from sides of 12e5 and 5e5.
SKEW = {"I_y": 35e5, "I_z": 11e5, "I_yz": 5e5}
SECTORIAL = {"I_yomega": 7e7, "I_zomega": -19e7}

ANNEX_C = [
    worked(ec3.y_gc, "C.1", 13100 / 690, S_z0=13100, A=690),
    worked(ec3.z_gc, "C.1", 68000 / 690, S_y0=68000, A=690),
    worked(ec3.alpha_principal, "C.1", degrees(atan(-5 / 12)) / 2, **SKEW),
    worked(ec3.alpha_principal, "C.1", degrees(atan(5 / 12)) / 2, I_y=11e5, I_z=35e5, I_yz=5e5),
    worked(ec3.alpha_principal, "a square tube", 0, I_y=11e5, I_z=11e5, I_yz=0),
    worked(ec3.alpha_principal, "an equal angle", 45, I_y=11e5, I_z=11e5, I_yz=-5e5),
    worked(ec3.I_u, "Mohr's circle", 23e5 + 13e5, **SKEW),
    worked(ec3.I_v, "Mohr's circle", 23e5 - 13e5, **SKEW),
    worked(ec3.y_0, "C.1", (-19e7 * 11e5 - 7e7 * 5e5) / (35e5 * 11e5 - 5e5**2), **SKEW, **SECTORIAL),
    worked(ec3.z_0, "C.1", (-7e7 * 35e5 - 19e7 * 5e5) / (35e5 * 11e5 - 5e5**2), **SKEW, **SECTORIAL),
    worked(ec3.I_w, "C.1", 16e9 - 9 * 7e7 - 47 * 19e7, **SECTORIAL, I_omegaomega=16e9, y_0=-47, z_0=-9),
    worked(ec3.I_w, "an integral of squares", 0, **SECTORIAL, I_omegaomega=9.5e9, y_0=-47, z_0=-9),
    worked(ec3.I_t_open, "C.1", 690 * 1.96**2 / 3, A=690, t=1.96),
    worked(ec3.I_t_closed, "C.3", 4 * 5600**2 / 153, A_t=5600, S_t=153),
    worked(ec3.S_t, "C.3", 300 / 1.96, s_t=300, t=1.96),
    worked(ec3.W_t_open, "C.1", 880 / 1.96, I_t=880, t=1.96),
    worked(ec3.W_t_closed, "C.3", 2 * 5600 * 1.96, A_t=5600, t=1.96),
    worked(ec3.W_w, "C.1", 31e8 / 5200, I_w=31e8, omega_max=5200),
    worked(ec3.I_p, "C.1", 35e5 + 11e5 + 690 * (47**2 + 9**2), I_y=35e5, I_z=11e5, A=690, y_0=-47, z_0=9),
    worked(ec3.z_j, "C.1", 9 - 0.5 / 35e5 * 8e7, z_0=9, J=8e7, I=35e5),
]

ANNEX_D = [
    worked(ec3.k_sigma_mixed_tip, "Table D.1", 1.7 / (3 - 1.98), psi=-1.98),
    worked(ec3.k_sigma_mixed_tip, "Table D.1", 3.3 * (1 - 2.02) + 1.25 * 2.02**2, psi=-2.02),
    worked(ec3.k_sigma_mixed_tip, "Table D.1", 3.3 * (1 - 3) + 1.25 * 3**2, psi=-3),
    worked(ec3.k_sigma_mixed_tip, "Table D.1", 0.29 * 4.02**2, psi=-3.02),
    worked(ec3.k_sigma_mixed_root, "Table D.1", 1.7 / (1 + 3 * 0.02), psi=0.02),
    worked(ec3.k_sigma_mixed_root, "Table D.1", 1.7 + 5 * 0.02 + 17.1 * 0.02**2, psi=-0.02),
    worked(ec3.k_sigma_mixed_root, "Table D.1", 1.7 + 5 + 17.1, psi=-1),
    worked(ec3.k_sigma_mixed_root, "Table D.1", 5.98 * 2.02**2, psi=-1.02),
    *sides(ec3.mixed_method_applies, "t_eff vanishes at 3/7", "rho", met=0.429, broken=0.428),
    worked(ec3.b_e0_tip, "Table D.1", 0.42 * 48, b_p=48, psi=0.02),
    worked(ec3.b_e0_tip, "Table D.1", 0.42 * 48 / 1.02 + 0.02 * 48 / 1.02, b_p=48, psi=-0.02),
    worked(ec3.b_e0_root, "Table D.1", 0.42 * 48, b_p=48, psi=0.02),
    worked(ec3.b_e0_root, "Table D.1", 0.42 * 48 / 1.02, b_p=48, psi=-0.02),
    worked(ec3.t_eff_tip, "Table D.1", (1.75 * 0.7 - 0.75) * 1.46, rho=0.7, psi=0.02, t=1.46),
    worked(ec3.t_eff_tip, "Table D.1", (1.75 * 0.7 - 0.75 + 0.15 * 0.02) * 1.46, rho=0.7, psi=-0.02, t=1.46),
    worked(ec3.t_eff_tip, "no thicker than the plate", 1.46, rho=0.95, psi=-0.7, t=1.46),
    worked(ec3.t_eff_root, "Table D.1", (1.75 * 0.7 - 0.75) * 1.46, rho=0.7, t=1.46),
]

WORKED = GEOMETRY + STIFFENERS + ANNEX_C + ANNEX_D
