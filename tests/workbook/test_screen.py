"""The form's behaviour, without a browser."""

import pytest

from cfs_nb import InputError, Purlin, Section, Signature, greatest, load
from cfs_nb._calc.numbers import utilisation_text
from cfs_nb._workbook.screen import Screen
from cfs_nb._workbook.templates import copy_templates
from tests.cases import CHANNEL, ROOF

CASE = Purlin(**CHANNEL | ROOF, q_k=0.6)


@pytest.fixture
def screen(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return Screen(CASE)


def test_a_change_redraws(screen):
    screen.form.fields["span"].entry.value = "7000 mm"
    assert utilisation_text(CASE.replace(span=7).calculate().utilisation) in screen.result.verdict.value


def test_bad_input_is_shown_by_its_field_and_leaves_no_result(screen, tmp_path):
    screen.form.fields["span"].entry.value = "6000"
    assert "out of range" in screen.form.fields["span"].message.value
    assert "cfs-stale" in screen.result.widget._dom_classes
    with pytest.raises(InputError):
        screen.present_case()
    screen.files.save.click()
    assert not list(tmp_path.iterdir())


def test_saving_over_a_file_and_opening_over_changes_both_ask(screen, tmp_path):
    screen.files.save.click()
    screen.form.fields["span"].entry.value = "7"
    screen.files.save.click()
    assert load(tmp_path / "purlin.toml") == CASE
    screen.files.open.click()
    assert screen.present_case().span == 7
    screen.files.confirm.click()
    assert screen.present_case() == CASE


def test_templates_are_never_copied_over_a_users_file(tmp_path):
    (tmp_path / "purlin.ipynb").write_text("mine", encoding="utf-8")
    assert copy_templates(tmp_path)[tmp_path / "section.ipynb"]
    assert (tmp_path / "purlin.ipynb").read_text(encoding="utf-8") == "mine"


def test_a_field_that_does_not_apply_is_hidden_and_keeps_its_text():
    screen = Screen(Section(**CHANNEL))
    fields = screen.form.fields
    fields["shape"].entry.value = "U"
    assert "cfs-hidden" in fields["c"].row._dom_classes
    assert screen.present_case().c is None
    fields["shape"].entry.value = "C"
    assert screen.present_case() == Section(**CHANNEL)


def test_a_size_by_name_takes_the_place_of_the_fields_that_it_gives(screen):
    screen.form.fields["size"].entry.value = "Z232x70x22x1.8"
    assert "cfs-hidden" in screen.form.fields["h"].row._dom_classes
    assert (screen.present_case().shape, screen.present_case().h) == ("Z", 232)


def test_points_survive_the_form():
    case = Section(
        shape="custom", points=[[60.5, 150], [0, 150, 8], [0, 0], [55, 0]], r=2, t_nom=2, grade="S355"
    )
    assert Screen(case).present_case() == case


def test_the_slider_and_its_field_follow_each_other():
    screen = Screen(Signature(**CHANNEL))
    field = screen.form.fields["half_wavelength"]
    field.slider.value = 1234.5
    assert screen.present_case().half_wavelength == 1230
    field.entry.value = "0.4567 m"
    assert field.slider.value == pytest.approx(456.7)
    assert screen.present_case().half_wavelength == 456.7


def test_an_answer_fills_the_form_and_can_be_undone(screen):
    screen.questions.question.value = "span"
    screen.questions.find.click()
    assert screen.present_case() == greatest(CASE, "span")
    assert f"{screen.present_case().span:g} m" in screen.questions.message.value
    screen.questions.undo.click()
    assert (screen.present_case(), screen.questions.message.value) == (CASE, "")


def test_lists_survive_the_form(screen):
    case = CASE.replace(span=[4, 7], system="lapped", w_up=[1.2, 0.6], annex="UK")
    assert Screen(case).present_case() == case


def test_what_was_typed_comes_back_even_if_it_was_refused(screen):
    Screen(CASE, "roof.ipynb").form.fields["span"].entry.value = "7000"
    again = Screen(CASE, "roof.ipynb")
    assert again.form.values["span"] == "7000"
    assert "last typed" in again.draft.message.value
    assert Screen(CASE, "other.ipynb").present_case() == CASE
    assert Screen(CASE.replace(span=5), "roof.ipynb").present_case().span == 5
    again.draft.discard.click()
    assert again.present_case() == Screen(CASE, "roof.ipynb").present_case() == CASE


@pytest.mark.parametrize("content", ["", "[1]", '{"format": 2, "typed": {}}'])
def test_a_damaged_draft_is_reported(screen, tmp_path, content):
    Screen(CASE, "roof.ipynb").form.fields["span"].entry.value = "7"
    next(tmp_path.glob(".cfs-nb/*")).write_text(content, encoding="utf-8")
    again = Screen(CASE, "roof.ipynb")
    assert again.present_case() == CASE
    assert "could not be read" in again.draft.message.value
