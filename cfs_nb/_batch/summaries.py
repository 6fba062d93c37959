"""A batch's results as CSV, as a workbook and as a page. Each is written a row at a time."""

import csv
import re
from collections.abc import Iterable, Sequence
from html import escape
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import quote

from cfs_nb._batch.columns import VERDICT, Columns
from cfs_nb._calc.numbers import utilisation_text

_FORMULA = re.compile(r"\s*[=+\-@\t\r]")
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
    with path.open("w", encoding="utf-8", newline="", errors="replace") as file:
        writer = csv.writer(file)
        writer.writerow(columns.names)
        # A spreadsheet would run such text as a formula.
        writer.writerows(
            [f"'{x}" if type(x) is str and _FORMULA.match(x) else x for x in row.cells] for row in rows
        )


def write_xlsx(path: Path, columns: Columns, rows: Iterable[Listed]) -> None:
    import xlsxwriter

    with xlsxwriter.Workbook(path, {"constant_memory": True}) as book:
        sheet, units, number = book.add_worksheet("Results"), book.add_worksheet("Units"), 0
        writers = {str: sheet.write_string, bool: sheet.write_boolean}
        sheet.freeze_panes(1, 1)
        sheet.set_column(0, len(columns.names), 13)
        sheet.write_row(0, 0, columns.names, book.add_format({"bold": True}))
        for number, row in enumerate(rows, 1):
            for i, cell in enumerate(row.cells):
                if cell is not None and cell != "":
                    writers.get(type(cell), sheet.write_number)(number, i, cell)
        sheet.autofilter(0, 0, number, len(columns.names) - 1)
        for i, pair in enumerate(pair for pair in columns.units.items() if pair[1]):
            units.write_row(i, 0, pair)


def write_index(path: Path, columns: Columns, rows: Iterable[Listed]) -> None:
    """It has the inputs that differ from case to case."""
    status = columns.names.index("status")
    kept = [(row.cells[: status + len(VERDICT)], row.files) for row in islice(rows, _MOST_LISTED + 1)]
    varied = [i for i in range(2, status) if any(cells[i] != kept[0][0][i] for cells, _ in kept)]
    shown = [0, *range(status, status + len(VERDICT) - 1), *varied, status + len(VERDICT) - 1]
    with path.open("w", encoding="utf-8", errors="replace") as file:
        heads = (f"{columns.names[i]}<br>{columns.units.get(columns.names[i], '')}" for i in shown)
        file.write(_PAGE + f"<p>This lists the first {_MOST_LISTED:,}.</p>" * (len(kept) > _MOST_LISTED))
        file.write(f"<table><tr><th>sheet</th>{''.join(f'<th>{head}</th>' for head in heads)}</tr>\n")
        for cells, files in kept[:_MOST_LISTED]:
            cells[status + 1] = cells[status + 1] and utilisation_text(cells[status + 1])
            links = " ".join(f'<a href="{quote(name)}">{name.rpartition(".")[2]}</a>' for name in files)
            words = "".join(f"<td>{escape('' if cells[i] is None else str(cells[i]))}</td>" for i in shown)
            file.write(f'<tr class="{cells[status]}"><td>{links}</td>{words}</tr>\n')
        file.write("</table></body></html>\n")
