"""Tables as people save them: CSV in any usual dialect and encoding, or xlsx."""

import csv
import datetime
import io
import re
import zipfile
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from cfs_nb._errors import InputError, quoted
from cfs_nb._files.text import decode, read_bytes

ENDINGS = (".csv", ".tsv", ".txt", ".xlsx")
LARGEST_TABLE = 5_000_000  # bytes
MOST_ROWS, MOST_COLUMNS = 10_000, 200
_MOST_ABOVE = 100  # rows, over the headings
_HEADING = re.compile(r"(.*?)\s*(?:[(\[](.*)[)\]])?", re.DOTALL)

_MERGE = re.compile(rb"""<(?:\w+:)?mergeCell\s[^>]*?ref=["']([A-Z]+\d+:[A-Z]+\d+)""")

Rows = list[list[str]]
Merge = tuple[int, int, int, int]  # left, top, right and bottom, counted from 1


class Table(NamedTuple):
    columns: list[tuple[str, str]]  # each heading, and the unit in brackets after it
    rows: list[tuple[int, list[str]]]  # each with its number in the file
    is_guessed: bool = False  # its code page


def read_table(
    path: Path,
    key_column: str | None,
    others: Iterable[str],
    unit_fits: Callable[[str, str], bool] | None = None,
) -> Table:
    """The headings are in the row that has most of `others`, and `key_column` if there is one.

    Earlier and empty rows are passed over. A heading that differs from a name only in case or spacing is
    taken for it. Between names that differ only in case, `unit_fits` may choose.
    """
    known: dict[str, list[str]] = {}
    for name in dict.fromkeys(filter(None, (key_column, *others))):
        known.setdefault(_folded(name), []).append(name)
    content = read_bytes(path, LARGEST_TABLE)
    if len(content) > LARGEST_TABLE:
        raise InputError({str(path): "is over 5 MB; give a smaller table"})
    text, is_guessed = ("", False) if content.startswith(b"PK") else decode(content, str(path))
    best: tuple[tuple[int, ...], Rows, int] | None = None
    sheet, merges = _workbook(content, path) if content.startswith(b"PK") else (None, [])
    for rows in _dialects(text) if sheet is None else [sheet]:
        for number, row in enumerate(rows[:_MOST_ABOVE]):
            found = {name for cell in row if (name := _folded(_split(cell)[0])) in known}
            # A title may be a name too. Of rows with one name, the headings are the widest, then the last.
            score = len(found), sum(map(bool, row)), number if len(found) == 1 else -number
            if found and (not key_column or _folded(key_column) in found) and (not best or score > best[0]):
                best = score, rows, number
    if not best:
        raise InputError(
            {str(path): f"has no row of headings with {key_column or 'a key'} among them; add one"}
        )
    _, rows, number = best
    if len(rows) > MOST_ROWS or any(any(row[MOST_COLUMNS:]) for row in rows):
        raise InputError({str(path): f"has over {MOST_ROWS} rows or {MOST_COLUMNS} columns; give fewer"})
    columns = _columns([_split(cell) for cell in rows[number] if cell], known, unit_fits, path)
    _spread(rows, number, merges)
    return Table(columns, _below(rows, number, path), is_guessed)


def with_unit(cell: str, unit: str) -> str:
    """Its column's unit after each number, unless the cell has one of its own."""
    if not unit or re.search(r"[^\d\s.,;+\-−\[\]eE]", cell):
        return cell
    return re.sub(r"(?<=[\d.])(?=\s*(?:[;\]]|\+|,\s|$))", lambda _: f" {unit}", cell)


def _split(cell: str) -> tuple[str, str]:
    match = None if cell.startswith("#") or len(cell) > 200 else _HEADING.fullmatch(cell)
    return (match[1], match[2] or "") if match else (cell, "")


