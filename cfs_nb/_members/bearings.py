"""Web crippling at supports and under point loads, alone and with bending: EN 1993-1-3 6.1.7 and 6.1.11."""

from collections.abc import Collection, Iterator
from typing import NamedTuple

import numpy as np

from cfs_nb._analysis.forces import ANALYSIS, Forces
from cfs_nb._calc.items import Column, Row, Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import MM, M
from cfs_nb._mechanics.hermite import Array
from cfs_nb._mechanics.loads import POINT
from cfs_nb._members import formulae
from cfs_nb._members.local_forces import LOADS, MOVING, REACTIONS, Bearers, LocalForces, local_forces
from cfs_nb._members.resistances import Local, Seat
from cfs_nb._members.survey import Everywhere, Place, Survey, confirm

EVERY_FORCE = *REACTIONS, *LOADS
_NO_RESISTANCE = 1e-9


class _Trial(NamedTuple):
    """A seat, worked on a draft."""

    found: Local | None
    broken: frozenset[str]

    @property
    def resistance(self) -> float:
        return max(self.found.R_w_Rd if self.found else 0, _NO_RESISTANCE)


class _Block(NamedTuple):
    forces: Forces
    local: LocalForces
    alone: Array
    with_bending: Array  # nil where there is no other action


def bearing_length(working: Working, seat: Seat) -> Value:
    """Works the length that a force bears on, and says how it bears."""
    if seat.is_opposed and not seat.is_given:
        working.text(
            "A load and a reaction oppose each other here, so the shorter bearing is used. Each is also "
            "checked as a single force."
        )
    if not seat.spread:
        return seat.s_s
    working.text("Forces that are within 1.5 `h_w` of each other are also checked as one.")
    s_F = working.given("s_F", seat.spread, MM, "Distance between the outer two", "Geometry")
    return working.step(formulae.shared_bearing, s_s=seat.s_s, s_F=s_F)


