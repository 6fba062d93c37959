"""EN 1993-1-3 10.1.1 to 10.1.4, and Annex E."""

from math import pi, sqrt

from cfs_nb.codes import en1993_1_3 as ec3
from tests.codes.worked import sides, worked

_STRENGTH = {"f_yb": 350, "A_g": 700, "W_el_y": 42e3, "gamma_M0": 1.05, "gamma_M1": 1.15}
_FLANGE = {"W_eff_y": 40e3, "N_Ed": 12e3, "A_eff": 400}  # 30 N/mm² from the force
_LATERAL = {"M_fz_Ed": -2e5, "W_fz": 4e3}  # 50 N/mm²
_BAY = {"q_h_Ed": 0.3, "L_a": 3000, "R": 4}  # q L² is 2.7e6
_ETA = {"eta_1": 0.694, "eta_2": 5.45, "eta_3": 1.27, "eta_4": -0.168}
_HINGE = {"L": 6000, "q_Ed": 3, "M_sup_Ed": 7e6, "E": 210e3, "I_eff": 4e6}
_TWIST = {"k": 10.3, "L": 5000, "G": 81e3, "I_t": 900, "C_D": 400, "E": 210e3, "I_v": 3e5}
_WALLS = {"t": 2, "b": 70, "h": 200, "c": 20}
_SHAPE = {"b": 70, "h": 200, "c": 20, "L": 5000}
_HELD = {
    "W_el_u": 45e3,
    "f_y": 350,
    "E": 210e3,
    "I_v": 3e5,
    "k_theta": 0.21,
}  # 15.75e6² / 6.3e10 x 0.21 = 826.9

