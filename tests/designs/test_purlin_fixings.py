"""The forces of Tables 10.4 and 10.5 in the fixings of a purlin, and what reaches their checks."""

from math import cos, pi, radians, sin

import pytest
from pytest import approx

from tests.cases import SHEETING, broken, purlin, utilisations

E = 210000
FACTORS = {"gamma_G": 1.25, "gamma_G_inf": 0.9, "gamma_Q": 1.6}
SHEETED = SHEETING | FACTORS | {"C_D": None, "span": 4, "corners": "sharp"}
SCREWS = {
    "fastener": "screw",
    "fastener_d": 6.3,
    "fastener_d_w": 22,
    "fastener_e": 40,
    "fastener_F_v_Rk": 12,
    "fastener_F_t_Rk": 14,
    "fastener_source": "maker",
    "sheet_grade": "S320GD+Z",
}
CLEATS = {
    "cleat_bolt_grade": "8.8",
    "cleat_d": 12,
    "cleat_p": 110,
    "cleat_e": 30,
    "cleat_t_nom": 6,
    "cleat_grade": "S275",
    "cleat_F_p_Rk": 15,
    "cleat_source": "maker",
}


def zeta(calc, way, L_a=4000):
    R = min(calc[f"K_{way}"] * L_a**4 / (pi**4 * E * calc["I_fz"]), 40)
    return 1 - ((1 - 0.0225 * R) / (1 + 1.013 * R)) ** (2 / 3)


def k_h_channel(calc):
    return (35 - calc["y_gc"] - calc["y_0"]) / 202


def effect(calc, id):
    """In kN."""
    return next(item.effect for item in calc._working.decisive if item.id == id) / 1e3


@pytest.mark.parametrize("w_up", [0.8, 0.125])
def test_neither_the_purlin_nor_the_services_relieve_the_sheet_fasteners(w_up):
    """Under the lesser suction, the purlin does not lift at all."""
    loads = {"g_k": 0.2, "g_k_services": 0.3, "w_up": [w_up / 2, w_up], "spans": 2, "pitch": 10}
    calc = purlin(**SHEETED, **loads, self_weight=True)
    q = (1.6 * w_up - 0.18 * cos(radians(10))) * 1.8
    xi, k_h = 1.5 * zeta(calc, "up"), k_h_channel(calc)
    assert (calc["q_Ed_up"] > 0) == (w_up > 0.5)
    assert calc["F_t_Ed_up"] == approx(q * (1 + xi * k_h * 202 / 35) * 0.183)
    slope = 1.25 * (0.9 + 78.5e-6 * 748) * sin(radians(10))
    assert calc["F_v_Ed_up"] == approx((abs(1 - xi) * (k_h + 35 / 202) * q + slope) * 0.183)


def test_the_fasteners_are_checked_for_suction_that_does_not_lift_the_purlin():
    calc = purlin(**SHEETED, **SCREWS, shape="Z", g_k=0.2, w_up=0.125, self_weight=True)
    assert effect(calc, "pull_through_fastener") == approx(calc["F_t_Ed_up"])


def test_a_channel_prises_its_fasteners_under_gravity():
    calc = purlin(**SHEETED | {"fastener_every_rib": False, "S": 9000}, s_k=0.5)
    xi, q_h = 1.5 * zeta(calc, "down"), 1.44 * k_h_channel(calc)
    expected = [abs(1 - xi) * q_h * 0.366, xi * q_h * 202 / 35 * 0.366]
    assert [calc["F_v_Ed_down"], calc["F_t_Ed_down"]] == approx(expected)


@pytest.mark.parametrize("overhang", [0, 0.5])
def test_the_point_load_reaches_the_sheet_fasteners(overhang):
    calc = purlin(**SHEETED, g_k=0.2, Q_k=2, overhang_left=overhang)
    beta = (calc["K_down"] / (4 * E * calc["I_fz"])) ** 0.25
    q = 0.45 + 3200 * (2 * beta if overhang else max(beta / 2, 2 / 4000))
    assert calc["q_t_down"] == approx(1.5 * zeta(calc, "down") * k_h_channel(calc) * q * 202 / 35)


