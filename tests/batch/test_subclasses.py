"""A user's subclass is worked with its own checks on every path, or is refused."""

from functools import cached_property

import pandas
import pytest

import cfs_nb as cfs
from cfs_nb._designs.registry import DESIGNS, example_of, model_of
from cfs_nb._workbook.screen import Screen
from cfs_nb.units import Ratio
from tests.batch.batches import PANEL
from tests.cli.test_commands import run


@cfs.clause("Office rule")
def eta_office(*, ratio: Ratio) -> Ratio:
    """Use of the office's own limit."""
    return ratio


def with_check(model, ratio):
    """Local, as a class of a notebook is: no other process can import it."""

    class Office(model):
        def calculate(self):
            calc = super().calculate()
            if (used := ratio(self)) is not None:
                calc.step(eta_office, ratio=used)
                calc.check("office", "eta_office")
            return calc

    return Office


def failing(design):
    return with_check(model_of(design), lambda case: 50)(**example_of(design))


@pytest.mark.parametrize("design", DESIGNS)
def test_a_sweep_and_its_rows_keep_the_subclass(design):
    results = cfs.sweep(case := failing(design), job=["a", "b"])
    assert list(results.status) == ["fail"] * 2 and list(results.governing) == ["office"] * 2
    assert cfs.case_of(results.iloc[1]) == case.replace(job="b")


def test_a_sweep_that_would_use_workers_keeps_it(monkeypatch):
    case = with_check(cfs.Diaphragm, lambda case: case.L / 10)(**example_of("diaphragm"))
    results = cfs.sweep(case, jobs=2, L=[9, 12], V_Ed=[1] * 100)
    assert list(results.utilisation) == [0.9] * 100 + [1.2] * 100
    monkeypatch.setattr("cfs_nb._batch.cluster.connect", pytest.fail)
    with pytest.raises(cfs.InputError, match="do not know your class Office"):
        cfs.sweep(case, scheduler="mock", L=[9])


def test_a_row_that_has_lost_its_class_is_refused():
    results = cfs.sweep(failing("diaphragm"), L=[9])
    mixed = pandas.concat([cfs.sweep(PANEL, L=[9]), results])
    assert cfs.case_of(mixed.iloc[0]) == PANEL.replace(L=9)
    for row in (results.iloc[0].to_dict(), mixed.iloc[1]):
        with pytest.raises(cfs.InputError, match="your class Office"):
            cfs.case_of(row)


@pytest.mark.parametrize("design", ["purlin", "section", "column", "beam", "sheeting", "liner_tray"])
def test_no_size_passes_a_check_that_always_fails(design):
    sizes = (
        [1.5]
        if design in ("sheeting", "liner_tray")
        else {"own": {"shape": "C", "h": 200, "b": 70, "c": 22, "t_nom": 3}}
    )
    assert cfs.lightest(model_of(design)(**example_of(design)), sizes)
    assert cfs.lightest(failing(design), sizes) is None


def test_the_searches_stop_at_the_added_check():
    case = with_check(cfs.Purlin, lambda case: max(2.4 / case.t_nom, case.span / 4))(**example_of("purlin"))
    assert cfs.lightest(case.replace(span=3), [f"Z262x75x24x{t}" for t in (2, 2.5, 3)]).t_nom == 2.5
    assert cfs.greatest(case.replace(t_nom=2.5), "span").span == 4
    assert cfs.load_span_table(case, [3], "spacing").isna().all(axis=None)


def test_a_calculate_that_was_replaced_counts_too(monkeypatch):
    own = cfs.Diaphragm.calculate
    monkeypatch.setattr(cfs.Diaphragm, "calculate", lambda case: own(case.replace(V_Ed=900)))
    assert cfs.greatest(PANEL, "L") is None
    assert set(cfs.sweep(PANEL, jobs=2, V_Ed=[1] * 200).status) == {"fail"}


def test_a_copy_keeps_the_defaults_of_the_subclass():
    class Careful(cfs.Diaphragm):
        def __init__(self, **keys):
            super().__init__(**{"gamma_M1": 1.3} | keys)

        @cached_property
        def half(self):
            return self.L / 2

    case = Careful(**example_of("diaphragm"), gamma_M1=1.1)
    assert case.half == case.L / 2
    copy = case.replace(gamma_M1=None, L=8)
    assert (type(copy), copy.gamma_M1, copy.half) == (Careful, 1.3, 4)


def test_a_value_that_a_copy_would_lose_is_refused():
    class Holed(cfs.Diaphragm):
        def __init__(self, hole=0, **keys):
            super().__init__(**keys)
            self._hole = hole

    class Copied(Holed):
        def replace(self, **changes):
            return super().replace(**{"hole": self._hole} | changes)

    case = Holed(40, **example_of("diaphragm"))
    for ask in (lambda: case.replace(L=9), lambda: cfs.sweep(case, L=[9]), lambda: cfs.greatest(case, "L")):
        with pytest.raises(cfs.InputError, match="Holed: is not given by its keys alone"):
            ask()
    assert cfs.case_of(cfs.sweep(Copied(40, **example_of("diaphragm")), L=[9]).iloc[0])._hole == 40


def test_a_field_of_its_own_is_refused_by_name():
    class Holed(cfs.Diaphragm):
        hole: float = 40

    with pytest.raises(cfs.InputError, match=r"hole: cannot be a field of Holed; .* ClassVar"):
        Holed(**example_of("diaphragm"))


def test_its_files_open_only_in_its_own_form(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    case = with_check(cfs.Diaphragm, lambda case: 2 if case.L > 20 else None)(**example_of("diaphragm"))
    screen = Screen(case)
    screen.files.save.click()
    cfs.export(case.calculate(), "report.html")  # with no added check on this sheet
    run("new", "diaphragm", "plain.toml")
    for name in ("diaphragm.toml", "report.html"):
        result = run("check", name, "--greatest", "L")
        assert result.exit_code == 2 and "names a class of your own" in result.stderr
    for name in ("diaphragm.toml", "report.html", "plain.toml"):
        screen.form.fields["L"].entry.value = "21"
        assert "FAIL" in screen.result.verdict.value
        screen.files.name.value = name
        screen.files.open.click()
        screen.files.confirm.click()
        assert screen.present_case() == case
