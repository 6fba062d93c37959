"""Runs a template as a user would."""

import subprocess
import sys

from cfs_nb._workbook.templates import template_folder


def papermill(design, output, *arguments):
    command = [sys.executable, "-m", "papermill", template_folder() / f"{design}.ipynb", output, *arguments]
    return subprocess.run(command, capture_output=True, text=True, encoding="utf-8", errors="replace")
