"""Every check of a beam or a column under characteristic loads, in the order of the sheet."""

from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple

from cfs_nb._actions.loading import Loading
from cfs_nb._analysis.analysis import Analysis, analyse, introduce
from cfs_nb._analysis.diagrams import deflection_diagram
from cfs_nb._analysis.forces import ANALYSIS, Forces, has_point_loads
from cfs_nb._analysis.models import plain_model
from cfs_nb._analysis.printer import Printer
from cfs_nb._analysis.run import BESIDE, Run
from cfs_nb._calc.items import Value, named
from cfs_nb._calc.working import Working
from cfs_nb._inputs.fields import known
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KN, KNM, MM4
from cfs_nb._mechanics.loads import COUPLE
from cfs_nb._members import classed_checks, rafter
from cfs_nb._members.beam_column import Member
from cfs_nb._members.bearings import EVERY_FORCE, Bearings
from cfs_nb._members.classed import Classed
from cfs_nb._members.combined import check_cross_section
from cfs_nb._members.deflection import Compression, check_deflection, softening
from cfs_nb._members.fire import check_fire, exposed_section
from cfs_nb._members.folded import Folded
from cfs_nb._members.free_bending import FreeBending, bends_sideways
from cfs_nb._members.interaction import Interaction
from cfs_nb._members.lateral import Bracing, LateralBuckling
from cfs_nb._members.loaded_limits import limit_loaded_section
from cfs_nb._members.local_forces import Bearers, steps_in_resistance
from cfs_nb._members.other_actions import (
    check_sideways_deflection,
    count_other_actions,
    limit_sideways_loads,
    report_other_reactions,
)
from cfs_nb._members.stability import (
    RIGID_RESTRAINTS,
    Buckling,
    check_buckling,
    check_free_flange,
    deck_spring,
)
from cfs_nb._members.strength import SIGNS, check_bending, check_shear
from cfs_nb._members.survey import Survey
from cfs_nb._members.twist import Twisted, check_torsion
from cfs_nb.codes import en1993_1_3 as ec3

_SIDES = {"top": 1, "shear_centre": 0, "bottom": -1}


class Holding(NamedTuple):
    """How a design holds its member."""

    restraint: str  # all along: "none", "top_flange" or "both_flanges"
    as_strut: Callable[[], Member]  # works its buckling lengths, and its resistance in compression
    is_strut: bool = False  # it is checked as one even if it has no axial load
    in_service: float = 0  # a compression that increases the deflection, besides that of the loads


def check_member(
    working: Working, inputs: Inputs, run: Run, part: Folded | Classed, loading: Loading, holding: Holding
) -> None:
    places = _places(inputs, run, part, loading) if any(action.moving for action in loading.actions) else []
    analysis = analyse(loading, [plain_model(run)], places, places, by_way=False)
    has_others = any(action.axial or action.sideways for action in loading.actions)
    if not has_others and not any(forces.cases.normal.sizes.any() for forces in analysis.design):
        return
    has_others |= holding.is_strut
    working.heading("Forces along the member")
    introduce(working, analysis, "uniform stiffness")
    survey = Survey(working, Printer(working), run, analysis.design, part)
    free = None
    if isinstance(part, Folded) and holding.restraint == "none" and bends_sideways(part.section):
        free = FreeBending(part.section, run.bars)
        free.state(working)
        free.apply_to(survey)
    if has_others:
        report_other_reactions(working, analysis.design[0])
        count_other_actions(survey, inputs, part, holding.restraint != "none")
    moments = _check_bending(survey)
    if isinstance(part, Folded):
        survey.N_Ed = rafter.along_slope(working, loading)
        survey.is_thrust = bool(survey.N_Ed)
    else:
        part.is_plain = not has_others
    V_Ed = check_shear(survey)
    if has_others or survey.held:
        check_cross_section(survey, part, V_Ed)
    if V_Ed or not has_others or has_point_loads(survey.blocks):
        _check_bearings(survey, inputs, part, V_Ed)
    buckling = _check_stability(survey, inputs, part, holding.restraint, with_torsion=not has_others)
    member = None
    if has_others:
        member = _check_as_beam_column(survey, inputs, part, holding, buckling)
    elif survey.N_Ed and isinstance(part, Folded):
        rafter.check_buckling(survey, part, holding.as_strut().strut, moments, buckling)
    elif buckling and buckling.sideways:
        eta = working.step(ec3.biaxial_bending, "eta_b", m_y=buckling.used, m_z=buckling.sideways)
        working.check("buckling_bending", "Buckling with bending about both axes", "EN 1993-1-3 6.2.5", eta)
    if isinstance(part, Folded):
        limit_loaded_section(working, part.section, part.effective, survey.axial(1), _peaks(survey, moments))
    lengths = member.lengths if member and survey.axial(1) > 0 else None
    added = holding.in_service + (survey.N_Ed or 0)

    def compressed(I: Value, axis: int) -> Compression | None:
        return Compression(part.material.E, I, lengths[axis], added) if lengths else None

    _check_deflection(survey, inputs, part, analysis, free, compressed)
    if has_others and not free:
        check_sideways_deflection(survey, inputs, part, analysis.service, compressed)
    if inputs.peek.fire_minutes and has_others:
        reason = "Axial and sideways loads in fire are not covered; give their design values to a column"
        working.outside_scope("fire_other_loads", reason, "Stainless Manual 8.3")
    elif inputs.peek.fire_minutes:
        moments = moments or [working.given("M_Ed", 0, KNM, "The loads bend nothing", ANALYSIS)]
        _check_fire(survey, inputs, part, moments, V_Ed, buckling)


