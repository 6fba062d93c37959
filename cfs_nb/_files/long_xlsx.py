"""A workbook with a long table, written a row at a time.

XlsxWriter makes all but the rows, which are put straight into its first sheet: its own calls for each cell
took a tenth of a sweep's time.
"""

import io
import math
import re
import shutil
import tempfile
import zipfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from html import escape
from itertools import count
from pathlib import Path
from typing import Any

_SHEET, _END_OF_ROWS = "xl/worksheets/sheet1.xml", "</sheetData>"
_LONGEST_TEXT = 32_767  # UTF-16 units, that Excel takes in a cell
_WORST_PACKING = 1.05  # packed size over plain, as zipfile allows for
# What XML cannot hold is spelt _x0001_, so text that already looks like that is marked too.
_UNSAFE = re.compile(r"_(?=x[0-9A-Fa-f]{4})|[\0-\x08\x0b-\x1f\ufffe\uffff]")


@contextmanager
def long_xlsx(
    path: Path, headings: Sequence[str], length: int, units: Iterable[tuple[str, str]]
) -> Iterator[Callable[[Sequence[Any]], None]]:
    """Gives what to call with each of `length` rows. Text is never a formula."""
    from xlsxwriter.utility import xl_col_to_name

    letters, numbers = [xl_col_to_name(i) for i in range(len(headings))], map(str, count(2))
    with (
        zipfile.ZipFile(_without_rows(headings, length, units)) as empty,
        zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book,
        tempfile.TemporaryFile(dir=path.parent) as sheet,
    ):
        for name in empty.namelist():
            if name != _SHEET:
                book.writestr(name, empty.read(name))
        before, after = empty.read(_SHEET).decode().split(_END_OF_ROWS)
        before = re.sub(
            '<dimension ref="[^"]*"', f'<dimension ref="A1:{letters[-1]}{length + 1}"', before, count=1
        )

        def add(cells: Sequence[Any]) -> None:
            sheet.write(_row(next(numbers), letters, cells).encode())

        sheet.write(before.encode())
        yield add
        sheet.write((_END_OF_ROWS + after).encode())
        # Not every spreadsheet reads ZIP64, so it is used only where the size, now known, needs it.
        is_large = sheet.tell() * _WORST_PACKING > zipfile.ZIP64_LIMIT
        sheet.seek(0)
        with book.open(_SHEET, "w", force_zip64=is_large) as packed:
            shutil.copyfileobj(sheet, packed)


def _without_rows(headings: Sequence[str], length: int, units: Iterable[tuple[str, str]]) -> io.BytesIO:
    import xlsxwriter

    options = {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
    with xlsxwriter.Workbook(content := io.BytesIO(), options) as book:
        sheet, legend = book.add_worksheet("Results"), book.add_worksheet("Units")
        sheet.freeze_panes(1, 1)
        sheet.set_column(0, len(headings), 13)
        sheet.write_row(0, 0, headings, book.add_format({"bold": True}))
        sheet.autofilter(0, 0, length, len(headings) - 1)
        for i, pair in enumerate(units):
            legend.write_row(i, 0, pair)
    return content


def _row(number: str, letters: Sequence[str], cells: Sequence[Any]) -> str:
    parts = [
        f'<c r="{letter}{number}"><v>{cell!r}</v></c>'
        if type(cell) is float and math.isfinite(cell)
        else _cell(letter + number, cell)
        for letter, cell in zip(letters, cells, strict=True)
    ]
    return f'<row r="{number}">{"".join(parts)}</row>'


def _cell(place: str, cell: Any) -> str:
    if cell is None or cell == "":
        return ""
    if type(cell) is bool:
        return f'<c r="{place}" t="b"><v>{cell:d}</v></c>'
    if type(cell) is int and abs(cell) < 1e15:
        return f'<c r="{place}"><v>{cell}</v></c>'
    text = str(cell).encode("utf-16-le", "replace")[: 2 * _LONGEST_TEXT].decode("utf-16-le", "ignore")
    text = escape(_UNSAFE.sub(lambda found: f"_x{ord(found[0]):04X}_", text), quote=False)
    return f'<c r="{place}" t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>'
