"""JupyterLab, started by `cfs-nb lab`, and Voila, in a real browser."""

import os
import shutil
import zlib

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.browser.servers import LAPTOP, end_sessions, jupyterlab, open_in_lab, voila_server

expect.set_options(timeout=90_000)


@pytest.fixture(scope="session")
def browser():
    path = shutil.which("chromium")
    if path is None:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Chromium is not installed")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path)


@pytest.fixture(scope="session")
def lab(browser, tmp_path_factory):
    with jupyterlab(tmp_path_factory.mktemp("lab")) as server:
        yield server


@pytest.fixture(scope="session")
def voila(browser, tmp_path_factory):
    with voila_server(tmp_path_factory.mktemp("voila")) as server:
        yield server


@pytest.fixture
def context(browser):
    context = browser.new_context(viewport=LAPTOP)
    context.set_default_timeout(90_000)
    yield context
    context.close()


@pytest.fixture
def open_notebook(context, lab, request):
    """Each test has its own copy, as a notebook keeps its kernel and what was typed in it."""
    own = zlib.crc32(request.node.name.encode())

    def opened(name, run=True):
        if not (copy := lab.folder / f"{own}-{name}").exists():
            shutil.copy(lab.folder / name, copy)
        return open_in_lab(context, lab, copy.name, own, run)

    yield opened
    end_sessions(context, lab)
