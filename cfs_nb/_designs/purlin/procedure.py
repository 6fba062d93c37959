"""The sheet of the purlin design."""

from collections.abc import Sequence
from typing import NamedTuple

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.purlin import figures, in_plane, member, scope
from cfs_nb._designs.purlin.annex_e import annex_e_applies, check_annex_e
from cfs_nb._designs.purlin.connections import check_connections
from cfs_nb._designs.purlin.deflection import softening
from cfs_nb._designs.purlin.fixings import fixing_forces
from cfs_nb._designs.purlin.flanges import Flanges
from cfs_nb._designs.purlin.foundation import Foundation, way_of
from cfs_nb._designs.purlin.free_flange import FreeFlange, free_flange
from cfs_nb._designs.purlin.restraint import lateral_restraint
from cfs_nb._designs.purlin.sideways import STIFF_SPRING, Sideways, reduction, spring_coefficient, tabulated_length
from cfs_nb._designs.purlin.survey import Part, Survey
from cfs_nb._designs.runs.cases import Loaded, solved_cases
from cfs_nb._designs.runs.deflection import check_deflection
from cfs_nb._designs.runs.forces import report_forces
from cfs_nb._designs.runs.hinge import Hinge
from cfs_nb._designs.runs.loads import WAYS, Loads, roof_loads
from cfs_nb._designs.runs.models import models_of
from cfs_nb._designs.runs.run import END, MAIN, SLEEVE, Run, run_of
from cfs_nb._designs.shared import diagrams, load_formulae
from cfs_nb._designs.shared.analysis import ANALYSIS, Printer
from cfs_nb._designs.shared.cross_section import cross_section
from cfs_nb._designs.shared.loaded_limits import limit_loaded_section
from cfs_nb._designs.shared.resistances import work_resistances
from cfs_nb._designs.values import Inputs
from cfs_nb._measure import KN_PER_M, KNM, MM, M
from cfs_nb._mechanics.hermite import greatest
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.resistance.bending import Allowances
from cfs_nb._sections.resistance.wide_flanges import shear_lag
from cfs_nb.codes import en1993_1_3 as ec3

_LABELS = {END: "end bays", SLEEVE: "sleeves"}


class _Roof(NamedTuple):
    """What every section of the run is checked for."""

    run: Run
    loads: Loads
    design: list[Loaded]
    service: list[Loaded]
    is_held: bool | None  # the top flange; None if that is not known
    takes_slope: bool  # the purlin, and not the sheeting
    printer: Printer


def work(working: Working, inputs: Inputs, spans: Sequence[float]) -> None:
    run = run_of(inputs, spans)
    sheets = {name: Working() if name else working for name in run.thicknesses}
    sections = {name: _section(sheets[name], inputs, run, name) for name in sheets}
    if not all(section.profile.is_covered for _, section in sections.values()):
        _take_over(working, sheets)
        return
    scope.state_scope(working, inputs, run)
    holds = []
    for name, (own, section) in sections.items():
        sheets[name].heading("Lateral restraint")
        holds.append(lateral_restraint(sheets[name], own, section, min(bay.length for bay in run.spans)))
    is_held = None if None in holds else all(holds)
    takes_slope = bool(inputs.raw("pitch")) and _takes_slope(working, inputs, is_held)
    parts = {name: _part(sheets[name], run, name, *sections[name], takes_slope) for name in sheets}

    working.heading("Loads")
    s, printer = inputs.symbol(working, "spacing", "s"), Printer(working)
    loads = roof_loads(working, inputs, run, s, _own_weights(working, inputs, parts[MAIN].section, run))
    working.report(*(slope.line for way, slope in loads.slope.items() if way == "down"))
    roof = _Roof(run, loads, *_analyse(working, printer, run, parts, loads), is_held, takes_slope, printer)
    surveys = {
        name: [Survey(sheets[name], printer.on(sheets[name]), run, part, way, roof.design) for way in WAYS]
        for name, part in parts.items()
    }
    ratios = {name: _in_plane(roof, surveys[name]) for name in parts}
    flanges = (
        {name: _free_flange(sheets[name], roof, part) for name, part in parts.items()} if is_held else {}
    )
    foundation = Foundation(run, parts, flanges) if flanges else None
    softenings: dict[str, list[Value]] = {way: [] for way in WAYS}
    for name, part in parts.items():
        _out_of_plane(sheets[name], roof, surveys[name], flanges.get(name), foundation, ratios[name])
        for way, found in softenings.items():
            found += filter(None, [softening(sheets[name], run, part, way, _of(roof.service, way))])
    _take_over(working, sheets)
    _deflection(working, inputs, roof, softenings, _stiffness(parts[MAIN]))
    figures.draw_utilisation(
        working, roof.design[0].model.layout.mesh, [x for each in surveys.values() for x in each]
    )
    check_connections(working, inputs, max([abs(each) for case in roof.design for each in case.reactions]))


