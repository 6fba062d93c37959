"""Holds every clause to the values in tests/codes/worked.

A test's id is its clause's module and name, so `-k en1993_1_3._geometry` selects one source module.
"""

import pytest

from cfs_nb._calc.items import named
from cfs_nb._calc.working import Working
from tests.codes.gathered import VALUES, module_of


def on_a_sheet(rule, inputs):
    values = {name: named(name, number, rule._units[name]) for name, number in inputs.items()}
    return Working().decide(rule, **values) if rule._unit is None else float(Working().step(rule, **values))


@pytest.mark.parametrize("rule", list(VALUES), ids=lambda rule: f"{module_of(rule)}.{rule.__name__}")
def test_clause_gives_its_worked_values(rule):
    for _, source, expected, inputs, rel in VALUES[rule]:
        assert source
        assert rel <= 5e-3
        assert isinstance(expected, bool) == (rule._unit is None)
        wanted = pytest.approx(expected, rel=rel, abs=0 if expected else 1e-12)
        assert on_a_sheet(rule, inputs) == wanted, f"{source}, with {inputs}"
