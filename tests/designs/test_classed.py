"""Hollow and welded sections, with every partial factor different. See tests/stainless_by_hand.py."""

from math import hypot, pi, sqrt

import pytest
from pytest import approx

from cfs_nb import Beam, Column, Section
from tests.cases import broken, utilisations
from tests.stainless_by_hand import (
    ETA,
    FACTORS,
    M0,
    M1,
    E,
    G,
    chi,
    critical_moment,
    euler,
    girder,
    patch,
    round_tube,
)

STOCKY, SLENDER, ROUND = girder(240, 150, 8, 10), girder(624, 200, 5, 12), round_tube(114.3, 4)
BOX = {"shape": "RHS", "h": 120, "b": 80, "t_nom": 4, "r": 6, "grade": "1.4401", "eta": ETA} | FACTORS
STIFFENERS = {"stiffener_spacing": 900, "stiffener_b": 70, "stiffener_t": 8, "cleats": True}
HELD = {"restraint": "both_flanges", "self_weight": False, "gamma_G": 1.3, "gamma_Q": 1.6}
V_PL = ETA * 220 * 8 * 220 / sqrt(3) / M0  # of STOCKY


def used(model, **keys):
    calc = model(**keys).calculate()
    assert broken(calc) == []
    return utilisations(calc)


def box_crippling(alpha, l_a):
    """(6.18) of EN 1993-1-3, for the two webs of BOX."""
    return 2 * alpha * 16 * sqrt(240 * E) * (1 - 0.1 * sqrt(1.5)) * (0.5 + sqrt(0.005 * l_a)) * 3.4 / M1


@pytest.mark.parametrize(("N", "name"), [(90e3, "compression"), (-90e3, "tension")])
def test_a_stocky_girder_under_every_action(N, name):
    s, (F_Rd, l_y) = STOCKY, patch(STOCKY, 6.0002, 40)
    n, m_y, m_z = abs(N) * M0 / s.A / 220, 21e6 * M0 / s.W_y / 220, 3e6 * M0 / s.W_z / 220
    actions = {"N_Ed": N / 1e3, "M_y_Ed": -21, "M_z_Ed": 3, "V_Ed": -150, "F_Ed": 70}
    assert used(Section, **s.keys, **actions, s_s=40, end_distance=220) == approx(
        {
            name: n,
            "bending_y": m_y,
            "bending_z": m_z,
            f"{name}_bending": n + m_y + m_z,
            "shear": 150e3 / V_PL,
            "shear_bending": n + m_y + m_z + (300e3 / V_PL - 1) ** 2,
            "web_crippling": 70e3 / F_Rd,
            "web_crippling_bending": (0.8 * (n + m_y + m_z) + 70e3 / F_Rd) / 1.4,
            "web_welds": hypot(150e3 / 220, 70e3 / l_y) / 8 / s.f_vw,
        }
    )


def test_shear_weakens_only_the_web_and_only_above_half_of_its_resistance():
    low, high = (used(Section, **STOCKY.keys, M_y_Ed=40, V_Ed=x * V_PL / 1e3) for x in (0.499, 0.8))
    assert "shear_bending" not in low
    assert "shear_bending" in used(Section, **STOCKY.keys, M_y_Ed=40, V_Ed=0.501 * V_PL / 1e3)
    assert high["shear_bending"] == approx(40e6 * M0 / STOCKY.W_y / 220 + (1 - STOCKY.k_f) * 0.6**2)
    assert high["web_welds"] == approx(0.8 * V_PL / 220 / 8 / STOCKY.f_vw)
    assert "web_welds" not in used(Section, **STOCKY.keys | {"weld": 0}, V_Ed=100)


@pytest.mark.parametrize(("is_rigid", "curve"), [(False, (1.19, 0.54)), (True, (1.56, 0.91))])
def test_a_slender_web_with_stiffeners(is_rigid, curve):
    """(6.22) to (6.30), and 6.4.5 with the web on one side and the panel of twice the spacing."""
    s, shear = SLENDER, 220 * 600 * 5 / sqrt(3) / M1
    one, two = (120 / (37.4 * s.epsilon * sqrt(5.34 + 4 * (600 / a) ** 2)) for a in (900, 1800))
    c, M_f = 900 * (0.17 + 3.5 * 200 * 144 / (5 * 600**2)), 200 * 12 * 612 * 220 / M0
    V_Rd = curve[0] / (curve[1] + one) * shear + 200 * 144 * 220 / (c * M1) * (1 - (90e6 / M_f) ** 2)
    A, I = 145 * 8 + 11 * s.epsilon * 25, 8 * 145**3 / 12
    calc = Section(**s.keys, **STIFFENERS, rigid_end_post=is_rigid, M_y_Ed=90, V_Ed=230, F_Ed=60).calculate()
    N_Rd = chi(sqrt(A * 220 / min(euler(I, 600), G * A * (8 / 70) ** 2)), 0.49, 0.2) * A * 220 / M1
    found = utilisations(calc)
    assert found["shear"] == approx(230e3 / V_Rd)
    assert found["stiffener"] == approx((290e3 - shear / two**2) / N_Rd)
    assert found["stiffener_rigidity"] == approx(0.75 * 600 * 125 / I)


