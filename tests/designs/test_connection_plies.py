"""The plies of a joint: net and gross sections, and block tearing. Every value is worked by hand here."""

from math import hypot, pi, sqrt

import pytest
from pytest import approx

from cfs_nb import Connection
from cfs_nb._joints.tears import Plate, worst_block
from tests.cases import broken, utilisations
from tests.joints import FASTENERS, SPLICE

FACTORS = {"gamma_M0": 1.05, "gamma_M2": 1.3}
# S275 has 275 and 430 N/mm², and no coating. These are in kN/mm², factored.
U, Y = 430 / 1.3e3, 275 / 1.05e3
V = Y / sqrt(3)
PLIES = FACTORS | {"grade": "S275", "t_nom": 2, "t_sup_nom": 2.5, "e_1": 40, "e_2": 30}
GRID = {"n_1": 3, "p_1": 45, "n_2": 2, "p_2": 50}  # each line has 130 - 2.5 x 13 = 97.5 mm in shear
WELDED = FACTORS | {"fastener": "fillet_weld", "grade": "S275", "t_nom": 2, "t_sup_nom": 3, "b": 60}


def joint(kind="bolt", **keys):
    return Connection(**PLIES | FASTENERS[kind] | {"fastener": kind} | keys).calculate()


def notes(calc):
    return " ".join(calc.to_dict()["notes"])


def test_a_bolted_lap_in_shear_and_tension():
    calc = joint(**GRID, V_Ed=42, T_Ed=12)
    bearing, net = 2.5 * 12 * 2 * U, (1 + 3 / 3 * (13 / 50 - 0.3)) * (110 - 26) * 2 * U
    shear, tension, pull_through = 0.6 * 800 * 84.3 / 1300, 0.9 * 800 * 84.3 / 1300, 15 / 1.3
    block = 2 * ((37 + 23.5) * U + 97.5 * V)  # from the far line to an edge
    assert utilisations(calc) == approx(
        {
            "bearing": 7 / bearing,
            "fastener_shear": 7 / shear,
            "pull_through": 2 / pull_through,
            "fastener_tension": 2 / tension,
            "net_section": 42 / net,
            "shear_tension": 2 / pull_through + 7 / (net / 6),
            "fastener_shear_tension": 7 / shear + 2 / (1.4 * tension),
            "ply_yield": 42 / (110 * 2 * Y),
            "block_tearing": 42 / block,
        }
    )
    assert [calc[name] for name in ("F_n_Rd", "N_pl_Rd", "V_eff_Rd")] == approx([net, 220 * Y, block])


def test_a_bracket_with_a_moment_and_a_force_across():
    """J = 4 x 45² + 6 x 25² = 11850 mm². The plies are 110 mm wide, or 170 mm as seen along y."""
    calc = joint(**GRID, V_Ed=12, V_2_Ed=-6, M_Ed=0.474)
    F_x, F_y = 2 + 474 * 25 / 11850, 1 + 474 * 45 / 11850
    worst = hypot(F_x, F_y)
    n, v, m = 12 / (220 * Y), 6 / (220 * V), (474 + 6 * 45) / (110**2 * 2 / 4 * Y)
    assert utilisations(calc) == approx(
        {
            "bearing": worst / (2.5 * 30 / 36 * 12 * 2 * U),
            "fastener_shear": worst / (0.6 * 800 * 84.3 / 1300),
            "net_section": 12 / ((1 + 13 / 50 - 0.3) * 84 * 2 * U),
            "ply_yield": m / 2 + sqrt(m**2 / 4 + n**2 + v**2),
            "block_tearing": 12 / (2 * (0.5 * 60.5 * U + 97.5 * V)),
            "net_section_across": 3 * worst / ((1 + 1.5 * (13 / 45 - 0.3)) * (170 - 39) * 2 * U),
            "ply_yield_across": 6 / (170 * 2 * Y),
            "block_tearing_across": 5.6 / (2 * (0.5 * 33.5 * U + 60.5 * V)),  # one row of the three
        }
    )


def test_a_moment_can_tear_out_one_line():
    calc = joint(**GRID, M_Ed=0.474)
    assert utilisations(calc)["block_tearing"] == approx(3 / (2 * (0.5 * 23.5 * U + 97.5 * V)))


