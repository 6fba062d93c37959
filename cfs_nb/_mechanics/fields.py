"""Several displacements along one member, each in cubic elements, and the banded matrices of their energy."""

import math
from collections.abc import Callable, Sequence
from functools import cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from cfs_nb._mechanics.hermite import Array


class Plan(NamedTuple):
    """The nodes where a displacement is nil, where its slope is nil, and where its slope may jump."""

    held: Sequence[int]
    clamped: Sequence[int]
    hinges: Sequence[int]


class Field(NamedTuple):
    """A quantity at each of some places, as the sum of four freedoms times their weights."""

    freedoms: NDArray[np.intp]
    weights: Array  # nil where the freedom is held

    def within(self, elements: NDArray[np.intp], shapes: Array) -> "Field":
        """Goes from the ends of the elements to places in these elements, with these shape functions."""
        return Field(self.freedoms[elements], self.weights[elements] * shapes)


class Term(NamedTuple):
    """A part of an energy: the sum over the places of a size times two fields."""

    sizes: Array  # by case and place
    left: Field
    right: Field


class Fields:
    def __init__(self, count: int, plans: Sequence[Plan]) -> None:
        """The freedoms are numbered along the `count` nodes, which keeps the band narrow."""
        # At each node and for each plan: the slope before it, the displacement, and the slope after it.
        is_new, is_free = np.ones((count, 3, len(plans)), bool), np.ones((count, 3, len(plans)))
        is_new[:, 2] = False
        for i, (held, clamped, hinges) in enumerate(plans):
            is_free[list(held), 1, i] = is_free[list(clamped), ::2, i] = 0
            is_new[list(hinges), 2, i] = True
        numbers = is_new.cumsum().reshape(is_new.shape) - 1
        numbers[:, 2] = np.where(is_new[:, 2], numbers[:, 2], numbers[:, 0])
        freedoms, weights = (np.hstack([each[:-1, 1:], each[1:, 1::-1]]) for each in (numbers, is_free))
        # For each plan, the displacement and the slope at the start of each element, and then at its end.
        self.ends = [Field(freedoms[..., i], weights[..., i]) for i in range(len(plans))]
        self.size, self._depth = int(freedoms.max()) + 1, int(np.ptp(freedoms, axis=(1, 2)).max()) + 1
        self._held = freedoms[weights == 0]

    def assemble(self, terms: Sequence[Term]) -> Array:
        """Gives LAPACK's lower band for each case."""
        return self.assembler(terms)(np.hstack([term.sizes for term in terms]))

    def assembler(self, terms: Sequence[Term]) -> Callable[[Array], Array]:
        """Gives a function that assembles terms like these from their sizes, set side by side."""
        rows = np.vstack([term.left.freedoms for term in terms])[:, :, None]
        columns = np.vstack([term.right.freedoms for term in terms])[:, None, :]
        left = np.vstack([term.left.weights for term in terms])[:, :, None]
        right = np.vstack([term.right.weights for term in terms])[:, None, :]
        # The matrix is symmetric, so a product of two freedoms is shared with the half that is not kept.
        products = np.where(rows == columns, 1, 0.5) * left * right
        in_band = np.minimum(rows, columns) * self._depth + abs(rows - columns)
        totals = _spreader(in_band, products, self.size * self._depth)
        return lambda sizes: totals(sizes).reshape(len(sizes), self.size, self._depth).swapaxes(1, 2)

    def stiffness(self, terms: Sequence[Term]) -> Array:
        """A held freedom stays in the matrix, as a spring that is joined to nothing."""
        band: Array = self.assemble(terms)[0]
        band[0, self._held] = 1
        return band


def spread(sizes: Array, targets: NDArray[np.intp], shares: Array, count: int) -> Array:
    """Gives `count` totals for each case. The size at each place adds its `shares` to its `targets`."""
    return _spreader(targets, shares, count)(sizes)


def _spreader(targets: NDArray[np.intp], shares: Array, count: int) -> Callable[[Array], Array]:
    each = math.prod(targets.shape[1:])

    @cache
    def matrix() -> Any:
        from scipy.sparse import csc_array  # it is slow to load

        starts = np.arange(len(targets) + 1) * each
        return csc_array((shares.ravel(), targets.ravel(), starts), (count, len(targets)))

    def totals(sizes: Array) -> Array:
        if len(sizes) == 1:  # this is quicker than making the matrix
            return np.asarray(
                np.bincount(targets.ravel(), shares.ravel() * sizes[0].repeat(each), count), float
            )[None]
        return np.asarray((matrix() @ sizes.T).T)

    return totals
