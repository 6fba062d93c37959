"""Holds every clause to the values in tests/codes/worked, and finds the branches that have none.

A test's id is its clause's module and name, so `-k en1993_1_3._geometry` selects one source module.
"""

import importlib
import pkgutil
from collections import defaultdict

import pytest

import cfs_nb
from cfs_nb._calc.clause import REGISTRY, clause
from cfs_nb._calc.items import named
from cfs_nb._calc.working import Working
from cfs_nb.units import Ratio
from tests.codes import worked
from tests.codes.branches import gaps

for package in ("codes", "course", "_mechanics", "_sections", "_designs"):
    for found in pkgutil.walk_packages([f"{cfs_nb.__path__[0]}/{package}"], f"cfs_nb.{package}."):
        importlib.import_module(found.name)

VALUES, EXCUSED = defaultdict(list), defaultdict(list)
for found in pkgutil.iter_modules(worked.__path__, f"{worked.__name__}."):
    for entry in importlib.import_module(found.name).WORKED:
        (VALUES if isinstance(entry, worked.Worked) else EXCUSED)[entry.rule].append(entry)


def module_of(rule):
    return rule.__module__.removeprefix("cfs_nb.").removeprefix("codes.")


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


@pytest.mark.parametrize("module", sorted({module_of(rule) for rule in REGISTRY}))
def test_every_branch_has_a_worked_value(module):
    faults = []
    for rule in (rule for rule in REGISTRY if module_of(rule) == module):
        untried = gaps(rule, [value.inputs for value in VALUES[rule]])
        excused = [entry.gap for entry in EXCUSED[rule]]
        faults += [f"{rule.__name__} lacks: {gap}" for gap in untried if gap not in excused]
        faults += [f"{rule.__name__} needs no excuse for: {gap}" for gap in excused if gap not in untried]
    if faults:
        pytest.fail("\n".join(faults), pytrace=False)


def test_gaps_are_found_until_each_part_has_governed():
    @clause
    def sample(*, a: Ratio, b: Ratio) -> Ratio:
        if a < 2 or b < 3:
            return a
        return min(a, b)

    undecided = [{"a": 1, "b": 1}, {"a": 4, "b": 4}]
    assert gaps(sample, undecided) == ["side a < 2", "side b < 3", "arm 1 of min(a, b)", "arm 2 of min(a, b)"]
    assert "branch a >= 2 and b >= 3" in gaps(sample, undecided[:1])
    assert not gaps(sample, [{"a": 1, "b": 4}, {"a": 4, "b": 1}, {"a": 4, "b": 5}, {"a": 5, "b": 4}])
