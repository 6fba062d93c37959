"""EN 1993-1-3, 6.1.7: local transverse forces."""

from math import sqrt

from cfs_nb.codes import en1993_1_3 as ec3
from tests.codes.worked import sides, worked

STEEL = {"t": 1.5, "f_yb": 350, "gamma_M1": 1.1}
UNIT = 1.5**2 * 350 / 1.1  # t² f_yb over gamma_M1

# h_w/t is 132. s_s/t is 60 for a bearing of 90, and 61 for one of 91.5.
END = STEEL | {"k_1": 0.82, "k_2": 0.85, "k_3": 0.93, "h_w": 198}
INNER = STEEL | {"k_3": 0.93, "k_4": 0.88, "k_5": 0.94, "h_w": 198}
END_UNIT, INNER_UNIT = 0.82 * 0.85 * 0.93 * UNIT, 0.93 * 0.88 * 0.94 * UNIT

SINGLE_WEB = [
    *sides(ec3.single_web_in_range, "(6.14a)", "h_w", met=300, broken=300.1, t=1.5, r=3, phi=70),
    *sides(ec3.single_web_in_range, "(6.14b)", "r", met=9, broken=9.01, t=1.5, h_w=198, phi=70),
    *sides(ec3.single_web_in_range, "(6.14c)", "phi", met=45, broken=44.9, t=1.5, h_w=198, r=3),
    *sides(ec3.single_web_in_range, "(6.14c)", "phi", met=90, broken=90.1, t=1.5, h_w=198, r=3),
    *sides(ec3.is_far_enough, "Figure 6.7", "c", met=297.1, broken=297, h_w=198),
    worked(ec3.k_strength, "6.1.7.2(3)", 350 / 228, f_yb=350),
    worked(ec3.k_1, "6.1.7.2(3)", 1.33 - 0.33 * 1.54, k=1.54),
    worked(ec3.k_2, "6.1.7.2(3), its cap", 1, r=1.4, t=1.5),
    worked(ec3.k_2, "6.1.7.2(3)", 1.15 - 0.15 * 1.6 / 1.5, r=1.6, t=1.5),
    worked(ec3.k_2, "6.1.7.2(3), its floor", 0.5, r=6.6, t=1.5),
    worked(ec3.k_3, "6.1.7.2(3)", 0.7 + 0.3 * (70 / 90) ** 2, phi=70),
    worked(ec3.k_4, "6.1.7.2(3)", 1.22 - 0.22 * 1.54, k=1.54),
    worked(ec3.k_5, "6.1.7.2(3), its cap", 1, r=1.4, t=1.5),
    worked(ec3.k_5, "6.1.7.2(3)", 1.06 - 0.06 * 1.6 / 1.5, r=1.6, t=1.5),
    worked(ec3.R_w_Rd_end_lipped, "(6.15a)", END_UNIT * (9.04 - 132 / 60) * (1 + 0.01 * 61), **END, s_s=91.5),
    worked(ec3.R_w_Rd_end_plain, "(6.15b)", END_UNIT * (5.92 - 132 / 132) * (1 + 0.01 * 60), **END, s_s=90),
    worked(
        ec3.R_w_Rd_end_plain, "(6.15c)", END_UNIT * (5.92 - 132 / 132) * (0.71 + 0.015 * 61), **END, s_s=91.5
    ),
    worked(ec3.R_w_Rd_inner, "(6.15d)", INNER_UNIT * (14.7 - 132 / 49.5) * (1 + 0.007 * 60), **INNER, s_s=90),
    worked(
        ec3.R_w_Rd_inner, "(6.15e)", INNER_UNIT * (14.7 - 132 / 49.5) * (0.75 + 0.011 * 61), **INNER, s_s=91.5
    ),
    worked(
        ec3.R_w_Rd_end_opposed, "(6.15f)", END_UNIT * (6.66 - 132 / 64) * (1 + 0.01 * 61), **END, s_s=91.5
    ),
    worked(
        ec3.R_w_Rd_inner_opposed,
        "(6.15g)",
        INNER_UNIT * (21.0 - 132 / 16.3) * (1 + 0.0013 * 61),
        **INNER,
        s_s=91.5,
    ),
]

HELD = STEEL | {"s_s": 73.5}  # the root of s_s/t is 7

