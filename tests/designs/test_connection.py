"""Connections against EN 1993-1-3 section 8 and EN 1993-1-8 worked by hand here, and against statics."""

import math

import pytest
from pytest import approx

from cfs_nb import Connection, InputError
from cfs_nb._designs.registry import build
from cfs_nb.codes import en1993_1_3 as ec3
from tests.cases import broken, utilisations
from tests.joints import FASTENERS, FIXED, SPLICE

F_U = 400 / 1.25 / 1e3  # kN/mm², factored
PLIES = {"grade": "S275", "f_u": 400, "t_nom": 1, "t_sup_nom": 2, "e_1": 40, "e_2": 30}


def joint(kind, **keys):
    return Connection(**PLIES | FASTENERS[kind] | {"fastener": kind} | keys).calculate()


def value(calc, name):
    return calc.to_dict()["values"][name]["value"]


@pytest.mark.parametrize(
    ("kind", "keys", "name", "expected"),
    [
        ("screw", {"t_sup_nom": 1}, "F_b_Rd", 3.2 * math.sqrt(1 / 5.5) * 5.5 * F_U),
        ("screw", {"t_sup_nom": 2.5}, "F_b_Rd", 2.1 * 5.5 * F_U),
        ("screw", {"t_sup_nom": 1.75}, "F_b_Rd", (3.2 * math.sqrt(1 / 5.5) + 2.1) / 2 * 5.5 * F_U),
        ("screw", {"t_nom": 0.8, "t_sup_nom": 3}, "F_b_Rd", 3.2 * math.sqrt(0.8 / 5.5) * 5.5 * 0.8 * F_U),
        ("screw", {"t_nom": 3, "t_sup_nom": 1}, "F_b_Rd", 3.2 * math.sqrt(1 / 5.5) * 5.5 * F_U),
        ("screw", {"wind": False}, "F_p_Rd", 16 * F_U),
        ("screw", {"position": "both_quarters"}, "F_p_Rd", 0.7 * 0.5 * 16 * F_U),
        ("screw", {"thread_pitch": 2}, "F_o_Rd", 0.65 * 5.5 * 2 * F_U),
        ("screw", {"thread_pitch": 2.1}, "F_o_Rd", 0.45 * 5.5 * 2 * F_U),
        ("screw", {}, "F_n_Rd", (60 - 5.5) * F_U),
        ("rivet", {"t_sup_nom": 1}, "F_b_Rd", 3.6 * math.sqrt(1 / 4.8) * 4.8 * F_U),
        ("rivet", {"e_1": 8}, "F_b_Rd", 8 * F_U / 1.2),
        ("pin", {"t_sup_nom": 8}, "F_b_Rd", 3.2 * 4.5 * F_U),
        ("bolt", {"e_1": 18}, "F_b_Rd", 2.5 * 0.5 * 2.3 / 2.5 * 12 * F_U),
        ("bolt", {}, "F_v_Rd", 0.6 * 800 * 84.3 / 1250),
        ("bolt", {"bolt_grade": "10.9"}, "F_v_Rd", 0.5 * 1000 * 84.3 / 1250),
        ("bolt", {}, "F_t_Rd", 0.9 * 800 * 84.3 / 1250),
        ("bolt", {}, "F_n_Rd", (1 + 3 * (13 / 60 - 0.3)) * 47 * F_U),
        ("bolt", {"t_nom": 4, "t_sup_nom": 6}, "F_b_Rd", 1.5 * 12 * 4 * F_U),
        ("bolt", {"t_nom": 4, "t_sup_nom": 6, "n_1": 2, "p_1": 39}, "F_b_Rd", 2.5 * 0.75 * 12 * 4 * F_U),
        ("bolt", {"angle_h": 60}, "F_n_Rd", 2 * (30 - 6.5) * F_U),
        ("bolt", {"n_1": 7, "p_1": 50, "V_Ed": 1}, "beta_Lf", 1 - (300 - 180) / 2400),
        ("spot_weld", {"welding": "fusion"}, "F_v_Rd", math.pi / 4 * 5.5**2 * F_U),
        ("spot_weld", {}, "F_tb_Rd", 2.7 * 5 * F_U),
        ("spot_weld", {"e_1": 12}, "F_e_Rd", 1.4 * 12 * F_U),
        ("arc_spot_weld", {}, "F_w_Rd", 27 * math.sqrt(420 / 400) * F_U),
        ("arc_spot_weld", {"L_w": 10}, "F_w_Rd", (5 + 1.67 * 19) * F_U),
    ],
)
def test_resistances(kind, keys, name, expected):
    assert value(joint(kind, **keys), name) == approx(expected)


