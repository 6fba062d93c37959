"""The points of a custom outline, as people type, paste or draw them."""

import math
from os import PathLike
from typing import Any

from cfs_nb._errors import quoted
from cfs_nb._files.paths import read_path, unquoted
from cfs_nb._inputs.typed_rows import rows_with_units
from cfs_nb._measure import MM, read_number
from cfs_nb._mechanics.runs import corners_of

MOST_POINTS = 200
_LEAST_SIZE, _MOST_SIZE = 10, 2000  # mm
_FORM = "give [y, z] pairs, as in [[60, 200], [0, 200], [0, 0]], or one pair to a line"


def is_drawing(given: object) -> bool:
    return isinstance(given, str | PathLike) and unquoted(given).lower().endswith(".dxf")


def read_points(given: Any) -> tuple[tuple[float, ...], ...] | str:
    """Points, or the whole name of a drawing. A case reads that with its other keys, such as `layer`."""
    return read_path(given) if is_drawing(given) else checked_points(given)


def checked_points(given: Any) -> tuple[tuple[float, ...], ...]:
    rows = rows_with_units(given, (MM, MM, MM), _FORM)
    if len(rows) < 3:
        raise ValueError(f"has fewer than three points; {_FORM}")
    if len(rows) > MOST_POINTS:
        raise ValueError(f"has {len(rows)} points; give at most {MOST_POINTS}, and a rounded corner as one")
    points: list[tuple[float, ...]] = []
    for point in (_point(row, number) for number, row in enumerate(rows, 1)):
        if not points or math.dist(point[:2], points[-1][:2]) > 1e-6:
            points.append(point)
    if len(points) > 2 and math.dist(points[0][:2], points[-1][:2]) <= 1e-6:
        points[-1] = points[0]
    size = max(max(values) - min(values) for values in zip(*(point[:2] for point in points), strict=True))
    if not _LEAST_SIZE <= size <= _MOST_SIZE:
        raise ValueError(f"is {size:g} mm across; give {_LEAST_SIZE} to {_MOST_SIZE} mm, and check the unit")
    corners = corners_of([(point[0], point[1]) for point in points]) if len(points) > 2 else []
    if len(set(corners)) < 3:
        raise ValueError("has no corner; give at least three points that are not in line")
    bends = corners if corners[0] == corners[-1] else corners[1:-1]
    if stray := [x for x in points if len(x) > 2 and x not in (points[i] for i in bends)]:
        raise ValueError(f"has a radius at {list(stray[0][:2])}, which is not a corner; give y and z alone")
    return tuple(points)


def _point(row: Any, number: int) -> tuple[float, ...]:
    if not isinstance(row, list | tuple) or len(row) not in (2, 3):
        raise ValueError(f"has {quoted(row)} for point {number}; {_FORM}")
    try:
        point = tuple(read_number(value, MM) for value in row)
    except ValueError as error:
        raise ValueError(f"has {quoted(row)} for point {number}, which {error}") from None
    if max(map(abs, point)) > 1e6 or min(point[2:], default=1) <= 0:
        cure = "give coordinates within 1 km of the origin, and a radius over 0 or none"
        raise ValueError(f"has {quoted(row)} for point {number}; {cure}")
    return point
