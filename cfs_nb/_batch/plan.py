"""The cases of a batch: each row of a table, at each point of a grid, over a base."""

import math
import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from itertools import product
from pathlib import Path
from typing import Any, NamedTuple

from cfs_nb._designs.case import is_blank, keys_of, unknown_key_message
from cfs_nb._designs.case_file import beside
from cfs_nb._designs.keys import Key
from cfs_nb._designs.registry import model_of
from cfs_nb._errors import InputError, quoted
from cfs_nb._files.table import read_table, with_unit
from cfs_nb._measure import read_number

MOST_CASES, MOST_NOTEBOOKS = 1_000_000, 10_000
_NUMBER = r"\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,2})?)\s*"
_RANGE = re.compile(rf"{_NUMBER}:{_NUMBER}:{_NUMBER}([^\d:,;][^:,;]*)?")
_TAKEN = re.compile(r"(con|prn|aux|nul|com\d|lpt\d|summary|index)(\..*)?", re.IGNORECASE)


class Job(NamedTuple):
    id: str
    stem: str  # of its files
    keys: dict[str, Any]
    remarks: dict[str, str]
    row: int = 0  # in the table


@dataclass
class Plan:
    design: str
    base: dict[str, Any]
    grid: dict[str, Sequence[Any]]
    own: tuple[str, ...] = ()
    rows: list[Job] = field(default_factory=lambda: [Job("", "", {}, {})])
    columns: list[str] = field(default_factory=list)  # of the table
    doubts: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        self._refuse_unknown([*self.base, *self.grid])

    def __len__(self) -> int:
        return len(self.rows) * math.prod(map(len, self.grid.values()))

    def __iter__(self) -> Iterator[Job]:
        for row in self.rows:
            for number, point in enumerate(product(*self.grid.values()), 1):
                id, stem = (f"{x}-{number}" if x and self.grid else x or str(number) for x in row[:2])
                keys = self.base | dict(zip(self.grid, point, strict=True)) | row.keys
                yield Job(id, stem, {k: v for k, v in keys.items() if not is_blank(v)}, row.remarks, row.row)

    @property
    def inputs(self) -> list[str]:
        given = {*self.base, *self.grid, *self.columns}
        return [name for name in (*keys_of(model_of(self.design)), *self.own) if name in given]

    @property
    def remarks(self) -> list[str]:
        return [name for name in self.columns if name.startswith("#")]

    def limit(self, most: int, cure: str = "give fewer values") -> None:
        if (size := len(self.rows) * math.prod(map(len, self.grid.values()))) > most:
            raise InputError({"grid": f"makes {size:,} cases, and the limit is {most:,}; {cure}"})

    def add_table(self, path: Path) -> None:
        keys = keys_of(model_of(self.design))
        table = read_table(path, None, ["id", "design", "format", *keys, *self.own], _unit_fits(keys))
        self.columns = [name for name, _ in table.columns]
        passed = ("id", "design", "format", *self.remarks)
        self._refuse_unknown([name for name in self.columns if name not in passed], f"{path}, column ")
        units = {
            name: _column_unit(keys[name], unit, f"{path}, column {name}")
            for name, unit in table.columns
            if name in keys
        }
        if not table.rows:
            raise InputError({str(path): "has no cases; put one in each row below the headings"})
        self.rows, stems = [], set[str]()
        for position, (number, cells) in enumerate(table.rows, 1):
            given = {name: cell for name, cell in zip(self.columns, cells, strict=True) if cell}
            remarks = {name: given.pop(name) for name in self.remarks if name in given}
            id = given.pop("id", "") or str(position)
            read = {name: with_unit(cell, units.get(name, "")) for name, cell in given.items()}
            self.rows.append(Job(id, _stem(id, stems), beside(path, keys, read), remarks, number))
        if table.is_guessed and (
            odd := next((x for _, row in table.rows for x in row if not x.isascii()), None)
        ):
            self.doubts.append(
                f"{path} is not saved as UTF-8, so it was read as Western European text: {quoted(odd)}. "
                "If that is wrong, save it as UTF-8 or xlsx."
            )

    def _refuse_unknown(self, names: Iterable[str], place: str = "") -> None:
        model, cure = (
            model_of(self.design),
            " To carry a column through, put # before its heading." * bool(place),
        )
        unknown = [name for name in names if name not in keys_of(model) and name not in self.own]
        if unknown:
            raise InputError({place + name: unknown_key_message(model, name) + cure for name in unknown})


def _unit_fits(keys: Mapping[str, Key]) -> Any:
    def fits(name: str, unit: str) -> bool:
        try:
            return name in keys and bool(_column_unit(keys[name], unit, ""))
        except InputError:
            return False

    return fits


def _column_unit(key: Key, unit: str, place: str) -> str:
    if key.kind not in ("number", "points") or unit.strip() in ("", "-", "–"):
        return ""
    try:
        read_number(f"1 {unit}", key.unit)
    except ValueError:
        raise InputError(
            {place: f"has the unit {quoted(unit)}; give the unit of {key.unit.wanted}, or none"}
        ) from None
    return unit


def _stem(id: str, taken: set[str]) -> str:
    """A name that is safe and its own on every file system."""
    stem = re.sub(r"[^\w .-]", "_", unicodedata.normalize("NFC", id))[:50].strip(" .") or "case"
    stem, number = "_" * bool(_TAKEN.fullmatch(stem)) + stem, 1
    while (found := stem + f"~{number}" * (number > 1)).casefold() in taken:
        number = max(number + 1, len(taken) // 2 if number > 20 else 0)
    taken.add(found.casefold())
    return found


def grid_of(options: Iterable[str]) -> dict[str, Sequence[Any]]:
    """From options such as span=5,6,7 and span=5:8:0.5."""
    grid: dict[str, Sequence[Any]] = {}
    for option in options:
        name, _, values = (part.strip() for part in option.partition("="))
        if not name or not values or name in grid:
            raise InputError(
                {"--vary": f"{quoted(option)} is not accepted; give each key once, as in span=5,6,7"}
            )
        grid[name] = (
            _steps(name, values)
            if re.match(f"{_NUMBER}:", values)
            else [x.strip() for x in values.split(";" if ";" in values else ",")]
        )
        if "" in grid[name]:
            raise InputError({name: f"{quoted(values)} has an empty value; take it out"})
    return grid


def _steps(name: str, values: str) -> list[str]:
    if not (match := _RANGE.fullmatch(values)):
        raise InputError({name: f"{quoted(values)} is not a range; give start:stop:step, as in 5:8:0.5"})
    start, stop, step = map(Decimal, match.groups()[:3])
    if not step or (stop - start) / step < 0:
        raise InputError({name: f"{quoted(values)} never reaches its stop; give another step"})
    if (size := int((stop - start) / step) + 1) > MOST_CASES:
        raise InputError(
            {name: f"{quoted(values)} has {size:,} values, and the limit is {MOST_CASES:,}; give fewer"}
        )
    return [f"{(start + i * step).normalize():f} {match[4] or ''}".strip() for i in range(size)]
