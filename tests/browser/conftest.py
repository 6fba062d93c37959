"""JupyterLab, started by `cfs-nb lab`, in a real browser."""

import os
import shutil
import socket
import subprocess
import sys
import time
import zlib
from typing import NamedTuple

import pytest
from playwright.sync_api import expect, sync_playwright

TOKEN = "test"
expect.set_options(timeout=90_000)


class Lab(NamedTuple):
    address: str
    folder: object


@pytest.fixture(scope="session")
def browser():
    path = shutil.which("chromium")
    if path is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Chromium is not installed")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture(scope="session")
def lab(browser, tmp_path_factory):
    home = tmp_path_factory.mktemp("lab")
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    own = ("JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTERLAB_WORKSPACES_DIR", "IPYTHONDIR")
    settings = {name: str(home / name) for name in own} | {"JUPYTER_PORT": str(port), "JUPYTER_TOKEN": TOKEN}
    command = [sys.executable, "-m", "cfs_nb", "lab", home / "work", "--no-browser"]
    log = home / "server.log"
    with log.open("wb") as file:
        server = subprocess.Popen(command, env=os.environ | settings, stdout=file, stderr=file)
    try:
        deadline = time.monotonic() + 90
        while b"is running at" not in log.read_bytes():
            assert server.poll() is None and time.monotonic() < deadline, log.read_text(encoding="utf-8")
            time.sleep(0.2)
        yield Lab(f"http://127.0.0.1:{port}", home / "work")
    finally:
        server.terminate()
        server.wait(30)


@pytest.fixture
def open_notebook(browser, lab, request):
    context = browser.new_context(viewport={"width": 1500, "height": 1000})

    def opened(name, run=True):
        page = context.new_page()
        page.set_default_timeout(90_000)
        page.goto(
            f"{lab.address}/lab/workspaces/{zlib.crc32(request.node.name.encode())}/tree/{name}?token={TOKEN}"
        )
        page.locator(".jp-Notebook .jp-Cell").first.wait_for()
        if run:
            page.get_by_text("Python 3 (cfs-nb) | Idle").wait_for()
            page.get_by_role("menuitem", name="Run", exact=True).click()
            page.locator(".lm-Menu-item[data-command='runmenu:run-all']").click()
        return page

    yield opened
    context.close()
