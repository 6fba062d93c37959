"""A workbook's cell means what the spreadsheet shows."""

import datetime
import re

import openpyxl
import pytest
import xlsxwriter
import xlwt
from pytest import approx

from cfs_nb import InputError
from cfs_nb._files.sheets.formats import shown
from cfs_nb._measure import KN, read_number
from tests.files.tables import plan_of, values
from tests.files.workbooks import KINDS, Formatted, ods_of, rewritten, workbook

KIP = 4.4482216152605  # kN
SHEET = "xl/worksheets/sheet1.xml"


@pytest.mark.parametrize(
    ("value", "code", "text", "digits", "unit"),
    [
        (0.2, "0%", "20%", "20", "%"),
        (0.07, r"0.00\ %", "7.00 %", "7", "%"),
        (-0.2, "0%;[Red]-0%", "-20%", "-20", "%"),
        (0.2, "0.0%_)", "20.0%", "20", "%"),
        (0.2, '0.0"%"', "0.2%", "0.2", "%"),
        (30, '0" kip"', "30 kip", "30", "kip"),
        (30, 'General" kN/m²"', "30 kN/m²", "30", "kN/m²"),
        (1.5, r"0.0\ \m\m", "1.5 mm", "1.5", "mm"),
        (12500, '#,##0.0,\\ "kN"', "12.5 kN", "12.5", "kN"),
        (900, '[>=1000]0.0," kN";0" N"', "900 N", "900", "N"),
        (1900, '[>=1000]0.0," kN";0" N"', "1.9 kN", "1.9", "kN"),
        (-5, "#,##0_);\\(#,##0\\)", "-5", "-5", ""),
        (-5, '0" kN";\\(0" kN"\\)', "-5 kN", "-5", "kN"),
        (0, '_(* #,##0.00_);_(* \\(#,##0.00\\);_(* "-"??_);_(@_)', "0.00", "0", ""),
        (5, "#,##0.00\\ [$€-407]", "5.00 €", "5", "€"),
        (5, "[$-409]0", "5", "5", ""),
        (1.5, '# ?/4" in"', "1.5 in", "1.5", "in"),
        (2.1e5, "0.00E+00", "210000", "210000", ""),
        (2.349, "0.0", "2.349", "2.349", ""),
        (0.1 + 0.2, "General", "0.3", "0.3", ""),
        (7, "000", "007", "7", ""),
        (1.1, "0.00", "1.10", "1.1", ""),
        (240117, '00"-"0000', "24-0117", "240117", ""),
        (3, ";;;", "3", "3", ""),
        (3, "@", "3", "3", ""),
        (3, '@" kip"', "3 kip", "3", "kip"),
        (300, '"L/"0', "L/300", "", ""),
        ("30", '@" kip"', "30 kip", "", ""),
        (datetime.time(1, 10), "h:mm", "1:10", "", ""),
    ],
)
def test_what_a_format_makes_a_cell_say(value, code, text, digits, unit):
    assert shown(value, code)[:3] == (text, digits, unit)


@pytest.mark.parametrize("kind", KINDS)
def test_a_format_gives_the_unit_and_outranks_the_heading(kind, tmp_path):
    cells = [Formatted(30, '0" kip"', "30 kip"), Formatted(12500, '0.0," kN"', "12,5 kN"), 4000, "2 kN"]
    path = workbook(tmp_path, kind, [["N_Ed [N]"], *([cell] for cell in cells)])
    assert values(path, "N_Ed", "column") == approx([30 * KIP, 12.5, 4, 2])


@pytest.mark.parametrize("kind", KINDS)
def test_a_percentage_is_what_is_shown(kind, tmp_path):
    cells = [
        Formatted(0.2, r"0.0\ %", "20,0 %"),
        Formatted(0.2, '0.0"%"', "0.2%"),
        Formatted(0.024, "0%", "2%"),
    ]
    path = workbook(tmp_path, kind, [["openings"], *([cell] for cell in cells)])
    assert values(path, "openings", "diaphragm") == approx([20, 0.2, 2.4])


@pytest.mark.parametrize("kind", KINDS)
def test_a_numeric_cell_is_never_ambiguous_but_text_can_be(kind, tmp_path):
    path = workbook(
        tmp_path, kind, [["N_Ed [N]"], [125.375], [Formatted(1200, "#,##0", "1.200")], ["125.375"]]
    )
    first, second, third = plan_of(path, "column").rows
    assert [read_number(row.keys["N_Ed"], KN) for row in (first, second)] == [0.125375, 1.2]
    with pytest.raises(ValueError, match="could mean"):
        read_number(third.keys["N_Ed"], KN)


