"""Laws that every design obeys, whatever its numbers. The tests in `properties/` apply them."""

import random

from pytest import approx

from cfs_nb import InputError

SLACK = 0.01  # the meshes and the iterations of two calculations differ by less than this


def draws(model, count, seed, *makers):
    """Gives the keys of `count` cases that `model` accepts. Each maker turns a generator into some keys."""
    rng, found = random.Random(seed), []
    while len(found) < count:
        keys = {key: value for make in makers for key, value in make(rng).items()}
        try:
            model(**keys)
        except InputError:
            continue
        found.append(keys)
    return found


def assert_no_better(before, after, change=""):
    """`after` is the calculation of a worse case: it cannot gain a pass, or lose over 1 % of utilisation."""
    if after.status == "pass":
        assert before.status == "pass" or (before.status == "fail" and before.utilisation < 1 + SLACK), (
            f"{change} turned {before.status} into pass"
        )
    if "outside_scope" not in (before.status, after.status) and not _is_limited(after):
        old, new = before.utilisation or 0, after.utilisation or 0
        assert new >= (1 - SLACK) * old, f"{change} lowered the utilisation from {old:.4f} to {new:.4f}"


def assert_worse(model, keys, *changes):
    """Each change is a dict of keys that makes the case worse. One that the model refuses is passed over."""
    before = model(**keys).calculate()
    for change in changes:
        try:
            worse = model(**keys | change)
        except InputError:
            continue
        assert_no_better(before, worse.calculate(), f"{change} in {keys}")


def assert_agree(first, second, rel=1e-6):
    """The two calculations are of one problem, typed in two ways."""
    assert first.status == second.status
    assert first.utilisation == approx(second.utilisation, rel=rel)


def _is_limited(calc):
    """A sheet with a broken limit may have stopped before some of its checks."""
    return any(not limit["met"] for limit in calc.to_dict()["limits"])
