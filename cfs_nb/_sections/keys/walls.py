"""Whether an outline is a mid-line or the faces of a wall, and how a wall meets `t_nom` and `r`."""

from collections import Counter
from typing import Any

from cfs_nb._errors import InputError
from cfs_nb._mechanics.edges import (
    Chain,
    Corners,
    Edge,
    area_of,
    corners_along,
    is_closed,
    length_of,
    turn_between,
)
from cfs_nb._mechanics.faces import NotAWall, UnevenWall, Wall, wall_between, wall_within
from cfs_nb._mechanics.runs import corners_of
from cfs_nb._sections.keys.drawing_layers import THICKEST, apart
from cfs_nb._sections.keys.points import checked_points

# Sides that are all within this many times t_nom of each other are faces: no tube is made so narrow.
_NARROWEST_TUBE = 3
_SOLID = 1.95  # times t_nom; an outline that is no wider on average has less hollow than one wall
_SAME_THICKNESS = 0.0201  # as a share; enough for a drawing that leaves out the coating
_SAME_RADIUS = 0.05  # mm
_FARTHEST = 9e5  # mm
_SLENDER = 30  # the least ratio of a thin wall's perimeter to its thickness


def wall_of(chains: list[Chain], t_nom: float | None) -> Wall | None:
    """The wall that one or two chains bound, or None if they are a mid-line."""
    if len(chains) == 2:
        return _between(*chains)
    (chain,) = chains
    widest = _NARROWEST_TUBE * t_nom if t_nom else THICKEST
    try:
        wall = wall_within(chain)
    except NotAWall as error:
        is_side_by_side = isinstance(error, UnevenWall) and error.thickest <= widest
        if (is_side_by_side and _bends_both_ways(chain)) or _is_thin(chain, t_nom):
            raise ValueError(
                f"seems to be the faces of a wall, but {error}; draw one thickness throughout, or the "
                "mid-line. If this is the mid-line, give midline = true"
            ) from None
        return None
    if len(wall.midline) == 1 and is_closed(chain) and wall.thickness <= _SOLID * (t_nom or 0):
        raise ValueError(
            "seems to be the faces of a flat bar, which has no corner; give a folded profile. If this is "
            "the mid-line, give midline = true"
        )
    # Any wider rectangle is a tube.
    return wall if len(wall.midline) > 1 and wall.thickness <= widest else None


def _between(first: Chain, second: Chain) -> Wall:
    try:
        wall = wall_between(first, second)
    except NotAWall as error:
        is_side_by_side = isinstance(error, UnevenWall) and error.thickest <= THICKEST
        if is_side_by_side or (is_closed(first) and is_closed(second)):
            raise ValueError(
                f"has two outlines that are not the faces of one wall, as {error}; draw one thickness "
                "throughout, or move what is not the profile to another layer"
            ) from None
        raise ValueError(apart([first, second])) from None
    if wall.thickness > THICKEST:
        raise ValueError(f"has faces {wall.thickness:g} mm apart; check the unit, and give drawing_unit")
    return wall


def _bends_both_ways(chain: Chain) -> bool:
    turns = [*map(turn_between, chain, chain[1:]), *(edge.sweep for edge in chain)]
    turns += [turn_between(chain[-1], chain[0])] if is_closed(chain) else []
    return min(turns) < -0.1 and max(turns) > 0.1


def _is_thin(chain: Chain, t_nom: float | None) -> bool:
    """Whether an outline that is closed, or nearly, encloses too little to be a tube."""
    perimeter = length_of(chain)
    if abs(chain[0].start - chain[-1].end) > perimeter / 20 or not _bends_both_ways(chain):
        return False
    width = 2 * abs(area_of(chain)) / perimeter
    return width <= (_SOLID * t_nom if t_nom else min(THICKEST, perimeter / _SLENDER))


