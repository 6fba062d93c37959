"""The mid-line of one rib of sheeting, or of one liner tray, with the part that each straight plays."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from cfs_nb._mechanics.pieces import Point


class Grooves(NamedTuple):
    number: int = 0
    width: float = 0
    base: float = 0
    depth: float = 0
    spacing: float | None = None  # between the middles of two


class Folds(NamedTuple):
    """Steps in the web."""

    depths: Sequence[float] = ()  # from the top flange to the start of each
    height: float = 0
    width: float = 0


class Straight(NamedTuple):
    group: str  # top, web or bottom
    role: str
    end: Point
    is_mirrored: bool = False  # against the first straight of its role


class Trace(NamedTuple):
    start: Point
    straights: list[Straight]
    before: Point | None = None  # the corners of the next ribs, which shape this one's end corners
    after: Point | None = None

    @property
    def points(self) -> list[Point]:
        return [
            *filter(None, [self.before]),
            self.start,
            *(each.end for each in self.straights),
            *filter(None, [self.after]),
        ]


def rib_trace(
    h: float, pitch: float, widths: Sequence[float], grooves: Sequence[Grooves], folds: Folds
) -> Trace:
    """`widths` and `grooves` are of the top flange, then the bottom one."""
    run = (pitch - sum(widths)) / 2
    slope, count = (
        (run - len(folds.depths) * folds.width) / (h - len(folds.depths) * folds.height),
        len(folds.depths),
    )
    down, roles = [(widths[0], h)], []
    for i, depth in enumerate(folds.depths):
        y = widths[0] + slope * (depth - i * folds.height) + i * folds.width
        down += [(y, h - depth), (y + folds.width, h - depth - folds.height)]
        roles += [f"flat {i + 1}", f"fold {i + 1}"]
    down.append((widths[0] + run, 0.0))
    roles.append(f"flat {count + 1}" if count else "flat")
    up = [(pitch + widths[0] - y, z) for y, z in reversed(down[:-1])]
    top = list(_flange("top", (0.0, h), widths[0], grooves[0], -1))
    straights = [
        *top,
        *(Straight("web", role, end) for role, end in zip(roles, down[1:], strict=True)),
        *_flange("bottom", down[-1], widths[1], grooves[1], 1),
        *(Straight("web", role, end, True) for role, end in zip(reversed(roles), up, strict=True)),
    ]
    return Trace((0.0, h), straights, (widths[0] - down[1][0], down[1][1]), (pitch + top[0].end[0], h))


def tray_trace(h: float, b_u: float, b_f: float, c: float, grooves: Grooves) -> Trace:
    """Mid-line sizes. The wide flange is at the bottom, and the narrow ones turn inwards."""
    lips = [Straight("top", "lip", (b_f, h)), Straight("top", "lip", (b_u - b_f, h - c), True)] if c else []
    return Trace(
        (b_f, h - c),
        [
            *lips[:1],
            Straight("top", "flat", (0.0, h)),
            Straight("web", "flat", (0.0, 0.0)),
            *_flange("bottom", (0.0, 0.0), b_u, grooves, 1),
            Straight("web", "flat", (b_u, h), True),
            Straight("top", "flat", (b_u - b_f, h), True),
            *lips[1:],
        ],
    )


def flats_beside(width: float, grooves: Grooves) -> tuple[float, float]:
    """The outer flats of a flange, and those between its grooves."""
    count, mouth = grooves.number, grooves.width
    inner = (width - count * mouth) / (count + 1) if grooves.spacing is None else grooves.spacing - mouth
    return (width - count * mouth - (count - 1) * inner) / 2, inner


def _flange(group: str, start: Point, width: float, grooves: Grooves, inwards: int) -> Iterator[Straight]:
    (y, z), (outer, inner) = start, flats_beside(width, grooves)
    floor, side = z + inwards * grooves.depth, (grooves.width - grooves.base) / 2
    for i in range(grooves.number):
        y += inner if i else outer
        yield Straight(group, "inner flat" if i else "flat", (y, z))
        yield Straight(group, "groove side", (y + side, floor))
        if grooves.base:
            yield Straight(group, "groove base", (y + side + grooves.base, floor))
        y += grooves.width
        yield Straight(group, "groove side", (y, z), True)
    yield Straight(group, "flat", (start[0] + width, z), bool(grooves.number))
