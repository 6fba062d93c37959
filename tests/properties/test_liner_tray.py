"""Laws that liner trays obey, on random everyday ones."""

import pytest

from cfs_nb import LinerTray
from tests.deck_laws import assert_same_however_typed, mirrored, some, spans_and_loads, worsenings
from tests.decks import grooves
from tests.laws import assert_agree, assert_worse, draws


def tray(rng):
    options = [
        grooves(rng.randint(1, 3), "bottom", 40, 6),
        {"corners": "sharp", "r": 0.5},
        {"iterate": False},
    ]
    keys = {
        "h": rng.choice([90, 130]),
        "b_u": rng.choice([400, 600]),
        "b_f": 36,
        "c": rng.choice([0, 6, 12]),
        "r": 2,
        "t_nom": rng.choice([0.88, 1, 1.25]),
        "grade": rng.choice(["S320GD+Z", "S320GD+Z", "1.4301"]),
        "s_1": rng.choice([250, 600]),
    }
    return keys | some(rng, options) | spans_and_loads(rng, keys["h"] / 35)


CASES = draws(LinerTray, 8, 15, tray)


@pytest.mark.parametrize("keys", CASES)
def test_a_worse_case_is_never_better(keys):
    assert_worse(LinerTray, keys, *worsenings(keys), {"s_1": 1.5 * keys["s_1"]}, {"fasteners_per_rib": 0.5})


@pytest.mark.parametrize("keys", CASES[:4])
def test_two_ways_of_typing_one_problem_agree(keys):
    assert_same_however_typed(LinerTray, keys)
    assert_agree(LinerTray(**keys).calculate(), LinerTray(**mirrored(keys)).calculate(), rel=1e-3)
