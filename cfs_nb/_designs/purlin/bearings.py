"""Web crippling at the supports and under the point load, alone and with bending: 6.1.7 and 6.1.11."""

from collections.abc import Callable
from functools import cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from cfs_nb._analysis.analysis import ANALYSIS
from cfs_nb._analysis.cases import BESIDE, Loaded
from cfs_nb._analysis.loads import WAYS
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.purlin import formulae
from cfs_nb._designs.purlin.in_plane import bending_ratio, moment_used, with_others
from cfs_nb._designs.purlin.survey import Place, Survey
from cfs_nb._measure import KN, MM, RATIO
from cfs_nb._mechanics.hermite import Array
from cfs_nb._sections.resistance.crippling import Bearing, crippling_resistance, has_single_webs
from cfs_nb.codes import en1993_1_3 as ec3

_CLAUSE = "EN 1993-1-3 6.1.7"
_PATCH = 50  # mm, that the point load bears on
_PERSON = 1500  # N
_NEAR = 1.5  # times the depth of the web, as in 6.1.7.2(3)


class _Seat(NamedTuple):
    """All that the resistance to one force depends on."""

    is_load: bool  # the point load, and not a reaction
    clear: float | None  # the distance to an end, where that is not near
    beta_V: float  # the imbalance of the shear forces
    is_opposed: bool


_Forces = dict[Loaded, dict[int, tuple[float, _Seat]]]  # on this section's web, by station


def check_bearings(survey: Survey) -> None:
    """Under uplift too, as a short span beside a long one can still press on a support."""
    _check_reactions(survey)
    if survey.part.inputs.option("cleats") or "s_s" in survey.part.inputs:
        _check_point_load(survey)


def _check_reactions(survey: Survey) -> None:
    working, inputs, suffix = survey.working, survey.part.inputs, "_up" * (survey.way == "up")
    pressed = {case: _reactions(survey, case) for case in survey.cases}
    if not any(pressed.values()):
        return
    if inputs.option("cleats"):
        working.text(
            "Cleats carry the reactions, so the web cannot cripple "
            f"({working.cite('EN 1993-1-3 6.1.7.1(3)')})."
        )
        return
    if "s_s" not in inputs:
        reason = "Web crippling cannot be checked; set cleats to true, or give the bearing length `s_s`"
        working.outside_scope(f"web_crippling{suffix}", reason, _CLAUSE)
        return
    if len(survey.run.spans) > 1 and any(case.model.is_butted for case in pressed):
        working.assume("Where two purlins butt, each of them bears on the whole of `s_s`.")
    if any(_is_near(survey, b - a - inputs["s_s"]) for a, b in pairwise(survey.run.supports)):
        reason = "Two supports are too close to bear on separate lengths of web; use cleats, or one support"
        working.outside_scope(f"web_crippling_supports{suffix}", reason, "EN 1993-1-3 6.1.7.2(3)")
    forces = {
        case: {at: (force, _seat(survey, Place(case, at), False)) for at, force in each.items()}
        for case, each in pressed.items()
    }
    _check(survey, forces, False)


def _check_point_load(survey: Survey) -> None:
    forces: _Forces = {case: {} for case in survey.cases}
    inputs, supports = survey.part.inputs, survey.run.supports
    for case in survey.cases:
        for x, force in case.solved.case.points:
            if inputs.raw("cleats") and min(abs(x - support) for support in supports) < 2 * BESIDE:
                continue
            first = int(case.solved.x.searchsorted(x))
            for at in (first, first + 1):
                if share := survey.share(case).item(at):
                    forces[case][at] = force * share, _seat(survey, Place(case, at), True)
    if not (seats := {seat for each in forces.values() for _, seat in each.values()}):
        return
    if all(_is_covered(survey, seat) for seat in seats):
        _check(survey, forces, True)
    else:
        survey.working.heading("Web crippling under the point load", 2)
        Q_max = survey.working.given("Q_max", _PERSON, KN, "A person with tools", "Assumed")
        survey.working.limit(
            "point_load",
            formulae.point_load_is_light,
            "Point load on a web that cannot be checked under it",
            Q_k=inputs["Q_k"],
            Q_max=Q_max,
        )


def _is_covered(survey: Survey, seat: _Seat) -> bool:
    return bool(_resistance(survey, draft := survey.working.draft(), seat)) and not draft.broken


