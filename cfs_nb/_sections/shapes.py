"""The mid-lines of the named shapes, from their outside sizes."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import starmap
from typing import NamedTuple

from cfs_nb._calc.drawing import Dimension
from cfs_nb._calc.items import Value
from cfs_nb._calc.numbers import number_text
from cfs_nb._calc.working import Working
from cfs_nb._mechanics import formulae
from cfs_nb._mechanics.pieces import Point
from cfs_nb._sections.outline import Element, Outline, Twin
from cfs_nb.units import cos, sin

_HEEL = "where the mid-lines of the web and bottom flange meet"


class Lips(NamedTuple):
    c: Value
    angle: Value
    d: Value | None  # the second fold


class Relief(NamedTuple):
    """Stiffeners in an element: points at (distance from its start, depth towards the inside)."""

    points: Sequence[Point]
    key: str


class Sizes(NamedTuple):
    h: Value
    b: Value
    t_nom: Value
    reliefs: Mapping[str, Relief]  # by the element's tag


@dataclass(slots=True)
class _Side:
    element: Element
    end: Point
    inside: int = 1  # 1 where the inside is on the left


def channel_or_zed(
    working: Working, sizes: Sizes, b_bottom: Value, lips: Lips | None, bottom_side: int
) -> Outline:
    """From the top lip to the bottom one. The bottom flange points along y (1) or against it (-1)."""
    h, b, t_nom, _ = sizes
    web = _element(working, "web", "w", h, t_nom, corners=2)
    top = _element(working, "top flange", "1", b, t_nom, corners=2 if lips else 1)
    bottom = _element(working, "bottom flange", "2", b_bottom, t_nom, corners=2 if lips else 1)
    h_w, b_1, b_2 = web.midline, top.midline, bottom.midline
    start: Point = (b_1, h_w)
    sides = [
        _Side(top, (0.0, h_w)),
        _Side(web, (0.0, 0.0)),
        _Side(bottom, (bottom_side * b_2, 0.0), bottom_side),
    ]
    folds = []
    for number, (name, outside, midline, (out, inward)) in enumerate(_folds(working, lips, t_nom)):
        letter, (y, z) = "cd"[number], sides[-1].end
        sides.insert(0, _Side(Element(f"top {name}", f"{letter}1", outside, midline), start))
        sides.append(
            _Side(
                Element(f"bottom {name}", f"{letter}2", outside, midline), (y + bottom_side * out, z + inward)
            )
        )
        root, start = start, (start[0] + out, start[1] - inward)
        folds.append((root, start, outside, 0.08 * h, bool(lips and lips.d and not number)))

    def dimensions() -> list[Dimension]:
        return [*_main_dimensions(sizes, h_w, b_bottom, lips, bottom_side), *starmap(_fold_dimension, folds)]

    return _outline(start, sides, sizes, _HEEL, dimensions, [lips.angle] if lips else [])


def built_up(channel: Outline, t_nom: float, joined_at_webs: bool) -> Outline:
    toe = max(y for y, _ in channel.points) + (t_nom / 2 if channel.angles else 0)
    twin = Twin("webs", -t_nom / 2) if joined_at_webs else Twin("toes", toe)

    def dimensions() -> list[Dimension]:
        depth, top, *others = channel.dimensions()
        if not joined_at_webs:
            return [depth, top]
        y = -t_nom - max(y for y, _ in channel.points)  # clear of the second channel
        return [depth._replace(start=(y, depth.start[1]), end=(y, depth.end[1])), top, *others]

    return replace(channel, twin=twin, dimensions=dimensions, origin=f"{_HEEL} in the first channel")


def hat(working: Working, sizes: Sizes, c: Value) -> Outline:
    h, b, t_nom, _ = sizes
    web = _element(working, "web", "w1", h, t_nom, corners=2)
    top = _element(working, "top flange", "1", b, t_nom, corners=2)
    brim = _element(working, "brim", "c1", c, t_nom, corners=1)
    h_w, b_1, c_m, half = web.midline, top.midline, brim.midline, t_nom / 2
    sides = [
        _Side(replace(brim, name="right brim"), (b_1, 0.0)),
        _Side(replace(web, name="right web"), (b_1, h_w)),
        _Side(top, (0.0, h_w)),
        _Side(replace(web, name="left web", tag="w2"), (0.0, 0.0)),
        _Side(replace(brim, name="left brim", tag="c2"), (-c_m, 0.0)),
    ]

    def dimensions() -> list[Dimension]:
        gap = 0.08 * max(h, b + 2 * c)
        return [
            Dimension((-c_m, -half), (-c_m, h_w + half), gap, label(h)),
            Dimension((-half, h_w + half), (b_1 + half, h_w + half), 1.5 * gap, label(b)),
            Dimension((b_1 + c_m, -half), (b_1 - half, -half), gap, label(c)),
        ]

    return _outline(
        (b_1 + c_m, 0.0), sides, sizes, "where the mid-lines of the left web and brim meet", dimensions
    )


def angle(working: Working, sizes: Sizes) -> Outline:
    h, b, t_nom, _ = sizes
    web = _element(working, "web", "w", h, t_nom, corners=1)
    top = _element(working, "top flange", "1", b, t_nom, corners=1)
    h_w = web.midline

    def dimensions() -> list[Dimension]:
        half, gap = t_nom / 2, 0.08 * max(h, b)
        return [
            Dimension((-half, 0), (-half, h_w + half), gap, label(h)),
            Dimension((-half, h_w + half), (top.midline, h_w + half), 1.5 * gap, label(b)),
        ]

    sides = [_Side(top, (0.0, h_w)), _Side(web, (0.0, 0.0))]
    return _outline((top.midline, h_w), sides, sizes, "the foot of the web", dimensions)


def label(size: Value) -> str:
    return f"{size.name} = {number_text(size)}"


def _element(working: Working, name: str, tag: str, size: Value, t_nom: Value, corners: int) -> Element:
    rule = formulae.between_corners if corners == 2 else formulae.from_square_corner
    symbol = {"web": "h_w", "brim": "c_m"}.get(name, f"b_m_{tag}")
    midline = working.step(rule, symbol, f"{name.capitalize()}, on the mid-line", b=size, t_nom=t_nom)
    return Element(name, tag, size, midline)


def _folds(working: Working, lips: Lips | None, t_nom: Value) -> list[tuple[str, Value, Value, Point]]:
    """Each fold's name, outside and mid-line size, and how far it goes outwards and inwards."""
    if lips is None:
        return []
    (c, phi, d), what = lips, "Lips, on the mid-line"
    if phi == 90:
        rule = formulae.between_corners if d else formulae.from_square_corner
        c_m = working.step(rule, "c_m", what, b=c, t_nom=t_nom)
    else:
        rule = formulae.between_sloping_corners if d else formulae.from_sloping_corner
        c_m = working.step(rule, "c_m", what, c=c, t_nom=t_nom, phi=phi)
    folds = [("lip", c, c_m, (c_m * cos(phi), c_m * sin(phi)))]
    if d:
        d_m = working.step(
            formulae.from_square_corner, "d_m", "Second folds, on the mid-line", b=d, t_nom=t_nom
        )
        folds.append(("second fold", d, d_m, (-d_m * sin(phi), d_m * cos(phi))))
    return folds


