"""The geometry and statics of sheeting, for ribs at a pitch of 250 mm: four to the metre."""

from cfs_nb._sections.sheeting import formulae
from tests.codes.worked import sides, worked

PER_WIDTH = [
    worked(formulae.moment_per_width, "Four ribs in 1000 mm", 4 * 13e5 / 1000, M=13e5, b_R=250),
    worked(formulae.force_per_width, "Four ribs in 1000 mm", 4 * 37e3 / 1000, F=37e3, b_R=250),
    worked(formulae.webs_per_width, "Eight webs in 1000 mm", 8 * 2300 / 1000, R=2300, b_R=250),
    worked(formulae.stiffness_per_width, "Four ribs in 1000 mm", 4 * 17e4 / 1000, I=17e4, b_R=250),
    worked(formulae.moment_on_rib, "A quarter of 3.4 kNm", 3.4e6 / 4, M=3400, b_R=250),
    worked(
        formulae.strip_weight,
        "Six ribs, each 330 mm round and 0.75 mm thick with its coating",
        6 * 330 * 0.75 * 78.5e-6,
        gamma=78.5e-6,
        A_g=330 * 0.71,
        t_nom=0.75,
        t=0.71,
        s=1500,
        b_R=250,
    ),
    worked(formulae.shear_flow, "Shear spread along an edge", 27e3 / 6000, V=27e3, L=6000),
]

SECTION = [
    worked(formulae.remainder, "The two parts make the depth", 70 - 29, h=70, z=29),
    worked(formulae.lagging_modulus, "W = I/z, reduced", 0.93 * (17e4 / 41), beta=0.93, I=17e4, z=41),
    worked(formulae.with_lag, "W, reduced", 0.93 * 4100, beta=0.93, W=4100),
    worked(
        formulae.mean_flange_stress,
        "EN 1993-1-3 5.4(2): the linear stress, times the effective share of the area",
        320 / 1.05 * 29 / 41 * 0.64,
        f_yb=320,
        gamma_M0=1.05,
        z=29,
        z_max=41,
        rho=0.64,
    ),
    worked(formulae.mean_curling, "A parabola, by Simpson's rule", (0 + 4 * 5.3 + 0) / 6, u=5.3),
    *sides(formulae.curling_is_moderate, "Half of the lever arm", "u", met=14.5, broken=14.51, z=29),
    worked(formulae.thickness_for_width, "The same area", 0.84 * 170 / 600, t=0.84, b_eff=170, b=600),
]

SHARES = [
    *(worked(formulae.moment_used, "Either sign", 34 / 52, M_Ed=M, M_Rd=5200) for M in (3400, -3400)),
    *(worked(formulae.force_used, "Either sign", 23 / 148, N_Ed=N, N_Rd=148) for N in (23, -23)),
    *(
        worked(formulae.shift_used, "ΔM = N e_N, either way", 23 * 2.7 / 5200, N_Ed=23, e_N=e_N, M_Rd=5200)
        for e_N in (2.7, -2.7)
    ),
]

WORKED = PER_WIDTH + SECTION + SHARES