def _check(survey: Survey, forces: _Forces, is_load: bool) -> None:
    working, way = survey.working, survey.way
    id, suffix = "web_crippling" + "_load" * is_load, "_up" * (way == "up")
    title, under = "Web crippling", "the point load" if is_load else WAYS[way]

    @cache
    def weakest(seat: _Seat) -> tuple[float, _Seat]:
        """An opposing force may be absent, so it never helps."""
        seats = dict.fromkeys([seat._replace(is_opposed=False), seat])
        return min(
            ((_resistance(survey, working.draft(), each) or 0, each) for each in seats), key=lambda x: x[0]
        )

    def used(case: Loaded) -> Array:
        ratios = np.zeros(len(case.solved.x))
        for at, (force, seat) in forces[case].items():
            ratios[at] = force / max(weakest(seat)[0], 1e-9)
        return ratios

    def with_bending(case: Loaded) -> Array:
        alone, eta = used(case), bending_ratio(survey, case) + (survey.others or 0)
        is_both = (alone > 0) & ((case.solved.M != 0) | bool(survey.others))
        return np.where(
            is_both, working.own(ec3.bending_and_local_force)._run(eta=eta, F_Ed=alone, R_w_Rd=1), 0
        )

    def in_full(
        heading: str, measure: Callable[[Loaded], Array], column: str
    ) -> tuple[Place, Value, Value] | None:
        if not (place := survey.worst(measure, "" if is_load else column)):
            return None
        survey.introduce(heading + f" under {under}" * is_load, place)
        force, seat = forces[place.case][place.at]
        R_w_Rd = _resistance(survey, draft := working.draft(), weakest(seat)[1])
        draft.values = {} if is_load or "R_w_Rd" in working.values else draft.values
        working.extend_again(draft)
        F_Ed = working.given(
            "F_Ed", force, KN, f"{'Load' if is_load else 'Reaction'} on this section", ANALYSIS
        )
        return None if R_w_Rd is None else (place, F_Ed, R_w_Rd)

    if not (found := in_full(title, used, "Crippling")):
        return
    working.check(id + suffix, f"{title} under {under}", _CLAUSE, *found[1:])
    title += " with bending"
    if found[2] > 0 and (found := in_full(title, with_bending, "With reaction")):
        place, F_Ed, R_w_Rd = found
        ratio = with_others(survey, moment_used(survey, place, "m"))
        eta = working.step(ec3.bending_and_local_force, eta=ratio, F_Ed=F_Ed, R_w_Rd=R_w_Rd)
        working.check(f"{id}_bending{suffix}", f"{title} under {under}", "EN 1993-1-3 6.1.11", eta)


def _reactions(survey: Survey, case: Loaded) -> dict[int, float]:
    """What presses on the web, by the stations on each side of each support."""
    forces, supports, V, share = {}, survey.run.supports, case.solved.V, survey.share(case)
    for x, reaction in zip(supports, case.reactions, strict=True):
        is_inner = supports[0] < x < supports[-1]
        if is_inner and case.turned:  # the tested curve includes the reaction
            continue
        at = int(case.solved.x.searchsorted(x))
        sides = (-V[at], V[at + 1]) if is_inner and case.model.is_butted else (reaction, reaction)
        for station, force in enumerate(sides, at):
            if force > 1e-6 and (own := share.item(station)):
                forces[station] = force * own
    return forces


def _is_near(survey: Survey, clear: float) -> bool:
    return clear <= _NEAR * survey.part.resistances.webs[0].h_w


def _seat(survey: Survey, place: Place, is_load: bool) -> _Seat:
    case, at, x, (_, inputs, section, resistances) = place.case, place.at, place.x, survey.part
    supports, length = survey.run.supports, survey.run.bays[-1].end
    ends = [0, length, *(supports[1:-1] if case.model.is_butted else ())]
    reach = (0 if is_load else case.along.reaches[at]) or min(abs(x - end) for end in ends)
    clear = float(np.floor(reach - (_PATCH if is_load else inputs["s_s"]) / 2))
    is_single, beta_V = has_single_webs(section, resistances.webs), 1.0  # the safe value, for the point load
    if not is_load and not is_single:
        left, right = abs(case.solved.V[at - at % 2 :][:2])
        beta_V = float(np.ceil(100 * abs(left - right) / (left + right) - 1e-6) / 100)
    opposite = supports if is_load else [where for where, _ in case.solved.case.points]
    bearings = (inputs.raw("s_s") or 0) + _PATCH
    is_beside = any(_is_near(survey, abs(x - other) - bearings / 2) for other in opposite)
    # Several webs take a load beside a support as they take one beside an end: 6.1.7.3(3).
    is_at_end = _is_near(survey, clear - 1) or (is_load and is_beside and not is_single)
    if is_load:  # so that all the places that are far enough share one resistance
        clear = float(np.floor(_NEAR * resistances.webs[0].h_w)) + 2
    return _Seat(is_load, None if is_at_end else clear, beta_V, is_beside and not inputs.raw("cleats"))


def _resistance(survey: Survey, working: Working, seat: _Seat) -> Value | None:
    _, inputs, section, resistances = survey.part
    if seat.is_load:
        s_s = working.given(
            "s_Q", _PATCH, MM, "Length that the point load bears on", "EN 1991-1-1 6.3.1.2(5)"
        )
    bearing = Bearing(s_s if seat.is_load else inputs["s_s"], inputs["gamma_M1"], is_opposed=seat.is_opposed)
    if seat.is_opposed:
        working.text("The point load and the reaction are close enough to oppose each other.")
    if seat.clear is not None:
        what = "Clear distance to an end" + ", at least" * seat.is_load
        bearing = bearing._replace(end_distance=working.given("c_end", seat.clear, MM, what, "Geometry"))
        if not has_single_webs(section, resistances.webs):
            what = "Imbalance of the shear forces, rounded up"
            bearing = bearing._replace(beta_V=working.given("beta_V", seat.beta_V, RATIO, what, ANALYSIS))
    return crippling_resistance(working, section, resistances.webs, bearing)
