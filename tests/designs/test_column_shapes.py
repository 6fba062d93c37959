"""Columns and sections without double symmetry, and the limits that their actions bring into play."""

import math

import pytest
from pytest import approx

from cfs_nb import Column, Section
from tests.cases import broken, printed, utilisations
from tests.shapes import SHAPES, STEEL

E, G = 210000, 210000 / 2.6
SHARP = {"t_coating": 0, "r": 0, "corners": "sharp"}


def column(name, **keys):
    return Column(**STEEL | SHAPES[name] | {"L": 3, "cleats": True} | keys).calculate()


def section(name, **keys):
    return Section(**STEEL | SHAPES[name] | keys).calculate()


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("place", ["compression_flange", "shear_centre", "tension_flange"])
def test_a_load_on_a_hat_is_measured_from_its_shear_centre_towards_the_compressed_side(sign, place):
    calc = column("hat", w_Ed=sign * 0.2, load_height=place)
    centre, z_j = calc["z_gc"] + calc["z_0"], sign * calc["z_j"]
    level = {"shear_centre": centre}.get(place, 78.4 * ((sign > 0) == (place == "compression_flange")))
    P, Z = math.pi**2 * E * calc["I_z"] / 3000**2, 0.454 * sign * (level - centre) - min(z_j, 0)
    C_1 = 1 if z_j < 0 else 1.127
    expected = C_1 * P * (math.sqrt(calc["I_w"] / calc["I_z"] + G * calc["I_t"] / P + Z**2) - Z)
    assert calc["M_cr"] * 1e6 == approx(expected)


@pytest.mark.parametrize(
    ("name", "keys", "C_1"),
    [
        ("hat", {"psi_y": 0}, 1.77),
        ("hat", {"psi_y": -0.25}, 1),
        ("hat", {"psi_y": 0, "N_Ed": 1, "t_nom": 1}, 1),
        ("hat", {"psi_y": 0, "N_Ed": -1, "t_nom": 1}, 1.77),
        ("C", {"psi_y": -0.25, "N_Ed": 1}, 2.05),
    ],
)
def test_the_shape_of_the_moment_counts_only_where_its_factor_is_known_to_be_safe(name, keys, C_1):
    assert printed(column(name, M_y_Ed=0.2, **keys), "C_1")[0] == C_1


@pytest.mark.parametrize(
    ("keys", "factors"),
    [
        ({}, {"C_my": 0.8, "C_mz": 1}),  # the centroid of a channel shifts along y
        ({"L_cr_y": 2}, {"C_my": 1}),
        ({"w_Ed": 0.1}, {"C_my": 1}),
        ({"noggings": 1, "noggings_stop_twist": True}, {"C_my": 0.8, "C_mLT": 1}),
    ],
)
def test_annex_b_takes_a_moment_as_uniform_unless_table_b_3_fits_it(keys, factors):
    calc = column("C", N_Ed=5, M_y_Ed=0.5, psi_y=0.5, psi_z=0, interaction="annex_b", **keys)
    assert {name: printed(calc, name)[0] for name in factors} == approx(factors)


def test_annex_b_for_a_box_that_cannot_twist():
    calc = column("boxed", N_Ed=40, M_y_Ed=5, interaction="annex_b")
    assert printed(calc, "k_zy") == approx([0.8 * printed(calc, "k_yy")[0]])


def test_annex_b_is_not_used_about_axes_that_are_not_principal():
    keys = {"N_Ed": 10, "M_y_Ed": 1, "board_fixing_spacing": 300}
    assert column("Z", interaction="annex_b", **keys).utilisation == column("Z", **keys).utilisation


@pytest.mark.parametrize(
    ("keys", "is_braced"),
    [
        ({}, False),
        ({"noggings": 1}, True),
        ({"board_fixing_spacing": 300}, True),
        ({"L_cr_z": 2.9}, True),
        ({"L_cr_z": 2, "L_cr_y": 2}, False),
        ({"L_cr_z": 3, "L_cr_y": 4}, False),
    ],
)
def test_any_restraint_along_y_lets_a_zed_buckle_about_y_itself(keys, is_braced):
    calc = column("Z", **keys)
    held = [math.pi**2 * E * calc["I_y"] / (1e3 * calc["L_cr_y"]) ** 2] * is_braced
    assert printed(calc, "N_cr_y_held") == approx(held)


@pytest.mark.parametrize(
    ("points", "keys", "axis"),
    [
        ([[0, 40], [0, 0], [60, 0]], {}, "I_u"),
        ([[0, 40], [0, 0], [-60, 0]], {}, "I_u"),
        ([[0, 40], [0, 0], [60, 0]], {"noggings": 1}, "I_v"),
        ([[0, 20], [0, 0], [150, 0], [150, -20]], {}, "I_v"),
    ],
)
def test_the_major_axis_stands_for_y_unless_y_is_plainly_the_minor_one(points, keys, axis):
    calc = Column(**STEEL, shape="custom", points=points, L=2, **keys).calculate()
    assert calc["N_cr_y"] * 1e3 == approx(math.pi**2 * E * calc[axis] / 2000**2)


