"""Cold work, product forms and national values. Strengths are those of Tables 2.2 and 2.3 of the manual."""

import math

import pytest
from pytest import approx

from cfs_nb import Connection, Section, Sheeting, TestSeries
from cfs_nb._designs.registry import DESIGNS, example_of, model_of
from cfs_nb._standards.grades import find_grade
from tests.cases import broken

TUBE = {"shape": "RHS", "h": 120, "b": 60, "t_nom": 3, "r": 6, "grade": "1.4301"}
GIRDER = {"shape": "welded_I", "h": 200, "b": 150, "t_nom": 6, "t_f": 8, "weld": 4, "grade": "1.4301"}
PLAIN = {"shape": "U", "h": 100, "b": 60, "t_nom": 2, "r": 2}
WELD = {"fastener": "fillet_weld", "throat": 3, "L_w_s": 60, "b": 150, "t_nom": 4, "t_sup_nom": 4, "V_Ed": 50}


def limits(model, **keys):
    return broken(model(**keys).calculate())


@pytest.mark.parametrize(
    ("grade", "f_yb", "f_u", "is_worked"),
    [
        ("1.4301", None, None, False),
        ("1.4301", 230, 540, False),
        ("1.4301", 231, None, True),
        ("1.4301", None, 541, True),
        ("1.4301 CP350", 200, 500, True),
        ("1.4462", 500, 700, False),
        ("1.4462", 501, 700, True),
        ("1.4432", 349, 650, False),
        ("1.4432", 350, 600, True),
        ("1.4410", 550, 750, False),
        ("1.4410", 551, 750, True),
        ("S355", 700, 800, False),
    ],
)
def test_cold_work_is_known_by_its_name_or_by_its_strengths(grade, f_yb, f_u, is_worked):
    assert find_grade(grade).as_supplied(f_yb, f_u).is_cold_worked is is_worked


@pytest.mark.parametrize("design", [name for name in DESIGNS if name != "test_series"])
def test_every_design_stops_at_cp500(design):
    keys = example_of(design) | {"grade": "1.4301"}
    strengths = [(460, 650), (461, 650), (460, 651)]
    found = [limits(model_of(design), **keys | {"f_yb": f_yb, "f_u": f_u}) for f_yb, f_u in strengths]
    assert ["cold_work" in each for each in found] == [False, True, True]


def test_a_grade_that_is_stronger_than_cp500_when_annealed_stops_there():
    found = [limits(Section, **TUBE | {"grade": "1.4462"}, f_yb=f_yb, f_u=700) for f_yb in (500, 501)]
    assert found == [[], ["cold_work"]]


def test_the_other_ply_stops_at_cp500_too():
    found = [limits(Connection, **WELD, grade="1.4401", grade_sup="1.4301", f_u_sup=x) for x in (650, 651)]
    assert ["support_cold_work" in each for each in found] == [False, True]


def test_stronger_metal_can_be_designed_by_tests():
    keys = {"specimen": "sheeting", "unit": "kN", "t_nom": 1, "t_obs": 1, "R_obs": [2, 2.1, 2.05, 2.02]}
    assert limits(TestSeries, **keys, grade="1.4301", f_yb=700, f_u=850, f_yb_obs=720) == []


def test_a_weld_in_cold_work_has_the_strength_of_its_consumable_however_it_is_typed():
    for metal in ({"grade": "1.4301 CP500"}, {"grade": "1.4301", "f_yb": 460, "f_u": 650}):
        assert Connection(**WELD, **metal).calculate()["f_vw_d"] == approx(510 / math.sqrt(3) / 1.25)


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        (GIRDER | {"f_yb": 230, "f_u": 540}, []),
        (GIRDER | {"f_yb": 231}, ["welded_cold_work"]),
        (GIRDER | {"f_u": 541}, ["welded_cold_work"]),
        (TUBE | {"enhanced_strength": True, "f_u": 540}, []),
        (TUBE | {"enhanced_strength": True, "f_u": 541}, ["formed_cold_work"]),
    ],
)
def test_cold_work_is_neither_welded_into_a_girder_nor_counted_twice(keys, expected):
    assert limits(Section, **keys) == expected


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        (GIRDER, (210, 520)),
        (GIRDER | {"grade": "1.4462"}, (460, 640)),
        (GIRDER | {"grade": "1.4462", "t_f": 20}, (460, 640)),
        (GIRDER | {"product_form": "cold_rolled_strip"}, (230, 540)),
        (TUBE, (230, 540)),
    ],
)
def test_a_girder_is_of_the_weakest_product_form_unless_one_is_given(keys, expected):
    calc = Section(**keys).calculate()
    assert (calc["f_yb"], calc["f_u"], broken(calc)) == (*expected, [])


def test_the_thicker_plate_of_a_girder_must_be_made_in_its_product_form():
    found = [limits(Section, **GIRDER | {"t_f": x}, product_form="hot_rolled_strip") for x in (13.5, 13.6)]
    assert found == [[], ["grade_thickness"]]


