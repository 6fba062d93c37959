import pytest
from playwright.sync_api import expect

from cfs_nb import Purlin, lightest, load
from cfs_nb._calc.numbers import utilisation_text
from cfs_nb._designs.purlin.model import EXAMPLE
from cfs_nb._designs.registry import DESIGNS, build, example_of
from cfs_nb._render.verdict import verdict_of
from tests.browser.servers import end_sessions
from tests.notebooks import papermill


def utilisation(span):
    return f"Utilisation {utilisation_text(Purlin(**EXAMPLE | {'span': span}).calculate().utilisation)}"


CHANGES = {
    "purlin": ("span", "8"),
    "section": ("M_y_Ed", "90"),
    "signature": ("t_nom", "1.2"),
    "column": ("L", "6"),
    "beam": ("span", "4 + 8"),
    "sheeting": ("span", "6"),
    "liner_tray": ("span", "9"),
    "diaphragm": ("V_Ed", "50"),
    "connection": ("V_Ed", "90"),
    "test_series": ("R_obs", "1; 30; 2; 40; 3"),
}


def change_spoil_save_and_export(page, folder, design, downloads):
    key, typed = CHANGES[design]
    changed = build(example_of(design) | {"design": design, key: typed})
    _, word, detail = verdict_of(changed.calculate())
    verdict, field = page.locator(".cfs-state"), page.locator(f".cfs-key-{key} input")
    field.fill("six")
    expect(page.locator(f".cfs-key-{key} [role=alert]")).to_contain_text("six")
    expect(verdict).to_contain_text("NO RESULT")
    expect(page.locator(".cfs-stale")).to_have_count(1)
    field.fill(typed)
    expect(verdict).to_contain_text(f"{word} {detail[:17]}")
    expect(page.locator(".cfs-stale, .cfs-busy, [data-unanswered]")).to_have_count(0)
    expect(verdict).to_be_visible()
    assert page.locator(".cfs-live-working math").count() > 20
    page.get_by_role("button", name="Save case").click()
    expect(page.locator(".cfs-file-message").first).to_contain_text("Saved")
    assert load(folder / f"{design}.toml") == changed
    page.get_by_role("button", name="PDF" if design == "connection" else "HTML").click()
    with page.expect_download() as download:
        page.locator("a[download$='.pdf'], a[download$='.html']").click()
    download.value.save_as(report := downloads / download.value.suggested_filename)
    assert load(report) == changed


@pytest.mark.parametrize("design", DESIGNS)
def test_every_template_in_jupyterlab(open_notebook, lab, design, tmp_path):
    change_spoil_save_and_export(open_notebook(f"{design}.ipynb"), lab.folder, design, tmp_path)


@pytest.mark.parametrize("design", DESIGNS)
def test_every_template_under_voila(context, voila, design):
    page = context.new_page()
    page.goto(f"{voila.address}/voila/render/{design}.ipynb")
    page.locator(".cfs-key-t_nom input").fill("0")
    expect(page.locator(".cfs-state")).to_contain_text("NO RESULT")
    expect(page.locator(".cfs-state")).to_be_visible()
    assert "import cfs_nb" not in page.locator("body").inner_text()
    page.close(run_before_unload=True)


def test_fast_typing_ends_on_the_last_value_which_outlives_the_kernel(open_notebook, context, lab):
    page = open_notebook("purlin.ipynb")
    span = page.locator(".cfs-key-span input")
    span.fill("")
    span.press_sequentially("7.123456", delay=20)
    expect(page.locator(".cfs-live-working")).to_contain_text("7.123456")
    expect(page.locator(".cfs-state")).to_contain_text(utilisation(7.123456))
    page.close()
    end_sessions(context, lab)
    page = open_notebook("purlin.ipynb")
    expect(page.locator(".cfs-state")).to_contain_text(utilisation(7.123456))
    page.get_by_role("button", name="Start again").click()
    expect(page.locator(".cfs-state")).to_contain_text(utilisation(EXAMPLE["span"]))


def test_a_verdict_stands_only_beside_its_own_input_once_the_kernel_has_gone(open_notebook):
    page = open_notebook("diaphragm.ipynb")
    passing, shear = page.locator(".cfs-state-pass"), page.locator(".cfs-key-V_Ed input")
    panel = page.locator(".cfs-key-panel select")
    expect(passing).to_be_visible()
    before = shear.input_value()
    page.get_by_role("menuitem", name="Kernel", exact=True).click()
    page.locator(".lm-Menu-item[data-command='kernelmenu:shutdown']").click()
    page.get_by_text("No Kernel |").wait_for()
    shear.fill("900")
    assert passing.is_hidden()  # at once
    shear.fill(before)
    expect(passing).to_be_visible()
    panel.select_option("liner_tray")
    assert passing.is_hidden()
    page.wait_for_function("""() => {
        const warning = getComputedStyle(document.querySelector(".cfs-result"), "::after");
        return warning.visibility == "visible" && warning.content.includes("Run All Cells");
    }""")


def test_the_keyboard_moves_through_the_form_and_to_a_check(open_notebook):
    page = open_notebook("column.ipynb")
    page.locator(".cfs-key-h input").focus()
    page.keyboard.press("Tab")
    expect(page.locator(".cfs-key-b input")).to_be_focused()
    link = page.locator(".cfs-live-summary a").last
    target = page.locator(link.get_attribute("href"))
    expect(target).not_to_be_in_viewport()
    link.press("Enter")
    expect(target).to_be_in_viewport()
    expect(page.locator(".cfs-state")).to_be_in_viewport()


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


def test_the_form_finds_the_lightest_size(open_notebook):
    page = open_notebook("purlin.ipynb")
    page.get_by_role("button", name="Find").click()
    size = lightest(Purlin(**EXAMPLE)).size
    expect(page.locator(".cfs-answer")).to_contain_text(size)
    expect(page.locator(".cfs-key-size input")).to_have_value(size)
    expect(page.locator(".cfs-state")).to_contain_text("PASS")
