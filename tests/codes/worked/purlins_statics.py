"""Statics and elastic theory of a run of purlins."""

from math import pi

from cfs_nb._analysis import hinge
from cfs_nb._designs.purlin import formulae
from cfs_nb._members import formulae as members
from cfs_nb._members.free_flange import formulae as flange_formulae
from tests.codes.worked import sides, worked

_POINT = {"M": 3e6, "F": 1500, "x_F": 2000, "L": 5000}
_SLOPE = {"q": 0.4, "F": 300, "L_a": 3000}
_STIFFNESS = {"E": 2e5, "I": 5e5}  # their product is 1e11
_SCREWS = {"gamma_Q": 1.5, "w": 9e-4, "gamma_G_inf": 0.9, "g_k": 2e-4, "alpha": 60, "s": 1800}
_SPRING = {"g_Ed": 0.4, "F": 1500, "K": 0.01, "E": 2e5, "I_fz": 2e5}  # 4 E I / K is 2000⁴
_HINGE = {"M_el": 9e6, "M_sup_Ed": 7e6, "L_1": 5000, "L_2": 7000, "E": 2e5, "I_eff": 4e6}

WORKED = [
    worked(members.moment_between, "Statics", -3e6 - 2e6 + 6.75e6, M_1=-4e6, M_2=-8e6, q=2, L=6000, x=1500),
    worked(members.with_point_load, "Statics, left of the load", 3e6 + 900 * 1200, x=1200, **_POINT),
    worked(members.with_point_load, "Statics, right of the load", 3e6 + 600 * 1500, x=3500, **_POINT),
    worked(members.share_of_moment, "Statics", -2.4e6, k=0.4, M_Ed=-6e6),
    worked(members.joint_shear, "Moments about the support", 4000, k=0.4, M_Ed=-6e6, l_j=600),
    *sides(formulae.joint_is_long_enough, "Twice the depth", "l_j", met=404, broken=403.9, h=202),
    worked(formulae.weak_axis_moment, "A simple span", 450e3 + 225e3, L_o=800, **_SLOPE),
    worked(formulae.weak_axis_moment, "A cantilever", 450e3 + 450e3, L_o=1500, **_SLOPE),
    worked(formulae.weak_axis_stress, "Bending theory", 140, k_yz=1.4, M_z_Ed=8e5, W_eff_z=8e3),
    worked(formulae.shift_stress, "6.1.9", 5, N_Ed=2e4, e_N=-2, W=8e3),
    worked(members.with_stress, "Superposition", 230, sigma=200, sigma_add=30),
    worked(formulae.share_of_stress, "In proportion", 28, k=0.4, sigma=70),
    worked(formulae.stress_used, "Over the design strength", 0.25, sigma=70, f_yb=350, gamma_M1=1.25),
    worked(
        flange_formulae.length_of_critical_stress,
        "Euler",
        pi * 25 * 20,
        E=2e5,
        i_fz=25,
        alpha_cr=2.5,
        sigma=200,
    ),
    worked(
        flange_formulae.brim_shear_flow, "Shear flow along a brim", 0.018, t=1.5, z_gc=40, c=30, I_y=1.5e6
    ),
    worked(flange_formulae.for_one_leg, "Symmetry", 325, C_D=650),
    worked(formulae.slope_reaction, "10.1.6(2)", 2.2 * 1200 + 300, k_R=2.2, q=0.4, L=6000, F=300),
    worked(formulae.bar_force, "The prop of two spans", 700 + 1500 + 300, F_h=700, **_SLOPE),
    worked(formulae.suction_on_fasteners, "Equilibrium of the sheet", 2.43 - 0.162, **_SCREWS),
    worked(formulae.pressure_on_fasteners, "The uniform load", 2.1, q_Ed=2.1, k=0.5, L_a=3000, **_SPRING),
    worked(formulae.pressure_on_fasteners, "One sine wave", 0.4 + 1, q_Ed=0.9, k=0.5, L_a=3000, **_SPRING),
    worked(
        formulae.pressure_on_fasteners, "Hetényi, at an end", 0.4 + 1.5, q_Ed=0.9, k=2, L_a=3000, **_SPRING
    ),
    worked(
        formulae.stabilising_load, "8 N e_0 / L²", 8 * 45e3 * 12 / 36e6, M_Ed=8e6, N_Ed=1e4, h=200, L=6000
    ),
    worked(
        formulae.stabilising_load, "With tension", 8 * 40e3 * 12 / 36e6, M_Ed=8e6, N_Ed=-10, h=200, L=6000
    ),
    worked(formulae.whole_shear_on_fastener, "10.1.6(1)", 150 + 20 + 300, F_v=150, q_stab=0.1, e=200, F=300),
    *sides(formulae.point_load_is_light, "Assumed", "Q_k", met=1500, broken=1501, Q_max=1500),
    worked(
        formulae.slope_deflection,
        "A simple span",
        (5 * 0.4 * 81e12 / 384 + 300 * 27e9 / 48) / 1e11,
        **_SLOPE | _STIFFNESS,
        L_o=400,
    ),
    worked(
        formulae.slope_deflection,
        "A cantilever, and the turn of the span behind it",
        (0.4 * 16e12 / 8 + 300 * 8e9 / 3 + (8e5 + 6e5) * 3000 / 3 * 2000) / 1e11,
        **_SLOPE | _STIFFNESS,
        L_o=2000,
    ),
    worked(formulae.free_second_moment, "Unsymmetrical bending", 7e5 - 3.6e5, I_z=7e5, I_y=4e6, I_yz=1.2e6),
    worked(hinge.hinge_rotation, "M L / (3 E I) of each span", 2e6 * 12000 / 2.4e12, **_HINGE),
    worked(hinge.service_support_moment, "7.2(1)", 6e6, M_sup_Rd=8e6, gamma_M_ser=1.2),
]