def test_a_slender_girder_in_compression_and_bending():
    """5.4.1: only the web, with c = 600 - 2 sqrt(2) 4, is class 4. In bending, psi = -1."""
    s, c = SLENDER, 600 - 8 * sqrt(2)
    rho_N, rho_M = (0.772 / x - 0.079 / x**2 for x in (c / 5 / 28.4 / s.epsilon / sqrt(k) for k in (4, 23.9)))
    hole = (1 - rho_M) * c / 2
    z = 0.6 * rho_M * c / 2 + hole / 2
    shift = 5 * hole * z / (s.A - 5 * hole)
    I = s.I_y - 5 * hole * (z**2 + hole**2 / 12) - (s.A - 5 * hole) * shift**2
    calc = Section(**s.keys, N_Ed=100).calculate()
    assert calc["N_c_Rd"] == approx((s.A - (1 - rho_N) * c * 5) * 220 / M0 / 1e3)
    assert calc["M_cy_Rd"] == approx(I / (312 + shift) * 220 / M0 / 1e6, rel=1e-4)
    assert calc["M_cz_Rd"] == approx(s.I_z / 100 * 220 / M0 / 1e6)
    assert Section(**s.keys, N_Ed=-100).calculate()["M_cz_Rd"] == approx(s.W_z * 220 / M0 / 1e6)


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        (STOCKY.keys | {"t_nom": 220 / 56.1 / STOCKY.epsilon * ETA, "V_Ed": 9}, []),
        (STOCKY.keys | {"t_nom": 220 / 56.3 / STOCKY.epsilon * ETA, "V_Ed": 9}, ["support_stiffeners"]),
        (SLENDER.keys | STIFFENERS | {"stiffener_t": 70 / 13.9 / SLENDER.epsilon}, []),
        (SLENDER.keys | STIFFENERS | {"stiffener_t": 70 / 14.1 / SLENDER.epsilon}, ["stiffener_class"]),
        (SLENDER.keys | {"t_nom": 1.57}, []),
        (SLENDER.keys | {"t_nom": 1.55}, ["slenderness_web"]),
        (SLENDER.keys | {"t_f": 1.85}, []),
        (SLENDER.keys | {"t_f": 1.83}, ["slenderness_flange"]),
        (STOCKY.keys | {"h": 100, "b": 160}, []),
        (STOCKY.keys | {"h": 100, "b": 162}, ["major_axis"]),
        (STOCKY.keys | {"F_Ed": 1}, ["web_crippling"]),
        (ROUND.keys | {"F_Ed": 1, "s_s": 50}, ["web_crippling"]),
        (ROUND.keys | {"F_Ed": 1, "cleats": True}, []),
        (ROUND.keys | {"t_nom": 1.37, "N_Ed": 1}, []),
        (ROUND.keys | {"t_nom": 1.36, "N_Ed": 1}, ["tube_compression"]),
        (ROUND.keys | {"t_nom": 1.36, "N_Ed": -1}, []),
        (ROUND.keys | {"h": 240, "t_nom": 2}, []),
        (ROUND.keys | {"h": 241, "t_nom": 2}, ["tube_bending"]),
    ],
)
def test_both_sides_of_each_limit(keys, expected):
    assert broken(Section(**keys).calculate()) == expected


@pytest.mark.parametrize(
    ("place", "expected"),
    [
        ({"end_distance": 174}, box_crippling(0.057, 10)),
        ({"end_distance": 175, "beta_V": 0}, box_crippling(0.115, 60)),
        ({"end_distance": 175}, box_crippling(0.115, 10)),
        ({"end_distance": 175, "opposing_forces": True}, box_crippling(0.057, 10)),
        ({"end_distance": 175, "support_distance": 180}, box_crippling(0.057, 10)),
        ({"end_distance": 175, "support_distance": 181}, box_crippling(0.115, 10)),
    ],
)
def test_a_force_on_a_box(place, expected):
    assert used(Section, **BOX, F_Ed=9, s_s=60, **place) == approx({"web_crippling": 9e3 / expected})


