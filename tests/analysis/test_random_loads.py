"""Random loads agree with pycba, in every combination and pattern."""

import os
import random
from itertools import product

import numpy as np
import pytest
from pytest import approx

from cfs_nb import Beam, LinerTray, Purlin, Sheeting
from tests.analysis.oracle import Oracle
from tests.cases import CHANNEL, ROOF, broken, printed, random_loads, table

SEEDS = 12 * int(os.environ.get("CFS_NB_MORE_CASES", "1"))
E = 210e-6  # EI in kNm², for each mm⁴
SHEET = {"h_w": 90, "rib_pitch": 330, "b_top": 110, "b_bottom": 45}
TRAY = {"h": 160, "b_u": 600, "b_f": 40, "c": 12, "s_1": 600}
THIN = {"r": 2, "t_nom": 1.25, "grade": "S320GD+Z"}
# Each design's keys, and the width in m that takes a point load.
DESIGNS = {
    Purlin: (CHANNEL | ROOF, 1),
    Beam: (CHANNEL | {"spacing": 0.6, "restraint": "both_flanges", "cleats": True}, 1),
    Sheeting: (SHEET | THIN, 0.33),
    LinerTray: (TRAY | THIN, 0.3),
}


def random_keys(model, seed):
    rng = random.Random(seed)
    span = rng.choice([[5], [4, 4], [5, 3, 4], [3, 4, 4, 3]])
    keys = {key: rng.choice([0, 0.2, 0.7]) for key in ("g_k_services", "q_k", "s_k", "w_down", "w_up")}
    keys |= {"span": span, "g_k": 0.3, "self_weight": False, "pitch": rng.choice([0, 0, 25])}
    keys |= rng.choice([{}, {}, {"combination": "6.10ab"}, {"combination": "6.10ab", "annex": "UK"}])
    if model is Beam:
        keys |= rng.choice([{}, {"left_end": "fixed"}, {"left_end": "fixed", "right_end": "free"}])
    else:
        keys |= rng.choice([{}, {"overhang_left": 1}, {"overhang_left": 0.5, "overhang_right": 1}])
    if model is Purlin and len(span) > 1:
        keys["system"] = "continuous"
    length = sum(span) + keys.get("overhang_left", 0) + keys.get("overhang_right", 0)
    loads = random_loads(rng, length)["loads"]
    return DESIGNS[model][0] | keys | {"loads": loads}


@pytest.fixture(
    scope="module", params=product(DESIGNS, range(SEEDS)), ids=lambda x: f"{x[0].__name__}-{x[1]}"
)
def both(request):
    model, seed = request.param
    keys = random_keys(model, seed)
    oracle = Oracle(keys, "imposed" if model is Beam else "roof_imposed", DESIGNS[model][1])
    return model(**keys).calculate(), oracle


def close(expected):
    """pycba samples each bay, and so just misses a peak at a point load."""
    return approx(expected, rel=0.01, abs=0.01)


def test_the_checks_use_the_greatest_moments_and_shear(both):
    calc, oracle = both
    M, V, _, _ = oracle.ultimate()
    strip = 1000 if "I_g" in calc.to_dict()["values"] else 1  # the sheet has these for each mm of width
    moments = [0, *(x * strip / 1e6 for name in ("M_Ed", "M_sag", "M_hog") for x in printed(calc, name))]
    shears = [x * strip / 1e3 for name in ("V_Ed", "V_Ed_down", "V_Ed_up") for x in printed(calc, name)]
    assert [max(moments), min(moments), max(shears)] == close([M.max(), M.min(), abs(V).max()])


def test_the_design_reactions(both):
    calc, oracle = both
    R = oracle.ultimate()[3]
    _, most, least = np.array(table(calc, "reactions")).T / 1e3
    assert (most, least) == (close(R.max(axis=0)), close(R.min(axis=0)))


def test_the_characteristic_reactions(both):
    calc, oracle = both
    reactions = calc.to_dict()["reactions"]
    has_both_winds = {("wind", "pressure"), ("wind", "suction")} <= oracle.parts.keys()
    for action, case in oracle.parts:
        is_plain = case in ("", "pressure") or (case == "suction" and not has_both_winds)
        assert reactions[action if is_plain else f"{action}: {case}"] == close(oracle.reactions(action, case))


def test_the_deflection_that_governs(both):
    calc, oracle = both
    result = calc.to_dict()
    values = {name: each["value"] for name, each in result["values"].items()}
    checks = [check for check in result["checks"] if check["id"].startswith("deflection")]
    # Each deflection of the gross section, over its span.
    ratios = [
        delta_0 / values[check["id"].replace("deflection", "delta")] * check["utilisation"]
        for check, delta_0 in zip(checks, printed(calc, "delta_0"), strict=True)
    ]
    ours = max(ratios) / result["inputs"]["deflection_limit"] * E * values.get("I_g", values.get("I_y"))
    is_free = np.zeros(len(oracle.bays), bool)
    is_free[0] |= oracle.ends[0] == "free"
    is_free[-1] |= oracle.ends[1] == "free"
    theirs = abs(oracle.service()[2]).max(axis=(0, 2)) / oracle.bays / (1 + is_free)
    # On a roof, an overhang that is tipped against its own load does not count.
    least = theirs.max() if result["design"] == "beam" else theirs[~is_free].max()
    assert 0.99 * least <= ours <= 1.01 * theirs.max()


def test_floor_and_roof_loads_that_oppose_have_patterns_of_their_own():
    """By hand, the end reaction of two equal spans is (7 q_1 - q_2) L / 16."""
    keys = DESIGNS[Beam][0] | {"span": [4, 4], "self_weight": False}
    calc = Beam(**keys, loads=["imposed, line 2", "roof_imposed, line -4"]).calculate()
    assert calc.tables["reactions"].iloc[0, -1] == approx((7 * -1.5 * 4 - 1.5 * 0.7 * 2) * 4 / 16)


@pytest.mark.parametrize(("pitch", "is_covered"), [(45, True), (46, False)])
def test_a_weight_cannot_hang_on_a_steep_tray(pitch, is_covered):
    keys = DESIGNS[LinerTray][0] | {"span": 4, "pitch": pitch, "w_down": 0.3}
    calc = LinerTray(**keys, loads=["dead, point 0.1 at 2"]).calculate()
    assert ("hung_load" not in broken(calc)) == is_covered
