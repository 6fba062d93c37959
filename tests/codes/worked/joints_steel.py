"""EN 1993-1-3 section 8, and the rules of EN 1993-1-8 that it calls on."""

from math import pi, sin, sqrt

from cfs_nb.codes import en1993_1_3 as ec3
from cfs_nb.codes import en1993_1_8 as ec8
from tests.codes.worked import sides, worked

STEEL = {"f_u": 390, "gamma_M2": 1.3}
F = 390 / 1.3
SPLICE = {"N_Ed": 21e3, "chi": 0.6, "W_eff": 19e3, "A_eff": 410, "l": 3100}
SHEET = STEEL | {"d": 5.5, "t": 0.7}
BOLT = {"f_ub": 800, "A_s": 84.3, "gamma_M2": 1.3}
NET = STEEL | {"r": 0.4, "d_0": 13, "A_net": 170}
SUPPORT = {"d": 5.5, "f_u_sup": 390, "gamma_M2": 1.3}
BOTH = {"F_t_Ed": 300, "F_t_Rd": 1100, "F_v_Ed": 700, "F_v_Rd": 1900}

FASTENERS = [
    worked(
        ec3.Delta_M_splice, "(8.1a)", 21e3 * (1 / 0.6 - 1) * 19e3 / 410 * sin(pi * 7 / 31), **SPLICE, a=700
    ),
    worked(ec3.Delta_V_splice, "(8.1b)", pi * 21e3 / 3100 * (1 / 0.6 - 1) * 19e3 / 410, **SPLICE),
    *sides(ec3.joint_is_thin, "8.1(2)", "t", met=4, broken=4.01),
    *sides(ec3.sheet_strength_in_range, "Table 8.1", "f_u", met=550, broken=550.5),
    *sides(ec3.distance_is_enough, "Table 8.2", "e", met=16.5, broken=16.4, e_min=16.5),
    *sides(ec3.distance_is_not_too_great, "Table 8.5", "e", met=33, broken=33.1, e_max=33),
    *sides(ec3.diameter_in_range, "Table 8.2", "d", met=3, broken=2.99, d_min=3, d_max=8),
    *sides(ec3.diameter_in_range, "Table 8.2", "d", met=8, broken=8.01, d_min=3, d_max=8),
    *sides(ec3.ply_is_thick_enough, "Table 8.4", "t", met=0.75, broken=0.749, t_min=0.75),
    *sides(ec3.sheet_in_range_for_tension, "Table 8.2", "t", met=0.5, broken=0.499),
    *sides(ec3.sheet_in_range_for_tension, "Table 8.2", "t", met=1.5, broken=1.501),
    *sides(ec3.hole_is_close, "8.3(12)", "d_0", met=4.9, broken=4.91, d_max=4.9),
    *sides(ec3.outlasts, "Table 8.5", "F_1", met=5000, broken=4999, k=1.25, F_2=4000),
    worked(ec3.alpha_rivet, "Table 8.1, equal plies", 3.6 * sqrt(0.7 / 4.8), t=0.7, t_1=0.7, d=4.8),
    worked(ec3.alpha_rivet, "Table 8.1, its cap", 2.1, t=1.7, t_1=1.9, d=4.8),
    worked(ec3.alpha_rivet, "Table 8.1, thick support", 2.1, t=0.7, t_1=1.8, d=4.8),
    worked(ec3.alpha_rivet, "Table 8.1, between", 0.6 * 3.6 * sqrt(0.7 / 4.8) + 0.84, t=0.7, t_1=1.12, d=4.8),
    worked(ec3.alpha_screw, "Table 8.2, under 1 mm", 3.2 * sqrt(0.99 / 5.5), t=0.99, t_1=3, d=5.5),
    worked(ec3.alpha_screw, "Table 8.2, from 1 mm", 2.1, t=1, t_1=2.6, d=5.5),
    worked(ec3.alpha_screw, "Table 8.2, its cap", 2.1, t=2.4, t_1=2.6, d=5.5),
    worked(ec3.alpha_screw, "Table 8.2, between", 0.6 * 3.2 * sqrt(1.2 / 5.5) + 0.84, t=1.2, t_1=1.92, d=5.5),
    worked(ec3.F_b_Rd_rivet, "Table 8.1", 1.7 * 5.5 * 0.7 * F, **SHEET, alpha=1.7, e_1=12),
    worked(ec3.F_b_Rd_rivet, "Table 8.1, near the end", 11 * 0.7 * F / 1.2, **SHEET, alpha=1.7, e_1=11),
    worked(ec3.F_b_Rd_screw, "Table 8.2", 1.7 * 5.5 * 0.7 * F, **SHEET, alpha=1.7),
    worked(ec3.F_b_Rd_pin, "Table 8.3", 3.2 * 5.5 * 0.7 * F, **SHEET),
    worked(ec3.F_b_Rd_bolt, "Table 8.4", 2.5 * 12 * 1.3 * F, **STEEL, e_1=37, d=12, t=1.3),
    worked(
        ec3.F_b_Rd_bolt, "Table 8.4", 2.5 * 35 / 36 * 2.46 / 2.5 * 12 * 1.2 * F, **STEEL, e_1=35, d=12, t=1.2
    ),
    worked(ec3.F_n_Rd, "Table 8.1", 170 * F, **STEEL, A_net=170),
    worked(ec3.F_n_Rd_bolts, "Table 8.4", (1 + 1.2 * (13 / 70 - 0.3)) * 170 * F, **NET, u=70),
    worked(ec3.F_n_Rd_bolts, "Table 8.4, its cap", 170 * F, **NET, u=42),
    worked(ec3.F_Rd_tested, "Table 8.1", 7000 / 1.3, F_Rk=7000, gamma_M2=1.3),
    worked(ec3.F_v_Rd_bolt, "Table 8.4", 0.6 * 800 * 84.3 / 1.3, **BOLT, alpha_v=0.6),
    worked(ec3.F_t_Rd_bolt, "Table 8.4", 0.9 * 800 * 84.3 / 1.3, **BOLT),
    worked(ec3.F_p_Rd, "Table 8.2", 0.5 * 0.9 * 16 * 0.7 * F, **STEEL, k_wind=0.5, k_pos=0.9, d_w=16, t=0.7),
    worked(ec3.F_o_Rd, "Table 8.2", 0.45 * 5.5 * 1.79 * F, **SUPPORT, t_sup=1.79, s=1.8),
    worked(ec3.F_o_Rd, "Table 8.2", 0.65 * 5.5 * 1.8 * F, **SUPPORT, t_sup=1.8, s=1.8),
    worked(ec3.F_o_Rd_any_pitch, "Table 8.2", 0.45 * 5.5 * 1.8 * F, **SUPPORT, t_sup=1.8),
    worked(ec3.shear_and_tension, "(8.2)", 3 / 11 + 7 / 19, **BOTH),
]

