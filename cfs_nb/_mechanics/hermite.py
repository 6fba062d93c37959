"""Cubic beam elements. Each has a displacement and a slope at its start, then at its end."""

from functools import cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Mask = NDArray[np.bool]

_POINTS, GAUSS_WEIGHTS = (x / 2 for x in np.polynomial.legendre.leggauss(4))
GAUSS_POINTS = _POINTS + 0.5


# The coefficients of each shape, for an element of unit length, in rising powers.
_CUBICS = np.array([[1.0, 0, -3, 2], [0, 1, -2, 1], [0, 0, 3, -2], [0, 0, -1, 1]]).T
_DERIVED = [np.pad(np.polynomial.polynomial.polyder(_CUBICS, n), ((0, n), (0, 0))) for n in range(3)]
_POWERS, _IS_SLOPE = np.arange(4.0), np.array([0.0, 1, 0, 1])
_AT_GAUSS = [GAUSS_POINTS[:, None] ** _POWERS @ each for each in _DERIVED]


def fixed(*arrays: NDArray[Any]) -> None:
    """For arrays that are kept from one calculation to the next."""
    for array in arrays:
        array.setflags(write=False)


def greatest(values: Array) -> float:
    """As `max`, which takes four times as long on short arrays."""
    return float(values.item(values.argmax()))


def least(values: Array) -> float:
    """As `min`, for the same reason."""
    return float(values.item(values.argmin()))


def shapes(at: Array, length: Array, derivative: int = 0) -> Array:
    """The four shape functions, or a derivative of them, along a new last axis. `at` runs from 0 to 1."""
    found: Array = (
        at[..., None] ** _POWERS @ _DERIVED[derivative] * length[..., None] ** (_IS_SLOPE - derivative)
    )
    return found


def integral(lengths: Array, first: int, second: int, weight: Array | float = 1.0) -> Array:
    """For each element, the integral of a weight times two derivatives of the shapes."""
    l = lengths[:, None]
    weights, scales = GAUSS_WEIGHTS * weight * l ** (1 - first - second), l**_IS_SLOPE
    found: Array = (
        (weights @ _products(first, second)).reshape(-1, 4, 4) * scales[:, :, None] * scales[:, None, :]
    )
    return found


@cache
def _products(first: int, second: int) -> Array:
    return np.array(
        [np.outer(*pair).ravel() for pair in zip(_AT_GAUSS[first], _AT_GAUSS[second], strict=True)]
    )


def assemble(matrices: Array, freedoms: NDArray[np.intp], size: int) -> Array:
    places = freedoms[:, :, None] * size + freedoms[:, None, :]
    return np.bincount(places.ravel(), matrices.ravel(), size * size).reshape(size, size)  # type: ignore[return-value]


def element_at(nodes: Array, x: Array, is_before: bool = False) -> NDArray[np.intp]:
    """At a node, the element after it, unless the one before is asked for."""
    return nodes[1:-1].searchsorted(x, "left" if is_before else "right")
