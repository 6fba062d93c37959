"""Liner trays, against EN 1993-1-3 10.2 worked by hand here."""

import math

import pytest
from pytest import approx

from cfs_nb import InputError, LinerTray
from tests.cases import broken, utilisations
from tests.decks import (
    F_Y,
    GAMMA_G,
    GAMMA_M0,
    GAMMA_Q,
    STEEL,
    T_NOM,
    TRAY,
    E,
    T,
    chi_d,
    crippling,
    effective,
    first,
    grooves,
    moment,
    properties,
    said,
    shear,
    slenderness,
    tray,
)

WIDTH, WEBS = 500.9, (240 * T, 0, 120)
GROSS = [(500 * T, 0, 0), (80 * T, 120, 120), WEBS]


def with_webs(flanges, stress=F_Y):
    """EN 1993-1-5 Table 4.1, with the top compressed."""
    z = properties([*flanges, WEBS])[0]
    psi = z / (z - 120)
    k = 7.81 - 6.29 * psi + 9.78 * psi**2 if psi > -1 else 5.98 * (1 - psi) ** 2
    slender = slenderness(120, k) * math.sqrt(stress / F_Y)
    b_eff = (120 - z) * min(1, (slender - 0.055 * (3 + psi)) / slender**2)
    resumes = z + 0.6 * b_eff
    return [*flanges, (0.8 * b_eff * T, 120 - 0.4 * b_eff, 120), (2 * resumes * T, 0, resumes)]


def outstand(width, k, stress=F_Y):
    slender = slenderness(width, k) * math.sqrt(stress / F_Y)
    return width * (min(1, (slender - 0.188) / slender**2) if slender > 0.748 else 1)


def b_u_eff(L, gross=GROSS, I_a=500 * T**3 / 12):
    """(10.20)."""
    e_o, t_eq = 120 - properties(gross)[0], (12 * I_a / WIDTH) ** (1 / 3)
    return 53.3e10 * e_o**2 * T**3 * t_eq / (120.9 * L * WIDTH**3)


def sagging(flanges, L=6000, beta_b=0.85, gross=GROSS):
    """(10.21)."""
    wide = 500 * T * b_u_eff(L, gross) / WIDTH, 0, 0
    z, I = properties(with_webs([*flanges, wide]))
    return 0.8 * min(beta_b * I / (120 - z), I / z) * F_Y / GAMMA_M0 / WIDTH / 1e3


NARROW = [(2 * T * outstand(40, 0.43), 120, 120)]
HOGGED = with_webs([(effective(500) * T, 120, 120), (80 * T, 0, 0)])  # drawn upside down
KAPPA = WIDTH / 2 / 6000
M_SAG, M_HOG = sagging(NARROW), 0.8 * moment(HOGGED, WIDTH) * (1 + 6.4 * KAPPA**2) ** -KAPPA


def test_a_wall_under_pressure_and_suction():
    calc = tray(pitch=90, g_k=0.2, w_down=0.3, w_up=0.4, s_s=100)
    down, up, V_Rd = GAMMA_Q * 0.3, GAMMA_Q * 0.4, shear(0.346 * 120 / T * math.sqrt(F_Y / E), WIDTH)
    stiffness = {way: 384 * E * calc[f"I_fic_{way}"] / (5 * 6000**4) for way in ("down", "up")}
    expected = {
        "sagging_down": down * 4.5 / M_SAG,
        "shear_down": down * 3 / V_Rd,
        "hogging_up": up * 4.5 / M_HOG,
        "shear_up": up * 3 / V_Rd,
        "web_crippling_end": down * 3 / crippling(0.057, 10, phi=90, pitch=WIDTH),
        "deflection_down": 0.3 / stiffness["down"] / 30,
        "deflection_up": 0.4 / stiffness["up"] / 30,
    }
    assert utilisations(calc) == approx(expected)
    assert calc["R_w_Rd_inner"] == approx(crippling(0.115, 100, phi=90, pitch=WIDTH))
    assert [calc["I_a"], calc["b_u_eff"]] == approx([500 * T**3 / 12, b_u_eff(6000)])


def test_the_weight_of_a_tray_and_a_point_load_on_one_web():
    calc, own = tray(self_weight=True, Q_k=0.3), 78.5e-3 * 820 * T_NOM / WIDTH
    assert calc["M_Ed_span_down"] == approx(GAMMA_G * own * 4.5 + GAMMA_Q * 0.3 * 1.5 / (WIDTH / 2e3))


def test_close_fasteners_hold_the_narrow_flanges_fully():
    assert tray(s_1=300)["M_c_Rd_sag"] == approx(sagging(NARROW, beta_b=1))


@pytest.mark.parametrize(("keys", "L"), [({"span": [4, 7]}, 7000), ({"overhang_left": 4}, 8000)])
def test_the_wide_flange_curls_by_the_longest_span_or_twice_an_overhang(keys, L):
    assert tray(**keys)["b_u_eff"] == approx(b_u_eff(L))


def test_shear_lag_goes_by_the_effective_width_of_the_wide_flange():
    kappa = b_u_eff(1500) / 2 / 1500
    assert tray(span=1.5)["M_c_Rd_sag"] == approx(sagging(NARROW, 1500) * (1 + 6.4 * kappa**2) ** -kappa)


