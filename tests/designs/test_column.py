"""The column against closed forms, the finite strip curve, and the standard worked by hand."""

import math
from itertools import pairwise

import numpy as np
import pytest
from pytest import approx

from cfs_nb import Column, InputError, Section, Signature
from tests.cases import broken, utilisations
from tests.shapes import SHAPES, STEEL

E, G = 210000, 210000 / 2.6


def column(name="C", **keys):
    return Column(**STEEL | SHAPES[name] | {"L": 3} | keys).calculate()


def chi(slenderness, alpha):
    Phi = 0.5 * (1 + alpha * (slenderness - 0.2) + slenderness**2)
    return min(1, 1 / (Phi + math.sqrt(Phi**2 - slenderness**2)))


def long_wave(name, load):
    """The finite strip stress at a half-wavelength of 8 m, where the section keeps its shape."""
    return Signature(**STEEL | SHAPES[name], t_coating=0.04, load=load, half_wavelength=8000).calculate()[
        "sigma_cr"
    ]


@pytest.mark.parametrize("name", ["C", "Z", "sigma", "U", "hat", "angle", "stepped_web", "one_lip", "tube"])
def test_the_least_force_is_the_long_wave_end_of_the_finite_strip_curve(name):
    calc = column(name, L=8)
    assert calc["N_cr"] * 1e3 / calc["A_g"] == approx(long_wave(name, "N"), rel=0.02)


@pytest.mark.parametrize(("name", "sign"), [("C", 1), ("sigma", 1), ("U", 1), ("hat", -1)])
def test_the_critical_moment_is_the_long_wave_end_too(name, sign):
    calc = column(name, L=8, M_y_Ed=sign * 0.1)
    depth = SHAPES[name]["h"] - 1.6
    fibre = depth - calc["z_gc"] if sign > 0 else calc["z_gc"]
    expected = long_wave(name, "My" if sign > 0 else "My_neg")
    assert calc["M_cr"] * 1e6 * fibre / calc["I_y"] == approx(expected, rel=0.02)


@pytest.mark.parametrize("name", ["C", "Z", "hat", "angle", "one_lip"])
@pytest.mark.parametrize("lengths", [(3, 3, 3), (9, 3, 1), (1, 6, 1), (1, 1, 6)])
def test_the_least_force_is_the_lowest_eigenvalue_of_vlasovs_equations(name, lengths):
    calc = column(name, **dict(zip(("L_cr_y", "L_cr_z", "L_cr_T"), lengths, strict=True)))
    I, axes = np.linalg.eigh([[calc["I_z"], calc["I_yz"]], [calc["I_yz"], calc["I_y"]]])
    if not calc["I_yz"]:
        I, axes = np.array([calc["I_z"], calc["I_y"]]), np.eye(2)
    u_0, v_0 = axes.T @ [calc["y_0"], calc["z_0"]]
    i_0_squared, (L_y, L_z, L_T) = I.sum() / calc["A_g"] + u_0**2 + v_0**2, np.array(lengths) * 1e3 / math.pi
    stiffness = np.diag([E * I[0] / L_z**2, E * I[1] / L_y**2, G * calc["I_t"] + E * calc["I_w"] / L_T**2])
    work = np.array([[1, 0, v_0], [0, 1, -u_0], [v_0, -u_0, i_0_squared]])
    assert calc["N_cr"] * 1e3 == approx(
        min(np.linalg.eigvals(np.linalg.solve(work, stiffness)).real), rel=1e-6
    )


@pytest.mark.parametrize(("name", "alpha"), [("C", 0.34), ("U", 0.49), ("Z", 0.49), ("boxed", 0.34)])
@pytest.mark.parametrize("L", [0.1, 4])
def test_the_resistance_follows_its_curve_on_and_off_the_plateau(name, alpha, L):
    calc = column(name, L=L, gamma_M1=1.1)
    squash = calc["A_eff"] * 0.35
    assert calc["N_b_Rd"] == approx(chi(math.sqrt(squash / calc["N_cr"]), alpha) * squash / 1.1)


@pytest.mark.parametrize("name", SHAPES)
def test_resistance_never_rises_with_length(name):
    calcs = [column(name, L=L) for L in (0.3, 1, 2.5, 7)]
    for value in {"N_b_Rd", "M_b_Rd"} & calcs[0].to_dict()["values"].keys():
        assert all(short[value] >= long[value] for short, long in pairwise(calcs))
    assert (calcs[2].tables["resistance"].diff().iloc[1:, 1:] <= 1e-9).all(axis=None)


def test_6_36_includes_the_moment_from_the_shift():
    calc = column(N_Ed=20, M_y_Ed=1, L=0.5)
    section = Section(**STEEL | SHAPES["C"]).calculate()
    shift = 20 * abs(calc["e_Nz"]) / 1e3 / section["M_cz_Rd_neg"]
    expected = (20 / calc["N_b_Rd"]) ** 0.8 + (1 / calc["M_b_Rd"]) ** 0.8 + shift**0.8
    assert shift > 0.01
    assert utilisations(calc)["buckling_bending"] == approx(expected, rel=2e-3)


