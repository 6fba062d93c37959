"""Bending, shear and web crippling along a run, alone and together, and the tested strength of its joints."""

from collections.abc import Callable
from functools import cache

import numpy as np

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.purlin import formulae
from cfs_nb._designs.purlin.survey import Place, Survey, bent_as, by_sign
from cfs_nb._designs.runs.cases import Loaded
from cfs_nb._designs.runs.loads import WAYS
from cfs_nb._designs.shared.analysis import ANALYSIS, governing
from cfs_nb._designs.shared.shear_checks import plastic_moments
from cfs_nb._measure import KN, KNM, MM, RATIO, M
from cfs_nb._mechanics.formulae import shares_together
from cfs_nb._mechanics.hermite import Array
from cfs_nb._sections.resistance.crippling import Bearing, crippling_resistance, has_single_webs
from cfs_nb.codes import en1993_1_3 as ec3

_CRIPPLING = "EN 1993-1-3 6.1.7"


def check_bending(survey: Survey) -> Value | None:
    """Gives the share of the moment resistance that is used."""
    if not (place := survey.worst(lambda case: _bending_ratio(survey, case), "Bending")):
        return None
    survey.introduce("Bending", place)
    ratio = _moment_used(survey, place, f"m_{survey.way}")
    survey.working.check(
        f"bending_{survey.way}", f"Bending under {WAYS[survey.way]}", "EN 1993-1-3 6.1.4.1", ratio
    )
    return ratio


def check_shear(survey: Survey) -> None:
    working, way, (_, _, section, resistances) = survey.working, survey.way, survey.part
    V_b_Rd, shears = resistances.V_b_Rd, {case: _shear(survey, case) for case in survey.cases}
    assert V_b_Rd is not None
    if not (place := survey.worst(lambda case: shears[case] / float(V_b_Rd), "Shear")):
        return
    survey.introduce("Shear", place)
    V_Ed = _shear_at(survey, place, f"V_Ed_{way}")
    working.report(V_Ed)
    working.check(f"shear_{way}", f"Shear under {WAYS[way]}", "EN 1993-1-3 6.1.5", V_Ed, V_b_Rd)
    if working.decide(ec3.shear_is_low, V_Ed=V_Ed, V_w_Rd=V_b_Rd):
        return
    sagging, hogging = (plastic_moments(Working(), section, resistances, sign) for sign in (1, -1))

    def interaction(case: Loaded) -> Array:
        M_f_Rd, M_pl_Rd = (np.where(case.solved.M < 0, *pair) for pair in zip(hogging, sagging, strict=True))
        values = {"M_f_Rd": M_f_Rd, "M_pl_Rd": M_pl_Rd, "V_Ed": shears[case], "V_w_Rd": V_b_Rd}
        return np.where(
            shears[case] > V_b_Rd / 2,
            ec3.shear_and_bending._run(eta=_bending_ratio(survey, case) + (survey.others or 0), **values),
            0,
        )

    if place := survey.worst(interaction, "With shear"):
        survey.introduce("Shear with bending", place)
        M_f_Rd, M_pl_Rd = plastic_moments(working, section, resistances, place.M)
        ratio, V_Ed = (
            _with_others(survey, _moment_used(survey, place, "m")),
            _shear_at(survey, place, "V_Ed_x"),
        )
        eta = working.step(
            ec3.shear_and_bending, eta=ratio, M_f_Rd=M_f_Rd, M_pl_Rd=M_pl_Rd, V_Ed=V_Ed, V_w_Rd=V_b_Rd
        )
        working.check(
            f"shear_bending_{way}", f"Shear with bending under {WAYS[way]}", "EN 1993-1-3 6.1.10", eta
        )


def check_tested_joints(survey: Survey) -> None:
    working, way = survey.working, survey.way
    joints = [
        (abs(case.moment_at(x)), strength, case, x)
        for case in survey.cases
        for x in survey.run.supports[1:-1]
        if (strength := survey.tested.get(bent_as(case, x), survey.tested.get(way)))
    ]
    if not joints:
        return
    moment, M_Rd, case, x = governing(joints, lambda each: each[0] / each[1])
    working.heading("Tested strength of the joints", 2)
    survey.printer.introduce(case.solved, x)
    working.assume(
        f"`{M_Rd.name}` is a design value from tests of this joint with no less reaction and shear. "
        "It replaces every check within a joint that is bent that way (EN 1993-1-3 10.1.3.4)."
    )
    M_Ed = working.given("M_j_Ed", moment, KNM, "Moment at that joint", ANALYSIS)
    ratio = _with_others(survey, working.step(ec3.moment_ratio, "m_j", M_Ed=M_Ed, M_Rd=M_Rd))
    working.check(f"joint_{way}", f"Joint under {WAYS[way]}", "EN 1993-1-3 10.1.3.4", ratio)


