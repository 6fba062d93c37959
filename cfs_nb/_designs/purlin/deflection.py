"""A purlin's stiffness in service, and its deflection: EN 1993-1-3 7.1 and 7.3."""

from collections.abc import Mapping, Sequence

from cfs_nb._actions import load_formulae
from cfs_nb._analysis import diagrams
from cfs_nb._analysis.analysis import ANALYSIS
from cfs_nb._analysis.cases import Loaded
from cfs_nb._analysis.loads import WAYS
from cfs_nb._analysis.run import Run
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.purlin.roof import Roof, of_way
from cfs_nb._designs.purlin.survey import Part
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KNM
from cfs_nb._mechanics.hermite import greatest
from cfs_nb._members.deflection import check_deflection, on_overhangs
from cfs_nb._sections.resistance.bending import service_stiffness


def check_deflections(working: Working, roof: Roof, inputs: Inputs, softest: Mapping[str, Value]) -> None:
    """`softest` is the greatest softening of any section, by way."""
    if softest:
        working.heading("Deflection")
    for way, k in softest.items():
        cases = of_way(roof.service, way)
        check_deflection(working, roof.printer.on(working), inputs, roof.run, way, cases, k, roof.EI)


def draw_deflection(working: Working, roof: Roof, softest: Mapping[str, Value]) -> None:
    if softest:
        factors = [roof.EI / softest.get(case.way, 1) for case in roof.service]
        solved = [case.solved for case in roof.service]
        diagrams.deflection_diagram(working, roof.service[0].model.layout, solved, factors)


def softening(working: Working, run: Run, part: Part, way: str, cases: Sequence[Loaded]) -> Value | None:
    """Under the greatest moment, as 7.1(4) allows. That on an overhang is of the other sign."""
    own, found = 1 if way == "down" else -1, []
    moments = [case.solved.M * case.along.shares[part.name] for case in cases]
    by_sign = {own: moments}
    if run.overhang:
        by_sign[-own] = [M * on_overhangs(run, case) for M, case in zip(moments, cases, strict=True)]
    for sign, along in by_sign.items():
        if (moment := max([greatest(float(sign) * each) for each in along], default=0)) > 0:
            found.append((_softening(draft := working.draft(), part, way, sign, moment), draft))
    if not found:
        return None
    k, draft = max(found, key=lambda each: each[0])
    working.extend(draft)
    return k


def _softening(working: Working, part: Part, way: str, sign: int, moment: float) -> Value:
    """The gross stiffness over that in service."""
    working.heading(f"Stiffness in service under {WAYS[way]}")
    M_ser = working.given(
        "M_ser", moment, KNM, f"Greatest {'sag' if sign > 0 else 'hog'}ging moment in service", ANALYSIS
    )
    I_fic = service_stiffness(
        working, part.section, part.resistances.against("y", sign), M_ser, part.inputs["gamma_M_ser"]
    )
    working.report(I_fic)
    return working.step(
        load_formulae.softening, f"k_I_{way}_{part.name}".rstrip("_"), I_y=part.section.gross.I_y, I_fic=I_fic
    )
