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
from tests.decks import first, said
from tests.joints import NOMINAL, READINGS, SERIES, STEEL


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
        ("specimens", "t_obs", [1.96, 2.19], [1.96, 2.21]),
        ("specimens", "f_yb_obs", [400, 263], [400, 262]),
        ("thin_specimens", "t_obs", [1.96, 1.725], [1.96, 1.724]),
        ("scatter", "R_obs", [1, 10, 10, 10, 10, 10], [1, 10, 10, 20]),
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


FACTORS = {"gamma_M0": 1.05, "gamma_M1": 1.15, "gamma_M2": 1.3, "eta_sys": 0.95}
RESULTS = [14.2, 13.6, 14.9, 13.9, 14.4, 15.0, 13.1]
ALLOY = {"grade": "EN AW-3004 H46", "t_nom": 1.0, "specimen": "sheeting", "f_yb_obs": 200, "t_obs": 1.0}
FOUR = {"R_obs": [10, 10, 10, 10]}


@pytest.mark.parametrize(
    ("keys", "gamma"), [({}, 1.15), ({"specimen": "connection"}, 1.3), ({"gamma_M": 1.4}, 1.4)]
)
def test_a_series_from_its_results_to_its_design_value(keys, gamma):
    """Seven tests take the k of six."""
    strengths, thicknesses = [385, 340, 360, 371, 399, 350, 365], [2.0, 1.9, 1.96, 2.05, 1.99, 1.93, 1.97]
    adjusted = [
        R / max(f / 350, 1) / (t / 1.96) ** (2 if t > 1.96 else 1)
        for R, f, t in zip(RESULTS, strengths, thicknesses, strict=True)
    ]
    R_k = statistics.mean(adjusted) - 2.18 * statistics.stdev(adjusted)
    given = {"R_obs": RESULTS, "f_yb_obs": strengths, "t_obs": thicknesses, "unit": "kNm"}
    found = (calc := TestSeries(**STEEL | FACTORS | given | keys).calculate()).to_dict()["values"]
    assert [first(calc, f"R_adj_{i}") for i in range(1, 8)] == approx(adjusted)
    assert first(calc, "mu_R_2") == approx(1.9 / 1.96)
    assert [found[name]["value"] for name in ("R_k", "R_d")] == approx([R_k, 0.95 * R_k / gamma])
    assert found["R_d"]["unit"] == "kNm"


def test_a_family():
    assert first(TestSeries(**SERIES["family"]).calculate(), "r_2") == approx(1.1)
    found, r_k = values(SERIES["family"] | FACTORS), 1.15 - 2.63 * statistics.stdev([1, 1.1, 1.2, 1.3])
    assert found == approx(
        {"r_m": 1.15, "r_k": r_k, "r_d": 0.95 * r_k / 1.15, "R_k": 25 * r_k, "R_d": 0.95 * 25 * r_k / 1.15}
    )


@pytest.mark.parametrize(
    ("keys", "t", "t_obs"),
    [
        (ALLOY, 90 / 95, 1.0),
        (NOMINAL, 1.96 * 90 / 95, 1.96),
        (NOMINAL | {"grade": "1.4301", "f_yb_obs": 230}, 2 * 90 / 95, 1.96),
    ],
)
def test_results_are_adjusted_to_the_design_thickness_in_every_metal(keys, t, t_obs):
    """EN 1999-1-4 A.3.2(7) with (3.1); EN 1993-1-3 A.5.2.3(1) with (3.3b)."""
    assert values(keys | FOUR | {"tol": 10})["R_k"] == approx(10 / (t_obs / t) ** 2)


LIMIT = 0.64 * math.sqrt(210000 * 4 / 350) * 1.96  # (A.10), as a width


