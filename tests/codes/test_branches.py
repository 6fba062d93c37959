"""Finds the branches of clauses that have no worked value."""

import pytest

from cfs_nb._calc.clause import REGISTRY, clause
from cfs_nb.units import Ratio
from tests.codes.branches import gaps
from tests.codes.gathered import EXCUSED, VALUES, module_of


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
