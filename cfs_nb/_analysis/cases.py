"""Load cases: each combination, with each pattern of imposed load and each place of a concentrated load."""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import combinations, product
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from cfs_nb._actions.action import DEAD, IMPOSED, PATCH, ROOF_IMPOSED, SERVICES, Action, Bay, Loads
from cfs_nb._actions.loading import Loading
from cfs_nb._errors import InputError
from cfs_nb._mechanics.hermite import Array, Mask, element_at
from cfs_nb._mechanics.loads import COUPLE, LINE, POINT, Load

DOWN, UP = "down", "up"
WAYS = {DOWN: "gravity", UP: "uplift"}
_MOST_CASES = 4000
_SHORT_RUN, _BAYS_IN_A_GROUP = 6, 4  # a longer run has its concentrated load tried in a few bays at a time
Stretch = tuple[float, float]
Pattern = tuple[bool, ...]  # whether each bay is loaded


class Case(NamedTuple):
    combination: int  # its place in the table
    pattern: Pattern | None = None  # of the imposed load, if some bays are bare
    place: float | None = None  # of the concentrated load
    roof_pattern: Pattern | None = None  # of the roof's imposed load, where it is not that of the floor's

    @property
    def is_arranged(self) -> bool:
        return self.pattern is not None or self.place is not None


class Shapes:
    """Loads of unit size, which are solved once and then summed. The first are uniform on each bay."""

    def __init__(self, bays: Sequence[Bay], loads: Sequence[Load]) -> None:
        self.loads, self.columns = loads, {load: i for i, load in enumerate(loads)}
        self._start, self._end, self._first, self._last = np.array([load[1:] for load in loads]).T
        self._lines = np.array([i for i, load in enumerate(loads) if load.kind == LINE], np.intp)
        points = sorted((load.start, i) for i, load in enumerate(loads) if load.kind == POINT)
        self.points = np.array([i for _, i in points], np.intp)  # their columns, from left to right
        self.places: Array = self._start[self.points]
        self.jumps = [load.start for load in loads if load.kind != LINE]
        self.is_two_way = np.array([load.kind == COUPLE or load.first * load.last < -1e-9 for load in loads])
        self.edges = [x for load in loads[len(bays) :] for x in (load.start, load.end)]
        self.line_edges = [
            x for load in loads[len(bays) :] if load.kind == LINE for x in (load.start, load.end)
        ]
        self.bays = element_at(np.array([bays[0].start, *(bay.end for bay in bays)]), self._start)
        forces = (self._first + self._last) / 2 * (self._end - self._start)
        forces[self.points] = 1
        # The force with which each bears at each of `places`.
        is_short = (self._end - self._start <= PATCH + 1e-6) & (np.arange(len(loads)) >= len(bays))
        self.bearing = (forces * is_short)[:, None] * ((self._start + self._end)[:, None] / 2 == self.places)
        # The mean line load that each gives each bay.
        self.spread = (
            forces[:, None] * (self.bays[:, None] == np.arange(len(bays))) / [bay.length for bay in bays]
        )

    def lines(self, sizes: Array, x: Array, is_before: Mask | bool = False) -> Array:
        """Gives, for each case, the line load just after each place or just before it."""
        start, end, first, last = (
            each[self._lines, None] for each in (self._start, self._end, self._first, self._last)
        )
        is_loaded = np.where(is_before, (start < x) & (x <= end), (start <= x) & (x < end))
        found: Array = sizes[:, self._lines] @ (
            is_loaded * (first + (last - first) * (x - start) / (end - start))
        )
        return found

    def mean_lines(self, sizes: Array, nodes: Array) -> Array:
        """Gives, for each case, the mean line load between each pair of nodes."""
        start, end, first, last = (
            each[self._lines, None] for each in (self._start, self._end, self._first, self._last)
        )
        reach = np.minimum(np.maximum(nodes, start), end) - start
        totals = reach * (first + (last - first) * reach / (2 * (end - start)))
        found: Array = sizes[:, self._lines] @ ((totals[:, 1:] - totals[:, :-1]) / (nodes[1:] - nodes[:-1]))
        return found


