"""The search of every case and station for the place that governs a check.

A check is one function of an `At`. It is called with `Everywhere`, whose lines are arrays, and then with the
`Place` that governs, whose lines go on the sheet. So the search and the printed step cannot differ.
"""

import math
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from cfs_nb._actions.action import Bay
from cfs_nb._analysis.forces import ANALYSIS, Forces
from cfs_nb._analysis.printer import Printer
from cfs_nb._analysis.run import Run
from cfs_nb._calc.bulk import Bulk
from cfs_nb._calc.items import Value
from cfs_nb._calc.lazy import Repeated
from cfs_nb._calc.working import Working
from cfs_nb._measure import KN, KN_PER_M, KNM, RATIO, M, Unit
from cfs_nb._mechanics.formulae import moment_along_span, shares_together
from cfs_nb._mechanics.hermite import Array, Mask, greatest, least
from cfs_nb._mechanics.loads import POINT
from cfs_nb._members import formulae
from cfs_nb._members.resistances import Resistances
from cfs_nb.codes import en1993_1_3 as ec3

_EQUAL = 1 - 1e-9  # utilisations that differ by less are equal, and the first governs, on every machine


class Used(NamedTuple):
    """What a check finds. Each part is a Value at a place, or an array everywhere."""

    effect: Any
    resistance: Any = None  # None where the effect is itself a sum of ratios
    applies: Any = None  # False where the check is not made

    @property
    def ratio(self) -> Any:
        ratio = self.effect if self.resistance is None else self.effect / self.resistance
        return ratio if self.applies is None else ratio * self.applies


class Survey:
    """The checks of one section of a member, under some of its load cases."""

    def __init__(
        self, working: Working, printer: Printer, run: Run, blocks: Sequence[Forces], resistances: Resistances
    ) -> None:
        self.working, self.printer, self.run, self.blocks = working, printer, run, blocks
        self.resistances, self.bulk = resistances, Bulk(working.standard)
        self.is_whole = len(run.thicknesses) == 1 and not run.joints  # this section takes all of the moment
        self.N_Ed: Value | None = None  # an axial force that acts everywhere, besides those of the cases
        self.is_thrust = False  # that force is only a bound on a compression, so it relieves no tension
        # The moment about z and the shear along y that restraints cause, by case and station.
        self.held: dict[Forces, tuple[Array, Array]] = {}
        self.bends_sideways = False  # no sheeting carries its sideways loads
        self.is_free = False  # y is not a principal axis, and the stresses are those of free bending
        self.has_shifts = False  # compression bends the section too, by the shifts of its centroid
        # The share of the resistance that other actions use, if it is not the same everywhere as a function.
        self.added: Value | Callable[[At], Any] | None = None
        self.is_checked: Callable[[Forces], Mask] | None = None  # where tests do not stand for the checks
        # Each check's utilisations, by the name of their column in the table of every place.
        self.found: dict[str, Callable[[], list[tuple[Forces, Array]]]] = {}
        self.moments: Repeated[Value] = Repeated()

    @cached_property
    def everywhere(self) -> list["Everywhere"]:
        return [Everywhere(self, forces) for forces in self.blocks]

    def share(self, forces: Forces) -> Array | None:
        """Gives this section's share of the moment, or None if it has all. It is 0 where not checked."""
        if self.is_whole:
            return None
        shares = forces.stations.shares[self.resistances.name]
        return shares * self.is_checked(forces) if self.is_checked else shares

    def sideways(self, forces: Forces) -> tuple[Array, Array] | None:
        """Gives the moment about z and the shear along y, from sideways loads and from restraints."""
        loaded, held = forces.sideways if self.bends_sideways else None, self.held.get(forces)
        return (loaded[0] + held[0], loaded[1] + held[1]) if loaded and held else loaded or held

    def peak(self, sign: int) -> float:
        """Gives the greatest sagging (1) or hogging (-1) moment on this section."""
        return max([greatest(at.moment()) if sign > 0 else -least(at.moment()) for at in self.everywhere])

    def axial(self, sign: int) -> float:
        """Gives the greatest compression (1) or tension (-1), which is not positive if there is none."""
        listed = max([0.0 if each.N is None else greatest(sign * each.N) for each in self.blocks])
        return listed if sign < 0 and self.is_thrust else listed + sign * (self.N_Ed or 0)

    def whole_force(self, listed: Any, sign: int = 0) -> Any:
        """Adds `N_Ed` to a case's force, for a check of compression (1), tension (-1) or the worse one."""
        whole = listed + (self.N_Ed or 0)
        if sign > 0 or not self.is_thrust:
            return whole
        N_c_Rd, N_t_Rd = self.resistances.N_Rd
        return listed if sign else np.where(-listed / N_t_Rd > whole / N_c_Rd, listed, whole)[()]

    def govern(
        self, title: str, check: Callable[["At"], Used], column: str = "", among: Sequence["Everywhere"] = ()
    ) -> tuple["Place", Used] | None:
        """Finds the place that governs a check, and works it there. Gives None if nothing is used."""
        among = among or self.everywhere
        ratios = [at.ratios(check) for at in among]
        peaks = list(map(greatest, ratios))
        if (most := max(peaks)) <= 0:
            return None
        if column:
            self.found[column] = lambda: [(at.forces, at.ratios(check)) for at in self.everywhere]
        first = [peak >= most * _EQUAL for peak in peaks].index(True)
        place = among[first].place(int((ratios[first] >= most * _EQUAL).argmax()))
        place.introduce(title)
        used = check(place)
        if used.resistance is None or used.resistance > 0:
            confirm(most, used.ratio)
        return place, used

    def check(
        self, id: str, name: str, reference: str, title: str, check: Callable[["At"], Used], column: str = ""
    ) -> Used | None:
        if not (found := self.govern(title, check, column)):
            return None
        self.working.check(id, name, reference, *found[1][:2])
        return found[1]


