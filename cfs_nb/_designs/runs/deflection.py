"""Deflection: EN 1993-1-3 7.3."""

from collections.abc import Sequence

import numpy as np

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.runs.cases import Loaded
from cfs_nb._designs.runs.loads import WAYS
from cfs_nb._designs.runs.run import Run
from cfs_nb._designs.shared import load_formulae
from cfs_nb._designs.shared.analysis import ANALYSIS, Printer
from cfs_nb._designs.values import Inputs
from cfs_nb._measure import KN_PER_M, MM, M
from cfs_nb._mechanics.formulae import span_deflection


def check_deflection(
    working: Working, printer: Printer, inputs: Inputs, run: Run, way: str, cases: Sequence[Loaded], k: Value
) -> None:
    """`k` is the greatest softening of any section."""
    found = []
    x = np.array([np.linspace(bay.start, bay.end, 61) for bay in run.bays])
    for case in cases:
        for bay, stations, signed in zip(run.bays, x, case.solved.response.deflection(x), strict=True):
            # An overhang that the span beside it tips against the load is not sagging.
            moved = np.maximum(signed if way == "down" else -signed, 0) if bay.is_overhang else abs(signed)
            found.append(
                (
                    float(moved.max()),
                    bay.length * (1 + bay.is_overhang),
                    case,
                    bay,
                    float(stations[moved.argmax()]),
                )
            )
    gross, length, case, bay, at = max(found, key=lambda each: float(f"{each[0] / each[1]:.9e}"))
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