@pytest.mark.parametrize("kind", KINDS)
def test_a_label_keeps_its_zeros(kind, tmp_path):
    row = [Formatted(7, "000", "007"), Formatted(1.1, "0.00", "1,10"), 125.375, 5]
    (job,) = plan_of(workbook(tmp_path, kind, [["id", "revision", "job", "span"], row])).rows
    assert (job.id, job.keys) == ("007", {"revision": "1.10", "job": "125.375", "span": "5"})


@pytest.mark.parametrize("kind", KINDS)
def test_what_is_hidden_or_on_another_sheet_is_warned_of(kind, tmp_path):
    rows = [["id", "span", "w_up"], ["a", 4, 1], ["b", 5, 2], ["c", 6, 3]]
    assert plan_of(workbook(tmp_path, kind, rows)).doubts == []
    path = workbook(tmp_path, kind, rows, hidden_rows=[2], hidden_columns=[2], other="snow")
    other, hidden_rows, hidden_columns = plan_of(path).doubts
    assert "not 'Loads'" in other and "others: 3." in hidden_rows and "others: C (w_up)." in hidden_columns
    assert values(path, "w_up") == [1, 2, 3]


@pytest.mark.parametrize("kind", KINDS)
def test_merged_headings_units_and_values(kind, tmp_path):
    rows = [["id", "psf", None], [None, "w_up", "w_down"], ["a", 10, 20], ["b", None, 30]]
    path = workbook(tmp_path, kind, rows, merges=[(0, 0, 1, 0), (0, 1, 0, 2), (2, 1, 3, 1)])
    assert [(row.id, row.keys) for row in plan_of(path).rows] == [
        ("a", {"w_up": "10 psf", "w_down": "20 psf"}),
        ("b", {"w_up": "10 psf", "w_down": "30 psf"}),
    ]