def test_a_web_leaves_its_moment_to_the_member():
    keys = GRID | {"p_1": 150, "V_Ed": 12, "V_2_Ed": 6, "M_Ed": 1.5}
    flat, web = joint(**keys), joint(**keys, flanged=True)
    assert (flat.status, flat.governing, web.status) == ("fail", "ply_yield", "pass")
    assert "flanged" in notes(flat)
    assert "flanged" not in notes(joint(**keys, b=140))
    assert "flanged" not in notes(joint(**keys | {"V_Ed": 70}, flanged=True))
    assert utilisations(web)["ply_yield"] == approx(hypot(12 / (220 * Y), 6 / (220 * V)))


@pytest.mark.parametrize(
    ("kind", "keys", "tension", "shear"),
    [
        ("bolt", GRID | {"e_2": 90}, 37, 195),
        ("bolt", GRID | {"e_2": 20, "p_2": 150}, 27, 195),
        ("bolt", GRID | {"e_2": 20, "p_2": 150, "b": 200}, 37, 195),
        ("bolt", {"n_1": 3, "p_1": 45, "b": 300}, 23.5, 97.5),
        ("bolt", {"n_1": 3, "p_1": 45, "p_2": 40}, 13.5, 97.5),  # one line of a long row
        ("bolt", {"n_2": 3, "p_2": 40, "e_2": 60}, 54, 67),
        ("bolt", GRID | {"V_2_Ed": 0.1}, 60.5 / 2, 97.5),
        ("bolt", {"n_1": 3, "p_1": 45, "angle_h": 70}, 23.5 / 2, 97.5),
        # With no symmetry; along the zigzag, 50 - 13 + 30²/200.
        ("bolt", {"layout": [[0, 0], [60, 0], [30, 50]], "e_2": 200}, 41.5 / 2, 80.5 + 63.5),
        ("bolt", {"layout": [[0, 0], [60, 0], [30, 50], [90, 50]], "e_2": 200}, 41.5, 110.5 + 80.5),
        ("screw", {"n_1": 2, "p_1": 20, "n_2": 2, "p_2": 20, "e_2": 60}, 14.5, 2 * 51.75),
        ("rivet", {"n_1": 2, "p_1": 20, "n_2": 2, "p_2": 20, "e_2": 60}, 15.1, 2 * 52.65),
        ("spot_weld", {"n_1": 2, "p_1": 30, "e_1": 20, "e_2": 15, "welding": "fusion"}, 12, 41),
        ("arc_spot_weld", {"n_1": 2, "p_1": 70, "L_w": 25}, 20, 30 + 25),
    ],
)
def test_the_weakest_block(kind, keys, tension, shear):
    calc = joint(kind, **keys, V_Ed=5)
    assert calc["V_eff_Rd"] == approx(2 * (tension * U + shear * V))
    assert utilisations(calc)["block_tearing"] == approx(5 / calc["V_eff_Rd"])


@pytest.mark.parametrize(("shift", "k"), [(1.9, 1), (2.1, 0.5)])
def test_a_pattern_is_concentric_to_within_half_a_millimetre(shift, k):
    """One bolt of four moves across, and the centroid by a quarter as much."""
    calc = joint(layout=[[0, 0], [0, 40 + shift], [0, 80], [0, 120]], e_2=200, V_Ed=5)
    assert calc["V_eff_Rd"] == approx(2 * (k * (120 - 39) * U + 67 * V))


def test_the_other_ply_can_be_the_one_that_tears_and_yields():
    """S235 has 235 and 360 N/mm²."""
    calc = joint(**GRID, t_sup_nom=2.2, grade_sup="S235", V_Ed=20)
    assert calc["V_eff_Rd"] == approx(2.2 * (60.5 * 360 / 1300 + 97.5 * 235 / sqrt(3) / 1050))
    assert calc["N_pl_Rd"] == approx(110 * 2.2 * 235 / 1050)
    assert calc["F_n_Rd"] == approx(0.96 * 84 * 2.2 * 360 / 1300)
    bent = joint(**GRID, t_sup_nom=2.2, grade_sup="S235", M_Ed=1)
    assert utilisations(bent)["ply_yield"] == approx(1000 / (110**2 * 2.2 / 4 * 235 / 1050))


def test_the_gusset_of_the_stainless_manuals_example_6():
    """It prints 508 kN as staggered and 480 kN as if not, taking both lines to be 240 mm long."""
    layout = [[60 * i + 30 * j, 35 * j] for i in range(4) for j in range(2)]
    keys = {"grade": "1.4401", "product_form": "hot_rolled_strip", "t_nom": 10, "t_sup_nom": 10}
    keys |= {"fastener": "bolt", "d": 16, "bolt_grade": "A4-50", "e_1": 30, "e_2": 102.5, "V_Ed": 250}
    calc = Connection(**keys, layout=layout, holes="drilled").calculate()
    by_hand = 10 * ((35 - 18 + 900 / 140) * 530 / 1250 + (177 + 147) * 220 / sqrt(3) / 1100)
    assert calc["V_eff_Rd"] == approx(by_hand)
    assert calc["V_eff_Rd"] == approx(480, rel=0.015)
    assert calc["N_ser_Rd"] == approx(1.35 * 2104 * 0.22, rel=1e-3)  # its net area