def test_an_opposing_force_or_an_end_never_strengthens_a_welded_web():
    """This web has a slenderness under 0.5 alone, and over it with the lower k_F, which brings in m_2."""
    s = girder(240, 150, 6.5, 8)
    alone, opposed, at_end = patch(s, 6.0002, 40), patch(s, 3.5002, 40), patch(s, 2 + 6 * 70 / 224, 40, 30)
    assert opposed[0] > alone[0] > at_end[0]
    for place, F_Rd in (
        ({"opposing_forces": True, "end_distance": 224}, alone),
        ({"end_distance": 30}, at_end),
    ):
        assert Section(**s.keys, F_Ed=1, s_s=40, **place).calculate()["R_w_Rd"] == approx(F_Rd[0] / 1e3)
    calc = Section(**SLENDER.keys, F_Ed=1, s_s=40, opposing_forces=True, end_distance=600).calculate()
    assert calc["R_w_Rd"] == approx(patch(SLENDER, 3.5002, 40)[0] / 1e3)


def test_shear_of_a_box():
    """A stocky one yields on A h/(b + h). A slender one buckles by Table 6.3 if it has cleats."""
    area = 2 * 4 * (120 + 80 - 8) - (4 - pi) * (10**2 - 6**2)
    assert Section(**BOX).calculate()["V_b_Rd"] == approx(0.6 * area * 240 / sqrt(3) / M0 / 1e3)
    slenderness = 296 / (86.4 * 2 * sqrt(235 / 240 / 1.05))
    deep = Section(**BOX | {"h": 300, "t_nom": 2}, cleats=True)
    assert deep.calculate()["V_b_Rd"] == approx(
        1.19 / (0.54 + slenderness) * 240 * 4 * 296 / sqrt(3) / M1 / 1e3
    )
    assert deep.replace(cleats=False).calculate()["V_b_Rd"] == approx(
        0.67 * 240 / slenderness**2 * 4 * 296 / M0 / 1e3
    )


@pytest.mark.parametrize(("in_span", "beta"), [(True, 1 / 1.064), (False, 1 / (1 + 6 * 0.096 + 0.016))])
def test_shear_lag_lowers_the_plastic_moment_smoothly(in_span, beta):
    """EN 1993-1-5 Table 3.1, with kappa = 75/750."""
    for csm in (False, True):
        case = Section(**STOCKY.keys, in_span=in_span, csm=csm, M_y_Ed=10)
        whole, just, lagging = (case.replace(L_e=x).calculate().utilisation for x in (3.76, 3.74, 0.75))
        assert (whole / just, whole / lagging) == approx((1, beta**0.1), rel=1e-4)


def test_a_round_tube_with_strain_hardening():
    """(D.1), (D.3), (D.5), (D.7), (D.9) and (D.15), for an austenitic grade."""
    s, yields, breaks = ROUND, 240 / E, 1 - 240 / 530
    r = min(4.44e-3 / sqrt(240 / (E / sqrt(3 * 0.91) * 8 / 114.3)) ** 4.5, 15)
    gain, w = (530 - 240) / (0.16 * breaks - yields) / E * (r - 1), s.W_el / s.W
    n, m = 100e3 * M0 / (s.A * 240 * (1 + gain)), 5e6 * M0 / (s.W * 240 * (1 + gain * w - (1 - w) / r**2))
    found = used(Section, **s.keys, csm=True, N_Ed=100, M_y_Ed=3, M_z_Ed=4)
    assert found == approx({"compression": n, "bending_y": m, "compression_bending": m + n**1.7})


def test_a_welded_column_with_end_moments_about_both_axes():
    s, L = STOCKY, 4000
    N_T = (G * s.I_t + euler(s.I_w, L)) * s.A / (s.I_y + s.I_z)
    y, z, T = (sqrt(s.A * 220 / N) for N in (euler(s.I_y, L), euler(s.I_z, L), N_T))
    n_y, n_z = (120e3 * M1 / (x * s.A * 220) for x in (chi(y, 0.49, 0.2), chi(z, 0.76, 0.2)))
    k_z = 1 + 2 * (z - 0.5) * n_z
    m_y, m_z = 20e6 * M1 / s.W_y / 220, 2e6 * M1 / s.W_z / 220
    m_LT = m_y / chi(sqrt(s.W_y * 220 / critical_moment(s, L)), 0.76, 0.4)
    calc = Column(**s.keys, L=4, L_cr_T=4, N_Ed=120, M_y_Ed=20, M_z_Ed=2, psi_z=-0.5).calculate()
    found = utilisations(calc)
    assert (calc["chi_T"], calc["k_y"]) == approx((chi(T, 0.34, 0.2), max(1 + 2 * (y - 0.5) * n_y, 1.2)))
    assert (found["buckling"], found["lateral_torsional_buckling"]) == approx((n_z, m_LT))
    assert found["buckling_bending"] == approx(n_z + max(m_LT, 1.2 * m_y) + k_z * m_z)
    assert found["shear_y"] == approx(750 / (3000 * 220 / sqrt(3) / M0))
    pulled = used(Column, **s.keys, L=4, N_Ed=-120, M_y_Ed=20, M_z_Ed=2)
    assert pulled["buckling_bending"] == approx(m_LT + m_z)


