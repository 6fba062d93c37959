"""Batches of single-span purlins whose sections all differ, on one worker, against a papermill loop."""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

import psutil

from tests.benchmarks.timing import medians, report
from tests.notebooks import papermill

NOTEBOOKS, RESULTS = 40, 10_000


def run():
    with tempfile.TemporaryDirectory() as folder:
        command = [sys.executable, "-m", "cfs_nb"]
        subprocess.run([*command, "new", "purlin", "base.toml"], cwd=folder, check=True, capture_output=True)

        def batch(count, *options):
            """Seconds, and the peak memory of the process that keeps the results."""
            arguments = [
                "--base=base.toml",
                f"--vary=h=190:{190 + (count - 1) / 1000}:0.001",
                "--jobs=1",
                *options,
            ]
            out, start, peak = tempfile.mkdtemp(dir=folder), time.perf_counter(), 0
            process = psutil.Popen(
                [*command, "batch", "purlin", "--out", out, *arguments], cwd=folder, stdout=subprocess.DEVNULL
            )
            while process.poll() is None:
                peak = max(peak, process.memory_info().rss)
                time.sleep(0.05)
            assert process.returncode == 0
            return time.perf_counter() - start, peak

        def plain():
            papermill("purlin", Path(folder, "out.ipynb"), "-p", "h", "190").check_returncode()

        warm, each = medians(lambda: batch(NOTEBOOKS), plain, 1, (1, 3))
        few, many = batch(RESULTS // 10, "--results-only"), batch(RESULTS, "--results-only")
    slower, larger = (big / small for small, big in zip(few, many, strict=True))
    scales = slower <= 11 and larger < 2
    print(
        f"ten times the cases: {slower:.2f} times as long, {larger:.2f} times the memory: "
        f"{'met' if scales else 'MISSED'}"
    )
    met = [
        report("a notebook in a batch", warm / NOTEBOOKS, each, 4),
        report("results only", many[0] / RESULTS, each, 1000),
    ]
    return all(met) and scales
