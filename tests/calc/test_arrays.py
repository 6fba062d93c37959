"""Clauses take arrays, with the same results and errors as one value at a time."""

import math
import operator
import pickle
import random
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest

from cfs_nb import Calculation, ClauseError, InputError
from cfs_nb._calc import array_tree, tree
from cfs_nb.codes.en1993_1_3 import chi_d, t_cor
from cfs_nb.units import kN, m, mm
from tests.calc.elementwise import agreed
from tests.calc.sources import with_body
from tests.calc.test_random_formulae import formula, length, number

pytestmark = pytest.mark.filterwarnings("error")
AB = "a: Ratio, b: Ratio"
quotient = with_body("return a / b", AB)
moment = with_body("return F * L", "F: Force, L: Span", "Moment")


def condition(rng, depth):
    if depth == 0:
        links = [
            f"{rng.choice(list(tree.RELATIONS))} {formula(rng, 1)}" for _ in range(rng.choice([1, 1, 2]))
        ]
        return " ".join([formula(rng, 1), *links])
    form = rng.choice(["({} and {})", "({} or {})", "({} or {} or {})", "({} and {} and {})", "(not {})"])
    return form.format(*[condition(rng, depth - 1) for _ in range(form.count("{}"))])


def random_rows(rng, rule):
    return [{name: number(rng) if rng.random() < 0.95 else 0.0 for name in rule._units} for _ in range(40)]


@pytest.mark.parametrize("is_limit", [False, True])
def test_random_formulae_and_branches(is_limit):
    rng, count = random.Random(is_limit), 0
    for _ in range(120):
        ends = [condition(rng, 1) if is_limit else formula(rng, 3) for _ in range(3)]
        body = (
            f"k = {formula(rng, 1)}\nif {condition(rng, 2)}:\n    j = {formula(rng, 1)}\n"
            f"    if {condition(rng, 0)}:\n        return {ends[0].replace('2', 'j')}\n"
            f"elif {condition(rng, 1)}:\n    return {ends[1]}\nreturn {ends[2].replace('2', 'k')}"
        )
        rule = with_body(body, result="bool" if is_limit else "Ratio")
        count += agreed(rule, random_rows(rng, rule))
    assert count > 1500


def test_random_formulae_with_units():
    rng, count = random.Random(0), 0
    signature = f"{AB}, c: Ratio, d: Ratio, t: Length, L: Span, M: Moment, F: Force, q: LineLoad, phi: Angle"
    for _ in range(50):
        body = f"if {length(rng, 1)} < {length(rng, 0)}:\n    return {length(rng, 2)}\nreturn t"
        rule = with_body(body, signature, "Span")
        count += agreed(rule, random_rows(rng, rule))
    assert count > 1000


@pytest.mark.parametrize(
    "text",
    [
        *[f"math.{name}(a)" for name in ("sqrt", "exp", "log", "log10", "sin", "cos", "tan", "atan")],
        *["sin(phi)", "cos(phi)", "tan(phi)", "atan(a) / deg", "a**2", "a**3", "a**0.5", "a**-1", "1.6**a"],
    ],
)
def test_each_function_agrees_to_the_last_bit(text):
    rng = random.Random(text)
    rows = [{"a": rng.uniform(-1, 5), "phi": rng.uniform(-400, 400)} for _ in range(3000)]
    rows += [{"a": float(i), "phi": 90.0 * i} for i in range(-4, 5)]
    assert agreed(with_body(f"return {text}", "a: Ratio, phi: Angle"), rows) > 2000


def test_every_operation_has_an_array_form():
    assert array_tree._OPERATIONS.keys() == tree.OPERATIONS.keys()


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("if a <= 0:\n    return 7\nk = sqrt(a)\nreturn b / k", [7, 7, 1]),
        ("if a > 0 and b / sqrt(a) == 1:\n    return 1\nreturn 7", [7, 7, 1]),
        ("if a <= 0 or log(a) > 9:\n    return 7\nreturn 1", [7, 7, 1]),
        ("if 0 < a < 99 / sqrt(a):\n    return 1\nreturn 7", [7, 7, 1]),
        ("if a > 9:\n    return 1 / (b - 2)\nreturn b", [2, 2, 2]),
    ],
)
def test_what_an_element_does_not_reach_is_not_worked(body, expected):
    rule = with_body(body, AB)
    assert rule(a=[-1, 0, 4], b=2).tolist() == expected
    assert agreed(rule, [{"a": a, "b": 2.0} for a in (-1.0, 0.0, 4.0)]) == 3


@pytest.mark.parametrize("text", ["min(1, b / a)", "max(1, sqrt(a - 1))", "1 / exp(999 - 999 * a)", "a**-1"])
def test_a_fault_is_not_hidden_and_the_first_is_named(text):
    a = np.ones((300, 400))
    a[200, 7] = a[250, 0] = 0
    rule = with_body(f"return {text}", AB)
    for entry in (rule, rule._run_arrays):
        with pytest.raises(ClauseError, match=r"no real value for a = 0, b = 2, at index \(200, 7\)\.$"):
            entry(a=a, b=2)