@pytest.mark.parametrize(
    ("keys", "alpha", "beta"),
    [
        ({}, 1, 2),
        ({"failure": "local_buckling"}, 1, 2),
        ({"specimen": "sheeting"}, 1, 2),
        ({"specimen": "sheeting", "failure": "local_buckling", "b_p": 10}, 0.5, 2),
        ({"b_p": 0.99 * LIMIT, "k_sigma": 4}, 1, 1),
        ({"b_p": 1.2 * LIMIT, "k_sigma": 4}, 1, 1.4),
        ({"adjust": False}, 0, 0),
    ],
)
def test_the_exponents_of_the_adjustment(keys, alpha, beta):
    found = values(STEEL | FOUR | {"f_yb_obs": 420, "t_obs": 2.1} | keys)
    assert found["R_m"] == approx(10 / 1.2**alpha / (2.1 / 1.96) ** beta)


def test_an_aluminium_joint_has_its_own_factor_and_no_relief_for_stocky_parts():
    keys = ALLOY | FOUR | {"specimen": "connection", "t_obs": 1.1, "b_p": 2, "gamma_M3": 1.35}
    assert values(keys)["R_d"] == approx(10 / 1.1**2 / 1.35)


@pytest.mark.parametrize(
    ("limit", "inside", "outside"),
    [
        ("number_of_tests", FOUR, {"R_obs": [10, 10, 10]}),
        ("specimens", *({"f_yb_obs": [200, 200, 200, f]} for f in (249, 251))),
        ("specimens", *({"f_yb_obs": [200, 200, 200, f]} for f in (151, 149))),
        ("specimens", *({"t_obs": t, "tol": 10} for t in (1.06, 1.062))),
        ("thin_specimens", *({"t_obs": t, "tol": 10} for t in (0.834, 0.833))),
    ],
)
def test_each_limit_for_aluminium_from_both_sides(limit, inside, outside):
    assert broken(TestSeries(**ALLOY | FOUR | inside).calculate()) == []
    assert broken(TestSeries(**ALLOY | FOUR | outside).calculate()) == [limit]


@pytest.mark.parametrize(
    ("failure", "eta_k"),
    [("instability", 0.7), ("local_buckling", 0.8), ("yielding", 0.9), ("deformation", 0.9)],
)
def test_three_tests_go_by_their_mode_of_failure(failure, eta_k):
    assert values(NOMINAL | {"R_obs": [10, 11, 12], "failure": failure})["R_k"] == approx(eta_k * 11)


@pytest.mark.parametrize(
    ("results", "R_k", "limits"),
    [
        (10, 9.5, []),
        ([10, 11, 12], 11, []),
        ([10, 13], 11.5, ["scatter"]),
        ([9.8, 11, 12.2], 11, ["scatter"]),
        ([10, 11, 11, 12], 11, []),
        ([9, 11, 11, 13], 11 - 2.63 * math.sqrt(8 / 3), []),
    ],
)
def test_a_stiffness(results, R_k, limits):
    calc = TestSeries(**SERIES["stiffness"] | {"R_obs": results}).calculate()
    assert (calc["R_k"], broken(calc)) == (approx(R_k), limits)
    assert said(calc, "assumptions", "thickness that was tested")


def test_the_design_curve_of_a_support():
    """(A.3) and (A.4). Test 1 turns by 0, 0.025 and 0.075; test 2 by 0, 0.05 and 0.1."""
    keys = FACTORS | {"e": 200, "M_dead": 0.3, "f_yb_obs": [350, 385]}
    calc = TestSeries(**SERIES["rotation"] | keys).calculate()
    loads = [(10 + 12 / 1.1) / 2, (8 + 10 / 1.1) / 2, (7 + 8 / 1.1) / 2, (6 + 7 / 1.1) / 2]
    moments = [0.9 * 0.95 * (F * 2 / 4 + 0.3) / 1.15 for F in loads]
    curve = calc.tables["moment_rotation"]
    assert curve.iloc[:, 0].tolist() == approx([0, 0.025, 0.05, 0.075])
    assert curve.iloc[:, 2].tolist() == approx(moments)
    assert [calc["M_sup_Rd"], calc["R_m"], calc["theta_max"]] == approx([moments[0], loads[0], 0.075])
    assert first(calc, "theta") == approx(0.1)
    assert calc.tables["readings"].iloc[4, 1:].tolist() == approx([8, 6, 26, 8 / 1.1, 4 / 1.1 + 0.3, 0.05])
    assert f"[0.025, {math.floor(moments[1] * 1e3) / 1e3:g}]" in calc._repr_html_()


