"""Both sides of each limit of a purlin, and of each change of rule."""

from math import pi

import pytest
from pytest import approx

from tests.cases import SHEETING, broken, purlin, utilisations

E = 210000
SHEETED = SHEETING | {"C_D": None, "w_up": 0.3}
LAPPED = {"spans": 2, "system": "lapped"}
TESTED = LAPPED | {"lap": 0.1, "lap_stiffness": 1, "joint_M_Rd": 20}
ANNEX_E = {"method": "annex_e"}
BEARING = {"cleats": False, "s_s": 50, "system": "continuous"}
SIGMA = {"shape": "sigma", "web_flat": 45, "web_fold": 12, "web_offset": 16}


@pytest.mark.parametrize(
    ("limit", "keys", "met", "not_met"),
    [
        ("purlin_depth", {}, {"h": 456}, {"h": 457}),
        ("purlin_lip", {}, {"c": 39.1}, {"c": 39.3}),
        ("purlin_second_fold", {"b": 100, "c": 35}, {"d": 39.1}, {"d": 39.3}),
        ("joint_length", LAPPED, {"lap": 0.405}, {"lap": 0.403}),
        ("joint_length", TESTED, {}, {"lap": 0}),
        ("joint_length", TESTED, {}, {"lap_stiffness": None}),
        ("joint_length", TESTED, {}, {"joint_M_Rd": None}),
        ("joint_length", TESTED | {"w_up": 0.3}, {"joint_M_Rd_up": 20}, {}),
        ("annex_e_walls", ANNEX_E | {"b": 60, "h": 180}, {"t_nom": 1.3}, {"t_nom": 1.28}),
        ("annex_e_shape", ANNEX_E, {"span": 3.04}, {"span": 3.02}),
        ("annex_e_shape", ANNEX_E, {"b_bottom": 80}, {"b_bottom": 80.5}),
        *(
            ("annex_e", ANNEX_E, {}, change)
            for change in (
                {"shape": "U", "c": None},
                {"c": 0},
                {"sag_bars": 1},
                LAPPED,
                {"spans": 3, "end_t_nom": 2.5},
                {"span": [6, 5.9]},
                {"overhang_left": 0.1},
                {"Q_k": 0.1},
                {"spans": 2, "system": "continuous"},
                {"N_Ed": -1},
                {"pitch": 5, "slope_load": "purlin"},
            )
        ),
        ("rotational_restraint", SHEETED, {"sheet_t_nom": 0.66}, {"sheet_t_nom": 0.659}),
        ("rotational_restraint", SHEETED, {"a": 25}, {"a": 24.9}),
        ("rotational_restraint_down", SHEETED | LAPPED, {"a": 45}, {"a": 45.1}),
        # K_B = 210000 x 1.96³ / (3.64 x 202² x 342) = 0.03113
        ("tested_joint_up", {"w_up": 0.3, "l_A": 900, "l_B": 1000}, {"K_test_up": 31.1}, {"K_test_up": 31.2}),
        ("lateral_torsional_buckling", {"sheeting_restrains": False}, {"spans": 8}, {"spans": 9}),
        ("web_crippling_supports", BEARING, {"span": [2, 0.351, 2]}, {"span": [2, 0.349, 2]}),
        ("point_load", SIGMA, {"Q_k": 1.5}, {"Q_k": 1.51}),
        ("point_load", {"Q_k": 2, "c": 25}, {"r": 11.7}, {"r": 11.8}),
    ],
)
def test_both_sides_of_a_limit(limit, keys, met, not_met):
    assert limit not in broken(purlin(q_k=0.1, **keys | met))
    assert limit in broken(purlin(q_k=0.1, **keys | not_met))


def test_the_sheeting_restrains_from_the_stiffness_of_10_1a():
    calc = purlin(q_k=0.1)
    warping = E * pi**2 / 5000**2 * (calc["I_w"] + calc["I_z"] * 202**2 / 4)
    S_min = (warping + E / 2.6 * calc["I_t"]) * 70 / 202**2 / 1e3
    for factor, is_free in ((1.001, False), (0.999, True)):
        found = utilisations(purlin(q_k=0.1, span=[6, 5], S=factor * S_min))
        assert ("lateral_torsional_buckling" in found) == is_free


