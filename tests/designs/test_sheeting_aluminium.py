"""An aluminium rib, against EN 1999-1-4 worked by hand here."""

import math

import pytest
from pytest import approx

from cfs_nb import Connection, Sheeting
from tests.cases import broken, utilisations
from tests.decks import (
    DECK,
    FOLD,
    FOLD_SIN,
    GAMMA_M1,
    GAMMA_Q,
    RIB,
    S_FOLD,
    SIN,
    crippling,
    first,
    fold_second_moment,
    groove_second_moment,
    grooves,
    modulus,
    properties,
    said,
    top_flange,
)

E, F_O, T = 70000, 200, 1.2
ALLOY = DECK | RIB | {"grade": "EN AW-3004 H46", "t_nom": T, "gamma_M1": GAMMA_M1}
BOTTOM, WEBS = (80 * T, 0, 0), (260 * T, 0, 120)


def sheeting(**keys):
    return Sheeting(**ALLOY | keys).calculate()


def t_eff(width, psi=1):
    """(5.2), (5.3) and Table 5.3."""
    k = 8.2 / (1.05 + psi) if psi >= 0 else 7.81 - 6.26 * psi + 9.78 * psi**2
    slender = 1.052 * width / T * math.sqrt(F_O / (E * (k if psi > -1 else 5.98 * (1 - psi) ** 2)))
    return T * (0.9 * (1 - 0.22 / slender) / slender if slender > 0.517 else 1)


def chi_d(sigma_cr):
    """Table 5.4."""
    slender = math.sqrt(F_O / sigma_cr)
    return min(1, 1.155 - 0.62 * slender) if slender < 1.04 else 0.53 / slender


def with_webs(*flange):
    z = properties([*flange, BOTTOM, WEBS])[0]
    return [
        *flange,
        BOTTOM,
        (2 * z / SIN * T, 0, z),
        (2 * (120 - z) / SIN * t_eff(130, z / (z - 120)), z, 120),
    ]


def moment(parts, pitch=280):
    return modulus(parts) * F_O / GAMMA_M1 / pitch / 1e3


PLAIN = with_webs((100 * t_eff(100), 120, 120))


def test_a_plain_rib_on_two_spans():
    calc = sheeting(span=2, spans=2, s_k=2, s_s=30, self_weight=True, inverted=True)
    g = 27e-6 * 440 * T / 0.28
    q, M_Rd = 1.4 * g + GAMMA_Q * 2, moment(PLAIN)
    R_end, R_inner = (crippling(alpha, 30, T, strength=F_O * E) for alpha in (0.075, 0.15))
    V_Rd = 2 * 120 * T * 0.67 * F_O / (0.346 * 130 / T) ** 2 * E / F_O / GAMMA_M1 / 280
    expected = {
        "hogging_down": q / 2 / M_Rd,
        "shear_down": 1.25 * q / V_Rd,
        "web_crippling_end": 0.75 * q / R_end,
        "web_crippling_inner": 2.5 * q / R_inner,
        "web_crippling_bending": 0.94 * q / 2 / M_Rd + (2.5 * q / R_inner) ** 2,
    }
    assert {key: utilisations(calc)[key] for key in expected} == approx(expected)


def test_an_end_bearing_counts_up_to_40_mm():
    assert sheeting(s_k=1, s_s=60)["R_w_Rd_end"] == approx(crippling(0.075, 40, T, strength=F_O * E))


def test_the_stiffness_in_service():
    """(7.1)."""
    z, I_gr = properties([(100 * T, 120, 120), BOTTOM, WEBS])
    sigma_gr = 4.5e3 * 280 * (120 - z) / I_gr
    expected = I_gr - sigma_gr * GAMMA_M1 / F_O * (I_gr - properties(PLAIN)[1])
    assert sheeting(s_k=1)["I_fic_down"] == approx(expected / 0.28)


def one_groove(flat, base=0):
    """(5.8) and (5.12)."""
    b_s, I_s = 20 + base, groove_second_moment(24 * T, base, T)
    A_s = t_eff(flat) * flat + t_eff(max(base, 10)) * b_s
    return 4.2 * E / A_s * math.sqrt(I_s * T**3 / (4 * flat**2 * (2 * flat + 3 * b_s)))


