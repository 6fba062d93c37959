"""A column's buckling lengths."""

from itertools import pairwise

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.fields import known
from cfs_nb._inputs.member_keys import inner_places
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import RATIO, M
from cfs_nb._mechanics import stability
from cfs_nb._members.beam_column import BeamColumn
from cfs_nb._members.folded import Folded
from cfs_nb._members.stability import RIGID_RESTRAINTS
from cfs_nb._sections.resistance.members import Lengths
from cfs_nb.codes.bs5950_1 import TABLE_22
from cfs_nb.codes.en1993_1_3 import TORSIONAL_LENGTHS


def buckling_lengths(working: Working, inputs: Inputs) -> Lengths:
    lengths = Lengths(*(_length(working, inputs, mode) for mode in "yzT"))
    working.report(*lengths)
    return lengths


def restraint_places(inputs: Inputs) -> list[float]:
    """Gives the places between the ends that are known to be held both sideways and against twist."""
    L, count = inputs.restraints.L, inputs.peek.noggings
    if count and inputs.restraints.noggings_stop_twist:
        return [L * i / (count + 1) for i in range(1, count + 1)]
    if inputs.peek.restraints_at is None:
        return []
    return [
        place * M.scale for place in inner_places(known(inputs.plain.restraints_at), known(inputs.peek.L))
    ]


def _sways(inputs: Inputs) -> bool:
    """Says whether a flexural buckling length is over the member's own, however it was given."""
    return any(
        TABLE_22[inputs.raw(f"ends_{axis}")] > 1 or (inputs.raw(f"L_cr_{axis}") or 0) > known(inputs.peek.L)
        for axis in "yz"
    )


def _length(working: Working, inputs: Inputs, mode: str) -> Value:
    name, L = f"L_cr_{mode}", inputs.restraints.L
    if name in inputs:
        return inputs.symbol(working, inputs[name], name)
    if mode != "y" and inputs.given.board_fixing_spacing:
        working.assume(
            "Boards on both flanges hold the member along y and stop it twisting, in "
            "construction and in fire too. "
            "The boards and their fixings are not checked."
        )
        k = working.given(
            f"k_{mode}", 2, RATIO, "Fixings are counted as if every second one had failed", "Assumed"
        )
        return working.step(
            stability.buckling_length,
            name,
            k=k,
            L=inputs.symbol(working, inputs.required.board_fixing_spacing, "s_fix"),
        )
    if mode != "y" and inputs.peek.restraints_at is not None:
        working.assume(RIGID_RESTRAINTS)
        longest = max(end - start for start, end in pairwise([0, *restraint_places(inputs), L]))
        return working.given(name, longest, M, "The longest length between ends and `restraints_at`", "Input")
    if inputs.peek.noggings and (mode == "z" or (mode == "T" and inputs.restraints.noggings_stop_twist)):
        working.assume("The noggings are anchored, and hold the member rigidly. They are not checked.")
        return working.step(
            stability.between_restraints,
            name,
            L=L,
            n=inputs.symbol(working, inputs.required.noggings, "n_nog"),
        )
    if mode == "T" and _sways(inputs):
        working.note("An end sways, so it is taken as free to twist. If it is held, give L_cr_T.")
        what = "An end that sways is taken as free to twist, which doubles the length"
        return working.given(name, 2 * L, M, what, "Assumed")
    ends = inputs.option(f"ends_{mode}")
    if mode == "T":
        k = working.given(
            "k_T",
            TORSIONAL_LENGTHS[ends],
            RATIO,
            f"Restraint of twist and warping: {ends}",
            "EN 1993-1-3 6.2.3(9)",
        )
    else:
        what = f"Ends about {mode}: {ends.replace('_', ' ')}"
        k = working.given(f"k_{mode}", TABLE_22[ends], RATIO, what, "BS 5950-1 Table 22")
    return working.step(stability.buckling_length, name, k=k, L=L)


def prepare_strut(working: Working, inputs: Inputs, part: BeamColumn, lengths: Lengths) -> None:
    spacing = (
        inputs.symbol(working, inputs.required.fastener_spacing, "a")
        if inputs.given.fastener_spacing
        else None
    )
    if isinstance(part, Folded) and part.section.profile.outline.twin and not spacing:
        working.note(
            "The channels are taken as joined continuously. For separate fasteners, give fastener_spacing."
        )
    has_boards = bool(inputs.peek.board_fixing_spacing)
    is_braced = bool(
        inputs.peek.noggings
        or restraint_places(inputs)
        or has_boards
        or (inputs.given.L_cr_z and lengths.z < min(lengths.y, inputs.restraints.L))
    )
    part.prepare_strut(working, is_braced, spacing)
    if spacing and isinstance(part, Folded):
        section, axes = part.section, part.axes
        L_cr = inputs.restraints.L if has_boards else lengths.z
        working.limit(
            "fastener_spacing", stability.fasteners_are_close, L_cr=L_cr, I_z=section.gross.I_z, **axes.slip
        )
        if section.profile.is_hollow:
            working.limit("closed_cell", stability.cell_is_closed, a=spacing, h=inputs.geometry.h)
