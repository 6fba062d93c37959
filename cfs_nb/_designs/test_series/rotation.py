"""The moment-rotation curve of a support, from tests: EN 1993-1-3 A.5.2.3."""

import math
from collections.abc import Sequence
from itertools import pairwise

from cfs_nb._calc.drawing import Curve, Plot
from cfs_nb._calc.items import Column, Row, Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.test_series.statistics import characteristic_resistance
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KN, KNM, MM, RATIO
from cfs_nb.codes import en1993_1_3 as ec3

_ON_MEAN = 0.9
_MOST_POINTS = 25  # of the design curve


def design_curve(working: Working, inputs: Inputs, factors: Sequence[Value]) -> None:
    working.heading("Moment and rotation in each test")
    s, e, M_dead, gamma_M, eta_sys = (inputs[key] for key in ("s", "e", "M_dead", "gamma_M", "eta_sys"))
    curves: list[list[tuple[float, float]]] = [[] for _ in factors]
    rows: list[Row] = []
    for test, force, rising, falling in (readings := inputs.tests.readings):
        reaction = force * 1e3 / factors[round(test) - 1]
        point = (
            float(working.own(ec3.theta)._run(delta_pl=falling, delta_el=rising, s=s, e=e)),
            reaction * s / 4 + M_dead,
        )
        curves[round(test) - 1].append(point)
        rows.append((f"{test:g}", force * 1e3, rising, falling, reaction, point[1], point[0]))
    columns = [
        Column("Test", is_symbol=False),
        Column("F", KN),
        Column("delta_el", MM),
        Column("delta_pl", MM),
        Column("R", KN),
        Column("M", KNM),
        Column("theta"),
    ]
    working.table(
        "`R` = `F`/`mu_R` and `M` = `R` `s`/4 + `M_dead`. The last `theta` is worked below.",
        "EN 1993-1-3 A.5.2.3 (A.3), (A.4)",
        columns,
        rows.copy,
        "readings",
    )
    last = {
        name: working.given(name, x, MM, "Of the last reading", "Input")
        for name, x in zip(("delta_el", "delta_pl"), readings[-1][2:], strict=True)
    }
    working.step(ec3.theta, s=s, e=e, **last)

    working.heading("Design curve")
    reach = min(curve[-1][0] for curve in curves)
    turns = sorted({round(theta, 9) for curve in curves for theta, _ in curve if theta <= reach})
    turns = (
        turns
        if len(turns) <= _MOST_POINTS
        else [reach * (i / (_MOST_POINTS - 1)) ** 2 for i in range(_MOST_POINTS)]
    )
    means = [sum(_at(curve, theta) for curve in curves) / len(curves) for theta in turns]
    k_m = _factor_on_mean(working, inputs, [curve[0][1] for curve in curves])
    design = [(theta, mean, k_m * eta_sys * mean / gamma_M) for theta, mean in zip(turns, means, strict=True)]
    caption = "The mean of the tests, as far as they all reach, and `M_d` = `k_m` `eta_sys` `M_m`/`gamma_M`."
    working.table(
        caption,
        "EN 1993-1-3 A.5.2.3(6)",
        [Column("theta"), Column("M_m", KNM), Column("M_d", KNM)],
        lambda: design,
        "moment_rotation",
    )
    working.report(
        working.given(
            "M_sup_Rd", max(row[2] for row in design), KNM, "Peak of the design curve", "Table above"
        ),
        working.given("R_m", (means[0] - M_dead) * 4 / s, KN, "Mean reaction at the peak", "Table above"),
        working.given("theta_max", reach, RATIO, "Last rotation", "Table above"),
    )
    pairs = ", ".join(f"[{theta:.4g}, {math.floor(moment / 1e3) / 1e3:g}]" for theta, _, moment in design)
    working.text(f"For the purlin design: moment_rotation = [{pairs}]")
    working.figure("Moment against plastic rotation", lambda: _plot(curves, design), in_summary=True)


def _plot(
    curves: Sequence[Sequence[tuple[float, float]]], design: Sequence[tuple[float, float, float]]
) -> Plot:
    tests = Curve(
        tuple((theta, moment / 1e6) for curve in curves for theta, moment in (*curve, (math.nan, math.nan))),
        "tests",
    )
    adopted = Curve(tuple((theta, moment / 1e6) for theta, _, moment in design), "design")
    top = 1.2 * max(moment for curve in curves for _, moment in curve) / 1e6
    return Plot((tests, adopted), ("Rotation, rad", "kNm"), top)


def _factor_on_mean(working: Working, inputs: Inputs, peaks: Sequence[float]) -> Value:
    """The 0.9 of A.5.2.3(6) is for tests that agree. Otherwise the peaks are judged as results, by A.6.3."""
    mean = sum(peaks) / len(peaks)
    if len(peaks) > 1 and working.own(ec3.results_agree)(R_min=min(peaks), R_max=max(peaks), R_m=mean):
        what = "For tests whose peaks are within 10 % of their mean"
        return working.given("k_m", _ON_MEAN, RATIO, what, "EN 1993-1-3 A.5.2.3(6)")
    shares = [
        working.given(f"R_{i}", peak / mean, RATIO, f"Peak moment of test {i}, over the mean", "Table above")
        for i, peak in enumerate(peaks, 1)
    ]
    R_k = characteristic_resistance(working, shares, inputs.tests.failure if len(peaks) < 4 else "")[1]
    return working.given(
        "k_m", min(max(R_k, 0), _ON_MEAN), RATIO, "`R_k`, but at most 0.9", "EN 1993-1-3 A.5.2.3(6)"
    )


def _at(curve: Sequence[tuple[float, float]], theta: float) -> float:
    (x_1, y_1), (x_2, y_2) = next((pair for pair in pairwise(curve) if theta <= pair[1][0]), curve[-2:])
    return y_1 + (y_2 - y_1) * (theta - x_1) / (x_2 - x_1)