def grooved_flange(chi, flat=44, base=0):
    t_s = chi * t_eff(max(base, 10))
    return [(flat * t_eff(flat) * (1 + chi), 120, 120), (20 * t_s, 112, 120), (base * t_s, 112, 112)]


@pytest.mark.parametrize("base", [0, 36])
def test_one_groove(base):
    calc = sheeting(**grooves(1, width=12 + base, base=base), **top_flange(100 + base))
    parts = with_webs(*grooved_flange(chi_d(one_groove(44, base)), 44, base))
    assert calc["M_c_Rd_sag"] == approx(moment(parts, 280 + base))


@pytest.mark.parametrize("count", [2, 3, 4])
def test_of_several_grooves_the_outer_two_count(count):
    """(5.13) and 5.5.3.2(2). The others are thinned as a part of the flat between those two."""
    width, between = 30 + 42 * count, 30 * (count - 1) + 20 * (count - 2)
    A_s, b_e = 15 * t_eff(30) + 20 * T + between / 2 * t_eff(between), 100 + between
    I_s = groove_second_moment(24 * T, t=T)
    chi = chi_d(4.2 * E / A_s * math.sqrt(I_s * T**3 / (8 * 36**2 * (3 * b_e - 4 * 36))))
    flats = 30 * t_eff(30) * (1 + chi) + 30 * (count - 1) * chi * t_eff(between)
    sides = 20 * chi * (2 * T + (count - 2) * t_eff(between))
    parts = with_webs((flats, 120, 120), (sides, 112, 120))
    assert sheeting(**grooves(count), **top_flange(width))["M_c_Rd_sag"] == approx(moment(parts, width + 180))


S_A, S_C, I_FOLD = 24 / FOLD_SIN, 90 / FOLD_SIN, fold_second_moment(12 * T, 12 * T, T)


@pytest.mark.parametrize("has_groove", [False, True])
def test_a_fold(has_groove):
    """(5.20a), (5.23), (5.24) and (5.27)."""
    flange = grooved_flange if has_groove else lambda chi: [(100 * t_eff(100), 120, 120)]
    sigma_flange = one_groove(44)
    gross = [(2 * T * S_A, 96, 120), (2 * T * S_FOLD, 90, 96), (2 * T * S_C, 0, 90)]
    z = properties([*flange(chi_d(sigma_flange)), BOTTOM, *gross])[0]
    t_a, t_n, s_n = t_eff(S_A, (96 - z) / (120 - z)), t_eff(S_C, z / (z - 90)), (90 - z) / FOLD_SIN
    span, near = 0.9 * (S_A + S_FOLD + S_C), S_A + S_FOLD / 2
    A_sa = t_a * S_A / 2 + T * S_FOLD + t_n * s_n / 3
    sigma = 1.05 * E * math.sqrt(I_FOLD * T**3 * span) / (A_sa * near * (span - near))
    if has_groove:
        sigma = sigma_flange / (1 + ((1 - 27 / (120 - z)) * sigma_flange / sigma) ** 4) ** 0.25
    chi, third = chi_d(sigma), 90 - (90 - z) / 3
    web = [(t_a * S_A, 108, 120), (chi * t_a * S_A, 96, 108), (2 * chi * T * S_FOLD, 90, 96)]
    web += [(2 * chi * t_n * s_n / 3, third, 90), (4 * t_n * s_n / 3, z, third), (2 * T * z / FOLD_SIN, 0, z)]
    calc = sheeting(**FOLD, **grooves(1) if has_groove else {})
    assert calc["M_c_Rd_sag"] == approx(moment([*flange(chi), BOTTOM, *web]))
    assert [first(calc, "h_1"), first(calc, "h_2")] == approx([0, 24])
    assert first(calc, "k_tau") == approx(5.34 + 2.1 / T * (I_FOLD / (S_A + S_FOLD + S_C)) ** (1 / 3))


def test_half_of_a_flat_that_is_wholly_compressed_counts_with_the_fold():
    """(5.20b)."""
    calc = sheeting(**FOLD | {"folds_web": 2, "fold_web_top": 10, "fold_web_bottom": 80})
    assert first(calc, "b_2_sa") == approx(18 * math.hypot(108, 22) / 108 / 2)


