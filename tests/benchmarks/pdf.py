"""A purlin's PDF from a cold process, against one papermill run of its template."""

import subprocess
import sys
import tempfile
from pathlib import Path

from tests.benchmarks.timing import medians, report
from tests.notebooks import papermill


def run():
    def command(*arguments):
        subprocess.run([sys.executable, "-m", "cfs_nb", *arguments], check=True, capture_output=True)

    with tempfile.TemporaryDirectory() as folder:
        command("new", "purlin", case := Path(folder, "roof.toml"))
        times = medians(
            lambda: command("check", case, "--out", case.with_suffix(".pdf"), "--force"),
            lambda: papermill("purlin", case.with_suffix(".ipynb")).check_returncode(),
            3,
        )
    return report("purlin as PDF", *times, 1)