def test_fillets_add_up_and_a_short_one_does_not_count():
    keys = {
        "fastener": "fillet_weld",
        "grade": "S275",
        "f_u": 400,
        "t_nom": 2,
        "t_sup_nom": 3,
        "b": 80,
        "L_w_e": 80,
    }
    end = 2 * 80 * 0.7 * F_U
    assert value(Connection(**keys, L_w_s=40).calculate(), "F_w_Rd") == approx(end + 2 * 2 * 40 * 0.675 * F_U)
    assert value(Connection(**keys, L_w_s=15).calculate(), "F_w_Rd") == approx(end)


@pytest.mark.parametrize(
    ("rule", "fixed", "key", "at"),
    [
        *((rule, {"t": 1.2, "d": 5}, "t_1", 3) for rule in (ec3.alpha_screw, ec3.alpha_rivet)),
        (ec3.F_b_Rd_bolt, {"e_1": 40, "f_u": 400, "d": 12, "gamma_M2": 1}, "t", 1.25),
        (ec3.F_w_Rd_side_fillet, {"t": 2, "b": 80, "f_u": 400, "gamma_M2": 1}, "L_w", 80),
        *((ec3.F_wp_Rd_round, {"Sigma_t": 1, "f_u": 420, "gamma_M2": 1}, "d_p", at) for at in (18, 30)),
    ],
)
def test_interpolations_meet_their_ends(rule, fixed, key, at):
    assert rule._run(**fixed, **{key: at - 1e-7}) == approx(rule._run(**fixed, **{key: at + 1e-7}), rel=1e-5)


@pytest.mark.parametrize(
    ("kind", "limit", "key", "inside", "outside", "more"),
    [
        ("screw", "diameter", "d", 3, 2.9, {}),
        ("screw", "diameter", "d", 8, 8.1, {}),
        ("rivet", "diameter", "d", 2.6, 2.5, {}),
        ("rivet", "diameter", "d", 6.4, 6.5, {}),
        ("pin", "diameter", "d", 3.7, 3.6, {}),
        ("pin", "diameter", "d", 6, 6.1, {}),
        ("screw", "least_e_1", "e_1", 16.5, 16.4, {}),
        ("screw", "least_e_2", "e_2", 8.25, 8.2, {}),
        ("screw", "least_p_1", "p_1", 16.5, 16.4, {"n_1": 2}),
        ("screw", "least_p_2", "p_2", 16.5, 16.4, {"n_2": 2}),
        ("rivet", "least_e_1", "e_1", 7.2, 7.1, {}),
        ("pin", "least_e_2", "e_2", 20.25, 20.2, {}),
        ("pin", "least_e_1", "e_1", 16.65, 16.6, {"d": 3.7}),
        ("bolt", "least_e_1", "e_1", 13, 12.9, {}),
        ("bolt", "least_e_2", "e_2", 19.5, 19.4, {}),
        ("bolt", "least_p_1", "p_1", 39, 38.9, {"n_1": 2}),
        ("bolt", "least_thickness", "t_nom", 0.75, 0.74, {}),
        ("bolt", "hole", "d_0", 13, 13.1, {}),
        ("rivet", "hole", "d_0", 4.9, 5, {}),
        ("screw", "sheet_strength", "f_u", 550, 551, {}),
        ("screw", "joint_thickness", "t_nom", 4, 4.1, {"t_sup_nom": 6}),
        ("screw", "tension_sheet", "t_nom", 1.5, 1.51, {"F_t_Ed": 0.1}),
        ("screw", "tension_sheet", "t_nom", 0.5, 0.49, {"F_t_Ed": 0.1}),
        ("screw", "tension_support", "t_sup_nom", 0.9, 0.89, {"F_t_Ed": 0.1}),
        ("pin", "least_support", "t_sup_nom", 6, 5.9, {}),
        ("screw", "ductility_shear", "F_v_Rk", 5.6, 5.5, {"F_v_Ed": 1, "t_sup_nom": 3}),
        ("screw", "ductility_tension", "F_t_Rk", 1.99, 1.97, {"F_t_Ed": 0.1}),
        ("spot_weld", "joint_thickness", "t_sup_nom", 4, 4.1, {}),
        ("spot_weld", "greatest_e_1", "e_1", 30, 30.1, {}),
        ("spot_weld", "least_e_1", "e_1", 10, 9.9, {}),
        ("arc_spot_weld", "joint_thickness", "d_w", 18.2, 18.1, {}),
        ("arc_spot_weld", "least_e_2", "e_2", 30, 29.9, {}),
        ("screw", "durability", "corrosivity", "C1", "C2", {"fastener_material": "electro_galvanised"}),
    ],
)
def test_each_limit_from_both_sides(kind, limit, key, inside, outside, more):
    assert limit not in broken(joint(kind, **more, **{key: inside}))
    assert limit in broken(joint(kind, **more, **{key: outside}))


