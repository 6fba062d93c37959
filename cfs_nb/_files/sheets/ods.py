"""The first visible sheet of an OpenDocument spreadsheet, through odfdo."""

import io
import re
from pathlib import Path

from odfdo import Document, Element

from cfs_nb._files.sheets.cells import Cell, Merge, Sheet, uncalculated
from cfs_nb._files.sheets.formats import digits_of, number_cell

# A row or a cell may stand for a million like it, so odfdo's own lists of them are not used.
_CELLS = "table:table-cell|table:covered-table-cell"
_FILLED = "[text:p or @office:value-type or @table:formula]"
_NUMBER_SHOWN = re.compile(r"(\D*?)([.,]?\d(?:[\d.,'’/\s-]*\d)?(?:E[-+]?\d+)?)(.*)", re.DOTALL)
_LONGEST_NUMBER = 100


def read_ods(content: bytes, path: Path) -> Sheet:
    document, sheet = Document(io.BytesIO(content)), Sheet(path)
    styles = document.content.get_elements("//style:style[style:table-properties/@table:display='false']")
    hidden = {style.get_attribute_string("style:name") for style in styles}
    pages = document.body.get_elements("table:table")
    first = next(i for i, x in enumerate(pages) if x.get_attribute_string("table:style-name") not in hidden)
    page, number = pages[first], 1
    for row in page.get_elements("descendant::table:table-row"):
        numbers = range(number, number := number + _count(row, "rows-repeated"))
        if row.get_element(f"table:table-cell{_FILLED}") is not None:
            _read_row(sheet, row, numbers)
    number = 1
    for column in page.get_elements("descendant::table:table-column"):
        numbers = range(number, number := number + _count(column, "columns-repeated"))
        if _is_hidden(column):
            sheet.hidden_columns |= {each for each in sheet.columns if each in numbers}
    names = [each.get_attribute_string("table:name") or "" for each in pages]
    filled = [x.get_element(f"descendant::table:table-cell{_FILLED}") is not None for x in pages]
    sheet.pass_over(names[first], [name for i, name in enumerate(names) if i != first and filled[i]])
    return sheet


def _read_row(sheet: Sheet, row: Element, numbers: range) -> None:
    column = 1
    for element in row.get_elements(_CELLS):
        columns = range(column, column := column + _count(element, "columns-repeated"))
        if element.tag != "table:table-cell" or not (cell := _cell(element)).text:
            continue
        for number in numbers:
            for each in columns:
                sheet.put(number, each, cell)
        across, down = (_count(element, f"{way}-spanned") for way in ("columns", "rows"))
        if across * down > 1:
            sheet.merges.append(Merge(columns[0], numbers[0], columns[0] + across - 1, numbers[0] + down - 1))
    if _is_hidden(row) and numbers[0] in sheet.rows:
        sheet.hidden_rows.update(numbers)


def _count(element: Element, what: str) -> int:
    return max(int(element.get_attribute_string(f"table:number-{what}") or 1), 1)


def _is_hidden(element: Element) -> bool:
    return element.get_attribute_string("table:visibility") in ("collapse", "filter")


def _cell(element: Element) -> Cell:
    attribute, lines = element.get_attribute_string, element.get_elements("text:p")
    kind, text = attribute("office:value-type"), "\n".join(line.inner_text for line in lines).strip()
    formula = re.sub(r"^\w+:", "", attribute("table:formula") or "")
    if formula and not kind and not lines:
        return uncalculated(formula)
    if kind in ("float", "percentage", "currency") and not Cell(text).fault:
        cell = _number(float(attribute("office:value") or "nan"), kind == "percentage", text)
    elif kind == "time":
        cell = Cell(
            re.sub(r"^0?(\d+:\d\d)(:00)?( AM)?$", r"\1", text or attribute("office:time-value") or "")
        )
    elif kind in ("date", "boolean"):  # these are shown in the language of whoever saved the file
        cell = Cell((attribute(f"office:{kind}-value") or text).removesuffix("T00:00:00").capitalize())
    else:
        cell = Cell(text or (attribute("office:string-value") or "").strip())
    return cell._replace(formula=formula)


def _number(value: float, is_percentage: bool, text: str) -> Cell:
    """The file keeps what was shown, which gives any unit, and any scale such as thousands."""
    if re.fullmatch(r"\d+ ?(: ?\d+|/ ?\d+)", text) and (":" in text or value < 1):
        return Cell(text)  # it may be a slope
    found = _NUMBER_SHOWN.fullmatch(text[:_LONGEST_NUMBER])
    before, body, after = found.groups() if found else ("", "", "%" if is_percentage else "")
    powers = [2 if is_percentage else 0, -3, -6]
    digits = digits_of(value, next((x for x in powers if _rounds_to(abs(value) * 10.0**x, body)), powers[0]))
    is_exact = re.fullmatch(r"\d+([.,]\d+)?", body) and float(body.replace(",", ".")) == float(digits)
    is_spaced = re.sub(r"[\s-]", "", body).lstrip("0") == digits
    return number_cell(digits, body.replace(",", ".") if is_exact or is_spaced else digits, before, after)


def _rounds_to(size: float, body: str) -> bool:
    """The decimal sign may be either, so both readings are tried."""
    for point in ".,":
        whole, _, decimals = re.sub(rf"[^\d{point}]", "", body).partition(point)
        if (whole + decimals).isdecimal():
            unit = 10.0 ** -len(decimals)
            if abs(int(whole + decimals) * unit - size) <= 0.5001 * unit:
                return True
    return False
