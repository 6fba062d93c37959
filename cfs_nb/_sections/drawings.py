"""Figures of a section, as data."""

import math

from cfs_nb._calc.drawing import Axis, Band, Drawing, Mark
from cfs_nb._calc.numbers import number_text
from cfs_nb._mechanics.pieces import Piece, Point
from cfs_nb._sections.effective import CrossSection
from cfs_nb._sections.plates import Loss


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
        (Band(_points([piece for _, piece in profile.parts]), t_nom, "solid"),),
        tuple(profile.outline.dimensions),
        tuple(axes),
        marks,
        f"t_nom = {number_text(t_nom)}, r = {number_text(profile.r)}",
    )


def effective(section: CrossSection, losses: list[Loss], axes: dict[int, float]) -> Drawing:
    """`axes` gives the shift of each neutral axis that is drawn, by its angle: 0 or 90 degrees."""
    t, bands, solid = section.material.t, [], []
    for plate in section.profile.plates:
        position, strip = 0.0, plate.strip
        for _, first, last, t_left in sorted((x for x in losses if x.plate is plate), key=lambda x: x.first):
            solid += strip.cut(position, first)
            bands.append(Band(_points(solid), t, "solid"))
            bands.append(Band(_points(strip.cut(first, last)), t_left or t, "thinned" if t_left else "lost"))
            position, solid = last, []
        solid += strip.cut(position, strip.width)
    bands.append(Band(_points(solid), t, "solid"))
    y, z = section.gross.centroid
    lines = []
    for angle, shift in axes.items():
        shifted = (y + shift, z) if angle else (y, z + shift)
        lines += [Axis((y, z), angle, "gross"), Axis(shifted, angle, "effective", strong=True)]
    return Drawing(tuple(band for band in bands if band.points), axes=tuple(lines))


def _points(pieces: list[Piece]) -> tuple[Point, ...]:
    points: list[Point] = []
    for point in (point for piece in pieces for point in piece.outline()):
        if not points or math.dist(point, points[-1]) > 1e-6:
            points.append(point)
    return tuple(points)
