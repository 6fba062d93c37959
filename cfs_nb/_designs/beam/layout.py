"""A beam's supports, restraints and mesh."""

import math
from collections.abc import Sequence
from itertools import accumulate, pairwise

import numpy as np

from cfs_nb._analysis.analysis import Layout
from cfs_nb._inputs.values import Inputs
from cfs_nb._mechanics.continuous_beam import ContinuousBeam

_ELEMENTS_IN_A_SPAN = 12


def lay_out(inputs: Inputs, spans: Sequence[float], loaded_at: Sequence[float]) -> Layout:
    """The beam has unit stiffness."""
    nodes = [round(x * 1e3, 6) for x in accumulate(spans, initial=0)]
    ends = {0: inputs.option("left_end"), len(spans): inputs.option("right_end")}
    supports = {
        i: math.inf if ends.get(i) == "fixed" else 0.0 for i in range(len(nodes)) if ends.get(i) != "free"
    }
    bays, mesh, held = inputs.raw("restraints") + 1, [0.0], [nodes[i] for i in supports]
    for start, end in pairwise(nodes):
        stops = [start + (end - start) * i / bays for i in range(1, bays)]
        held += stops
        for x in loaded_at:  # a node very close to another would spoil the conditioning
            if start < x < end and min(abs(x - stop) for stop in (start, end, *stops)) > (end - start) / 100:
                stops.append(x)
        for first, last in pairwise([start, *sorted(stops), end]):
            count = max(
                math.ceil(max(_ELEMENTS_IN_A_SPAN, 4 * bays) * (last - first) / (end - start) - 1e-9), 1
            )
            mesh += np.linspace(first, last, count + 1)[1:].tolist()
    clamped = [mesh.index(nodes[i]) for i, stiffness in supports.items() if stiffness]
    is_cantilever = [i not in supports or i + 1 not in supports for i in range(len(spans))]
    beam = ContinuousBeam(nodes, [1.0] * len(spans), supports)
    return Layout(beam, np.array(mesh), [mesh.index(x) for x in held], clamped, is_cantilever)
