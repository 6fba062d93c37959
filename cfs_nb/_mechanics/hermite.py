"""Cubic beam elements. Each has a displacement and a slope at its start, then at its end."""

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Mask = NDArray[np.bool]

_POINTS, GAUSS_WEIGHTS = (x / 2 for x in np.polynomial.legendre.leggauss(4))
GAUSS_POINTS = _POINTS + 0.5


def shapes(at: Array, length: Array, derivative: int = 0) -> Array:
    """The four shape functions, or a derivative of them, along a new last axis. `at` runs from 0 to 1."""
    x, l = np.broadcast_arrays(at, length)
    if derivative == 0:
        rows = 1 - 3 * x**2 + 2 * x**3, l * x * (1 - x) ** 2, 3 * x**2 - 2 * x**3, l * x**2 * (x - 1)
    elif derivative == 1:
        rows = 6 * x * (x - 1) / l, 1 - 4 * x + 3 * x**2, 6 * x * (1 - x) / l, 3 * x**2 - 2 * x
    else:
        rows = (12 * x - 6) / l**2, (6 * x - 4) / l, (6 - 12 * x) / l**2, (6 * x - 2) / l
    return np.stack(rows, axis=-1)


def integral(lengths: Array, first: int, second: int, weight: Array | float = 1.0) -> Array:
    """For each element, the integral of a weight times two derivatives of the shapes."""
    l = lengths[:, None]
    weighted: Array = shapes(GAUSS_POINTS, l, first) * (GAUSS_WEIGHTS * l * weight)[:, :, None]
    return weighted.transpose(0, 2, 1) @ shapes(GAUSS_POINTS, l, second)


def assemble(matrices: Array, freedoms: NDArray[np.intp], size: int) -> Array:
    whole = np.zeros((size, size))
    np.add.at(whole, (freedoms[:, :, None], freedoms[:, None, :]), matrices)
    return whole


def element_at(nodes: Array, x: Array, is_before: bool = False) -> NDArray[np.intp]:
    """At a node, the element after it, unless the one before is asked for."""
    return np.clip(np.searchsorted(nodes, x, "left" if is_before else "right") - 1, 0, len(nodes) - 2)


def nodal_loads(nodes: Array, line_loads: Array, points: tuple[tuple[float, float], ...]) -> Array:
    """For each element, the end forces that do the same work as its loads."""
    l = np.diff(nodes)
    loads: Array = (line_loads * l)[:, None] * np.stack([0.5 + 0 * l, l / 12, 0.5 + 0 * l, -l / 12], axis=1)
    for x, force in points:
        i = element_at(nodes, np.array(x))
        loads[i] += force * shapes((x - nodes[i]) / l[i], l[i])
    return loads
