"""A column's elastic critical moment from its real moment diagram, against closed forms and a sine series."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy import linalg

from cfs_nb import Column, InputError
from tests.cases import broken, printed, utilisations
from tests.shapes import SHAPES, STEEL

E, G, L = 210000, 210000 / 2.6, 4000
CHANNEL = STEEL | SHAPES["C"]
ZED = STEEL | {"shape": "Z", "h": 100, "b": 45, "c": 15, "t_nom": 3, "r": 1, "corners": "sharp"}
ANGLE = STEEL | {"shape": "angle", "h": 44, "b": 44, "t_nom": 4.04, "r": 1, "corners": "sharp"}
WELDED = {"shape": "welded_I", "h": 200, "b": 100, "t_nom": 6, "t_f": 8, "weld": 4, "grade": "1.4401"}
X = (np.arange(2000) + 0.5) / 2000


def column(section=CHANNEL, **keys):
    return Column(**section | {"L": L / 1e3, "cleats": True} | keys).calculate()


def by_sine_series(calc, moment, places=(), lowering=0.0, E=E):
    """Gives M_cr by Rayleigh-Ritz. `moment` is at X, and `lowering` is the line load times its height."""
    k = np.arange(1, 41) * math.pi / L
    sines, nil = np.sin(k[:, None] * X * L), np.zeros((40, 40))
    twist = E * calc["I_w"] * k**4 + E / 2.6 * calc["I_t"] * k**2
    stiffness = np.diag([*E * calc["I_z"] * k**4, *twist]) * L / 2
    coupling = (k[:, None] ** 2 * sines * moment) @ sines.T * L / len(X)
    work = np.block([[nil, coupling], [coupling.T, lowering * L / 2 * np.eye(40)]])
    held = np.kron(np.eye(2), np.sin(np.outer([0, *places], k * 1e3)))
    free = linalg.null_space(held)
    return abs(moment).max() / linalg.eigvalsh(free.T @ work @ free, free.T @ stiffness @ free)[-1] / 1e6


@pytest.mark.parametrize("psi", [0.5, 0, -1])
@pytest.mark.parametrize(("section", "modulus"), [(CHANNEL, E), (WELDED, 200000)])
def test_the_ratio_of_end_moments_counts_between_noggings(section, modulus, psi):
    calc = column(section, M_y_Ed=2, psi_y=psi, noggings=1, noggings_stop_twist=True)
    assert calc["M_cr"] == approx(by_sine_series(calc, 1 - (1 - psi) * X, [2], E=modulus), rel=2e-3)


@pytest.mark.parametrize("places", [[1], [3], [0, 1, 4], "100 cm"])
def test_the_greater_end_moment_is_put_at_the_worse_end(places):
    calc = column(M_y_Ed=2, psi_y=0, restraints_at=places)
    assert calc["M_cr"] == approx(by_sine_series(calc, X, [1]), rel=2e-3)
    assert calc["M_cr"] < 0.7 * by_sine_series(calc, X, [3])
    assert [calc[f"L_cr_{mode}"] for mode in "yzT"] == approx([4, 3, 3])


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(
    ("place", "height"), [("compression_flange", 99.2), ("shear_centre", 0), ("tension_flange", -99.2)]
)
@pytest.mark.parametrize("places", [None, [1.5, 2.2]])
def test_wind_with_end_moments(places, place, height, sign):
    calc = column(M_y_Ed=sign, psi_y=0, w_Ed=sign, load_height=place, restraints_at=places)
    diagrams = [1e6 * x + L**2 * X * (1 - X) / 2 for x in (X, 1 - X)]
    expected = min(by_sine_series(calc, moment, places or (), height) for moment in diagrams)
    assert calc["M_cr"] == approx(expected, rel=2e-3)


def test_a_central_load_between_restraints():
    calc = column(M_y_Ed=2, moment_shape="point_load", load_height="shear_centre", restraints_at=[1.3, 3.1])
    assert calc["M_cr"] == approx(by_sine_series(calc, 1 - abs(2 * X - 1), [1.3, 3.1]), rel=2e-3)


@pytest.mark.parametrize(
    ("keys", "length"),
    [
        ({"psi_y": 0, "L_cr_z": 2, "L_cr_T": 2}, 2000),
        ({"noggings": 1, "noggings_stop_twist": True}, 2000),
        ({"noggings": 3}, 4000),  # they may hold only the flange in tension
    ],
)
def test_the_closed_formula_stays_where_it_is_exact_or_the_places_are_unknown(keys, length):
    calc = column(M_y_Ed=2, **keys)
    euler = math.pi**2 * E * calc["I_z"] / length**2
    exact = math.sqrt(euler * (G * calc["I_t"] + math.pi**2 * E * calc["I_w"] / length**2))
    assert (calc["M_cr"], printed(calc, "C_1")) == (approx(exact / 1e6), [1])


def test_the_shift_of_the_centroid_is_added_to_the_diagram():
    hat = STEEL | SHAPES["hat"] | {"b": 120, "t_nom": 1}
    keys = {"M_y_Ed": 1e-9, "noggings": 1, "noggings_stop_twist": True}
    shifted = column(hat, N_Ed=10, psi_y=0, **keys)
    sign = math.copysign(1, printed(shifted, "Delta_M_y_Ed")[0])
    with_gradient = column(hat, N_Ed=10, psi_y=0, **keys | {"M_y_Ed": sign * 1e-9})
    assert with_gradient["M_cr"] == approx(column(hat, **keys | {"M_y_Ed": sign})["M_cr"], rel=1e-3)


def test_loads_that_cancel_leave_the_closed_formula():
    calc = column(M_y_Ed=-2, moment_shape="uniform_load", w_Ed=1, restraints_at=1)
    assert printed(calc, "C_1") == [1, 1]


def test_restraints_at_any_places_carry_the_torque():
    equal = column(w_Ed=1, noggings=1, noggings_stop_twist=True)
    assert utilisations(column(w_Ed=1, restraints_at=2)) == approx(utilisations(equal))
    whole, held = (printed(column(w_Ed=1, restraints_at=at), "B_Ed")[0] for at in (None, 1))
    assert printed(equal, "B_Ed")[0] < held < whole


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"noggings": 1}, "noggings.*restraints_at"),
        ({"L_cr_z": 1}, "L_cr_z.*restraints_at"),
        ({"L_cr_T": 1}, "L_cr_T.*restraints_at"),
        ({"ends_z": "fixed"}, "ends_z.*restraints_at"),
        ({"board_fixing_spacing": 300}, "restraints_at.*board_fixing_spacing"),
        ({"restraints_at": [1, 4.5]}, "4.5 m, which is beyond the end"),
        ({"restraints_at": [2, 2.1]}, "2 and 2.1 m.*clamp"),
        ({"restraints_at": 0.05}, "0 and 0.05 m.*clamp"),
        ({"ends_y": "cantilever"}, "both ends held"),
    ],
)
def test_restraints_that_cannot_be_used_are_refused(keys, message):
    with pytest.raises(InputError, match=message):
        column(**{"restraints_at": 2} | keys)


def test_a_member_that_sways_may_list_its_ends_as_held():
    assert column(ends_y="cantilever", restraints_at=[0, 2, 4])["L_cr_T"] == 2


@pytest.mark.parametrize("section", [CHANNEL, ZED, WELDED])
@pytest.mark.parametrize("moment", [0.5, -0.5])
def test_a_given_critical_moment_is_used_and_shown(section, moment):
    calc = column(section, M_y_Ed=moment, M_cr=0.4)
    result = calc.to_dict()
    assert (calc["M_cr"], calc.status) == (approx(0.4), "fail")
    assert 0.5 * 0.4 < calc["M_b_Rd"] < 0.4
    assert any("in place of" in note and "M_cr" in note for note in result["notes"])
    assert any("answers for it" in line for line in result["assumptions"])


def test_a_free_zed_has_the_classical_critical_moment_and_says_whose_rule_it_is():
    calc = column(ZED, M_y_Ed=0.5)
    euler = math.pi**2 * E * (calc["I_z"] - calc["I_yz"] ** 2 / calc["I_y"]) / L**2
    exact = math.sqrt(euler * (G * calc["I_t"] + math.pi**2 * E * calc["I_w"] / L**2))
    assert (calc["M_cr"], calc.status) == (approx(exact / 1e6, rel=1e-3), "pass")
    assert any("not principal" in rule for rule in calc.to_dict()["unconfirmed"])
    about_z = printed(column(ZED, M_z_Ed=0.1), "M_cr_z")
    assert about_z == approx([exact * math.sqrt(calc["I_y"] / calc["I_z"])], rel=1e-3)
    # A cantilever is as a member of twice its length.
    assert column(ZED, M_y_Ed=0.5, psi_y=0, L=2, ends_z="cantilever")["M_cr"] == approx(calc["M_cr"])


@pytest.mark.parametrize("sign", [1, -1])
def test_a_free_equal_angle(sign):
    """AISC 360-05 (F10-4a, b), with the mid-line's leg of 42 mm. The heel is at the top."""
    b, t, length = 42, 4, 2000
    exact = 0.66 * E * b**4 * t / length**2 * (math.sqrt(1 + 0.78 * (length * t / b**2) ** 2) + sign)
    assert column(ANGLE, L=2, M_y_Ed=0.05 * sign)["M_cr"] == approx(exact / 1e6, rel=0.01)


