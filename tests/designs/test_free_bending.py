"""A Z or an angle that nothing holds along its length, as a beam and as a purlin.

Expected values are closed forms: unsymmetrical bending about the principal axes, and Timoshenko's critical
moment with the lateral stiffness I_z - I_yz² / I_y.
"""

import math

import numpy as np
import pytest
from pytest import approx

from cfs_nb import Beam, Column, Purlin
from tests.cases import printed, utilisations
from tests.shapes import SHAPES, STEEL

E, G, L, Q = 210000, 210000 / 2.6, 4000, 0.3
ZED = STEEL | {"shape": "Z", "h": 200, "b": 70, "c": 20}
BARE = {"span": 4, "cleats": True, "self_weight": False, "gamma_G": 1}
LTB = "lateral_torsional_buckling"


def beam(sizes=ZED, **keys):
    return Beam(**sizes | BARE | {"g_line": Q} | keys).calculate()


def purlin(**keys):
    return Purlin(**ZED | BARE | {"spacing": 1, "g_k": Q, "sheeting_restrains": False} | keys).calculate()


def second_moments(calc):
    return calc["I_y"], calc["I_z"], calc["I_yz"]


def flexibility(calc):
    """Gives the movement along y and z under a force along each, summed over the two principal axes."""
    I_y, I_z, I_yz = second_moments(calc)
    principal, axes = np.linalg.eigh([[I_z, I_yz], [I_yz, I_y]])
    return sum(np.outer(axis, axis) / (E * I) for I, axis in zip(principal, axes.T, strict=True))


def test_the_critical_moment_is_the_closed_form():
    calc = beam(load_height="shear_centre")
    I_y, I_z, I_yz = second_moments(calc)
    euler = math.pi**2 * E / L**2
    uniform = math.sqrt(euler * (I_z - I_yz**2 / I_y) * (G * calc["I_t"] + euler * calc["I_w"]))
    assert calc["M_cr"] == approx(1.13 * uniform / 1e6, rel=3e-3)


@pytest.mark.parametrize("sizes", [ZED, STEEL | SHAPES["angle"]])
def test_a_beam_and_a_column_give_the_same_answer(sizes):
    found = utilisations(beam(sizes))
    column = utilisations(Column(**sizes, L=4, N_Ed=0, w_Ed=Q, cleats=True).calculate())
    for id in (LTB, "bending_z", "biaxial_bending", "torsion_direct"):
        assert found[id] == approx(column[id], rel=1e-4)
    assert found["buckling_bending"] == approx(
        column.get("buckling_torsion", column["buckling_bending"]), 1e-4
    )


@pytest.mark.parametrize("places", [2, [1.2, 2.5], [1, 2, 3]])
def test_with_restraints_they_agree_too(places):
    """The column finds the restraints' moment by least squares, and the beam from a beam on plan."""
    found = utilisations(beam(restraints_at=places))
    column = utilisations(Column(**ZED, L=4, N_Ed=0, w_Ed=Q, cleats=True, restraints_at=places).calculate())
    assert [found[LTB], found["bending_z"]] == approx([column[LTB], column["bending_z"]], rel=5e-3)
    assert found["buckling_bending"] == approx(column["buckling_torsion"], rel=0.04)


def test_the_applied_moment_governs_where_it_is_over_that_of_free_bending():
    calc = beam(restraints_at=2)
    assert max(printed(calc, "M_y_free")) < Q * L**2 / 8
    assert utilisations(calc)[LTB] == approx(Q * L**2 / 8e6 / calc["M_b_Rd"])


def test_a_restraint_at_mid_span_takes_five_eighths_of_the_sideways_load():
    calc = beam(restraints_at=2)
    I_y, _, I_yz = second_moments(calc)
    reaction = 5 / 8 * Q * L * I_yz / I_y
    assert max(printed(calc, "M_z_Ed"), key=abs) == approx(reaction * L / 4)
    assert printed(calc, "V_y_Ed") == approx([abs(reaction) / 2])


def test_a_free_beam_deflects_along_both_principal_axes():
    calc = beam(g_line=0.05)
    sideways, down = abs(flexibility(calc)[1]) * 5 * 0.05 * L**4 / 384 * printed(calc, "k_I")[0]
    assert (calc["delta"], calc["delta_y"]) == approx((down, sideways))


def test_many_restraints_leave_the_deflection_of_a_held_beam():
    calc, held = beam(restraints=9), beam(restraint="top_flange")
    assert calc["delta"] == approx(held["delta"], rel=1e-3)
    assert calc["delta_y"] < 1e-3 * calc["delta"]


def test_the_stiffness_in_service_follows_the_stress_of_free_bending():
    calc = beam()
    I_y, I_z, I_yz = second_moments(calc)
    assert printed(calc, "M_ser") == approx([Q * L**2 / 8 / (1 - I_yz**2 / (I_y * I_z))])


@pytest.mark.parametrize("count", [0, 1])
@pytest.mark.parametrize(("spans", "system"), [(1, {}), (2, {"system": "continuous"})])
def test_a_purlin_is_the_same_as_a_beam(count, spans, system):
    bars = {"sag_bars": count, "bars_stop_twist": True} if count else {}
    found = utilisations(purlin(spans=spans, **system, **bars))
    as_beam = utilisations(beam(spans=spans, restraints=count, deflection_limit=200))
    for id in (LTB, "torsion_direct", "buckling_torsion", "buckling_bending"):
        assert found[id] == approx(as_beam[id], rel=1e-4)
    assert found["bending_down"] == approx(as_beam["biaxial_bending"])
    assert found["deflection_sideways_down"] == approx(as_beam["deflection_sideways"])


def test_simple_spans_in_a_row_bend_sideways_as_one_does():
    bars = {"sag_bars": 1, "bars_stop_twist": True}
    assert utilisations(purlin(spans=3, system="simple", **bars)) == approx(
        utilisations(purlin(**bars)), 1e-4
    )


def test_bars_that_do_not_stop_twist_are_not_counted_on():
    assert utilisations(purlin(sag_bars=2)) == approx(utilisations(purlin()))


def test_the_load_down_the_slope_adds_to_both_deflections():
    calc, pitch = purlin(pitch=10, g_k=0.05), math.radians(10)
    loads = 0.05 * np.array([math.sin(pitch), math.cos(pitch)])
    sideways, down = abs(flexibility(calc)) @ loads * 5 * L**4 / 384 * printed(calc, "k_I_down")[0]
    assert (calc["delta_down"], calc["delta_y_down"]) == approx((down, sideways))


def test_a_rafter_adds_the_share_about_z_to_its_axial_force():
    calc = beam(pitch=20)
    n, m_z = printed(calc, "n_b")[0], utilisations(calc)["bending_z"]
    assert (
        utilisations(calc)["buckling_bending"]
        >= n**0.8 + utilisations(calc)["buckling_torsion"] ** 0.8 + m_z**0.8
    )
