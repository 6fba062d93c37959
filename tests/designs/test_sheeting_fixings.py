"""Sheeting where it is held down, and its fasteners, against statics and Table 8.2 worked by hand here."""

import math

import pytest
from pytest import approx

from cfs_nb import Sheeting
from tests.cases import broken, utilisations
from tests.decks import (
    GAMMA_G,
    GAMMA_G_INF,
    GAMMA_M2,
    GAMMA_Q,
    T,
    moment,
    plain_rib,
    said,
    shear,
    sheeting,
    web_share,
)
from tests.joints import SCREWS

M_SAG, V_RD = moment(plain_rib()), shear()
FIXED = SCREWS | {"support_t_nom": 3, "support_grade": "S355", "gamma_M2": GAMMA_M2}
FISCHER = {"h_w": 35, "rib_pitch": 207, "b_top": 119, "b_bottom": 40, "r": 5, "t_nom": 0.75}
TWO_SPANS = {"span": 5.2, "spans": 2}


def at_fixed_ribs(calc):
    return {key[11:]: x for key, x in utilisations(calc).items() if key.startswith("fixed_ribs_")}


@pytest.mark.parametrize(("per_rib", "share"), [(0.99, 0.5), (0.5, 0.5), (0.25, 0.25)])
def test_only_the_fixed_ribs_resist_uplift_at_a_support(per_rib, share):
    calc, q = (
        sheeting(**TWO_SPANS, g_k=0.2, w_up=2.4, fasteners_per_rib=per_rib),
        GAMMA_Q * 2.4 - GAMMA_G_INF * 0.2,
    )
    m, v = q * 5.2**2 / 8 / (share * M_SAG), 0.625 * q * 5.2 / (share * V_RD)
    assert at_fixed_ribs(calc) == approx(
        {"bending": m, "shear": v, "shear_bending": m + web_share() * (2 * v - 1) ** 2}
    )
    assert said(calc, "unconfirmed", "German approvals")


@pytest.mark.parametrize("grade", ["S320GD+Z", "1.4301", "EN AW-3004 H46"])
def test_every_second_trough_halves_the_support_moment_and_the_shear_in_every_metal(grade):
    """As the type sheet of Fischer 35/207 does. The span moment keeps its resistance."""
    case = Sheeting(**FISCHER, grade=grade, span=2.8, spans=2, w_up=1)
    every, second = (utilisations(case.replace(fasteners_per_rib=n).calculate()) for n in (1, 0.5))
    halved = {"fixed_ribs_bending": 2 * every["sagging_up"], "fixed_ribs_shear": 2 * every["shear_up"]}
    assert second == approx(every | halved)


def test_the_fixed_ribs_have_the_support_moment_of_the_type_sheet():
    """Fischer 35/207 x 0.75: 0.981 kNm/m. Its sizes are recalled, so the match is loose."""
    calc = Sheeting(**FISCHER, grade="S320GD+Z", span=2.8, spans=2, w_up=1, fasteners_per_rib=0.5).calculate()
    assert calc["M_Ed_support_up"] / at_fixed_ribs(calc)["bending"] == approx(0.981, rel=0.1)
    assert calc.status == "fail"


@pytest.mark.parametrize(("v", "interacts"), [(0.499, False), (0.501, True)])
def test_a_single_span_loses_only_its_shear_resistance(v, interacts):
    calc = sheeting(w_up=v * V_RD / 2 / 3 / GAMMA_Q, fasteners_per_rib=0.5)
    expected = {"shear": v} | ({"shear_bending": web_share() * (2 * v - 1) ** 2} if interacts else {})
    assert at_fixed_ribs(calc) == approx(expected)


def test_the_support_of_an_overhang_and_an_axial_force():
    calc, q = sheeting(w_up=0.5, overhang_right=2, N_Ed=-20, fasteners_per_rib=0.5), GAMMA_Q * 0.5
    expected = {"bending": q * 2 / (M_SAG / 2) + 20 / calc["N_t_Rd"], "shear": q * (3 + 1 / 3) / (V_RD / 2)}
    assert at_fixed_ribs(calc) == approx(expected)


def test_an_end_that_gravity_lifts_is_held_down_too():
    """By the three-moment equation, the support moment is q (6³ + 2³)/64."""
    calc = sheeting(span=[6, 2], s_k=1, fasteners_per_rib=0.5)
    assert at_fixed_ribs(calc) == approx({"shear": GAMMA_Q * (3.5 / 2 - 1) / (V_RD / 2)})


def test_shear_that_passes_a_support_does_not_load_the_fixed_ribs():
    """The moment at the inner support is q (56 - 0.25)/16. The overhang's weight lessens the pull."""
    calc = sheeting(span=[6, 2], s_k=1, overhang_right=0.5, fasteners_per_rib=0.5)
    pull = GAMMA_Q * ((55.75 / 16 - 0.125) / 2 - 1.5)
    assert at_fixed_ribs(calc) == approx({"shear": pull / (V_RD / 2)})


def test_the_pattern_does_not_matter_where_nothing_lifts():
    calc = sheeting(**TWO_SPANS, s_k=0.5, fasteners_per_rib=0.25)
    assert (calc.status, at_fixed_ribs(calc)) == ("pass", {})
    assert not said(calc, "notes", "hold down") and not said(calc, "assumptions", "Every trough")


@pytest.mark.parametrize(("per_rib", "limits"), [(1, []), (0.5, []), (0.49, ["sparse_fixings"])])
def test_fewer_fixings_than_every_second_trough_need_tests(per_rib, limits):
    calc = sheeting(w_up=0.3, fasteners_per_rib=per_rib)
    assert (broken(calc), bool(at_fixed_ribs(calc))) == (limits, per_rib < 1)