@pytest.mark.parametrize(
    ("keys", "eta"),
    [
        ({"annex": "UK", "f_yb": 460}, 1.2),
        ({"annex": "UK", "f_yb": 461}, 1),
        ({"annex": "UK", "f_yb": 461, "eta_f_y_max": 500}, 1.2),
        ({"f_yb": 461}, 1.2),
    ],
)
def test_the_united_kingdom_allows_no_hardening_in_shear_above_460(keys, eta):
    """Manual 6.4.3, with (5.32) on a stocky web of 184 x 8."""
    calc = Section(**GIRDER | {"grade": "1.4162", "t_nom": 8}, **keys).calculate()
    assert calc["V_b_Rd"] == approx(eta * 184 * 8 * keys["f_yb"] / math.sqrt(3) / 1.1e3)


def test_an_open_section_follows_the_annex_in_shear_too():
    """With gamma_M1 = 1.3, a stocky web has min(eta 1.1/1.3, 1) of its plastic resistance."""
    keys = PLAIN | {"h": 60, "b": 30, "t_nom": 4, "grade": "1.4462", "cleats": True, "gamma_M1": 1.3}
    usual, british = (Section(**keys, annex=name).calculate()["V_b_Rd"] for name in (None, "UK"))
    assert british / usual == approx(1.1 / 1.3)


def test_carbon_steel_takes_the_annex_and_the_usual_product_form_without_effect():
    calc = Section(**PLAIN | {"grade": "S355"}, annex="UK", product_form="cold_rolled_strip").calculate()
    assert "eta_f_y_max" not in str(calc.to_dict()["notes"])


@pytest.mark.parametrize(
    ("key", "value"),
    [("annex_d", True), ("finite_strip", "local_and_distortional"), ("plastic_reserve", True)],
)
def test_what_the_manual_does_not_borrow_from_carbon_steel_is_outside_scope(key, value):
    found = [
        limits(Section, **PLAIN | {key: value, "grade": grade}, M_z_Ed=0.1) for grade in ("S235", "1.4301")
    ]
    assert found == [[], [key]]


def test_stainless_sheeting_does_not_yield_in_tension():
    keys = {
        "h_w": 40,
        "rib_pitch": 160,
        "b_top": 80,
        "b_bottom": 20,
        "r": 2,
        "t_nom": 0.8,
        "span": 2,
        "s_s": 60,
    }
    found = [
        Sheeting(**keys, grade="1.4301", plastic_reserve=x).calculate()["M_c_Rd_sag"] for x in (False, True)
    ]
    assert found[0] == found[1]


def test_a_flange_with_a_double_fold_is_held_to_the_manuals_60():
    keys = {"shape": "C", "h": 200, "c": 30, "d": 15, "r": 2, "t_nom": 2, "grade": "1.4301"}
    assert [bool(limits(Section, **keys, b=b)) for b in (120, 121)] == [False, True]


@pytest.mark.parametrize(
    ("grade", "site", "needed", "expected"),
    [
        ("1.4301", {"chlorides": "medium", "sulphur_dioxide": "low", "washing": "cleaned"}, 2, []),
        ("1.4301", {"chlorides": "medium", "sulphur_dioxide": "medium", "washing": "rain"}, 3, ["corrosion"]),
        ("1.4401", {"chlorides": "medium", "sulphur_dioxide": "low", "washing": "none"}, 3, []),
        ("1.4003", {"chlorides": "internal"}, 1, []),
        ("1.4401", {"chlorides": "pool_cleaned"}, 3, []),
        ("1.4162", {"chlorides": "pool_cleaned"}, 3, ["pool_grade"]),
        ("1.4462", {"chlorides": "pool"}, 5, ["corrosion"]),
    ],
)
def test_a_grade_must_resist_its_site(grade, site, needed, expected):
    """Tables 3.3 to 3.6: the first three have a CRF of -5, -8 and -10."""
    calc = Section(**TUBE | {"grade": grade}, **site).calculate()
    assert (calc["CRC_req"], broken(calc)) == (needed, expected)


def test_a_site_that_the_grade_does_not_resist_has_grades_suggested():
    notes = [
        Section(**TUBE | {"grade": x}, chlorides="pool_cleaned").calculate().to_dict()["notes"]
        for x in ("1.4301", "1.4404")
    ]
    assert ["1.4401, 1.4404" in " ".join(each) for each in notes] == [True, False]


def test_only_both_strengths_free_a_thickness_from_its_product_form():
    given = [{}, {"f_yb": 200}, {"f_u": 500}, {"f_yb": 200, "f_u": 500}]
    assert [limits(Section, **TUBE | {"t_nom": 8.1}, **x) for x in given] == [["grade_thickness"]] * 3 + [[]]


def test_the_stress_strain_curve_rises_to_the_ultimate_strength():
    """(C.2), (C.5) and (C.6) at f_u."""
    table = Section(**TUBE).calculate().tables["stress_strain"]
    E_y = 200000 / (1 + 0.002 * 7 * 200000 / 230)
    assert table["sigma"].is_monotonic_increasing
    assert (table["sigma"].iloc[0], table["sigma"].iloc[-1]) == (0, 540)
    assert table["epsilon"].iloc[-1] == approx(0.002 + 230 / 200000 + 310 / E_y + 1 - 230 / 540)


def test_thin_carbon_steel_is_assumed_to_be_narrow_strip_unless_its_strength_is_given():
    """Note 1 to Table 3.1a of EN 1993-1-3, for under 3 mm."""
    changes = [{"t_nom": 2.99}, {"t_nom": 3}, {"f_yb": 320}]
    found = [str(Section(**PLAIN | x, grade="S355").calculate().to_dict()["assumptions"]) for x in changes]
    assert ["600 mm" in each for each in found] == [True, False, False]