class Acting(NamedTuple):
    """Loads that act one way, with their sizes in each case."""

    shapes: Shapes
    sizes: Array

    @property
    def points(self) -> Array:
        """The point load at each of `shapes.places`, in each case."""
        return self.sizes[:, self.shapes.points]

    def part(self, rows: Sequence[int] | NDArray[np.intp]) -> "Acting":
        return Acting(self.shapes, self.sizes[rows])


class Cases:
    """Load cases that are checked together. Every array has a row for each."""

    def __init__(
        self, loading: Loading, rows: Sequence[Case], normal: Acting, way: str, near: Stretch | None = None
    ) -> None:
        """`near` is the part of a long run that their concentrated load is on or next to."""
        self.loading, self.rows, self.normal, self.way, self.near = loading, rows, normal, way, near
        self.is_ultimate = loading.combinations[rows[0].combination].is_ultimate
        self.sideways, self.axial = self._acting("sideways"), self._acting("axial")

    def __len__(self) -> int:
        return len(self.rows)

    def one(self, row: int) -> "Cases":
        return Cases(self.loading, [self.rows[row]], self.normal.part([row]), self.way)

    @property
    def uniform(self) -> Array:
        """The part of each bay's load that is uniform all along it."""
        return self.normal.sizes[:, : len(self.loading.bays)]

    @cached_property
    def mean(self) -> Array:
        """The whole load on each bay, over its length."""
        found: Array = self.normal.sizes @ self.normal.shapes.spread
        return found

    @cached_property
    def is_uniform(self) -> list[bool]:
        """Whether a case has no load but those that are uniform along a bay."""
        others = self.normal.sizes[:, len(self.loading.bays) :]
        return list(np.count_nonzero(others, axis=1) == 0) if others.size else [True] * len(self)

    def name(self, row: int) -> str:
        number, pattern, place, roof_pattern = self.rows[row]
        words = f"Combination {number + 1}: {self.loading.name(self.loading.combinations[number])}"
        for kind, each in (("imposed", pattern), ("roof imposed", roof_pattern)):
            if each:
                loaded = ", ".join(
                    bay.name for bay, is_on in zip(self.loading.bays, each, strict=True) if is_on
                )
                words += f"; {kind} on {loaded.replace(', span', ',') or 'no span'}"
        return words if place is None else f"{words} at {place / 1e3:.5g} m"

    def _acting(self, way: str) -> Acting | None:
        """These loads are never patterned."""
        loading = self.loading
        if not any(each := [getattr(action, way) for action in loading.actions]):
            return None
        shapes = _shapes(loading.bays, each)
        factors = np.array([loading.combinations[case.combination].factors for case in self.rows])
        return Acting(shapes, factors @ _sizes(shapes, each))


def load_cases(
    loading: Loading, places: Sequence[float], places_in_service: Sequence[float], by_way: bool
) -> list[Cases]:
    """Gives the cases in groups: by limit state, and if asked by whether they press or lift.

    The places are where a concentrated load is tried.
    """
    bays = loading.bays
    if len(bays) <= _SHORT_RUN or not any(action.moving for action in loading.actions):
        groups = _grouped(loading, places, places_in_service, by_way)
    else:
        groups = _grouped(loading, (), (), by_way)
        edges = [bays[0].start, *(bay.end for bay in bays)]
        for first in range(0, len(bays), _BAYS_IN_A_GROUP):
            last = first + _BAYS_IN_A_GROUP
            start, end = edges[first], edges[last] if last < len(bays) else math.inf
            own, in_service = ([x for x in each if start <= x < end] for each in (places, places_in_service))
            near = edges[max(first - 1, 0)], edges[min(last + 1, len(bays))]
            groups += _grouped(loading, own, in_service, by_way, near)
    # The places of a concentrated load are not counted, as no named case or pattern multiplies them.
    _refuse_too_many(sum(case.place is None for cases in groups if cases.is_ultimate for case in cases.rows))
    return groups