def test_a_tear_steps_between_close_lines_and_passes_behind_a_hole_that_is_ahead():
    plate = Plate(40, (500, 500), (10, 10), (3, 2))
    stepped = worst_block([(0, 0), (80, 8)], [1, 1], plate)
    assert (stepped.tension, sorted(stepped.shear)) == ((3,), [35, 75, 115])
    passing = worst_block([(0, 0), (0, 40), (80, 20), (160, 0), (160, 40)], [1] * 5, plate)
    assert (passing.tension, passing.shear) == ((30,), (185, 185))


def test_a_tear_takes_the_shortest_way_that_leaves_no_hole_behind():
    """The pattern is the same from both ends. Each of these lengths is p - 10 + s²/4p."""

    def tension(*half):
        points = [(side * x, y) for x, y in half for side in (1, -1)]
        return worst_block(points, [1] * len(points), Plate(40, (500, 500), (10, 10), (3, 2))).tension

    assert tension((100, 0), (20, 30), (80, 60)) == approx((50 + 400 / 240,))
    assert tension((100, 0), (89, 30), (80, 60)) == approx((20 + 121 / 120, 20 + 81 / 120))
    assert tension((80, 0), (100, 50), (60, 100)) == approx((40 + 400 / 200, 40 + 1600 / 200))


def test_no_block_tears_from_one_fastener_or_under_a_splices_compression():
    assert "block_tearing" not in utilisations(joint(V_Ed=5))
    assert "block_tearing" not in utilisations(joint(n_1=3, p_1=45, **SPLICE))
    pulled = joint(n_1=3, p_1=45, **SPLICE, V_Ed=4)
    assert utilisations(pulled)["block_tearing"] == approx(4 / (2 * (0.5 * 23.5 * U + 97.5 * V)))


@pytest.mark.parametrize(
    ("kind", "layout", "width"),
    [
        ("screw", [[0, 0], [20, 30], [40, 0]], 90 - 11 + 400 / 120),
        ("screw", [[0, 0], [26, 30], [52, 0]], 90 - 5.5),
        ("screw", [[0, 0], [10, 20], [0, 40], [60, 20]], 100 - 16.5 + 2 * 100 / 80),
        ("arc_spot_weld", [[0, 0], [40, 30], [80, 0]], 90 - 40 + 1600 / 120),
        # The zigzag through two bolts, 40 mm apart across it.
        ("bolt", [[0, 0], [30, 40], [60, 0]], 100 - 26 + 900 / 160),
        # One hole leaves the least area, but the two of the zigzag have the lower factor.
        ("bolt", [[0, 0], [70, 90], [140, 0]], (1 + 2 * (13 / 60 - 0.3)) * (150 - 26 + 4900 / 360)),
        ("bolt", [[0, 0], [0, 50], [45, 0], [110, 25]], (1 + 1.5 * (13 / 50 - 0.3)) * (110 - 26)),
        ("bolt", [[0, 0], [40, 0], [100, 0]], (1 + 13 / 60 - 0.3) * 47),
    ],
)
def test_the_net_section_of_a_layout(kind, layout, width):
    assert joint(kind, layout=layout)["F_n_Rd"] == approx(width * 2 * U)


@pytest.mark.parametrize(
    ("t", "e_2", "factor"),
    [
        (2.99, 20, 1),
        (3, 20, 0.9),
        (3, 60, 1 + 3 * (13 / 120 - 0.3)),
        (4, 60, 1 + 3 * (13 / 120 - 0.3)),
        (4.01, 60, 0.9),
    ],
)
def test_a_thick_ply_leaves_table_8_4(t, e_2, factor):
    assert joint(t_nom=t, t_sup_nom=9, e_2=e_2)["F_n_Rd"] == approx(factor * (2 * e_2 - 13) * t * U)


def test_each_ply_takes_its_own_rule():
    """The thicker ply is the weaker by t f_u, but the thinner has the lower factor and its own limit."""
    keys = {"grade": "S700MC", "t_nom": 2.9, "t_sup_nom": 4.5, "grade_sup": "S275", "e_2": 60}
    calc = joint(**keys)
    assert calc["F_n_Rd"] == approx((1 + 3 * (13 / 120 - 0.3)) * 107 * 2.9 * 750 / 1300)
    assert "sheet_strength" in broken(calc)
    assert not broken(joint(**keys | {"t_nom": 3}))


