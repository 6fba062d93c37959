"""The bottom flange of a beam under a deck, by EN 1993-1-3 10.1.4 and closed forms for a beam on springs."""

import math

import pytest
from pytest import approx

from cfs_nb import Beam, Purlin
from tests.cases import CHANNEL, broken, utilisations
from tests.shapes import SHAPES, STEEL

E, G, L = 210000, 210000 / 2.6, 3000
SHARP = CHANNEL | {"t_coating": 0, "corners": "sharp", "gamma_M0": 1.04, "gamma_M1": 1.13}
DECKED = {"span": 3, "spacing": 1, "restraint": "top_flange", "cleats": True, "self_weight": False}
# The flange is 68 wide with a lip of 19 and 40 of the web, all 2 thick.
A_FZ, Y_FZ = 2 * 127, (68**2 / 2 + 19 * 68) / 127
I_FZ = 2 * (68**3 / 3 + 19 * 68**2) - A_FZ * Y_FZ**2 + 59 * 8 / 12
W_FZ = I_FZ / (68 - Y_FZ)


def beam(**keys):
    return Beam(**SHARP | DECKED | keys).calculate()


def behind(calc):
    """From the shear centre to the web."""
    return -(calc["y_gc"] + calc["y_0"])


def chi(l_fz):
    slenderness = l_fz / math.sqrt(I_FZ / A_FZ) / (math.pi * math.sqrt(600))
    Phi = 0.5 * (1 + 0.34 * (slenderness - 0.4) + 0.75 * slenderness**2)
    return min(1 / (Phi + math.sqrt(Phi**2 - 0.75 * slenderness**2)), 1 / slenderness**2, 1)


def test_with_no_spring_the_flange_spans_between_the_supports():
    calc, M = beam(w_up=1), 1.5 * L**2 / 8
    bending, sideways = M / calc["W_eff_y_com"], (35 + behind(calc)) / 202 * M / W_FZ
    found = utilisations(calc)
    assert [calc["I_fz"], calc["W_fz"]] == approx([I_FZ, W_FZ], rel=1e-3)
    assert found["free_flange"] == approx((bending + sideways) / (350 / 1.13), rel=1e-3)
    # Timoshenko and Gere, 2.13: a pinned strut under a parabolic force has a length of 0.694 L.
    assert calc["l_fz_up"] == approx(0.694 * L, rel=2e-3)
    assert found["free_flange_buckling"] == approx(
        (bending / chi(0.694 * L) + sideways) / (350 / 1.13), rel=2e-3
    )
    assert any("no resistance to twist" in note for note in calc.to_dict()["notes"])


@pytest.mark.parametrize("C_D", [0.3, 1.5])
def test_a_spring_follows_hetenyis_beam_on_an_elastic_foundation(C_D):
    calc, M = beam(w_up=1, C_D=C_D), 1.5 * L**2 / 8
    K = 1 / (4 * 0.91 * 202**2 * (202 + 140) / (E * 8) + 202**2 / (1e3 * C_D))
    beta = (K / (4 * E * I_FZ)) ** 0.25
    x, q_h = beta * L / 2, (35 + behind(calc)) / 202 * 1.5
    M_fz = q_h / beta**2 * math.sinh(x) * math.sin(x) / (math.cosh(2 * x) + math.cos(2 * x))
    assert utilisations(calc)["free_flange"] == approx(
        (M / calc["W_eff_y_com"] + M_fz / W_FZ) / (350 / 1.13), rel=2e-3
    )


def test_a_stiff_spring_on_a_long_span_buckles_in_short_waves():
    """Under a uniform force the length is pi (EI/4K)^(1/4). A long parabola is a little better than that.

    Table 10.2b, which sets a floor, is fitted to it within 2 %.
    """
    calc = beam(w_up=0.01, C_D=50, span=28)
    K = 1 / (4 * 0.91 * 202**2 * (202 + 140) / (E * 8) + 202**2 / 5e4)
    assert 0.94 < calc["l_fz_up"] / (math.pi * (E * I_FZ / (4 * K)) ** 0.25) < 1.02


@pytest.mark.parametrize(("line", "offset"), [("flange", 35), ("web", 0)])
def test_over_an_inner_support_gravity_load_bends_the_flange_sideways_too(line, offset):
    calc, M = beam(g_k=1, spans=2, load_line=line), 1.35 * L**2 / 8
    expected = M / calc["W_eff_y_com"] + (offset + behind(calc)) / 202 * M / W_FZ
    assert utilisations(calc)["free_flange"] == approx(expected / (350 / 1.13), rel=1e-3)


def test_suction_pulls_on_the_fasteners_whatever_the_line_of_the_loads():
    assert beam(w_up=1, load_line="shear_centre").utilisation == approx(beam(w_up=1).utilisation)


