"""A member on its supports: a run of purlins, a sheet, a joist or a stud."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from cfs_nb._actions.action import Bay
from cfs_nb._inputs.fields import known
from cfs_nb._inputs.values import Inputs

MAIN, END, SLEEVE = "", "end", "sleeve"  # the sections of a run, which differ only in thickness
DEFAULT_LAP = 0.1  # of the shorter span beside it
SLIPPING_LAP = 0.5  # of the stiffness of one section
BESIDE = 1  # mm from a support, where a point load gives the greatest shear
# Where a concentrated load is tried in a span. In an end span, 0.42 and 0.58 give the greatest moments.
_FRACTIONS = (0.15, 0.25, 0.33, 0.42, 0.5, 0.58, 0.67, 0.75, 0.85)


class Plan(NamedTuple):
    """Where the parts of a run are, whatever their sections."""

    bays: tuple[Bay, ...]
    supports: tuple[float, ...]
    bars: tuple[float, ...] = ()  # anti-sag bars, blocking, or other restraints between the supports
    joints: tuple[tuple[float, float], ...] = ()
    sleeve: str | None = None  # its section
    clamped: tuple[float, ...] = ()  # supports that stop rotation

    @property
    def length(self) -> float:
        return self.bays[-1].end


class Run:
    def __init__(
        self,
        plan: Plan,
        system: str = "continuous",
        reaches: Sequence[float] = (),
        thicknesses: dict[str, float] | None = None,
    ) -> None:
        """`reaches` are of the joint on each side of each inner support; `thicknesses` are by section."""
        self.plan, self.system, self.reaches, self.thicknesses = (
            plan,
            system,
            reaches,
            thicknesses or {MAIN: 0},
        )
        self.bays, self.supports, self.bars, self.joints = plan[:4]
        self.spans = [bay for bay in self.bays if not bay.is_overhang]
        self.overhang = max([bay.length for bay in self.bays if bay.is_overhang], default=0)
        # Each span stands alone, on pins.
        self.is_simple = (
            not self.overhang and not plan.clamped and (system == "simple" or len(self.bays) == 1)
        )
        self.is_continuous = len(self.bays) > 1 and not self.is_simple
        self.is_even = not self.overhang and len({round(bay.length, 3) for bay in self.bays}) == 1

    @property
    def shortest_span(self) -> float:
        """A beam's cantilever is a span of its own, but a purlin's overhang belongs to the next span."""
        spans = {bay.span: bay for bay in (*self.bays, *self.spans)}
        return min(bay.length for bay in spans.values())

    @property
    def buckling_length(self) -> float:
        """An overhang swings about its support, so it lengthens the span beside it."""
        overhangs = sum(bay.length for bay in self.bays if bay.is_overhang)
        return max((bay.length for bay in self.spans), default=0) + 2 * overhangs

    @property
    def unheld_length(self) -> float:
        """The longest length between supports and bars. One that runs to a free end counts twice."""
        held = sorted(self.supports + self.bars)
        gaps = [end - start for start, end in pairwise(held)]
        return max(2 * held[0], *gaps, 2 * (self.plan.length - held[-1]))

    def places(self) -> Iterator[float]:
        """Gives the places where a concentrated load is tried."""
        for bay in self.bays:
            if bay.is_overhang:
                yield bay.start if bay.end in self.supports else bay.end
            else:
                inside = (round(bay.start + share * bay.length, 6) for share in _FRACTIONS)
                yield from (bay.start + BESIDE, *inside, bay.end - BESIDE)

    def place_name(self, x: float, bay: Bay) -> str:
        if x in self.supports:
            return f"support {self.supports.index(x) + 1}"
        for start, end in self.joints:
            if start <= x <= end:
                number = next(i for i, at in enumerate(self.supports, 1) if start < at < end)
                return f"{'ends of the joint at ' if x in (start, end) else ''}support {number}"
        return bay.name


def equal_bars(bays: Sequence[Bay], count: int) -> tuple[float, ...]:
    """Gives the places of `count` equally spaced bars in each of these bays."""
    return tuple(
        round(bay.start + bay.length * i / (count + 1), 6) for bay in bays for i in range(1, count + 1)
    )


def beam_run(spans: Sequence[float], left_end: str, right_end: str, bars: int | Sequence[float] = 0) -> Run:
    """Lays out spans, in m, whose ends are pinned, fixed or free. `bars` are a number in each, or places."""
    edges = [round(x * 1e3, 6) for x in accumulate(spans, initial=0)]
    ends = {edges[0]: left_end, edges[-1]: right_end}
    bays = tuple(
        Bay(start, end, i, f"span {i + 1}", "free" in (ends.get(start), ends.get(end)))
        for i, (start, end) in enumerate(pairwise(edges))
    )
    supports = tuple(x for x in edges if ends.get(x) != "free")
    places = equal_bars(bays, bars) if isinstance(bars, int) else sorted({round(x * 1e3, 6) for x in bars})
    held = tuple(x for x in places if x not in supports)
    plan = Plan(bays, supports, held, clamped=tuple(x for x in ends if ends[x] == "fixed"))
    return Run(plan, "simple" if len(bays) == 1 and left_end == right_end == "pinned" else "continuous")


def roof_run(inputs: Inputs, spans: Sequence[float], system: str, bars: int = 0) -> Run:
    """Lays out spans, in m, with any overhangs, heavier end bays, laps and sleeves."""
    left, right = (inputs.option(f"overhang_{side}") * 1e3 for side in ("left", "right"))
    supports = [round(x, 6) for x in accumulate((span * 1e3 for span in spans), initial=left)]
    thicknesses: dict[str, float] = {MAIN: known(inputs.peek.t_nom)}

    def section(name: str) -> str:
        key = f"{name}_t_nom"
        t_nom = inputs.option(key) if key in inputs else thicknesses[MAIN]
        same = next((other for other, own in thicknesses.items() if own == t_nom), name)
        thicknesses[same] = t_nom
        return same

    end, last = section(END), len(spans) - 1
    bays = [
        Bay(*ends, i, f"span {i + 1}", False, end if i in (0, last) else MAIN)
        for i, ends in enumerate(pairwise(supports))
    ]
    places = equal_bars(bays, bars)
    if left:
        bays.insert(0, Bay(0, supports[0], 0, "left overhang", True, end))
    if right:
        bays.append(Bay(supports[-1], round(supports[-1] + right, 6), last, "right overhang", True, end))
    reaches = _reaches(inputs, spans) if system in ("lapped", "sleeved") else []
    pairs = zip(supports[1:], reaches, strict=False)
    joints = tuple((round(x - reach, 6), round(x + reach, 6)) for x, reach in pairs if reach)
    sleeve = section(SLEEVE) if system == "sleeved" else None
    return Run(Plan(tuple(bays), tuple(supports), places, joints, sleeve), system, reaches, thicknesses)


def _reaches(inputs: Inputs, spans: Sequence[float]) -> list[float]:
    given = inputs.plain.lap
    listed = given if isinstance(given, tuple) else [given] * (len(spans) - 1)
    pairs = zip(listed, pairwise(spans), strict=True)
    return [1e3 * (DEFAULT_LAP * min(pair) if x is None else x) for x, pair in pairs]
