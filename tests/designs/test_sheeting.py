"""Sheeting along its spans, against statics and the standard worked by hand here."""

import math

import numpy as np
import pytest
from pytest import approx

from cfs_nb import InputError, Sheeting
from cfs_nb._designs.registry import example_of
from tests.cases import broken, utilisations
from tests.decks import (
    F_Y,
    FOLD,
    GAMMA_G,
    GAMMA_G_INF,
    GAMMA_M0,
    GAMMA_M1,
    GAMMA_Q,
    RIB,
    STEEL,
    T_NOM,
    E,
    T,
    crippling,
    effective,
    first,
    grooves,
    moment,
    plain_rib,
    properties,
    said,
    shear,
    sheeting,
    top_flange,
    web_share,
)

M_SAG, M_HOG, V_RD = moment(plain_rib()), moment(plain_rib(80, 100)), shear()
Z_GROSS, I_GROSS = properties([(100 * T, 120, 120), (80 * T, 0, 0), (260 * T, 0, 120)])
SPAN_MOMENT, DEFLECTION = 9 / 128, 0.0054161  # of two equal spans, over q L² and q L⁴/EI


def test_two_spans_under_every_load():
    """Snow leads, with wind. Services do not relieve the suction."""
    loads = {"g_k": 0.3, "g_k_services": 0.1, "s_k": 1.2, "mu": 0.8, "w_down": 0.4, "w_up": 1.5}
    calc = sheeting(span=5, spans=2, s_s=100, self_weight=True, deflection_limit=250, **loads)
    own = 78.5e-6 * 440 * T_NOM / 0.28
    down, up = GAMMA_G * (0.4 + own) + GAMMA_Q * (0.96 + 0.6 * 0.4), GAMMA_Q * 1.5 - GAMMA_G_INF * (0.3 + own)
    m, f = down * 25 / 8 / M_HOG, 1.25 * down * 5 / crippling(0.15, 100)
    expected = {
        "sagging_down": SPAN_MOMENT * down * 25 / M_SAG,
        "hogging_down": m,
        "shear_down": 0.625 * down * 5 / V_RD,
        "sagging_up": up * 25 / 8 / M_SAG,
        "hogging_up": SPAN_MOMENT * up * 25 / M_HOG,
        "shear_up": 0.625 * up * 5 / V_RD,
        "web_crippling_end": 0.375 * down * 5 / crippling(0.075, 10),
        "web_crippling_inner": f,
        "web_crippling_bending": (m + f) / 1.25,
        "deflection_down": DEFLECTION * (1.6 + own) * 5000**4 / (E * calc["I_fic_down"]) / 20,
        "deflection_up": DEFLECTION * (1.2 - own) * 5000**4 / (E * calc["I_fic_up"]) / 20,
    }
    assert utilisations(calc) == approx(expected, rel=5e-4)
    assert [calc["q_Ed_down"], calc["q_Ed_up"], calc["F_Ed_inner"]] == approx([down, up, 6.25 * down])
    assert [first(calc, "M_ser"), calc["V_Ed_up"]] == approx([SPAN_MOMENT * (1.6 + own) * 25e3, 3.125 * up])
    assert calc.tables["bearings"].iloc[1].tolist() == approx(
        [5, 6.25 * down, crippling(0.15, 100), f, (m + f) / 1.25]
    )


def test_a_single_span_has_no_table_of_bearings():
    assert "bearings" not in sheeting(s_k=1).tables


def test_imposed_load_on_one_of_two_spans():
    """The span moment is R²/2q, with R = 7qL/16."""
    assert utilisations(sheeting(spans=2, q_k=1))["sagging_down"] == approx(GAMMA_Q * 36 * 49 / 512 / M_SAG)


