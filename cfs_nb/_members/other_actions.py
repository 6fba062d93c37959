"""What axial and sideways loads add to a member's checks, besides those of its cross-section."""

from collections.abc import Callable, Sequence

import numpy as np

from cfs_nb._actions.loading import Loading
from cfs_nb._analysis.cases import Acting
from cfs_nb._analysis.forces import ANALYSIS, Forces
from cfs_nb._calc.items import Column, Row, Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KN, KNM, MM, M
from cfs_nb._mechanics.loads import POINT
from cfs_nb._members import formulae
from cfs_nb._members.beam_column import BeamColumn
from cfs_nb._members.deflection import Compression
from cfs_nb._members.folded import Folded
from cfs_nb._members.free_bending import bends_sideways
from cfs_nb._members.survey import Survey


def count_other_actions(survey: Survey, inputs: Inputs, part: BeamColumn, is_held: bool) -> None:
    """Tells a survey of the axial and sideways loads. `is_held` says that a deck or boards hold a flange."""
    working = survey.working
    survey.bends_sideways = survey.has_shifts = True
    if survey.axial(-1) > 0 and not inputs.given.F_n_Rd:
        working.assume("The section has no holes, and the tension enters all of it evenly.")
    is_sideways = any(forces.sideways for forces in survey.blocks)
    if isinstance(part, Folded) and is_held and is_sideways and bends_sideways(part.section):
        working.text(
            "y is not a principal axis. The deck keeps the member straight under the loads along z, which "
            "takes a moment about z of `I_yz`/`I_y` times that about y. Sideways loads bend it freely."
        )
        share = part.section.gross.I_yz / part.section.gross.I_y
        survey.held, survey.is_free = {each: (share * each.M, 0 * each.M) for each in survey.blocks}, True


def report_other_reactions(working: Working, forces: Forces) -> None:
    """Lists the characteristic axial force at the left end or foot, and the reactions along y."""
    loading, cases = forces.cases.loading, forces.cases
    columns = [Column(action.name, KN, is_symbol=False) for action in loading.actions]

    def by_action(acting: Acting, way: str) -> np.ndarray:
        loads = (getattr(action, way) for action in loading.actions)
        return np.array([[each.get(load, 0) for load in acting.shapes.loads] for each in loads], float)

    if axial := cases.axial:

        def at_the_foot() -> list[Row]:
            return [(0.0, *axial.shapes.lines(by_action(axial, "axial"), np.zeros(1))[:, 0].tolist())]

        caption = "Characteristic axial force at the left end, or foot, by action. Compression is positive."
        working.table(caption, ANALYSIS, [Column("x", M), *columns], at_the_foot, "axial_reactions")
    if sideways := cases.sideways:

        def on_plan() -> list[Row]:
            plan, found = forces.model.plan, by_action(sideways, "sideways") @ forces.on_plan.reactions
            return [
                (x, *row) for x, row in zip(sorted(plan.supports + plan.bars), found.T.tolist(), strict=True)
            ]

        caption = "Characteristic reactions along y, at the supports and the restraints, by action."
        working.table(caption, ANALYSIS, [Column("x", M), *columns], on_plan, "sideways_reactions")


def limit_sideways_loads(working: Working, inputs: Inputs, loading: Loading, can_twist: bool) -> None:
    """`can_twist` says that sideways loads have a torque which nothing takes and no check covers."""
    if not (loads := [load for action in loading.actions for load in action.sideways]):
        return
    has_points, clause = any(load.kind == POINT for load in loads), "EN 1993-1-3 6.1.7"
    if not inputs.layout.cleats or (has_points and not inputs.layout.load_cleats):
        keys = "`cleats` and `load_cleats`" if has_points else "`cleats`"
        reason = f"A sideways force that bears on the edge of a flange is not covered; set {keys} to true"
        working.outside_scope("sideways_bearing", reason, clause)
    working.assume("Sideways loads are carried to the supports and restraints by the member alone.")
    if can_twist:
        reason = (
            "Sideways loads at this height twist the member, which is not covered for this shape and "
            'restraint; give load_height = "shear_centre" if they act there, or hold both flanges'
        )
        working.outside_scope("sideways_torsion", reason, "EN 1993-1-3 6.1.6")


def check_sideways_deflection(
    survey: Survey,
    inputs: Inputs,
    part: BeamColumn,
    service: Sequence[Forces],
    compressed: Callable[[Value, int], Compression | None],
) -> None:
    working, run = survey.working, survey.run
    lengths = np.array([bay.length * (1 + bay.is_overhang) for bay in run.bays])
    for forces in service:  # there is one block
        if not ((loads := forces.cases.sideways) and forces.sideways and forces.sideways[0].any()):
            continue
        working.heading("Sideways deflection")
        I_fic = _sideways_stiffness(working, part, forces)
        x, compression = forces.deflection_places, compressed(I_fic, 1)
        moved = abs(loads.sizes @ forces.on_plan.deflection(x.ravel())).reshape(-1, *x.shape).max(axis=2)
        ratios = moved / lengths * (compression.growth(working, forces) if compression else 1)
        row, number = divmod(int((ratios >= ratios.max() * (1 - 1e-9)).argmax()), len(lengths))
        working.text(f"{forces.name(row)}, in {run.bays[number].name}.")
        size = moved[row, number] / (part.material.E * I_fic)
        delta = working.given("delta_y_1", size, MM, f"Deflection along y, with `{I_fic.name}`", ANALYSIS)
        if compression:
            delta = compression.grown(working, forces, row, delta, "delta_y")
        L = working.given("L", lengths[number], M, "That span, or twice a cantilever", "Input")
        allowed = working.step(
            formulae.deflection_allowed,
            L=L,
            n_lim=inputs.symbol(working, inputs.layout.deflection_limit, "n_lim"),
        )
        working.check("deflection_sideways", "Sideways deflection", "EN 1993-1-3 7.3", delta, allowed)
        working.report(delta_y=delta)


def _sideways_stiffness(working: Working, part: BeamColumn, forces: Forces) -> Value:
    """Works the stiffness under the greatest moment of the worse sign."""
    assert forces.sideways is not None
    found = []
    for sign in (1, -1):
        if (moment := float((sign * forces.sideways[0]).max())) > 0:
            draft = working.draft()
            M_ser = draft.given("M_z_ser", moment, KNM, "Greatest moment about z in service", ANALYSIS)
            found.append((part.sideways_stiffness(draft, sign, M_ser), draft))
    I_fic, draft = min(found, key=lambda each: each[0])
    draft.values.clear()
    working.extend(draft)
    if isinstance(part, Folded) and (gross := part.section.gross).I_yz:
        return working.step(formulae.free_stiffness, I=I_fic, I_y=gross.I_y, I_z=gross.I_z, I_yz=gross.I_yz)
    return I_fic
