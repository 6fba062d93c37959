"""What happens at the ends of a column under a transverse load, held to the section design and to statics."""

import pytest
from pytest import approx

from cfs_nb import Beam, Column, Section
from tests.cases import broken, printed, utilisations

STUD = {"shape": "C", "h": 100, "b": 50, "c": 15, "t_nom": 1.2, "r": 2, "grade": "S350GD+Z"}
BOARDED = STUD | {"L": 2.7, "w_Ed": 2.2, "s_s": 40, "board_fixing_spacing": 300}


@pytest.mark.parametrize(
    ("actions", "at_end", "reaction"),
    [
        ({"M_y_Ed": -1.9}, {"M_y_Ed": -1.9}, 2.97),
        ({"N_Ed": 12}, {"N_Ed": 12}, 2.97),
        ({"N_Ed": -20, "M_z_Ed": 0.1}, {"N_Ed": -20, "M_z_Ed": 0.1}, 2.97),
        ({"N_Ed": 9, "M_y_Ed": 0.27, "moment_shape": "uniform_load"}, {"N_Ed": 9}, 2.97 + 0.4),
        ({"M_y_Ed": 1.08, "psi_y": -0.5}, {"M_y_Ed": 1.08}, 2.97 + 0.6),
    ],
)
def test_the_reaction_acts_with_the_force_and_moments_at_the_end(actions, at_end, reaction):
    found = utilisations(Column(**BOARDED, **actions).calculate())
    alone = utilisations(Section(**STUD, **at_end, F_Ed=reaction, s_s=40).calculate())
    assert found["web_crippling_end_bending"] == approx(alone["web_crippling_bending"], rel=1e-6)


def test_the_reversed_moment_at_the_far_end_can_govern():
    column = Column(**BOARDED, M_z_Ed=0.2, psi_z=-1, N_Ed=10).calculate()
    ends = [Section(**STUD, N_Ed=10, M_z_Ed=M, F_Ed=2.97, s_s=40).calculate() for M in (0.2, -0.2)]
    expected = [utilisations(end)["web_crippling_bending"] for end in ends]
    assert expected[0] != approx(expected[1], rel=0.01)
    for calc in (column, Column(**BOARDED, M_z_Ed=-0.2, psi_z=-1, N_Ed=10).calculate()):
        assert utilisations(calc)["web_crippling_end_bending"] == approx(max(expected), rel=1e-6)


def test_a_pinned_end_with_no_axial_force_has_only_its_reaction():
    assert "web_crippling_end_bending" not in utilisations(Column(**BOARDED).calculate())


@pytest.mark.parametrize("grade", ["S350GD+Z", "1.4301"])
def test_a_breath_of_wind_on_the_tension_flange_does_not_steady_end_moments(grade):
    keys = STUD | {"h": 150, "t_nom": 3, "grade": grade, "L": 2.7, "cleats": True, "M_y_Ed": 3}
    still, breath = (Column(**keys, w_Ed=w, load_height="tension_flange").calculate() for w in (0, 0.001))
    assert breath["M_cr"] == approx(still["M_cr"], rel=1e-3)


def test_a_load_that_twists_a_member_with_a_free_end_is_outside_scope():
    post = Column(**STUD | {"t_nom": 2}, L=1.2, w_Ed=1, cleats=True, L_cr_z=2.4)
    assert broken(post.calculate()) == ["torsion_free_end"]
    assert broken(post.replace(L_cr_T=1.2).calculate()) == []
    assert broken(post.replace(load_line="shear_centre").calculate()) == []


def test_a_stud_that_twist_fails_is_told_the_cures():
    stud = Column(**STUD, L=2.7, N_Ed=12, w_Ed=0.6, cleats=True, noggings=1, noggings_stop_twist=True)
    for noggings, is_told in ((1, True), (3, False)):
        notes = stud.replace(noggings=noggings).calculate().to_dict()["notes"]
        assert any("The cures are" in note for note in notes) == is_told


@pytest.mark.parametrize(("shape", "arm"), [("hat", 24.4), ("boxed", 49.4), ("back_to_back", None)])
def test_a_load_on_the_web_of_a_section_with_two_bears_on_one(shape, arm):
    calc = Beam(**STUD | {"shape": shape}, span=2, cleats=True, q_line=1, load_line="web").calculate()
    assert ("torsion_shear" in utilisations(calc)) == bool(arm)
    if arm:
        assert abs(printed(calc, "e_T")[0]) == approx(arm, abs=0.05)


def test_holding_a_thick_plain_web_does_not_bring_it_into_scope():
    keys = {"h": 200, "b": 75, "t_nom": 5, "r": 4, "grade": "S355", "F_Ed": 20, "s_s": 75}
    keys |= {"opposing_forces": True, "web_held": True}
    assert broken(Section(shape="U", **keys).calculate()) == ["opposed_plain_web"]
    assert broken(Section(shape="back_to_back", c=0, **keys).calculate()) == []


def test_a_channel_that_faces_the_other_way_is_twisted_as_much():
    points = [[50, 15], [50, 0], [0, 0], [0, 100], [50, 100], [50, 85]]
    keys = {"shape": "custom", "t_nom": 2, "r": 2, "grade": "S350GD+Z", "L": 2.7, "w_Ed": 0.5, "cleats": True}
    right, left = (Column(**keys, points=[[side * y, z] for y, z in points]).calculate() for side in (1, -1))
    assert printed(left, "e_T") == approx([25 - right["y_gc"] - right["y_0"]])
    assert utilisations(left) == approx(utilisations(right), rel=1e-3)
