"""Sectorial coordinates of a thin-walled section: open, with a closed cell, or joined to its mirror image."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import NamedTuple

from cfs_nb._mechanics.pieces import Line, Piece, Point, Sample


class Joint(NamedTuple):
    """Where an outline is joined to its mirror image about a line of constant y."""

    mirror_y: float
    piece: int
    fraction: float


class Cell(NamedTuple):
    area: float
    perimeter: float


@dataclass(slots=True)
class Warped:
    """A piece with its sectorial coordinate about a pole."""

    piece: Piece
    pole: Point
    start: float
    drop: float  # per length, from the shear flow round a closed cell
    samples: list[tuple[float, float, float, float]]  # weight, y, z and omega, to integrate their products

    def omega(self, fraction: float) -> float:
        return self.start + self.piece.swept(self.pole, fraction) - self.drop * self.piece.length * fraction


def warp(
    pieces: Sequence[Piece], pole: Point, cell: range, joint: Joint | None, images: Sequence[Piece] = ()
) -> tuple[list[Warped], Cell | None]:
    """Omega from its mean, for pieces that follow on from each other, and then for their `images`.

    `cell` is those pieces that lie round a closed cell. With a joint, the pole is on the mirror line.
    """
    ring = [pieces[i] for i in cell]
    if ring and joint:
        ring += [_link(joint, ring[0].start), Line(*_link(joint, ring[-1].end)[::-1])]
    swept, perimeter = sum(piece.swept(pole) for piece in ring), sum(piece.length for piece in ring)
    drop = swept / perimeter if ring else 0.0
    drops = [drop if i in cell else 0.0 for i in range(len(pieces))]
    samples = [piece.samples(pole) for piece in pieces]
    starts = [0.0, *accumulate(p.swept(pole) - d * p.length for p, d in zip(pieces, drops, strict=True))]
    if joint:  # omega is zero on the mirror line, and changes sign across it
        joined = Warped(pieces[joint.piece], pole, starts[joint.piece], drops[joint.piece], [])
        link = Warped(_link(joint, joined.piece.point(joint.fraction)), pole, 0.0, drop, [])
        zero = joined.omega(joint.fraction) - link.omega(1)
    else:
        parts = zip(starts, drops, samples, strict=False)
        total = sum(w * (start + swept - d * s) for start, d, points in parts for w, _, _, swept, s in points)
        zero = total / sum(piece.length for piece in pieces)
    walk = [
        _warped(p, pole, start - zero, d, x)
        for p, start, d, x in zip(pieces, starts, drops, samples, strict=False)
    ]
    walk += [
        _warped(p, pole, -part.start, -part.drop, p.samples(pole))
        for part, p in zip(walk, images, strict=False)
    ]
    halves = 2 if joint else 1
    return walk, Cell(halves * abs(swept) / 2, halves * perimeter) if ring else None


def _warped(piece: Piece, pole: Point, start: float, drop: float, samples: list[Sample]) -> Warped:
    return Warped(
        piece, pole, start, drop, [(w, y, z, start + swept - drop * s) for w, y, z, swept, s in samples]
    )


def _link(joint: Joint, point: Point) -> Line:
    return Line((joint.mirror_y, point[1]), point)
