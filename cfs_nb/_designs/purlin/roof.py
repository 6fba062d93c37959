"""The loads on a run of purlins, and its analysis."""

from collections.abc import Sequence
from typing import NamedTuple

from cfs_nb._actions import load_formulae
from cfs_nb._analysis import diagrams
from cfs_nb._analysis.analysis import Printer
from cfs_nb._analysis.cases import Loaded, solved_cases
from cfs_nb._analysis.forces import report_forces
from cfs_nb._analysis.hinge import Hinge
from cfs_nb._analysis.loads import WAYS, Loads, roof_loads
from cfs_nb._analysis.models import models_of
from cfs_nb._analysis.run import END, MAIN, Run
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.purlin import figures, scope
from cfs_nb._designs.purlin.survey import Part
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KN_PER_M
from cfs_nb._sections.cross_section import CrossSection


class Roof(NamedTuple):
    """What every section of the run is checked for."""

    run: Run
    loads: Loads
    design: list[Loaded]
    service: list[Loaded]
    is_held: bool | None  # the top flange; None if that is not known
    takes_slope: bool  # the purlin, and not the sheeting
    printer: Printer
    EI: float  # of the gross main section
    greatest: dict[str, Value]  # design load, by way


def analysed_roof(
    working: Working, run: Run, parts: dict[str, Part], is_held: bool | None, takes_slope: bool
) -> Roof:
    _, inputs, section, _ = parts[MAIN]
    working.heading("Loads")
    s, printer = inputs.symbol(working, "spacing", "s"), Printer(working)
    loads = roof_loads(working, inputs, run, s, _own_weights(working, inputs, section, run))
    working.report(*(slope.line for way, slope in loads.slope.items() if way == "down"))
    design, service = _analyse(working, printer, run, parts, loads)
    greatest = {way: working.values[f"q_Ed_{way}"] for way in WAYS}
    return Roof(run, loads, design, service, is_held, takes_slope, printer, _stiffness(parts[MAIN]), greatest)


def of_way(cases: Sequence[Loaded], way: str) -> list[Loaded]:
    return [case for case in cases if case.way == way]


def _stiffness(part: Part) -> float:
    return part.section.material.E * part.section.gross.I_y


def _own_weights(working: Working, inputs: Inputs, section: CrossSection, run: Run) -> tuple[Value, Value]:
    """Of the lightest span and the heaviest."""
    if not inputs.option("self_weight"):
        return (working.given("g_self", 0, KN_PER_M, "The purlin's own weight is left out", "Input"),) * 2
    material = section.material
    g_self = working.step(
        load_formulae.own_weight,
        gamma=material.rules.unit_weight(working),
        A_g=section.gross.A_g,
        t_nom=material.t_nom,
        t=material.t,
    )
    if END not in run.thicknesses:
        return g_self, g_self
    t_1 = inputs.symbol(working, "end_t_nom", "t_nom_end")
    return g_self, working.step(load_formulae.thicker_weight, g_self=g_self, t_1=t_1, t_nom=material.t_nom)


def _analyse(
    working: Working, printer: Printer, run: Run, parts: dict[str, Part], loads: Loads
) -> tuple[list[Loaded], list[Loaded]]:
    """The design cases, then those in service."""
    main, inputs, hinge = parts[MAIN], parts[MAIN].inputs, None
    E = main.section.material.E
    models = models_of(inputs, run, {name: _stiffness(part) for name, part in parts.items()})
    if curve := inputs.option("moment_rotation"):
        lengths = [bay.length for bay in run.spans]
        hinge = Hinge(
            [(phi, moment * 1e6) for phi, moment in curve],
            lengths,
            E,
            main.resistances.against("y", 1).I_eff,
            _stiffness(main),
        )
    design, service = (
        solved_cases(
            run, models, [each for each in loads.combinations if each.is_ultimate == is_ultimate], hinge
        )
        for is_ultimate in (True, False)
    )
    working.heading("Analysis")
    figures.draw_run(working, run)
    scope.state_joints(working, inputs, run)
    working.text(
        f"{len(design)} design case{'s are' if design[1:] else ' is'} solved by the stiffness method, "
        "with the gross `I_y`. "
        "Each check is worked for the case and the place that govern it. Sagging is positive."
    )
    diagrams.force_diagrams(working, models[0].layout, [case.solved for case in design], in_summary=False)
    report_forces(working, run, design)
    if hinge:
        working.heading("Redistribution", 2)
        working.assume(
            "The tested curve is a design curve for this purlin, with no less reaction "
            f"({working.cite('EN 1993-1-3 10.1.3.2')})."
        )
        case = max(of_way(design, "down"), key=lambda case: case.turned or ())
        printer.introduce(case.solved)
        turned = [case.turned for case in service if case.turned]
        assert case.turned is not None
        hinge.check_rotation(working, case.solved.case, case.turned)
        hinge.check_service(working, max(turned, key=lambda each: each.elastic), inputs["gamma_M_ser"])
    return design, service
