"""The cross-section under an axial force and moments about both axes, which act at one place in one case."""

from collections.abc import Iterator
from itertools import product

import numpy as np

from cfs_nb._analysis.forces import ANALYSIS
from cfs_nb._calc.items import Check, Heading, Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import KN, KNM
from cfs_nb._mechanics.hermite import Array
from cfs_nb._members.beam_column import BeamColumn
from cfs_nb._members.survey import At, Place, Survey, Used
from cfs_nb.codes import en1993_1_3 as ec3

# By the sign of the axial force: a title, and how the ids of the checks begin.
_TOGETHER = {
    0: ("Bending about both axes", "biaxial_bending"),
    1: ("Compression with bending", "compression_bending"),
    -1: ("Tension with bending", "tension_bending"),
}
_SLIGHT = 1e-9  # a share of the greatest action that is rounding


def check_cross_section(survey: Survey, part: BeamColumn, V_z_Ed: Value | None) -> None:
    """Makes the checks that an axial force and a moment about z add to those of bending about y and shear."""
    has_moment = any(survey.sideways(forces) for forces in survey.blocks)
    _check_force(survey, part)
    if has_moment:
        reference = part.references.bending
        survey.check("bending_z", "Bending about z", reference, "Bending about z", _bending_about_z)
    for sign in _TOGETHER:
        if survey.axial(sign) > 0 if sign else has_moment:
            _check_together(survey, part, sign)
    if has_moment:
        check_sideways_shear(survey, part, V_z_Ed)


def _check_force(survey: Survey, part: BeamColumn) -> None:
    for sign, name, reference in (
        (1, "compression", part.references.compression),
        (-1, "tension", part.references.tension),
    ):

        def force(at: At, sign: int = sign) -> Used:
            N_Ed = at.axial(sign)
            n = at.working.step(ec3.force_ratio, N_Ed=N_Ed, N_Rd=part.N_Rd[sign < 0])
            return Used(n, None, at.of(np.ones(at.forces.M.shape, bool)) & (sign * N_Ed > 0))

        if survey.axial(sign) > 0:
            survey.check(name, name.capitalize(), reference, name.capitalize(), force)


def _bending_about_z(at: At) -> Used:
    return Used(at.sideways_used())


def check_sideways_shear(survey: Survey, part: BeamColumn, V_z_Ed: Value | None) -> None:
    def shear(at: At) -> Used:
        size = abs(at.of(at.sideways[1])) if at.sideways else 0 * at.M
        return Used(at.working.given("V_y_Ed", size, KN, "Shear force along y there", ANALYSIS))

    if found := survey.govern("Shear along y", shear):
        part.check_sideways_shear(survey.working, found[1].effect, V_z_Ed)


def _check_together(survey: Survey, part: BeamColumn, sign: int) -> None:
    """Prints the worst place under compression (1), under tension (-1) or with the force left out (0)."""
    title, id = _TOGETHER[sign]
    worst, most = None, 0.0
    for place, actions in _candidates(survey, part, sign):
        draft = _worked(survey, part, actions)
        used = [x.utilisation for x in draft.decisive if isinstance(x, Check) and x.id.startswith(id)]
        if max(used, default=0) > most * (1 + _SLIGHT):
            worst, most = (place, draft), max(used)
    if worst:
        place, draft = worst
        place.introduce(title)
        # Each action alone has a check of its own, at the place that governs it.
        draft.items = [
            item
            for item in draft.items
            if (item.id.startswith(id) if isinstance(item, Check) else not _is_title(item))
        ]
        survey.working.extend(draft)


def _is_title(item: object) -> bool:
    return isinstance(item, Heading) and item.level == 1


def _worked(survey: Survey, part: BeamColumn, actions: Array) -> Working:
    draft, (N, M_y, M_z) = survey.working.draft(), actions.tolist()
    N_Ed = draft.given("N_Ed_x", N, KN, "Axial force there" if N else "The moments act alone", ANALYSIS)
    moments = {
        axis: draft.given(f"M_{axis}_Ed", moment, KNM, f"Moment about {axis} there", ANALYSIS)
        for axis, moment in (("y", M_y), ("z", M_z))
    }
    part.check_point(draft, N_Ed, moments, survey.is_free)
    return draft


def _candidates(survey: Survey, part: BeamColumn, sign: int) -> Iterator[tuple[Place, Array]]:
    """Gives the places that may govern, each with its N, M_y and M_z."""
    for at in survey.everywhere:
        nil = np.zeros(at.M.shape)
        N, M_z = nil + at.axial(sign) if sign else nil, at.sideways[0] if at.sideways else nil
        actions = np.array([N.ravel(), at.M.ravel(), M_z.ravel()])
        actions = actions * (abs(actions) > _SLIGHT * abs(actions).max(axis=1, keepdims=True)) + 0.0
        (points,) = np.nonzero(sign * actions[0] > 0 if sign else actions[1:].any(axis=0))
        if not points.size:
            continue
        N, M_y, M_z = actions[:, points]
        sizes = []
        shifts = ({0.0, float(part.shifts.get(axis, 0)) * (sign > 0)} for axis in "yz")
        for e_y, e_z in product(*shifts):
            moments = {"y": M_y + N * e_y, "z": M_z + N * e_z}
            for felt in (part.bent_freely(survey.bulk, moments) if survey.is_free else moments).values():
                sizes += [np.maximum(felt, 0), np.maximum(-felt, 0)]
        # The force adds to the stress on one side of the section, and takes from that on the other.
        kept = {i for force in (N, -N) for i in _undominated(np.array([force, *sizes]))}
        yield from ((at.place(int(points[i])), actions[:, points[i]]) for i in sorted(kept))


def _undominated(sizes: Array) -> Iterator[int]:
    """Gives the columns that no other column equals or exceeds in every row."""
    sizes = sizes / np.maximum(abs(sizes).max(axis=1, keepdims=True), _SLIGHT)
    left = np.argsort(-sizes.sum(axis=0).round(9), kind="stable")
    while left.size:
        yield int(left[0])
        left = left[(sizes[:, left] > sizes[:, left[:1]] + _SLIGHT).any(axis=0)]
