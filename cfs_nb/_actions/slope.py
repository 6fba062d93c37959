"""The design loads that lie in the plane of a roof or wall: down its slope, or sideways."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from cfs_nb._actions.action import DEAD, SERVICES
from cfs_nb._actions.combinations import Combination
from cfs_nb._actions.loading import Loading, line_extremes, points_in_a_bay
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import KN, KN_PER_M
from cfs_nb._mechanics.loads import LINE


class Slope(NamedTuple):
    """Bounds on those loads. Their directions are taken to agree."""

    line: Value  # the greatest anywhere
    point: Value  # the greatest sum of the point loads of one bay
    beside: float  # the greatest line load of a combination that has point loads
    shares: Mapping[Combination, float] = {}  # of those bounds, that each combination has at most


def has_slope_load(loading: Loading) -> bool:
    return any(
        action.slope or action.sideways or (action.moving and action.moving[1]) for action in loading.actions
    )


def slope_loads(
    working: Working, loading: Loading, combinations: Sequence[Combination], suffix: str, gamma_G: float = 0
) -> Slope:
    """Works the bounds over some combinations. With `gamma_G`, no permanent load has a lesser factor."""
    lines, points = [], []
    for combination in combinations:
        if gamma_G:
            pairs = zip(combination.factors, loading.actions, strict=True)
            factors = (max(factor, gamma_G) if x.kind in (DEAD, SERVICES) else factor for factor, x in pairs)
            combination = combination._replace(factors=tuple(factors))
        both = [loading.combined(combination, way) for way in ("slope", "sideways")]
        lines.append(sum([max(map(abs, line_extremes(each, loading.bays))) for each in both if each]))
        points.append(
            abs(loading.moving(combination)[1]) + sum([points_in_a_bay(x, loading.bays) for x in both])
        )
    dead = ", with the full dead load" if gamma_G else ""
    return Slope(
        working.given(
            f"q_{suffix}",
            max(lines),
            KN_PER_M,
            f"Greatest line load down the slope or sideways{dead}",
            "Table above",
        ),
        working.given(
            f"F_{suffix}", max(points), KN, "Greatest sum of such point loads in one bay", "Table above"
        ),
        max((line for line, point in zip(lines, points, strict=True) if point), default=0),
        {
            x: max(q / (max(lines) or 1), F / (max(points) or 1))
            for x, q, F in zip(combinations, lines, points, strict=True)
        },
    )


def whole_slope_load(loading: Loading, combination: Combination) -> float:
    """Gives the sum of the sizes of a combination's loads down the slope."""
    loads = loading.combined(combination, "slope").items()
    forces = (
        size * (abs(load.first) + abs(load.last)) / 2 * (load.end - load.start) if load.kind == LINE else size
        for load, size in loads
    )
    return sum(map(abs, forces)) + abs(loading.moving(combination)[1])
