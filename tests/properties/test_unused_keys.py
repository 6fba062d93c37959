"""A given number either changes what is worked, or is reported as of no effect; and never both."""

import math
import os
import random
from contextlib import suppress

import pytest

from cfs_nb import Diaphragm, InputError
from cfs_nb._calc.items import Check, Given, Limit, Step, Table
from cfs_nb._designs.registry import DESIGNS, example_of, model_of
from cfs_nb._inputs.case import given_values, keys_of
from tests import cases
from tests.laws import draws

MORE = int(os.environ.get("CFS_NB_MORE_CASES", "1"))  # a factor on the number of cases, for a longer search
KEYS_OF_A_CASE = 4
NOTE = "Given, but of no effect in this case: "


def metal(rng):
    return rng.choice([{}, {}, {"grade": "1.4301"}])


def fastener(rng):
    screw = {"fastener": "screw", "d": 5.5, "bolt_grade": None, "t_nom": 1, "V_Ed": 3, "M_Ed": None}
    return rng.choice([{}, screw, screw | {"T_Ed": 1, "d_w": 16}])


MAKERS = {
    "purlin": [cases.random_shape, cases.random_roof],
    "section": [cases.random_shape, metal],
    "column": [cases.random_shape, cases.random_column, metal],
    "beam": [cases.random_shape, cases.random_beam, metal],
    "sheeting": [cases.random_sheeting, cases.random_deck_spans],
    "liner_tray": [lambda rng: example_of("liner_tray"), cases.random_tray],
    "diaphragm": [lambda rng: rng.choice(cases.DIAPHRAGMS)],
    "connection": [lambda rng: example_of("connection"), fastener, metal],
}


def unused(calc):
    notes = [note.removeprefix(NOTE) for note in calc.to_dict()["notes"] if note.startswith(NOTE)]
    return [name for note in notes for name in note.rstrip(".").split(", ")]


def results(calc):
    result = calc.to_dict()
    return result["values"], result["checks"], [(x["id"], x["met"]) for x in result["limits"]]


def worked(calc):
    """Every number on the sheet."""
    numbers = {
        Step: lambda x: (*x.arguments.values(), x.result),
        Limit: lambda x: (x.met, x.step and tuple(x.step.arguments.values())),
        Given: lambda x: x.value,
        Check: lambda x: x.utilisation,
        Table: lambda x: [list(row) for row in x.rows()],
    }
    return [numbers[type(x)](x) for x in calc._working.items if type(x) in numbers], results(calc)


def with_each(case, name, values):
    for value in values:
        with suppress(InputError):
            yield case.replace(**{name: value})


def assert_reported_truly(case, name):
    """A key that the case lacks is given its default, or else a value from within its range."""
    least, most = keys_of(type(case))[name].limits
    value = getattr(case, name) or math.sqrt(max(least, most / 1000) * most) / 2
    if isinstance(value, tuple) or not (given := next(with_each(case, name, [value]), None)):
        return
    if not (
        changed := [x for x in with_each(given, name, (1.04 * value, 0.7 * value, least, most)) if x != given]
    ):
        return  # as for the size of a bolt
    calc, others = given.calculate(), (x.calculate() for x in changed)
    if name in unused(calc):
        assert results(next(others)) == results(calc), f"{name} has an effect in {given!r}"
    else:
        before = worked(calc)
        assert any(worked(other) != before for other in others), f"{name} has no effect in {given!r}"


@pytest.mark.parametrize("design", DESIGNS)
def test_a_number_is_used_or_is_reported(design):
    model, rng = model_of(design), random.Random(15)
    numbers = [name for name, key in keys_of(model).items() if key.kind == "number" and key.limits]
    example = model(**example_of(design))
    for name in numbers:
        if name.startswith("gamma"):
            assert_reported_truly(example, name)
    drawn = draws(model, MORE, 15, *MAKERS[design]) if design in MAKERS else [example_of(design)] * MORE
    for case in (example, *(model(**keys) for keys in drawn)):
        given = [name for name in given_values(case) if name in numbers]
        for name in (*rng.sample(given, 2), *rng.sample(numbers, KEYS_OF_A_CASE)):
            assert_reported_truly(case, name)


@pytest.mark.parametrize("design", ["purlin", "beam", "sheeting"])
def test_a_key_that_goes_with_listed_loads_is_used_or_is_reported(design):
    model = model_of(design)
    names = ("gamma_Q", "psi_0_imposed", "psi_0_roof", "psi_0_snow", "psi_0_wind", "s_s_load", "Q_k_width")
    for keys in draws(model, 2 * MORE, 15, *MAKERS[design], cases.random_loads):
        for name in keys_of(model).keys() & names:
            assert_reported_truly(model(**keys), name)


@pytest.mark.parametrize("design", ["diaphragm", "test_series"])
def test_a_factor_that_is_only_fetched_is_not_called_used(design, tmp_path):
    case = model_of(design)(**example_of(design))
    notes = case.replace(gamma_M0=1.2).calculate().to_dict()["notes"]
    assert [note for note in notes if "gamma_M0" in note] == [f"{NOTE}gamma_M0."]
    (annex := tmp_path / "own.toml").write_text("gamma_M0 = 1.2\n", encoding="utf-8")
    assert "gamma_M0" not in " ".join(case.replace(annex=annex).calculate().to_dict()["notes"])


@pytest.mark.parametrize("read", [lambda x: x["gamma_M0"], lambda x: x.raw("gamma_M0")])
def test_a_number_that_only_compiled_code_reads_is_still_used(read):
    class Hidden(Diaphragm):
        def _work(self, working, inputs):
            unit = inputs["gamma_M1"].unit
            working.report(working.given("k", math.sqrt(read(inputs)), unit, "A root", "Test"))

    names = unused(Hidden(**example_of("diaphragm"), gamma_M0=1.2, gamma_M1=1.3).calculate())
    assert "gamma_M0" not in names and "gamma_M1" in names


def test_a_key_of_the_sheet_fasteners_counts_only_if_their_check_uses_it():
    screw = {"fastener": "screw", "fastener_d": 5.5, "fastener_d_w": 16, "fastener_e": 25}
    fixings = screw | {"fastener_thread_pitch": 1.8, "support_t_nom": 2, "support_grade": "S350GD+Z"}
    case = model_of("sheeting")(**example_of("sheeting"), **fixings)
    assert unused(case.calculate()) == []
    tested = case.replace(fastener_F_o_Rk=3, fastener_source="An approval")
    assert unused(tested.calculate()) == ["fastener_thread_pitch"]  # it only chooses the rule for pull-out


def test_aluminium_sheeting_has_no_use_for_the_factor_in_service():
    keys = example_of("sheeting") | {"grade": "EN AW-3004 H46", "gamma_M_ser": 1.1}
    assert "gamma_M_ser" in unused(model_of("sheeting")(**keys).calculate())
