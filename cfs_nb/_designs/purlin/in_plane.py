"""Bending and shear along a run, alone and together, and the tested strength of its joints."""

import numpy as np

from cfs_nb._analysis.analysis import ANALYSIS, governing
from cfs_nb._analysis.cases import Loaded
from cfs_nb._analysis.loads import WAYS
from cfs_nb._calc.items import Value
from cfs_nb._designs.purlin import formulae
from cfs_nb._designs.purlin.survey import Place, Survey, bent_as, by_sign
from cfs_nb._measure import KN, KNM, RATIO, M
from cfs_nb._mechanics.formulae import shares_together
from cfs_nb._mechanics.hermite import Array
from cfs_nb._members.shear_checks import plastic_moments
from cfs_nb.codes import en1993_1_3 as ec3


def check_bending(survey: Survey) -> Value | None:
    """Gives the share of the moment resistance that is used."""
    if not (place := survey.worst(lambda case: bending_ratio(survey, case), "Bending")):
        return None
    survey.introduce("Bending", place)
    ratio = moment_used(survey, place, f"m_{survey.way}")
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
    sagging, hogging = (plastic_moments(working.draft(), section, resistances, sign) for sign in (1, -1))

    def interaction(case: Loaded) -> Array:
        M_f_Rd, M_pl_Rd = (np.where(case.solved.M < 0, *pair) for pair in zip(hogging, sagging, strict=True))
        values = {"M_f_Rd": M_f_Rd, "M_pl_Rd": M_pl_Rd, "V_Ed": shears[case], "V_w_Rd": V_b_Rd}
        return np.where(
            shears[case] > V_b_Rd / 2,
            working.own(ec3.shear_and_bending)._run(
                eta=bending_ratio(survey, case) + (survey.others or 0), **values
            ),
            0,
        )

    if place := survey.worst(interaction, "With shear"):
        survey.introduce("Shear with bending", place)
        M_f_Rd, M_pl_Rd = plastic_moments(working, section, resistances, place.M)
        ratio, V_Ed = (
            with_others(survey, moment_used(survey, place, "m")),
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
        f"`{M_Rd.name}` is a design value from tests of this joint with no less reaction and shear. It "
        "replaces every check within a joint that is bent that way "
        f"({working.cite('EN 1993-1-3 10.1.3.4')})."
    )
    M_Ed = working.given("M_j_Ed", moment, KNM, "Moment at that joint", ANALYSIS)
    ratio = with_others(survey, working.step(ec3.moment_ratio, "m_j", M_Ed=M_Ed, M_Rd=M_Rd))
    working.check(f"joint_{way}", f"Joint under {WAYS[way]}", "EN 1993-1-3 10.1.3.4", ratio)


def with_others(survey: Survey, ratio: Value) -> Value:
    if not survey.others:
        return ratio
    return survey.working.step(
        shares_together, "eta_all", "With the other actions", eta_1=ratio, eta_2=survey.others
    )


def bending_ratio(survey: Survey, case: Loaded) -> Array:
    sagging, hogging = survey.part.resistances.bending["y"]
    return survey.own(case, abs(case.solved.M) / by_sign(case, hogging.M_c_Rd, sagging.M_c_Rd))


def moment_used(survey: Survey, place: Place, name: str) -> Value:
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
