"""Geometry, statics and elastic stability, from first principles."""

from math import pi, sqrt

from cfs_nb._mechanics import formulae, stability
from tests.codes.worked import sides, worked

SIN_60, TAN_30 = sqrt(3) / 2, 1 / sqrt(3)
HALVES = {"I": 12e4, "y_1": -3, "y_2": 62}

GEOMETRY = [
    worked(formulae.between_corners, "half a thickness at each end", 65 - 2 * 0.8, b=65, t_nom=1.6),
    worked(formulae.from_square_corner, "half a thickness at one end", 65 - 0.8, b=65, t_nom=1.6),
    worked(formulae.from_sloping_corner, "a mitre at 30°", 22 - 0.8 * TAN_30, c=22, t_nom=1.6, phi=60),
    worked(
        formulae.between_sloping_corners,
        "mitres at 30° and 45°",
        22 - 0.8 * (TAN_30 + 1),
        c=22,
        t_nom=1.6,
        phi=60,
    ),
    worked(formulae.in_corner, "half the chord of a 60° arc", 3.8 / 2, r_m=3.8, phi=60),
    worked(formulae.half, "a half", 31.5, b=63),
    worked(formulae.from_shear_centre, "the shear centre is at 104", 198 - 104, z=198, z_gc=97, z_0=7),
    worked(formulae.centroid, "first moment over area", 13100 / 690, S=13100, A=690),
    worked(formulae.about_centroid, "parallel axes", 64e4 - 690 * 19**2, I_0=64e4, A=690, e=19),
    worked(formulae.area_left, "a difference", 690 - 83, A_g=690, Delta_A=83),
    worked(formulae.centroid_shift, "away from what is lost", -5900 / 607, Delta_S=5900, A_eff=607),
    worked(
        formulae.second_moment_left,
        "parallel axes",
        41e5 - 46e4 - 607 * 9.7**2,
        I_g=41e5,
        Delta_I=46e4,
        A_eff=607,
        e=-9.7,
    ),
    worked(formulae.section_modulus, "I/z", 41e5 / 99, I=41e5, z=-99),
    worked(formulae.modulus_at, "I/z", 36e5 / 89.3, I=36e5, z=-99, e=-9.7),
    worked(formulae.reduced_modulus_at, "β I/z", 0.93 * 36e5 / 89.3, beta=0.93, I=36e5, z=-99, e=-9.7),
    worked(formulae.least_modulus, "the second edge is farther", 12e4 / 41, **HALVES, y_c=21),
    worked(formulae.least_modulus, "the first edge is farther", 12e4 / 37, **HALVES, y_c=34),
    worked(formulae.between_effective_parts, "a difference", 109 - 31 - 47, b_c=109, b_e1=31, b_e2=47),
    worked(formulae.beyond_effective_part, "a difference", 48 - 29, b_c=48, b_eff=29),
    *sides(formulae.within_thickness, "up to and including", "t_nom", met=8, broken=8.01, t_max=8),
]

SPAN = {"q": 1.7, "L": 5200}

STATICS = [
    worked(formulae.stress_ratio, "plane sections", -87.3 / 107.7, z_1=98, z_2=-97, e=-9.7),
    worked(formulae.stress_ratio_gross, "plane sections", -19 / 44, z_1=44, z_2=-19),
    worked(formulae.bending_stress, "M/W", 4e6 / 36e3, M=4e6, W=36e3),
    worked(formulae.greater_bending_stress, "M/W", 4e6 / 36e3, M=4e6, W_eff=36e3, W_el=41e3),
    worked(formulae.greater_bending_stress, "M/W", 4e6 / 41e3, M=4e6, W_eff=42e3, W_el=41e3),
    worked(formulae.fibre_stress, "M z/I", 4e6 * 99 / 41e5, M=4e6, z=99, I=41e5),
    worked(formulae.end_shear, "half of the load", 1.7 * 2600, **SPAN),
    worked(formulae.span_moment, "moments about mid-span", 1.7 * 2600 * (2600 - 1300), **SPAN),
    worked(
        formulae.moment_along_span, "moments about x", 1.7 * 2600 * 1400 - 1.7 * 1400 * 700, **SPAN, x=1400
    ),
    worked(
        formulae.span_deflection,
        "a simple beam",
        5 / 384 * 1.7 * 5200**4 / (210000 * 41e5),
        **SPAN,
        E=210000,
        I=41e5,
    ),
    worked(formulae.vertical_part, "resolving", 7000 * SIN_60, V=7000, phi=60),
    worked(formulae.all_webs, "a sum", 3 * 2900, n_w=3, R=2900),
    worked(
        formulae.free_bending_moment,
        "σ = 1.3 z + 0.7 y has these moments, and its part in z needs 1.3 I_1",
        1.3 * 35e5,
        M_1=1.3 * 35e5 + 0.7 * 5e5,
        M_2=1.3 * 5e5 + 0.7 * 11e5,
        I_1=35e5,
        I_2=11e5,
        I_yz=5e5,
    ),
    worked(formulae.magnitude, "its size", 7000, F=-7000),
    worked(formulae.shares_together, "a sum", 0.41 + 0.17, eta_1=0.41, eta_2=0.17),
    worked(formulae.lesser_stress, "the lesser", 92, f_1=92, f_2=203),
    worked(formulae.lesser_stress, "the lesser", 203, f_1=214, f_2=203),
    worked(stability.greatest_moment, "the first end and the span", 4e6 + 3e5, M=4e6, psi=0.6, M_w=3e5),
    worked(stability.greatest_moment, "the second end", 24e5, M=-4e6, psi=-0.6, M_w=-3e5),
    worked(stability.greatest_moment, "no positive moment", 0, M=-4e6, psi=0.6, M_w=-3e5),
    worked(stability.least_moment, "the first end and the span", -4e6 - 3e5, M=-4e6, psi=0.6, M_w=-3e5),
    worked(stability.least_moment, "the second end", -24e5, M=4e6, psi=-0.6, M_w=3e5),
    worked(stability.least_moment, "no negative moment", 0, M=4e6, psi=0.6, M_w=3e5),
    worked(stability.member_shear, "k = 1 - ψ", 1.6 * 4e6 / 2700 + 0.8 * 1350, k=1.6, M=-4e6, w=-0.8, L=2700),
]

