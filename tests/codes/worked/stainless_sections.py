"""The stainless Design Manual, chapters 5, 6 and 9 and Annex E: sections, members and fatigue."""

from math import pi, sqrt

from cfs_nb.codes import stainless as ss
from tests.codes.worked import sides, worked


def classes(rule, width, unit, limits):
    """On each limit of Table 5.2, and just past it. `unit` is the width for a limit of 1."""
    return [
        worked(rule, "Table 5.2", expected, **{width: limit * unit + excess}, t=2, epsilon=0.75)
        for number, limit in enumerate(limits, 1)
        for expected, excess in ((number, 0), (number + 1, 0.01))
    ]


def reduction(phi, slenderness):
    """(6.4) and (6.14)."""
    return 1 / (phi + (phi**2 - slenderness**2) ** 0.5)


CLASSES = [
    *sides(ss.internal_in_range, "Table 5.1c", "b", met=600, broken=600.1, t=1.5),
    *sides(ss.outstand_in_range, "Table 5.1a", "b", met=75, broken=75.1, t=1.5),
    # The sine and the range of slopes are those of examples 3 and 11: 400 sin 60° is 346.41.
    *sides(ss.sloping_web_in_range, "Table 5.1c", "h", met=173.2, broken=173.3, t=0.5, phi=60),
    *sides(ss.sloping_web_in_range, "Table 5.1c", "h", met=200, broken=200.1, t=0.5, phi=90),
    *sides(ss.sloping_web_in_range, "Table 5.1c", "phi", met=45, broken=44.9, h=70, t=0.6),
    *sides(ss.sloping_web_in_range, "Table 5.1c", "phi", met=90, broken=90.1, h=70, t=0.6),
    worked(ss.epsilon, "Table 5.2", (235 / 460 * 200000 / 210000) ** 0.5, f_y=460, E=200000),
    worked(ss.epsilon, "Table 5.2, grade 1.4462", 0.698, f_y=460, E=200000).within(1e-3),
    worked(ss.c_hollow, "Table 5.2, notes", 120 - 3 * 4.5, b=120, t=4.5),
    *classes(ss.class_internal, "c", 2 * 0.75, (33, 35, 37)),
    *classes(ss.class_web, "c", 2 * 0.75, (72, 76, 90)),
    *classes(ss.class_outstand, "c", 2 * 0.75, (9, 10, 14)),
    *classes(ss.class_tube, "d", 2 * 0.75**2, (50, 70, 90)),
    *classes(ss.class_bent_tube, "d", 2 * 0.5625, (50, 70)),
    # 280 ε² t is 196.875 mm.
    worked(ss.class_bent_tube, "Table 5.2", 3, d=196.875, t=1.25, epsilon=0.75),
    worked(ss.class_bent_tube, "Table 5.2", 4, d=196.9, t=1.25, epsilon=0.75),
    worked(ss.class_bent_tube, "Table 5.2, up to 240 mm", 3, d=240, t=2, epsilon=0.75),
    worked(ss.class_bent_tube, "Table 5.2, over 240 mm", 4, d=240.1, t=2, epsilon=0.75),
    # A wider tube keeps the class that it has in compression: 90 ε² t is 303.75 mm.
    worked(ss.class_bent_tube, "Table 5.2", 3, d=303.75, t=6, epsilon=0.75),
    worked(ss.class_bent_tube, "Table 5.2", 4, d=303.8, t=6, epsilon=0.75),
    worked(ss.worse_class, "5.3.1", 3, Class_1=3, Class_2=2),
    worked(ss.worse_class, "5.3.1", 4, Class_1=2, Class_2=4),
    *sides(ss.fold_is_fully_effective, "Table 5.2", "b", met=37 * 0.75 * 2, broken=55.51, t=2, epsilon=0.75),
]