@pytest.mark.parametrize(("share", "counts"), [(0.499, False), (0.501, True), (0.8, True)])
@pytest.mark.parametrize(
    ("load", "way", "M_Rd", "webs"),
    [("s_k", "down", M_HOG, web_share(80, 100)), ("w_up", "up", M_SAG, web_share())],
)
def test_shear_over_half_of_its_resistance_acts_with_the_support_moment(share, counts, load, way, M_Rd, webs):
    """(6.27)."""
    q = share * V_RD / (0.625 * 5.2)
    checks = utilisations(sheeting(span=5.2, spans=2, **{load: q / GAMMA_Q}))
    expected = q * 5.2**2 / 8 / M_Rd + webs * (2 * share - 1) ** 2
    assert checks.get(f"shear_bending_{way}") == (approx(expected) if counts else None)


def test_a_floor_load_on_an_overhang_adds_to_suction_on_the_span():
    """The suction accompanies it, and the overhang's net load lifts the far end."""
    calc = sheeting(span=4, overhang_right=2, loads=[{"action": "imposed", "area": 3}], w_up=0.5)
    up, down = GAMMA_Q * 0.6 * 0.5, GAMMA_Q * (3 - 0.6 * 0.5)
    assert calc.tables["reactions"].iloc[0, 2] == approx(-(up * 2 + down * 2 / 4))


def test_shear_acts_with_bending_only_where_it_is_over_half_of_its_resistance():
    """The reactions are 0.6 V_Rd. The last station with over half is at 1/24 of the span."""
    q = 0.6 * V_RD / 2.95
    checks, x = utilisations(sheeting(span=5.9, s_k=0.99 * q / GAMMA_Q)), 5.9 / 24
    m, v = 0.99 * q * x * (5.9 - x) / 2 / M_SAG, 0.594 * 22 / 24
    assert checks["shear_bending_down"] == approx(m + web_share() * (2 * v - 1) ** 2)


def test_axial_compression():
    """The shift of the centroid adds a moment. Buckling is by curve c and (6.36)."""
    calc, half = sheeting(N_Ed=10, span=3, s_k=1), effective(130) / 2 * 12 / 13
    parts = [(effective(100) * T, 120, 120), (effective(80) * T, 0, 0)]
    parts += [(effective(130) * T, 0, half), (effective(130) * T, 120 - half, 120)]
    squash = sum(part[0] for part in parts) * F_Y
    slender = math.sqrt(squash / (math.pi**2 * E * I_GROSS / 3000**2))
    phi = 0.5 * (1 + 0.49 * (slender - 0.2) + slender**2)
    N_b_Rd = squash / (phi + math.sqrt(phi**2 - slender**2)) / GAMMA_M1 / 280
    m_e, m = 0.01 * abs(properties(parts)[0] - Z_GROSS) / min(M_SAG, M_HOG), GAMMA_Q * 9 / 8 / M_SAG
    n, checks = 10 / (squash / GAMMA_M0 / 280) + m_e, utilisations(calc)
    assert [checks["compression"], checks["sagging_down"]] == approx([n, n + m])
    assert checks["buckling_bending"] == approx((10 / N_b_Rd) ** 0.8 + (m + m_e) ** 0.8)


def test_buckling_takes_the_greatest_moment_and_lengthens_a_span_by_its_overhang():
    calc = sheeting(N_Ed=10, span=3, overhang_left=0.5, w_down=0.2, w_up=1)
    assert first(calc, "L_cr") == 4000
    assert first(calc, "m_tot") == approx(first(calc, "m_hog_up") + first(calc, "m_e"))


def test_axial_tension_adds_to_every_interaction():
    checks = utilisations(sheeting(N_Ed=-30, span=5.2, spans=2, s_k=4, s_s=100))
    n, q = 30 / (440 * T * F_Y / GAMMA_M0 / 280), 4 * GAMMA_Q
    eta = n + q * 5.2**2 / 8 / M_HOG
    expected = {
        "tension": n,
        "hogging_down": eta,
        "web_crippling_bending": (eta + 6.5 * q / crippling(0.15, 100)) / 1.25,
        "shear_bending_down": eta + web_share(80, 100) * (6.5 * q / V_RD - 1) ** 2,
    }
    assert {key: checks[key] for key in expected} == approx(expected)
    assert "buckling_bending" not in checks


SLOPED = {"pitch": 30, "g_k": 0.4, "g_k_services": 0.1}
COS = math.sqrt(3) / 2