def test_an_overflow_that_one_value_survives():
    assert with_body("return min(a * a, b)", AB)(a=[1e200, 1] * 20, b=3).tolist() == [3, 1] * 20


def test_broadcasting():
    assert quotient(a=[[6], [12]], b=np.array([1, 2, 3])).tolist() == [[6, 3, 2], [12, 6, 4]]
    assert quotient(a=np.array([[2, 4], [6, 8]]).T, b=2).tolist() == [[1, 3], [2, 4]]
    assert with_body("return 2", AB)(a=[1, 2], b=0).tolist() == [2, 2]
    assert with_body("return a * b", "a: Ratio, b: Ratio = 3")(a=[1, 2]).tolist() == [3, 6]
    with pytest.raises(InputError, match=r"do not broadcast: a \(2,\), b \(3,\)"):
        quotient(a=[1, 2], b=[1, 2, 3])


@pytest.mark.parametrize(
    "a",
    [
        *[[100, 101], (100, 101.0), range(100, 102), pd.Index([100, 101]), np.ma.array([100, 101])],
        *[np.array([100, 101], kind) for kind in ("int8", "uint8", "int64", "float16", "float32", object)],
        pd.Series([100, 101], dtype="Int64"),
    ],
    ids=repr,
)
def test_any_numbers_are_worked_as_doubles(a):
    found = with_body("return -a * a * a**-1 / b", AB)(a=a, b=3)
    assert found.dtype == float
    assert found.tolist() == [-x * x * x**-1 / 3 for x in (100.0, 101.0)]


@pytest.mark.parametrize("shape", [(), (1,), (0,), (2, 0)])
def test_shapes_with_one_element_or_none(shape):
    found = chi_d(lambda_bar_d=np.full(shape, 2))
    assert (type(found), found.shape, found.dtype) == (np.ndarray, shape, float)
    assert (found == 0.33).all()
    assert with_body("return a < b", AB, "bool")(a=np.ones(shape), b=2).dtype == bool


def test_the_result_is_a_new_array():
    a, rule = np.ones(3), with_body("return a", AB)
    assert not np.shares_memory(rule(a=a, b=1), a)
    assert not np.shares_memory(rule._run_arrays(a=a, b=1), a)


@pytest.mark.parametrize(
    ("a", "message"),
    [
        (np.array([1, math.nan]), "nan, at index 1, is not a finite number"),
        ([[1, 2], [math.inf, 1]], "inf, at index (1, 0), is not a finite number"),
        (np.array(math.nan), "nan is not a finite number"),
        ([1, 10**400], "at index 1, is not a finite number"),
        ([1, True], "True, at index 1, is not a number"),
        (np.array([True]), "True, at index 0, is not a number"),
        ([1, "2"], "'2', at index 1, is not a number"),
        (np.array([1j]), "1j, at index 0, is not a number"),
        (np.array([1], "timedelta64[ns]"), "at index 0, is not a number"),
        (np.ma.array([1, 2], mask=[0, 1]), "None, at index 1, is not a number"),
        ([np.ma.array([1, 2], mask=[0, 1])], "None, at index (0, 1), is not a number"),
        (pd.Series([1, None], ["x", "y"], "Int64"), "<NA>, at label 'y', is not a number"),
        ([[1, 2], [3]], "give rows of one length"),
        ([np.ones((2, 2)), np.ones((2, 3))], "give rows of one length"),
        ([1, 2 * mm], "at index 1, is not a plain number"),
        (pd.DataFrame({"a": [1]}), "is not a number or a quantity"),
        (np.ones(2).view(type("Metres", (np.ndarray,), {"unit": "m"})), "is not a number or a quantity"),
        ([np.ones(2).view(type("Metres", (np.ndarray,), {"unit": "m"}))], "at index 0, is not a number"),
    ],
)
def test_a_wrong_element_is_refused_though_no_branch_uses_it(a, message):
    with pytest.raises(InputError) as caught:
        with_body("return b", AB)(a=a, b=1)
    assert message in caught.value.problems["a"]


def test_all_wrong_arguments_are_named_together():
    with pytest.raises(InputError) as caught:
        quotient(a=[math.nan], c=[1])
    assert caught.value.problems.keys() == {"a", "b", "c"}
    with pytest.raises(InputError, match="b: nan is not a finite number"):
        quotient(a=[], b=math.nan)


