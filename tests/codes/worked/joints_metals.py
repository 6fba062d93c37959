"""Joints in stainless steel and aluminium, and the grade for an environment."""

from math import sqrt

from cfs_nb.codes import en1999_1_4 as ec9
from cfs_nb.codes import stainless as ss
from tests.codes.worked import sides, worked

BOLT = {"f_ub": 700, "A_s": 157, "gamma_M2": 1.3}
WELD = {"f_u": 530, "gamma_M2": 1.3}
STAINLESS = [
    *sides(ss.edge_is_near, "7.2.3", "e", met=52, broken=52.1, t=3),
    worked(ss.alpha_b_thick, "(7.2)", 53 / 54, e_1=53, d_0=18),
    worked(ss.alpha_b_thick, "(7.2), its cap", 1, e_1=55, d_0=18),
    worked(ss.k_t_thick, "(7.3)", 1, e_2=27.1, d_0=18),
    worked(ss.k_t_thick, "(7.3)", 0.8, e_2=27, d_0=18),
    worked(ss.alpha_b_thin, "(7.4)", 35 / 36, e_1=35, d_0=18),
    worked(ss.alpha_b_thin, "(7.4), its cap", 1, e_1=37, d_0=18),
    worked(ss.F_b_Rd, "(7.1)", 2.5 * 0.7 * 0.8 * 6 * 16 * 530 / 1.3, **WELD, alpha_b=0.7, k_t=0.8, t=6, d=16),
    worked(ss.F_v_Rd, "(7.11)", 0.6 * 700 * 157 / 1.3, **BOLT),
    worked(ss.F_t_Rd, "(7.12)", 0.9 * 700 * 157 / 1.3, **BOLT),
    worked(
        ss.bolt_stress_in_service,
        "7.2.1, by von Mises",
        sqrt((30e3 / 1.4 / 157) ** 2 + 3 * (11e3 / 1.4 / 157) ** 2),
        F_t_Ed=30e3,
        F_v_Ed=11e3,
        A_s=157,
        gamma_F=1.4,
    ),
    worked(
        ss.net_yield_in_service,
        "7.2.1",
        1.4 * 310 * 220 / 1.05,
        A_net=310,
        f_y=220,
        gamma_F=1.4,
        gamma_M_ser=1.05,
    ),
    *sides(ss.fillet_is_long_enough, "7.4.2", "L_w", met=40, broken=39.9, a=3),
    *sides(ss.fillet_is_long_enough, "7.4.2", "L_w", met=48, broken=47.9, a=8),
    worked(ss.f_vw_d, "7.4.2", 530 / sqrt(3) / 1.3, **WELD),
    worked(ss.F_w_Rd, "7.4.2", 235 * 3 * (60 + 60 + 45), f_vw_d=235, a=3, L_w_s=60, L_w_e=45),
    worked(
        ss.weld_stresses,
        "(7.14)",
        sqrt(90**2 + 3 * 70**2 + 3 * 50**2) * 1.3 / 530,
        **WELD,
        sigma_perp=90,
        tau_perp=70,
        tau_par=50,
    ),
    worked(
        ss.weld_stresses, "(7.15)", 200 * 1.3 / (0.9 * 530), **WELD, sigma_perp=-200, tau_perp=7, tau_par=5
    ),
    worked(ss.CRF, "Table 3.3, indoors", 1, F_1=1, F_2=0, F_3=-7),
    worked(ss.CRF, "Table 3.3, no washing needed", 0, F_1=0, F_2=0, F_3=-7),
    worked(ss.CRF, "Table 3.3, its note", 1, F_1=6, F_2=-5, F_3=-7),
    worked(ss.CRF, "Table 3.3", -3, F_1=4, F_2=-5, F_3=-2),
    worked(ss.CRF, "Table 3.3", -15, F_1=-3, F_2=-5, F_3=-7),
    *(
        worked(ss.CRC, "Table 3.4", level, CRF=factor)
        for factor, level in ((1, 1), (0, 2), (-6, 2), (-7, 3), (-14, 3), (-15, 4), (-20, 4), (-21, 5))
    ),
    *sides(ss.grade_resists, "Table 3.5", "CRC", met=3, broken=2, CRC_req=3),
]

