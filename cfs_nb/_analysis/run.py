"""A run of purlins along a roof."""

from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from cfs_nb._inputs.values import Inputs

MAIN, END, SLEEVE = "", "end", "sleeve"  # the sections of a run, which differ only in thickness
DEFAULT_LAP = 0.1  # of the shorter span beside it
SLIPPING_LAP = 0.5  # of the stiffness of one section


class Bay(NamedTuple):
    """A span or an overhang."""

    start: float
    end: float
    span: int  # its own index, or that of the span beside an overhang
    part: str
    is_overhang: bool = False

    @property
    def length(self) -> float:
        return self.end - self.start

    @property
    def name(self) -> str:
        return (
            f"span {self.span + 1}"
            if not self.is_overhang
            else "right overhang"
            if self.start
            else "left overhang"
        )


class Plan(NamedTuple):
    """Where the parts of a run are, whatever their sections."""

    bays: tuple[Bay, ...]
    supports: tuple[float, ...]
    bars: tuple[float, ...]
    joints: tuple[tuple[float, float], ...]
    sleeve: str | None  # its section


class Run:
    def __init__(
        self,
        system: str,
        bays: list[Bay],
        supports: list[float],
        bars: list[float],
        reaches: list[float],
        thicknesses: dict[str, float],
        sleeve: str | None,
    ) -> None:
        """`reaches` are of the joint on each side of each inner support; `thicknesses` are by section."""
        self.system, self.bays, self.supports, self.bars = system, bays, supports, bars
        self.reaches, self.thicknesses = reaches, thicknesses
        self.spans = [bay for bay in bays if not bay.is_overhang]
        self.overhang = max([bay.length for bay in bays if bay.is_overhang], default=0)
        self.is_simple = not self.overhang and (
            system == "simple" or len(bays) == 1
        )  # each span stands alone
        self.is_even = not self.overhang and len({round(bay.length, 3) for bay in bays}) == 1
        pairs = zip(supports[1:], reaches, strict=False)
        self.joints = [(round(x - reach, 6), round(x + reach, 6)) for x, reach in pairs if reach]
        self.plan = Plan(tuple(bays), tuple(supports), tuple(bars), tuple(self.joints), sleeve)

    @property
    def buckling_length(self) -> float:
        """An overhang swings about its support, so it lengthens the span beside it."""
        return max(bay.length for bay in self.spans) + 2 * sum(
            bay.length for bay in self.bays if bay.is_overhang
        )


def run_of(inputs: Inputs, spans: Sequence[float]) -> Run:
    system, t_nom = inputs.option("system") if len(spans) > 1 else "simple", inputs.raw("t_nom")
    left, right = (inputs.option(f"overhang_{side}") * 1e3 for side in ("left", "right"))
    supports = [round(x, 6) for x in accumulate((span * 1e3 for span in spans), initial=left)]
    thicknesses: dict[str, float] = {MAIN: t_nom}

    def section(name: str) -> str:
        t = inputs.option(f"{name}_t_nom") or t_nom
        for other, own in thicknesses.items():
            if own == t:
                return other
        thicknesses[name] = t
        return name

    end, last = section(END), len(spans) - 1
    bays = [Bay(*ends, i, end if i in (0, last) else MAIN) for i, ends in enumerate(pairwise(supports))]
    count = inputs.option("sag_bars") + 1
    bars = [round(bay.start + bay.length * i / count, 6) for bay in bays for i in range(1, count)]
    bays = [Bay(0, supports[0], 0, end, True)] * bool(left) + bays
    bays += [Bay(supports[-1], round(supports[-1] + right, 6), last, end, True)] * bool(right)
    reaches = []
    if system in ("lapped", "sleeved"):
        given = inputs.option("lap")
        listed = given if isinstance(given, tuple) else [given] * last
        reaches = [
            1e3 * (DEFAULT_LAP * min(pair) if x is None else x)
            for x, pair in zip(listed, pairwise(spans), strict=True)
        ]
    return Run(
        system, bays, supports, bars, reaches, thicknesses, section(SLEEVE) if system == "sleeved" else None
    )
