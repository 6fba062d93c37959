"""Runs a template as a user would."""

import subprocess
import sys

from cfs_nb._files.shipped import shipped


def papermill(design, output, *arguments):
    command = [
        sys.executable,
        "-m",
        "papermill",
        shipped("templates") / f"{design}.ipynb",
        output,
        *arguments,
    ]
    return subprocess.run(command, capture_output=True, text=True, encoding="utf-8", errors="replace")
