"""What the shape and the thickness of each section of a run bring to its checks."""

from math import pi, sqrt

import pytest
from pytest import approx

from tests.cases import SHEETING, broken, purlin, utilisations

E, T = 210000, 1.96
HAT = {"shape": "hat", "h": 100, "b": 60, "c": 25, "corners": "sharp"}
SIGMA = {"shape": "sigma", "web_flat": 45, "web_fold": 12, "web_offset": 16, "corners": "sharp"}


def least_modulus(calc, axis):
    return min(calc[f"W_eff_{axis}_{side}{way}"] for side in ("com", "ten") for way in ("", "_neg"))


def spring(h, lengths, C_D, t=T):
    return 1 / (4 * 0.91 * h**2 * lengths / (E * t**3) + h**2 / C_D)


@pytest.mark.parametrize(("shape", "b_bottom"), [("Z", 70), ("Z", 60), ("C", 60)])
def test_bending_down_the_slope_is_about_both_axes(shape, b_bottom):
    """The stress of free bending at each corner of the mid-line, over that of bending about z alone."""
    calc = purlin(shape=shape, b_bottom=b_bottom, corners="sharp", pitch=90, g_k=0.1)
    low = (b_bottom - 2) * (-1 if shape == "Z" else 1)
    corners = [(68, 181), (68, 200), (0, 200), (0, 0), (low, 0), (low, 19)]
    I_y, I_z, I_yz = (calc[name] for name in ("I_y", "I_z", "I_yz"))
    arms = [(y - calc["y_gc"], z - calc["z_gc"]) for y, z in corners]
    free = max(abs(y * I_y - z * I_yz) for y, z in arms) / (I_y * I_z - I_yz**2)
    k_yz = max(free / (max(abs(y) for y, _ in arms) / I_z), 1)
    expected = k_yz * 1.35 * 0.18 * 4.5e6 / least_modulus(calc, "z") / 350
    assert utilisations(calc)["restrained_flange_down"] == approx(expected)


def test_both_shifts_of_the_centroid_add_to_the_stress_down_the_slope():
    keys = {"b_bottom": 55, "pitch": 90, "g_k": 0.1}
    calc, bare = purlin(**keys, N_Ed=30), purlin(**keys)
    shifts = sum(abs(calc[f"e_N{axis}"]) / least_modulus(calc, axis) for axis in "yz")
    added = 30e3 * (1 / calc["A_eff"] + shifts) / 350
    found, before = (utilisations(each)["restrained_flange_down"] for each in (calc, bare))
    assert found == approx(before + added)


def test_tension_is_spread_over_the_gross_section():
    calc = purlin(s_k=0.5, N_Ed=-20, gamma_M0=1.05, gamma_M1=1.15)
    stress = 1.35 * 4.5e6 / calc["W_eff_y_ten"] + 20e3 / calc["A_g"]
    assert utilisations(calc)["free_flange_down"] == approx(stress * 1.15 / 350)
    assert "buckling_bending" not in utilisations(calc)


def test_overhangs_lengthen_a_strut():
    calc = purlin(span=[4, 5], system="continuous", overhang_left=0.5, overhang_right=0.8, N_Ed=10, shape="Z")
    slenderness = sqrt(calc["A_eff"] * 350 * 7600**2 / (pi**2 * E * calc["I_y"]))
    Phi = 0.5 * (1 + 0.49 * (slenderness - 0.2) + slenderness**2)
    assert calc["N_b_Rd"] == approx(calc["A_eff"] * 0.35 / (Phi + sqrt(Phi**2 - slenderness**2)))


def test_each_brim_of_a_hat_has_its_own_load_and_half_of_the_spring():
    calc = purlin(**HAT, span=2, w_up=0.5, a=20)
    K = spring(100, 100 + 100, 325)
    R = K * 2000**4 / (pi**4 * E * calc["I_fz"])
    k_h = T * calc["z_gc"] * 24**2 / (2 * calc["I_y"]) + 10 / 100
    lateral = (1 - 0.0225 * R) / (1 + 1.013 * R) * k_h / calc["W_fz"]
    assert [calc["K_up"], calc["K_down"]] == approx([K, K])
    assert utilisations(calc)["free_flange_up"] == approx(
        1.35 * 5e5 * (1 / calc["W_eff_y_com_neg"] + lateral) / 350
    )


def test_the_folds_of_a_sigma_lengthen_its_web():
    assert purlin(**SIGMA, w_up=0.5)["K_up"] == approx(spring(202, 202 + 2 * (20 - 12) + 140, 650))


@pytest.mark.parametrize(("a", "b_mod"), [(25, 25), (40, 150)])
def test_a_zed_bears_on_the_sheeting_at_its_web_or_at_its_tip(a, b_mod):
    calc = purlin(shape="Z", w_up=0.5, a=a)
    assert [calc["K_up"], calc["K_down"]] == approx([spring(202, 202 + x, 650) for x in (b_mod, 2 * a + 70)])


