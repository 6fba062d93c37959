"""Deflection: EN 1993-1-3 7.3."""

from collections.abc import Sequence

from cfs_nb._actions import load_formulae
from cfs_nb._analysis.analysis import ANALYSIS, Printer, governing
from cfs_nb._analysis.cases import Loaded
from cfs_nb._analysis.loads import WAYS
from cfs_nb._analysis.run import Run
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KN_PER_M, MM, M
from cfs_nb._mechanics.formulae import span_deflection
from cfs_nb._mechanics.hermite import Mask


def on_overhangs(run: Run, case: Loaded) -> Mask:
    """Says of each station whether it lies on an overhang."""
    return (case.solved.x <= run.supports[0]) | (case.solved.x >= run.supports[-1])


def check_deflection(
    working: Working,
    printer: Printer,
    inputs: Inputs,
    run: Run,
    way: str,
    cases: Sequence[Loaded],
    k: Value,
    EI: float,
) -> None:
    """`k` is the greatest softening of any section, and `EI` the gross stiffness of the main one."""
    found = []
    for case in cases:
        for bay, load, extremes in zip(run.bays, case.loads, case.along.deflections, strict=True):
            sign = 1 if (load > 0 if load else way == "down") == (case.factor > 0) else -1
            # An overhang that the span beside it tips against the load is not sagging.
            size, at = extremes[sign] if bay.is_overhang else max(extremes.values(), key=lambda x: x.size)
            if size <= 0:
                size, at = 0, bay.start
            found.append((size * abs(case.factor) / EI, bay.length * (1 + bay.is_overhang), case, bay, at))
    gross, length, case, bay, at = governing(found, lambda each: each[0] / each[1])
    name = f"Deflection under {WAYS[way]}"
    working.heading(f"{name}: {bay.name}", 2)
    printer.introduce(case.solved, at)
    L = working.given("L", length, M, "Twice the overhang" if bay.is_overhang else "That span", "Input")
    if (
        run.is_simple
        and "I_y" in working.values
        and len(run.thicknesses) == 1
        and not case.solved.case.points
    ):
        q = working.given("q_ser", abs(case.loads[bay.span]), KN_PER_M, "Its load", "Above")
        delta_0 = working.step(
            span_deflection,
            "delta_0",
            "Deflection of the gross section",
            q=q,
            L=L,
            E=inputs["E"],
            I=working.values["I_y"],
        )
    else:
        delta_0 = working.given(
            "delta_0", gross, MM, "Deflection with the stiffness of the analysis", ANALYSIS
        )
    delta = working.step(load_formulae.softened_deflection, f"delta_{way}", k=k, delta=delta_0)
    allowed = working.step(
        load_formulae.deflection_allowed, L=L, n_lim=inputs.symbol(working, "deflection_limit", "n_lim")
    )
    working.check(f"deflection_{way}", name, "EN 1993-1-3 7.3", delta, allowed)
    working.report(delta)
