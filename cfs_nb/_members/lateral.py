"""A beam out of its plane: lateral-torsional buckling, by EN 1993-1-3 6.2.4."""

import math
from abc import abstractmethod
from collections.abc import Callable, Mapping, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from cfs_nb._analysis.forces import Forces
from cfs_nb._analysis.models import mesh_through
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import KNM, MM, RATIO
from cfs_nb._mechanics import stability
from cfs_nb._mechanics.hermite import GAUSS_POINTS, Array
from cfs_nb._mechanics.thin_member import Loads, Restraints, Rigidity, ThinMember
from cfs_nb._members import formulae
from cfs_nb._members.resistances import Resistances
from cfs_nb._members.survey import At, Everywhere, Place, Survey, confirm
from cfs_nb._members.weakest import STIFF, Rows, Stability, weakest
from cfs_nb._standards.material import Material
from cfs_nb.codes import en1993_1_1 as ec1
from cfs_nb.codes import en1993_1_3 as ec3

METHOD = "Finite elements"
_ELEMENTS_IN_A_BAY, _ELEMENTS_BETWEEN_RESTRAINTS = 12, 4


class Slender(Resistances):
    """The resistances of a section that can buckle sideways."""

    buckling_reference = "EN 1993-1-3 6.2.4"
    material: Material
    A_g: Value

    @property
    @abstractmethod
    def moduli(self) -> tuple[float, float]:
        """The section modulus that resists buckling, in sagging and in hogging."""

    @abstractmethod
    def height(self, side: int) -> float:
        """Gives the height of the top (1) or the bottom (-1) above the shear centre."""

    @abstractmethod
    def rigidity(self, working: Working, G: Value) -> Rigidity: ...

    @abstractmethod
    def buckling_moment(self, at: At, M_cr: Value | None, moment: Value) -> Value:
        """Works M_b,Rd for the sign of a moment about y. With no critical moment, it cannot buckle."""

    @abstractmethod
    def imperfection(self, working: Working) -> Value:
        """Works the imperfection factor for lateral-torsional buckling."""

    def limit_buckling(self, working: Working, moment: float) -> None:
        """Adds the limits that bind only where the member can buckle."""


class Bracing(NamedTuple):
    """What holds a beam between its supports, and where its loads act."""

    bars: Sequence[float]  # each stops sideways movement and twist
    has_deck: bool = False  # it holds the top flange sideways
    spring: Value | None = None  # of the deck, against twist
    load_side: int = 1  # the top (1), the shear centre (0) or the bottom (-1)


class Buckled(NamedTuple):
    """The lines of one case, or arrays of them for a search."""

    ratio: Value
    alpha_cr: Value | None


class _Governing(NamedTuple):
    used: float
    factor: float  # at which the case buckles; it is not used with a given critical moment
    forces: Forces
    row: int
    station: int


# Adds something to the share of the buckling resistance that is used.
Addition = Callable[[At, Buckled], Value]


