"""Hollow and welded members, with every partial factor different. See tests/stainless_by_hand.py."""

from math import hypot, pi, sqrt

import numpy as np
import pytest
from pytest import approx

from cfs_nb import Beam, Column
from tests.cases import broken, utilisations
from tests.stainless_by_hand import (
    BOX,
    HELD,
    M0,
    M1,
    ROUND,
    SLENDER,
    STIFFENERS,
    STOCKY,
    V_PL,
    E,
    G,
    box_crippling,
    chi,
    critical_moment,
    euler,
    girder,
    patch,
)


def used(model, **keys):
    calc = model(**keys).calculate()
    assert broken(calc) == []
    return utilisations(calc)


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
    assert calc["M_cr"] == approx(critical_moment(STOCKY, 4000) / 1e6, rel=1e-4)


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


@pytest.mark.parametrize(("x", "force"), [(2.185, 104), (2.186, 78)])
def test_loads_beside_one_stiffener_all_go_into_it(x, force):
    """Each is 52 kN, and the greater reaction is 78 kN. The strip is 22 epsilon t_w + 8 = 185.5 mm."""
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


def test_a_point_load_on_a_column_bears_on_its_web():
    s, (F_Rd, l_y), m = STOCKY, patch(STOCKY, 6.0002, 70), 40e6 * M0 / STOCKY.W_y / 220
    keys = {"L": 4, "M_y_Ed": 40, "moment_shape": "point_load", "cleats": True, "s_s_load": 70}
    found = used(Column, **s.keys, **keys)
    assert found["web_crippling_load"] == approx(40e3 / F_Rd)
    assert found["web_crippling_load_bending"] == approx((0.8 * m + 40e3 / F_Rd) / 1.4)
    assert found["web_welds"] == approx(hypot(20e3 / 220, 40e3 / l_y) / 8 / s.f_vw)
    assert "web_crippling_load" not in used(Column, **s.keys, **keys, load_cleats=True)


@pytest.mark.parametrize(("L", "R"), [(0.52, box_crippling(0.057, 10)), (0.522, box_crippling(0.115, 60))])
def test_a_point_load_near_the_supports_of_a_box_column(L, R):
    """The clear distance, (L - 60 - 100)/2, is 1.5 h at 0.52 m."""
    found = used(Column, **BOX, L=L, M_y_Ed=1, moment_shape="point_load", s_s=100, s_s_load=60)
    assert found["web_crippling_load"] == approx(4e3 / L / R)
    assert found["web_crippling"] == approx(2e3 / L / box_crippling(0.057, 10))


def test_a_load_on_one_web_of_a_box_column_is_not_covered_without_boards():
    column = Column(**BOX, L=3, w_Ed=1, cleats=True, load_line="web")
    found = [broken(column.replace(board_fixing_spacing=x).calculate()) for x in (None, 300)]
    assert found == [["torsion"], []]


@pytest.mark.parametrize(("gap", "count", "s_s"), [(100, 2, 150), (150, 2, 200), (420, 1, 50)])
def test_neighbouring_loads_share_one_length_of_a_welded_web(gap, count, s_s):
    """Manual 6.4.4: the whole load, over the distance between the outer ones."""
    loads = [[1, 30, 0], [1 + gap / 1e3, 30, 0]]
    calc = Beam(**STOCKY.keys, **HELD, span=4, cleats=True, point_loads=loads).calculate()
    assert calc["R_w_Rd"] == approx(patch(STOCKY, 6.0002, s_s)[0] / 1e3)
    assert utilisations(calc)["web_crippling"] * calc["R_w_Rd"] == approx(count * 39)


def test_a_row_of_joists_does_not_all_bear_on_one_length_of_web():
    loads = [[0.2 + 0.4 * i, 5, 0] for i in range(10)]
    calc = Beam(**STOCKY.keys, **HELD, span=4, s_s=150, point_loads=loads).calculate()
    assert utilisations(calc)["web_crippling"] < 0.25


def test_a_tiny_load_over_a_support_does_not_strengthen_a_welded_web():
    """With the lower k_F of opposing forces alone, m_2 would count, and give 9 % more."""
    s = girder(240, 150, 6.5, 8)
    beam = Beam(**s.keys, **HELD, span=2, spans=2, g_line=30, s_s=40)
    for loads in (None, [[2, 1e-3, 0]]):
        assert beam.replace(point_loads=loads).calculate()["R_w_Rd"] == approx(patch(s, 6.0002, 40)[0] / 1e3)


