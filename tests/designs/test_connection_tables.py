"""Every row of the tables for joints, as read from EN 1993-1-3 section 8 and Annex B, from both sides."""

from math import pi, sqrt

import pytest
from pytest import approx

from cfs_nb import Connection
from tests.cases import broken, utilisations
from tests.joints import FASTENERS

U = 400 / 1.25e3
PLIES = {"grade": "S275", "f_u": 400, "t_nom": 1, "t_sup_nom": 2, "e_1": 40, "e_2": 30}
GRID = {"n_1": 2, "n_2": 2, "p_1": 45, "p_2": 45}


def joint(kind, **keys):
    return Connection(**PLIES | FASTENERS[kind] | {"fastener": kind} | keys).calculate()


def holds_only_up_to(kind, limit, key, inside, outside, **keys):
    met, not_met = (broken(joint(kind, **keys | {key: x})) for x in (inside, outside))
    return limit not in met and limit in not_met


@pytest.mark.parametrize(
    ("kind", "keys", "distances"),
    [
        ("rivet", {"d": 4}, (6, 6, 12, 12)),
        ("screw", {"d": 4}, (12, 6, 12, 12)),
        ("pin", {"d": 4}, (18, 18, 18, 18)),
        ("bolt", {"t_sup_nom": 2.99}, (13, 19.5, 39, 39)),
        ("bolt", {"t_sup_nom": 3}, (15.6, 19.5, 39, 39)),
        ("spot_weld", {}, (10, None, 15, 15)),
        ("arc_spot_weld", {}, (30, 30, 20, 20)),
    ],
)
def test_the_least_distances(kind, keys, distances):
    for key, least in zip(("e_1", "e_2", "p_1", "p_2"), distances, strict=True):
        assert not least or holds_only_up_to(kind, f"least_{key}", key, least, least - 0.05, **GRID | keys)


@pytest.mark.parametrize(("key", "most"), [("e_1", 30), ("e_2", 20), ("p_1", 40), ("p_2", 30)])
def test_the_greatest_distances_of_spot_welds(key, most):
    assert holds_only_up_to("spot_weld", f"greatest_{key}", key, most, most + 0.05, **GRID)


def test_the_gap_in_a_layout_of_spot_welds_is_to_the_nearest_neighbour():
    near, far = ([[0, 0], [20, 0], [20 + gap, 0], [45 + gap, 0]] for gap in (30, 30.1))
    assert holds_only_up_to("spot_weld", "greatest_p_2", "layout", near, far)


@pytest.mark.parametrize(("d", "least"), [(3.7, 4), (3.8, 6), (4.5, 6), (4.6, 8), (6, 8)])
def test_the_support_of_a_pin(d, least):
    assert holds_only_up_to("pin", "least_support", "t_sup_nom", least, least - 0.01, d=d)


PINNED = {"t_sup_nom": 8}


