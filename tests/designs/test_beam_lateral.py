"""A free beam's buckling and torsion: the mesh, the place that governs, and sections without symmetry."""

import math

import pytest
from pytest import approx

from cfs_nb import Beam, Section
from tests.cases import broken, printed, utilisations
from tests.shapes import SHAPES, STEEL

E, G, L = 210000, 210000 / 2.6, 3000
FREE = {"span": 3, "cleats": True, "load_cleats": True, "self_weight": False, "gamma_G": 1, "gamma_Q": 1}
# Its top flange is the narrower, so the moduli differ between its sides and between the signs of moment.
UNEQUAL = STEEL | SHAPES["C"] | {"b_bottom": 70.1}
HAT = STEEL | SHAPES["hat"]


def beam(sizes, **keys):
    return Beam(**sizes | FREE | keys).calculate()


def actions_along(calc, q, load, arm):
    """Gives M, V, B, T_t and T_w on both sides of each twelfth of a span with fork ends, after Vlasov."""
    k, (a, F) = math.sqrt(G * calc["I_t"] / (E * calc["I_w"])), load
    for x, is_before in ((L * i / 12, side) for i in range(13) for side in (True, False)):
        if (x, is_before) in ((0, True), (L, False)):
            continue
        M, V = q * x * (L - x) / 2, q * (L / 2 - x)
        B = q * (1 - math.cosh(k * (x - L / 2)) / math.cosh(k * L / 2)) / k**2
        T_w = -q * math.sinh(k * (x - L / 2)) / math.cosh(k * L / 2) / k
        near, far, sign = (x, L - a, 1) if x < a or (x == a and is_before) else (L - x, a, -1)
        M, V = M + F * near * far / L, V + sign * F * far / L
        B += F * math.sinh(k * near) * math.sinh(k * far) / (k * math.sinh(k * L))
        T_w += sign * F * math.cosh(k * near) * math.sinh(k * far) / math.sinh(k * L)
        yield {
            "M_y_Ed": M / 1e6,
            "V_Ed": V / 1e3,
            "B_Ed": arm * B / 1e9,
            "T_t_Ed": arm * (V - T_w) / 1e6,
            "T_w_Ed": arm * T_w / 1e6,
        }


@pytest.mark.parametrize(
    ("sizes", "keys", "lines", "load"),
    [
        (UNEQUAL, {"g_line": 0.5, "point_loads": [[0.5, 1, 0]]}, [0.5], (500, 1000)),
        (UNEQUAL | {"t_nom": 5}, {"g_line": 0.2, "point_loads": [[2.75, 9, 0]]}, [0.2], (2750, 9000)),
        (UNEQUAL, {"w_up": 0.9, "spacing": 1, "point_loads": [[0.75, 1, 0]]}, [0, -0.9], (750, 1000)),
    ],
)
def test_each_check_of_torsion_is_that_of_the_worst_section(sizes, keys, lines, load):
    calc = beam(sizes, load_line="web", **keys)
    arm = -(calc["y_gc"] + calc["y_0"])
    assert printed(calc, "e_T") == approx([arm])
    sections = [
        utilisations(Section(**sizes, L_e=3, in_span=True, restrained=True, **actions).calculate())
        for q in lines
        for actions in actions_along(calc, q, load, arm)
    ]
    for id in ("torsion_direct", "torsion_shear", "torsion_combined"):
        assert utilisations(calc)[id] == approx(max(each[id] for each in sections), rel=3e-3)


@pytest.mark.parametrize(("height", "width"), [("top", 70), ("shear_centre", 70), ("bottom", 70.1)])
def test_the_load_is_at_the_middle_of_the_flange_that_it_is_on(height, width):
    calc = beam(UNEQUAL, g_line=0.5, load_height=height)
    assert printed(calc, "e_T") == approx([(width - 1.6) / 2 - calc["y_gc"] - calc["y_0"]])


@pytest.mark.parametrize(("height", "level"), [("top", 78.4), ("bottom", 0)])
def test_the_height_of_a_load_is_from_the_shear_centre(height, level):
    calc = beam(HAT, g_line=0.5, load_height=height)
    assert printed(calc, "z_g") == approx([level - calc["z_gc"] - calc["z_0"]])


