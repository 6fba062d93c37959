"""The search for the buckling factor, against LAPACK's dense eigenvalues."""

import numpy as np
import pytest
from pytest import approx
from scipy import linalg

from cfs_nb._mechanics.banded import buckling_factor


@pytest.mark.parametrize("seed", range(20))
def test_the_lowest_mode_is_found_from_below(seed):
    rng = np.random.default_rng(seed)
    stiffness, work = rng.uniform(-1, 1, (2, 4, 40))
    stiffness[0] += 8
    dense = [sum(np.diag(row[: 40 - i], -i) for i, row in enumerate(band)) for band in (work, stiffness)]
    exact = 1 / linalg.eigvalsh(*dense, lower=True)[-1]
    assert exact * (1 - 2e-8) < buckling_factor(stiffness, work, 1e-9, 1e9, 32) <= exact


@pytest.mark.parametrize("gap", [1e-2, 1e-4, 1e-6])
def test_a_mode_just_below_many_others_is_not_missed(gap):
    work = np.ones((1, 200))
    work[0, 77] += gap
    assert buckling_factor(np.full((1, 200), 3.0), work, 1e-9, 1e9, 32) == approx(3 / (1 + gap), rel=2e-8)


def test_a_model_that_cannot_buckle_gives_the_upper_limit():
    assert buckling_factor(np.ones((2, 5)) * [[4], [1]], np.zeros((2, 5)), 1e-6, 1e6, 24) == approx(
        1e6, rel=1e-5
    )
