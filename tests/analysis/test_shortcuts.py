"""The searches that leave cases out find what working every case finds."""

import random

import numpy as np
import pytest
from pytest import approx

from cfs_nb import Beam, Purlin
from cfs_nb._actions import combinations
from cfs_nb._analysis import cases
from cfs_nb._calc.items import Given
from cfs_nb._members import member, weakest
from cfs_nb._members.free_flange import checks
from cfs_nb._members.free_flange.strut import Strut
from tests.analysis.test_random_loads import DESIGNS, random_keys
from tests.cases import CHANNEL, ROOF, utilisations
from tests.laws import assert_no_better


def keys_of(model, seed):
    """A beam is given a flange that can buckle."""
    restraint = {"restraint": ("none", "top_flange")[seed % 2]} if model is Beam else {}
    return random_keys(model, seed) | restraint


def every_combination(roles, factors, *_):
    ultimate, service = combinations._every(roles, factors)
    return ultimate + service


@pytest.mark.parametrize("model", DESIGNS)
@pytest.mark.parametrize("seed", range(6))
def test_no_combination_that_is_left_out_governs(model, seed, monkeypatch):
    pruned = model(**keys_of(model, seed)).calculate()
    monkeypatch.setattr(combinations, "_governing", every_combination)
    full = model(**keys_of(model, seed)).calculate()
    # The greatest moment of any case in service softens them all, so more cases can add to a deflection.
    rel = 0.03 if full.to_dict()["governing"].startswith("deflection") else 1e-3
    assert (pruned.status, pruned.utilisation) == (full.status, approx(full.utilisation, rel=rel))


@pytest.mark.parametrize("model", [Purlin, Beam])
@pytest.mark.parametrize("seed", range(6))
def test_no_case_that_is_not_solved_for_buckling_governs(model, seed, monkeypatch):
    searched = utilisations(model(**keys_of(model, seed)).calculate())
    monkeypatch.setattr(weakest, "is_stable", lambda *_: False)
    monkeypatch.setattr(checks, "_FEW_CASES", 10**6)
    assert utilisations(model(**keys_of(model, seed)).calculate()) == approx(searched, rel=1e-5)


@pytest.mark.parametrize("model", DESIGNS)
@pytest.mark.parametrize("seed", range(4))
def test_a_tiny_load_gains_nothing(model, seed):
    keys = keys_of(model, seed)
    before = model(**keys).calculate()
    for tiny in ("dead, point 1e-4 at 1.3", "wind, area -1e-4, x 1 to 2", "services, moment 1e-4 at 2"):
        assert_no_better(before, model(**keys | {"loads": [*keys["loads"], tiny]}).calculate(), tiny)


@pytest.mark.parametrize("seed", range(8))
def test_a_long_run_is_no_different_for_its_concentrated_load_being_tried_in_groups(seed, monkeypatch):
    rng = random.Random(seed)
    keys = {"size": "Z202x65x20x2", "r": 3, "grade": "S350GD+Z", "spacing": 1.8, "C_D": 0.65, "s_s": 100}
    keys |= {"span": [rng.randint(3, 8) for _ in range(7 + seed % 3)], "overhang_left": rng.choice([0, 1.2])}
    keys |= {"system": ("lapped", "continuous")[seed % 2], "sag_bars": seed % 3, "g_k": 0.05, "Q_k": 5}
    grouped = utilisations(Purlin(**keys).calculate())
    monkeypatch.setattr(cases, "_SHORT_RUN", 20)
    monkeypatch.setattr(checks, "_FEW_CASES", 10**6)
    assert "free_flange_buckling_down" in grouped
    assert utilisations(Purlin(**keys).calculate()) == approx(grouped, rel=1e-5)


@pytest.mark.parametrize("shape", ["C", "Z"])
@pytest.mark.parametrize("bars", [0, 2])
def test_a_scaled_unit_load_bends_the_free_flange_as_each_case_does(shape, bars, monkeypatch):
    keys = CHANNEL | ROOF | {"shape": shape, "span": 7.5, "sag_bars": bars, "C_D": 1.5}
    case = Purlin(**keys, g_k=0.15, q_k=0.6, s_k=0.9, w_up=0.8)

    def case_by_case(strut, forces):
        groups = strut._groups_of(forces)
        return [(x.rows, x.beam.bend(x.line_loads, np.empty(0), x.points)) for x in groups]

    def lateral_forces():
        calculation = case.calculate()
        lines = (line.value for line in calculation._working.items if isinstance(line, Given))
        found = [float(x) for x in lines if x.name in ("R_1_el", "F_h", "M_fz_Ed")]
        return [*found, *utilisations(calculation).values()]

    scaled = lateral_forces()
    monkeypatch.setattr(Strut, "_bent_uniformly", case_by_case)
    assert scaled == approx(lateral_forces(), rel=1e-8)


def test_no_combination_that_is_left_out_cripples_a_beam_with_two_webs(monkeypatch):
    hat = {"shape": "hat", "h": 100, "b": 60, "c": 30, "t_nom": 1.5, "r": 2, "grade": "S350GD+Z", "s_s": 120}
    keys = hat | {"span": [2, 2, 2], "spacing": 1, "restraint": "both_flanges", "g_k": 0.1, "w_up": 0.7}
    keys |= {"w_down": 1, "loads": 'accidental "d", area 0 to 6, x 0.7 to 3.6; services, area 1.7'}
    pruned = utilisations(Beam(**keys).calculate())
    monkeypatch.setattr(combinations, "_governing", every_combination)
    assert pruned["web_crippling"] == approx(utilisations(Beam(**keys).calculate())["web_crippling"])


JOIST = {"r": 3, "t_nom": 1.6, "grade": "S350GD+Z", "h": 200, "b": 70, "c": 20, "spacing": 0.6, "g_k": 0.5}
JOIST |= {"Q_k": 2, "restraint": "both_flanges", "left_end": "fixed", "span": 3, "s_s": 80}
TUBE = {"shape": "RHS", "b": 80, "c": None, "r": 6, "t_nom": 3, "grade": "1.4301"}


@pytest.mark.parametrize(
    "keys",
    [
        {"shape": "back_to_back"},
        {"shape": "C", "left_end": "pinned", "span": 6, "cleats": True},
        {"shape": "C", "right_end": "free", "point_loads": [[1, 2, 0]]},
        TUBE | {"span": [3, 4, 1]},
    ],
)
def test_no_other_place_of_a_concentrated_load_cripples_the_web_more(keys, monkeypatch):
    found = utilisations(Beam(**JOIST | keys).calculate())
    monkeypatch.setattr(member, "steps_in_resistance", lambda run, *_: range(7, int(run.plan.length), 20))
    everywhere = utilisations(Beam(**JOIST | keys).calculate())
    for check in ("web_crippling", "web_crippling_bending"):
        assert found[check] > 0.985 * everywhere[check]
