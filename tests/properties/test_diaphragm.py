"""Laws that diaphragms obey, on random everyday panels."""

import pytest

from cfs_nb import Diaphragm
from tests.decks import grooves
from tests.laws import assert_agree, assert_worse, draws


def panel(rng):
    """The other modes keep their reserve. Where they do not, 10.3.4(6) is met by weaker seams."""
    tray = {"panel": "liner_tray", "b_u": rng.choice([400, 600]), "b": rng.uniform(3, 9), "e_u": 25}
    tray |= grooves(rng.randint(1, 3), "bottom", 40, 6) | rng.choice([{}, {"V_ser": 3}])
    keys = {
        "t_nom": rng.choice([0.7, 0.88, 1.25]),
        "grade": rng.choice(["S320GD+Z", "1.4301", "EN AW-3004 H46"]),
        "L": rng.uniform(4, 12),
        "V_Ed": rng.uniform(5, 30),
        "e_s": rng.choice([200, 280, 450]),
        "F_s_Rd": rng.uniform(0.6, 1.4),
        "e_edge": rng.choice([300, 500]),
        "F_edge_Rd": rng.uniform(1.2, 2.5),
        "V_uplift_Rd": 160,
        "V_other_Rd": 150,
    }
    return keys | rng.choice([{"panel": "sheeting"}, tray])


CASES = draws(Diaphragm, 20, 15, panel)


@pytest.mark.parametrize("keys", CASES)
def test_a_worse_case_is_never_better(keys):
    """The force is along the ribs, so it is a shorter panel that is worse."""
    more = [{key: 1.15 * keys[key]} for key in ("V_Ed", "V_ser", "e_s", "e_edge", "b") if key in keys]
    less = [{key: 0.9 * keys[key]} for key in ("L", "t_nom", "F_s_Rd", "F_edge_Rd", "V_uplift_Rd")]
    assert_worse(Diaphragm, keys, *more, *less, {"tol": 8}, {"openings": 5}, {"V_uplift_Rd": None})


@pytest.mark.parametrize("keys", CASES[:8])
def test_two_ways_of_typing_one_problem_agree(keys):
    typed = {"L": f"{keys['L'] * 1e3} mm", "V_Ed": f"{keys['V_Ed'] * 1e3} N", "e_s": f"{keys['e_s'] / 1e3} m"}
    halved = {"e_edge": keys["e_edge"] / 2, "F_edge_Rd": keys["F_edge_Rd"] / 2}
    assert_agree(Diaphragm(**keys).calculate(), Diaphragm(**keys | typed | halved).calculate())
