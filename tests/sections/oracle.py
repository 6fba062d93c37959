"""Gross constants from sectionproperties, which meshes the solid wall with finite elements."""

import math

from sectionproperties.analysis import Section
from sectionproperties.pre import Geometry
from shapely import LinearRing, LineString


def rounded(points, radius, segments=8):
    """The mid-line with each corner replaced by an arc."""
    line = [points[0]]
    for before, corner, after in zip(points, points[1:], points[2:], strict=False):
        back, on = (complex(*p) - complex(*corner) for p in (before, after))
        back, on = back / abs(back), on / abs(on)
        half = math.acos((back * on.conjugate()).real) / 2
        centre = complex(*corner) + (back + on) / abs(back + on) * radius / math.sin(half)
        start, end = (complex(*corner) + way * radius / math.tan(half) - centre for way in (back, on))
        arc = (centre + start * (end / start) ** (i / segments) for i in range(segments + 1))
        line += [(p.real, p.imag) for p in arc]
    return [*line, points[-1]]


def wall(points, r, t, segments=8):
    return LineString(rounded(points, r + t / 2, segments)).buffer(
        t / 2, cap_style="flat", join_style="mitre"
    )


def ring(points, r, t):
    middle = tuple((a + b) / 2 for a, b in zip(*points[:2], strict=True))
    return LinearRing(rounded([middle, *points[1:], middle], r + t / 2)).buffer(t / 2, join_style="mitre")


def solid_constants(polygon, element_area):
    solid = Section(Geometry(polygon).create_mesh(element_area))
    solid.calculate_geometric_properties()
    solid.calculate_warping_properties()
    (I_y, I_z, I_yz), (I_u, I_v) = solid.get_ic(), solid.get_ip()
    (y_c, z_c), (y_s, z_s) = solid.get_c(), solid.get_sc_t()
    return {
        "A_g": solid.get_area(),
        "I_y": I_y,
        "I_z": I_z,
        "I_yz": I_yz,
        "I_u": I_u,
        "I_v": I_v,
        "I_t": solid.get_j(),
        "I_w": solid.get_gamma(),
        "y_0": y_s - y_c,
        "z_0": z_s - z_c,
    }