WIDTHS = [
    worked(
        ss.lambda_bar_p,
        "(5.3)",
        (155 / 2.5) / (28.4 * 0.698 * sqrt(7.81)),
        b_p=155,
        t=2.5,
        epsilon=0.698,
        k_sigma=7.81,
    ),
    # (5.1) passes 1 at 0.6506 and (5.2) at 0.7490. Both fall again for the stockiest plates, which are whole.
    *(worked(ss.rho_internal, "(5.1), its cap", 1, lambda_bar_p=x) for x in (0.11, 0.649, 0.6503)),
    worked(ss.rho_internal, "(5.1)", 0.772 / 0.651 - 0.079 / 0.651**2, lambda_bar_p=0.651),
    worked(ss.rho_internal, "(5.1)", 0.772 / 1.7 - 0.079 / 1.7**2, lambda_bar_p=1.7),
    *(worked(ss.rho_outstand, "(5.2), its cap", 1, lambda_bar_p=x) for x in (0.22, 0.747, 0.7485)),
    worked(ss.rho_outstand, "(5.2)", 1 / 0.7495 - 0.188 / 0.7495**2, lambda_bar_p=0.7495),
    worked(ss.rho_outstand, "(5.2)", 1 / 1.7 - 0.188 / 1.7**2, lambda_bar_p=1.7),
    worked(ss.sigma_com_web, "Example 11", 460, f_yb=460),
    worked(ss.delta_corners, "(5.22)", 0.43 * 3 * 294 / 90 / 149, r=3, Sigma_phi=294, Sigma_b_p=149),
    worked(
        ss.A_net_staggered,
        "5.6.4, with three gaps between four holes",
        2400 - 10 * (4 * 18 - 3 * 30**2 / (4 * 35)),
        A=2400,
        t=10,
        n=4,
        d_0=18,
        s=30,
        p=35,
    ),
]

RESISTANCES = [
    worked(ss.N_Rd, "(5.23)", 1915 * 220 / 1.1, A=1915, f_y=220, gamma_M0=1.1),
    worked(ss.N_u_Rd, "(5.24)", 0.9 * 1619 * 530 / 1.25, k=0.9, A_net=1619, f_u=530, gamma_M2=1.25),
    worked(ss.M_c_Rd, "(5.29)", 43750 * 220 / 1.1, W=43750, f_y=220, gamma_M0=1.1),
    worked(ss.A_v_welded, "Table 5.5", 1.2 * 500 * 4, eta=1.2, h_w=500, t_w=4),
    worked(ss.A_v_hollow, "Table 5.5", 1500 * 100 / (60 + 100), A=1500, h=100, b=60),
    worked(ss.A_v_tube, "Table 5.5", 2 * 1950 / pi, A=1950),
    worked(ss.V_pl_Rd, "(5.32)", 940 * (220 / sqrt(3)) / 1.1, A_v=940, f_y=220, gamma_M0=1.1),
    worked(ss.linear_interaction, "(5.37)", 0.21 + 0.34 + 0.13, n=0.21, m_y=0.34, m_z=0.13),
]

CURVE = {"alpha": 0.49, "lambda_bar_0": 0.3}
BEAM = {"C_1": 1.13, "C_2": 0.454, "E": 2e5, "G": 76900, "I_z": 85e4, "I_t": 13720, "I_w": 5085e6, "L": 2700}
BUCKLING = [
    worked(ss.chi, "(6.4), its cap", 1, lambda_bar=0.299, **CURVE),
    worked(ss.chi, "(6.5)", reduction(0.5 * (1 + 0.49 * 0.001 + 0.301**2), 0.301), lambda_bar=0.301, **CURVE),
    worked(ss.chi, "(6.5)", reduction(0.5 * (1 + 0.49 * 1.1 + 1.4**2), 1.4), lambda_bar=1.4, **CURVE),
    worked(ss.chi_LT, "(6.14), its cap", 1, lambda_bar_LT=0.399, alpha_LT=0.76),
    worked(
        ss.chi_LT,
        "(6.15)",
        reduction(0.5 * (1 + 0.76 * 0.001 + 0.401**2), 0.401),
        lambda_bar_LT=0.401,
        alpha_LT=0.76,
    ),
    worked(
        ss.chi_LT, "(6.15)", reduction(0.5 * (1 + 0.34 * 0.9 + 1.3**2), 1.3), lambda_bar_LT=1.3, alpha_LT=0.34
    ),
    *(
        worked(
            ss.M_cr,
            "(E.1), with k = k_w = 1",
            (1.13 * pi**2 * 2e5 * 85e4 / 2700**2)
            * (
                sqrt(5085e6 / 85e4 + 2700**2 * 76900 * 13720 / (pi**2 * 2e5 * 85e4) + (0.454 * z_g) ** 2)
                - 0.454 * z_g
            ),
            **BEAM,
            z_g=z_g,
        )
        for z_g in (100, -80)
    ),
]

