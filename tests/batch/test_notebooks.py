"""Batches that run kernels."""

import subprocess
import sys
import time

import nbformat
import psutil
import pytest
from distributed import LocalCluster

from cfs_nb import load
from tests.batch.batches import PANEL, batch, edited_template, summary, table
from tests.cli.test_commands import run


def wait_for(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.05)


def test_each_case_has_its_own_files_and_no_example_values(tmp_path):
    out = tmp_path / "out"
    head, sizes = "id,panel,t_nom,grade,L,e_s", "sheeting,0.7,S320GD+Z,9,300"
    cases = table(tmp_path, "\n".join([head, *(f"{id},{sizes}" for id in ("a", "A", "../up", "CON"))]))
    assert run("batch", "diaphragm", cases, "--out", out, "--pdf", "--jobs", "1").exit_code == 0
    stems = ["a", "A~2", "_up", "_CON"]
    assert (
        {path.stem for path in out.glob("*.ipynb")} == {path.stem for path in out.glob("*.pdf")} == set(stems)
    )
    assert load(out / "a.ipynb") == load(out / "a.pdf") and load(out / "a.pdf").V_Ed == 0
    assert 'href="A~2.pdf"' in (out / "index.html").read_text(encoding="utf-8")
    nbformat.validate(nbformat.read(out / "a.ipynb", 4))


def test_one_case_leaves_nothing_to_the_next(tmp_path):
    source = """import math, os, matplotlib
assert "left" not in dir() and "LEFT" not in os.environ and not hasattr(math, "left")
assert matplotlib.rcParams["lines.linewidth"] != 9
left = os.environ["LEFT"] = "x"
matplotlib.rcParams["lines.linewidth"] = 9
if L == 14:
    math.left = 1
print(os.getpid())"""
    _, rows = batch(tmp_path, "--vary=L=12,13,14,15", "--jobs=1", template=edited_template(tmp_path, source))
    assert [float(row["utilisation"]) for row in rows] == [
        PANEL.replace(L=L).calculate().utilisation for L in range(12, 16)
    ]
    kernels = [
        nbformat.read(tmp_path / "out" / f"{i}.ipynb", 4).cells[-2].outputs[0].text for i in range(1, 5)
    ]
    assert kernels[0] == kernels[1] == kernels[2] != kernels[3]


def test_a_notebook_that_goes_wrong_marks_only_its_row(tmp_path):
    source = """import os, time
{12: lambda: 1 / 0, 13: lambda: os._exit(1), 14: lambda: time.sleep(900), 15: dict}[L]()
diaphragm = diaphragm.replace(V_Ed=1)"""
    template = edited_template(tmp_path, source)
    _, rows = batch(tmp_path, "--vary=L=12,13,14,15", "--timeout=15", "--jobs=2", template=template)
    assert [row["status"] for row in rows] == ["error", "error", "error", "pass"]
    for row, words in zip(
        rows, ("ZeroDivision", "Kernel died", "Timed out", "did not work with V_Ed"), strict=True
    ):
        assert words in row["message"]
    assert batch(tmp_path, "--results-only", template=template)[0].exit_code == 2


@pytest.mark.parametrize("stop", ["kill", "terminate"])
def test_a_batch_that_is_stopped_leaves_no_kernel_and_resumes(stop, tmp_path):
    run("new", "diaphragm", tmp_path / "base.toml")
    options = ["--vary=V_Ed=12:19:0.5", "--jobs=1"]
    command = [
        sys.executable,
        "-m",
        "cfs_nb",
        "batch",
        "diaphragm",
        "--base=base.toml",
        "--out=out",
        *options,
    ]
    process = psutil.Popen(command, cwd=tmp_path, stderr=subprocess.DEVNULL)
    wait_for((tmp_path / "out" / "3.ipynb").exists)
    children, first = process.children(recursive=True), (tmp_path / "out" / "1.ipynb").read_bytes()
    getattr(process, stop)()
    process.wait()
    wait_for(lambda: not any(child.is_running() and child.status() != "zombie" for child in children))
    assert len(children) == 2 and summary(tmp_path)[-1]["status"] == "pending"
    assert [row["status"] for row in batch(tmp_path, *options)[1]] == ["pass"] * 15
    assert (tmp_path / "out" / "1.ipynb").read_bytes() == first


