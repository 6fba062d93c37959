"""The thin-walled member, against closed forms (Timoshenko and Gere, Vlasov) and a sine series."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy import linalg

from cfs_nb._mechanics import stability
from cfs_nb._mechanics.thin_member import Loads, Restraints, Rigidity, ThinMember

L, EI_Y, EI_Z, GI_T, EI_W = 4000, 9e11, 1e11, 8e7, 8e14
MESH, EULER = np.linspace(0, L, 25), math.pi**2 * EI_Z / L**2
I_SECTION = Rigidity(EI_Y, EI_Z, GI_T, EI_W)
NARROW, ZED = I_SECTION._replace(EI_w=0), I_SECTION._replace(EI_yz=2.2e11)
ENDS = (0, 24)
X = ThinMember(MESH, I_SECTION, Restraints(ENDS, ENDS, ENDS)).samples[None]
UNIFORM, PARABOLA, TRIANGLE = 1 + 0 * X, 4 * X * (L - X) / L**2, 1 - abs(2 * X / L - 1)
LINE, POINT = Loads(8 / L**2 * UNIFORM), Loads(None, np.array([L / 2]), np.array([[4 / L]]))


def member(section=I_SECTION, held=ENDS, is_biaxial=False, **more):
    restraints = Restraints(ENDS, held, held)._replace(**more)
    return ThinMember(MESH, section, restraints, is_biaxial=is_biaxial)


def factor(model, *forces, **more):
    return model.critical_factor(model.work(*forces, **more)[0])


def uniform_moment(EI_z=EI_Z, z_j=0, length=L):
    euler = math.pi**2 * EI_z / length**2
    return euler * (math.sqrt(EI_W / EI_z + GI_T / euler + z_j**2) + z_j)


@pytest.mark.parametrize("z_j", [0, 40, -40])
@pytest.mark.parametrize("sign", [1, -1])
def test_a_uniform_moment_with_the_larger_flange_either_way(z_j, sign):
    exact = approx(uniform_moment(z_j=sign * z_j), rel=1e-4)
    assert factor(member(I_SECTION._replace(z_j=z_j)), sign * UNIFORM) == exact
    on_its_side = Rigidity(EI_Z, EI_Y, GI_T, EI_W, y_j=z_j)
    assert factor(member(on_its_side, is_biaxial=True), 0 * X, M_z=sign * UNIFORM) == exact


@pytest.mark.parametrize(("psi", "C_1"), stability.END_MOMENT_FACTORS.items())
def test_the_factors_for_end_moments_are_just_on_the_safe_side(psi, C_1):
    found = factor(member(NARROW), 1 - (1 - psi) * X / L) / math.sqrt(EULER * GI_T)
    assert 0.985 * found < C_1 < 1.004 * found


def test_a_narrow_beam_under_transverse_loads():
    root = math.sqrt(EI_Z * GI_T)
    assert factor(member(NARROW), PARABOLA) == approx(28.3 / 8 * root / L, rel=2e-3)
    assert factor(member(NARROW), TRIANGLE) == approx(16.94 / 4 * root / L, rel=2e-3)
    cantilever = member(NARROW, [0], supports=[0], clamped=[0])
    assert factor(cantilever, X - L) == approx(4.013 * root / L**2, rel=2e-3)


@pytest.mark.parametrize("height", [100, -100])
@pytest.mark.parametrize(
    ("moment", "loads", "C_1", "C_2"), [(PARABOLA, LINE, 1.127, 0.454), (TRIANGLE, POINT, 1.348, 0.553)]
)
def test_the_height_of_the_load_agrees_with_the_three_factor_formula(moment, loads, C_1, C_2, height):
    """The factors are those of ENV 1993-1-1 Annex F, to 1.5 %."""
    expected = C_1 * uniform_moment(z_j=-C_2 * height)
    assert factor(member(), moment, loads, height) == approx(expected, rel=0.015)


def test_restraints_and_hinges_part_the_member():
    assert factor(member(held=(0, 8, 16, 24)), UNIFORM) == approx(uniform_moment(length=L / 3), rel=1e-4)
    hinged = member(held=(0, 8, 24), hinges=[8])
    assert factor(hinged, UNIFORM) == approx(uniform_moment(length=2 * L / 3), rel=1e-4)


def test_a_held_flange_buckles_only_in_tension():
    exact = (EULER * 100**2 + EI_W * math.pi**2 / L**2 + GI_T + 50 * L**2 / math.pi**2) / 200
    assert factor(member(rail=100, spring=50), -UNIFORM) == approx(exact, rel=1e-4)
    assert factor(member(rail=100), UNIFORM) == math.inf


def test_a_free_zed_under_a_uniform_moment_has_the_stiffness_of_free_bending():
    assert factor(member(ZED), UNIFORM) == approx(uniform_moment(EI_Z - ZED.EI_yz**2 / EI_Y), rel=1e-4)


@pytest.mark.parametrize("sign", [1, -1])
def test_an_equal_angle_bent_about_a_leg(sign):
    """AISC 360-05 (F10-4a, b). The heel is at the bottom left, so sagging compresses a toe."""
    b, t, E = 100, 8, 2e5
    I, J = 5 / 24 * b**3 * t, b**4 * t / 24
    j = -b / 4 - J / (2 * I)
    angle = Rigidity(E * I, E * I, E / 2.6 * 2 * b * t**3 / 3, 0, -0.6 * E * I, j, j, -b / 4, -b / 4)
    exact = 0.66 * E * b**4 * t / L**2 * (math.sqrt(1 + 0.78 * (L * t / b**2) ** 2) - sign)
    assert factor(member(angle), sign * UNIFORM) == approx(exact, rel=5e-3)


def test_an_axial_force_gives_the_root_of_the_cubic_and_moves_with_its_line():
    y_0, z_0, i_0 = 40, -25, 110
    model = member(I_SECTION._replace(y_0=y_0, z_0=z_0, i_0=i_0), is_biaxial=True)
    N_T = (GI_T + math.pi**2 * EI_W / L**2) / i_0**2
    stiffness = np.diag([EULER, EULER * EI_Y / EI_Z, N_T * i_0**2])
    work = [[1, 0, z_0], [0, 1, -y_0], [z_0, -y_0, i_0**2]]
    assert factor(model, 0 * X, N=UNIFORM) == approx(linalg.eigvalsh(stiffness, work)[0], rel=1e-4)
    # Through the shear centre, the force does not couple the modes.
    through = factor(model, z_0 * UNIFORM, M_z=y_0 * UNIFORM, N=UNIFORM)
    assert through == approx(min(EULER, N_T), rel=1e-4)


def test_forces_that_the_model_has_no_field_for_are_refused():
    with pytest.raises(ValueError, match="is_biaxial"):
        member().work(UNIFORM, N=UNIFORM)


def by_sine_series(section, moment, line, height, sway_at, twist_at):
    """Rayleigh-Ritz in the principal axes, with the first-order state found from the same series."""
    x = (np.arange(2000) + 0.5) * L / 2000
    k = np.arange(1, 61)[:, None] * math.pi / L
    sines, dx, count = np.sin(k * x), L / 2000, len(k)
    (EI_2, EI_1), axes = linalg.eigh([[section.EI_z, section.EI_yz], [section.EI_yz, section.EI_y]])
    bending = k.ravel() ** 4 * L / 2
    stiffness = np.diag(
        [*EI_2 * bending, *EI_1 * bending, *section.EI_w * bending + section.GI_t * k.ravel() ** 2 * L / 2]
    )
    rows = [np.kron([*axes[0], 0], np.sin(k.ravel() * at)) for at in sway_at]
    rows += [np.kron([0, 0, 1], np.sin(k.ravel() * at)) for at in twist_at]
    free = linalg.null_space(rows)
    load = np.kron([*axes[1], 0], -(k**2 * sines) @ moment(x) * dx)
    moved = free @ linalg.solve(free.T @ stiffness @ free, free.T @ load)
    M_2, M_1 = (-EI * moved[i * count :][:count] @ (k**2 * sines) for i, EI in enumerate((EI_2, EI_1)))
    hand, nil = linalg.det(axes), np.zeros((count, count))
    by_1, by_2 = (hand * (k**2 * sines * M) @ sines.T * dx for M in (M_1, -M_2))
    lowering = line * height * L / 2 * np.eye(count)
    work = np.block([[nil, nil, by_1], [nil, nil, by_2], [by_1.T, by_2.T, lowering]])
    return 1 / linalg.eigvalsh(free.T @ work @ free, free.T @ stiffness @ free)[-1]


@pytest.mark.parametrize("section", [I_SECTION, ZED])
@pytest.mark.parametrize(("sway", "twist"), [([9], [9]), ([6, 15], [6, 15]), ([8, 16], [])])
def test_restraints_at_any_places_agree_with_a_sine_series(section, sway, twist):
    expected = by_sine_series(
        section, lambda x: 4 * x * (L - x) / L**2, 8 / L**2, 100, MESH[sway], MESH[twist]
    )
    model = member(section, sway=[0, *sway, 24], twist=[0, *twist, 24])
    assert factor(model, PARABOLA, LINE, 100) == approx(expected, rel=2e-3)


def test_the_restraints_of_a_zed_bend_it_about_z():
    """A prop at mid-span takes 5/8 of a uniform load, and a clamped end wL²/8."""
    coupling, x = ZED.EI_yz / EI_Y, np.array([0, L / 4, L / 2, L])
    assert member(ZED).restraint_moment(PARABOLA, x) == approx(np.zeros((1, 4)))
    propped = member(ZED, (0, 12, 24)).restraint_moment(PARABOLA, x)[0]
    assert propped == approx(coupling * np.array([0, 0.625, 1.25, 0]))
    clamped = member(ZED, clamped=[0]).restraint_moment(PARABOLA, x)[0]
    assert clamped == approx(coupling * (1 - x / L))
    assert member(ZED, range(25)).restraint_moment(PARABOLA) == approx(coupling * PARABOLA, abs=1e-3)


def test_many_cases_at_once_are_as_each_alone():
    model, sizes = member(ZED._replace(z_j=10), (0, 9, 24)), np.array([1.0, -2])
    loads = Loads(sizes[:, None, None] * LINE.line, POINT.places, sizes[::-1, None] * POINT.points)
    moments = np.vstack([PARABOLA - 2 * TRIANGLE, TRIANGLE - 2 * PARABOLA])
    works, twists = model.work(moments, loads, np.array([100, -50])), model.twist(loads)
    for i, height in enumerate([100, -50]):
        alone = Loads(loads.line[[i]], loads.places, loads.points[[i]])
        assert works[i] == approx(model.work(moments[[i]], alone, height)[0])
        assert twists.warping[i] == approx(model.twist(alone).warping[0])


def test_a_uniform_torque_gives_the_bimoment_of_warping_theory():
    k, twist = math.sqrt(GI_T / EI_W), member().twist(Loads(60 * UNIFORM))
    assert abs(twist.bimoment).max() == approx(60 / k**2 * (1 - 1 / math.cosh(k * L / 2)), rel=1e-4)
    assert twist.warping[0, 0] == approx(60 / k * math.tanh(k * L / 2), rel=1e-4)
    assert twist.uniform[0, 0] + twist.warping[0, 0] == approx(30 * L)


def test_a_point_torque_on_a_node_is_carried_on_each_side_of_it():
    k, torques = math.sqrt(GI_T / EI_W), Loads(None, np.array([0, L / 2, L]), np.array([[7.0, 10, 7]]))
    twist = member().twist(torques)
    assert abs(twist.bimoment).max() == approx(5 / k * math.tanh(k * L / 2), rel=1e-4)
    assert (twist.uniform + twist.warping)[0] == approx(([5] * 12 + [-5] * 12) * 2)
    assert member(NARROW, [0]).twist(torques).uniform[0] == approx(([17] * 12 + [7] * 12) * 2)