@pytest.mark.parametrize(("every_rib", "share"), [(True, 1), (False, 0.2)])
def test_the_sheeting_has_the_stiffness_of_10_1b(every_rib, share):
    calc = purlin(q_k=0.1, span=2)
    warping = E * pi**2 / 2000**2 * (calc["I_w"] + calc["I_z"] * 202**2 / 4)
    S_min = (warping + E / 2.6 * calc["I_t"]) * 70 / 202**2
    spacing = S_min / (share * 1000 * 0.71**1.5 * (50 + 10 * 10000 ** (1 / 3)) / 40) / 1e3
    for factor, is_free in ((1.001, False), (0.999, True)):
        keys = SHEETED | {"fastener_every_rib": every_rib, "spacing": factor * spacing, "span": 2}
        assert ("lateral_torsional_buckling" in utilisations(purlin(**keys))) == is_free


def test_a_wall_starts_beyond_60_degrees():
    assert ["M_z_Ed_down" in purlin(g_k=0.1, pitch=x).to_dict()["values"] for x in (60, 60.1)] == [
        False,
        True,
    ]


def spring(calc, L_a, way="up"):
    return calc[f"K_{way}"] * L_a**4 / (pi**4 * E * calc["I_fz"])


@pytest.mark.parametrize("change", [{"N_Ed": 0.001}, {"overhang_right": 0.05}, {"Q_k": 0.001}])
def test_table_10_2_is_a_floor_for_a_simple_span(change):
    calc = purlin(shape="Z", span=5.6, C_D=0.27, w_up=0.7, **change)
    assert calc["l_fz_up"] == approx(0.694 * 5600 * (1 + 5.45 * spring(calc, 5600) ** 1.27) ** -0.168)


@pytest.mark.parametrize("change", [{"N_Ed": 0.001}, {"span": [6, 6, 6.001]}, {"mu": [1, 1, 1.001]}])
def test_the_tables_are_a_floor_for_a_continuous_run(change):
    keys = {"spans": 3, "system": "continuous", "s_k": 0.6, "w_up": 0.9, "sag_bars": 1}
    before, after = utilisations(purlin(**keys)), utilisations(purlin(**keys | change))
    assert {id: after[id] for id in before} == approx(before, rel=3e-3)


def test_the_length_of_table_10_2_does_not_step_down_at_the_end_of_its_range():
    span = 6 * (200 / spring(purlin(w_up=0.1), 6000)) ** 0.25
    within, beyond = (purlin(w_up=0.1, span=span * factor)["l_fz_up"] for factor in (0.999, 1.001))
    assert within == approx(0.694 * 999 * span * (1 + 5.45 * (200 * 0.999**4) ** 1.27) ** -0.168)
    assert beyond >= within


def test_a_stiff_spring_takes_the_peak_of_the_foundation():
    """Far beyond Table 10.1, Hetényi's long beam has q e^(-pi/4) sin(pi/4) / (2 beta²) near a pin."""
    calc = purlin(w_up=0.1, span=20, C_D=20, corners="sharp", sag_bars=0)
    beta = (calc["K_up"] / (4 * E * calc["I_fz"])) ** 0.25
    k_h = (35 - calc["y_gc"] - calc["y_0"]) / 202
    assert calc["R_1_up"] * 1e3 == approx(k_h * 0.27 / (2 * beta), rel=1e-3)


def test_a_worse_joint_gains_nothing_by_130_p():
    thin = SHEETED | {"sheet_t_nom": 0.66, "sheet_b_bottom": 110}
    C_D = 2.6 * 0.49 * 0.88**1.5 * (40 / 110) ** 0.5
    assert C_D < 0.130 / 0.183
    assert purlin(**thin, a=36)["K_up"] == approx(purlin(w_up=0.3, a=36, C_D=C_D)["K_up"])
    assert purlin(**thin, C_D_route="fasteners")["K_up"] == approx(purlin(w_up=0.3, C_D=0.13 / 0.183)["K_up"])


def test_a_given_stiffness_warns_of_insulation():
    def warns(**keys):
        return any("Insulation" in note for note in purlin(**{"w_up": 0.3} | keys).to_dict()["notes"])

    assert warns()
    assert warns(C_D=None, C_D_up=0.5)
    assert not warns(**SHEETED)
    assert not warns(sheeting_restrains=False)
