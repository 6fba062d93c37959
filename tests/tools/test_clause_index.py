"""The clause index accounts for every number, and cannot drift from the code."""

import pytest

from cfs_nb._calc.clause import Clause
from cfs_nb._calc.items import Limit, Step
from tests.metals import ALUMINIUM
from tools.clause_index import STANDARDS, clause_numbers, entries, resolved, uncalled_stainless_clauses
from tools.numbering import citations, expanded, meant, printed

NUMBERS = [*expanded("6.9-10 6.11a-d 6.12 6.12b"), "Table 8.1", "Table 8.2", "Table 8.3"]


@pytest.mark.parametrize(
    ("reference", "numbers"),
    [
        ("EN 6.1(3), (4) (6.11b, c)", ["6.11b", "6.11c"]),
        ("EN 6.1 (6.11b to d)", ["6.11b", "6.11c", "6.11d"]),
        ("EN 6.1 (6.10 to 6.11)", ["6.10", "6.11a", "6.11b", "6.11c", "6.11d"]),
        ("EN 6.1 (6.9, 6.12)", ["6.9", "6.12"]),
        ("EN Tables 8.1 to 8.3; 8.3(7)", ["Table 8.1", "Table 8.2", "Table 8.3"]),
        ("EN Table 8.2 (6.9)", ["6.9", "Table 8.2"]),
        ("EN 6.9(2), (3)", []),
    ],
)
def test_references_are_read(reference, numbers):
    assert [number for each in citations(reference) for number in meant(each, NUMBERS)] == numbers


def test_runs_are_printed():
    runs = [NUMBERS[:1], NUMBERS[:2], NUMBERS[:3], NUMBERS[-3:]]
    assert list(map(printed, runs)) == ["(6.9)", "(6.9), (6.10)", "(6.9) to (6.11a)", "Tables 8.1 to 8.3"]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"left_out": {}}, "what became of 3.2"),
        ({"left_out": {"3.1": "Not wanted"}}, "3.1 is implemented, but"),
        ({"left_out": {"3.9": "Not wanted"}}, "3.9 is cited, but"),
        ({"implemented": {"3.2": "ec3.no_such_rule"}}, "does not exist"),
        ({"implemented": {"3.2": "_no_such_module.rule"}}, "does not exist"),
    ],
)
def test_a_wrong_list_is_refused(change, words):
    with pytest.raises(ValueError, match=words):
        entries(STANDARDS["steel"], clause_numbers()["steel"] | change)


def test_a_borrowed_clause_has_the_doubts_of_the_metal_that_borrows_it():
    steel, aluminium = (
        {entry.number: entry[1:] for entry in entries(STANDARDS[key], clause_numbers()[key])}
        for key in ("steel", "aluminium")
    )
    assert steel["6.18"] == ("Implemented", "`R_w_Rd_several_webs`")
    assert aluminium["6.12"] == ("Unconfirmed", "`ec3.R_w_Rd_several_webs`†")
    assert aluminium["Table 6.1"] == ("Implemented", "`ec3.f_bv`, `ec3.f_bv_cleated`")


def test_aluminium_sheets_use_the_clauses_that_are_named_for_them():
    items = [item for case in ALUMINIUM for item in case.calculate()._working.items]
    steps = [item.step if isinstance(item, Limit) else item for item in items]
    used = {step.clause._function for step in steps if isinstance(step, Step)}
    rules = map(resolved, clause_numbers()["aluminium"]["implemented"].values())
    assert not [rule for rule in rules if isinstance(rule, Clause) and rule._function not in used]


def test_clauses_that_no_design_calls_are_found():
    uncalled = uncalled_stainless_clauses()
    assert "damage" in uncalled
    assert "chi" not in uncalled