def test_the_worse_of_two_moments_meets_the_torsion():
    """The end moments and the wind have opposite signs, and each is taken without the other."""
    calc = column("C", M_y_Ed=-1.2, w_Ed=0.3)
    warping = printed(calc, "sigma_w_Ed")[0]
    assert utilisations(calc)["buckling_torsion"] == approx(
        1.2 / calc["M_b_Rd"] + warping / 350 / (1 - 1.2 / calc["M_cr"])
    )
    assert utilisations(calc)["torsion_direct"] == approx((1.2e6 / calc["W_eff_y_com"] + warping) / 350)


def test_a_column_is_twisted_from_the_flange_that_is_farther_from_its_shear_centre():
    calc = column("C", b_bottom=76, w_Ed=0.3)
    assert printed(calc, "e_T") == approx([(76 - 1.6) / 2 - calc["y_gc"] - calc["y_0"]])


@pytest.mark.parametrize(("b_bottom", "is_covered"), [(94, True), (97, False)])
def test_the_closed_formula_holds_within_5_degrees_of_a_principal_axis(b_bottom, is_covered):
    calc = column("C", b_bottom=b_bottom, M_y_Ed=0.3)
    skew = math.degrees(abs(math.atan(2 * calc["I_yz"] / (calc["I_y"] - calc["I_z"])) / 2))
    assert 4.5 < skew < 5.5
    assert (skew < 5, bool(printed(calc, "C_1"))) == (is_covered, is_covered)


def test_fasteners_add_the_flexibility_of_each_channel():
    calc, one = column("back_to_back", fastener_spacing=500), section("C")
    whole = math.pi**2 * E * calc["I_z"] / 3000**2
    assert calc["N_cr_z"] * 1e3 == approx(
        1 / (1 / whole + 500**2 / (2 * math.pi**2 * E * one["I_z"])), rel=1e-3
    )


@pytest.mark.parametrize(("keys", "L_z"), [({"noggings": 1}, 1500), ({"board_fixing_spacing": 300}, 3000)])
@pytest.mark.parametrize(("share", "limits"), [(0.99, []), (1.01, ["fastener_spacing"])])
def test_one_channel_may_be_half_as_slender_as_the_member(keys, L_z, share, limits):
    most = 0.5 * L_z * math.sqrt(2 * section("C")["I_z"] / section("back_to_back")["I_z"])
    assert broken(column("back_to_back", fastener_spacing=share * most, **keys)) == limits


@pytest.mark.parametrize(
    ("name", "keys", "width", "area"), [("U", {}, 3 * 49.5, 99), ("C", {"b": 60}, 59, 118)]
)
@pytest.mark.parametrize(("share", "limits"), [(0.99, False), (1.01, True)])
def test_thin_flanges_may_buckle_in_shear_along_y(name, keys, width, area, share, limits):
    slenderness = 0.346 * width * math.sqrt(350 / E)
    f_bv = 350 * (0.67 / slenderness**2 if slenderness >= 1.4 else 0.48 / slenderness)
    moment = share * f_bv * area / 3 * 100 / 1e6
    calc = column(name, **SHARP | keys, t_nom=1, L=0.1, M_z_Ed=moment, psi_z=0)
    assert ("shear_y" in broken(calc)) == limits


def test_a_zed_is_held_sideways_under_a_moment_about_y_alone_unless_told_otherwise():
    held, free = section("Z", M_y_Ed=2), section("Z", M_y_Ed=2, restrained=False)
    assert held.utilisation == approx(2 / held["M_cy_Rd"])
    I_y, I_z, I_yz = free["I_y"], free["I_z"], free["I_yz"]
    M_y, M_z = 2 * I_y * I_z / (I_y * I_z - I_yz**2), -2 * I_yz * I_z / (I_y * I_z - I_yz**2)
    assert free.utilisation == approx(M_y / free["M_cy_Rd"] + abs(M_z) / free["M_cz_Rd" + "_neg" * (M_z < 0)])


@pytest.mark.parametrize(("b_bottom", "is_plastic"), [(37.5, True), (39, False)])
def test_the_plastic_reserve_needs_y_within_2_degrees_of_a_principal_axis(b_bottom, is_plastic):
    sizes = SHARP | {"h": 104, "b": 32, "b_bottom": b_bottom, "t_nom": 4, "grade": "S235", "M_y_Ed": 1}
    calc = section("U", **sizes, plastic_reserve=True)
    skew = math.degrees(abs(math.atan(2 * calc["I_yz"] / (calc["I_y"] - calc["I_z"])) / 2))
    assert (skew < 2, bool(printed(calc, "W_pl"))) == (is_plastic, is_plastic)