def confirm(searched: float, worked: Any) -> Any:
    """Stops the calculation unless the sheet has worked what a search found."""
    if not math.isclose(searched, worked, rel_tol=1e-6, abs_tol=1e-9):
        raise AssertionError(f"The search found {searched:g}, and the sheet {worked:g}.")
    return worked


class At:
    """The actions at one place or at many. `index` picks those out of an array by case and station."""

    def __init__(
        self, survey: Survey, forces: Forces, working: Working, index: tuple[Any, Any] | None
    ) -> None:
        self.survey, self.forces, self.working, self.index = survey, forces, working, index
        self.resistances, share = survey.resistances, survey.share(forces)
        self.share = None if share is None else self.of(share)
        self.M = self.of(forces.M)  # of the whole member

    @property
    def has_axial(self) -> bool:
        return self.resistances.takes_axial_by_place and (bool(self.survey.N_Ed) or self.forces.N is not None)

    @cached_property
    def sideways(self) -> tuple[Array, Array] | None:
        return self.survey.sideways(self.forces)

    @cached_property
    def felt(self) -> dict[str, Any]:
        """The moments about y and z that give the stresses."""
        M_y = self.moment()
        M_z = self.of(self.sideways[0]) if self.sideways else 0 * M_y
        moments = {"y": M_y, "z": self.working.given("M_z_Ed", M_z, KNM, "Moment about z there", ANALYSIS)}
        return self.resistances.bent_freely(self.working, moments) if self.survey.is_free else moments

    def of(self, values: Array | Mask) -> Any:
        """Picks these places from values that are by case and station, or by station alone."""
        return values if self.index is None else values[self.index if values.ndim == 2 else self.index[1]]

    def moment(self, sign: int = 1) -> Any:
        """Gives this section's share of the moment, positive where it sags (1) or where it hogs (-1)."""
        raise NotImplementedError

    def pick(self, condition: Any, if_so: Any, if_not: Any) -> Any:
        raise NotImplementedError

    def nil_where(
        self, condition: Any, value: Callable[[], Any], name: str, unit: Unit, why: str, source: str
    ) -> Any:
        """Gives a value, or else zero with the reason."""
        raise NotImplementedError

    def terms(self, work: Callable[[Working, int], dict[str, Value]]) -> dict[str, Any]:
        """Gives values that are worked for sagging (1) or hogging (-1), whichever acts."""
        raise NotImplementedError

    def by_sign(self, sagging: Any, hogging: Any) -> Any:
        return self.pick(self.M < 0, hogging, sagging)

    def shear(self, name: str = "V_Ed_x") -> Any:
        """One web takes all of it. Over a support, a joint's own lever action may be the greater."""
        size, what = abs(self.of(self.forces.V)), "Shear force there"
        if self.survey.run.joints:
            stations = self.forces.stations
            is_levered = (stations.reaches > 0) & np.isin(stations.x, self.survey.run.supports)
            lever = self.of(is_levered / np.maximum(stations.reaches, 1)) * self.share * abs(self.M)
            if isinstance(self, Place) and lever > size:
                return self.lever_shear(name)
            size = np.maximum(size, lever)
        return self.working.given(
            name, size / self.resistances.width, self.resistances.force_unit, what, ANALYSIS
        )

    def axial(self, sign: int = 0) -> Any:
        N_Ed = self.survey.N_Ed
        if self.forces.N is not None:
            force = self.survey.whole_force(self.of(self.forces.N), sign)
            return self.working.given("N_Ed_x", force, KN, "Axial force there", ANALYSIS)
        return self.working.given("N_Ed", 0, KN, "There is no axial force", "Input") if N_Ed is None else N_Ed

    def bending_used(self, name: str = "m") -> Any:
        """Gives the share of the moment resistance that is used."""
        if self.survey.is_free:
            return self._used(name, self.felt["y"], self.resistances.M_Rd)
        M_Rd = self.by_sign(*self.resistances.M_Rd)
        return self.working.step(self.resistances.moment_ratio, name, M_Ed=self.moment(), M_Rd=M_Rd)

    def sideways_used(self) -> Any:
        """Gives the share of the resistance about z that is used."""
        return self._used("m_z", self.felt["z"], self.resistances.M_z_Rd)

    def _used(self, name: str, moment: Any, M_Rd: tuple[Value, Value]) -> Any:
        return self.working.step(ec3.moment_ratio, name, M_Ed=moment, M_Rd=self.pick(moment >= 0, *M_Rd))

    def _with_shifts(self, n: Any, N_Ed: Any) -> Any:
        """Adds the shares that the shifts of the centroid use, each of which is taken as adverse."""
        working, part = self.working, self.resistances
        if not np.any(N_Ed > 0):
            return n
        for axis, e_N in part.shifts.items():
            force = self.pick(N_Ed > 0, N_Ed, 0)
            moment = working.step(ec3.Delta_M_Ed, f"Delta_M_{axis}_Ed", N_Ed=force, e_N=e_N)
            m = self._used(f"m_{axis}_shift", moment, part.M_Rd if axis == "y" else part.M_z_Rd)
            n = working.step(formulae.with_shift, f"n_{axis}_shift", m=n, m_shift=m)
        return n

    def with_others(self, ratio: Any) -> Any:
        """Adds the shares that the axial force and other actions use."""
        working = self.working
        if self.sideways or self.survey.is_free:
            ratio = working.step(ec3.biaxial_bending, "eta_yz", m_y=ratio, m_z=self.sideways_used())
        if self.has_axial:
            N_Ed = self.axial()
            N_Rd = self.pick(N_Ed > 0, *self.resistances.N_Rd)
            n = working.step(ec3.force_ratio, "n_c", N_Ed=N_Ed, N_Rd=N_Rd)
            n = self._with_shifts(n, N_Ed) if self.survey.has_shifts else n
            ratio = working.step(shares_together, "eta_NM", "With the axial force", eta_1=ratio, eta_2=n)
        if added := self.survey.added:
            share = added(self) if callable(added) else added
            ratio = working.step(
                shares_together, "eta_all", "With the other actions", eta_1=ratio, eta_2=share
            )
        return ratio