# k_7, k_8 and k_10 are the lower of the printed values, with s_s, and those with h_w in its place.
HELD_WEB = [
    worked(ec3.k_5_star, "6.1.7.2(4)", 1.49 - 0.53 * 1.66, k=1.66),
    worked(ec3.k_5_star, "6.1.7.2(4), its floor", 0.6, k=1.7),
    worked(ec3.k_6, "6.1.7.2(4)", 0.88 - 0.12 * 1.5 / 1.9, t=1.5),
    worked(ec3.k_7, "6.1.7.2(4)", 1 + 148 / 750, s_s=222, h_w=270, t=1.5),
    worked(ec3.k_7, "6.1.7.2(4), over 150", 1.2, s_s=228, h_w=270, t=1.5),
    worked(ec3.k_7, "6.1.7.2(4), with h_w", 1 + 64 / 750, s_s=222, h_w=96, t=1.5),
    worked(ec3.k_8, "6.1.7.2(4), under 66.5", 1 / 1.54, s_s=99, h_w=96, t=1.5, k=1.54),
    worked(ec3.k_8, "6.1.7.2(4)", (1.10 - 68 / 665) / 1.54, s_s=102, h_w=96, t=1.5, k=1.54),
    worked(ec3.k_8, "6.1.7.2(4), with h_w", (1.10 - 132 / 665) / 1.54, s_s=102, h_w=198, t=1.5, k=1.54),
    worked(ec3.k_9, "6.1.7.2(4)", 0.82 + 0.15 * 1.5 / 1.9, t=1.5),
    worked(ec3.k_10, "6.1.7.2(4)", (0.98 - 68 / 865) / 1.54, s_s=102, h_w=96, t=1.5, k=1.54),
    worked(ec3.k_10, "6.1.7.2(4), with h_w", (0.98 - 132 / 865) / 1.54, s_s=102, h_w=198, t=1.5, k=1.54),
    worked(ec3.k_11, "6.1.7.2(4)", 0.64 + 0.31 * 1.5 / 1.9, t=1.5),
    worked(ec3.R_w_Rd_held_end, "(6.16a)", 1.07 * (8.8 + 1.1 * 7) * UNIT, **HELD, k_7=1.07),
    worked(
        ec3.R_w_Rd_held_inner,
        "(6.16b)",
        0.67 * 0.79 * (13.2 + 2.87 * 7) * UNIT,
        **HELD,
        k_5_star=0.67,
        k_6=0.79,
    ),
    worked(
        ec3.R_w_Rd_held_end_opposed,
        "(6.16c)",
        0.54 * 0.88 * (8.8 + 1.1 * 7) * UNIT,
        **HELD,
        k_10=0.54,
        k_11=0.88,
    ),
    worked(
        ec3.R_w_Rd_held_inner_opposed,
        "(6.16d)",
        0.59 * 0.94 * (13.2 + 2.87 * 7) * UNIT,
        **HELD,
        k_8=0.59,
        k_9=0.94,
    ),
]

FOLDS = {"e_max": 3.6, "t": 0.8, "b_d": 110, "s_p": 31}

SEVERAL_WEBS = [
    *sides(ec3.several_webs_in_range, "(6.17a)", "r", met=7.5, broken=7.51, t=0.75, h_w=80, phi=70),
    *sides(ec3.several_webs_in_range, "(6.17b)", "h_w", met=150, broken=150.1, t=0.75, r=3, phi=90),
    # 200 x 0.75 sin 60° = 129.90
    *sides(ec3.several_webs_in_range, "(6.17b)", "h_w", met=129.8, broken=130, t=0.75, r=3, phi=60),
    *sides(ec3.several_webs_in_range, "(6.17c)", "phi", met=45, broken=44.9, t=0.75, h_w=80, r=3),
    *sides(ec3.several_webs_in_range, "(6.17c)", "phi", met=90, broken=90.1, t=0.75, h_w=80, r=3),
    *sides(ec3.bearing_is_clear_of_end, "6.1.7.3(1)", "c", met=40, broken=39.9),
    worked(ec3.l_a_category_2, "(6.19b)", 198, s_s=198, beta_V=0.195),
    worked(ec3.l_a_category_2, "6.1.7.3(3)", 200, s_s=202, beta_V=0.195),
    worked(ec3.l_a_category_2, "6.1.7.3(4), between", 0.95 * 60 + 0.05 * 10, s_s=60, beta_V=0.205),
    worked(ec3.l_a_category_2, "6.1.7.3(4), between", 0.05 * 200 + 0.95 * 10, s_s=202, beta_V=0.295),
    worked(ec3.l_a_category_2, "(6.19c)", 10, s_s=60, beta_V=0.305),
    worked(
        ec3.R_w_Rd_several_webs,
        "(6.18)",
        0.15
        * 0.71**2
        * sqrt(320 * 210000)
        * (1 - 0.1 * sqrt(5 / 0.71))
        * (0.5 + sqrt(0.02 * 60 / 0.71))
        * (2.4 + (70 / 90) ** 2)
        / 1.1,
        alpha=0.15,
        t=0.71,
        f_yb=320,
        E=210000,
        r=5,
        l_a=60,
        phi=70,
        gamma_M1=1.1,
    ),
    *sides(ec3.web_folds_in_range, "(6.21)", "e_max", met=1.51, broken=1.5, t=0.75),
    *sides(ec3.web_folds_in_range, "(6.21)", "e_max", met=8.99, broken=9, t=0.75),
    worked(ec3.kappa_a_s, "(6.22)", 1.45 - 0.05 * 3.6 / 0.8, **FOLDS | {"b_d": 70}, e_min=2.1),
    worked(ec3.kappa_a_s, "(6.22), its cap", 0.95 + 35000 * 0.8**2 * 2.1 / (110**2 * 31), **FOLDS, e_min=2.1),
    worked(ec3.R_w_Rd_stiffened, "6.1.7.4(2)", 1.08 * 2900, kappa_a_s=1.08, R_w_Rd=2900),
]

WORKED = SINGLE_WEB + HELD_WEB + SEVERAL_WEBS
