"""Each limit on a section's proportions, just inside it and just outside: EN 1993-1-3 5.1, 5.2 and 5.5."""

import math

import pytest
from pytest import approx

from cfs_nb import Section
from tests.cases import broken

# The design thickness is 1.5, and Table 5.1 takes outside sizes.
STEEL = {"t_nom": 1.54, "r": 1, "grade": "S350GD+Z", "N_Ed": 1}
C = {"shape": "C", "h": 200, "b": 70, "c": 22}
DOUBLE = C | {"h": 300, "b": 120, "c": 40, "d": 20}
HAT = {"shape": "hat", "h": 110, "b": 80, "c": 30}
GROOVED = {
    "shape": "U",
    "h": 300,
    "b": 60,
    "grooves_web": 1,
    "groove_web_depth": 20,
    "r": 0,
    "corners": "sharp",
}
FOLD = 0.673 * 28.4 * math.sqrt(235 / 350) * 2 * 1.5  # the widest that is fully effective
MOUTH = 2 * math.sqrt(FOLD**2 - 20**2)


def calculate(sizes):
    return Section(**STEEL | sizes).calculate()


def notes(calc):
    return " ".join(calc.to_dict()["notes"])


def drawn(points, **keys):
    return calculate({"shape": "custom", "points": points} | keys)


LIMITS = [
    ("slenderness_top_flange", {"shape": "U", "h": 200}, "b", 50 * 1.5, 0.01),
    ("slenderness_web", {"shape": "angle", "b": 40}, "h", 50 * 1.5, 0.01),
    ("slenderness_top_flange", C, "b", 60 * 1.5, 0.01),
    ("slenderness_bottom_flange", C, "b_bottom", 60 * 1.5, 0.01),
    ("slenderness_top_flange", C | {"c": 10}, "b", 50 * 1.5, 0.01),  # its lip is ignored
    ("slenderness_top_lip", C | {"b": 130}, "c", 50 * 1.5, 0.01),
    ("slenderness_top_flange", DOUBLE, "b", 90 * 1.5, 0.01),
    ("slenderness_top_flange", DOUBLE | {"d": 6}, "b", 60 * 1.5, 0.01),  # its second fold is ignored
    ("slenderness_top_lip", DOUBLE, "c", 60 * 1.5, 0.01),
    ("slenderness_top_lip", DOUBLE | {"d": 6}, "c", 50 * 1.5, 0.01),
    ("slenderness_top_second_fold", DOUBLE, "d", 50 * 1.5, 0.01),
    ("slenderness_web", C, "h", 500 * 1.5, 0.01),
    ("slenderness_top_flange", HAT, "b", 500 * 1.5, 0.01),
    ("slenderness_left_brim", HAT, "c", 50 * 1.5, 0.01),
    ("outstand_left_web", HAT | {"c": 12}, "h", 50 * 1.5, 0.01),
    ("length_top_lip", C, "c", 0.6 * 70, 0.01),
    ("length_top_lip", C | {"lip_angle": 60}, "c", 0.6 * 70 / math.sin(math.radians(60)), 0.01),
    ("length_bottom_lip", C | {"b_bottom": 60}, "c", 0.6 * 60, 0.01),
    ("length_top_second_fold", DOUBLE, "d", 0.3 * 120, 0.01),
    ("angle_top_lip", C | {"c": 26}, "lip_angle", 45, -0.01),
    ("angle_bottom_lip", C | {"c": 26}, "lip_angle", 135, 0.01),
    # On the mid-line the flange is 68.46, and the lip is 0.77 tan 30° less than c.
    (
        "buckling_factor_top_lip",
        C | {"lip_angle": 60, "r": 0, "corners": "sharp"},
        "c",
        0.6 * 68.46 + 0.4446,
        0.01,
    ),
    ("corner_radius", C | {"b": 90, "c": 50}, "r", 0.04 * 1.5 * 210000 / 350, 0.01),
    ("sharp_corners", C | {"corners": "sharp"}, "r", 0.1 * (22 - 0.77), 0.01),
    ("sharp_corners", {"shape": "U", "h": 200, "b": 90, "corners": "sharp"}, "r", 5 * 1.5, 0.01),
    ("stiffeners_web", GROOVED, "groove_web_width", MOUTH, 0.01),
    ("stiffeners_web", GROOVED | {"groove_web_width": 56}, "groove_web_base", FOLD, 0.01),
]