def _outline(
    start: Point,
    sides: list[_Side],
    sizes: Sizes,
    origin: str,
    dimensions: Callable[[], list[Dimension]],
    angles: Sequence[Value] = (),
) -> Outline:
    points, keys, elements = [start], [], {}
    for side in sides:
        element, end, inside = side.element, side.end, side.inside
        first, (y, z), key = len(points) - 1, points[-1], element.outside.name
        if (relief := sizes.reliefs.get(element.tag)) and element.midline > 0:
            dy, dz, key = (end[0] - y) / element.midline, (end[1] - z) / element.midline, relief.key
            points += [(y + s * dy - inside * e * dz, z + s * dz + inside * e * dy) for s, e in relief.points]
        points.append(end)
        keys += [key] * (len(points) - 1 - first)
        elements[first, len(points) - 1] = element
    return Outline(points, keys, origin, elements, angles, dimensions=dimensions)


def _main_dimensions(
    sizes: Sizes, h_w: float, b_bottom: Value, lips: Lips | None, bottom_side: int
) -> list[Dimension]:
    half, gap = sizes.t_nom / 2, 0.08 * sizes.h
    top, back = h_w + half, -bottom_side * half
    tip = back + bottom_side * b_bottom
    left = -half if bottom_side > 0 else tip - (max(lips.c * cos(lips.angle), 0) if lips else 0)
    return [
        Dimension((left, -half), (left, top), gap, label(sizes.h)),
        Dimension((-half, top), (sizes.b - half, top), 1.5 * gap, label(sizes.b)),
        Dimension((max(back, tip), -half), (min(back, tip), -half), gap, label(b_bottom)),
    ]


def _fold_dimension(root: Point, tip: Point, size: Value, gap: float, has_second: bool) -> Dimension:
    """The outside size overhangs the mid-line at each corner."""
    along = complex(*tip) - complex(*root)
    excess = along * (size / abs(along) - 1) if along else 0
    end = complex(*tip) + excess / 2 * has_second
    start = end - along - excess
    return Dimension((start.real, start.imag), (end.real, end.imag), gap, label(size))
