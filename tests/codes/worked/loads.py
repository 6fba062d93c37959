"""Loads on a roof as line loads on one member, by statics.

The roof rises 5 in 12, so a spacing of 1300 along it covers 1200 on plan.
"""

from math import atan, degrees

from cfs_nb._actions import formulae as loads
from cfs_nb._members import formulae as members
from tests.codes.worked import worked

PITCH = {"alpha": degrees(atan(5 / 12))}
ROOF = PITCH | {"s": 1300}
COS = 12 / 13
FIRE = {"eta": 0.65, "u": 0.47, "gamma_M_fi": 1.05}

WORKED = [
    worked(
        loads.own_weight,
        "345 of mid-line",
        78.5e-6 * 345 * 1.6,
        gamma=78.5e-6,
        A_g=345 * 1.56,
        t_nom=1.6,
        t=1.56,
    ),
    worked(loads.further_weight, "in proportion", 0.043 * 0.9 / 1.6, g_self=0.043, t_1=2.5, t_nom=1.6),
    worked(loads.services_normal, "on the slope", 1e-4 * 1300 * COS, **ROOF, g_k=1e-4),
    worked(loads.with_services, "a sum", 0.55, G_k=0.42, G_k_ser=0.13),
    worked(loads.with_partitions, "6.3.1.2(8)", 2.8e-3, q_k=2e-3, q_p=0.8e-3),
    worked(loads.strip_share, "900 N over 400 mm is 2250 N over 1000", 2.5, s=1000, b_Q=400),
    worked(
        loads.dead_normal,
        "on the slope",
        (15e-5 * 1300 + 0.043) * COS,
        **ROOF,
        g_k=15e-5,
        g_self=0.043,
    ),
    worked(loads.imposed_normal, "on plan", 6e-4 * 1200 * COS, **ROOF, q_k=6e-4),
    worked(loads.snow_normal, "on plan", 0.8 * 7e-4 * 1200 * COS, **ROOF, mu=0.8, s_k=7e-4),
    worked(loads.wind_normal, "on the slope", 9e-4 * 1300, w=9e-4, s=1300),
    worked(loads.with_line_load, "resolving", 0.42 + 0.27 * COS, **PITCH, q=0.42, q_line=0.27),
    worked(loads.point_normal, "resolving", 900 * COS, **PITCH, Q_k=900),
    worked(members.with_shift, "a sum", 0.41 + 0.03, m=0.41, m_shift=0.03),
    worked(members.deflection_allowed, "span over 180", 5200 / 180, L=5200, n_lim=180),
    worked(members.softening, "deflection goes as 1/I", 41 / 38, I_y=41e5, I_fic=38e5),
    worked(members.grown_deflection, "a fifth of the critical force", 12.5, delta=10, N=20e3, N_cr=100e3),
    worked(members.grown_deflection, "past the critical force", 200, delta=10, N=200e3, N_cr=100e3),
    worked(members.critical_factor_with_force, "compression", 2, N_Ed=20e3, N_cr=100e3, m_cr=0.3),
    worked(members.critical_factor_with_force, "tension", 4, N_Ed=-20e3, N_cr=100e3, m_cr=0.25),
    worked(members.free_stiffness, "a Z", 0.45e6, I=0.6e6, I_y=4e6, I_z=1e6, I_yz=1e6),
    worked(members.critical_factor, "hogging", 1.5, M_cr=6e6, M_Ed=-4e6),
    worked(members.coupled_deflection, "in proportion", 2.5, delta=10, I_yz=-1e6, I_y=4e6),
    worked(members.both_deflections, "a sum", 12.5, delta=10, delta_add=2.5),
    worked(members.softened_deflection, "in proportion", 1.08 * 17, k=1.08, delta=17),
    worked(members.force_in_fire, "in proportion", 0.65 * 31e3, eta=0.65, F=31e3),
    worked(members.moment_in_fire, "in proportion", 0.65 * 4e6, eta=0.65, M=4e6),
    worked(
        members.used_in_fire, "strength falls more", 0.65 * 0.47 / (0.41 / 1.05), **FIRE, k_p02=0.41, k_E=0.71
    ),
    worked(
        members.used_in_fire,
        "stiffness falls more",
        0.65 * 0.47 / (0.11 / 1.05),
        **FIRE,
        k_p02=0.14,
        k_E=0.11,
    ),
]
