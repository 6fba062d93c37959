"""The effective sections and resistances of a steel rib, against EN 1993-1-3 worked by hand here."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

from cfs_nb.codes import en1993_1_3 as ec3
from tests.cases import broken
from tests.decks import (
    F_Y,
    FOLD,
    FOLD_SIN,
    GAMMA_M0,
    GAMMA_SER,
    PHI,
    S_0,
    S_FOLD,
    E,
    T,
    chi_d,
    crippling,
    effective,
    first,
    fold_second_moment,
    groove_second_moment,
    grooves,
    modulus,
    moment,
    plain_rib,
    properties,
    rho,
    said,
    shear,
    sheeting,
    top_flange,
    with_webs,
)

BOTTOM = 80 * T, 0, 0
WEBS = 260 * T, 0, 120


def assert_sagging(calc, parts, pitch=280):
    expected = [properties(parts)[1] / pitch * 1e3, moment(parts, pitch)]
    assert [calc["I_eff_sag"], calc["M_c_Rd_sag"]] == approx(expected)


def test_a_plain_rib():
    assert_sagging(calc := sheeting(), plain_rib())
    assert calc["M_c_Rd_hog"] == approx(moment(plain_rib(80, 100)))
    assert calc["I_g"] == approx(properties([(100 * T, 120, 120), BOTTOM, WEBS])[1] / 0.28)
    assert calc["V_b_Rd"] == approx(shear())


def test_rounded_corners_shorten_the_rib_and_its_flats():
    """Figure 5.1. Each of the four bends puts an arc in place of two tangents."""
    calc, r_m, half = sheeting(corners="rounded", r=5), 5 + T / 2, math.radians(PHI / 2)
    g_r = r_m * (math.tan(half) - math.sin(half))
    assert calc["A_g_rib"] == approx(T * (440 - 8 * r_m * (math.tan(half) - half)))
    assert [first(calc, "b_p_t"), first(calc, "s_w")] == approx([100 - 2 * g_r, 130 - 2 * g_r])


def test_iteration_settles_the_neutral_axis_with_the_wider_strips_of_5_41():
    flanges, s_0 = plain_rib()[:2], S_0 * 0.95 / 0.76
    z = brentq(lambda z: properties(with_webs(flanges, s_0, z))[0] - z, 30, 70)
    assert sheeting(iterate=True)["M_c_Rd_sag"] == approx(moment(with_webs(flanges, s_0, z)), rel=1e-4)


def test_turning_the_sheet_over_swaps_its_resistances():
    keys = grooves(2) | grooves(1, "bottom") | FOLD | {"corners": "rounded", "iterate": True}
    keys |= {"perforated": "top_flange", "hole_d": 3, "hole_pitch": 10}
    upright, inverted = sheeting(**keys), sheeting(**keys, inverted=True)
    assert [upright["M_c_Rd_sag"], upright["M_c_Rd_hog"]] == approx(
        [inverted["M_c_Rd_hog"], inverted["M_c_Rd_sag"]]
    )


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


def k_w(k_wo, l_b):
    """(5.24)."""
    return k_wo if l_b >= 260 else k_wo - (k_wo - 1) * (2 * l_b / 130 - (l_b / 130) ** 2)


def one_groove(flat, base=0, s_w=130):
    """(5.22), (5.25) and (5.26). Webs of no length stand for no restraint."""
    b_s, b_p = 20 + base, max(flat, (3 * flat + 12 + base) / 4)
    A_s = T * (effective(flat) + 20 + (effective(base) if base else 0))
    I_s, b_d = groove_second_moment(2 * min(15 * T, flat), base), 2 * b_p + b_s
    span = b_p**2 * (2 * b_p + 3 * b_s)
    l_b = 3.07 * (I_s * span / T**3) ** 0.25 * 130 / (s_w or 1)
    k = k_w(math.sqrt((s_w + 2 * b_d) / (s_w + 0.5 * b_d)), l_b) if s_w else 1
    return 4.2 * k * E / A_s * math.sqrt(I_s * T**3 / (4 * span))


def grooved_flange(flat, chi, base=0):
    floor = effective(base) * T * chi if base else 0
    return [(effective(flat) * T * (1 + chi), 120, 120), (20 * T * chi, 112, 120), (floor, 112, 112)]


@pytest.mark.parametrize(("flat", "base"), [(44, 0), (50, 14), (34, 60), (10, 50)])
def test_one_groove(flat, base):
    width = 2 * flat + 12 + base
    calc = sheeting(**grooves(1, width=12 + base, base=base), **top_flange(width))
    sigma_cr = one_groove(flat, base)
    assert first(calc, "sigma_cr_s_t") == approx(sigma_cr)
    assert_sagging(calc, with_webs([*grooved_flange(flat, chi_d(sigma_cr), base), BOTTOM]), width + 180)


@pytest.mark.parametrize(("outer", "inner", "spacing"), [(50, 50, None), (45, 60, 72), (65, 20, 32)])
def test_two_grooves(outer, inner, spacing):
    """(5.23a), (5.27) and (5.28)."""
    calc = sheeting(**grooves(2, spacing=spacing), **top_flange(174))
    A_s, b_e, b_1 = T * (20 + (effective(outer) + effective(inner)) / 2), 190, outer + 6
    I_s, span = groove_second_moment(15 * T + min(15 * T, inner / 2)), b_1**2 * (3 * b_e - 4 * b_1)
    k_wo = math.sqrt(
        (2 * b_e + 130) * (3 * b_e - 4 * b_1) / (b_1 * (4 * b_e - 6 * b_1) + 130 * (3 * b_e - 4 * b_1))
    )
    sigma_cr = (
        4.2 * k_w(k_wo, 3.65 * (I_s * span / T**3) ** 0.25) * E / A_s * math.sqrt(I_s * T**3 / (8 * span))
    )
    chi = chi_d(sigma_cr)
    flats = (effective(outer) * (1 + chi) + chi * effective(inner)) * T
    assert_sagging(calc, with_webs([(flats, 120, 120), (40 * T * chi, 112, 120), BOTTOM]), 354)


def test_many_grooves():
    """(5.23b) and (5.23c)."""
    calc, flange = sheeting(**grooves(3), **top_flange(176)), [(140 * T, 120, 120), (60 * T, 112, 120)]
    sigma_cr = 1.8 * E * math.sqrt(properties(flange)[1] * T / (176**2 * 200**3)) + 3.6 * E * T**2 / 176**2
    share = rho(math.sqrt(F_Y / sigma_cr))
    assert_sagging(calc, with_webs([*((share * A, *z) for A, *z in flange), BOTTOM]), 356)
    assert first(calc, "rho_t_loc") == approx((4 * effective(35) + 60) / 200)


def test_a_groove_that_is_shallower_than_the_sheet_is_thick_gains_nothing():
    scratched, grooved = (sheeting(**grooves(1, width=4, depth=depth)) for depth in (0.89, 0.9))
    assert_sagging(scratched, plain_rib())
    assert said(scratched, "notes", "taken as flat") and not said(grooved, "notes", "taken as flat")
    assert grooved["M_c_Rd_sag"] > scratched["M_c_Rd_sag"]


def folded_rib(flange, sigma_flange=None, depth=24, lower=None):
    """5.5.3.4.3 and 5.5.3.4.4. `flange` gives its parts from chi_d; `lower` is a second fold's depth."""
    rise, run = (108, 22) if lower else (114, 36)
    sin, top, foot = rise / math.hypot(rise, run), 120 - depth, 114 - depth
    below = [(foot, 120 - lower), (114 - lower, 0)] if lower else [(foot, 0)]
    gross = [(2 * T * (a - b) / sin, a, b) for a, b in [(120, top), *below]]
    folds = [(2 * T * S_FOLD, a, a + 6) for a, _ in below]
    e_c = 120 - properties([*flange(chi_d(sigma_flange or 1e9)), BOTTOM, *gross, *folds])[0]
    s_a, s_n = depth / sin, (e_c - depth - 6) / sin
    upper = np.array([1, 1 + depth / 2 / e_c]) * S_0  # (5.33)
    under = np.array([1 + (depth + 6) / 2 / e_c, 1.5]) * S_0
    (s_1, s_2), (s_3, s_4) = (x * min(1, s / x.sum()) for x, s in ((upper, s_a), (under, s_n)))
    I_s = fold_second_moment(s_1, s_1, step=14 * sin - 6 * run / math.hypot(rise, run))
    lengths = [(a - b) / sin for a, b in below]
    span = s_a + S_FOLD + lengths[0]
    span = span + (S_FOLD + lengths[1]) / 2 if lower else 0.9 * span  # (5.39b, c)
    rest = span - s_a - S_FOLD / 2
    sigma = 1.05 * E * math.sqrt(I_s * T**3 * span) / (T * (s_2 + s_3 + S_FOLD) * rest * (span - rest))
    beta = 1 - (depth + 3) / e_c
    if sigma_flange:
        sigma = sigma_flange / (1 + (beta * sigma_flange / sigma) ** 4) ** 0.25  # (5.42)
    k, resumes = min(chi_d(sigma) / beta, 1), 120 - e_c + s_4 * sin  # (5.40)
    web = [
        (2 * T * s_1, 120, 120 - s_1 * sin),
        (2 * T * k * s_2, top + s_2 * sin, top),
        (2 * T * k * S_FOLD, top, foot),
        (2 * T * k * s_3, foot, foot - s_3 * sin),
        (2 * T * (resumes - below[0][1]) / sin, resumes, below[0][1]),
    ]
    return [*flange(chi_d(sigma)), BOTTOM, *web, *gross[2:], *folds[1:]]


