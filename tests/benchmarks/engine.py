"""Members and sweeps, against the first release, by processor time."""

import statistics
import tempfile
from pathlib import Path

from tests.benchmarks.timing import report
from tests.other_version import ROOT, answer, unpacked

RELEASE = "f0ae025"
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
            times = [statistics.median(answer(script, version, [name, rounds])) for version in versions]
            results.append(report(name, *times, least))
    return all(results)
