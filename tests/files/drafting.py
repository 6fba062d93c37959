"""Draws profiles as a draughtsman would, with none of the product's geometry."""

import cmath
import math

import ezdxf

from cfs_nb import Section

# A profile is its flats, and between them each bend's turn in degrees with its inner radius.
C = [15, (90, 3), 55, (90, 3), 190, (90, 3), 55, (90, 3), 15]  # 200 x 65 x 20 where t = 2
MIDLINE = [(63, 19), (63, 0), (0, 0), (0, 198), (63, 198), (63, 179)]  # the same C
TUBE = [88, (90, 3), 48, (90, 3), 88, (90, 3), 48, (90, 3)]  # 100 x 60 where t = 3


def line_of(profile, t, left=0.0, heading=1j):
    """The spans of the line that is `left` of the mid-line: each a start, an end and a sweep."""
    here, spans = 0j, []
    for step in profile:
        start = here + 1j * heading * left
        if isinstance(step, tuple):
            sweep = math.radians(step[0])
            centre = here + 1j * heading * math.copysign(step[1] + t / 2, sweep)
            here, heading = centre + (here - centre) * cmath.exp(1j * sweep), heading * cmath.exp(1j * sweep)
        else:
            here, sweep = here + heading * step, 0
        spans.append((start, here + 1j * heading * left, sweep))
    return [span for span in spans if abs(span[0] - span[1]) > 1e-9]


def faces_of(profile, t, cap=0.0, heading=1j):
    """The line all round an open profile. `cap` is the sweep of its ends."""
    right, left = (line_of(profile, t, side * t / 2, heading) for side in (-1, 1))
    back = [(end, start, -sweep) for start, end, sweep in reversed(left)]
    return [*right, (right[-1][1], left[-1][1], cap), *back, (left[0][0], right[0][0], cap)]


def area_of(profile, t):
    return t * sum(math.radians(abs(x[0])) * (x[1] + t / 2) if isinstance(x, tuple) else x for x in profile)


def xy(point):
    return point.real, point.imag


def centre_of(start, end, sweep):
    return (end - start * cmath.exp(1j * sweep)) / (1 - cmath.exp(1j * sweep))


def add_loose(space, spans, **attributes):
    for start, end, sweep in spans:
        if not sweep:
            space.add_line(xy(start), xy(end), attributes)
            continue
        centre = centre_of(start, end, sweep)
        angles = [math.degrees(cmath.phase(point - centre)) for point in (start, end)]
        space.add_arc(xy(centre), abs(start - centre), *angles, sweep > 0, attributes)


def add_polyline(space, spans, **attributes):
    vertices = [(*xy(start), math.tan(sweep / 4)) for start, _, sweep in spans] + [(*xy(spans[-1][1]), 0)]
    return space.add_lwpolyline(vertices, "xyb", dxfattribs=attributes)


def rectangle(low, high):
    corners = [low, complex(high.real, low.imag), high, complex(low.real, high.imag), low]
    return [(corners[i], corners[i + 1], 0) for i in range(4)]


class Sheet:
    """A drawing in mm."""

    def __init__(self, folder):
        self.path, self.document = folder / "profile.dxf", ezdxf.new(units=4)
        self.document.linetypes.add("CENTER", [2, 1.25, -0.25, 0.25, -0.25])
        self.space = self.document.modelspace()

    def read(self, fmt="asc", **keys):
        self.document.saveas(self.path, fmt=fmt)
        return section(self.path, **keys)


def section(points, **keys):
    return Section(shape="custom", points=points, grade="S355", **keys)


def notes(case):
    return " ".join(case.calculate().to_dict()["notes"])
