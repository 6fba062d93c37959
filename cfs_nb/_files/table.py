"""Tables as people save them: CSV in any usual dialect and encoding, or xlsx."""

import csv
import io
import re
import zipfile
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from cfs_nb._errors import InputError, quoted
from cfs_nb._files.text import decode, read_bytes

ENDINGS = (".csv", ".tsv", ".txt", ".xlsx")
LARGEST_TABLE = 5_000_000  # bytes
MOST_ROWS, MOST_COLUMNS = 10_000, 200
_HEADING = re.compile(r"(.*?)\s*(?:[(\[](.*)[)\]])?", re.DOTALL)

Rows = list[list[str]]


class Table(NamedTuple):
    columns: list[tuple[str, str]]  # each heading, and the unit in brackets after it
    rows: list[tuple[int, list[str]]]  # each with its number in the file


def read_table(path: Path, key_column: str, others: Iterable[str], may_be_alone: bool = False) -> Table:
    """The headings are in the first row that has `key_column`. Earlier and empty rows are passed over.

    A heading that differs from one of `others` only in case or spacing is taken for it.
    """
    known = {_folded(name): name for name in (key_column, *others)}
    content = read_bytes(path, LARGEST_TABLE)
    if len(content) > LARGEST_TABLE:
        raise InputError({str(path): "is over 5 MB; give a smaller table"})
    readings = [_workbook(content, path)] if content.startswith(b"PK") else _dialects(content, path)
    for rows in readings:
        if len(rows) > MOST_ROWS or any(any(row[MOST_COLUMNS:]) for row in rows):
            raise InputError({str(path): f"has over {MOST_ROWS} rows or {MOST_COLUMNS} columns; give fewer"})
        for number, row in enumerate(rows):
            names = [known.get(_folded(match[1])) for match in map(_HEADING.fullmatch, row) if match]
            if key_column in names and (may_be_alone or sum(map(bool, row)) > 1):
                return _below(rows, number, known, path)
    raise InputError({str(path): f"has no row of headings with {key_column} among them; add one"})


def _folded(heading: str) -> str:
    return re.sub(r"[\s_-]+", "_", heading.casefold())


def _below(rows: Rows, heading: int, known: dict[str, str], path: Path) -> Table:
    places = [i for i, cell in enumerate(rows[heading]) if cell]
    matches = (_HEADING.fullmatch(rows[heading][i]) for i in places)
    columns = [(known.get(_folded(m[1]), m[1]), m[2] or "") for m in matches if m]
    names = [name for name, _ in columns]
    if twice := [name for name in names if names.count(name) > 1]:
        raise InputError({str(path): f"has two columns headed {quoted(twice[0])}; keep one"})
    body = []
    for number, row in enumerate(rows[heading + 1 :], heading + 2):
        if stray := [cell for i, cell in enumerate(row) if cell and i not in places]:
            cure = "give its column a heading; with decimal commas, save the table with semicolons"
            raise InputError({f"{path}, row {number}": f"has {quoted(stray[0])} under no heading; {cure}"})
        if any(row):
            body.append((number, [row[i] if i < len(row) else "" for i in places]))
    return Table(columns, body)


def _dialects(content: bytes, path: Path) -> Iterator[Rows]:
    """A reading for each delimiter. The heading row tells which is right, which sniffing only guesses."""
    text = decode(content, str(path))[0]
    for delimiter in ";\t,|":
        try:
            reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
            yield [[cell.strip() for cell in row] for row in islice(reader, MOST_ROWS + 1)]
        except csv.Error:
            continue


def _workbook(content: bytes, path: Path) -> Rows:
    import openpyxl

    def cells(data_only: bool) -> list[tuple[object, ...]]:
        sheet = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=data_only).worksheets[0]
        sheet.reset_dimensions()  # some programs write them wrongly
        return list(islice(sheet.iter_rows(values_only=True), MOST_ROWS + 1))

    try:
        is_huge = (
            sum(part.file_size for part in zipfile.ZipFile(io.BytesIO(content)).infolist())
            > 10 * LARGEST_TABLE
        )
        values, formulae = ([], []) if is_huge else (cells(True), cells(False))
    except Exception:  # openpyxl has no error of its own for a damaged file
        raise InputError(
            {str(path): "cannot be opened as a workbook; save it again as .xlsx or .csv"}
        ) from None
    if is_huge:
        raise InputError({str(path): "unpacks to over 50 MB; give a smaller table"})
    # A formula that was never calculated stays as its text, so that it is refused and not taken for a blank.
    return [
        [str(next((x for x in pair if x is not None), "")).strip() for pair in zip(*rows, strict=True)]
        for rows in zip(values, formulae, strict=True)
    ]
