"""Laws that a series of tests obeys. It has no utilisation, so they are held on its design value."""

import pytest
from pytest import approx

from cfs_nb import TestSeries
from tests.laws import draws


def series(rng):
    count, t_nom = rng.choice([1, 2, 3, 4, 7, 12]), rng.choice([0.8, 1.5])
    grade, f_yb = rng.choice([("S350GD+Z", 350), ("1.4301", 230), ("EN AW-3004 H46", 200)][: 2 + (count > 3)])
    return {
        "grade": grade,
        "t_nom": t_nom,
        "specimen": rng.choice(["member", "sheeting", "connection"]),
        "failure": rng.choice(["instability", "local_buckling", "yielding"]),
        "R_obs": [rng.uniform(9.6, 10.4) for _ in range(count)],
        "f_yb_obs": f_yb * rng.uniform(0.9, 1.15),
        "t_obs": t_nom * rng.uniform(0.9, 1.02),
    } | rng.choice([{}, {"b_p": rng.uniform(10, 60)}])


def R_d(keys):
    return TestSeries(**keys).calculate()["R_d"]


CASES = draws(TestSeries, 25, 15, series)


@pytest.mark.parametrize("keys", CASES)
def test_a_better_specimen_or_a_thinner_product_never_raises_the_design_value(keys):
    changes = [{key: 1.04 * keys[key]} for key in ("f_yb_obs", "t_obs")]
    changes += [{"t_nom": 0.97 * keys["t_nom"]}, {"tol": 9}, {"eta_sys": 0.9}, {"failure": "instability"}]
    assert max(R_d(keys | change) for change in changes) <= R_d(keys) * (1 + 1e-9)


@pytest.mark.parametrize("keys", CASES)
def test_the_order_and_the_scale_of_the_results_do_not_matter(keys):
    listed = {key: [keys[key]] * len(keys["R_obs"]) for key in ("f_yb_obs", "t_obs")}
    assert R_d(keys | listed | {"R_obs": [3 * R for R in keys["R_obs"][::-1]]}) == approx(3 * R_d(keys))