@pytest.mark.parametrize(
    ("kind", "limit", "key", "inside", "outside", "keys"),
    [
        ("bolt", "hole", "d_0", 15, 15.1, {"d": 14}),
        ("bolt", "hole", "d_0", 18, 18.1, {"d": 16}),
        ("pin", "ply_order", "t_nom", 4, 4.01, {"t_sup_nom": 4, "d": 3.7}),
        ("pin", "tension_support", "t_sup_nom", 6, 5.99, {"F_t_Ed": 0.1, "d": 3.7}),
        ("pin", "tension_strength", "f_u", 550, 551, PINNED | {"F_t_Ed": 0.1, "f_u_sup": 600}),
        ("arc_spot_weld", "ply_order", "t_sup_nom", 2, 1.99, {"sheets": 2}),
        ("spot_weld", "joint_thickness", "t_nom", 3, 3.01, {"t_sup_nom": 4}),
        # The tested shear against the reserve times the bearing of each sheet, or of the net section.
        ("rivet", "ductility_shear", "F_v_Rk", 4.84, 4.83, {"F_v_Ed": 1, "t_sup_nom": 3}),
        ("pin", "ductility_shear", "F_v_Rk", 8.65, 8.63, PINNED | {"F_v_Ed": 1}),
        ("pin", "ductility_shear", "F_v_Rk", 17.29, 17.27, PINNED | {"F_v_Ed": 1, "sheets": 2}),
        ("screw", "ductility_shear", "F_v_Rk", 1.39, 1.37, {"F_v_Ed": 1, "n_1": 4, "p_1": 20, "e_2": 8.5}),
        ("bolt", "ductility_shear", "t_nom", 1.4, 1.41, {"F_v_Ed": 1, "bolt_grade": "4.6", "e_2": 99}),
        ("bolt", "ductility_tension", "F_p_Rk", 60.6, 60.8, {"F_t_Ed": 1}),
        ("rivet", "ductility_tension", "F_t_Rk", 6.01, 5.99, {"F_t_Ed": 0.1, "sheets": 3}),
        ("pin", "ductility_tension", "F_o_Rk", 3.01, 2.99, PINNED | {"F_t_Ed": 0.1, "F_t_Rk": 2}),
        # pi/4 d_s is 1.25 x 2.7 sqrt(t) at t = 1.92 mm.
        ("spot_weld", "ductility_shear", "t_nom", 1.91, 1.93, {"welding": "fusion", "t_sup_nom": 3}),
    ],
)
def test_each_limit_from_both_sides(kind, limit, key, inside, outside, keys):
    assert holds_only_up_to(kind, limit, key, inside, outside, **keys)


@pytest.mark.parametrize(
    ("grade", "f_ub", "alpha_v"),
    [
        ("4.6", 400, 0.6),
        ("4.8", 400, 0.5),
        ("5.6", 500, 0.6),
        ("5.8", 500, 0.5),
        ("6.8", 600, 0.5),
        ("8.8", 800, 0.6),
        ("10.9", 1000, 0.5),
    ],
)
def test_each_grade_of_bolt(grade, f_ub, alpha_v):
    assert joint("bolt", bolt_grade=grade)["F_v_Rd"] == approx(alpha_v * f_ub * 84.3 / 1250)


@pytest.mark.parametrize(
    ("d", "pitch"), [(6, 1), (8, 1.25), (10, 1.5), (12, 1.75), (14, 2), (16, 2), (20, 2.5), (24, 3)]
)
def test_each_size_of_bolt_has_the_stress_area_of_its_thread_and_the_usual_hole(d, pitch):
    calc = joint("bolt", d=d, e_2=21)
    assert calc["F_t_Rd"] == approx(0.9 * 800 * pi / 4 * (d - 0.9382 * pitch) ** 2 / 1250, rel=4e-3)
    hole = d + (1 if d <= 14 else 2)
    assert calc["F_n_Rd"] == approx(min(1 + 3 * (hole / 42 - 0.3), 1) * (42 - hole) * U)


@pytest.mark.parametrize(
    ("keys", "factor"),
    [
        ({"n_1": 2, "p_1": 60, "e_1": 30}, 2.5 * 30 / 39),
        ({"n_1": 2, "p_1": 60, "n_2": 2, "p_2": 35}, 1.4 * 35 / 13 - 1.7),
        ({"n_1": 2, "p_1": 60, "e_2": 17}, 2.8 * 17 / 13 - 1.7),
        ({"n_2": 2, "p_2": 60}, 1.5),
        ({"n_2": 2, "p_2": 60, "e_1": 20}, 2.5 * 20 / 39),
        ({"n_1": 2, "p_1": 60, "V_2_Ed": 1}, 1.5),
    ],
)
def test_bearing_from_3_mm(keys, factor):
    assert joint("bolt", t_nom=3, t_sup_nom=6, **keys)["F_b_Rd"] == approx(factor * 12 * 3 * U)


