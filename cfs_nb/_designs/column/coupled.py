"""A column that is free to move sideways, and whose axes y and z are far from principal: a Z or an angle."""

from itertools import product

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.column.critical import CriticalMoments
from cfs_nb._designs.column.lengths import restraint_places
from cfs_nb._designs.column.moments import shape_of
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KN, KNM
from cfs_nb._mechanics import formulae
from cfs_nb._members.bending_checks import Moments
from cfs_nb._members.critical_moment import METHOD, state_coupled_rule
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.resistance.members import Lengths

_CLAUSE = "EN 1993-1-3 6.2.4"
_SLIGHT = 1e-6  # an extreme under this share of the other is rounding


def has_known_restraints(inputs: Inputs, lengths: Lengths) -> bool:
    """Says whether the keys tell where the member is held, which sets how it bends sideways."""
    if restraint_places(inputs):
        return True
    is_overlong = max(lengths.z, lengths.T) > inputs.restraints.L
    return lengths.z >= inputs.restraints.L and not (is_overlong and shape_of(inputs, "y") != "end_moments")


def limit_unknown_restraints(working: Working) -> None:
    reason = (
        "Lateral-torsional buckling cannot be checked, as y is not a principal axis and the places of "
        "restraint are not known; leave the ends pinned about z, and give any restraints between them as "
        "`restraints_at`, or as `noggings` with `noggings_stop_twist`"
    )
    working.outside_scope("lateral_torsional_buckling", reason, _CLAUSE)


def state_method(working: Working, is_bent: bool, is_known: bool) -> None:
    if not is_bent:
        working.text(
            "The only moments are from the shift of the centroid, which cause no lateral-torsional buckling."
        )
        return
    if not is_known:
        limit_unknown_restraints(working)
        return
    state_coupled_rule(working)


def as_applied(working: Working, applied: list[Moments]) -> list[Moments]:
    """Gives the applied moments as further sets to check, since buckling follows them, not the stresses."""
    working.text("The applied moments may be greater than those of free bending, so they are checked too.")
    return applied


def restrained_cases(working: Working, section: CrossSection, critical: CriticalMoments) -> list[Moments]:
    """Works pairs of moments whose free bending bounds that at every place, with the restraints' moment."""
    gross = section.gross
    I, diagrams = (
        {"y": gross.I_y, "z": gross.I_z},
        [critical.span.moments(x) for x in critical.diagrams("yz")],
    )
    extremes = []
    for own, other in ("yz", "zy"):
        free = [
            formulae.free_bending_moment._run(
                M_1=M["yz".index(own)], M_2=M["yz".index(other)], I_1=I[own], I_2=I[other], I_yz=gross.I_yz
            )
            for M in diagrams
        ]
        most, least = max(x.max() for x in free), min(x.min() for x in free)  # type: ignore[attr-defined]
        slight = _SLIGHT * max(most, -least)
        extremes.append([float(x) for x, size in ((most, most), (least, -least)) if size > slight] or [0.0])
    working.text(
        "The restraints stop the member bending sideways freely, so their reactions cause a moment about z. "
        "Each pair of moments below joins an extreme of free bending about y with one about z, as if the two "
        "lay at one place."
    )
    cases = []
    for number, (free_y, free_z) in enumerate(product(*extremes), 1):
        pair = {"y": free_y + free_z * gross.I_yz / gross.I_z, "z": free_z + free_y * gross.I_yz / gross.I_y}
        cases.append(
            {
                axis: working.given(f"M_{axis}_held_{number}", moment, KNM, f"Moment about {axis}", METHOD)
                for axis, moment in pair.items()
            }
        )
    return cases


def restrained_shear(working: Working, critical: CriticalMoments) -> Value:
    greatest = max(map(critical.span.sideways_shear, critical.diagrams("yz")))
    return working.given("V_y_Ed", greatest, KN, "Greatest shear force along y, with the restraints'", METHOD)
