"""The forces that bear on a beam's flanges, in each of the ways that they can cripple its web."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from cfs_nb._analysis.analysis import Layout, Solved
from cfs_nb._inputs.values import Inputs

_SUPPORT, _LOAD = "s_s", "s_s_load"  # the keys of the two bearing lengths


class Seat(NamedTuple):
    """The place of a force, as far as it changes the resistance."""

    key: str  # of its bearing length
    end_distance: float | None  # None near an end
    support_distance: float | None
    beta_V: float
    is_opposed: bool


class Force(NamedTuple):
    place: str
    solved: Solved
    x: float
    size: float
    moment: float
    seat: Seat
    spread: float  # between the outer two, where neighbouring forces act together; it lengthens the bearing


class _Point(NamedTuple):
    x: float
    size: float
    place: str


def forces_of(
    inputs: Inputs, layout: Layout, solved: Solved, near: float, is_single: bool
) -> Iterator[Force]:
    """Gives each force alone, and with the neighbours that are within `near` of it.

    An end or an opposing force matters within `near` too. An opposing force may be very small, so the rule
    for one force applies as well as the rule for two.
    """
    points = {_SUPPORT: _reactions(inputs, layout, solved), _LOAD: _loads(inputs, solved)}
    for key, other in ((_SUPPORT, _LOAD), (_LOAD, _SUPPORT)):
        for group in _groups(points[key], inputs[key] + near) if points[key] else ():
            first, last, half = group[0].x, group[-1].x, inputs[key] / 2
            to_end = min(first, layout.mesh[-1] - last) - half
            to_support = _gap(first, last, layout.supports.tolist()) - half - (inputs.raw(_SUPPORT) or 0) / 2
            stations = np.searchsorted(solved.x, [point.x for point in group]).tolist()
            left, right = abs(solved.V[stations[0]]), abs(solved.V[stations[-1] + 1])
            seat = Seat(
                key,
                math.floor(to_end) if to_end > near + 1 else None,
                None if is_single or key == _SUPPORT else max(math.floor(to_support), 0),
                1.0 if is_single else math.ceil(100 * abs(left - right) / (left + right or 1) - 1e-6) / 100,
                False,
            )
            at = max(stations, key=lambda station: abs(solved.M[station]))
            size, spread = sum(point.size for point in group), last - first
            place = group[0].place if len(group) == 1 else f"neighbouring {_plural(key)}"
            force = Force(place, solved, float(solved.x[at]), size, float(solved.M[at]), seat, spread)
            yield force
            opposite = [point.x for point in points[other]]
            if opposite and _gap(first, last, opposite) - half - inputs[other] / 2 <= near:
                if inputs[other] < inputs[key] + spread:
                    force = force._replace(seat=seat._replace(key=other), spread=0)
                yield force._replace(seat=force.seat._replace(is_opposed=True))


def _plural(key: str) -> str:
    return "supports" if key == _SUPPORT else "loads"


def _reactions(inputs: Inputs, layout: Layout, solved: Solved) -> list[_Point]:
    if inputs.raw("cleats") or _SUPPORT not in inputs:
        return []
    pairs = zip(layout.supports.tolist(), solved.response.reactions.tolist(), strict=True)
    return [_Point(x, size, f"support {n}") for n, (x, size) in enumerate(pairs, 1) if size > 1e-6]


def _loads(inputs: Inputs, solved: Solved) -> list[_Point]:
    fixed = list(solved.response.points)
    loads = [_Point(*fixed.pop(), "Q_k")] if solved.case.has_moving_load else []
    if fixed and not inputs.option("load_cleats"):
        loads += [_Point(x, size, f"load {n}") for n, (x, size) in enumerate(fixed, 1) if size]
    return sorted(loads)


def _groups(points: Sequence[_Point], reach: float) -> Iterator[Sequence[_Point]]:
    """Gives every unbroken run of the points in which each is within `reach` of the next."""
    for start in range(len(points)):
        for end in range(start, len(points)):
            if end > start and points[end].x - points[end - 1].x > reach:
                break
            yield points[start : end + 1]


def _gap(first: float, last: float, places: Sequence[float]) -> float:
    """Gives the distance from a stretch of the beam to the nearest of these places."""
    return min(max(first - x, x - last, 0) for x in places)
