"""Writes one sheet as each kind of workbook, without the libraries that read them."""

import zipfile
from html import escape
from typing import NamedTuple

import xlsxwriter
import xlwt

KINDS = ["xlsx", "xls", "ods"]


class Formatted(NamedTuple):
    value: float
    code: str  # for Excel
    text: str = ""  # what a spreadsheet shows, which an .ods file keeps


def workbook(folder, kind, rows, hidden_rows=(), hidden_columns=(), merges=(), other=None):
    """Places count from 0. A merge is its top, left, bottom and right. `other` goes on a second sheet."""
    path = folder / f"table.{kind}"
    {"xlsx": _xlsx, "xls": _xls, "ods": _ods}[kind](path, rows, hidden_rows, hidden_columns, merges, other)
    return path


def _cells(rows):
    for i, row in enumerate(rows):
        for j, cell in enumerate(row):
            if cell is not None:
                yield i, j, *(cell[:2] if isinstance(cell, Formatted) else (cell, "General"))


def _xlsx(path, rows, hidden_rows, hidden_columns, merges, other):
    with xlsxwriter.Workbook(path) as book:
        sheet = book.add_worksheet("Cases")
        for merge in merges:
            sheet.merge_range(*merge, "")
        for i, j, value, code in _cells(rows):
            sheet.write(i, j, value, book.add_format({"num_format": code}))
        for i in hidden_rows:
            sheet.set_row(i, options={"hidden": True})
        for j in hidden_columns:
            sheet.set_column(j, j, options={"hidden": True})
        book.add_worksheet("Loads").write(0, 0, other)


def _xls(path, rows, hidden_rows, hidden_columns, merges, other):
    sheet = (book := xlwt.Workbook()).add_sheet("Cases", cell_overwrite_ok=True)
    for top, left, bottom, right in merges:
        sheet.merge(top, bottom, left, right)
    for i, j, value, code in _cells(rows):
        sheet.write(i, j, value, xlwt.easyxf(num_format_str=code))
    for each in (*map(sheet.row, hidden_rows), *map(sheet.col, hidden_columns)):
        each.hidden = True
    book.add_sheet("Loads").write(0, 0, other)
    book.save(path)


def _ods(path, rows, hidden_rows, hidden_columns, merges, other):
    """As LibreOffice writes it, with a million empty rows of a thousand cells at the end."""
    collapsed = ' table:visibility="collapse"'
    xml = "".join(f"<table:table-column{collapsed * (j in hidden_columns)}/>" for j in range(10))
    for i, row in enumerate(rows):
        cells = "".join(_ods_cell(cell, i, j, merges) for j, cell in enumerate(row))
        xml += (
            f"<table:table-row{collapsed * (i in hidden_rows)}>{cells}<table:table-cell/></table:table-row>"
        )
    xml += '<table:table-row table:number-rows-repeated="1048000">'
    xml += '<table:table-cell table:number-columns-repeated="1024"/></table:table-row>'
    second = f"<table:table-row>{_ods_cell(other, 0, 0, ())}</table:table-row>"
    pages = (
        f'<table:table table:name="{x}">{y}</table:table>' for x, y in (("Cases", xml), ("Loads", second))
    )
    ods_of(path, "".join(pages))


def _ods_cell(cell, i, j, merges):
    spans = "".join(
        f' table:number-rows-spanned="{bottom - i + 1}" table:number-columns-spanned="{right - j + 1}"'
        for top, left, bottom, right in merges
        if (top, left) == (i, j)
    )
    if cell is None:
        return "<table:table-cell/>"
    value, code, text = cell if isinstance(cell, Formatted) else (cell, "", str(cell))
    kind = "percentage" if "%" in code.replace('"%"', "") else "float"
    stored = (
        'office:value-type="string"'
        if isinstance(value, str)
        else f'office:value-type="{kind}" office:value="{value}"'
    )
    return f"<table:table-cell {stored}{spans}><text:p>{escape(text)}</text:p></table:table-cell>"


def ods_of(path, tables, styles="", in_manifest=""):
    names = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text", "style", "manifest")
    )
    body = f"<office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body>"
    styles = f"<office:automatic-styles>{styles}</office:automatic-styles>"
    with zipfile.ZipFile(path, "w") as parts:
        parts.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        parts.writestr(
            "META-INF/manifest.xml", f"<manifest:manifest {names}>{in_manifest}</manifest:manifest>"
        )
        parts.writestr(
            "content.xml", f"<office:document-content {names}>{styles}{body}</office:document-content>"
        )
    return path


def rewritten(path, part, change):
    """Changes the bytes of one part of a zipped workbook."""
    with zipfile.ZipFile(path) as parts:
        contents = {name: parts.read(name) for name in parts.namelist()}
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as parts:
        for name, content in contents.items():
            parts.writestr(name, change(content) if name == part else content)
    return path