def _peaks(survey: Survey, moments: list[Value]) -> list[dict[str, Value]]:
    """Gives the greatest moment of each sign about each axis, with any from a shift of the centroid."""
    peaks = [{"y": moment} for moment in moments]
    sizes = [(axis, each) for at in survey.everywhere if at.sideways for axis, each in at.felt.items()]
    found = [(axis, float(peak)) for axis, each in sizes for peak in (each.max(), each.min())]
    if survey.has_shifts:
        found += [(axis, max(survey.axial(1), 0) * e_N) for axis, e_N in survey.resistances.shifts.items()]
    return peaks + [{axis: named(f"M_{axis}_Ed", size, KNM)} for axis, size in found if abs(size) > 1e-3]


def _check_as_beam_column(
    survey: Survey, inputs: Inputs, part: Folded | Classed, holding: Holding, buckling: Buckling | None
) -> Member:
    working, loading = survey.working, survey.blocks[0].cases.loading
    lateral, twisted = buckling.model if buckling else None, None
    is_sideways = any(action.sideways for action in loading.actions)
    if holding.restraint == "none" and isinstance(part, Folded):
        twisted = _check_torsion(survey, inputs, part, lateral, is_sideways)
    is_covered = holding.restraint == "both_flanges" or (
        holding.restraint == "none" and isinstance(part, Folded)
    )
    at_rest = "top" if holding.restraint == "top_flange" else "shear_centre"
    has_force = any(load.kind != COUPLE for action in loading.actions for load in action.sideways)
    has_torque = has_force and not is_covered and inputs.plain.load_height != at_rest
    limit_sideways_loads(working, inputs, loading, has_torque)
    if is_sideways and holding.restraint == "none" and isinstance(part, Folded) and part.is_skew:
        reason = "Sideways loads on a Z or an angle that nothing holds are not covered; restrain a flange"
        working.outside_scope("sideways_buckling", reason, part.buckling_reference)
    if is_sideways and survey.run.bars:
        working.assume(RIGID_RESTRAINTS)
    member = holding.as_strut()
    if (N := survey.axial(1)) > 0:
        working.report(N_Ed := working.given("N_Ed_max", N, KN, "Greatest compression in any case", ANALYSIS))
        working.check("buckling", "Buckling in compression", part.strut_reference, N_Ed, member.strut.N_b_Rd)
    Interaction(survey, part, member, lateral).check(twisted)
    return member


def _check_torsion(
    survey: Survey, inputs: Inputs, part: Folded, lateral: LateralBuckling | None, is_sideways: bool
) -> Twisted | None:
    """End moments and axial loads have no torque."""
    cases = survey.blocks[0].cases
    acting = (load for action in cases.loading.actions for load in (*action.normal, *action.sideways))
    has_force = any(load.kind != COUPLE for load in acting) or any(x.moving for x in cases.loading.actions)
    if not (part.constants and has_force and (lateral or is_sideways)):
        return None
    side = _SIDES[inputs.loads.load_height]
    lateral = lateral or LateralBuckling(survey, part, Bracing(survey.run.bars, load_side=side))
    return check_torsion(survey, part, part.constants, lateral, inputs.loads.load_line, side)


