"""Which rows are kept from an earlier run, above all those of a notebook with code of its own."""

import os
from itertools import count

import pytest

from cfs_nb._batch import surroundings
from cfs_nb._batch.folder import Batch
from cfs_nb._batch.journal import Journal
from cfs_nb._batch.pool import in_this_process
from tests.batch.batches import batch, edited_template, table
from tests.cli.test_commands import run

OPTIONS = "--vary=L=12,13,14", "--jobs=1"


def stop_after(monkeypatch, rows):
    """As Ctrl+C does."""
    keep, numbers = Batch._keep, count(1)

    def keep_and_stop(*arguments):
        keep(*arguments)
        if next(numbers) == rows:
            raise KeyboardInterrupt

    monkeypatch.setattr(Batch, "_keep", keep_and_stop)


@pytest.fixture
def stopped(tmp_path, monkeypatch):
    """A batch of an own notebook that was stopped after two rows. No kernel is needed to see what is kept."""

    def without_kernels(settings, chunks, count):
        for job, outcome in in_this_process(settings._replace(template=None), chunks):
            yield job, outcome._replace(files={".ipynb": b"{}"})

    def start(*options):
        assert batch(tmp_path, *OPTIONS, *options, template=template)[0].exit_code == 130
        return lambda *more: batch(tmp_path, *OPTIONS, *options, *more, template=template)[0]

    monkeypatch.setattr("cfs_nb._batch.run.in_workers", without_kernels)
    stop_after(monkeypatch, 2)
    for name in ("office/usual.py", ".venv/a.py", "env/pyvenv.cfg", "other/batch.sqlite", ".env"):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text("V = 0")
    template = edited_template(tmp_path, "pass")
    return start


@pytest.mark.parametrize("out", ["out", "."])
def test_rows_are_kept_to_finish_a_run_and_no_longer(stopped, tmp_path, out):
    again = stopped("--out", tmp_path / out)
    for name in (".venv/a.py", "env/b.py", "other/batch.sqlite", "~$cases.xlsx", ".DS_Store"):
        (tmp_path / name).write_text("V = 9")
    os.utime(tmp_path / "office" / "usual.py", (1e9, 1e9))
    assert "3 pass. 2 were kept" in again().stdout
    result = again()
    assert "were kept" not in result.stdout and "only to finish a run that was stopped" in result.stderr


@pytest.mark.parametrize("name", ["office/usual.py", "office/new.txt", ".env", "other/summary.csv"])
def test_no_row_is_kept_if_a_file_beside_the_notebook_has_changed(stopped, tmp_path, name):
    again, before = stopped(), (tmp_path / ".env").stat()
    (tmp_path / name).write_text("V = 9")
    os.utime(tmp_path / name, ns=(before.st_atime_ns, before.st_mtime_ns))
    result = again()
    assert "were kept" not in result.stdout and f"{tmp_path / name} has changed" in result.stderr


@pytest.mark.parametrize("change", ["deleted", "notebook", "redo"])
def test_nor_after_other_changes(stopped, tmp_path, change):
    again = stopped()
    if change == "deleted":
        (tmp_path / ".env").unlink()
    if change == "notebook":
        edited_template(tmp_path, "x = 1")
    assert again(*["--redo"] * (change == "redo")).stdout.startswith("3 cases: 3 pass.\n")


def test_a_folder_with_the_log_of_reads_of_an_earlier_release_is_worked_again(stopped, tmp_path):
    again = stopped()
    with Journal(tmp_path / "out") as journal:
        mark = journal.facts["reads"]["mark"]
        journal.facts["reads"] = {"mark": mark, "folder": str(tmp_path), "states": {}, "doubt": ""}
    assert again().stdout.startswith("3 cases: 3 pass.\n")


def test_a_folder_that_is_too_big_to_compare_keeps_no_row(stopped, monkeypatch):
    monkeypatch.setattr(surroundings, "_MOST_ENTRIES", 3)
    result = stopped()()
    assert "were kept" not in result.stdout and "too many to compare" in result.stderr


def test_files_past_the_limit_on_hashing_go_by_their_time(stopped, tmp_path, monkeypatch):
    monkeypatch.setattr(surroundings, "_MOST_HASHED", 0)
    again = stopped()
    os.utime(tmp_path / ".env", (1e9, 1e9))
    assert ".env has changed" in again().stderr


def test_a_file_that_changes_beside_the_notebook_in_a_run_is_warned_of(stopped, tmp_path, monkeypatch):
    again = stopped()
    monkeypatch.setattr(Batch, "_show_progress", lambda self: (tmp_path / ".env").write_text("V = 9"))
    assert ".env changed while the batch ran" in again().stderr


def test_a_notebook_goes_on_in_a_new_kernel_unless_an_annex_that_its_code_names_has_changed(
    tmp_path, monkeypatch
):
    (folder := tmp_path / "job").mkdir()
    (annex := tmp_path / "ours.toml").write_text("gamma_M1 = 1.25")
    template = edited_template(folder, "diaphragm = diaphragm.replace(annex='../ours.toml')")
    stop_after(monkeypatch, 2)
    assert [row["status"] for row in batch(folder, *OPTIONS, template=template)[1]][1:] == ["pass", "pending"]
    first = (folder / "out" / "1.ipynb").read_bytes()
    keep = Batch._keep

    def edit_and_keep(*arguments):
        assert (folder / "out" / "1.ipynb").read_bytes() == first
        annex.write_text("gamma_M1 = 2")
        keep(*arguments)

    monkeypatch.setattr(Batch, "_keep", edit_and_keep)
    result, rows = batch(folder, *OPTIONS, template=template)
    assert [row["status"] for row in rows] == ["pending"] * 3 and result.exit_code == 1
    assert "ours.toml was changed" in result.stderr and not list((folder / "out").glob("*.ipynb"))


def test_redo_keeps_no_row(tmp_path):
    runs = [batch(tmp_path, *OPTIONS, "--results-only", *more)[0] for more in ([], [], ["--redo"], [])]
    assert ["3 were kept" in result.stdout for result in runs] == [False, True, False, True]


@pytest.mark.parametrize(("annex", "exit_code"), [("recommended", 1), ("own.toml", 2)])
def test_a_row_from_an_earlier_release_gives_the_present_sheet(annex, exit_code, tmp_path, monkeypatch):
    (tmp_path / "own.toml").write_text("gamma_M1 = 1.3\n", encoding="utf-8")
    with monkeypatch.context() as earlier:
        earlier.setattr("cfs_nb._calc.verdict.Verdict.status", "pass")
        _, rows = batch(tmp_path, table(tmp_path, f"id,V_Ed,annex\na,900,{annex}\n"), "--results-only")
    result = run("check", tmp_path / "out", "--id", "a")
    assert (rows[0]["status"], result.exit_code) == ("pass", exit_code)
    # A file may have changed since, so a row that names one is refused.
    assert ("from an earlier cfs-nb" in result.stderr) == ("FAIL" in result.stdout) == (exit_code == 1)
