"""The effective sections and resistances of a steel rib, against EN 1993-1-3 worked by hand here."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq

from cfs_nb.codes import en1993_1_3 as ec3
from tests.cases import broken
from tests.decks import (
    BOTTOM,
    F_Y,
    FOLD,
    GAMMA_M0,
    GAMMA_SER,
    PHI,
    S_0,
    WEBS,
    E,
    T,
    assert_sagging,
    chi_d,
    crippling,
    effective,
    first,
    flat_flange,
    groove_second_moment,
    grooved_flange,
    grooves,
    k_w,
    modulus,
    moment,
    one_groove,
    plain_rib,
    properties,
    rho,
    said,
    shear,
    sheeting,
    tables,
    top_flange,
    with_webs,
)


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
    calc = sheeting(iterate=True)
    assert calc["M_c_Rd_sag"] == approx(moment(with_webs(flanges, s_0, z)), rel=1e-4)
    passes = next(rows for caption, rows in tables(calc) if "each pass" in caption)
    assert passes[0] == ("1", approx(properties([*flanges, WEBS])[0]), approx(properties(plain_rib())[0]))
    assert (passes[1][:2], passes[-1][2]) == (("2", passes[0][2]), approx(z, abs=0.05))
    unsettled = [abs(after - before) > 120e-4 for _, before, after in passes]
    assert all(unsettled[:-1]) and len(passes) < 10


def test_corners_are_rounded_and_webs_are_iterated_by_default():
    usual, given = sheeting(corners=None, iterate=None), sheeting(corners="rounded", iterate=True)
    assert usual["M_c_Rd_sag"] == given["M_c_Rd_sag"]


def test_the_table_of_the_gross_section_names_each_part():
    rows = tables(sheeting(**grooves(1)))[0][1]
    expected = [("flat of the top flange", 2, 44), ("groove side of the top flange", 2, 10)]
    expected += [("web", 2, 130), ("bottom flange", 1, 80)]
    assert [row[:3] for row in rows[:4]] == [(name, n, approx(length)) for name, n, length in expected]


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
    assert sheeting(**keys, plastic_reserve=True, inverted=True)["M_c_Rd_hog"] == approx(
        yielding["M_c_Rd_sag"]
    )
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
