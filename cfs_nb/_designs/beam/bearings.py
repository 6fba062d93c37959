"""Web crippling at every support and point load: EN 1993-1-3 6.1.7 and 6.1.11."""

import math
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from cfs_nb._calc.items import Column, Row, Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.shared.analysis import ANALYSIS, Layout, Solved
from cfs_nb._designs.shared.strength import Study
from cfs_nb._designs.values import Inputs
from cfs_nb._measure import KN, MM, RATIO, M
from cfs_nb._sections.resistance.crippling import Bearing, crippling_resistance, has_single_webs
from cfs_nb.codes import en1993_1_3 as ec3

_CLAUSE = "EN 1993-1-3 6.1.7"


class _Seat(NamedTuple):
    """All that a resistance depends on."""

    key: str  # of its bearing length
    end_distance: float | None  # None near an end
    support_distance: float | None
    beta_V: float
    is_opposed: bool


class _Force(NamedTuple):
    place: str
    solved: Solved
    x: float
    size: float
    moment: float
    seat: _Seat


def check_bearings(study: Study) -> None:
    working, inputs = study.working, study.inputs
    working.heading("Supports and point loads")
    report_reactions(working, study.layout, study.cases)
    if inputs.option("cleats"):
        working.text("Cleats carry the reactions, so the web cannot cripple there (EN 1993-1-3 6.1.7.1(3)).")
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
    resistance = cache(lambda seat: _resistance(study, Working(), seat))
    if unresisted := next((force for force in forces if (resistance(force.seat) or 0) <= 0), None):
        if (R_w_Rd := _resistance(study, working, unresisted.seat)) is not None:
            F_Ed = study.printer.value("F_Ed", unresisted.size, KN, "Local force")
            working.check("web_crippling", "Web crippling", _CLAUSE, F_Ed, R_w_Rd)
        return

    def alone(force: _Force) -> float:
        return force.size / (resistance(force.seat) or math.nan)

    def with_bending(force: _Force) -> float:
        eta = float(study.bending_ratio(np.array(force.moment)))
        return float(
            ec3.bending_and_local_force._run(eta=eta, F_Ed=force.size, R_w_Rd=resistance(force.seat))
        )

    rows: list[Row] = []
    for place in dict.fromkeys(force.place for force in forces):
        here = [force for force in forces if force.place == place]
        for x in dict.fromkeys(max(here, key=measure).x for measure in (alone, with_bending)):
            worst = max((force for force in here if force.x == x), key=alone)
            together = max(with_bending(force) for force in here if force.x == x)
            rows.append((place, x, worst.size, resistance(worst.seat), alone(worst), together))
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
        working.check("web_crippling_bending", "Web crippling with bending", "EN 1993-1-3 6.1.11", eta)


def report_reactions(working: Working, layout: Layout, cases: Sequence[Solved]) -> None:
    reactions = np.array([solved.response.reactions for solved in cases])
    rows = np.stack([layout.supports, reactions.max(axis=0), reactions.min(axis=0)], axis=1).tolist()
    columns = [Column("x", M), Column("R_max", KN), Column("R_min", KN)]
    working.table("Design reactions, over all the cases.", ANALYSIS, columns, lambda: rows, "reactions")
    if reactions.min() < -1e-6:
        working.note(
            "A support must hold the beam down; see the table of reactions. Its fixing is not checked."
        )


def forces_of(
    inputs: Inputs, layout: Layout, solved: Solved, near: float, is_single: bool
) -> Iterator[_Force]:
    """Those that bear on a flange. Within `near`, an end or an opposing force matters."""
    response = solved.response
    reactions = []
    if not inputs.raw("cleats") and "s_s" in inputs:
        pairs = zip(layout.supports.tolist(), response.reactions.tolist(), strict=True)
        reactions = [(f"support {n}", x, size, "s_s") for n, (x, size) in enumerate(pairs, 1) if size > 1e-6]
    points, moving = response.points, solved.case.has_moving_load
    loads = [("Q_k", *points[-1], "s_s_load")] if moving else []
    if len(points) > moving and not inputs.option("load_cleats"):
        loads += [
            (f"load {n}", x, size, "s_s_load")
            for n, (x, size) in enumerate(points[: len(points) - moving], 1)
            if size
        ]
    for own, others in ((reactions, loads), (loads, reactions)):
        for place, x, _, key in own:
            half = inputs[key] / 2
            # Forces whose bearings overlap act as one.
            size = sum(force for _, at, force, _ in own if abs(at - x) < 2 * half)
            opposing = [other for _, at, _, other in others if abs(at - x) - half - inputs[other] / 2 <= near]
            to_end = min(x, layout.mesh[-1] - x) - half
            to_support = float(abs(layout.supports - x).min()) - half - (inputs.raw("s_s") or 0) / 2
            at = int(np.searchsorted(solved.x, x))
            left, right = abs(solved.V[at : at + 2])
            seat = _Seat(
                min([key, *opposing], key=inputs.raw),
                math.floor(to_end) if to_end > near + 1 else None,
                None if is_single or own is reactions else max(math.floor(to_support), 0),
                1.0 if is_single else math.ceil(100 * abs(left - right) / (left + right or 1) - 1e-6) / 100,
                bool(opposing),
            )
            yield _Force(place, solved, x, size, float(solved.M[at]), seat)


def _resistance(study: Study, working: Working, seat: _Seat) -> Value | None:
    inputs, webs = study.inputs, study.resistances.webs
    bearing = Bearing(inputs[seat.key], inputs["gamma_M1"], is_opposed=seat.is_opposed)
    if seat.is_opposed:
        working.text("A load and a reaction oppose each other here, so the shorter bearing is used.")
    if seat.end_distance is not None:
        bearing = bearing._replace(
            end_distance=working.given("c_end", seat.end_distance, MM, "Clear distance to an end", "Geometry")
        )
    if has_single_webs(study.section, webs):
        if inputs.option("web_held"):
            working.assume(
                "The web cannot rotate at the bearings, and any two webs are fastened together "
                "close to each flange (EN 1993-1-3 6.1.7)."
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


def _in_full(study: Study, title: str, force: _Force) -> tuple[Value, Value]:
    study.working.heading(f"{title}: {force.place}", 2)
    study.printer.introduce(force.solved, force.x)
    draft = Working()
    R_w_Rd = _resistance(study, draft, force.seat)
    assert R_w_Rd is not None
    draft.values.clear()  # it differs from place to place
    study.working.extend_again(draft)
    return study.printer.value("F_Ed", force.size, KN, "Local force there"), R_w_Rd
