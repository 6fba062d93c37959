"""EN 1993-1-3, 10.2 and 10.3: liner trays and diaphragms."""

from cfs_nb.codes import en1993_1_3 as ec3
from tests.codes.worked import sides, worked


def edges(rule, source, usual, *limits):
    """Moves one of the usual sizes at a time, to its limit and just past it."""
    return [
        value
        for name, met, broken in limits
        for value in sides(rule, source, name, met=met, broken=broken, **usual)
    ]


RANGES = [
    *edges(
        ec3.tray_walls_in_range,
        "Table 10.6",
        {"t_nom": 0.88, "b_f": 40, "h": 120},
        ("t_nom", 0.75, 0.749),
        ("t_nom", 1.5, 1.501),
        ("b_f", 30, 29.9),
        ("b_f", 60, 60.1),
        ("h", 60, 59.9),
        ("h", 200, 200.1),
    ),
    *edges(
        ec3.wide_flange_in_range,
        "Table 10.6, 10.2.1(3)",
        {"b_u": 450, "I_a": 2100, "h_u": 6, "h": 120},
        ("b_u", 300, 299.9),
        ("b_u", 600, 600.1),
        ("I_a", 10 * 450, 4501),
        ("h_u", 120 / 8, 15.01),
    ),
    *sides(ec3.tray_fasteners_in_range, "Table 10.6", "s_1", met=1000, broken=1000.1),
]

STEEL = {"f_yb": 320, "gamma_M0": 1.05}
TRAY = {"e_o": 85, "t": 0.84, "I_a": 2100, "h": 120, "L": 5000}
BENDING = [
    worked(ec3.M_c_Rd_tray, "(10.19)", 0.8 * 9100 * 320 / 1.05, W_com=9100, W_ten=12400, **STEEL),
    worked(ec3.M_c_Rd_tray, "(10.19)", 0.8 * 8300 * 320 / 1.05, W_com=9100, W_ten=8300, **STEEL),
    worked(
        ec3.b_u_eff,
        "(10.20)",
        53.3e10 * 85**2 * 0.84**3 * (12 * 2100 / 600) ** (1 / 3) / (120 * 5000 * 600**3),
        b_u=600,
        **TRAY,
    ),
    worked(ec3.b_u_eff, "(10.20) gives 486 mm, which is more than there is", 320, b_u=320, **TRAY),
    worked(ec3.beta_b, "10.2.2.2(1)", 1, s_1=299.9),
    worked(ec3.beta_b, "10.2.2.2(1)", 1.15 - 300.1 / 2000, s_1=300.1),
    worked(ec3.beta_b, "10.2.2.2(1)", 1.15 - 900 / 2000, s_1=900),
    worked(
        ec3.M_b_Rd_tray, "(10.21)", 0.8 * 0.7 * 9100 * 320 / 1.05, beta_b=0.7, W_com=9100, W_ten=8300, **STEEL
    ),
    worked(
        ec3.M_b_Rd_tray,
        "(10.21), its cap",
        0.8 * 8300 * 320 / 1.05,
        beta_b=0.95,
        W_com=9100,
        W_ten=8300,
        **STEEL,
    ),
]

DIAPHRAGMS = [
    *sides(ec3.seams_are_close, "10.3.4(2)", "e_s", met=500, broken=500.1),
    *sides(ec3.openings_are_small, "10.3.4(4)", "openings", met=3, broken=3.01),
    worked(ec3.T_Rd_sheeting, "10.3.4(5)", 0.25 * 320 / 1.1 * 0.71, t=0.71, f_yb=320, gamma_M1=1.1),
    worked(ec3.V_Rd_fastener_line, "10.3.4(6), with 15 fasteners", 15 * 870, L=6000, e=400, F_Rd=870),
    worked(ec3.V_Rd_diaphragm, "10.3.4(6)", 13e3, V_seam_Rd=13e3, V_edge_Rd=17e3),
    worked(ec3.V_Rd_diaphragm, "10.3.4(6)", 11e3, V_seam_Rd=13e3, V_edge_Rd=11e3),
    *sides(ec3.uplift_mode_has_reserve, "10.3.4(6)", "V_uplift_Rd", met=21000, broken=20990, V_Rd=15000),
    *sides(ec3.other_modes_have_reserve, "10.3.4(6)", "V_other_Rd", met=18750, broken=18740, V_Rd=15000),
    *sides(ec3.tray_seams_in_range, "10.3.5(2)", "e_s", met=300, broken=300.1, e_u=20),
    *sides(ec3.tray_seams_in_range, "10.3.5(2)", "e_u", met=30, broken=30.1, e_s=250),
    worked(
        ec3.T_v_Rd,
        "(10.22)",
        8.43 * 210000 * (2100 * (0.84 / 600) ** 9) ** (1 / 4),
        E=210000,
        I_a=2100,
        t=0.84,
        b_u=600,
    ),
    worked(
        ec3.S_v,
        "(10.24)",
        2000 * 5000 * 600 / (250 * (4200 - 600)),
        alpha=2000,
        L=5000,
        b_u=600,
        e_s=250,
        b=4200,
    ),
    worked(ec3.T_v_Cd, "(10.23)", 6700 / 375, S_v=6700),
]

WORKED = RANGES + BENDING + DIAPHRAGMS
