"""From an edit to the painted verdict and sheet, against the same formulae in an HTMLMath widget."""

import shutil
import statistics
import tempfile
from pathlib import Path

import nbformat
from playwright.sync_api import sync_playwright

from tests.benchmarks.timing import report
from tests.browser.servers import LAPTOP, jupyterlab, open_in_lab

SPANS = ("5.1", "5.2", "5.3", "5.4")
_PLAIN = """
import ipywidgets
from cfs_nb._designs.registry import build, example_of

span, sheet = ipywidgets.Text().add_class("cfs-key-span"), ipywidgets.HTMLMath().add_class("plain")


def redraw(change):
    case = build(example_of("purlin") | {"design": "purlin", "span": span.value})
    sheet.value = case.calculate()._repr_html_()


span.observe(redraw, "value")
ipywidgets.VBox([span, sheet])
"""
# Types a span, and gives the seconds until the frame after each condition first holds.
_EDIT = """async ([span, isPlain]) => {
    const find = selector => document.querySelector(selector);
    const frame = () => new Promise(requestAnimationFrame);
    const sheet = isPlain ? ".plain .widget-htmlmath-content" : ".cfs-live-summary .widget-html-content";
    const old = find(sheet).firstChild, verdict = find(".cfs-state")?.textContent;
    const isRedrawn = () => find(sheet).firstChild !== old;
    const conditions = isPlain ? [() => isRedrawn() && find(".plain mjx-container")] : [
        () => !find(".cfs-state-busy") && find(".cfs-state").textContent !== verdict,
        () => isRedrawn() && !find(".cfs-busy"),
    ];
    const input = find(".cfs-key-span input"), start = performance.now(), times = [];
    input.value = span;
    input.dispatchEvent(new Event("input", {bubbles: true}));
    for (const holds of conditions) {
        while (!holds()) await frame();
        await frame();
        await new Promise(setTimeout);
        times.push((performance.now() - start) / 1000);
    }
    return times;
}"""


def _edit(page, span, is_plain):
    times = page.evaluate(_EDIT, [span, is_plain])
    page.wait_for_timeout(3000)
    return times


def run():
    with (
        tempfile.TemporaryDirectory() as home,
        jupyterlab(Path(home)) as lab,
        sync_playwright() as playwright,
    ):
        kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
        notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(_PLAIN)], metadata=kernel)
        nbformat.write(notebook, lab.folder / "plain.ipynb")
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        # Each has its own context, and so its own process: MathJax goes on working after it has painted.
        ours, plain = (
            open_in_lab(browser.new_context(viewport=LAPTOP), lab, f"{name}.ipynb", name)
            for name in ("purlin", "plain")
        )
        ours.locator(".cfs-state-pass").wait_for()
        plain.locator(".cfs-key-span input").wait_for()
        rounds = [[*_edit(ours, span, False), *_edit(plain, span, True)] for span in SPANS]
    verdict, sheet, theirs = map(statistics.median, zip(*rounds[1:], strict=True))
    return all([report("the redrawn sheet", sheet, theirs, 4), report("the verdict", verdict, sheet, 1)])