class Everywhere(At):
    """Every case and station of a block of forces, or those of an index."""

    def __init__(self, survey: Survey, forces: Forces, index: tuple[Any, Any] | None = None) -> None:
        super().__init__(survey, forces, survey.bulk, index)
        self._moment = self.M if self.share is None else self.M * self.share
        self._moment = self._moment if self.resistances.width == 1 else self._moment / self.resistances.width

    def ratios(self, check: Callable[[At], Used]) -> Array:
        ratios: Array = check(self).ratio
        return ratios if self.share is None else ratios * (self.share > 0)

    def place(self, position: int) -> "Place":
        """Gives the place at a position in one of its arrays, counted as if that were flat."""
        if self.index is not None and not isinstance(self.index[1], slice):
            return Place(self.survey, self.forces, int(self.index[0][position]), int(self.index[1][position]))
        row, station = divmod(position, len(self.forces.x))
        return Place(
            self.survey, self.forces, row if self.index is None else int(self.index[0][row]), station
        )

    def moment(self, sign: int = 1) -> Any:
        return self._moment if sign > 0 else -self._moment

    def pick(self, condition: Any, if_so: Any, if_not: Any) -> Any:
        if isinstance(condition, bool):
            return if_so if condition else if_not
        return np.where(condition, if_so, if_not)

    def by_sign(self, sagging: Any, hogging: Any) -> Any:
        return float(sagging) if sagging == hogging else np.where(self.M < 0, float(hogging), float(sagging))

    def nil_where(
        self, condition: Any, value: Callable[[], Any], name: str, unit: Unit, why: str, source: str
    ) -> Any:
        return 0.0 if np.count_nonzero(condition) == condition.size else value() * ~condition

    def terms(self, work: Callable[[Working, int], dict[str, Value]]) -> dict[str, Any]:
        sagging, hogging = (work(self.survey.working.draft(), sign) for sign in (1, -1))
        return {name: self.by_sign(sagging[name], hogging[name]) for name in sagging}


