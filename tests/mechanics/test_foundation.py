"""The beam on an elastic foundation against Hetényi's closed forms, and the tables of 10.1.4 against it."""

import math

import numpy as np
import pytest
from pytest import approx

from cfs_nb._mechanics.foundation import Elements, FoundationBeam
from cfs_nb.codes import en1993_1_3 as ec3


def beam(R, bays=1, hinges=()):
    """Bays of unit length and stiffness."""
    count = 24 * bays
    nodes = np.linspace(0, bays, count + 1)
    elements = Elements(nodes, range(0, count + 1, 24), hinges, ())
    return FoundationBeam(elements, np.ones(count), np.full(count, R * math.pi**4))


def bend(strut, line_loads, places=()):
    return strut.bend(line_loads[None], np.array(places), np.ones((1, len(places))))


def critical_factor(strut, force):
    return strut.critical_factor(strut.elements.work(force[None])[0])


@pytest.mark.parametrize("R", [0.01, 3, 300])
def test_a_pinned_bay_under_uniform_load(R):
    k, x = (R * math.pi**4 / 4) ** 0.25, np.array([0.07, 0.3, 0.5])
    shape = np.sinh(k * x) * np.sin(k * (1 - x)) + np.sinh(k * (1 - x)) * np.sin(k * x)
    bent, divisor = bend(beam(R), np.ones(24)), math.cosh(k) + math.cos(k)
    assert bent.moment(x)[0] == approx(shape / (2 * k**2 * divisor), rel=2e-3, abs=1e-6)
    assert bent.reactions[0, 0] == approx((math.sinh(k) + math.sin(k)) / (2 * k * divisor), rel=1e-4)


def test_a_point_load_far_from_the_ends():
    k = (3000 * math.pi**4 / 4) ** 0.25
    assert bend(beam(3000), np.zeros(24), [0.51]).moment(np.array([0.51]))[0] == approx(1 / (4 * k), rel=5e-3)


@pytest.mark.parametrize("R", [0, 1, 5, 20, 500])
def test_a_strut_under_constant_force(R):
    exact = math.pi**2 * min(n**2 + R / n**2 for n in range(1, 9))
    assert critical_factor(beam(R), np.ones((24, 4))) == approx(exact, rel=1e-3)


def test_a_hinge_leaves_two_separate_bays():
    cut = bend(beam(2, 2, [24]), np.repeat([1.0, 0], 24))
    assert cut.moment(np.array([0.5, 1, 1.5]))[0] == approx(
        [bend(beam(2), np.ones(24)).moment(np.array([0.5]))[0][0], 0, 0]
    )


@pytest.mark.parametrize("R", [0, 1, 5, 20, 40])
@pytest.mark.parametrize(
    ("rule", "bays", "x", "unsprung"),
    [
        (ec3.M_fz_single_bay, 1, 0.5, 1 / 8),
        (ec3.M_fz_end_bay, 2, 0.375, 9 / 128),
        (ec3.M_fz_first_bar, 2, 1, 1 / 8),
        (ec3.M_fz_inner_bay, 11, 5.5, 1 / 24),
        (ec3.M_fz_inner_bar, 11, 5, 1 / 12),
    ],
)
def test_table_10_1_agrees_with_it(rule, bays, x, unsprung, R):
    solved = bend(beam(R, bays), np.ones(24 * bays)).moment(np.array([float(x)]))[0]
    assert solved == approx(rule(q_h_Ed=1, L_a=1, R=R), abs=0.008 * unsprung)


@pytest.mark.parametrize("R", [0, 2, 20, 200])
@pytest.mark.parametrize(
    ("eta", "bays", "force"),
    [
        (ec3.TABLE_10_2B["simple"][0], 1, lambda x: 4 * x * (1 - x)),
        (ec3.TABLE_10_2A["end"][0], 2, lambda x: 4 * (1 - abs(x - 1)) ** 2 - 3 * (1 - abs(x - 1))),
    ],
)
def test_table_10_2_agrees_with_it(eta, bays, force, R):
    strut = beam(R, bays)
    tabulated = ec3.l_fz(L_a=1, R=R, **{f"eta_{i}": x for i, x in enumerate(eta, 1)})
    assert math.pi / math.sqrt(critical_factor(strut, force(strut.elements.samples))) == approx(
        tabulated, rel=0.08
    )
