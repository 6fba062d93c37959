"""Whether an outline can be made: its corners fit, and it does not run into itself."""

import math
from collections.abc import Iterator
from itertools import combinations, pairwise

from cfs_nb._calc.numbers import number_text
from cfs_nb._mechanics.clearance import clearance
from cfs_nb._mechanics.midline import fold
from cfs_nb._sections.profile import Outline


def misfits(outline: Outline, r: float, t_nom: float) -> Iterator[tuple[str, str]]:
    """The first fault, under the key to change."""
    elements = outline.elements
    for element in elements:
        if element.midline <= t_nom / 2:
            size = f"{number_text(element.outside)} mm"
            yield element.outside.name, f"{size} leaves no {element.name} at t_nom = {t_nom:g} mm; give more"
            return
    for strip, element in zip(fold(outline.points, r + t_nom / 2), elements, strict=True):
        if strip.flat < -1e-9:
            most = strip.length / sum(math.tan(abs(turn) / 2) for turn in strip.turns) - t_nom / 2
            if most < 0:
                yield (
                    element.outside.name,
                    f"the {element.name} is too short for its bend, even at r = 0; give more",
                )
            else:
                cure = (
                    f"give at most {math.floor(most * 100) / 100:g} mm, or a greater {element.outside.name}"
                )
                yield "r", f"{r:g} mm does not fit the {element.name}; {cure}"
            return
    lines = list(pairwise(outline.points))
    for i, j in combinations(range(len(lines)), 2):
        between = sum(element.midline for element in elements[i + 1 : j])
        if between > 2 * t_nom and clearance(lines[i], lines[j]) < t_nom - 1e-9:
            smaller = min(elements[i], elements[j], key=lambda element: element.midline)
            yield smaller.outside.name, f"the {elements[i].name} runs into the {elements[j].name}; give less"
            return
