"""`python -m tests.benchmarks [NAME]...` exits 1 if a target is missed."""

import compileall
import os
import sys
from importlib import import_module

NAMES = ("step", "startup", "gross", "signature", "lightest", "pdf", "package", "redraw", "batch", "engine")

for variable in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "RAYON_NUM_THREADS"):
    os.environ[variable] = "1"
compileall.compile_dir("cfs_nb", quiet=1)  # as pip does when it installs
results = [import_module(f"tests.benchmarks.{name}").run() for name in sys.argv[1:] or NAMES]
sys.exit(not all(results))
