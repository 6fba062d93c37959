"""Sheeting, liner trays and diaphragms against the standard worked by hand here, and against mechanics."""

import math

import numpy as np
import pytest
from pytest import approx

from cfs_nb import Diaphragm, InputError, LinerTray, Sheeting
from cfs_nb._calc.items import Given, Step
from cfs_nb.codes import en1993_1_3 as ec3
from tests.cases import DIAPHRAGMS, broken, utilisations

E, F_Y = 210000, 355
STEEL = {
    "t_nom": 1,
    "grade": "S355",
    "r": 1,
    "corners": "sharp",
    "iterate": False,
    "span": 6,
    "self_weight": False,
}
RIB = {"h_w": 120, "rib_pitch": 280, "b_top": 100, "b_bottom": 80}  # its webs are 130 mm long
TRAY = {"h": 121, "b_u": 501, "b_f": 40.5, "c": 0, "s_1": 600, "span": 30}
FOLD = {"folds_web": 1, "fold_web_top": 24, "fold_web_height": 0, "fold_web_width": 10}


def sheeting(**keys):
    return Sheeting(**STEEL | RIB | keys).calculate()


def grooves(count, side="top", width=12, depth=8):
    return {f"grooves_{side}": count, f"groove_{side}_width": width, f"groove_{side}_depth": depth}


def first(calc, name):
    made = (
        x.value if type(x) is Given else x.result for x in calc._working.items if type(x) in (Given, Step)
    )
    return next(value for value in made if value.name == name)


def rho(slenderness):
    return min(1, (slenderness - 0.22) / slenderness**2) if slenderness > 0.673 else 1


def effective(width, t=1):
    return width * rho(width / t / (56.8 * math.sqrt(235 / F_Y)))


def properties(parts):
    """Each part is its area and the heights of its two ends."""
    A, low, high = np.array(parts, float).T
    z = (A * (low + high) / 2).sum() / A.sum()
    return z, (A * (((low + high) / 2 - z) ** 2 + (high - low) ** 2 / 12)).sum()


def plain_rib(b_top=100, b_bottom=80):
    flanges, sin = [(effective(b_top), 120, 120), (b_bottom, 0, 0)], 120 / 130
    z, s_0 = properties([*flanges, (260, 0, 120)])[0], 0.76 * math.sqrt(E / F_Y)
    kept = z / sin + 1.5 * s_0
    return [*flanges, (2 * s_0, 120 - s_0 * sin, 120), (2 * kept, 0, kept * sin)]


def test_a_plain_rib_in_sagging():
    z, I = properties(plain_rib())
    calc = sheeting()
    assert calc["I_eff_sag"] == approx(I / 0.28)
    assert calc["M_c_Rd_sag"] == approx(I / (120 - z) * F_Y / 280 / 1e3)


def test_turning_the_sheet_over_swaps_its_resistances():
    keys = grooves(2) | grooves(1, "bottom") | FOLD | {"corners": "rounded", "iterate": True}
    upright, inverted = sheeting(**keys), sheeting(**keys, inverted=True)
    assert [upright["M_c_Rd_sag"], upright["M_c_Rd_hog"]] == approx(
        [inverted["M_c_Rd_hog"], inverted["M_c_Rd_sag"]]
    )


def test_stiffeners_and_iteration_each_add_strength():
    plain, grooved, folded = (sheeting(**keys)["M_c_Rd_sag"] for keys in ({}, grooves(1), grooves(1) | FOLD))
    assert plain < grooved < folded
    assert plain < sheeting(iterate=True)["M_c_Rd_sag"] < 1.15 * plain


def test_the_groove_formulae_are_struts_on_the_spring_of_a_plate():
    """A simply supported strip under one central load, or under two equal ones."""
    D, strut = E / (12 * 0.91), {"k_w": 1, "E": E, "A_s": 50, "I_s": 400, "t": 1}
    one, two = 48 * D / 100**3, 6 * D / (30**2 * (3 * 100 - 4 * 30))
    assert ec3.sigma_cr_s_one_groove(b_p=50, b_s=0, **strut) == approx(
        2 * math.sqrt(one * E * 400) / 50, rel=0.003
    )
    assert ec3.sigma_cr_s_two_grooves(b_1=30, b_e=100, **strut) == approx(
        2 * math.sqrt(two * E * 400) / 50, rel=0.003
    )


