"""Lists each result of seeded cases that differs between a commit and the working tree."""

import argparse
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from tests.drift.compare import differences, seeded_cases
from tests.other_version import ROOT, answer, unpacked

parser = argparse.ArgumentParser(prog="python -m tests.drift", description=__doc__)
parser.add_argument("commit", nargs="?", default="HEAD")
parser.add_argument("--count", type=int, default=3000, help="number of seeded cases (default: 3000)")
parser.add_argument("--seed", type=int, default=1)
parser.add_argument("--models", nargs="+", help="only these, such as Beam Column")
options = parser.parse_args()

chosen = [x for x in seeded_cases(options.count, options.seed) if x[0] in (options.models or [x[0]])]
worker = Path(__file__).with_name("worker.py")
with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor() as pool:
    before, after = pool.map(lambda x: answer(worker, x, chosen), (unpacked(options.commit, folder), ROOT))
found = differences(chosen, before, after)
for (model, name), ((_, number, old, new), *others) in found.items():
    print(f"{model}, {name}: {old} -> {new}, and {len(others)} more\n  {chosen[number][1]}")
crashes = [i for i, each in enumerate(after) if each["status"].endswith("Error")]
for number in crashes:
    print(f"{chosen[number][0]} raises {after[number]['status']}\n  {chosen[number][1]}")
changed = {change[1] for changes in found.values() for change in changes}
print(
    f"{len(changed)} of {len(chosen)} cases differ from {options.commit}, and {len(crashes)} raise an error."
)
sys.exit(bool(changed or crashes))