class Place(At):
    def __init__(
        self, survey: Survey, forces: Forces, row: int, station: int, working: Working | None = None
    ) -> None:
        super().__init__(survey, forces, working or survey.working, (row, station))
        self.row, self.station, self.x = row, station, forces.x.item(station)
        self.bay_number: int = forces.stations.bays.item(station)
        self.bay: Bay = survey.run.bays[self.bay_number]

    def introduce(self, title: str) -> None:
        self.working.heading(f"{title}: {self.survey.run.place_name(self.x, self.bay)}", 2)
        self.survey.printer.introduce(self.forces, self.row, self.x)

    def moment(self, sign: int = 1) -> Value:
        moment, share = self.whole_moment(), 1 if self.share is None else float(self.share)
        if sign * share == 1:
            return moment
        what = "Share by stiffness, in the lap" if share < 1 else "All of the moment"
        what += "; hogging compresses the free flange" if sign < 0 else ""
        k = self.working.given("k_M", sign * share, RATIO, what, "Statics")
        return self.working.step(formulae.share_of_moment, "M_y_Ed", k=k, M_Ed=moment)

    def whole_moment(self) -> Value:
        return self.survey.moments.work(self.working, (self.forces, self.index), self._by_statics)

    def pick(self, condition: Any, if_so: Any, if_not: Any) -> Any:
        return if_so if condition else if_not

    def nil_where(
        self, condition: Any, value: Callable[[], Any], name: str, unit: Unit, why: str, source: str
    ) -> Any:
        return self.working.given(name, 0, unit, why, source) if condition else value()

    def terms(self, work: Callable[[Working, int], dict[str, Value]]) -> dict[str, Any]:
        return work(self.working, -1 if self.M < 0 else 1)

    def lever_shear(self, name: str) -> Value:
        given = self.working.given
        k = given("k_M", float(self.share or 0), RATIO, "This section's share of the moment", "Statics")
        l_j = given("l_j", self.of(self.forces.stations.reaches), M, "Reach of the joint", "Above")
        return self.working.step(formulae.joint_shear, name, k=k, M_Ed=self.whole_moment(), l_j=l_j)

    def line_load(self, working: Working) -> Value:
        what = f"Uniform load on {self.bay.name} in this case, towards the surface"
        return working.given(
            "q", self.forces.cases.uniform.item(self.row, self.bay_number), KN_PER_M, what, "Above"
        )

    def _by_statics(self, working: Working) -> Value:
        """Works the moment from those at the ends of its bay, if the loads between them are few and plain."""
        forces, bay, (shapes, sizes) = self.forces, self.bay, self.forces.cases.normal
        others = [] if forces.cases.is_uniform[self.row] else sizes[self.row].nonzero()[0].tolist()
        others = [
            (shapes.loads[i], sizes.item(self.row, i)) for i in others if i >= len(self.survey.run.bays)
        ]
        others = [(load, size) for load, size in others if bay.start < load.end and load.start < bay.end]
        is_plain = self.resistances.width == 1 and len(others) < 2 and all(x.kind == POINT for x, _ in others)
        if self.x in (bay.start, bay.end) or not is_plain:
            size, unit = self.M / self.resistances.width, self.resistances.moment_unit
            return working.given("M_Ed", size, unit, "Bending moment there", ANALYSIS)
        values = {
            "L": working.given("L", bay.length, M, f"Length of {bay.name}", "Input"),
            "x": working.given("x", self.x - bay.start, M, "Distance from its left end", ANALYSIS),
        }
        q, name = self.line_load(working), "M_q" if others else "M_Ed"
        start, end = forces.x.searchsorted([bay.start, bay.end]).tolist()
        if any(ends := [forces.M.item(self.row, start + 1), forces.M.item(self.row, end)]):
            M_1 = working.given("M_1", ends[0], KNM, "Moment at its left end", ANALYSIS)
            M_2 = working.given("M_2", ends[1], KNM, "Moment at its right end", ANALYSIS)
            moment = working.step(formulae.moment_between, name, M_1=M_1, M_2=M_2, q=q, **values)
        else:
            moment = working.step(moment_along_span, name, q=q, **values)
        for load, size in others:
            F = working.given("F", size, KN, "Point load", "Above")
            x_F = working.given("x_F", load.start - bay.start, M, "Its distance from the left end", "Above")
            moment = working.step(formulae.with_point_load, M=moment, F=F, x_F=x_F, **values)
        return moment
