"""The form's behaviour, without a browser."""

import pytest

from cfs_nb import InputError, Purlin, load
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