class LateralBuckling:
    """The whole beam is solved for its critical factor, which is applied where the section is most used."""

    def __init__(self, survey: Survey, section: Slender, bracing: Bracing, M_cr: Value | None = None) -> None:
        """A given `M_cr` takes the place of the critical factor. The elements then serve only for torsion."""
        self._M_cr = M_cr
        self._survey, self._section, self._bracing, working = survey, section, bracing, survey.working
        G = working.step(ec1.G_shear, E=section.material.E, nu=section.material.nu)
        rigidity = section.rigidity(working, G)
        self._is_free = survey.is_free and not bracing.has_deck
        if not self._is_free:  # a deck holds it, or I_yz is slight
            rigidity = rigidity._replace(EI_yz=0)
        self._free_peaks = {at.forces: _peaks(at.felt["y"]) for at in survey.everywhere if self._is_free}
        self.models = {forces: self._model(forces, rigidity) for forces in survey.blocks}
        if M_cr is None:
            self._describe()
            height = section.height(bracing.load_side) if bracing.load_side else 0
            what = "Height of the loads above the shear centre"
            z_g = working.given("z_g", height, MM, what, "Geometry")
            self._cases = {forces: self._stability(forces, z_g) for forces in survey.blocks}

    def _describe(self) -> None:
        survey, bracing = self._survey, self._bracing
        rotation = f"and turns against `{bracing.spring.name}`" if bracing.spring else "but is free to rotate"
        sentences = [
            f"The whole beam is {len(self.models[survey.blocks[0]].samples)} cubic elements.",
            "They have the constants of the gross section.",
            "`I_yz` couples their sway with their deflection." if self._is_free else "",
            "Supports and restraints stop sideways movement and twist, but not warping.",
            f"The top flange is held sideways, {rotation}." if bracing.has_deck else "",
            "A fixed end cannot turn on plan." if survey.run.plan.clamped else "",
        ]
        survey.working.text(" ".join(filter(None, sentences)))

    def loads(self, forces: Forces, factor: float = 1) -> Loads:
        """Gives the loads of every case, times a factor."""
        normal = forces.cases.normal
        line = normal.shapes.mean_lines(normal.sizes, self.models[forces].nodes)[:, :, None]
        return Loads(
            factor * line.repeat(len(GAUSS_POINTS), axis=2), normal.shapes.places, factor * normal.points
        )

    def least_critical_moment(self, greatest: Value) -> Value | None:
        """No case is worse than the `greatest` moment with the least critical factor of any case."""
        if self._M_cr:
            return self._M_cr
        working, cases = self._survey.working, self._cases.values()
        found = (weakest(each, lambda rows, factor: np.full(len(rows), 1 / factor)) for each in cases)
        if math.isinf(factor := min((each.factor for each in found if each), default=math.inf)):
            return None
        what = "Least factor on any case at which the beam buckles"
        working.report(alpha_cr := working.given("alpha_cr_least", factor, RATIO, what, METHOD))
        return working.step(stability.critical_moment, "M_cr_fi", alpha_cr=alpha_cr, M_Ed=greatest)

    def check(self, id: str, name: str, symbol: str = "m_b", addition: Addition | None = None) -> Value:
        """Works the case that governs. Only that of bending alone is reported."""
        survey, working = self._survey, self._survey.working

        def worked(at: At, factor: float) -> Value:
            buckled = self._worked(at, factor, symbol)
            return addition(at, buckled) if addition else buckled.ratio

        searched, factor, forces, row, station = (self._at_given if self._M_cr else self._weakest)(worked)
        survey.printer.introduce(forces, row)
        place = Place(survey, forces, row, station, draft := working.draft())
        ratio = worked(place, factor)
        if math.isfinite(factor):
            confirm(searched, ratio)
            self._section.limit_buckling(draft, place.M)
        if addition:
            draft.values.clear()
        working.extend_again(draft)
        working.check(id, name, self._section.buckling_reference, ratio)
        return ratio

    def worst_of(self, working: Working, forces: Forces, rows: Rows) -> Buckled | None:
        """Works, on a draft, the worst of some cases. There is none if they compress no free flange."""
        if not (
            found := self._among(forces, rows, lambda at, factor: self._worked(at, factor, "m_LT").ratio)
        ):
            return None
        if forces.cases.rows[found.row].is_arranged:
            working.text(f"{forces.name(found.row)}.")
        buckled = self._worked(
            Place(self._survey, forces, found.row, found.station, working), found.factor, "m_LT"
        )
        working.values.clear()
        return buckled

    def least_factor_of(self, forces: Forces, rows: Rows) -> float:
        """Gives the least critical factor of some cases, with any lowering by free bending."""
        if self._is_free:

            def nearness(at: At, factor: float) -> Array:
                alpha_cr = self._worked(at, factor, "m_LT").alpha_cr
                return np.zeros(len(at.M)) + 1 / (factor if alpha_cr is None else alpha_cr)

            found = self._among(forces, rows, nearness)
            return 1 / found.used if found and found.used else math.inf
        if self._M_cr:
            return self._M_cr / peak if (peak := float(abs(forces.M[rows]).max())) else math.inf
        found = self._among(forces, rows, lambda at, factor: np.full(len(at.M), 1 / factor))
        return found.factor if found else math.inf

    def _among(self, forces: Forces, rows: Rows, worked: Callable[[At, float], Any]) -> _Governing | None:
        if not np.isin(compressed_rows(forces, self._bracing.has_deck), rows).any():
            return None
        if self._M_cr:
            return self._at_given(worked, {forces: rows})
        cases = self._cases[forces]
        kept = np.isin(cases.rows, rows)
        return self._weakest(worked, {forces: cases._replace(rows=cases.rows[kept], work=cases.work[kept])})

    def _weakest(
        self, worked: Callable[[At, float], Value], among: Mapping[Forces, Stability] | None = None
    ) -> _Governing:
        best = None
        for forces, cases in (among or self._cases).items():
            stations = self._most_used(forces)

            def used(rows: Rows, factor: float, forces: Forces = forces, stations: Rows = stations) -> Array:
                return np.asarray(worked(Everywhere(self._survey, forces, (rows, stations[rows])), factor))

            if found := weakest(cases, used, best.used if best else 0):
                best = _Governing(found.used, found.factor, forces, found.row, int(stations[found.row]))
        assert best is not None
        return best

    def _at_given(
        self, worked: Callable[[At, float], Value], among: Mapping[Forces, Rows] | None = None
    ) -> _Governing:
        """The given moment holds for either sign, so the peak of each sign is tried."""
        found = []
        for forces in among or self._survey.blocks:
            rows = compressed_rows(forces, self._bracing.has_deck)
            rows = np.intersect1d(rows, among[forces]) if among else rows
            for stations in (forces.M.argmax(axis=1), forces.M.argmin(axis=1)):
                if (bent := rows[forces.M[rows, stations[rows]] != 0]).size:
                    ratios = np.asarray(worked(Everywhere(self._survey, forces, (bent, stations[bent])), 1))
                    row = int(bent[(ratios >= ratios.max() * (1 - 1e-9)).argmax()])
                    found.append(_Governing(float(ratios.max()), 1, forces, row, int(stations[row])))
        most = max(each.used for each in found)
        return next(each for each in found if each.used >= most * (1 - 1e-9))

    def _worked(self, at: At, factor: float, symbol: str) -> Buckled:
        working, alpha_cr, M_cr = at.working, None, self._M_cr
        where = f", at {at.x / 1e3:.4g} m" if isinstance(at, Place) else ""
        M_Ed = working.given("M_Ed", at.M, KNM, f"Moment where the section is most used{where}", "Above")
        if M_cr:
            alpha_cr = working.step(formulae.critical_factor, M_cr=M_cr, M_Ed=M_Ed)
        elif factor < STIFF:
            what = "Factor on this case at which the beam buckles"
            alpha_cr = working.given("alpha_cr", factor, RATIO, what, METHOD)
            M_cr = working.step(stability.critical_moment, alpha_cr=alpha_cr, M_Ed=M_Ed)
        if self._is_free:
            applied, M_Ed = M_Ed, self._worst_moment(at, M_cr, M_Ed)
            if M_cr is not None:
                greater = at.pick(abs(M_Ed) > abs(applied), M_Ed, applied)
                alpha_cr = working.step(formulae.critical_factor, "alpha_cr_free", M_cr=M_cr, M_Ed=greater)
        M_b_Rd = self._section.buckling_moment(at, M_cr, M_Ed)
        working.report(*([M_b_Rd] if M_cr is None else [M_cr, M_b_Rd]))
        return Buckled(working.step(ec3.moment_ratio, symbol, M_Ed=M_Ed, M_Rd=M_b_Rd), alpha_cr)

    def _worst_moment(self, at: At, M_cr: Value | None, applied: Value) -> Value:
        """Gives the peak of free bending about y, of either sign, or the applied moment if that is worse."""
        assert at.index is not None
        quiet = Everywhere(self._survey, at.forces, at.index)
        moments = np.array([applied, *self._free_peaks[at.forces][:, at.index[0]]])
        used = abs(moments) / self._section.buckling_moment(quiet, M_cr, moments)  # type: ignore[arg-type]
        worst = np.take_along_axis(moments, used.argmax(axis=0, keepdims=True), axis=0)[0]
        what = "Peak of free bending about y in this case, or `M_Ed` if that is worse"
        return at.working.given("M_y_b_Ed", worst, KNM, what, "Elastic analysis")

    def _most_used(self, forces: Forces) -> Rows:
        sagging, hogging = self._section.moduli
        stresses = np.maximum(forces.M / sagging, -forces.M / hogging)
        return (stresses >= stresses.max(axis=1, keepdims=True) * (1 - 1e-9)).argmax(axis=1)  # type: ignore[no-any-return]

    def _stability(self, forces: Forces, z_g: float) -> Stability:
        model, rows = self.models[forces], compressed_rows(forces, self._bracing.has_deck)
        line, places, points = self.loads(forces)
        assert line is not None and points is not None
        work = np.zeros(0)
        if rows.size:
            work = model.work(
                forces.moment_at(model.samples, rows), Loads(line[rows], places, points[rows]), z_g
            )
        return Stability(rows, model.stiffness, work, model.critical_factor)

    def _model(self, forces: Forces, rigidity: Rigidity) -> ThinMember:
        plan, bracing = forces.model.plan, self._bracing
        held, nodes = sorted({*plan.supports, *bracing.bars}), [0.0]
        # A node under each point load makes the peak of the bimoment exact. A deck stops the loads twisting.
        moving = {case.place for case in forces.cases.rows} if bracing.has_deck else set()
        loaded = [x for x in forces.cases.normal.shapes.edges if x not in moving]
        for start, end in pairwise(sorted({0.0, plan.length, *held})):
            bay = next(bay for bay in plan.bays if bay.start <= start < bay.end)
            longest = min(bay.length / _ELEMENTS_IN_A_BAY, (end - start) / _ELEMENTS_BETWEEN_RESTRAINTS)
            nodes += mesh_through(start, end, loaded, longest, (end - start) / 100)
        at = nodes.index
        restraints = Restraints(
            supports=[at(x) for x in plan.supports],
            sway=[at(x) for x in held],
            twist=[at(x) for x in held],
            clamped=[at(x) for x in plan.clamped],
            hinges=[at(x) for x in plan.supports[1:-1]] if forces.model.is_flange_cut else [],
            rail=self._section.height(1) if bracing.has_deck else None,
            spring=bracing.spring or 0,
        )
        return ThinMember(np.array(nodes), rigidity, restraints)


def _peaks(moments: Array) -> Array:
    """Gives the greatest and the least moment of each case."""
    return np.array([moments.max(axis=1), moments.min(axis=1)])


def compressed_rows(forces: Forces, has_deck: bool) -> Rows:
    """Gives the cases that compress a flange which is free to move sideways."""
    return np.flatnonzero(forces.hogging > 0 if has_deck else forces.M.any(axis=1))