@pytest.mark.parametrize(("L", "psi"), [(1, 1), (9, 1), (1, 0), (9, -1)])
def test_annex_b_on_both_sides_of_its_caps(L, psi):
    calc = column("back_to_back", L=L, N_Ed=10, M_y_Ed=1, psi_y=psi, interaction="annex_b")
    squash, m, C_m = calc["A_eff"] * 0.35, 1 / calc["M_b_Rd"], max(0.4, 0.6 + 0.4 * psi)
    lambda_y, lambda_z = math.sqrt(squash / calc["N_cr_y"]), math.sqrt(squash / calc["N_cr"])
    n_y, n_z = 10 / squash / chi(lambda_y, 0.21), 10 / squash / chi(lambda_z, 0.34)
    k_yy, k_zy = C_m * (1 + 0.6 * min(lambda_y, 1) * n_y), 1 - 0.05 * min(lambda_z, 1) * n_z / (C_m - 0.25)
    assert utilisations(calc)["buckling_bending"] == approx(max(n_y + k_yy * m, n_z + k_zy * m))


@pytest.mark.parametrize(("place", "z_g"), [("compression_flange", 99.2), ("tension_flange", -99.2)])
def test_wind_on_a_stud_follows_the_three_factor_formula(place, z_g):
    calc = column(w_Ed=0.8, load_height=place, cleats=True)
    P, Z = math.pi**2 * E * calc["I_z"] / 3000**2, 0.454 * z_g
    M_cr = 1.127 * P * (math.sqrt(calc["I_w"] / calc["I_z"] + G * calc["I_t"] / P + Z**2) - Z)
    assert calc["M_cr"] * 1e6 == approx(M_cr)
    assert utilisations(calc)["lateral_torsional_buckling"] == approx(0.9 / calc["M_b_Rd"])
    assert utilisations(calc)["shear"] == approx(1.2 / calc["V_b_Rd"])


@pytest.mark.parametrize(
    ("keys", "lengths"),
    [
        ({"ends_y": "fixed", "ends_z": "one_end_fixed", "ends_T": "significant"}, (2.1, 2.55, 2.1)),
        ({"ends_y": "cantilever"}, (6, 3, 6)),
        ({"noggings": 2}, (3, 1, 3)),
        ({"noggings": 2, "noggings_stop_twist": True}, (3, 1, 1)),
        ({"board_fixing_spacing": 300}, (3, 0.6, 0.6)),
    ],
)
def test_named_restraints_give_the_lengths(keys, lengths):
    calc = column(**keys)
    assert [calc[f"L_cr_{mode}"] for mode in "yzT"] == approx(lengths)


def test_two_keys_for_one_length_are_refused():
    with pytest.raises(InputError, match=r"L_cr_z.*noggings"):
        column(L_cr_z=1, noggings=1)


def test_fasteners_far_apart_weaken_a_built_up_member_and_then_leave_its_scope():
    whole, close, far = (column("back_to_back", N_Ed=5, fastener_spacing=a) for a in (None, 600, 2500))
    assert whole["N_cr_z"] > close["N_cr_z"] > far["N_cr_z"]
    assert (broken(close), broken(far)) == ([], ["fastener_spacing"])


def test_boards_stop_a_zed_bending_freely():
    assert "bending_z" in utilisations(column("Z", M_y_Ed=0.1))
    assert "bending_z" not in utilisations(column("Z", M_y_Ed=0.1, board_fixing_spacing=300))
    assert column("Z", M_y_Ed=0.1, board_fixing_spacing=300).status == "pass"


def test_tension_does_not_excuse_lateral_torsional_buckling():
    calc = column(L=8, N_Ed=-20, M_y_Ed=3)
    assert utilisations(calc)["lateral_torsional_buckling"] == approx(3 / calc["M_b_Rd"])
    assert calc.status == "fail"


def test_the_interaction_curve_is_where_the_check_reaches_one():
    M_y, N = column(N_Ed=10, M_y_Ed=1).tables["interaction"].iloc[8]
    assert utilisations(column(N_Ed=N, M_y_Ed=M_y))["buckling_bending"] == approx(1, abs=2e-3)


def test_a_zed_that_is_held_along_y_buckles_about_y_itself():
    calc = column("Z", L=9, L_cr_z=0.6, L_cr_T=0.6)
    assert [calc["N_cr_y"], calc["N_cr"]] == approx(
        [math.pi**2 * E * calc[I] / 9000**2 / 1e3 for I in ("I_u", "I_y")], rel=1e-3
    )


def test_a_box_needs_close_fasteners_to_twist_as_a_cell():
    assert broken(column("boxed", L=6, M_y_Ed=1, fastener_spacing=900)) == ["closed_cell"]


def test_wind_on_a_typed_cantilever_is_refused():
    with pytest.raises(InputError, match="w_Ed"):
        column(L_cr_y=6, w_Ed=1)
