"""Lateral-torsional buckling and twist, against the closed forms of Timoshenko and Gere, and of Vlasov."""

import math

import numpy as np
import pytest
from pytest import approx

from cfs_nb._mechanics import stability
from cfs_nb._mechanics.continuous_beam import ContinuousBeam
from cfs_nb._mechanics.lateral import LateralModel, Rigidity

L, EI_Z, GI_T, EI_W = 4000, 1e11, 8e7, 8e14
MESH, EULER = np.linspace(0, L, 25), math.pi**2 * EI_Z / L**2
SIMPLE = ContinuousBeam([0, L], [1], {0: 0, 1: 0})


def end_moments(left, right):
    shear = (right - left) / L
    return SIMPLE.solve([0])._replace(end_forces=np.array([[shear, -left, -shear, right]]))


def model(EI_w=EI_W, z_j=0, held=(0, 24), **more):
    return LateralModel(MESH, Rigidity(EI_Z, GI_T, EI_w, z_j), held, **more)


@pytest.mark.parametrize("z_j", [0, 40, -40])
@pytest.mark.parametrize("sign", [1, -1])
def test_a_uniform_moment_with_the_larger_flange_either_way(z_j, sign):
    exact = EULER * (math.sqrt(EI_W / EI_Z + GI_T / EULER + z_j**2) + sign * z_j)
    assert model(z_j=z_j).critical_factor(end_moments(sign, sign), 0) == approx(exact, rel=1e-4)


@pytest.mark.parametrize(("psi", "C_1"), stability.END_MOMENT_FACTORS.items())
def test_the_factors_for_end_moments_are_just_on_the_safe_side(psi, C_1):
    found = model(0).critical_factor(end_moments(1, psi), 0) / math.sqrt(EULER * GI_T)
    assert 0.985 * found < C_1 < 1.004 * found


def test_a_narrow_beam_under_transverse_loads():
    root, cantilever = math.sqrt(EI_Z * GI_T), ContinuousBeam([0, L], [1], {0: math.inf})
    assert model(0).critical_factor(SIMPLE.solve([1]), 0) == approx(28.3 * root / L**3, rel=2e-3)
    assert model(0).critical_factor(SIMPLE.solve([0], ((L / 2, 1),)), 0) == approx(
        16.94 * root / L**2, rel=2e-3
    )
    tip = model(0, held=[0], clamped=[0]).critical_factor(cantilever.solve([0], ((L, 1),)), 0)
    assert tip == approx(4.013 * root / L**2, rel=2e-3)


@pytest.mark.parametrize("height", [100, -100])
def test_the_height_of_the_load_agrees_with_the_three_factor_formula(height):
    Z = 0.454 * height
    expected = 1.127 * EULER * (math.sqrt(EI_W / EI_Z + GI_T / EULER + Z**2) - Z)
    assert model().critical_factor(SIMPLE.solve([8 / L**2]), height) == approx(expected, rel=0.01)


def test_a_held_flange_buckles_only_in_tension():
    exact = (EULER * 100**2 + EI_W * math.pi**2 / L**2 + GI_T) / 200
    assert model(rail=100).critical_factor(end_moments(-1, -1), 0) == approx(exact, rel=1e-4)
    assert model(rail=100).critical_factor(end_moments(1, 1), 0) == math.inf


def test_a_uniform_torque_gives_the_bimoment_of_warping_theory():
    k, twist = math.sqrt(GI_T / EI_W), model().twist(SIMPLE.solve([2]), 30)
    assert abs(twist.bimoment).max() == approx(60 / k**2 * (1 - 1 / math.cosh(k * L / 2)), rel=1e-4)
    assert twist.warping[0] == approx(60 / k * math.tanh(k * L / 2), rel=1e-4)
    assert twist.uniform[0] + twist.warping[0] == approx(30 * L)
