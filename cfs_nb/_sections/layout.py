"""Finds the plane elements and stiffeners of an outline."""

import math
from dataclasses import replace

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import MM
from cfs_nb._mechanics.midline import fold
from cfs_nb._mechanics.runs import Run, depth_of, find_runs
from cfs_nb._sections import proportions
from cfs_nb._sections.arrangement import Uncovered, folds_at_each_end
from cfs_nb._sections.outline import Outline
from cfs_nb._sections.profile import Chain, Profile
from cfs_nb._sections.widths import Widths, chord_of, the
from cfs_nb._standards.material import Material
from cfs_nb.codes import en1993_1_3 as ec3


def bare_profile(
    working: Working, outline: Outline, r: Value, t: Value, rounded: bool
) -> tuple[Profile, Value | None]:
    """The mid-line with its corners, but no elements yet; and the usual radius of those corners."""
    r_m = working.step(ec3.r_m, r=r, t=t) if rounded else None
    inner = [radius - t / 2 if i in outline.radii else r for i, radius in enumerate(outline.bend_radii(0))]
    inner = inner[1:] if outline.is_closed else inner[1:-1]
    if outline.radii:
        r = working.given("r_max", max(inner), MM, "Greatest inner radius", "Geometry")
    chains = [_bare_chain(each, r_m) for each in _outlines(outline)]
    turns = (abs(math.degrees(strip.turns[1])) for strip in chains[0].strips)
    tight = sum(turn for turn, radius in zip(turns, inner, strict=False) if radius <= 5 * t)
    return Profile(outline, chains, r, round(tight * len(chains), 6)), r_m


def find_elements(working: Working, profile: Profile, r_m: Value | None, material: Material) -> None:
    """Fills in the profile's panels and stiffeners, unless the rules do not cover it."""
    for number, (chain, outline) in enumerate(zip(profile.chains, _outlines(profile.outline), strict=True)):
        # A second channel mirrors the first, and has the same lines.
        _find(working.draft() if number else working, chain, outline, r_m, material, profile.r)
        for plate in {plate for panel in chain.panels for plate in (panel.plate, *panel.plates) if number}:
            plate.name += " of the second channel"
        for stiffener in (stiffener for panel in chain.panels for stiffener in panel.stiffeners if number):
            stiffener.name += " of the second channel"


def _outlines(outline: Outline) -> list[Outline]:
    if outline.twin is None:
        return [outline]
    return [outline, replace(outline, points=[(2 * outline.twin.mirror_y - y, z) for y, z in outline.points])]


def _bare_chain(outline: Outline, r_m: Value | None) -> Chain:
    strips = fold(outline.points, outline.bend_radii(r_m) if r_m else [0] * len(outline.points))
    names = {
        i: element.name for (first, last), element in outline.elements.items() for i in range(first, last)
    }
    return Chain(strips, [names.get(i, f"flat {i + 1}") for i in range(len(strips))])


def _find(
    working: Working, chain: Chain, outline: Outline, r_m: Value | None, material: Material, r: Value
) -> None:
    runs = find_runs(chain.strips)
    folds = folds_at_each_end([chord_of(chain.strips, run.strips) for run in runs])
    if outline.elements and set(outline.elements) != _spans(runs):
        folds = Uncovered(
            "an intermediate stiffener must be shallower than the elements at the edges of its "
            "plate, and than 0.3 of that plate's width"
        )
    if isinstance(folds, Uncovered):
        reason = f"The rules for effective sections do not cover this shape: {folds.reason}"
        working.outside_scope("shape", reason, "EN 1993-1-3 5.5.1(6)")
        return
    widths = Widths(working, outline, chain.strips, r_m, material.t_nom)
    for i, run in enumerate(runs):
        is_lipped = any(
            count and position <= count for count, position in zip(folds, (i, len(runs) - 1 - i), strict=True)
        )
        counts = not is_lipped and _stiffeners_count(chain, run, material.t)
        chain.panels.append(widths.panel(run, i + 1, counts))
        if run.stiffeners and not counts:
            why = (
                "it has an edge stiffener (5.5.3.1(9))"
                if is_lipped
                else "they are not one or two equal ones (5.5.3.3(1)) at least `t` deep"
            )
            name = the(chain.panels[-1].plate.name)
            working.note(f"The intermediate stiffeners of {name} are neglected for buckling, as {why}.")
    working.heading("Limits on proportions", 2)
    proportions.limit_corners(working, chain, r, material, rounded=r_m is not None)
    for end, count in enumerate(folds):
        if count:
            proportions.edge_stiffener(working, chain, end, count, material.t)
    proportions.limit_slenderness(working, chain, material)


def _spans(runs: list[Run]) -> set[tuple[int, int]]:
    return {(run.strips[0], run.strips[-1] + 1) for run in runs}


def _stiffeners_count(chain: Chain, run: Run, t: float) -> bool:
    sizes = [sum(chain.strips[i].length for i in inner) for inner in run.stiffeners]
    are_equal = len(sizes) == 1 or (len(sizes) == 2 and math.isclose(*sizes, rel_tol=0.02))
    return are_equal and depth_of(chain.strips, run.flats[0], run.flats[-1]) >= t