FILLET = STEEL | {"t": 1.9, "b": 80}
ARC = {"f_u": 390, "gamma_M2": 1.3, "Sigma_t": 0.8}  # 18 and 30 times (420/390)^0.5 are 18.68 and 31.13
WELDS = [
    *sides(ec3.spot_weld_plies_in_range, "8.4(1)", "t", met=3, broken=3.01, t_1=3.5),
    *sides(ec3.spot_weld_plies_in_range, "8.4(1)", "t_1", met=4, broken=4.01, t=2),
    worked(ec3.d_s_fusion, "(8.3a)", 5.7, t=1.4),
    worked(ec3.d_s_resistance, "(8.3b)", 6, t=1.44),
    worked(ec3.F_tb_Rd, "Table 8.5", 2.7 * 0.8 * 4.2 * F, **STEEL, t=0.64, t_1=1.6, d_s=4.2),
    worked(ec3.F_tb_Rd, "Table 8.5, thick", 3.1 * 0.64 * 4.2 * F, **STEEL, t=0.64, t_1=1.61, d_s=4.2),
    worked(ec3.F_tb_Rd, "Table 8.5, thick", 2.7 * 1.2 * 5.7 * F, **STEEL, t=1.44, t_1=3.9, d_s=5.7),
    worked(ec3.F_tb_Rd, "Table 8.5, thick", 0.7 * 4.2**2 * F, **STEEL, t=1.44, t_1=3.9, d_s=4.2),
    worked(ec3.F_e_Rd, "Table 8.5", 1.4 * 0.9 * 17 * F, **STEEL, t=0.9, e_1=17),
    worked(ec3.F_v_Rd_spot_weld, "Table 8.5", pi / 4 * 5.7**2 * F, **STEEL, d_s=5.7),
    worked(ec3.F_w_Rd_side_fillet, "(8.4a)", 1.9 * 78 * (0.9 - 0.45 * 78 / 80) * F, **FILLET, L_w=78),
    worked(ec3.F_w_Rd_side_fillet, "(8.4b)", 0.45 * 1.9 * 80 * F, **FILLET, L_w=82),
    worked(ec3.F_w_Rd_end_fillet, "(8.4c)", 1.9 * 70 * (1 - 0.3 * 70 / 80) * F, **FILLET, L_w=70),
    worked(ec3.F_w_Rd_fillets, "8.5.2(2)", 41e3, F_w_s_Rd=12e3, F_w_e_Rd=17e3),
    *sides(ec3.fillet_is_long_enough, "8.5.2(4)", "L_w", met=12, broken=11.99, t=1.5),
    worked(ec3.d_s_arc_spot, "(8.6)", 0.7 * 22 - 1.5 * 2.3, d_w=22, Sigma_t=2.3),
    worked(ec3.d_s_arc_spot, "(8.6), its bound read as the greatest", 0.55 * 22, d_w=22, Sigma_t=2.1),
    *sides(ec3.arc_spot_in_range, "8.5.3(2)", "Sigma_t", met=4, broken=4.01, d_s=12),
    *sides(ec3.arc_spot_in_range, "8.5.3(3)", "d_s", met=10, broken=9.99, Sigma_t=2),
    worked(ec3.d_p, "(8.7a)", 20.3, d_w=22, Sigma_t=1.7, n=1),
    worked(ec3.d_p, "(8.7b)", 18.6, d_w=22, Sigma_t=1.7, n=2),
    worked(
        ec3.F_w_Rd_arc_spot,
        "(8.8a)",
        (pi / 4 * 121 + 330) * 0.625 * 480 / 1.3,
        d_s=11,
        L_w=30,
        f_uw=480,
        gamma_M2=1.3,
    ),
    worked(ec3.F_wp_Rd_round, "(8.5b)", 1.5 * 14.9 * 0.8 * F, **ARC, d_p=14.9),
    worked(ec3.F_wp_Rd_round, "(8.5c)", 27 * sqrt(420 / 390) * 0.64 * F, **ARC, d_p=15),
    worked(ec3.F_wp_Rd_round, "(8.5c)", 27 * sqrt(420 / 390) * 0.64 * F, **ARC, d_p=24.8),
    worked(ec3.F_wp_Rd_round, "(8.5d)", 0.9 * 25 * 0.8 * F, **ARC, d_p=25),
    worked(ec3.F_wp_Rd_elongated, "(8.8b)", (15 + 1.67 * 19) * 0.8 * F, **ARC, L_w=30, d_p=19),
    worked(ec3.F_e_Rd_arc_spot, "8.5.3(5)", 35 * 0.8 * F / 2.1, **STEEL, e=35, t=0.8),
]

