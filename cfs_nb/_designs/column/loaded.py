"""The sheet of a column that has characteristic loads. It is checked just as a beam is."""

from cfs_nb._actions.action import DEAD, DESIGN, Action, add_load
from cfs_nb._actions.characteristic import Carrier, add_listed, in_order, own_weight
from cfs_nb._actions.listed import listed_loads, may_compress, weights_across
from cfs_nb._actions.loading import Loading, combined_loading
from cfs_nb._analysis.run import Run, beam_run
from cfs_nb._calc.items import Value, named
from cfs_nb._calc.working import Working
from cfs_nb._designs.column.coupled import limit_unknown_restraints
from cfs_nb._designs.column.lengths import buckling_lengths, prepare_strut, restraint_places
from cfs_nb._designs.column.moment_factors import moment_factor, recognise
from cfs_nb._designs.column.moments import uses_annex_b
from cfs_nb._inputs.fields import known
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import DEG, M
from cfs_nb._mechanics.loads import COUPLE, LINE, Load
from cfs_nb._members import classed_checks
from cfs_nb._members.beam_column import Member, Shares
from cfs_nb._members.classed import Classed
from cfs_nb._members.deflection import zero_moment_length
from cfs_nb._members.folded import Folded, folded_member
from cfs_nb._members.member import Holding, check_member
from cfs_nb._sections.classed.given import open_sheet, resist
from cfs_nb._sections.given_section import cross_section
from cfs_nb._sections.torsion_constants import further_constants


def work(working: Working, inputs: Inputs, is_classed: bool) -> None:
    run = beam_run(
        [known(inputs.plain.L)], "pinned", "pinned", [x / M.scale for x in restraint_places(inputs)]
    )
    if not (part := (_classed if is_classed else _folded)(working, inputs, run)):
        return
    working.assume(
        "x runs from the foot. Axial loads act at the gross centroid: give any eccentricity as a moment."
    )
    working.assume("The member has no holes in its web. Its connections are not checked.")
    if inputs.peek.load_cleats and not inputs.peek.stiffener_b:
        working.assume("Cleats or stiffeners carry the point loads. They are not checked.")
    loading = _loading(working, inputs, run, part)
    restraint = "both_flanges" if inputs.given.board_fixing_spacing else "none"
    is_bent = any(action.normal or action.sideways for action in loading.actions)
    if is_bent:
        working.assume("For bending, the member is pinned at its foot and its head, and neither end sways.")
    holding = Holding(
        restraint,
        lambda: _as_strut(working, inputs, part, is_bent),
        True,
        max(known(inputs.peek.N_Ed), 0) * 1e3,
    )
    check_member(working, inputs, run, part, loading, holding)


def _folded(working: Working, inputs: Inputs, run: Run) -> Folded | None:
    section = cross_section(working, inputs)
    constants = further_constants(working, section)
    if not section.profile.is_covered:
        return None
    part = folded_member(working, inputs, run, section, "yz")
    part.constants = constants
    return part


def _classed(working: Working, inputs: Inputs, run: Run) -> Classed | None:
    if not (shape := open_sheet(working, inputs)):
        return None
    loads = listed_loads(inputs.peek.loads)
    if not inputs.given.board_fixing_spacing and any(load.kind != "axial" for load in loads):
        classed_checks.limit_load_line(working, inputs, shape)
    is_compressed = may_compress(loads) or bool(inputs.peek.self_weight)
    return Classed(
        working, inputs, resist(working, inputs, shape, *zero_moment_length(working, run), is_compressed)
    )


def _loading(working: Working, inputs: Inputs, run: Run, part: Folded | Classed) -> Loading:
    working.heading("Loads")
    if inputs.given.spacing:
        s = inputs.symbol(working, inputs.layout.spacing, "s")
    else:
        s = working.given("s", 0, M, "No loaded width", "Input")
    g_self, L = own_weight(working, inputs, part.material, part.A_g), run.plan.length
    actions = [Action(DEAD), _design_values(working, inputs, run)]
    if g_self:
        working.text("The member's own weight is dead load, and acts along it towards the foot.")
        add_load(actions[0].axial, Load(LINE, 0, L, g_self * L, 0), run.bays)
    if weights_across(listed_loads(inputs.peek.loads)):
        working.note(
            "Area, line and point loads act across the column, whatever their action. If one is a weight "
            "that the column carries, give it as an axial load."
        )
    upright = named("alpha", 0, DEG)  # no load is resolved
    add_listed(working, Carrier(run.bays, s, upright, g_self), actions, listed_loads(inputs.loads.loads))
    return combined_loading(working, inputs, run.bays, in_order(actions), False)


def _design_values(working: Working, inputs: Inputs, run: Run) -> Action:
    """Gives the values that are already factored, as an action that every ultimate combination has."""
    action, L = Action(DESIGN), run.plan.length
    for key, loads in (("N_Ed", action.axial), ("w_Ed", action.normal)):
        if inputs.raw(key):
            add_load(loads, Load(LINE, 0, L), run.bays, inputs.symbol(working, inputs[key], key))
    # A positive M_z compresses the side +y, as a load towards -y does.
    for axis, loads, sign in (("y", action.normal, 1), ("z", action.sideways, -1)):
        if inputs.raw(key := f"M_{axis}_Ed"):
            moment, psi = (
                sign * inputs.symbol(working, inputs[key], key),
                inputs.symbol(working, inputs[f"psi_{axis}"], f"psi_{axis}"),
            )
            add_load(loads, Load(COUPLE, 0, 0), run.bays, psi * moment)
            add_load(loads, Load(COUPLE, L, L), run.bays, -moment)
            working.assume(f"`{key}` acts at the head, and `psi_{axis}` times that at the foot.")
    if not action.is_empty:
        keys = ", ".join(f"`{key}`" for key in ("N_Ed", "w_Ed", "M_y_Ed", "M_z_Ed") if inputs.raw(key))
        working.note(
            f"The design values ({keys}) add to the loads, with no factor, in every ultimate combination. "
            "They cause no deflection, but a compression increases that of the loads."
        )
    return action


def _as_strut(working: Working, inputs: Inputs, part: Folded | Classed, is_bent: bool) -> Member:
    working.heading("Buckling in compression")
    lengths = buckling_lengths(working, inputs)
    prepare_strut(working, inputs, part, lengths)
    has_boards, is_skew = inputs.given.board_fixing_spacing, isinstance(part, Folded) and part.is_skew
    if is_bent and not has_boards and not restraint_places(inputs) and lengths.z < inputs.restraints.L:
        if is_skew:
            limit_unknown_restraints(working)
        working.text(
            "Only restraints that stop twist, at known places, are counted in bending and in "
            "lateral-torsional buckling. The others shorten the buckling length in compression."
        )
    is_annex_b = isinstance(part, Folded) and uses_annex_b(working, inputs, is_skew)
    # The elements know neither the gaps between the fixings of boards nor the slip of fasteners.
    is_uniform = has_boards or part.thin.slips

    def of_diagram(working: Working, mode: str, shares: Shares) -> Value:
        axis = "z" if mode == "z" else "y"
        diagram = recognise(working, axis, *shares.diagrams[axis])
        return moment_factor(working, part, lengths, mode, diagram)

    return Member(lengths, part.strut(working, lengths), of_diagram if is_annex_b else None, is_uniform)
