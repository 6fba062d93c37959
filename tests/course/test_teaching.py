"""Solutions for a class, and pictures that go wrong."""

from pathlib import Path

import nbformat
import pytest

from cfs_nb import InputError, course

ROOT = Path(__file__).resolve().parents[2]
LESSON = ROOT / "notebooks/09_connections.ipynb"


def test_each_student_has_their_own_worked_solutions(tmp_path, monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    monkeypatch.chdir(tmp_path)
    Path("class").mkdir()
    Path("class/09_connections-7.ipynb").write_text("old", encoding="utf-8")
    files = course.write_solutions(LESSON, [7, "AB/12"], "class", overwrite=True)
    assert [file.name for file in files] == ["09_connections-7.ipynb", "09_connections-ab_12.ipynb"]
    assert sorted(Path("class").iterdir()) == files
    for seed, file in zip((7, "AB/12"), files, strict=True):
        notebook = nbformat.read(file, 4)
        nbformat.validate(notebook)
        (cell,) = [cell for cell in notebook.cells if '"pull_through"' in cell.source]
        d_w, t, f_u = course.exercise("pull_through", seed).given.values()
        assert f"= {0.5 * d_w * t * f_u / 1250:#.4g}" in cell.outputs[0].data["text/html"]


def test_nothing_is_run_if_a_file_is_in_the_way(tmp_path):
    marked = tmp_path / "09_connections-2.ipynb"
    marked.write_text("marked", encoding="utf-8")
    with pytest.raises(InputError, match="overwrite=True"):
        course.write_solutions(LESSON, [1, 2], tmp_path)
    assert list(tmp_path.iterdir()) == [marked] and marked.read_text(encoding="utf-8") == "marked"


def test_a_lesson_that_stops_leaves_no_file(tmp_path):
    notebook = nbformat.read(LESSON, 4)
    notebook.cells[2:] = [nbformat.v4.new_code_cell("1 / 0")]
    nbformat.write(notebook, tmp_path / "mine.ipynb")
    with pytest.raises(InputError, match=r"seed 3 .ZeroDivisionError"):
        course.write_solutions(tmp_path / "mine.ipynb", [3], tmp_path / "class")
    assert not list((tmp_path / "class").iterdir())


@pytest.mark.parametrize(
    ("lesson", "seeds", "key"),
    [
        *((LESSON, seeds, "seeds") for seeds in ([], "ab12", 30, [1, "1"], ["a/b", "a.b"])),
        (LESSON, [1, None], "seed"),
        *((ROOT / name, [1], "lesson") for name in ("notebooks/start.ipynb", "README.md", "none.ipynb")),
    ],
)
@pytest.mark.filterwarnings("ignore:The specified file")
def test_bad_input_is_refused_before_anything_is_written(lesson, seeds, key, tmp_path):
    with pytest.raises(InputError) as refusal:
        course.write_solutions(lesson, seeds, tmp_path / "class")
    assert list(refusal.value.problems) == [key] and not list(tmp_path.iterdir())


def test_a_picture_that_cannot_be_drawn_says_so_and_recovers():
    slider, message, image = course.explore(lambda axes, x: axes.plot([1 / x]), x=("x", 0, 4, 1)).children
    slider.value = 0
    assert "by zero" in message.value and image.layout.visibility == "hidden"
    slider.value = 1
    assert not message.value and image.layout.visibility == "visible"


def test_a_fault_in_the_first_drawing_is_raised():
    with pytest.raises(ZeroDivisionError):
        course.explore(lambda axes, x: 1 / 0, x=("x", 0, 4, 1))


@pytest.mark.parametrize("slider", [3, (0, 4, 1), ("x", 4, 0, 1), ("x", 0, 4, 0)])
def test_a_bad_slider_is_named(slider):
    with pytest.raises(InputError, match=r"^span: "):
        course.explore(print, span=slider)
