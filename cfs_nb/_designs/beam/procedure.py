"""The sheet of the beam design."""

from collections.abc import Sequence
from itertools import pairwise

from cfs_nb._analysis.analysis import Analysis, analyse, introduce
from cfs_nb._analysis.diagrams import deflection_diagram
from cfs_nb._analysis.forces import ANALYSIS, Forces, has_point_loads
from cfs_nb._analysis.models import plain_model
from cfs_nb._analysis.printer import Printer
from cfs_nb._analysis.run import BESIDE, Run, beam_run
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.beam import thrust
from cfs_nb._designs.beam.loads import beam_loading
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KNM
from cfs_nb._members import classed_checks
from cfs_nb._members.bearings import EVERY_FORCE, Bearings
from cfs_nb._members.classed import Classed
from cfs_nb._members.combined import check_cross_section
from cfs_nb._members.deflection import check_deflection, softening, zero_moment_length
from cfs_nb._members.fire import check_fire, exposed_section
from cfs_nb._members.folded import Folded, folded_member
from cfs_nb._members.free_bending import FreeBending, bends_sideways, greatest_free_moments
from cfs_nb._members.lateral import Bracing
from cfs_nb._members.loaded_limits import limit_loaded_section
from cfs_nb._members.local_forces import Bearers, steps_in_resistance
from cfs_nb._members.stability import Buckling, check_buckling, check_free_flange, deck_spring
from cfs_nb._members.strength import SIGNS, check_bending, check_shear
from cfs_nb._members.survey import Survey
from cfs_nb._sections.classed.given import open_sheet, resist
from cfs_nb._sections.given_section import cross_section
from cfs_nb._sections.torsion_constants import further_constants
from cfs_nb.codes import en1993_1_3 as ec3
from cfs_nb.codes import stainless as ss

_HELD = {
    "both_flanges": "A deck or boards hold both flanges sideways all along. They are not checked.",
    "top_flange": (
        "A deck or boards hold the top flange sideways all along, and stop the loads twisting the beam where "
        "it sags. They are not checked."
    ),
}
_SIDES = {"top": 1, "shear_centre": 0, "bottom": -1}


def work(
    working: Working,
    inputs: Inputs,
    spans: Sequence[float],
    restraints: int | Sequence[float],
    is_classed: bool,
) -> None:
    run = beam_run(spans, inputs.option("left_end"), inputs.option("right_end"), restraints)
    if not (part := (_classed if is_classed else _folded)(working, inputs, run)):
        return
    _state_assumptions(working, inputs)
    loading = beam_loading(working, inputs, run, part)
    places = _places(run, part, [load.start for action in loading.actions for load in action.normal])
    analysis = analyse(loading, [plain_model(run)], places, places, by_way=False)
    if not thrust.has_other_loads(working, loading) and not any(
        x.cases.normal.sizes.any() for x in analysis.design
    ):
        return

    working.heading("Bending and shear along the beam")
    introduce(working, analysis, "uniform stiffness")
    survey = Survey(working, Printer(working), run, analysis.design, part)
    if free := _free_bending(inputs, run, part):
        free.state(working)
        free.apply_to(survey)
    moments = _check_bending(survey)
    if isinstance(part, Folded):
        survey.N_Ed = thrust.along_slope(working, loading)
    V_Ed = check_shear(survey)
    if survey.held:
        check_cross_section(survey, part, V_Ed)
    _check_bearings(survey, inputs, part, V_Ed)
    buckling = _check_stability(survey, inputs, part)
    if isinstance(part, Folded):
        sets = [{"y": x} for x in moments]
        if free:
            sets += [{axis: x} for axis in "yz" for x in greatest_free_moments(survey, axis)]
        if survey.N_Ed:
            thrust.check_buckling(survey, part, moments, buckling)
        elif buckling and buckling.sideways:
            eta = working.step(ec3.biaxial_bending, "eta_b", m_y=buckling.used, m_z=buckling.sideways)
            working.check(
                "buckling_bending", "Buckling with bending about both axes", "EN 1993-1-3 6.2.5", eta
            )
        limit_loaded_section(working, part.section, part.effective, survey.axial(1), sets)
    _check_deflection(survey, inputs, part, analysis, free)
    if inputs.raw("fire_minutes"):
        moments = moments or [working.given("M_Ed", 0, KNM, "The loads bend nothing", ANALYSIS)]
        _check_fire(survey, inputs, part, moments, V_Ed, buckling)


