"""A beam that nothing stops its loads twisting: its stresses by EN 1993-1-3 6.1.6, and its buckling."""

from typing import NamedTuple

import numpy as np

from cfs_nb._analysis.forces import Forces
from cfs_nb._calc.items import Value
from cfs_nb._measure import KN, KNM, KNM2, MM
from cfs_nb._mechanics.hermite import GAUSS_POINTS, Array
from cfs_nb._mechanics.thin_member import Loads
from cfs_nb._members.folded import Folded
from cfs_nb._members.lateral import METHOD, Buckled, LateralBuckling
from cfs_nb._members.survey import At, Survey, confirm
from cfs_nb._members.torsion_checks import Torsion, load_arm
from cfs_nb._sections.torsion_constants import TorsionConstants

_ACTIONS = {
    "M_Ed": (KNM, "Bending moment"),
    "V_Ed": (KN, "Shear force"),
    "B_Ed": (KNM2, "Bimoment"),
    "T_t_Ed": (KNM, "Uniform torsion"),
    "T_w_Ed": (KNM, "Warping torsion"),
    "N_Ed": (KN, "Axial force"),
    "M_z_Ed": (KNM, "Moment about z"),
}
# Each of _ACTIONS that there is, by case: after each node but the last, then before each but the first.
_Actions = dict[str, Array]


class Twisted(NamedTuple):
    """The torsion of a section that warps, for its check of buckling."""

    torsion: Torsion
    bimoments: dict[Forces, Array]  # the greatest of each case


def check_twist(
    survey: Survey, part: Folded, constants: TorsionConstants, buckling: LateralBuckling, line: str, side: int
) -> Value | None:
    """Gives the share of the buckling resistance that bending and torsion use, if the section warps."""
    if not (twisted := check_torsion(survey, part, constants, buckling, line, side)):
        return None

    def with_twist(at: At, buckled: Buckled) -> Value:
        assert at.index is not None
        if buckled.alpha_cr is None:
            return buckled.ratio
        greatest = twisted.bimoments[at.forces][at.index[0]]
        B_Ed = at.working.given("B_Ed", greatest, KNM2, "Greatest bimoment of this case", METHOD)
        return twisted.torsion.with_buckling(
            at.working, buckled.ratio, B_Ed, buckled.alpha_cr, part.inputs.factors.gamma_M1
        )

    survey.working.heading("Buckling with torsion", 2)
    return buckling.check("buckling_torsion", "Lateral-torsional buckling with torsion", "m_b_T", with_twist)


def check_torsion(
    survey: Survey, part: Folded, constants: TorsionConstants, buckling: LateralBuckling, line: str, side: int
) -> Twisted | None:
    """Checks the stresses. The loads act on this `line` of the top (1), the shear centre or the bottom."""
    working, arm = survey.working, load_arm(part.section, line, side or 1)
    is_sideways = survey.bends_sideways and side and any(forces.sideways for forces in survey.blocks)
    if not (arm or is_sideways):
        working.assume("The loads pass through the shear centre.")
        return None
    working.heading("Torsion")
    working.text(
        "Nothing stops the loads twisting the member between restraints. The same elements give its torsion."
    )
    e_T = working.given("e_T", arm, MM, f"Line of the loads ({line}) from the shear centre", "Geometry")
    what = "Sideways loads, above the shear centre"
    z_T = working.given("z_T", part.height(side), MM, what, "Geometry") if is_sideways else 0
    torsion = Torsion(part.section, part.effective, constants, survey.is_free)
    actions = {forces: _actions(survey, part, buckling, forces, e_T, z_T) for forces in survey.blocks}
    _check_stresses(survey, part, torsion, constants, buckling, actions)
    bimoments = {forces: abs(each["B_Ed"]).max(axis=1) for forces, each in actions.items()}
    return Twisted(torsion, bimoments) if any(each.any() for each in bimoments.values()) else None


def _actions(
    survey: Survey, part: Folded, buckling: LateralBuckling, forces: Forces, arm: float, height: float
) -> _Actions:
    model, cases = buckling.models[forces], forces.cases
    ends = (
        (model.nodes[:-1], np.zeros(len(model.nodes) - 1, bool)),
        (model.nodes[1:], np.ones(len(model.nodes) - 1, bool)),
    )
    M, V = np.concatenate([forces.at(*end) for end in ends], axis=2)
    twist = np.array(model.twist(buckling.loads(forces, arm)))
    M_z, N = np.zeros(M.shape), np.zeros(M.shape)
    if survey.bends_sideways and (loads := cases.sideways):
        M_z -= loads.sizes @ np.hstack([forces.on_plan.forces(*end)[0] for end in ends])
        line = loads.shapes.mean_lines(loads.sizes, model.nodes)[:, :, None].repeat(len(GAUSS_POINTS), axis=2)
        twist += np.array(model.twist(Loads(height * line, loads.shapes.places, height * loads.points)))
    if held := survey.held.get(forces):
        M_z += np.array([np.interp(np.append(ends[0][0], ends[1][0]), forces.x, row) for row in held[0]])
    if cases.axial:
        N += np.hstack([cases.axial.shapes.lines(cases.axial.sizes, *end) for end in ends])
    N = survey.whole_force(N)
    moments = _felt(survey, part, {"y": M, "z": M_z}, N)
    found = dict(zip(_ACTIONS, (moments["y"], abs(V), *twist, N, moments["z"]), strict=True))
    # Rounding noise goes before the search, so that the sheet prints a nil and still agrees with it.
    found = {name: x * (abs(x) > 1e-8 * abs(x).max(axis=1, keepdims=True)) for name, x in found.items()}
    return {name: each for name, each in found.items() if name not in ("N_Ed", "M_z_Ed") or each.any()}


