"""Which rows of a notebook with code of its own are kept from an earlier run."""

import shutil
import subprocess
import sys
import threading

import psutil
import pytest

from tests.batch.batches import batch, edited_template, summary, table
from tests.batch.test_notebooks import wait_for
from tests.cli.test_commands import run

OPTIONS = "--vary=L=12,13", "--jobs=1"
LOAD = "\ndiaphragm = diaphragm.replace(V_Ed=V or V_Ed)"


def statuses(folder, template, *options):
    result, rows = batch(folder, *OPTIONS, *options, template=template)
    return [row["status"] for row in rows], "2 were kept" in result.stdout, result.stderr


def test_a_stopped_batch_goes_on_from_where_it_was(tmp_path):
    (tmp_path / "site_loads.py").write_text("V = 0")
    source = f"""from site_loads import V{LOAD}
cfs.export(diaphragm.calculate(), f"sheet {{V_Ed}}.html", overwrite=True)
print(V_Ed, file=open("log.txt", "a"), flush=True)"""
    template, options = edited_template(tmp_path, source), ["--vary=V_Ed=12:19:1", "--jobs=1"]
    run("new", "diaphragm", tmp_path / "base.toml")
    command = [sys.executable, "-m", "cfs_nb", "batch", template, "--base=base.toml", "--out=out", *options]
    process = psutil.Popen(command, cwd=tmp_path, stderr=subprocess.DEVNULL)
    wait_for((tmp_path / "out" / "3.ipynb").exists)
    process.kill()
    process.wait()
    assert summary(tmp_path)[-1]["status"] == "pending"
    assert [row["status"] for row in batch(tmp_path, *options, template=template)[1]] == ["pass"] * 8
    worked = (tmp_path / "log.txt").read_text().split()
    assert worked.count("12.0") == worked.count("13.0") == 1 and worked[-1] == "19.0"


@pytest.mark.parametrize(
    ("source", "name", "content"),
    [
        ("import pandas\nV = float(pandas.read_csv('loads.csv').columns[0])", "loads.csv", "900"),
        ("import pathlib\nV = 900 * pathlib.Path('storm.txt').exists()", "storm.txt", ""),
        ("import glob\nV = 900 * len(glob.glob('storms/*'))", "storms/one", ""),
        ("try:\n    from extra import V\nexcept ImportError:\n    V = 0", "extra.py", "V = 900"),
        ("import sys\nsys.path.append('office')\nfrom usual import V", "usual.py", "V = 900"),
        ("import glob\nV = 900 * len(glob.glob('storms*/V.txt'))", "storms/V.txt", ""),
        (
            "import os\nos.makedirs('storms', exist_ok=True)\nV = 900 * len(os.listdir('storms'))",
            "storms/a",
            "",
        ),
        ("open('loads.csv', 'a').close()\nV = float(open('loads.csv').read())", "loads.csv", "900"),
        ("import shutil\nV = float(open(shutil.copy2('loads.csv', 'storms')).read())", "loads.csv", "900"),
    ],
)
def test_rows_are_kept_until_something_that_the_notebook_read_changes(source, name, content, tmp_path):
    (tmp_path / "loads.csv").write_text("0")
    (tmp_path / "storms").mkdir()
    (tmp_path / "office").mkdir()
    (tmp_path / "office" / "usual.py").write_text("V = 0")
    template = edited_template(tmp_path, source + LOAD)
    assert statuses(tmp_path, template)[:2] == (["pass"] * 2, False)
    (tmp_path / "office" / "unrelated.txt").write_text("")
    assert statuses(tmp_path, template)[:2] == (["pass"] * 2, True)
    (tmp_path / name).write_text(content)
    found, is_kept, said = statuses(tmp_path, template)
    assert found == ["fail"] * 2 and not is_kept and name.split("/")[0] in said


@pytest.mark.parametrize(
    "source", ["!echo", "import subprocess, sys\nsubprocess.run([sys.executable, '-V'])"]
)
def test_no_row_is_kept_if_the_notebook_ran_a_program(source, tmp_path):
    template = edited_template(tmp_path, source)
    statuses(tmp_path, template)
    _, is_kept, said = statuses(tmp_path, template)
    assert not is_kept and "ran a program" in said


def test_a_copy_of_the_folder_reads_its_own_files(tmp_path):
    (first := tmp_path / "first").mkdir()
    (first / "site_loads.py").write_text("V = 0")
    statuses(first, edited_template(first, "from site_loads import V" + LOAD))
    copy = shutil.copytree(first, tmp_path / "copy")
    (copy / "site_loads.py").write_text("V = 900")
    assert statuses(copy, copy / "mine.ipynb")[0] == ["fail"] * 2


def test_redo_keeps_no_row(tmp_path):
    runs = [statuses(tmp_path, None, "--results-only", *more)[1] for more in ([], [], ["--redo"], [])]
    assert runs == [False, True, False, True]


def test_a_variable_and_a_file_of_defaults_count(tmp_path, monkeypatch):
    source = """import os
if not os.path.exists("own.txt"):
    print(0, file=open("own.txt", "w"), flush=True)
V = float(open("own.txt").read()) + float(os.getenv("SNOW", 0))"""
    template = edited_template(tmp_path, source + LOAD)

    def status():
        return batch(tmp_path, "--jobs=1", template=template)[1][0]["status"]

    assert status() == "pass"
    (tmp_path / "own.txt").write_text("900")
    assert status() == "fail"
    monkeypatch.setenv("SNOW", "-890")
    assert status() == "pass"


def test_an_edit_while_the_batch_runs_leaves_no_pass(tmp_path):
    (load := tmp_path / "load.txt").write_text("0")
    source = """import os, time
V = float(open("load.txt").read())
while L == 13 and not os.path.exists("go"):
    time.sleep(0.05)"""

    def edit():
        wait_for((tmp_path / "out" / "1.ipynb").exists)
        load.write_text("900")
        (tmp_path / "go").write_text("")

    threading.Thread(target=edit).start()
    result, rows = batch(tmp_path, *OPTIONS, template=edited_template(tmp_path, source + LOAD))
    assert [row["status"] for row in rows] == ["pending"] * 2 and result.exit_code
    assert "load.txt was changed" in result.stderr and not list((tmp_path / "out").glob("*.ipynb"))


@pytest.mark.parametrize(("annex", "exit_code"), [("recommended", 1), ("own.toml", 2)])
def test_a_row_from_an_earlier_release_gives_the_present_sheet(annex, exit_code, tmp_path, monkeypatch):
    (tmp_path / "own.toml").write_text("gamma_M2 = 1.3\n", encoding="utf-8")
    with monkeypatch.context() as earlier:
        earlier.setattr("cfs_nb._calc.verdict.Verdict.status", "pass")
        _, rows = batch(tmp_path, table(tmp_path, f"id,V_Ed,annex\na,900,{annex}\n"), "--results-only")
    result = run("check", tmp_path / "out", "--id", "a")
    assert (rows[0]["status"], result.exit_code) == ("pass", exit_code)
    # A file may have changed since, so a row that names one is refused.
    assert ("from an earlier cfs-nb" in result.stderr) == ("FAIL" in result.stdout) == (exit_code == 1)
