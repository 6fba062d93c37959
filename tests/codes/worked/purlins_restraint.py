"""EN 1993-1-3 10.1.1, 10.1.5 and 10.1.6: the sheeting and the fixings of a purlin."""

from math import pi, sqrt

from cfs_nb.codes import en1993_1_3 as ec3
from tests.codes.worked import sides, worked

_PURLIN = {"E": 210e3, "G": 81e3, "I_w": 3e9, "I_t": 900, "I_z": 4e5, "L": 6000, "h": 200}
_WEB = {"nu": 0.3, "h": 200, "h_d": 210, "b_mod": 130, "E": 210e3, "t": 1.5}
_DISTORTION = 4 * 0.91 * 4e4 * 340 / (210e3 * 3.375)  # 1 / K_B
_FACTORS = {"C_100": 2600, "k_ba": 0.5, "k_t": 1.2, "k_bR": 0.9, "k_A": 1.1, "k_bT": 0.8}
_CENTRAL = {"a": 35, "b_a": 70, "t_nom": 0.8, "t_min": 0.75}
_JOINT = {"b_T": 40, "t_nom": 0.75, "a": 30, "b": 70}
_TEST = {"K_test": 10, "K_B": 0.025, "l_B": 1200}
_DOWN = {"xi": 1.2, "k_h": 0.15, "q_Ed": 3}
_UP = {"xi": 1.2, "a": 30, "h": 200, "q_Ed": 3}  # a / h is 0.15
_CLEAT = {"k_R": 2.2, "zeta": 0.6, "k_h": -0.15, "q_Ed": 3, "L": 6000}  # k_h q L / 2 is 1350

