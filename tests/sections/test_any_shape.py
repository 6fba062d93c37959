"""One engine for every shape: how it is given must not matter."""

import math

import pytest
from pytest import approx

from cfs_nb import InputError, Section
from cfs_nb._calc.working import Working
from cfs_nb._inputs.case import keys_of
from cfs_nb._inputs.values import Inputs
from cfs_nb._sections.given_outline import outline_of
from cfs_nb._sections.keys.points import MOST_POINTS
from tests.cases import broken, section
from tests.shapes import SHAPES, STEEL

SINGLE = [name for name, sizes in SHAPES.items() if sizes["shape"] not in ("back_to_back", "boxed")]
ALIKE = ("A_g", "A_eff", "I_y", "I_z", "I_t", "I_w", "N_c_Rd", "V_b_Rd", "M_cy_Rd", "M_cy_Rd_neg", "I_eff_y")
EPSILON = math.sqrt(235 / 350)


def points_of(name):
    case = Section(**STEEL | SHAPES[name])
    return (
        case.points
        or outline_of(Working(), Inputs(case, keys_of(Section), case._derived_defaults(), {})).points
    )


def custom(points, **changes):
    return Section(**STEEL | {"shape": "custom", "points": list(points)} | changes).calculate()


def values(calc, names):
    return [calc[name] for name in names]


def test_a_channel_drawn_as_points_is_the_named_one():
    named = section(M_y_Ed=5, N_Ed=20, V_Ed=30).to_dict()
    points = [[68, 181], [68, 200], [30, 200], [0, 200], [0, 0], [68, 0], [68, 19]]
    drawn = custom(points, r=1.5, t_nom=2, M_y_Ed=5, N_Ed=20, V_Ed=30).to_dict()
    assert (drawn["status"], drawn["utilisation"]) == (named["status"], approx(named["utilisation"]))
    for name, value in named["values"].items():
        assert drawn["values"][name]["value"] == approx(value["value"]), name


@pytest.mark.parametrize("name", SINGLE)
def test_drawing_reversing_moving_or_mirroring_changes_nothing(name):
    points, named = points_of(name), Section(**STEEL | SHAPES[name]).calculate()
    mirrored = custom([500 - y, z - 30, *radius] for y, z, *radius in points)
    for calc in (custom(points), custom(points[::-1]), mirrored):
        assert (calc.status, values(calc, ALIKE)) == (named.status, approx(values(named, ALIKE)))
    assert values(mirrored, ("M_cz_Rd", "M_cz_Rd_neg")) == approx(values(named, ("M_cz_Rd_neg", "M_cz_Rd")))


@pytest.mark.parametrize("name", SINGLE)
def test_swapping_the_axes_swaps_the_results(name):
    calc, swapped = custom(points_of(name)), custom([z, y, *radius] for y, z, *radius in points_of(name))
    assert values(swapped, ("A_eff", "M_cz_Rd", "M_cz_Rd_neg")) == approx(
        values(calc, ("A_eff", "M_cy_Rd", "M_cy_Rd_neg"))
    )


@pytest.mark.parametrize("shape", ["back_to_back", "boxed"])
def test_two_channels_resist_twice_what_one_does(shape):
    names = ("A_eff", "M_cy_Rd", "V_b_Rd", "N_t_Rd")
    assert values(section(shape=shape), names) == approx([2 * value for value in values(section(), names)])


def rho(b_p, t, k_sigma=4, constant=0.22):
    slenderness = b_p / t / (28.4 * EPSILON * math.sqrt(k_sigma))
    return min(1, (slenderness - constant) / slenderness**2) if slenderness > 0.673 else 1


def chi_d(K, I_s, A_s):
    slenderness = math.sqrt(350 / (2 * math.sqrt(K * 210000 * I_s) / A_s))
    return (
        1 if slenderness <= 0.65 else 1.47 - 0.723 * slenderness if slenderness < 1.38 else 0.66 / slenderness
    )


