"""Cold work, product forms and national values. Strengths are those of Tables 2.2 and 2.3 of the manual."""

import math

import pytest
from pytest import approx

from cfs_nb import Connection, Section, TestSeries
from cfs_nb._designs.registry import DESIGNS, example_of, model_of
from cfs_nb._sections.metals.grades import find_grade
from tests.cases import broken

TUBE = {"shape": "RHS", "h": 120, "b": 60, "t_nom": 3, "r": 6, "grade": "1.4301"}
GIRDER = {"shape": "welded_I", "h": 200, "b": 150, "t_nom": 6, "t_f": 8, "weld": 4, "grade": "1.4301"}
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