def test_twisting_can_govern_a_column():
    s = STOCKY
    found = used(Column, **s.keys, L=8, N_Ed=10, M_y_Ed=20)
    m_LT = 20e6 * M1 / s.W_y / 220 / chi(sqrt(s.W_y * 220 / critical_moment(s, 8000)), 0.76, 0.4)
    assert found["buckling_bending"] == approx(found["buckling"] + m_LT)


def test_a_round_column_takes_its_moments_and_shears_together():
    s, slenderness = ROUND, sqrt(ROUND.A * 240 / euler(ROUND.I, 3000))
    n = 60e3 * M1 / (chi(slenderness, 0.49, 0.2) * s.A * 240)
    found = used(Column, **s.keys, L=3, N_Ed=60, M_y_Ed=3, psi_y=0, M_z_Ed=2, psi_z=-1)
    assert found["bending_y"] == approx(hypot(3e6, 2e6) * M0 / s.W / 240)
    assert found["shear"] == approx(hypot(1000, 4000 / 3) / s.V_pl)
    assert found["buckling_bending"] == approx(n + (1 + 2.5 * (slenderness - 0.3) * n) * 5e6 * M1 / s.W / 240)


def test_a_box_column_buckles_sideways_on_the_curve_for_hollow_sections():
    calc = Column(**BOX | {"h": 200, "b": 50}, L=12, M_y_Ed=5).calculate()
    M_cr = pi / 12000 * sqrt(E * calc["I_z"] * G * calc["I_t"])
    M_pl = calc["W_pl_y"] * 240
    assert calc["M_b_Rd"] == approx(chi(sqrt(M_pl / M_cr), 0.34, 0.4) * M_pl / M1 / 1e6)
    assert calc["chi_y"] == approx(chi(sqrt(calc["A_eff"] * 240 / euler(calc["I_y"], 12000)), 0.49, 0.3))


def test_shear_along_y_of_a_box_is_covered_up_to_half_of_its_resistance():
    V_pl = 0.4 * (2 * 4 * 192 - (4 - pi) * 64) * 240 / sqrt(3) / M0
    low, high = (Column(**BOX, L=0.2, M_z_Ed=x * V_pl / 1e4, psi_z=-1).calculate() for x in (0.49, 0.51))
    assert (utilisations(low)["shear_y"], broken(low), broken(high)) == (
        approx(0.49),
        [],
        ["shear_y_bending"],
    )


@pytest.mark.parametrize(("height", "z_g"), [("compression_flange", 120), ("tension_flange", -120)])
def test_a_column_under_wind_bears_on_its_ends_with_its_axial_force(height, z_g):
    s, (F_Rd, l_y) = STOCKY, patch(STOCKY, 2 + 6 * 50 / 220, 50, 0)
    calc = Column(**s.keys, L=4, N_Ed=200, w_Ed=6, s_s=50, load_height=height).calculate()
    found = utilisations(calc)
    assert calc["M_cr"] == approx(critical_moment(s, 4000, 1.13, 0.454 * z_g) / 1e6, rel=5e-3)
    assert found["web_crippling_bending"] == approx((0.8 * 200e3 * M0 / s.A / 220 + 12e3 / F_Rd) / 1.4)
    assert found["web_welds"] == approx(12e3 * hypot(1 / 220, 1 / l_y) / 8 / s.f_vw)


def test_a_tiny_load_on_the_tension_flange_does_not_steady_end_moments():
    calc = Column(
        **STOCKY.keys, L=4, M_y_Ed=20, w_Ed=1e-4, cleats=True, load_height="tension_flange"
    ).calculate()
    assert calc["M_cr"] == approx(critical_moment(STOCKY, 4000) / 1e6)