@pytest.mark.parametrize(
    ("keys", "N_s"),
    [
        ({}, GAMMA_G * 0.5 * 0.5 * 3),
        ({"s_k": 2}, (GAMMA_G * 0.5 + GAMMA_Q * 2 * COS) * 0.5 * 3),
        ({"s_k": 2, "Q_k": 0.1}, (GAMMA_G * 0.5 + GAMMA_Q * 2 * COS) * 0.5 * 3),
        ({"s_k": 0.5, "Q_k": 1}, GAMMA_G * 0.5 * 0.5 * 3 + GAMMA_Q * 0.5 / 0.28),
        ({"overhang_left": 3.5}, GAMMA_G * 0.5 * 0.5 * 3.5),
    ],
)
def test_the_load_down_a_slope_is_an_axial_force(keys, N_s):
    calc = sheeting(**SLOPED | keys)
    n_s = N_s * 0.12 / 2 / min(calc["M_c_Rd_sag"], calc["M_c_Rd_hog"])
    assert utilisations(calc)["sagging_down"] == approx(calc["M_Ed_span_down"] / M_SAG + n_s)


def test_the_load_down_a_slope_adds_to_a_given_axial_force():
    calc, q = sheeting(**SLOPED, N_Ed=-30), GAMMA_G * 0.5
    expected = q * COS * 4.5 / M_SAG + q * 1.5 * 0.06 / min(M_SAG, M_HOG) + 30 / calc["N_t_Rd"]
    assert utilisations(calc)["sagging_down"] == approx(expected)


def overhangs(length):
    return {"overhang_left": length, "overhang_right": length}


@pytest.mark.parametrize(
    ("keys", "kind", "alpha", "l_a"),
    [
        ({}, "end", 0.075, 10),
        (overhangs(0.229), "end", 0.075, 10),  # 1.5 h_w and half of the bearing are 230 mm
        (overhangs(0.231), "end", 0.15, 10),
        (overhangs(1.8), "end", 0.15, 55),  # beta_V = (3 - 1.8)/(3 + 1.8) = 0.25
        (overhangs(1.82), "end", 0.15, 55),  # 0.245 is rounded up
        (overhangs(3), "end", 0.15, 100),
        ({"spans": 2}, "inner", 0.15, 100),
        ({"spans": 2, "s_s": 300}, "inner", 0.15, 200),
        ({"spans": 2, "s_s": None}, "inner", 0.15, 10),
        ({"s_s": None}, "inner", 0.15, 10),
    ],
)
def test_each_support_has_its_category_and_bearing_length(keys, kind, alpha, l_a):
    assert sheeting(**{"s_s": 100, "s_k": 1} | keys)[f"R_w_Rd_{kind}"] == approx(crippling(alpha, l_a))


@pytest.mark.parametrize(
    ("s_s", "noted", "assumed"), [(None, True, False), (10, False, False), (11, False, True)]
)
def test_the_sheet_says_what_it_takes_a_support_to_be(s_s, noted, assumed):
    calc = sheeting(spans=2, s_k=1, s_s=s_s)
    assert (said(calc, "notes", "No bearing length"), said(calc, "assumptions", "one web")) == (
        noted,
        assumed,
    )


@pytest.mark.parametrize(("keys", "width"), [({}, 0.28), ({"Q_k_width": 0.5}, 0.5)])
def test_the_point_load_is_shared_by_one_rib_or_by_the_width_that_is_given(keys, width):
    """Beside a support it is in Category 1. At mid-span it has its own bearing length."""
    checks, F = utilisations(sheeting(Q_k=1, s_s_load=10, **keys)), GAMMA_Q / width
    m = F * 1.5 / M_SAG
    expected = {
        "sagging_down": m,
        "shear_down": F / V_RD,
        "web_crippling_bending": (m + F / crippling(0.15, 10)) / 1.25,
    }
    expected |= dict.fromkeys(("web_crippling_end", "web_crippling_load"), F / crippling(0.075, 10))
    assert checks == approx(expected, rel=5e-4)


