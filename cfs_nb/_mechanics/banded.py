"""Buckling of a model whose matrices are banded. Each is held as LAPACK's lower band."""

import math

import numpy as np
from numpy.typing import NDArray

from cfs_nb._mechanics.hermite import Array, Mask


class Band:
    """Assembles the matrices of elements, leaving out the freedoms that are held."""

    def __init__(self, freedoms: NDArray[np.intp], is_free: Mask) -> None:
        """`freedoms` has those of each element, which must be numbered along the member."""
        rows, columns = freedoms[:, :, None], freedoms[:, None, :]
        self._is_free, self._depth = is_free, int((rows - columns).max()) + 1
        self._counts = (rows >= columns) & is_free[rows] & is_free[columns]
        self._places = (columns * self._depth + rows - columns)[self._counts]

    def assemble(self, matrices: Array) -> Array:
        flat = np.bincount(self._places, matrices[self._counts], self._depth * len(self._is_free))
        return flat.reshape(-1, self._depth).T  # type: ignore[return-value]

    def stiffness(self, matrices: Array) -> Array:
        """A held freedom stays in the matrix, as a spring that is joined to nothing."""
        band = self.assemble(matrices)
        band[0] += ~self._is_free
        return band


def is_stable(stiffness: Array, work: Array, factor: float) -> bool:
    """The stiffness is positive definite below the first buckling load, and nowhere above it."""
    from scipy.linalg.lapack import dpbtrf  # it is slow to load, and a simple span does without it

    return not dpbtrf(stiffness - factor * work, lower=1, overwrite_ab=1)[1]


def buckling_factor(stiffness: Array, work: Array, low: float, high: float, halvings: int) -> float:
    """Gives the factor on `work` at which the model buckles, from below. No mode can be missed."""
    for _ in range(halvings):
        middle = math.sqrt(low * high)
        low, high = (middle, high) if is_stable(stiffness, work, middle) else (low, middle)
    return low