WORKED = [
    worked(ec3.S_sheeting, "(10.1b)", 1000 * 0.512 * (50 + 200) * 45, t=0.64, b_roof=8000, s=1800, h_w=40),
    worked(ec3.S_every_second_rib, "10.1.1(6)", 1e6, S=5e6),
    worked(ec3.S_needed, "(10.1a)", (210e3 * pi**2 / 36e6 * (3e9 + 4e9) + 72.9e6) * 70 / 4e4, **_PURLIN),
    *sides(ec3.sheeting_restrains, "(10.1a)", "S", met=8e5, broken=7.99e5, S_min=8e5),
    worked(ec3.b_mod_uplift, "10.1.5.1(4), at the tip", 130, k_h=-0.001, a=30, b=70),
    worked(ec3.b_mod_uplift, "10.1.5.1(4), at the web", 30, k_h=0, a=30, b=70),
    worked(ec3.b_mod_gravity, "10.1.5.1(4), at the web", 30, e=0.1, a=30, b=70),
    worked(ec3.b_mod_gravity, "10.1.5.1(4), at the tip", 130, e=0, a=30, b=70),
    worked(ec3.K_lateral, "(10.13)", 1 / (_DISTORTION + 50), C_D=800, **_WEB),
    worked(ec3.K_distortion, "(10.13)", 1 / _DISTORTION, **_WEB),
    worked(ec3.C_D, "(10.14)", 750, C_D_A=1000, C_D_C=3000),
    worked(ec3.C_D_C, "(10.16)", 3 * 210e3 * 200 / 1800, k=3, E=210e3, I_eff=200, s=1800),
    worked(ec3.C_D_A, "(10.17)", 1235.52, **_FACTORS),
    *sides(ec3.C_D_A_applies, "10.1.5.2(5)", "a", met=35, broken=35.1, **_CENTRAL),
    *sides(ec3.C_D_A_applies, "10.1.5.2(5)", "t_nom", met=0.75, broken=0.749, **_CENTRAL),
    worked(ec3.C_D_A_applies, "10.1.5.2(5)", True, **_CENTRAL | {"a": 99.75, "b_a": 199.5}),
    worked(ec3.C_D_A_applies, "10.1.5.2(5)", False, **_CENTRAL | {"a": 100, "b_a": 200}),
    worked(ec3.k_ba, "10.1.5.2(5)", 1.249**2, b_a=124.9),
    worked(ec3.k_ba, "10.1.5.2(5)", 1.25 * 1.251, b_a=125.1),
    worked(ec3.k_t_positive, "10.1.5.2(5)", 1.004**1.1, t_nom=0.753),
    worked(ec3.k_t_positive, "10.1.5.2(5)", 0.996**1.5, t_nom=0.747),
    worked(ec3.k_t_negative, "10.1.5.2(5)", 1.2**1.5, t_nom=0.9),
    worked(ec3.k_bR, "10.1.5.2(5)", 1, b_R=184.9),
    worked(ec3.k_bR, "10.1.5.2(5)", 185 / 185.1, b_R=185.1),
    worked(ec3.k_bT, "10.1.5.2(5)", 1, b_T=39.9, b_T_max=40),
    worked(ec3.k_bT, "10.1.5.2(5)", sqrt(40 / 40.1), b_T=40.1, b_T_max=40),
    worked(ec3.k_A_gravity, "10.1.5.2(5), between 0.75 and 1", 1 + 3 * 0.134, A=4, t_nom=0.85, m_75=0.16),
    worked(ec3.k_A_gravity, "10.1.5.2(5), at both caps", 1 + 11 * 0.095, A=12.1, t_nom=1.01, m_75=0.08),
    worked(ec3.C_D_A_by_fasteners, "10.1.5.2(7), 2.5 to the metre", 325, b_R=200, n_ribs=2),
    *sides(ec3.C_D_A_by_fasteners_applies, "10.1.5.2(7)", "b_T", met=120, broken=120.1, **_JOINT),
    *sides(ec3.C_D_A_by_fasteners_applies, "10.1.5.2(7)", "t_nom", met=0.66, broken=0.659, **_JOINT),
    *sides(ec3.C_D_A_by_fasteners_applies, "10.1.5.2(7)", "a", met=25, broken=24.9, **_JOINT),
    *sides(ec3.C_D_A_by_fasteners_applies, "10.1.5.2(7)", "a", met=45, broken=45.1, **_JOINT),
    *sides(ec3.tested_joint_is_flexible, "(10.18)", "K_test", met=29.99, broken=30, **_TEST),
    worked(ec3.C_D_A_by_test, "(10.18)", 50 / (1 / 10 - 1 / 30), h=200, l_A=800, **_TEST),
    worked(ec3.zeta, "10.1.6(3) as corrected, with Table 10.1", 1 - (0.91 / 5.052) ** (2 / 3), R=4),
    worked(ec3.xi_peak, "10.1.6(3) as corrected", 0.9, zeta=0.6),
    worked(ec3.q_s_gravity_Z, "Table 10.4", 2.2 * 0.45, **_DOWN),
    worked(ec3.q_s_gravity_C, "Table 10.4", 0.2 * 0.45, **_DOWN),
    worked(ec3.q_t_gravity_C, "Table 10.4", 1.2 * 0.45 * 5, h=200, a=40, **_DOWN),
    worked(ec3.q_s_uplift_Z, "Table 10.4", 2.2 * 0.18 * 3, k_h=-0.03, k_h_g=0.12, **_UP),
    worked(ec3.q_s_uplift_Z, "Table 10.4", 2.2 * 0.09 * 3, k_h=0.13, k_h_g=0.06, **_UP),
    worked(ec3.q_s_uplift_C, "Table 10.4", 0.2 * 0.45 * 3, k_h=-0.3, k_h_g=0.32, **_UP),
    worked(ec3.q_s_uplift_C, "Table 10.4", 0.2 * 0.09 * 3, k_h=0.13, k_h_g=0.06, **_UP),
    worked(ec3.q_t_uplift_Z, "Table 10.4", 1.2 * 0.12 * 3 * 200 / 30 + 3, k_h=-0.03, k_h_g=0.12, b=70, **_UP),
    worked(ec3.q_t_uplift_Z, "Table 10.4", 1.2 * 0.14 * 3 * 200 / 25 + 3, k_h=-0.14, k_h_g=0.12, b=55, **_UP),
    worked(ec3.q_t_uplift_C, "Table 10.4", 1.2 * 0.32 * 3 * 5 + 3, k_h=-0.3, k_h_g=0.32, b=70, **_UP),
    worked(ec3.q_t_uplift_C, "Table 10.4", 1.2 * 0.3 * 3 * 5 + 3, k_h=-0.3, k_h_g=0.28, b=70, **_UP),
    worked(ec3.shear_on_fastener, "10.1.6(1)", 160, q_s=0.5, q_slope=0.3, e=200),
    worked(ec3.tension_in_fastener, "10.1.6(1)", 600, q_t=3, e=200),
    worked(ec3.R_1_bottom, "Table 10.5", 2.2 * 0.4 * 1350, R_1_el=1100, **_CLEAT),
    worked(ec3.R_1_bottom, "The elastic foundation gives more", 1200, R_1_el=1200, **_CLEAT),
    worked(ec3.R_2_top_Z, "Table 10.5", 2.2 * 1.6 * 1350 + 700, R_slope=700, **_CLEAT),
    worked(ec3.R_2_top_C, "Table 10.5", 1900, R_1=1200, R_slope=700),
]
