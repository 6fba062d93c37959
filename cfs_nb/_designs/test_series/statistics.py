"""Characteristic values: EN 1993-1-3 A.6.3."""

from collections.abc import Sequence

from cfs_nb._calc.items import Column, Row, Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import RATIO
from cfs_nb.codes import en1993_1_3 as ec3


def mean_of(working: Working, results: Sequence[Value], symbol: str) -> tuple[Value, Value]:
    """With the number of tests."""
    n = working.given("n", len(results), RATIO, "Number of tests", "Input")
    total = working.given(f"Sigma_{symbol}", sum(results), RATIO, "Sum of the results", "Sum")
    return working.step(ec3.mean_result, f"{symbol}_m", Sigma_R=total, n=n), n


def from_many(working: Working, results: Sequence[Value], mean: Value, n: Value, name: str) -> Value:
    rows: list[Row] = [(str(i), result, (result - mean) ** 2) for i, result in enumerate(results, 1)]
    columns = [Column("Test", is_symbol=False), Column(name[0]), Column("D")]
    working.table(
        f"`D` is the square of the difference from `{mean.name}`.",
        "EN 1993-1-3 A.6.3.1(5)",
        columns,
        rows.copy,
    )
    total = working.given(
        "Sigma_D", sum((result - mean) ** 2 for result in results), RATIO, "Their sum", "Sum"
    )
    s, listed = (
        working.step(ec3.standard_deviation, Sigma_D=total, n=n),
        max(count for count in ec3.TABLE_A_2 if count <= n),
    )
    k = working.given(
        "k",
        ec3.TABLE_A_2[listed],
        RATIO,
        f"For {listed} tests" + ", the next number down" * (listed != n),
        "EN 1993-1-3 Table A.2",
    )
    found = working.step(ec3.R_k_many_tests, name, R_m=mean, k=k, s=s)
    if found <= 0:
        working.outside_scope(
            "scatter", "The results scatter too widely to give a characteristic value", "EN 1993-1-3 A.6.3.1"
        )
    return found


def characteristic_resistance(
    working: Working, results: Sequence[Value], failure: str
) -> tuple[Value, Value]:
    """The mean, and the characteristic value."""
    mean, n = mean_of(working, results, "R")
    if n >= 4:
        return mean, from_many(working, results, mean, n, "R_k")
    eta_k = working.given(
        "eta_k",
        ec3.FAILURE_FACTORS[failure],
        RATIO,
        f"For failure by {failure.replace('_', ' ')}",
        "EN 1993-1-3 A.6.3.3(1)",
    )
    if n == 1:
        return mean, working.step(ec3.R_k_one_test, eta_k=eta_k, R_adj=results[0])
    working.limit("scatter", ec3.results_agree, R_min=min(results), R_max=max(results), R_m=mean)
    return mean, working.step(ec3.R_k_few_tests, eta_k=eta_k, R_m=mean)


def characteristic_stiffness(working: Working, results: Sequence[Value]) -> tuple[Value, Value]:
    working.assume("A lower stiffness is the unfavourable one.")
    mean, n = mean_of(working, results, "R")
    spread = {"R_min": min(results), "R_max": max(results), "R_m": mean}
    if n >= 4 and not working.decide(ec3.results_agree, **spread):
        return mean, from_many(working, results, mean, n, "R_k")
    if 1 < n < 4:
        working.limit("scatter", ec3.results_agree, **spread)
    eta_k = working.given(
        "eta_k",
        0.95 if n == 1 else 1,
        RATIO,
        "For one test" if n == 1 else "The mean is used",
        "EN 1993-1-3 A.6.3.3(3), (4)",
    )
    return mean, working.step(ec3.R_k_few_tests, eta_k=eta_k, R_m=mean)