WORKED = [
    *sides(ec3.purlin_depth_in_range, "10.1.1(1)", "h", met=465.9, broken=466, t=2),
    *sides(ec3.purlin_lip_in_range, "10.1.1(1)", "c", met=30, broken=30.01, t=1.5),
    worked(ec3.f_yd_purlin, "10.1.4.1(2)", 350 / 1.05, A_eff=700, W_eff_y=40e3, N_Ed=5, **_STRENGTH),
    worked(ec3.f_yd_purlin, "10.1.4.1(2)", 350 / 1.05, A_eff=500, W_eff_y=42e3, N_Ed=0, **_STRENGTH),
    worked(ec3.f_yd_purlin, "10.1.4.1(2)", 350 / 1.15, A_eff=699, W_eff_y=42e3, N_Ed=1, **_STRENGTH),
    worked(ec3.f_yd_purlin, "10.1.4.1(2)", 350 / 1.15, A_eff=500, W_eff_y=41.9e3, N_Ed=0, **_STRENGTH),
    worked(ec3.sigma_restrained_flange, "(10.3a)", 200 + 30, M_y_Ed=8e6, **_FLANGE),
    worked(ec3.sigma_restrained_flange, "(10.3a), in tension", 200 - 30, M_y_Ed=-8e6, **_FLANGE),
    worked(ec3.sigma_free_flange, "(10.3b)", 200 + 30 + 50, M_y_Ed=8e6, **_FLANGE, **_LATERAL),
    worked(ec3.sigma_free_flange, "(10.3b), in tension", 200 - 30 + 50, M_y_Ed=-8e6, **_FLANGE, **_LATERAL),
    worked(ec3.web_in_free_flange, "10.1.4.1(2)", 39.6, h_w=198),
    worked(ec3.sigma_web_in_free_flange, "10.1.4.1(2)", 33, h_w=198),
    worked(ec3.k_h_gravity, "Figure 10.3", 0.12 + 0.3, k_h0=-0.12, e=-60, h=200),
    worked(ec3.k_h0, "Figure 10.3", 0.28 * 0.45, I_yz=1.4e6, I_y=5e6, g_s=90, h=200),
    worked(ec3.k_h_uplift, "Figure 10.3", 0.12 - 0.16, k_h0=0.12, f=32, h=200),
    worked(ec3.q_h_Ed, "(10.4)", 0.48, k_h=-0.2, q_Ed=2.4),
    worked(ec3.L_a, "10.1.4.1(7)", 1500, L=6000, n_bars=3),
    worked(ec3.R_spring, "(10.6)", 0.012 * 81e12 / (pi**4 * 3.57e10), K=0.012, L_a=3000, E=210e3, I_fz=17e4),
    worked(ec3.R_in_table, "10.1.4.1(6)", 39.9, R=39.9),
    worked(ec3.R_in_table, "10.1.4.1(6)", 40, R=40.1),
    worked(ec3.M_fz_single_bay, "Table 10.1", 2.7e6 / 8 * 0.91 / 5.052, **_BAY),
    worked(ec3.M_fz_end_bay, "Table 10.1", 2.7e6 * 9 / 128 * 0.9436 / 2.664, **_BAY),
    worked(ec3.M_fz_first_bar, "Table 10.1", -2.7e6 / 8 * 1.1256 / 2.584, **_BAY),
    worked(ec3.M_fz_inner_bay, "Table 10.1", 2.7e6 / 24 * 0.95 / 1.792, **_BAY),
    worked(ec3.M_fz_inner_bar, "Table 10.1", -2.7e6 / 12 * 1.0712 / 1.764, **_BAY),
    *sides(ec3.l_fz_applies, "10.1.4.2(3)", "R", met=200, broken=200.1),
    worked(
        ec3.l_fz,
        "(10.9)",
        4164 / (1 + 5.45 * 4**1.27) ** 0.168,
        L_a=6000,
        R=4,
        **_ETA,
    ),
    worked(ec3.i_fz, "10.1.4.2(2)", 25, I_fz=15e4, A_fz=240),
    worked(ec3.lambda_bar_fz, "(10.8)", 80 / (pi * sqrt(600)), l_fz=2000, i_fz=25, E=210e3, f_yb=350),
    worked(
        ec3.sigma_free_flange_buckling,
        "(10.7)",
        230 / 0.8 + 50,
        chi_LT=0.8,
        M_y_Ed=8e6,
        **_FLANGE,
        **_LATERAL,
    ),
    worked(ec3.f_bd_free_flange, "(10.7)", 280, f_yb=350, gamma_M1=1.25),
    worked(
        ec3.phi_two_equal_spans,
        "(10.2a)",
        6000 * (108e6 - 56e6) / (12 * 8.4e11),
        **_HINGE,
    ),
    *sides(ec3.annex_e_walls_in_range, "Table E.1", "t", met=1.25, broken=1.249, b=60, h=180, c=20),
    *sides(ec3.annex_e_walls_in_range, "Table E.1", "b", met=110, broken=110.1, **_WALLS),
    *sides(ec3.annex_e_walls_in_range, "Table E.1", "h", met=320, broken=320.1, **_WALLS),
    *sides(ec3.annex_e_walls_in_range, "Table E.1", "c", met=40, broken=40.1, **_WALLS),
    *sides(ec3.annex_e_shape_in_range, "Table E.1", "h", met=240, broken=240.2, **_SHAPE),
    *sides(ec3.annex_e_shape_in_range, "Table E.1", "c", met=17.5, broken=17.49, **_SHAPE),
    *sides(ec3.annex_e_shape_in_range, "Table E.1", "L", met=3000, broken=2999, **_SHAPE),
    worked(ec3.M_LT_Rd, "(E.2)", 280 * 40e3 * 0.5, f_y=350, gamma_M1=1.25, W_eff_y=40e3, chi_LT=0.7, k_d=1.4),
    worked(ec3.alpha_LT_eff, "(E.4)", 0.34 * 1.1, alpha_LT=0.34, W_el_y=44e3, W_eff_y=40e3),
    worked(ec3.alpha_LT_eff, "(E.4), with no loss", 0.34, alpha_LT=0.34, W_el_y=39.9e3, W_eff_y=40e3),
    worked(ec3.k_d, "(E.5)", 3.5 - 1.5, a_1=3.5, a_2=0.05, L=6000, h=200),
    worked(ec3.k_d, "(E.5)", 1, a_1=3.5, a_2=0.05, L=10040, h=200),
    *sides(ec3.rotation_is_held, "(E.7), (E.8)", "C_D", met=827, broken=826.8, **_HELD),
    worked(
        ec3.M_cr_purlin,
        "(E.9), (E.10)",
        10.3 / 5000 * sqrt((81e3 * 900 + 400 * 25e6 / pi**2) * 6.3e10),
        **_TWIST,
    ),
    worked(ec3.C_D_with_distortion, "E(4)", 480, K=0.012, h=200),
]