def _columns(
    headings: list[tuple[str, str]],
    known: dict[str, list[str]],
    fits: Callable[[str, str], bool] | None,
    path: Path,
) -> list[tuple[str, str]]:
    # Where a spreadsheet has put capitals on other headings, Q_k may have been typed as q_k.
    capitalised = any(
        name[0].isupper() and all(each[0].islower() for each in known.get(_folded(name), ["X"]))
        for name, _ in headings
        if name and name.lower() != "id"
    )
    columns, typed = list[tuple[str, str]](), [name for name, _ in headings]
    for name, unit in headings:
        names = known.get(_folded(name), [name])
        if names[1:] and fits and unit:
            names = [each for each in names if fits(each, unit)] or names
        if name in names and not (capitalised and name[0].isupper() and not set(names) <= set(typed)):
            names = [name]
        if names[1:]:
            cure = "give its unit in brackets, or write every heading just as its key"
            raise InputError({f"{path}, column {name}": f"could mean {' or '.join(names)}; {cure}"})
        if names[0] in (other for other, _ in columns):
            raise InputError({str(path): f"has two columns headed {quoted(names[0])}; keep one"})
        columns.append((names[0], unit))
    return columns


def _folded(heading: str) -> str:
    return re.sub(r"[\s_-]+", "_", heading.casefold())


def _spread(rows: Rows, heading: int, merges: list[Merge]) -> None:
    """Put a merged cell's value under each heading that it covers, in each row that has anything else."""
    places = [i for i, cell in enumerate(rows[heading]) if cell]
    for left, top, right, bottom in merges:
        if heading + 1 < top <= len(rows):
            value = "".join(rows[top - 1][left - 1 : left])
            covered = [i for i in places if left <= i + 1 <= right]
            for row in filter(any, rows[top - 1 : bottom]):
                for i in covered:
                    row += [""] * (i + 1 - len(row))
                    row[i] = value


def _below(rows: Rows, heading: int, path: Path) -> list[tuple[int, list[str]]]:
    places = [i for i, cell in enumerate(rows[heading]) if cell]
    body = []
    for number, row in enumerate(rows[heading + 1 :], heading + 2):
        if stray := [cell for i, cell in enumerate(row) if cell and i not in places]:
            cure = "give its column a heading; with decimal commas, save the table with semicolons"
            raise InputError({f"{path}, row {number}": f"has {quoted(stray[0])} under no heading; {cure}"})
        if any(row):
            body.append((number, [row[i] if i < len(row) else "" for i in places]))
    return body


def _dialects(text: str) -> Iterator[Rows]:
    """A reading for each delimiter. The heading row tells which is right, which sniffing only guesses."""
    for delimiter in ";\t,|":
        try:
            reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
            yield [[cell.strip() for cell in row] for row in islice(reader, MOST_ROWS + 1)]
        except csv.Error:
            continue


def _workbook(content: bytes, path: Path) -> tuple[Rows, list[Merge]]:
    import openpyxl

    def first_visible(data_only: bool) -> Any:
        book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=data_only)
        return next(sheet for sheet in book.worksheets if sheet.sheet_state == "visible")

    def merges(sheet: Any) -> list[Merge]:
        with sheet._get_source() as source:  # openpyxl does not list them for a sheet that it streams
            return [openpyxl.utils.range_boundaries(x.decode()) for x in _MERGE.findall(source.read())]

    def cells(sheet: Any) -> list[list[str | None]]:
        sheet.reset_dimensions()  # some programs write them wrongly
        return [list(map(_as_shown, row)) for row in islice(sheet.iter_rows(), MOST_ROWS + 1)]

    try:
        is_huge = (
            sum(part.file_size for part in zipfile.ZipFile(io.BytesIO(content)).infolist())
            > 10 * LARGEST_TABLE
        )
        if not is_huge:
            sheet = first_visible(True)
            values, formulae, merged = cells(sheet), cells(first_visible(False)), merges(sheet)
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
    ], merged


def _as_shown(cell: Any) -> str | None:
    """A cell's format can change what it says: 7 as 007, and 0.05 as 5 %."""
    value, form = cell.value, cell.number_format or ""
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        return value.date().isoformat()
    if type(value) is int and re.fullmatch("0+", form):
        return f"{value:0{len(form)}d}"
    if type(value) in (int, float) and re.fullmatch(r"[0#.,]+ ?%", form):
        return f"{100 * value:.12g} %"
    return None if value is None else str(value)
