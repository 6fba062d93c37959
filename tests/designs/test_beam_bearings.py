"""Local forces on beams, columns and sections: EN 1993-1-3 6.1.7 and 6.1.11, worked by hand."""

import math

import pytest
from pytest import approx

from cfs_nb import Beam, Column, Section
from tests.cases import CHANNEL, broken, utilisations

# Its web is 200 high and 2 thick, so 1.5 h_w is 300.
SHARP = CHANNEL | {"t_coating": 0, "corners": "sharp", "gamma_M0": 1.04, "gamma_M1": 1.13}
UNIT = {"gamma_G": 1, "gamma_Q": 1, "self_weight": False, "restraint": "both_flanges"}
K, T2F = 350 / 228, 4 * 350 / 1.13 / 1000


def inner(s_s):
    """(6.15d) and (6.15e)."""
    length = 1 + 0.007 * s_s / 2 if s_s <= 120 else 0.75 + 0.011 * s_s / 2
    return (1.22 - 0.22 * K) * (14.7 - 100 / 49.5) * length * T2F


def at_end(s_s):
    """(6.15a)."""
    return (1.33 - 0.33 * K) * (9.04 - 100 / 60) * (1 + 0.005 * s_s) * T2F


def opposed(s_s):
    """(6.15g)."""
    return (1.22 - 0.22 * K) * (21 - 100 / 16.3) * (1 + 0.0013 * s_s / 2) * T2F


def beam(*loads, **keys):
    points = [[x, force, 0] for x, force in loads]
    return Beam(**SHARP | UNIT | {"span": 2, "cleats": True, "point_loads": points} | keys).calculate()


@pytest.mark.parametrize(
    ("loads", "expected"),
    [
        ([(1, 5)], 5 / inner(50)),
        ([(1, 5), (1, 4)], 9 / inner(50)),
        ([(0.95, 5), (1, 4)], 9 / inner(100)),
        ([(0.9, 5), (1, 4), (1.1, 5)], 14 / inner(250)),
        ([(0.7, 0.01), (0.95, 5), (1, 4)], 9 / inner(100)),
        ([(1, 5), (1.05, 0.01)], 5 / inner(50)),
        ([(0.324, 5)], 5 / at_end(50)),
        ([(0.328, 5)], 5 / inner(50)),
        ([(1.676, 5)], 5 / at_end(50)),
        ([(1.65, 5), (1.7, 5)], 10 / at_end(100)),
    ],
)
def test_neighbouring_loads_share_one_bearing(loads, expected):
    assert utilisations(beam(*loads))["web_crippling"] == approx(expected)


def test_loads_stop_being_neighbours_at_a_clear_gap_of_1_5_web_heights():
    """In a thick web a longer bearing helps little, so two loads together govern right up to that gap."""
    thick = {"t_nom": 5, "h": 205, "b": 80, "r": 3, "span": 3}
    k = (1.22 - 0.22 * K) * (14.7 - 40 / 49.5) * 25 * 350 / 1.13 / 1000
    near, far = (utilisations(beam((1, 9), (x, 9), **thick))["web_crippling"] for x in (1.349, 1.351))
    assert near == approx(18 / (k * (0.75 + 0.011 * 399 / 5)))
    assert far == approx(9 / (k * 1.07))


def test_neighbours_meet_the_greater_of_their_moments():
    calc = beam((0.95, 5), (1, 4))
    moment = max(4.625 * 0.95, 4.375 * 1)
    assert utilisations(calc)["web_crippling_bending"] == approx(
        (moment / calc["M_cy_Rd"] + 9 / inner(100)) / 1.25
    )
    table = calc.tables["bearings"].set_index("Place")
    assert list(table.loc["neighbouring loads", ["x", "F_Ed", "R_w_Rd"]]) == approx([0.95, 9, inner(100)])


