"""The purlin against the standard worked by hand, here in the tests, for a sharp-cornered section."""

import math

import pytest
from pytest import approx

from tests.cases import SHEETING, broken, purlin, utilisations

T, E = 1.96, 210000


def test_loads_on_a_pitched_roof():
    loads = {"g_k": 0.2, "g_k_services": 0.1, "q_k": 0.4, "s_k": 0.9, "mu": 0.8, "w_down": 0.5, "w_up": 1.1}
    calc, cos = purlin(pitch=20, self_weight=True, **loads), math.cos(math.radians(20))
    own = 78.5e-6 * calc["A_g"] * 2 / T
    dead, snow, wind = (0.3 * 1.8 + own) * cos, 0.8 * 0.9 * 1.8 * cos**2, 0.5 * 1.8
    assert calc["q_Ed_down"] == approx(1.35 * dead + 1.5 * max(snow + 0.6 * wind, wind + 0.5 * snow))
    assert calc["q_Ed_up"] == approx(1.5 * 1.1 * 1.8 - (0.2 * 1.8 + own) * cos)
    assert calc["M_Ed_span_down"] == approx(calc["q_Ed_down"] * 36 / 8)


@pytest.mark.parametrize(
    ("loads", "q_Ed"),
    [
        ({"g_k": 1}, 1.35),
        ({"q_k": 1, "s_k": 0.5}, 1.5),
        ({"s_k": 0.2, "w_down": 1}, 1.5 + 0.15),
        ({"s_k": 1, "w_down": 1, "psi_0_snow": 0.7}, 1.5 + 1.05),
        ({"g_k": 1, "q_k": 1, "gamma_G": 1.2, "gamma_Q": 1.6}, 2.8),
    ],
)
def test_each_action_leads_in_turn(loads, q_Ed):
    assert purlin(spacing=1, **loads)["q_Ed_down"] == approx(q_Ed)


def free_flange(shape, calc):
    """A_fz, I_fz, W_fz and k_h. The k_h0 of the Z is the closed form of Figure 10.3."""
    area = T * (40 + 68 + 19)
    centroid = T * (68**2 / 2 + 19 * 68) / area
    I_fz = T * (68**3 / 3 + 19 * 68**2) - area * centroid**2
    k_h0 = 200 * T * (68**2 + 2 * 19 * 68 - 2 * 19**2 * 68 / 200) / (4 * calc["I_y"]) * 200 / 202
    behind = 68 * T * (3 * 68 * 200**2 + 19 * (6 * 200**2 - 8 * 19**2)) / (12 * calc["I_y"])
    k_h = k_h0 - 35 / 202 if shape == "Z" else -(35 + behind) / 202
    return area, I_fz, I_fz / max(centroid, 68 - centroid), k_h


@pytest.mark.parametrize("shape", "CZ")
@pytest.mark.parametrize(("bars", "eta"), [(0, (0.694, 5.45, 1.27, -0.168)), (1, (0.8, 6.75, 1.49, -0.155))])
def test_the_free_flange_under_uplift(shape, bars, eta):
    calc = purlin(shape=shape, corners="sharp", w_up=0.5, sag_bars=bars, gamma_M1=1.1)
    area, I_fz, W_fz, k_h = free_flange(shape, calc)
    K = 1 / (4 * 0.91 * 202**2 * (202 + 140) / (E * T**3) + 202**2 / 650)
    L_a, q = 6000 / (bars + 1), 1.35
    R = K * L_a**4 / (math.pi**4 * E * I_fz)
    l_fz = eta[0] * L_a * (1 + eta[1] * R ** eta[2]) ** eta[3]
    slenderness = l_fz / math.sqrt(I_fz / area) / (math.pi * math.sqrt(600))
    Phi = 0.5 * (1 + 0.34 * (slenderness - 0.4) + 0.75 * slenderness**2)
    chi = 1 / (Phi + math.sqrt(Phi**2 - 0.75 * slenderness**2))
    kappa = (1 + 0.0314 * R) / (1 + 0.396 * R) if bars else (1 - 0.0225 * R) / (1 + 1.013 * R)
    in_plane, lateral = q * 6000**2 / 8 / calc["W_eff_y_com"], kappa * abs(k_h) * q * L_a**2 / 8 / W_fz
    assert [calc[name] for name in ("I_fz", "K_up", "l_fz_up", "chi_LT_up")] == approx([I_fz, K, l_fz, chi])
    assert utilisations(calc)["free_flange_up"] == approx((in_plane + lateral) * 1.1 / 350)
    assert utilisations(calc)["free_flange_buckling_up"] == approx((in_plane / chi + lateral) * 1.1 / 350)


def test_uplift_compresses_the_bottom_flange():
    calc = purlin(b_bottom=55, w_up=0.5)
    assert calc["M_cy_Rd_neg"] != approx(calc["M_cy_Rd"], rel=1e-3)
    assert utilisations(calc)["bending_up"] == approx(1.35 * 4.5 / calc["M_cy_Rd_neg"])


