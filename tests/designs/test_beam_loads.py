"""A beam's combinations, against every arrangement that EN 1990 (6.10) allows, by statics alone."""

import math
from itertools import product

import numpy as np
import pytest
from pytest import approx

from cfs_nb import Beam
from tests.cases import CHANNEL

FACTORS = {"gamma_G": 1.31, "gamma_G_inf": 0.93, "gamma_Q": 1.47}
PSI = {"imposed": 0.71, "snow": 0.53, "wind": 0.59}
COMMON = CHANNEL | FACTORS | {f"psi_0_{action}": psi for action, psi in PSI.items()}
COMMON |= {"spacing": 1.3, "cleats": True, "restraint": "both_flanges", "self_weight": False}
SPAN, TIP = 4.0, 1.5
X = np.linspace(0, SPAN + TIP, 2201)


def arrangements(keys):
    """Gives the line load on the span and on the cantilever, and the point loads, for each combination."""
    g, services, q, s, down, up = (
        1.3 * keys.get(key, 0) for key in ("g_k", "g_k_services", "q_k", "s_k", "w_down", "w_up")
    )
    for leading, has_snow, wind, imposed, is_least in product(
        PSI, (0, 1), (0, down, -up), product((0, 1), repeat=2), (False, True)
    ):
        f = {action: 1.47 * (1 if action == leading else psi) for action, psi in PSI.items()}
        f_G = 0.93 if is_least else 1.31
        everywhere = f_G * (g + services * (not is_least)) + f["snow"] * 0.8 * s * has_snow + f["wind"] * wind
        points = [
            (x, f_G * G + f["imposed"] * Q * imposed[x > SPAN]) for x, G, Q in keys.get("point_loads", [])
        ]
        yield *(everywhere + f["imposed"] * q * is_on for is_on in imposed), points


def statics(on_span, on_tip, points):
    """Gives the two reactions and the moment all along."""
    loads = [(SPAN / 2, on_span * SPAN), (SPAN + TIP / 2, on_tip * TIP), *points]
    right = sum(x * force for x, force in loads) / SPAN
    left = sum(force for _, force in loads) - right
    beyond = np.maximum(X - SPAN, 0)
    M = left * X + right * beyond - on_span * X**2 / 2 - (on_tip - on_span) * beyond**2 / 2
    return left, right, M - sum(force * np.maximum(X - x, 0) for x, force in points)


@pytest.mark.parametrize(
    "keys",
    [
        {"g_k": 0.4, "q_k": 1.5},
        {"g_k": 0.4, "g_k_services": 0.2, "q_k": 1.5, "s_k": 0.6, "w_down": 0.3},
        {"g_k": 0.4, "q_k": 0.3, "s_k": 1.9, "w_down": 0.4},
        {"g_k": 0.4, "q_k": 0.3, "s_k": 0.4, "w_down": 1.8},
        {"g_k": 0.1, "g_k_services": 0.2, "w_up": 2.5},
        {"g_k": 0.1, "w_up": 2.5, "point_loads": [[5.5, 0, 5]]},
        {"g_k": 0.1, "w_up": 0.7, "point_loads": [[5.5, 0, 5]]},
        {"g_k": 0.1, "w_up": 2.5, "point_loads": [[5.5, 4, 0]]},
        {"g_k": 0.1, "q_k": 2, "s_k": 0.5, "w_up": 1.5, "point_loads": [[1, 1, 2], [5, 0.5, 3]]},
    ],
)
def test_the_envelope_is_that_of_every_combination(keys):
    calc = Beam(**COMMON, span=[SPAN, TIP], right_end="free", mu=0.8, **keys).calculate()
    left, right, moments = zip(*(statics(*each) for each in arrangements(keys)), strict=True)
    values, reactions = calc.to_dict()["values"], calc.tables["reactions"]
    found = [values.get(name, {"value": 0})["value"] for name in ("M_Ed_sag", "M_Ed_hog")]
    assert found == approx([np.max(moments), np.min(moments)], rel=1e-4, abs=1e-9)
    assert list(reactions["R_max"]) == approx([max(left), max(right)])
    assert list(reactions["R_min"]) == approx([min(left), min(right)])
    assert calc["V_Ed"] == approx(np.abs(np.diff(moments) / np.diff(X)).max(), rel=2e-3)