def _free_bending(inputs: Inputs, run: Run, part: Folded | Classed) -> FreeBending | None:
    if isinstance(part, Folded) and inputs.raw("restraint") == "none" and bends_sideways(part.section):
        return FreeBending(part.section, run.bars)
    return None


def _folded(working: Working, inputs: Inputs, run: Run) -> Folded | None:
    section = cross_section(working, inputs)
    constants = further_constants(working, section)
    if not section.profile.is_covered:
        return None
    is_free = inputs.raw("restraint") == "none"
    axes = "yz" if is_free and (inputs.raw("pitch") or bends_sideways(section)) else "y"
    part = folded_member(working, inputs, run, section, axes)
    part.constants = constants
    return part


def _classed(working: Working, inputs: Inputs, run: Run) -> Classed | None:
    if not (shape := open_sheet(working, inputs)):
        return None
    if inputs.raw("restraint") == "none":
        classed_checks.limit_load_line(working, inputs, shape)
    if inputs.raw("pitch"):
        reason = (
            "A sloping beam of this shape is not covered; give its thrust and moment to the column design"
        )
        working.outside_scope("slope", reason, f"{ss.MANUAL} 6.5")
    return Classed(working, inputs, resist(working, inputs, shape, *zero_moment_length(working, run)))


def _state_assumptions(working: Working, inputs: Inputs) -> None:
    for key in ("span", "spans"):
        inputs.option(key)
    working.assume("Holes in the web, floor vibration, ponding and the connections are not covered.")
    working.assume("The supports do not settle, and stop the beam twisting and moving sideways.")
    if inputs.raw("load_cleats") and not inputs.raw("stiffener_b"):
        working.assume("Cleats or stiffeners carry the point loads. They are not checked.")


def _places(run: Run, part: Folded | Classed, loaded: Sequence[float]) -> list[float]:
    """Gives the places for `Q_k`, with those beside each support, between restraints and on each load."""
    beside = (x + step for x in run.supports for step in (-BESIDE, BESIDE) if 0 < x + step < run.plan.length)
    middles = (round((a + b) / 2, 6) for a, b in pairwise(sorted(run.supports + run.bars)))
    others = set(loaded) - set(run.supports)
    return sorted(
        {*run.places(), *beside, *middles, *others, *steps_in_resistance(run, part.has_single_webs)}
    )


def _check_bending(survey: Survey) -> list[Value]:
    """Gives the greatest moment of each sign that occurs."""
    working, moments = survey.working, []
    for sign, way in SIGNS.items():
        if check_bending(survey, f"bending_{way}", f"Bending, {way}", f"m_{way[:3]}", sign):
            what = f"Greatest {way} moment"
            moments.append(working.given(f"M_Ed_{way[:3]}", sign * survey.peak(sign), KNM, what, ANALYSIS))
    working.report(*moments)
    return moments


def _check_bearings(survey: Survey, inputs: Inputs, part: Folded | Classed, V_Ed: Value | None) -> None:
    working = survey.working
    working.heading("Supports and point loads")
    if min(forces.reactions.min() for forces in survey.blocks) < -1e-6:
        working.note(
            "A support must hold the beam down; see the table of reactions. Its fixing is not checked."
        )
    if inputs.option("cleats"):
        working.text(
            "Cleats carry the reactions, so the web cannot cripple there "
            f"({working.cite('EN 1993-1-3 6.1.7.1(3)')})."
        )
    elif "s_s" not in inputs:
        reason = (
            "The web cannot be checked at the supports; set cleats to true, or give the bearing length `s_s`"
        )
        working.outside_scope("web_crippling_supports", reason, part.references.local)
    s_s_load = inputs["s_s_load"] if has_point_loads(survey.blocks) else None
    has_fixed = any(
        load.start == load.end for action in survey.blocks[0].cases.loading.actions for load in action.normal
    )
    has_cleats = has_fixed and inputs.option("load_cleats")
    s_s = None if inputs.raw("cleats") else inputs.optional("s_s")
    bearings = Bearings(
        survey, Bearers(s_s, None if has_cleats else s_s_load, s_s_load, (inputs.raw("s_s") or 0))
    )
    bearings.tabulate()
    if (R_w_Rd := bearings.check("web_crippling", "Web crippling", EVERY_FORCE)) and isinstance(
        part, Classed
    ):
        working.report(R_w_Rd=R_w_Rd)
    bearings.check_with_bending("web_crippling_bending", "Web crippling with bending", EVERY_FORCE)
    if isinstance(part, Classed) and V_Ed:
        part.check_welds_and_stiffeners(survey, bearings, V_Ed, has_cleats)