def test_the_restraints_of_a_zed_lessen_its_free_bending():
    """A prop at mid-span takes 5/8 of the sideways load, which leaves the moments of two equal spans."""
    calc = column(ZED, w_Ed=1, restraints_at=2, load_line="shear_centre")
    coupling = calc["I_yz"] / calc["I_y"]
    free = coupling / (1 - coupling * calc["I_yz"] / calc["I_z"])
    found = {*printed(calc, "M_z_free_1"), *printed(calc, "M_z_free_2")}
    assert sorted(found) == approx(sorted([free * 2000**2 / 8, -free * 9 * 2000**2 / 128]), rel=2e-3)
    assert printed(calc, "V_y_Ed") == approx([abs(coupling) * 5 / 8 * 2000], rel=1e-3)
    # Its free bending about y is less than the applied moment, which is what buckles it.
    assert printed(calc, "M_y_free_1")[0] < 2e6
    assert utilisations(calc)["lateral_torsional_buckling"] == approx(2 / calc["M_b_Rd"])


def test_a_load_on_the_flange_of_a_free_zed_twists_it():
    assert {"torsion_direct", "buckling_torsion"} <= utilisations(column(ZED, w_Ed=0.2)).keys()


@pytest.mark.parametrize(
    "keys", [{"noggings": 1}, {"L_cr_z": 2}, {"ends_z": "fixed"}, {"L_cr_T": 8, "w_Ed": 0.1}]
)
def test_a_zed_that_is_held_in_unknown_places_is_outside_scope(keys):
    assert broken(column(ZED, M_y_Ed=0.1, **keys)) == ["lateral_torsional_buckling"]


