"""The sheet of the beam design."""

from collections.abc import Sequence
from itertools import pairwise

from cfs_nb._actions.listed import listed_loads, may_compress
from cfs_nb._analysis.run import Run, beam_run
from cfs_nb._calc.working import Working
from cfs_nb._designs.beam.loads import beam_loading
from cfs_nb._inputs.fields import known
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import MM, M
from cfs_nb._members import classed_checks
from cfs_nb._members.beam_column import Member
from cfs_nb._members.classed import Classed
from cfs_nb._members.deflection import zero_moment_length
from cfs_nb._members.folded import Folded, folded_member
from cfs_nb._members.free_bending import bends_sideways
from cfs_nb._members.member import Holding, check_member
from cfs_nb._sections.classed.given import open_sheet, resist
from cfs_nb._sections.given_section import cross_section
from cfs_nb._sections.resistance.members import Lengths
from cfs_nb._sections.torsion_constants import further_constants
from cfs_nb.codes import stainless as ss

_HELD = {
    "both_flanges": "A deck or boards hold both flanges sideways all along. They are not checked.",
    "top_flange": (
        "A deck or boards hold the top flange sideways all along, and stop the loads twisting the beam where "
        "it sags. They are not checked."
    ),
}


def work(
    working: Working,
    inputs: Inputs,
    spans: Sequence[float],
    restraints: int | Sequence[float],
    is_classed: bool,
) -> None:
    run = beam_run(spans, inputs.layout.left_end, inputs.layout.right_end, restraints)
    if not (part := (_classed if is_classed else _folded)(working, inputs, run)):
        return
    _state_assumptions(working, inputs)
    loading = beam_loading(working, inputs, run, part)
    holding = Holding(inputs.restraints.restraint, lambda: _as_strut(working, inputs, run, part))
    check_member(working, inputs, run, part, loading, holding)


def _has_other_loads(inputs: Inputs) -> bool:
    return any(load.kind == "axial" or load.sideways for load in listed_loads(inputs.peek.loads))


def _folded(working: Working, inputs: Inputs, run: Run) -> Folded | None:
    section = cross_section(working, inputs)
    constants = further_constants(working, section)
    if not section.profile.is_covered:
        return None
    is_free = inputs.peek.restraint == "none"
    axes = (
        "yz"
        if (is_free and (inputs.peek.pitch or bends_sideways(section))) or _has_other_loads(inputs)
        else "y"
    )
    part = folded_member(working, inputs, run, section, axes)
    part.constants = constants
    return part


def _classed(working: Working, inputs: Inputs, run: Run) -> Classed | None:
    if not (shape := open_sheet(working, inputs)):
        return None
    if inputs.peek.restraint == "none":
        classed_checks.limit_load_line(working, inputs, shape)
    if inputs.peek.pitch:
        reason = (
            "A sloping beam of this shape is not covered; give its thrust and moment to the column design"
        )
        working.outside_scope("slope", reason, f"{ss.MANUAL} 6.5")
    is_compressed = may_compress(listed_loads(inputs.peek.loads))
    by_class = resist(working, inputs, shape, *zero_moment_length(working, run), is_compressed)
    return Classed(working, inputs, by_class)


def _state_assumptions(working: Working, inputs: Inputs) -> None:
    for key in ("span", "spans"):
        inputs.option(key)
    working.assume("Holes in the web, floor vibration, ponding and the connections are not covered.")
    working.assume("The supports do not settle, and stop the beam twisting and moving sideways.")
    if (restraint := known(inputs.peek.restraint)) != "none":
        working.assume(_HELD[restraint])
    if inputs.peek.load_cleats and not inputs.peek.stiffener_b:
        working.assume("Cleats or stiffeners carry the point loads. They are not checked.")


def _as_strut(working: Working, inputs: Inputs, run: Run, part: Folded | Classed) -> Member:
    working.heading("Buckling under the axial force")
    longest, unheld = max(bay.length * (2 if bay.is_overhang else 1) for bay in run.bays), run.unheld_length
    what = "The longest span, with a cantilever doubled"
    if run.overhang:
        longest, what = run.buckling_length, "The longest span, and twice each cantilever"
        held = sorted(run.supports + run.bars)
        if free := max(held[0], run.plan.length - held[-1]):
            # A free end swings about the last place that is held, as far as the length beside that lets it.
            beside = max((end - start for start, end in pairwise(held)), default=0)
            unheld = min(2 * free + beside, longest)
    L_y = working.given("L_cr_y", longest, M, what, "Geometry")
    restraint = inputs.peek.restraint
    is_held = restraint != "none"
    what = "Between fixings of the deck, assumed" if is_held else "The same, between restraints"
    L_z = working.given("L_cr_z", min(600, L_y) if is_held else unheld, M, what, "Geometry")
    L_T, rail = L_z, None
    if is_held:
        working.assume("The deck is fixed to the beam at 300 mm centres or closer.")
    if restraint == "top_flange":
        L_T = working.given("L_cr_T", unheld, M, "Between restraints that stop twist", "Geometry")
        rail = working.given("z_r", part.height(1), MM, "Top flange, above the shear centre", "Geometry")
    if restraint != "both_flanges" or any(load.sideways for load in listed_loads(inputs.peek.loads)):
        inputs.option("restraints" if inputs.peek.restraints_at is None else "restraints_at")
    part.prepare_strut(working, is_held or bool(run.bars))
    lengths = Lengths(L_y, L_z, L_T)
    return Member(lengths, part.strut(working, lengths, rail), is_uniform=restraint == "both_flanges")
