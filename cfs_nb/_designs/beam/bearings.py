"""Web crippling at every support and point load: EN 1993-1-3 6.1.7 and 6.1.11."""

from collections.abc import Sequence
from functools import cache

import numpy as np

from cfs_nb._actions import load_formulae
from cfs_nb._analysis.analysis import ANALYSIS, Layout, Solved, confirm
from cfs_nb._calc.items import Column, Row, Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.beam.local_forces import Force, Seat, forces_of
from cfs_nb._measure import KN, MM, RATIO, M
from cfs_nb._members.strength import Study
from cfs_nb._sections.resistance.crippling import Bearing, crippling_resistance, has_single_webs
from cfs_nb.codes import en1993_1_3 as ec3

_CLAUSE = "EN 1993-1-3 6.1.7"


def check_bearings(study: Study) -> None:
    working, inputs = study.working, study.inputs
    working.heading("Supports and point loads")
    report_reactions(working, study.layout, study.cases)
    if inputs.option("cleats"):
        working.text(
            "Cleats carry the reactions, so the web cannot cripple there "
            f"({working.cite('EN 1993-1-3 6.1.7.1(3)')})."
        )
    elif "s_s" not in inputs:
        reason = (
            "Web crippling at the supports cannot be checked; set cleats to true, or "
            "give the bearing length `s_s`"
        )
        working.outside_scope("web_crippling_supports", reason, _CLAUSE)
    near = 1.5 * max((web.h_w for web in study.resistances.webs), default=0)
    is_single = has_single_webs(study.section, study.resistances.webs)
    forces = [x for solved in study.cases for x in forces_of(inputs, study.layout, solved, near, is_single)]
    if not forces:
        return

    @cache
    def worked(seat: Seat, spread: float) -> tuple[float, bool]:
        """Gives the resistance, and whether the rule for it applies."""
        R_w_Rd = _resistance(study, draft := working.draft(), seat, spread)
        return R_w_Rd or 0, not draft.broken

    def resistance(force: Force) -> float:
        return worked(force.seat, force.spread)[0]

    if unresisted := next((force for force in forces if resistance(force) <= 0), None):
        if (R_w_Rd := _resistance(study, working, unresisted.seat, unresisted.spread)) is not None:
            F_Ed = study.printer.value("F_Ed", unresisted.size, KN, "Local force")
            working.check("web_crippling", "Web crippling", _CLAUSE, F_Ed, R_w_Rd)
        return

    def alone(force: Force) -> float:
        return force.size / resistance(force)

    def with_bending(force: Force) -> float:
        return float(
            study.working.own(ec3.bending_and_local_force)._run(
                eta=float(study.section_used(np.array(force.moment))),
                F_Ed=force.size,
                R_w_Rd=resistance(force),
            )
        )

    rows: list[Row] = []
    for place in dict.fromkeys(force.place for force in forces):
        here = [force for force in forces if force.place == place]
        for x in dict.fromkeys(max(here, key=measure).x for measure in (alone, with_bending)):
            worst = max((force for force in here if force.x == x), key=alone)
            together = max(with_bending(force) for force in here if force.x == x)
            rows.append((place, x, worst.size, resistance(worst), alone(worst), together))
    columns = [
        Column("Place", is_symbol=False),
        Column("x", M),
        Column("F_Ed", KN),
        Column("R_w_Rd", KN),
        Column("eta"),
        Column("eta_F"),
    ]
    caption = "The worst case at each place: the force over its resistance, and (6.28c) over its limit."
    working.table(caption, _CLAUSE, columns, rows.copy, "bearings")
    F_Ed, R_w_Rd = _in_full(study, "Web crippling", max(forces, key=alone))
    working.check("web_crippling", "Web crippling", _CLAUSE, F_Ed, R_w_Rd)
    if bent := [force for force in forces if force.moment]:
        force = max(bent, key=with_bending)
        F_Ed, R_w_Rd = _in_full(study, "Web crippling with bending", force)
        eta = working.step(
            ec3.bending_and_local_force, eta=study.moment_used(force.moment)[1], F_Ed=F_Ed, R_w_Rd=R_w_Rd
        )
        working.check(
            "web_crippling_bending",
            "Web crippling with bending",
            "EN 1993-1-3 6.1.11",
            confirm(with_bending(force), eta),
        )
    # A limit may be broken only at a force that governs neither check.
    uncovered = [force for force in forces if not worked(force.seat, force.spread)[1]]
    if uncovered:
        force = max(uncovered, key=lambda force: (force.seat.is_opposed, alone(force)))
        _resistance(study, draft := working.draft(), force.seat, force.spread)
        if {limit.id for limit in draft.broken} - {limit.id for limit in working.broken}:
            _in_full(study, "A force that the rules do not cover", force)


def report_reactions(working: Working, layout: Layout, cases: Sequence[Solved]) -> None:
    reactions = np.array([solved.response.reactions for solved in cases])
    rows = np.stack([layout.supports, reactions.max(axis=0), reactions.min(axis=0)], axis=1).tolist()
    columns = [Column("x", M), Column("R_max", KN), Column("R_min", KN)]
    working.table("Design reactions, over all the cases.", ANALYSIS, columns, lambda: rows, "reactions")
    if reactions.min() < -1e-6:
        working.note(
            "A support must hold the beam down; see the table of reactions. Its fixing is not checked."
        )


def _resistance(study: Study, working: Working, seat: Seat, spread: float) -> Value | None:
    inputs, webs = study.inputs, study.resistances.webs
    s_s = inputs[seat.key]
    if spread:
        working.text("Forces that are within 1.5 `h_w` of each other are also checked as one.")
        s_F = working.given("s_F", spread, MM, "Distance between the outer two", "Geometry")
        s_s = working.step(load_formulae.shared_bearing, s_s=s_s, s_F=s_F)
    bearing = Bearing(s_s, inputs["gamma_M1"], is_opposed=seat.is_opposed)
    if seat.is_opposed:
        working.text(
            "A load and a reaction oppose each other here, so the shorter bearing is used. Each is also "
            "checked as a single force."
        )
    if seat.end_distance is not None:
        bearing = bearing._replace(
            end_distance=working.given("c_end", seat.end_distance, MM, "Clear distance to an end", "Geometry")
        )
    if has_single_webs(study.section, webs):
        if inputs.option("web_held"):
            working.assume(
                "The web cannot rotate at the bearings, and any two webs are fastened together close to "
                f"each flange ({working.cite('EN 1993-1-3 6.1.7')})."
            )
        bearing = bearing._replace(is_held=inputs.option("web_held"))
    else:
        bearing = bearing._replace(
            beta_V=working.given(
                "beta_V", seat.beta_V, RATIO, "Imbalance of the shear forces, rounded up", ANALYSIS
            )
        )
        if seat.support_distance is not None:
            bearing = bearing._replace(
                support_distance=working.given(
                    "e_sup", seat.support_distance, MM, "Clear distance to a support", "Geometry"
                )
            )
    return crippling_resistance(working, study.section, webs, bearing)


def _in_full(study: Study, title: str, force: Force) -> tuple[Value, Value]:
    study.working.heading(f"{title}: {force.place}", 2)
    study.printer.introduce(force.solved, force.x)
    draft = study.working.draft()
    R_w_Rd = _resistance(study, draft, force.seat, force.spread)
    assert R_w_Rd is not None
    draft.values.clear()  # it differs from place to place
    study.working.extend_again(draft)
    return study.printer.value("F_Ed", force.size, KN, "Local force there"), R_w_Rd