@pytest.mark.parametrize("x", [1, 0.25, 3.75])
def test_shear_with_bending_beside_a_point_load(x):
    s, V = STOCKY, 1.3 * 190e3 * max(x, 4 - x) / 4
    found = used(Beam, **s.keys, **HELD, span=4, point_loads=[[x, 190, 0]], cleats=True, load_cleats=True)
    m = V * min(x, 4 - x) * 1e3 * M0 / s.W_y / 220
    assert found["shear_bending"] == approx(m + (1 - s.k_f) * (2 * min(V / V_PL, 1) - 1) ** 2)


def test_high_shear_can_govern_over_a_greater_moment():
    """Beside the first load V = 200 kN and M = 20 kNm; beside the second, 115 kN and 25.75 kNm."""
    s, loads = STOCKY, [[0.1, 85, 0], [0.15, 115 + 25.75 / 3.85, 0]]
    found = used(
        Beam, **s.keys, **HELD | {"gamma_G": 1}, span=4, point_loads=loads, cleats=True, load_cleats=True
    )
    assert found["shear_bending"] == approx(20e6 * M0 / s.W_y / 220 + (1 - s.k_f) * (400e3 / V_PL - 1) ** 2)


@pytest.mark.parametrize(("x", "c"), [(0.06, 35), (3.94, 35)])
def test_a_load_near_the_end_of_a_girder(x, c):
    calc = Beam(**STOCKY.keys, **HELD, span=4, cleats=True, point_loads=[[x, 30, 0]]).calculate()
    assert calc["R_w_Rd"] == approx(patch(STOCKY, 2 + 6 * (50 + c) / 220, 50, c)[0] / 1e3)


@pytest.mark.parametrize(("x", "alpha"), [(1.795, 0.057), (1.793, 0.115)])
def test_a_load_near_an_inner_support_of_a_box(x, alpha):
    """Its clear distance, 2 m - x - 25 mm, is 1.5 h at 1.795 m. Most of it goes to one side, so l_a is 10."""
    calc = Beam(**BOX, **HELD, span=2, spans=2, cleats=True, point_loads=[[x, 5, 0]]).calculate()
    assert calc["R_w_Rd"] == approx(box_crippling(alpha, 10) / 1e3)


@pytest.mark.parametrize(
    "moments", [{"M_y_Ed": 9}, {"M_z_Ed": 2}, {"M_y_Ed": 9, "moment_shape": "uniform_load"}]
)
def test_only_end_moments_meet_the_reaction_of_a_column(moments):
    s, F_Rd = STOCKY, patch(STOCKY, 2 + 6 * 50 / 220, 50, 0)[0]
    found = used(Column, **s.keys, L=8, w_Ed=1, s_s=50, **moments)
    m = (moments.get("M_y_Ed", 0) / s.W_y + moments.get("M_z_Ed", 0) / s.W_z) * 1e6 * M0 / 220
    expected = None if "moment_shape" in moments else approx((0.8 * m + 4e3 / F_Rd) / 1.4)
    assert found.get("web_crippling_bending") == expected


def test_the_end_of_a_slender_column_has_one_force_on_it():
    """With this long bearing, the rule for one flange is under that for an end."""
    calc = Column(**SLENDER.keys, L=6, w_Ed=5, s_s=500).calculate()
    lesser = min(patch(SLENDER, 6.0002, 500), patch(SLENDER, 6, 500, 0))
    assert calc["R_w_Rd"] == approx(lesser[0] / 1e3)


@pytest.mark.parametrize(("load", "force"), [({"w_Ed": 10}, 40), ({"M_y_Ed": 20, "psi_y": 0}, 0)])
def test_a_columns_stiffener_carries_the_transverse_load(load, force):
    calc = Column(**STOCKY.keys, **STIFFENERS, L=4, **load).calculate()
    assert utilisations(calc)["stiffener"] * calc["N_st_Rd"] == approx(force)


def test_wind_with_end_moments_has_the_shorter_length_for_shear_lag():
    """kappa = 75/750, with the factor for a support."""
    calc = Column(**STOCKY.keys, L=0.75, M_y_Ed=5, psi_y=0.5, w_Ed=1, cleats=True).calculate()
    assert calc["M_cy_Rd"] == approx(STOCKY.W_y * 220 / M0 / 1.592**0.1 / 1e6)