def test_a_restraint_halves_the_flanges_span():
    calc, M = beam(w_up=1, restraints=1), 1.5 * L**2 / 8
    expected = M / calc["W_eff_y_com"] + (35 + behind(calc)) / 202 * M / 4 / W_FZ
    assert utilisations(calc)["free_flange"] == approx(expected / (350 / 1.13), rel=1e-3)


def test_a_fixed_end_holds_the_flange_of_a_cantilever():
    calc, M = beam(span=1, left_end="fixed", right_end="free", point_loads=[[1, 1, 0]]), 1.35e6
    expected = M / calc["W_eff_y_com"] + (35 + behind(calc)) / 202 * M / W_FZ
    assert utilisations(calc)["free_flange"] == approx(expected / (350 / 1.13), rel=1e-3)
    # Timoshenko and Gere, 2.12: a column under its own weight has a length of 1.122 L.
    assert calc["l_fz_down"] == approx(1122, rel=1e-3)


def test_a_rafters_thrust_compresses_the_free_flange():
    calc, cos = beam(w_up=2, g_k=0.5, pitch=60), 0.5
    M, N = (3 - 0.5 * cos) * L**2 / 8, 1.35 * 0.5 * L * math.sin(math.radians(60))
    expected = M / calc["W_eff_y_com"] + N / calc["A_eff"] + (35 + behind(calc)) / 202 * M / W_FZ
    assert utilisations(calc)["free_flange"] == approx(expected / (350 / 1.13), rel=1e-3)


def test_a_zed_is_pushed_sideways_by_its_skew_less_the_pull_of_its_fasteners():
    calc, M = beam(shape="Z", w_up=1), 1.5 * L**2 / 8
    k_h = abs(calc["I_yz"] / calc["I_y"] * 100 / 202 - 35 / 202)
    assert utilisations(calc)["free_flange"] == approx(
        (M / calc["W_eff_y_com"] + k_h * M / W_FZ) / (350 / 1.13), rel=1e-3
    )
    assert broken(calc) == []


def test_the_decks_spring_raises_the_critical_moment_of_the_whole_beam():
    """Each half-wave gains about k L²/(pi² h) under a uniform moment, and more under this parabola."""
    K = 1 / (4 * 0.91 * 202**2 * (202 + 140) / (E * 8) + 202**2 / 500)
    gain = 1e6 * (beam(w_up=1, C_D=0.5, load_height="shear_centre")["M_cr"])
    gain -= 1e6 * beam(w_up=1, load_height="shear_centre")["M_cr"]
    assert gain == approx(K * 202**2 * L**2 / (math.pi**2 * 200) / 0.87, rel=0.05)


@pytest.mark.parametrize(
    ("name", "limits"),
    [("hat", []), ("back_to_back", []), ("boxed", []), ("one_lip", ["free_flange"]), ("sigma", [])],
)
def test_another_shape_is_outside_scope_if_its_loads_push_the_flange_sideways(name, limits):
    calc = Beam(**STEEL | SHAPES[name] | DECKED, w_up=0.1).calculate()
    assert [id for id in broken(calc) if id == "free_flange"] == limits
    assert ("free_flange" in utilisations(calc)) == (name in ("sigma", "hat"))


@pytest.mark.parametrize("keys", [{"g_k": 1}, {"w_up": 1, "restraint": "both_flanges"}])
def test_a_flange_that_is_held_or_in_tension_is_not_checked(keys):
    assert "free_flange" not in utilisations(beam(**keys))


def test_the_range_of_the_rules_for_purlins_applies():
    assert broken(beam(w_up=0.1, t_nom=1.2, c=24)) == []
    assert broken(beam(w_up=0.1, t_nom=1.2, c=24.2)) == ["purlin_lip"]
    assert any("both_flanges" in note for note in beam(w_up=0.1, t_nom=1.2, c=24.2).to_dict()["notes"])


def test_the_brims_of_a_hat_are_free_flanges_as_in_a_purlin():
    hat = {"shape": "hat", "h": 100, "b": 100, "c": 25, "t_nom": 1.2, "r": 2, "grade": "S350GD+Z"}
    roof = hat | {"span": 3, "spacing": 1.2, "g_k": 0.1, "w_up": 0.8, "cleats": True}
    as_purlin = utilisations(Purlin(**roof, C_D=50).calculate())  # so stiff that only the hat distorts
    for restraint in ("top_flange", "none"):
        as_beam = utilisations(Beam(**roof, restraint=restraint).calculate())
        assert as_beam["free_flange_buckling"] == approx(as_purlin["free_flange_buckling_up"], rel=0.1)
        assert as_beam["free_flange_buckling"] > 1 and "lateral_torsional_buckling" in as_beam


def test_a_free_flange_in_fire_is_outside_scope():
    fire = {"grade": "1.4301", "fire_minutes": 5, "fire_load_level": 0.5, "t_coating": None}
    assert broken(beam(w_up=0.1, **fire)) == ["fire_free_flange"]
    assert broken(beam(g_k=0.1, **fire)) == []