def _grouped(
    loading: Loading,
    places: Sequence[float],
    places_in_service: Sequence[float],
    by_way: bool,
    near: Stretch | None = None,
) -> list[Cases]:
    """With `near`, it gives only the cases that have a concentrated load."""
    actions = loading.actions
    is_tried = any(action.moving for action in actions)
    moving = {Load(POINT, x, x): 0.0 for x in (*places, *places_in_service)} if is_tried else {}
    shapes = _shapes(loading.bays, [*(action.normal for action in actions), moving])
    by_action = _sizes(shapes, [action.normal for action in actions])
    factors = np.array([each.factors for each in loading.combinations])
    whole = factors @ by_action
    ways = _ways(loading, whole @ shapes.spread, (by_action @ shapes.spread).sum(axis=1)) if by_way else None
    is_floor, is_roof = (np.array([x.kind == kind for x in actions]) for kind in (IMPOSED, ROOF_IMPOSED))

    groups: dict[tuple[bool, str], tuple[list[Case], list[Array]]] = {}
    for i, combination in enumerate(loading.combinations):
        rows, sizes = [Case(i)], whole[i : i + 1]
        if force := loading.moving(combination)[0]:
            tried = places if combination.is_ultimate else places_in_service
            rows, sizes = [Case(i, None, x) for x in tried], sizes.repeat(len(tried), axis=0)
            sizes[range(len(tried)), [shapes.columns[Load(POINT, x, x)] for x in tried]] += force
        elif near:
            continue
        elif loading.is_patterned and ((factors[i] * (is_floor | is_roof)) @ abs(by_action)).any():
            fixed, roof = ((factors[i] * each) @ by_action for each in (~(is_floor | is_roof), is_roof))
            rows, sizes = _patterned(
                i, shapes, len(loading.bays), fixed, (factors[i] * is_floor) @ by_action, roof
            )
        if rows:
            group = groups.setdefault((combination.is_ultimate, ways[i] if ways else ""), ([], []))
            group[0].extend(rows)
            group[1].append(sizes)
    return [
        Cases(loading, rows, Acting(shapes, np.concatenate(sizes)), way, near)
        for (_, way), (rows, sizes) in groups.items()
    ]


def _patterned(
    number: int, shapes: Shapes, count: int, fixed: Array, floor: Array, roof: Array
) -> tuple[list[Case], Array]:
    """Gives the cases of one combination. Floor and roof loads share a pattern if they all act one way."""
    everywhere, both = (True,) * count, np.array([floor, roof])
    is_one_way = (both.min() >= 0 or both.max() <= 0) and not both[:, shapes.is_two_way].any()
    if is_one_way or not (floor.any() and roof.any()):
        patterns = _patterns_of(shapes, floor + roof, count)
        is_loaded = np.array([everywhere, *patterns])[:, shapes.bays]
        return [Case(number, each) for each in (None, *patterns)], fixed + is_loaded * (floor + roof)
    each = [[everywhere, *_patterns_of(shapes, own, count), (False,) * count] for own in both]
    _refuse_too_many(len(each[0]) * len(each[1]))
    pairs = list(product(*each))
    rows = [Case(number), *(Case(number, on_floor, None, on_roof) for on_floor, on_roof in pairs[1:])]
    return rows, fixed + (np.array(pairs)[:, :, shapes.bays] * both).sum(axis=1)


def _refuse_too_many(count: int) -> None:
    if count > _MOST_CASES:
        cure = "give fewer named cases, or check the member in shorter runs"
        raise InputError({"loads": f"make {count} load cases, and the most is {_MOST_CASES}; {cure}"})


