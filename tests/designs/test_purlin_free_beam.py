"""A purlin that its cladding does not restrain, against Vlasov's solution for a span between forks."""

from math import cosh, pi, sqrt, tanh

import pytest
from pytest import approx

from tests.audit import audit_sheet
from tests.cases import purlin, utilisations

E, G, T = 210000, 210000 / 2.6, 1.96
FACTORS = {"gamma_G": 1.25, "gamma_Q": 1.6, "gamma_M0": 1.05, "gamma_M1": 1.15}
RAIL = FACTORS | {"span": 4, "pitch": 90, "g_k": 0.2, "sheeting_restrains": False, "corners": "sharp"}
Q = 1.25 * 0.36  # down the wall


def decay(calc):
    return sqrt(G * calc["I_t"] / (E * calc["I_w"]))


def warping(calc, torque, L=4000):
    """The stress at mid-span under a uniform torque."""
    k = decay(calc)
    return torque / k**2 * (1 - 1 / cosh(k * L / 2)) / calc["W_w"]


def about_z(calc, moment):
    return moment / min(calc[f"W_eff_z_{side}{way}"] for side in ("com", "ten") for way in ("", "_neg"))


def test_the_weight_of_the_cladding_twists_a_rail():
    calc = purlin(**RAIL)
    sigma, found = warping(calc, Q * 100) + about_z(calc, Q * 2e6), utilisations(calc)
    assert found["torsion_direct_all"] == approx(sigma * 1.05 / 350, rel=1e-4)
    assert found["buckling_bending"] == approx(sigma * 1.15 / 350, rel=1e-4)
    k = decay(calc)
    uniform = Q * 100 * (2000 - tanh(k * 2000) / k) / calc["W_t"]
    tau = found["torsion_shear_all"] * 350 / 1.05 / sqrt(3)
    assert uniform < tau < 1.25 * uniform  # the rest is from warping
    assert found["torsion_combined_all"] == approx(sqrt(sigma**2 + 3 * tau**2) * 1.05 / 385, rel=1e-4)
    assert found["deflection_slope"] == approx(5 * 0.36 * 4000**4 / (384 * E * calc["I_z"]) / 20)
    assert audit_sheet(calc)


@pytest.mark.parametrize(("stop_twist", "least", "most"), [(False, 1, 1), (True, 0.25, 0.33)])
def test_only_bars_that_stop_twist_shorten_the_twisted_length(stop_twist, least, most):
    calc = purlin(**RAIL, sag_bars=1, bars_stop_twist=stop_twist)
    stress = utilisations(calc)["torsion_direct_all"] * 350 / 1.05 - about_z(calc, Q * 5e5)
    assert least - 1e-4 < stress / warping(calc, Q * 100) < most + 1e-4


def test_the_point_load_twists_it_too():
    calc = purlin(**RAIL, Q_k=0.5)
    k = decay(calc)
    from_point = 800 * 100 * tanh(k * 2000) / (2 * k) / calc["W_w"]
    sigma = warping(calc, Q * 100) + from_point + about_z(calc, Q * 2e6 + 8e5)
    assert utilisations(calc)["torsion_direct_all"] == approx(sigma * 1.05 / 350, rel=1e-4)
    delta = (5 * Q / 1.25 * 4000**4 / 384 + 500 * 4000**3 / 48) / (E * calc["I_z"])
    assert utilisations(calc)["deflection_slope"] == approx(delta / 20)


def test_the_twist_from_the_wind_and_from_the_weight_add():
    calc = purlin(**RAIL, w_down=0.2)
    q, found = 1.6 * 0.36, utilisations(calc)
    from_wind = warping(calc, q * (34 - calc["y_gc"] - calc["y_0"]))
    from_weight, sideways = warping(calc, Q * 100), about_z(calc, Q * 2e6)
    sigma = q * 2e6 / calc["W_eff_y_com"] + from_wind + from_weight + sideways
    assert found["torsion_direct_all"] == approx(sigma * 1.05 / 350, rel=1e-4)
    amplified = (from_wind + from_weight) / (1 - q * 2 / calc["M_cr"])
    expected = q * 2 / calc["M_b_Rd"] + (amplified + sideways) * 1.15 / 350
    assert found["buckling_bending"] == approx(expected, rel=1e-4)