def flat_flange(chi):
    return [(effective(100) * T, 120, 120)]


@pytest.mark.parametrize("depth", [4, 12, 24, 42])
def test_one_fold(depth):
    assert_sagging(sheeting(**FOLD | {"fold_web_top": depth}), folded_rib(flat_flange, depth=depth))


def test_two_folds_of_which_one_is_compressed():
    calc = sheeting(**FOLD | {"folds_web": 2, "fold_web_top": 6, "fold_web_bottom": 20})
    assert_sagging(calc, folded_rib(flat_flange, depth=6, lower=94))
    assert first(calc, "s_1") == approx((6 + 82 + 10) * math.hypot(108, 22) / 108 + 1.5 * S_FOLD)


def test_the_strips_of_a_web_have_the_numbers_of_figure_5_12():
    """(5.33b) to (5.33f), with both folds in compression."""
    calc = sheeting(**FOLD | {"folds_web": 2, "fold_web_top": 10, "fold_web_bottom": 80})
    depths = {"2": 10, "3": 16, "4": 34, "5": 40, "n": (e_c := first(calc, "e_c"))}
    assert [first(calc, f"s_eff_{i}") for i in depths] == approx(
        [(1 + h / 2 / e_c) * S_0 for h in depths.values()]
    )


def test_a_fold_in_the_web_buckles_with_a_groove_in_the_flange():
    parts = folded_rib(lambda chi: grooved_flange(44, chi), one_groove(44), depth=12)
    assert_sagging(sheeting(**grooves(1), **FOLD | {"fold_web_top": 12}), parts)


