"""Two visitors to one Voila server."""

import os
import time

from playwright.sync_api import expect

from cfs_nb import load
from cfs_nb._designs.case_file import case_text
from tests.browser.servers import voila_server
from tests.files.records import example

ANNEX = "gamma_M2 = 1.{}\n"
CASE = case_text(example("diaphragm")) + 'annex = "../office/annex.toml"\njob = "{}"\n'


def upload(page, files):
    with page.expect_file_chooser() as chooser:
        page.locator(".cfs-files button", has_text="Upload").click()
    chooser.value.set_files(
        [{"name": name, "mimeType": "text/plain", "buffer": text.encode()} for name, text in files.items()]
    )


def downloaded(page, button, folder):
    page.locator(".cfs-files button", has_text=button).click()
    with page.expect_download() as download:
        page.locator(".cfs-files a").click()
    download.value.save_as(path := folder / download.value.suggested_filename)
    return path


def test_each_visitor_has_files_of_their_own_which_go_with_the_server(context, tmp_path):
    with voila_server(tmp_path) as voila:
        visit_twice(context, voila, tmp_path)
        assert len(list(tmp_path.glob("temp/*/roof.toml"))) == 2
    assert not list(tmp_path.glob("temp/cfs-nb-*"))


def visit_twice(context, voila, tmp_path):
    (voila.folder / "firm.toml").write_text(ANNEX.format(6))
    served = sorted(voila.folder.iterdir())
    pages = {3: context.new_page(), 4: context.new_page()}
    for page in pages.values():
        page.goto(f"{voila.address}/voila/render/diaphragm.ipynb")
    for digit, page in pages.items():
        upload(page, {"roof.toml": CASE.replace("{}", str(digit)), "annex.toml": ANNEX.format(digit)})
        expect(page.locator(".cfs-file-message").first).to_have_text("Opened roof.toml")
    for digit, page in pages.items():
        (home := tmp_path / str(digit)).mkdir()
        page.locator(".cfs-files .widget-text input").first.fill("annex.toml")
        downloaded(page, "Download", home)
        page.locator(".cfs-files .widget-text input").first.fill("../saved.toml")
        case = load(downloaded(page, "Save case", home))
        assert (case.gamma_M2, case.job) == (float(f"1.{digit}"), str(digit))

    idle = next(x.parent for x in tmp_path.glob("temp/*/annex.toml") if "1.3" in x.read_text())
    os.utime(idle, (0, 0))
    alerts = []
    page.on("dialog", lambda dialog: (alerts.append(dialog.message), dialog.accept()))
    upload(page, {"annex.toml": "a" * 10_500_000})
    upload(page, {"annex.toml": ANNEX.format(5)})
    page.locator(".cfs-files button", has_text="Replace").click()
    expect(page.locator(".cfs-file-message").first).to_contain_text("Uploaded annex.toml")
    assert ["over 10 MB" in alert for alert in alerts] == [True]
    assert load(downloaded(page, "HTML", tmp_path)).gamma_M2 == 1.5
    page.locator(".cfs-key-annex input").fill(str(voila.folder / "firm.toml"))
    expect(page.locator(".cfs-state")).to_contain_text("firm.toml is not among your files")
    assert sorted(voila.folder.iterdir()) == served

    deadline = time.monotonic() + 90
    while not idle.stat().st_mtime:
        assert time.monotonic() < deadline, "An open page did not say that its files are still wanted."
        time.sleep(0.2)