def each_action(loading: Loading, places: Sequence[float]) -> Iterator[tuple[Action, Acting, bool]]:
    """Gives each action unfactored, with whether its rows are arrangements to choose among."""
    for action in loading.actions:
        moving = {Load(POINT, x, x): 0.0 for x in places} if action.moving else {}
        shapes = _shapes(loading.bays, [action.normal, moving])
        sizes = _sizes(shapes, [action.normal])
        if action.moving:
            each = action.moving[0] * np.eye(len(shapes.loads))[shapes.points]
            yield action, Acting(shapes, each), True
            continue
        yield action, Acting(shapes, sizes), False
        if loading.is_patterned and action.kind in (IMPOSED, ROOF_IMPOSED):
            patterns = [(True,) * len(loading.bays), *_patterns((True,) * len(loading.bays))]
            patterns += _patterns_of(shapes, sizes[0], len(loading.bays))
            yield action, Acting(shapes, sizes * np.array(patterns)[:, shapes.bays]), True


def _patterns_of(shapes: Shapes, sizes: Array, count: int) -> list[Pattern]:
    """Gives the patterns of some imposed loads. The usual ones serve where all the loads act one way.

    Each bay that has a moment, or a load the other way, is tried loaded and bare with each of those.
    """
    is_loaded = tuple(np.bincount(shapes.bays, abs(sizes), count).astype(bool).tolist())
    against = [(sign * sizes < 0) | (shapes.is_two_way & (sizes != 0)) for sign in (1, -1)]
    if not (odd := min([set(shapes.bays[each].tolist()) for each in against], key=len)):
        return _patterns(is_loaded)
    if 2 ** len(odd) > _MOST_CASES:
        problem = f"have imposed loads that act both ways on {len(odd)} bays, which is too many to pattern"
        raise InputError({"loads": f"{problem}; give each way as a named case"})
    found = (
        tuple(i in chosen if i in odd else is_on for i, is_on in enumerate(usual))
        for usual in (is_loaded, (False,) * count, *_patterns(is_loaded))
        for size in range(len(odd) + 1)
        for chosen in combinations(sorted(odd), size)
    )
    return [pattern for pattern in dict.fromkeys(found) if any(pattern) and pattern != is_loaded]


@lru_cache(maxsize=32)
def _patterns(is_loaded: Pattern) -> list[Pattern]:
    """Gives alternate bays, the two beside each support with every second one beyond, and their opposites.

    `is_loaded` says which bays have any imposed load. A pattern with all or none of those is left out.
    """
    count = len(is_loaded)
    alternate = tuple(i % 2 == 0 for i in range(count))
    paired = [tuple((s - 1 - i if i < s else i - s) % 2 == 0 for i in range(count)) for s in range(1, count)]
    usual = [alternate, *paired]
    usual += [tuple(not is_on for is_on in pattern) for pattern in usual]
    own = (tuple(map(bool.__and__, pattern, is_loaded)) for pattern in usual)
    return [pattern for pattern in dict.fromkeys(own) if any(pattern) and pattern != is_loaded]


def _ways(loading: Loading, net: Array, totals: Array) -> list[str]:
    """A combination that lifts some bays and presses others is uplift only if all that can lift does so."""
    presses = [
        total >= 0 and action.kind not in (DEAD, SERVICES)
        for action, total in zip(loading.actions, totals.tolist(), strict=True)
    ]
    ways = []
    for combination, bays in zip(loading.combinations, net.tolist(), strict=True):
        has_pressure = any(
            factor and is_down for factor, is_down in zip(combination.factors, presses, strict=True)
        )
        is_all_lift = combination.leading is not None and not has_pressure
        # Where the spans are joined, lifting one makes the next sag, and the full dead load adds to that.
        is_all_lift &= combination.is_least or not combination.is_ultimate or not loading.is_continuous
        is_lifted = min(bays) < 0 and (max(bays) <= 0 or is_all_lift)
        ways.append(UP if is_lifted else DOWN)
    return ways


def _shapes(bays: Sequence[Bay], each: Sequence[Loads]) -> Shapes:
    loads = dict.fromkeys([*(bay.uniform for bay in bays), *(load for loads in each for load in loads)])
    return _known_shapes(tuple(bays), tuple(loads))


_known_shapes = lru_cache(maxsize=64)(Shapes)


def _sizes(shapes: Shapes, each: Sequence[Loads]) -> Array:
    return np.array([[loads.get(load, 0) for load in shapes.loads] for loads in each], float)
