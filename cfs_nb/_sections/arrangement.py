"""Which elements of an outline are webs, flanges and lips, from their sizes and turns alone."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from cfs_nb._mechanics.midline import Chord, Strip

# Table 5.1 covers webs that slope at 45° or more. The margin is for rounded coordinates.
_LEAST_TURN, _MOST_TURN = 44.9, 135.1


class Uncovered(NamedTuple):
    reason: str


def folds_at_each_end(panels: Sequence[Strip | Chord]) -> tuple[int, int] | Uncovered:
    """How many of the elements at each end are the folds of an edge stiffener."""
    folds = _closed(panels) if panels[0].turns[0] else _open([panel.length for panel in panels])
    if isinstance(folds, Uncovered):
        return folds
    for panel in panels[folds[0] : len(panels) - folds[1] - (not panels[0].turns[0])]:
        if not _LEAST_TURN <= (turn := abs(math.degrees(panel.turns[1]))) <= _MOST_TURN:
            y, z = panel.ends[1]
            return Uncovered(
                f"the corner at [{y:.4g}, {z:.4g}] turns by {turn:.0f}°, so it is not known to hold its "
                "elements, which takes 45° to 135°"
            )
    if any(count and _reaches_past_web(panels, end, count) for end, count in enumerate(folds)):
        return Uncovered("a lip is folded back past the web")
    return folds


def _reaches_past_web(panels: Sequence[Strip | Chord], end: int, count: int) -> bool:
    *folds, flange = panels[:: -1 if end else 1][: count + 1]
    (y0, z0), (y1, z1) = flange.ends[1 - end], flange.ends[end]
    return any(
        (y - y0) * (y1 - y0) + (z - z0) * (z1 - z0) <= 0 for y, z in (fold.ends[end] for fold in folds)
    )


def _closed(panels: Sequence[Strip | Chord]) -> tuple[int, int] | Uncovered:
    if len({panel.turns[1] > 0 for panel in panels}) > 1:
        return Uncovered("the cell has a corner that points inwards and is not part of a groove")
    return 0, 0


def _open(lengths: list[float]) -> tuple[int, int] | Uncovered:
    count = len(lengths)
    if count == 2:
        return 0, 0
    if count > 7:
        return Uncovered(
            f"it has {count} main elements, and the rules reach no further than a web, two flanges and their "
            "lips. Give a rounded corner as one point, with its radius"
        )
    # The web is in the middle, or to one side of it if one flange has more folds than the other.
    webs = [i for i in {(count - 1) // 2, count // 2} if _are_flanges(lengths, i)]
    if not webs:
        return Uncovered("it has no web between two comparable flanges that are wide enough to hold it")
    web = max(webs, key=lambda i: (lengths[i], -min(lengths[i - 1], lengths[i + 1])))
    return web - 1, count - web - 2


def _are_flanges(lengths: list[float], web: int) -> bool:
    """One that is much the narrower is itself only a lip, as on a lipped angle."""
    narrow, wide = sorted((lengths[web - 1], lengths[web + 1]))
    return narrow >= max(wide * (0.6 if len(lengths) == 4 else 0.3), 0.08 * lengths[web])