@pytest.mark.parametrize(
    ("m", "keys", "warned"), [(0.495, {}, False), (0.505, {}, True), (0.505, {"fasteners_per_rib": 1}, False)]
)
def test_with_no_pattern_given_the_sheet_says_where_every_trough_must_be_fixed(m, keys, warned):
    q = m * M_SAG * 8 / 36
    calc = sheeting(spans=2, w_up=q / GAMMA_Q, **keys)
    assert said(calc, "assumptions", "Every trough is fixed")
    assert said(calc, "notes", "must be fixed in every trough") == warned
    assert said(calc, "notes", "under uplift, at 1.01") == warned
    assert said(calc, "notes", f"hold down {7.5 * q:.3g} kN/m")


@pytest.mark.parametrize(
    ("per_rib", "loaded", "k_position"),
    [(1, 1, 1), (2, 2, 0.7), (0.5, 0.5, 1), (0.75, 0.5, 1), (1.5, 1, 0.7), (0.25, 0.25, 1)],
)
def test_the_pull_on_a_fastener(per_rib, loaded, k_position):
    """Table 8.2 for wind, and 8.3(7). Where troughs differ, the one with the fewest governs."""
    calc = sheeting(**FIXED, **TWO_SPANS, g_k=0.2, g_k_services=0.3, w_up=1, fasteners_per_rib=per_rib)
    F_t = 6.5 * (GAMMA_Q - GAMMA_G_INF * 0.2) * 0.28 / loaded
    assert calc["F_t_Ed"] == approx(F_t)
    assert utilisations(calc)["pull_through_fastener"] == approx(
        F_t * 1e3 / (0.5 * k_position * 16 * T * 420 / GAMMA_M2)
    )
    assert not said(calc, "notes", "hold down")


DEAD, SNOW = GAMMA_G * 0.4 * 0.5, GAMMA_Q * 0.5 * math.sqrt(3) / 2


@pytest.mark.parametrize(
    ("keys", "R"),
    [
        ({"s_k": 1}, 1.25 * (DEAD + SNOW) * 6),
        ({"span": [3, 5], "overhang_left": 1}, 1.25 * DEAD * 6),
        ({"s_k": 1, "Q_k": 0.2}, 1.25 * (DEAD + SNOW) * 6),
        ({"s_k": 0.2, "Q_k": 1}, 1.25 * DEAD * 6 + GAMMA_Q * 0.5 / 0.28),
        ({"N_Ed": -3}, 1.25 * DEAD * 6 + 3),
        ({"N_Ed": 3, "pitch": 0}, 3),
    ],
)
def test_the_fasteners_take_the_load_down_the_slope_and_any_axial_force(keys, R):
    calc = sheeting(**FIXED | {"pitch": 30, "g_k": 0.4} | keys)
    assert calc["F_v_Ed"] == approx(R * 0.28)
    assert utilisations(calc)["fastener_shear_fastener"] == approx(R * 0.28 / (9 / GAMMA_M2))


def trough(width, **keys):
    return {"b_bottom": width, "rib_pitch": width + 200} | keys


@pytest.mark.parametrize(
    ("limit", "inside", "outside"),
    [
        ("fastener_flange", trough(150), trough(151)),
        ("fastener_fit", trough(16), trough(15.9)),
        ("fastener_fit", *(trough(b, fasteners_per_rib=3) for b in (49, 48.9))),
        ("fastener_fit", *(trough(b, fasteners_per_rib=1.5, fastener_d_w=19) for b in (38, 37.9))),
        (
            "fastener_holes",
            *(
                {"perforated": part, "hole_d": 3, "hole_pitch": 10}
                for part in ("top_flange", "bottom_flange")
            ),
        ),
    ],
)
def test_each_limit_from_both_sides(limit, inside, outside):
    assert limit not in broken(sheeting(**FIXED | {"w_up": 1} | inside))
    assert limit in broken(sheeting(**FIXED | {"w_up": 1} | outside))


def test_the_fasteners_have_the_metal_of_the_sheet():
    calc = sheeting(**FIXED, w_up=1, f_yb=300, f_u=380, t_coating=0.06, tol=10)
    F_p_Rd = 0.5 * 16 * 0.84 * 90 / 95 * 380 / GAMMA_M2
    assert utilisations(calc)["pull_through_fastener"] == approx(GAMMA_Q * 3 * 280 / F_p_Rd)


@pytest.mark.parametrize(("h_w", "k_depth"), [(25, 1), (24, 0.7)])
def test_pull_through_of_aluminium_goes_by_the_longest_span_and_the_depth(h_w, k_depth):
    """EN 1999-1-4 (8.13) and Table 8.1, with an aluminium washer."""
    screws = {
        "fastener": "screw",
        "fastener_d": 6.3,
        "fastener_d_w": 19,
        "fastener_e": 25,
        "fastener_A_s": 18,
    }
    keys = FISCHER | screws | {"h_w": h_w, "support_t_nom": 3, "support_grade": "S235", "gamma_M3": GAMMA_M2}
    calc = Sheeting(**keys, grade="EN AW-3004 H46", span=[2.4, 1.8], w_up=1).calculate()
    F_p_Rd = 6.1 * k_depth * (1.25 - 2.4 / 6) * 0.8 * 0.75 * 230 * math.sqrt(19 / 22) / GAMMA_M2
    assert utilisations(calc)["pull_through_fastener"] == approx(calc["F_t_Ed"] * 1e3 / F_p_Rd)
