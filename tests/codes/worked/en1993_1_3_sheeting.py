"""EN 1993-1-3, 5.5.3.4 and 10.4, with 6.1.10 and 6.1.11 for a unit width: trapezoidal sheeting."""

from math import sqrt

from cfs_nb.codes import en1993_1_3 as ec3
from tests.codes.worked import sides, worked

RANGES = [
    # 500 sin 60° is 433.01.
    *sides(ec3.sloping_web_in_range, "Table 5.1", "h", met=216.5, broken=216.6, t=0.5, phi=60),
    *sides(ec3.sloping_web_in_range, "Table 5.1", "h", met=250, broken=250.1, t=0.5, phi=90),
    *sides(ec3.sloping_web_in_range, "Table 5.1", "phi", met=45, broken=44.9, h=70, t=0.6),
    *sides(ec3.sloping_web_in_range, "Table 5.1", "phi", met=90, broken=90.1, h=70, t=0.6),
]

GROOVE = {"k_w": 1.37, "E": 200000, "A_s": 27.2, "I_s": 159.25, "t": 0.6}
FLATS = {"b_p": 22.5, "b_s": 25}
PAIR = {"b_1": 41, "b_e": 156}
EXAMPLE = "The stainless Design Manual, example 3"
FLANGES = [
    worked(ec3.A_s_groove, "Figure 5.11", 0.6 * (11 + 25 + 14), t=0.6, b_s=25, b_e_1=11, b_e_2=14),
    worked(ec3.b_p_beside_groove, "5.5.3.4.2(2)", 31, b_p=31, b_r=30),
    worked(ec3.b_p_beside_groove, "5.5.3.4.2(2), a wide groove", 0.25 * (3 * 31 + 32), b_p=31, b_r=32),
    worked(
        ec3.sigma_cr_s_one_groove,
        "(5.22)",
        4.2 * 1.37 * 200000 / 27.2 * sqrt(159.25 * 0.6**3 / (4 * 22.5**2 * (2 * 22.5 + 3 * 25))),
        **GROOVE,
        **FLATS,
    ),
    worked(ec3.sigma_cr_s_one_groove, EXAMPLE, 503, **GROOVE, **FLATS).within(2e-3),
    worked(ec3.b_e_two_grooves, "5.5.3.4.2(3)", 2 * 31 + 44 + 2 * 25, b_p_1=31, b_p_2=44, b_s=25),
    worked(ec3.b_1_two_grooves, "5.5.3.4.2(3)", 31 + 0.5 * 20, b_p_1=31, b_r=20),
    worked(
        ec3.sigma_cr_s_two_grooves,
        "(5.23a)",
        4.2 * 1.37 * 200000 / 27.2 * sqrt(159.25 * 0.6**3 / (8 * 41**2 * (3 * 156 - 4 * 41))),
        **GROOVE,
        **PAIR,
    ),
    worked(
        ec3.sigma_cr_s_many_grooves,
        "(5.23c)",
        1.8 * 210000 * sqrt(480 * 0.6 / (190**2 * 205**3)) + 3.6 * 210000 * 0.6**2 / 190**2,
        E=210000,
        I_s=480,
        t=0.6,
        b_o=190,
        b_e=205,
    ),
    worked(ec3.t_red_many_grooves, "(5.23b)", 0.47 * 0.6, rho=0.47, rho_loc=0.83, t=0.6),
    worked(ec3.t_red_many_grooves, "(5.23b), with slender flats", 0.39 * 0.6, rho=0.47, rho_loc=0.39, t=0.6),
]

RESTRAINT = [
    worked(ec3.k_w, "(5.24a)", 1.37, k_wo=1.37, l_b=2.01 * 74, s_w=74),
    worked(ec3.k_w, "(5.24b)", 1.37 - 0.37 * (2 * 1.99 - 1.99**2), k_wo=1.37, l_b=1.99 * 74, s_w=74),
    worked(ec3.k_w, "(5.24b)", 1.37 - 0.37 * (2 * 0.7 - 0.7**2), k_wo=1.37, l_b=0.7 * 74, s_w=74),
    worked(
        ec3.l_b_one_groove,
        "(5.25)",
        3.07 * (159.25 * 22.5**2 * (2 * 22.5 + 3 * 25) / 0.6**3) ** (1 / 4),
        I_s=159.25,
        t=0.6,
        **FLATS,
    ),
    worked(ec3.l_b_one_groove, EXAMPLE, 251, I_s=159.25, t=0.6, **FLATS).within(2e-3),
    worked(
        ec3.k_wo_one_groove, "(5.26), with b_d = 70", sqrt((74 + 2 * 70) / (74 + 0.5 * 70)), s_w=74, **FLATS
    ),
    worked(
        ec3.l_b_two_grooves,
        "(5.27)",
        3.65 * (159.25 * 41**2 * (3 * 156 - 4 * 41) / 0.6**3) ** (1 / 4),
        I_s=159.25,
        t=0.6,
        **PAIR,
    ),
    worked(
        ec3.k_wo_two_grooves,
        "(5.28)",
        sqrt((2 * 156 + 74) * (3 * 156 - 4 * 41) / (41 * (4 * 156 - 6 * 41) + 74 * (3 * 156 - 4 * 41))),
        s_w=74,
        **PAIR,
    ),
]

