"""A case's keys as the outline of its section."""

from collections.abc import Iterator
from itertools import pairwise

from cfs_nb._calc.drawing import Dimension
from cfs_nb._calc.numbers import number_text
from cfs_nb._calc.working import Working
from cfs_nb._inputs.values import Inputs
from cfs_nb._mechanics.pieces import Point
from cfs_nb._mechanics.runs import corners_of
from cfs_nb._sections import shapes
from cfs_nb._sections.outline import Outline
from cfs_nb._sections.shapes import Lips, Relief, Sizes


def outline_of(working: Working, inputs: Inputs) -> Outline:
    shape = inputs.geometry.shape
    if shape == "custom":
        return _custom(inputs.geometry.points)
    reliefs = {tag: relief for tag, _, relief in _reliefs(inputs)}
    sizes = Sizes(inputs.geometry.h, inputs.geometry.b, inputs.geometry.t_nom, reliefs)
    if shape == "angle":
        return shapes.angle(working, sizes)
    if shape == "hat":
        return shapes.hat(working, sizes, inputs.geometry.c)
    lips = None
    if shape != "U" and inputs.plain.c:
        d = inputs.geometry.d if inputs.plain.d else None
        lips = Lips(inputs.geometry.c, inputs.symbol(working, inputs.geometry.lip_angle, "phi_c"), d)
    b_bottom = inputs["b" if shape == "boxed" else "b_bottom"]
    channel = shapes.channel_or_zed(working, sizes, b_bottom, lips, -1 if shape == "Z" else 1)
    if shape in ("back_to_back", "boxed"):
        return shapes.built_up(channel, inputs.geometry.t_nom, joined_at_webs=shape == "back_to_back")
    return channel


def relief_faults(inputs: Inputs) -> Iterator[tuple[str, str]]:
    """Stiffeners that do not fit their element, or that it cannot have."""
    for key in ("d", "grooves_flange"):
        if inputs.raw(key) and not inputs.peek.c:
            yield key, "needs a lip; give c, or leave this out"
    for element in ("web", "flange"):
        base, width = (inputs.raw(f"groove_{element}_{size}") for size in ("base", "width"))
        if base and base > width:
            yield (
                f"groove_{element}_base",
                f"{base:g} mm is wider than the groove's mouth; give at most {width:g} mm",
            )
    for _, length, (points, key) in _reliefs(inputs) if inputs.peek.shape != "custom" else ():
        stations = [(0.0, 0.0), *points, (length, 0.0)]
        if any(s_2 < s_1 or (s_2 == s_1 and e_1 == e_2) for (s_1, e_1), (s_2, e_2) in pairwise(stations)):
            yield (
                key,
                f"leaves no flat between the folds of an element {number_text(length)} mm wide; change it",
            )


def _reliefs(inputs: Inputs) -> Iterator[tuple[str, float, Relief]]:
    """Each stiffened element's tag, mid-line length and stiffeners."""
    t_nom, shape = inputs.geometry.t_nom, inputs.geometry.shape
    web = inputs.geometry.h - t_nom
    if shape == "sigma":
        flat, fold, offset = (
            inputs.geometry.web_flat - t_nom / 2,
            inputs.geometry.web_fold,
            inputs.geometry.web_offset,
        )
        points = [(flat, 0.0), (flat + fold, offset), (web - flat - fold, offset), (web - flat, 0.0)]
        yield "w", web, Relief(points, "web_flat")
    elif inputs.peek.grooves_web:
        edge = inputs.geometry.groove_web_edge
        yield "w", web, _grooves(inputs, "web", web, edge and edge - t_nom / 2)
    if inputs.peek.grooves_flange:
        for tag, key in (("1", "b"), ("2", "b_bottom"))[: 1 if shape == "hat" else 2]:
            yield tag, inputs[key] - t_nom, _grooves(inputs, "flange", inputs[key] - t_nom, None)


def _grooves(inputs: Inputs, element: str, length: float, edge: float | None) -> Relief:
    width, depth = inputs[f"groove_{element}_width"], inputs[f"groove_{element}_depth"]
    base = inputs.option(f"groove_{element}_base") or 0.0
    edge = edge or (length - 2 * width) / 3 + width / 2
    middles = [length / 2] if inputs.option(f"grooves_{element}") == 1 else [edge, length - edge]
    floor = [(-base / 2, depth), (base / 2, depth)] if base else [(0.0, depth)]
    groove = [(-width / 2, 0.0), *floor, (width / 2, 0.0)]
    return Relief([(middle + s, e) for middle in middles for s, e in groove], f"groove_{element}_width")


def _custom(given: tuple[tuple[float, ...], ...]) -> Outline:
    rows = [given[i] for i in corners_of([(row[0], row[1]) for row in given])]
    points: list[Point] = [(row[0], row[1]) for row in rows]
    (left, right), (low, high) = ((min(values), max(values)) for values in zip(*points, strict=True))
    gap = 0.1 * max(right - left, high - low)
    return Outline(
        points,
        ["points"] * (len(points) - 1),
        "the origin of the points",
        radii={i: row[2] for i, row in enumerate(rows) if len(row) > 2},
        dimensions=lambda: [
            Dimension((left, low), (left, high), gap, f"{number_text(high - low)} on the mid-line"),
            Dimension((right, low), (left, low), gap, number_text(right - left)),
        ],
    )
