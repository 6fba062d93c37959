"""A user's own table of sizes."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from cfs_nb._designs.keys import Key, read_text
from cfs_nb._designs.shared.geometry_keys import KEYS
from cfs_nb._errors import InputError, quoted
from cfs_nb._files.table import read_table, with_unit

Sizes = dict[str, dict[str, Any]]


def spelling_of(name: str) -> str:
    plain = re.sub(r"\s+", "", name.casefold()).replace("×", "x").replace("*", "x").replace(",", ".")
    return re.sub(r"\d+\.\d+", lambda number: number[0].rstrip("0").rstrip("."), plain)


def read_sizes(path: Path, known: Mapping[str, Key] = KEYS) -> Sizes:
    columns, rows, _ = read_table(path, "name", known)
    for name, _ in columns:
        if name not in ("name", *known) and not name.startswith("#"):
            cure = f"use {', '.join(known)}, or put # before a heading to pass over its column"
            raise InputError({str(path): f"has a column {quoted(name)}; {cure}"})
    sizes: Sizes = {}
    spellings = set()
    for number, cells in rows:
        keys, place = {}, f"{path}, row {number}"
        for (name, unit), cell in zip(columns, cells, strict=True):
            if cell != "" and not name.startswith("#"):
                try:
                    keys[name] = (
                        read_text(cell) if name == "name" else known[name].validate(with_unit(cell, unit))
                    )
                except ValueError as error:
                    raise InputError({f"{place}, {name}": str(error)}) from None
        name = keys.pop("name", "")
        if not name or not keys or spelling_of(name) in spellings:
            raise InputError({place: "needs a name that no other row has, and its sizes"})
        spellings.add(spelling_of(name))
        sizes[name] = keys
    if not sizes:
        raise InputError({str(path): "has no sizes; put one in each row below the headings"})
    return sizes
