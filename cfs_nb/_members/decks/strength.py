"""Bending, shear and web crippling of a unit width, alone and together."""

import math
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from cfs_nb._analysis.analysis import ANALYSIS, STRIP, Printer, governing, worst_of
from cfs_nb._analysis.cases import Loaded
from cfs_nb._analysis.loads import WAYS
from cfs_nb._analysis.run import Run
from cfs_nb._calc.items import Column, Row, Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KN_PER_M, MM, M
from cfs_nb._members.decks.shares import Shares
from cfs_nb._sections.sheeting.web_forces import Seat, crippling_resistance
from cfs_nb.codes import en1993_1_3 as ec3

_CRIPPLING = "EN 1993-1-3 6.1.7.3"
_KINDS = {"end": "at an end support", "inner": "at an inner support", "load": "under the point load"}


class _Force(NamedTuple):
    kind: str
    case: Loaded
    x: float
    size: float
    seat: Seat


class Strength:
    def __init__(
        self,
        working: Working,
        printer: Printer,
        inputs: Inputs,
        run: Run,
        shares: Shares,
        cases: Sequence[Loaded],
    ) -> None:
        self._working, self._printer, self._inputs, self._run = working, printer, inputs, run
        self._shares, self._deck, self._cases = shares, shares.deck, cases
        self._with_force = working.own(ec3.sheet_bending_and_local_force)

    def check(self) -> Value | None:
        """Gives the greatest share of the moment resistance that is used."""
        ratios: list[Value] = []
        for way in WAYS:
            solved = [case.solved for case in self._cases if case.way == way]
            if any(each.M.any() for each in solved):
                self._working.heading(f"Bending and shear under {WAYS[way]}")
                ratios += self._bending(way)
                self._shear(way)
        self._bearings()
        return max(ratios, default=None)

    def _bending(self, way: str) -> Iterator[Value]:
        solved = [case.solved for case in self._cases if case.way == way]
        for sign, short in ((1, "sag"), (-1, "hog")):
            greatest, case, at = worst_of(solved, lambda each, sign=sign: sign * each.M)  # type: ignore[misc]
            if greatest > 0:
                self._working.heading(name := f"{short.capitalize()}ging", 2)
                self._printer.introduce(case, case.x[at])
                m, eta = self._shares.work_bending(self._working, float(case.M[at]), f"m_{short}_{way}")
                clause = self._shares.bending_clause
                self._working.check(f"{short}ging_{way}", f"{name} under {WAYS[way]}", clause, eta)
                yield m

    def _shear(self, way: str) -> None:
        working, deck, solved = (
            self._working,
            self._deck,
            [case.solved for case in self._cases if case.way == way],
        )
        greatest, case, at = worst_of(solved, lambda each: abs(each.V))
        working.heading("Shear", 2)
        self._printer.introduce(case, case.x[at])
        working.report(
            V_Ed := working.given(f"V_Ed_{way}", greatest / STRIP, KN_PER_M, "Greatest shear force", ANALYSIS)
        )
        working.check(f"shear_{way}", f"Shear under {WAYS[way]}", "EN 1993-1-3 6.1.5", V_Ed, deck.V_b_Rd)
        if working.decide(ec3.sheet_shear_is_low, V_Ed=V_Ed, V_w_Rd=deck.V_b_Rd):
            return
        _, case, at = worst_of(solved, lambda each: self._shares.with_shear(each.M, each.V))
        working.heading("Shear with bending", 2)
        self._printer.introduce(case, case.x[at])
        eta = self._shares.work_with_shear(working, float(case.M[at]), float(case.V[at]))
        working.check(
            f"shear_bending_{way}", f"Shear with bending under {WAYS[way]}", "EN 1993-1-3 6.1.10", eta
        )

    def _bearings(self) -> None:
        working, inputs = self._working, self._inputs
        working.heading("Web crippling")
        forces = [force for case in self._cases for force in self._forces(case)]
        if inner := [force.size for force in forces if force.kind == "inner"]:
            working.report(
                working.given(
                    "F_Ed_inner", max(inner), KN_PER_M, "Greatest reaction at an inner support", ANALYSIS
                )
            )
        if "s_s" not in inputs and any(
            force.seat.beta_V is not None and force.kind != "load" for force in forces
        ):
            working.note("No bearing length is given, so the least, 10 mm, is used. Give s_s.")
        if (inputs.raw("s_s") or 10) > 10 and any(force.kind != "load" for force in forces):
            working.assume(
                "No support is a round tube, or a cold-formed section with one web. On those, give `s_s` = "
                f"10 mm ({working.cite('EN 1993-1-3 6.1.7.3(3)')})."
            )
        if forces:
            working.assume(
                "Each end reaches at least 40 mm past its bearing "
                f"({working.cite('EN 1993-1-3 6.1.7.3(1)')})."
            )
            if overhangs := [bay.length for bay in self._run.bays if bay.is_overhang]:
                clear = min(overhangs) - (inputs.option("s_s") or 10) / 2
                c = working.given(
                    "c_end", clear, MM, "From the bearing to the end of an overhang", "Geometry"
                )
                working.limit("end_distance", ec3.bearing_is_clear_of_end, c=c)
        resistance = cache(lambda seat: max(self._resistance(self._working.draft(), seat, "R"), 1e-9))

        forces.sort(
            key=lambda force: resistance(force.seat)
        )  # of two that are used alike, the weaker is shown

        def alone(force: _Force) -> float:
            return float(force.size / resistance(force.seat))

        def with_bending(force: _Force) -> float:
            eta = self._shares.in_bending(np.array(force.case.moment_at(force.x)))
            return float(self._with_force._run(eta=eta, F_Ed=alone(force), R_w_Rd=1))

        for kind, where in _KINDS.items():
            if own := [force for force in forces if force.kind == kind]:
                F_Ed, R_w_Rd = self._in_full(f"Crippling {where}", governing(own, alone), f"R_w_Rd_{kind}")
                working.report(R_w_Rd)
                working.check(f"web_crippling_{kind}", f"Web crippling {where}", _CRIPPLING, F_Ed, R_w_Rd)
        if (bent := [force for force in forces if force.case.moment_at(force.x)]) and all(
            resistance(force.seat) > 1e-9 for force in bent
        ):
            F_Ed, R_w_Rd = self._in_full(
                "Crippling with bending", force := governing(bent, with_bending), "R_w_Rd"
            )
            eta = working.step(
                self._with_force,
                eta=self._shares.work_bending(working, force.case.moment_at(force.x))[1],
                F_Ed=F_Ed,
                R_w_Rd=R_w_Rd,
            )
            working.check("web_crippling_bending", "Web crippling with bending", "EN 1993-1-3 6.1.11", eta)
        if len(self._run.supports) > 2 and forces:
            rows: list[Row] = []
            for x in self._run.supports:
                if here := [force for force in forces if force.x == x and force.kind != "load"]:
                    worst = governing(here, alone)
                    rows.append(
                        (x, worst.size, resistance(worst.seat), alone(worst), max(map(with_bending, here)))
                    )
            columns = [
                Column("x", M),
                Column("F_Ed", KN_PER_M),
                Column("R_w_Rd", KN_PER_M),
                Column("eta"),
                Column("eta_F"),
            ]
            working.table(
                "The worst case at each support: the force over its resistance, and its interaction "
                "with bending.",
                _CRIPPLING,
                columns,
                rows.copy,
                "bearings",
            )
        if "R_w_Rd_inner" not in working.values:
            (draft := self._working.draft()).heading(
                "For reference: an inner support with equal shear forces", 2
            )
            draft.report(
                self._resistance(draft, Seat("bottom", inputs.option("s_s") or 10, 0), "R_w_Rd_inner")
            )
            working.extend_for_reference(draft)

    def _forces(self, case: Loaded) -> Iterator[_Force]:
        inputs, solved, supports = self._inputs, case.solved, self._run.supports
        near, length, s_s = 1.5 * self._deck.rib.h, self._run.bays[-1].end, inputs.option("s_s") or 10

        def seat(flange: str, x: float, bearing: float, others: Sequence[float]) -> Seat:
            clear = min([x, length - x, *(abs(x - other) - s_s / 2 for other in others)]) - bearing / 2
            left, right = abs(solved.V[np.searchsorted(solved.x, x) :][:2])
            return Seat(
                flange,
                bearing,
                math.ceil(100 * abs(left - right) / (left + right or 1) - 1e-6) / 100
                if clear > near
                else None,
            )

        for x, size in zip(supports, solved.response.reactions.tolist(), strict=True):
            if size > 1e-6:
                yield _Force(
                    "inner" if supports[0] < x < supports[-1] else "end",
                    case,
                    x,
                    size / STRIP,
                    seat("bottom", x, s_s, ()),
                )
        for x, size in solved.case.points:
            yield _Force("load", case, x, size / STRIP, seat("top", x, inputs.option("s_s_load"), supports))

    def _resistance(self, working: Working, seat: Seat, name: str) -> Value:
        return crippling_resistance(
            working, self._deck.rib, seat, self._deck.alphas, self._inputs["gamma_M1"], name
        )

    def _in_full(self, title: str, force: _Force, name: str) -> tuple[Value, Value]:
        self._working.heading(title, 2)
        self._printer.introduce(force.case.solved, force.x)
        R_w_Rd = self._resistance(draft := self._working.draft(), force.seat, name)
        self._working.extend_again(draft)
        return self._working.given("F_Ed", force.size, KN_PER_M, "Local force there", ANALYSIS), R_w_Rd
