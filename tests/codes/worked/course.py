"""The steps of the course's worked solutions, from mechanics and from the exercises' own rules."""

from math import pi, sqrt

from cfs_nb.course import _formulae as course
from tests.codes.worked import worked

RIGIDITY = 210000 * 1.46**3 / (12 * 0.91)
I_Y = 1.5 * 100**3 / 12 + 2 * (40 * 1.5) * 50**2  # a channel 100 x 40 x 1.5

WORKED = [
    worked(
        course.sigma_cr,
        "k π² D/(b² t)",
        5.3 * pi**2 * RIGIDITY / (62**2 * 1.46),
        k_sigma=5.3,
        E=210000,
        nu=0.3,
        t=1.46,
        b_p=62,
    ),
    worked(course.b_eff_perfect, "von Kármán", 120 * sqrt(112 / 350), b_p=120, sigma_cr=112, f_yb=350),
    worked(course.I_y_channel, "parallel axes", I_Y, h=100, b=40, t=1.5),
    worked(
        course.y_0_channel,
        "each side of the web: ΣA y/A, and b² h² t/(4 I)",
        2 * 40 * 20 / 180 + 40**2 * 100**2 * 1.5 / (4 * I_Y),
        h=100,
        b=40,
    ),
    worked(course.R_per_width, "two webs in each pitch", 2 * 2900 / 207, R_w_Rd=2900, w=207),
    worked(
        course.M_two_spans,
        "the end reaction is 3/8 of a span's load",
        1.7 * 3200 * (1600 - 3 / 8 * 3200),
        q_Ed=1.7,
        L=3200,
    ),
    worked(course.F_two_spans, "5/8 from each span", 2 * 5 / 8 * 1.7 * 3200, q_Ed=1.7, L=3200),
    worked(course.eta_bending, "a ratio", 4 / 11, M_Ed=4e6, M_c_Rd=11e6),
    worked(course.eta_deflection, "L⁴ over L", 0.62 * 1.2**4 / 1.2, eta_1=0.62, L_1=5000, L_2=6000),
    worked(course.L_fully_used, "0.64 x 1.25² = 1", 1.25 * 5000, eta_1=0.64, L_1=5000),
    worked(
        course.N_strap_Rd,
        "the net section",
        (100 - 3 * 13) * 1.46 * 420 / 1.25,
        b=100,
        n=3,
        d_0=13,
        t=1.46,
        f_u=420,
        gamma_M2=1.25,
    ),
    worked(course.V_hole_Rd, "the exercise's rule", 26e3, V_b_Rd=26e3, d=18, h=200),
    worked(course.V_hole_Rd, "the exercise's rule", (181.9 / 200) ** 2 * 26e3, V_b_Rd=26e3, d=18.1, h=200),
]
