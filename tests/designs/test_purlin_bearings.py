"""Web crippling of a purlin by 6.1.7.2, under its reactions and under the point load."""

import numpy as np
import pytest
from pytest import approx

from tests.cases import printed, purlin, utilisations

T = 1.96
FACTORS = {"gamma_Q": 1.6, "gamma_M0": 1.05, "gamma_M1": 1.15}
K_END, K_INNER = 1.33 - 0.33 * 350 / 228, 1.22 - 0.22 * 350 / 228  # with r / t under 1, and a square web
BASE = T**2 * 350 / 1.15 / 1e3


def at_end(s_s):
    return K_END * (9.04 - 200 / T / 60) * (1 + 0.01 * s_s / T) * BASE  # (6.15a)


def inner(s_s):
    return K_INNER * (14.7 - 200 / T / 49.5) * (1 + 0.007 * s_s / T) * BASE  # (6.15d)


def opposed_at_end(s_s):
    return K_END * (6.66 - 200 / T / 64) * (1 + 0.01 * s_s / T) * BASE  # (6.15f)


def test_the_point_load_cripples_the_web_between_cleats():
    calc = purlin(span=3, Q_k=5, **FACTORS)
    found = utilisations(calc)
    assert found["web_crippling_load"] == approx(8 / inner(50))
    assert found["web_crippling_load_bending"] == approx((8 / inner(50) + 6 / calc["M_cy_Rd"]) / 1.25)
    assert "web_crippling" not in found


def test_the_point_load_has_less_web_near_an_end():
    """It is first tried at 0.15 of the span, and is clear of the end beyond 1.5 x 200 + 25 + 1."""
    near, clear, tip = (
        utilisations(purlin(Q_k=1, **keys, **FACTORS))["web_crippling_load"]
        for keys in ({"span": 2.16}, {"span": 2.19}, {"overhang_left": 0.5})
    )
    assert [near, clear, tip] == approx([1.6 / at_end(50), 1.6 / inner(50), 1.6 / at_end(50)])


def test_the_point_load_over_a_support_opposes_its_reaction():
    """The shorter of the two bearings counts for both, by 6.1.7.2(3)."""
    found = utilisations(purlin(span=3, Q_k=2, g_k=0.2, cleats=False, s_s=90, **FACTORS))
    assert found["web_crippling"] == approx((3.2 * 2999 / 3000 + 1.35 * 0.36 * 1.5) / opposed_at_end(50))
    assert found["web_crippling_load"] == approx(3.2 / opposed_at_end(50))


@pytest.mark.parametrize("h", [262, 142])
def test_an_opposed_inner_reaction_has_the_lesser_of_the_two_rules(h):
    keys = FACTORS | {"span": 2, "spans": 2, "system": "continuous", "g_k": 2, "cleats": False, "s_s": 40}
    alone = (14.7 - (h - 2) / T / 49.5) * (1 + 0.007 * 40 / T)
    opposed = (21 - (h - 2) / T / 16.3) * (1 + 0.0013 * 40 / T)  # (6.15g)
    assert (opposed < alone) == (h == 262)
    places = purlin(**keys, h=h, Q_k=0.001).tables["places_down"].set_index("Place")["Crippling"]
    assert places["support 2"] == approx(12.15 / (K_INNER * min(alone, opposed) * BASE), abs=1e-3)


def test_an_inner_reaction_acts_with_the_moment():
    calc = purlin(span=2, spans=2, system="continuous", s_k=2, cleats=False, s_s=90, **FACTORS)
    q = 1.6 * 3.6
    assert utilisations(calc)["web_crippling"] == approx(max(2.5 * q / inner(90), 0.75 * q / at_end(90)))
    expected = (2.5 * q / inner(90) + q / 2 / calc["M_cy_Rd"]) / 1.25
    assert utilisations(calc)["web_crippling_bending"] == approx(expected)


def test_butted_purlins_each_have_an_end_reaction():
    calc = purlin(span=[2, 3], s_k=1, cleats=False, s_s=90, **FACTORS)
    assert utilisations(calc)["web_crippling"] == approx(2.88 * 1.5 / at_end(90))


def test_the_two_webs_of_a_lap_share_the_reaction():
    keys = {"spans": 2, "system": "lapped", "lap": 0.5, "lap_stiffness": 1, "span": 4, "s_k": 1}
    calc = purlin(**keys, cleats=False, s_s=90, **FACTORS)
    places = calc.tables["places_down"].set_index("Place")["Crippling"]
    assert places["support 2"] == approx(2.88 * 5 / 2 / inner(90), abs=1e-3)


