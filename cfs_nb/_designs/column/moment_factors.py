"""The equivalent uniform moment factors of EN 1993-1-1 Annex B."""

from typing import NamedTuple

import numpy as np

from cfs_nb._analysis.forces import ANALYSIS
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.fields import known
from cfs_nb._measure import RATIO
from cfs_nb._mechanics.hermite import Array
from cfs_nb._members.beam_column import BeamColumn
from cfs_nb._sections.resistance.members import Lengths
from cfs_nb.codes import en1993_1_1 as ec1

_TABLE_B_3 = "EN 1993-1-1 Table B.3"
_LOAD_FACTORS = {"uniform_load": 0.95, "point_load": 0.9}


class Diagram(NamedTuple):
    """How a moment varies along a column."""

    shape: str  # "end_moments", "uniform_load", "point_load" or "mixed"
    psi: Value | None = None  # the ratio of the end moments


def moment_factor(working: Working, part: BeamColumn, lengths: Lengths, mode: str, diagram: Diagram) -> Value:
    """Works C_m for "y", "z" or "LT"."""
    axis, name, L = "z" if mode == "z" else "y", f"C_m{mode}", part.inputs.restraints.L
    if mode == "LT" and max(lengths.z, lengths.T) != L:
        return working.given(name, 1, RATIO, "Between restraints the moment is taken as uniform", _TABLE_B_3)
    shape, is_skew = diagram.shape, part.thin.rigidity.get("EI_yz")
    if axis in part.shifts or shape == "mixed" or getattr(lengths, axis) != L or is_skew:
        return working.given(name, 1, RATIO, "The moment is taken as uniform", _TABLE_B_3)
    if shape == "end_moments":
        return working.step(ec1.C_m_end_moments, name, psi=known(diagram.psi))
    what = f"Equivalent uniform moment factor, {shape.replace('_', ' ')}"
    return working.given(name, _LOAD_FACTORS[shape], RATIO, what, _TABLE_B_3)


def recognise(working: Working, axis: str, x: Array, M: Array) -> Diagram:
    """Says which of the table's diagrams these moments follow. A jump at either end is left out."""
    inside = (x > 0) & (x < x[-1])
    share, M = x[inside] / x[-1], M[inside]
    if not (peak := float(abs(M).max())):
        return Diagram("mixed")

    def follows(curve: Array) -> bool:
        return bool(abs(M - curve).max() < 1e-6 * peak)

    slope, foot = np.polyfit(share, M, 1)
    if follows(foot + slope * share):
        lesser, greater = sorted((foot, foot + slope), key=abs)
        what = f"Ratio of the end moments about {axis} in this combination"
        psi = working.given(f"psi_{axis}_c", round(lesser / greater, 9) + 0.0, RATIO, what, ANALYSIS)
        return Diagram("end_moments", psi)
    for shape, curve in (("uniform_load", share * (1 - share)), ("point_load", np.minimum(share, 1 - share))):
        if follows(curve * (M @ curve) / (curve @ curve)):
            return Diagram(shape)
    return Diagram("mixed")
