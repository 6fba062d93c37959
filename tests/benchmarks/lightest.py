"""The lightest of 60 sizes for a five-span lapped roof, against one papermill run of the template."""

import tempfile
from pathlib import Path

import cfs_nb as cfs
from cfs_nb._designs.purlin.model import EXAMPLE
from tests.benchmarks.timing import medians, report
from tests.notebooks import papermill


def run():
    generic = cfs.catalogue()
    sizes = [name for name in generic if name[0] == "Z"] + [name for name in generic if name[0] == "C"]
    roof = cfs.Purlin(**EXAMPLE | {"system": "lapped", "spans": 5, "span": 9, "sag_bars": 1, "spacing": 1.8})
    assert cfs.lightest(roof, sizes[:60])
    with tempfile.TemporaryDirectory() as folder:
        times = medians(
            lambda: cfs.lightest(roof, sizes[:60]),
            lambda: papermill("purlin", Path(folder, "out.ipynb")).check_returncode(),
            3,
        )
    return report("lightest of 60", *times, 1)
