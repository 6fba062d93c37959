"""Stiffness in service, and deflection: EN 1993-1-3 7.1 and 7.3."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from cfs_nb._analysis.cases import DOWN, WAYS
from cfs_nb._analysis.forces import ANALYSIS, Forces
from cfs_nb._analysis.printer import Printer
from cfs_nb._analysis.run import Run
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KN, KN_PER_M, MM, MM4, M
from cfs_nb._mechanics.formulae import span_deflection
from cfs_nb._mechanics.hermite import Array, Mask, greatest, least
from cfs_nb._members import formulae
from cfs_nb._members.free_bending import FreeBending
from cfs_nb._members.resistances import Resistances
from cfs_nb._members.strength import SIGNS, named
from cfs_nb.codes import en1993_1_1 as ec1


class Compression(NamedTuple):
    """What makes the deflection of a member grow with its axial force."""

    E: Value
    I: Value  # in service
    L_cr: Value
    added: float = 0  # a force that acts in every case, besides the case's own

    def growth(self, working: Working, forces: Forces) -> Array:
        """Gives the factor on the deflection of each case, as a column."""
        N_cr = working.own(ec1.N_cr_flexural)._run(E=self.E, I=self.I, L_cr=self.L_cr)
        grown = working.own(formulae.grown_deflection)._run
        return np.array([[grown(delta=1, N=N, N_cr=N_cr)] for N in self._forces(forces).tolist()])

    def grown(self, working: Working, forces: Forces, row: int, delta: Value, name: str) -> Value:
        N = working.given(
            "N_ser", self._forces(forces)[row], KN, "Greatest compression of this case", ANALYSIS
        )
        what = "Elastic critical force, with the stiffness in service"
        N_cr = working.step(ec1.N_cr_flexural, "N_cr_ser", what, E=self.E, I=self.I, L_cr=self.L_cr)
        return working.step(formulae.grown_deflection, name, delta=delta, N=N, N_cr=N_cr)

    def _forces(self, forces: Forces) -> Array:
        own = np.zeros(len(forces.cases)) if forces.N is None else forces.N.max(axis=1)
        return np.maximum(own + self.added, 0)


class _Move(NamedTuple):
    """A direction in which deflection is checked."""

    id: str
    name: str
    symbol: str
    freely: Callable[[Forces], Array] | None = None  # gives the deflections of a section that bends freely
    added: Value | None = None  # a deflection that is added, wherever its peak lies
    compression: Compression | None = None


_DOWN = _Move("deflection", "Deflection", "delta")


def zero_moment_length(working: Working, run: Run) -> tuple[Value, bool]:
    """Works the length between zero moments, for shear lag, and says whether it is that of a simple span."""
    what = "Length between zero moments" + ("" if run.is_simple else ", taken as half of the shortest span")
    length = run.shortest_span if run.is_simple else run.shortest_span / 2
    return working.given("L_e", length, M, what, "EN 1993-1-5 3.2.1"), run.is_simple


def softening(
    working: Working,
    run: Run,
    resistances: Resistances,
    service: Sequence[Forces],
    free: FreeBending | None = None,
) -> tuple[Value, Value] | None:
    """Works the stiffness under the greatest moment, as 7.1(4) allows.

    Gives the gross stiffness over that one, and that one itself.
    """
    way, found = service[0].way if service else "", []
    for sign, moment in _greatest_moments(run, resistances.name, service, free).items():
        draft = working.draft()
        draft.heading(f"Stiffness in service under {WAYS[way]}" if way else "Stiffness in service")
        what = f"Greatest {SIGNS[sign]} moment in service" + (", in free bending" if free else "")
        M_ser = draft.given("M_ser", moment / resistances.width, resistances.moment_unit, what, ANALYSIS)
        I_fic = resistances.stiffness(draft, sign, M_ser)
        name = "_".join(filter(None, ("k_I", way, resistances.name)))
        found.append(
            (draft.step(formulae.softening, name, I_y=resistances.I_gross, I_fic=I_fic), I_fic, draft)
        )
    if not found:
        return None
    k, I_fic, draft = max(found, key=lambda each: each[0])
    working.extend(draft)
    return k, I_fic


def check_deflection(
    working: Working,
    printer: Printer,
    inputs: Inputs,
    run: Run,
    service: Sequence[Forces],
    k: Value,
    EI: float,
    free: FreeBending | None = None,
    slope: Value | None = None,
    compression: Compression | None = None,
) -> None:
    """`k` is the greatest softening of any section, and `EI` the gross stiffness of the main one.

    A `free` section moves sideways too. `slope` is its deflection under any load down the slope.
    """
    moves = [_DOWN._replace(freely=free.down) if free else _DOWN]
    if free:
        moves.append(_Move("deflection_sideways", "Sideways deflection", "delta_y", free.sideways, slope))
        if slope:
            I_y, I_yz = (
                working.given(each.name, each, MM4, "Of the main section", "Above")
                for each in (free.section.gross.I_y, free.section.gross.I_yz)
            )
            coupled = working.step(formulae.coupled_deflection, delta=slope, I_yz=I_yz, I_y=I_y)
            moves[0] = moves[0]._replace(added=coupled)
    for move in moves:
        _check_move(working, printer, inputs, run, service, k, EI, move._replace(compression=compression))


def _check_move(
    working: Working,
    printer: Printer,
    inputs: Inputs,
    run: Run,
    service: Sequence[Forces],
    k: Value,
    EI: float,
    move: _Move,
) -> None:
    way, lengths = service[0].way, np.array([bay.length * (1 + bay.is_overhang) for bay in run.bays])
    sizes = [_sizes(run, forces, move) for forces in service]
    ratios = [each.max(axis=2) / lengths for each in sizes]
    if compression := move.compression:
        ratios = [
            each * compression.growth(working, forces) for each, forces in zip(ratios, service, strict=True)
        ]
    peaks = list(map(greatest, ratios))
    near = max(peaks) * (1 - 1e-9)
    block = [peak >= near for peak in peaks].index(True)
    forces, (row, number) = service[block], divmod(int((ratios[block] >= near).argmax()), len(lengths))
    bay, along = run.bays[number], sizes[block][row, number]
    at = int((along >= greatest(along) * (1 - 1e-9)).argmax())

    id, name = named(move.id, move.name, way)
    working.heading(f"{name}: {bay.name}", 2)
    printer.introduce(forces, row, forces.deflection_places.item(number, at))
    what = "Twice the cantilever" if bay.is_overhang else "That span"
    L, I = working.given("L", lengths[number], M, what, "Input"), working.values.get("I_y")
    if move.freely:
        what = "Deflection in free bending, with the gross `I_y`, `I_z` and `I_yz`"
        delta_0 = working.given("delta_0", along[at] / EI, MM, what, ANALYSIS)
    elif run.is_simple and I and len(run.thicknesses) == 1 and forces.cases.is_uniform[row]:
        q = working.given("q_ser", abs(forces.cases.uniform[row, number]), KN_PER_M, "Its load", "Above")
        what = "Deflection of the gross section"
        delta_0 = working.step(span_deflection, "delta_0", what, q=q, L=L, E=inputs.material.E, I=I)
    else:
        what = "Deflection with the stiffness of the analysis"
        delta_0 = working.given("delta_0", along[at] / EI, MM, what, ANALYSIS)
    symbol = f"{move.symbol}_{way}" if way else move.symbol
    if move.added:
        delta_0 = working.step(formulae.both_deflections, delta=delta_0, delta_add=move.added)
    delta = working.step(
        formulae.softened_deflection, f"{symbol}_1" if compression else symbol, k=k, delta=delta_0
    )
    if compression:
        delta = compression.grown(working, forces, row, delta, symbol)
    n_lim = inputs.symbol(working, inputs.layout.deflection_limit, "n_lim")
    working.check(
        id, name, "EN 1993-1-3 7.3", delta, working.step(formulae.deflection_allowed, L=L, n_lim=n_lim)
    )
    working.report(delta)


def _sizes(run: Run, forces: Forces, move: _Move) -> Array:
    """Gives the size of each deflection, by case, bay and place.

    Where gravity and uplift are checked apart, an overhang that its span tips against its own load has none.
    That does not hold for one that has a moment, or loads both ways.
    """
    moved = move.freely(forces) if move.freely else forces.deflections()
    if not (forces.way and run.overhang and move.id == _DOWN.id):
        return abs(moved)
    mean = forces.cases.mean
    signs = np.where(mean == 0, 1 if forces.way == DOWN else -1, np.sign(mean))
    shapes, sizes = forces.cases.normal
    is_against = (sizes * signs[:, shapes.bays] < 0) | (shapes.is_two_way & (sizes != 0))
    has_both_ways = is_against @ (shapes.bays[:, None] == np.arange(len(run.bays)))
    is_one_way = np.array([bay.is_overhang for bay in run.bays]) & ~has_both_ways
    return np.where(is_one_way[:, :, None], np.maximum(moved * signs[:, :, None], 0), abs(moved))


def _greatest_moments(
    run: Run, part: str, service: Sequence[Forces], free: FreeBending | None
) -> dict[int, float]:
    """Gives, by sign, the greatest moment that sets the stiffness.

    Under gravity or uplift alone, that is of the span, or of an overhang. A load the other way reverses it.
    """
    found: dict[int, float] = {}
    for forces in service:
        own = 1 if forces.way == DOWN else -1
        moments = free.moment(forces) if free else forces.M
        if len(run.thicknesses) > 1 or run.joints:
            moments = moments * forces.stations.shares[part]
        by_sign = {own: moments}
        shapes, is_reversed = forces.cases.normal.shapes, _is_reversed(forces, own)
        if not forces.way or len(shapes.jumps) > len(shapes.places):
            by_sign[-own] = moments
        elif run.overhang or is_reversed.any():
            is_overhung = (forces.x <= run.supports[0]) | (forces.x >= run.supports[-1])
            by_sign[-own] = moments * (is_reversed | is_overhung)
        for sign, along in by_sign.items():
            found[sign] = max(found.get(sign, 0), greatest(along) if sign > 0 else -least(along))
    return {sign: moment for sign, moment in sorted(found.items(), reverse=True) if moment > 0}


def _is_reversed(forces: Forces, own: int) -> Mask:
    """Says of each case whether its net load anywhere acts against its own way."""
    shapes, net = normal = forces.cases.normal
    if shapes.line_edges:  # a part-span load overlaps the uniform one
        edges = np.array([x for load in shapes.loads for x in (load.start, load.end)])
        net = np.hstack([shapes.lines(net, edges), shapes.lines(net, edges, True), normal.points])
    return np.asarray((own * net < -1e-12).any(axis=1, keepdims=True))
