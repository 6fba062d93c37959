"""The first visible sheet of an Excel 97-2003 workbook, through xlrd."""

import io
from pathlib import Path
from typing import Any

import xlrd

from cfs_nb._files.sheets.cells import RECALCULATE, Merge, Sheet, column_name, listed
from cfs_nb._files.sheets.formats import shown


def read_xls(content: bytes, path: Path) -> Sheet:
    options = {"formatting_info": True, "ragged_rows": True, "logfile": io.StringIO()}
    book = xlrd.open_workbook(file_contents=content, **options)
    page, sheet, blanks = next(each for each in book.sheets() if not each.visibility), Sheet(path), []
    for row in range(page.nrows):
        for column, kind in enumerate(page.row_types(row)):
            if kind not in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                cell = page.cell(row, column)
                number_format = book.format_map[book.xf_list[cell.xf_index].format_key].format_str
                sheet.put(row + 1, column + 1, shown(_value(cell, book.datemode), number_format or ""))
                if cell.value == "":
                    blanks.append(f"{column_name(column + 1)}{row + 1}")
    if blanks:  # this kind of file does not tell the two apart
        sheet.doubts.append(
            f"Read as empty, in {path.name}: {listed(blanks)}. If a formula there should have a result, "
            f"{RECALCULATE}."
        )
    sheet.merges = [Merge(left + 1, top + 1, right, bottom) for top, bottom, left, right in page.merged_cells]
    sheet.hidden_rows = {row + 1 for row, about in page.rowinfo_map.items() if about.hidden}
    sheet.hidden_columns = {column + 1 for column, about in page.colinfo_map.items() if about.hidden}
    sheet.pass_over(
        page.name, [each.name for each in book.sheets() if each is not page and _has_values(each)]
    )
    return sheet


def _value(cell: Any, datemode: int) -> Any:
    if cell.ctype == xlrd.XL_CELL_DATE:
        moment = xlrd.xldate_as_datetime(cell.value, datemode)
        return moment.time() if cell.value < 1 else moment
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return xlrd.error_text_from_code.get(cell.value, "#VALUE!")
    return bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value


def _has_values(page: Any) -> bool:
    return any(value != "" for row in range(page.nrows) for value in page.row_values(row))
