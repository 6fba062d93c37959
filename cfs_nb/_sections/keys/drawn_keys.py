"""Puts a mid-line in place of a drawing or of typed faces, and keeps an account of what was read.

The account is a key of the case, so that a saved case, a report or a cluster job needs no file.
"""

import re
import zlib
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from cfs_nb._errors import InputError, quoted
from cfs_nb._files.dxf import MILLIMETRES
from cfs_nb._inputs.case import is_blank
from cfs_nb._inputs.keys import Key, choice, flag, text
from cfs_nb._mechanics.edges import Chain, Corners, chain_through, is_closed
from cfs_nb._mechanics.faces import Wall
from cfs_nb._sections.keys import geometry_keys as geometry
from cfs_nb._sections.keys.drawing_layers import apart, trace
from cfs_nb._sections.keys.points import checked_points, is_drawing
from cfs_nb._sections.keys.walls import bends_in, checked_corners, keys_of_wall, wall_of

_LONGEST_ACCOUNT = 2000
_FROM_FILE = "The section is from"
# An account ends with a checksum of its points, layer and unit and, for a wall, one of its t_nom and r.
_ACCOUNT = re.compile(r"(?P<words>.+) \[(?P<points>[0-9a-f]{8})(?: (?P<sizes>[0-9a-f]{8}))?\]")
_CUSTOM: dict[str, Any] = {"when": ("shape", ("custom",)), "rare": True}


def _read_account(given: Any) -> str:
    words = given.strip() if isinstance(given, str) else ""
    if len(words) > _LONGEST_ACCOUNT or not words.isprintable() or not _ACCOUNT.fullmatch(words):
        raise ValueError("is not as cfs-nb wrote it; leave it out")
    return words


KEYS = {
    "layer": text(
        geometry.SECTION,
        "Layer of the drawing",
        "The layer of the DXF file that holds the profile, or several with commas between them.",
        otherwise="the one that holds a profile",
        **_CUSTOM,
    ),
    "drawing_unit": choice(
        geometry.SECTION,
        "Unit of the drawing",
        list(MILLIMETRES),
        "For a DXF file that states the wrong one.",
        otherwise="its own, or mm",
        **_CUSTOM,
    ),
    "midline": flag(
        geometry.SECTION,
        "The points are a mid-line",
        "For a tube so narrow that it looks like the two faces of one wall.",
        **_CUSTOM,
    ),
    "points_read": Key(
        "text",
        geometry.SECTION,
        "How the points were read",
        "Written by cfs-nb for the sheet, when it reads a drawing or finds a mid-line.",
        _read_account,
        **_CUSTOM,
    ),
}


def with_midline(values: dict[str, Any]) -> dict[str, Any]:
    """A case's keys, with `points` as a mid-line and with what the outline gives of `t_nom` and `r`."""
    given = values.get("points")
    if is_blank(given):
        return _without(values, "points_read")
    if is_drawing(given):
        return values | _from_drawing(values)
    try:
        points = _valid(values, "points")
    except ValueError:  # reported with the other keys
        return values
    account = _ACCOUNT.fullmatch(_valid(values, "points_read") or "")
    if account and account["points"] == _reading(points, values):
        return values
    if account:  # it tells of other points, or of another layer
        values = _without(values, "points_read")
    try:
        wall = None if _valid(values, "midline") else wall_of([_chain(points)], _valid(values, "t_nom"))
        return values | _from_wall(values, wall, "The outline was given as", "") if wall else values
    except InputError:
        raise
    except ValueError as error:
        raise InputError({"points": str(error)}) from None


