"""Buckling of a model whose matrices are banded. Each is held as LAPACK's lower band."""

import math

import numpy as np

from cfs_nb._mechanics.hermite import Array

_AIM_AT = (12, 16, 20)  # the halvings before which the mode is estimated


def is_stable(stiffness: Array, work: Array, factor: float) -> bool:
    """The stiffness is positive definite below the first buckling load, and nowhere above it."""
    from scipy.linalg.lapack import dpbtrf  # it is slow to load, and a simple span does without it

    return not dpbtrf(stiffness - factor * work, lower=1, overwrite_ab=1)[1]


def buckling_factor(stiffness: Array, work: Array, low: float, high: float, halvings: int) -> float:
    """Gives the factor on `work` at which the model buckles, from below, by bisection.

    An estimate of the mode settles most of the halvings beforehand. No mode can be missed, as a factor counts
    as stable only if the matrix has been factorised at it or above it.
    """
    from scipy.linalg.lapack import dpbtrf

    stiffness, work = np.asfortranarray(stiffness), np.asfortranarray(work)  # or each trial copies them
    stable, unstable, cholesky = low, high, None
    precision = math.log(high / low) / 2**halvings

    def test(factor: float) -> None:
        nonlocal stable, unstable, cholesky
        if stable < factor < unstable:
            found, fails = dpbtrf(stiffness - factor * work, lower=1, overwrite_ab=1)
            if fails:
                unstable = factor
            else:
                stable, cholesky = factor, found

    for halving in range(halvings):
        if halving in _AIM_AT and cholesky is not None and unstable > stable * (1 + precision):
            unstable = min(unstable, _upper_bound(stiffness, work, cholesky))
            test(unstable * (1 - precision / 4))
        test(middle := math.sqrt(low * high))
        low, high = (middle, high) if middle <= stable else (low, middle)
    return low


def _upper_bound(stiffness: Array, work: Array, cholesky: Array) -> float:
    """Gives Rayleigh's quotient after inverse iteration, with the factors of a matrix that is just stable."""
    from scipy.linalg.blas import dsbmv
    from scipy.linalg.lapack import dpbtrs

    width = len(work) - 1
    mode = np.cos(np.arange(work.shape[1]) ** 2)  # irregular, so that it has a part of every mode
    for _ in range(3):
        mode = dpbtrs(cholesky, dsbmv(width, 1, work, mode, lower=1), lower=1)[0]
    energy, done = (float(mode @ dsbmv(width, 1, each, mode, lower=1)) for each in (stiffness, work))
    return energy / done if done > 0 else math.inf