WEBS = [
    worked(
        ec3.s_eff_0_iterated,
        "(5.41)",
        0.95 * 0.6 * sqrt(210000 / (1.1 * 290)),
        t=0.6,
        E=210000,
        gamma_M0=1.1,
        sigma_com_Ed=290,
    ),
    worked(ec3.s_eff_at_depth, "(5.33b)", (1 + 0.5 * 28 / 65) * 12, h=28, e_c=65, s_eff_0=12),
    *sides(ec3.flat_is_effective, "5.5.3.4.3(6)", "s", met=12 + 18, broken=30.01, s_1=12, s_2=18),
    worked(ec3.s_eff_revised, "(5.34a)", 0.4 * 27, s_1=12, s_2=1.5 * 12, s=27),
    worked(ec3.s_eff_revised, "(5.34b)", 0.6 * 27, s_1=1.5 * 12, s_2=12, s=27),
    worked(
        ec3.s_eff_revised, "(5.35a)", 23 / (2 + 0.5 * 28 / 65), s_1=12, s_2=(1 + 0.5 * 28 / 65) * 12, s=23
    ),
    worked(ec3.A_sa, "(5.30)", 0.6 * (14 + 16 + 9), t=0.6, s_eff_2=14, s_eff_3=16, s_sa=9),
    worked(ec3.s_1_one_fold, "(5.39b)", 0.9 * (31 + 9 + 97), s_a=31, s_sa=9, s_c=97),
    worked(
        ec3.s_1_two_folds, "(5.39c)", 31 + 9 + 52 + 0.5 * (8 + 37), s_a=31, s_sa=9, s_b=52, s_sb=8, s_c=37
    ),
    worked(
        ec3.sigma_cr_sa,
        "(5.39a), with s_2 = 123 − 31 − 0.5 × 9 = 87.5",
        1.05 * 210000 * sqrt(110 * 0.6**3 * 123) / (23.4 * 87.5 * (123 - 87.5)),
        E=210000,
        I_s=110,
        t=0.6,
        A_sa=23.4,
        s_1=123,
        s_a=31,
        s_sa=9,
    ),
    worked(ec3.beta_s, "5.5.3.4.4(1)", 1 - (28 + 0.5 * 7) / 65, h_a=28, h_sa=7, e_c=65),
    worked(
        ec3.sigma_cr_mod,
        "(5.42)",
        503 / (1 + (0.52 * 503 / 164) ** 4) ** (1 / 4),
        sigma_cr_s=503,
        sigma_cr_sa=164,
        beta_s=0.52,
    ),
    worked(ec3.t_red_web_stiffener, "(5.40)", 0.51 * 0.6 / 0.52, chi_d=0.51, beta_s=0.52, t=0.6),
    worked(ec3.t_red_web_stiffener, "(5.40), its cap", 0.6, chi_d=0.53, beta_s=0.52, t=0.6),
]

PERFORATION = [
    *sides(ec3.perforation_in_range, "10.4(2)", "d", met=2, broken=1.99, a=10),
    *sides(ec3.perforation_in_range, "10.4(2)", "d", met=9, broken=9.01, a=10),
    worked(ec3.t_a_eff, "(10.25)", 1.18 * 0.7 * (1 - 5 / (0.9 * 12)), t=0.7, d=5, a=12),
    worked(ec3.t_b_eff, "(10.26)", 0.7 * (1.18 * (1 - 5 / 12)) ** (1 / 3), t=0.7, d=5, a=12),
    worked(ec3.t_a_eff, "Holes cannot thicken a sheet", 0.7, t=0.7, d=1.6, a=12),
    worked(ec3.t_b_eff, "Holes cannot thicken a sheet", 0.7, t=0.7, d=1.6, a=12),
    worked(
        ec3.t_c_eff,
        "(10.27)",
        0.7 * (1 - (5 / 12) ** 2 * 45 / 74) ** (3 / 2),
        t=0.7,
        d=5,
        a=12,
        k_per=45 / 74,
    ),
]

INTERACTION = [
    *sides(ec3.sheet_shear_is_low, "6.1.10(1)", "V_Ed", met=14, broken=14.01, V_w_Rd=28),
    worked(
        ec3.sheet_shear_and_bending,
        "(6.27)",
        0.62 + (1 - 4100 / 6300) * (2 * 23 / 28 - 1) ** 2,
        eta=0.62,
        W_f=4100,
        W_pl=6300,
        V_Ed=23,
        V_w_Rd=28,
    ),
    worked(ec3.sheet_bending_and_local_force, "(6.28c)", (0.62 + 9 / 17) / 1.25, eta=0.62, F_Ed=9, R_w_Rd=17),
]

WORKED = RANGES + FLANGES + RESTRAINT + WEBS + PERFORATION + INTERACTION
