"""A package of ten purlins against one of two, in each format: time and peak memory.

`python -m tests.benchmarks.package .pdf 50` measures one package.
"""

import subprocess
import sys
import tempfile
import threading
import time
from pathlib import Path

import psutil

FEW, MANY = 2, 10


def measure(ending, count):
    """Seconds of CPU and the greatest memory in MB, for purlins that differ, so that they share no figure."""
    from cfs_nb import export
    from cfs_nb._designs.registry import build, example_of

    def purlin(i):
        keys = {"design": "purlin", "title": f"P{i}", "h": 180 + i / 5, "span": 5 + i / 200}
        return build(example_of("purlin") | keys).calculate()

    def watch():
        while not done.wait(0.02):
            sizes.append(process.memory_info().rss)

    process, sizes, done = psutil.Process(), [], threading.Event()
    with tempfile.TemporaryDirectory() as folder:
        export(purlin(-1), Path(folder, f"warm{ending}"), short=True)
        members = list(map(purlin, range(count)))
        threading.Thread(target=watch, daemon=True).start()
        start = time.process_time()
        export(members, Path(folder, f"package{ending}"))
        done.set()
        return time.process_time() - start, max(sizes) / 1e6


def in_a_new_process(ending, count):
    said = subprocess.check_output([sys.executable, "-m", __name__, ending, str(count)], text=True)
    return map(float, said.split())


def run():
    met = []
    for ending in (".pdf", ".docx", ".html", ".tex"):
        (short, small), (long, large) = (in_a_new_process(ending, count) for count in (FEW, MANY))
        met.append(long / short <= 1.2 * MANY / FEW and large / small <= 1.5)
        print(
            f"{MANY} purlins against {FEW} as {ending}: {long / short:.1f} times as long ({long:.1f} s), "
            f"{large / small:.2f} times the memory ({large:.0f} MB): {'met' if met[-1] else 'MISSED'}"
        )
    return all(met)


if __name__ == "__main__":
    print(*measure(sys.argv[1], int(sys.argv[2])))