def _of(cases: Sequence[Loaded], way: str) -> list[Loaded]:
    return [case for case in cases if case.way == way]


def _stiffness(part: Part) -> float:
    return part.section.material.E * part.section.gross.I_y


def _take_over(working: Working, sheets: dict[str, Working]) -> None:
    for name in filter(None, sheets):
        working.extend_as(sheets[name], f"_{name}", _LABELS[name])


def _section(working: Working, inputs: Inputs, run: Run, name: str) -> tuple[Inputs, CrossSection]:
    if name:
        working.heading(f"The {_LABELS[name]}")
        working.text("From here to the deflections, each symbol is for this section.")
        inputs = inputs.changed(
            t_nom=working.given(
                "t_nom", run.thicknesses[name], MM, f"Thickness of the {_LABELS[name]}", "Input"
            )
        )
    section = cross_section(working, inputs)
    if section.profile.is_covered:
        scope.limit_section(working, inputs, section)
    return inputs, section


def _takes_slope(working: Working, inputs: Inputs, is_held: bool | None) -> bool:
    if is_held is False or inputs.option("slope_load") == "purlin":
        working.assume(
            "The purlin carries the load down the slope, by bending about z between its supports and bars. "
            "The bars are anchored. Deflection that way is not checked."
        )
        return True
    working.assume(
        "The load down the slope, `q_Ed_slope`, is carried in the plane of the sheeting, not by the "
        "purlin. That path is not checked (EN 1993-1-3 10.1.1(7))."
    )
    return False


def _part(
    working: Working, run: Run, name: str, inputs: Inputs, section: CrossSection, takes_slope: bool
) -> Part:
    def allowances(axis: str, f_ya: Value) -> Allowances:
        if axis == "z":
            return Allowances(f_ya)
        working.heading("Shear lag")
        what = "Length between zero moments" + ", taken as half of the shortest span" * (not run.is_simple)
        shortest = min(bay.length for bay in run.spans)
        L_e = working.given("L_e", shortest if run.is_simple else shortest / 2, M, what, "EN 1993-1-5 3.2.1")
        return Allowances(f_ya, shear_lag(working, section, "y", L_e, run.is_simple))

    return Part(
        name,
        inputs,
        section,
        work_resistances(
            working, inputs, section, "yz" if takes_slope or inputs["N_Ed"] > 0 else "y", allowances
        ),
    )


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
            "The tested curve is a design curve for this purlin, with no less reaction (EN 1993-1-3 "
            "10.1.3.2)."
        )
        case = max(_of(design, "down"), key=lambda case: case.turned or ())
        printer.introduce(case.solved)
        turned = [case.turned for case in service if case.turned]
        assert case.turned is not None
        hinge.check_rotation(working, case.solved.case, case.turned)
        hinge.check_service(working, max(turned, key=lambda each: each.elastic), inputs["gamma_M_ser"])
    return design, service


def _in_plane(roof: _Roof, surveys: Sequence[Survey]) -> list[Value]:
    """Gives the shares of the moment resistance that are used."""
    ratios: list[Value] = []
    for survey in (each for each in surveys if each.cases):
        on, way = survey.working, survey.way
        on.heading(f"Bending and shear under {WAYS[way]}")
        slope = roof.loads.slope.get(way) if roof.takes_slope else None
        survey.further = member.further_stress(on, roof.run, survey.part, slope, way)
        survey.others = member.other_shares(on, survey.part, survey.further, way)
        if not any(greatest(abs(case.solved.V)) for case in survey.cases):
            on.text("No load acts normal to the surface.")
            continue
        ratios += filter(None, [in_plane.check_bending(survey)])
        in_plane.check_shear(survey)
        in_plane.check_bearings(survey)
        if survey.part.name == MAIN:
            in_plane.check_tested_joints(survey)
    working, (_, inputs, section, resistances) = surveys[0].working, surveys[0].part
    sagging, hogging = (
        max([survey.peak(case, sign) for survey in surveys for case in survey.cases]) for sign in (1, -1)
    )
    extremes = [
        {
            "y": working.given(
                f"M_{name}", moment, KNM, f"Greatest {name}ging moment on this section", ANALYSIS
            )
        }
        for name, moment in (("sag", max(sagging, 0)), ("hog", -max(hogging, 0)))
        if moment
    ]
    limit_loaded_section(
        working,
        section,
        resistances._replace(bending={"y": resistances.bending["y"]}),
        inputs["N_Ed"],
        extremes,
    )
    return ratios