def test_a_fold_in_tension_leaves_the_compressed_flat_to_buckle():
    """In hogging. The rib is drawn here with its compressed flange on top."""
    rest = [(effective(80) * T, 120, 120), (100 * T, 0, 0), (2 * T * S_FOLD, 24, 30)]
    rest.append((2 * T * 24 / FOLD_SIN, 0, 24))
    resumes = properties([*rest, (2 * T * 90 / FOLD_SIN, 30, 120)])[0] + 1.5 * S_0 * FOLD_SIN
    web = [(2 * T * S_0, 120 - S_0 * FOLD_SIN, 120), (2 * T * (resumes - 30) / FOLD_SIN, 30, resumes)]
    assert sheeting(**FOLD)["M_c_Rd_hog"] == approx(moment(rest + web))


def test_a_fold_adds_to_the_resistances_to_shear_and_crippling():
    """(6.10b) and (6.22). The offsets of the fold's corners are from the line between the web's ends."""
    calc, s_d = sheeting(**FOLD, s_s=100), 114 / FOLD_SIN + S_FOLD
    k_tau = 5.34 + 2.1 / T * (fold_second_moment(S_0, S_0) / s_d) ** (1 / 3)
    ratio = max(s_d * math.sqrt(5.34 / k_tau), 90 / FOLD_SIN) / T
    assert first(calc, "k_tau") == approx(k_tau)
    assert calc["V_b_Rd"] == approx(shear(0.346 * ratio * math.sqrt(F_Y / E)))
    y = 24 * 36 / 114
    e_min, e_max = sorted(abs(across * 120 - down * 50) / 130 for across, down in ((y, 24), (y + 14, 30)))

    def kappa(b_d, s_p):
        return min(1.45 - 0.05 * e_max / T, 0.95 + 35000 * T**2 * e_min / (b_d**2 * s_p))

    assert calc["R_w_Rd_inner"] == approx(kappa(80, 90 / FOLD_SIN) * crippling(0.15, 100))
    loaded = sheeting(**FOLD, **top_flange(200), Q_k=1)
    assert loaded["R_w_Rd_load"] == approx(kappa(200, 24 / FOLD_SIN) * crippling(0.075, 10, pitch=380))


