"""A root by halving. Loading scipy.optimize takes longer than a whole column does."""

from collections.abc import Callable

_HALVINGS = 52  # the bits of a float


def last_true(holds: Callable[[float], bool], low: float, high: float) -> float:
    """Find where a condition stops holding, from below."""
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        low, high = (middle, high) if holds(middle) else (low, middle)
    return low
