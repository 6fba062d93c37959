"""Figures of a section, as data."""

import math
from collections.abc import Iterable
from itertools import groupby

from cfs_nb._calc.drawing import Axis, Band, Curve, Drawing, Mark, Plot
from cfs_nb._calc.numbers import number_text
from cfs_nb._mechanics.pieces import Piece, Point
from cfs_nb._mechanics.signature import Member, Mode, Signature
from cfs_nb._sections.cross_section import CrossSection


def dimensioned(section: CrossSection) -> Drawing:
    profile, gross, t_nom = section.profile, section.gross, section.material.t_nom
    axes = [Axis(gross.centroid, 0, "y"), Axis(gross.centroid, 90, "z")]
    major = math.degrees(math.atan2(-2 * gross.I_yz, gross.I_y - gross.I_z)) / 2
    if 5 < abs(major) < 85:  # any closer, and the labels would collide
        axes += [Axis(gross.centroid, major, "u"), Axis(gross.centroid, major + 90, "v")]
    shear_centre = gross.y_gc + gross.y_0, gross.z_gc + gross.z_0
    apart = math.hypot(gross.y_0, gross.z_0) > 0.04 * profile.size
    marks = (Mark(gross.centroid, "G"), Mark(shear_centre, "S")) if apart else (Mark(gross.centroid, "G"),)
    return Drawing(
        tuple(Band(_points(piece for _, piece in chain.parts), t_nom, "solid") for chain in profile.chains),
        tuple(profile.outline.dimensions()),
        tuple(axes),
        marks,
        f"t_nom = {number_text(t_nom)}, r = {number_text(profile.r)}",
    )


def effective(section: CrossSection, walls: Iterable[tuple[Piece, float]], axes: dict[int, float]) -> Drawing:
    """`axes` gives the shift of each neutral axis that is drawn, by its angle: 0 or 90 degrees."""
    t, bands = section.material.t, []
    for thickness, group in groupby(walls, lambda wall: wall[1]):
        for pieces in _unbroken([piece for piece, _ in group]):
            bands.append(
                Band(
                    _points(pieces),
                    thickness or t,
                    "solid" if thickness == t else "thinned" if thickness else "lost",
                )
            )
    y, z = section.gross.centroid
    lines = []
    for angle, shift in axes.items():
        shifted = (y + shift, z) if angle else (y, z + shift)
        lines += [Axis((y, z), angle, "gross"), Axis(shifted, angle, "effective", strong=True)]
    return Drawing(tuple(band for band in bands if band.points), axes=tuple(lines))


def signature_plot(signature: Signature, cursor: float | None) -> Plot:
    marks = tuple(
        Mark(
            (mode.half_wavelength, mode.stress), f"{number_text(mode.stress)} at {mode.half_wavelength:g} mm"
        )
        for mode in signature.minima
    )
    # A minimum far above the others is listed, but would flatten the part of the curve that matters.
    stresses = [mode.stress for mode in signature.minima] or [signature.curve[len(signature.curve) // 2][1]]
    top = min(2.5 * max(stresses), 8 * min(stresses))
    return Plot(
        (Curve(signature.curve),),
        ("Half-wavelength, mm", "Critical stress, N/mm²"),
        top,
        marks,
        cursor,
        is_log=True,
    )


def buckled(member: Member, mode: Mode, size: float) -> Drawing:
    nodes = member.mesh.nodes
    moved = tuple(
        (y + dy * size / 8, z + dz * size / 8) for (y, z), (dy, dz) in zip(nodes, mode.movements, strict=True)
    )
    before, after = (points + points[: member.mesh.is_closed] for points in (nodes, moved))
    return Drawing((Band(before, member.t, "before"), Band(after, member.t, "buckled")))


def _unbroken(pieces: list[Piece]) -> list[list[Piece]]:
    runs: list[list[Piece]] = []
    for piece in pieces:
        if not runs or math.dist(runs[-1][-1].end, piece.start) > 1e-3:
            runs.append([])
        runs[-1].append(piece)
    return runs


def _points(pieces: Iterable[Piece]) -> tuple[Point, ...]:
    points: list[Point] = []
    for point in (point for piece in pieces for point in piece.outline()):
        if not points or math.dist(point, points[-1]) > 1e-6:
            points.append(point)
    return tuple(points)
