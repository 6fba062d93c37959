"""The area and second moment of area of a stiffener."""

from collections.abc import Sequence
from typing import NamedTuple

from cfs_nb._calc.items import Column, Row, Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import MM, MM2, MM3, MM4
from cfs_nb._mechanics import formulae
from cfs_nb._mechanics.pieces import Line, Point, tidy
from cfs_nb._sections.profile import Plate
from cfs_nb._sections.sums import PART, summed_table

_LEADING = [PART, Column("l", MM), Column("u", MM), Column("v", MM), Column("I_own", MM4)]
_AREA = Column("dA", MM2)
_MOMENTS = (
    (Column("dS_u", MM3), "S_u", "Its first moment about the web"),
    (Column("dS_v", MM3), "S_v", "Its first moment about the plate"),
    (Column("dI", MM4), "I_0", "Its second moment about the plate"),
)


class Stretch(NamedTuple):
    plate: Plate
    first: float
    last: float


class Frame(NamedTuple):
    """`u` runs along the stiffened plate, and `v` square to it."""

    origin: Point
    along: Point
    side: int  # 1 where v is positive to the left
    is_at_edge: bool


class Shape(NamedTuple):
    A_s: Value
    b_1: Value | None  # from the web, for an edge stiffener
    I_s: Value


def stiffener_shape(
    working: Working,
    stretches: Sequence[Stretch],
    widths: Sequence[Value],
    frame: Frame,
    t: Value,
    tag: str,
    source: str = "",
) -> Shape:
    leading, summed = _LEADING.copy(), [(_AREA, f"A_s_{tag}", "Area of the stiffener"), *_MOMENTS]
    rows, made_of = _rows(stretches, frame, float(t)), " and ".join([f"`{width.name}`" for width in widths])
    if frame.is_at_edge:
        caption = f"The stiffener is {made_of}. `u` runs along the plate from the web, and `v` square to it. "
        caption += "`dS_u` = `u` `dA`, "
    else:
        caption = f"The stiffener is its folds with {made_of}. `v` is square to the plate. "
        del leading[2], summed[1]
        rows = [[*row[:2], *row[3:6], *row[7:]] for row in rows]
    caption += "`dA` = `l` `t`, `dS_v` = `v` `dA` and `dI` = `I_own` + `v`² `dA`."
    source = source or (
        "EN 1993-1-3 5.5.3.2(6) (5.14)" if frame.is_at_edge else "EN 1993-1-3 5.5.3.3(5) (5.18)"
    )
    A_s, *arm, S_v, I_0 = summed_table(working, caption, source, leading, summed, rows)
    b_1 = (
        working.step(formulae.centroid, f"b_{tag}", "Its centroid from the web", S=arm[0], A=A_s)
        if arm
        else None
    )
    v_s = working.step(formulae.centroid, "v_s", "Its centroid from the plate", S=S_v, A=A_s)
    what = "Its second moment of area about its centroid"
    return Shape(A_s, b_1, working.step(formulae.about_centroid, f"I_s_{tag}", what, I_0=I_0, A=A_s, e=v_s))


def _rows(stretches: Sequence[Stretch], frame: Frame, t: float) -> list[Row]:
    (y0, z0), (dy, dz), side, _ = frame
    rows: list[Row] = []
    direction = stretches[0].plate.strip.direction
    order = 1 if direction[0] * dy + direction[1] * dz > 0 else -1
    for plate, first, last in stretches:
        for piece, m in plate.strip.measured(first, last)[::order]:
            along = (m.y - y0) * dy + (m.z - z0) * dz
            across = tidy(side * ((m.z - z0) * dy - (m.y - y0) * dz), plate.strip.length)
            own = tidy(m.zz * dy * dy + m.yy * dz * dz - 2 * m.yz * dy * dz, m.length**3) * t
            if isinstance(piece, Line):
                parallel = (piece.end[0] - piece.start[0]) * dy + (piece.end[1] - piece.start[1]) * dz
                own += parallel**2 / m.length * t**3 / 12
            area, name = m.length * t, plate.name if isinstance(piece, Line) else "half corner"
            rows.append(
                (
                    name,
                    m.length,
                    along,
                    across,
                    own,
                    area,
                    area * along,
                    area * across,
                    own + area * across**2,
                )
            )
    return rows
