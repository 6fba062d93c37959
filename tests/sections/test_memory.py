"""A sheet must be the same whether its section is remembered or worked afresh."""

import random
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import pytest

import cfs_nb as cfs
from cfs_nb._calc.items import Figure, Table, Value, named
from cfs_nb._calc.standard import Standard
from cfs_nb._calc.working import Working
from cfs_nb._inputs import memory
from cfs_nb._inputs.memory import forget, remembered
from cfs_nb._measure import MM
from cfs_nb._sections import effective
from tests.cases import CHANNEL, ROOF
from tests.drift.compare import seeded_cases

COLUMN = cfs.Column(**CHANNEL, L=2, N_Ed=20)


def plain(thing):
    if isinstance(thing, Value):
        return thing.name, thing.unit, thing.hex()
    if isinstance(thing, Table):
        return plain([*thing[:3], *thing.rows()])
    if isinstance(thing, Figure):
        return repr(thing.drawing()) if "section" in thing.caption else thing.caption
    if isinstance(thing, dict):
        return plain(list(thing.items()))
    return [plain(each) for each in thing] if isinstance(thing, tuple | list) else thing


def whole_sheet(case):
    calculation = case.calculate()
    return calculation.to_dict(), plain(calculation._inputs), plain(calculation._working.items)


def neighbours(case, draw):
    """Cases that differ from this one in one number, or only in that its defaults are given."""
    numbers = [line for line in case.calculate()._inputs if type(line.value) is float]
    changes = [{line.key: line.value * 1.04} for line in draw.sample(numbers, min(2, len(numbers)))]
    for change in [*changes, {line.key: line.value for line in numbers}]:
        with suppress(cfs.InputError):
            yield case.replace(**change)


def test_seeded_sheets_are_the_same_with_a_warm_and_a_cold_memory():
    draw, compared = random.Random(1), 0
    for model, keys in seeded_cases(7, 1)[:15]:
        case = getattr(cfs, model)(**keys)
        case.calculate()  # the resistances are remembered from a section's second case on
        cases = [case, *neighbours(case, draw), case]
        warm = [whole_sheet(each) for each in cases]
        for each, sheet in zip(cases[1:], warm[1:], strict=True):
            forget()
            assert whole_sheet(each) == sheet, each
            compared += 1
    assert compared > 45


def test_other_spans_and_loads_do_not_work_the_effective_sections_again(monkeypatch):
    roof = cfs.Purlin(**CHANNEL | ROOF | {"span": 1.5}, q_k=0.6)
    for span in (1.7, 1.6):  # what is wanted only once is soon forgotten
        roof.replace(span=span).calculate()
    first, at_yield, find = roof.calculate(), [], effective.find_losses
    monkeypatch.setattr(effective, "find_losses", lambda *a: at_yield.append(not a[3]) or find(*a))
    second = roof.replace(span=1.2, q_k=0.9).calculate()
    assert second["M_cy_Rd"] < first["M_cy_Rd"]  # by shear lag
    assert not any(at_yield)


def test_a_material_gives_each_case_its_own_factor_and_counts_it_as_used():
    tube = cfs.Column(size="RHS100x50x3", r=3, grade="1.4401", L=2, N_Ed=20)
    results = [tube.replace(gamma_M1=factor).calculate() for factor in (1.2, 1.5, 1.2)]
    assert [each["N_b_Rd"] / results[0]["N_b_Rd"] for each in results] == pytest.approx([1, 0.8, 1])
    assert not [note for each in results for note in each._notes if "no effect" in note]
    assert all("gamma_M1" in tube.calculate().to_dict()["inputs"] for _ in range(2))


def test_a_shared_number_counts_as_used_only_by_the_case_that_uses_it():
    part = remembered(lambda working, inputs: inputs["gamma_M0"])

    def is_used(use):
        inputs = COLUMN.replace(gamma_M0=1.1)._inputs()
        inputs.follow(lambda: use(part(Working(), inputs)))
        inputs.settle(["gamma_M0"], lambda others: False)
        return "gamma_M0" in inputs.used

    assert [is_used(use) for use in (id, abs, id, abs)] == [False, True, False, True]


@pytest.mark.parametrize(
    ("ask", "change"),
    [
        (lambda inputs: inputs["L"], {"L": 3}),
        (lambda inputs: inputs.raw("b_bottom"), {"b": 61}),
        (lambda inputs: inputs.default("E"), {"grade": "1.4401"}),
        (lambda inputs: inputs.applies("product_form"), {"grade": "1.4401"}),
        (lambda inputs: "tol" in inputs, {"tol": 5}),
        (lambda inputs: inputs.is_default("tol"), {"tol": 5}),
        (lambda inputs: inputs.changed(h=100).option("L"), {"L": 3}),
    ],
)
def test_whatever_a_part_or_a_part_within_it_asks_of_a_key_is_recorded(ask, change):
    inner = remembered(lambda working, inputs: ask(inputs))
    outer = remembered(lambda working, inputs: inner(working, inputs))
    cases = COLUMN, COLUMN.replace(**change)
    assert ask(cases[0]._inputs()) != ask(cases[1]._inputs())
    for part in (inner, outer):
        assert [part(Working(), each._inputs()) for each in cases] == [ask(each._inputs()) for each in cases]


def test_the_standard_and_the_symbol_of_an_argument_are_part_of_the_identity():
    part = remembered(lambda working, length: object())
    a, again, b = (named(name, 1, MM) for name in "aab")
    first = part(Working(), a)
    assert part(Working(), again) is first
    assert part(Working(), b) is not first
    assert part(Working(Standard(name="other", metal="", edition="")), a) is not first


def test_a_result_cannot_read_a_key_that_its_part_did_not_record():
    kept = remembered(lambda working, inputs: inputs)(Working(), COLUMN._inputs())
    with pytest.raises(RuntimeError, match="L was read after"):
        kept["L"]


def test_after_many_new_calls_only_one_that_comes_again_is_recorded():
    worked = []
    part = remembered(lambda working, inputs: worked.append(inputs.plain.L) or worked[-1])
    lengths = [2 + i / 10 for i in range(12)]
    for _ in range(3):
        assert [part(Working(), COLUMN.replace(L=L)._inputs()) for L in lengths] == lengths
    assert worked[:12] == lengths
    assert max(map(worked.count, lengths)) == 2


def test_sheets_are_the_same_in_a_sweep_of_sections_as_with_a_cold_memory():
    cases = [
        cfs.Purlin(**CHANNEL | ROOF | {"h": 150 + i}, q_k=0.6, w_up=0.8, gamma_M2=1.3) for i in range(12)
    ]
    for case in cases[:-1]:
        case.calculate()
    warm = [whole_sheet(cases[-1]) for _ in range(3)]  # only noticed, then recorded, then taken over
    forget()
    assert warm == [whole_sheet(cases[-1])] * 3


def test_the_memory_is_bounded():
    part = remembered(lambda working, number: object())
    for _ in range(2):
        made = [part(Working(), number) for number in range(memory.MOST_KEPT + 9)]
    assert (part(Working(), 20) is made[20], part(Working(), 0) is made[0]) == (True, False)


def test_threads_that_share_sections_get_the_sheets_that_one_thread_does():
    cases = [COLUMN.replace(L=2 + i, t_nom=1.5 + i % 2, gamma_M2=1.3) for i in range(8)]
    expected, interval = [whole_sheet(case) for case in cases], sys.getswitchinterval()
    forget()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(4) as pool:
            assert list(pool.map(whole_sheet, cases)) == expected
    finally:
        sys.setswitchinterval(interval)
