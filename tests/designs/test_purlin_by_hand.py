"""Whole purlins worked by hand, with every partial factor different. The section tests hold their moduli."""

from math import cos, pi, radians, sin, sqrt

import numpy as np
import pytest
from pytest import approx

from cfs_nb.codes import en1993_1_3 as ec3
from tests.cases import purlin, utilisations

E, T = 210000, 1.96
FACTORS = {"gamma_G": 1.25, "gamma_G_inf": 0.9, "gamma_Q": 1.6, "gamma_M0": 1.05, "gamma_M1": 1.15}
PSI = {"psi_0_snow": 0.7, "psi_0_wind": 0.55}


def chi(slenderness, plateau=0.4, beta=0.75):
    Phi = 0.5 * (1 + 0.34 * (slenderness - plateau) + beta * slenderness**2)
    return 1 / (Phi + sqrt(Phi**2 - beta * slenderness**2))


def flange():
    """A_fz, I_fz and W_fz of a sharp C 202 x 70 x 20: 40 of web, 68 of flange and 19 of lip."""
    area, first, second = T * 127, T * (68**2 / 2 + 19 * 68), T * (68**3 / 3 + 19 * 68**2)
    I_fz = second - first**2 / area
    return area, I_fz, I_fz / (68 - first / area)


def relative_length(R, uniform):
    """Of a pinned strut on springs, by Ritz with sines. Its force is parabolic, plus a uniform part."""
    x, n = (np.arange(400) + 0.5) / 400, np.arange(1, 9)
    slopes = n[:, None] * np.cos(pi * n[:, None] * x)
    work = 2 * (slopes * (uniform + (1 - uniform) * 4 * x * (1 - x))) @ slopes.T / 400
    return sqrt(np.linalg.eigvals(work / (n**4 + R)[:, None]).real.max())