@pytest.mark.parametrize(("limit", "sizes", "key", "edge", "step"), LIMITS)
def test_a_limit_is_met_up_to_its_edge_and_no_further(limit, sizes, key, edge, step):
    inside, outside = (calculate(sizes | {key: edge + side * step}) for side in (-1, 1))
    assert "A_eff" in inside
    assert limit not in broken(inside)
    assert limit in broken(outside)
    assert outside.status == "outside_scope"


def lipped(b, c, turn):
    tip = [b + c * math.cos(math.radians(turn)), c * math.sin(math.radians(turn))]
    return [[70, 178], [70, 200], [0, 200], [0, 0], [b, 0], tip]


@pytest.mark.parametrize(
    ("limit", "points", "edge"),
    [
        ("slenderness_element_1", lambda b: [[b, 200], [0, 200], [0, 0], [60, 0]], 75 - 0.77),
        ("slenderness_element_2", lambda h: [[70, h], [0, h], [0, 0], [70, 0]], 750 - 1.54),
        ("slenderness_element_4", lambda b: lipped(b, 24, 90), 90 - 1.54),
        (
            "length_element_5",
            lambda c: lipped(78.46, c, 120),
            48 / math.sin(math.pi / 3) - 0.77 * math.sqrt(3),
        ),
    ],
)
def test_a_drawn_shape_meets_the_limits_with_its_outside_sizes(limit, points, edge):
    assert limit not in broken(drawn(points(edge - 0.01)))
    assert limit in broken(drawn(points(edge + 0.01)))


def test_a_second_fold_must_be_turned_too():
    def turned(angle):
        tip = [90 - 20 * math.sin(math.radians(angle)), 35 + 20 * math.cos(math.radians(angle))]
        return drawn([[tip[0], 200 - tip[1]], [90, 165], [90, 200], [0, 200], [0, 0], [90, 0], [90, 35], tip])

    assert broken(turned(45.1)) == []
    assert broken(turned(44.9)) == ["angle_element_1", "angle_element_7"]


@pytest.mark.parametrize(
    ("actions", "limits"),
    [
        ({"M_y_Ed": 0.1}, []),
        ({"M_z_Ed": 0.1}, ["outstand_right_web"]),
        ({"M_y_Ed": 0.1, "M_z_Ed": -0.1}, ["outstand_left_web"]),
    ],
)
def test_a_web_with_a_short_brim_is_an_outstand_if_any_action_compresses_the_brim(actions, limits):
    assert broken(calculate(HAT | {"c": 12, "N_Ed": 0} | actions)) == limits


def test_a_brim_may_be_long_and_its_web_deep():
    assert broken(calculate(HAT | {"h": 60, "c": 50})) == []
    assert broken(calculate(HAT | {"h": 200, "c": 45})) == []


def test_the_widest_radius_of_a_drawn_shape_meets_the_limit():
    def with_radius(r_m):  # 0.75 more than the inner radius
        return drawn([[70, 200], [0, 200, r_m], [0, 0], [70, 0]])

    assert broken(with_radius(36.7)) == []
    assert broken(with_radius(36.8)) == ["corner_radius"]


@pytest.mark.parametrize(
    ("sizes", "key", "edge"),
    [
        (C, "c", 0.2 * 70),
        (C | {"lip_angle": 60}, "c", 0.2 * 70 / math.sin(math.radians(60))),
        (DOUBLE | {"b": 88, "c": 22}, "d", 0.1 * 88),
        (HAT | {"h": 70}, "c", 0.2 * 70),
    ],
)
def test_a_fold_counts_from_its_least_size(sizes, key, edge):
    counted, ignored = (calculate(sizes | {key: edge + step}) for step in (0.01, -0.01))
    assert "too short" not in notes(counted)
    assert "too short" in notes(ignored)
    assert ignored["A_eff"] < 0.97 * counted["A_eff"]


def test_a_brim_under_a_tenth_of_its_web_does_not_count_even_in_tension():
    counted, ignored = (calculate(HAT | {"h": 70, "c": c}) for c in (7.01, 6.99))
    assert ignored["W_eff_y_ten"] < 0.9 * counted["W_eff_y_ten"]


