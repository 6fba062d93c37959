"""The search of every case and station for the place that governs a check of one section."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from cfs_nb._analysis.analysis import ANALYSIS, Printer
from cfs_nb._analysis.cases import Loaded
from cfs_nb._analysis.run import Bay, Run
from cfs_nb._calc.items import Value
from cfs_nb._calc.lazy import Repeated
from cfs_nb._calc.working import Working
from cfs_nb._designs.purlin import formulae
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KN, KN_PER_M, KNM, RATIO, M
from cfs_nb._mechanics.formulae import moment_along_span
from cfs_nb._mechanics.hermite import Array, Mask, greatest
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.resistances import Resistances


class Part(NamedTuple):
    """One of the sections of a run."""

    name: str
    inputs: Inputs
    section: CrossSection
    resistances: Resistances


class Place:
    __slots__ = ("M", "at", "bay", "case", "x")

    def __init__(self, case: Loaded, at: int) -> None:
        """`at` is its station."""
        self.case, self.at = case, at
        self.x: float = case.solved.x.item(at)
        self.M: float = case.solved.M.item(at)
        self.bay: int = case.along.bays.item(at)


def by_sign(case: Loaded, hogging: float, sagging: float) -> Array | float:
    """For each station, the one that goes with its moment."""
    if hogging == sagging or case.hogging <= 0:
        return float(sagging)
    return np.where(case.solved.M < 0, float(hogging), float(sagging))


def bent_as(case: Loaded, support: float) -> str:
    """The way of the load that bends a joint as this case does. A pattern or a wind zone can reverse it."""
    moment = case.moment_at(support)
    return "down" if moment < 0 else "up" if moment > 0 else case.way


class Survey:
    """Of one section, under the cases of one direction."""

    def __init__(
        self, working: Working, printer: Printer, run: Run, part: Part, way: str, cases: Sequence[Loaded]
    ) -> None:
        self.working, self.printer, self.run, self.part, self.way = working, printer, run, part, way
        self.cases = [case for case in cases if case.way == way]
        self.found: dict[str, list[tuple[Loaded, Array]]] = {}  # utilisations, by the name of their column
        self.further: Value | None = None  # a stress that is added to both flanges everywhere
        self.others: Value | None = None  # the share of the resistance that it and any axial force use
        self.tested = {
            each: strength
            for each, key in (("down", "joint_M_Rd"), ("up", "joint_M_Rd_up"))
            if run.reaches and key in part.inputs and (strength := self._tested(each, key))
        }
        self._shares = {case: case.along.shares[part.name] * self._untested(case) for case in self.cases}
        self._is_whole = len(run.thicknesses) == 1 and not run.joints  # every share is 1
        self._moments: Repeated[Value] = Repeated()

    def _tested(self, way: str, key: str) -> Value | None:
        """It is read only where some case can use it."""
        is_used = any(
            way in (self.way, bent_as(case, x)) for case in self.cases for x in self.run.supports[1:-1]
        )
        return self.part.inputs.optional(key) if is_used else None

    def _untested(self, case: Loaded) -> Mask | bool:
        """A test stands for every check within a joint that is bent in the way that it was tested."""
        if not self.tested:
            return True
        found, reaches = np.ones(len(case.solved.x), bool), case.along.reaches
        for x, reach in zip(self.run.supports[1:-1], self.run.reaches, strict=True):
            if bent_as(case, x) in self.tested:
                found &= (reaches == 0) | (abs(case.solved.x - x) > reach + 1e-3)
        return found

    def share(self, case: Loaded) -> Array:
        """This section's share of the moment at each station; 0 where it is not checked."""
        return self._shares[case]

    def own(self, case: Loaded, values: Array) -> Array:
        """This section's share of these values."""
        return values if self._is_whole else self._shares[case] * values

    def checked(self, case: Loaded, values: Array) -> Array:
        """These values, with 0 where this section is not checked."""
        return values if self._is_whole else values * (self._shares[case] > 0)

    def peak(self, case: Loaded, sign: int) -> float:
        """The greatest sagging (1) or hogging (-1) moment on this section."""
        if self._is_whole:
            return case.sagging if sign > 0 else case.hogging
        return greatest(sign * self._shares[case] * case.solved.M)

    def bay(self, place: Place) -> Bay:
        return self.run.bays[place.bay]

    def worst(self, measure: Callable[[Loaded], Array], column: str = "") -> Place | None:
        """Of equals, the first governs. None where nothing is loaded."""
        measures, peaks = [], []
        for case in self.cases:
            measures.append((case, each := self.checked(case, measure(case))))
            peaks.append(greatest(each))
        if not peaks or (near := max(peaks) * (1 - 1e-9)) <= 0:
            return None
        if column:
            self.found[column] = measures
        case, each = measures[[peak >= near for peak in peaks].index(True)]
        return Place(case, int((each >= near).argmax()))

    def introduce(self, title: str, place: Place) -> None:
        self.working.heading(f"{title}: {place_name(self.run, place.x, self.bay(place))}", 2)
        self.printer.introduce(place.case.solved, place.x)

    def line_load(self, working: Working, place: Place) -> Value:
        what = f"Load on {self.bay(place).name} in this case, towards the roof"
        return working.given("q", place.case.loads[place.bay], KN_PER_M, what, "Above")

    def moment(self, place: Place) -> Value:
        """The bending moment there, by statics from the ends of its span. Sagging is positive."""
        return self._moments.work(
            self.working, (place.case, place.at), lambda draft: self._moment(draft, place)
        )

    def _moment(self, working: Working, place: Place) -> Value:
        case, bay = place.case, self.bay(place)
        if place.x in (bay.start, bay.end):
            return working.given("M_Ed", place.M, KNM, "Bending moment there", ANALYSIS)
        values = {
            "L": working.given("L", bay.length, M, f"Length of {bay.name}", "Input"),
            "x": working.given("x", place.x - bay.start, M, "Distance from its left end", ANALYSIS),
        }
        q, ends = self.line_load(working, place), [case.moment_at(x) for x in (bay.start, bay.end)]
        points = [point for point in case.solved.case.points if bay.start < point[0] < bay.end]
        name = "M_q" if points else "M_Ed"
        if any(ends):
            M_1, M_2 = (
                working.given(f"M_{i}", moment, KNM, f"Moment at its {side} end", ANALYSIS)
                for i, side, moment in zip((1, 2), ("left", "right"), ends, strict=True)
            )
            moment = working.step(formulae.moment_between, name, M_1=M_1, M_2=M_2, q=q, **values)
        else:
            moment = working.step(moment_along_span, name, q=q, **values)
        for at, force in points:
            F = working.given("F", force, KN, "Point load", "Above")
            x_F = working.given("x_F", at - bay.start, M, "Its distance from the left end", "Above")
            moment = working.step(formulae.with_point_load, M=moment, F=F, x_F=x_F, **values)
        return moment

    def own_moment(self, place: Place, sign: int = 1, flange: str = "") -> Value:
        """This section's share of the moment. For a flange, it is positive where it compresses it."""
        moment, share = self.moment(place), float(self.share(place.case)[place.at])
        if sign * share == 1:
            return moment
        what = "Share by stiffness, in the lap" if share < 1 else "All of the moment"
        k = self.working.given(
            "k_M",
            sign * share,
            RATIO,
            what + f"; hogging compresses the {flange} flange" * (sign < 0),
            "Statics",
        )
        return self.working.step(formulae.share_of_moment, "M_y_Ed", k=k, M_Ed=moment)


def place_name(run: Run, x: float, bay: Bay) -> str:
    if x in run.supports:
        return f"support {run.supports.index(x) + 1}"
    for start, end in run.joints:
        if start <= x <= end:
            number = next(i for i, at in enumerate(run.supports, 1) if start < at < end)
            return f"{'ends of the joint at ' * (x in (start, end))}support {number}"
    return bay.name
