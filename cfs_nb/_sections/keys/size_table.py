"""A user's own table of sizes."""

import os
import re
import unicodedata
from collections.abc import Mapping
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from typing import Any

from cfs_nb._errors import InputError, quoted
from cfs_nb._files.doubts import GatheredDoubts, raise_doubts
from cfs_nb._files.held import held_content
from cfs_nb._files.paths import located
from cfs_nb._files.table import read_table
from cfs_nb._files.table_headings import Field
from cfs_nb._files.table_totals import totals
from cfs_nb._inputs.key_table import column_units, field_of, typed_value
from cfs_nb._inputs.keys import Key, read_text
from cfs_nb._inputs.named_files import names_a_file
from cfs_nb._sections.keys.geometry_keys import KEYS

Sizes = dict[str, dict[str, Any]]


@lru_cache(maxsize=4096)
def spelling_of(name: str) -> str:
    plain = (
        re.sub(r"\s+", "", unicodedata.normalize("NFC", name).casefold())
        .replace("×", "x")
        .replace("*", "x")
        .replace(",", ".")
    )
    return re.sub(r"\d+\.\d+", lambda number: number[0].rstrip("0").rstrip("."), plain)


def read_sizes(path: Path, known: Mapping[str, Key] = KEYS) -> Sizes:
    fields = {"name": Field(is_label=True)} | {name: field_of(key) for name, key in known.items()}
    table = read_table(path, fields, "name")
    for name, _ in table.columns:
        if name not in fields and not name.startswith("#"):
            cure = f"use {', '.join(known)}, or put # before a heading to pass over its column"
            raise InputError({str(path): f"has a column {quoted(name)}; {cure}"})
    for total in totals(table, are_samples=False):
        if total.is_sure:
            raise InputError({f"{path}, row {total.line.number}": f"{total.evidence}; keep only the sizes"})
        table.doubts.append(
            f"Row {total.line.number} of {path.name} {total.evidence}. It was taken for a size."
        )
    units, sizes, spellings = column_units(table, known, path), Sizes(), set()
    for number, cells in table.lines:
        keys, place = {}, f"{path}, row {number}"
        for (name, _), cell in zip(table.columns, cells, strict=True):
            if cell.text and name in fields:
                try:
                    typed = typed_value(cell, fields[name].is_number, units.get(name, ""))
                    typed = _drawing_for(path, typed) if names_a_file(known.get(name), typed) else typed
                    keys[name] = read_text(typed) if name == "name" else known[name].validate(typed)
                except ValueError as error:
                    raise InputError({f"{place}, {name}": str(error)}) from None
        name = keys.pop("name", "")
        if not name or not keys or spelling_of(name) in spellings:
            raise InputError({place: "needs a name that no other row has, and its sizes"})
        spellings.add(spelling_of(name))
        sizes[name] = keys
    if not sizes:
        raise InputError({str(path): "has no sizes; put one in each row below the headings"})
    raise_doubts(table.doubts)
    return sizes


def _drawing_for(catalogue: Path, name: str) -> str:
    """A drawing is looked for beside the catalogue that names it, and only then in the working folder."""
    beside = located(name, catalogue.parent)
    is_there = held_content(Path(beside)) is not None or os.path.isfile(beside)  # noqa: PTH113
    return beside if is_there or not os.path.isfile(located(name)) else name  # noqa: PTH113


def drawings_in(catalogue: Path) -> list[str]:
    """Gives the whole name of each drawing that its sizes name. It opens none of them."""
    with suppress(InputError), GatheredDoubts():  # a case that uses the catalogue reports both
        points = (size.get("points") for size in read_sizes(catalogue).values())
        return [name for name in points if isinstance(name, str)]
    return []
