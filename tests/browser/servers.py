"""JupyterLab and Voila, each on this computer with a folder of its own."""

import os
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from cfs_nb._workbook.templates import copy_templates

TOKEN = "test"
LAPTOP = {"width": 1366, "height": 768}


class Server(NamedTuple):
    address: str
    folder: Path


def jupyterlab(home):
    return _served(home, lambda port: ["cfs_nb", "lab", home / "work", "--no-browser"])


def voila_server(home):
    copy_templates(home / "work")
    return _served(
        home, lambda port: ["voila", home / "work", "--no-browser", f"--port={port}", "--Voila.ip=127.0.0.1"]
    )


@contextmanager
def _served(home, command):
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    own = ("JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTERLAB_WORKSPACES_DIR", "IPYTHONDIR")
    settings = {name: str(home / name) for name in own} | {"JUPYTER_PORT": str(port), "JUPYTER_TOKEN": TOKEN}
    (home / "temp").mkdir()
    settings["TMPDIR"] = str(home / "temp")  # where visitors' folders are
    log = home / "server.log"
    with log.open("wb") as file:
        arguments = [sys.executable, "-m", *command(port)]
        server = subprocess.Popen(arguments, env=os.environ | settings, stdout=file, stderr=file)
    try:
        deadline = time.monotonic() + 90
        while b"is running at" not in log.read_bytes():
            assert server.poll() is None and time.monotonic() < deadline, log.read_text(encoding="utf-8")
            time.sleep(0.2)
        yield Server(f"http://127.0.0.1:{port}", home / "work")
    finally:
        server.terminate()
        server.wait(60)


def open_in_lab(context, lab, name, workspace, run=True):
    page = context.new_page()
    page.goto(f"{lab.address}/lab/workspaces/{workspace}/tree/{name}?token={TOKEN}&reset")
    page.locator(".jp-Notebook .jp-Cell").first.wait_for()
    if run:
        page.get_by_text("Python 3 (cfs-nb) | Idle").wait_for()
        page.get_by_role("menuitem", name="Run", exact=True).click()
        page.locator(".lm-Menu-item[data-command='runmenu:run-all']").click()
    return page


def end_sessions(context, lab):
    for session in context.request.get(f"{lab.address}/api/sessions?token={TOKEN}").json():
        context.request.delete(f"{lab.address}/api/sessions/{session['id']}?token={TOKEN}")
