"""A beam's restraints at any places, and a critical moment that is given."""

import math

import pytest
from pytest import approx

from cfs_nb import Beam, Column, InputError
from tests.cases import printed, utilisations
from tests.shapes import SHAPES, STEEL

CEE = STEEL | SHAPES["C"]
BARE = {"span": 4, "cleats": True, "self_weight": False, "gamma_G": 1, "gamma_Q": 1, "g_line": 1}
LTB = "lateral_torsional_buckling"


def beam(sizes=CEE, **keys):
    return Beam(**sizes | BARE | keys).calculate()


def curve_b(M_Rk, M_cr):
    """Gives M_b,Rd by EN 1993-1-1 (6.56)."""
    slenderness = math.sqrt(M_Rk / M_cr)
    phi = 0.5 * (1 + 0.34 * (slenderness - 0.2) + slenderness**2)
    return M_Rk / (phi + math.sqrt(phi**2 - slenderness**2))


@pytest.mark.parametrize("restraint", ["none", "top_flange"])
def test_equally_spaced_places_are_the_same_as_a_count(restraint):
    keys = {"span": [4, 3], "restraint": restraint, "pitch": 20}
    placed = beam(restraints_at=[0, 5.5, 2, 4, 7], **keys)
    assert utilisations(placed) == approx(utilisations(beam(restraints=1, **keys)))
    assert "restraints_at" not in " ".join(placed.to_dict()["notes"])


def test_a_beam_and_a_column_with_the_same_restraints_buckle_alike():
    column = Column(**CEE, L=4, N_Ed=0, w_Ed=1, cleats=True, restraints_at=[0.9, 3.3]).calculate()
    assert beam(restraints_at=[0.9, 3.3])["M_cr"] == approx(column["M_cr"], rel=2e-3)


def test_a_rafter_buckles_over_its_longest_gap_or_as_its_free_end_swings():
    assert printed(beam(pitch=20, restraints_at=1.5), "L_cr_z") == approx([2500])
    overhung = {"pitch": 20, "span": [3, 2], "right_end": "free"}
    assert printed(beam(restraints_at=[1.5, 3.5], **overhung), "L_cr_z") == approx([2 * 1500 + 1500])
    assert printed(beam(restraints_at=[1.5, 5], **overhung), "L_cr_z") == approx([2000])


@pytest.mark.parametrize("restraint", ["none", "top_flange"])
@pytest.mark.parametrize(("left", "right", "tip"), [("fixed", "free", 2), ("free", "fixed", 0)])
def test_a_restraint_at_a_free_end_counts(restraint, left, right, tip):
    keys = {"span": 2, "left_end": left, "right_end": right, "restraint": restraint}
    assert beam(restraints_at=tip, **keys)["M_cr"] > 1.2 * beam(**keys)["M_cr"]


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"restraints": 1, "restraints_at": 2}, "give one of them"),
        ({"restraints_at": 4.2}, "beyond the end"),
        ({"span": [4, 4], "restraints_at": 4.2}, "at 4 and 4.2 m"),
    ],
)
def test_restraints_that_cannot_be_are_refused(keys, words):
    with pytest.raises(InputError, match=words):
        beam(**keys)


def test_a_short_span_and_a_restraint_near_a_free_end_are_not_clamps():
    assert LTB in utilisations(beam(span=[4, 0.2, 4], restraints_at=0.5))
    assert LTB in utilisations(beam(span=[4, 1], right_end="free", restraints_at=4.95))


def test_a_given_critical_moment_sets_the_resistance_and_the_growth_of_twist():
    calc = beam(M_cr=5)
    M_Rk = min(calc["W_eff_y_com"], calc["W_eff_y_ten"]) * 350 / 1e6
    m = 2 / curve_b(M_Rk, 5)
    assert (calc["M_cr"], utilisations(calc)[LTB]) == approx((5, m))
    warping = printed(calc, "sigma_w_Ed")[-1] / 350
    assert utilisations(calc)["buckling_torsion"] == approx(m + warping / (1 - 2 / 5))


def test_a_given_critical_moment_holds_in_hogging_too():
    calc = beam(span=[4, 4], pattern_loading=False, M_cr=5)
    assert utilisations(calc)[LTB] == approx(2 / calc["M_b_Rd"])  # q L² / 8, over the support


def test_a_given_critical_moment_is_used_in_fire():
    tube = {
        "shape": "RHS",
        "h": 200,
        "b": 50,
        "t_nom": 4,
        "r": 6,
        "grade": "1.4301",
        "fire_minutes": 15,
        "fire_load_level": 0.5,
    }
    own = beam(tube)
    assert utilisations(beam(tube, M_cr=own["M_cr"])) == approx(utilisations(own))
    fire = [id for id in utilisations(own) if id.startswith("fire")]
    assert any(utilisations(beam(tube, M_cr=5))[id] > 2 * utilisations(own)[id] for id in fire)