def test_a_folded_rib_in_compression():
    """(5.6), (5.9), and (6.23) to (6.26) with no load but the shift of the centroid."""
    calc, near, far = sheeting(**FOLD, N_Ed=8, span=4), S_A + S_FOLD / 2, S_C + S_FOLD / 2
    K = E * T**3 / (12 * 0.91) * 3 * (near + far) / (near * far) ** 2
    t_a, t_c = t_eff(S_A), t_eff(S_C)
    chi = chi_d(2 * math.sqrt(K * E * I_FOLD) / (t_a * S_A / 2 + T * S_FOLD + t_c * S_C / 2))
    parts = [(100 * t_eff(100), 120, 120), (80 * t_eff(80), 0, 0), (2 * chi * T * S_FOLD, 90, 96)]
    parts += [
        (t_a * S_A, 108, 120),
        (chi * t_a * S_A, 96, 108),
        (chi * t_c * S_C, 45, 90),
        (t_c * S_C, 0, 45),
    ]
    gross = [
        (100 * T, 120, 120),
        BOTTOM,
        (2 * T * S_A, 96, 120),
        (2 * T * S_FOLD, 90, 96),
        (2 * T * S_C, 0, 90),
    ]
    (z, I), N_Rd = properties(gross), sum(part[0] for part in parts) * F_O / GAMMA_M1 / 280
    slender = 4000 / math.pi * math.sqrt(sum(part[0] for part in gross) / I * F_O / E)
    phi = 0.5 * (1 + 0.13 * (slender - 0.2) + slender**2)
    N_b_Rd = N_Rd / (phi + math.sqrt(phi**2 - slender**2))
    m_e = 8e-3 * abs(properties(parts)[0] - z) / min(calc["M_c_Rd_sag"], calc["M_c_Rd_hog"])
    assert utilisations(calc) == approx({"compression": 8 / N_Rd + m_e, "buckling_bending": 8 / N_b_Rd + m_e})


@pytest.mark.parametrize(
    ("limit", "inside", "outside"),
    [
        ("core_thickness", {"t_nom": 0.5}, {"t_nom": 0.49}),
        ("core_thickness", {"t_nom": 0.6, "t_coating": 0.09}, {"t_nom": 0.6, "t_coating": 0.11}),
        ("proof_strength", {"f_yb": 165}, {"f_yb": 164}),
        ("slenderness_web", {"t_nom": 0.745}, {"t_nom": 0.74}),
        ("slenderness_top_flange", top_flange(359), top_flange(361)),
        ("sharp_corners", {"r": 11.9}, {"r": 12.1}),
        ("perforation", *({"perforated": "web", "hole_d": d, "hole_pitch": 10} for d in (8, 8.1))),
    ],
)
def test_each_limit_from_both_sides(limit, inside, outside):
    assert limit not in broken(sheeting(**inside))
    assert limit in broken(sheeting(**outside))


def test_each_check_cites_the_standard_for_aluminium():
    def cited(**keys):
        checks = sheeting(spans=2, s_k=3, **keys).to_dict()["checks"]
        return {check["id"]: check["clause"].removeprefix("EN 1999-1-4 ") for check in checks}

    expected = {"hogging_down": "6.1.4", "shear_down": "6.1.5", "shear_bending_down": "6.1.10"}
    expected |= {"web_crippling_end": "6.1.7.2", "web_crippling_bending": "6.1.11", "deflection_down": "7.3"}
    assert cited().items() >= expected.items()
    assert [cited(N_Ed=-1)["tension"], cited(N_Ed=1)["compression"]] == ["6.1.2", "6.1.3"]


def test_only_a_clad_alloy_assumes_a_thickness_of_cladding():
    assert said(sheeting(grade="EN AW-6025-7072 alclad H34"), "assumptions", "cladding is at most")
    assert not said(sheeting(), "assumptions", "cladding is at most")


@pytest.mark.parametrize(("t_sup", "is_outside"), [(0.5, False), (0.49, True)])
def test_the_other_ply_of_a_joint_has_the_same_least_thickness(t_sup, is_outside):
    """3.2.2(1)."""
    joint = {"fastener": "rivet", "d": 4.8, "d_w": 16, "e_1": 30, "e_2": 20, "F_v_Ed": 0.1}
    calc = Connection(**joint, grade="EN AW-3004 H46", t_nom=0.5, t_sup_nom=t_sup).calculate()
    assert any("thickness" in limit for limit in broken(calc)) == is_outside