def test_a_short_column_has_shear_lag_under_a_varying_moment():
    """kappa = 0.1 in each: as a cantilever of 0.375 m, and as a simple span of 0.75 m."""
    m = 5e6 * M0 / STOCKY.W_y / 220
    loads = [{"psi_y": 1}, {"psi_y": -1}, {"moment_shape": "point_load"}]
    found = [used(Column, **STOCKY.keys, L=0.75, M_y_Ed=5, cleats=True, **x)["bending_y"] for x in loads]
    assert found == approx([m, m * 1.592**0.1, m * 1.064**0.1])


def test_a_welded_beam_with_a_line_load_and_a_point_load():
    s, q, P = STOCKY, 1.3 * 4 + 1.6 * 3, 1.3 * 10 + 1.6 * 15
    M, V = q * 4000**2 / 8 + P * 1e6, q * 2000 + P * 500
    (F_Rd, _), (R_Rd, l_y) = patch(s, 6.0002, 50), patch(s, 2 + 6 * 200 / 220, 200, 0)
    M_ser, m = 7 * 4000**2 / 8 + 25e6, M * M0 / s.W_y / 220
    sigma = M_ser * 120 / s.I_y
    E_S = E / (1 + 0.002 * E / sigma * (sigma / 220) ** 7)
    found = used(Beam, **s.keys, **HELD, span=4, g_line=4, q_line=3, point_loads=[[2, 10, 15]], s_s=200)
    assert V / R_Rd < (0.8 * m + P * 1e3 / F_Rd) / 1.4
    assert found == approx(
        {
            "bending_sagging": m,
            "shear": V / V_PL,
            "web_crippling": P * 1e3 / F_Rd,
            "web_crippling_bending": (0.8 * m + P * 1e3 / F_Rd) / 1.4,
            "web_welds": hypot(V / 220, max(V / l_y, P * 1e3 / patch(s, 6.0002, 50)[1])) / 8 / s.f_vw,
            "deflection": (5 * 7 * 4000**4 / 384 + 25e3 * 4000**3 / 48) / (E_S * s.I_y) / 16,
        },
        rel=1e-5,
    )


def test_shear_with_hogging_over_an_inner_support():
    """Two spans of 8 m: M = q L²/8 and V = 5 q L/8, and no shear lag."""
    s, q = girder(624, 150, 5, 12), 1.3 * 30
    calc = Beam(**s.keys, **HELD, span=8, spans=2, g_line=30, cleats=True).calculate()
    V_Rd = 1.19 / (0.54 + 120 / 86.4 / s.epsilon) * 220 * 3000 / sqrt(3) / M1
    m, found = q * 8 / calc["M_cy_Rd"], utilisations(calc)
    assert (found["bending_hogging"], found["bending_sagging"]) == approx((m, 9 / 16 * m), rel=2e-3)
    assert found["shear_bending"] == approx(m + (1 - s.k_f) * (2 * 5e3 * q / V_Rd - 1) ** 2)


@pytest.mark.parametrize(("height", "z_g"), [("top", 120), ("shear_centre", 0), ("bottom", -120)])
def test_an_unrestrained_beam(height, z_g):
    """Table E.2 gives C_1 and C_2 to about 1 %."""
    s, keys = STOCKY, HELD | {"restraint": "none", "load_height": height}
    reduction = chi(sqrt(s.W_y * 220 / critical_moment(s, 6000, 1.13, 0.454 * z_g)), 0.76, 0.4)
    found = used(Beam, **s.keys, **keys, span=6, g_line=4, cleats=True)["lateral_torsional_buckling"]
    assert found == approx(1.3 * 4 * 4.5e6 * M1 / (reduction * s.W_y * 220), rel=5e-3)


@pytest.mark.parametrize(("x", "force"), [(2.05, 104), (2.2, 78)])
def test_loads_beside_one_stiffener_all_go_into_it(x, force):
    """Each is 52 kN, and each reaction is at most 78 kN."""
    keys = STOCKY.keys | HELD | {"stiffener_b": 60, "stiffener_t": 8, "cleats": True, "load_cleats": True}
    calc = Beam(
        **keys, span=4, point_loads=[[2, 40, 0], [x, 40, 0], [4 - x, 0, 0], [0, 20 + 10 * (x - 2), 0]]
    )
    calc = calc.calculate()
    assert utilisations(calc)["stiffener"] * calc["N_st_Rd"] == approx(force)


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({"cleats": True}, []),
        ({}, ["web_crippling_supports"]),
        ({"cleats": True, "pitch": 1}, ["slope"]),
        ({"cleats": True, "load_line": "web"}, ["torsion"]),
        ({"cleats": True, "load_line": "web", "restraint": "top_flange"}, []),
    ],
)
def test_what_a_box_beam_does_not_cover(keys, expected):
    assert broken(Beam(**BOX, span=3, g_line=1, **keys).calculate()) == expected
