"""Sections by name: generic sizes, or a user's own table."""

import difflib
import os
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

from cfs_nb._designs.keys import Key, read_text
from cfs_nb._designs.shared.geometry_keys import SECTION
from cfs_nb._designs.shared.size_table import Sizes, read_sizes, spelling_of
from cfs_nb._errors import InputError, quoted
from cfs_nb._files.paths import read_path
from cfs_nb._files.table import ENDINGS

# Depth, flange and lip, in mm.
_OUTLINES = {
    "C": (
        (142, 60, 16),
        (172, 65, 18),
        (202, 70, 20),
        (232, 75, 22),
        (262, 80, 24),
        (302, 90, 26),
        (352, 110, 28),
    ),
    "Z": ((142, 55, 16), (172, 60, 18), (202, 65, 20), (232, 70, 22), (262, 75, 24), (302, 85, 26)),
}
_THICKNESSES = (1.2, 1.4, 1.5, 1.6, 1.8, 2.0, 2.3, 2.5, 3.0)


def catalogue(path: str | os.PathLike[str] | None = None) -> Sizes:
    """Each size's name with its keys: the generic C and Z sizes, or those in a table file."""
    return {
        name: dict(keys) for name, keys in (_generic() if path is None else read_sizes(Path(path))).items()
    }


def size_in(given: Mapping[str, Any]) -> dict[str, Any]:
    """The keys that a case's `size` stands for."""
    if "size" not in given:
        if "catalogue" in given:
            raise InputError(
                {"size": "is missing; give a name from the catalogue, or leave the catalogue out"}
            )
        return {}
    sizes = _sizes_for(given)
    by_spelling, spelling = {spelling_of(name): name for name in sizes}, spelling_of(str(given["size"])[:200])
    if spelling not in by_spelling:
        near = difflib.get_close_matches(spelling, by_spelling, n=3, cutoff=0)
        cure = f"give one such as {' or '.join(by_spelling[name] for name in near)}"
        raise InputError({"size": f"{quoted(given['size'])} is not in the catalogue; {cure}"})
    return dict(sizes[by_spelling[spelling]])


def generic_size(name: str) -> Mapping[str, Any] | None:
    return _generic().get(name)


def names_in(given: Mapping[str, Any]) -> tuple[str, ...]:
    return tuple(_sizes_for(given))


def _sizes_for(given: Mapping[str, Any]) -> Sizes:
    if "catalogue" not in given:
        return _generic()
    try:
        return read_sizes(Path(read_path(given["catalogue"])))
    except InputError as error:
        raise InputError({"catalogue": str(error)}) from None
    except ValueError as error:
        raise InputError({"catalogue": f"{quoted(given['catalogue'])} {error}"}) from None


@cache
def _generic() -> Sizes:
    """Each outline in the thicknesses that keep a galvanised flange within Table 5.1."""
    return {
        f"{shape}{h}x{b}x{c}x{t:g}": {"shape": shape, "h": float(h), "b": float(b), "c": float(c), "t_nom": t}
        for shape, outlines in _OUTLINES.items()
        for h, b, c in outlines
        for t in _THICKNESSES
        if b / (t - 0.04) <= 60
    }


SIZE = Key(
    "text",
    SECTION,
    "Size by name",
    "It gives the shape and its sizes, as in C202x70x20x2.",
    read_text,
    choices=tuple(_generic()),
)
CATALOGUE = Key(
    "text",
    SECTION,
    "Your own catalogue",
    "A CSV or xlsx file of sizes, in place of the generic ones.",
    read_path,
    rare=True,
    files=ENDINGS,
)
