"""The paths along which a ply can tear through a pattern of holes. The force is along x."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

from cfs_nb._mechanics.pieces import Point


class Chain(NamedTuple):
    """Holes that one tear across the whole width passes through."""

    gain: float  # the sum of s²/4p over its slanting parts
    gauge: float  # the widest step across from one hole to the next
    holes: tuple[int, ...]


def chains(points: Sequence[Point], d_0: float) -> list[Chain]:
    """The chain that takes the most width, then the worst of each greater number of holes.

    A bolted section is the weaker for more holes, even where it has more area.
    """

    def rank(chain: Chain) -> tuple[float, float]:
        return round(chain.gain, 6), -chain.gauge

    ending: dict[int, dict[int, Chain]] = {}
    for j in sorted(range(len(points)), key=lambda i: points[i][1]):
        best = {1: Chain(0, 0, (j,))}
        for i, earlier in ending.items():
            s, p = points[j][0] - points[i][0], points[j][1] - points[i][1]
            if p <= 0 or (gain := s * s / (4 * p)) >= len(points) * d_0:
                continue
            for n, chain in earlier.items():
                if n + 1 not in best or chain.gain + gain <= best[n + 1].gain + 1e-6:
                    longer = Chain(chain.gain + gain, max(chain.gauge, p), (*chain.holes, j))
                    best[n + 1] = min(best.get(n + 1, longer), longer, key=rank)
        ending[j] = best
    counts = sorted({n for best in ending.values() for n in best})
    worst = [min((best[n] for best in ending.values() if n in best), key=rank) for n in counts]
    losses = [n * d_0 - chain.gain for n, chain in zip(counts, worst, strict=True)]
    first = losses.index(max(losses))
    return [chain for chain, loss in zip(worst[first:], losses[first:], strict=True) if loss > 0]


class Plate(NamedTuple):
    """What a block is torn from."""

    e_1: float
    edges: tuple[float, float]  # from the outer lines of holes; infinite for one that cannot tear
    hole: Point  # its size along the force and across it
    strengths: tuple[float, float]  # of a unit length, in tension and in shear


class Block(NamedTuple):
    tension: tuple[float, ...]  # the net length of each part of the tear
    shear: tuple[float, ...]
    force: float
    fasteners: int  # that pull it out


class _Tear(NamedTuple):
    strength: float
    tension: tuple[float, ...]
    shear: tuple[float, ...]


def worst_block(points: Sequence[Point], forces: Sequence[float], plate: Plate) -> Block | None:
    """The block with the most force for its strength, with the end and the near edge on either side.

    Where the forces differ, the lines next to an edge can tear out without the others.
    """
    views = dict.fromkeys(
        tuple(sorted((sy * y, sx * x, force) for (x, y), force in zip(points, forces, strict=True)))
        for sx, sy in product((1, -1), repeat=2)
    )
    found = [
        (block.force / max(strength, 1e-9), block)
        for view in views
        for strength, block in _Pattern(view, plate).blocks()
        if block.fasteners > 1 and block.force > 1e-6
    ]
    return max(found, key=lambda each: each[0])[1] if found else None


class _Pattern:
    """A tear runs across from hole to hole, or leaves the gap between two lines whole by shearing both.

    No line is sheared on both of its sides, as that is a failure in bearing.
    """

    def __init__(self, fasteners: Sequence[tuple[float, float, float]], plate: Plate) -> None:
        """Each is y, x and its force, in that order and sorted."""
        self._fasteners, self._plate = fasteners, plate
        by_y = [(y, x) for y, x, _ in fasteners]
        self._holes = by_y, sorted((x, y) for y, x in by_y)
        self._lines = [(x, y) for y, x in dict(reversed(by_y)).items()][::-1]  # the hole farthest back
        self._end = max(x for _, x in by_y) + plate.e_1

    def blocks(self) -> Iterator[tuple[float, Block]]:
        lines, (near, far) = self._lines, self._plate.edges
        sheared = [self._tear(0, self._net(0, y, x, self._end)) for x, y in lines]
        # The weakest way to each line: by tension alone, by tension after a shear plane, or by one along it.
        across: list[list[_Tear]] = [self._to_edge(j, lines[0][1] - near) for j in range(len(lines))]
        after: list[list[_Tear]] = [[] for _ in lines]
        fresh, whole = [sheared[0]], []
        is_even = len({round(force, 6) for *_, force in self._fasteners}) == 1
        for i, (_, y) in enumerate(lines):
            for j, link in self._links(i):
                across[j] += _then(across[i], link)
                after[j] += _then(after[i] + fresh, link)
            if far < math.inf:
                for rest in self._to_edge(i, lines[-1][1] + far):
                    whole += _then(after[i] + fresh, rest)
            closed = _then(across[i] + after[i], sheared[i])
            if i == len(lines) - 1:
                yield from self._loaded(whole + closed, y)
                return
            if not is_even:
                yield from self._loaded(closed, y)
            fresh = _then(closed, sheared[i + 1])

    def _loaded(self, tears: list[_Tear], last_line: float) -> Iterator[tuple[float, Block]]:
        if tears:
            tear, forces = min(tears), [force for y, _, force in self._fasteners if y <= last_line]
            yield tear.strength, Block(tear.tension, tear.shear, abs(sum(forces)), len(forces))

    def _links(self, i: int) -> Iterator[tuple[int, _Tear]]:
        """To each later line, by a slant or by a step, with no hole left behind the tear."""
        (x_i, y_i), slope, back = self._lines[i], math.inf, math.inf
        for j, (x, y) in enumerate(self._lines[i + 1 :], i + 1):
            s, p = x - x_i, y - y_i
            if s and s / p < slope:
                yield j, self._tear(max(p - self._plate.hole[1] + s * s / (4 * p), 0), 0)
            if min(x_i, x) < back:
                step = self._net(0, y if s > 0 else y_i, min(x_i, x), max(x_i, x))
                yield j, self._tear(self._net(1, min(x_i, x), y_i, y), step)
            slope, back = min(slope, s / p), min(back, x)

    def _to_edge(self, i: int, edge: float) -> list[_Tear]:
        x, y = self._lines[i]
        passed = self._lines[:i] if edge < y else self._lines[i + 1 :]
        if any(other <= x for other, _ in passed):
            return []
        return [self._tear(self._net(1, x, min(y, edge), max(y, edge)), 0)]

    def _tear(self, tension: float, shear: float) -> _Tear:
        strength = tension * self._plate.strengths[0] + shear * self._plate.strengths[1]
        return _Tear(strength, (tension,) * (tension > 0), (shear,) * (shear > 0))

    def _net(self, axis: int, at: float, start: float, stop: float) -> float:
        """The metal along a cut in the direction of `axis`. A hole that the cut touches counts in full."""
        holes, reach, half = self._holes[axis], self._plate.hole[1 - axis] / 2, self._plate.hole[axis] / 2
        cut = holes[bisect_right(holes, (at - reach, math.inf)) : bisect_left(holes, (at + reach, -math.inf))]
        lost = sum(max(min(centre + half, stop) - max(centre - half, start), 0) for _, centre in cut)
        return max(stop - start - lost, 0)


def _then(tears: list[_Tear], more: _Tear) -> list[_Tear]:
    """The weakest of them, if there is one, taken further."""
    if not tears:
        return []
    first = min(tears)
    return [_Tear(first.strength + more.strength, first.tension + more.tension, first.shear + more.shear)]
