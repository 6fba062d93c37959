"""The search for a greatest size, against trying every size of three figures."""

import math
import random

import pytest

from cfs_nb._designs.search import Trial, greatest_passing

SIZES = [float(f"{figures}e{power}") for power in (-3, -2, -1) for figures in range(100, 1000)]


def search(checks, in_scope=lambda size: True):
    """Return the answer, the right answer and the number of trials. A trial stops as a design's does."""
    tried = []

    def attempt(size):
        tried.append(size)
        reached = {}
        for i, check in enumerate(checks):
            reached[str(i)] = check(size)
            if check(size) > 2:
                break
        return Trial(in_scope(size) and max(reached.values()) <= 1, reached)

    found, count = greatest_passing(attempt, SIZES[0], SIZES[-1]), len(tried)
    assert len(set(tried)) == count
    return found, next((size for size in reversed(SIZES) if attempt(size).passes), None), count


def rising(draw, root, power):
    constant = draw.uniform(-0.5, 0.7)
    return lambda size: abs(constant + (1 - constant) * (size / root) ** power)


def test_checks_that_are_linear_in_a_load_need_few_trials():
    draw, counts = random.Random(1), []
    for _ in range(40):
        found, right, count = search([rising(draw, draw.uniform(1, 1.6), 1) for _ in range(4)])
        assert found == right
        counts.append(count)
    assert sum(counts) / len(counts) < 7


def test_checks_of_any_power_in_any_order_give_the_greatest_size():
    draw = random.Random(2)
    for _ in range(60):
        found, right, count = search(
            [rising(draw, draw.uniform(1, 20), draw.uniform(0.5, 4.5)) for _ in "abc"]
        )
        assert (found, count < 25) == (right, True)


@pytest.mark.parametrize("order", [1, -1])
def test_a_narrow_range_is_found_between_a_check_that_rises_and_one_that_falls(order):
    draw = random.Random(3)
    for _ in range(40):
        top = draw.uniform(1, 20)
        checks = [rising(draw, top, draw.uniform(0.5, 4)), lambda size, top=top: (0.96 * top / size) ** 3]
        found, right, _ = search(checks[::order])
        assert found == right > 0.96 * top


def test_a_load_that_first_relieves_and_then_governs_one_check_is_found():
    assert search([lambda size: abs(size - 6) / 0.3])[:2] == (6.3, 6.3)


def test_the_upper_of_two_ranges_within_scope_is_found():
    found, right, _ = search([lambda size: size / 30], lambda size: size < 2 or 7 < size < 8)
    assert found == right == 7.99


@pytest.mark.parametrize(
    "check",
    [
        lambda size: 1.0001 if size > 3 else 0.2,
        lambda size: 50 if size > 3 else 0.9999,
        lambda size: 1 + math.exp(-50 / size) if size > 3 else 0,
    ],
)
def test_a_check_that_jumps_does_not_make_the_search_creep(check):
    found, _, count = search([check])
    assert (found, count < 200) == (3, True)


def test_nothing_is_found_where_a_check_fails_whatever_the_size():
    assert search([lambda size: size / 5, lambda size: 1.3])[:2] == (None, None)
