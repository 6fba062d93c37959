"""Tables as people save them: CSV in any usual dialect and encoding, or a workbook.

Every cell that is not empty is given to the caller, or is named in a refusal or a warning.
"""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from cfs_nb._errors import InputError, quoted
from cfs_nb._files.sheets import delimited
from cfs_nb._files.sheets.cells import (
    MOST_COLUMNS,
    MOST_ROWS,
    RECALCULATE,
    Cell,
    Sheet,
    column_name,
    listed,
    too_large,
)
from cfs_nb._files.sheets.workbook import LARGEST_WORKBOOK, is_workbook, read_workbook
from cfs_nb._files.table_headings import Column, Field, Names
from cfs_nb._files.table_surroundings import Surroundings
from cfs_nb._files.text import decode, read_bytes
from cfs_nb._measure import plain_text

ENDINGS = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")
LARGEST_TEXT = 5_000_000  # bytes
_BARE = re.compile(r"[\d\s.,;/+\-\[\]()eE]*")  # numbers, or a list of them, with no unit
_DIVIDER = re.compile(r";|(?<![eE])\+|,\s")


class Line(NamedTuple):
    number: int  # of its row in the file
    cells: list[Cell]  # one for each column


class Table(NamedTuple):
    columns: list[Column]
    fields: list[Field]  # of each column
    places: list[int]  # of each column in the sheet
    lines: list[Line]
    doubts: list[str]  # to be shown as warnings


def read_table(path: Path, fields: Mapping[str, Field], needed: str | None = None) -> Table:
    """The headings are in the row that has the most of the names in `fields`, with `needed` among them."""
    names, content = Names(fields), read_bytes(path, LARGEST_WORKBOOK)
    sheet = read_workbook(content, path) if is_workbook(content) else _read_text(content, path, names, needed)
    if not (best := names.best_row(sheet, needed)):
        message = f"has no row of headings with {needed or 'a key'} among them; add one"
        raise InputError({str(path): ". ".join([message, *sheet.doubts])})
    heading = _lowest_tier(sheet, names, best[1])
    _spread_merged_cells(sheet, heading)
    (around := Surroundings(sheet, names, heading)).sort_out()
    columns = names.columns(sheet.rows[heading], around.units, path)
    if len(around.body) > MOST_ROWS:
        raise too_large(path)
    lines = [_line(sheet, number, columns) for number in around.body]
    _warn_of_hidden(sheet, around.body, columns)
    _warn_of_zeros(sheet)
    kinds = [names.field(column.name) for column in columns.values()]
    _object_to_thousands(lines, [i for i, kind in enumerate(kinds) if kind.is_number])
    return Table(list(columns.values()), kinds, list(columns), lines, sheet.doubts)


def quantity(cell: Cell, unit: str) -> str:
    """Writes a cell of numbers as it would be typed. One that shows no unit takes `unit`, its column's."""
    if not cell.digits:
        if (
            unit
            and len({bool(_BARE.fullmatch(x)) for x in _DIVIDER.split(plain_text(cell.text)) if x.strip()})
            > 1
        ):
            raise ValueError(
                f"{quoted(cell.text)} has a unit on only some numbers, in a column of {quoted(unit)}; give "
                "each number its unit, or none"
            )
        return with_unit(cell.text, unit)
    if not (unit := cell.unit or unit):
        return cell.digits
    # Typed as text, 125.375 N could be a Continental 125,375 N. A fourth decimal shows that it is not.
    return f"{cell.digits}0 {unit}" if re.search(r"\.\d{3}$", cell.digits) else f"{cell.digits} {unit}"


def with_unit(text: str, unit: str) -> str:
    """Puts the unit after each number, unless the text has one of its own."""
    if not unit or not _BARE.fullmatch(plain := plain_text(text)):
        return text
    return re.sub(r"(?<=[\d.])(?=\s*(?:[;\])]|\+|,\s|$))", lambda _: f" {unit}", plain)


