"""The two flanges of a purlin that its sheeting holds: EN 1993-1-3 10.1.4 and 10.1.5."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from cfs_nb._analysis.analysis import of_way
from cfs_nb._analysis.cases import DOWN, UP, WAYS
from cfs_nb._analysis.run import MAIN, Run
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.purlin import figures
from cfs_nb._designs.purlin.annex_e import annex_e_applies, check_annex_e
from cfs_nb._designs.purlin.fixings import fixing_forces
from cfs_nb._designs.purlin.in_plane import PurlinSurvey
from cfs_nb._designs.purlin.restraint import rotational_stiffness
from cfs_nb._designs.purlin.roof import Roof
from cfs_nb._mechanics.hermite import greatest, least
from cfs_nb._members.folded import Folded
from cfs_nb._members.free_flange.checks import FreeFlange, Stresses
from cfs_nb._members.free_flange.flange import Flange, flange_of
from cfs_nb._members.free_flange.strut import Strut
from cfs_nb._members.free_flange.tables import Row, Tables
from cfs_nb.codes import en1993_1_3 as ec3


class Held(NamedTuple):
    """A free flange with the springs that its sheeting gives it."""

    flange: Flange
    tables: Tables
    needed: Mapping[str, set[str]]  # the ways whose springs the cases of each way need


def held_flange(roof: Roof, surveys: Sequence[PurlinSurvey]) -> Held:
    """The limits of a spring bind only if some case needs it."""
    working, part = surveys[0].working, surveys[0].part
    working.heading("The free flange and its springs")
    needed = {survey.way: springs_needed(survey) for survey in surveys}
    least_load = _least_load(roof)
    flange, springs = flange_of(working, part.inputs, part.section, part.inputs.required.a), {}
    for way, load in WAYS.items():
        draft = working.draft()
        draft.heading(f"Spring under {load}", 2)
        if C_D := rotational_stiffness(draft, part.inputs, way, flange.sizes[way], least_load):
            springs[way] = flange.spring(draft, way, C_D)
            draft.report(springs[way])
        if any(way in each for each in needed.values()):
            working.extend(draft)
        elif C_D and not draft.broken:
            working.extend_for_reference(draft)
        else:
            springs.pop(way, None)
    flange = flange._replace(springs=springs)
    return Held(flange, Tables(working, roof.run, part.material, flange), needed)


def _least_load(roof: Roof) -> float:
    """Gives the load that sets the stiffness under gravity. A lighter uniform load cannot govern."""
    loads, combinations = [], roof.analysis.loading.combinations
    for cases in (forces.cases for forces in of_way(roof.design, DOWN)):
        for case, bays in zip(cases.rows, cases.uniform.tolist(), strict=True):
            is_lightest = combinations[case.combination].is_least or not any(bays)
            if case.is_arranged or not is_lightest or len(set(bays)) > 1:
                loads += bays
    return max(min(loads, default=0), 0)


def springs_needed(survey: PurlinSurvey) -> set[str]:
    """Gives the ways in which loads act while the free flange is compressed."""
    ways, is_strut = set(), bool(survey.blocks) and survey.axial(1) > 0
    for forces in survey.blocks:
        if not is_strut and least(forces.M) >= 0:
            continue
        cases, rows = forces.cases, ... if is_strut else forces.hogging > 0
        if least(sizes := cases.normal.sizes[rows]) < 0:
            ways.add(UP)
        # Simple spans under uniform loads stand alone, and one that is pressed has no use for its spring.
        if is_strut or not (survey.run.is_simple and all(cases.is_uniform)):
            ways |= {DOWN} if greatest(cases.mean[rows]) >= 0 or greatest(sizes) > 0 else set()
    return ways


def check_flanges(
    roof: Roof, surveys: Sequence[PurlinSurvey], held: Held | None, strut: Strut | None
) -> None:
    working, part = surveys[0].working, surveys[0].part
    is_simplified = (
        bool(held) and part.inputs.method.method == "annex_e" and annex_e_applies(working, roof, part)
    )
    springs = held.flange.springs if held else {}
    for survey in (each for each in surveys if each.blocks):
        way, needed = survey.way, held.needed[survey.way] if held else springs_needed(survey)
        working.heading(f"Flanges under {WAYS[way]}")
        stresses = Stresses(survey, part, way, survey.further_at)
        if not is_simplified:
            stresses.check_restrained()
        if roof.is_held is not False and needed - springs.keys():
            reason = (
                f"The free flange cannot be checked under {WAYS[way]} without the rotational stiffness of "
                "the sheeting"
            )
            working.outside_scope(f"free_flange_{way}", reason, "EN 1993-1-3 10.1.4")
        elif held and strut:
            checks = FreeFlange(stresses, held.flange, held.tables, strut)
            if not is_simplified:
                checks.check_stress()
            else:
                check_annex_e(survey, springs.get(way))
                if needed:
                    working.note("Annex E can give more strength than 10.1.4.2, so that is checked as well.")
            checks.check_buckling()
        figures.tabulate_places(survey, way)
    if held and strut and part.name == MAIN:
        for survey in surveys:
            if not held.needed[survey.way] - springs.keys():
                fixing_forces(survey, roof, held.flange, held.tables, strut)


def for_reference(working: Working, run: Run, part: Folded, held: Held) -> None:
    """Works the free flange under uniform uplift, for a sheet whose loads do not."""
    if UP not in held.flange.springs or not (run.is_simple or (run.is_even and run.system == "continuous")):
        return
    draft = working.draft()
    draft.heading("For reference: the free flange under uniform uplift")
    draft.text("No check uses these values.")
    l_fz: Value = held.tables.length(draft, Row(run.spans[0], UP, run.is_simple), UP)
    if draft.decide(ec3.l_fz_applies, R=held.tables.spring_coefficient(None, run.spans[0], UP)[1]):
        held.flange.reduction(draft, part.material, l_fz, UP)
        working.extend(draft)
