"""Runs of purlins against beam theory, and against the standard worked by hand here."""

import json
import math
import subprocess
import sys

import numpy as np
import pytest
from pytest import approx

from cfs_nb import Beam, Column, Purlin
from cfs_nb._designs.purlin.model import EXAMPLE
from tests.cases import CHANNEL, SHEETING, broken, purlin, utilisations
from tests.shapes import SHAPES

E = 210000
UNIT = {"spacing": 1 / 1.5, "span": 6}  # a variable load of 1 is then a design load of 1 kN/m


def run(system="continuous", **keys):
    return purlin(**UNIT | {"system": system, "spans": 2} | keys)


def moments(calc, way="down"):
    return [calc[f"M_Ed_span_{way}"], calc[f"M_Ed_support_{way}"]]


@pytest.mark.parametrize(
    ("keys", "span", "support"),
    [
        ({"s_k": 1}, 9 / 128, 1 / 8),
        ({"s_k": 1, "spans": 3}, 0.08, 0.1),
        ({"s_k": 1, "spans": 5}, (15 / 38) ** 2 / 2, 4 / 38),
        ({"q_k": 1}, 49 / 512, 1 / 8),
        ({"q_k": 1, "spans": 3}, 0.10125, 7 / 60),
        ({"s_k": 1, "mu": [1, 0]}, 49 / 512, 1 / 16),
        ({"s_k": 1, "system": "simple"}, 1 / 8, 0),
        ({"s_k": 1, "spans": 1, "overhang_left": 2, "overhang_right": 2}, 1 / 8 - 1 / 18, 1 / 18),
    ],
)
def test_the_coefficients_of_beam_theory(keys, span, support):
    assert moments(run(**keys)) == approx([36 * span, 36 * support])


def test_unequal_spans_and_wind_zones_follow_the_three_moment_equation():
    assert run(span="4 + 7", w_up=[2, 1])["M_Ed_support_up"] == approx((2 * 4**3 + 7**3) / (8 * 11))


def test_the_point_load_goes_where_it_is_worst():
    assert moments(run(Q_k=1)) == approx([9 * 0.2074, 9 * 0.0962], rel=2e-3)
    assert run(Q_k=1, spans=1, pitch=20)["M_Ed_span_down"] == approx(2.25 * math.cos(math.radians(20)))


def test_a_lap_of_no_length_is_the_continuous_beam():
    loads = {"spans": 3, "q_k": 1, "w_up": 1}
    lapped, continuous = run("lapped", lap=0, **loads), run(**loads)
    assert moments(lapped) + moments(lapped, "up") == approx(moments(continuous) + moments(continuous, "up"))
    assert lapped["delta_down"] == approx(continuous["delta_down"])
    assert broken(lapped) == ["joint_length"]


def test_a_sleeve_of_no_stiffness_gives_simple_spans():
    loads = {"q_k": 1, "w_up": 1}
    sleeved, simple = run("sleeved", joint_stiffness=0, **loads), purlin(**UNIT, **loads)
    assert moments(sleeved) == approx([4.5, 0])
    # A run is given a little more shear lag.
    assert utilisations(sleeved) == approx(utilisations(simple), rel=1e-3)


def test_a_tested_sleeve_is_a_spring():
    calc = run("sleeved", joint_stiffness=500, s_k=1, joint_M_Rd=5)
    support = 4.5 / (1 + 3 * E * calc["I_y"] / (2 * 6000 * 500e6))
    assert calc["M_Ed_support_down"] == approx(support)
    assert utilisations(calc)["joint_down"] == approx(support / 5)


def test_a_lap_is_bounded_and_its_end_is_checked_as_one_section():
    def support(stiffness):
        """By virtual work, with x from the end support."""
        x = (np.arange(6000) + 0.5) / 1000
        weight = np.where(x > 5.4, 1 / stiffness, 1)
        return (x * (6 - x) / 2 * x / 6 * weight).sum() / ((x / 6) ** 2 * weight).sum()

    calc, slipping = run("lapped", s_k=1), support(0.5)
    assert moments(calc) == approx([(3 - slipping / 6) ** 2 / 2, support(2)], rel=1e-5)
    places = calc.tables["places_down"].set_index("Place")["Bending"]
    assert places["ends of the joint at support 2"] == approx(
        (0.9 * support(2) - 1.62) / calc["M_cy_Rd"], abs=1e-3
    )
    assert places["support 2"] == approx(support(2) / 2 / calc["M_cy_Rd"], abs=1e-3)