HOLLOW = {"n": 0.6, "D_1": 2.5, "D_2": 0.3, "D_3": 1.3}
SHARES = {"k_y": 1.4, "m_y": 0.22, "k_z": 1.7, "m_z": 0.09}
INTERACTION = [
    worked(ss.k_open, "(6.61), its floor", 1.2, lambda_bar=0.74, n=0.4),
    worked(ss.k_open, "(6.61)", 1 + 2 * (0.76 - 0.5) * 0.4, lambda_bar=0.76, n=0.4),
    worked(ss.k_open, "(6.61)", 1 + 2 * (1.74 - 0.5) * 0.4, lambda_bar=1.74, n=0.4),
    worked(ss.k_open, "(6.61), its cap", 1.2 + 2 * 0.4, lambda_bar=1.76, n=0.4),
    worked(ss.k_hollow, "(6.63)", 1 + 2.5 * (1.29 - 0.3) * 0.6, lambda_bar=1.29, **HOLLOW),
    worked(ss.k_hollow, "(6.63), its cap", 1 + 2.5 * (1.3 - 0.3) * 0.6, lambda_bar=1.31, **HOLLOW),
    worked(ss.k_hollow, "(6.63)", 1 + 2.5 * (0.1 - 0.3) * 1.9, lambda_bar=0.1, **HOLLOW | {"n": 1.9}),
    worked(ss.k_hollow, "A moment cannot relieve a strut", 0, lambda_bar=0.1, **HOLLOW | {"n": 2.1}),
    worked(ss.member_in_plane, "(6.56)", 0.35 + 1.4 * 0.22, n=0.35, k_y=1.4, m_y=0.22),
    worked(ss.member_biaxial, "(6.59)", 0.35 + 1.4 * 0.22 + 1.7 * 0.09, n=0.35, **SHARES),
    worked(ss.member_twisting, "(6.60)", 0.35 + 0.27 + 1.7 * 0.09, n_1=0.35, m_LT=0.27, k_z=1.7, m_z=0.09),
]

SERVICE = [
    worked(
        ss.secant_modulus,
        "(6.53)",
        200000 / (1 + 0.002 * (200000 / 170) * (170 / 220) ** 7),
        E=200000,
        sigma=170,
        f_y=220,
        n=7,
    ),
    worked(ss.E_S, "(6.52)", (183000 + 141000) / 2, E_S1=183000, E_S2=141000),
    worked(ss.I_secant, "6.4.6: the same product E I", 162000 * 9e6 / 200000, I=9e6, E_S=162000, E=200000),
    worked(
        ss.N_R,
        "Example 4",
        2e6 * (71 / (1.15 * 1.05 * 1.5 * 40)) ** 5,
        Delta_sigma_C=71,
        Delta_sigma=40,
        k_1=1.5,
        gamma_Mf=1.15,
        gamma_Ff=1.05,
        m=5,
    ),
    worked(ss.damage, "Example 4, Miner's sum", 0.21 + 1e5 / 283e3, D_0=0.21, n_E=1e5, N_R=283e3),
]

WORKED = CLASSES + WIDTHS + RESISTANCES + BUCKLING + INTERACTION + SERVICE
