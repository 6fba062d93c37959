"""Whether an outline can be made: its corners fit, and it does not run into itself."""

import math
from collections.abc import Iterator
from itertools import accumulate, combinations, pairwise, starmap

from cfs_nb._calc.numbers import number_text
from cfs_nb._mechanics.clearance import are_within
from cfs_nb._mechanics.midline import fold
from cfs_nb._sections.outline import Outline


def misfit(outline: Outline, r: float, t_nom: float) -> tuple[str, str] | None:
    """The first fault, under the key to change."""
    return next(_faults(outline, r, t_nom), None)


def _faults(outline: Outline, r: float, t_nom: float) -> Iterator[tuple[str, str]]:
    for element in outline.elements.values():
        if element.midline <= t_nom / 2:
            size = f"{number_text(element.outside)} mm"
            yield element.outside.name, f"{size} leaves no {element.name} at t_nom = {t_nom:g} mm; give more"
    if outline.elements and outline.is_closed:
        yield outline.keys[0], "one lip runs into the other; give less"
    yield from _tight_radii(outline, t_nom)
    yield from _crossings(outline, t_nom, least=1e-9)
    for i, strip in enumerate(fold(outline.points, outline.bend_radii(r + t_nom / 2))):
        if strip.flat < -1e-6:
            most = strip.length / sum(math.tan(abs(turn) / 2) for turn in strip.turns) - t_nom / 2
            name, key = _name(outline, i), outline.keys[i]
            if most < 0 or i in outline.radii or i + 1 in outline.radii:
                yield key, f"{name} is too short for its bends; make it longer"
            yield (
                "r",
                f"{r:g} mm does not fit {name}; give at most "
                f"{math.floor(most * 100) / 100:g} mm, or change {key}",
            )
    yield from _crossings(outline, t_nom, least=t_nom * 0.999)


def _tight_radii(outline: Outline, t_nom: float) -> Iterator[tuple[str, str]]:
    for i, radius in outline.radii.items():
        if radius < t_nom / 2 - 1e-6:
            where = _place(outline.points[i])
            yield (
                "points",
                f"the mid-line radius at {where}, {radius:g} mm, is under t_nom/2; give more, or none",
            )


def _crossings(outline: Outline, t_nom: float, least: float) -> Iterator[tuple[str, str]]:
    lines = list(pairwise(outline.points))
    along, is_closed = [0, *accumulate(starmap(math.dist, lines))], outline.is_closed
    for i, j in combinations(range(len(lines)), 2):
        between = along[j] - along[i + 1]
        if is_closed:
            between = min(between, along[-1] - along[j + 1] + along[i])
        # Close along the mid-line, two straights are only the sides of one bend.
        if between > 2 * least and are_within(lines[i], lines[j], least):
            key = outline.keys[min(i, j, key=lambda k: math.dist(*lines[k]))]
            cure = "the outline must not cross or touch itself" if key == "points" else "give less"
            yield key, f"{_name(outline, i)} runs into {_name(outline, j)}; {cure}"


def _name(outline: Outline, i: int) -> str:
    for (first, last), element in outline.elements.items():
        if first <= i < last:
            return f"the {element.name}" if last == first + 1 else f"a part of the {element.name}"
    return f"the part from {_place(outline.points[i])} to {_place(outline.points[i + 1])}"


def _place(point: tuple[float, float]) -> str:
    return f"[{point[0]:g}, {point[1]:g}]"
