"""The sums of thin-walled theory, part by part, as Annex C of EN 1993-1-3 sets them out."""

from collections.abc import Sequence
from typing import NamedTuple

from cfs_nb._mechanics.pieces import Piece, Point


class Sectorial(NamedTuple):
    """A piece's sectorial coordinates, and its integrals per unit thickness."""

    start: float
    end: float
    y_omega: float
    z_omega: float
    omega_omega: float


def sectorial_sums(pieces: Sequence[Piece], centroid: Point) -> list[Sectorial]:
    """For pieces that follow on from each other: about the centroid, with omega measured from its mean."""
    omega, total, starts, samples = 0.0, 0.0, [], []
    for piece in pieces:
        length = piece.length
        points = [
            (weight * length, *piece.point(at), omega + piece.swept(centroid, at))
            for at, weight in piece.quadrature()
        ]
        total += sum(ds * value for ds, _, _, value in points)
        starts.append(omega)
        samples.append(points)
        omega += piece.swept(centroid)
    mean = total / sum(piece.length for piece in pieces)
    return [
        Sectorial(
            start - mean,
            start + piece.swept(centroid) - mean,
            sum(ds * (y - centroid[0]) * (value - mean) for ds, y, _, value in points),
            sum(ds * (z - centroid[1]) * (value - mean) for ds, _, z, value in points),
            sum(ds * (value - mean) ** 2 for ds, _, _, value in points),
        )
        for piece, start, points in zip(pieces, starts, samples, strict=True)
    ]
