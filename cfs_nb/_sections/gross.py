"""The constants of the gross section, by Annex C."""

from dataclasses import dataclass

from cfs_nb._calc.items import Column, Row, Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import MM, MM2, MM3, MM4, MM5, MM6
from cfs_nb._mechanics.pieces import Moments, Point, tidy
from cfs_nb._mechanics.thin_walled import Cell, Joint, Warped, warp
from cfs_nb._sections.profile import Profile
from cfs_nb._sections.sums import PART, summed_table
from cfs_nb.codes import en1993_1_3 as ec3

_SOURCE = "EN 1993-1-3 C.1"
# The leading columns of each table, and those that are summed.
_AREA = (
    [PART, Column("l", MM), Column("y", MM), Column("z", MM)],
    [
        (Column("dA", MM2), "A_g", "Gross area"),
        (Column("dS_z", MM3), "S_z0", "First moment of area about the z axis"),
        (Column("dS_y", MM3), "S_y0", "First moment of area about the y axis"),
    ],
)
_SECOND_MOMENTS = (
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
)
_SECTORIAL = (
    [PART, Column("y_1", MM), Column("z_1", MM), Column("omega_1", MM2), Column("omega_2", MM2)],
    [
        (Column("dI_yomega", MM5), "I_yomega", "Sectorial product with y"),
        (Column("dI_zomega", MM5), "I_zomega", "Sectorial product with z"),
        (Column("dI_omegaomega", MM6), "I_omegaomega", "Sectorial moment about the centroid"),
    ],
)


@dataclass(slots=True)
class Gross:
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
    A_t: Value | None  # inside a closed cell
    walk: list[Warped]  # the parts, with omega about the centroid

    @property
    def centroid(self) -> Point:
        return self.y_gc, self.z_gc

    @property
    def values(self) -> list[Value]:
        found = (getattr(self, name) for name in self.__slots__)
        return [value for value in found if isinstance(value, Value)]


def gross_section(working: Working, profile: Profile, t: Value) -> Gross:
    moments = [(name, m) for (name, _), m in zip(profile.parts, profile.moments, strict=True)]
    A_g, y_gc, z_gc = _area(working, profile, moments, float(t))
    centroid = float(y_gc), float(z_gc)  # plain floats are the quicker
    bending = _second_moments(working, moments, centroid, float(t), profile.size)
    I_u, I_v = working.step(ec3.I_u, **bending), working.step(ec3.I_v, **bending)
    if bending["I_yz"]:
        working.step(ec3.alpha_principal, **bending)
    walk, cell = _walk(profile, centroid)
    A_t, I_t = _torsion(working, cell, A_g, t)
    I_yomega, I_zomega, I_omegaomega = _sectorial(working, profile, walk, float(t))
    products = {"I_yomega": I_yomega, "I_zomega": I_zomega}
    y_0, z_0 = working.step(ec3.y_0, **bending, **products), working.step(ec3.z_0, **bending, **products)
    I_w = working.step(ec3.I_w, I_omegaomega=I_omegaomega, y_0=y_0, z_0=z_0, **products)
    constants = {"I_u": I_u, "I_v": I_v, "I_t": I_t, "I_w": I_w, "y_0": y_0, "z_0": z_0, **bending}
    return Gross(A_g, y_gc, z_gc, A_t=A_t, walk=walk, **constants)


def _area(
    working: Working, profile: Profile, moments: list[tuple[str, Moments]], t: float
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
        *_AREA,
        rows,
    )
    return A_g, working.step(ec3.y_gc, S_z0=S_z0, A=A_g), working.step(ec3.z_gc, S_y0=S_y0, A=A_g)


def _second_moments(
    working: Working, moments: list[tuple[str, Moments]], centroid: Point, t: float, size: float
) -> dict[str, Value]:
    rows: list[Row] = []
    for name, m in moments:
        area, y, z = m.length * t, tidy(m.y - centroid[0], size), tidy(m.z - centroid[1], size)
        scale = m.length**3
        own_y, own_z, own_yz = tidy(m.zz, scale) * t, tidy(m.yy, scale) * t, tidy(m.yz, scale) * t
        totals = own_y + area * z * z, own_z + area * y * y, own_yz + area * y * z
        rows.append((name, y, z, own_y, own_z, own_yz, *totals))
    values = summed_table(
        working,
        "The parts measured from the centroid. Each adds its own second moment: "
        "`dI_y` = `I_y_own` + `z`² `dA`, `dI_z` = `I_z_own` + `y`² `dA` and "
        "`dI_yz` = `I_yz_own` + `y` `z` `dA`.",
        _SOURCE,
        *_SECOND_MOMENTS,
        rows,
    )
    return {value.name: value for value in values}


def _walk(profile: Profile, centroid: Point) -> tuple[list[Warped], Cell | None]:
    (names, pieces), twin = zip(*profile.chains[0].parts, strict=True), profile.outline.twin
    if twin is None:
        return warp(pieces, centroid, range(len(pieces) * profile.outline.is_closed), None)
    images = [piece for _, piece in profile.chains[1].parts]
    if twin.joined_at == "webs":
        web = [i for i, name in enumerate(names) if name == "web"]
        return warp(pieces, centroid, range(0), Joint(twin.mirror_y, (web[0] + web[-1]) // 2, 0.5), images)
    # The cell runs round the flanges as far as the lips, which are branches.
    first, last = names.index("top flange"), len(names) - names[::-1].index("bottom flange")
    first -= first > 0 and names[first - 1] == "corner"
    last += last < len(names) and names[last] == "corner"
    return warp(pieces, centroid, range(first, last), Joint(twin.mirror_y, first, 0), images)


def _torsion(working: Working, cell: Cell | None, A_g: Value, t: Value) -> tuple[Value | None, Value]:
    if cell is None:
        return None, working.step(ec3.I_t_open, A=A_g, t=t)
    A_t = working.given("A_t", cell.area, MM2, "Area inside the mid-line of the cell", "Geometry")
    s_t = working.given("s_t", cell.perimeter, MM, "Length round the cell", "Geometry")
    working.text("Round the cell, the sectorial coordinate below loses 2`A_t`/`s_t` for each unit of length.")
    return A_t, working.step(ec3.I_t_closed, A_t=A_t, S_t=working.step(ec3.S_t, s_t=s_t, t=t))


def _sectorial(working: Working, profile: Profile, walk: list[Warped], t: float) -> list[Value]:
    size = profile.size
    rows: list[Row] = []
    for (name, piece), part in zip(profile.parts, walk, strict=True):
        with_y = with_z = squared = 0.0
        for weight, y, z, omega in part.samples:
            area = weight * t * omega
            with_y, with_z, squared = with_y + area * y, with_z + area * z, squared + area * omega
        (y, z), (y_gc, z_gc) = piece.start, part.pole
        start = tidy(y - y_gc, size), tidy(z - z_gc, size)
        ends = tidy(part.start, size**2), tidy(part.omega(1), size**2)
        rows.append((name, *start, *ends, tidy(with_y, size**4), tidy(with_z, size**4), squared))
    return summed_table(
        working,
        "Sectorial coordinate about the centroid, from its mean, at the start (1) and end (2) of each part; "
        "and the integrals of `y` `omega`, `z` `omega` and `omega`² over the part's area.",
        _SOURCE,
        *_SECTORIAL,
        rows,
    )