@pytest.mark.parametrize(
    ("keys", "beta"),
    [
        ({"n_1": 2, "p_1": 180}, 1),
        ({"n_1": 2, "p_1": 186}, 1 - 6 / 2400),
        ({"n_2": 2, "p_2": 300}, 1),
        ({"n_2": 2, "p_2": 300, "V_2_Ed": 1e-9}, 0.95),
    ],
)
def test_a_long_joint_lowers_shear(keys, beta):
    found = utilisations(joint("bolt", **keys, V_Ed=8))
    assert found["fastener_shear"] == approx(4 / (beta * 0.6 * 800 * 84.3 / 1250))


def test_the_number_needed_with_no_spacing_puts_them_4_5_diameters_apart():
    """Three bear 26.5 kN. Their block holds 23.5 U + (40 + 2 x 54 - 32.5) x 275/sqrt(3) = 25.86 kN."""
    block = 23.5 * U + 115.5 * 0.275 / sqrt(3)
    assert [joint("bolt", b=200, V_Ed=k * block)["n_needed"] for k in (0.999, 1.001)] == [3, 4]


@pytest.mark.parametrize(
    ("keys", "t_sup"),
    [
        ({"grade_sup": "S350GD+Z"}, 1.96),
        ({"t_coating": 0.06}, 1.94),
        ({"t_coating": 0.06, "grade_sup": "S235"}, 2),
        ({"t_coating": 0.06, "t_coating_sup": 0.1}, 1.9),
        ({"tol": 5}, 2),
        ({"tol": 6}, 2 * 94 / 95),
    ],
)
def test_the_thickness_of_the_other_ply(keys, t_sup):
    assert joint("screw", **keys)["t_sup"] == approx(t_sup)


# Aluminium, electro-galvanised, hot-dip, hardened stainless, stainless and Monel; in brackets with a washer.
MATERIALS = ("aluminium", "electro_galvanised", "hot_dip", "stainless_hardened", "stainless", "monel")
TABLE_B_1 = """
C1 aluminium,uncoated,galvanised,painted,AZ185,stainless X X X X X X
C2 aluminium,galvanised,painted,AZ185,stainless X - X X X X
C2 uncoated - - - - - -
C3 aluminium X - X - X X
C3 galvanised,AZ185 X - X (X) (X) -
C3 painted X - X - (X) X
C3 stainless - - X X X X
C4 aluminium X - (X) - (X) -
C4 galvanised - - - - - -
C4 painted - - X - (X) -
C4 AZ185 X - X - (X) -
C4 stainless - - X - X X
C5 aluminium X - - - (X) -
C5 painted - - X - (X) -
C5 stainless - - - - X -
"""


@pytest.mark.parametrize("row", TABLE_B_1.strip().splitlines())
def test_table_b_1(row):
    category, sheets, *marks = row.split()
    for sheet in sheets.split(","):
        for kind, barred in (("screw", "monel"), ("rivet", "hot_dip")):
            allowed = [
                name + " (with an insulating washer)" * (mark == "(X)")
                for name, mark in zip(MATERIALS, marks, strict=True)
                if mark != "-" and name != barred
            ]
            notes = joint(kind, corrosivity=category, sheet_material=sheet).to_dict()["notes"]
            assert any(note.endswith(f"recommends {', '.join(allowed) or 'no material'}.") for note in notes)


@pytest.mark.parametrize(
    ("grade", "is_allowed", "has_washer"),
    [("S275", False, False), ("S350GD", True, True), ("1.4401", True, False)],
)
def test_the_sheets_material_comes_from_its_grade(grade, is_allowed, has_washer):
    calc = joint("screw", grade=grade, corrosivity="C3", fastener_material="stainless")
    assert ("durability" not in broken(calc)) == is_allowed
    assert any("insulating washer" in text for text in calc.to_dict()["assumptions"]) == has_washer