def test_crippling_is_outside_scope_where_a_fold_does_not_cross_the_line_of_the_web():
    keys = FOLD | {"fold_web_top": 20, "s_k": 1}
    assert "web_folds" not in broken(sheeting(**keys))
    both_inside = keys | {"folds_web": 2, "fold_web_top": 70, "fold_web_bottom": 10}
    assert "web_folds" in broken(sheeting(**both_inside))


@pytest.mark.parametrize("depths", [(24,), (60,), (24, 84), (30, 100)])
def test_a_folded_rib_in_compression(depths):
    """Each fold is a strut on the spring of (5.11), and buckles with the groove by (5.42)."""
    keys = FOLD | {"folds_web": len(depths), "fold_web_top": depths[0]}
    keys |= {"fold_web_bottom": 114 - depths[1]} if depths[1:] else {}
    rise, run = 120 - 6 * len(depths), 50 - 14 * len(depths)
    sin, edges = rise / math.hypot(rise, run), [-6, *depths, 120]
    flats = np.diff(edges) / sin - 6 / sin
    kept, length = [effective(flat) for flat in flats], flats.sum() + len(depths) * S_FOLD
    places = [flats[: i + 1].sum() + (i + 0.5) * S_FOLD for i in range(len(depths))]

    def flexibility(x, y):
        a, b = min(x, y), length - max(x, y)
        return a * b * (length**2 - a**2 - b**2) / (6 * length) * 12 * 0.91 / (E * T**3)

    stresses, held = [], 0
    for i, x in enumerate(places):
        before, after = kept[i] / 2, kept[i + 1] / 2
        I_s = fold_second_moment(before, after, step=14 * sin - 6 * run / math.hypot(rise, run))
        K, held = 1 / sum(flexibility(x, y) for y in places), held + before + after + S_FOLD
        stresses.append(2 * math.sqrt(K * E * I_s) / (T * (before + after + S_FOLD)))
    groove = one_groove(44, s_w=0)
    chi = chi_d(groove / (1 + (groove / min(stresses)) ** 4) ** 0.25)
    area = T * (effective(80) + kept[0] + kept[-1] + 2 * chi * held)
    area += sum(part[0] for part in grooved_flange(44, chi))
    assert sheeting(**keys, **grooves(1), N_Ed=5)["N_c_Rd"] == approx(area * F_Y / GAMMA_M0 / 280)


