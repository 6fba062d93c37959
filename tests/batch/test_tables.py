"""Cases from tables and grids, as results alone."""

import datetime

import openpyxl
import pytest

from cfs_nb import load
from cfs_nb._batch.grid import grid_of
from cfs_nb._batch.own import own_value
from tests.batch.batches import PANEL, batch, edited_template, table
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
    _, rows = results(tmp_path, table(tmp_path, "id,L,e_s\na,10,\nb,,400\n"), "--vary", "L=11:11.2:0.2")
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


def test_a_row_becomes_a_sheet(tmp_path):
    results(tmp_path, "--vary", "L=12,13")
    run("check", tmp_path / "out", "--id", "2", "--out", tmp_path / "sheet.html")
    assert load(tmp_path / "sheet.html") == PANEL.replace(L=13)


def test_only_a_row_of_the_latest_run_becomes_a_sheet(tmp_path, monkeypatch):
    def sheet(id):
        return run("check", tmp_path / "out", "--id", id)

    def stop(*arguments):
        raise KeyboardInterrupt

    results(tmp_path, table(tmp_path, "id,L\na,10\na,11\nb,12\nc,13\nd,-1\n"))
    assert "2 cases" in sheet("a").stderr and "no result" in sheet("d").stderr
    monkeypatch.setattr("cfs_nb._batch.folder.Batch._keep", stop)
    results(tmp_path, table(tmp_path, "id,L\na,10\nb,14\n"))
    assert sheet("a").exit_code == 0
    assert "is pending" in sheet("b").stderr and "is not in" in sheet("c").stderr


def test_a_row_whose_file_has_changed_does_not_become_a_sheet(tmp_path):
    (annex := tmp_path / "mine.toml").write_text("gamma_M1 = 2\n")
    results(tmp_path, table(tmp_path, "annex\nmine.toml\n"))
    annex.write_text("gamma_M1 = 1.1\n")
    assert "run the batch again" in run("check", tmp_path / "out", "--id", "1").stderr


@pytest.mark.parametrize(
    ("option", "values"),
    [
        ("N_Ed=20,30 kip", ["20 kip", "30 kip"]),
        ("N_Ed=20 kN,30 kip", ["20 kN", "30 kip"]),
        ("w_up=0,5;1e0 kN/m2", ["0,5 kN/m2", "1e0 kN/m2"]),
        ("w_up=0;8", ["0", "8"]),
        ("w_up=0,0.8", ["0", "0.8"]),
        ("sag_bars=0,1", ["0", "1"]),
        ("span=5,4 + 7", ["5", "4 + 7"]),
        ("span=4:5:0.4 m", ["4 m", "4.4 m", "4.8 m"]),
        ("title=1,2nd bay", ["1", "2nd bay"]),
    ],
)
def test_the_values_of_vary(option, values):
    assert grid_of([option], "purlin")[0] == {option.partition("=")[0]: values}


@pytest.mark.parametrize(
    "option", ["w_up=0,8", "w_up=0,8 kPa", "w_up=1,05", "w_up=0,5,1,5", "w_up=0,5:1,5:0,5", "N_Ed=20 kip,30"]
)
def test_a_doubtful_vary_is_refused_before_anything_runs(option, tmp_path):
    result, _ = results(tmp_path, "--vary", option, design="purlin")
    assert result.exit_code == 2 and option[:4] in result.stderr and not (tmp_path / "out").exists()


def test_two_whole_numbers_are_read_with_a_warning(tmp_path):
    result, rows = results(tmp_path, "--vary", "L=12,5")
    assert len(rows) == 2 and "write 12.5" in result.stderr


def test_vary_on_a_key_that_every_row_gives_is_refused(tmp_path):
    result, rows = results(tmp_path, table(tmp_path, "id,L\na,10\nTotal,\n"), "--vary", "L=11;12")
    assert "is in every row" in result.stderr and not rows


def test_a_subheading_is_not_worked_as_the_base(tmp_path):
    _, rows = results(tmp_path, table(tmp_path, "id,title,L\nEast bay,,\na,,10\n,Total,\n"))
    assert [row["status"] for row in rows] == ["refused", "pass", "refused"]
    assert rows[0]["message"].startswith("Row 2: gives no value")
    assert results(tmp_path, table(tmp_path, "title\nEast\nWest\n"))[0].exit_code == 0