def test_a_point_load_at_the_edge_of_category_1_acts_with_its_moment():
    """That is 1.5 h_w and half of each bearing from the support: 255 mm."""
    calc, F = sheeting(Q_k=1, span=0.6, s_s=100), GAMMA_Q / 0.28
    m = F * 0.255 * 0.345 / 0.6 / calc["M_c_Rd_sag"]
    assert utilisations(calc)["web_crippling_bending"] == approx(
        (m + F / crippling(0.075, 10)) / 1.25, rel=1e-5
    )


def test_a_point_load_near_a_support_is_in_category_1():
    """It is 215 mm from a support, and the overhangs keep it over 1.5 h_w clear of both ends."""
    calc, F = sheeting(Q_k=1, span=0.6, s_s=20, **overhangs(0.05)), GAMMA_Q / 0.28
    m = F * 0.215 * 0.385 / 0.6 / calc["M_c_Rd_sag"]
    assert utilisations(calc)["web_crippling_bending"] == approx(
        (m + F / crippling(0.075, 10)) / 1.25, rel=1e-5
    )


@pytest.mark.parametrize("side", ["left", "right"])
def test_unequal_shear_forces_shorten_a_bearing_whichever_is_the_greater(side):
    """The overhang gives q, and the span (3 + 1/12) q."""
    calc = sheeting(s_k=1, s_s=100, **{f"overhang_{side}": 1})
    assert utilisations(calc)["web_crippling_bending"] == approx(
        GAMMA_Q * (0.5 / M_HOG + (4 + 1 / 12) / crippling(0.15, 10)) / 1.25
    )


def test_a_point_load_is_tried_where_it_loses_its_bearing_length():
    """At 0.35 of the span beta_V reaches 0.3, so l_a is 10 mm."""
    calc, F = sheeting(Q_k=1, span=5, s_s_load=200), GAMMA_Q / 0.28
    assert utilisations(calc)["web_crippling_bending"] == approx(
        (F * 0.35 * 0.65 * 5 / M_SAG + F / crippling(0.15, 10)) / 1.25
    )


SHALLOW = {"h_w": 35, "rib_pitch": 207, "r": 2, "grade": "S320GD+Z", "s_s": 60}


@pytest.mark.parametrize("keys", [{"span": 0.8, "spans": 2, "Q_k": 0.84}, {"span": 1.2, "Q_k": 0.68}])
def test_a_point_load_is_tried_where_crippling_steps(keys, monkeypatch):
    """Against a search of 249 places in each span."""
    case = Sheeting(**SHALLOW, b_top=119, b_bottom=40, t_nom=0.7, g_k=0.3, **keys)
    found = case.calculate().utilisation
    monkeypatch.setattr("cfs_nb._analysis.run._FRACTIONS", np.arange(1, 250) / 250)
    assert found == approx(case.replace().calculate().utilisation, rel=0.005)


def test_an_overhang_softens_by_the_flange_that_it_compresses():
    keys = SHALLOW | {"b_top": 30, "b_bottom": 119, "t_nom": 0.6, "span": 1.5, "overhang_right": 1, "s_k": 1}
    assert "Greatest hogging moment in service" in Sheeting(**keys).calculate()._repr_html_()


def test_of_two_ends_that_are_used_alike_the_weaker_is_reported():
    """By statics the overhung end has twice the reaction, and by (6.20) twice the resistance."""
    sizes = {"h_w": 70, "rib_pitch": 271, "b_top": 75, "b_bottom": 57, "r": 3, "t_nom": 0.75, "s_s": 10}
    plain = Sheeting(**sizes, grade="S320GD+Z", span=3, s_k=0.4)
    assert plain.replace(overhang_left=1).calculate()["R_w_Rd_end"] == plain.calculate()["R_w_Rd_end"]


def test_suction_on_one_span_softens_by_the_moment_of_the_other_if_that_is_worse():
    """In service the spans carry -0.5 and 3 kN/m², so the second has an end reaction of 8.0625 kN/m."""
    calc = sheeting(span=[6, 6], g_k=3, w_up=[3.5, 0])
    alike = sheeting(span=6, s_k=8.0625**2 / 6 / 4.5)
    assert calc["I_fic_up"] == approx(alike["I_fic_down"])


