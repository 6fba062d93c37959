"""Redistribution over the middle support of two spans, from a tested curve: EN 1993-1-3 10.1.3.2."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from cfs_nb._analysis.cases import DOWN
from cfs_nb._analysis.forces import ANALYSIS, Forces, solve
from cfs_nb._analysis.printer import Printer
from cfs_nb._calc.clause import clause
from cfs_nb._calc.drawing import Curve, Mark, Plot
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import KN_PER_M, KNM, RATIO, M
from cfs_nb._mechanics.continuous_beam import ContinuousBeam
from cfs_nb._mechanics.formulae import STATICS
from cfs_nb.codes import en1993_1_3 as ec3
from cfs_nb.units import Moment, Ratio, SecondMoment, Span, Stress

_CLAUSE = "EN 1993-1-3 10.1.3.2"


@clause(STATICS, symbol="phi_Ed")
def hinge_rotation(
    *, M_el: Moment, M_sup_Ed: Moment, L_1: Span, L_2: Span, E: Stress, I_eff: SecondMoment
) -> Ratio:
    """Rotation of the hinge over the support, in radians."""
    return (M_el - M_sup_Ed) * (L_1 + L_2) / (3 * E * I_eff)


@clause("EN 1993-1-3", "7.2(1)", symbol="M_ser_Rd")
def service_support_moment(*, M_sup_Rd: Moment, gamma_M_ser: Ratio) -> Moment:
    """Support moment allowed in service."""
    return 0.9 * M_sup_Rd / gamma_M_ser


class Turned(NamedTuple):
    phi: float
    elastic: float  # the support moment without the hinge
    moment: float


class Hinge(NamedTuple):
    curve: Sequence[tuple[float, float]]  # plastic rotation and design moment
    lengths: Sequence[float]
    E: Value
    I_eff: Value
    EI_main: float  # that the stiffnesses of the beam are shares of

    def redistributed(self, blocks: Sequence[Forces], turns: dict[Forces, Turned]) -> list[Forces]:
        """Gives the blocks again, with each case of gravity load on its own. Its turn is put in `turns`."""
        found = []
        for forces in blocks:
            yielded = dict(
                self._yielded(forces, row) for row in range(len(forces.cases)) if forces.way == DOWN
            )
            turns |= yielded
            found += list(yielded) or [forces]
        return found

    def check(
        self, working: Working, printer: Printer, turns: Mapping[Forces, Turned], gamma_M_ser: Value
    ) -> None:
        working.heading("Redistribution", 2)
        working.assume(
            "The tested curve is a design curve for this purlin, with no less reaction "
            f"({working.cite(_CLAUSE)})."
        )
        forces = max((each for each in turns if each.cases.is_ultimate), key=turns.__getitem__)
        printer.introduce(forces, 0)
        self._check_rotation(working, forces, turns[forces])
        elastic = max(turned.elastic for each, turned in turns.items() if not each.cases.is_ultimate)
        self._check_service(working, elastic, gamma_M_ser)

    def _yielded(self, forces: Forces, row: int) -> tuple[Forces, Turned]:
        """Solves a case again, with the spring that gives the point at which the two curves first meet."""
        model, cases, EI = forces.model, forces.cases.one(row), self.E * self.I_eff
        elastic = -float(forces.M[row, forces.stations.supports[1]])
        if elastic <= self.curve[0][1]:
            return replace(solve(model, [cases])[0], is_hinged=True), Turned(0, elastic, elastic)
        flexibility = sum(self.lengths) / (3 * EI)
        moment = self.curve[-1][1]  # if they never meet, the check of the rotation fails
        for (phi_1, M_1), (phi_2, M_2) in pairwise(self.curve):
            short, over = elastic - phi_1 / flexibility - M_1, phi_2 / flexibility + M_2 - elastic
            if over >= 0:
                moment = M_1 + (M_2 - M_1) * short / (short + over)
                break
        phi = (elastic - moment) * flexibility
        sprung = ContinuousBeam(
            model.beam.nodes.tolist(),
            [EI / self.EI_main] * 2,
            dict.fromkeys(range(3), 0.0),
            {1: moment / phi / self.EI_main},
        )
        forces = solve(replace(model, beam=sprung), [cases])[0]
        return replace(forces, is_hinged=True), Turned(phi, elastic, moment)

    def _plot(self, turned: Turned) -> Plot:
        curve = Curve(tuple((phi, moment / 1e6) for phi, moment in self.curve), "test")
        free = turned.elastic * sum(self.lengths) / (3 * self.E * self.I_eff)
        along = 0, min(free, 1.1 * max(turned.phi, self.curve[-1][0]))
        line = Curve(tuple((phi, turned.elastic * (1 - phi / (free or 1)) / 1e6) for phi in along), "beam")
        marks = (Mark((turned.phi, turned.moment / 1e6), ""),)
        return Plot((curve, line), ("Rotation, rad", "kNm"), marks=marks)

    def _check_rotation(self, working: Working, forces: Forces, turned: Turned) -> None:
        working.figure("Support moment against rotation", lambda: self._plot(turned))
        M_sup_Ed = working.given(
            "M_sup_Ed", turned.moment, KNM, "Support moment where the curves meet", _CLAUSE
        )
        L_1, L_2 = (
            working.given(f"L_{i}", L, M, f"Span {i}", "Input") for i, L in enumerate(self.lengths, 1)
        )
        values = {"M_sup_Ed": M_sup_Ed, "E": self.E, "I_eff": self.I_eff}
        q_1, q_2 = forces.cases.uniform[0].tolist()
        if turned.phi and L_1 == L_2 and q_1 == q_2 and forces.cases.is_uniform[0]:
            q_Ed = working.given("q", q_1, KN_PER_M, "Load on both spans", "Above")
            phi = working.step(ec3.phi_two_equal_spans, L=L_1, q_Ed=q_Ed, **values)
        else:
            M_el = working.given("M_el", turned.elastic, KNM, "Support moment with no hinge", ANALYSIS)
            phi = working.step(hinge_rotation, M_el=M_el, L_1=L_1, L_2=L_2, **values)
        most = working.given(
            "phi_max", self.curve[-1][0], RATIO, "Last rotation of the tested curve", "Input"
        )
        working.report(phi)
        working.check("support_rotation", "Rotation over the support", _CLAUSE, phi, most)

    def _check_service(self, working: Working, elastic: float, gamma_M_ser: Value) -> None:
        M_ser = working.given(
            "M_el_ser", max(elastic, 0), KNM, "Greatest elastic support moment in service", ANALYSIS
        )
        peak = working.given(
            "M_sup_Rd", max(moment for _, moment in self.curve), KNM, "Peak of the tested curve", "Input"
        )
        allowed = working.step(service_support_moment, M_sup_Rd=peak, gamma_M_ser=gamma_M_ser)
        working.check("support_service", "Support moment in service", "EN 1993-1-3 7.2", M_ser, allowed)
