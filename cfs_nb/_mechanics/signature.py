"""The signature curve of a folded mid-line: its mesh, its minima and what kind of mode each is."""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

from cfs_nb._mechanics.midline import Strip
from cfs_nb._mechanics.pieces import Point

if TYPE_CHECKING:
    from cfs_nb._mechanics.finite_strip import StripModel

POINTS_ON_CURVE = 100
# A mode is local if no fold line moves more than this share of the greatest movement.
LOCAL_SHARE = 0.35


class Mesh(NamedTuple):
    nodes: tuple[Point, ...]
    folds: tuple[int, ...]  # the nodes at corners
    is_closed: bool


class Member(NamedTuple):
    mesh: Mesh
    stresses: tuple[float, ...]  # at the nodes; the greatest compression is 1
    t: float
    E: float
    nu: float


class Mode(NamedTuple):
    half_wavelength: float
    stress: float
    movements: tuple[Point, ...]  # the greatest is 1
    fold_share: float

    @property
    def is_local(self) -> bool:
        return self.fold_share <= LOCAL_SHARE


class Signature(NamedTuple):
    curve: tuple[Point, ...]
    minima: tuple[Mode, ...]


def mesh_of(strips: Sequence[Strip], t: float) -> Mesh:
    """Up to eight strips to a flat, and one for each 22.5° of a corner. A very short corner is sharp."""
    is_closed, widest = strips[0].turns[0] != 0, max(strip.length for strip in strips)
    bends: list[list[Point]] = []
    for strip in strips:
        arc = strip.corner()
        count = max(2, math.ceil(abs(arc.sweep) / math.radians(22.6))) if arc and arc.length >= t else 0
        bends.append([arc.point(i / count) for i in range(count + 1)] if arc and count else [strip.ends[1]])
    nodes, folds = [] if is_closed else [strips[0].ends[0]], []
    for i, (strip, bend) in enumerate(zip(strips, bends, strict=True)):
        (y0, z0), (y1, z1) = nodes[-1] if i or not is_closed else bends[-1][-1], bend[0]
        flat = math.hypot(y1 - y0, z1 - z0)
        count = min(math.ceil(flat / (3 * t)), max(4, math.ceil(8 * flat / widest - 1e-6)))
        nodes += [(y0 + (y1 - y0) * j / count, z0 + (z1 - z0) * j / count) for j in range(1, count)]
        nodes += bend[1:] if flat < 0.05 * t else bend
        if strip.turns[1]:
            folds.append(len(nodes) - 1 - len(bend) // 2)
    return Mesh(tuple(nodes), tuple(folds), is_closed)


def mode_at(member: Member, half_wavelength: float) -> Mode:
    stress, moved = _model(member).buckle(half_wavelength)
    sizes = [math.hypot(*movement) for movement in moved]
    farthest = moved[sizes.index(max(sizes))]
    scale = math.copysign(1 / max(sizes), max(farthest, key=abs))
    movements = tuple((float(y * scale), float(z * scale)) for y, z in moved)
    return Mode(half_wavelength, stress, movements, max(sizes[i] for i in member.mesh.folds) / max(sizes))


@lru_cache(maxsize=32)
def signature_of(member: Member) -> Signature:
    """From 1/20 of the section's size to 50 times it, with each minimum then found closely."""
    from scipy.optimize import minimize_scalar

    model = _model(member)
    size = max(max(values) - min(values) for values in zip(*member.mesh.nodes, strict=True))
    lengths = [size / 20 * 1000 ** (i / (POINTS_ON_CURVE - 1)) for i in range(POINTS_ON_CURVE)]
    stresses, minima = [model.buckle(length)[0] for length in lengths], []
    for i in range(1, POINTS_ON_CURVE - 1):
        if stresses[i - 1] > stresses[i] <= stresses[i + 1]:
            bounds = lengths[i - 1], lengths[i + 1]
            options = {"xatol": 1e-4 * lengths[i]}
            found = minimize_scalar(
                lambda x: model.buckle(x)[0], bounds=bounds, method="bounded", options=options
            )
            minima.append(mode_at(member, float(f"{found.x:.3g}")))
    return Signature(tuple(zip(lengths, stresses, strict=True)), tuple(minima))


@lru_cache(maxsize=8)
def _model(member: Member) -> "StripModel":
    # numpy and scipy load only for the cases that need them.
    import numpy

    from cfs_nb._mechanics.finite_strip import StripModel

    mesh, stresses, *properties = member
    return StripModel(numpy.array(mesh.nodes), numpy.array(stresses), mesh.is_closed, *properties)