PLATE = STEEL | {"d_0": 18, "d": 16, "t": 5, "f_ub": 800, "e_1": 60, "e_2": 40}
GROUP = PLATE | {"p_1": 80, "p_2": 70}
BEARING = 16 * 5 * F
ANGLE = STEEL | {"beta_0": 0.4, "d_0": 18, "A_net": 610}
ONE_ROW = STEEL | {"d": 16, "t": 5}
BLOCK = STEEL | {"k": 0.5, "A_nt": 42, "A_nv": 106, "f_y": 320, "gamma_M0": 1.1}
PLATES = [
    worked(ec8.beta_Lf, "(3.5), short", 1, L_j=175, d=12),
    worked(ec8.beta_Lf, "(3.5)", 1 - 120 / 2400, L_j=300, d=12),
    worked(ec8.beta_Lf, "(3.5), very long", 0.75, L_j=800, d=12),
    worked(ec8.F_b_Rd_thick, "Table 3.4", 2.5 * BEARING, **PLATE),
    worked(ec8.F_b_Rd_thick, "Table 3.4, end", 2.5 * 40 / 54 * BEARING, **PLATE | {"e_1": 40}),
    worked(ec8.F_b_Rd_thick, "Table 3.4, weak bolt", 2.5 * 350 / 390 * BEARING, **PLATE | {"f_ub": 350}),
    worked(ec8.F_b_Rd_thick, "Table 3.4, edge", (2.8 * 25 / 18 - 1.7) * BEARING, **PLATE | {"e_2": 25}),
    *(
        worked(ec8.F_b_Rd_thick_in_group, "Table 3.4", factor * BEARING, **GROUP | change)
        for factor, change in (
            (2.5, {}),
            (2.5 * 40 / 54, {"e_1": 40}),
            (2.5 * (50 / 54 - 0.25), {"p_1": 50}),
            (2.5 * 350 / 390, {"f_ub": 350}),
            (2.8 * 25 / 18 - 1.7, {"e_2": 25}),
            (1.4 * 48 / 18 - 1.7, {"p_2": 48}),
        )
    ),
    worked(ec8.F_b_Rd_one_row, "(3.2)", 1.5 * BEARING, **ONE_ROW, F_b_Rd=37e3),
    worked(ec8.F_b_Rd_one_row, "(3.2), not reached", 35e3, **ONE_ROW, F_b_Rd=35e3),
    worked(ec8.bolt_in_shear_and_tension, "Table 3.4", 7 / 19 + 3 / 11 / 1.4, **BOTH),
    worked(ec8.N_u_Rd_thick, "EN 1993-1-1 (6.7)", 0.9 * 180 * F, **STEEL, A_net=180),
    worked(ec8.block_tearing, "(3.10)", 0.5 * 42 * F + 320 * 106 / sqrt(3) / 1.1, **BLOCK),
    worked(ec8.N_u_Rd_one_bolt, "(3.11)", 2 * (31 - 9) * 5 * F, **STEEL, e_2=31, d_0=18, t=5),
    worked(ec8.A_net_angle, "3.10.3, held by the long leg", (80 + 60 - 10 - 18) * 5, h=80, b=60, t=5, d_0=18),
    worked(
        ec8.A_net_angle, "3.10.3, held by the short leg", (60 + 60 - 10 - 18) * 5, h=60, b=80, t=5, d_0=18
    ),
    worked(ec8.N_u_Rd_several_bolts, "Table 3.8, close", 0.4 * 610 * F, **ANGLE, p_1=44),
    worked(ec8.N_u_Rd_several_bolts, "Table 3.8, between", 0.52 * 610 * F, **ANGLE, p_1=63),
    worked(ec8.N_u_Rd_several_bolts, "Table 3.8, far", 0.7 * 610 * F, **ANGLE, p_1=91),
    *sides(ec8.plate_is_held_closely, "Table 3.3", "p_1", met=26.9, broken=27, t=4, epsilon=0.75),
    worked(
        ec8.lambda_bar_between_fasteners,
        "Table 3.3, from Euler's stress",
        sqrt(350 / (pi**2 * 210e3 * 1.9**2 / 12 / 48**2)),
        p_1=80,
        t=1.9,
        f_y=350,
        E=210e3,
    ),
]

WORKED = [*FASTENERS, *WELDS, *PLATES]
