"""EN 1993-1-3 6.1, worked by hand here for sharp-cornered sections."""

import math
import subprocess
import sys

import pytest
from pytest import approx

from cfs_nb import Section
from tests.cases import broken, section, utilisations
from tests.shapes import SHAPES, STEEL

SHARP = {"t_coating": 0, "corners": "sharp", "r": 1.5}
STOCKY = SHARP | {
    "shape": "U",
    "c": None,
    "h": 104,
    "b": 32,
    "t_nom": 4,
    "grade": "S235",
}  # 100 x 30 mid-line
K, H = 350 / 228, 100  # k and h_w/t of the channel
T2F = 4 * 350 / 1000


def shape(name, **changes):
    return Section(**STEEL | SHAPES[name] | changes).calculate()


def test_tension_takes_the_average_yield_or_the_net_section():
    calc = section(N_Ed=-100)
    assert utilisations(calc) == {"tension": approx(1e5 / (calc["f_ya"] * calc["A_g"]))}
    assert section(N_Ed=-100, F_n_Rd=80).utilisation == approx(1.25)


def test_each_sign_of_moment_meets_its_own_resistance():
    for key, name in (("M_y_Ed", "M_cy_Rd"), ("M_z_Ed", "M_cz_Rd")):
        for sign, suffix in ((1, ""), (-1, "_neg")):
            calc = shape("hat" if key == "M_y_Ed" else "U", **{key: sign * 0.1})
            assert calc.utilisation == approx(0.1 / calc[name + suffix])
    assert calc["M_cz_Rd"] < calc["M_cz_Rd_neg"] / 2  # a positive moment compresses the free edges


def test_biaxial_bending_adds():
    calc = section(M_y_Ed=5, M_z_Ed=-1)
    assert utilisations(calc)["biaxial_bending"] == approx(5 / calc["M_cy_Rd"] + 1 / calc["M_cz_Rd_neg"])


def test_compression_bends_a_channel_towards_its_web():
    """The web loses most, so the centroid moves to the lips and the force acts on the web's side of it."""
    calc = section(N_Ed=50)
    shift = 50e3 * calc["e_Nz"] / (350 * calc["W_eff_z_com_neg"])
    assert calc["e_Nz"] > 0
    assert utilisations(calc)["compression_bending"] == approx(50 / calc["N_c_Rd"] + shift)


def test_a_shift_that_helps_is_neglected():
    calc = section(N_Ed=50, M_z_Ed=1)
    assert calc.utilisation == approx(50 / calc["N_c_Rd"] + 1e6 / (350 * calc["W_eff_z_com"]))


def test_tension_with_bending_checks_both_sides():
    calc = section(N_Ed=-10, M_y_Ed=10)
    n, found = 10 / calc["N_t_Rd"], utilisations(calc)
    assert found["tension_bending"] == approx(1e7 / (350 * calc["W_eff_y_ten"]) + n)
    assert found["tension_bending_far_side"] == approx(1e7 / (350 * calc["W_eff_y_com"]) - n)


def test_free_bending_is_no_less_than_the_stress_about_the_principal_axes():
    sizes = STOCKY | {"shape": "angle", "h": 32, "M_y_Ed": 0.05}
    free, held = section(**sizes), section(**sizes, restrained=True)
    major, minor = 4 * 30**3 / 3, 4 * 30**3 / 12
    at_the_toe = 0.05e6 / 2 * (30 / major + 15 / minor)
    assert held.utilisation == approx(0.05 / held["M_cy_Rd"])
    assert held.utilisation < at_the_toe / free["f_ya"] <= free.utilisation


def test_a_fully_effective_section_takes_6_6_or_with_the_reserve_6_5():
    W_el, W_pl = 4 * (100**2 / 6 + 30 * 100), 4 * (100**2 / 4 + 30 * 100)
    plain, slenderness = section(**STOCKY), 30 / 4 / (28.4 * math.sqrt(0.43))
    assert plain["M_cy_Rd"] == approx(W_el * plain["f_ya"] / 1e6)
    assert slenderness < 0.75 * 0.673
    assert section(**STOCKY, plastic_reserve=True)["M_cy_Rd"] == approx(W_pl * 235 / 1e6, rel=1e-6)
    slenderness, W_el, W_pl = 45 / 4 / (28.4 * math.sqrt(0.43)), W_el + 6000, W_pl + 6000
    between = W_el + (W_pl - W_el) * 4 * (1 - slenderness / 0.673)
    assert section(**STOCKY | {"b": 47}, plastic_reserve=True)["M_cy_Rd"] == approx(
        between * 235 / 1e6, rel=1e-6
    )


