"""A batch's folder on real disks: full, read-only, synchronised, or blind to case."""

import errno
import os
import sqlite3
import zipfile
from pathlib import Path

import openpyxl
import pytest

from cfs_nb._batch import summary_files
from cfs_nb._batch.plan import file_stem
from cfs_nb._batch.pool import in_this_process
from tests.batch.batches import batch, table
from tests.cli.test_commands import run


def results(folder, *options):
    return batch(folder, "--results-only", *options)


def names_in(folder):
    return {path.name for path in (folder / "out").iterdir()} - {"batch.sqlite"}


@pytest.mark.parametrize("fault", ["--vary=LL=3", "--base=missing.toml", "--jobs=0", "missing.csv"])
def test_old_summaries_do_not_outlive_a_rerun_that_is_refused(tmp_path, fault):
    results(tmp_path)
    result, _ = results(tmp_path, fault)
    assert result.exit_code == 2 and not names_in(tmp_path) and "were removed" in result.stderr
    assert "1 were kept" in results(tmp_path)[0].stdout


@pytest.mark.parametrize("name", summary_files.WRITERS)
def test_a_summary_that_was_changed_is_moved_aside(tmp_path, name):
    results(tmp_path)
    path = tmp_path / "out" / name
    for number, options, exit_code in ((1, [], 0), (2, ["--vary=LL=3"], 2)):
        path.write_text(f"mine {number}")
        result, _ = results(tmp_path, *options)
        assert result.exit_code == exit_code and f"(outdated {number})" in result.stderr
    assert [x.read_text() for x in sorted(path.parent.glob("*outdated*"))] == ["mine 1", "mine 2"]
    assert not path.exists()


def test_a_workbook_that_a_sync_service_has_labelled_is_still_the_batchs_own(tmp_path):
    results(tmp_path)
    with zipfile.ZipFile(path := tmp_path / "out" / "summary.xlsx", "a") as book:
        book.writestr("customXml/item1.xml", "<properties/>")
    assert "1 were kept" in results(tmp_path)[0].stdout and names_in(tmp_path) == set(summary_files.WRITERS)
    book = openpyxl.load_workbook(path)
    book.active["A2"] = "checked"
    book.save(path)
    results(tmp_path)
    assert openpyxl.load_workbook(path.with_name("summary (outdated 1).xlsx")).active["A2"].value == "checked"


def test_a_file_that_no_batch_wrote_is_left_alone(tmp_path):
    (tmp_path / "out").mkdir()
    (path := tmp_path / "out" / "index.html").write_text("mine")
    assert [results(tmp_path)[0].exit_code for _ in range(2)] == [2, 2] and path.read_text() == "mine"
    assert results(tmp_path, "--force")[0].exit_code == 0


def test_a_summary_that_cannot_be_removed_is_warned_of(tmp_path, monkeypatch):
    def locked(path, missing_ok=False):
        raise PermissionError(errno.EACCES, "In use")

    results(tmp_path)
    monkeypatch.setattr(Path, "unlink", locked)
    monkeypatch.setattr("time.sleep", lambda seconds: None)
    assert "index.html is from an earlier run" in results(tmp_path, "--vary=LL=3")[0].stderr


def connect_with(monkeypatch, pragma):
    connect = sqlite3.connect

    def limited(*arguments, **options):
        (database := connect(*arguments, **options)).execute(f"PRAGMA {pragma}")
        return database

    monkeypatch.setattr(sqlite3, "connect", limited)


@pytest.mark.parametrize("pages", [2, 12])
def test_a_journal_on_a_full_disk(tmp_path, monkeypatch, pages):
    with monkeypatch.context() as patch:
        connect_with(patch, f"max_page_count = {pages}")
        result, _ = results(tmp_path, "--vary=V_Ed=1:10:0.25")
    assert result.exit_code == 2 and "free some space" in result.stderr
    assert "37 pass" in results(tmp_path, "--vary=V_Ed=1:10:0.25")[0].stdout


