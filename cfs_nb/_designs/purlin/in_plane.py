"""A purlin in the plane of its web: bending, shear, web crippling and the tested strength of its joints."""

from collections.abc import Callable, Mapping, Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from cfs_nb._actions.combinations import Combination
from cfs_nb._analysis.cases import DOWN, UP, WAYS
from cfs_nb._analysis.forces import ANALYSIS, Forces, has_point_loads
from cfs_nb._analysis.printer import Printer
from cfs_nb._analysis.run import MAIN, Run
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.purlin import formulae
from cfs_nb._measure import KN, KNM, RATIO
from cfs_nb._mechanics.hermite import Mask, greatest
from cfs_nb._mechanics.loads import POINT
from cfs_nb._members.bearings import Bearings
from cfs_nb._members.folded import Folded
from cfs_nb._members.local_forces import FIXED, LOADS, MOVING, REACTIONS, Bearers
from cfs_nb._members.strength import check_bending, check_shear, named
from cfs_nb._members.survey import At, Everywhere, Survey, Used
from cfs_nb.codes import en1993_1_3 as ec3

_CRIPPLING = "EN 1993-1-3 6.1.7"
_PERSON = 1500  # N
_TESTED = {DOWN: "joint_M_Rd", UP: "joint_M_Rd_up"}


class PurlinSurvey(Survey):
    """The checks of one section, under the cases of one way."""

    def __init__(
        self, working: Working, printer: Printer, run: Run, blocks: Sequence[Forces], part: Folded, way: str
    ) -> None:
        super().__init__(working, printer, run, blocks, part)
        self.part, self.way, self.N_Ed = part, way, part.inputs.loads.N_Ed
        self.further: Value | None = None  # the greatest stress that is added to both flanges
        self.further_at: Callable[[At], Any] | None = None
        self.ratio: Value | None = None  # the share of the moment resistance that is used
        # The tested strength of a joint, by the way of the load that bends it as it was tested.
        self.tested = {
            each: part.inputs[key]
            for each, key in _TESTED.items()
            if run.reaches
            and key in part.inputs
            and any(each == way or _is_bent_as(x, each).any() for x in blocks)
        }
        if self.tested:
            self.is_checked = self._is_untested

    def add_stress(self, further: Value, shares: Mapping[Combination, float]) -> None:
        """Adds a stress to both flanges everywhere. A combination that is in `shares` has only that share."""
        strength = {"f_yb": self.part.material.f_yb, "gamma_M1": self.part.material.gamma_M0}

        def own(at: At) -> Any:
            cases = at.forces.cases
            each = np.array([shares[cases.loading.combinations[case.combination]] for case in cases.rows])
            what = "This combination's share of the greatest load down the slope"
            k = at.working.given(
                "k_s", at.of(np.broadcast_to(each[:, None], at.forces.M.shape)), RATIO, what, "Above"
            )
            return at.working.step(formulae.share_of_stress, k=k, sigma=further)

        self.further, self.further_at = further, own if shares else lambda at: further
        if shares:
            self.added = lambda at: at.working.step(formulae.stress_used, "m_add", sigma=own(at), **strength)
        else:
            self.added = self.working.step(
                formulae.stress_used, f"m_add_{self.way}", sigma=further, **strength
            )

    def _is_untested(self, forces: Forces) -> Mask:
        """A test stands for every check within a joint that is bent in the way that it was tested."""
        is_tested = np.any([_is_bent_as(forces, way) for way in self.tested], axis=0)
        within = (
            abs(forces.x - np.array(self.run.supports[1:-1])[:, None])
            <= np.array(self.run.reaches)[:, None] + 1e-3
        )
        is_tested &= ~_has_point_load(forces, self.run)
        return ~(is_tested @ (within & (forces.stations.reaches > 0)))  # type: ignore[no-any-return]


def check_in_plane(survey: PurlinSurvey) -> None:
    if not any(np.count_nonzero(forces.cases.normal.sizes) for forces in survey.blocks):
        survey.working.text("No load acts normal to the surface.")
        return
    id, name = named("bending", "Bending", survey.way)
    survey.ratio = check_bending(survey, id, name, f"m_{survey.way}", with_others=survey.is_free)
    check_shear(survey, survey.way)
    _check_bearings(survey)
    if survey.tested and survey.part.name == MAIN:
        _check_tested_joints(survey)


def _is_bent_as(forces: Forces, way: str) -> Mask:
    """Says of each case and joint whether it is bent as by a load of this way. A pattern can reverse it."""
    moments = forces.M[:, forces.stations.supports[1:-1]]
    return (moments < 0 if way == DOWN else moments > 0) | ((moments == 0) & (forces.way == way))  # type: ignore[no-any-return]


def _has_point_load(forces: Forces, run: Run) -> Mask:
    """Says of each joint whether a fixed point load lies in it. Its tests had no such load."""
    loads = [load for action in forces.cases.loading.actions for load in action.normal if load.kind == POINT]
    ends = [(x - reach, x + reach) for x, reach in zip(run.supports[1:-1], run.reaches, strict=True)]
    return np.array([any(start <= load.start <= end for load in loads) for start, end in ends])