def test_a_lip_is_an_edge_stiffener():
    """5.5.3.2 without iteration. The flange is 40 and the lip 12 on the mid-line."""
    b_e, c = effective(40) / 2, outstand(12, 0.5)
    I_s = properties([(b_e * T, 0, 0), (c * T, 0, c)])[1] + b_e * T**3 / 12
    b_1 = 40 - b_e**2 / 2 / (b_e + c)
    K = E * T**3 / (4 * 0.91) / (b_1**2 * 120 + b_1**3)
    chi = chi_d(2 * math.sqrt(K * E * I_s) / ((b_e + c) * T))
    flanges = [(2 * T * b_e * (1 + chi), 120, 120), (2 * T * chi * c, 120 - c, 120)]
    calc = tray(b_f=40.9, c=12.45)
    assert calc["M_c_Rd_sag"] == approx(sagging(flanges, gross=[*GROSS, (24 * T, 108, 120)]))
    assert tray(b_f=40.9, c=12.45, iterate=True)["M_c_Rd_sag"] > calc["M_c_Rd_sag"]


def test_a_short_lip_is_left_out_of_both_effective_sections():
    calc = tray(b_f=40.9, c=8.15)
    assert calc["M_c_Rd_sag"] == approx(sagging(NARROW, gross=[*GROSS, (15.4 * T, 112.3, 120)]))
    assert calc["M_c_Rd_hog"] == approx(M_HOG)
    assert tray(b_f=40.9, c=8.2)["M_c_Rd_sag"] > 1.2 * calc["M_c_Rd_sag"]


def test_grooves_stiffen_the_wide_flange():
    calc, wide = tray(**grooves(2, "bottom")), [(476 * T, 0, 0), (40 * T, 0, 8)]
    I_a = properties(wide)[1] + (476 + 40 * 0.36) * T**3 / 12
    assert [calc["I_a"], calc["b_u_eff"]] == approx([I_a, b_u_eff(6000, wide + GROSS[1:], I_a)])
    assert calc["M_c_Rd_hog"] > M_HOG
    scratched = tray(**grooves(2, "bottom", depth=0.8))
    assert scratched["M_c_Rd_hog"] == approx(M_HOG) and said(scratched, "notes", "taken as flat")


@pytest.mark.parametrize("way", ["down", "up"])
def test_in_service_the_wide_flange_does_not_curl(way):
    """10.2.2.2(3)."""
    sigma = first(calc := tray(**{f"w_{way}": 0.4}), "sigma_com_ser") * 1.08
    flanges = {
        "down": [(2 * T * outstand(40, 0.43, sigma), 120, 120), GROSS[0]],
        "up": [(effective(500, stress=sigma) * T, 120, 120), (80 * T, 0, 0)],
    }
    assert first(calc, "I_eff_ser") == approx(properties(with_webs(flanges[way], sigma))[1])


@pytest.mark.parametrize(
    ("limit", "inside", "outside"),
    [
        ("tray_walls", {"t_nom": 1.5}, {"t_nom": 1.51}),
        ("tray_walls", {"b_f": 30}, {"b_f": 29.9}),
        ("tray_walls", {"h": 200}, {"h": 200.1}),
        ("wide_flange", {"b_u": 600}, {"b_u": 601}),
        ("wide_flange", *(grooves(1, "bottom", 12, depth) for depth in (15.1, 15.2))),
        ("wide_flange", *(grooves(2, "bottom", 40, depth, base=30) for depth in (9, 10))),
        ("tray_fasteners", {"s_1": 1000}, {"s_1": 1001}),
        ("slenderness_narrow_flange", {"b_f": 42.9}, {"b_f": 43.1}),
        ("length_lip", {"c": 24.2}, {"c": 24.3}),
        ("web_crippling_range", {"h": 172.8}, {"h": 173}),
        ("sparse_fixings", {"fasteners_per_rib": 1}, {"fasteners_per_rib": 0.99}),
    ],
)
def test_each_limit_from_both_sides(limit, inside, outside):
    assert limit not in broken(tray(w_down=0.2, w_up=0.2, **inside))
    assert limit in broken(tray(w_down=0.2, w_up=0.2, **outside))


@pytest.mark.parametrize(
    ("key", "accepted", "refused"),
    [
        ("c", {"c": 2.5}, {"c": 0.9}),
        ("c", {"h": 100, "c": 50}, {"h": 100, "c": 50.1}),
        ("b_f", {"b_u": 200, "b_f": 99}, {"b_u": 200, "b_f": 100}),
        ("b_f", {"t_nom": 5, "b_f": 10.1}, {"t_nom": 5, "b_f": 10}),
        ("grade", {"grade": "1.4301"}, {"grade": "EN AW-3004 H46", "gamma_M0": None, "gamma_M_ser": None}),
    ],
)
def test_a_tray_that_cannot_be_made_is_refused(key, accepted, refused):
    LinerTray(**STEEL | TRAY | accepted)
    with pytest.raises(InputError) as error:
        LinerTray(**STEEL | TRAY | refused)
    assert key in error.value.problems