def test_a_cluster_finishes_though_a_worker_is_killed(tmp_path):
    run("new", "diaphragm", base := tmp_path / "base.toml")
    (tmp_path / "mine.toml").write_text("gamma_M1 = 1.1\n")
    base.write_text("annex = 'mine.toml'\n" + base.read_text(encoding="utf-8"), encoding="utf-8")
    with LocalCluster(n_workers=2, threads_per_worker=1, dashboard_address=None, host="127.0.0.1") as cluster:
        options = [
            "--base=base.toml",
            "--out=out",
            "--vary=V_Ed=12:21:0.5",
            f"--scheduler={cluster.scheduler_address}",
        ]
        process = subprocess.Popen(
            [sys.executable, "-m", "cfs_nb", "batch", "diaphragm", *options], cwd=tmp_path
        )
        wait_for(lambda: any((tmp_path / "out").glob("*.ipynb")))
        psutil.Process(cluster.workers[0].pid).kill()
        assert process.wait(200) == 0
    expected = [PANEL.replace(V_Ed=12 + i / 2, gamma_M1=1.1).calculate()["T_Rd"] for i in range(19)]
    assert [float(row["T_Rd"]) for row in summary(tmp_path)] == expected


def test_no_pass_outlives_a_change_to_what_a_notebook_reads(tmp_path):
    out, cases = tmp_path / "out", table(tmp_path, "id,L\na,12\nb,13\n")
    source = "import site_loads\ndiaphragm = diaphragm.replace(V_Ed=site_loads.V or V_Ed)"
    template = edited_template(tmp_path, source)
    (tmp_path / "site_loads.py").write_text("V = 0")
    assert batch(tmp_path, cases, "--jobs=1", "--pdf", template=template)[0].exit_code == 0
    assert run("check", out, "--id", "a").exit_code == 0
    (tmp_path / "site_loads.py").write_text("V = 900")
    (out / "b.pdf").write_text("marked up")
    result, rows = batch(tmp_path, cases, "--jobs=1", template=template)
    assert [row["status"] for row in rows] == ["fail"] * 2
    assert not (out / "a.pdf").exists()
    assert (out / "b.pdf").read_text() == "marked up" and "b.pdf is not from this run" in result.stderr


def test_a_notebooks_own_columns(tmp_path):
    source = """print(repr(storm), repr(extra), factor)
if storm:
    diaphragm = diaphragm.replace(gamma_M1=factor)"""
    parameters = 'storm = True\nextra = "1 kN"\nfactor = 2'
    template = edited_template(tmp_path, source, parameters, ["storm", "extra", "factor"])
    cases = table(tmp_path, "id,storm,extra [kip]\na,no,2\nb,FALSE,3\nc,,4\nd,yes,5\n")
    _, rows = batch(tmp_path, cases, "--jobs=1", template=template)
    printed = [nbformat.read(tmp_path / "out" / f"{x}.ipynb", 4).cells[-2].outputs[0].text for x in "abd"]
    assert printed == ["False '2 kip' 2\n", "False '3 kip' 2\n", "True '5 kip' 2\n"]
    assert rows[2]["status"] == "refused" and "storm: is empty" in rows[2]["message"]
    # Its keys alone give the result of the first row, but not that of the last.
    assert run("check", tmp_path / "out", "--id", "a").exit_code == 0
    result = run("check", tmp_path / "out", "--id", "d")
    assert result.exit_code == 2 and "d.ipynb" in result.stderr and not result.stdout
