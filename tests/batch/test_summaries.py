"""The summaries, read back by the csv module and openpyxl."""

import codecs
import csv
import math
import zipfile
from types import SimpleNamespace

import openpyxl
import pytest
from openpyxl.utils.escape import unescape

from cfs_nb._batch.outcome import row_of, row_of_calculation
from cfs_nb._batch.summaries import Listed, write_csv, write_xlsx
from cfs_nb._designs.registry import DESIGNS, build, example_of
from tests.batch.batches import PANEL, batch

TEXTS = ['a, "b"', "two\nlines", "<b>&amp;", "_x0041_", "bell\a", "λ 😀", "007"]


def write(writer, path, names, rows):
    columns = SimpleNamespace(names=list(names), length=len(rows), units={"a": "", "b": "mm"})
    writer(path, columns, (Listed(row, []) for row in rows))


def test_text_is_never_a_formula_a_link_or_markup(tmp_path):
    formulas = ["=1+1", " +A1", "-A1", "@SUM(A1)"]
    others = ["{=1+1}", "mailto:a", "<r><t>a & b</t></r>", "<r></is><f>1+1</f><is></r>"]
    texts = formulas + others
    write(write_xlsx, tmp_path / "t.xlsx", texts, [texts])
    for row in openpyxl.load_workbook(tmp_path / "t.xlsx")["Results"].rows:
        assert [(cell.value, cell.data_type, cell.hyperlink) for cell in row] == [
            (x, "s", None) for x in texts
        ]
    write(write_csv, tmp_path / "t.csv", texts, [texts])
    with (tmp_path / "t.csv").open(encoding="utf-8-sig", newline="") as file:
        assert list(csv.reader(file)) == [["'" + text for text in formulas] + others] * 2


def test_a_workbook_that_is_interrupted_leaves_nothing_behind(tmp_path):
    def rows():
        yield Listed([1.0], [])
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        write_xlsx(tmp_path / "t.xlsx", SimpleNamespace(names=["a"], length=2, units={}), rows())
    assert not list(tmp_path.iterdir())


def test_a_long_workbook_holds_each_kind_of_cell(tmp_path):
    rows = [[text, 0.1 + i, i, True, None, "=1+1"] for i, text in enumerate([*TEXTS, " space "])]
    rows.append(["x" * 40_000, 1e-300, 10**20, False, math.inf, ""])
    write(write_xlsx, tmp_path / "t.xlsx", "abcdef", rows)
    book = openpyxl.load_workbook(tmp_path / "t.xlsx")
    sheet = book["Results"]
    read = [[unescape(x) if isinstance(x, str) else x for x in row] for row in sheet.values]
    assert read == [list("abcdef"), *rows[:-1], ["x" * 32_767, 1e-300, str(10**20), False, "inf", None]]
    assert sheet["F2"].data_type == "s" and sheet.auto_filter.ref == sheet.dimensions == "A1:F10"
    assert list(book["Units"].values) == [("b", "mm")]
    assert openpyxl.load_workbook(tmp_path / "t.xlsx", read_only=True)["Results"].max_row == 10


def test_both_summaries_keep_remarks_and_every_digit(tmp_path):
    with (cases := tmp_path / "cases.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([("L", "# remark"), *((12 + i / 7, x) for i, x in enumerate(TEXTS))])
    _, rows = batch(tmp_path, cases, "--results-only")
    head, *cells = openpyxl.load_workbook(tmp_path / "out" / "summary.xlsx")["Results"].values
    sheets = [PANEL.replace(L=12 + i / 7).calculate()["T_Rd"] for i in range(len(TEXTS))]
    assert [row["# remark"] for row in rows] == [unescape(row[-1]) for row in cells] == TEXTS
    assert [float(row["T_Rd"]) for row in rows] == sheets
    # The workbook has 16 figures, one more than Excel keeps.
    assert [row[head.index("T_Rd")] for row in cells] == pytest.approx(sheets, rel=1e-15)


def test_a_value_that_only_later_rows_have_stays_in_its_column(tmp_path):
    _, rows = batch(tmp_path, "--vary=w_up=0,0.7,0", "--results-only", design="purlin")
    purlin = build(example_of("purlin") | {"design": "purlin"})
    for row in rows:
        values = purlin.replace(w_up=row["w_up"]).calculate().to_dict()["values"]
        assert {name: float(row[name]) for name in values} == {k: v["value"] for k, v in values.items()}
    assert [bool(row["delta_up"]) for row in rows] == [False, True, False]


def test_a_summary_that_cannot_be_written_does_not_stop_the_others(tmp_path):
    (tmp_path / "out" / "summary.xlsx").mkdir(parents=True)
    result, rows = batch(tmp_path, "--vary=L=12,13,14", "--results-only", "--force")
    assert result.exit_code == 2 and "summary.xlsx: cannot be written" in result.stderr
    assert [row["status"] for row in rows] == ["pass"] * 3 and (tmp_path / "out" / "index.html").exists()
    assert not list((tmp_path / "out").glob("*.tmp"))


@pytest.mark.parametrize(
    ("design", "changes"),
    [*((name, {}) for name in DESIGNS), ("purlin", {"C_D": None, "t_nom": 0.8, "E": 2e5})],
)
def test_a_row_is_the_same_with_or_without_a_notebook(design, changes):
    calculation = build(example_of(design) | changes | {"design": design}).calculate()
    assert row_of_calculation(calculation, {}) == row_of(calculation.to_dict(), {})


def test_the_csv_has_the_mark_that_tells_excel_its_encoding(tmp_path):
    batch(tmp_path, "--vary=title=Süd 30°", "--results-only")
    content = (tmp_path / "out" / "summary.csv").read_bytes()
    assert content.startswith(codecs.BOM_UTF8 + b"id,") and "Süd 30°".encode() in content


@pytest.mark.parametrize(("limit", "is_zip64"), [(zipfile.ZIP64_LIMIT, False), (20_000, True)])
def test_zip64_is_used_only_for_a_sheet_that_needs_it(limit, is_zip64, tmp_path, monkeypatch):
    monkeypatch.setattr(zipfile, "ZIP64_LIMIT", limit)
    write(write_xlsx, path := tmp_path / "t.xlsx", "a", [["x" * 30_000]])
    part = zipfile.ZipFile(path).getinfo("xl/worksheets/sheet1.xml")
    version = path.read_bytes()[part.header_offset + 4]
    assert (version == zipfile.ZIP64_VERSION) == is_zip64
    assert len(openpyxl.load_workbook(path)["Results"]["A2"].value) == 30_000