def test_heavier_end_bays_have_checks_of_their_own():
    checks = utilisations(run("simple", spans=3, s_k=1, end_t_nom=3))
    assert checks["bending_down_end"] == approx(utilisations(purlin(**UNIT, s_k=1, t_nom=3))["bending_down"])
    assert checks["bending_down"] == approx(utilisations(purlin(**UNIT, s_k=1))["bending_down"])


@pytest.mark.parametrize(("g_k", "q_Ed"), [(1, 1.35 + 1.5 * 0.5 * 0.2), (0.2, 0.85 * 0.27 + 0.3)])
def test_the_worse_of_6_10a_and_6_10b(g_k, q_Ed):
    assert purlin(spacing=1, g_k=g_k, s_k=0.2, combination="6.10ab")["q_Ed_down"] == approx(q_Ed)


def test_the_free_flange_over_the_support_follows_the_tables():
    calc = run(s_k=1, sag_bars=1, corners="sharp")
    k_h = (35 - calc["y_gc"] - calc["y_0"]) / 202
    K = 1 / (4 * 0.91 * 202**2 * (202 + 35) / (E * 1.96**3) + 202**2 / 650)
    R = K * 3000**4 / (math.pi**4 * E * calc["I_fz"])
    lateral = (1 + 0.0178 * R) / (1 + 0.191 * R) * k_h * 3000**2 / 12 / calc["W_fz"]
    assert [calc["K_down"], calc["l_fz_down"]] == approx([K, 0.515 * 3000 * (1 + 1.26 * R**0.868) ** -0.242])
    expected = (4.5e6 / calc["W_eff_y_com"] / calc["chi_LT_down"] + lateral) / 350
    assert utilisations(calc)["free_flange_buckling_down"] == approx(expected)


@pytest.mark.parametrize("span", [3, 6, 20])
def test_an_axial_force_alone_has_the_exact_buckling_length(span):
    calc = purlin(shape="Z", span=span, N_Ed=5)
    R = calc["K_down"] * (1e3 * span) ** 4 / (math.pi**4 * E * calc["I_fz"])
    assert calc["l_fz_down"] == approx(
        1e3 * span / math.sqrt(min(n**2 + R / n**2 for n in range(1, 20))), rel=1e-3
    )
    assert utilisations(calc)["free_flange_buckling_down"] == approx(
        5e3 / calc["A_eff"] / calc["chi_LT_down"] / 350
    )


def test_an_axial_force_never_relieves():
    bare = utilisations(run(s_k=1, w_up=1, sag_bars=2))
    for force in (10, -10):
        checks = utilisations(run(s_k=1, w_up=1, sag_bars=2, N_Ed=force))
        assert all(checks[id] >= bare[id] for id in bare if "buckling" not in id or force < 0)


def test_a_side_rail_bends_about_z_between_its_bars():
    calc = purlin(pitch=90, g_k=0.2, sag_bars=1)
    assert calc["M_z_Ed_down"] == approx(1.35 * 0.36 * 9 / 8)
    least = min(calc[f"W_eff_z_{side}{way}"] for side in ("com", "ten") for way in ("", "_neg"))
    assert utilisations(calc)["restrained_flange_down"] == approx(calc["M_z_Ed_down"] * 1e6 / least / 350)


@pytest.mark.parametrize(("name", "share"), [("sigma", 6), ("U", 5), ("hat", 5)])
def test_the_free_flange_of_other_shapes(name, share):
    sizes = {"c": None} | SHAPES[name]
    calc, web = purlin(**sizes, w_up=0.1, corners="sharp"), (sizes["h"] - 2) / share
    flange, lip = {"sigma": (68, 19), "U": (49, 0), "hat": (24, 0)}[name]
    first, second = flange**2 / 2 + lip * flange, flange**3 / 3 + lip * flange**2
    assert calc["I_fz"] == approx(1.96 * (second - first**2 / (web + flange + lip)))


