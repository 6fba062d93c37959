import pytest
from playwright.sync_api import expect

from cfs_nb import Purlin, lightest, load
from cfs_nb._calc.numbers import utilisation_text
from cfs_nb._designs.purlin.model import EXAMPLE
from cfs_nb._designs.registry import build, example_of
from tests.notebooks import papermill


def utilisation(span):
    return f"Utilisation {utilisation_text(Purlin(**EXAMPLE | {'span': span}).calculate().utilisation)}"


def test_changing_the_span_changes_the_utilisation(open_notebook, lab):
    page = open_notebook("purlin.ipynb")
    verdict, span = page.locator(".cfs-state"), page.locator(".cfs-key-span input")
    expect(verdict).to_contain_text(f"PASS {utilisation(EXAMPLE['span'])}")

    span.fill("8")
    expect(verdict).to_contain_text(f"FAIL {utilisation(8)}")
    assert page.locator(".cfs-live-working math").count() > 300
    page.get_by_role("button", name="Save case").click()
    expect(page.locator(".cfs-file-message")).to_contain_text("Saved")
    assert load(lab.folder / "purlin.toml").span == 8

    span.fill("8000")
    expect(page.locator(".cfs-key-span [role=alert]")).to_contain_text("read in m")
    expect(verdict).to_contain_text("NO RESULT")
    expect(page.locator(".cfs-stale")).to_have_count(1)


def test_an_untrusted_notebook_shows_the_whole_sheet(open_notebook, lab):
    papermill("purlin", lab.folder / "out.ipynb", "-p", "span", "7", "-p", "project", "$5 to $6")
    page = open_notebook("out.ipynb", run=False)
    sheet = page.locator(".jp-RenderedHTML")
    expect(sheet).to_contain_text(utilisation(7))
    assert "jp-mod-trusted" not in sheet.get_attribute("class")
    expect(sheet.locator("mjx-container").nth(300)).to_be_attached()
    expect(sheet).to_contain_text("$5 to $6")
    expect(sheet.locator("mjx-merror")).to_have_count(0)
    widths = sheet.locator("img").evaluate_all("images => images.map(image => image.naturalWidth)")
    assert len(widths) >= 3
    assert all(widths)


def test_the_slider_redraws_the_buckled_shape(open_notebook):
    page = open_notebook("signature.ipynb")
    caption = page.get_by_text("Buckled shape at")
    before = caption.inner_text()
    page.locator(".cfs-key-half_wavelength .noUi-base").click()
    expect(caption).not_to_have_text(before)
    expect(page.locator(".cfs-key-half_wavelength input")).not_to_have_value("")


@pytest.mark.parametrize(
    ("design", "key", "typed"),
    [
        ("column", "L", "6"),
        ("beam", "span", "4 + 8"),
        ("sheeting", "span", "6"),
        ("liner_tray", "span", "9"),
        ("diaphragm", "V_Ed", "50"),
        ("connection", "V_Ed", "90"),
    ],
)
def test_a_greater_demand_fails_in_the_form(open_notebook, design, key, typed):
    page = open_notebook(f"{design}.ipynb")
    expect(page.locator(".cfs-state")).to_contain_text("PASS")
    page.locator(f".cfs-key-{key} input").fill(typed)
    longer = build(example_of(design) | {"design": design, key: typed}).calculate()
    expect(page.locator(".cfs-state")).to_contain_text(
        f"FAIL Utilisation {utilisation_text(longer.utilisation)}"
    )


def test_the_form_finds_the_lightest_size(open_notebook):
    page = open_notebook("purlin.ipynb")
    page.get_by_role("button", name="Find").click()
    size = lightest(Purlin(**EXAMPLE)).size
    expect(page.locator(".cfs-answer")).to_contain_text(size)
    expect(page.locator(".cfs-key-size input")).to_have_value(size)
    expect(page.locator(".cfs-state")).to_contain_text("PASS")


def test_a_test_series_follows_its_results(open_notebook):
    page = open_notebook("test_series.ipynb")
    expect(page.locator(".cfs-state")).to_contain_text("NO CHECKS")
    page.locator(".cfs-key-R_obs input").fill("1; 30; 2; 40; 3")
    expect(page.locator(".cfs-state")).to_contain_text("OUTSIDE")


def test_the_form_downloads_a_pdf_of_its_present_values(open_notebook, tmp_path):
    page = open_notebook("connection.ipynb")
    page.locator(".cfs-key-V_Ed input").fill("90")
    expect(page.locator(".cfs-state")).to_contain_text("FAIL")
    page.get_by_role("button", name="PDF").click()
    with page.expect_download() as download:
        page.get_by_role("link", name="Download").click()
    download.value.save_as(tmp_path / "calc.pdf")
    assert load(tmp_path / "calc.pdf").V_Ed == 90