def test_the_plastic_reserve_in_tension_follows_6_1_4_2():
    """A tray with its floor compressed. With the axis at x from the floor, the walls yield beyond 2x."""
    calc = section(**SHARP, shape="U", c=None, h=102, b=61, t_nom=2, plastic_reserve=True)
    slenderness = 50 / (28.4 * math.sqrt(235 / 350) * 2)
    floor = 100 * (slenderness - 0.22) / slenderness**2
    x = (120 - floor) / 4
    W_pp = 2 * (floor * x + 2 * (2 * x * x / 3 + (60 - 2 * x) * 30))
    assert calc["M_cz_Rd_neg"] == approx(W_pp * 350 / 1e6, rel=1e-6)


@pytest.mark.parametrize("other", [{"M_z_Ed": 0.01}, {"N_Ed": 1}, {"T_t_Ed": 0.001}, {"F_Ed": 1, "s_s": 50}])
def test_the_reserve_is_for_bending_about_one_axis_alone(other):
    assert (
        section(**STOCKY, M_y_Ed=1, plastic_reserve=True, **other)["M_cy_Rd"] == section(**STOCKY)["M_cy_Rd"]
    )


def test_high_shear_with_bending_follows_6_27():
    calc = section(**STOCKY, M_y_Ed=2, V_Ed=-45)
    V_Rd = 100 * 4 * 0.58 * 235 / 1000
    assert utilisations(calc)["shear"] == approx(45 / V_Rd)
    expected = 2 / calc["M_cy_Rd"] + (1 - 3000 / 5500) * (2 * 45 / V_Rd - 1) ** 2
    assert utilisations(calc)["shear_bending"] == approx(expected, rel=1e-6)
    assert "shear_bending" not in utilisations(section(**STOCKY, M_y_Ed=2, V_Ed=27))


def test_a_stiffened_web_in_shear_follows_6_10b():
    calc = section(**SHARP, grooves_web=1, groove_web_width=16, groove_web_depth=6)
    flat = 0.76 * 2 * math.sqrt(600)
    I_s = 2 * (20 * 36 / 3 - 60**2 / (20 + 2 * flat)) + (2 * flat + 20 * 0.64) * 8 / 12
    k_tau = 5.34 + 2.1 / 2 * (I_s / 204) ** (1 / 3)
    slenderness = 0.346 * 102 * math.sqrt(5.34 / k_tau / 600)
    assert calc["V_b_Rd"] == approx(200 * 2 * 0.48 * 350 / slenderness / 1000)


END, INNER = (1.33 - 0.33 * K) * 1.0, (1.22 - 0.22 * K) * 1.0
P, Q = 8.8 + 1.1 * math.sqrt(40), 13.2 + 2.87 * math.sqrt(40)
FAR, OPPOSED, HELD = {"end_distance": 301}, {"opposing_forces": True}, {"web_held": True}


@pytest.mark.parametrize(
    ("keys", "coefficient"),
    [
        ({"end_distance": 300}, END * (9.04 - H / 60) * 1.4),
        ({"c": 0, "h": 202, "b": 50}, END * (5.92 - H / 132) * 1.4),
        ({"c": 0, "b": 50, "s_s": 160}, END * (5.92 - H / 132) * (0.71 + 1.2)),
        (FAR, INNER * (14.7 - H / 49.5) * 1.28),
        (FAR | {"s_s": 160}, INNER * (14.7 - H / 49.5) * (0.75 + 0.88)),
        (OPPOSED, END * (6.66 - H / 64) * 1.4),
        (OPPOSED | FAR, INNER * (21 - H / 16.3) * 1.052),
        (HELD, (1 + 40 / 750) * P),
        (HELD | FAR, (1.49 - 0.53 * K) * (0.88 - 0.24 / 1.9) * Q),
        (HELD | OPPOSED, (0.98 - H / 865) / K * (0.64 + 0.62 / 1.9) * P),
        (HELD | OPPOSED | FAR, (1.1 - H / 665) / K * (0.82 + 0.3 / 1.9) * Q),
        ({"shape": "back_to_back"}, 2 * (1 + 40 / 750) * P),
        ({"shape": "boxed"}, 2 * END * (9.04 - H / 60) * 1.4),
    ],
)
def test_a_single_web_follows_6_15_and_6_16(keys, coefficient):
    calc = section(**SHARP | {"s_s": 80, "F_Ed": 5, "gamma_M1": 1.1} | keys)
    assert calc["R_w_Rd"] == approx(coefficient * T2F / 1.1)
    alone = section(**SHARP | {"s_s": 80, "gamma_M1": 1.1} | keys | {"opposing_forces": False})
    assert utilisations(calc)["web_crippling"] == approx(5 / min(calc["R_w_Rd"], alone["R_w_Rd"]))


