"""Each kind of listed load reaches the checks that it bears on."""

import pytest
from pytest import approx

from cfs_nb import Beam, InputError, LinerTray, Purlin, Sheeting, greatest, lightest
from tests.actions.test_combinations import EVERY_DESIGN, calculated
from tests.cases import CHANNEL, ROOF, SHEETING, broken, printed, utilisations


def value(calc, name):
    return calc.to_dict()["values"][name]["value"]


@EVERY_DESIGN
def test_a_short_patch_cripples_the_web_as_a_point_load_does(model):
    id = "web_crippling" if model is Beam else "web_crippling_load"
    patch, point = (
        utilisations(calculated(model, span=1.5, loads=f"dead, {load}"))
        for load in ("line 150, x 0.7 to 0.8", "point 15 at 0.75")
    )
    assert patch[id] == approx(point[id])
    assert patch[id] > 1


def test_a_drift_that_just_passes_a_support_is_no_patch():
    calc = calculated(Purlin, span=[4, 4], system="continuous", loads="snow, area 2 to 0, x 0 to 4.2")
    assert "web_crippling_load" not in utilisations(calc)


@pytest.mark.parametrize(("size", "id"), [(2, "compression"), (-2, "tension")])
def test_an_axial_load_on_sheeting_is_that_of_the_key(size, id):
    listed = utilisations(calculated(Sheeting, loads=f"wind, axial {size}"))
    assert id in listed
    assert listed == approx(utilisations(calculated(Sheeting, N_Ed=1.5 * size / 0.33)))  # on one rib


def test_an_axial_load_on_a_tray_is_outside_scope():
    assert broken(calculated(LinerTray, loads="wind, axial 2")) == ["axial_force"]


def test_imposed_loads_that_act_both_ways_have_their_own_patterns():
    """By the three-moment equation, spans 1 to 4 give 1, -3, -3 and 1 times q L²/56 at support 3."""
    calc = calculated(Beam, spans=4, g_k=0, loads="imposed, line 3, x 0 to 12; imposed, line -3, x 12 to 16")
    assert value(calc, "M_Ed_hog") == approx(-1.5 * 3 * 4**2 * (3 + 3 + 1) / 56)


def test_too_many_bays_with_loads_both_ways_are_refused():
    with pytest.raises(InputError, match="named case"):
        calculated(
            Sheeting, spans=14, q_k=1, loads=[f"roof_imposed, moment 1 at {4 * i + 2}" for i in range(14)]
        )


@pytest.mark.parametrize("moment", [2, -2])
def test_a_moment_on_an_overhang_deflects_it_either_way(moment):
    """The tip moves M a (L/3 + a/2) / EI."""
    calc = calculated(Purlin, g_k=0, overhang_right=1, loads=f"dead, moment {moment} at 5")
    assert max(printed(calc, "delta_0")) == approx(2e6 * 1e3 * (4e3 / 3 + 500) / 210e3 / value(calc, "I_y"))


def test_a_tested_curve_does_not_cover_a_point_load_over_its_support():
    keys = {"span": [4, 4], "system": "continuous", "cleats": False, "s_s": 50, "load_cleats": True}
    keys |= {"loads": "dead, point 30 at 4"}
    hinged = utilisations(calculated(Purlin, moment_rotation=[[0, 8], [0.1, 9]], **keys))
    assert hinged["web_crippling"] == approx(utilisations(calculated(Purlin, **keys))["web_crippling"])
    assert hinged["web_crippling"] > 1


def test_a_dead_load_that_lifts_pulls_on_the_sheet_fasteners():
    keys = SHEETING | {"C_D": None, "g_k": 0}
    lifted = calculated(Purlin, loads="dead, area -1", **keys)
    assert value(lifted, "F_t_Ed_up") == approx(
        value(calculated(Purlin, w_up=1.35 / 1.5, **keys), "F_t_Ed_up")
    )


