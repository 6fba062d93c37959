"""Bending with yield: where the neutral axis lies, and the force and moment of each part."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from cfs_nb._mechanics.bisection import last_true
from cfs_nb._mechanics.pieces import Piece, Point

_Fibre = tuple[float, float, float]  # its area, and the heights of its ends


class Block(NamedTuple):
    """Forces and moments are over the yield stress, and heights are towards the compressed side."""

    neutral_axis: float
    forces: list[float]
    moments: list[float]


def stress_block(walls: Sequence[tuple[Piece, float]], up: Point, is_plastic: bool) -> Block:
    """Fully plastic; or else linear up to yield at the top fibre, and capped at yield in tension."""
    parts = [_fibres(piece, thickness, up) for piece, thickness in walls]
    heights = [height for part in parts for _, *ends in part for height in ends]
    low, top = min(heights), max(heights)
    narrow = (top - low) * 1e-7  # a narrow ramp lets a flat on the axis take any share

    def resultants(axis: float) -> list[tuple[float, float]]:
        ramp = narrow if is_plastic else top - axis
        return [_resultant(part, axis, ramp) for part in parts]

    def is_net_compression(axis: float) -> bool:
        return sum(force for force, _ in resultants(axis)) > 0

    axis = last_true(is_net_compression, low - narrow, top + narrow if is_plastic else top)
    forces, moments = zip(*resultants(axis), strict=True)
    return Block(axis, list(forces), list(moments))


def _fibres(piece: Piece, thickness: float, up: Point) -> list[_Fibre]:
    heights = [y * up[0] + z * up[1] for y, z in piece.outline()]
    return [(piece.length * thickness / (len(heights) - 1), *ends) for ends in pairwise(heights)]


def _resultant(fibres: list[_Fibre], axis: float, ramp: float) -> tuple[float, float]:
    force = moment = 0.0
    for area, first, second in fibres:
        low, high = sorted((first - axis, second - axis))
        cuts = [low, *(kink for kink in (-ramp, ramp) if low < kink < high), high]
        for start, end in pairwise(cuts):
            share = area * (end - start) / (high - low) if len(cuts) > 2 else area
            for side in (-1, 1):  # two Gauss points are exact between kinks
                height = (start + end) / 2 + side * (end - start) / (2 * math.sqrt(3))
                stress = max(-1.0, min(1.0, height / ramp))
                force, moment = force + share / 2 * stress, moment + share / 2 * stress * height
    return force, moment