def test_the_plastic_neutral_axis_halves_the_area():
    """Of a 100 x 30 channel bent about z, it lies in the web; of a 40 x 30 one, 5 mm along the flanges."""
    calc = section("U", **SHARP, h=44, b=32, t_nom=4, grade="S235", plastic_reserve=True, M_z_Ed=0.1)
    assert printed(calc, "e_pl")[-2:] == approx([5 - 9, 5 - 9], abs=1e-3)
    assert calc["M_cz_Rd"] == approx(4 * (40 * 5 + 25 + 625) * 235 / 1e6, rel=1e-6)


def test_cleats_leave_out_the_resistance_of_the_bare_web():
    assert "R_w_Rd" in section("C", s_s=80).to_dict()["values"]
    calc = section("C", s_s=80, cleats=True)
    assert "R_w_Rd" not in calc.to_dict()["values"]
    assert not any("cleats carry" in text for text in calc.to_dict()["assumptions"])


UNEQUAL_WEBS = [[-25, 0], [0, 0], [0, 100], [70, 100], [70, 30], [95, 30]]


def test_unequal_webs_each_add_their_own_shear_resistance():
    calc = Section(**STEEL | SHARP | {"t_nom": 1}, shape="custom", points=UNEQUAL_WEBS).calculate()
    slender, stocky = (0.346 * h * math.sqrt(350 / E) for h in (100, 70))
    assert calc["V_b_Rd"] == approx((100 * 0.67 / slender**2 + 70 * 0.48 / stocky) * 0.35)


def test_sloping_webs_give_the_part_of_their_shear_that_is_along_z():
    calc = section("sloping_hat", **SHARP, t_nom=3)
    assert calc["V_b_Rd"] == approx(2 * 70 * 3 * 0.58 * 0.35)


def test_the_factor_for_a_folded_web_is_capped_by_the_wider_flange():
    points = [[120, 182], [120, 200], [0, 200], [0, 110], [12, 90], [12, 0], [72, 0], [72, 18]]
    e = 90 * 12 / math.hypot(200, 12)
    for drawn in (points, points[::-1]):
        calc = Section(**STEEL | SHARP | {"t_nom": 1}, shape="custom", points=drawn, s_s=80).calculate()
        assert printed(calc, "kappa_a_s") == approx([0.95 + 35000 * e / (120**2 * 90)])


# A hat with a wide crown: 250 x 60 on its mid-line, with brims of 20.
WIDE = SHARP | {"h": 61, "b": 251, "c": 20.5, "t_nom": 1}


def curling(calc, moment):
    z = 60 - calc["z_gc"]
    return 2 * (moment * 1e6 * z / calc["I_y"] / E) ** 2 * 125**4 / z


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(("share", "limits"), [(0.99, []), (1.01, ["flange_curling"])])
def test_a_flange_may_curl_by_5_per_cent_of_the_depth(sign, share, limits):
    most = math.sqrt(3 / curling(section("hat", **WIDE), 1))
    calc = section("hat", **WIDE, M_y_Ed=sign * share * most)
    assert printed(calc, "u")[0] == approx(3 * share**2)
    assert broken(calc) == limits


def test_a_section_with_no_action_is_held_to_curling_at_its_greater_resistance():
    calc = section("hat", **WIDE)
    assert printed(calc, "u")[0] == approx(curling(calc, max(calc["M_cy_Rd"], calc["M_cy_Rd_neg"])))
    assert broken(calc) == ["flange_curling"]
    assert broken(section("hat", **WIDE, V_Ed=1)) == []


@pytest.mark.parametrize(
    ("keys", "is_freed"),
    [
        ({"M_y_Ed": 0.1}, False),
        ({"M_y_Ed": -0.1}, True),
        ({"N_Ed": 1}, True),
        ({"N_Ed": -1}, False),
        ({}, False),
    ],
)
def test_a_web_with_a_short_brim_is_an_outstand_only_while_that_is_compressed(keys, is_freed):
    calc = section("hat", h=110, c=18, **keys)
    assert any(id.startswith("outstand") for id in broken(calc)) == is_freed


LIPS = ([68, 181], [68, 200], [0, 200]), ([0, 0], [68, 0], [68, 19])
GROOVE = {"groove_web_width": 20, "groove_web_depth": 8}


