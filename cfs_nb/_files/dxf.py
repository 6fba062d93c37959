"""The one polyline of a DXF file, as corner points in mm."""

import io
import math
from itertools import pairwise
from pathlib import Path
from typing import Any

from cfs_nb._errors import InputError
from cfs_nb._files.text import read_bytes

LARGEST_DRAWING = 5_000_000  # bytes
_MILLIMETRES = {0: 1.0, 1: 25.4, 2: 304.8, 4: 1.0, 5: 10.0, 6: 1000.0}  # by $INSUNITS; 0 is no unit


def polyline_in(path: Path, most_points: int) -> list[tuple[float, ...]]:
    """An arc becomes the point where its tangents meet, with its radius as a third number."""
    drawing = _open(path)
    space = drawing.modelspace()
    found = [*space.query("LWPOLYLINE"), *(line for line in space.query("POLYLINE") if line.is_2d_polyline)]
    if len(found) != 1 or space.query("LINE ARC SPLINE CIRCLE ELLIPSE"):
        cure = "join the mid-line into one 2D polyline, and delete every other line"
        raise InputError({str(path): f"does not hold one polyline alone; {cure}"})
    (line,), scale = found, _MILLIMETRES.get(drawing.header.get("$INSUNITS", 0))
    if scale is None:
        raise InputError({str(path): "is drawn in an unusual unit; set the drawing's units to millimetres"})
    if line.dxftype() == "LWPOLYLINE":
        vertices = [(complex(x, y), bulge) for x, y, bulge in line.get_points("xyb")]
    else:
        vertices = [(complex(*vertex.dxf.location.vec2), vertex.dxf.bulge) for vertex in line.vertices]
    if len(vertices) > most_points:
        raise InputError({str(path): f"has {len(vertices)} points; give at most {most_points}"})
    points = []
    for corner, radius in _corners(vertices + vertices[: line.is_closed], path):
        y, z, _ = line.ocs().to_wcs((corner.real, corner.imag, 0))  # a mirrored polyline has its own axes
        points.append(tuple(round(x * scale, 7) + 0.0 for x in (y, z, radius)[: 3 if radius else 2]))
    return points


def _open(path: Path) -> Any:
    try:
        from ezdxf import recover
    except ImportError:
        raise InputError({str(path): "needs the DXF reader; install it with: pip install ezdxf"}) from None
    content = read_bytes(path, LARGEST_DRAWING)
    if len(content) > LARGEST_DRAWING:
        raise InputError({str(path): "is over 5 MB; save the profile in a drawing of its own"})
    try:
        return recover.read(io.BytesIO(content.removeprefix(b"\xef\xbb\xbf")))[0]
    except Exception:  # a damaged file can fail in many ways
        raise InputError({str(path): "cannot be read as a drawing; save it again as an ASCII DXF"}) from None


def _corners(vertices: list[tuple[complex, float]], path: Path) -> list[tuple[complex, float]]:
    corners = []
    for (start, bulge), (end, _) in pairwise(vertices):
        corners.append((start, 0.0))
        if abs(bulge) >= 0.999:
            raise InputError({str(path): "has an arc of 180° or more; draw it as two"})
        if abs(bulge) > 1e-6:
            half = 2 * math.atan(bulge)
            corners.append(
                (
                    start + (end - start) / 2 * (1 - 1j * math.tan(half)),
                    abs((end - start) / 2 / math.sin(half)),
                )
            )
    return corners + [(point, 0.0) for point, _ in vertices[-1:]]