def _from_drawing(values: Mapping[str, Any]) -> dict[str, Any]:
    path, layer, unit = (_valid(values, name) for name in ("points", "layer", "drawing_unit"))
    is_midline, t_nom = _valid(values, "midline"), _valid(values, "t_nom")
    try:
        chains, source, remarks = trace(Path(path), layer, unit)
        if is_midline and len(chains) > 1:
            raise ValueError(apart(chains))
        if wall := None if is_midline else wall_of(chains, t_nom):
            return _from_wall(values, wall, f"{_FROM_FILE} {source}. It shows", remarks)
        points = checked_corners(chains[0])
    except InputError:
        raise
    except ValueError as error:
        raise InputError({"points": f"{quoted(Path(path).name)} {error}"}) from None
    bends, keys = bends_in(points), {}
    radii = [bend[2] for bend in bends if len(bend) > 2]
    words = f"{_FROM_FILE} {source}. It shows {'a closed' if is_closed(chains[0]) else 'the'} mid-line."
    if len(radii) == len(bends):
        words += " Each bend has the radius that is drawn, whatever `r` is."
        if t_nom and is_blank(values.get("r")):
            keys["r"] = max(0.0, round(min(radii) - t_nom / 2, 3))
    elif radii:
        words += " Its arcs keep their radii, and `r` rounds the other corners."
    return keys | {
        "points": points,
        "points_read": f"{words} {remarks}".strip() + f" [{_reading(points, values)}]",
    }


def _from_wall(values: Mapping[str, Any], wall: Wall, opening: str, remarks: str) -> dict[str, Any]:
    t_nom, r = _valid(values, "t_nom"), _valid(values, "r")
    keys, words = keys_of_wall(wall, t_nom, r)
    keys = {name: x for name, x in keys.items() if name == "points" or is_blank(values.get(name))}
    keys["points"] = checked_points(keys["points"])
    checksums = (
        f"{_reading(keys['points'], values)} {_checksum((keys.get('t_nom', t_nom), keys.get('r', r)))}"
    )
    return keys | {"points_read": f"{opening} {words} {remarks}".strip() + f" [{checksums}]"}


def size_with_midline(size: dict[str, Any], given: Mapping[str, Any]) -> dict[str, Any]:
    """The keys of a catalogue's size, whose points may be a drawing or faces too."""
    if "points" not in size:
        return size
    try:
        read = with_midline(dict(given) | size)
    except InputError as error:
        raise InputError({"size": f"cannot be used. In the catalogue, {error}"}) from None
    return {name: value for name, value in read.items() if name in size or name not in given}


def unread_keys(case: Any) -> Iterator[tuple[str, str]]:
    is_drawn = (case.points_read or "").startswith(_FROM_FILE)
    for name in ("layer", "drawing_unit"):
        if getattr(case, name) and not is_drawn:
            yield name, "applies only where points is the name of a DXF file; give that, or leave this out"


def notes_on_points(case: Any) -> Iterator[str]:
    if account := _ACCOUNT.fullmatch(case.points_read or ""):
        is_changed = account["sizes"] not in (None, _checksum((case.t_nom, case.r)))
        changed = (
            f" Since then the case has been changed to `t_nom` = {case.t_nom:g} and `r` = {case.r:g} mm."
        )
        yield account["words"] + (changed if is_changed else "")
    if case.points and not case.midline:
        with suppress(ValueError):
            if wall := wall_of([_chain(case.points)], None):
                yield (
                    f"The points are taken as a mid-line. If they are the faces of a wall {wall.thickness:g} "
                    "mm thick, leave out `t_nom`."
                )


def _chain(points: Corners) -> Chain:
    if not (chain := chain_through(points)):
        raise ValueError("has radii that leave nothing of it; give smaller ones")
    return chain


def _valid(values: Mapping[str, Any], name: str) -> Any:
    """A key's value, or None if it is not given."""
    if is_blank(values.get(name)):
        return None
    try:
        return (KEYS.get(name) or geometry.KEYS[name]).validate(values[name])
    except ValueError as error:
        raise InputError({name: str(error)}) from None


def _without(values: Mapping[str, Any], *names: str) -> dict[str, Any]:
    return {name: value for name, value in values.items() if name not in names}


def _reading(points: Corners, values: Mapping[str, Any]) -> str:
    return _checksum((points, _valid(values, "layer"), _valid(values, "drawing_unit")))


def _checksum(numbers: object) -> str:
    return f"{zlib.crc32(repr(numbers).encode()):08x}"
