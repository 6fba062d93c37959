"""Starts JupyterLab."""

import json
import os
import sys
import tempfile
from importlib import import_module
from pathlib import Path

# Defaults only: what a user chooses in JupyterLab's settings outranks them.
_SETTINGS = {"@jupyterlab/apputils-extension:notification": {"fetchNews": "false"}}


def run_lab(folder: Path, *, open_browser: bool) -> None:
    """Serve `folder`, open at the start page, until the user stops the server."""
    arguments = ["--LabApp.default_url=/lab/tree/notebooks/start.ipynb"]
    if not open_browser:
        arguments.append("--no-browser")
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        arguments.append("--allow-root")  # as in a container, which has no other user
    # Another Python, such as Anaconda's, may have registered a "python3" kernel that lacks cfs-nb.
    kernel = {
        "argv": [sys.executable, "-m", "ipykernel_launcher", "-f", "{connection_file}"],
        "display_name": "Python 3 (cfs-nb)",
        "language": "python",
    }
    with tempfile.TemporaryDirectory(prefix="cfs-nb-", ignore_cleanup_errors=True) as scratch:
        _write_json(Path(scratch, "kernels", "python3", "kernel.json"), kernel)
        _write_json(Path(scratch, "labconfig", "default_setting_overrides.json"), _SETTINGS)
        for variable in ("JUPYTER_PATH", "JUPYTER_CONFIG_PATH"):
            os.environ[variable] = os.pathsep.join(filter(None, [scratch, os.environ.get(variable)]))
        arguments.append(f"--ServerApp.root_dir={folder.resolve()}")
        import_module("jupyterlab.labapp").LabApp.launch_instance(arguments)


def _write_json(path: Path, content: object) -> None:
    path.parent.mkdir(parents=True)
    path.write_text(json.dumps(content), encoding="utf-8")
