"""Sections by name: generic sizes, or a user's own table."""

import difflib
import os
import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

from cfs_nb._errors import InputError, quoted
from cfs_nb._files.doubts import raise_doubts
from cfs_nb._files.paths import as_typed, read_path
from cfs_nb._files.table import ENDINGS
from cfs_nb._inputs.keys import Key, read_text
from cfs_nb._sections.keys.geometry_keys import KEYS, SECTION
from cfs_nb._sections.keys.size_table import Sizes, read_sizes, spelling_of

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
# How a name starts, with the shape and the keys that its numbers stand for.
_FORMS = {
    ("c", 4): ("C", ("h", "b", "c", "t_nom")),
    ("z", 4): ("Z", ("h", "b", "c", "t_nom")),
    ("u", 3): ("U", ("h", "b", "t_nom")),
    ("l", 3): ("angle", ("h", "b", "t_nom")),
    ("rhs", 3): ("RHS", ("h", "b", "t_nom")),
    ("shs", 3): ("RHS", ("h", "b", "t_nom")),
    ("chs", 2): ("CHS", ("h", "t_nom")),
}
_NAME = re.compile(r"([a-z]+)-?(\d+(?:\.\d+)?(?:[x/-]\d+(?:\.\d+)?)+)(?:mm)?")


def catalogue(path: str | os.PathLike[str] | None = None) -> Sizes:
    """Each size's name with its keys: the generic C and Z sizes, or those in a table file."""
    return {
        name: dict(keys)
        for name, keys in (_generic() if path is None else read_sizes(as_typed(path))).items()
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
    if isinstance(given["size"], str) and given["size"] in sizes:
        return dict(sizes[given["size"]])
    by_spelling, spelling = {spelling_of(name): name for name in sizes}, spelling_of(str(given["size"])[:200])
    if spelling in by_spelling:
        return dict(sizes[by_spelling[spelling]])
    try:
        if keys := _spelt_out(spelling):
            if "catalogue" in given:
                raise_doubts(
                    [f"{given['size']} is not in the catalogue, so its sizes are those in its name."]
                )
            return keys
    except ValueError as error:
        raise InputError({"size": f"{quoted(given['size'])} {error}"}) from None
    near = difflib.get_close_matches(spelling, by_spelling, n=3, cutoff=0)
    cure = (
        f"give one such as {' or '.join(by_spelling[name] for name in near)}, or any shape, depth, flange, "
        "lip and thickness, as in C150x50x15x1.5"
    )
    raise InputError({"size": f"{quoted(given['size'])} is not in the catalogue; {cure}"})


def generic_size(name: str) -> Mapping[str, Any] | None:
    """The keys that a name stands for when there is no catalogue."""
    try:
        return _spelt_out(spelling_of(str(name)[:200]))
    except ValueError:
        return None


def _spelt_out(spelling: str) -> dict[str, Any] | None:
    """The keys in a name such as c150x50x15x1.5. Raises ValueError if they cannot be what was meant."""
    if not (match := _NAME.fullmatch(spelling)):
        return None
    numbers = re.split("[x/-]", match[2])
    # With two kinds of divider, as in Z200x74/66x2, the numbers mean something else.
    if (match[1], len(numbers)) not in _FORMS or len(set(re.findall("[x/-]", match[2]))) > 1:
        return None
    shape, names = _FORMS[match[1], len(numbers)]
    keys = {}
    for name, number in zip(names, numbers, strict=True):
        try:
            keys[name] = KEYS[name].validate(float(number))
        except ValueError as error:
            raise ValueError(f"is read as {' x '.join(names)}, and its {name} of {error}") from None
    if keys["t_nom"] >= min(size for name, size in keys.items() if name != "t_nom" and size):
        raise ValueError(f"does not end with its thickness; give {' x '.join(names)}, in mm")
    if 0 < keys.get("c", 0) < 2 * keys["t_nom"]:
        raise ValueError(f"has a wall of {keys['t_nom']:g} mm, over half of its lip; check the decimal point")
    if match[1] == "shs" and keys["h"] != keys["b"]:
        raise ValueError("is not square; give equal sides, or RHS")
    return {"shape": shape} | keys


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
    "Any shape, depth, flange, lip and thickness, as in C150x50x15x1.5; or a name in your catalogue.",
    read_text,
    choices=tuple(_generic()),
)
CATALOGUE = Key(
    "text",
    SECTION,
    "Your own catalogue",
    "A CSV file or workbook of sizes, in place of the generic ones.",
    read_path,
    rare=True,
    files=ENDINGS,
)