@pytest.mark.parametrize(
    ("changes", "C_D"),
    [
        ({}, 5.2 * 0.49 * 1.08),
        ({"sheet_t_nom": 1.25}, 5.2 * 0.49 * (1.25 / 0.75) ** 1.1 * 1.095),
        ({"sheet_b_top": 40, "sheet_b_bottom": 119}, 3.1 * 0.49 * 1.16),
        ({"sheet_b_top": 40, "sheet_b_bottom": 119, "fixed_through": "crest", "S": 5000}, 10 * 0.49 * 1.16),
        ({"sheet_t_nom": 0.7}, 0.130 / 0.183),
        ({"C_D_route": "fasteners"}, 0.130 / 0.183),
    ],
)
def test_the_sheeting_gives_the_stiffness_under_gravity(changes, C_D):
    assert run(s_k=2, C_D=None, **SHEETING | changes)["K_down"] == approx(run(s_k=2, C_D=C_D)["K_down"])


def test_a_tested_stiffness_comes_back_for_each_unit_of_length():
    assert purlin(w_up=1, C_D=None, K_test_up=12, l_A=1000, l_B=1000)["K_up"] == approx(0.012)


@pytest.mark.parametrize("keys", [{"sheeting_restrains": False}, {"S": 10}])
@pytest.mark.parametrize(("system", "spans"), [("continuous", 2), ("simple", 1)])
def test_cladding_that_does_not_restrain_leaves_a_free_beam(keys, system, spans):
    free = Beam(**CHANNEL, **UNIT, spans=spans, s_k=0.5, self_weight=False, cleats=True).calculate()
    checks = utilisations(run(system, s_k=0.5, **keys))
    for id in ("lateral_torsional_buckling", "buckling_torsion"):
        assert checks[id] == approx(utilisations(free)[id], rel=2e-3)


def test_the_forces_in_the_fixings_of_a_zed():
    calc = purlin(shape="Z", s_k=1, w_up=1, sag_bars=1, **UNIT)
    k_h = calc["I_yz"] / calc["I_y"] * 100 / 202
    R = calc["K_down"] * 3000**4 / (math.pi**4 * E * calc["I_fz"])
    zeta = 1 - ((1 - 0.0225 * R) / (1 + 1.013 * R)) ** (2 / 3)
    expected = [(1 + 1.5 * zeta) * k_h, (1 - zeta) * k_h * 3, (1 + zeta) * k_h * 3]
    assert [calc[f"{name}_down"] for name in ("q_s", "R_1", "R_2")] == approx(expected)
    assert calc["q_t_up"] > 1
    assert purlin(shape="Z", s_k=1, sag_bars=1, C_D=0.001, **UNIT)["F_tie_down"] == approx(
        1.25 * 3 * k_h, rel=2e-3
    )


def test_redistribution_follows_10_2a_and_10_2b():
    calc = run(s_k=2, moment_rotation=[[0, 7], [0.1, 7]])
    assert moments(calc) == approx([(72 - 14) ** 2 / (8 * 72), 7])
    assert calc["phi_Ed"] == approx(6000 * (72e6 - 56e6) / (12 * E * calc["I_eff_y"]))
    assert moments(run(s_k=1, moment_rotation=[[0, 7], [0.1, 7]])) == approx(moments(run(s_k=1)))


def test_a_falling_curve_meets_the_beam_on_both_lines():
    calc = run(s_k=2, moment_rotation=[[0, 6], [0.002, 7], [0.1, 2]])
    assert calc["M_Ed_support_down"] == approx(np.interp(calc["phi_Ed"], [0.002, 0.1], [7, 2]))


def test_a_support_that_turns_past_its_tested_curve_keeps_the_last_moment_and_fails():
    calc = run(s_k=2, moment_rotation=[[0, 7], [0.005, 6.5]])
    assert calc["M_Ed_support_down"] == approx(6.5)
    phi = 6000 * (72e6 - 52e6) / (12 * E * calc["I_eff_y"])  # (10.2b)
    assert utilisations(calc)["support_rotation"] == approx(phi / 0.005)


