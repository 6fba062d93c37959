"""Purlins that failed in pressure box tests. `tools/purlin_tests.py` has them, with their source."""

import pytest

from tools.purlin_tests import SPECIMENS, at_failure, strength_used


@pytest.mark.parametrize("specimen", SPECIMENS, ids=lambda specimen: specimen.name)
def test_a_purlin_fails_under_the_load_that_broke_it(specimen):
    calc = at_failure(specimen)
    assert calc.status == "fail"
    assert strength_used(calc) > 1


@pytest.mark.parametrize(
    "specimen", [each for each in SPECIMENS if each.way == "up"], ids=lambda specimen: specimen.name
)
def test_under_uplift_it_carries_half_of_that_load(specimen):
    assert strength_used(at_failure(specimen, 0.5)) < 1