class Bearings:
    """Every local force on one section. A design chooses which kinds of force each of its checks covers."""

    def __init__(self, survey: Survey, bearers: Bearers) -> None:
        self._survey, self._trials = survey, dict[Seat, _Trial]()
        found = ((forces, local_forces(survey, forces, bearers)) for forces in survey.blocks)
        self._blocks = [self._measured(forces, local) for forces, local in found if local]

    def greatest(self, kinds: Collection[int]) -> float:
        """Gives the greatest force of these kinds, or 0 if there is none."""
        return max((size for size, _ in self._each(kinds)), default=0)

    def is_covered(self, kinds: Collection[int]) -> bool:
        trials = (self._trials[seat] for _, seat in self._each(kinds))
        return all(trial.resistance > _NO_RESISTANCE and not trial.broken for trial in trials)

    def on_welds(self) -> list[tuple[float, float]]:
        """Gives each force on a welded web, with the length that it loads."""
        found = ((size, self._trials[seat].found) for size, seat in self._each(EVERY_FORCE))
        return [(size, local.l_y) for size, local in found if local and local.l_y]

    def check(
        self, id: str, name: str, kinds: Collection[int], symbol: str = "R_w_Rd", column: str = ""
    ) -> Value | None:
        """Checks the force that is nearest to its resistance, and gives that resistance."""
        working, references = self._survey.working, self._survey.resistances.references
        if not (found := self._govern(name, "alone", kinds, symbol, column)):
            return None
        _, F_Ed, local, _ = found
        if local:
            working.check(id, name, references.local, F_Ed, local.R_w_Rd)
        self._limit_uncovered(kinds)
        return local.R_w_Rd if local else None

    def check_with_bending(self, id: str, name: str, kinds: Collection[int], column: str = "") -> None:
        working, resistances = self._survey.working, self._survey.resistances
        if any(self._trials[seat].resistance <= _NO_RESISTANCE for _, seat in self._each(kinds)):
            return
        if found := self._govern(name, "with_bending", kinds, "R_w_Rd", column):
            place, F_Ed, local, searched = found
            assert local is not None
            used = place.with_others(place.bending_used())
            eta = working.step(resistances.with_local_force, eta=used, F_Ed=F_Ed, R_w_Rd=local.R_w_Rd)
            working.check(id, name, resistances.references.local_bending, confirm(searched, eta))

    def tabulate(self, is_only_supports: bool = False) -> None:
        """Lists the worst force at each place. A table of the supports alone needs no names for them."""
        survey, unit = self._survey, self._survey.resistances.force_unit
        if not self._blocks or any(trial.resistance <= _NO_RESISTANCE for trial in self._trials.values()):
            return

        def rows() -> list[Row]:
            worst: dict[str, tuple[float, float, float, float]] = {}
            together: dict[str, float] = {}
            for name, x, size, alone, both, seat in self._entries():
                if alone > worst.get(name, (0,))[-1] and not (seat.is_load and is_only_supports):
                    worst[name] = x, size, self._trials[seat].resistance, alone
                together[name] = max(together.get(name, 0), both)
            order = sorted(
                worst, key=lambda name: (not name.startswith("support"), name == "Q_k", worst[name])
            )
            return [(name, *worst[name], together[name] or None)[is_only_supports:] for name in order]

        columns = [
            Column("Place", is_symbol=False),
            Column("x", M),
            Column("F_Ed", unit),
            Column("R_w_Rd", unit),
        ]
        columns = [*columns, Column("eta"), Column("eta_F")][is_only_supports:]
        caption = (
            "The worst case at each place: the force over its resistance, and its interaction with bending."
        )
        survey.working.table(caption, survey.resistances.references.local, columns, rows, "bearings")

    def _entries(self) -> Iterator[tuple[str, float, float, float, float, Seat]]:
        """Gives each force's name, place, size, two utilisations and seat."""
        actions, supports = self._survey.blocks[0].cases.loading.actions, self._survey.run.supports
        fixed = sorted({load.start for action in actions for load in action.normal if load.kind == POINT})
        for forces, local, *ratios in self._blocks:
            columns = (
                each.tolist() for each in (forces.x[local.stations], local.kinds, local.sizes, *ratios)
            )
            for x, kind, size, alone, both, seat in zip(*columns, local.seats, strict=True):
                if kind in REACTIONS:
                    name = "neighbouring supports" if seat.spread else f"support {supports.index(x) + 1}"
                elif kind == MOVING:
                    name = "Q_k"
                else:
                    name = (
                        "neighbouring loads"
                        if seat.spread or x not in fixed
                        else f"load {fixed.index(x) + 1}"
                    )
                yield name, x, size, alone, both, seat

    def _measured(self, forces: Forces, local: LocalForces) -> _Block:
        survey = self._survey
        for seat in set(local.seats) - self._trials.keys():
            found = survey.resistances.local(draft := survey.working.draft(), seat, "R_w_Rd")
            self._trials[seat] = _Trial(found, frozenset(limit.id for limit in draft.broken))
        resistances = {seat: trial.resistance for seat, trial in self._trials.items()}
        R_w_Rd = np.array([resistances[seat] for seat in local.seats])
        at = Everywhere(survey, forces, (local.rows, local.stations))
        used = at.with_others(at.bending_used())
        eta = survey.bulk.step(survey.resistances.with_local_force, eta=used, F_Ed=local.sizes, R_w_Rd=R_w_Rd)
        return _Block(forces, local, local.sizes / R_w_Rd, eta * (used > 0))

    def _each(self, kinds: Collection[int]) -> Iterator[tuple[float, Seat]]:
        for _, local, _, _ in self._blocks:
            entries = zip(local.kinds.tolist(), local.sizes.tolist(), local.seats, strict=True)
            yield from ((size, seat) for kind, size, seat in entries if kind in kinds)

    def _govern(
        self, title: str, measure: str, kinds: Collection[int], symbol: str, column: str
    ) -> tuple[Place, Value, Local | None, float] | None:
        """Works the force and the resistance where a measure is the greatest, and gives that measure too."""
        is_chosen = np.array([kind in kinds for kind in EVERY_FORCE])
        ratios = [getattr(block, measure) * is_chosen[block.local.kinds] for block in self._blocks]
        if (most := max([float(each.max()) for each in ratios], default=0)) <= 0:
            return None
        if column:
            self._survey.found[column] = lambda: list(map(_by_station, self._blocks, ratios))
        # Of forces that are used alike, the least is shown, as it has the weakest seat.
        sizes = [
            np.where(own >= most * (1 - 1e-9), x.local.sizes, np.inf)
            for x, own in zip(self._blocks, ratios, strict=True)
        ]
        least = min([float(each.min()) for each in sizes]) * (1 + 1e-9)
        block, own = next(pair for pair in zip(self._blocks, sizes, strict=True) if pair[1].min() <= least)
        return *self._in_full(title, block, int((own <= least).argmax()), symbol), most

    def _in_full(self, title: str, block: _Block, i: int, symbol: str) -> tuple[Place, Value, Local | None]:
        survey, working, local = self._survey, self._survey.working, block.local
        place = Place(survey, block.forces, int(local.rows[i]), int(local.stations[i]))
        place.introduce(title)
        found = survey.resistances.local(draft := working.draft(), local.seats[i], symbol)
        draft.values.clear()  # they differ from place to place
        working.extend_again(draft)
        what = f"{'Load' if local.seats[i].is_load else 'Reaction'} on this section"
        return (
            place,
            working.given("F_Ed", local.sizes[i], survey.resistances.force_unit, what, ANALYSIS),
            found,
        )

    def _limit_uncovered(self, kinds: Collection[int]) -> None:
        """A limit may be broken only at a force that governs no check."""
        if not any(trial.broken for trial in self._trials.values()):
            return
        for block in self._blocks:
            for i in (-block.alone).argsort(kind="stable").tolist():
                broken = self._trials[block.local.seats[i]].broken
                if (
                    block.local.kinds[i] in kinds
                    and broken
                    and broken - {x.id for x in self._survey.working.broken}
                ):
                    self._in_full("A force that the rules do not cover", block, i, "R_w_Rd")


def _by_station(block: _Block, ratios: Array) -> tuple[Forces, Array]:
    found = np.zeros(block.forces.M.shape)
    np.maximum.at(found, (block.local.rows, block.local.stations), ratios)
    return block.forces, found