def _check_stability(survey: Survey, inputs: Inputs, part: Folded | Classed) -> Buckling | None:
    working, restraint = survey.working, inputs.option("restraint")
    has_deck, flange, spring = restraint == "top_flange", None, None
    if restraint != "none":
        working.assume(_HELD[restraint])
    if (
        isinstance(part, Folded)
        and restraint != "both_flanges"
        and (flange := check_free_flange(survey, part, has_deck))
    ):
        spring = deck_spring(survey, part, flange)
    working.heading("Lateral-torsional buckling")
    if restraint == "both_flanges" or (has_deck and survey.peak(-1) <= 0):
        working.text("No flange that is free to move sideways is compressed.")
        return None
    if isinstance(part, Classed) and not classed_checks.can_twist(part.shape):
        working.text("A round or square hollow section does not buckle in this way.")
        return None
    inputs.option("restraints" if inputs.raw("restraints_at") is None else "restraints_at")
    bracing = Bracing(survey.run.bars, has_deck, spring, _SIDES[inputs.option("load_height")])
    line = inputs.option("load_line") if isinstance(part, Folded) and not has_deck else ""
    return check_buckling(survey, inputs, part, bracing, line, is_flange_checked=bool(flange))


def _check_deflection(
    survey: Survey, inputs: Inputs, part: Folded | Classed, analysis: Analysis, free: FreeBending | None
) -> None:
    working, EI = survey.working, part.material.E * part.I_gross
    if not (found := softening(working, survey.run, part, analysis.service, free)):
        return
    k, I_fic = found
    working.report(I_fic=I_fic)
    working.heading("Deflection")
    check_deflection(working, survey.printer, inputs, survey.run, analysis.service, k, EI, free)
    deflection_diagram(working, analysis.service, [EI / k], free.down if free else Forces.deflections)


def _check_fire(
    survey: Survey,
    inputs: Inputs,
    part: Folded | Classed,
    moments: list[Value],
    V_Ed: Value | None,
    buckling: Buckling | None,
) -> None:
    working = survey.working
    if isinstance(part, Folded):
        sets = [{"y": x} for x in moments]
        if survey.is_free:
            sets += [{axis: x} for axis in "yz" for x in greatest_free_moments(survey, axis)]
        fire = exposed_section(working, part.section, part.effective, None, sets, None)
    else:
        fire = classed_checks.exposed(part.by_class, None, {"y": max(moments, key=abs)} if moments else {})
    if any(item.id == "free_flange" for item in working.decisive):
        reason = "The sideways bending of a free flange in fire is not covered; restrain both flanges"
        working.outside_scope("fire_free_flange", reason, "Stainless Manual 8.3")
    if survey.N_Ed:
        working.outside_scope("fire_slope", "A sloping beam in fire is not covered", "Stainless Manual 8.3")
    if V_Ed and part.V_w_Rd:
        fire = fire._replace(shear=(V_Ed, part.V_w_Rd))
    if buckling and (
        M_cr := buckling.model.least_critical_moment(
            max(moments, key=abs) if survey.is_free else fire.moments["y"]
        )
    ):
        fire = fire._replace(twisting={"y": (M_cr, part.imperfection(working))})
    check_fire(working, inputs, fire)
