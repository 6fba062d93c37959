"""The forces that bear on a member's flanges, in each of the ways that they can cripple its web."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from cfs_nb._actions.loading import Loading
from cfs_nb._analysis.forces import Forces
from cfs_nb._analysis.run import BESIDE, Run
from cfs_nb._calc.items import Value
from cfs_nb._mechanics.hermite import Array
from cfs_nb._mechanics.loads import POINT
from cfs_nb._members.resistances import Seat
from cfs_nb._members.survey import Survey

END, INNER, FIXED, MOVING = range(4)  # the kinds of force: two of reaction, a fixed load and `Q_k`
REACTIONS, LOADS = (END, INNER), (FIXED, MOVING)
_NEAR = 1.5  # times the depth of the web, as in 6.1.7.2(3)
_LEAST_OVERHANG = 40  # mm, as in 6.1.7.3(1)
_Indices = NDArray[np.intp]


class Bearers(NamedTuple):
    """The lengths that forces bear on. None stands for a cleat, which carries the force past the web."""

    support: Value | None
    fixed: Value | None
    moving: Value | None
    support_width: float = 0  # even where a cleat carries the reaction
    is_moving_cleated: bool = False  # beside a support, `Q_k` goes into its cleat


class LocalForces(NamedTuple):
    """Each array has an entry for each force in each case, on each side of where it bears."""

    rows: _Indices
    stations: _Indices
    sizes: Array  # on this section, and for a unit width
    kinds: _Indices
    seats: list[Seat]


class _Points(NamedTuple):
    """The forces on one flange. Each is given by its case and its place, in that order."""

    rows: _Indices
    x: Array
    sizes: Array
    kinds: _Indices
    s_s: Value | None


def steps_in_resistance(
    run: Run, loading: Loading, h_w: float, has_single_webs: bool, s_s: float | None, s_s_load: float
) -> Iterator[float]:
    """Gives more places for `Q_k`, where a web's resistance is about to rise by a step.

    It does so beyond a certain distance from an end, another load or a support. `s_s` is None where cleats
    hold the web at the supports. Several webs also resist less as the shear forces beside a force part.
    """
    length, near = run.plan.length, _NEAR * h_w + s_s_load / 2 - 0.01
    ends = (0, length, *(run.supports if run.system in ("simple", "sleeved") else ()))
    loaded = (load.start for action in loading.actions for load in action.normal if load.kind == POINT)
    reaches = [(x, near + s_s_load / 2) for x in loaded]
    if s_s is not None:
        reaches += [(x, near) for x in ends] + [(x, near + s_s / 2) for x in run.supports]
    places = [x + side * reach for x, reach in reaches for side in (-1, 1)]
    if not has_single_webs:
        shares = {*range(30, 71), *(() if s_s is None else range(2, 100, 2))}
        places += [bay.start + share / 100 * bay.length for bay in run.spans for share in shares]
    return (round(x, 6) for x in places if 0 < x < length and round(x, 6) not in run.supports)


def local_forces(survey: Survey, forces: Forces, bearers: Bearers) -> LocalForces | None:
    """Gives each force alone, and with the neighbours that are near it.

    An opposing force may be very small, so the rule for one force applies as well as the rule for two.
    """
    reactions, loads = _reactions(forces, bearers), _loads(survey.run, forces, bearers)
    found = [
        each
        for own, other in ((reactions, loads), (loads, reactions))
        if own
        for each in _seated(survey, forces, bearers, own, other)
    ]
    if not found:
        return None
    rows, stations, sizes, kinds = (np.concatenate(each) for each in list(zip(*found, strict=True))[:4])
    return LocalForces(rows, stations, sizes, kinds, [seat for each in found for seat in each.seats])


def _reactions(forces: Forces, bearers: Bearers) -> _Points | None:
    if bearers.support is None:
        return None
    supports, sizes = np.array(forces.model.plan.supports), forces.reactions.copy()
    # A tested curve includes the reaction. But a fixed point load can add to that without any moment.
    if forces.is_hinged and not _has_fixed_loads(forces):
        sizes[:, 1:-1] = 0
    if forces.model.is_butted:  # one end may press though the other lifts more
        before = forces.stations.supports[1:-1]
        sizes[:, 1:-1] = np.maximum(-forces.V[:, before], 0) + np.maximum(forces.V[:, before + 1], 0)
    rows, columns = (sizes > 1e-6).nonzero()
    kinds = np.where((columns > 0) & (columns < len(supports) - 1), INNER, END)
    return (
        _Points(rows, supports[columns], sizes[rows, columns], kinds, bearers.support) if rows.size else None
    )


def _has_fixed_loads(forces: Forces) -> bool:
    return any(load.kind == POINT for action in forces.cases.loading.actions for load in action.normal)


def _loads(run: Run, forces: Forces, bearers: Bearers) -> _Points | None:
    """A load that acts upwards is taken to bear on the web just as one that acts downwards."""
    cases, places = forces.cases, forces.cases.normal.shapes.places
    if not places.size:
        return None
    sizes = abs(cases.normal.sizes @ cases.normal.shapes.bearing)
    moving = (
        np.array([math.nan if case.place is None else case.place for case in cases.rows])[:, None] == places
    )
    if bearers.fixed is None:
        each = [abs(cases.loading.moving(combination)[0]) for combination in cases.loading.combinations]
        sizes = moving * np.array([each[case.combination] for case in cases.rows])[:, None]
    if bearers.is_moving_cleated:
        sizes = sizes * ~(moving & (abs(places[:, None] - run.supports).min(axis=1) < 2 * BESIDE))
    rows, columns = (sizes > 1e-6).nonzero()
    kinds = np.where(moving[rows, columns], MOVING, FIXED)
    s_s = bearers.fixed or bearers.moving
    return _Points(rows, places[columns], sizes[rows, columns], kinds, s_s) if rows.size and s_s else None


def _seated(
    survey: Survey, forces: Forces, bearers: Bearers, own: _Points, other: _Points | None
) -> Iterator[LocalForces]:
    assert own.s_s is not None
    resistances, plan, is_load = survey.resistances, forces.model.plan, own.kinds[0] in LOADS
    near, half = _NEAR * resistances.h_w, own.s_s / 2
    far = max(math.floor(near) + 2, _LEAST_OVERHANG)
    before = forces.x.searchsorted(own.x)
    first, last, worst = _groups(own, own.s_s + near, abs(forces.M[own.rows, before]))
    if is_load and resistances.has_longest_bearing:
        is_short = own.x[last] - own.x[first] <= near + own.s_s
        first, last, worst = first[is_short], last[is_short], worst[is_short]
    totals = np.append(0, own.sizes.cumsum())
    rows, start, end = own.rows[first], own.x[first], own.x[last]
    sizes = np.where(first == last, own.sizes[first], totals[last + 1] - totals[first])
    kinds = np.minimum(own.kinds[first], own.kinds[last])

    ends = np.array([0, *(plan.supports[1:-1] if forces.model.is_butted else ()), plan.length])
    to_end = _gaps(start, end, ends) - half
    to_support = _gaps(start, end, np.array(plan.supports)) - half - bearers.support_width / 2
    left, right = abs(forces.V[rows, before[first]]), abs(forces.V[rows, before[last] + 1])
    beta_V = np.ceil(100 * abs(left - right) / np.maximum(left + right, 1e-300) - 1e-6) / 100
    is_opposed = np.zeros(len(rows), bool)
    if other and other.s_s and resistances.can_be_opposed:
        # Each case is set far from the others along one line, so that one search serves them all.
        offset = 1e7 * rows
        gaps = _gaps(start + offset, end + offset, other.x + 1e7 * other.rows)
        is_opposed = gaps - half - other.s_s / 2 <= near

    share = survey.share(forces)
    for side in (0, 1):
        stations, force, clear = before[worst] + side, sizes, to_end
        if not is_load:
            if forces.model.is_butted:  # each end bears for itself
                force = np.where(
                    (kinds == INNER) & (first == last), (2 * side - 1) * forces.V[rows, stations], sizes
                )
            reach = forces.stations.reaches[stations]  # a lapped end or a sleeve stops there
            clear = np.where(reach > 0, reach - half, to_end)
        if share is not None:
            force = force * (share[rows, stations] if share.ndim == 2 else share[stations])
        columns = (
            end - start,
            np.clip(np.floor(clear), 0, far),
            np.clip(np.floor(to_support), 0, far),
            np.ones(len(rows)) if resistances.has_single_webs else beta_V + 0.0,
        )
        for is_against, chosen in ((False, force > 1e-6), (True, (force > 1e-6) & is_opposed)):
            fields = list(zip(*(column[chosen].tolist() for column in columns), strict=True))
            seats = {each: _seat(own.s_s, other, is_load, is_against, *each) for each in set(fields)}
            if fields:
                found = rows[chosen], stations[chosen], force[chosen] / resistances.width, kinds[chosen]
                yield LocalForces(*found, [seats[each] for each in fields])


def _seat(
    s_s: Value, other: _Points | None, is_load: bool, is_opposed: bool, spread: float, *place: float
) -> Seat:
    """Of two opposing forces, the shorter bearing counts: 6.1.7.2(3)."""
    if is_opposed and other and other.s_s and other.s_s < s_s + spread:
        s_s, spread = other.s_s, 0
    return Seat(is_load, s_s, spread, place[0], place[1] if is_load else None, place[2], is_opposed)


def _groups(points: _Points, reach: float, moments: Array) -> tuple[_Indices, _Indices, _Indices]:
    """Gives every row of forces in which each is within `reach` of the next.

    Each is given by its first force, its last, and the one that has the greatest moment.
    """
    is_linked = np.append(
        (points.rows[1:] == points.rows[:-1]) & (points.x[1:] - points.x[:-1] <= reach), False
    )
    found = [(np.arange(len(points.x)),) * 3]
    while (goes_on := is_linked[found[-1][1]]).any():
        first, last, worst = (each[goes_on] for each in found[-1])
        found.append((first, last + 1, np.where(moments[last + 1] > moments[worst], last + 1, worst)))
    first, last, worst = map(np.concatenate, zip(*found, strict=True))
    return first, last, worst


def _gaps(start: Array, end: Array, places: Array) -> Array:
    """Gives the distance from each stretch of the member to the nearest of some places, in rising order."""
    places = np.concatenate([[-math.inf], places, [math.inf]])
    after = places.searchsorted(start)
    return np.minimum(start - places[after - 1], np.maximum(places[after] - end, 0))
