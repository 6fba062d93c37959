"""The first visible sheet of an Excel workbook, through openpyxl."""

import io
import re
import warnings
import zipfile
from pathlib import Path
from typing import Any

import openpyxl
from openpyxl.cell.read_only import ReadOnlyCell
from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser
from openpyxl.worksheet.cell_range import CellRange

from cfs_nb._files.sheets.cells import Merge, Sheet, uncalculated
from cfs_nb._files.sheets.formats import shown

# Formatting leaves these by the million. They are cut out first, as parsing them would take minutes.
_EMPTY_CELL = re.compile(rb'<c r="[A-Z]+\d+"[^<>]*(?:/>|></c>)')
_EMPTY_ROW = re.compile(rb'<row r="\d+"[^<>]*(?:/>|></row>)')
_VALUE = re.compile(rb"<(?:\w+:)?(?:v|is|f)[ >]")
# A program that cannot calculate stores 0 for each formula, and asks Excel to calculate on opening.
_NOT_CALCULATED = re.compile(rb"""fullCalcOnLoad=["'](?:1|true)|calc(?:Completed|OnSave)=["'](?:0|false)""")
_MOST_RANGES = 50  # of conditional formats with a unit, that are followed one by one


class _Parser(WorkSheetParser):  # type: ignore[misc]
    """openpyxl's own rows are padded with empty cells, and hold a formula or its value but not both."""

    def parse_cell(self, element: Any) -> dict[str, Any]:
        formula = element.find(FORMULA_TAG)
        text = None if formula is None else f"={formula.text or ''}"
        return {**super().parse_cell(element), "formula": text}


def read_xlsx(content: bytes, path: Path) -> Sheet:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # of features that openpyxl would lose on saving
        book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, keep_links=False)
        page = next(each for each in book.worksheets if each.sheet_state == "visible")
        is_stale = bool(_NOT_CALCULATED.search(zipfile.ZipFile(io.BytesIO(content)).read("xl/workbook.xml")))
        sheet = _cells(page, is_stale, Sheet(path))
    sheet.pass_over(page.title, [x.title for x in book.worksheets if x is not page and _has_values(x)])
    return sheet


def _has_values(page: Any) -> bool:
    with page._get_source() as source:
        return bool(_VALUE.search(source.read()))


def _cells(page: Any, is_stale: bool, sheet: Sheet) -> Sheet:
    book = page.parent
    with page._get_source() as source:
        xml = _EMPTY_ROW.sub(b"", _EMPTY_CELL.sub(b"", source.read()))
    dates = {"date_formats": book._date_formats, "timedelta_formats": book._timedelta_formats}
    parser = _Parser(io.BytesIO(xml), page._shared_strings, data_only=True, epoch=book.epoch, **dates)
    for _, row in parser.parse():
        for found in row:
            formula = found.pop("formula")
            has_no_result = found["value"] is None and found["data_type"] != "str"
            if formula and (is_stale or has_no_result):
                cell = uncalculated(formula)
            else:
                cell = shown(found["value"], ReadOnlyCell(page, **found).number_format)
            sheet.put(found["row"], found["column"], cell._replace(formula=formula) if formula else cell)
    _object_to_conditional_units(sheet, parser.formatting, book._differential_styles)
    sheet.merges = [Merge(*each.bounds) for each in getattr(parser.merged_cells, "mergeCell", ())]
    sheet.hidden_rows = {int(number) for number, row in parser.row_dimensions.items() if _is_hidden(row)}
    for column in filter(_is_hidden, parser.column_dimensions.values()):
        first, last = int(column["min"]), int(column.get("max", column["min"]))
        sheet.hidden_columns |= {each for each in sheet.columns if first <= each <= last}
    return sheet


def _object_to_conditional_units(sheet: Sheet, conditionals: list[Any], styles: Any) -> None:
    """Only a spreadsheet can tell whether a rule holds, and so whether the unit that it gives is shown."""
    ranges = [
        each
        for conditional in conditionals
        for rule in conditional.rules
        if rule.dxfId is not None and (own := styles[rule.dxfId].numFmt)
        if shown(1, own.formatCode)[1:3] != ("1", "")
        for each in conditional.sqref.ranges
    ]
    if len(ranges) > _MOST_RANGES:  # then any cell is taken to be in one
        ranges = [CellRange("A1:XFD1048576")]
    objection = (
        "may be shown in a unit by conditional formatting; give the unit in its heading, and clear the rule"
    )
    for left, top, right, bottom in (each.bounds for each in ranges):
        for row in (row for number, row in sheet.rows.items() if top <= number <= bottom):
            for place in (place for place, cell in row.items() if left <= place <= right and cell.digits):
                row[place] = row[place]._replace(objection=objection)


def _is_hidden(attributes: dict[str, str]) -> bool:
    return attributes.get("hidden") in ("1", "true") or "0" in (attributes.get("ht"), attributes.get("width"))
