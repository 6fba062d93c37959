"""The stainless Design Manual, 6.4.3 to 6.4.5: shear buckling, local forces and transverse stiffeners.

The flanges have the strength of the web, so the ratio of the two is left out of (6.30) and (6.38).
"""

from math import sqrt

from cfs_nb.codes import stainless as ss
from tests.codes.worked import sides, worked

WEB = {"h_w": 500, "t_w": 4}
STEEL = {"f_y": 460, "gamma_M1": 1.1}
FACTORS = {"f_y": 460, "gamma_M0": 1.05, "gamma_M1": 1.15}

SLENDERNESS = [
    # 56.2 ε t/η is 130.76 mm, and then 449.6 mm exactly. A web on the limit must be checked.
    *sides(ss.web_is_stocky, "(6.20)", "h_w", met=130.7, broken=130.8, t_w=4, epsilon=0.698, eta=1.2),
    worked(ss.web_is_stocky, "(6.20)", False, h_w=449.6, t_w=8, epsilon=1.25, eta=1.25),
    worked(ss.lambda_bar_w, "(6.24)", 500 / (86.4 * 4 * 0.698), **WEB, epsilon=0.698),
    worked(ss.k_tau, "(6.26)", 5.34 + 4.00 * (500 / 501) ** 2, h_w=500, a=501),
    worked(ss.k_tau, "(6.27)", 4.00 + 5.34 * (500 / 499) ** 2, h_w=500, a=499),
    worked(
        ss.lambda_bar_w_stiffened,
        "(6.25)",
        500 / (37.4 * 4 * 0.698 * sqrt(5.98)),
        **WEB,
        epsilon=0.698,
        k_tau=5.98,
    ),
    # 0.65/η is 0.5417.
    *(
        worked(rule, "Table 6.3", expected, lambda_bar_w=slenderness, eta=1.2)
        for rule in (ss.chi_w, ss.chi_w_rigid)
        for slenderness, expected in ((0.541, 1.2), (0.542, 0.65 / 0.542), (0.649, 0.65 / 0.649))
    ),
    *(
        worked(rule, "Table 6.3", top / (offset + slenderness), lambda_bar_w=slenderness, eta=1.2)
        for rule, top, offset in ((ss.chi_w, 1.19, 0.54), (ss.chi_w_rigid, 1.56, 0.91))
        for slenderness in (0.65, 0.651, 1.96)
    ),
]

FLANGE = {"b_f": 200, "t_f": 12}
HINGES = {**FLANGE, **STEEL, "c": 338, "M_f_Rd": 480e6}
SHEAR = [
    # Over gamma_M0, these give the stress of (6.23) and that of (5.32).
    worked(ss.f_bv, "(6.23)", 1.09 * 460 / (sqrt(3) * 1.15) * 1.05, chi_w=1.09, **FACTORS),
    worked(ss.f_bv, "(5.32)", 460 / sqrt(3), chi_w=1.1, **FACTORS),
    worked(ss.V_bw_Rd, "(6.23)", 0.476 * 460 * 500 * 4 / (sqrt(3) * 1.1), chi_w=0.476, **WEB, **STEEL),
    worked(ss.b_f_in_shear, "(6.29)", 255, b=255, t_f=12, t_w=4, epsilon=0.698),
    worked(ss.b_f_in_shear, "(6.29), its cap", 2 * 15 * 0.698 * 12 + 4, b=256, t_f=12, t_w=4, epsilon=0.698),
    worked(ss.c_hinges, "(6.30)", 1250 * (0.17 + 3.5 * 200 * 12**2 / (4 * 500**2)), a=1250, **FLANGE, **WEB),
    worked(ss.c_hinges, "(6.30), its cap", 0.65 * 1250, a=1250, b_f=200, t_f=26.3, **WEB),
    worked(
        ss.V_bf_Rd, "(6.29)", 200 * 12**2 * 460 / (338 * 1.1) * (1 - (275 / 480) ** 2), M_Ed=275e6, **HINGES
    ),
    worked(ss.V_bf_Rd, "6.4.3: the moment uses all of the flanges", 0, M_Ed=481e6, **HINGES),
    worked(ss.V_b_Rd, "(6.22)", 550e3 + 27e3, V_bw_Rd=550e3, V_bf_Rd=27e3, eta=1.2, **WEB, **STEEL),
    worked(
        ss.V_b_Rd,
        "(6.22), its cap",
        1.2 * 460 * 500 * 4 / (sqrt(3) * 1.1),
        V_bw_Rd=550e3,
        V_bf_Rd=31e3,
        eta=1.2,
        **WEB,
        **STEEL,
    ),
    *(
        worked(ss.shear_and_bending, source, expected, eta_1=0.62, k_f=0.83, V_Ed=V_Ed, V_w_Rd=230e3)
        for source, expected, V_Ed in (
            ("(6.34)", 0.62 + (1 - 0.83) * (2 * 229 / 230 - 1) ** 2, 229e3),
            # With the web spent, (6.29) holds while the flanges alone can take the moment.
            ("(6.34), with the whole web in shear", 0.62 + (1 - 0.83), 231e3),
        )
    ),
]