def test_a_test_gives_the_joint_and_the_sheeting_bends_too():
    keys = {"C_D": None, "K_test": 9, "K_test_up": 6, "l_A": 800, "l_B": 1200}
    calc = purlin(**keys, w_up=0.5, sheet_I_eff=1e5, k_sheet="4")
    for way, K_test, lengths in (("down", 9, 237), ("up", 6, 342)):
        distortion = 4 * 0.91 * 202**2 * lengths / (E * T**3)
        joint = 800 * (1 / K_test - distortion / 1200)
        assert calc[f"K_{way}"] == approx(1 / (distortion + joint + 202**2 * 1800 / (4 * E * 100)))


def test_sheeting_that_the_rules_do_not_cover_gives_no_restraint():
    keys = SHEETING | {"C_D": None, "w_up": 0.3}
    assert "lateral_torsional_buckling" in utilisations(purlin(**keys, fixed_through="crest"))
    screws = {"fastener": "screw", "fastener_d": 6.3, "fastener_d_w": 22, "fastener_e": 40}
    aluminium = keys | screws | {"sheet_grade": "EN AW-3004 H46"}
    assert "lateral_restraint" in broken(purlin(**aluminium))
    assert broken(purlin(**aluminium, S=9000))[0] == "free_flange_up"


def test_the_lightest_load_on_any_span_sets_k_A():
    calc = purlin(**SHEETING, C_D=None, spans=2, system="continuous", s_k=[2, 1])
    assert calc["K_down"] == approx(spring(202, 237, 5200 * 0.49 * (1 + 1.7 * 0.08)))


def test_an_overhang_softens_the_section_that_it_hogs():
    """Its root has the service moment of the simple span under uplift, and the wide flange is compressed."""
    thin = {"t_nom": 1.2, "b": 55, "b_bottom": 70, "c": 18, "spacing": 1, "iterate": False}
    hung = purlin(**thin, span=2.5, overhang_left=2, overhang_right=2, s_k=2.25)
    lifted = purlin(**thin, span=4, w_up=2.25)
    turn = 2.25 * (2000**2 / 2 * 2500 / 2 - 2500**3 / 24)
    assert lifted["I_fic_neg"] < 0.98 * lifted["I_y"]
    assert hung["delta_down"] == approx(
        (2.25 * 2000**4 / 8 + 2000 * turn) / (E * lifted["I_fic_neg"]), rel=2e-3
    )


def test_heavier_end_bays_draw_moment_and_take_their_share_of_a_lap():
    keys = {"spans": 3, "system": "lapped", "end_t_nom": 3, "lap": 0.6, "lap_stiffness": 1, "s_k": 0.5}
    calc, ratio = purlin(**keys), purlin(t_nom=3)["I_y"] / purlin()["I_y"]
    # By virtual work on half of the run. The lap has the stiffness of the lighter section.
    x = [(i + 0.5) / 100 for i in range(600)]
    weights = [1 / ratio if each < 5.4 else 1 for each in x]
    turn = sum(w * s * (6 - s) / 2 * s / 6 for w, s in zip(weights, x, strict=True)) / 100 + 9
    support = 1.35 * turn / (sum(w * (s / 6) ** 2 for w, s in zip(weights, x, strict=True)) / 100 + 3)
    assert calc["M_Ed_support_down"] == approx(support, rel=1e-5)
    light = calc.tables["places_down"].set_index("Place")["Bending"]["support 2"]
    assert light == approx(support / (1 + ratio) / calc["M_cy_Rd"], abs=1e-3)


def test_a_heavier_sleeve_takes_the_whole_moment():
    keys = {"spans": 2, "system": "sleeved", "sleeve_t_nom": 3, "joint_stiffness": 900, "s_k": 0.5, "span": 6}
    calc, heavy = purlin(**keys), purlin(t_nom=3, span=6, spans=2, system="continuous")
    assert utilisations(calc)["bending_down_sleeve"] == approx(calc["M_Ed_support_down"] / heavy["M_cy_Rd"])


def test_a_hinge_between_unequal_spans_turns_by_the_moment_that_it_sheds():
    calc = purlin(span=[5, 7], system="continuous", s_k=1, moment_rotation=[[0, 7], [0.1, 7]])
    elastic = 2.7 * (5**3 + 7**3) / (8 * 12)
    assert calc["phi_Ed"] == approx((elastic - 7) * 1e6 * 12000 / (3 * E * calc["I_eff_y"]))
    assert calc["M_Ed_span_down"] == approx((2.7 * 3.5 - 1) ** 2 / 5.4)
