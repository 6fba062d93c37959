"""Elastic buckling of a prismatic thin-walled member in one half-wave, by the finite strip method.

The strips are those of Cheung: linear across their width in membrane action, and cubic in bending. Their
stiffness is a polynomial in the wave number, so the matrices are assembled once for the whole curve.
"""

import numpy as np
from numpy.typing import NDArray
from scipy.linalg import blas, lapack

from cfs_nb._errors import InputError

Array = NDArray[np.float64]

_POINTS, _WEIGHTS = (x / 2 for x in np.polynomial.legendre.leggauss(4))
_X = _POINTS + 0.5
_POWERS = np.arange(5.0)
_MOST_STEPS = 60
_LARGE, _MOST_STEPS_IF_LARGE = 2000, 21  # freedoms; with more, bisection is soon the cheaper
_BRACKET = 1e-5  # of the load factor
_RESIDUAL = 1e-4  # it bounds the error in the load factor, which is usually nearer to its square


class StripModel:
    """Nodes in order along a mid-line, with their compressive stress. Each has y, z, x and a rotation."""

    def __init__(self, nodes: Array, stresses: Array, is_closed: bool, t: float, E: float, nu: float) -> None:
        count = len(nodes)
        ends = np.stack([np.arange(count), (np.arange(count) + 1) % count], axis=1)[: count - (not is_closed)]
        # Numbering a ring from both sides in turn keeps its matrix narrow.
        along = np.arange(count)
        self._places = np.minimum(2 * along, 2 * (count - along) - 1) if is_closed else along
        freedoms = (4 * self._places[ends][:, :, None] + np.arange(4)).reshape(-1, 8)
        rows, columns = np.broadcast_arrays(freedoms[:, :, None], freedoms[:, None, :])
        lower = rows >= columns
        self._band = int((rows - columns).max())
        bands = np.zeros((6, 4 * count, self._band + 1))
        matrices = _strip_matrices(nodes[ends[:, 1]] - nodes[ends[:, 0]], stresses[ends], t, E, nu)
        for band, matrix in zip(bands, matrices, strict=True):
            np.add.at(band, (columns[lower], (rows - columns)[lower]), matrix[lower])
        self._stiffness, self._geometric = bands[:5].reshape(5, -1), bands[5].T
        self._start = np.random.default_rng(0).standard_normal(4 * count)

    def buckle(self, half_wavelength: float) -> tuple[float, Array]:
        """The least positive load factor, and each node's movement along y and z."""
        k = np.pi / half_wavelength
        stiffness = (k**_POWERS @ self._stiffness).reshape(-1, self._band + 1).T
        factor, failure = lapack.dpbtrf(stiffness, lower=1)
        if failure:
            cure = "give a part of the outline, or fewer and larger folds"
            raise InputError({"points": f"has too many small flats for finite strips to solve; {cure}"})
        greatest, vector = self._lanczos(stiffness, factor)
        mode = vector.reshape(-1, 4)[self._places, :2]
        return (1 / (greatest * k * k) if greatest > 0 else np.inf), mode

    def _lanczos(self, stiffness: Array, factor: Array) -> tuple[float, Array]:
        """The greatest eigenvalue of L⁻¹ G L⁻ᵀ, where K = L Lᵀ, and its mode.

        The start is random, as the last mode could hide a lower one of another symmetry.
        """
        size = len(self._start)
        most = min(size, _MOST_STEPS if size < _LARGE else _MOST_STEPS_IF_LARGE)
        basis, diagonal, beside = np.empty((most + 1, size)), np.empty(most), np.empty(most)
        basis[0] = self._start / blas.dnrm2(self._start)
        for j in range(most):
            w = blas.dtbsv(self._band, factor, basis[j], lower=1, trans=1)
            w = blas.dtbsv(
                self._band, factor, blas.dsbmv(self._band, 1, self._geometric, w, lower=1), lower=1
            )
            known = basis[: j + 1]
            parts = known @ w
            w -= parts @ known
            diagonal[j], beside[j] = parts[j], blas.dnrm2(w)
            if (j >= 5 and j % 3 == 2) or j == most - 1:
                values, vectors, _ = lapack.dstev(diagonal[: j + 1], beside[:j])
                if (residual := abs(beside[j] * vectors[-1, -1])) < _RESIDUAL * abs(values[-1]):
                    break
            basis[j + 1] = w / beside[j]
        else:
            return self._bisect(stiffness, max(values[-1], 0), residual)
        return float(values[-1]), blas.dtbsv(self._band, factor, vectors[:, -1] @ known, lower=1, trans=1)

    def _bisect(self, stiffness: Array, low: float, step: float) -> tuple[float, Array]:
        """For the cases that converge slowly: many equal plates, or little of the section in compression.

        μK - G is positive definite only if μ is above the greatest eigenvalue, which is at least `low`.
        Each trial is one banded factorisation, so the work is in proportion to the number of strips.
        """

        def factor_at(mu: float) -> Array | None:
            factor, failure = lapack.dpbtrf(mu * stiffness - self._geometric, lower=1, overwrite_ab=1)
            return None if failure else factor

        while (factor := factor_at(low + step)) is None:
            low, step = low + step, 4 * step
            if not 0 < step < np.inf:
                raise ArithmeticError("the buckling stress cannot be found")
        least_step = 1e-12 * step  # for a section with no compression, whose eigenvalue is 0
        while step > max(_BRACKET * low, least_step):
            step /= 2
            if (closer := factor_at(low + step)) is None:
                low += step
            else:
                factor = closer
        vector = self._start
        for _ in range(3):  # inverse iteration, from just above the eigenvalue
            vector = lapack.dpbtrs(factor, blas.dsbmv(self._band, 1, stiffness, vector, lower=1), lower=1)[0]
            vector /= blas.dnrm2(vector)
        work, energy = (
            vector @ blas.dsbmv(self._band, 1, m, vector, lower=1) for m in (self._geometric, stiffness)
        )
        return float(np.clip(work / energy, low, low + step)), vector


