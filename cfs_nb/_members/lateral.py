"""A beam out of its plane: lateral-torsional buckling (EN 1993-1-3 6.2.4) and torsion (6.1.6)."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from cfs_nb._analysis.analysis import Solved, confirm
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KN, KNM, KNM2, MM, RATIO
from cfs_nb._mechanics import stability
from cfs_nb._mechanics.hermite import Array
from cfs_nb._mechanics.lateral import LateralModel, Rigidity, Twist
from cfs_nb._members.strength import Study
from cfs_nb._members.torsion_checks import Torsion, load_arm
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.resistance.lateral_torsional import buckling_moment, limit_turn_of_axes
from cfs_nb._sections.resistance.members import skew_of
from cfs_nb._sections.stress import TOP_COMPRESSED
from cfs_nb._sections.torsion_constants import TorsionConstants
from cfs_nb.codes import en1993_1_1 as ec1
from cfs_nb.codes import en1993_1_3 as ec3

_METHOD, _CLAUSE = "Finite elements", "EN 1993-1-3 6.2.4"
# Degrees between y and a principal axis. A free beam also bends sideways, which is not worked here.
_MOST_SKEW = {"none": 0.1, "top_flange": 5}

_HELD = {
    "both_flanges": "A deck or boards hold both flanges sideways all along. They are not checked.",
    "top_flange": (
        "A deck or boards hold the top flange sideways all along, and stop the loads twisting the beam where "
        "it sags. They are not checked."
    ),
}


class _Buckling(NamedTuple):
    ratio: Value
    alpha_cr: Value | None


class Deck(NamedTuple):
    """A deck on the top flange, where the bottom one has been checked by 10.1.4."""

    spring: Value | None  # against twist


def check_lateral(study: Study, constants: TorsionConstants, deck: Deck | None = None) -> Value | None:
    """Gives the share of the buckling resistance that bending and torsion use, if the beam can buckle."""
    working, inputs, section = study.working, study.inputs, study.section
    restraint = inputs.option("restraint")
    working.heading("Lateral-torsional buckling")
    if not (cases := state_restraint(working, inputs, study.cases)):
        return None
    if abs(skew_of(section)) > _MOST_SKEW[restraint]:
        if deck:
            working.text(
                "y is not a principal axis, so the buckling of the free flange stands for this check."
            )
            return None
        reason = (
            "Lateral-torsional buckling cannot be checked, as y is not a principal axis; restrain "
            "each flange that is compressed"
        )
        working.outside_scope("lateral_torsional_buckling", reason, _CLAUSE)
        return None
    model, height = _model(study, restraint, deck and deck.spring), _load_height(study)
    factors = {id(solved): model.critical_factor(solved.response, height) for solved in cases}

    def worked(on: Working, solved: Solved, name: str = "m_b", is_search: bool = False) -> _Buckling:
        return _buckling(study, on, solved, factors[id(solved)], name, is_search)

    solved = max(cases, key=lambda each: round(worked(working.draft(), each, is_search=True).ratio, 9))
    study.printer.introduce(solved)
    ratio = worked(working, solved).ratio
    if inputs.raw("fire_minutes") and math.isfinite(least := min(factors.values())):
        working.report(working.given("alpha_cr_least", least, RATIO, "The least factor of any case", _METHOD))
    working.check("lateral_torsional_buckling", "Lateral-torsional buckling", _CLAUSE, ratio)
    if restraint == "none" and (arm := _arm(study)):
        torsion = Torsion(section, study.resistances, constants, is_free=False)
        twists = {id(each): model.twist(each.response, arm) for each in study.cases}
        _check_torsion(study, torsion, constants, twists)
        if any(each.bimoment.any() for each in twists.values()):

            def with_twist(on: Working, solved: Solved, is_search: bool = False) -> Value:
                buckling = worked(on, solved, "m_b_T", is_search)
                return _with_twist(study, on, torsion, buckling, twists[id(solved)])

            working.heading("Buckling with torsion", 2)
            solved = max(cases, key=lambda each: round(with_twist(working.draft(), each, is_search=True), 9))
            study.printer.introduce(solved)
            eta = with_twist(draft := working.draft(), solved)
            draft.values.clear()
            working.extend_again(draft)
            working.check("buckling_torsion", "Lateral-torsional buckling with torsion", _CLAUSE, eta)
            return max(ratio, eta)
    return ratio


def state_restraint(working: Working, inputs: Inputs, solved: Sequence[Solved]) -> list[Solved]:
    """Gives the cases that compress a free flange."""
    restraint = inputs.option("restraint")
    if restraint != "none":
        working.assume(_HELD[restraint])
    cases = [each for each in solved if (each.M.any() if restraint == "none" else each.M.min() < 0)]
    if restraint == "both_flanges" or not cases:
        working.text("No flange that is free to move sideways is compressed.")
        return []
    if inputs.option("restraints"):
        working.assume("The restraints are anchored, and hold the beam rigidly. They are not checked.")
    return cases


def rigidity_of(section: CrossSection, G: Value) -> Rigidity:
    """Gives the stiffnesses of the gross section. `z_j`, which only buckling needs, is left at nil."""
    gross, E = section.gross, section.material.E
    # A cell's warping may be neglected, and that of an angle is nil.
    warps = not section.profile.is_hollow and len(section.profile.panels) > 2
    return Rigidity(E * gross.I_z, G * gross.I_t, E * gross.I_w * warps, 0)


def _model(study: Study, restraint: str, spring: Value | None) -> LateralModel:
    working, section, layout = study.working, study.section, study.layout
    G = working.step(ec1.G_shear, E=section.material.E, nu=section.material.nu)
    gross, rigidity = (
        section.gross,
        rigidity_of(section, G)._replace(z_j=working.values["z_j"], spring=spring or 0),
    )
    rail = section.extreme_fibre(TOP_COMPRESSED, 1) - gross.z_0 if restraint == "top_flange" else None
    rotation = f"and turns against `{spring.name}`" if spring else "but is free to rotate"
    working.text(
        f"The whole beam is {len(layout.mesh) - 1} cubic elements with the gross `I_z`, "
        f"`I_t`{', `I_w`' * bool(rigidity.EI_w)} and `z_j`. "
        "Supports and restraints stop sideways movement and twist, but not warping."
        + f" The top flange is held sideways, {rotation}." * (rail is not None)
        + " A fixed end cannot turn on plan." * bool(layout.clamped)
    )
    return LateralModel(layout.mesh, rigidity, layout.held, layout.clamped, rail, layout.hinges)


def _load_height(study: Study) -> Value:
    place, section = study.inputs.option("load_height"), study.section
    side = {"top": 1, "bottom": -1}.get(place)
    height = section.extreme_fibre(TOP_COMPRESSED, side) - section.gross.z_0 if side else 0
    return study.working.given("z_g", height, MM, "Height of the loads above the shear centre", "Geometry")


def _buckling(
    study: Study, working: Working, solved: Solved, factor: float, name: str, is_search: bool
) -> _Buckling:
    """The critical factor is that of the whole beam, so it is applied where the section is most used."""
    both = study.resistances.bending["y"]
    sagging, hogging = (min(bending.W_com, bending.W_ten) for bending in both)
    at = int(np.argmax(np.maximum(solved.M / sagging, -solved.M / hogging)))
    M_Ed = working.given(
        "M_Ed",
        solved.M[at],
        KNM,
        f"Moment where the section is most used, at {solved.x[at] / 1e3:.4g} m",
        "Above",
    )
    bending, alpha_cr, M_cr = study.resistances.against("y", M_Ed), None, None
    if math.isfinite(factor):
        alpha_cr = working.given(
            "alpha_cr", factor, RATIO, "Factor on this case at which the beam buckles", _METHOD
        )
        M_cr = working.step(stability.critical_moment, alpha_cr=alpha_cr, M_Ed=M_Ed)
        working.report(M_cr)
        if not is_search:  # the limit is slow to work, and has no part in which case is the worst
            limit_turn_of_axes(working, study.section, bending, "effective_axes")
    M_b_Rd = buckling_moment(working, study.section, bending, M_cr, study.inputs["gamma_M1"], "")
    working.report(M_b_Rd)
    return _Buckling(working.step(ec3.moment_ratio, name, M_Ed=M_Ed, M_Rd=M_b_Rd), alpha_cr)


def _arm(study: Study) -> Value | None:
    line, side = study.inputs.option("load_line"), -1 if study.inputs.raw("load_height") == "bottom" else 1
    arm = load_arm(study.section, line, side)
    if not arm:
        study.working.assume("The loads pass through the shear centre.")
        return None
    study.working.heading("Torsion")
    study.working.text(
        "Nothing stops the loads twisting the beam between restraints. The same elements give its torsion."
    )
    return study.working.given(
        "e_T", arm, MM, f"Line of the loads ({line}) from the shear centre", "Geometry"
    )


def _check_torsion(
    study: Study, torsion: Torsion, constants: TorsionConstants, twists: dict[int, Twist]
) -> None:
    working, section, mesh = study.working, study.section, study.layout.mesh
    gross, t = section.gross, section.material.t
    sagging, hogging = (min(bending.W_com, bending.W_ten) for bending in study.resistances.bending["y"])
    places = np.append(mesh[:-1], mesh[1:])
    axial = (study.N_Ed or 0) / study.resistances.compression.effective.A_eff

    def forces(solved: Solved) -> tuple[Array, Array]:
        after, before = solved.response.forces(mesh[:-1]), solved.response.forces(mesh[1:], is_before=True)
        return np.append(after[0], before[0]), abs(np.append(after[1], before[1]))

    def direct(solved: Solved) -> Array:
        moment = forces(solved)[0]
        warping = abs(twists[id(solved)].bimoment) * constants.omega_max / (gross.I_w or 1)
        return np.maximum(moment / sagging, -moment / hogging) + warping + axial

    def shear(solved: Solved) -> Array:
        twist = twists[id(solved)]
        warping = abs(twist.warping) * torsion.S_omega / ((gross.I_w or 1) * t)
        return (
            forces(solved)[1] * torsion.S_max / (gross.I_y * t) + abs(twist.uniform) / constants.W_t + warping
        )

    def actions_at(title: str, solved: Solved, at: int) -> tuple[dict[str, Value], dict[str, Value]]:
        working.heading(title, 2)
        study.printer.introduce(solved, places[at])
        (moment, force), twist = forces(solved), twists[id(solved)]
        found = {
            name: working.given(
                name, values[at] * (abs(values[at]) > 1e-8 * abs(values).max()), unit, what, _METHOD
            )
            for name, values, unit, what in (
                ("M_Ed", moment, KNM, "Bending moment"),
                ("V_Ed", force, KN, "Shear force"),
                ("B_Ed", twist.bimoment, KNM2, "Bimoment"),
                ("T_t_Ed", twist.uniform, KNM, "Uniform torsion"),
                ("T_w_Ed", twist.warping, KNM, "Warping torsion"),
            )
        }
        return found | ({"N_Ed": study.N_Ed} if study.N_Ed else {}), {"y": found["M_Ed"]}

    most, solved, at = study.worst(direct)
    sigma = torsion.direct_stress(working, *actions_at("Direct stress", solved, at))
    torsion.check_direct(working, confirm(most, sigma))
    most, solved, at = study.worst(shear)
    tau = torsion.shear_stress(working, actions_at("Shear stress", solved, at)[0])
    torsion.check_shear(working, confirm(most, tau))
    _, solved, at = study.worst(lambda each: direct(each) ** 2 + 3 * shear(each) ** 2)
    actions, moments = actions_at("Both stresses", solved, at)
    sigma, tau = torsion.direct_stress(working, actions, moments), torsion.shear_stress(working, actions)
    torsion.check_combined(working, confirm(direct(solved)[at], sigma), confirm(shear(solved)[at], tau))


def _with_twist(study: Study, working: Working, torsion: Torsion, buckling: _Buckling, twist: Twist) -> Value:
    if buckling.alpha_cr is None:
        return buckling.ratio
    B_Ed = working.given("B_Ed", abs(twist.bimoment).max(), KNM2, "Greatest bimoment of this case", _METHOD)
    return torsion.with_buckling(working, buckling.ratio, B_Ed, buckling.alpha_cr, study.inputs["gamma_M1"])
