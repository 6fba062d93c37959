"""The sheet of the purlin design."""

from collections.abc import Mapping, Sequence

from cfs_nb._actions.listed import listed_loads
from cfs_nb._analysis.analysis import of_way
from cfs_nb._analysis.cases import WAYS
from cfs_nb._analysis.diagrams import deflection_diagram
from cfs_nb._analysis.forces import ANALYSIS, Forces
from cfs_nb._analysis.run import END, MAIN, SLEEVE, Run, roof_run
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.purlin import figures, flanges, inverted, member, scope
from cfs_nb._designs.purlin.connections import check_connections
from cfs_nb._designs.purlin.in_plane import PurlinSurvey, check_in_plane
from cfs_nb._designs.purlin.restraint import lateral_restraint
from cfs_nb._designs.purlin.roof import Roof, analysed_roof
from cfs_nb._designs.purlin.unrestrained import check_unrestrained
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KNM, MM
from cfs_nb._members.deflection import check_deflection, softening
from cfs_nb._members.folded import Folded, folded_member
from cfs_nb._members.free_bending import bends_sideways, greatest_free_moments
from cfs_nb._members.free_flange.flange import limit_section
from cfs_nb._members.free_flange.strut import Strut
from cfs_nb._members.loaded_limits import limit_loaded_section
from cfs_nb._members.strength import SIGNS
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.given_section import cross_section

_LABELS = {END: "end bays", SLEEVE: "sleeves"}
_Sheets = Mapping[str, Working]  # by section; all but that of the main one are drafts
_Sections = Mapping[str, tuple[Inputs, CrossSection]]


def work(working: Working, inputs: Inputs, spans: Sequence[float]) -> None:
    run = roof_run(inputs, spans, inputs.layout.system if spans[1:] else "simple", inputs.layout.sag_bars)
    sheets, sections = _sections(working, inputs, run)
    if not all(section.profile.is_covered for _, section in sections.values()):
        _take_over(sheets)
        return

    scope.state_scope(working, inputs, run)
    is_held = _is_held(sheets, run, sections)
    takes_slope = scope.takes_slope(working, inputs, is_held)
    parts = _parts(sheets, run, sections, takes_slope, is_held)
    roof = analysed_roof(working, run, parts, is_held, takes_slope)
    surveys, softest = _check(sheets, roof, parts)
    if softest:
        service, free = roof.analysis.service, roof.free_bending(parts[MAIN])
        stiffnesses = [roof.EI / softest.get(forces.way, 1) for forces in service]
        deflection_diagram(working, service, stiffnesses, free.down if free else Forces.deflections)
    figures.draw_utilisation(working, run, surveys)
    if inverted.is_needed(inputs, run):
        inverted.check(working, inputs, lambda draft, turned: _check_again(draft, turned, roof))
    check_connections(working, inputs, roof)


def _check(
    sheets: _Sheets, roof: Roof, parts: Mapping[str, Folded]
) -> tuple[list[PurlinSurvey], dict[str, Value]]:
    """Makes every check of every section. Gives the surveys, and the greatest softening in service by way."""
    run, working = roof.run, sheets[MAIN]
    surveys = {name: _in_plane(sheets[name], roof, part) for name, part in parts.items()}
    held = {name: flanges.held_flange(roof, surveys[name]) for name in parts if roof.is_held}
    pairs = [(parts[name], each.flange) for name, each in held.items()]
    strut = Strut(run, pairs, parts[MAIN].inputs.loads.N_Ed) if pairs else None
    softest: dict[str, Value] = {}
    down_slope = None
    for name, part in parts.items():
        flanges.check_flanges(roof, surveys[name], held.get(name), strut)
        if roof.is_held is False and name == MAIN:
            down_slope = check_unrestrained(roof, surveys[name])
        elif roof.is_held and name != SLEEVE:
            member.check_strong_axis(surveys[name])
        if held and name == MAIN and "l_fz_up" not in working.values:
            flanges.for_reference(working, run, part, held[MAIN])
        for way in WAYS:
            service = of_way(roof.analysis.service, way)
            if found := softening(sheets[name], run, part, service, roof.free_bending(part)):
                sheets[name].report(found[1])
                softest[way] = max(softest.get(way, found[0]), found[0])
    _take_over(sheets)
    if softest:
        working.heading("Deflection")
    for way, k in softest.items():
        service, printer = of_way(roof.analysis.service, way), roof.printer.on(working)
        inputs, free = parts[MAIN].inputs, roof.free_bending(parts[MAIN])
        check_deflection(working, printer, inputs, run, service, k, roof.EI, free, down_slope)
    return [survey for each in surveys.values() for survey in each], softest