def with_formula(folder, formula, result, is_calculated):
    with xlsxwriter.Workbook(path := folder / "table.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["span", "w_up", "# q"])
        sheet.write(1, 0, 5)
        for column in (1, 2):
            sheet.write_formula(1, column, formula, None, result)
    if result == "":  # as Excel stores it
        rewritten(
            path,
            SHEET,
            lambda xml: re.sub(
                rb"(<c r=\"[BC]2\")[^>]*>(<f>.*?</f>)<v>.*?</v>", rb'\1 t="str">\2<v></v>', xml
            ),
        )
    if is_calculated:
        rewritten(path, "xl/workbook.xml", lambda xml: xml.replace(b' fullCalcOnLoad="1"', b""))
    return path


@pytest.mark.parametrize(
    ("result", "is_calculated", "expected"),
    [
        (2.2, True, 2.2),
        (0, True, 0),
        ("", True, None),
        (0, False, "never calculated"),
        ("", False, "never calculated"),
        ("#DIV/0!", True, "spreadsheet's error"),
    ],
)
def test_a_formula_has_a_value_only_once_it_is_calculated(result, is_calculated, expected, tmp_path):
    (found,) = values(with_formula(tmp_path, "=A2*0.44", result, is_calculated), "w_up")
    assert (
        (expected in found and found.startswith("w_up: ")) if isinstance(expected, str) else found == expected
    )


@pytest.mark.parametrize(("result", "is_doubted"), [(0, True), (2.2, False)])
def test_formulae_that_all_give_zero_are_warned_of(result, is_doubted, tmp_path):
    assert bool(plan_of(with_formula(tmp_path, "=A2*0.44", result, True)).doubts) == is_doubted


def test_a_formula_with_no_stored_result_is_refused_but_a_remark_is_carried(tmp_path):
    (book := openpyxl.Workbook()).calculation.fullCalcOnLoad = False
    for row in (["span", "title", "# q"], [5, None, "=A2"], [6, "=A2"]):
        book.active.append(row)
    book.save(tmp_path / "table.xlsx")
    first, second = plan_of(tmp_path / "table.xlsx").rows
    assert (first.fault, first.remarks) == (
        "",
        {"# q": "=A2"},
    ) and "title: '=A2' is a formula" in second.fault


def test_formulae_and_a_hidden_first_sheet_in_an_ods_file(tmp_path):
    def row(*cells):
        inside = "".join(f"<table:table-cell {cell}</table:table-cell>" for cell in cells)
        return f"<table:table-row>{inside}</table:table-row>"

    five, formula = (
        'office:value-type="float" office:value="5"><text:p>5</text:p>',
        'table:formula="of:=[.A2]"',
    )
    note = "<office:annotation><text:p>9</text:p></office:annotation>"
    rows = row("><text:p>span</text:p>", "><text:p>w_up</text:p>") + row(five, f"{formula} {five}{note}")
    rows += row(five, f"{formula}><text:p/>") + row(five, f"{formula}>")
    rows += row(five, f'{formula} office:value-type="string"><text:p>Err:502</text:p>')
    rows += row(f'table:number-columns-repeated="2" {five}')
    hidden = '<style:style style:name="h"><style:table-properties table:display="false"/></style:style>'
    old = f'<table:table table:name="Old" table:style-name="h">{row(five)}</table:table>'
    path = ods_of(tmp_path / "t.ods", f'{old}<table:table table:name="New">{rows}</table:table>', hidden)
    value, empty, uncalculated, error, repeated = values(path, "w_up")
    assert (value, empty, repeated) == (5, None, 5)
    assert "never calculated" in uncalculated and "spreadsheet's error" in error


def test_an_xls_formula_with_no_result_is_warned_of(tmp_path):
    path = workbook(tmp_path, "xls", [["span", "w_up"], [5, xlwt.Formula("A2*0.44")]])
    assert "Read as empty, in table.xls: B2." in plan_of(path).doubts[0]


def test_empty_cells_count_towards_no_limit(tmp_path):
    empty = "".join(
        f'<row r="{i}"><c r="A{i}" s="0"/><c r="XFD{i}" s="0"></c></row>' for i in range(3, 60_000)
    )
    last = '<row r="1048576"><c r="A1048576"><v>7</v></c></row></sheetData>'
    path = workbook(tmp_path, "xlsx", [["span"], [5]])
    rewritten(path, SHEET, lambda xml: xml.replace(b"</sheetData>", (empty + last).encode()))
    assert [(row.row, row.keys["span"]) for row in plan_of(path).rows] == [(2, "5"), (1048576, "7")]


def test_a_cell_that_stands_for_millions_is_refused_at_once(tmp_path):
    cell = '<table:table-cell table:number-columns-repeated="2"><text:p>1</text:p></table:table-cell>'
    row = f'<table:table-row table:number-rows-repeated="9000000">{cell}</table:table-row>'
    with pytest.raises(InputError, match="over 10000 rows"):
        plan_of(ods_of(tmp_path / "t.ods", f"<table:table>{row}</table:table>"))


def test_a_password_is_named_as_the_cause(tmp_path):
    xls = workbook(tmp_path, "xls", [["span"], [5]])
    content = xls.read_bytes()
    # Excel wraps an encrypted .xlsx in the older container, and marks an encrypted .xls by a FILEPASS record.
    (xlsx := tmp_path / "t.xlsx").write_bytes(content[:1024] + "EncryptedPackage".encode("utf-16-le"))
    xls.write_bytes(content.replace(b"\xe1\x00\x02\x00", b"\x2f\x00\x02\x00", 1))
    ods = ods_of(tmp_path / "t.ods", "", in_manifest="<manifest:encryption-data/>")
    for path in (xls, xlsx, ods):
        with pytest.raises(InputError, match="protected by a password"):
            plan_of(path)


def test_a_file_is_read_by_its_content_and_not_its_name(tmp_path):
    assert values(workbook(tmp_path, "xls", [["span"], [5]]).rename(tmp_path / "t.csv"), "span") == [5]
    (path := tmp_path / "t.xls").write_text("id\tspan\nPK1\t5\n", encoding="utf-8")
    assert values(path, "span") == [5]
    path.write_text("<html><table><tr><td>span", encoding="utf-8")
    with pytest.raises(InputError, match="web page"):
        plan_of(path)


@pytest.mark.parametrize("kind", KINDS)
def test_a_slope_that_is_shown_as_a_fraction_or_a_ratio(kind, tmp_path):
    cells = [Formatted(1 / 3, "?/12", "4/12"), Formatted(0.1, "?/??", "1/10"), Formatted(10, '"1:"0', "1:10")]
    path = workbook(tmp_path, kind, [["pitch"], *([cell] for cell in cells)])
    assert [row.keys["pitch"] for row in plan_of(path).rows] == ["4/12", "1/10", "1:10"]


def test_a_unit_from_conditional_formatting_is_not_passed_over(tmp_path):
    with xlsxwriter.Workbook(path := tmp_path / "table.xlsx") as book:
        (sheet := book.add_worksheet()).write_column(0, 0, ["N_Ed", 30, 40])
        for cell, code in (("A2", '0" kip"'), ("A3", "0.00")):
            rule = {"type": "no_errors", "format": book.add_format({"num_format": code})}
            sheet.conditional_format(cell, rule)
    refused, read = values(path, "N_Ed", "column")
    assert "conditional formatting" in refused and read == 40


def test_headings_in_two_tiers(tmp_path):
    rows = [["id", "span", "Loads"], [None, None, "g_k", "s_k"], ["a", 5, 0.2, 0.6]]
    plan = plan_of(workbook(tmp_path, "xlsx", rows, merges=[(0, 0, 1, 0), (0, 1, 1, 1), (0, 2, 0, 3)]))
    assert plan.rows[0].keys == {"span": "5", "g_k": "0.2", "s_k": "0.6"} and "'Loads'" in plan.doubts[0]
