"""Runs a script with cfs-nb as it was at a commit, or as it is now, on one thread."""

import io
import json
import os
import subprocess
import sys
import tarfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def unpacked(commit, folder):
    archive = subprocess.run(["git", "archive", commit, "cfs_nb"], cwd=ROOT, capture_output=True)
    if archive.returncode:
        raise SystemExit(f"git has no commit {commit} here; fetch the whole history, or give another.")
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder, filter="data")
    return Path(folder)


def answer(script, package_folder, question):
    """The script reads JSON from standard input and writes JSON. It may use only the public interface."""
    threads = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS"), "1")
    done = subprocess.run(
        [sys.executable, "-P", script],
        input=json.dumps(question).encode(),
        stdout=subprocess.PIPE,
        env=os.environ | threads | {"PYTHONPATH": str(package_folder)},
        check=True,
    )
    return json.loads(done.stdout)