@pytest.mark.parametrize("length", [1000, 2000, 4000, 8000])
@pytest.mark.parametrize(("section", "sign"), [(ZED, 1), (ANGLE, 1), (ANGLE, -1)])
def test_a_free_section_that_just_passes_has_not_yielded_by_second_order_theory(section, sign, length):
    """A uniform moment twists it from the start. The twist is a sine series, from Vlasov's equation."""
    low, high = 0.0, 10.0
    for _ in range(9):
        middle = (low + high) / 2 if low else high / 2
        calc = column(section, L=length / 1e3, M_y_Ed=sign * middle)
        low, high = (middle, high) if max(utilisations(calc).values()) <= 1 else (low, middle)
    M, n = sign * high * 1e6, np.arange(1, 400, 2)
    I_y, I_z, I_yz = calc["I_y"], calc["I_z"], calc["I_yz"]
    flexibility, k = linalg.inv([[I_y, I_yz], [I_yz, I_z]]), n * math.pi / length
    gradients = flexibility @ [M, 0]
    wagner = 2 * gradients @ [calc["z_j"] * I_y + calc["y_0"] * I_yz, calc["y_j"] * I_z + calc["z_0"] * I_yz]
    stiffness = E * calc["I_w"] * k**4 + (G * calc["I_t"] + wagner) * k**2 - M**2 * flexibility[1, 1] / E
    twists = -(M**2) * flexibility[0, 1] / E * 4 / (n * math.pi) / stiffness * np.sin(n * math.pi / 2)
    if section is ZED:
        warping = abs(E * calc["I_w"] * twists @ k**2) / calc["W_w"]
        corners = np.array([[48.5, 0], [48.5, 42], [35, 42]]) * [1, math.copysign(1, I_yz)]
    else:
        warping, corners = 0, np.array([[-31.5, -10.5], [10.5, -10.5], [10.5, 31.5]])
    stress = abs(corners @ flexibility @ [M, -M * twists.sum()]).max() + warping
    assert stiffness.min() > 0
    assert stress < calc["f_yb"]