def test_a_pitched_roof_with_an_axial_force():
    loads = {"g_k": 0.2, "g_k_services": 0.1, "s_k": 0.9, "mu": 0.8, "w_down": 0.3, "w_up": 0.8, "N_Ed": 6}
    keys = {"span": 4.5, "pitch": 10, "self_weight": True, "cleats": False, "s_s": 90, "corners": "sharp"}
    calc = purlin(**loads, **keys, **FACTORS, **PSI, gamma_M_ser=1.1, deflection_limit=250)
    own, c, L = 78.5e-6 * 2 * 374, cos(radians(10)), 4500
    G, G_inf, S = (0.54 + own) * c, (0.36 + own) * c, 0.72 * 1.8 * c**2
    q = {"down": 1.25 * G + 1.6 * (S + 0.55 * 0.54), "up": 1.6 * 1.44 - 0.9 * G_inf}
    slope = (1.25 * (0.54 + own) + 1.6 * 0.72 * 1.8 * c) * sin(radians(10))
    assert [calc[f"q_Ed_{way}"] for way in ("down", "up", "slope")] == approx([*q.values(), slope])

    W, W_ten, A_eff = calc["W_eff_y_com"], calc["W_eff_y_ten"], calc["A_eff"]
    M_c_Rd, N_c_Rd = W * 350 / 1.05, A_eff * 350 / 1.05
    V_b_Rd = 200 * T * 0.48 * 350 / (0.346 * 200 / T / sqrt(600)) / 1.05
    V_b_Rd *= 0.67 / 0.48 / (0.346 * 200 / T / sqrt(600))  # unstiffened at the support, and over 1.40
    k_1, k_2 = 1.33 - 0.33 * 350 / 228, min(1.15 - 0.15 * 1.5 / T, 1)
    R_w_Rd = k_1 * k_2 * (9.04 - 200 / T / 60) * (1 + 0.01 * 90 / T) * T**2 * 350 / 1.15
    resistances = [calc[name] for name in ("M_cy_Rd", "N_c_Rd", "V_b_Rd", "R_w_Rd")]
    assert resistances == approx([M_c_Rd / 1e6, N_c_Rd / 1e3, V_b_Rd / 1e3, R_w_Rd / 1e3])

    W_z = min(calc[f"W_eff_z_{side}{way}"] for side in ("com", "ten") for way in ("", "_neg"))
    shift, axial, f_yd = 6e3 * abs(calc["e_Nz"]) / W_z, 6e3 / A_eff, 350 / 1.15
    M = {way: each * L**2 / 8 for way, each in q.items()}
    area, I_fz, W_fz = flange()
    k_h = (35 - calc["y_gc"] - calc["y_0"]) / 202
    K = 1 / (4 * 0.91 * 202**2 * (202 + 140) / (E * T**3) + 202**2 / 650)
    R = K * L**4 / (pi**4 * E * I_fz)
    lateral = (1 - 0.0225 * R) / (1 + 1.013 * R) * k_h * M["up"] / W_fz
    l_fz = L * relative_length(R, axial / (M["up"] / W + axial))
    assert l_fz > 0.694 * L * (1 + 5.45 * R**1.27) ** -0.168  # so Table 10.2 does not govern
    chi_LT = chi(l_fz / sqrt(I_fz / area) / (pi * sqrt(600)))
    N_b_Rd = chi(sqrt(A_eff * 350 * L**2 / (pi**2 * E * calc["I_y"])), 0.2, 1) * A_eff * 350 / 1.15
    others = 6e3 / N_c_Rd + shift * 1.05 / 350
    expected = {
        **{f"bending_{way}": M[way] / M_c_Rd for way in q},
        **{f"shear_{way}": q[way] * L / 2 / V_b_Rd for way in q},
        "web_crippling": q["down"] * L / 2 / R_w_Rd,
        "web_crippling_bending": (q["down"] * L / 2 / R_w_Rd + others) / 1.25,
        "restrained_flange_down": (M["down"] / W + axial + shift) / f_yd,
        "restrained_flange_up": (M["up"] / W_ten + shift) / f_yd,
        "free_flange_down": (M["down"] / W_ten + shift) / f_yd,
        "free_flange_up": (M["up"] / W + axial + lateral + shift) / f_yd,
        "free_flange_buckling_up": ((M["up"] / W + axial) / chi_LT + lateral + shift) / f_yd,
        "buckling_bending": (6e3 / N_b_Rd) ** 0.8 + (M["down"] / M_c_Rd) ** 0.8 + (shift / f_yd) ** 0.8,
        "deflection_up": 5 * (1.44 - G_inf) * L**4 / (384 * E * calc["I_y"]) / 18,
    }
    found = utilisations(calc)
    assert {id: found[id] for id in expected} == approx(expected, rel=1e-4)
    assert found["deflection_down"] == approx(
        5 * (G + S + 0.297) * L**4 / (384 * E * calc["I_fic"]) / 18, rel=0.01
    )
    assert found.keys() - expected.keys() == {"deflection_down", "free_flange_buckling_down"}


def test_6_10a_and_6_10b_with_each_factor():
    keys = FACTORS | PSI | {"spacing": 1, "combination": "6.10ab", "xi": 0.88, "psi_0_roof": 0.65}
    assert purlin(g_k=2, s_k=0.3, w_down=0.2, **keys)["q_Ed_down"] == approx(2.5 + 1.6 * (0.21 + 0.11))
    assert purlin(g_k=0.2, s_k=0.9, w_down=0.2, **keys)["q_Ed_down"] == approx(0.22 + 1.6 * (0.9 + 0.11))
    assert purlin(g_k=0.2, s_k=0.2, w_down=0.9, **keys)["q_Ed_down"] == approx(0.22 + 1.6 * (0.9 + 0.14))
    assert purlin(g_k=2, q_k=0.3, **keys)["q_Ed_down"] == approx(2.5 + 1.6 * 0.65 * 0.3)
    assert purlin(g_k=2, Q_k=1, **keys)["M_Ed_span_down"] == approx(2.5 * 4.5 + 1.6 * 0.65 * 1.5)
    assert purlin(g_k=0.2, Q_k=1, **keys)["M_Ed_span_down"] == approx(0.22 * 4.5 + 1.6 * 1.5)


