"""Keys that sheeting, liner trays and diaphragms share."""

import math
from collections.abc import Iterator, Mapping
from typing import Annotated, Any, Self

from cfs_nb._calc.working import Working
from cfs_nb._files.paths import as_typed
from cfs_nb._inputs.case import METHOD, STIFFENERS, keys_of
from cfs_nb._inputs.fields import known
from cfs_nb._inputs.keys import Key, choice, count, flag, number
from cfs_nb._inputs.member_keys import LOADS, SUPPORTS
from cfs_nb._inputs.values import Inputs
from cfs_nb._joints.attached import FIXINGS, with_fastener
from cfs_nb._measure import MM, RATIO, M
from cfs_nb._mechanics.midline import fold
from cfs_nb._members.run_keys import RunCase
from cfs_nb._sections.keys.geometry_keys import SECTION
from cfs_nb._sections.keys.metal_case import GRADE
from cfs_nb._sections.keys.size_table import read_sizes
from cfs_nb._sections.sheeting.outline import Grooves, Trace, flats_beside

_MOST_GROOVES = 12
_LEAST_BASE = 1e-6  # mm; any less is lost in rounding
_THICKNESSES = (0.5, 0.55, 0.6, 0.63, 0.7, 0.75, 0.8, 0.88, 0.9, 1.0, 1.13, 1.2, 1.25, 1.5)


def size(label: str, least: float, most: float, help: str = "", **more: Any) -> Key:
    return number(SECTION, label, MM, least, most, help, **more)


def groove_keys(side: str, flange: str, **more: Any) -> dict[str, Key]:
    def dimension(
        label: str, least: float, help: str, counts: range = range(1, _MOST_GROOVES + 1), **others: Any
    ) -> Key:
        return number(
            STIFFENERS,
            f"{flange.capitalize()} groove {label}",
            MM,
            least,
            500,
            help,
            when=(f"grooves_{side}", tuple(counts)),
            **others,
        )

    return {
        "count": count(
            STIFFENERS, f"Grooves in the {flange} flange", 0, _MOST_GROOVES, "They point inwards.", **more
        ),
        "width": dimension("width", 1, "Across its mouth, on the mid-line.", needed=True),
        "base": dimension("base", 0, "Across its floor, on the mid-line.", otherwise="0, a V"),
        "depth": dimension("depth", 0.5, "On the mid-line.", needed=True),
        "spacing": dimension(
            "spacing", 2, "Between the middles of the two.", range(2, 3), otherwise="equal flats"
        ),
    }


def grooves_of(inputs: Inputs, side: str) -> Grooves:
    """Those that count. The rules for stiffeners would gain a tenth from a mere scratch."""
    grooves = _given_grooves(inputs, side)
    return grooves if grooves.depth >= known(inputs.peek.t_nom) else Grooves()


def note_shallow_grooves(working: Working, inputs: Inputs, *sides: str) -> None:
    for side in sides:
        if inputs.raw(f"grooves_{side}") and not grooves_of(inputs, side).number:
            working.note(f"`groove_{side}_depth` is less than `t_nom`, so that flange is taken as flat.")


def _given_grooves(inputs: Inputs, side: str) -> Grooves:
    if not (number := inputs.option(f"grooves_{side}")):
        return Grooves()
    width, base, depth, spacing = (
        inputs.option(f"groove_{side}_{size}") for size in ("width", "base", "depth", "spacing")
    )
    return Grooves(number, width, base or 0, depth, spacing)


