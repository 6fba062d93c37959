"""Statics and geometry of a connection."""

from math import hypot, sqrt

from cfs_nb._joints import formulae as f
from tests.codes.worked import worked

# A strip 100 x 2 at 300 N/mm² yields under 60 kN, 34.64 kN of shear, or 1.5 kNm.
STRIP = {"N_pl_Rd": 60e3, "b": 100, "t": 2, "f_y": 330, "gamma_M0": 1.1}
CLEAT = {"h": 200, "p": 90, "n": 4}

WORKED = [
    worked(
        f.greatest_shear,
        "Statics",
        hypot(2000 - 1500, 750 + 2000),
        V_1=8e3,
        V_2=3e3,
        M=5e5,
        n=4,
        x=40,
        y=30,
        J=1e4,
    ),
    worked(f.equal_shear, "Statics", 13e3 / 4, V_1=12e3, V_2=5e3, n=4),
    worked(f.for_each, "Statics", 3e3, F=12e3, n=4),
    worked(f.times, "Statics", 36e3, k=3, F=12e3),
    worked(f.net_force, "Statics", 12e3, V=-12e3, n=3, F_v_Ed=2e3),
    worked(f.net_force, "Statics", 15e3, V=12e3, n=3, F_v_Ed=5e3),
    worked(f.greater_force, "Statics", 17e3, F_1=-12e3, F_2=5e3),
    worked(f.greater_moment, "Statics", 17e5, M_1=-12e5, M_2=5e5),
    worked(f.axial_stress, "Statics", 30, N=12e3, A=400),
    worked(f.strip_stress, "Statics", 40, N=-12e3, b=100, t=3),
    worked(f.both_stresses, "Superposition", 65, sigma_N=25, sigma_V=40),
    worked(f.plate_strength, "EN 1993-1-1 (6.47)", 0.6 * 350 / 1.1, chi=0.6, f_y=350, gamma_M1=1.1),
    worked(f.strength_in_service, "Its definition", 200, f_y=210, gamma_M_ser=1.05),
    worked(f.net_area, "Geometry", (110 - 54) * 5, b=110, n=3, d_0=18, t=5),
    worked(f.zigzag_area, "Stainless manual, example 6", 2104, b=240, n=2, d_0=18, Delta_b=6.4, t=10),
    worked(f.moment_in_ply, "Statics", 7e5, M=-5e5, V=-4e3, a=50),
    # At twice these actions, m + n² + v² = 0.48 + 0.6² + 0.4² = 1.
    worked(f.plate_yield, "Plastic theory", 0.5, **STRIP, N=18e3, V=12e3 / sqrt(3), M=0.36e6),
    worked(f.all_sheets, "Geometry", 2.1, n=3, t=0.7),
    worked(f.on_one_fixing, "Statics", 3 * 207 / 2, R=3, b_R=207, n=2),
    worked(f.slope_on_support, "Two equal spans", 1.25 * 0.4 * 3000 / 1200, q=0.4, L=3000, s=1200),
    # Each flange is 55 mm beyond the nearer bolts and 145 mm from the farther, and half of the bolts pull.
    worked(f.cleat_tension, "Moments", (700 * 145 + 300 * 55) / 90 / 2, **CLEAT, R_1=700, R_2=300),
    worked(f.cleat_tension, "Moments", (700 * 145 + 300 * 55) / 90 / 2, **CLEAT, R_1=300, R_2=700),
    worked(f.as_end_distance, "Geometry", 46, p=55, d_0=18),
    worked(f.angle_area, "Geometry", (80 + 60 - 10) * 5, h=80, b=60, t=5),
]
