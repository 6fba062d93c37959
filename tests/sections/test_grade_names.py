"""Grades and coatings as their names give them. The usual mass of a coating is 0.04 mm, others pro rata."""

import pytest

import cfs_nb as cfs
from cfs_nb._designs.registry import example_of
from cfs_nb._standards.grades import find_grade
from tests.cases import printed, section


@pytest.mark.parametrize(("kind", "usual", "most"), [("Z", 275, 1200), ("ZA", 255, 600), ("AZ", 150, 300)])
def test_the_masses_of_each_coating(kind, usual, most):
    for mass in (50, usual, most):
        assert find_grade(f"S320GD+{kind}{mass}").t_coating == round(0.04 * mass / usual, 3)
    for mass in (49, most + 1):
        with pytest.raises(ValueError, match=f"unlikely.*{kind}{usual}"):
            find_grade(f"S320GD+{kind}{mass}")


@pytest.mark.parametrize(("typed", "offered"), [("S420MX", "S420MC"), ("oak", r"S350GD\+Z or S355")])
def test_an_unknown_grade_has_the_nearest_offered(typed, offered):
    with pytest.raises(ValueError, match=offered):
        find_grade(typed)


@pytest.mark.parametrize(
    "typed",
    [
        *("S350GD+Z275-M-A-C", "S350GD+Z275MAC", "S350GD + Z275 NAC", "s350gd z275 mb-co", "S350GD+Z275 A"),
        *("EN 10346 S350GD+Z275", "DIN EN 10346:2015-10 \u2013 S350GD+Z275", "S350GD+Z275, BS EN 10346"),
        *("S350GD+Z275-M-A-C acc. to EN10346", "S350GD+Z275 (EN 10346:2015)", "EN 10346-1.0529+Z275"),
        *("1.0529+Z275", "S350GD+Z275 (1.0529)", "1.0529 / S350GD+Z275", "S350GD (1.0529) +Z275"),
    ],
)
def test_a_grade_as_a_certificate_prints_it(typed):
    assert find_grade(typed) == ("S350GD+Z275", 350, 420, "EN 1993-1-3 Table 3.1b", *find_grade("S350")[4:])


@pytest.mark.parametrize(
    ("typed", "name", "f_yb", "f_u", "t_coating", "is_listed"),
    [
        ("S450GD+ZM310", "S450GD+ZM310", 450, 510, 0.05, False),  # 0.025 mm on each face
        ("S350GD+ZM120-A-C", "S350GD+ZM120", 350, 420, 0.019, False),
        ("S350GD+Z-M-A-C", "S350GD+Z", 350, 420, 0.04, True),
        ("S280GD+ZF100-R-B-O", "S280GD+ZF100", 280, 360, 0.015, False),
        ("S250GD+AS120", "S250GD+AS120", 250, 330, 0.04, False),
        ("DX51D+AZ150", "DX51D+AZ150", 140, 270, 0.04, False),
        ("S420GD", "S420GD+Z", 420, 480, 0.04, False),
        ("1.025", "S320GD+Z", 320, 390, 0.04, True),
        ("HX420LAD+Z100MBO", "HX420LAD+Z100", 400, 460, 0.015, True),
        ("HX260LAD", "HX260LAD+Z", 240, 340, 0.04, True),
        ("HX500LAD", "HX500LAD+Z", 460, 510, 0.04, False),
        ("EN 10025-2 S355J2+N", "S355", 355, 510, 0, True),
        ("S355MC EN 10149-2", "S355MC", 355, 430, 0, True),
        ("AS 1397 G450 Z350", "G450+Z350", 450, 480, 0, False),
        ("G300/AM125", "G300+AM125", 300, 340, 0, False),
    ],
)
def test_the_strengths_and_the_coating(typed, name, f_yb, f_u, t_coating, is_listed):
    grade = find_grade(typed)
    assert (grade.name, grade.f_yb, grade.f_u, grade.t_coating) == (name, f_yb, f_u, t_coating)
    assert find_grade(name) == grade  # a saved case holds the name
    assert any("outside Tables" in x for x in section(grade=typed).to_dict()["notes"]) != is_listed


def test_a_stainless_grade_with_its_standard_and_finish():
    assert find_grade("EN 10088-4 1.4404/2B") == find_grade("1.4404")


@pytest.mark.parametrize(
    "typed",
    ["S350GD+Z 1.0250", "S450GD 1.0529", "1.0999", "EN 10346", "S350GD+Z275-X", "G90", "S350GD/S450GD"],
)
def test_a_doubtful_grade_is_refused(typed):
    with pytest.raises(ValueError, match="give"):
        find_grade(typed)


@pytest.mark.parametrize(
    ("t_nom", "t_coating", "strength"),
    [(0.9, None, 550), (0.89, None, 495), (0.6, None, 495), (0.59, None, 410), (0.92, 0.04, 495)],
)
def test_thin_g550_is_weaker_and_its_thickness_is_base_metal(t_nom, t_coating, strength):
    calc = section(grade="G550 AZ150", t_nom=t_nom, t_coating=t_coating, h=90, b=35, c=10)
    assert (calc["f_yb"], calc["f_u"]) == (strength, strength)
    assert calc["t"] == pytest.approx(t_nom - (t_coating or 0))
    assert any("base metal" in line for line in calc.to_dict()["assumptions"])


def joint(**keys):
    return cfs.Connection(**example_of("connection") | {"grade_sup": None} | keys).calculate()


@pytest.mark.parametrize("grade_sup", [None, "G550"])
def test_the_other_ply_of_g550_has_the_strength_of_its_own_thickness(grade_sup):
    assert printed(joint(grade="G550", grade_sup=grade_sup, t_nom=1, t_sup_nom=0.75), "f_u_sup") == [495]


@pytest.mark.parametrize(("grade", "is_brittle"), [("S550GD", True), ("G450", True), ("S450GD", False)])
def test_little_ductility_is_noted_for_either_ply(grade, is_brittle):
    for calc in (section(grade=grade), joint(grade="S350GD", grade_sup=grade)):
        notes = " ".join(calc.to_dict()["notes"])
        assert "outside Tables" in notes and ("3.2.2 recommends" in notes) == is_brittle


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("S355J2H", "S355"),
        ("1.4301/1.4307", "1.4307"),
        ("316/316L", "1.4404"),
        ("S350GD+Z275-M-A-CE", "S350GD+Z275"),
        ("S350GD+Z275 EN 10204 3.1", "S350GD+Z275"),
    ],
)
def test_hollow_sections_dual_grades_and_the_kind_of_certificate(typed, name):
    assert find_grade(typed) == find_grade(name)