def _strip_matrices(spans: Array, stresses: Array, t: float, E: float, nu: float) -> list[Array]:
    """For each strip: the stiffness terms in k⁰ to k⁴, then the geometric stiffness over k²."""
    b = np.hypot(*spans.T)[:, None]
    cos, sin = (spans / b).T[:, :, None, None]
    x, zero, one = np.broadcast_to(_X, (len(b), 4)), np.zeros((len(b), 4)), np.ones((len(b), 4))

    def across(first: Array, second: Array) -> Array:
        pair = np.stack([first, second], axis=-1)
        return np.stack([cos * pair, sin * pair, 0 * pair, 0 * pair], axis=-1).reshape(-1, 4, 8)

    def along(first: Array, second: Array) -> Array:
        return np.stack([zero, zero, first, zero, zero, zero, second, zero], axis=-1)

    def out(w_1: Array, turn_1: Array, w_2: Array, turn_2: Array) -> Array:
        moves, turns = np.stack([w_1, w_2], axis=-1), np.stack([turn_1, turn_2], axis=-1)
        return np.stack([-sin * moves, cos * moves, 0 * moves, turns], axis=-1).reshape(-1, 4, 8)

    def product(first: Array, second: Array, weight: Array | float = 1.0) -> Array:
        weighted: Array = first * (_WEIGHTS * b * weight)[:, :, None]
        return weighted.transpose(0, 2, 1) @ second

    def both(first: Array, second: Array) -> Array:
        return product(first, second) + product(second, first)

    u, du, v, dv = across(1 - x, x), across(-one / b, one / b), along(1 - x, x), along(-one / b, one / b)
    w = out(1 - 3 * x**2 + 2 * x**3, b * x * (1 - x) ** 2, 3 * x**2 - 2 * x**3, b * x**2 * (x - 1))
    dw = out(6 * x * (x - 1) / b, 1 - 4 * x + 3 * x**2, 6 * x * (1 - x) / b, 3 * x**2 - 2 * x)
    ddw = out((12 * x - 6) / b**2, (6 * x - 4) / b, (6 - 12 * x) / b**2, (6 * x - 2) / b)
    membrane, shear, plate = E * t / (1 - nu**2), E * t / (2 + 2 * nu), E * t**3 / (12 - 12 * nu**2)
    force = t * (stresses[:, :1] * (1 - x) + stresses[:, 1:] * x)
    return [
        membrane * product(du, du) + shear * product(dv, dv) + plate * product(ddw, ddw),
        shear * both(u, dv) - nu * membrane * both(du, v),
        membrane * product(v, v)
        + shear * product(u, u)
        + plate * (2 * (1 - nu) * product(dw, dw) - nu * both(w, ddw)),
        np.zeros((len(b), 8, 8)),
        plate * product(w, w),
        product(u, u, force) + product(v, v, force) + product(w, w, force),
    ]
