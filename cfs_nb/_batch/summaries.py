"""A batch's results as CSV, as a workbook and as a page. Each is written a row at a time."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from html import escape
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import quote

from cfs_nb._batch.columns import VERDICT, Columns
from cfs_nb._calc.numbers import utilisation_text
from cfs_nb._files.long_xlsx import long_xlsx

_FORMULA = re.compile(r"\s*[=+\-@\t\r]")
_NEEDS_QUOTES = re.compile(r'[",\r\n]')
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


Writer = Iterator[Callable[[Listed], object]]  # gives what to call with each row


@contextmanager
def csv_writer(path: Path, columns: Columns) -> Writer:
    # Without a byte-order mark, Excel reads it in the Windows code page.
    with path.open("w", encoding="utf-8-sig", newline="", errors="replace") as file:
        file.write(_csv_line(columns.names))
        yield lambda row: file.write(_csv_line(row.cells))


def _csv_line(cells: Sequence[Any]) -> str:
    """The csv module would search every digit for a comma, at twice the cost."""
    return (
        ",".join([repr(x) if type(x) is float else "" if x is None else _csv_cell(x) for x in cells]) + "\r\n"
    )


def _csv_cell(cell: Any) -> str:
    # A spreadsheet would run such text as a formula.
    text = f"'{cell}" if type(cell) is str and _FORMULA.match(cell) else str(cell)
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text


@contextmanager
def xlsx_writer(path: Path, columns: Columns) -> Writer:
    units = [pair for pair in columns.units.items() if pair[1]]
    with long_xlsx(path, columns.names, columns.length, units) as add:
        yield lambda row: add(row.cells)


@contextmanager
def index_writer(path: Path, columns: Columns) -> Writer:
    """It has the inputs that differ from case to case."""
    status, kept = columns.names.index("status"), list[Listed]()

    def add(row: Listed) -> None:
        if len(kept) <= _MOST_LISTED:
            kept.append(Listed(row.cells[: status + len(VERDICT)], row.files))

    yield add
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