def test_two_grooves():
    calc, flat = sheeting(**grooves(2), b_top=174, rib_pitch=354), 50
    A_s, b_e, b_1 = 20 + effective(flat), 3 * flat + 40, flat + 6
    I_s = properties([(30, 0, 0), (20, 0, 8)])[1] + (30 + 20 * 0.36) / 12
    k_wo = math.sqrt(
        (2 * b_e + 130) * (3 * b_e - 4 * b_1) / (b_1 * (4 * b_e - 6 * b_1) + 130 * (3 * b_e - 4 * b_1))
    )
    assert first(calc, "sigma_cr_s_t") == approx(
        4.2 * k_wo * E / A_s * math.sqrt(I_s / (8 * b_1**2 * (3 * b_e - 4 * b_1)))
    )


def test_many_grooves():
    calc, I_s = sheeting(**grooves(3), b_top=176, rib_pitch=356), properties([(140, 0, 0), (60, 0, 8)])[1]
    sigma_cr = 1.8 * E * math.sqrt(I_s / (176**2 * 200**3)) + 3.6 * E / 176**2
    assert first(calc, "t_red_t") == approx(rho(math.sqrt(F_Y / sigma_cr)))


def test_a_fold_in_the_web_with_a_groove_in_the_flange():
    calc, sin = sheeting(**grooves(1), **FOLD), 120 / math.hypot(120, 40)
    e_c, s_0, s_a, s_c = first(calc, "e_c"), 0.76 * math.sqrt(E / F_Y), 24 / sin, 96 / sin
    ratio, s_n = 1 + 12 / e_c, (e_c - 24) / sin
    s_eff_1, s_eff_2, s_eff_3 = (
        s_a / (1 + ratio),
        s_a * ratio / (1 + ratio),
        min(ratio * s_0, s_n * ratio / (1.5 + ratio)),
    )
    step = 10 * sin
    I_s = (
        properties([(s_eff_1, 0, 0), (10, 0, step), (s_eff_1, step, step)])[1]
        + (2 * s_eff_1 + 10 * (1 - sin**2)) / 12
    )
    s_1 = 0.9 * (s_a + 10 + s_c)
    web = 1.05 * E * math.sqrt(I_s * s_1) / ((s_eff_2 + s_eff_3 + 10) * (s_1 - s_a - 5) * (s_a + 5))
    flange = first(calc, "sigma_cr_s_t")
    assert first(calc, "sigma_cr_mod_t") == approx(
        flange / (1 + ((1 - 24 / e_c) * flange / web) ** 4) ** 0.25
    )


def test_axial_compression():
    calc = sheeting(N_Ed=10, span=2)
    assert calc["N_c_Rd"] == approx((effective(100) + effective(80) + 2 * effective(130)) * F_Y / 280)
    assert calc["N_b_Rd"] < calc["N_c_Rd"]
    assert utilisations(calc)["buckling_bending"] >= (10 / calc["N_b_Rd"]) ** 0.8


def test_yield_in_tension_adds_strength_up_to_the_plastic_moment():
    keys = grooves(2) | {"b_bottom": 20, "rib_pitch": 220, "t_nom": 1.5}
    elastic, yielding = sheeting(**keys), sheeting(**keys, plastic_reserve=True)
    assert elastic["M_c_Rd_sag"] < yielding["M_c_Rd_sag"] < 1.4 * elastic["M_c_Rd_sag"]
    assert yielding["M_c_Rd_hog"] == elastic["M_c_Rd_hog"]


def test_a_wide_flange_that_curls_loses_lever_arm():
    calc = sheeting(b_bottom=220, rib_pitch=420, span=30)
    z, I = properties(parts := plain_rib(b_bottom=220))
    u = 2 * (F_Y * z / (120 - z) / E) ** 2 * 110**4 / z
    z, I = properties([parts[0], (220, 2 * u / 3, 2 * u / 3), *parts[2:]]) if u >= 6 else (z, I)
    assert calc["M_c_Rd_sag"] == approx(I / (120 - z) * F_Y / 420 / 1e3)
    wider = sheeting(b_bottom=320, rib_pitch=520, span=30)
    assert any("curling" in text for text in wider.to_dict()["unconfirmed"])
    assert wider["M_c_Rd_sag"] < wider["I_eff_sag"] / (120 - first(wider, "z_eff_sag_rib")) * F_Y / 1e6


