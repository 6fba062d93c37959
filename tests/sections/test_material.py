"""Expected strengths are those of EN 1993-1-3 Tables 3.1a and 3.1b."""

import pytest
from pytest import approx

from cfs_nb import InputError
from tests.cases import section


@pytest.mark.parametrize(
    ("typed", "f_yb", "f_u", "t"),
    [
        ("s350gd + z", 350, 420, 1.96),
        ("S 350 GD", 350, 420, 1.96),
        ("S350", 350, 420, 1.96),
        ("S320GD+Z275", 320, 390, 1.96),
        ("S280GD+AZ150", 280, 360, 1.96),
        ("S250GD+ZA", 250, 330, 1.96),
        ("S350GD+Z600", 350, 420, 1.913),
        ("S355J2", 355, 510, 2),
        ("S 420 ML", 420, 500, 2),
        ("S650MC", 650, 700, 2),
        ("S315NC", 315, 430, 2),
        ("H300LAD", 280, 370, 1.96),
        ("DX51D+Z275", 140, 270, 1.96),
        ("CR 320", 320, 400, 2),
    ],
)
def test_a_grade_is_found_as_people_type_it(typed, f_yb, f_u, t):
    calc = section(grade=typed)
    assert (calc["f_yb"], calc["f_u"], calc["t"]) == approx((f_yb, f_u, t))


@pytest.mark.parametrize("typed", ["S999", "350", "S350GD+ZX310", "S350GD+Z27", "S35OGD", "S355GD"])
def test_another_name_is_refused(typed):
    with pytest.raises(InputError, match="grade"):
        section(grade=typed)


def test_a_grade_outside_the_tables_is_noted():
    calc = section(grade="S450GD+Z")
    assert (calc["f_yb"], calc["f_u"]) == (450, 510)
    assert any("outside Tables" in note for note in calc.to_dict()["notes"])


def test_a_wide_tolerance_lowers_the_thickness():
    assert section(tol=10)["t"] == approx(1.96 * 90 / 95)


def test_an_override_belongs_to_its_case_alone():
    before = section()["M_cy_Rd"]
    assert section(gamma_M0=1.1)["M_cy_Rd"] == approx(before / 1.1)
    assert section()["M_cy_Rd"] == before


def test_slenderness_depends_on_the_ratio_of_strength_to_modulus():
    assert section(f_yb=175, E=105000)["A_eff"] == approx(section()["A_eff"])
