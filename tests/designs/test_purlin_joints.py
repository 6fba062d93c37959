"""Tested joints, and a Z that nests only when every second piece is inverted."""

import pytest
from pytest import approx

from tests.audit import audit_sheet
from tests.cases import SHEETING, broken, purlin, utilisations

E = 210000
RUN = {"spacing": 1 / 1.5, "spans": 2}  # a variable load of 1 is then a design load of 1 kN/m
UNEQUAL = {"shape": "Z", "h": 200, "b": 60, "b_bottom": 70, "c": 18, "t_nom": 1.6, "spans": 3, "w_up": 0.7}


@pytest.mark.parametrize("lap", [0, 0.6])
def test_a_tested_sleeve_is_checked_whatever_its_reach(lap):
    calc = purlin(**RUN, system="sleeved", lap=lap, joint_stiffness=2000, joint_M_Rd=2, s_k=1)
    assert utilisations(calc)["joint_down"] == approx(4.5 / (1 + 3 * E * calc["I_y"] / (12000 * 2e9)) / 2)
    assert calc.status == "fail"


def test_a_joint_is_held_to_the_strength_of_the_way_that_it_bends():
    """One of three spans loaded: -qL²/15 at the near support, and +qL²/60 at the far one."""
    keys = RUN | {"spans": 3, "system": "lapped", "lap": 0.6, "lap_stiffness": 1, "s_k": 1, "mu": [1, 0, 0]}

    def used(**strengths):
        return utilisations(purlin(**keys, **strengths))["joint_down"]

    assert used(joint_M_Rd=10) == approx(2.4 / 10)
    assert used(joint_M_Rd=10, joint_M_Rd_up=5) == approx(2.4 / 10)
    assert used(joint_M_Rd=10, joint_M_Rd_up=1) == approx(0.6 / 1)
    assert used(joint_M_Rd_up=5) == approx(0.6 / 5)


def test_a_test_stands_only_for_the_joints_that_are_bent_its_way():
    keys = RUN | {"spans": 3, "system": "lapped", "lap": 0.6, "lap_stiffness": 1, "s_k": 1, "mu": [1, 0, 0]}
    calc = purlin(**keys, joint_M_Rd=10)
    places = calc.tables["places_down"].set_index("Place")["Bending"]
    assert "support 2" not in places
    assert places["support 3"] == approx(0.6 / 2 / calc["M_cy_Rd"], abs=1e-3)


def test_the_bolts_at_the_end_of_a_short_joint_set_its_shear():
    calc = purlin(**RUN, system="lapped", lap=0.41, lap_stiffness=1, s_k=1)
    assert utilisations(calc)["shear_down"] == approx(4.5 / 2 / 0.41 / calc["V_b_Rd"])


@pytest.mark.parametrize("keys", [{"system": "lapped"}, {"system": "sleeved", "sleeve_t_nom": 2}])
def test_unequal_flanges_are_checked_both_ways_up(keys):
    given = purlin(**UNEQUAL | keys)
    turned = purlin(**UNEQUAL | keys | {"b": 70, "b_bottom": 60})
    inverted = {id[:-9]: used for id, used in utilisations(given).items() if id.endswith("_inverted")}
    assert inverted == approx(utilisations(turned))
    assert given.utilisation == approx(turned.utilisation)
    assert audit_sheet(given)
    table = turned.tables["inverted"]
    assert table["As given"].max() == approx(turned.utilisation)
    assert table["Inverted"].max() == approx(
        max(x for id, x in utilisations(given).items() if id in inverted)
    )


def test_the_inverted_purlin_is_the_one_with_its_flanges_exchanged():
    """A loose sleeve leaves simple spans, which are never inverted."""
    sleeved = purlin(**UNEQUAL, system="sleeved", joint_stiffness=0, a=24)
    simple = purlin(**UNEQUAL | {"b": 70, "b_bottom": 60, "a": 28})
    assert sleeved.utilisation == approx(simple.utilisation, rel=1e-3)


@pytest.mark.parametrize("keys", [{"system": "continuous"}, {"shape": "C"}, {"b_bottom": 60}])
def test_other_purlins_stay_the_way_up_that_is_given(keys):
    calc = purlin(**UNEQUAL | {"system": "lapped"} | keys)
    assert "inverted" not in calc.tables
    assert not any(id.endswith("_inverted") for id in utilisations(calc))


def test_a_limit_that_only_the_inverted_purlin_breaks_binds():
    keys = UNEQUAL | SHEETING | {"C_D": None, "C_D_route": "fasteners", "system": "lapped", "w_up": 0.2}
    assert broken(purlin(**keys | {"b": 60, "b_bottom": 48})) == ["rotational_restraint_inverted"]


def test_the_forces_in_the_fixings_are_the_greater_of_the_two():
    keys = UNEQUAL | {"system": "sleeved", "joint_stiffness": 0, "s_k": 0.5}
    both, *each = (
        purlin(**keys),
        *(
            purlin(**keys | {"system": "simple", "joint_stiffness": None} | sizes)
            for sizes in ({}, {"b": 70, "b_bottom": 60})
        ),
    )
    for name in ("q_s_down", "q_t_up", "R_2_down"):
        assert both[name] == approx(max(calc[name] for calc in each))
    assert each[0]["q_s_down"] != approx(each[1]["q_s_down"], rel=0.05)


def test_a_test_stands_for_a_joint_on_either_side_of_the_loaded_span():
    keys = RUN | {"spans": 3, "system": "lapped", "lap": 0.6, "lap_stiffness": 1, "s_k": 1, "mu": [0, 0, 1]}
    places = purlin(**keys, joint_M_Rd=10).tables["places_down"].set_index("Place")["Bending"]
    assert ["support 2" in places, "support 3" in places] == [True, False]
