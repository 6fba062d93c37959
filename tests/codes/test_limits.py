"""Every condition of the package, as a limit, from both sides of each of its bounds."""

import math
import re

import pytest
from pytest import approx

from cfs_nb import Calculation
from cfs_nb._calc.audit import audited_lines
from cfs_nb._calc.clause import REGISTRY
from tests.codes.gathered import VALUES, module_of

CONDITIONS = [rule for rule in REGISTRY if rule._unit is None]
# What one of each unit is in N, mm and degrees.
SIZES = {"": 1, "°": 1, "mm": 1, "mm³": 1, "mm⁻¹": 1, "N/mm²": 1, "kN": 1e3, "kN/m": 1, "kNm/m": 1e3}
FUNCTIONS = {"sqrt": math.sqrt, "min": min, "max": max, "sin": lambda x: math.sin(math.radians(x))}
SIDE = re.compile(r"(?:(.+) = )?(-?[\d.e]+) ?(.*)")
PART = re.compile(
    r"(.+), (?:(over|under) the limit of (.+)|(not) the required (.+)"
    r"|at the limit, but it must be (less|more))"
)


def limit_of(rule, inputs):
    calc = Calculation()
    calc.limit("range", rule, **inputs)
    assert audited_lines(calc._limits[0])
    return calc.to_dict()["limits"][0]


def read(side, inputs):
    """The printed number, and what the printed formula gives on a calculator, both in the printed unit."""
    formula, number, unit = SIDE.fullmatch(side).groups()
    python = (formula or "").replace("×", "*").replace("^", "**").replace(" mm", "")
    return float(number), eval(python, dict(FUNCTIONS), inputs) / SIZES[unit] if formula else float(number)


@pytest.mark.parametrize("rule", CONDITIONS, ids=lambda rule: f"{module_of(rule)}.{rule.__name__}")
def test_a_condition_knows_its_value_and_bound_on_both_sides(rule):
    met, broken = ([x.inputs for x in VALUES[rule] if x.expected is side] for side in (True, False))
    assert met and broken
    for inputs in met:
        limit = limit_of(rule, inputs)
        assert limit["met"] and limit["name"] == rule.description
        assert math.isfinite(limit["value"]) and math.isfinite(limit["bound"]) and limit["unit"] is not None
    for inputs in broken:
        limit = limit_of(rule, inputs)
        subject, parts = limit["name"].split(": ")
        assert not limit["met"] and subject == "Range"
        for position, part in enumerate(parts.split("; ")):
            left, way, right, unequal, required, tie = PART.fullmatch(part).groups()
            printed, value = read(left, inputs)
            printed_bound, bound = read(right or required or left, inputs)
            assert (printed, printed_bound) == approx((value, bound), rel=5e-4)
            if position == 0:
                assert (limit["value"], limit["bound"]) == approx((value, bound), rel=1e-9)
            if unequal:
                assert printed != printed_bound
            elif not tie:
                sign = 1 if way == "over" else -1
                assert sign * (printed - printed_bound) > 0
                # What is named as wrong is never so where the standard's limit is met.
                assert all(sign * (read(left, x)[1] - read(right, x)[1]) <= 1e-9 for x in met)


def test_no_rule_is_described_in_the_words_of_a_broken_limit():
    words = ("over the limit", "under the limit")
    assert not [rule for rule in REGISTRY if any(each in rule.description for each in words)]