def test_an_overhang_takes_its_support_away_from_the_end():
    def used(overhang):
        keys = {"span": 3, "overhang_left": overhang, "overhang_right": overhang, "s_k": 1}
        calc = purlin(**keys, cleats=False, s_s=90, **FACTORS)
        return utilisations(calc)["web_crippling"] / (2.88 * (1.5 + overhang))

    assert [used(0.344), used(0.348)] == approx([1 / at_end(90), 1 / inner(90)])


def test_suction_on_a_long_span_presses_a_short_one_onto_its_support():
    calc = purlin(span=[6, 1], system="continuous", w_up=1, cleats=False, s_s=90, **FACTORS)
    assert utilisations(calc)["web_crippling_up"] == approx(2.88 * (217 / 56 - 0.5) / at_end(90))


def test_the_webs_of_a_hat_follow_6_18():
    hat = {"shape": "hat", "h": 100, "b": 60, "c": 25, "span": 2, "spans": 2, "system": "continuous"}
    calc = purlin(**hat, s_k=1, cleats=False, s_s=90, **FACTORS)
    each = T**2 * (350 * 210000) ** 0.5 * (1 - 0.1 * (1.5 / T) ** 0.5) * 3.4 / 1.15 / 1e3
    end, middle = (
        2 * alpha * each * (0.5 + (0.02 * l_a / T) ** 0.5) for alpha, l_a in ((0.057, 10), (0.115, 90))
    )
    places = calc.tables["places_down"].set_index("Place")["Crippling"]
    assert [places["support 1"], places["support 2"]] == approx([2.16 / end, 7.2 / middle], abs=1e-3)


@pytest.mark.parametrize(("span", "alpha"), [(1.14, 0.057), (1.16, 0.115)])
def test_the_point_load_on_a_hat_is_of_category_1_beside_a_support(span, alpha):
    """It is first tried at 0.15 of the span, which is clear beyond 1.5 x 98 + 25."""
    hat = {"shape": "hat", "h": 100, "b": 60, "c": 25, "span": [3, span, 3], "system": "continuous"}
    each = T**2 * (350 * 210000) ** 0.5 * (1 - 0.1 * (1.5 / T) ** 0.5) * 3.4 / 1.15 / 1e3
    expected = 1.6 / (2 * alpha * each * (0.5 + (0.2 / T) ** 0.5))
    assert utilisations(purlin(**hat, Q_k=1, **FACTORS))["web_crippling_load"] == approx(expected)


def test_the_point_load_is_near_an_end_where_two_purlins_butt():
    keys = FACTORS | {"Q_k": 1}
    for spans in ([6, 2.1, 6], [6, 6, 2.1, 6]):
        butted, whole = (purlin(**keys | {"span": spans}, system=x) for x in ("simple", "continuous"))
        found = [utilisations(calc)["web_crippling_load"] for calc in (butted, whole)]
        assert found == approx([1.6 / at_end(50), 1.6 / inner(50)])


def test_each_of_two_butted_purlins_cripples_at_its_own_end():
    calc = purlin(span=[2, 3], s_k=1, cleats=False, s_s=90, **FACTORS)
    places = calc.tables["places_down"].set_index("Place")["Crippling"]
    assert list(places[["support 1", "support 2"]]) == approx(
        [2.88 / at_end(90), 4.32 / at_end(90)], abs=1e-3
    )


@pytest.mark.parametrize("spans", [[3, 3, 3], [2, 3.5, 3.5, 2], [3, 3]])
def test_a_hat_over_an_inner_support_has_the_imbalance_of_the_shear_forces_there(spans):
    """The three-moment equation gives the shear forces beside each inner support."""
    hat = {"shape": "hat", "h": 100, "b": 60, "c": 25, "t_nom": 1.2, "cleats": False, "s_s": 100}
    calc = purlin(**hat, span=spans, system="continuous", s_k=1)
    L = np.array(spans, dtype=float)
    matrix = np.diag(2 * (L[:-1] + L[1:])) + np.diag(L[1:-1], 1) + np.diag(L[1:-1], -1)
    M = np.concatenate([[0], np.linalg.solve(matrix, (L[:-1] ** 3 + L[1:] ** 3) / 4), [0]])
    left, right = (L / 2 + np.diff(M) / L)[:-1], (L / 2 - np.diff(M) / L)[1:]
    worst = M[1:-1].argmax()
    beta_V = abs(left - right)[worst] / (left + right)[worst]
    assert printed(calc, "beta_V")[-1] == approx(np.ceil(100 * beta_V - 1e-6) / 100)
