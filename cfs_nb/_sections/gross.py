"""The constants of the gross section, by Annex C."""

from typing import NamedTuple

from cfs_nb._calc.items import Column, Row, Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import MM, MM2, MM3, MM4, MM5, MM6
from cfs_nb._mechanics.pieces import Moments, Point, tidy
from cfs_nb._mechanics.thin_walled import sectorial_sums
from cfs_nb._sections.profile import Profile
from cfs_nb._sections.sums import PART, summed_table
from cfs_nb.codes import en1993_1_3 as ec3

_SOURCE = "EN 1993-1-3 C.1"


class Gross(NamedTuple):
    A_g: Value
    y_gc: Value
    z_gc: Value
    I_y: Value
    I_z: Value
    I_yz: Value
    I_u: Value
    I_v: Value
    I_t: Value
    I_w: Value
    y_0: Value
    z_0: Value

    @property
    def centroid(self) -> Point:
        return self.y_gc, self.z_gc


def gross_section(working: Working, profile: Profile, t: Value) -> Gross:
    moments = [(name, piece.moments()) for name, piece in profile.parts]
    A_g, y_gc, z_gc = _area(working, profile, moments, t)
    bending = _second_moments(working, moments, (y_gc, z_gc), t, profile.size)
    I_u, I_v = working.step(ec3.I_u, **bending), working.step(ec3.I_v, **bending)
    if bending["I_yz"]:
        working.step(ec3.alpha_principal, **bending)
    I_yomega, I_zomega, I_omegaomega = _sectorial(working, profile, (y_gc, z_gc), t)
    products = {"I_yomega": I_yomega, "I_zomega": I_zomega}
    y_0, z_0 = working.step(ec3.y_0, **bending, **products), working.step(ec3.z_0, **bending, **products)
    I_w = working.step(ec3.I_w, I_omegaomega=I_omegaomega, y_0=y_0, z_0=z_0, **products)
    I_t = working.step(ec3.I_t_open, A=A_g, t=t)
    return Gross(A_g, y_gc, z_gc, I_u=I_u, I_v=I_v, I_t=I_t, I_w=I_w, y_0=y_0, z_0=z_0, **bending)


def _area(
    working: Working, profile: Profile, moments: list[tuple[str, Moments]], t: Value
) -> tuple[Value, Value, Value]:
    size = profile.size
    rows: list[Row] = []
    for name, m in moments:
        area, y, z = m.length * t, tidy(m.y, size), tidy(m.z, size)
        rows.append((name, m.length, y, z, area, area * y, area * z))
    A_g, S_z0, S_y0 = summed_table(
        working,
        f"Parts of length `l`, with their centroids measured from {profile.outline.origin}. "
        "`dA` = `l` `t`, `dS_z` = `y` `dA` and `dS_y` = `z` `dA`.",
        _SOURCE,
        [PART, Column("l", MM), Column("y", MM), Column("z", MM)],
        [
            (Column("dA", MM2), "A_g", "Gross area"),
            (Column("dS_z", MM3), "S_z0", "First moment of area about the z axis"),
            (Column("dS_y", MM3), "S_y0", "First moment of area about the y axis"),
        ],
        rows,
    )
    return A_g, working.step(ec3.y_gc, S_z0=S_z0, A=A_g), working.step(ec3.z_gc, S_y0=S_y0, A=A_g)


def _second_moments(
    working: Working, moments: list[tuple[str, Moments]], centroid: Point, t: Value, size: float
) -> dict[str, Value]:
    rows: list[Row] = []
    for name, m in moments:
        area, y, z = m.length * t, tidy(m.y - centroid[0], size), tidy(m.z - centroid[1], size)
        own_y, own_z, own_yz = (tidy(x, m.length**3) * t for x in (m.zz, m.yy, m.yz))
        totals = own_y + area * z * z, own_z + area * y * y, own_yz + area * y * z
        rows.append((name, y, z, own_y, own_z, own_yz, *totals))
    values = summed_table(
        working,
        "The parts measured from the centroid. Each adds its own second moment: "
        "`dI_y` = `I_y_own` + `z`² `dA`, `dI_z` = `I_z_own` + `y`² `dA` and "
        "`dI_yz` = `I_yz_own` + `y` `z` `dA`.",
        _SOURCE,
        [
            PART,
            Column("y", MM),
            Column("z", MM),
            *(Column(f"I_{axes}_own", MM4) for axes in ("y", "z", "yz")),
        ],
        [
            (Column("dI_y", MM4), "I_y", "Second moment of area about y"),
            (Column("dI_z", MM4), "I_z", "Second moment of area about z"),
            (Column("dI_yz", MM4), "I_yz", "Product of area"),
        ],
        rows,
    )
    return {value.name: value for value in values}


def _sectorial(working: Working, profile: Profile, centroid: Point, t: Value) -> list[Value]:
    size = profile.size
    rows: list[Row] = []
    sums = sectorial_sums([piece for _, piece in profile.parts], centroid)
    for (name, piece), part in zip(profile.parts, sums, strict=True):
        start = (tidy(at - origin, size) for at, origin in zip(piece.start, centroid, strict=True))
        integrals = (tidy(x, size**4) * t for x in (part.y_omega, part.z_omega))
        ends = tidy(part.start, size**2), tidy(part.end, size**2)
        rows.append((name, *start, *ends, *integrals, part.omega_omega * t))
    return summed_table(
        working,
        "Sectorial coordinate about the centroid, from its mean, at the start (1) and end (2) of each part; "
        "and the integrals of `y` `omega`, `z` `omega` and `omega`² over the part's area.",
        _SOURCE,
        [PART, Column("y_1", MM), Column("z_1", MM), Column("omega_1", MM2), Column("omega_2", MM2)],
        [
            (Column("dI_yomega", MM5), "I_yomega", "Sectorial product with y"),
            (Column("dI_zomega", MM5), "I_zomega", "Sectorial product with z"),
            (Column("dI_omegaomega", MM6), "I_omegaomega", "Sectorial moment about the centroid"),
        ],
        rows,
    )