def test_a_perforated_web():
    calc, t_a = (
        sheeting(perforated="web", hole_d=5, hole_pitch=10, hole_web_share=0.5, s_s=100),
        1.18 * (1 - 0.5 / 0.9),
    )
    assert calc["A_g_rib"] == approx(180 + 130 * (1 + t_a))
    assert calc["R_w_Rd_inner"] == approx(crippling(0.15, 100, (1 - 0.25 * 0.5) ** 1.5))


def crippling(alpha, l_a, t=1):
    slope = math.degrees(math.asin(120 / 130))
    bearing = (1 - 0.1 * math.sqrt(1 / t)) * (0.5 + math.sqrt(0.02 * l_a / t))
    return alpha * t**2 * math.sqrt(F_Y * E) * bearing * (2.4 + (slope / 90) ** 2) * 2 / 280


@pytest.mark.parametrize(
    ("keys", "kind", "alpha", "l_a"),
    [
        ({}, "end", 0.075, 10),
        ({"overhang_left": 0.2, "overhang_right": 0.2}, "end", 0.075, 10),
        ({"overhang_left": 0.3, "overhang_right": 0.3}, "end", 0.15, 10),
        ({"overhang_left": 3, "overhang_right": 3}, "end", 0.15, 100),
        ({"spans": 2}, "inner", 0.15, 100),
        ({"spans": 2, "s_s": 300}, "inner", 0.15, 200),
    ],
)
def test_each_support_has_its_category_and_bearing_length(keys, kind, alpha, l_a):
    assert sheeting(**{"s_s": 100, "s_k": 1} | keys)[f"R_w_Rd_{kind}"] == approx(crippling(alpha, l_a))


def test_two_spans_under_load():
    calc = sheeting(spans=2, s_k=1, s_s=100)
    checks, m, f = utilisations(calc), 1.5 * 4.5 / calc["M_c_Rd_hog"], 1.5 * 7.5 / calc["R_w_Rd_inner"]
    assert [checks["hogging_down"], checks["web_crippling_bending"]] == approx([m, (m + f) / 1.25])
    assert calc["delta_down"] == approx(0.005416 * 6000**4 / (E * calc["I_fic_down"]), rel=1e-3)
    slenderness = 0.346 * 130 * math.sqrt(F_Y / E)
    assert calc["V_b_Rd"] == approx(2 * 120 * 0.67 * F_Y / slenderness**2 / 280)


def test_the_point_load_is_shared_by_one_rib_or_by_the_width_that_is_given():
    assert sheeting(Q_k=1)["M_Ed_span_down"] == approx(1.5 * 1.5 / 0.28)
    assert sheeting(Q_k=1, Q_k_width=0.5)["M_Ed_span_down"] == approx(1.5 * 1.5 / 0.5)


def test_a_shallow_web_is_outside_scope_and_a_dovetail_is_refused():
    assert "slenderness_web" in broken(sheeting(rib_pitch=500))
    with pytest.raises(InputError, match="dovetail"):
        sheeting(rib_pitch=170)


def test_a_tray_with_its_wide_flange_compressed():
    flanges = [(effective(500), 0, 0), (80, 120, 120)]
    z = properties([*flanges, (240, 0, 120)])[0]
    psi = (z - 120) / z
    slenderness = 120 / (28.4 * math.sqrt(235 / F_Y) * math.sqrt(7.81 - 6.29 * psi + 9.78 * psi**2))
    b_eff = z * (slenderness - 0.055 * (3 + psi)) / slenderness**2
    rest = z - 0.6 * b_eff
    z, I = properties([*flanges, (0.8 * b_eff, 0, 0.4 * b_eff), (2 * (120 - rest), rest, 120)])
    assert LinerTray(**STEEL | TRAY).calculate()["M_c_Rd_hog"] == approx(
        0.8 * I / max(z, 120 - z) * F_Y / 501e3
    )


def test_a_tray_with_its_wide_flange_in_tension():
    calc, close = (LinerTray(**STEEL | TRAY | {"span": 6, "s_1": s_1}).calculate() for s_1 in (600, 300))
    e_o = 120 - properties([(500, 0, 0), (80, 120, 120), (240, 0, 120)])[0]
    assert calc["b_u_eff"] == approx(53.3e10 * e_o**2 * (500 / 501) ** (1 / 3) / (121 * 6000 * 501**3))
    assert calc["M_c_Rd_sag"] == approx(0.85 * close["M_c_Rd_sag"])


