"""Cases from tables and grids, as results alone."""

import datetime

import openpyxl
import pytest

from cfs_nb import load
from tests.batch.batches import PANEL, batch, table
from tests.cli.test_commands import run

CLEAN = "id,span,w_up,cleats,job\n007,4.5,0.8,true,Öl\nb,4 + 5,,true,\n"


def results(folder, *arguments, **options):
    return batch(folder, *arguments, "--results-only", **options)


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (CLEAN, "utf-8-sig"),
        (CLEAN.replace(",", "\t").replace("\n", "\r\n"), "utf-16"),
        (
            "Project;Barn\n;;\n;ID ; Span [mm];w_up "
            "(kN/m²);Cleats;Job\n\n;007;4500;0,8;Yes;Öl\n;b;4000 + 5000;;1;\n",
            "cp1252",
        ),
    ],
)
def test_a_table_as_people_save_it(text, encoding, tmp_path):
    (other := tmp_path / "other").mkdir()
    clean = results(other, table(other, CLEAN), design="purlin")[1]
    assert [(row["id"], row["span"], row["w_up"]) for row in clean] == [
        ("007", "4.5", "0.8"),
        ("b", "4 + 5", "0.7"),
    ]
    assert results(tmp_path, table(tmp_path, text, encoding), design="purlin")[1] == clean


def test_a_workbook_is_read_as_it_is_shown(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["id", "job", "openings"])
    book.active.append([7, datetime.datetime(2024, 3, 1), 0.02])
    book.active["A2"].number_format, book.active["C2"].number_format = "000", "0%"
    book.save(tmp_path / "cases.xlsx")
    (row,) = results(tmp_path, tmp_path / "cases.xlsx")[1]
    assert (row["id"], row["job"], row["openings"]) == ("007", "2024-03-01", "2.0")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("spann\n5\nid", "no row|did you mean|has no cases"),
        ("id,spann\n1,5", "did you mean span"),
        ("span (kN),h\n5,200", "has the unit"),
        ("Span,G_k,Q_k\n5,0.1,0.6", "could mean"),
    ],
)
def test_a_bad_column_is_refused_before_anything_runs(text, cause, tmp_path):
    result, _ = results(tmp_path, table(tmp_path, text), design="purlin")
    assert result.exit_code == 2 and any(words in result.stderr for words in cause.split("|"))
    assert not (tmp_path / "out").exists()


def test_a_row_outranks_the_grid_and_the_grid_the_base(tmp_path):
    _, rows = results(tmp_path, table(tmp_path, "id,L\na,10\nb,\n"), "--vary", "L=11:11.2:0.2")
    assert [(row["id"], row["L"]) for row in rows] == [
        ("a-1", "10.0"),
        ("a-2", "10.0"),
        ("b-1", "11.0"),
        ("b-2", "11.2"),
    ]
    assert float(rows[3]["utilisation"]) == PANEL.replace(L=11.2).calculate().utilisation


def test_a_bad_row_is_marked_and_the_rest_go_on(tmp_path):
    result, rows = results(tmp_path, table(tmp_path, 'e_s,# remark\n"1,200",=1+1\n400,\n'))
    assert (result.exit_code, [row["status"] for row in rows]) == (2, ["refused", "pass"])
    assert rows[0]["message"].startswith("Row 2: e_s: '1,200' could mean")
    assert rows[0]["# remark"] == "'=1+1"
    cell = openpyxl.load_workbook(tmp_path / "out" / "summary.xlsx").active[2][-1]
    assert (cell.value, cell.data_type) == ("=1+1", "s")


def test_a_huge_grid_is_refused_with_its_size(tmp_path):
    assert (
        "100,000,000 cases"
        in results(tmp_path, "--vary", "L=1:10000:1", "--vary", "V_Ed=1:10000:1")[0].stderr
    )


def test_only_what_changed_is_worked_again(tmp_path):
    results(tmp_path, table(tmp_path, "L\n10\n11\n"))
    result, rows = results(tmp_path, table(tmp_path, "L\n10\n12\n13\n"))
    assert "1 were kept" in result.stdout
    assert [row["L"] for row in rows] == ["10.0", "12.0", "13.0"]


def test_a_summary_that_the_user_changed_is_kept(tmp_path):
    results(tmp_path)
    (path := tmp_path / "out" / "summary.xlsx").write_text("mine")
    assert (results(tmp_path)[0].exit_code, path.read_text()) == (2, "mine")
    assert results(tmp_path, "--force")[0].exit_code == 0


def test_a_row_becomes_a_sheet(tmp_path):
    results(tmp_path, "--vary", "L=12,13")
    run("check", tmp_path / "out", "--id", "2", "--out", tmp_path / "sheet.html")
    assert load(tmp_path / "sheet.html") == PANEL.replace(L=13)