@pytest.mark.parametrize(
    ("keys", "web"),
    [
        (
            {"shape": "sigma", "web_flat": 41, "web_fold": 15, "web_offset": 12},
            [[0, 160], [12, 145], [12, 55], [0, 40]],
        ),
        (GROOVE | {"grooves_web": 1}, [[0, 110], [8, 100], [0, 90]]),
        (GROOVE | {"grooves_web": 1, "groove_web_base": 6}, [[0, 110], [8, 103], [8, 97], [0, 90]]),
        (
            GROOVE | {"grooves_web": 2, "groove_web_edge": 51},
            [[0, 160], [8, 150], [0, 140], [0, 60], [8, 50], [0, 40]],
        ),
        (
            GROOVE | {"grooves_web": 2, "groove_web_width": 25},
            [[0, 150], [8, 137.5], [0, 125], [0, 75], [8, 62.5], [0, 50]],
        ),
    ],
)
def test_a_named_web_is_the_one_that_is_drawn_point_by_point(keys, web):
    steel = STEEL | SHARP | {"t_nom": 2}
    named = Section(**steel | {"shape": "C", "h": 202, "b": 70, "c": 20} | keys).calculate()
    drawn = Section(**steel, shape="custom", points=[*LIPS[0], *web, *LIPS[1]]).calculate()
    names = ("A_g", "I_y", "I_z", "I_w", "A_eff", "M_cy_Rd")
    assert [named[name] for name in names] == approx([drawn[name] for name in names], rel=1e-6)


def test_a_groove_lies_at_the_middle_of_each_flange():
    steel, groove = STEEL | SHARP | {"t_nom": 2}, {"groove_flange_width": 16, "groove_flange_depth": 6}
    named = Section(
        **steel, shape="C", h=202, b=70, b_bottom=62, c=20, grooves_flange=1, **groove
    ).calculate()
    top = [[68, 181], [68, 200], [42, 200], [34, 194], [26, 200], [0, 200]]
    bottom = [[0, 0], [22, 0], [30, 6], [38, 0], [60, 0], [60, 19]]
    drawn = Section(**steel, shape="custom", points=top + bottom).calculate()
    assert [named[name] for name in ("A_g", "I_y", "I_z")] == approx(
        [drawn[x] for x in ("A_g", "I_y", "I_z")]
    )


def test_the_flange_that_curls_most_may_be_the_bottom_one():
    """The hat is drawn upside down, so that its crown is below the centroid."""
    points = [[-20, 60], [0, 60], [0, 0], [250, 0], [250, 60], [270, 60]]
    calc = Section(**STEEL | SHARP | {"t_nom": 1}, shape="custom", points=points, M_y_Ed=0.5).calculate()
    z = calc["z_gc"]
    assert printed(calc, "u")[0] == approx(2 * (0.5e6 * z / calc["I_y"] / E) ** 2 * 125**4 / z)


def test_a_flange_between_webs_curls_over_half_of_its_width():
    """The crown is wider than the brims, but half of it is not."""
    calc = section("hat", **SHARP, h=61, b=51, c=30.5, t_nom=1, M_y_Ed=0.5)
    z = calc["z_gc"]
    assert 60 - z > z and (60 - z) * 25**4 < z * 30**4
    assert printed(calc, "u")[0] == approx(2 * (0.5e6 * z / calc["I_y"] / E) ** 2 * 30**4 / z)


@pytest.mark.parametrize(("step", "limits"), [(4.1, ["web_folds"]), (4.3, []), (24, []), (25, ["web_folds"])])
def test_the_farther_fold_of_a_web_lies_2_to_12_thicknesses_from_its_system_line(step, limits):
    points = [[120, 182], [120, 200], [0, 200], [0, 100], [step, 80], [step, 0], [72, 0], [72, 18]]
    calc = Section(
        **STEEL | SHARP | {"t_nom": 1.03}, shape="custom", points=points, s_s=80, F_Ed=1
    ).calculate()
    e_min, e_max = (z * step / math.hypot(200, step) for z in (80, 100))
    assert printed(calc, "e_min") + printed(calc, "e_max") == approx([e_min, e_max])
    assert [id for id in broken(calc) if id == "web_folds"] == limits


def test_crippling_of_a_web_with_two_folds_on_one_side_of_its_system_line_is_not_covered():
    points = [[120, 182], [120, 200], [0, 200], [8, 130], [8, 70], [0, 0], [72, 0], [72, 18]]
    keys = STEEL | SHARP | {"t_nom": 1.5, "shape": "custom", "points": points, "s_s": 80, "F_Ed": 1}
    calc = Section(**keys).calculate()
    assert calc.status != "pass" and "web_crippling" not in utilisations(calc)


@pytest.mark.parametrize(("psi", "counts"), [(1, True), (0.9, False)])
def test_a_helpful_non_symmetry_factor_counts_only_under_a_uniform_moment(psi, counts):
    calcs = [Column(**STEEL | SHAPES["hat"], L=3, M_y_Ed=M, psi_y=psi).calculate() for M in (0.1, -0.1)]
    used = sorted(printed(calc, "z_j_c")[0] for calc in calcs)
    size = abs(calcs[0]["z_j"])
    assert used == approx([-size, size if counts else 0])