def test_annex_e_under_uplift():
    calc = purlin(method="annex_e", span=4, w_up=0.5, s_k=0.5, C_D=0.3)
    W, C_D, G = calc["W_eff_y_com"], calc["K_up"] * 202**2, E / 2.6
    M_cr = 10.3 / 4000 * math.sqrt((G * calc["I_t"] + C_D * 4000**2 / math.pi**2) * E * calc["I_z"])
    slenderness = math.sqrt(W * 350 / M_cr)
    Phi = 0.5 * (1 + 0.34 * calc["I_y"] / 100 / W * (slenderness - 0.2) + slenderness**2)
    chi = 1 / (Phi + math.sqrt(Phi**2 - slenderness**2))
    assert calc["M_LT_Rd_up"] * 1e6 == approx(350 * W * chi / (3.5 - 0.05 * 4000 / 202))
    assert calc["M_LT_Rd_down"] * 1e6 == approx(350 * W / (1.1 - 0.002 * 4000 / 202))


def test_moment_with_reaction_or_shear_is_that_of_the_beam():
    keys = {"span": 2, "spans": 2, "spacing": 1, "s_k": 14, "s_s": 100, "cleats": False, "self_weight": False}
    checks, beam = (
        utilisations(run(**keys)),
        utilisations(Beam(**CHANNEL, **keys, restraint="both_flanges").calculate()),
    )
    for ours, theirs in (
        ("shear_bending_down", "shear_bending"),
        ("web_crippling",) * 2,
        ("web_crippling_bending",) * 2,
    ):
        assert checks[ours] == approx(beam[theirs])


def test_a_channel_in_compression_is_bent_by_the_shift_of_its_centroid():
    keys = {"shape": "U", "h": 150, "b": 60, "c": None, "t_nom": 1.5, "N_Ed": 25}
    assert Column(**CHANNEL | keys, L=2).calculate().status == "fail"
    assert [purlin(**keys, span=2, sheeting_restrains=is_held).status for is_held in (True, False)] == [
        "fail"
    ] * 2


def test_suction_on_one_span_adds_to_the_dead_load_moment_of_the_other():
    q_1, q_2 = 0.9, 0.9 - 1
    reaction = 3 * q_1 - (q_1 + q_2) * 36 / 16 / 6
    assert run(g_k=1, w_up=[0, 1])["M_Ed_span_down"] == approx(reaction**2 / (2 * q_1))


def test_an_axial_force_joins_every_interaction():
    keys = {"span": 2, "s_k": 22, "s_s": 100, "cleats": False}
    for system, more, ids in (
        ("continuous", {}, ("shear_bending_down", "web_crippling_bending")),
        ("lapped", {"joint_M_Rd": 20}, ("joint_down",)),
    ):
        bare, pulled = run(system, **keys, **more), run(system, **keys, **more, N_Ed=-40)
        for id in ids:
            share = 40 / pulled["N_t_Rd"] / (1.25 if "crippling" in id else 1)
            assert utilisations(pulled)[id] == approx(utilisations(bare)[id] + share)


def test_a_result_does_not_depend_on_what_was_worked_before():
    """Beams and meshes are kept between calculations; a new process has none."""
    changes = [{"h": 150}, {"w_up": 2}, {"C_D": 20, "sag_bars": 1}, {"spans": 3, "system": "lapped"}]
    changes.append(changes[-1] | {"joint_M_Rd": 20, "joint_M_Rd_up": 20, "lap_stiffness": 1})
    script = f"""import json, cfs_nb
print(json.dumps([cfs_nb.Purlin(**{EXAMPLE} | each).calculate().to_dict() for each in {changes[::-1]}]))"""
    apart = json.loads(subprocess.run([sys.executable, "-c", script], capture_output=True, check=True).stdout)
    here = [Purlin(**EXAMPLE | each).calculate().to_dict() for each in changes]
    assert json.loads(json.dumps(here)) == apart[::-1]