LAP = {"t": 0.8, "d": 5.5, "f_u_min": 230, "gamma_M3": 1.3}
THIN, THICK = 2.5 * 230 * sqrt(0.8**3 * 5.5) / 1.3, 1.5 * 230 * 0.8 * 5.5 / 1.3
RIVET = {"k": 0.47, "d": 4.8, "f_max": 350, "gamma_M3": 1.3}
PULL = {"alpha_L": 0.75, "alpha_E": 0.9, "alpha_M": 0.8, "k_h": 0.7, "t": 1.2, "gamma_M3": 1.3}
FACTORS = 6.1 * 0.75 * 0.9 * 0.8 * 0.7 * 1.2 / 1.3
SCREW = {"t_max": 5, "d": 6.3, "f_max": 400, "gamma_M3": 1.3}
BLOCK = {"k": 0.5, "A_nt": 42, "A_nv": 106, "f_o": 200, "f_u": 230, "gamma_M1": 1.1, "gamma_M3": 1.3}
ALUMINIUM = [
    worked(ec9.F_b_Rd, "(8.9a)", THIN, **LAP, t_sup=0.8),
    worked(ec9.F_b_Rd, "(8.9b)", THICK, **LAP, t_sup=2.02),
    worked(ec9.F_b_Rd, "(8.9), between", 0.02 * THIN + 0.98 * THICK, **LAP, t_sup=1.976),
    worked(ec9.F_b_Rd, "(8.9a), strong", THIN * 260 / 230, **LAP | {"f_u_min": 270}, t_sup=0.8),
    worked(ec9.F_b_Rd, "(8.9b), strong", THICK * 260 / 230, **LAP | {"f_u_min": 270}, t_sup=3),
    worked(ec9.F_b_Rd, "(8.9a), its cap", 1.5 * 230 * 2.1 * 5.5 / 1.3, **LAP | {"t": 2.1}, t_sup=2.3),
    worked(ec9.F_v_Rd_rivet, "(8.4)", 38 * 4.8**2 / 1.3, d=4.8, gamma_M3=1.3),
    worked(ec9.F_t_Rd_rivet, "(8.8)", 47 * 4.8**2 / 1.3, d=4.8, gamma_M3=1.3),
    *sides(ec9.pull_through_in_range, "8.3.3.1", "t", met=1.5, broken=1.501, d_w=16, d_w_min=14),
    *sides(ec9.pull_through_in_range, "8.3.3.1", "d_w", met=14, broken=13.99, t=0.8, d_w_min=14),
    worked(
        ec9.F_p_Rd_rivet, "(8.5)", 2.35 * 0.9 * 0.8 * 200 / 1.3, alpha_E=0.9, t=0.8, f_o=200, gamma_M3=1.3
    ),
    worked(
        ec9.F_p_Rd_rivet, "(8.5)", 2.35 * 0.9 * 0.8 * 220 / 1.3, alpha_E=0.9, t=0.8, f_o=230, gamma_M3=1.3
    ),
    worked(ec9.F_o_Rd_rivet, "(8.6)", 0.47 * 3 * 4.8 * 235 / 1.3, **RIVET, t_sup=3, f_sup=235),
    worked(ec9.F_o_Rd_rivet, "(8.6), its caps", 0.47 * 6 * 4.8 * 350 / 1.3, **RIVET, t_sup=7, f_sup=355),
    worked(ec9.F_v_Rd_screw, "(8.12)", 380 * 18 / 1.3, A_s=18, gamma_M3=1.3),
    worked(ec9.F_t_Rd_screw, "(8.15)", 560 * 18 / 1.3, A_s=18, gamma_M3=1.3),
    worked(ec9.alpha_L, "Table 8.1, soft", 1, f_u=214, L=3000),
    worked(ec9.alpha_L, "Table 8.1", 0.75, f_u=215, L=3000),
    worked(ec9.alpha_L, "Table 8.1, short", 1, f_u=230, L=1400),
    worked(ec9.alpha_L, "Table 8.1, long", 0.5, f_u=230, L=4600),
    worked(ec9.F_p_Rd_screw, "(8.13)", FACTORS * 230 * sqrt(19 / 22), **PULL, f_u=230, d_w=19),
    worked(ec9.F_p_Rd_screw, "(8.13), its caps", FACTORS * 260 * sqrt(30 / 22), **PULL, f_u=270, d_w=32),
    worked(ec9.F_o_Rd_screw, "(8.14)", 0.95 * 360 * sqrt(27 * 6.3) / 1.3, **SCREW, t_sup=3, f_u_sup=360),
    worked(
        ec9.F_o_Rd_screw,
        "(8.14), its caps",
        0.95 * 400 * sqrt(125 * 6.3) / 1.3,
        **SCREW,
        t_sup=6,
        f_u_sup=430,
    ),
    worked(
        ec9.block_tearing, "As EN 1993-1-8 (3.10)", 0.5 * 230 * 42 / 1.3 + 200 * 106 / sqrt(3) / 1.1, **BLOCK
    ),
]

WORKED = [*STAINLESS, *ALUMINIUM]