def _places(inputs: Inputs, run: Run, part: Folded | Classed, loading: Loading) -> list[float]:
    """Gives the places for `Q_k`, with those beside each support, between restraints and on each load."""
    beside = (x + step for x in run.supports for step in (-BESIDE, BESIDE) if 0 < x + step < run.plan.length)
    middles = (round((a + b) / 2, 6) for a, b in pairwise(sorted(run.supports + run.bars)))
    others = {load.start for action in loading.actions for load in action.normal} - set(run.supports)
    bearings = inputs.peek.s_s or 0, known(inputs.peek.s_s_load)
    steps = steps_in_resistance(run, loading, part.h_w, part.has_single_webs, *bearings)
    return sorted({*run.places(), *beside, *middles, *others, *steps})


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
            "A support must hold the member down, or back against suction; see the table of reactions. Its "
            "fixing is not checked."
        )
    if inputs.layout.cleats:
        working.text(
            "Cleats carry the reactions, so the web cannot cripple there "
            f"({working.cite('EN 1993-1-3 6.1.7.1(3)')})."
        )
    elif not inputs.given.s_s:
        reason = (
            "The web cannot be checked at the supports; set cleats to true, or give the bearing length `s_s`"
        )
        working.outside_scope("web_crippling_supports", reason, part.references.local)
    s_s_load = inputs.layout.s_s_load if has_point_loads(survey.blocks) else None
    has_fixed = any(
        load.start == load.end for action in survey.blocks[0].cases.loading.actions for load in action.normal
    )
    has_cleats = has_fixed and inputs.layout.load_cleats
    s_s = None if inputs.peek.cleats else inputs.layout.s_s
    bearings = Bearings(
        survey, Bearers(s_s, None if has_cleats else s_s_load, s_s_load, (inputs.peek.s_s or 0))
    )
    bearings.tabulate()
    if (R_w_Rd := bearings.check("web_crippling", "Web crippling", EVERY_FORCE)) and isinstance(
        part, Classed
    ):
        working.report(R_w_Rd=R_w_Rd)
    bearings.check_with_bending("web_crippling_bending", "Web crippling with bending", EVERY_FORCE)
    if isinstance(part, Classed) and V_Ed:
        part.check_welds_and_stiffeners(survey, bearings, V_Ed, has_cleats)


def _check_stability(
    survey: Survey, inputs: Inputs, part: Folded | Classed, restraint: str, with_torsion: bool
) -> Buckling | None:
    working = survey.working
    has_deck, flange, spring = restraint == "top_flange", None, None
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
    inputs.option("restraints" if inputs.peek.restraints_at is None else "restraints_at")
    bracing = Bracing(survey.run.bars, has_deck, spring, _SIDES[inputs.loads.load_height])
    line = inputs.loads.load_line if isinstance(part, Folded) and with_torsion and not has_deck else ""
    return check_buckling(survey, inputs, part, bracing, line, is_flange_checked=bool(flange))


def _check_deflection(
    survey: Survey,
    inputs: Inputs,
    part: Folded | Classed,
    analysis: Analysis,
    free: FreeBending | None,
    compressed: Callable[[Value, int], Compression | None],
) -> None:
    working, service, EI = survey.working, analysis.service, part.material.E * part.I_gross
    if not (found := softening(working, survey.run, part, service, free)):
        return
    k, I_fic = found
    working.report(I_fic=I_fic)
    working.heading("Deflection")
    compression = compressed(I_fic, 0)
    if compression and free:
        I_v = working.given("I_v_ser", free.section.gross.I_v / k, MM4, f"`I_v` over `{k.name}`", "Above")
        compression = min(compression, compressed(I_v, 1) or compression, key=lambda x: x.I / x.L_cr**2)
    check_deflection(
        working, survey.printer, inputs, survey.run, service, k, EI, free, compression=compression
    )
    deflection_diagram(working, service, [EI / k], free.down if free else Forces.deflections)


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
        fire = exposed_section(working, part.section, part.effective, None, _peaks(survey, moments), None)
    else:
        fire = classed_checks.exposed(part.by_class, None, {"y": max(moments, key=abs)} if moments else {})
    if any(item.id == "free_flange" for item in working.decisive):
        reason = "The sideways bending of a free flange in fire is not covered; restrain both flanges"
        working.outside_scope("fire_free_flange", reason, "Stainless Manual 8.3")
    if survey.N_Ed:
        working.outside_scope("fire_slope", "A sloping beam in fire is not covered", "Stainless Manual 8.3")
    if V_Ed and part.V_w_Rd:
        fire = fire._replace(shear=(V_Ed, part.V_w_Rd))
    greatest = max(moments, key=abs) if survey.is_free and moments else fire.moments.get("y")
    if buckling and greatest and (M_cr := buckling.model.least_critical_moment(greatest)):
        fire = fire._replace(twisting={"y": (M_cr, part.imperfection(working))})
    check_fire(working, inputs, fire)