@pytest.mark.parametrize(
    ("keys", "alpha", "l_a"),
    [
        ({}, 0.057, 10),
        (FAR, 0.115, 10),
        (FAR | {"beta_V": 0}, 0.115, 80),
        (FAR | {"beta_V": 0.25}, 0.115, 45),
        (FAR | {"beta_V": 0, "support_distance": 100}, 0.057, 10),
    ],
)
def test_a_hat_follows_6_18(keys, alpha, l_a):
    calc = section(**SHARP, shape="hat", h=102, c=30, s_s=80, **keys)
    each = (
        alpha
        * 4
        * math.sqrt(350 * 210000)
        * (1 - 0.1 * math.sqrt(0.75))
        * (0.5 + math.sqrt(0.01 * l_a))
        * 3.4
    )
    assert calc["R_w_Rd"] == approx(2 * each / 1000)


def test_a_stepped_web_follows_6_22():
    calc, t, chord = shape("stepped_web", s_s=80, t_coating=0), 1.6, math.hypot(200, 12)
    e, k_3 = 90 * 12 / chord, 0.7 + 0.3 * (math.degrees(math.atan2(200, 12)) / 90) ** 2
    plain = END * (1.15 - 0.15 * 2 / t) * k_3 * (9.04 - 200 / t / 60) * 1.5 * t * t * 350 / 1000
    assert calc["R_w_Rd"] == approx(plain * min(1.45 - 0.05 * e / t, 0.95 + 35000 * t * t * e / (60**2 * 90)))


def test_bending_with_a_local_force_follows_6_28c():
    calc = section(M_y_Ed=10, F_Ed=6, s_s=80)
    assert utilisations(calc)["web_crippling_bending"] == approx(
        (10 / calc["M_cy_Rd"] + 6 / calc["R_w_Rd"]) / 1.25
    )


def test_torsion_of_a_plain_channel_has_the_stresses_of_thin_walled_theory():
    calc = section(**STOCKY, M_y_Ed=1, V_Ed=10, T_t_Ed=0.02, T_w_Ed=-0.1, B_Ed="5 Nm²")
    h, b, t, behind = 100, 30, 4, 3 * 900 / 280
    sigma = 1e6 * 50 / calc["I_y"] + 5e6 * (b - behind) * h / 2 / calc["I_w"]
    tau = 1e4 * (b * h / 2 + h * h / 8) / calc["I_y"] + 2e4 * t / calc["I_t"]
    tau += 1e5 * h / 4 * (b - behind) ** 2 / calc["I_w"]
    found, f_y = utilisations(calc), calc["f_ya"]
    assert found["torsion_direct"] == approx(sigma / f_y)
    assert found["torsion_shear"] == approx(tau * math.sqrt(3) / f_y, rel=1e-3)
    assert found["torsion_combined"] == approx(math.sqrt(sigma**2 + 3 * tau**2) / 1.1 / f_y, rel=1e-3)


def test_a_tube_in_torsion_and_shear_follows_bredt():
    calc = shape("tube", T_t_Ed=1, V_Ed=10, t_nom=2, **SHARP)
    tau = 1e6 / (2 * 15000 * 2) + 1e4 * (50 * 75 + 75**2 / 2) / calc["I_y"]
    assert utilisations(calc)["torsion_shear"] == approx(tau * math.sqrt(3) / 350, rel=1e-3)


def test_shear_lag_at_a_support_follows_table_3_1():
    kappa = 34.2 / 300
    beta = 1 / (1 + 6 * (kappa - 1 / (2500 * kappa)) + 1.6 * kappa**2)
    assert shape("hat", L_e=0.3)["M_cy_Rd"] == approx(shape("hat")["M_cy_Rd"] * beta**kappa)


@pytest.mark.parametrize(
    ("name", "keys", "limit"),
    [
        ("C", {"F_Ed": 0.1}, "web_crippling"),
        ("sigma", {"F_Ed": 0.1, "s_s": 80}, "web_crippling"),
        ("angle", {"F_Ed": 0.1, "s_s": 80}, "web_crippling"),
        ("hat", {"F_Ed": 0.1, "s_s": 50, "end_distance": 30}, "web_crippling_end"),
        ("angle", {"V_Ed": 0.1}, "shear_web"),
        ("angle", {"B_Ed": 0.001, "corners": "sharp"}, "warping"),
    ],
)
def test_a_loaded_mode_that_cannot_be_checked_never_passes(name, keys, limit):
    calc = shape(name, **keys)
    assert (calc.status, broken(calc)) == ("outside_scope", [limit])


def test_being_held_sideways_does_not_help_a_moment_about_z():
    assert shape("Z", M_z_Ed=1, restrained=True).utilisation == shape("Z", M_z_Ed=1).utilisation


def test_a_section_does_not_load_scipy():
    case = "shape='C', h=200, b=70, c=20, r=3, t_nom=2, grade='S350GD+Z', M_y_Ed=1, V_Ed=1, F_Ed=1, s_s=50"
    code = f"import sys, cfs_nb; cfs_nb.Section({case}).calculate(); assert 'scipy' not in sys.modules"
    subprocess.run([sys.executable, "-c", code], check=True)