def test_a_hat_is_twisted_only_by_the_load_down_the_slope():
    hat = {"shape": "hat", "h": 100, "b": 60, "c": 25, "span": 2, "w_down": 0.2}
    calc = purlin(**RAIL | hat)
    arm = calc["z_gc"] + calc["z_0"] - 98
    bending = 0.576 * 5e5 / min(calc["W_eff_y_com"], calc["W_eff_y_ten"])
    sigma = bending + warping(calc, Q * arm, 2000) + about_z(calc, Q * 5e5)
    assert "torsion_direct" not in utilisations(calc)
    # A light case beside it must not lower the shear stress.
    both = purlin(**RAIL | hat, w_up=0.01)
    assert utilisations(both)["torsion_shear_all"] == approx(utilisations(calc)["torsion_shear_all"])
    assert utilisations(calc)["torsion_direct_all"] == approx(sigma * 1.05 / 350, rel=1e-3)


def test_a_zed_deflects_down_the_slope_about_both_axes():
    calc = purlin(**RAIL, shape="Z")
    I = calc["I_z"] - calc["I_yz"] ** 2 / calc["I_y"]
    assert utilisations(calc)["deflection_slope"] == approx(5 * 0.36 * 4000**4 / (384 * E * I) / 20)


def test_an_axial_force_adds_to_the_warping_stress():
    keys = RAIL | {"pitch": 0}
    bare, pulled = utilisations(purlin(**keys)), purlin(**keys, N_Ed=-20)
    found = utilisations(pulled)
    assert found["torsion_direct_all"] == approx(bare["torsion_direct"] + 20e3 / pulled["A_g"] * 1.05 / 350)
    assert found["buckling_bending"] == approx(
        (20 / pulled["N_t_Rd"]) ** 0.8 + bare["buckling_torsion"] ** 0.8
    )


@pytest.mark.parametrize(("keys", "L_z"), [({}, 4000), ({"sag_bars": 1, "bars_stop_twist": True}, 2000)])
def test_a_free_zed_buckles_about_its_minor_axis(keys, L_z):
    calc = purlin(**RAIL | {"pitch": 0, "g_k": 0}, shape="Z", N_Ed=10, **keys)
    slenderness = sqrt(calc["A_eff"] * 350 * L_z**2 / (pi**2 * E * calc["I_v"]))
    Phi = 0.5 * (1 + 0.49 * (slenderness - 0.2) + slenderness**2)
    N_b_Rd = calc["A_eff"] * 350 / 1.15 / (Phi + sqrt(Phi**2 - slenderness**2))
    assert utilisations(calc)["buckling_bending"] == approx((10e3 / N_b_Rd) ** 0.8)


def test_a_tiny_axial_force_does_not_soften_a_failure():
    keys = RAIL | {"g_k": 0.6, "w_down": 0.4}
    before, after = (utilisations(purlin(**keys, N_Ed=N_Ed))["buckling_bending"] for N_Ed in (0, -0.001))
    assert before > 2
    assert after == approx(before)


def test_a_free_purlin_is_checked_for_the_bound_on_its_joints_with_the_greatest_utilisation():
    """Without tests a sleeve may be a pin, so the run buckles no later than simple spans do."""
    keys = {"span": 4, "spans": 2, "s_k": 0.5, "w_up": 0.3, "sheeting_restrains": False}
    sleeved, simple = (utilisations(purlin(**keys, system=system)) for system in ("sleeved", "simple"))
    ids = "lateral_torsional_buckling", "buckling_torsion", "torsion_direct", "torsion_shear"
    assert max(sleeved[id] for id in ids) >= 0.999 * max(simple[id] for id in ids)