def _check_tested_joints(survey: PurlinSurvey) -> None:
    whole = Survey(survey.working, survey.printer, survey.run, survey.blocks, survey.part)
    whole.N_Ed, whole.added, whole.is_whole = survey.N_Ed, survey.added, True
    fallback, among = survey.tested.get(survey.way), []
    sagging, hogging = (survey.tested.get(way, fallback) for way in (UP, DOWN))
    for forces in survey.blocks:
        stations = forces.stations.supports[1:-1]
        rows, joints = np.where(forces.M[:, stations] < 0, bool(hogging), bool(sagging)).nonzero()
        among += [Everywhere(whole, forces, (rows, stations[joints]))] if rows.size else []

    def joint(at: At) -> Used:
        M_Rd = at.by_sign(sagging or hogging, hogging or sagging)
        M_Ed = at.working.given("M_j_Ed", abs(at.M), KNM, "Moment at that joint", ANALYSIS)
        return Used(at.with_others(at.working.step(ec3.moment_ratio, "m_j", M_Ed=M_Ed, M_Rd=M_Rd)))

    if among and (found := whole.govern("Tested strength of the joints", joint, among=among)):
        reference, M_Rd = "EN 1993-1-3 10.1.3.4", found[0].by_sign(sagging or hogging, hogging or sagging)
        survey.working.assume(
            f"`{M_Rd.name}` is a design value from tests of this joint with no less reaction and shear. It "
            f"replaces every check within a joint that is bent that way ({survey.working.cite(reference)})."
        )
        if _has_point_load(survey.blocks[0], survey.run).any():
            survey.working.note("A joint that has a point load within it is checked by calculation as well.")
        survey.working.check(*named("joint", "Joint", survey.way), reference, found[1].effect)


def _check_bearings(survey: PurlinSurvey) -> None:
    """Under uplift too, as a short span beside a long one can still press on a support."""
    working, inputs, suffix = survey.working, survey.part.inputs, "_up" if survey.way == UP else ""
    s_s = _support_bearing(survey, suffix)
    has_points = has_point_loads(survey.blocks)
    if not (s_s or (has_points and inputs.layout.cleats)):
        return
    s_s_load, actions = inputs.layout.s_s_load if has_points else None, survey.blocks[0].cases.loading.actions
    has_cleats = (
        any(load.start == load.end for x in actions for load in x.normal) and inputs.layout.load_cleats
    )
    if has_cleats:
        working.assume("Cleats or hangers carry the listed point loads into the web. They are not checked.")
    bearings = Bearings(survey, Bearers(s_s, None if has_cleats else s_s_load, s_s_load, s_s or 0, not s_s))

    def check(id: str, under: str, kinds: Sequence[int], columns: tuple[str, str]) -> Value | None:
        R_w_Rd = bearings.check(f"{id}{suffix}", f"Web crippling under {under}", kinds, column=columns[0])
        bearings.check_with_bending(
            f"{id}_bending{suffix}", f"Web crippling with bending under {under}", kinds, columns[1]
        )
        return R_w_Rd

    R_w_Rd = check("web_crippling", WAYS[survey.way], REACTIONS, ("Crippling", "With reaction"))
    if R_w_Rd is not None and "R_w_Rd" not in working.values:
        working.report(R_w_Rd=R_w_Rd)
    is_covered = bearings.is_covered([MOVING])
    under = "a point load, with uplift" if survey.way == UP else "a point load"
    check("web_crippling_load", under, LOADS if is_covered else [FIXED], ("", ""))
    if not is_covered:
        working.heading("Web crippling under the point load", 2)
        Q_max = working.given("Q_max", _PERSON, KN, "A person with tools", "Assumed")
        what = "Point load on a web that cannot be checked under it"
        working.limit(
            f"point_load{suffix}", formulae.point_load_is_light, what, Q_k=inputs.loads.Q_k, Q_max=Q_max
        )


def _support_bearing(survey: PurlinSurvey, suffix: str) -> Value | None:
    """Gives the length that the web bears on at the supports, if it does, and adds the limits of that."""
    working, inputs, run = survey.working, survey.part.inputs, survey.run
    if inputs.peek.cleats:
        if survey.way == DOWN and inputs.layout.cleats:
            working.text(
                "Cleats carry the reactions, so the web cannot cripple there "
                f"({working.cite('EN 1993-1-3 6.1.7.1(3)')})."
            )
        return None
    if not inputs.given.s_s:
        is_butted = len(run.spans) > 1 and any(each.model.is_butted for each in survey.blocks)
        if any(greatest(each.reactions) > 1e-6 for each in survey.blocks) or (
            is_butted and survey.way == DOWN
        ):
            reason = "Web crippling cannot be checked; set cleats to true, or give the bearing length `s_s`"
            working.outside_scope(f"web_crippling{suffix}", reason, _CRIPPLING)
        return None
    if len(run.spans) > 1 and any(forces.model.is_butted for forces in survey.blocks):
        working.assume("Where two purlins butt, each of them bears on the whole of `s_s`.")
    if survey.way == DOWN and any(
        b - a - inputs.required.s_s <= 1.5 * survey.part.h_w for a, b in pairwise(run.supports)
    ):
        reason = "Two supports are too close to bear on separate lengths of web; use cleats, or one support"
        working.outside_scope("web_crippling_supports", reason, "EN 1993-1-3 6.1.7.2(3)")
    return inputs.required.s_s