def test_a_greater_moment_can_govern_over_high_shear():
    """Beside the first load V = 200 kN and M = 20 kNm; beside the second, 115 kN and 66 kNm."""
    s, loads = STOCKY, [[0.1, 85, 0], [0.5, 115 + 66 / 3.5, 0]]
    keys = HELD | {"gamma_G": 1, "cleats": True, "load_cleats": True}
    found = used(Beam, **s.keys, **keys, span=4, point_loads=loads)["shear_bending"]
    assert found == approx(66e6 * M0 / s.W_y / 220 + (1 - s.k_f) * (230e3 / V_PL - 1) ** 2)


def test_suction_buckles_a_girder_about_its_held_top_flange():
    """By Ritz, with nine sine waves of twist about that flange, where the load acts: work is 2 a M phi'²."""
    s, L, waves = STOCKY, 6000, np.arange(1, 10) * pi / 6000
    x = np.arange(0.5, L)
    slopes = waves[:, None] * np.cos(waves[:, None] * x)
    stiffness = (E * (s.I_w + s.I_z * 120**2) * waves**4 + G * s.I_t * waves**2) * L / 2
    work = 2 * 120 * (slopes * 4 * x * (L - x) / L**2) @ slopes.T
    M_cr = 1 / np.linalg.eigvals(work / stiffness[:, None]).real.max()
    calc = Beam(
        **s.keys, **HELD | {"restraint": "top_flange"}, span=6, spacing=2, w_up=2, cleats=True
    ).calculate()
    assert calc["M_cr"] == approx(M_cr / 1e6, rel=1e-3)


def test_the_worst_case_buckles_a_beam_which_carries_its_own_weight():
    """1.4401 has 8000 kg/m³. Under the same moment's shape, the imposed load only scales the utilisation."""
    beam = Beam(**STOCKY.keys, span=6, cleats=True, gamma_G=1.3, gamma_Q=1.6)
    bare, loaded = (beam.replace(q_line=q).calculate() for q in (0, 3))
    weight = 1.3 * STOCKY.A * 80e-6
    assert bare["M_Ed_sag"] == approx(weight * 4.5)
    found = [utilisations(calc)["lateral_torsional_buckling"] for calc in (bare, loaded)]
    assert found[1] / found[0] == approx(1 + 4.8 / weight)


def test_the_curves_of_en_1993_1_4_have_a_longer_plateau():
    calc = Column(**ROUND.keys, L=3, buckling_table="6.2").calculate()
    assert calc["chi_y"] == approx(chi(sqrt(ROUND.A * 240 / euler(ROUND.I, 3000)), 0.49, 0.4))


def test_shear_with_bending_in_a_column():
    """V = 180 kN. The length is that of shear lag with kappa = 75/500."""
    s, beta = STOCKY, (1 + 6 * (0.15 - 1 / 375) + 1.6 * 0.15**2) ** -0.15
    found = used(Column, **s.keys, L=0.25, M_y_Ed=45, psi_y=0)["shear_bending"]
    assert found == approx(45e6 * M0 / (beta * s.W_y * 220) + (1 - s.k_f) * (360e3 / V_PL - 1) ** 2)


def test_a_smaller_force_governs_where_the_moment_is_high():
    s, m = STOCKY, 1.3 * (20 * 2 + 20 + 22 * 0.25) * 1e6 * M0 / STOCKY.W_y / 220
    found = used(
        Beam, **s.keys, **HELD, span=4, g_line=20, cleats=True, point_loads=[[0.5, 22, 0], [2, 20, 0]]
    )
    assert found["web_crippling_bending"] == approx((0.8 * m + 26e3 / patch(s, 6.0002, 50)[0]) / 1.4)


@pytest.mark.parametrize(("gap", "count"), [(204, 3), (206, 2)])
def test_a_row_of_loads_acts_together_over_a_clear_one_and_a_half_depths(gap, count):
    """Three span 2 x 205 = 1.5 h + 50 mm. Two or three have the whole h_w of bearing."""
    loads = [[1.8 + i * gap / 1e3, 30, 0] for i in range(3)]
    found = used(Beam, **STOCKY.keys, **HELD, span=4, cleats=True, point_loads=loads)["web_crippling"]
    alone, together = (patch(STOCKY, 6.0002, s_s)[0] for s_s in (50, 220))
    assert found == approx(max(39e3 / alone, count * 39e3 / together))
