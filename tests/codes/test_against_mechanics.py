"""Coefficients of EN 1993-1-3 against the mechanics that they stand for."""

import numpy as np
import pytest
from pytest import approx

from cfs_nb.codes import en1993_1_3 as ec3
from cfs_nb.codes import en1993_1_5 as ec5


def beam_on_springs(R, clamped, n=400):
    """Moments over q L² along one bay, by finite differences. `clamped` has a flag for each end."""
    second = (np.eye(n - 1, k=1) - 2 * np.eye(n - 1) + np.eye(n - 1, k=-1)) * n**2
    stiffness = second @ second + R * np.pi**4 * np.eye(n - 1)
    for corner, is_clamped in zip((0, -1), clamped, strict=True):
        stiffness[corner, corner] += 2 * n**4 * is_clamped
    w = np.linalg.solve(stiffness, np.ones(n - 1))
    return np.concatenate([[-2 * w[0] * n**2 * clamped[0]], -second @ w, [-2 * w[-1] * n**2 * clamped[1]]])


@pytest.mark.parametrize("R", [0, 1, 5, 20, 40])
@pytest.mark.parametrize(
    ("rule", "clamped", "at"),
    [
        (ec3.M_fz_single_bay, (0, 0), 200),
        (ec3.M_fz_end_bay, (0, 1), 150),
        (ec3.M_fz_first_bar, (0, 1), 400),
        (ec3.M_fz_inner_bay, (1, 1), 200),
        (ec3.M_fz_inner_bar, (1, 1), 0),
    ],
)
def test_table_10_1_is_a_beam_on_an_elastic_foundation(rule, clamped, at, R):
    unsprung = abs(beam_on_springs(0, clamped)[at])
    assert rule(q_h_Ed=1, L_a=1, R=R) == approx(beam_on_springs(R, clamped)[at], abs=0.008 * unsprung)


@pytest.mark.parametrize("k_f", [0, 0.8, 1])
def test_the_edge_spring_is_that_of_a_frame(k_f):
    """By virtual work, for unit loads at b_1 and (k_f times) at b_2 on the two flanges."""
    b_1, b_2, h_w, rigidity = 55, 48, 198, 210000 * 2**3 / (12 * 0.91)
    x = (np.arange(2000) + 0.5) / 2000
    web = np.mean((b_1 * (1 - x) + k_f * b_2 * x) * b_1 * (1 - x)) * h_w
    flange = np.mean((b_1 * x) ** 2) * b_1
    K = ec3.K_edge(E=210000, t=2, nu=0.3, b_1=b_1, b_2=b_2, h_w=h_w, k_f=k_f)
    assert approx(rigidity / (web + flange), rel=1e-5) == K


def test_plate_slenderness_is_that_of_the_elastic_critical_stress():
    sigma_cr = 4 * np.pi**2 * 210000 / (12 * 0.91) * (2 / 150) ** 2
    slenderness = ec5.lambda_bar_p(b_p=150, t=2, epsilon=ec5.epsilon(f_yb=350), k_sigma=4)
    assert slenderness == approx((350 / sigma_cr) ** 0.5, rel=1e-3)


def test_the_intermediate_springs_are_those_of_a_simply_supported_strip():
    """By virtual work, for a unit load at the stiffener, and then at the other one too."""
    width, own, other, rigidity = 200, 55, 130, 210000 * 2**3 / (12 * 0.91)
    x = (np.arange(4000) + 0.5) * width / 4000

    def moment(at):
        return np.minimum(x * (width - at), at * (width - x)) / width

    plate = {"E": 210000, "t": 2, "nu": 0.3, "b_1": own, "b_2": width - own}
    alone, both = (
        np.mean(moment(own) * loads) * width for loads in (moment(own), moment(own) + moment(other))
    )
    assert ec3.K_intermediate(**plate) == approx(rigidity / alone, rel=1e-5)
    assert ec3.K_intermediate_pair(**plate, b_3=width - other) == approx(rigidity / both, rel=1e-5)