def test_annex_e_on_two_spans():
    keys = {"spans": 2, "system": "continuous", "span": 5, "method": "annex_e", "s_k": 0.5, "C_D": 0.1}
    calc = purlin(**keys, **FACTORS)
    W, C_D = calc["W_eff_y_com"], 202**2 / (4 * 0.91 * 202**2 * 237 / (E * T**3) + 202**2 / 100)
    M_cr = 17.7 / 5000 * sqrt((E / 2.6 * calc["I_t"] + C_D * 5000**2 / pi**2) * E * calc["I_z"])
    slenderness = sqrt(W * 350 / M_cr)
    Phi = 0.5 * (1 + 0.34 * calc["I_y"] / 100 / W * (slenderness - 0.2) + slenderness**2)
    M_LT_Rd = 350 / 1.15 * W / (Phi + sqrt(Phi**2 - slenderness**2)) / (1.6 - 0.02 * 5000 / 202)
    assert utilisations(calc)["annex_e_down"] == approx(1.44 * 25e6 / 8 / M_LT_Rd)
    assert "free_flange_buckling_down" in utilisations(calc)
    assert "restrained_flange_down" not in utilisations(calc)
    held = purlin(**keys | {"C_D": 3}, **FACTORS)
    assert held["M_LT_Rd_down"] * 1e6 == approx(350 / 1.15 * W / (1.6 - 0.02 * 5000 / 202))


def test_a_tested_curve_in_service():
    curve = [[0, 6], [0.01, 7], [0.08, 5]]
    calc = purlin(spans=2, system="continuous", s_k=0.8, moment_rotation=curve, gamma_M_ser=1.1, **FACTORS)
    assert utilisations(calc)["support_service"] == approx(1.44 * 4.5 / (0.9 * 7 / 1.1))
    # 1.6 x 1.44 x 4.5 - phi / f = 7 - (phi - 0.01) x 2 / 0.07, with f = 2 L / (3 E I)
    f = 12000 / (3 * E * calc["I_eff_y"]) * 1e6
    phi = (10.368 - 7 - 0.02 / 0.07) / (1 / f - 2 / 0.07)
    assert utilisations(calc)["support_rotation"] == approx(phi / 0.08)


@pytest.mark.parametrize(
    ("table", "kind", "first_coefficients"),
    [
        (ec3.TABLE_10_2A, "end", [0.414, 0.515, 0.596, 0.694, 0.694]),
        (ec3.TABLE_10_2A, "inner", [0.657, 0.596, 0.596, 0.694, 0.694]),
        (ec3.TABLE_10_2B, "simple", [0.694, 0.8, 0.902, 0.902, 0.902]),
        (ec3.TABLE_10_2B, "end", [0.515, 0.8, 0.8, 0.902, 0.902]),
        (ec3.TABLE_10_2B, "inner", [0.306, 0.515, 0.8, 0.8, 0.8]),
    ],
)
def test_table_10_2_is_as_printed(table, kind, first_coefficients):
    rest = {
        0.306: (0.232, 0.742, -0.279),
        0.414: (1.72, 1.11, -0.178),
        0.515: (1.26, 0.868, -0.242),
        0.596: (2.33, 1.15, -0.192),
        0.657: (8.17, 2.22, -0.107),
        0.694: (5.45, 1.27, -0.168),
        0.8: (6.75, 1.49, -0.155),
        0.902: (8.55, 2.18, -0.111),
    }
    assert list(table[kind]) == [(first, *rest[first]) for first in first_coefficients]


def test_table_10_3_and_those_of_annex_e_are_as_printed():
    assert dict(ec3.TABLE_10_3_UPLIFT) == {1: (2600, 40), 2: (1700, 40)}
    rows = [
        (side, at, ribs)
        for side, at in (("positive", "trough"), ("negative", "crest"), ("negative", "trough"))
        for ribs in (1, 2)
    ]
    printed = [(5200, 40), (3100, 40), (10000, 40), (5200, 40), (3100, 120), (2000, 120)]
    assert dict(ec3.TABLE_10_3_GRAVITY) == dict(zip(rows, printed, strict=True))
    assert dict(ec3.TABLE_E_2) == {
        "Z": ((1, 0), (1.3, 0), (1, 0), (1.4, 0.01)),
        "C": ((1.1, 0.002), (3.5, 0.05), (1.6, 0.02), (2.7, 0.04)),
        "sigma": ((1.1, 0.002), (1.9, 0.02), (1.6, 0.02), (1, 0)),
    }
    assert dict(ec3.TABLE_E_3) == {1: (None, 0.21), 2: (0.07, 0.029), 3: (0.15, 0.066), 4: (0.1, 0.053)}
    assert dict(ec3.TABLE_E_4) == {1: (None, 10.3), 2: (17.7, 27.7), 3: (12.2, 18.3), 4: (14.6, 20.5)}