PLAIN = {"t_nom": 1, "t_coating": 0, "r": 0, "corners": "sharp", "iterate": False}


def test_a_grooved_web_follows_5_5_3_3_worked_by_hand():
    groove = {"grooves_web": 1, "groove_web_width": 16, "groove_web_depth": 6}
    calc = section(shape="U", c=None, h=201, b=30.5, finite_strip="none", **groove, **PLAIN)
    b_e = rho(92, 1) * 92 / 2
    A_s = 2 * b_e + 20
    I_s = 20 * 6**2 / 3 - (20 * 3) ** 2 / A_s + (2 * b_e + 20 * 0.8**2) / 12
    K = 3 * 204 / 102**4 * 210000 / (12 * 0.91)
    assert calc["A_eff"] == approx(2 * rho(30, 1, 0.43, 0.188) * 30 + 2 * b_e + chi_d(K, I_s, A_s) * A_s)


def test_a_double_fold_follows_5_5_3_2_worked_by_hand():
    calc = section(h=151, b=81, c=41, d=20.5, **PLAIN)
    b_e, c_e, d_eff = rho(80, 1) * 40, rho(40, 1) * 20, rho(20, 1, 0.43, 0.188) * 20
    parts = [(b_e, 80 - b_e / 2, 0), (c_e, 80, c_e / 2), (c_e, 80, 40 - c_e / 2), (d_eff, 80 - d_eff / 2, 40)]
    A_s = sum(l for l, _, _ in parts)
    b_1, v = (sum(part[0] * part[i] for part in parts) / A_s for i in (1, 2))
    I_s = sum(l * (z - v) ** 2 for l, _, z in parts) + 2 * c_e**3 / 12 + (b_e + d_eff) / 12
    K = 210000 / (4 * 0.91) / (1.5 * b_1**2 * 150 + b_1**3)
    assert calc["A_eff"] == approx(rho(150, 1) * 150 + 2 * b_e + 2 * chi_d(K, I_s, A_s) * A_s)


def test_an_outstand_by_annex_d():
    legs = {"shape": "angle", "c": None, "h": 25.5, "b": 25.5, "annex_d": True}
    assert section(**legs, **PLAIN)["A_eff"] == approx(
        50 * (0.42 + 0.58 * (1.75 * rho(25, 1, 1.7 / 4, 0.188) - 0.75))
    )
    slender = section(**legs | {"h": 48.5, "b": 48.5}, **PLAIN)
    assert slender["A_eff"] == approx(96 * rho(48, 1, 0.43, 0.188))


def test_a_square_tube_loses_the_middle_of_each_side():
    calc = custom([[0, 0], [100, 0], [100, 100], [0, 100], [0, 0]], **PLAIN)
    assert (calc["A_eff"], calc["I_t"], calc["I_w"]) == approx((400 * rho(100, 1), 100**3, 0), abs=1e-3)


@pytest.mark.parametrize(
    ("points", "reason"),
    [
        ([[80, 60], [80, 80], [0, 80], [0, 0], [20, 0]], "comparable flanges"),
        ([[70, 0], [0, 0], [0, 70], [4, 70]], "comparable flanges"),
        ([[5, 0], [0, 0], [0, 150], [5, 150]], "wide enough"),
        ([[60, 200], [0, 200], [5, 100], [0, 0]], "turns by"),
        ([[20 * i, 40 * (i % 2)] for i in range(10)], "9 main elements"),
        ([[0, 0], [100, 0], [100, 50], [50, 50], [50, 100], [0, 100], [0, 0]], "points inwards"),
    ],
)
def test_a_shape_that_the_rules_do_not_cover_says_why(points, reason):
    calc = custom(points, N_Ed=1)
    assert (calc.status, broken(calc), "I_y" in calc, "A_eff" in calc) == (
        "outside_scope",
        ["shape"],
        True,
        False,
    )
    assert reason in calc.to_dict()["limits"][-1]["name"]


