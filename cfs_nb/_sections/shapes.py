"""The mid-lines of the named shapes, from their outside sizes."""

from typing import NamedTuple

from cfs_nb._calc.drawing import Dimension
from cfs_nb._calc.items import Value, named
from cfs_nb._calc.numbers import number_text
from cfs_nb._calc.working import Working
from cfs_nb._measure import DEG
from cfs_nb._mechanics import formulae
from cfs_nb._sections.profile import Element, Outline
from cfs_nb.units import cos, sin

SQUARE = named("phi", 90, DEG)


class Sizes(NamedTuple):
    h: Value
    b: Value
    b_bottom: Value
    c: Value
    lip_angle: Value | None  # None without lips
    t_nom: Value


def channel_or_zed(working: Working, sizes: Sizes, bottom_side: int) -> Outline:
    """From the top lip to the bottom one. The bottom flange points along y (1) or against it (-1)."""
    h, b, b_bottom, c, phi, t_nom = sizes
    h_w = working.step(formulae.between_corners, "h_w", "Web, on the mid-line", b=h, t_nom=t_nom)
    rule = formulae.from_square_corner if phi is None else formulae.between_corners
    b_1 = working.step(rule, "b_m_1", "Top flange, on the mid-line", b=b, t_nom=t_nom)
    b_2 = working.step(rule, "b_m_2", "Bottom flange, on the mid-line", b=b_bottom, t_nom=t_nom)
    points = [(b_1, h_w), (0.0, h_w), (0.0, 0.0), (bottom_side * b_2, 0.0)]
    elements = [
        Element("top flange", "1", b, b_1),
        Element("web", "w", h, h_w),
        Element("bottom flange", "2", b_bottom, b_2),
    ]
    angles = [SQUARE, SQUARE]
    dimensions = _main_dimensions(sizes, h_w, bottom_side)
    if phi is not None:
        c_m = _lip(working, c, phi, t_nom)
        along, across = c_m * cos(phi), c_m * sin(phi)
        points = [(b_1 + along, h_w - across), *points, (bottom_side * (b_2 + along), across)]
        elements = [Element("top lip", "c1", c, c_m), *elements, Element("bottom lip", "c2", c, c_m)]
        angles = [phi, *angles, phi]
        root = points[0][0] - c * cos(phi), points[0][1] + c * sin(phi)
        dimensions.append(Dimension(root, points[0], 0.08 * h, label(c)))
    return Outline(
        points, elements, angles, "where the mid-lines of the web and bottom flange meet", dimensions
    )


def label(size: Value) -> str:
    return f"{size.name} = {number_text(size)}"


def _lip(working: Working, c: Value, phi: Value, t_nom: Value) -> Value:
    what = "Lips, on the mid-line"
    if phi == 90:
        return working.step(formulae.from_square_corner, "c_m", what, b=c, t_nom=t_nom)
    return working.step(formulae.from_sloping_corner, "c_m", what, c=c, t_nom=t_nom, phi=phi)


def _main_dimensions(sizes: Sizes, h_w: float, bottom_side: int) -> list[Dimension]:
    half, gap = sizes.t_nom / 2, 0.08 * sizes.h
    top, back = h_w + half, -bottom_side * half
    tip = back + bottom_side * sizes.b_bottom
    lip = max(sizes.c * cos(sizes.lip_angle or 90), 0)
    left = -half if bottom_side > 0 else tip - lip
    return [
        Dimension((left, -half), (left, top), gap, label(sizes.h)),
        Dimension((-half, top), (sizes.b - half, top), 1.5 * gap, label(sizes.b)),
        Dimension((max(back, tip), -half), (min(back, tip), -half), gap, label(sizes.b_bottom)),
    ]
