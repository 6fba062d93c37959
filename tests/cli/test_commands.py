import json
import subprocess
import sys

import pytest
from typer.testing import CliRunner

from cfs_nb._cli import app
from cfs_nb._designs.registry import DESIGNS


def run(*arguments):
    return CliRunner().invoke(app, [str(argument) for argument in arguments])


@pytest.fixture
def case(tmp_path):
    path = tmp_path / "roof.toml"
    assert run("new", "purlin", path).exit_code == 0
    return path


def edit(path, line):
    path.write_text(path.read_text(encoding="utf-8").replace("span = 5.5", line), encoding="utf-8")


@pytest.mark.parametrize("design", DESIGNS)
def test_a_new_case_passes(design, tmp_path):
    run("new", design, tmp_path / "case.toml")
    result = run("check", tmp_path / "case.toml", "--json")
    assert (result.exit_code, json.loads(result.stdout)["design"]) == (0, design)


def test_new_keeps_a_users_file(case):
    edit(case, "span = 7")
    assert run("new", "purlin", case).exit_code == 2
    assert "span = 7" in case.read_text(encoding="utf-8")


def test_a_failure_exits_1_and_still_writes_its_sheet(case):
    edit(case, "span = 9")
    result = run("check", case, "--out", case.with_suffix(".html"))
    assert (result.exit_code, "FAIL" in result.stdout) == (1, True)
    assert "<b>FAIL</b>" in case.with_suffix(".html").read_text(encoding="utf-8")


@pytest.mark.parametrize("line", ["span = 6000", "spam = 6", "span = 6 m", "span = 5\nspan = 6"])
def test_a_refusal_exits_2_and_names_the_key_on_standard_error(case, line):
    edit(case, line)
    result = run("check", case, "--json", "--out", case.with_suffix(".html"))
    assert (result.exit_code, result.stdout) == (2, "")
    assert "span" in result.stderr
    assert "Traceback" not in result.stderr
    assert not case.with_suffix(".html").exists()


def test_several_cases_give_a_list(case):
    assert [result["status"] for result in json.loads(run("check", case, case, "--json").stdout)] == [
        "pass"
    ] * 2


@pytest.mark.parametrize("name", ["sheet.xyz", "missing/sheet.html", "roof.toml"])
def test_a_bad_destination_is_refused(case, name):
    assert run("check", case, "--out", case.parent / name, "--force").exit_code == 2
    assert list(case.parent.iterdir()) == [case]


def test_json_loads_no_heavy_library(case):
    command = [sys.executable, "-X", "importtime", "-m", "cfs_nb", "check", case, "--json"]
    log = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    loaded = {line.rpartition("|")[2].strip().partition(".")[0] for line in log.splitlines()}
    assert "pydantic" in loaded
    assert not loaded & {"matplotlib", "sympy", "IPython", "ipywidgets", "pandas", "handcalcs", "papermill"}


def test_a_question_is_followed_by_the_sheet_of_its_answer(case, tmp_path):
    result = run("check", case, "--lightest", "--json", "--out", tmp_path / "sheet.html")
    size = json.loads(result.stdout)["inputs"]["size"]
    assert (result.exit_code, size in result.stderr) == (0, True)
    assert size in (tmp_path / "sheet.html").read_text(encoding="utf-8")
    assert json.loads(run("check", case, "--greatest", "span", "--json").stdout)["utilisation"] > 0.99


def test_a_question_with_no_answer_does_not_pass(case):
    edit(case, "span = 29")
    result = run("check", case, "--lightest")
    assert (result.exit_code, result.stdout, "No size passes" in result.stderr) == (1, "", True)