def test_yield_in_tension():
    """6.1.4.2, by fibres: the stress is linear up to yield at the top, and is held at yield below."""
    keys = grooves(1) | {"b_bottom": 20, "rib_pitch": 220}
    parts = with_webs([*grooved_flange(44, chi_d(one_groove(44))), (20 * T, 0, 0)])
    places = (np.arange(4000) + 0.5) / 4000
    z = np.concatenate([a + (b - a) * places for _, a, b in parts])
    area = np.repeat([part[0] / 4000 for part in parts], 4000)

    def forces(axis):
        return area * np.maximum((z - axis) / (120 - axis), -1)

    axis = brentq(lambda x: forces(x).sum(), 1, 119)
    elastic, yielding = sheeting(**keys), sheeting(**keys, plastic_reserve=True)
    assert elastic["M_c_Rd_sag"] == approx(moment(parts, 220))
    assert yielding["M_c_Rd_sag"] == approx(forces(axis) @ (z - axis) * F_Y / GAMMA_M0 / 220e3, rel=1e-4)
    assert yielding["M_c_Rd_hog"] == elastic["M_c_Rd_hog"]
    assert sheeting(**keys, plastic_reserve=True, N_Ed=-0.01)["M_c_Rd_sag"] == elastic["M_c_Rd_sag"]
    for span, gains in ((0.72, True), (0.68, False)):  # beta is 0.99 at 54 mm/0.46 m
        keys |= {"span": span / 1.5}
        with_lag = sheeting(**keys)["M_c_Rd_sag"] / elastic["M_c_Rd_sag"]
        found = sheeting(**keys, plastic_reserve=True)["M_c_Rd_sag"]
        assert found == approx(with_lag * (yielding if gains else elastic)["M_c_Rd_sag"])


@pytest.mark.parametrize(("width", "curls"), [(264, False), (268, True), (324, True), (329, True)])
def test_a_wide_flange_that_curls_loses_lever_arm(width, curls):
    """(5.3a), at the stress that the flange has when the other yields."""
    calc = sheeting(b_bottom=width, rib_pitch=width + 200, span=30)
    z = properties(parts := plain_rib(stretched=width))[0]
    u = 2 * (F_Y / GAMMA_M0 * z / (120 - z) / E) ** 2 * (width / 2) ** 4 / (T**2 * z)
    assert (u >= 6) == curls
    parts[1] = width * T, *[min(2 * u / 3, z / 3) * curls] * 2
    assert calc["M_c_Rd_sag"] == approx(moment(parts, width + 200))
    assert ("flange_curling_bottom_sag" in broken(calc)) == (u > z / 2)


def test_a_compressed_flange_curls_under_its_mean_stress():
    calc, parts = sheeting(**top_flange(400), span=30), plain_rib(400)
    arm = 120 - properties(parts)[0]
    u = 2 * (effective(400) / 400 * F_Y / GAMMA_M0 / E) ** 2 * 200**4 / (T**2 * arm)
    assert first(calc, "u") == approx(u)
    assert calc["M_c_Rd_sag"] == approx(moment(parts, 580))


@pytest.mark.parametrize(
    ("span", "beta"),
    [
        (2.51, 1),
        (0.5, (1 / (1 + 6.4 * 0.1**2)) ** 0.1),
        ([3, 1], (1 / (1 + 6 * (0.1 - 1 / 250) + 1.6 * 0.1**2)) ** 0.1),
    ],
)
def test_shear_lag_on_a_short_span(span, beta):
    """EN 1993-1-5 Table 3.1, with half of the wider flange."""
    assert sheeting(span=span)["M_c_Rd_sag"] == approx(beta * moment(plain_rib()))


