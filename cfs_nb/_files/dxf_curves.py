"""One entity of a drawing as straight lines and circular arcs in the plane."""

import cmath
import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any

# A start, an end, and the angle that the curve turns through between them, anticlockwise in radians.
Span = tuple[complex, complex, float]

CURVES = ("LINE", "ARC", "CIRCLE", "LWPOLYLINE", "POLYLINE", "ELLIPSE", "SPLINE")
_SHARES = [i / 6 for i in range(7)]  # where a curve is sampled
_FIT = 5e-4  # of the chord; the usual cubic for a quarter circle is within 2e-4
_MOST_SPLINE_POINTS, _HIGHEST_DEGREE = 1000, 11


class Unreadable(Exception):
    """Its message gives the cause and the cure, and follows the file's name."""


def size_of(entity: Any) -> int:
    """How much it counts towards the limit on entities."""
    if entity.dxftype() == "SPLINE":
        return 1 + len(entity.control_points) + len(entity.fit_points)
    return max(1, len(entity)) if entity.dxftype() in ("LWPOLYLINE", "POLYLINE") else 1


def spans_of(entity: Any, matrix: Any) -> tuple[Span, ...]:
    """The entity as it is seen from above, once `matrix` has placed it."""
    spans = []
    for samples in _pieces(entity):
        points = list(matrix.transform_vertices(samples))
        if not all(abs(x) < 1e12 for point in points for x in point):
            raise Unreadable(f"has a {entity.dxftype()} with no finite position; delete it")
        flat = [complex(point.x, point.y) for point in points]
        where = f"at [{flat[0].real:.6g}, {flat[0].imag:.6g}]"
        if any(abs(point.z - points[0].z) > 1e-3 * abs(flat[-1] - flat[0]) + 1e-9 for point in points):
            raise Unreadable(f"has a line {where} that is not in the XY plane; draw or flatten it there")
        if (span := _fitted(flat)) is None:
            raise Unreadable(
                f"has a spline, an ellipse or a stretched arc {where}; draw it with lines and circular arcs"
            )
        if span[0] != span[1]:
            spans.append(span)
    return tuple(spans)


def _fitted(points: Sequence[complex]) -> Span | None:
    """The line or arc through these points, if there is one."""
    start, middle, end = points[0], points[len(points) // 2], points[-1]
    if len(points) == 2 or len(set(points)) == 1:
        return start, end, 0.0
    if start == end:
        return None
    chord = end - start
    if all(abs(((point - start) / chord).imag) < 1e-7 for point in points):
        return start, end, 0.0
    if middle in (start, end) or not (sweep := 2 * cmath.phase((end - middle) / (middle - start))):
        return None
    centre = start + chord / 2 * (1 + 1j / math.tan(sweep / 2))
    fits = all(abs(abs(point - centre) - abs(start - centre)) <= _FIT * abs(chord) for point in points)
    return (start, end, sweep) if fits else None


def _pieces(entity: Any) -> Iterator[Sequence[Any]]:
    """Points in space along each piece that should be one line or arc."""
    kind = entity.dxftype()
    if kind == "LINE":
        yield entity.dxf.start, entity.dxf.end
    elif kind in ("ARC", "CIRCLE", "ELLIPSE"):
        first, sweep = _range(entity)
        for half in (0, 1):
            yield list(entity.vertices([first + sweep * (half + share) / 2 for share in _SHARES]))
    elif kind == "SPLINE":
        yield from _spline_pieces(entity)
    elif kind == "LWPOLYLINE":
        yield from _bulged(entity, [(complex(x, y), bulge) for x, y, bulge in entity.get_points("xyb")])
    elif entity.dxf.flags & entity.SPLINE_FIT_VERTICES_ADDED or not (
        entity.is_2d_polyline or entity.is_3d_polyline
    ):
        raise Unreadable("has a mesh or a smoothed polyline; draw it with lines and circular arcs")
    elif entity.is_2d_polyline:
        yield from _bulged(entity, [(complex(*v.dxf.location.vec2), v.dxf.bulge) for v in entity.vertices])
    else:
        points = list(entity.points())
        yield from pairwise(points + points[: entity.is_closed])


def _range(entity: Any) -> tuple[float, float]:
    """Where a round entity starts and how far it goes, in the unit that its `vertices` takes."""
    if entity.dxftype() == "CIRCLE":
        return 0, 360
    if entity.dxftype() == "ARC":
        first, last, whole = entity.dxf.start_angle, entity.dxf.end_angle, 360.0
    else:
        first, last, whole = entity.dxf.start_param, entity.dxf.end_param, math.tau
    return first, 0 if first == last else (last - first) % whole or whole


def _bulged(polyline: Any, vertices: list[tuple[complex, float]]) -> Iterator[Sequence[Any]]:
    axes = polyline.ocs()  # a mirrored polyline has its own
    for (start, bulge), (end, _) in pairwise(vertices + vertices[: polyline.is_closed]):
        points = [start, end]
        if not abs(bulge) <= 1e-6:
            sweep = 4 * math.atan(bulge)
            centre = start + (end - start) / 2 * (1 + 1j / math.tan(sweep / 2))
            points[1:1] = [centre + (start - centre) * cmath.exp(1j * sweep * x) for x in _SHARES[1:-1]]
        yield [axes.to_wcs((point.real, point.imag, 0)) for point in points]


def _spline_pieces(entity: Any) -> Iterator[Sequence[Any]]:
    """Some programs write every line and arc as a spline, with a knot where one meets the next."""
    cure = "draw it with lines and circular arcs"
    if len(entity.fit_points) > 20 and not len(entity.control_points):
        raise Unreadable(f"has a free-form spline; {cure}")
    if size_of(entity) > _MOST_SPLINE_POINTS or entity.dxf.degree > _HIGHEST_DEGREE:
        raise Unreadable(f"has a free-form spline; {cure}")
    try:
        spline = entity.construction_tool()
        knots = sorted(set(spline.knots()[spline.degree : spline.count + 1]))
        pieces = [[spline.point(a + (b - a) * share) for share in _SHARES] for a, b in pairwise(knots)]
    except Exception:  # ezdxf has many ways to reject one, and it may be on a layer that is not wanted
        raise Unreadable(f"has a spline that cannot be read; {cure}") from None
    yield from pieces