def test_a_tested_joint_does_not_cover_a_point_load_within_it():
    keys = {
        "span": [4, 4],
        "system": "sleeved",
        "joint_stiffness": 900,
        "joint_M_Rd": 30,
        "load_cleats": True,
    }
    found = utilisations(calculated(Purlin, loads="dead, point 60 at 4.05", **keys))
    assert found["joint_down"] < 1 < max(found[id] for id in found if id.startswith("shear"))


def test_a_wall_sheet_with_no_moment_is_checked_for_what_hangs_on_it():
    assert calculated(Sheeting, pitch=90, loads="services, point 1 at 2").status == "pass"
    assert calculated(Sheeting, pitch=90, loads="services, point 200 at 2").status == "fail"


def test_a_pitched_purlin_that_every_case_lifts():
    calc = calculated(Purlin, pitch=60, loads="dead, area -1.4")
    assert value(calc, "M_Ed_span_up") == approx(1.35 * 1 * 0.5 * 4**2 / 8)


def test_a_moment_at_a_joint_must_say_which_span_it_is_on():
    with pytest.raises(InputError, match="into the span that it acts on"):
        calculated(Purlin, span=[4, 4], overhang_left=1, loads="dead, moment 1 at 5")


def test_a_search_keeps_the_listed_loads():
    case = Purlin(**CHANNEL | ROOF, g_k=0.2, s_k=0.5, loads="services, point 3 at 3")
    bare = case.replace(loads=None)
    for key in ("span", "s_k"):
        found = greatest(case, key)
        assert (found.loads, found.calculate().status) == (case.loads, "pass")
        assert getattr(found, key) < getattr(greatest(bare, key), key)
    assert lightest(case).calculate().status == "pass"
    assert lightest(case)._weight() > lightest(bare)._weight()


def test_a_drift_cripples_a_sheet_most_with_neither_the_most_nor_the_least_load_beside_it():
    """Less load makes the shear forces less equal, so (6.19) gives less bearing length as the force falls."""
    deck = {"h_w": 135, "rib_pitch": 310, "b_top": 145, "b_bottom": 43, "r": 3, "t_nom": 0.88, "s_s": 120}
    roof = {"grade": "S320GD+Z", "span": [4, 4, 4], "pitch": 6, "g_k": 0.1}
    bare = Sheeting(**deck | roof, loads='accidental "drift", area 0 to 3, x 1.49 to 7.26')
    few, many = (utilisations(x.calculate()) for x in (bare, bare.replace(g_k_services=0.2, w_up=0.7)))
    assert many["web_crippling_inner"] >= few["web_crippling_inner"]


def test_rounding_noise_in_a_twist_does_not_stop_the_sheet():
    section = {"size": "Z202x65x20x1.6", "r": 3, "grade": "S350GD+Z", "sheeting_restrains": False}
    layout = {"span": [4] * 4, "system": "sleeved", "spacing": 1.5, "pitch": 20, "cleats": True}
    flat = {"g_k": 0.2, "Q_k": 1.14, "s_k": 0.56, "w_up": 1.35, "w_down": 0.2, "combination": "6.10ab"}
    loads = 'snow, area 1.66 to 0, x 3.39 to 6.14; accidental "d", area 0 to 3, x 13.85 to 15.62'
    assert "torsion_combined" in utilisations(Purlin(**section | layout | flat, loads=loads).calculate())


def test_the_longest_run_of_sheeting_takes_a_hung_load_as_well_as_a_person():
    deck = {"h_w": 135, "rib_pitch": 310, "b_top": 145, "b_bottom": 43, "r": 3, "t_nom": 0.88, "s_s": 120}
    roof = {"grade": "S320GD+Z", "span": 4, "spans": 20, "g_k": 0.2, "Q_k": 1}
    calc = Sheeting(**deck | roof, loads="services, point 0.3 at 2").calculate()
    assert "web_crippling_load" in utilisations(calc)
