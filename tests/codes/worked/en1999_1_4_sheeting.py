"""EN 1999-1-4, sections 3 to 7 and A.3.2: aluminium sheeting.

Where a clause is marked unconfirmed, the value is that of the reading which its sheet states.
"""

from math import pi, sqrt

from cfs_nb.codes import en1999_1_4 as ec9
from tests.codes.worked import sides, worked

SPECIMENS = {"f_o": 200, "t": 0.5}
RANGES = [
    *sides(ec9.strength_in_range, "3.1(2)", "f_o", met=165, broken=164.9),
    *sides(ec9.thickness_in_range, "3.2.2(1)", "t", met=0.5, broken=0.499),
    *(
        value
        for name, met, broken, others in (
            ("f_min", 150, 149.9, {"f_max": 220, "t_obs": 0.52}),
            ("f_max", 250, 250.1, {"f_min": 190, "t_obs": 0.52}),
            ("t_obs", 0.56, 0.561, {"f_min": 190, "f_max": 220}),
        )
        for value in sides(
            ec9.specimens_are_close, "A.3.2", name, met=met, broken=broken, **others, **SPECIMENS
        )
    ),
    *sides(ec9.corners_may_be_ignored, "5.1(3)", "r", met=7.5, broken=7.51, t=0.75, b_p=80),
    *sides(ec9.corners_may_be_ignored, "5.1(3)", "r", met=6, broken=6.01, t=0.75, b_p=40),
    *sides(ec9.flange_in_range, "5.2(2)", "b", met=225, broken=225.1, t=0.75),
    *sides(ec9.web_in_range, "5.2(2)", "s_w", met=175 * 0.75, broken=131.3, t=0.75, E=70000, f_yb=200),
    *sides(ec9.perforation_in_range, "6.4(2)", "d", met=2, broken=1.99, a=10),
    *sides(ec9.perforation_in_range, "6.4(4)", "d", met=8, broken=8.01, a=10),
]

PLATES = [
    worked(ec9.k_sigma, "Table 5.3", 4.0, psi=1),
    *(worked(ec9.k_sigma, "Table 5.3", 8.2 / (1.05 + psi), psi=psi) for psi in (0.6, 0.01, 0)),
    *(
        worked(ec9.k_sigma, "Table 5.3", 7.81 - 6.26 * psi + 9.78 * psi**2, psi=psi)
        for psi in (-0.01, -0.99, -1)
    ),
    *(worked(ec9.k_sigma, "Table 5.3", 5.98 * (1 - psi) ** 2, psi=psi) for psi in (-1.01, -2.99)),
    worked(ec9.k_sigma, "Table 5.3, at its end", 5.98 * (1 + 3) ** 2, psi=-3.01),
    worked(ec9.psi, "Stress is in proportion to height above the axis", -15 / 21, e_c=33, h_1=12, h_2=48),
    worked(
        ec9.lambda_bar_p,
        "(5.3)",
        1.052 * 65 / 0.7 * sqrt(180 / (70000 * 7.81)),
        b_p=65,
        t=0.7,
        f_o=180,
        E=70000,
        k_sigma=7.81,
    ),
    # (5.2b) passes 1 at 0.51708, and is less again for the stockiest plates.
    *(worked(ec9.t_eff, "(5.2a)", 0.7, lambda_bar_p=x, t=0.7) for x in (0.3, 0.516, 0.51704)),
    *(
        worked(ec9.t_eff, "(5.2b)", 0.9 * (1 - 0.22 / x) / x * 0.7, lambda_bar_p=x, t=0.7)
        for x in (0.518, 1.8)
    ),
]

STIFFENERS = [
    worked(
        ec9.A_s,
        "(5.8), with half of flats of 44 and 62 mm",
        0.41 * 44 / 2 + 0.7 * 25 + 0.33 * 62 / 2,
        t_eff_1=0.41,
        b_1=22,
        t_s=0.7,
        b_s=25,
        t_eff_2=0.33,
        b_2=31,
    ),
    worked(ec9.chi_d, "Table 5.4", 1, f_o=180, sigma_cr_s=180 / 0.249**2),
    worked(ec9.chi_d, "Table 5.4", 1.155 - 0.62 * 0.251, f_o=180, sigma_cr_s=180 / 0.251**2),
    worked(ec9.chi_d, "Table 5.4", 1.155 - 0.62 * 1.039, f_o=180, sigma_cr_s=180 / 1.039**2),
    worked(ec9.chi_d, "Table 5.4, at 26/25", 0.53 / 1.04, f_o=169, sigma_cr_s=156.25),
    worked(ec9.chi_d, "Table 5.4", 0.53 / 1.041, f_o=180, sigma_cr_s=180 / 1.041**2),
    worked(ec9.t_red, "5.5.3.3(10)", 0.64 * 0.41, chi_d=0.64, t_eff=0.41),
    worked(
        ec9.t_of_grooves, "5.5.3.2(2): two of five count", (2 * 0.6 + 3 * 0.41) / 5, n=5, t_s=0.6, t_eff=0.41
    ),
    worked(ec9.t_of_grooves, "5.5.3.2(2): the rest gain nothing", 0.35, n=5, t_s=0.35, t_eff=0.41),
]


def strut(slenderness):
    """(6.24a), with a radius of gyration of 15 mm and the length that (6.25) gives for this slenderness."""
    phi = 0.5 * (1 + 0.13 * (slenderness - 0.2) + slenderness**2)
    expected = 1 if slenderness < 0.2 else 1 / (phi + sqrt(phi**2 - slenderness**2))
    length = slenderness * pi * 15 * sqrt(70000 / 180)
    return worked(ec9.chi, "(6.24)", expected, l=length, I=210 * 15**2, A=210, f_o=180, E=70000)


SHEET = {"I_gr": 47e3, "I_eff": 36e3, "f_o": 180, "gamma_M1": 1.1}
RESISTANCES = [
    worked(ec9.l_a_category_1, "(6.13a)", 39.9, s_s=39.9),
    worked(ec9.l_a_category_1, "(6.13a), its cap", 40, s_s=40.1),
    worked(ec9.bending_and_local_force, "(6.22)", 0.94 * 0.62 + (3 / 7) ** 2, eta=0.62, F_Ed=3, R_w_Rd=7),
    *map(strut, (0.199, 0.201, 1.4)),
    worked(ec9.member_with_bending, "(6.26)", 0.27 + 0.62, n=0.27, m_y=0.62),
    # The design strength is 163.6 N/mm².
    worked(ec9.I_eff_ser, "(7.1)", 47e3 - 163 * 1.1 / 180 * (47e3 - 36e3), sigma_gr=163, **SHEET),
    worked(ec9.I_eff_ser, "(7.1), past the design strength", 36e3, sigma_gr=164, **SHEET),
]

WORKED = RANGES + PLATES + STIFFENERS + RESISTANCES