def test_the_width_stands_for_a_missing_edge_distance():
    assert joint(e_2=None, b=100)["F_n_Rd"] == approx((1 + 3 * (13 / 100 - 0.3)) * 87 * 2 * U)


@pytest.mark.parametrize(("n", "beta"), [(2, 0.4 + 0.3 * 0.6), (3, 0.5 + 0.2 * 0.6)])
@pytest.mark.parametrize(("b", "width"), [(None, 70), (120, 120)])
def test_an_angle_and_its_gusset(n, beta, b, width):
    calc = joint(angle_h=70, angle_b=40, n_1=n, p_1=52, t_nom=5, t_sup_nom=6, b=b, V_Ed=30)
    found = utilisations(calc)
    assert found["net_section"] == approx(30 / (beta * (100 - 13) * 5 * U))
    assert found["net_section_support"] == approx(30 / (0.9 * (width - 13) * 6 * U))
    assert found["ply_yield"] == approx(30 / (min(100 * 5, width * 6) * Y))


def test_a_gusset_is_at_least_as_wide_as_its_edge_distances():
    calc = joint(angle_h=50, t_nom=5, t_sup_nom=6)
    assert calc["F_n_Rd_sup"] == approx(0.9 * (60 - 13) * 6 * U)


def test_a_strip_with_fillet_welds():
    calc = Connection(**WELDED, L_w_s=50, L_w_e=40, V_Ed=-30).calculate()
    welds = 2 * (2 * 50 * (0.9 - 0.45 * 50 / 60) + 40 * (1 - 0.3 * 40 / 60)) * U
    assert utilisations(calc) == approx(
        {"fillet_welds": 30 / welds, "net_section": 30 / (120 * U), "ply_yield": 30 / (120 * Y)}
    )
    assert Connection(**WELDED, L_w_e=40).calculate()["N_pl_Rd"] == approx(120 * Y)


@pytest.mark.parametrize(("L_w_s", "end"), [(60, 40 * 0.8), (61, 0)])
def test_an_end_fillet_does_not_count_beside_long_side_fillets(L_w_s, end):
    calc = Connection(**WELDED, L_w_s=L_w_s, L_w_e=40).calculate()
    assert calc["F_w_Rd"] == approx(2 * (2 * 0.45 * 60 + end) * U)


@pytest.mark.parametrize(
    ("limit", "inside", "outside"),
    [
        ("throat", {"throat": 2}, {"throat": 1.99}),
        ("joint_thickness", {"t_nom": 4, "t_sup_nom": 6}, {"t_nom": 4.01, "t_sup_nom": 6}),
        ("weld_direction", {"V_Ed": 1}, {"V_2_Ed": 0.01}),
        ("weld_tension", {"V_Ed": 1}, {"T_Ed": 0.01}),
    ],
)
def test_the_limits_of_fillet_welds(limit, inside, outside):
    assert broken(Connection(**WELDED | inside, L_w_s=50).calculate()) == []
    assert broken(Connection(**WELDED | outside, L_w_s=50).calculate()) == [limit]


def test_spot_welds():
    calc = joint("spot_weld", t_nom=1, e_1=20, e_2=15, n_1=2, p_1=30, V_Ed=4)  # d_s = 5 mm
    assert utilisations(calc) == approx(
        {
            "bearing": 2 / (2.7 * 5 * U),
            "end_tearing": 2 / (1.4 * 20 * U),
            "weld_shear": 2 / (pi / 4 * 25 * U),
            "net_section": 4 / (25 * U),
            "ply_yield": 4 / (30 * Y),
            "block_tearing": 4 / (12.5 * U + 42.5 * V),
        }
    )


def test_arc_spot_welds_through_two_sheets():
    """d_s is 0.55 x 20, d_p is 20 - 2 x 1.6, and the next weld's edge is 35 mm away."""
    calc = joint("arc_spot_weld", t_nom=0.8, sheets=2, n_1=2, p_1=45, V_Ed=6)
    assert utilisations(calc) == approx(
        {
            "weld_shear": 3 / (pi / 4 * 11**2 * 0.625 * 480 / 1300),
            "bearing": 3 / (1.5 * 16.8 * 1.6 * U),
            "end_tearing": 3 / (35 * 0.8 * U / 2.1),
            "net_section": 6 / (40 * 0.8 * U),
            "ply_yield": 6 / (60 * 0.8 * Y),
            "block_tearing": 6 / (0.8 * (20 * U + 55 * V)),
        }
    )
    assert joint("arc_spot_weld", n_1=2, p_1=70, L_w=25)["F_e_Rd"] == approx(35 * 2 * U / 2.1)