def test_the_concentrated_load_may_stand_on_a_point_load():
    assert utilisations(beam((1.003, 5), Q_k=1))["web_crippling"] == approx(6 / inner(50))


def test_cleats_at_the_point_loads_leave_only_the_concentrated_load():
    assert "web_crippling" not in utilisations(beam((1, 5), load_cleats=True))
    assert utilisations(beam((1, 5), load_cleats=True, Q_k=2))["web_crippling"] == approx(2 / at_end(50))


@pytest.mark.parametrize(("x", "is_opposed"), [(2, True), (2.389, True), (2.391, False), (1.611, True)])
def test_a_load_beside_a_support_opposes_it_with_the_shorter_bearing(x, is_opposed):
    calc = beam((x, 1e-6), spans=2, cleats=False, s_s=130, g_line=4)
    assert opposed(50) < inner(130)
    assert utilisations(calc)["web_crippling"] == approx(
        10 / (opposed(50) if is_opposed else inner(130)), 1e-6
    )


def test_a_slight_opposing_load_does_not_strengthen_the_web():
    keys = {
        "shape": "back_to_back",
        "h": 153,
        "t_nom": 3,
        "spans": 2,
        "cleats": False,
        "s_s": 50,
        "g_line": 20,
    }
    one_force = 2 * (1.49 - 0.53 * K) * (0.88 - 0.36 / 1.9) * (13.2 + 2.87 * math.sqrt(50 / 3)) * T2F * 9 / 4
    assert utilisations(beam((2, 1e-6), **keys))["web_crippling"] == approx(50 / one_force, rel=1e-6)
    sizes = SHARP | {key: keys[key] for key in ("shape", "h", "t_nom", "s_s")}
    calc = Section(**sizes, F_Ed=50, end_distance=900, opposing_forces=True).calculate()
    assert calc["R_w_Rd"] > one_force
    assert calc.utilisation == approx(50 / one_force)


def test_a_support_that_is_lifted_does_not_bear():
    calc = beam((1, 5), span=[2, 2], cleats=False, s_s=100)
    assert list(calc.tables["bearings"]["Place"]) == ["support 1", "support 2", "load 1"]
    assert any("hold the member down" in note for note in calc.to_dict()["notes"])
    assert not any("hold the member down" in note for note in beam((1, 5)).to_dict()["notes"])


HAT = {"shape": "hat", "h": 102, "c": 30}


def of_hat(alpha, l_a):
    """(6.18), for both webs."""
    each = alpha * 4 * math.sqrt(350 * 210000) * (1 - 0.1 * math.sqrt(0.75)) * (0.5 + math.sqrt(0.01 * l_a))
    return 2 * 3.4 * each / 1.13 / 1000


@pytest.mark.parametrize(
    ("x", "alpha", "l_a"), [(1, 0.115, 50), (0.75, 0.115, 30), (0.6, 0.115, 10), (0.17, 0.057, 10)]
)
def test_a_hat_takes_its_category_and_its_imbalance_of_shear_from_the_analysis(x, alpha, l_a):
    assert utilisations(beam((x, 2), **HAT))["web_crippling"] == approx(2 / of_hat(alpha, l_a))


@pytest.mark.parametrize(("x", "alpha"), [(2.174, 0.057), (2.177, 0.115)])
def test_a_load_near_an_inner_support_of_a_hat_is_in_category_1(x, alpha):
    assert utilisations(beam((x, 2), spans=2, **HAT))["web_crippling"] == approx(2 / of_hat(alpha, 10))


PLAIN = {"shape": "U", "c": None, "b": 50}


