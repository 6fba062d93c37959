"""The steps of a beam's sheet that do not depend on its kind of section."""

from collections.abc import Callable, Sequence
from itertools import pairwise

import numpy as np

from cfs_nb._actions import load_formulae
from cfs_nb._analysis import diagrams
from cfs_nb._analysis.analysis import Layout, Printer, Solved, solve
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.beam.loads import Loads, load_cases
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KNM, MM, M


def state_assumptions(working: Working, inputs: Inputs) -> None:
    for key in ("span", "spans"):
        inputs.option(key)
    working.assume("Holes in the web, floor vibration, ponding and the connections are not covered.")
    working.assume("The supports do not settle, and stop the beam twisting and moving sideways.")
    if inputs.raw("load_cleats") and not inputs.raw("stiffener_b"):
        working.assume("Cleats or stiffeners carry the point loads. They are not checked.")


def introduce(working: Working, inputs: Inputs, layout: Layout, cases: Sequence[Solved]) -> None:
    working.heading("Bending and shear along the beam")
    working.text(
        f"{len(cases)} load cases of EN 1990 (6.10) are solved by the stiffness "
        "method, with uniform stiffness. "
        "Each check is worked for the case and the place that govern it. Sagging is positive."
    )
    if "psi_0_snow" in inputs.used and "psi_0_snow" not in inputs:
        working.unconfirmed.append(
            "EN 1990 Table A1.1: the combination factor for snow, 0.5, was not checked against a printed copy"
        )
    diagrams.force_diagrams(working, layout, cases)


def solved_cases(inputs: Inputs, loads: Loads, layout: Layout, is_ultimate: bool) -> list[Solved]:
    # A load just beside a support gives the greatest shear.
    beside = [
        x + step for x in layout.supports.tolist() for step in (-1, 1) if 0 < x + step < layout.mesh[-1]
    ]
    middles = [(start + end) / 2 for start, end in pairwise(layout.beam.nodes.tolist())]
    loaded = [x for x, _, _ in loads.points]
    places = sorted({round(x, 6) for x in (*layout.mesh.tolist(), *middles, *loaded, *beside * is_ultimate)})
    return [
        solve(layout, case)
        for case in load_cases(inputs, loads, layout.beam.nodes.tolist(), places, is_ultimate)
    ]


def zero_moment_length(working: Working, layout: Layout) -> tuple[Value, bool]:
    """With whether it is that of a simple span."""
    is_simple = len(layout.beam.lengths) == 1 and not layout.clamped
    what = "Length between zero moments" + ("" if is_simple else ", taken as half of the shortest span")
    L_e = working.given(
        "L_e", layout.beam.lengths.min() / (1 if is_simple else 2), M, what, "EN 1993-1-5 3.2.1"
    )
    return L_e, is_simple


def check_deflection(
    printer: Printer,
    working: Working,
    inputs: Inputs,
    layout: Layout,
    cases: Sequence[Solved],
    E: Value,
    stiffness: Callable[[int, Value], Value],
) -> None:
    """`stiffness` works the second moment of area under a moment of a sign."""
    working.heading("Deflection")
    stiffnesses = []
    for sign, way in ((1, "sagging"), (-1, "hogging")):
        if (greatest := max(float((sign * solved.M).max()) for solved in cases)) > 0:
            working.heading(f"Stiffness under the greatest {way} moment", 2)
            M_ser = printer.value(
                "M_ser", greatest, KNM, "Greatest moment of the characteristic combinations"
            )
            stiffnesses.append(stiffness(sign, M_ser))
    if not stiffnesses:
        return
    working.heading("Greatest deflection", 2)
    I, found = min(stiffnesses), []
    for (start, end), is_free in zip(pairwise(layout.beam.nodes.tolist()), layout.is_cantilever, strict=True):
        x, length = np.linspace(start, end, 121), (end - start) * (2 if is_free else 1)
        for solved in cases:
            moved = abs(solved.response.deflection(x))
            found.append((float(moved.max()), length, solved, float(x[moved.argmax()])))
    unit_deflection, length, solved, at = max(found, key=lambda each: float(f"{each[0] / each[1]:.9e}"))
    printer.introduce(solved, at)
    what = f"Deflection, with `E` and `{I.name}` throughout"
    delta = printer.value("delta", unit_deflection / (E * I), MM, what)
    L = working.given("L", length, M, "That span, or twice a cantilever", "Geometry")
    allowed = working.step(
        load_formulae.deflection_allowed, L=L, n_lim=inputs.symbol(working, "deflection_limit", "n_lim")
    )
    working.check("deflection", "Deflection", "EN 1993-1-3 7.3", delta, allowed)
    working.report(delta, I_fic=I)
    diagrams.deflection_diagram(working, layout, cases, [E * I] * len(cases))
