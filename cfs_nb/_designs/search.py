"""The search for the greatest size that passes, which aims each trial by the utilisations of earlier ones.

A lower size is not taken to be safer. The search comes down from the top, and passes over the sizes between
two trials only if one check fails in both, or if they are close together.
"""

import math
from collections.abc import Callable, Mapping
from typing import NamedTuple

# Ratios of sizes.
_CLOSE = 1.02
_BLIND_STEP = 1.1  # where no check fails, so that there is nothing to aim by
_LONGEST_GUESS = 2.5  # where a check fails, but has no trend that leads to a pass

_STEEPEST_POWER = 4  # a deflection goes as this power of the span
_FLATTEST_POWER = 0.05
# From a utilisation over the first, aim at the second: a trial that just fails shows that nothing was missed.
_FAR, _JUST_FAILING = 1.5, 1.1
_PATIENCE = 8  # after so many aimed trials, every other one is a plain step


class Trial(NamedTuple):
    """What came of one size. It has the utilisation of each check that was reached, by id."""

    passes: bool
    utilisations: Mapping[str, float]

    @property
    def failing(self) -> set[str]:
        return {check for check, utilisation in self.utilisations.items() if utilisation > 1}


def greatest_passing(attempt: Callable[[float], Trial], least: float, most: float) -> float | None:
    """Find the greatest size that passes, to three figures. `attempt` is called once for each size tried."""
    trials = {most: attempt(most)}
    if trials[most].passes:
        return most
    ceiling, aimed = most, 0  # nothing passes from the ceiling upwards
    while ceiling > least:
        floor = max((size for size in trials if size < ceiling), default=None)
        just_below = max(_next_below(ceiling), least)
        if floor and trials[floor].passes and floor >= just_below:
            return floor
        if floor and not trials[floor].passes and _fails_between(trials, floor, ceiling):
            ceiling = floor
            continue
        aimed += bool(trials[ceiling].failing)
        size = _aim(trials, ceiling, floor)
        if aimed > _PATIENCE and aimed % 2 and trials[ceiling].failing:
            size = _halfway(floor, ceiling) if floor else min(size, ceiling / _CLOSE)
        size = min(max(_rounded_down(size), _next_above(floor) if floor else least), just_below)
        trials[size] = attempt(size)
    return None


def _fails_between(trials: Mapping[float, Trial], floor: float, ceiling: float) -> bool:
    """Whether the sizes between two failed trials may be passed over."""
    failing = trials[ceiling].failing
    step = _CLOSE if failing else _BLIND_STEP
    return bool(failing & trials[floor].failing) or floor >= _rounded_down(ceiling / step)


def _aim(trials: Mapping[float, Trial], ceiling: float, floor: float | None) -> float:
    """The greatest size that could pass every check that fails at the ceiling."""
    if failing := trials[ceiling].failing:
        size = min(_limit_of(check, trials, ceiling, floor) for check in failing)
        if not floor or size > floor or trials[floor].passes:
            return size
    elif (size := ceiling / _BLIND_STEP) > (floor or 0):
        return size
    return _halfway(floor or size, ceiling)


def _limit_of(check: str, trials: Mapping[float, Trial], ceiling: float, floor: float | None) -> float:
    """The size at which this check should come to its limit, by its trend between two trials."""
    history = {size: each.utilisations[check] for size, each in trials.items() if check in each.utilisations}
    utilisation = history[ceiling]
    above = min((size for size in history if size > ceiling), default=None)
    other = floor if floor in history else above
    if other is None:
        return _guess(ceiling, utilisation, _STEEPEST_POWER)
    power = math.log(max(history[other], 1e-9) / utilisation) / math.log(other / ceiling)
    if power > _FLATTEST_POWER:
        # A constant and a whole power: other loads add to this one, and a span is squared or cubed.
        whole = min(max(round(power), 1), _STEEPEST_POWER)
        slope = (history[other] - utilisation) / ((other / ceiling) ** whole - 1)
        target = _JUST_FAILING if utilisation > _FAR else 1
        if (share := 1 - (utilisation - target) / slope) > 0:
            return float(ceiling * share ** (1 / whole))
    return _guess(ceiling, utilisation, max(2 * abs(power), _FLATTEST_POWER))


def _guess(size: float, utilisation: float, power: float) -> float:
    """The size at which a utilisation that goes as this power would be 1, within the bounds of a step."""
    return size / max(math.exp(min(math.log(utilisation) / power, math.log(_LONGEST_GUESS))), _CLOSE)


def _halfway(floor: float, ceiling: float) -> float:
    return math.sqrt(floor * ceiling)


def _third_figure(size: float) -> float:
    return 10.0 ** (math.floor(math.log10(size)) - 2)


def _rounded_down(size: float) -> float:
    unit = _third_figure(size)
    return float(f"{math.floor(size / unit + 1e-9) * unit:.3g}")


def _next_below(size: float) -> float:
    return _rounded_down(size * (1 - 1e-6))


def _next_above(size: float) -> float:
    return _rounded_down(size + _third_figure(size))
