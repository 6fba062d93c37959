"""The beam against the coefficients of beam theory, and against the other designs' formulae."""

import math

import pytest
from pytest import approx

from cfs_nb import Beam, Column, InputError
from tests.cases import CHANNEL, broken, section, utilisations

FLOOR = {"span": 4, "spacing": 1, "self_weight": False, "cleats": True, "restraint": "both_flanges"}


def beam(**keys):
    return Beam(**CHANNEL | FLOOR | keys).calculate()


@pytest.mark.parametrize(
    ("keys", "sagging", "hogging", "shear"),
    [
        ({"spans": 2, "pattern_loading": False}, 9 / 128, 1 / 8, 5 / 8),
        ({"spans": 2}, 49 / 512, 1 / 8, 5 / 8),
        ({"spans": 3}, 0.10125, 7 / 60, 37 / 60),
        ({"left_end": "fixed", "right_end": "fixed"}, 1 / 24, 1 / 12, 1 / 2),
        ({"span": [4, 2], "right_end": "free"}, 1 / 8, 1 / 8, 5 / 8),
    ],
)
def test_the_coefficients_of_continuous_beams(keys, sagging, hogging, shear):
    calc = beam(q_k=1, **keys)
    assert [calc["M_Ed_sag"], -calc["M_Ed_hog"], calc["V_Ed"]] == approx(
        [24 * sagging, 24 * hogging, 6 * shear]
    )


def test_point_loads_and_their_deflection():
    calc = beam(point_loads=[[2, 0.2, 0.3]])
    assert calc["M_Ed_sag"] == approx(1.35 * 0.2 + 1.5 * 0.3)
    assert calc["delta"] == approx(500 * 4000**3 / (48 * 210000 * calc["I_y"]))


@pytest.mark.parametrize(("span", "moment"), [(4, 1.5 * 3 * 2), (1, 1.5 * 4.5 / 4)])
def test_a_category_gives_the_worse_of_its_two_loads(span, moment):
    assert beam(span=span, category="B")["M_Ed_sag"] == approx(moment)


def test_a_rafter_has_its_loads_resolved():
    calc, alpha = beam(g_k=0.5, s_k=1, pitch=30), math.radians(30)
    vertical = 1.35 * 0.5 + 1.5 * math.cos(alpha)
    assert [calc["M_Ed_sag"], calc["N_Ed"]] == approx([2 * vertical * math.cos(alpha), 4 * vertical / 2])


def test_the_elements_agree_with_the_three_factor_formula():
    formula = Column(**CHANNEL, L=4, w_Ed=1).calculate()
    assert beam(g_k=0.5, restraint="none")["M_cr"] == approx(formula["M_cr"], rel=0.01)


def test_restraints_raise_the_resistance_and_length_lowers_it():
    found = [
        beam(g_k=0.5, restraint="none", span=span, restraints=count)["M_b_Rd"]
        for span, count in ((8, 0), (4, 0), (4, 1), (4, 3))
    ]
    assert found == sorted(set(found))


def test_a_deck_on_top_leaves_the_bottom_flange_to_buckle():
    assert "lateral_torsional_buckling" not in utilisations(beam(g_k=1, restraint="top_flange"))
    for keys in ({"w_up": 1}, {"g_k": 1, "spans": 2}):
        checks = utilisations(beam(restraint="top_flange", **keys))
        assert checks["lateral_torsional_buckling"] > checks["bending_hogging"]


def test_a_load_on_the_web_twists_a_free_channel():
    calc = beam(g_k=0.5, restraint="none", load_line="web")
    k, torque = math.sqrt(calc["I_t"] / 2.6 / calc["I_w"]), 0.675 * abs(calc["y_gc"] + calc["y_0"])
    bimoment = torque / k**2 * (1 - 1 / math.cosh(2000 * k))
    expected = section(M_y_Ed=1.35, B_Ed=bimoment / 1e9)
    assert utilisations(calc)["torsion_direct"] == approx(utilisations(expected)["torsion_direct"], rel=1e-3)
    assert "torsion_direct" not in utilisations(beam(g_k=0.5, restraint="none", load_line="shear_centre"))


def test_crippling_at_an_inner_support_is_that_of_the_section():
    calc = beam(g_k=0.5, span=8, spans=2, cleats=False, s_s=100)
    expected = section(F_Ed=1.35 * 5, M_y_Ed=-1.35 * 4, s_s=100, end_distance=7950)
    assert utilisations(calc)["web_crippling_bending"] == approx(
        utilisations(expected)["web_crippling_bending"]
    )
    assert list(calc.tables["bearings"]["F_Ed"]) == approx([1.35 * 1.5, 1.35 * 5, 1.35 * 1.5])


def test_high_shear_meets_bending():
    checks = utilisations(beam(span=1.5, spans=2, g_k=25))
    assert checks["shear"] > 0.5
    assert checks["shear_bending"] > checks["bending_hogging"]


@pytest.mark.parametrize(
    ("keys", "limit"),
    [
        ({"cleats": False}, "web_crippling_supports"),
    ],
)
def test_what_cannot_be_checked_never_passes(keys, limit):
    assert broken(beam(g_k=0.1, **keys)) == [limit]


@pytest.mark.parametrize(
    ("keys", "key"),
    [
        ({"right_end": "free"}, "right_end"),
        ({"point_loads": [[5, 1, 1]]}, "point_loads"),
        ({"point_loads": [[1, 1]]}, "point_loads"),
        ({"span": "4 + 5", "spans": 3}, "spans"),
        ({"spacing": None, "category": "A"}, "spacing"),
    ],
)
def test_impossible_beams_are_refused(keys, key):
    with pytest.raises(InputError) as refusal:
        beam(**keys)
    assert list(refusal.value.problems) == [key]


def test_a_rafter_twists_about_the_flange_that_is_held():
    calc = beam(g_k=0.5, pitch=45, restraint="top_flange")
    resisted = 210000 * (calc["I_t"] / 2.6 + math.pi**2 * (calc["I_w"] + calc["I_z"] * 100**2) / 4000**2)
    assert calc["N_cr_T"] * 1e3 == approx(resisted / (calc["I_p"] / calc["A_g"] + 100**2))


def test_the_point_load_on_a_cantilever_meets_the_least_dead_load():
    reactions = beam(span=[4, 1], right_end="free", g_k=0.3, Q_k=2).tables["reactions"]
    assert reactions["R_min"][0] == approx(0.3 * (2 - 1 / 8) - 3 / 4)