PATCH = {"h_w": 500, "t_f": 12, "m_1": 50, "m_2": 35}
END = {"k_F": 3.2, "E": 200000, "f_y": 460, "c": 15}
TIP = {"t_f": 12, "m_1": 50, "m_2": 35}
LOADED = {"l_y": 340, "t_w": 4, **STEEL}
LOCAL_FORCE = [
    worked(ss.k_F_one_flange, "Figure 6.4a", 6 + 2 * (500 / 1250) ** 2, h_w=500, a=1250),
    worked(ss.k_F_both_flanges, "Figure 6.4b", 3.5 + 2 * (500 / 1250) ** 2, h_w=500, a=1250),
    worked(ss.k_F_near_end, "Figure 6.4c", 2 + 6 * (100 + 230) / 500, h_w=500, s_s=100, c=230),
    worked(ss.k_F_near_end, "Figure 6.4c, its cap", 6, h_w=500, s_s=100, c=235),
    worked(ss.k_F_near_end, "Figure 6.4c, with s_s over h_w", 6, h_w=500, s_s=520, c=15),
    worked(ss.F_cr, "(6.48)", 0.9 * 6.32 * 200000 * 4**3 / 500, k_F=6.32, E=200000, **WEB),
    worked(ss.m_1, "(6.38)", 210 / 4, b_f=210, t_w=4),
    worked(ss.m_2, "(6.39)", 0.02 * (500 / 12) ** 2, h_w=500, t_f=12),
    worked(ss.l_y, "(6.41)", 499 + 2 * 12 * (1 + sqrt(50 + 35)), s_s=499, a=1250, **PATCH),
    worked(ss.l_y, "(6.41), with s_s over h_w", 500 + 2 * 12 * (1 + sqrt(50 + 35)), s_s=501, a=1250, **PATCH),
    worked(ss.l_y, "(6.41), between stiffeners", 345, s_s=100, a=345, **PATCH),
    worked(ss.l_e, "(6.44)", 3.2 * 200000 * 4**2 / (2 * 460 * 500), s_s=100, **WEB, **END),
    worked(ss.l_e, "(6.44), its cap", 7 + 15, s_s=7, **WEB, **END),
    worked(ss.l_e, "(6.44), with s_s over h_w", 150 + 15, s_s=160, h_w=150, t_w=8, **END),
    worked(ss.l_y_near_end, "(6.42)", 59 + 12 * sqrt(50 / 2 + (59 / 12) ** 2 + 35), l_e=59, a=1250, **TIP),
    worked(ss.l_y_near_end, "(6.43)", 61 + 12 * sqrt(50 + 35), l_e=61, a=1250, **TIP),
    worked(ss.l_y_near_end, "6.4.4, between stiffeners", 170, l_e=61, a=170, **TIP),
    worked(ss.lambda_bar_F, "(6.47)", sqrt(340 * 4 * 460 / 145e3), l_y=340, t_w=4, f_y=460, F_cr=145e3),
    worked(ss.F_Rd, "(6.37), (6.46)", 460 * (0.5 / 0.51 * 340) * 4 / 1.1, lambda_bar_F=0.51, **LOADED),
    worked(ss.F_Rd, "(6.37), with χ_F at its cap", 460 * 340 * 4 / 1.1, lambda_bar_F=0.49, **LOADED),
    worked(
        ss.bending_and_patch_load,
        "EN 1993-1-5 7.2",
        (110 / 137 + 0.8 * 0.62) / 1.4,
        eta=0.62,
        F_Ed=110e3,
        R_w_Rd=137e3,
    ),
]

FLATS = {"b_st": 98, "t_st": 20, "t_w": 4}
PANEL = {"F_Ed": 30e3, "lambda_bar_w": 1.96, **WEB, **STEEL}
STIFFENERS = [
    worked(
        ss.A_st,
        "Figure 6.6: two flats, the web between them, and 11 ε t_w of web on each side",
        2 * 98 * 20 + 4 * 20 + 2 * (11 * 0.698 * 4) * 4,
        **FLATS,
        epsilon=0.698,
        n_w=2,
    ),
    worked(
        ss.I_st,
        "Figure 6.6, by parallel axes",
        2 * (20 * 98**3 / 12 + 20 * 98 * (98 / 2 + 4 / 2) ** 2) + 20 * 4**3 / 12,
        **FLATS,
    ),
    # √2 h_w is 707.1 mm.
    worked(ss.I_st_min, "(6.50)", 1.5 * 500**3 * 4**3 / 707**2, a=707, **WEB),
    worked(ss.I_st_min, "(6.51)", 0.75 * 500 * 4**3, a=708, **WEB),
    # The web alone takes 125.7 kN.
    worked(
        ss.N_st_Ed, "(6.49)", 30e3 + 127e3 - 460 * 500 * 4 / (1.96**2 * sqrt(3) * 1.1), V_Ed=127e3, **PANEL
    ),
    worked(ss.N_st_Ed, "(6.49), with no tension field", 30e3, V_Ed=125e3, **PANEL),
]

WORKED = SLENDERNESS + SHEAR + LOCAL_FORCE + STIFFENERS