def vees(*grooves):
    """A plain channel with a V of each (height, half its width, depth) in its web."""
    web = [point for z, half, depth in grooves for point in ([0, z + half], [depth, z], [0, z - half])]
    return drawn([[60, 300], [0, 300], *web, [0, 0], [60, 0]], r=0)


@pytest.mark.parametrize(
    ("counted", "neglected"),
    [
        ([(150, 9, 1.51)], [(150, 9, 1.49)]),
        ([(200, 8, 6), (100, 8.12, 6.09)], [(200, 8, 6), (100, 8.2, 6.15)]),
        ([(200, 8, 6), (100, 8, 6)], [(225, 8, 6), (150, 8, 6), (75, 8, 6)]),
    ],
)
def test_grooves_count_if_they_are_one_or_two_equal_ones_and_deep_enough(counted, neglected):
    assert "neglected" not in notes(vees(*counted))
    assert "of element 2 are neglected for buckling, as they are not one" in notes(vees(*neglected))


def test_a_groove_in_a_lipped_flange_is_neglected():
    groove = {"grooves_flange": 1, "groove_flange_width": 12, "groove_flange_depth": 4}
    assert "it has an edge stiffener" in notes(calculate(C | groove))


def kinked(turn):
    """A plain channel whose top flange turns from its web by this angle."""
    y, z = 50 * math.sin(math.radians(turn)), 50 * math.cos(math.radians(turn))
    return [[y, 150 + z], [0, 150], [0, 0], [50, 0]]


@pytest.mark.parametrize(
    ("covered", "uncovered"),
    [
        (kinked(45), kinked(44.8)),
        (kinked(135), kinked(135.2)),
        ([[12.1, 150], [0, 150], [0, 0], [30, 0]], [[11.9, 150], [0, 150], [0, 0], [30, 0]]),
        ([[18.1, 100], [0, 100], [0, 0], [60, 0]], [[17.9, 100], [0, 100], [0, 0], [60, 0]]),
        (
            [[60, 82], [60, 100], [0, 100], [0, 0], [36.1, 0]],
            [[60, 82], [60, 100], [0, 100], [0, 0], [35.9, 0]],
        ),
    ],
)
def test_a_web_needs_two_flanges_that_hold_it(covered, uncovered):
    assert "shape" not in broken(drawn(covered))
    assert broken(drawn(uncovered)) == ["shape"]


@pytest.mark.parametrize("order", [1, -1])
def test_a_lip_must_not_reach_past_the_web(order):
    def sloping_web(y):  # it leans away, so that the lips can pass its foot without touching it
        return [[0, 185], [0, 200], [-60, 200], [0, 0], [30, 0], [y, 45]][::order]

    assert "shape" not in broken(drawn(sloping_web(0.1)))
    assert "folded back past the web" in drawn(sloping_web(-0.1)).to_dict()["limits"][-1]["name"]


@pytest.mark.parametrize("order", [1, -1])
def test_a_second_fold_must_not_reach_past_the_web(order):
    def sloping_web(y):
        return [[-20, 170], [0, 170], [0, 200], [-60, 200], [0, 0], [40, 0], [40, 30], [y, 30]][::order]

    assert "shape" not in broken(drawn(sloping_web(0.1)))
    assert "folded back past the web" in drawn(sloping_web(-0.1)).to_dict()["limits"][-1]["name"]


@pytest.mark.parametrize(
    ("sizes", "bends"),
    [
        (C | {"shape": "Z", "lip_angle": 60}, 2 + 2 * 60 / 90),
        (C | {"shape": "back_to_back"}, 8),
        ({"shape": "custom", "points": [[0, 0], [0, 90], [60, 90], [60, 0, 8.3], [0, 0]]}, 3),
        ({"shape": "custom", "points": [[50, 0], [0, 0, 8.2], [0, 90, 8.3], [50, 110]]}, 1),
    ],
)
def test_bends_count_by_their_angle_whichever_way_they_turn(sizes, bends):
    calc = calculate(sizes)
    assert calc["f_ya"] == approx(350 + 70 * 5 * bends * 1.5**2 / calc["A_g"])


def test_only_bends_of_up_to_5_t_raise_the_average_yield():
    tight, wide = (calculate(C | {"r": r}) for r in (7.49, 7.51))
    assert tight["f_ya"] == approx(350 + 70 * 5 * 4 * 1.5**2 / tight["A_g"])
    assert wide["f_ya"] == 350