@pytest.mark.parametrize(
    ("keys", "limit"),
    [
        ({"t_nom": 1.6}, "tray_walls"),
        (grooves(2, "bottom", 40, 16), "wide_flange"),
        ({"s_1": 1100}, "tray_fasteners"),
    ],
)
def test_a_tray_beyond_table_10_6_is_outside_scope(keys, limit):
    assert limit in broken(LinerTray(**STEEL | TRAY | keys).calculate())


def test_a_diaphragm_of_sheeting():
    calc = Diaphragm(**DIAPHRAGMS[0]).calculate()
    expected = {"shear_stress": 10 / 6 / 0.71 / 80, "seam_fasteners": 10 / 20, "edge_fasteners": 10 / 30}
    expected |= {"uplift_modes": 10 / 28, "other_modes": 10 / 25}
    assert (calc.status, utilisations(calc)) == ("pass", approx(expected))


@pytest.mark.parametrize(
    ("panel", "keys", "limit"),
    [
        (0, {"V_uplift_Rd": 27.9}, "reserve_uplift"),
        (0, {"V_other_Rd": None}, "reserve_other"),
        (0, {"F_s_Rd": None}, "seam_fasteners"),
        (0, {"e_s": 510}, "seam_spacing"),
        (0, {"openings": 4}, "openings"),
        (1, {"e_u": 31}, "seam_spacing"),
        (1, dict.fromkeys(grooves(0, "bottom")), "stiffened_flange"),
    ],
)
def test_a_diaphragm_that_breaks_a_rule_never_passes(panel, keys, limit):
    assert broken(Diaphragm(**DIAPHRAGMS[panel] | keys).calculate()) == [limit]


def test_a_diaphragm_of_trays():
    calc, I_a = (
        Diaphragm(**DIAPHRAGMS[1]).calculate(),
        0.71 * properties([(599.25 - 32, 0, 0), (40, 0, 6)])[1],
    )
    assert calc["T_v_Rd"] == approx(8.43 * E * (I_a * (0.71 / 600) ** 9) ** 0.25, rel=0.015)
    assert utilisations(calc)["shear_service"] == approx(7 / 6 * 375 / (2000 * 6000 * 600 / (300 * 4200)))


SHALLOW = {"h_w": 35, "rib_pitch": 207, "r": 2, "grade": "S320GD+Z", "s_s": 60}


@pytest.mark.parametrize("keys", [{"span": 0.8, "spans": 2, "Q_k": 0.84}, {"span": 1.2, "Q_k": 0.68}])
def test_a_point_load_is_tried_where_crippling_steps(keys, monkeypatch):
    """Against a search of 249 places in each span."""
    case = Sheeting(**SHALLOW, b_top=119, b_bottom=40, t_nom=0.7, g_k=0.3, **keys)
    found = case.calculate().utilisation
    monkeypatch.setattr("cfs_nb._designs.runs.cases._FRACTIONS", np.arange(1, 250) / 250)
    assert found == approx(case.replace().calculate().utilisation, rel=0.005)


def test_an_overhang_softens_by_the_flange_that_it_compresses():
    keys = SHALLOW | {"b_top": 30, "b_bottom": 119, "t_nom": 0.6, "span": 1.5, "overhang_right": 1, "s_k": 1}
    assert "compresses the bottom flange" in Sheeting(**keys).calculate()._repr_html_()


def test_a_short_overhang_must_clear_its_bearing():
    assert "end_distance" in broken(sheeting(g_k=0.2, overhang_left=0.05, s_s=200))
    assert "end_distance" not in broken(sheeting(g_k=0.2, overhang_left=0.14, s_s=200))


def test_a_diaphragm_fails_by_a_mode_that_the_user_gives():
    assert Diaphragm(**DIAPHRAGMS[0] | {"V_Ed": 25, "V_other_Rd": 10}).calculate().utilisation == approx(2.5)


def test_of_two_ends_that_are_used_alike_the_weaker_is_reported():
    """By statics the overhung end has twice the reaction, and by (6.20) twice the resistance."""
    sizes = {"h_w": 70, "rib_pitch": 271, "b_top": 75, "b_bottom": 57, "r": 3, "t_nom": 0.75, "s_s": 10}
    plain = Sheeting(**sizes, grade="S320GD+Z", span=3, s_k=0.4)
    assert plain.replace(overhang_left=1).calculate()["R_w_Rd_end"] == plain.calculate()["R_w_Rd_end"]