def check_bearings(survey: Survey) -> None:
    """Under uplift too, as a short span beside a long one can still press on a support."""
    working, inputs, suffix = survey.working, survey.part.inputs, "_up" * (survey.way == "up")
    pressed = {case: _reactions(survey, case) for case in survey.cases}
    if not any(pressed.values()):
        return
    if inputs.option("cleats"):
        working.text("Cleats carry the reactions, so the web cannot cripple (EN 1993-1-3 6.1.7.1(3)).")
        return
    if "s_s" not in inputs:
        reason = "Web crippling cannot be checked; set cleats to true, or give the bearing length `s_s`"
        working.outside_scope(f"web_crippling{suffix}", reason, _CRIPPLING)
        return
    forces = {case: np.zeros(len(case.solved.x)) for case in survey.cases}
    for case, by_station in pressed.items():
        forces[case][list(by_station)] = list(by_station.values())
    resistance = cache(lambda *seat: _crippling(survey, Working(), *seat) or 0)

    def used(case: Loaded) -> Array:
        ratios = np.zeros(len(forces[case]))
        for at, force in pressed[case].items():
            ratios[at] = force / max(resistance(*_seat(survey, Place(case, at))), 1e-9)
        return ratios

    def with_bending(case: Loaded) -> Array:
        is_both = (forces[case] > 0) & (case.solved.M != 0)
        return np.where(
            is_both,
            ec3.bending_and_local_force._run(
                eta=_bending_ratio(survey, case) + (survey.others or 0), F_Ed=used(case), R_w_Rd=1
            ),
            0,
        )

    def in_full(
        title: str, measure: Callable[[Loaded], Array], column: str
    ) -> tuple[Place, Value, Value] | None:
        if not (place := survey.worst(measure, column)):
            return None
        survey.introduce(title, place)
        R_w_Rd = _crippling(survey, draft := Working(), *_seat(survey, place))
        draft.values = {} if "R_w_Rd" in working.values else draft.values
        working.extend_again(draft)
        F_Ed = working.given("F_Ed", forces[place.case][place.at], KN, "Reaction on this section", ANALYSIS)
        return None if R_w_Rd is None else (place, F_Ed, R_w_Rd)

    if not (found := in_full("Web crippling", used, "Crippling")):
        return
    working.check(f"web_crippling{suffix}", f"Web crippling under {WAYS[survey.way]}", _CRIPPLING, *found[1:])
    if found[2] > 0 and (found := in_full("Web crippling with bending", with_bending, "With reaction")):
        place, F_Ed, R_w_Rd = found
        eta = working.step(
            ec3.bending_and_local_force,
            eta=_with_others(survey, _moment_used(survey, place, "m")),
            F_Ed=F_Ed,
            R_w_Rd=R_w_Rd,
        )
        working.check(
            f"web_crippling_bending{suffix}",
            f"Web crippling with bending under {WAYS[survey.way]}",
            "EN 1993-1-3 6.1.11",
            eta,
        )


def _with_others(survey: Survey, ratio: Value) -> Value:
    if not survey.others:
        return ratio
    return survey.working.step(
        shares_together, "eta", "With the other actions", eta_1=ratio, eta_2=survey.others
    )


def _bending_ratio(survey: Survey, case: Loaded) -> Array:
    sagging, hogging = survey.part.resistances.bending["y"]
    return survey.own(case, abs(case.solved.M) / by_sign(case, hogging.M_c_Rd, sagging.M_c_Rd))


def _moment_used(survey: Survey, place: Place, name: str) -> Value:
    moment = survey.own_moment(place)
    return survey.working.step(
        ec3.moment_ratio, name, M_Ed=moment, M_Rd=survey.part.resistances.against("y", moment).M_c_Rd
    )


def _shear(survey: Survey, case: Loaded) -> Array:
    """One web takes all of it. Over a support, a joint's own lever action may be the greater."""
    shear, reaches = abs(case.solved.V), case.along.reaches
    if not survey.run.joints:
        return shear
    is_levered = (reaches > 0) & np.isin(case.solved.x, survey.run.supports)
    return np.maximum(shear, is_levered * survey.share(case) * abs(case.solved.M) / np.maximum(reaches, 1))


def _shear_at(survey: Survey, place: Place, name: str) -> Value:
    working, case, at = survey.working, place.case, place.at
    if _shear(survey, case)[at] == abs(case.solved.V[at]):
        return working.given(name, abs(case.solved.V[at]), KN, "Shear force there", ANALYSIS)
    k = working.given("k_M", survey.share(case)[at], RATIO, "This section's share of the moment", "Statics")
    l_j = working.given("l_j", case.along.reaches[at], M, "Reach of the joint", "Above")
    return working.step(formulae.joint_shear, name, k=k, M_Ed=survey.moment(place), l_j=l_j)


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


def _seat(survey: Survey, place: Place) -> tuple[float | None, float]:
    """The clear distance to an end, where that is not near; and the imbalance of the shear forces."""
    case, at, (_, inputs, section, resistances) = place.case, place.at, survey.part
    supports, length = survey.run.supports, survey.run.bays[-1].end
    is_butt = case.model.is_butted and supports[0] < place.x < supports[-1]
    reach = case.along.reaches[at] or min(place.x, length - place.x)
    clear = 0 if is_butt else float(np.floor(reach - inputs["s_s"] / 2))
    left, right = abs(case.solved.V[at - at % 2 :][:2])
    beta_V = (
        1.0
        if has_single_webs(section, resistances.webs)
        else float(np.ceil(100 * abs(left - right) / (left + right) - 1e-6) / 100)
    )
    return clear if clear > 1.5 * resistances.webs[0].h_w + 1 else None, beta_V


def _crippling(survey: Survey, working: Working, clear: float | None, beta_V: float) -> Value | None:
    _, inputs, section, resistances = survey.part
    bearing = Bearing(inputs["s_s"], inputs["gamma_M1"])
    if clear is not None:
        bearing = bearing._replace(
            end_distance=working.given("c_end", clear, MM, "Clear distance to an end", "Geometry")
        )
        if not has_single_webs(section, resistances.webs):
            what = "Imbalance of the shear forces, rounded up"
            bearing = bearing._replace(beta_V=working.given("beta_V", beta_V, RATIO, what, ANALYSIS))
    return crippling_resistance(working, section, resistances.webs, bearing)