def _springs_needed(roof: _Roof, part: Part, cases: Sequence[Loaded]) -> set[str]:
    """The ways in which a span is loaded while the free flange is compressed."""
    return {
        way_of(load)
        for case in cases
        if part.inputs["N_Ed"] > 0 or case.hogging > 0
        for load in case.loads
        if not roof.run.is_simple or load < 0 or part.inputs["N_Ed"] > 0
    }


def _free_flange(working: Working, roof: _Roof, part: Part) -> FreeFlange:
    working.heading("The free flange and its springs")
    least = min(max(min(case.loads), 0) for case in _of(roof.design, "down"))
    return free_flange(working, part.inputs, part.section, _springs_needed(roof, part, roof.design), least)


def _out_of_plane(
    working: Working,
    roof: _Roof,
    surveys: Sequence[Survey],
    flange: FreeFlange | None,
    foundation: Foundation | None,
    ratios: list[Value],
) -> None:
    run, part = roof.run, surveys[0].part
    is_simplified = bool(flange) and part.inputs.option("method") == "annex_e"
    if is_simplified:
        is_uniform = all(
            len(set(case.loads)) == 1 and not case.solved.case.points and not case.turned
            for case in roof.design
        )
        is_simplified = annex_e_applies(working, run, part, is_uniform, roof.takes_slope)
    for survey in (each for each in surveys if each.cases):
        way, slope = survey.way, roof.loads.slope.get(survey.way)
        working.heading(f"Flanges under {WAYS[way]}")
        checks, needed = Flanges(survey), _springs_needed(roof, part, survey.cases)
        if not is_simplified:
            checks.check_restrained()
        if roof.is_held is not False and needed - (flange.springs.keys() if flange else set()):
            reason = (
                f"The free flange cannot be checked under {WAYS[way]} without the rotational stiffness of "
                "the sheeting"
            )
            working.outside_scope(f"free_flange_{way}", reason, "EN 1993-1-3 10.1.4")
        elif flange and foundation:
            sideways = Sideways(survey, flange, foundation)
            if is_simplified:
                check_annex_e(survey, flange.springs.get(way))
            else:
                checks.check_free(flange, sideways)
            if is_simplified and needed and sideways.R(run.bays[0], way) > STIFF_SPRING:
                working.note(
                    "For a spring as stiff as this, Table E.4 may be unsafe, so 10.1.4.2 is checked as well."
                )
            if not is_simplified or (needed and sideways.R(run.bays[0], way) > STIFF_SPRING):
                checks.check_buckling(flange, sideways)
            if part.name == MAIN:
                fixing_forces(survey, flange, foundation, slope, roof.takes_slope)
        figures.tabulate_places(survey)
    further = max(filter(None, (survey.further for survey in surveys)), default=None)
    if roof.is_held is False and part.name == MAIN:
        member.check_unrestrained(working, roof.printer, run, part, roof.design, further)
    elif roof.is_held and part.inputs["N_Ed"] > 0 and part.name != SLEEVE:
        member.check_strong_axis(working, run, part, max(ratios, default=None), further)
    if flange and "up" in flange.springs and part.name == MAIN and "l_fz_up" not in working.values:
        _for_reference(working, run, part, flange)


def _for_reference(working: Working, run: Run, part: Part, flange: FreeFlange) -> None:
    draft = Working()
    draft.heading("For reference: the free flange under uniform uplift")
    draft.text("No check uses these values.")
    if run.is_simple or (run.is_even and run.system == "continuous"):
        l_fz = tabulated_length(draft, run, part, flange, run.spans[0], "up", run.is_simple, "up")
        if draft.decide(ec3.l_fz_applies, R=spring_coefficient(None, part, flange, run.spans[0], "up")[1]):
            reduction(draft, part, flange, l_fz, "up")
            working.extend(draft)


def _deflection(
    working: Working, inputs: Inputs, roof: _Roof, softenings: dict[str, list[Value]], EI: float
) -> None:
    if any(softenings.values()):
        working.heading("Deflection")
        for way in (way for way in WAYS if softenings[way]):
            check_deflection(
                working, roof.printer, inputs, roof.run, way, _of(roof.service, way), max(softenings[way]), EI
            )
        factors = [EI / max(softenings[case.way], default=1) for case in roof.service]
        diagrams.deflection_diagram(
            working, roof.service[0].model.layout, [case.solved for case in roof.service], factors
        )