def test_the_private_entry_refuses_nan_and_wrong_names():
    with pytest.raises(InputError, match="a: nan is not a finite number, at index 1"):
        with_body("return min(b, a)", AB)._run_arrays(a=np.array([1, math.nan]), b=1)
    with pytest.raises(TypeError, match="y takes a, b, not a, c"):
        quotient._run_arrays(a=1, c=1)


def test_quantities():
    found = t_cor(t_nom=np.array([1.5, 2]) * mm, t_coating=0.04 * mm)
    assert [x / mm for x in found] == pytest.approx([1.46, 1.96])
    found = moment(F=np.array([[0], [2]]) * kN, L=[3 * m, 500 * mm])
    assert (found / (kN * m)).astype(float) == pytest.approx(np.array([[0, 0], [6, 1]]))
    assert with_body("return a / b", "a: Length, b: Span")(a=[0, 5 * mm], b=1 * m).dtype == float
    for F, L, message in [
        (np.array([0, 2]), 3 * m, "F: 2, at index 1, has no unit"),
        ([2 * kN], 3000, "L: 3000 has no unit"),
        ([2 * kN, 3 * m], 3 * m, "at index 1, is not a force"),
    ]:
        with pytest.raises(InputError, match=message):
            moment(F=F, L=L)


def test_results_of_a_sheet_keep_their_unit_in_a_list():
    calc = Calculation("Sheet")
    calc.step(with_body("return F", "F: Force", "Force"), F=2 * kN)
    assert moment(F=[calc["y"]], L=3 * m)[0] / (kN * m) == pytest.approx(6)
    with pytest.raises(InputError, match="at index 0, lost its unit"):
        moment(F=[2 * calc["y"]], L=3000)


@pytest.fixture
def two_kilonewtons():
    calc = Calculation("Sheet")
    calc.step(with_body("return F", "F: Force", "Force"), F=2 * kN)
    return calc["y"]


@pytest.mark.parametrize(
    ("arithmetic", "expected"),
    [
        (lambda F, x: F * x, [2, 6]),
        (lambda F, x: x / F, [0.5, 1.5]),
        (lambda F, x: 2 * F + x, [5, 7]),
        (lambda F, x: operator.imul(x, F), [2, 6]),
        (lambda F, x: (F * x)[::-1] + 1, [7, 3]),
        (lambda F, x: (F * x)[1], 6),
        (lambda F, x: list(F * x), [2, 6]),
        (lambda F, x: (F * x).max().round(1), 6),
        (lambda F, x: x[1] * F, 6),
        (lambda F, x: np.linspace(0, F, 3), [0, 1, 2]),
        (lambda F, x: np.concatenate([x, F * x]), [1, 3, 2, 6]),
        (lambda F, x: pickle.loads(pickle.dumps(F * x)), [2, 6]),
    ],
)
def test_an_array_worked_from_kilonewtons_is_not_read_as_newtons(two_kilonewtons, arithmetic, expected):
    worked = arithmetic(two_kilonewtons, np.array([1.0, 3.0]))
    assert np.asarray(worked).tolist() == expected
    with pytest.raises(InputError, match="lost its unit"):
        moment(F=worked, L=3000)
    assert np.asarray(quotient(a=worked, b=1)).tolist() == expected  # a ratio has no unit to lose


def test_an_array_worked_from_millimetres_is_taken():
    calc = Calculation("Sheet")
    calc.step(with_body("return L", "L: Length", "Length"), L=200)
    assert moment(F=10, L=calc["y"] * np.array([1, 3])).tolist() == [2000, 6000]


def test_series():
    a = pd.Series([6, 8], ["x", "y"])
    pd.testing.assert_series_equal(quotient(a=a, b=a - 4), pd.Series([3.0, 2.0], ["x", "y"], name="y"))
    assert quotient(a=a, b=[[1], [2]]).tolist() == [[6, 8], [3, 4]]
    assert moment(F=a * kN, L=2 * m)["y"] / (kN * m) == pytest.approx(16)
    with pytest.raises(InputError, match="b: has a different index from a"):
        quotient(a=a, b=a[::-1])
    with pytest.raises(ClauseError, match="b = 0, at label 'y'"):
        quotient(a=a, b=a - 8)


def test_a_worked_step_takes_one_value():
    for work in (chi_d.show, lambda **given: Calculation("Sheet").step(chi_d, **given)):
        with pytest.raises(InputError, match="a worked step takes one value"):
            work(lambda_bar_d=np.array([0.9]))


def test_a_source_that_no_longer_matches_its_code():
    rule = with_body("return a * b", AB)
    rule._paths = quotient._paths
    with pytest.raises(ClauseError, match="no longer matches"):
        rule(a=[1, 2], b=3)


def test_one_value_does_not_import_numpy():
    code = "import sys; from cfs_nb.codes.en1993_1_3 import chi_d; chi_d(lambda_bar_d=1); "
    subprocess.run([sys.executable, "-c", code + "assert 'numpy' not in sys.modules"], check=True)
