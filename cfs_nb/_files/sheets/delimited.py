"""Sheets that are text, with any usual delimiter."""

import csv
import io
import re
from collections import deque
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from cfs_nb._errors import InputError, quoted
from cfs_nb._files.sheets.cells import MOST_ABOVE, Cell, Sheet

DELIMITERS = ";\t,|"
_END = "\0"  # no text that was decoded holds it
_HINT = re.compile(r'"?sep=.?"?[;,\t]*(?=\n)', re.IGNORECASE)  # Excel's own first line, which is not a row


def opening(text: str, delimiter: str, path: Path) -> Sheet:
    """Reads as many rows as can stand above the headings, to see whether this is the delimiter."""
    sheet = Sheet(path)
    try:
        for number, row in islice(_records(text, delimiter, path), MOST_ABOVE):
            _put(sheet, number, row)
    except InputError:
        pass  # if this is the delimiter, `whole` meets the fault again
    return sheet


def whole(text: str, delimiter: str, path: Path) -> Sheet:
    sheet, width, is_sound = Sheet(path), 0, _has_sound_quotes(text, delimiter)
    for number, row in _records(text, delimiter, path):
        width = max(width, len(row))
        for cell in row:
            if any(_is_a_row(line, delimiter, width, is_sound) for line in cell.split("\n")[1:]):
                raise _open_quote(path, number, cell)
        _put(sheet, number, row)
    return sheet


def _put(sheet: Sheet, number: int, row: list[str]) -> None:
    for column, cell in enumerate(row, 1):
        if text := cell.strip():
            sheet.put(number, column, Cell(text))


def _records(text: str, delimiter: str, path: Path) -> Iterator[tuple[int, list[str]]]:
    """Gives each row that is not empty, with its number."""
    text = text[hint.end() :] if (hint := _HINT.match(text)) else text
    reader = csv.reader(io.StringIO(f"{text}\n{_END}"), delimiter=delimiter, skipinitialspace=True)
    number = 0
    try:
        for number, row in enumerate(reader, 1):
            if row == [_END]:
                return
            if row and row[-1].endswith(_END):
                raise _open_quote(path, number, row[-1])
            if "".join(row).strip():
                yield number, row
    except csv.Error:  # a cell of over 131,072 characters
        raise _open_quote(path, number + 1, "") from None


def _has_sound_quotes(text: str, delimiter: str) -> bool:
    try:
        deque(
            csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True), maxlen=0
        )
    except csv.Error:
        return False
    return True


def _is_a_row(line: str, delimiter: str, width: int, is_sound: bool) -> bool:
    """Says whether a line within quotes is really a row. An inch mark further on can close an open quote."""
    cells = [cell.strip() for cell in line.split(delimiter)]
    if len(cells) < 2 or not is_sound:
        return len(cells) > 1
    numbers = [cell for cell in cells if re.match(r"[-+.,]?\d", cell)]
    is_closed_by_inches = line[-1].isdigit() and numbers != cells[-1:]
    return bool(numbers) and (len(cells) == width or is_closed_by_inches)


def _open_quote(path: Path, number: int, cell: str) -> InputError:
    where = f" before {quoted(cell.partition(chr(10))[0])}" if cell else ""
    return InputError(
        {
            f"{path}, row {number}": f"has an open quote{where}, which takes in the rows below it; "
            'close the quote with ", or delete it'
        }
    )
