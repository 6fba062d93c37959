"""Every clause of the project gives over arrays what it gives one value at a time."""

import random

import pytest

from cfs_nb._calc.clause import REGISTRY
from tests.calc.elementwise import agreed, columns
from tests.codes.gathered import VALUES, module_of

RULES = [rule for rule in REGISTRY if rule._units]


@pytest.mark.parametrize("module", sorted({module_of(rule) for rule in RULES}))
def test_worked_and_seeded_values(module):
    for rule in (rule for rule in RULES if module_of(rule) == module):
        worked = VALUES.get(rule, [])
        rows = [{name: float(entry.inputs[name]) for name in rule._units} for entry in worked]
        if rows:
            wanted = [pytest.approx(x.expected, rel=x.rel, abs=0 if x.expected else 1e-12) for x in worked]
            assert rule(**columns(rows)).tolist() == wanted, rule

        rng, seeds = random.Random(rule.__name__), rows or [dict.fromkeys(rule._units, 1.0)]

        def near(x, rng=rng):
            return (
                x * rng.choices([1, rng.uniform(0.5, 2), 10 ** rng.uniform(-2, 2), 0, -1], [8, 8, 3, 1, 1])[0]
            )

        rows += [{name: near(x) for name, x in rng.choice(seeds).items()} for _ in range(60)]
        assert agreed(rule, rows) >= 5, rule

        for name in rule._units if worked else ():  # one array among single values
            found = rule(**rows[0] | {name: [rows[0][name]] * 2})
            assert found.tolist() == [rule(**rows[0])] * 2, rule