def test_merged_cells_and_a_hidden_sheet(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["id", "L"])
    book.active.append(["old", 9])
    book.active.sheet_state = "hidden"
    sheet = book.create_sheet()
    for row in (["Barn"], ["id", "L", "V_Ed"], [], ["a", 10, 15], ["b", 11], [], ["c", 12]):
        sheet.append(row)
    for cells in ("A1:C1", "A2:A3", "C4:C6", "B7:C7"):
        sheet.merge_cells(cells)
    book.active = 1
    book.save(tmp_path / "cases.xlsx")
    rows = results(tmp_path, tmp_path / "cases.xlsx")[1]
    assert [(row["id"], row["V_Ed"]) for row in rows] == [("a", "15.0"), ("b", "15.0"), ("c", "12.0")]


def test_force_spares_the_inputs_of_the_batch(tmp_path):
    (out := tmp_path / "out").mkdir()
    (cases := out / "summary.csv").write_text("id,L\nmine,10\n")
    assert "is an input" in results(tmp_path, cases, "--force")[0].stderr
    assert cases.read_text() == "id,L\nmine,10\n"
    before = (template := edited_template(out)).read_bytes()
    cases = cases.rename(tmp_path / "cases.csv")
    assert "is an input" in batch(tmp_path, cases, "--force", template=template)[0].stderr
    assert template.read_bytes() == before


@pytest.mark.parametrize("line", ["V_Ed = 35", "V_Ed = 5 * 7", "V_Ed, _ = 35, 1"])
def test_a_value_edited_in_the_parameters_cell_is_not_dropped(line, tmp_path):
    template = edited_template(tmp_path, parameters=line)
    (tmp_path / "base.toml").write_text('panel="sheeting"\nt_nom=0.7\ngrade="S320GD+Z"\nL=9\ne_s=300\n')
    result, rows = batch(tmp_path, template=template)
    assert "V_Ed: is set in the parameters cell" in result.stderr and not rows


def test_an_edited_value_that_only_some_rows_give_is_warned_of(tmp_path):
    template = edited_template(tmp_path, parameters="title = 'Barn'")
    result, rows = results(tmp_path, table(tmp_path, "title,L\nShed,10\n,11\n"), template=template)
    assert "title is empty in 1 of the rows" in result.stderr and len(rows) == 2


def test_code_in_the_parameters_cell_is_the_users_own(tmp_path):
    result, _ = results(tmp_path, template=edited_template(tmp_path, parameters="import site_loads"))
    assert "--results-only" in result.stderr


def test_an_own_name_that_no_cell_uses_is_refused_with_the_cure(tmp_path):
    result, rows = batch(tmp_path, template=edited_template(tmp_path, parameters="drift = True"))
    assert "without=['drift']" in result.stderr and not rows


def test_a_unit_on_an_own_number_is_refused(tmp_path):
    template = edited_template(tmp_path, parameters="extra = 0.0", own=["extra"])
    result, rows = batch(tmp_path, table(tmp_path, "extra [psf]\n1\n"), template=template)
    assert "column extra: has the unit" in result.stderr and not rows


@pytest.mark.parametrize(
    ("cell", "kind", "value"),
    [
        ("0", "flag", False),
        ("0,5", "number", 0.5),
        ("007", "text", "007"),
        ("[1, 2.5]", "list", [1, 2.5]),
        ("", "optional", None),
        ("No", "optional", False),
        ("1", "any", 1),
        ("3 kN", "any", "3 kN"),
    ],
)
def test_an_own_value_is_read_as_its_kind(cell, kind, value):
    assert repr(own_value(cell, kind)) == repr(value)


@pytest.mark.parametrize(
    ("cell", "kind"),
    [("maybe", "flag"), ("1 psf", "number"), ("1,200", "any"), ("1; 2", "list"), ("", "text")],
)
def test_an_own_value_of_another_kind_is_refused(cell, kind):
    with pytest.raises(ValueError, match=r"give|not a plain|write"):
        own_value(cell, kind)
