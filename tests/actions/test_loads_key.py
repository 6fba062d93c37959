"""The key `loads`, on every way into a case and out of it."""

import csv
import json
import pickle
from typing import Annotated

import openpyxl
import pytest
from typer.testing import CliRunner

import cfs_nb
from cfs_nb._actions.listed import LOADS_KEY, Loads
from cfs_nb._cli import app
from cfs_nb._designs.beam import model
from cfs_nb._designs.case_file import case_text
from cfs_nb._workbook.screen import Screen

TABLES = [
    {"action": "snow", "case": "<b>a; b", "line": [0.2, 0], "x": [0, 2.5]},
    {"action": "services", "point": 0.125, "x": 2},
]
TEXT = 'snow "<b>a; b", line 0.2 to 0, x 0 to 2.5; services, point 0.125, x 2'


class Beam(model.Beam):
    """A beam that has the key. It takes the place of the shipped one, so it is stored as that one is."""

    __module__ = model.__name__
    loads: Annotated[Loads | None, LOADS_KEY] = None


@pytest.fixture
def case(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(model, "Beam", Beam)
    return Beam(**model.EXAMPLE | {"loads": TABLES})


@pytest.fixture
def saved(case, tmp_path):
    (path := tmp_path / "case.toml").write_text(case_text(case), encoding="utf-8")
    return path


def run(*arguments):
    return CliRunner().invoke(app, [str(argument) for argument in arguments])


def test_a_case_is_a_value(case):
    same = case.replace(loads=TEXT)
    assert same == case == pickle.loads(pickle.dumps(case)) == eval(repr(case)) == case.replace()
    assert len({case, same, case.replace(loads=TABLES[:1])}) == 2
    assert len(case.replace(loads=[*case.loads, "dead, line 1"]).loads) == 3
    with pytest.raises(TypeError, match="replace"):
        case.loads[0]["line"] = 9


def test_a_case_file_reads_back(case, saved):
    assert cfs_nb.load(saved) == case
    saved.write_text(case_text(case.replace(loads=[])), encoding="utf-8")
    assert cfs_nb.load(saved).loads is None


def test_the_commented_example_of_a_new_case_can_be_used(case, saved):
    before, example = case_text(case.replace(loads=None)).split("# loads = [")
    saved.write_text(before + "loads = [" + example.replace("\n#", "\n", 3), encoding="utf-8")
    assert [load["action"] for load in cfs_nb.load(saved).loads] == ["snow", "services"]


def test_a_case_file_may_head_each_load(case, saved):
    rest = case_text(case.replace(loads=None))
    saved.write_text(rest + '[[loads]]\naction = "dead"\nline = "500 N/m"\n', encoding="utf-8")
    assert cfs_nb.load(saved).loads == ({"action": "dead", "line": 0.5},)
    saved.write_text(rest + '[loads]\naction = "dead"\nline = 1\n', encoding="utf-8")
    assert "write [[loads]]" in run("check", saved).stderr


def test_results_list_tables(case, saved):
    assert case.calculate().to_dict()["inputs"]["loads"] == TABLES
    assert json.loads(run("check", saved, "--json").stdout)["inputs"]["loads"] == TABLES


def test_a_report_carries_the_loads(case, saved):
    run("check", saved, "--out", report := saved.with_suffix(".html"))
    assert cfs_nb.load(report) == case
    page = report.read_text(encoding="utf-8")
    assert ("2 loads; see Loads" in page, "&lt;b&gt;a; b" in page) == (True, True)


def test_diff_names_the_load_that_changed(case, saved):
    other = saved.with_name("other.toml")
    other.write_text(case_text(case.replace(loads=TEXT.replace("0.125", "0.25"))), encoding="utf-8")
    change = "services, point 0.125, x 2 -> services, point 0.25, x 2 (and 1 unchanged)"
    assert change in run("diff", saved, other).stdout


def test_the_form_has_one_load_to_a_line(case):
    screen = Screen(case)
    field = screen.form.fields["loads"]
    assert (field.entry.value, screen.present_case()) == (TEXT.replace("; services", "\nservices"), case)
    field.entry.value += "\ndead, point 1"
    assert "load 3" in field.message.value


def test_a_sweep_gives_its_cases_back(case):
    frame = cfs_nb.sweep(case, loads=[TABLES, "dead, line 0.1"], jobs=1)
    assert list(frame["loads"]) == [TEXT, "dead, line 0.1"]
    assert cfs_nb.case_of(frame.iloc[0]) == case
    assert list(cfs_nb.sweep(case, loads=TABLES[1], jobs=1)["loads"]) == ["services, point 0.125, x 2"]


def batch(saved, *arguments):
    result = run("batch", "beam", *arguments, "--base", saved, "--out", "out", "--results-only", "--jobs", 1)
    if not (summary := saved.parent / "out" / "summary.csv").exists():
        return result.stderr
    with summary.open(encoding="utf-8-sig", newline="") as file:
        return [row["loads"] for row in csv.DictReader(file)]


@pytest.mark.parametrize("divider", [",", ";", "\t"])
def test_a_cell_of_a_csv_file(saved, divider):
    with (table := saved.with_name("rows.csv")).open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, delimiter=divider).writerows([["id", "loads"], ["A", "dead, line 0,1"], ["B", TEXT]])
    assert batch(saved, table) == ["dead, line 0.1", TEXT]


def test_a_cell_of_a_workbook_may_have_many_lines(saved):
    book = openpyxl.Workbook()
    book.active.append(["id", "Loads"])
    book.active.append(["A", "dead, line 0.1\nwind, line -0.1"])
    book.save("rows.xlsx")
    assert batch(saved, "rows.xlsx") == ["dead, line 0.1; wind, line -0.1"]


def test_a_unit_in_the_heading_is_not_ignored(saved):
    saved.with_name("rows.csv").write_text("id,loads (plf)\nA,dead line 20\n", encoding="utf-8")
    assert "take it out of the heading" in batch(saved, "rows.csv")


@pytest.mark.parametrize(
    ("table", "is_refused"),
    [
        ("loads;#note\ndead, line 0.1; snow, line 0.2\n", True),
        ("loads,title\ndead line 0.1, x 0 to 2\n", True),
        ("loads,title\ndead line 0.1,Snow on line 2\n", False),
        ("loads,span\ndead line 0,4\n", False),
    ],
)
def test_loads_that_run_on_into_the_next_cell_are_not_cut_short(saved, table, is_refused):
    saved.with_name("rows.csv").write_text(table, encoding="utf-8")
    batch(saved, "rows.csv")
    summary = (saved.parent / "out" / "summary.csv").read_text(encoding="utf-8")
    assert ("seems to run on" in summary) == is_refused


def test_vary_divides_lists_of_loads_at_a_bar(saved):
    assert batch(saved, "--vary", f"loads={TEXT} | dead, line 0.1") == [TEXT, "dead, line 0.1"]