@pytest.mark.parametrize(
    ("keys", "limits"),
    [
        ({"t_nom": 2}, []),
        ({"t_nom": 2.02}, ["opposed_plain_web"]),
        ({"t_nom": 6, "end_distance": 400}, ["opposed_plain_web"]),
        ({"t_nom": 6, "opposing_forces": False}, []),
        ({"t_nom": 6, "web_held": True}, ["opposed_plain_web"]),
        ({"t_nom": 4, "shape": "C", "c": 20, "b": 70}, []),
    ],
)
def test_a_thick_plain_channel_between_opposing_forces_is_outside_scope(keys, limits):
    """Young and Hancock (2001) broke such channels at as little as half of (6.15f) and (6.15g)."""
    calc = Section(**SHARP | PLAIN | {"s_s": 90, "F_Ed": 1, "opposing_forces": True} | keys).calculate()
    assert broken(calc) == limits


def test_a_beam_finds_that_limit_at_a_force_that_does_not_govern():
    keys = PLAIN | {"t_nom": 4, "cleats": False, "s_s": 200, "spans": 2}
    assert broken(beam((0.5, 20), (2, 0.01), s_s_load=10, **keys)) == ["opposed_plain_web"]
    assert broken(beam((1, 20), **keys)) == []
    assert broken(beam((1, 60), (4, 0.01), (3, 25), s_s_load=200, **keys | {"spans": 3})) == [
        "opposed_plain_web"
    ]


@pytest.mark.parametrize(("shape", "is_warned"), [("C", True), ("back_to_back", False)])
def test_a_single_web_that_is_said_to_be_held_gets_the_evidence_of_tests(shape, is_warned):
    for calc in (
        Section(**SHARP | {"shape": shape}, s_s=90, F_Ed=1, web_held=True).calculate(),
        beam((1, 5), shape=shape, web_held=True),
    ):
        assert any("0.87" in note for note in calc.to_dict()["notes"]) == is_warned


@pytest.mark.parametrize(("h", "limits"), [(402, []), (403, ["web_crippling_range"])])
def test_the_web_may_be_200_times_as_high_as_it_is_thick(h, limits):
    assert broken(Section(**SHARP | {"h": h, "b": 90}, s_s=90, F_Ed=1).calculate()) == limits
    assert broken(beam((1, 1), h=h, b=90)) == limits


def test_a_rafters_thrust_joins_the_moment_at_a_bearing():
    calc = beam((1, 5), pitch=60)
    used = 1.25 / calc["M_cy_Rd"] + 5 * math.sin(math.radians(60)) / calc["N_c_Rd"]
    assert utilisations(calc)["web_crippling_bending"] == approx((used + 2.5 / inner(50)) / 1.25)


def column(**keys):
    loaded = {"L": 2, "M_y_Ed": -2, "moment_shape": "point_load", "board_fixing_spacing": 200}
    return Column(**SHARP | loaded | keys).calculate()


def test_a_point_load_on_a_column_bears_on_its_web():
    calc = column(s_s=70, s_s_load=90)
    found = utilisations(calc)
    assert [found["web_crippling"], found["web_crippling_load"]] == approx([2 / at_end(70), 4 / inner(90)])
    assert found["web_crippling_bending"] == approx((2 / calc["M_cy_Rd"] + 4 / inner(90)) / 1.25)
    assert utilisations(column(cleats=True, **HAT))["web_crippling_load"] == approx(4 / of_hat(0.115, 50))


def test_cleats_on_a_column_each_excuse_their_own_force():
    def crippling(**keys):
        return {id for id in utilisations(column(**keys)) if id.startswith("web_crippling")}

    assert crippling(cleats=True) == {"web_crippling_load", "web_crippling_bending"}
    assert crippling(s_s=70, load_cleats=True) == {"web_crippling"}
    assert crippling(moment_shape="end_moments", psi_y=0) == set()
    assert broken(column(load_cleats=True)) == ["web_crippling"]


@pytest.mark.parametrize(("L", "limits"), [(0.719, ["opposed_load"]), (0.721, [])])
def test_a_point_load_on_a_very_short_column_is_opposed_by_its_supports(L, limits):
    assert broken(column(L=L, s_s=70)) == limits
    assert broken(column(L=L, cleats=True)) == []
