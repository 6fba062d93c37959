"""Test series against EN 1993-1-3 Annex A worked by hand here, and against Student's t."""

import math
import statistics

import pytest
from pytest import approx
from scipy import stats

from cfs_nb import InputError, Purlin, TestSeries
from cfs_nb._designs.registry import example_of
from cfs_nb.codes import en1993_1_3 as ec3
from tests.cases import broken
from tests.joints import NOMINAL, SERIES, STEEL


def values(keys):
    return {name: x["value"] for name, x in TestSeries(**keys).calculate().to_dict()["values"].items()}


@pytest.mark.parametrize("n", ec3.TABLE_A_2)
def test_table_a_2_is_the_prediction_limit_of_students_t(n):
    assert ec3.TABLE_A_2[n] == approx(stats.t.ppf(0.95, n - 1) * math.sqrt(1 + 1 / n), abs=0.035)


@pytest.mark.parametrize(
    ("keys", "name", "expected"),
    [
        (SERIES["many"], "R_k", 12 - 2.33 * statistics.stdev([10, 11, 12, 13, 14])),
        (SERIES["many"] | {"specimen": "connection"}, "R_d", (12 - 2.33 * math.sqrt(2.5)) / 1.25),
        (SERIES["family"], "R_k", 25 * (1.15 - 2.63 * statistics.stdev([1, 1.1, 1.2, 1.3]))),
        (NOMINAL | {"R_obs": 10, "failure": "yielding"}, "R_k", 0.9 * 0.9 * 10),
        (NOMINAL | {"R_obs": [10, 11]}, "R_k", 0.7 * 10.5),
        (NOMINAL | {"R_obs": [10, 10], "f_yb_obs": 385, "t_obs": 2.0}, "R_m", 10 / 1.1 / (2 / 1.96) ** 2),
        (NOMINAL | {"R_obs": [10, 10], "f_yb_obs": 340, "t_obs": 1.9}, "R_m", 10 / (1.9 / 1.96)),
        (SERIES["stiffness"], "R_k", 10.5),
        (SERIES["restraint"], "K_test", 520 / 20),
        (SERIES["rotation"], "M_sup_Rd", 0.9 * 11 * 2 / 4),
        (SERIES["proof"], "F_str", 10),
    ],
)
def test_values(keys, name, expected):
    assert values(keys)[name] == approx(expected)


@pytest.mark.parametrize(
    ("limit", "key", "inside", "outside"),
    [
        ("scatter", "R_obs", [9.01, 10.99], [8.99, 11.01]),
        ("specimens", "f_yb_obs", 263, 262),
        ("specimens", "t_obs", 2.19, 2.21),
    ],
)
def test_each_limit_from_both_sides(limit, key, inside, outside):
    keys = NOMINAL | {"R_obs": [10, 10]}
    assert limit not in broken(TestSeries(**keys | {key: inside}).calculate())
    assert limit in broken(TestSeries(**keys | {key: outside}).calculate())


def test_a_table_gives_the_same_as_a_list(tmp_path):
    rows = "".join(f"{x},0;350;1,96;fine\r\n" for x in range(10, 15))
    (path := tmp_path / "tests.csv").write_bytes(
        f"R_obs [kN];f_yb_obs;t_obs;# remark\r\n{rows}".encode("utf-16")
    )
    assert values(STEEL | {"table": str(path)}) == values(SERIES["many"])


def test_a_gap_in_a_table_names_its_row(tmp_path):
    (path := tmp_path / "tests.csv").write_text("R_obs,t_obs\n10,1.9\n11,\n")
    with pytest.raises(InputError, match="row 3, t_obs"):
        TestSeries(**STEEL, f_yb_obs=350, table=str(path))


def test_the_design_curve_goes_into_a_purlin():
    curve = TestSeries(**SERIES["rotation"]).calculate().tables["moment_rotation"].iloc[:, [0, 2]]
    keys = {"system": "continuous", "spans": 2, "moment_rotation": curve.to_numpy().tolist()}
    assert Purlin(**example_of("purlin") | keys).calculate().utilisation


def test_a_footer_is_not_a_test(tmp_path):
    (path := tmp_path / "tests.csv").write_text("# Test,R_obs\n1,14\n2,12\nMean,13\n")
    with pytest.raises(InputError, match="row 4"):
        TestSeries(**NOMINAL, table=str(path))


def test_a_much_thinner_specimen_is_not_scaled_up():
    assert TestSeries(**SERIES["many"] | {"t_obs": 1.0}).calculate().status == "outside_scope"
