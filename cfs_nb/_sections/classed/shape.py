"""The gross constants and the drawing of a hollow or welded I section."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from cfs_nb._calc.drawing import Band, Dimension, Drawing
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import MM6, RATIO
from cfs_nb._sections.classed import formulae
from cfs_nb._sections.shapes import label
from cfs_nb._standards.hardening import forming, with_strength
from cfs_nb._standards.material import Material
from cfs_nb._standards.stainless import stainless_rules
from cfs_nb.codes import stainless as ss

RHS, CHS, WELDED_I = SHAPES = ("RHS", "CHS", "welded_I")


class Shape(NamedTuple):
    kind: str
    material: Material
    h: Value
    b: Value
    t_w: Value
    t_f: Value
    r: Value  # the inner radius of an RHS, or the throat of a weld
    h_w: Value
    A: Value
    I: Mapping[str, Value]  # by axis
    W_el: Mapping[str, Value]
    W_pl: Mapping[str, Value]
    I_t: Value
    I_w: Value

    @property
    def perimeter(self) -> float:
        """What a fire reaches."""
        return {CHS: math.pi * self.h, RHS: 2 * (self.h + self.b)}.get(self.kind, 2 * self.h + 4 * self.b)


def gross_shape(working: Working, kind: str, material: Material, sizes: Mapping[str, Value]) -> Shape:
    """`sizes` has h and, as the shape needs them, b, t_f and r."""
    h, t = sizes["h"], material.t
    b, t_f, r = sizes.get("b", h), sizes.get("t_f", t), sizes.get("r", t)
    h_w = h if kind == CHS else working.step(formulae.clear_depth, "h_w", h=h, t_f=t_f)
    if kind == WELDED_I:
        minor, major = {"b": b, "t_f": t_f, "h_w": h_w, "t_w": t}, {"h": h, "b": b, "h_w": h_w, "t_w": t}
        A = working.step(formulae.girder_area, **minor)
        I = {
            "y": working.step(formulae.girder_major, **major),
            "z": working.step(formulae.girder_minor, **minor),
        }
        W_pl = {
            "y": working.step(formulae.girder_plastic_major, **major),
            "z": working.step(formulae.girder_plastic_minor, **minor),
        }
        I_t = working.step(formulae.girder_torsion, **minor)
        I_w = working.step(formulae.girder_warping, h=h, b=b, t_f=t_f)
    else:
        if kind == CHS:
            A = working.step(formulae.tube_area, d=h, t=t)
            I = {x: working.step(formulae.tube_second_moment, f"I_{x}", d=h, t=t) for x in "yz"}
            W_pl = {x: working.step(formulae.tube_plastic_modulus, f"W_pl_{x}", d=h, t=t) for x in "yz"}
            I_t = working.step(formulae.tube_torsion, I=I["y"])
        else:
            A = working.step(formulae.box_area, h=h, b=b, t=t, r=r)
            seen = {"y": {"h": h, "b": b, "t": t, "r": r}, "z": {"h": b, "b": h, "t": t, "r": r}}
            I = {x: working.step(formulae.box_second_moment, f"I_{x}", **seen[x]) for x in "yz"}
            W_pl = {x: working.step(formulae.box_plastic_modulus, f"W_pl_{x}", **seen[x]) for x in "yz"}
            I_t = working.step(formulae.box_torsion, A=A, **seen["y"])
        I_w = working.given("I_w", 0, MM6, "The warping of a hollow section is neglected", "Assumed")
    W_el = {
        x: working.step(formulae.outer_modulus, f"W_el_{x}", I=I[x], h=d) for x, d in (("y", h), ("z", b))
    }
    working.report(A, *I.values(), *W_el.values(), *W_pl.values(), I_t, I_w)
    return Shape(kind, material, h, b, t, t_f, r, h_w, A, I, W_el, W_pl, I_t, I_w)


def hardened(working: Working, shape: Shape) -> Shape:
    """A hollow section, with the yield strength of Annex B."""
    material, t = shape.material, shape.t_w
    formed = forming(working, material, stainless_rules(material).family)
    working.assume("The hollow section is cold rolled.")
    if shape.kind == CHS:
        f_ya = formed("f_ya", working.step(ss.epsilon_CHS, t=t, d=shape.h))
    else:
        f_yc = formed("f_yc", working.step(ss.epsilon_c, t=t, r=shape.r))
        f_yf = formed("f_yf", working.step(ss.epsilon_f, t=t, b=shape.b, h=shape.h))
        n_c = working.given("n_c", 4, RATIO, "Number of corners", "Geometry")
        A_c = working.step(ss.A_c_rolled, n_c=n_c, t=t, r=shape.r)
        f_ya = working.step(ss.f_ya, f_yc=f_yc, f_yf=f_yf, A_c=A_c, A=shape.A)
    return shape._replace(material=with_strength(working, material, f_ya))


def drawn(shape: Shape) -> Drawing:
    y, z, t = shape.b / 2, shape.h / 2, shape.t_w
    if shape.kind == WELDED_I:
        level = z - shape.t_f / 2
        bands = [Band(((-y, side * level), (y, side * level)), shape.t_f, "solid") for side in (1, -1)]
        bands.append(Band(((0, -level), (0, level)), t, "solid"))
    else:
        outer = z if shape.kind == CHS else shape.r + t
        points = [
            (
                side_y * (y - outer) + (outer - t / 2) * math.cos(angle),
                side_z * (z - outer) + (outer - t / 2) * math.sin(angle),
            )
            for quarter, (side_y, side_z) in enumerate(((1, 1), (-1, 1), (-1, -1), (1, -1)))
            for angle in (math.pi / 2 * (quarter + step / 12) for step in range(13))
        ]
        points = list(dict.fromkeys((round(a, 9), round(b, 9)) for a, b in points))
        bands = [Band((*points, *points[:2]), t, "solid")]
    gap = 0.08 * max(shape.h, shape.b)
    dimensions = (
        Dimension((-y, -z), (-y, z), gap, label(shape.h)),
        Dimension((-y, z), (y, z), gap, label(shape.b)),
    )
    return Drawing(tuple(bands), dimensions[: 1 if shape.kind == CHS else 2])