def keys_of_wall(wall: Wall, t_nom: float | None, r: float | None) -> tuple[dict[str, Any], str]:
    """The keys that a wall gives where they are not given, and sentences that say so."""
    t = wall.thickness
    if t_nom and abs(t_nom - t) > _SAME_THICKNESS * t_nom:
        raise InputError(
            {
                "t_nom": f"{t_nom:g} mm is not the {t:g} mm between the faces that points gives; leave it "
                "out, or give the mid-line as points. If they are the mid-line, give midline = true"
            }
        )
    words = f"the two faces of a wall {t:g} mm thick, and the points are its mid-line."
    if t_nom and abs(t_nom - t) > 5e-4:
        words += f" `t_nom` = {t_nom:g} mm is used in place of that thickness."
    points = checked_corners(wall.midline)
    keys, more = _bends(_corners_only(points), t_nom or t, t, r)
    return keys | ({} if t_nom else {"t_nom": t}), f"{words} {more}"


def checked_corners(midline: Chain) -> Corners:
    """A profile on a site plan, kilometres from the origin, is brought to it."""
    shift = midline[0].start if abs(midline[0].start) > _FARTHEST else 0
    try:
        return checked_points(corners_along([Edge(a - shift, b - shift, sweep) for a, b, sweep in midline]))
    except ValueError as error:
        hint = ", which drawing_unit sets" if str(error).endswith("unit") else ""
        raise ValueError(f"{error}{hint}") from None


def _corners_only(points: Corners) -> Corners:
    return tuple(points[i] for i in corners_of([(point[0], point[1]) for point in points]))


def bends_in(corners: Corners) -> Corners:
    corners = _corners_only(corners)
    return corners[1:] if corners[0] == corners[-1] else corners[1:-1]


def _bends(points: Corners, t_nom: float, t: float, r: float | None) -> tuple[dict[str, Any], str]:
    """`r` stands for the commonest inner radius, and other bends keep their own."""
    # A radius that is rounded in the file must not come out under t_nom/2, which no bend can have.
    points = tuple((*p[:2], max(p[2], t_nom / 2)) if len(p) > 2 else p for p in points)
    bends = bends_in(points)
    inner = {bend: max(0.0, round(bend[2] - t / 2, 4)) for bend in bends if len(bend) > 2}
    sizes = Counter(inner.values())
    radii = _listed(sorted({round(radius, 2) for radius in sizes}))
    drawn = f"The bends are drawn with inner radii of {radii} mm."
    if not inner and r is None:
        sharp = "Its corners are drawn sharp and no `r` was given, so the real bends are not allowed for."
        return {"points": points, "r": 0.0, "corners": "sharp"}, sharp
    if len(inner) < len(bends):
        sharp = f"The corners that are drawn sharp are given the inner radius `r` = {r or 0:g} mm."
        return {"points": points, "r": r or 0.0}, f"{drawn} {sharp}" if inner else sharp
    usual = sizes.most_common(1)[0][0] if r is None else r
    same = {bend for bend, radius in inner.items() if abs(radius - usual) <= _SAME_RADIUS}
    if not same:
        cure = "leave it out, or change the drawing"
        raise InputError({"r": f"{r:g} mm is not the inner radius that is drawn, {radii} mm; {cure}"})
    # Where bends meet with no flat between them, a radius that is the least bit greater does not fit.
    keep = {bend for bend in same if abs(bend[2] - t / 2 - usual) > 1e-7 and _is_tight(bend, points)}
    return {"points": tuple(p[:2] if p in same - keep else p for p in points), "r": usual}, drawn


def _is_tight(bend: tuple[float, ...], points: Corners) -> bool:
    here = complex(*bend[:2])
    return any(p != bend and abs(complex(*p[:2]) - here) < 3 * bend[2] for p in points)


def _listed(radii: list[float]) -> str:
    return " and ".join(f"{r:g}" for r in radii) if len(radii) < 3 else f"{radii[0]:g} to {radii[-1]:g}"
