"""Sectorial coordinates of a thin-walled section: open, with a closed cell, or joined to its mirror image."""

from collections.abc import Sequence
from typing import NamedTuple

from cfs_nb._mechanics.pieces import Line, Piece, Point


class Joint(NamedTuple):
    """Where an outline is joined to its mirror image about a line of constant y."""

    mirror_y: float
    piece: int
    fraction: float


class Cell(NamedTuple):
    area: float
    perimeter: float


class Warped(NamedTuple):
    """A piece with its sectorial coordinate about a pole."""

    piece: Piece
    pole: Point
    start: float
    drop: float  # per length, from the shear flow round a closed cell

    def omega(self, fraction: float) -> float:
        return self.start + self.piece.swept(self.pole, fraction) - self.drop * self.piece.length * fraction

    def samples(self) -> list[tuple[float, float, float, float]]:
        """Weights, y and z from the pole, and omega, that integrate their products along the piece."""
        length, (y_p, z_p), found = self.piece.length, self.pole, []
        for at, weight in self.piece.quadrature():
            y, z = self.piece.point(at)
            found.append((weight * length, y - y_p, z - z_p, self.omega(at)))
        return found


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
    drop, omega, walk = swept / perimeter if ring else 0.0, 0.0, []
    for i, piece in enumerate(pieces):
        walk.append(Warped(piece, pole, omega, drop if i in cell else 0.0))
        omega = walk[-1].omega(1)
    if joint:  # omega is zero on the mirror line, and changes sign across it
        link = Warped(_link(joint, pieces[joint.piece].point(joint.fraction)), pole, 0.0, drop)
        zero = walk[joint.piece].omega(joint.fraction) - link.omega(1)
    else:
        total = sum(weight * value for part in walk for weight, _, _, value in part.samples())
        zero = total / sum(piece.length for piece in pieces)
    walk = [Warped(part.piece, pole, part.start - zero, part.drop) for part in walk]
    walk += [
        Warped(image, pole, -part.start, -part.drop) for part, image in zip(walk[:], images, strict=False)
    ]
    halves = 2 if joint else 1
    return walk, Cell(halves * abs(swept) / 2, halves * perimeter) if ring else None


def _link(joint: Joint, point: Point) -> Line:
    return Line((joint.mirror_y, point[1]), point)
