"""Open stainless sections, with every partial factor different. See tests/stainless_by_hand.py.

Gross constants and critical loads are read from the sheet, as other tests hold those to their sources.
"""

from math import log, pi, sqrt

import pytest
from pytest import approx

from cfs_nb import Beam, Column, Section
from tests.cases import broken, utilisations
from tests.stainless_by_hand import ETA, FACTORS, M0, M1, E, chi

METAL = {"grade": "1.4401", "eta": ETA} | FACTORS
LIPPED = {"shape": "C", "h": 150, "b": 60, "c": 20, "r": 3, "t_nom": 5} | METAL  # fully effective
PLAIN = {"shape": "U", "h": 100, "b": 30, "r": 2, "t_nom": 4} | METAL
EPSILON = sqrt(235 / 240 / 1.05)


@pytest.mark.parametrize(
    ("web", "flange", "expected"),
    [
        (32.9, 8.9, (1, 1, 1)),
        (33.1, 8.9, (2, 1, 2)),
        (71.9, 8.9, (4, 1, 4)),
        (72.1, 8.9, (4, 2, 4)),
        (32.9, 10.1, (3, 3, 3)),
    ],
)
def test_the_class_is_that_of_the_worst_part(web, flange, expected):
    """Table 5.2, with c/(t epsilon) as given. Only about y is the web in pure bending."""
    corner = 1 + 2 * (1 - sqrt(0.5))  # t/2 + g_r
    sizes = {"h": 2 * web * EPSILON + 2 * corner, "b": 2 * flange * EPSILON + corner, "t_nom": 2, "r": 1}
    calc = Section(**PLAIN | sizes).calculate()
    assert (calc["Class_N"], calc["Class_y"], calc["Class_z"]) == expected


def test_a_stocky_section_reaches_yield_and_no_more():
    calc = Section(**LIPPED, forming="roll", N_Ed=50, M_y_Ed=3, V_Ed=20, cleats=True).calculate()
    n, m = 50e3 * M0 / calc["A_g"] / 240, 3e6 * 72.5 * M0 / calc["I_y"] / 240
    found = utilisations(calc)
    assert calc["N_t_Rd"] == approx(calc["A_g"] * 240 / M0 / 1e3)
    assert (found["compression"], found["compression_bending"]) == approx((n, n + m))
    assert found["shear"] == approx(20e3 / (145 * 5 * 240 / sqrt(3) / M0))


def test_a_slender_web_in_shear():
    """Table 6.3 with cleats, and otherwise Table 6.1 of EN 1993-1-3, with its (6.10a)."""
    case = Section(**PLAIN | {"h": 300, "t_nom": 2, "r": 1})
    slenderness = 0.346 * (298 - 4 * (1 - sqrt(0.5))) / 2 * sqrt(240 / E)
    found = [case.replace(cleats=x).calculate()["V_b_Rd"] * 1e3 / (298 * 2 * 240) for x in (True, False)]
    assert found == approx([1.19 / (0.54 + slenderness) / sqrt(3) / M1, 0.67 / slenderness**2 / M0])


def test_press_braking_strengthens_only_the_corners():
    """(B.1), (B.4), (B.7) and (B.10) to (B.13)."""
    calc, proof = Section(**PLAIN, enhanced_strength=True).calculate(), 0.002 + 240 / E
    corner = 0.85 * 240 * (1 + 0.25 / proof) ** (log(240 / 530) / log(proof / (1 - 240 / 530)))
    assert calc["N_t_Rd"] == approx((240 * calc["A_g"] + (corner - 240) * 16 * pi) / M0 / 1e3)


@pytest.mark.parametrize(("keys", "alpha", "half_depth"), [(LIPPED, 0.49, 72.5), (PLAIN, 0.76, 48)])
@pytest.mark.parametrize("M_z", [0, 0.05])
def test_a_column(keys, alpha, half_depth, M_z):
    """(6.56) to (6.62), with Table 6.1 and 6.3.4. Bending about z compresses the web, and cannot twist it."""
    calc = Column(**keys, L=2, N_Ed=10, M_y_Ed=0.8, M_z_Ed=-M_z).calculate()
    squash, M_el = calc["A_g"] * 0.24, calc["I_y"] / half_depth * 240e-6
    y, z, T = (sqrt(squash / calc[name]) for name in ("N_cr_y", "N_cr_z", "N_cr_TF"))
    n_y, n_z, n_T = (10 * M1 / squash / chi(x, a, 0.2) for x, a in ((y, alpha), (z, alpha), (T, 0.34)))
    n_1, slenderness = max((n_z, z), (n_T, T))
    k_y, k_z = (min(max(1 + 2 * (x - 0.5) * n, 1.2), 1.2 + 2 * n) for n, x in ((n_y, y), (n_1, slenderness)))
    m_y, m_z = 0.8 * M1 / M_el, M_z * M1 / M0 / calc["M_cz_Rd_neg"]
    m_LT = m_y / chi(sqrt(M_el / calc["M_cr"]), 0.34, 0.4)
    found = utilisations(calc)
    assert (found["buckling"], found["lateral_torsional_buckling"]) == approx((n_1, m_LT))
    assert found["buckling_bending"] == approx(n_1 + max(k_y * m_y, m_LT) + k_z * m_z)


@pytest.mark.parametrize(
    ("points", "expected"),
    [([[0, 60], [0, 0], [60, 0]], []), ([[0, 60], [0, 0], [50, 0]], ["symmetry"])],
)
def test_a_column_needs_some_symmetry(points, expected):
    assert (
        broken(Column(shape="custom", points=points, t_nom=5, r=5, **METAL, L=1, N_Ed=5).calculate())
        == expected
    )


def test_a_z_has_point_symmetry():
    assert broken(Column(**LIPPED | {"shape": "Z"}, L=1, N_Ed=5).calculate()) == []


def test_a_beam_bends_to_yield_and_deflects_with_the_secant_modulus():
    loads = {"g_line": 2, "q_line": 3, "gamma_G": 1.3, "gamma_Q": 1.6, "self_weight": False}
    calc = Beam(**LIPPED, **loads, span=3.5, restraint="both_flanges", cleats=True).calculate()
    stress = 3500**2 / 8 * 72.5 / calc["I_y"]  # for each kN/m
    E_S = E / (1 + 0.002 * E / (5 * stress) * (5 * stress / 240) ** 7)
    assert utilisations(calc) == approx(
        {
            "bending_sagging": 7.4 * stress * M0 / 240,
            "shear": 7.4 * 1750 / (145 * 5 * 240 / sqrt(3) / M0),
            "deflection": 5 * 5 * 3500**4 / (384 * E_S * calc["I_y"]) / 14,
        },
        rel=1e-4,
    )


def test_unequal_flanges_take_the_wider_and_leave_the_web_as_if_compressed():
    """In bending, a web of c/(t epsilon) = 49 would be class 1. The flanges have 7.8 and 12.9."""
    calc = Section(**PLAIN | {"t_nom": 2, "r": 1, "b": 16.6, "b_bottom": 26.5}).calculate()
    assert calc["Class_y"] == 4
    assert (
        Section(**PLAIN | {"h": 50, "t_nom": 2, "r": 1, "b": 16.6, "b_bottom": 26.5}).calculate()["Class_N"]
        == 3
    )
