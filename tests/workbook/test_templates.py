import json

import pytest

from cfs_nb._calc.numbers import utilisation_text
from cfs_nb._designs.registry import DESIGNS, build, example_of
from tests.notebooks import papermill
from tools.generate import generated_files


def sheet_in(path):
    cells = json.loads(path.read_text(encoding="utf-8"))["cells"]
    outputs = [output for cell in cells for output in cell.get("outputs", [])]
    return "".join(line for output in outputs for line in output.get("data", {}).get("text/html", []))


def test_generated_files_match_the_input_models():
    stale = [
        path.name for path, text in generated_files().items() if path.read_text(encoding="utf-8") != text
    ]
    assert not stale, "run python -m tools.generate"


@pytest.mark.parametrize("design", DESIGNS)
def test_every_template_runs_as_it_is(design, tmp_path):
    assert papermill(design, tmp_path / "out.ipynb").returncode == 0
    assert "Core thickness" in sheet_in(tmp_path / "out.ipynb")


def test_papermill_changes_the_span(tmp_path):
    papermill("purlin", tmp_path / "out.ipynb", "-p", "span", "7")
    expected = build(example_of("purlin") | {"design": "purlin", "span": 7}).calculate()
    assert f"Utilisation {utilisation_text(expected.utilisation)}" in sheet_in(tmp_path / "out.ipynb")


def test_a_misspelt_parameter_stops_the_run(tmp_path):
    run = papermill("purlin", tmp_path / "out.ipynb", "-p", "spann", "7")
    assert run.returncode
    assert "did you mean span" in run.stderr
    assert not sheet_in(tmp_path / "out.ipynb")