def test_suction_meets_an_imposed_load_on_the_cantilever():
    """By hand: 7.5 kN/m upwards and 5.25 kN at the tip leave 14.86 kN pulling the left support up."""
    keys = {"span": [4, 1.5], "right_end": "free", "spacing": 2, "w_up": 2.5, "point_loads": [[5.5, 0, 5]]}
    calc = Beam(**CHANNEL, **keys, restraint="both_flanges", cleats=True, self_weight=False).calculate()
    assert calc["M_Ed_hog"] == approx(-((15 - (7.5 * 1.125 - 5.25 * 1.5) / 4) ** 2) / 15)


def test_uplift_on_a_simple_span_is_factored_and_the_least_dead_load_relieves_it():
    calc = Beam(**COMMON, span=4, g_k=0.2, g_k_services=0.3, w_up=1.1).calculate()
    assert calc["M_Ed_hog"] == approx(2 * 1.3 * (0.93 * 0.2 - 1.47 * 1.1))
    assert calc["M_Ed_sag"] == approx(2 * 1.3 * 1.31 * 0.5)


def test_every_load_is_resolved_on_a_slope():
    keys = {"g_k": 0.4, "g_line": 0.2, "q_k": 0.5, "q_line": 0.3, "w_down": 0.2, "point_loads": [[2, 1, 2]]}
    calc, cos = Beam(**COMMON, span=4, pitch=35, **keys).calculate(), math.cos(math.radians(35))
    weight = 1.31 * (0.4 * 1.3 + 0.2) * cos + 1.47 * (0.5 * 1.3 * cos + 0.3) * cos
    point = (1.31 * 1 + 1.47 * 2) * cos
    assert calc["M_Ed_sag"] == approx(2 * (weight + 1.47 * 0.59 * 0.2 * 1.3) + point)
    assert calc["N_Ed"] == approx((4 * weight + point) * math.tan(math.radians(35)))


def test_the_concentrated_load_is_factored_and_resolved():
    calc = Beam(**COMMON, span=4, pitch=60, g_k=0.2, Q_k=3).calculate()
    assert calc["M_Ed_sag"] == approx((2 * 1.31 * 0.26 + 1.47 * 3) / 2)
    assert calc["V_Ed"] == approx((2 * 1.31 * 0.26 + 1.47 * 3) / 2, rel=1e-3)


def test_the_member_weighs_78_5_kN_for_each_cubic_metre_with_its_coating():
    calc = Beam(**COMMON | {"self_weight": True}, span=4).calculate()
    assert calc["M_Ed_sag"] == approx(2 * 1.31 * 78.5e-6 * calc["A_g"] * 2 / 1.96, rel=2e-2)


@pytest.mark.parametrize(
    ("keys", "q"),
    [
        ({"g_k": 0.1, "q_k": 0.2, "s_k": 0.1}, 0.1 + 0.2 + 0.53 * 0.1),
        ({"g_k": 0.05, "w_up": 0.3}, 0.3 - 0.05),
    ],
)
def test_deflection_is_under_the_characteristic_combination(keys, q):
    calc = Beam(**COMMON, span=4, deflection_limit=320, **keys).calculate()
    delta = 5 * 1.3 * q * 4000**4 / (384 * 210000 * calc["I_y"])
    assert calc["delta"] == approx(delta)
    assert next(x for x in calc.to_dict()["checks"] if x["id"] == "deflection")["utilisation"] == approx(
        delta / (4000 / 320)
    )


def test_a_cantilever_may_deflect_as_a_span_of_twice_its_length():
    calc = Beam(**COMMON, span=1.2, left_end="fixed", right_end="free", g_k=0.2).calculate()
    delta = 0.26 * 1200**4 / (8 * 210000 * calc["I_y"])
    checks = {check["id"]: check["utilisation"] for check in calc.to_dict()["checks"]}
    assert checks["deflection"] == approx(delta / (2400 / 250))


def test_a_load_below_its_category_is_pointed_out():
    def notes(q_k):
        return Beam(**COMMON, span=3, category="A", q_k=q_k).calculate().to_dict()["notes"]

    assert any("below the 2 kN/m" in note for note in notes(1.99))
    assert not any("below" in note for note in notes(2))