def _check_again(working: Working, inputs: Inputs, roof: Roof) -> None:
    """Checks sections with the same stiffness and weight, for which the analysis stands."""
    sheets, sections = _sections(working, inputs, roof.run)
    _check(sheets, roof, _parts(sheets, roof.run, sections, roof.takes_slope, roof.is_held))


def _in_plane(working: Working, roof: Roof, part: Folded) -> list[PurlinSurvey]:
    """Gives the survey of each way."""
    printer = roof.printer.on(working)
    surveys = [PurlinSurvey(working, printer, roof.run, of_way(roof.design, way), part, way) for way in WAYS]
    loaded = [survey for survey in surveys if survey.blocks]
    for survey in loaded:
        working.heading(f"Bending and shear under {WAYS[survey.way]}")
        if free := roof.free_bending(part):
            free.state(working)
            free.apply_to(survey)
        member.add_further_stress(survey, roof.slope.get(survey.way) if roof.takes_slope else None)
        check_in_plane(survey)
    moments = []
    for sign, words in SIGNS.items():
        if (peak := max([survey.peak(sign) for survey in loaded])) > 0:
            what = f"Greatest {words} moment on this section"
            moments.append({"y": working.given(f"M_{words[:3]}", sign * peak, KNM, what, ANALYSIS)})
    effective = part.effective._replace(bending={"y": part.effective.bending["y"]})
    if roof.free_bending(part):
        effective = part.effective
        moments += [{axis: x} for each in loaded for axis in "yz" for x in greatest_free_moments(each, axis)]
    limit_loaded_section(working, part.section, effective, max([each.axial(1) for each in loaded]), moments)
    return surveys


def _sections(working: Working, inputs: Inputs, run: Run) -> tuple[_Sheets, _Sections]:
    sheets, sections = {name: working.draft() if name else working for name in run.thicknesses}, {}
    for name, sheet in sheets.items():
        own = inputs
        if name:
            sheet.heading(f"The {_LABELS[name]}")
            sheet.text("From here to the deflections, each symbol is for this section.")
            what = f"Thickness of the {_LABELS[name]}"
            own = inputs.changed(t_nom=sheet.given("t_nom", run.thicknesses[name], MM, what, "Input"))
        sections[name] = own, (section := cross_section(sheet, own))
        if section.profile.is_covered:
            limit_section(sheet, own, section)
    return sheets, sections


def _is_held(sheets: _Sheets, run: Run, sections: _Sections) -> bool | None:
    holds, shortest = [], min(bay.length for bay in run.spans)
    for name, (inputs, section) in sections.items():
        sheets[name].heading("Lateral restraint")
        holds.append(lateral_restraint(sheets[name], inputs, section, shortest))
    return None if None in holds else all(holds)


def _parts(
    sheets: _Sheets, run: Run, sections: _Sections, takes_slope: bool, is_held: bool | None
) -> dict[str, Folded]:
    inputs = sections[MAIN][0]
    is_strut = inputs.loads.N_Ed > 0 or any(load.kind == "axial" for load in listed_loads(inputs.peek.loads))
    is_free = is_held is False and any(bends_sideways(section) for _, section in sections.values())
    axes = "yz" if takes_slope or is_strut or is_free else "y"
    return {
        name: folded_member(sheets[name], own, run, section, axes, name)
        for name, (own, section) in sections.items()
    }


def _take_over(sheets: _Sheets) -> None:
    for name in filter(None, sheets):
        sheets[MAIN].extend_as(sheets[name], f"_{name}", _LABELS[name])