@pytest.mark.parametrize(
    ("sizes", "key", "cause"),
    [
        ({"points": [[0, 0], [100, 100], [100, 0], [0, 100]]}, "points", "runs into"),
        ({"points": [[0, 0], [100, 0], [50, 0], [50, 50]]}, "points", ""),
        ({"points": [[0, 0], [50, 0], [100, 0]]}, "points", "no corner"),
        ({"points": [[0.06, 0.2], [0, 0.2], [0, 0]]}, "points", "check the unit"),
        ({"points": [[i, i % 2 * 9] for i in range(MOST_POINTS + 1)]}, "points", f"at most {MOST_POINTS}"),
        ({"points": [[60, 200], [0, "200 kN"], [0, 0]]}, "points", "point 2"),
        ({"points": [[10, 200], [0, 200], [0, 0]], "r": 12}, "r", "does not fit"),
        ({"points": [[60, 200], [0, 200], [0, 0]], "h": 200}, "h", "does not apply"),
        ({"points": "60,5 200\n0,200\n0,0"}, "points", "more than one way"),
        ({"points": [[60, 200, 4], [0, 200], [0, 0]]}, "points", "not a corner"),
        ({}, "points", "is missing"),
        (SHAPES["U"] | {"c": 20}, "c", "does not apply"),
        (SHAPES["sigma"] | {"web_flat": 95}, "web_flat", "no flat"),
        (SHAPES["sigma"] | {"web_offset": None}, "web_offset", "is missing"),
        (SHAPES["C"] | {"groove_web_depth": 8}, "groove_web_depth", "does not apply"),
        (SHAPES["web_groove"] | {"groove_web_base": 30}, "groove_web_base", "wider"),
        (SHAPES["double_fold"] | {"c": 0}, "d", "needs a lip"),
    ],
)
def test_an_outline_that_cannot_be_made_is_refused(sizes, key, cause):
    with pytest.raises(InputError) as refusal:
        Section(**STEEL | {"shape": "custom"} | sizes)
    assert cause in refusal.value.problems[key]


@pytest.mark.parametrize(
    "typed",
    [
        "[[60.5, 200], [0, 200], [0, 0]]",
        "60.5 200; 0 200; 0 0",
        "60,5\t200\r\n0\t200\r\n0\t0\r\n",
        "60.5,200\n0, 200\n0,0",
        "60,5;200\n0; 200\n0;0",
    ],
)
def test_points_are_read_as_they_are_typed_or_pasted(typed):
    assert Section(**STEEL, shape="custom", points=typed).points == ((60.5, 200), (0, 200), (0, 0))


def test_a_zero_radius_and_a_zero_lip_work():
    calc = section(r=0, c=0, t_coating=0)
    assert calc["A_g"] == approx(2 * (200 + 2 * 69 - 2 * (2 - math.pi / 2)))
    assert calc["A_eff"] == section(shape="U", r=0, c=None, t_coating=0)["A_eff"]


def test_a_radius_after_a_comma_is_not_taken_for_a_decimal():
    assert Section(**STEEL, shape="custom", points="60,0\n0,0, 4\n0,150").points[1] == (0, 0, 4)


@pytest.mark.parametrize("kink", [0.02, 0.5])
def test_a_slight_kink_is_no_stiffener(kink):
    flat = [[50, 0], [0, 0], [0, 200], [50, 200]]
    kinked = custom([*flat[:2], [0, 95], [kink, 100], [0, 105], *flat[2:]])
    assert values(kinked, ("A_eff", "V_b_Rd")) == approx(values(custom(flat), ("A_eff", "V_b_Rd")), rel=1e-3)


def test_a_short_brim_leaves_an_outstand_only_where_it_is_compressed():
    def limits_broken(**action):
        return broken(Section(**STEEL | SHAPES["hat_short_brims"] | action).calculate())

    assert limits_broken(M_y_Ed=1) == []
    assert limits_broken(M_y_Ed=-0.1) == limits_broken(N_Ed=1) == ["outstand_right_web", "outstand_left_web"]
    assert "shear_web" in limits_broken(c=6, V_Ed=1)