def groove_faults(inputs: Inputs, side: str, width: float, h: float) -> Iterator[tuple[str, str]]:
    grooves = _given_grooves(inputs, side)
    if grooves.base > grooves.width:
        yield (
            f"groove_{side}_base",
            f"{grooves.base:g} mm is wider than the groove's mouth; give at most {grooves.width:g} mm",
        )
    if 0 < grooves.base < _LEAST_BASE:
        yield f"groove_{side}_base", f"{grooves.base:g} mm is too narrow to be a flat; give 0 for a V"
    if grooves.number and min(flats_beside(width, grooves)) < 1:
        yield (
            f"groove_{side}_{'spacing' if grooves.spacing else 'width'}",
            f"leaves no flat in a flange {width:g} mm wide; change it",
        )
    if grooves.depth > 0.4 * h:
        yield (
            f"groove_{side}_depth",
            f"{grooves.depth:g} mm makes a rib, not a groove; give at most {0.4 * h:g} mm",
        )


def corner_faults(trace: Trace, r: float, t_nom: float) -> Iterator[tuple[str, str]]:
    strips = fold(trace.points, [r + t_nom / 2] * len(trace.points))[trace.before is not None :]
    for straight, strip in zip(trace.straights, strips, strict=False):
        if strip.flat < -1e-6:
            most = max(strip.length / sum(math.tan(abs(turn) / 2) for turn in strip.turns) - t_nom / 2, 0)
            yield (
                "r",
                f"{r:g} mm does not fit the {straight.role} of the {straight.group}; give at most "
                f"{math.floor(most * 100) / 100:g} mm",
            )


class DeckCase(RunCase):
    """What is laid side by side, and designed for a unit width."""

    s_s: Annotated[
        float | None,
        number(
            SUPPORTS,
            "Bearing length",
            MM,
            10,
            1000,
            "At each support. Give 10 on a purlin with one web, or a round tube.",
        ),
    ] = None
    Q_k_width: Annotated[
        float | None,
        number(LOADS, "Width that shares the point load", M, 0.05, 3, rare=True, otherwise="one rib"),
    ] = None
    s_s_load: Annotated[float, number(LOADS, "Bearing length of the point load", MM, 10, 1000, rare=True)] = (
        50.0
    )
    fasteners_per_rib: Annotated[
        float,
        number(
            FIXINGS,
            "Fasteners in each rib",
            RATIO,
            0.25,
            6,
            "At each support. 0.5 is every second trough, which halves the resistance to uplift there.",
        ),
    ] = 1.0
    support_t_nom: Annotated[
        float | None, with_fastener(number("", "Thickness of the support", MM, 0.5, 100), needed=True)
    ] = None
    support_grade: Annotated[str | None, with_fastener(GRADE, label="Grade of the support", needed=True)] = (
        None
    )
    corners: Annotated[
        str, choice(METHOD, "Corners", ["rounded", "sharp"], "Sharp is the textbook model.", rare=True)
    ] = "rounded"
    iterate: Annotated[
        bool, flag(METHOD, "Iterate", "Refines the webs of sheeting, and the lips of a tray.", rare=True)
    ] = True

    def _trace(self) -> Trace:
        raise NotImplementedError

    def _sizes(self, path: str | None) -> dict[str, dict[str, Any]]:
        if path is None:
            return {f"{t:g}": {"t_nom": t} for t in _THICKNESSES}
        return read_sizes(
            as_typed(path),
            {name: key for name, key in keys_of(type(self)).items() if key.group in (SECTION, STIFFENERS)},
        )

    def _resized(self, name: str, keys: Mapping[str, Any], source: str | None) -> Self:
        if keys.keys() == {"t_nom"}:
            return self.replace(**keys)
        cleared = {key: None for key, each in keys_of(type(self)).items() if each.group == STIFFENERS}
        return self.replace(**cleared | {"title": self.title or name, **keys})

    def _size_name(self) -> str:
        return f"t_nom = {self.t_nom:g} mm"

    def _mass(self) -> tuple[float, str]:
        return self._weight() * self._density() / 1e3, "kg/m²"

    def _weight(self) -> float:
        trace = self._trace()
        points = [trace.start, *(each.end for each in trace.straights)]
        width = max(y for y, _ in points) - min(y for y, _ in points)
        return self.t_nom * sum(map(math.dist, points, points[1:])) / width
