"""`cfs-nb check --json` on a purlin, against importing numpy, pydantic and typer."""

import subprocess
import sys
import tempfile
from pathlib import Path

from tests.benchmarks.timing import medians, report


def run():
    def python(*arguments):
        return lambda: subprocess.run([sys.executable, *arguments], check=True, capture_output=True)

    with tempfile.TemporaryDirectory() as folder:
        case = Path(folder, "purlin.toml")
        python("-m", "cfs_nb", "new", "purlin", case)()
        baseline = python("-c", "import numpy, pydantic.main, typer")
        return report(
            "check --json", *medians(python("-m", "cfs_nb", "check", case, "--json"), baseline, 11), 1 / 3
        )
