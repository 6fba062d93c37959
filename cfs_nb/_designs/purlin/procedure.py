"""The sheet of the purlin design."""

from collections.abc import Sequence

from cfs_nb._analysis.analysis import ANALYSIS
from cfs_nb._analysis.cases import Loaded
from cfs_nb._analysis.loads import WAYS
from cfs_nb._analysis.run import END, MAIN, SLEEVE, Run, run_of
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.purlin import figures, in_plane, inverted, member, scope
from cfs_nb._designs.purlin.annex_e import annex_e_applies, check_annex_e
from cfs_nb._designs.purlin.bearings import check_bearings
from cfs_nb._designs.purlin.connections import check_connections
from cfs_nb._designs.purlin.deflection import check_deflections, draw_deflection, softening
from cfs_nb._designs.purlin.fixings import fixing_forces
from cfs_nb._designs.purlin.flanges import Flanges
from cfs_nb._designs.purlin.foundation import Foundation
from cfs_nb._designs.purlin.free_flange import FreeFlange, free_flange
from cfs_nb._designs.purlin.restraint import lateral_restraint
from cfs_nb._designs.purlin.roof import Roof, analysed_roof, of_way
from cfs_nb._designs.purlin.sideways import (
    Sideways,
    spring_coefficient,
    tabulated_length,
)
from cfs_nb._designs.purlin.survey import Part, Survey
from cfs_nb._designs.purlin.unrestrained import check_unrestrained
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KNM, MM, M
from cfs_nb._mechanics.hermite import greatest
from cfs_nb._members.free_flange import limit_section, way_of
from cfs_nb._members.loaded_limits import limit_loaded_section
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.given_section import cross_section
from cfs_nb._sections.resistance.bending import Allowances
from cfs_nb._sections.resistance.wide_flanges import shear_lag
from cfs_nb._sections.resistances import work_resistances
from cfs_nb.codes import en1993_1_3 as ec3

_LABELS = {END: "end bays", SLEEVE: "sleeves"}


def work(working: Working, inputs: Inputs, spans: Sequence[float]) -> None:
    run = run_of(inputs, spans)
    sheets = {name: working.draft() if name else working for name in run.thicknesses}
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
    roof = analysed_roof(working, run, parts, is_held, takes_slope)
    surveys, softest = _check(sheets, roof, parts)
    draw_deflection(working, roof, softest)
    figures.draw_utilisation(working, roof.design[0].model.layout.mesh, surveys)
    if inverted.is_needed(inputs, run):
        inverted.check(working, inputs, lambda draft, turned: _check_again(draft, turned, roof))
    check_connections(working, inputs, roof)


def _check(
    sheets: dict[str, Working], roof: Roof, parts: dict[str, Part]
) -> tuple[list[Survey], dict[str, Value]]:
    """Gives the surveys, and the greatest softening in service of each way."""
    run, working = roof.run, sheets[MAIN]
    surveys = {
        name: [
            Survey(sheets[name], roof.printer.on(sheets[name]), run, part, way, roof.design) for way in WAYS
        ]
        for name, part in parts.items()
    }
    ratios = {name: _in_plane(roof, surveys[name]) for name in parts}
    flanges = {name: _free_flange(sheets[name], roof, part) for name, part in parts.items() if roof.is_held}
    foundation = Foundation(run, parts, flanges) if flanges else None
    softenings: dict[str, list[Value]] = {way: [] for way in WAYS}
    for name, part in parts.items():
        _out_of_plane(sheets[name], roof, surveys[name], flanges.get(name), foundation, ratios[name])
        for way, found in softenings.items():
            found += filter(None, [softening(sheets[name], run, part, way, of_way(roof.service, way))])
    _take_over(working, sheets)
    softest = {way: max(found) for way, found in softenings.items() if found}
    check_deflections(working, roof, parts[MAIN].inputs, softest)
    return [survey for each in surveys.values() for survey in each], softest


def _check_again(working: Working, inputs: Inputs, roof: Roof) -> None:
    """For sections with the same stiffness and weight, so the analysis stands."""
    run = roof.run
    sheets = {name: working.draft() if name else working for name in run.thicknesses}
    sections = {name: _section(sheets[name], inputs, run, name) for name in sheets}
    parts = {name: _part(sheets[name], run, name, *sections[name], roof.takes_slope) for name in sheets}
    _check(sheets, roof, parts)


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
        limit_section(working, inputs, section)
    return inputs, section


def _takes_slope(working: Working, inputs: Inputs, is_held: bool | None) -> bool:
    if is_held is False or inputs.option("slope_load") == "purlin":
        working.assume(
            "The purlin carries the load down the slope, by bending about z between its supports and bars. "
            "The bars are anchored." + " The sheeting stops it deflecting that way." * (is_held is not False)
        )
        return True
    working.assume(
        "The load down the slope, `q_Ed_slope`, is carried in the plane of the sheeting, not by the "
        f"purlin. That path is not checked ({working.cite('EN 1993-1-3 10.1.1(7)')})."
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


def _in_plane(roof: Roof, surveys: Sequence[Survey]) -> list[Value]:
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
        check_bearings(survey)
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


def _springs_needed(roof: Roof, part: Part, cases: Sequence[Loaded]) -> set[str]:
    """The ways in which a span is loaded while the free flange is compressed."""
    return {
        way_of(load)
        for case in cases
        if part.inputs["N_Ed"] > 0 or case.hogging > 0
        for load in case.loads
        if not roof.run.is_simple or load < 0 or part.inputs["N_Ed"] > 0
    }


def _free_flange(working: Working, roof: Roof, part: Part) -> FreeFlange:
    working.heading("The free flange and its springs")
    least = min(max(min(case.loads), 0) for case in of_way(roof.design, "down"))
    return free_flange(working, part.inputs, part.section, _springs_needed(roof, part, roof.design), least)


def _out_of_plane(
    working: Working,
    roof: Roof,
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
        way = survey.way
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
            if is_simplified and needed:
                working.note("Annex E can give more strength than 10.1.4.2, so that is checked as well.")
            checks.check_buckling(flange, sideways)
        figures.tabulate_places(survey)
    if flange and foundation and part.name == MAIN:
        for survey in surveys:
            if not _springs_needed(roof, part, survey.cases) - flange.springs.keys():
                fixing_forces(survey, roof, flange, foundation)
    further = max(filter(None, (survey.further for survey in surveys)), default=None)
    if roof.is_held is False and part.name == MAIN:
        check_unrestrained(working, roof, part, further)
    elif roof.is_held and part.inputs["N_Ed"] > 0 and part.name != SLEEVE:
        member.check_strong_axis(working, run, part, max(ratios, default=None), further)
    if flange and "up" in flange.springs and part.name == MAIN and "l_fz_up" not in working.values:
        _for_reference(working, run, part, flange)


def _for_reference(working: Working, run: Run, part: Part, flange: FreeFlange) -> None:
    draft = working.draft()
    draft.heading("For reference: the free flange under uniform uplift")
    draft.text("No check uses these values.")
    if run.is_simple or (run.is_even and run.system == "continuous"):
        l_fz = tabulated_length(draft, run, part, flange, run.spans[0], "up", run.is_simple, "up")
        if draft.decide(
            ec3.l_fz_applies, R=spring_coefficient(draft.draft(), part, flange, run.spans[0], "up")[1]
        ):
            flange.reduction(draft, part.section.material, l_fz, "up")
            working.extend(draft)