def _read_text(content: bytes, path: Path, names: Names, needed: str | None) -> Sheet:
    if len(content) > LARGEST_TEXT:
        raise InputError({str(path): "is over 5 MB; give a smaller table"})
    text, is_guessed = decode(content, str(path))
    if re.match(r"\s*<(\?xml|!doctype|html|table)", text[:1000], re.IGNORECASE):
        raise InputError({str(path): "is a web page or XML; open it in a spreadsheet, and save it as .xlsx"})

    def score(delimiter: str) -> tuple[int, ...]:
        """The row of headings tells which delimiter is right, which sniffing would only guess."""
        best = names.best_row(delimited.opening(text, delimiter, path), needed)
        return best[0] if best else ()

    sheet = delimited.whole(text, max(delimited.DELIMITERS, key=score), path)
    cells = (cell.text for row in sheet.rows.values() for cell in row.values())
    if is_guessed and (odd := next((x for x in cells if not re.sub("[²³°]", "", x).isascii()), None)):
        sheet.doubts.append(
            f"{path.name} is not saved as UTF-8, so it was read as Western European text: {quoted(odd)}. "
            "If that is wrong, save it as UTF-8 or xlsx."
        )
    return sheet


def _lowest_tier(sheet: Sheet, names: Names, heading: int) -> int:
    """Some headings may be merged down to a second row, which has the others under a word such as Loads."""
    for bottom in {merge.bottom for merge in sheet.merges if merge.top == heading < merge.bottom}:
        if (row := sheet.rows.get(bottom)) and any(names.meant_by(cell.text) for cell in row.values()):
            return bottom
    return heading


def _object_to_thousands(lines: list[Line], numeric: list[int]) -> None:
    """Where other numbers have a decimal comma, the point in 1.250 is likely to mark thousands."""
    texts = [(line.cells, i) for line in lines for i in numeric if not line.cells[i].digits]
    if any(re.fullmatch(r"[-+]?(\d+,(\d\d?|\d{4,})|0,\d{3})", cells[i].text) for cells, i in texts):
        for cells, i in texts:
            if re.match(r"[-+]?[1-9]\d{0,2}\.\d{3}(?!\d)", cells[i].text):
                objection = "could be in thousands, as other cells have decimal commas; write it as they are"
                cells[i] = cells[i]._replace(objection=objection)


def _spread_merged_cells(sheet: Sheet, heading: int) -> None:
    """Puts a merged cell's value under each heading that it covers, in each row that has anything else."""
    headings, numbers, count = sheet.rows[heading], sorted(sheet.rows), 0
    for left, top, _, bottom in sheet.merges:
        if top < heading <= bottom and left in sheet.rows.get(top, {}):  # a heading that is two rows tall
            headings[left] = sheet.rows[top].pop(left)
    places = sorted(headings)
    for left, top, right, bottom in sheet.merges:
        if top <= heading <= bottom or not (cell := sheet.rows.get(top, {}).get(left)):
            continue
        covered = places[bisect_left(places, left) : bisect_right(places, right)]
        rows = numbers[bisect_left(numbers, top) : bisect_right(numbers, bottom)]
        if (count := count + len(rows) * max(len(covered), 1)) > MOST_ROWS * MOST_COLUMNS:
            raise too_large(sheet.path)
        for number in rows:
            sheet.rows[number] |= dict.fromkeys(covered, cell)
    sheet.rows = {number: row for number, row in sheet.rows.items() if row}


def _line(sheet: Sheet, number: int, columns: Mapping[int, Column]) -> Line:
    row, empty = sheet.rows[number], Cell()
    if stray := row.keys() - columns.keys():
        cure = "give its column a heading; with decimal commas, save the table with semicolons"
        message = f"has {quoted(row[min(stray)].text)} under no heading; {cure}"
        raise InputError({f"{sheet.path}, row {number}": message})
    return Line(number, [row.get(place, empty) for place in columns])


def _warn_of_hidden(sheet: Sheet, body: list[int], columns: Mapping[int, Column]) -> None:
    hidden = {
        "rows": [str(number) for number in body if number in sheet.hidden_rows],
        "columns": [f"{column_name(i)} ({x.name})" for i, x in columns.items() if i in sheet.hidden_columns],
    }
    for what, names in hidden.items():
        if names:
            sheet.doubts.append(
                f"{sheet.path.name} has hidden {what}, which were read like the others: {listed(names)}. "
                "To leave them out, delete them."
            )


def _warn_of_zeros(sheet: Sheet) -> None:
    """A script stores 0 for every formula, and another program may save that again as if it were worked."""
    results = {cell.digits for row in sheet.rows.values() for cell in row.values() if cell.formula}
    if results == {"0"}:
        sheet.doubts.append(f"Every formula in {sheet.path.name} gives 0. If that is wrong, {RECALCULATE}.")
