"""One rib as plane elements, and the sums that give its properties."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import NamedTuple

from cfs_nb._calc.drawing import Axis, Band, Dimension, Drawing
from cfs_nb._calc.items import Column, Row, Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.memory import remembered
from cfs_nb._measure import DEG, MM, MM2, MM3, MM4
from cfs_nb._mechanics import formulae
from cfs_nb._mechanics.midline import Strip, fold
from cfs_nb._mechanics.pieces import Piece, tidy
from cfs_nb._sections.plates import Loss
from cfs_nb._sections.profile import Plate
from cfs_nb._sections.sheeting.outline import Grooves, Trace
from cfs_nb._sections.sums import PART, summed_table
from cfs_nb._standards.material import Material
from cfs_nb.codes import en1993_1_3 as ec3

NAMES = {"top": "top flange", "web": "web", "bottom": "bottom flange"}
_TAGS = {"flat": "", "inner flat": "_i", "groove side": "_gs", "groove base": "_gb", "lip": "_c"}


class Holes(NamedTuple):
    groups: Sequence[str]
    share: float  # of the web's depth, about its middle
    t_area: Value
    t_buckling: Value
    t_crippling: Value | None


@dataclass(eq=False)
class Element:
    """One plate, which stands for every straight like it."""

    group: str
    plate: Plate
    copies: list[tuple[Strip, bool]] = field(default_factory=list)  # each with whether it is mirrored


class Wall(NamedTuple):
    element: Element
    first: float
    last: float
    thickness: float

    @property
    def pieces(self) -> list[Piece]:
        return self.element.plate.strip.cut(self.first, self.last)


class Properties(NamedTuple):
    A: Value
    z: Value  # of the centroid, above the bottom flange
    I: Value


@dataclass(eq=False)
class Rib:
    material: Material
    h: Value
    pitch: Value
    r: Value
    phi: Value
    s_w: Value
    widths: Mapping[str, Value]  # of the flanges
    grooves: Mapping[str, Grooves]
    elements: dict[tuple[str, str], Element]
    holes: Holes | None

    def plate(self, group: str, role: str) -> Plate:
        return self.elements[group, role].plate

    def group(self, name: str) -> list[Element]:
        return [element for element in self.elements.values() if element.group == name]

    def metal(self, group: str) -> Material:
        """With the thickness that its buckling is worked for."""
        is_holed = self.holes and group in self.holes.groups
        return replace(self.material, t=self.holes.t_buckling) if self.holes and is_holed else self.material

    def developed(self, group: str) -> float:
        return sum(each.plate.b_p * len(each.copies) for each in self.group(group)) / (
            2 if group == "web" else 1
        )

    def walls(self, losses: Sequence[Loss] = ()) -> Iterator[Wall]:
        for element in self.elements.values():
            own, strip = [loss for loss in losses if loss.plate is element.plate], element.plate.strip
            cuts = {
                0.0,
                strip.width,
                *(x for loss in own for x in (loss.first, loss.last)),
                *self._band(element),
            }
            for first, last in pairwise(sorted(cuts)):
                if last - first > 1e-6:
                    middle, t = (first + last) / 2, self.metal(element.group).t
                    left = min((loss.t_left for loss in own if loss.first < middle < loss.last), default=t)
                    yield Wall(
                        element, first, last, left / t * self._thickness(element, strip.point(middle)[1])
                    )

    def _band(self, element: Element) -> list[float]:
        strip = element.plate.strip
        if (
            not self.holes
            or element.group != "web"
            or "web" not in self.holes.groups
            or not strip.direction[1]
        ):
            return []
        edges = (
            (self.h * (1 + side * self.holes.share) / 2 - strip.point(0)[1]) / strip.direction[1]
            for side in (1, -1)
        )
        return [x for x in edges if 0 < x < strip.width]

    def _thickness(self, element: Element, z: float) -> float:
        holes = self.holes
        if (
            holes
            and element.group in holes.groups
            and (element.group != "web" or abs(2 * z / self.h - 1) <= holes.share)
        ):
            return holes.t_area
        return self.material.t


@remembered
def rib_of(
    working: Working,
    trace: Trace,
    material: Material,
    sizes: Mapping[str, Value],
    grooves: Mapping[str, Grooves],
    is_rounded: bool,
    holes: Holes | None = None,
    names: Mapping[str, str] = NAMES,
) -> Rib:
    """`sizes` has h, pitch, r, and the widths of the top and bottom flanges."""
    radius = working.step(ec3.r_m, r=sizes["r"], t=material.t) if is_rounded else 0
    strips = fold(trace.points, [radius] * len(trace.points))[trace.before is not None :]
    elements: dict[tuple[str, str], Element] = {}
    for (group, role, _, is_mirrored), strip in zip(trace.straights, strips, strict=False):
        if (group, role) not in elements:
            is_alone = role == "flat" and not any(
                each.group == group and each.role != role for each in trace.straights
            )
            name = names[group] if is_alone else f"{role} of the {names[group]}"
            tag = group[0] + _TAGS.get(role, f"_{'s' * role.startswith('fold')}{role[-1]}")
            source = "EN 1993-1-3 Figure 5.1" if is_rounded else "Sharp corners"
            b_p = working.given(f"b_p_{tag}", strip.width, MM, f"Notional width: {name}", source)
            elements[group, role] = Element(group, Plate(strip, name, tag, b_p, b_p))
        elements[group, role].copies.append((strip, is_mirrored))
    web = [each.plate.strip for each in elements.values() if each.group == "web"]
    run = abs(web[-1].ends[1][0] - web[0].ends[0][0])
    phi = working.given(
        "phi", round(math.degrees(math.atan2(sizes["h"], run)), 9), DEG, "Slope of the web", "Geometry"
    )
    s_w = working.given(
        "s_w",
        math.dist(web[0].point(0), web[-1].point(web[-1].width)),
        MM,
        "Slant height of the web",
        "Geometry",
    )
    widths = {group: sizes[group] for group in ("top", "bottom")}
    return Rib(material, sizes["h"], sizes["pitch"], sizes["r"], phi, s_w, widths, grooves, elements, holes)


def sum_walls(
    working: Working,
    walls: Sequence[Wall],
    caption: str,
    tag: str,
    moved: Mapping[str, float] | None = None,
    with_I: bool = True,
) -> Properties:
    """`moved` raises whole groups. Without `with_I`, the table is shorter and `I` is only the area again."""
    rows: list[Row] = []
    for wall in (wall for wall in walls if wall.thickness):
        parts, count = [piece.moments() for piece in wall.pieces], len(wall.element.copies)
        length = sum(m.length for m in parts)
        z = sum(m.length * m.z for m in parts) / length
        own = tidy(sum(m.zz + m.length * (m.z - z) ** 2 for m in parts), length**3) * wall.thickness
        z, area = tidy(z, 1e3) + (moved or {}).get(wall.element.group, 0), count * length * wall.thickness
        row = (
            wall.element.plate.name,
            count,
            length,
            wall.thickness,
            z,
            own,
            area,
            area * z,
            count * own + area * z * z,
        )
        rows.append(row if with_I else (*row[:5], *row[6:8]))
    leading = [PART, Column("n"), Column("l", MM), Column("t", MM), Column("z", MM), Column("I_own", MM4)]
    summed = [
        (Column("dA", MM2), f"A_{tag}", "Area"),
        (Column("dS", MM3), "S_0", "First moment about the bottom flange"),
        (Column("dI", MM4), "I_0", "Second moment about it"),
    ]
    caption += " `dA` = `n` `l` `t`, `dS` = `z` `dA`" + (
        " and `dI` = `n` `I_own` + `z`² `dA`." if with_I else "."
    )
    A, S, *I_0 = summed_table(
        working, caption, "EN 1993-1-3 C.1", leading[: 5 + with_I], summed[: 2 + with_I], rows
    )
    centroid = working.step(formulae.centroid, f"z_{tag}", "Centroid, above the bottom flange", S=S, A=A)
    return Properties(
        A,
        centroid,
        working.step(formulae.about_centroid, f"I_{tag}", I_0=I_0[0], A=A, e=centroid) if I_0 else A,
    )


def drawn(
    rib: Rib,
    losses: Sequence[Loss] = (),
    axes: Mapping[str, float] | None = None,
    dimensions: Sequence[Dimension] = (),
) -> Drawing:
    bands, t = [], rib.material.t
    for element, first, last, thickness in rib.walls(losses):
        for strip, is_mirrored in element.copies:
            pieces = strip.cut(*((strip.width - last, strip.width - first) if is_mirrored else (first, last)))
            points = tuple(point for piece in pieces for point in piece.outline())
            bands.append(
                Band(
                    points,
                    thickness or t,
                    "solid" if math.isclose(thickness, t) else "thinned" if thickness else "lost",
                )
            )
    lines = tuple(Axis((rib.pitch / 2, z), 0, name, name == "effective") for name, z in (axes or {}).items())
    return Drawing(tuple(bands), tuple(dimensions), lines)
