"""Effective sections against EN 1993-1-5 worked by hand, and against what must hold for any shape."""

import math
from itertools import pairwise

import pytest
from pytest import approx

from cfs_nb import Section
from cfs_nb._calc.items import Figure
from cfs_nb._sections import stiffeners
from tests.cases import broken, random_cases, random_shape, section
from tests.shapes import SHAPES, STEEL, random_section

CASES = random_cases(Section, 30, random_shape) + random_cases(Section, 40, random_section)
EPSILON = math.sqrt(235 / 350)


def plain_channel_area(h_w, b_p, t):
    web, flange = h_w / t / (28.4 * EPSILON * 2), b_p / t / (28.4 * EPSILON * math.sqrt(0.43))
    return t * (h_w * (web - 0.22) / web**2 + 2 * b_p * (flange - 0.188) / flange**2)


def test_a_plain_channel_in_compression():
    calc = section(c=0, t_coating=0, corners="sharp")
    assert calc["A_eff"] == approx(plain_channel_area(200, 69, 2))
    assert calc["N_c_Rd"] == approx(calc["A_eff"] * 0.350)


def test_a_short_lip_counts_for_nothing_and_the_sheet_says_so():
    calc = section(c=13, t_coating=0, r=1, corners="sharp")
    assert calc["A_eff"] == approx(plain_channel_area(200, 68, 2))
    assert any("too short" in note for note in calc.to_dict()["notes"])


def test_a_stocky_section_gains_from_cold_work_up_to_the_average_yield():
    calc = section(h=60, b=40, c=16, r=3, t_nom=5, grade="S235", forming="roll")
    assert calc["A_eff"] == calc["A_g"]
    assert calc["f_ya"] == approx(min(235 + 125 * 7 * 4 * 25 / calc["A_g"], (235 + 360) / 2))
    assert calc["N_c_Rd"] == approx(calc["A_g"] * calc["f_ya"] / 1000)


@pytest.mark.parametrize("cleats", [False, True])
def test_shear_follows_table_6_1(cleats):
    slenderness = 0.346 * 200 / 1.96 * math.sqrt(350 / 210000)
    f_bv = 0.48 * 350 / slenderness if cleats else 0.67 * 350 / slenderness**2
    assert section(corners="sharp", cleats=cleats)["V_b_Rd"] == approx(200 * 1.96 * f_bv / 1000)


@pytest.mark.parametrize("case", CASES)
def test_effective_never_exceeds_gross(case):
    calc = case.calculate()
    assert 0 < calc["A_eff"] <= calc["A_g"]
    for name in ("y", "y_neg", "z", "z_neg"):
        assert 0 < calc[f"I_eff_{name}"] <= calc[f"I_{name[0]}"]
    assert not any("settled" in note for note in calc.to_dict()["notes"])


@pytest.mark.parametrize("case", CASES[:15])
def test_turning_it_over_swaps_the_two_moments(case):
    calc, turned = case.calculate(), case.replace(b=case.b_bottom, b_bottom=case.b).calculate()
    assert turned["A_eff"] == approx(calc["A_eff"])
    for name in ("I_eff_y", "W_eff_y_com", "W_eff_y_ten"):
        assert turned[name] == approx(calc[f"{name}_neg"])


def test_the_shortcut_for_symmetry_gives_what_working_it_would():
    for shape in "CZ":
        worked = section(shape=shape, b_bottom=70.00001)
        assert section(shape=shape)["W_eff_y_com_neg"] == approx(worked["W_eff_y_com_neg"], rel=1e-5)


@pytest.mark.parametrize("case", [Section(**STEEL | sizes | {"t_nom": 1.2}) for sizes in SHAPES.values()])
def test_the_drawn_section_integrates_to_the_printed_one(case):
    """Simpson's rule over what is left, where the sheet deducts what is lost."""
    calc = case.calculate()
    figure = next(x for x in calc._working.items if type(x) is Figure and "bending" in x.caption)
    A = S = I = 0
    for band in figure.drawing().bands:
        for start, end in pairwise(band.points if band.role != "lost" else ()):
            area, z_0, z_1 = math.dist(start, end) * band.thickness, start[1], end[1]
            A, S, I = A + area, S + area * (z_0 + z_1) / 2, I + area * (z_0**2 + z_0 * z_1 + z_1**2) / 3
    assert calc["I_eff_y"] == approx(I - S * S / A, rel=2e-4)


def test_an_iteration_that_does_not_settle_says_so(monkeypatch):
    monkeypatch.setattr(stiffeners, "MOST_PASSES", 2)
    assert any("had not settled" in note for note in section(t_nom=1.3).to_dict()["notes"])


@pytest.mark.parametrize(
    ("changes", "limit"),
    [
        ({"t_nom": 1.2}, "slenderness_top_flange"),
        ({"c": 0, "t_nom": 1.4}, "slenderness_top_flange"),
        ({"c": 13, "t_nom": 1.4}, "slenderness_bottom_flange"),
        ({"h": 1000, "b": 90}, "slenderness_web"),
        ({"c": 43}, "length_top_lip"),
        ({"c": 30, "lip_angle": 40}, "angle_top_lip"),
        ({"c": 44, "lip_angle": 50}, "buckling_factor_top_lip"),
        ({"corners": "sharp", "r": 2}, "sharp_corners"),
        ({"h": 40, "b": 20, "c": 6, "t_nom": 0.48}, "core_thickness"),
        ({"h": 200, "b": 55, "c": 30, "t_nom": 1, "r": 24}, "corner_radius"),
        ({"h": 60, "b": 115, "c": 25}, "flange_curling"),
    ],
)
def test_a_broken_limit_never_passes(changes, limit):
    calc = section(**changes)
    assert limit in broken(calc)
    assert calc.status == "outside_scope"