@pytest.mark.parametrize(("carrier", "point"), [("sheeting", 0), ("purlin", 0.08)])
def test_the_fasteners_also_stabilise_the_top_flange(carrier, point):
    calc = purlin(**SHEETED, **SCREWS, s_k=0.5, Q_k=0.1, N_Ed=6, pitch=30, slope_load=carrier)
    force = 1.08 * 2e6 / 202 + 3000
    expected = calc["F_v_Ed_down"] + 8 * force * 8 / 4000**2 * 0.183 + point
    assert effect(calc, "bearing_fastener") == approx(expected)


def test_the_forces_on_an_inner_cleat_and_a_bar():
    keys = {"shape": "Z", "spans": 2, "sag_bars": 1, "pitch": 30, "Q_k": 0.1, "s_k": 0.5, "C_D": 0.001}
    on_sheeting, on_purlin = (purlin(**keys, **FACTORS, slope_load=x) for x in ("sheeting", "purlin"))
    k_h, q, slope = on_purlin["I_yz"] / on_purlin["I_y"] * 100 / 202, 1.08, 1.44 * 0.75**0.5 / 2
    share = zeta(on_purlin, "down", 3000)
    assert on_purlin["R_1_down"] == approx(2.2 * (1 - share) * k_h * q * 3)
    assert on_purlin["R_2_down"] == approx(2.2 * ((1 + share) * k_h * q + slope) * 3 + 0.08)
    assert on_purlin["F_tie_down"] - on_sheeting["F_tie_down"] == approx(1.25 * slope * 3 + 0.08)


@pytest.mark.parametrize(("N_Ed", "bolts"), [(0, 2), (-4, 4)])
def test_the_cleat_bolts_take_the_greater_reaction_and_the_axial_force(N_Ed, bolts):
    calc = purlin(**CLEATS, **FACTORS, cleat_bolts=bolts, s_k=0.3, w_up=0.5, N_Ed=N_Ed)
    assert effect(calc, "bearing_cleat") == approx((4.32**2 + N_Ed**2) ** 0.5 / bolts)


def test_fixings_are_not_passed_without_their_forces():
    assert "fixings" not in broken(purlin(**CLEATS, s_k=0.3))
    assert "fixings" in broken(purlin(**CLEATS))
    assert "fixings" in broken(purlin(**CLEATS, s_k=0.3, sheeting_restrains=False))
    assert "fixings" in broken(purlin(**CLEATS, s_k=0.3, C_D=None, C_D_up=0.5))


def test_the_washer_must_fit_the_trough():
    keys = SHEETED | SCREWS | {"s_k": 0.3}
    assert "fastener_fit" not in broken(purlin(**keys | {"sheet_b_bottom": 22}))
    assert "fastener_fit" in broken(purlin(**keys | {"sheet_b_bottom": 21.9}))
    assert "bearing_fastener" in utilisations(purlin(**keys))


def test_gravity_load_does_not_pull_on_the_fasteners_of_a_zed():
    calc = purlin(**SHEETED, **SCREWS, shape="Z", s_k=0.5)
    assert not utilisations(calc).get("pull_through_fastener")
    assert "bearing_fastener" in utilisations(calc)


def test_the_sheet_bears_and_the_purlin_holds_the_screws():
    """Table 8.2, with the design thickness and the strength of each ply."""
    calc = purlin(**SHEETED, **SCREWS, w_up=0.6, f_u=430, gamma_M2=1.3, sheet_t_coating=0.03, t_coating=0.05)
    found, pull = utilisations(calc), calc["F_t_Ed_up"] * 1e3
    assert found["pull_through_fastener"] == approx(pull / (0.5 * 22 * 0.72 * 390 / 1.3))
    assert found["pull_out_fastener"] == approx(pull / (0.45 * 6.3 * 1.95 * 430 / 1.3))


@pytest.mark.parametrize(("bolts", "own"), [(4, 2), (6, 2), (8, 4)])
@pytest.mark.parametrize("keys", [{"span": [4, 4], "s_k": [2, 0.5]}, {"span": [1.5, 4], "s_k": 2}])
def test_a_butted_purlin_bears_on_its_own_cleat_bolts(keys, bolts, own):
    butted = utilisations(purlin(**CLEATS, **keys, system="simple", cleat_bolts=bolts))
    alone = utilisations(purlin(**CLEATS, span=4, s_k=2, cleat_bolts=own))
    assert butted["bearing_cleat"] == approx(alone["bearing_cleat"])
