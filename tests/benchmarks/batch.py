"""Batches of single-span purlins whose sections all differ, on one worker, against a papermill loop."""

import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import psutil

from tests.benchmarks.timing import report
from tests.notebooks import papermill

COMMAND, ROUNDS = [sys.executable, "-m", "cfs_nb"], 3
NOTEBOOKS = 40, ["--vary=h=150:245:5", "--vary=t_nom=1.5,2"]
# From stocky to slender, so that some iterate their stiffeners and some fail.
SPREAD = ["--results-only", "--vary=b=55:73:2", "--vary=t_nom=1.5:2.4:0.1"]
FEW, MANY = (1000, [*SPREAD, "--vary=h=155:245:10"]), (10_000, [*SPREAD, "--vary=h=150:249:1"])


def batch(folder, count, options):
    """Seconds for each case, and the peak memory of the process that keeps the results."""
    out, start, peak = tempfile.mkdtemp(dir=folder), time.perf_counter(), 0
    arguments = ["batch", "purlin", "--base=base.toml", "--jobs=1", "--out", out, *options]
    process = psutil.Popen([*COMMAND, *arguments], cwd=folder, stdout=subprocess.PIPE, text=True)
    while process.poll() is None:
        peak = max(peak, process.memory_info().rss)
        time.sleep(0.05)
    seconds, said = time.perf_counter() - start, process.stdout.readline()
    assert said.startswith(f"{count} cases") and "refused" not in said and "error" not in said, said
    return seconds / count, peak


def plain(folder):
    start = time.perf_counter()
    papermill("purlin", Path(folder, "out.ipynb"), "-p", "h", "190").check_returncode()
    return time.perf_counter() - start


def run():
    loop, found = [], ([], [], [])
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run([*COMMAND, "new", "purlin", "base.toml"], cwd=folder, check=True, capture_output=True)
        plain(folder)  # warms up
        for _ in range(ROUNDS):  # in turns, so that a busy machine slows them all
            for runs, (count, options) in zip(found, (NOTEBOOKS, FEW, MANY), strict=True):
                runs.append(batch(folder, count, options))
                loop.append(plain(folder))
    each = statistics.median(loop)
    warm, few, many = ([statistics.median(x) for x in zip(*runs, strict=True)] for runs in found)
    slower, larger = 10 * many[0] / few[0], many[1] / few[1]
    scales = slower <= 11 and larger < 2
    print(
        f"ten times the cases: {slower:.2f} times as long, {larger:.2f} times the memory: "
        f"{'met' if scales else 'MISSED'}"
    )
    met = [report("a notebook in a batch", warm[0], each, 4), report("results only", many[0], each, 1000)]
    return all(met) and scales
