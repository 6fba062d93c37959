"""Writes a batch's results as CSV, as a workbook and as a page, without holding them all in memory."""

import csv
import math
import re
import tempfile
from collections.abc import Iterable, Sequence
from html import escape
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import quote

from cfs_nb._batch.columns import VERDICT, Columns
from cfs_nb._calc.numbers import utilisation_text

_FORMULA = re.compile(r"\s*[=+\-@\t\r]")
_LONGEST_TEXT = 32_767  # UTF-16 units, that Excel takes in a cell
_MOST_LISTED = 10_000
_PAGE = """<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8"><title>Batch</title><style>
body { font: 14px system-ui, sans-serif; margin: 20px; } table { border-collapse: collapse; }
td, th { padding: 3px 9px; border-bottom: 1px solid #ccc; text-align: left; }
th { position: sticky; top: 0; background: #fff; }
tr:not(.pass) { background: #fff1d6; } tr.fail { background: #fbdcd9; }
</style></head><body><h1>Batch</h1>
<p>Every case and value: <a href="summary.xlsx">summary.xlsx</a>, <a href="summary.csv">summary.csv</a>.</p>
"""


class Listed(NamedTuple):
    cells: list[Any]
    files: Sequence[str]


def write_csv(path: Path, columns: Columns, rows: Iterable[Listed]) -> None:
    # Without a byte-order mark, Excel reads it in the Windows code page.
    with path.open("w", encoding="utf-8-sig", newline="", errors="replace") as file:
        writer = csv.writer(file)
        writer.writerow(_without_formulas(columns.names))
        writer.writerows(_without_formulas(row.cells) for row in rows)


def _without_formulas(cells: Sequence[Any]) -> list[Any]:
    """Puts an apostrophe before any text that a spreadsheet would run as a formula."""
    return [f"'{cell}" if type(cell) is str and _FORMULA.match(cell) else cell for cell in cells]


def write_xlsx(path: Path, columns: Columns, rows: Iterable[Listed]) -> None:
    import xlsxwriter

    with tempfile.TemporaryDirectory(
        prefix=".cfs-nb-", dir=path.parent, ignore_cleanup_errors=True
    ) as scratch:
        book = xlsxwriter.Workbook(path, {"constant_memory": True, "tmpdir": scratch, "use_zip64": True})
        results, legend = book.add_worksheet("Results"), book.add_worksheet("Units")
        try:
            results.freeze_panes(1, 1)
            results.set_column(0, len(columns.names), 13)
            results.set_row(0, None, book.add_format({"bold": True}))
            results.autofilter(0, 0, columns.length, len(columns.names) - 1)
            _write_row(results, 0, columns.names)
            for number, row in enumerate(rows, 1):
                _write_row(results, number, row.cells)
            for number, pair in enumerate((name, unit) for name, unit in columns.units.items() if unit):
                _write_row(legend, number, pair)
            book.close()
        except xlsxwriter.exceptions.FileCreateError as error:
            raise error.args[0] from None  # the OSError, which tells a full disk from a locked file
        finally:
            for sheet in (results, legend):  # Windows cannot remove a scratch file that is open
                sheet.row_data_fh.close()


def _write_row(sheet: Any, row: int, cells: Sequence[Any]) -> None:
    """Writes each cell by its type, as XlsxWriter's own `write` takes some text for a formula or a link."""
    for column, cell in enumerate(cells):
        if (isinstance(cell, float) and math.isfinite(cell)) or (type(cell) is int and abs(cell) < 1e15):
            sheet.write_number(row, column, cell)
        elif isinstance(cell, bool):
            sheet.write_boolean(row, column, cell)
        elif cell is not None and cell != "":
            encoded = str(cell).encode("utf-16-le", "replace")
            text = encoded[: 2 * _LONGEST_TEXT].decode("utf-16-le", "ignore")
            if text.startswith("<r>") and text.endswith("</r>"):  # XlsxWriter 3.2.0 would copy it in as XML
                sheet.write_rich_string(row, column, "<", "r", text[2:])
            else:
                sheet.write_string(row, column, text)


def write_index(path: Path, columns: Columns, rows: Iterable[Listed]) -> None:
    """Lists each case's verdict and sheets, with the inputs that differ from case to case."""
    status = columns.names.index("status")
    utilisation, message = status + VERDICT.index("utilisation"), status + VERDICT.index("message")
    listed = [Listed(row.cells[: message + 1], row.files) for row in islice(rows, _MOST_LISTED)]
    varied = [i for i in range(2, status) if any(row.cells[i] != listed[0].cells[i] for row in listed)]
    shown = [0, *range(status, message), *varied, message]
    with path.open("w", encoding="utf-8", errors="replace") as file:
        file.write(_PAGE)
        if columns.length > _MOST_LISTED:
            file.write(f"<p>This lists the first {_MOST_LISTED:,}.</p>")
        heads = (f"{columns.names[i]}<br>{columns.units.get(columns.names[i], '')}" for i in shown)
        file.write(f"<table><tr><th>sheet</th>{''.join(f'<th>{head}</th>' for head in heads)}</tr>\n")
        for cells, files in listed:
            cells[utilisation] = cells[utilisation] and utilisation_text(cells[utilisation])
            links = " ".join(f'<a href="{quote(name)}">{name.rpartition(".")[2]}</a>' for name in files)
            words = "".join(f"<td>{escape('' if cells[i] is None else str(cells[i]))}</td>" for i in shown)
            file.write(f'<tr class="{cells[status]}"><td>{links}</td>{words}</tr>\n')
        file.write("</table></body></html>\n")