HOLES = {"hole_d": 5, "hole_pitch": 10}
T_A, T_B = 1.18 * T * (1 - 0.5 / 0.9), T * (1.18 * 0.5) ** (1 / 3)  # (10.25), (10.26)


def test_a_perforated_web():
    calc = sheeting(perforated="web", **HOLES, hole_web_share=0.4, s_s=100)
    gross = [(100 * T, 120, 120), BOTTOM, (78 * T, 0, 36), (104 * T_A, 36, 84), (78 * T, 84, 120)]
    assert calc["I_g"] == approx(properties(gross)[1] / 0.28)
    assert calc["R_w_Rd_inner"] == approx(crippling(0.15, 100, T * (1 - 0.25 * 0.4) ** 1.5))
    assert calc["V_b_Rd"] == approx(shear(0.346 * 130 / T_B * math.sqrt(F_Y / E), t=T_A))
    assert first(calc, "s_eff_0") == approx(S_0 * T_B / T)
    assert first(sheeting(perforated="web", **HOLES, **grooves(1)), "k_w") == 1


@pytest.mark.parametrize(
    ("part", "top", "bottom"),
    [("top_flange", True, False), ("bottom_flange", False, True), ("flanges", True, True)],
)
def test_perforated_flanges(part, top, bottom):
    calc, area = sheeting(perforated=part, **HOLES), effective(100, T_B) * T_A if top else effective(100) * T
    assert_sagging(calc, with_webs([(area, 120, 120), (80 * (T_A if bottom else T), 0, 0)]))
    assert calc["V_b_Rd"] == approx(shear())


def test_a_sheet_that_is_perforated_all_over():
    assert sheeting(perforated="all", **HOLES)["A_g_rib"] == approx(440 * T_A)


@pytest.mark.parametrize("has_groove", [False, True])
def test_the_stiffness_in_service(has_groove):
    """(7.1), with the section worked at the service moment over the ultimate modulus."""
    calc = sheeting(s_k=2.5, **grooves(1) if has_groove else {})
    top = grooved_flange(44, chi_d(one_groove(44))) if has_groove else flat_flange(1)
    whole = [(88 * T, 120, 120), (20 * T, 112, 120)] if has_groove else [(100 * T, 120, 120)]
    (z, I_gr), M = properties([*whole, BOTTOM, WEBS]), 2.5 * 4.5e3 * 280
    sigma_gr, sigma = M * (120 - z) / I_gr, M / modulus(with_webs([*top, BOTTOM]))
    flats = (
        2 * effective(44, stress=sigma * GAMMA_SER) if has_groove else effective(100, T, sigma * GAMMA_SER)
    )
    parts = with_webs([(flats * T, 120, 120), *whole[1:], BOTTOM], S_0 * math.sqrt(F_Y / sigma / GAMMA_SER))
    I_fic = (I_gr - sigma_gr / sigma * (I_gr - properties(parts)[1])) / 0.28
    assert calc["I_fic_down"] == approx(I_fic)
    assert calc["delta_down"] == approx(5 * 2.5 * 6000**4 / (384 * E * I_fic))


def test_many_grooves_in_service():
    calc, I_s = sheeting(**grooves(3), **top_flange(176), s_k=2.5), properties([(140, 0, 0), (60, 0, 8)])[1]
    sigma_cr = 1.8 * E * T * math.sqrt(I_s / (176**2 * 200**3)) + 3.6 * E * T**2 / 176**2
    share = rho(math.sqrt(first(calc, "sigma_com_ser") * GAMMA_SER / sigma_cr))
    flanges = [(140 * T * share, 120, 120), (60 * T * share, 112, 120), BOTTOM]
    s_0 = S_0 * math.sqrt(F_Y / first(calc, "sigma_com_ser") / GAMMA_SER)
    assert first(calc, "I_eff_ser") == approx(properties(with_webs(flanges, s_0))[1])