def test_the_case_and_the_sign_that_use_most_of_the_buckling_resistance_govern():
    """A hat buckles far sooner with its brims compressed, so a small suction governs over a larger load."""
    both, lifted = (beam(HAT, spacing=1, w_up=0.3, q_line=q) for q in (0.4, 0))
    assert utilisations(both)["bending_sagging"] > utilisations(both)["bending_hogging"]
    W = min(both["W_eff_y_com_neg"], both["W_eff_y_ten_neg"])
    slenderness = math.sqrt(W * 350 / (both["M_cr"] * 1e6))
    Phi = 0.5 * (1 + 0.34 * (slenderness - 0.2) + slenderness**2)
    expected = 0.3 * L**2 / 8 * (Phi + math.sqrt(Phi**2 - slenderness**2)) / (W * 350)
    assert utilisations(both)["lateral_torsional_buckling"] == approx(expected)
    assert both["M_cr"] == approx(lifted["M_cr"])


@pytest.mark.parametrize(("tip", "moment"), [(0.35, -0.35), (0.2, 1.4)])
def test_buckling_is_worked_where_the_section_is_most_used(tip, moment):
    """With no lips, the free edges of this hat's brims make hogging much the weaker."""
    keys = {"span": [3, 1], "right_end": "free", "point_loads": [[1.5, 2, 0], [4, tip, 0]]}
    calc = beam(HAT | {"c": 6, "h": 70, "t_nom": 1.5}, **keys)
    sagging, hogging = (min(calc[f"W_eff_y_com{x}"], calc[f"W_eff_y_ten{x}"]) for x in ("", "_neg"))
    assert ((1.5 - tip / 2) / sagging < tip / hogging) == (moment < 0)
    assert printed(calc, "M_Ed")[-1] == approx(moment * 1e6)


def test_buckling_with_torsion_is_for_the_case_that_is_worst_with_both():
    loads = {"g_line": 0.3, "spacing": 1, "w_up": 0.9}
    both, lifted = beam(UNEQUAL, **loads), beam(UNEQUAL, spacing=1, w_up=0.6)
    assert utilisations(both)["buckling_torsion"] == approx(utilisations(lifted)["buckling_torsion"])


def test_a_tube_twists_without_warping_and_its_widest_wall_may_buckle():
    sizes = (
        STEEL | SHAPES["tube"] | {"t_nom": 1, "t_coating": 0, "r": 0, "corners": "sharp", "gamma_M0": 1.04}
    )
    calc = Section(**sizes, T_t_Ed=1).calculate()
    slenderness = 0.346 * 150 * math.sqrt(350 / E)
    assert utilisations(calc)["torsion_buckling"] == approx(
        1e6 / 30000 / (0.67 * 350 / slenderness**2 / 1.04)
    )
    long = beam(sizes, g_line=0.1, load_height="shear_centre")
    assert long["M_cr"] * 1e6 == approx(
        1.127 * math.pi / L * math.sqrt(E * long["I_z"] * G * long["I_t"]), rel=5e-3
    )


def test_a_slender_section_in_torsion_is_held_to_its_basic_strength():
    sizes = STEEL | SHAPES["C"]
    pushed, pulled = (Section(**sizes, N_Ed=N, T_t_Ed=1e-9).calculate() for N in (20, -20))
    shift = 20e3 * pushed["e_Nz"] / min(pushed["W_eff_z_com_neg"], pushed["W_eff_z_ten_neg"])
    assert utilisations(pushed)["torsion_direct"] == approx((20e3 / pushed["A_eff"] + shift) / 350)
    assert utilisations(pulled)["torsion_direct"] == approx(20e3 / pulled["A_g"] / 350)


@pytest.mark.parametrize(
    ("restraint", "b_bottom", "is_covered"), [("none", 70.5, True), ("none", 70.6, False)]
)
def test_a_free_beam_bends_about_y_alone_within_0_1_degrees_of_a_principal_axis(
    restraint, b_bottom, is_covered
):
    calc = beam(UNEQUAL | {"b_bottom": b_bottom}, g_line=0.1, restraint=restraint)
    skew = math.degrees(abs(math.atan(2 * calc["I_yz"] / (calc["I_y"] - calc["I_z"])) / 2))
    assert (skew < 0.1) == is_covered
    assert 0.09 < skew < 0.115
    assert not broken(calc)
    assert ("bending_z" not in utilisations(calc)) == is_covered