def test_a_curve_of_many_readings_is_thinned_to_25_points():
    def turns(count):
        readings = [[1, 10 - i / 10, 5, 5 + i] for i in range(count)]
        calc = TestSeries(**SERIES["rotation"] | {"readings": readings}).calculate()
        return calc.tables["moment_rotation"].iloc[:, 0].tolist()

    assert turns(25) == approx([0.002 * i for i in range(25)])
    assert turns(26) == approx([0.05 * (i / 24) ** 2 for i in range(25)])


@pytest.mark.parametrize(
    ("peaks", "R", "limits"),
    [
        ([10], 0.9 * 0.8 * 10, []),
        ([9.01, 10.99], 0.9 * 10, []),
        ([8.99, 11.01], 0.8 * 10, ["scatter"]),
        ([8, 10, 10, 12], 10 - 2.63 * math.sqrt(8 / 3), []),
        ([10] * 19 + [11.2], 0.9 * 10.06, []),
    ],
)
def test_a_curve_from_one_test_or_from_scattered_ones_is_judged_as_a_resistance(peaks, R, limits):
    readings = [row for i, F in enumerate(peaks, 1) for row in ([i, F, 8, 8], [i, 6, 4, 30])]
    calc = TestSeries(**SERIES["rotation"] | {"readings": readings, "failure": "local_buckling"}).calculate()
    assert (calc["M_sup_Rd"], broken(calc)) == (approx(R * 2 / 4), limits)
    if peaks[0] < 9:
        assert first(calc, "R_1") == approx(peaks[0] / 10)


@pytest.mark.parametrize(
    ("keys", "F_acc", "F_str"),
    [
        ({"f_yb_obs": [350, 385]}, 1 + 1.15 * 2 + 1.25 * 4, 1.15 * 1.1 * 10),
        ({"mu_F": 1.2, "F_Ed": 9}, (9 + 7) / 2, 1.15 * 1.2 * 9),
    ],
)
def test_proof_loads(keys, F_acc, F_str):
    assert values(SERIES["proof"] | FACTORS | keys) == approx({"F_acc": F_acc, "F_str": F_str})


@pytest.mark.parametrize(
    ("series", "key", "accepted", "refused"),
    [
        ("many", "t_obs", [1.96] * 5, [1.96] * 4),
        ("many", "f_yb_obs", 350, None),
        ("one", "R_obs", [10] * 200, [10] * 201),
        ("many", "R_wanted", None, 25),
        ("one", "R_calc", None, 10),
        ("rotation", "e", 799, 800),
        ("proof", "F_Ed", 7, 6.9),
        ("rotation", "readings", READINGS[:2], READINGS[:1]),
        ("rotation", "readings", READINGS, READINGS[:4]),
        ("rotation", "readings", READINGS, READINGS[1:]),
        ("rotation", "readings", READINGS, [READINGS[0], READINGS[2], READINGS[1]]),
        ("rotation", "readings", *([READINGS[0], [1, F, 6, 16]] for F in (10, 10.1))),
        ("rotation", "readings", *([READINGS[0], [1, 8, x, 16]] for x in (0, -1))),
        ("rotation", "readings", READINGS, [row[:3] for row in READINGS]),
    ],
)
def test_keys_that_conflict_are_refused(series, key, accepted, refused):
    TestSeries(**SERIES[series] | {key: accepted})
    with pytest.raises(InputError) as error:
        TestSeries(**SERIES[series] | {key: refused})
    assert list(error.value.problems) == [key]


@pytest.mark.parametrize(("keys", "is_unused"), [({}, False), ({"gamma_M": 1.4}, True)])
def test_a_given_partial_factor_leaves_that_of_members_unused(keys, is_unused):
    calc = TestSeries(**SERIES["many"] | keys, gamma_M1=1.15).calculate()
    assert said(calc, "notes", "no effect in this case: gamma_M1") == is_unused