TWIST = {"G": 81000, "I_t": 880, "E": 210000, "I_w": 31e8}
EULER = pi**2 * 210000 * 39e4 / 2700**2  # I_z = 39e4
OFFSET = 0.454 * 99 - 7  # C_2 z_g - z_j
STRESSED = {"m": 0.41, "sigma_w_Ed": 64, "f_y": 350, "gamma_M1": 1.1}

STABILITY = [
    worked(stability.buckling_length, "k L", 0.85 * 2700, k=0.85, L=2700),
    worked(stability.between_restraints, "three restraints make four bays", 5200 / 4, L=5200, n=3),
    worked(stability.along_turned_axis, "a turn of 60°", -47 / 2 + 9 * SIN_60, y=-47, z=9, alpha=60),
    worked(stability.across_turned_axis, "a turn of 60°", 9 / 2 + 47 * SIN_60, y=-47, z=9, alpha=60),
    worked(
        stability.torsional_force_of_root,
        "i_0² (N_y - N)(N_z - N)(N_T - N) = N² y_0² (N_z - N) + N² z_0² (N_y - N)",
        70e3 + 70e3**2 * (47**2 * 40e3 + 9**2 * 270e3) / (93**2 * 270e3 * 40e3),
        N=70e3,
        N_cr_y=340e3,
        N_cr_z=110e3,
        y_0=-47,
        z_0=9,
        i_0=93,
    ),
    worked(
        stability.twist_about_rail,
        "the energy of twist about an enforced axis: warping, St Venant and sideways bending",
        (pi**2 * 210000 * 31e8 / 2700**2 + 81000 * 880 + EULER * 99**2) / (93**2 + 99**2),
        **TWIST,
        i_0=93,
        a=99,
        I_z=39e4,
        l_T=2700,
    ),
    *sides(stability.cell_is_closed, "as interpreted", "a", met=300, broken=301, h=150),
    worked(stability.least_force, "the least", 61e3, N_cr_y=61e3, N_cr_z=110e3, N_cr_TF=82e3),
    worked(stability.least_force, "the least", 62e3, N_cr_y=340e3, N_cr_z=62e3, N_cr_TF=82e3),
    worked(stability.least_force, "the least", 82e3, N_cr_y=340e3, N_cr_z=110e3, N_cr_TF=82e3),
    worked(
        stability.built_up_force,
        "the squares of the slendernesses add; A = 1380, I_z = 128e4, L = 2700",
        pi**2 * 210000 * 1380 / (2700**2 / (128e4 / 1380) + 600**2 / (39e4 / 690)),
        N_cr=pi**2 * 210000 * 128e4 / 2700**2,
        E=210000,
        I_1=39e4,
        a=600,
    ),
    worked(stability.one_channel, "parallel axes", 39e4, I_z=2 * (39e4 + 690 * 19**2), A=1380, e=19),
    # With A = 800, the radii of gyration are 20 for a channel and 30 for the member: a/20 = 0.5 x 2700/30.
    *sides(
        stability.fasteners_are_close,
        "half as slender",
        "a",
        met=899,
        broken=901,
        I_1=16e4,
        L_cr=2700,
        I_z=72e4,
    ),
    worked(
        stability.M_cr,
        "the three-factor formula, with C_3 = 1",
        1.127 * EULER * (sqrt(31e8 / 39e4 + 81000 * 880 / EULER + OFFSET**2) - OFFSET),
        **TWIST,
        C_1=1.127,
        C_2=0.454,
        N_cr=EULER,
        L=2700,
        z_g=99,
        z_j=7,
    ),
    worked(stability.critical_moment, "a multiple of the moment", 2.3 * 4e6, alpha_cr=2.3, M_Ed=-4e6),
    worked(
        stability.buckling_with_twist,
        "amplified by α/(α - 1)",
        0.41 + 2.3 / 1.3 * 64 * 1.1 / 350,
        **STRESSED,
        alpha_cr=2.3,
    ),
    worked(
        stability.buckling_with_twist,
        "amplified by at most 20",
        0.41 + 20 * 64 * 1.1 / 350,
        **STRESSED,
        alpha_cr=1.04,
    ),
]

WORKED = GEOMETRY + STATICS + STABILITY
