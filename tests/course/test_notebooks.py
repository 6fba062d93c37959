"""Every notebook of the course, run in a real kernel."""

import re
from pathlib import Path

import nbformat
import pytest
from nbclient import NotebookClient

from cfs_nb.course._exercise import PROBLEMS

ROOT = Path(__file__).resolve().parents[2]
NOTEBOOKS = sorted(ROOT.glob("notebooks/*.ipynb"))
LESSONS = [path for path in NOTEBOOKS if path.name[0].isdigit()]
DERIVATIONS = ("01", "03", "05", "07")

MOVE_SLIDERS = """
import ipywidgets
(picture,) = [shown for shown in Out.values() if isinstance(shown, ipywidgets.VBox)]
*sliders, message, image = picture.children
assert sliders
for end in ("min", "max"):
    for slider in sliders:
        before, slider.value = bytes(image.value), getattr(slider, end)
        assert not message.value, message.value
        assert bytes(image.value) != before, slider.description
"""
MATCH_CLAUSE = "assert abs(ratio - 1) < 0.005, ratio"
MATCH_PUBLISHED = "assert (abs(comparison['Ours'] / comparison['Published'] - 1) < 0.01).all()"


def each(paths):
    return pytest.mark.parametrize("path", paths, ids=lambda path: path.stem)


def text(path, kind):
    return "\n".join(cell.source for cell in nbformat.read(path, 4).cells if cell.cell_type == kind)


def links(path):
    return {(path.parent / link).resolve() for link in re.findall(r"\]\(([^)]+)\)", text(path, "markdown"))}


@each([path for path in NOTEBOOKS if path.stem != "start"])
def test_it_runs_and_shows_what_it_claims(path, tmp_path, monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    notebook = nbformat.read(path, 4)
    checks = [MOVE_SLIDERS if path in LESSONS else MATCH_PUBLISHED]
    checks += [MATCH_CLAUSE] if path.name.startswith(DERIVATIONS) else []
    notebook.cells += map(nbformat.v4.new_code_cell, checks)
    NotebookClient(notebook, timeout=300, resources={"metadata": {"path": tmp_path}}).execute()
    # A fault in a widget or in a display method does not stop the run.
    widgets = [w for kind in notebook.metadata.get("widgets", {}).values() for w in kind["state"].values()]
    holders = [*notebook.cells, *(widget["state"] for widget in widgets)]
    outputs = [output for holder in holders for output in holder.get("outputs", ())]
    faults = [x for x in outputs if x["output_type"] == "error" or x.get("name") == "stderr"]
    assert not [x for x in faults if "font cache" not in x.get("text", "")]


@each(NOTEBOOKS)
def test_it_is_clean_and_its_links_lead_somewhere(path):
    notebook = nbformat.read(path, 4)
    nbformat.validate(notebook)
    assert notebook.metadata.kernelspec.name == "python3" and "widgets" not in notebook.metadata
    assert not any(cell.get("outputs") or cell.get("execution_count") for cell in notebook.cells)
    assert not re.search(r"[. ]_[a-zA-Z]", text(path, "code"))
    # Only these two folders are copied for a user.
    assert links(path) <= {*NOTEBOOKS, *ROOT.glob("templates/*.ipynb")}


@each(LESSONS)
def test_a_lesson_has_its_parameters_and_a_hand_calculation(path):
    (cell,) = [c for c in nbformat.read(path, 4).cells if "parameters" in c.metadata.get("tags", ())]
    assert re.match(r"seed = 1\b.*\nsolutions = False", cell.source)
    assert ".show(" in text(path, "code")


def test_each_exercise_is_set_once_and_left_blank():
    code = "\n".join(text(path, "code") for path in LESSONS)
    assert sorted(re.findall(r'exercise\("(\w+)", seed, solutions, answer=None\)', code)) == sorted(PROBLEMS)


def test_the_start_page_links_everything_and_needs_no_kernel():
    start = ROOT / "notebooks/start.ipynb"
    assert links(start) == {*NOTEBOOKS, *ROOT.glob("templates/*.ipynb")} - {start}
    assert not text(start, "code")