def web_at(degrees):
    return {"rib_pitch": 180 + 240 / math.tan(math.radians(degrees))}


def holes(d):
    return {"perforated": "web", "hole_d": d, "hole_pitch": 10}


@pytest.mark.parametrize(
    ("limit", "inside", "outside"),
    [
        ("slenderness_web", web_at(45.1), web_at(44.9)),
        ("slenderness_top_flange", top_flange(429), top_flange(431)),
        ("slenderness_bottom_flange", *({"b_bottom": b, "rib_pitch": b + 200} for b in (429, 431))),
        ("corner_radius", *({"r": r, "corners": "rounded"} for r in (20.6, 20.7))),
        ("sharp_corners", {"r": 4.29}, {"r": 4.31}),
        ("sharp_corners", *({"b_bottom": b, "rib_pitch": b + 200} for b in (15.1, 14.9))),
        ("stiffeners_top", *(grooves(1, depth=depth) for depth in (26, 27))),
        ("stiffeners_web", *(FOLD | {"fold_web_width": width} for width in (26, 27))),
        ("perforation", holes(2), holes(1.99)),
        ("web_crippling_range", {"r": 8.59}, {"r": 8.61}),
        ("web_crippling_range", {"t_nom": 0.691}, {"t_nom": 0.689}),
        ("web_folds", *(FOLD | {"fold_web_width": width} for width in (16.6, 16.7))),
        ("end_distance", *({"overhang_left": x, "overhang_right": 1, "s_s": 200} for x in (0.14, 0.139))),
        ("end_distance", {"overhang_left": 0.05}, {"overhang_left": 0.05, "s_s": 21}),
    ],
)
def test_each_limit_from_both_sides(limit, inside, outside):
    assert limit not in broken(sheeting(g_k=0.2, **inside))
    assert limit in broken(sheeting(g_k=0.2, **outside))


def test_a_limit_of_crippling_does_not_bind_where_nothing_bears():
    calc = sheeting(w_up=0.5, t_nom=0.6)
    assert calc.status == "pass" and said(calc, "notes", "no check rests on it")


@pytest.mark.parametrize(
    ("key", "accepted", "refused"),
    [
        ("rib_pitch", {"rib_pitch": 180}, {"rib_pitch": 179}),
        ("hole_d", holes(8.89), holes(8.91)),
        ("groove_top_base", grooves(1, base=12), grooves(1, base=12.1)),
        ("groove_top_width", *(grooves(1, width=x) | {"r": 0} for x in (98, 98.1))),
        ("groove_top_spacing", *(grooves(2, depth=2, spacing=x) for x in (13, 12.9))),
        ("groove_bottom_depth", *(grooves(1, "bottom", 40, depth) for depth in (48, 48.1))),
        ("fold_web_top", *(FOLD | {"fold_web_top": x, "r": 0.1} for x in (113, 113.1))),
        ("fold_web_width", *(FOLD | {"fold_web_width": x} for x in (3.43, 3.42))),
        ("fold_web_width", *(FOLD | {"fold_web_width": x} for x in (50, 50.1))),
        ("r", {"r": 59.5}, {"r": 59.6}),
    ],
)
def test_a_shape_that_cannot_be_made_is_refused(key, accepted, refused):
    Sheeting(**STEEL | RIB | accepted)
    with pytest.raises(InputError) as error:
        Sheeting(**STEEL | RIB | refused)
    assert list(error.value.problems) == [key]


def test_a_groove_with_next_to_no_base_is_refused():
    with pytest.raises(InputError, match="give 0 for a V"):
        Sheeting(**example_of("sheeting") | {"groove_top_base": 1e-20})


def test_a_stub_of_overhang_does_not_soften_the_spans():
    keys = example_of("sheeting") | {"span": 4.5}
    plain, stub = (Sheeting(**keys, overhang_left=length).calculate() for length in (0, 0.05))
    assert stub["I_fic_down"] == approx(plain["I_fic_down"], rel=0.005)
