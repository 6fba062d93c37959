"""Batches on a Dask cluster that is shared, empty or stuck. Its workers are threads of this process."""

import threading
from concurrent.futures import ThreadPoolExecutor

import psutil
import pytest
from distributed import LocalCluster

import cfs_nb as cfs
from cfs_nb._batch import cluster as clusters
from cfs_nb._batch import kernel
from cfs_nb._batch.outcome import Settings
from cfs_nb._batch.plan import Job
from cfs_nb._batch.run import runner
from cfs_nb._batch.template import template_of
from cfs_nb._inputs.case import given_values
from tests.batch.batches import PANEL, batch, edited_template, table
from tests.batch.test_notebooks import wait_for


def local_cluster(workers):
    options = {
        "processes": False,
        "protocol": "tcp://",
        "host": "127.0.0.1",
        "dashboard_address": "127.0.0.1:0",
    }
    return LocalCluster(n_workers=workers, threads_per_worker=2, **options)


@pytest.fixture(scope="module")
def address():
    with local_cluster(1) as cluster:
        yield cluster.scheduler_address


def test_a_batch_that_ends_kills_only_its_own_kernels(address, tmp_path):
    source = """import os, pathlib, time
pathlib.Path("started").write_text(str(os.getpid()))
while not os.path.exists("go"):
    time.sleep(0.05)"""
    settings = Settings("diaphragm", template_of(str(edited_template(tmp_path, source))))

    def slow_batch():
        with runner(settings, 1, None, address, print) as run:
            return [outcome.row["status"] for _, outcome in run([Job("a", "a", given_values(PANEL), {})])]

    with ThreadPoolExecutor() as threads:
        slow = threads.submit(slow_batch)
        try:
            wait_for((tmp_path / "started").exists)
            # Its only row is refused, so it ends without the cost of a kernel.
            assert batch(tmp_path, "--vary=L=-1", "--scheduler", address)[1][0]["status"] == "refused"
        finally:
            (tmp_path / "go").touch()
        assert slow.result() == ["pass"]
    assert not psutil.pid_exists(int((tmp_path / "started").read_text()))


def test_a_row_that_hangs_after_its_last_cell_times_out(address, tmp_path):
    source = """import time
from cfs_nb._batch import in_kernel
in_kernel.export_shown = lambda path: time.sleep(900)"""
    template = edited_template(tmp_path, source)
    _, [row] = batch(tmp_path, "--pdf", "--timeout=3", "--scheduler", address, template=template)
    assert row["status"] == "error" and row["message"] == "Timed out after 3 s; give --timeout more"


def test_a_thread_keeps_the_kernels_of_only_a_few_batches(monkeypatch):
    monkeypatch.setattr(kernel, "_KERNELS", {})
    kernels = [kernel.kernel_for(None, name) for name in ("a", "b", "a", "c", "d")]
    assert kernels[0] is kernels[2] and list(kernel._KERNELS[threading.get_ident()]) == ["a", "c", "d"]
    kernel.kill_kernels("c")
    kernel.kernel_for(None, "a")
    assert list(kernel._KERNELS[threading.get_ident()]) == ["d", "a"]


def test_an_annex_keeps_its_name_and_warning_with_no_shared_disk(address, tmp_path, monkeypatch):
    (annex := tmp_path / "ours.toml").write_text('name = "Ours"\nunconfirmed = "a draft"\ngamma_M1 = 1.5')
    work = clusters.work

    def on_another_disk(*arguments):
        away = annex.rename(tmp_path / "away")
        try:
            return work(*arguments)
        finally:
            away.rename(annex)

    monkeypatch.setattr(clusters, "work", on_another_disk)
    _, [row] = batch(tmp_path, table(tmp_path, "id,annex\na,ours.toml"), "--scheduler", address)
    assert "From the annex Ours: gamma_M1 = 1.5" in row["notes"] and row["annex"] == str(annex)
    unconfirmed = cfs.load(tmp_path / "out" / "a.ipynb").calculate().to_dict()["unconfirmed"]
    assert "National Annex, Ours: a draft" in unconfirmed


def test_a_row_on_a_worker_that_is_stuck_times_out(address, tmp_path, monkeypatch):
    freed = threading.Event()
    monkeypatch.setattr(clusters, "work", lambda *arguments: freed.wait(120))
    monkeypatch.setattr(clusters, "_GRACE", 0)
    _, [row] = batch(tmp_path, "--results-only", "--timeout=0.1", "--scheduler", address)
    freed.set()
    assert row["status"] == "error" and "its worker does not answer" in row["message"]


def test_a_cluster_with_no_workers_says_so(tmp_path, monkeypatch):
    monkeypatch.setattr(clusters, "_CENSUS", 0.01)
    with local_cluster(0) as cluster:
        options = "--results-only", "--scheduler", cluster.scheduler_address
        result, [row] = batch(tmp_path, *options, "--timeout=0.1")
        assert "no workers. Waiting 0.1 s" in result.stderr and "scheduler: has no workers" in result.stderr
        assert (result.exit_code, row["status"]) == (2, "pending")
        monkeypatch.setattr("cfs_nb._batch.sweep._warn", lambda words: cluster.scale(1))
        assert list(cfs.sweep(PANEL, scheduler=cluster.scheduler_address, L=[12])["status"]) == ["pass"]
