"""Members and sweeps, against the first release, by processor time."""

import tempfile
from pathlib import Path

from tests.benchmarks.timing import report
from tests.other_version import ROOT, answer, unpacked

RELEASE, TURNS = "f0ae025", 3
# The least speed-up of each kind of work, and the rounds that it is timed for.
TARGETS = {
    "joist": (5, 9),
    "lapped": (10, 5),
    "twenty spans": (10, 1),
    "point loads": (10, 1),
    "load-span table": (20, 1),
    "one section": (2, 3),
    "many sections": (1, 3),
}


def run():
    script, results = Path(__file__).with_name("engine_work.py"), []
    with tempfile.TemporaryDirectory() as folder:
        versions = ROOT, unpacked(RELEASE, folder)
        for name, (least, rounds) in TARGETS.items():
            # A shared machine only ever adds time, so the least of several turns is taken.
            turns = [[min(answer(script, x, [name, rounds])) for x in versions] for _ in range(TURNS)]
            times = map(min, zip(*turns, strict=True))
            results.append(report(name, *times, least))
    return all(results)
