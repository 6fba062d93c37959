"""The cases of a batch: each row of a table, at each point of a grid, over a base."""

import math
import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import product
from pathlib import Path
from typing import Any, NamedTuple

from cfs_nb._batch.own import Kind
from cfs_nb._designs.registry import model_of
from cfs_nb._errors import InputError
from cfs_nb._files.paths import located
from cfs_nb._inputs.case import is_blank, keys_of, unknown_key_message
from cfs_nb._inputs.named_files import files_in, names_a_file

MOST_CASES, MOST_NOTEBOOKS = 1_000_000, 10_000
_TAKEN = re.compile(r"(con|prn|aux|nul|com\d|lpt\d|summary|index)(\..*)?", re.IGNORECASE)


class Job(NamedTuple):
    id: str
    stem: str  # of its files
    keys: dict[str, Any]
    remarks: dict[str, str]
    row: int = 0  # in the table
    fault: str = ""  # why it cannot be worked


@dataclass
class Plan:
    design: str
    base: dict[str, Any]
    grid: dict[str, Sequence[Any]]
    own: Mapping[str, Kind] = field(default_factory=dict)
    rows: list[Job] = field(default_factory=lambda: [Job("", "", {}, {})])
    columns: list[str] = field(default_factory=list)  # of the table
    doubts: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.refuse_unknown([*self.base, *self.grid])
        # A worker may have another working folder, and another home.
        for name, key in keys_of(model_of(self.design)).items():
            if names_a_file(key, self.base.get(name)):
                self.base = self.base | {name: located(self.base[name])}
            if key.files and name in self.grid:
                values = [located(x) if names_a_file(key, x) else x for x in self.grid[name]]
                self.grid = self.grid | {name: values}

    def __len__(self) -> int:
        return len(self.rows) * math.prod(map(len, self.grid.values()))

    def __iter__(self) -> Iterator[Job]:
        # These stay as blanks where a case lacks them, or the notebook's example would fill the gap.
        blanks = {name: "" for name in self.inputs if name in self.own}
        grid = [[None if is_blank(x) else x for x in values] for values in self.grid.values()]
        shared = {k: None if is_blank(v) else v for k, v in self.base.items()}
        for row in self.rows:
            own = {k: None if is_blank(v) else v for k, v in row.keys.items()}
            for number, point in enumerate(product(*grid), 1):
                keys = shared | dict(zip(self.grid, point, strict=True)) | own
                keys = blanks | {k: v for k, v in keys.items() if v is not None}
                id, stem = [f"{x}-{number}" if x and grid else x or str(number) for x in row[:2]]
                yield Job(id, stem, keys, row.remarks, row.row, row.fault)

    @property
    def inputs(self) -> list[str]:
        given = {*self.base, *self.grid, *self.columns}
        return [name for name in (*keys_of(model_of(self.design)), *self.own) if name in given]

    @property
    def remarks(self) -> list[str]:
        return [name for name in self.columns if name.startswith("#")]

    @property
    def files(self) -> list[Path]:
        """The files that the cases name."""
        return self._files_for({name for name, key in keys_of(model_of(self.design)).items() if key.files})

    @property
    def catalogues(self) -> list[Path]:
        return self._files_for({"catalogue"})

    def _files_for(self, names: set[str]) -> list[Path]:
        varied = ({name: x} for name in sorted(names) for x in self.grid.get(name, ()))
        parts = self.base, *varied, *(row.keys for row in self.rows)
        chosen = ({name: value for name, value in part.items() if name in names} for part in parts)
        return [Path(name) for part in chosen for name in files_in(model_of(self.design), part)]

    def cover(self, edited: Iterable[str], notebook: str) -> None:
        """A batch does not use the values that a user has put in a notebook's parameters cell."""
        problems, cases = {}, [row for row in self.rows if not row.fault]
        for name in edited:
            if name in self.grid or not is_blank(self.base.get(name)):
                continue
            if len(lacking := [row for row in cases if name not in row.keys]) == len(cases):
                problems[name] = (
                    f"is set in the parameters cell of {notebook}, which a batch does not use, and no case "
                    "gives it; give it in --base or the table, or set it to None there"
                )
            elif lacking:
                self.doubts.append(
                    f"{name} is empty in {len(lacking)} of the rows, from row {lacking[0].row}, and the "
                    f"value in {notebook} is not used for them. To use it, give it in --base."
                )
        if problems:
            raise InputError(problems)

    def limit(self, most: int, cure: str = "give fewer values") -> None:
        if (size := len(self.rows) * math.prod(map(len, self.grid.values()))) > most:
            raise InputError({"grid": f"makes {size:,} cases, and the limit is {most:,}; {cure}"})

    def refuse_unknown(self, names: Iterable[str], place: str = "") -> None:
        model = model_of(self.design)
        cure = " (To carry a column through, put # before its heading.)" if place else ""
        unknown = [name for name in names if name not in keys_of(model) and name not in self.own]
        if unknown:
            raise InputError({place + name: unknown_key_message(model, name) + cure for name in unknown})


def file_stem(id: str, taken: set[str]) -> str:
    """A name that is safe and its own on every file system."""
    stem = re.sub(r"[^\w .-]", "_", unicodedata.normalize("NFC", id))[:50].strip(" .") or "case"
    if _TAKEN.fullmatch(stem):
        stem = f"_{stem}"
    number = 1
    while caseless(found := f"{stem}~{number}" if number > 1 else stem) in taken:
        number = max(number + 1, len(taken) // 2 if number > 20 else 0)
    taken.add(caseless(found))
    return found


def caseless(name: str) -> str:
    """The same for any two names that Windows or macOS may take for one file."""
    return unicodedata.normalize("NFC", name.upper().casefold())