def test_web_crippling_follows_6_15a():
    calc = purlin(cleats=False, s_s=100, q_k=0.5, r=3)
    k_1, k_2 = 1.33 - 0.33 * 350 / 228, 1.15 - 0.15 * 3 / T
    R_w_Rd = k_1 * k_2 * (9.04 - 200 / T / 60) * (1 + 0.01 * 100 / T) * T**2 * 350
    assert utilisations(calc)["web_crippling"] == approx(1.35 * 3000 / R_w_Rd)


def test_deflection_lies_between_those_of_the_gross_and_the_effective_section():
    def deflection(q, I):
        return 5 * q * 6000**4 / (384 * E * I)

    light, heavy = purlin(q_k=0.1, deflection_limit=300), purlin(q_k=1.1, t_nom=1.4)
    assert light["delta_down"] == approx(deflection(0.18, light["I_y"]))
    assert utilisations(light)["deflection_down"] == approx(light["delta_down"] / 20)
    assert deflection(1.98, heavy["I_y"]) < heavy["delta_down"] < deflection(1.98, 0.9 * heavy["I_eff_y"])


@pytest.mark.parametrize(
    ("changes", "C_D"),
    [
        ({}, 2.6 * 0.7**2),
        ({"sheet_t_nom": 1.0, "sheet_rib_pitch": 250}, 2.6 * 0.7**2 * (1 / 0.75) ** 1.1 * 185 / 250),
        ({"sheet_b_bottom": 60, "fastener_every_rib": False}, 1.7 * 0.7**2 * (40 / 60) ** 0.5),
        ({"sheet_b_top": 40, "sheet_b_bottom": 119}, 0.130 / 0.183),
        ({"sheet_I_eff": 2e5}, 1 / (1 / (2.6 * 0.7**2) + 1800 / (2 * E * 200) * 1000)),
    ],
)
def test_the_sheeting_gives_the_stiffness_of_10_1_5_2(changes, C_D):
    calc = purlin(w_up=0.5, C_D=None, **SHEETING | changes)
    assert calc["K_up"] == approx(purlin(w_up=0.5, C_D=C_D)["K_up"])


def test_uplift_takes_its_own_stiffness():
    assert purlin(w_up=0.5, C_D=5, C_D_up=0.65)["K_up"] == purlin(w_up=0.5)["K_up"]


@pytest.mark.parametrize(
    ("changes", "limit"),
    [
        ({"cleats": False}, "web_crippling"),
        ({"cleats": False, "s_s": 100, "r": 13, "c": 25}, "web_crippling_range"),
        ({"C_D": None}, "lateral_restraint"),
        ({"C_D": None, "w_up": 0.1}, "free_flange_up"),
        ({"C_D": None, "C_D_up": 0.65, "spans": 2, "system": "continuous"}, "free_flange_down"),
        (SHEETING | {"C_D": None, "w_up": 0.1, "sheet_t_nom": 0.6}, "rotational_restraint"),
        ({"spans": 2, "system": "lapped", "lap": 0.3}, "joint_length"),
        ({"method": "annex_e", "sag_bars": 1}, "annex_e"),
        ({"method": "annex_e", "span": 2}, "annex_e_shape"),
        ({"h": 460}, "purlin_depth"),
        ({"c": 40}, "purlin_lip"),
    ],
)
def test_what_cannot_be_checked_never_passes(changes, limit):
    calc = purlin(q_k=0.02, **changes)
    assert limit in broken(calc)
    assert calc.status == "outside_scope"


def test_failing_outranks_being_outside_scope():
    assert purlin(q_k=3, cleats=False).status == "fail"


def test_an_unloaded_purlin_has_no_utilisation_but_has_its_values():
    calc = purlin()
    assert (calc.status, calc.utilisation, calc["q_Ed_down"], calc["q_Ed_up"]) == ("pass", None, 0, 0)
    assert calc["chi_LT_up"] == purlin(w_up=1)["chi_LT_up"]


def test_a_short_span_loses_a_little_to_shear_lag():
    kappa = 0.068
    assert purlin(span=1)["M_cy_Rd"] == approx(purlin()["M_cy_Rd"] * (1 / (1 + 6.4 * kappa**2)) ** kappa)


def test_an_ignored_lip_adds_no_stiffness():
    assert purlin(c=12, q_k=0.3)["delta_down"] > 0.99 * purlin(c=0, q_k=0.3)["delta_down"]


def test_the_summary_shows_a_changed_factor_or_strength():
    notes = purlin(q_k=0.5, gamma_Q=1.2, gamma_G=1.35, f_yb=400).to_dict()["notes"]
    assert notes[1:] == ["Given in place of the standard's values: f_yb = 400 N/mm², gamma_Q = 1.2."]


def test_a_key_that_has_no_effect_is_named():
    assert "of no effect in this case: mu, s_s." in purlin(q_k=0.5, s_s=100, mu=0.8).to_dict()["notes"][-1]
