"""A steel rib with folds in its webs, against EN 1993-1-3 worked by hand here."""

import math

import numpy as np
import pytest
from pytest import approx

from tests.cases import broken
from tests.decks import (
    BOTTOM,
    F_Y,
    FOLD,
    FOLD_SIN,
    GAMMA_M0,
    S_0,
    S_FOLD,
    E,
    T,
    assert_sagging,
    chi_d,
    crippling,
    effective,
    first,
    flat_flange,
    fold_second_moment,
    grooved_flange,
    grooves,
    moment,
    one_groove,
    properties,
    shear,
    sheeting,
    top_flange,
)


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


@pytest.mark.parametrize("depth", [4, 12, 24, 32, 42])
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
    critical = {flat: one_groove(flat, s_w=0) for flat in (44, 34)}
    chis = {flat: chi_d(x / (1 + (x / min(stresses)) ** 4) ** 0.25) for flat, x in critical.items()}
    area = T * (kept[0] + kept[-1] + 2 * min(chis.values()) * held)
    area += sum(part[0] for flat, chi in chis.items() for part in grooved_flange(flat, chi))
    assert sheeting(**keys, **grooves(1), **grooves(1, "bottom"), N_Ed=5)["N_c_Rd"] == approx(
        area * F_Y / GAMMA_M0 / 280
    )


@pytest.mark.parametrize(("depth", "is_outside"), [(18.47, False), (18.49, True)])
def test_a_compressed_fold_beyond_the_span_of_5_39_is_outside_scope(depth, is_outside):
    """That span is 0.9 of 21.2 mm, and the middle of the fold is 0.6 mm beyond its start."""
    rib = {"h_w": 20, "b_top": 5, "b_bottom": 420, "rib_pitch": 427.401, "r": 0}
    calc = sheeting(**rib, folds_web=1, fold_web_top=depth, fold_web_height=0, fold_web_width=1.2)
    assert ("web_fold_top" in broken(calc)) == is_outside