@pytest.mark.parametrize(("restraints", "elements"), [(0, 12), (2, 12), (3, 16), (9, 40)])
def test_a_span_has_twelve_elements_or_four_between_restraints(restraints, elements):
    calc = beam(HAT, g_line=0.1, restraints=restraints)
    texts = [item.text for item in calc._working.items if type(item).__name__ == "Paragraph"]
    assert any(f"is {elements} cubic elements" in text for text in texts)


def test_restraints_are_equally_spaced_in_each_span():
    """Under nearly uniform moment, each of the lengths between restraints buckles as a pinned one."""
    keys = {"span": [0.2, 6, 0.2], "left_end": "free", "right_end": "free", "load_line": "shear_centre"}
    calc = beam(STEEL | SHAPES["C"], **keys, point_loads=[[0, 5, 0], [6.4, 5, 0]], restraints=2)
    P = math.pi**2 * E * calc["I_z"] / 2000**2
    pinned = P * math.sqrt(calc["I_w"] / calc["I_z"] + G * calc["I_t"] / P)
    assert pinned < calc["M_cr"] * 1e6 < 1.5 * pinned


@pytest.mark.parametrize("x", [1.6, 1.51, 1.74])
def test_the_peak_moment_is_found_beside_a_point_load(x):
    calc, left = beam(HAT, g_line=1, point_loads=[[x, 0.02, 0]]), 1.5 + 0.02 * (3 - x) / 3
    expected = left**2 / 2 if left < x else left * x - x**2 / 2
    assert calc["M_Ed_sag"] == approx(expected, rel=1e-9)


def test_shear_with_bending_takes_the_plastic_moments_of_the_sign_that_acts():
    sizes = HAT | {"t_nom": 1.2}
    for keys, moment in (({"g_line": 90}, -1), ({"w_up": 45, "spacing": 2}, 1)):
        calc = beam(sizes, span=0.5, spans=2, restraint="both_flanges", **keys)
        actions = {"M_y_Ed": moment * 90 * 0.25 / 8, "V_Ed": 90 * 0.5 * 0.625}
        expected = utilisations(Section(**sizes, L_e=0.25, cleats=True, **actions).calculate())
        assert utilisations(calc)["shear_bending"] == approx(expected["shear_bending"])


def test_a_hat_on_a_slope_adds_the_shift_of_its_centroid_about_y():
    calc = beam(HAT | {"t_nom": 1}, g_line=0.4, pitch=60, restraint="both_flanges")
    moment = -calc["N_Ed"] * calc["e_Ny"] / 1e3
    m = utilisations(calc)["bending_sagging"] + abs(moment) / calc["M_cy_Rd" + "_neg" * (moment < 0)]
    assert moment
    assert utilisations(calc)["buckling_bending"] == approx((calc["N_Ed"] / calc["N_b_Rd"]) ** 0.8 + m**0.8)


def test_deflection_takes_the_softer_of_the_two_signs():
    calc = beam(HAT | {"t_nom": 0.9}, g_line=0.6, spans=2, restraint="both_flanges")
    sagging = beam(
        HAT | {"t_nom": 0.9}, g_line=0.6 * 9 / 16, restraint="both_flanges"
    )  # the same span moment
    assert printed(calc, "M_ser") == approx([0.6 * L**2 / 8])
    assert calc["I_fic"] < sagging["I_fic"]
    assert calc["delta"] == approx(0.6 * L**4 / (184.6 * E * calc["I_fic"]), rel=1e-3)


@pytest.mark.parametrize(
    ("keys", "L_e", "in_span"),
    [({}, 0.6, True), ({"spans": 2}, 0.3, False), ({"left_end": "fixed"}, 0.3, False)],
)
def test_a_short_beam_has_the_shear_lag_of_a_section(keys, L_e, in_span):
    expected = Section(**HAT, L_e=L_e, in_span=in_span).calculate()["M_cy_Rd"]
    assert beam(HAT, g_line=1, span=0.6, **keys)["M_cy_Rd"] == approx(expected)


def test_a_beam_with_no_web_between_flanges_is_outside_scope_in_shear_and_bearing():
    calc = beam(
        STEEL | SHAPES["angle"], point_loads=[[1, 0.1, 0]], load_cleats=False, restraint="both_flanges"
    )
    assert broken(calc) == ["shear_web", "web_crippling"]
