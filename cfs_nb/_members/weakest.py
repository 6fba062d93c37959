"""The load case that governs a check of buckling, found without the critical factor of every case."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from cfs_nb._mechanics.banded import is_stable
from cfs_nb._mechanics.hermite import Array

Rows = NDArray[np.intp]
STIFF = 1e9  # a factor at which nothing buckles
_TIE = 1e-6  # a case must be worse by this share to govern in place of an earlier one


class Stability(NamedTuple):
    """Some cases on one elastic model."""

    rows: Rows
    stiffness: Array
    work: Array  # for each of `rows`
    solve: Callable[[Array], float]  # gives the critical factor of one work matrix


class Weakest(NamedTuple):
    used: float
    row: int
    factor: float


def weakest(
    cases: Stability, used: Callable[[Rows, float], Array], to_beat: float = 0, factor: float = STIFF
) -> Weakest | None:
    """Gives the case whose utilisation is the greatest, unless none is over `to_beat`.

    `used` gives the utilisation that each of some cases would have at a critical factor. It never rises with
    the factor. So a case cannot govern if it is stable at a factor at which it would not, and one
    factorisation shows that, where finding its own factor takes many. `factor` is the first to be tried.
    """
    waiting, best = np.arange(len(cases.rows)), None
    while waiting.size:
        factor *= 1 - _TIE / 4
        ratios = used(cases.rows[waiting], factor)
        is_open = [
            not to_beat
            or ratio > to_beat * (1 + _TIE)
            or not is_stable(cases.stiffness, cases.work[i], factor)
            for ratio, i in zip(ratios.tolist(), waiting.tolist(), strict=True)
        ]
        if not any(is_open):
            break
        waiting, ratios = waiting[is_open], ratios[is_open]
        chosen = int((ratios >= ratios.max() * (1 - 1e-9)).argmax())
        row, waiting = waiting[chosen], np.delete(waiting, chosen)
        own = cases.solve(cases.work[row])
        factor = min(own, STIFF)
        if (ratio := float(used(cases.rows[[row]], factor)[0])) > to_beat * (1 + _TIE):
            best, to_beat = Weakest(ratio, int(cases.rows[row]), own), ratio
    return best