@pytest.mark.parametrize(
    ("kind", "load", "key"),
    [
        ("screw", "F_v_Ed", "F_v_Rk"),
        ("screw", "F_t_Ed", "F_t_Rk"),
        ("screw", "F_t_Ed", "d_w"),
        ("screw", "F_v_Ed", "e_2"),
        ("rivet", "F_t_Ed", "F_p_Rk"),
        ("bolt", "F_t_Ed", "F_p_Rk"),
    ],
)
def test_a_loaded_mode_with_no_value_is_no_pass(kind, load, key):
    assert joint(kind, **{load: 0.1}).status == "pass"
    assert joint(kind, **{load: 0.1, key: None}).status == "outside_scope"


def test_the_forces_in_a_group_balance_its_actions():
    calc = joint("bolt", layout=[[0, 0], [70, 10], [20, 90]], V_Ed=6, V_2_Ed=-2, M_Ed=0.4)
    x, y, F_x, F_y, F_v = calc.tables["fasteners"].iloc[:, 1:].to_numpy(float).T
    assert (F_x.sum(), F_y.sum(), (x * F_y - y * F_x).sum()) == approx((6, -2, 400))
    assert value(calc, "F_v_Ed") == approx(F_v.max())


def test_the_number_needed_is_the_fewest_that_pass():
    keys = {"p_1": 50, "V_Ed": 25, "b": 200, "e_2": 100}
    assert value(joint("bolt", n_1=2, **keys), "n_needed") == math.ceil(25 / (2.3 * 12 * F_U))


def test_a_splice_takes_the_second_order_forces():
    calc = joint("bolt", n_1=2, p_1=100, **SPLICE)
    moment = 20 * (1 / 0.6 - 1) * 50  # kN mm
    assert value(calc, "F_v_Ed") == approx(math.hypot(10, math.pi * moment / 3000 / 2 + moment / 100))
    assert "buckling_between" in utilisations(calc)


def test_forces_on_each_and_on_the_group_are_not_mixed():
    with pytest.raises(InputError, match="F_v_Ed"):
        joint("bolt", F_v_Ed=1, V_Ed=2)


@pytest.mark.parametrize("keys", FIXED)
def test_fixings_are_checked_under_the_forces_of_their_sheet(keys):
    calc = build(keys).calculate()
    force = value(calc, "F_t_Ed_up" if keys["design"] == "purlin" else "F_t_Ed")
    t = keys.get("sheet_t_nom", keys["t_nom"]) - 0.04
    assert utilisations(calc)["pull_through_fastener"] == approx(force / (0.5 * 16 * t * 390 / 1250))


@pytest.mark.parametrize(
    ("plies", "along", "across"),
    [
        (
            {"t_nom": 1.5, "t_sup_nom": 1.5, "p_1": 39, "p_2": 39},
            {"n_1": 3, "n_2": 2, "e_1": 100, "e_2": 20, "V_Ed": 40},
            {"n_1": 2, "n_2": 3, "e_1": 20, "e_2": 100, "V_2_Ed": 40},
        ),
        (
            {"d": 16, "t_nom": 3.2, "t_sup_nom": 3.2, "e_1": 60, "e_2": 60},
            {"n_2": 2, "p_2": 100, "V_Ed": 75},
            {"n_1": 2, "p_1": 100, "V_2_Ed": 75},
        ),
        (
            {"n_1": 2, "p_1": 150, "V_Ed": 5, "sigma_com_Ed": 150},
            {"t_nom": 1, "t_sup_nom": 6},
            {"t_nom": 6, "t_sup_nom": 1},
        ),
    ],
)
def test_a_joint_is_no_stronger_for_being_turned(plies, along, across):
    """A force across also shears and bends the plies, which is left out here."""
    first, second = (utilisations(joint("bolt", **plies, **keys)) for keys in (along, across))
    assert max(x for id, x in second.items() if id != "ply_yield") == approx(max(first.values()))


@pytest.mark.parametrize(
    ("kind", "keys", "limit"),
    [
        ("screw", {"grade_sup": "S700MC", "F_t_Ed": 1}, "tension_strength"),
        ("screw", {"t_sup_nom": 0.3}, "support_thickness"),
        ("spot_weld", {"layout": [[0, 0], [20, 0], [400, 0], [420, 0]]}, "greatest_p_1"),
        ("arc_spot_weld", {"L_w": 40, "V_2_Ed": 1}, "weld_direction"),
    ],
)
def test_what_the_tables_do_not_cover(kind, keys, limit):
    assert limit in broken(joint(kind, **keys))


def test_an_axial_force_reaches_the_cleat_bolts():
    assert utilisations(build(FIXED[0] | {"N_Ed": -100}).calculate())["bearing_cleat"] > 1


def test_table_8_5_sets_no_least_edge_distance_for_a_spot_weld():
    assert "least_e_2" not in broken(joint("spot_weld", e_2=3))
