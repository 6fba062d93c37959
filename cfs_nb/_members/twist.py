"""A beam that nothing stops its loads twisting: its stresses by EN 1993-1-3 6.1.6, and its buckling."""

from typing import Any

import numpy as np

from cfs_nb._analysis.forces import Forces
from cfs_nb._calc.items import Value
from cfs_nb._measure import KN, KNM, KNM2, MM
from cfs_nb._mechanics.hermite import Array
from cfs_nb._members.folded import Folded
from cfs_nb._members.lateral import METHOD, Buckled, LateralBuckling
from cfs_nb._members.survey import At, Survey, confirm
from cfs_nb._members.torsion_checks import Torsion, load_arm
from cfs_nb._sections.torsion_constants import TorsionConstants

_ACTIONS = (
    ("M_Ed", KNM, "Bending moment"),
    ("V_Ed", KN, "Shear force"),
    ("B_Ed", KNM2, "Bimoment"),
    ("T_t_Ed", KNM, "Uniform torsion"),
    ("T_w_Ed", KNM, "Warping torsion"),
)


def check_twist(
    survey: Survey, part: Folded, constants: TorsionConstants, buckling: LateralBuckling, line: str, side: int
) -> Value | None:
    """The loads act on this `line` of the top (1) or the bottom (-1).

    Gives the share of the buckling resistance that bending and torsion use together, if the section warps.
    """
    working = survey.working
    if not (arm := load_arm(part.section, line, side)):
        working.assume("The loads pass through the shear centre.")
        return None
    working.heading("Torsion")
    working.text(
        "Nothing stops the loads twisting the beam between restraints. The same elements give its torsion."
    )
    e_T = working.given("e_T", arm, MM, f"Line of the loads ({line}) from the shear centre", "Geometry")
    torsion = Torsion(part.section, part.effective, constants, is_free=survey.is_free)
    actions = {forces: _actions(buckling, forces, e_T) for forces in survey.blocks}
    _check_stresses(survey, part, torsion, constants, buckling, actions)
    bimoments = {forces: abs(each[2]).max(axis=1) for forces, each in actions.items()}
    if not any(each.any() for each in bimoments.values()):
        return None

    def with_twist(at: At, buckled: Buckled) -> Value:
        assert at.index is not None
        if buckled.alpha_cr is None:
            return buckled.ratio
        B_Ed = at.working.given(
            "B_Ed", bimoments[at.forces][at.index[0]], KNM2, "Greatest bimoment of this case", METHOD
        )
        return torsion.with_buckling(
            at.working, buckled.ratio, B_Ed, buckled.alpha_cr, part.inputs["gamma_M1"]
        )

    working.heading("Buckling with torsion", 2)
    return buckling.check("buckling_torsion", "Lateral-torsional buckling with torsion", "m_b_T", with_twist)


def _actions(buckling: LateralBuckling, forces: Forces, arm: float) -> Array:
    """Gives each of _ACTIONS by case: after each node but the last, then before each but the first."""
    model = buckling.models[forces]
    after, before = (
        forces.at(model.nodes[:-1]),
        forces.at(model.nodes[1:], np.ones(len(model.nodes) - 1, bool)),
    )
    M, V = np.concatenate([after, before], axis=2)
    return np.array([M, abs(V), *model.twist(buckling.loads(forces, arm))])


def _held_moments(survey: Survey, buckling: LateralBuckling, forces: Forces) -> Array:
    """Gives the restraints' moment about z, which is linear between them, at the places of `_actions`."""
    nodes = buckling.models[forces].nodes
    return np.array(
        [np.interp(np.append(nodes[:-1], nodes[1:]), forces.x, M) for M in survey.held[forces][0]]
    )


def _bending_stress(part: Folded, axis: str, moments: Array) -> Array:
    positive, negative = (min(each.W_com, each.W_ten) for each in part.effective.bending[axis])
    return np.maximum(moments / positive, -moments / negative)


def _check_stresses(
    survey: Survey,
    part: Folded,
    torsion: Torsion,
    constants: TorsionConstants,
    buckling: LateralBuckling,
    actions: dict[Forces, Array],
) -> None:
    working, gross, t, (sagging, hogging) = survey.working, part.section.gross, part.material.t, part.moduli
    axial, I_w = (survey.N_Ed or 0) / part.A_eff, gross.I_w or 1
    direct, shear, about_z = {}, {}, {}
    for forces, (M, V, B, T_t, T_w) in actions.items():
        bending = np.maximum(M / sagging, -M / hogging)
        if survey.is_free:
            about_z[forces] = _held_moments(survey, buckling, forces)
            applied: dict[str, Any] = {"y": M, "z": about_z[forces]}
            felt: dict[str, Any] = part.bent_freely(survey.bulk, applied)
            bending = _bending_stress(part, "y", felt["y"]) + _bending_stress(part, "z", felt["z"])
        direct[forces] = bending + abs(B) * constants.omega_max / I_w + axial
        warping = abs(T_w) * torsion.S_omega / (I_w * t)
        shear[forces] = V * torsion.S_max / (gross.I_y * t) + abs(T_t) / constants.W_t + warping

    def worked(title: str, stresses: dict[Forces, Array]) -> tuple[dict[str, Value], float, float]:
        """Prints the actions where these stresses are the greatest, and gives the two stresses there."""
        near = max(float(each.max()) for each in stresses.values()) * (1 - 1e-9)
        forces = next(forces for forces, each in stresses.items() if each.max() >= near)
        row, at = divmod(int((stresses[forces] >= near).argmax()), stresses[forces].shape[1])
        nodes = buckling.models[forces].nodes
        working.heading(title, 2)
        survey.printer.introduce(forces, row, float(np.append(nodes[:-1], nodes[1:])[at]))
        found = {
            name: working.given(
                name, values[at] * (abs(values[at]) > 1e-8 * abs(values).max()), unit, what, METHOD
            )
            for (name, unit, what), values in zip(_ACTIONS, actions[forces][:, row], strict=True)
        }
        found |= {"N_Ed": survey.N_Ed} if survey.N_Ed else {}
        if survey.is_free:
            what = "Moment about z from the restraints"
            found["M_z_Ed"] = working.given("M_z_Ed", about_z[forces][row, at], KNM, what, METHOD)
        return found, direct[forces][row, at], shear[forces][row, at]

    def direct_stress(there: dict[str, Value]) -> Value:
        moments = {"y": there["M_Ed"]}
        if survey.is_free:
            moments = part.bent_freely(working, moments | {"z": there["M_z_Ed"]})
        return torsion.direct_stress(working, there, moments)

    there, sigma, _ = worked("Direct stress", direct)
    torsion.check_direct(working, confirm(sigma, direct_stress(there)))
    there, _, tau = worked("Shear stress", shear)
    torsion.check_shear(working, confirm(tau, torsion.shear_stress(working, there)))
    there, sigma, tau = worked(
        "Both stresses", {each: direct[each] ** 2 + 3 * shear[each] ** 2 for each in actions}
    )
    sigma = confirm(sigma, direct_stress(there))
    torsion.check_combined(working, sigma, confirm(tau, torsion.shear_stress(working, there)))
