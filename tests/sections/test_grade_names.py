"""Coatings as a grade's name gives them. The usual mass of each kind is 0.04 mm, others pro rata."""

import pytest

from cfs_nb._sections.metals.grades import find_grade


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