def test_a_journal_that_is_read_only_still_gives_its_rows(tmp_path, monkeypatch):
    results(tmp_path)
    connect_with(monkeypatch, "query_only = 1")
    result, _ = results(tmp_path)
    assert result.exit_code == 2 and "a folder that you may write to" in result.stderr
    assert "are not from this run" in result.stderr
    assert run("check", tmp_path / "out", "--id", "1").exit_code == 0


@pytest.mark.parametrize("start", [0, 8192])
def test_a_damaged_journal(tmp_path, start):
    results(tmp_path)
    content = (path := tmp_path / "out" / "batch.sqlite").read_bytes()
    path.write_bytes(content[:start] + b"\xff" * 8192 + content[start + 8192 :])
    for result in (results(tmp_path)[0], run("check", tmp_path / "out", "--id", "1")):
        assert result.exit_code == 2 and "batch.sqlite: cannot be used" in result.stderr
    path.unlink()
    assert results(tmp_path, "--force")[0].exit_code == 0


def test_summaries_on_a_full_disk(tmp_path, monkeypatch):
    def full(path, *arguments, **options):
        Path(path).touch()
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))

    monkeypatch.setattr("xlsxwriter.workbook.ZipFile", full)
    monkeypatch.setitem(summary_files.WRITERS, "index.html", full)
    result, _ = results(tmp_path)
    assert result.exit_code == 2 and result.stderr.count("free some space") == 2
    assert names_in(tmp_path) == {"summary.csv"}


def test_an_id_that_changes_only_its_case_leaves_no_sheet_of_the_old_one(tmp_path, monkeypatch):
    def without_kernels(settings, chunks, count):
        for job, outcome in in_this_process(settings._replace(template=None), chunks):
            yield job, outcome._replace(files={".ipynb": outcome.row["status"].encode()})

    def sheets(rows):
        result, _ = batch(tmp_path, table(tmp_path, f"id,V_Ed\n{rows}\n"))
        assert not result.stderr
        return {path.name: path.read_text() for path in (tmp_path / "out").glob("*.ipynb")}

    monkeypatch.setattr("cfs_nb._batch.run.in_workers", without_kernels)
    assert sheets("a,10") == {"a.ipynb": "pass"}
    assert sheets("A,900") == {"A.ipynb": "fail"}
    assert sheets("a,10\nA,900") == {"a.ipynb": "pass", "A~2.ipynb": "fail"}
    assert [run("check", tmp_path / "out", "--id", id).exit_code for id in "aA"] == [0, 1]


def test_ids_that_a_disk_could_take_for_one_get_their_own_files():
    taken = set()
    stems = [file_stem(id, taken) for id in ("I", "ı", "é", "E\u0301")]
    assert stems == ["I", "ı~2", "é", "É~2"]


def test_old_sheets_that_go_or_stay_are_always_mentioned(tmp_path):
    batch(tmp_path, table(tmp_path, "id,L\na,12\nb,13\n"), "--jobs=1")
    with (tmp_path / "out" / "a.ipynb").open("a") as sheet:
        sheet.write("\n")
    first, second = (batch(tmp_path, table(tmp_path, "id,L\na,1\nb,2\n"), "--results-only")[0] for _ in "12")
    assert "were removed (1)" in first.stderr and "were removed" not in second.stderr
    assert all("a.ipynb is not from this run" in each.stderr for each in (first, second))


def test_arow_of_calculation_before_a_refused_run_comes_with_a_warning(tmp_path):
    batch(tmp_path, table(tmp_path, "id,L\na,12\n"), "--results-only")
    assert "refused" not in run("check", tmp_path / "out", "--id", "a").stderr
    batch(tmp_path, table(tmp_path, "id,L,Ved\na,1,3\n"), "--results-only")
    assert "may have been refused" in run("check", tmp_path / "out", "--id", "a").stderr
