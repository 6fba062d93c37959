"""The checks of a beam out of its plane, as far as what holds it leaves them to be made."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from cfs_nb._analysis.cases import DOWN, UP
from cfs_nb._analysis.forces import Forces
from cfs_nb._calc.items import Value
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KNM, MM, N_PER_MM2
from cfs_nb._mechanics import formulae, stability
from cfs_nb._members.critical_moment import as_given, state_coupled_rule
from cfs_nb._members.folded import Folded
from cfs_nb._members.formulae import with_stress
from cfs_nb._members.free_bending import greatest_free_moments
from cfs_nb._members.free_flange.checks import FreeFlange, Stresses
from cfs_nb._members.free_flange.flange import Flange, flange_of, limit_section
from cfs_nb._members.free_flange.strut import Strut
from cfs_nb._members.free_flange.tables import Tables
from cfs_nb._members.lateral import Bracing, LateralBuckling, Slender, compressed_rows
from cfs_nb._members.survey import At, Survey
from cfs_nb._members.torsion_checks import load_arm
from cfs_nb._members.twist import check_twist
from cfs_nb._sections.resistance.lateral_torsional import buckling_moment
from cfs_nb._sections.resistance.members import skew_of
from cfs_nb.codes import en1993_1_3 as ec3

RIGID_RESTRAINTS = "The restraints are anchored, and hold the member rigidly. They are not checked."
_FLANGED_SHAPES = ("C", "Z", "sigma", "U", "hat")
_MOST_SKEW = 5  # degrees between y and a principal axis, for a beam under a deck


class Buckling(NamedTuple):
    model: LateralBuckling
    used: Value  # the share of the buckling resistance that bending and any torsion use
    sideways: Value | None = None  # that of a free Z or angle about z, which is still to be added


def check_buckling(
    survey: Survey,
    inputs: Inputs,
    part: Slender,
    bracing: Bracing,
    line: str,
    is_flange_checked: bool = False,
) -> Buckling | None:
    """Checks lateral-torsional buckling, and the torsion of a folded section that is loaded on `line`."""
    working, id = survey.working, "lateral_torsional_buckling"
    if not any(compressed_rows(forces, bracing.has_deck).size for forces in survey.blocks):
        working.text("No flange that is free to move sideways is compressed.")
        return None
    if bracing.bars:
        working.assume(RIGID_RESTRAINTS)
    if isinstance(part, Folded) and bracing.has_deck and abs(skew_of(part.section)) > _MOST_SKEW:
        if is_flange_checked:
            working.text(
                "y is not a principal axis, so the buckling of the free flange stands for this check."
            )
        else:
            reason = (
                "Lateral-torsional buckling cannot be checked, as y is not a principal axis; restrain each "
                "flange that is compressed"
            )
            working.outside_scope(id, reason, "EN 1993-1-3 6.2.4")
        return None
    if survey.is_free and not bracing.has_deck:
        state_coupled_rule(working)
    model = LateralBuckling(survey, part, bracing, as_given(working, inputs))
    used = model.check(id, "Lateral-torsional buckling")
    if isinstance(part, Folded) and part.constants and line:
        twisted = check_twist(survey, part, part.constants, model, line, bracing.load_side)
        used = max(used, twisted or used)
    if isinstance(part, Folded) and survey.is_free and line:
        return Buckling(model, used, _share_about_z(survey, part))
    return Buckling(model, used)


def _share_about_z(survey: Survey, part: Folded) -> Value | None:
    """Works the greatest share of the resistance about z that free bending uses, in any case."""
    working, shares = survey.working, []
    working.heading("Free bending about z", 2)
    for moment in greatest_free_moments(survey, "z"):
        bending = part.effective.against("z", moment)
        tag = f"_z{bending.loading.suffix}"
        M_b_Rd = buckling_moment(working, part.section, bending, None, part.inputs.factors.gamma_M1, tag)
        shares.append(working.step(ec3.moment_ratio, f"m_b{tag}", M_Ed=moment, M_Rd=M_b_Rd))
    return max(shares, default=None)


def check_free_flange(survey: Survey, part: Folded, has_deck: bool) -> Flange | None:
    """Checks the bottom flange of a beam as that of a purlin, if it is compressed, and gives it.

    A hat's own shear flow spreads its brims, with or without a deck.
    """
    working, inputs, section = survey.working, part.inputs, part.section
    if not (has_deck or inputs.peek.shape == "hat") or (survey.peak(-1) <= 0 and not _is_squeezed(survey)):
        return None
    if inputs.peek.shape not in _FLANGED_SHAPES:
        if section.gross.I_yz or load_arm(section, "flange", 1):
            reason = (
                "The loads bend the free flange sideways, which is worked only for the shapes "
                f"{', '.join(_FLANGED_SHAPES)}; give one of those, or restrain both flanges"
            )
            working.outside_scope("free_flange", reason, "EN 1993-1-3 10.1.4")
        return None
    working.heading("The free flange")
    limit_section(draft := working.draft(), inputs, section)
    working.extend(draft)
    if draft.broken:
        working.note(
            "The bottom flange is compressed and free, so it is checked by the rules for purlins, and this "
            'section is outside their range. If a ceiling holds that flange, give restraint = "both_flanges".'
        )
    ways = _ways(survey.blocks, survey.axial(1) <= 0)
    a = working.step(
        formulae.half, "a", "The deck is fastened at the middle of the flange", b=inputs.geometry.b
    )
    flange = flange_of(working, inputs, section, a, _gravity_arm(survey, part) if DOWN in ways else None)
    flange = flange._replace(springs=_springs(survey, part, flange, ways))
    if survey.run.plan.clamped:
        working.text("The free flange cannot turn on plan at a fixed end.")
    tables, strut = (
        Tables(working, survey.run, part.material, flange),
        Strut(survey.run, [(part, flange)], survey.N_Ed or 0),
    )
    further = (lambda at: _sideways_stress(at, part)) if any(x.sideways for x in survey.blocks) else None
    checks = FreeFlange(Stresses(survey, part, "", further), flange, tables, strut)
    checks.check_stress(is_only_compressed=True)
    checks.check_buckling()
    return flange


def deck_spring(survey: Survey, part: Folded, flange: Flange) -> Value | None:
    """Works what the springs of the free flange give the whole beam against twist."""
    if flange.shape == "hat" or not (K := min(flange.springs.values())):
        return None
    return survey.working.step(stability.twist_spring, K=K, h=part.inputs.geometry.h)


def _is_squeezed(survey: Survey) -> bool:
    """Says whether a listed axial load may compress the free flange while other loads push it sideways."""
    return any(x.N is not None and x.N.max() > 0 and x.M.any() for x in survey.blocks)


def _sideways_stress(at: At, part: Folded) -> Value:
    """Works the greatest stress that sideways loads cause in the section there."""
    working, stresses = at.working, []
    moments = {"z": at.felt["z"]} | ({"y": at.felt["y"] - at.M} if at.survey.is_free else {})
    for axis, moment in moments.items():
        size = working.given(
            f"M_{axis}_side", abs(moment), KNM, f"Sideways loads' moment about {axis}", "Above"
        )
        W = min(W for bending in part.effective.bending[axis] for W in (bending.W_com, bending.W_ten))
        what = "Stress from the sideways loads"
        stresses.append(working.step(formulae.bending_stress, f"sigma_{axis}_side", what, M=size, W=W))
    if not stresses[1:]:
        return stresses[0]
    return working.step(with_stress, "sigma_side", sigma=stresses[0], sigma_add=stresses[1])


def _ways(blocks: Sequence[Forces], is_only_hogging: bool) -> list[str]:
    """Gives the ways that loads act in the cases that compress the free flange."""
    sizes = np.concatenate(
        [x.cases.normal.sizes[x.hogging > 0 if is_only_hogging else ...].ravel() for x in blocks]
    )
    return [
        way
        for way, is_there in ((DOWN, sizes.max() > 0 or sizes.min() >= 0), (UP, sizes.min() < 0))
        if is_there
    ]


def _gravity_arm(survey: Survey, part: Folded) -> Value | None:
    """Suction pulls on the fasteners, but the deck may be said to bear on another line."""
    if part.inputs.peek.shape in ("Z", "hat") or (line := part.inputs.loads.load_line) == "flange":
        return None
    what = f"Line of the gravity loads ({line.replace('_', ' ')}), from the shear centre"
    return survey.working.given("e", load_arm(part.section, line, 1), MM, what, "Geometry")


def _springs(survey: Survey, part: Folded, flange: Flange, ways: Sequence[str]) -> dict[str, Value]:
    working = survey.working
    if flange.shape == "hat":
        working.text(
            "The two brims push against each other, so the distortion of the hat alone resists them. "
            "Twist of the whole hat is checked as lateral-torsional buckling."
        )
        return {way: working.step(ec3.K_distortion, f"K_{way}", **flange.sizes[way]) for way in ways}
    if C_D := part.inputs.restraints.C_D:
        working.assume("The deck and its fasteners give `C_D`, with any insulation that lies under the deck.")
        return {way: flange.spring(working, way, C_D) for way in ways}
    working.note(
        "No `C_D` is given, so the deck is taken to give no resistance to twist. If the free flange governs, "
        "give `C_D`, or add restraints such as blocking."
    )
    return dict.fromkeys(ways, working.given("K", 0, N_PER_MM2, "The free flange has no spring", "No `C_D`"))