def strut(p_1, t, f_y):
    """Curve c, over 0.6 p_1, in N/mm² with gamma_M1 = 1.15."""
    slenderness = 0.6 * p_1 * sqrt(12) / t / pi * sqrt(f_y / 210e3)
    phi = (1 + 0.49 * (slenderness - 0.2) + slenderness**2) / 2
    return f_y / max(phi + sqrt(phi**2 - slenderness**2), 1) / 1.15


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({"sigma_com_Ed": 90}, 90 / strut(80, 2, 275)),
        ({"sigma_com_Ed": 90, "t_sup_nom": 2, "grade_sup": "S235"}, 90 / strut(80, 2, 235)),
        ({"sigma_com_Ed": 90, "t_sup_nom": 2.01, "grade_sup": "S235"}, 90 / strut(80, 2, 275)),
        (SPLICE, 50 / strut(80, 2, 275)),
        ({"V_Ed": -6}, 50 / strut(80, 2, 275)),
        ({"V_Ed": -6, "t_sup_nom": 2.01, "grade_sup": "S235"}, 100 / 2.01 / strut(80, 2.01, 235)),
        ({"V_Ed": -6, "angle_h": 50, "b": 200}, 60 / strut(80, 2, 275)),
        ({"V_Ed": -6, "n_1": 1, "p_1": None, "layout": [[0, 0], [50, 0], [130, 0]]}, 50 / strut(80, 2, 275)),
        (
            {"sigma_com_Ed": 9, "n_1": 1, "p_1": None, "layout": [[0, 0], [70, 0], [130, 40]]},
            9 / strut(130, 2, 275),
        ),
        ({"V_Ed": -6, "sigma_com_Ed": 1}, 50 / strut(80, 2, 275)),
        ({"V_Ed": -6, "sigma_com_Ed": 90}, 90 / strut(80, 2, 275)),
        (SPLICE | {"V_Ed": -6}, (50 + 50) / strut(80, 2, 275)),
        ({"V_Ed": 6}, None),
        ({"V_Ed": -6, "n_1": 1}, None),
        ({"sigma_com_Ed": 90, "p_1": 16.6}, None),  # 9 epsilon t is 16.64 mm
        ({"sigma_com_Ed": 90, "p_1": 16.7}, 90 / strut(16.7, 2, 275)),
    ],
)
def test_buckling_between_fasteners(keys, expected):
    calc = joint(**{"n_1": 2, "p_1": 80, "gamma_M1": 1.15} | keys)
    assert utilisations(calc).get("buckling_between") == approx(expected)


@pytest.mark.parametrize("side", [1, -1])
def test_a_splice_buckles_towards_its_worse_side(side):
    """The fasteners are at (-40, -20), (20, -20) and (20, 40) from their centroid, so J = 4800 mm²."""
    calc = joint(layout=[[0, 0], [60, 0], [60, 60 * side]], **SPLICE)
    moment = 20 * (1 / 0.6 - 1) * 50
    assert calc["F_v_Ed"] == approx(hypot(20 / 3 + moment / 120, pi * moment / 9000 + moment / 240))


def test_the_number_needed_counts_the_plies():
    """Three bolts bear 59.5 kN, but their block holds only 2 x (23.5 U + 97.5 V) = 45.0 kN, and four 54.7."""
    assert joint(n_1=2, p_1=45, b=300, V_Ed=50)["n_needed"] == 4
    assert "n_needed" not in joint(n_1=2, p_1=45, V_Ed=32).to_dict()["values"]  # the strip yields at 31.4


@pytest.mark.parametrize(
    ("keys", "unused"),
    [
        ({"F_t_Ed": 1}, "f_yb, E, gamma_M0"),
        ({}, "f_yb, E, gamma_M0"),
        ({"F_v_Ed": 1}, "E"),
        ({"n_1": 2, "p_1": 80, "sigma_com_Ed": 90}, "gamma_M0"),
    ],
)
def test_a_key_with_no_effect_is_said_to_have_none(keys, unused):
    calc = joint(**keys, f_yb=260, E=2e5)
    assert f"of no effect in this case: {unused}." in notes(calc)
    assert ("gamma_M0 = " in notes(calc)) == ("gamma_M0" not in unused)