def _felt(survey: Survey, part: Folded, moments: dict[str, Array], N: Array) -> dict[str, Array]:
    """Gives the moments that cause the stresses, with each shift of the centroid where it is adverse."""

    def bent(each: dict[str, Array]) -> dict[str, Array]:
        return part.bent_freely(survey.bulk, each) if survey.is_free else each  # type: ignore[arg-type, return-value]

    plain = bent(moments)
    if not (survey.has_shifts and part.shifts):
        return plain
    shifted = bent({axis: M + np.maximum(N, 0) * part.shifts.get(axis, 0) for axis, M in moments.items()})
    return {
        axis: np.where(_stress(part, axis, M) > _stress(part, axis, plain[axis]), M, plain[axis])
        for axis, M in shifted.items()
    }


def _stress(part: Folded, axis: str, moment: Array) -> Array:
    positive, negative = (min(each.W_com, each.W_ten) for each in part.effective.bending[axis])
    return np.maximum(moment / positive, -moment / negative)


def _check_stresses(
    survey: Survey,
    part: Folded,
    torsion: Torsion,
    constants: TorsionConstants,
    buckling: LateralBuckling,
    actions: dict[Forces, _Actions],
) -> None:
    working, gross, t, I_w = survey.working, part.section.gross, part.material.t, part.section.gross.I_w or 1
    direct, shear = {}, {}
    for forces, own in actions.items():
        direct[forces] = _stress(part, "y", own["M_Ed"]) + abs(own["B_Ed"]) * constants.omega_max / I_w
        if "N_Ed" in own:
            direct[forces] += np.maximum(own["N_Ed"] / part.A_eff, -own["N_Ed"] / part.A_g)
        if "M_z_Ed" in own:
            direct[forces] += _stress(part, "z", own["M_z_Ed"])
        twisting = abs(own["T_t_Ed"]) / constants.W_t + abs(own["T_w_Ed"]) * torsion.S_omega / (I_w * t)
        shear[forces] = own["V_Ed"] * torsion.S_max / (gross.I_y * t) + twisting

    def worked(title: str, stresses: dict[Forces, Array]) -> tuple[dict[str, Value], float, float]:
        """Prints the actions where these stresses are the greatest, and gives the two stresses there."""
        near = max(float(each.max()) for each in stresses.values()) * (1 - 1e-9)
        forces = next(forces for forces, each in stresses.items() if each.max() >= near)
        row, at = divmod(int((stresses[forces] >= near).argmax()), stresses[forces].shape[1])
        nodes, found = buckling.models[forces].nodes, {}
        working.heading(title, 2)
        survey.printer.introduce(forces, row, float(np.append(nodes[:-1], nodes[1:])[at]))
        for name, values in actions[forces].items():
            found[name] = working.given(name, values[row, at], *_ACTIONS[name], METHOD)
        return found, direct[forces][row, at], shear[forces][row, at]

    def direct_stress(there: dict[str, Value]) -> Value:
        moments = {axis: there[name] for axis, name in (("y", "M_Ed"), ("z", "M_z_Ed")) if name in there}
        return torsion.direct_stress(working, there, moments)

    if survey.is_free or (survey.has_shifts and part.shifts):
        free = " are those of free bending, and" if survey.is_free else ""
        working.text(f"The moments below{free} include any shift of the centroid that is adverse.")
    there, sigma, _ = worked("Direct stress", direct)
    torsion.check_direct(working, confirm(sigma, direct_stress(there)))
    there, _, tau = worked("Shear stress", shear)
    torsion.check_shear(working, confirm(tau, torsion.shear_stress(working, there)))
    there, sigma, tau = worked(
        "Both stresses", {each: direct[each] ** 2 + 3 * shear[each] ** 2 for each in actions}
    )
    sigma = confirm(sigma, direct_stress(there))
    torsion.check_combined(working, sigma, confirm(tau, torsion.shear_stress(working, there)))
