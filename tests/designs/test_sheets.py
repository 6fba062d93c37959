"""What every sheet promises, held over random cases."""

import json

import pytest

from cfs_nb import (
    Beam,
    Column,
    Connection,
    Diaphragm,
    LinerTray,
    Purlin,
    Section,
    Sheeting,
    Signature,
    TestSeries,
)
from cfs_nb._calc.items import Check, Given, Limit, Step
from cfs_nb._calc.symbols import symbol_latex
from cfs_nb._designs.registry import DESIGNS, build, example_of
from tests.audit import audit_sheet
from tests.cases import (
    DIAPHRAGMS,
    random_beam,
    random_cases,
    random_column,
    random_deck_spans,
    random_loads,
    random_loads_with_axial,
    random_roof,
    random_shape,
    random_sheeting,
    random_system,
    random_tray,
)
from tests.joints import FIXED, SERIES, random_joint
from tests.metals import OTHER_METALS
from tests.shapes import random_actions, random_section

CASES = [
    *random_cases(Purlin, 20, random_shape, random_roof),
    *random_cases(Section, 40, random_section, random_actions),
    *random_cases(Signature, 3, random_section),
    *random_cases(Column, 20, random_section, random_column),
    *random_cases(Beam, 16, random_section, random_beam),
    *random_cases(Purlin, 30, random_section, random_roof, random_system),
    *random_cases(Sheeting, 30, random_sheeting, random_deck_spans),
    *random_cases(LinerTray, 8, random_tray, random_deck_spans),
    *(Diaphragm(**case) for case in DIAPHRAGMS),
    *random_cases(Connection, 50, random_joint),
    *(TestSeries(**case) for case in SERIES.values()),
    *map(build, FIXED),
    *OTHER_METALS,
    *random_cases(Purlin, 10, random_section, random_roof, random_system, random_loads_with_axial),
    *random_cases(Beam, 6, random_section, random_beam, random_loads),
    *random_cases(Sheeting, 5, random_sheeting, random_deck_spans, random_loads_with_axial),
    *random_cases(LinerTray, 2, random_tray, random_deck_spans, random_loads),
]


@pytest.mark.parametrize("case", CASES)
def test_every_line_gives_its_result_on_a_calculator(case):
    assert audit_sheet(case.calculate()) > (10 if hasattr(case, "r") else 3)


@pytest.mark.parametrize("case", CASES)
def test_every_number_is_an_input_or_the_latest_line_with_its_symbol(case):
    calc = case.calculate()
    known = {
        symbol_latex(x.key): x.value * x.unit.scale for x in calc._inputs if isinstance(x.value, int | float)
    }
    for item in calc._working.items:
        item = item.step if isinstance(item, Limit) else item
        used = item.arguments.values() if type(item) is Step else item[4:] if type(item) is Check else ()
        for value in filter(lambda value: value is not None, used):
            assert known.get(symbol_latex(value.name)) == pytest.approx(value), value.name
        if type(item) in (Given, Step):
            made = item.value if type(item) is Given else item.result
            known[symbol_latex(made.name)] = made


@pytest.mark.parametrize("case", CASES)
def test_the_result_is_json_with_unique_ids_and_inputs_that_give_it_again(case):
    result = json.loads(json.dumps(case.calculate().to_dict(), allow_nan=False))
    for entries in (result["checks"], result["limits"]):
        assert len({entry["id"] for entry in entries}) == len(entries)
    again = type(case)(**result["inputs"]).calculate().to_dict()
    assert (again["status"], again["values"]) == (result["status"], result["values"])


@pytest.mark.parametrize("case", CASES[:12])
def test_more_load_never_lowers_the_utilisation(case):
    for key in ("q_k", "s_k", "w_down", "w_up", "g_k_services"):
        heavier = case.replace(**{key: getattr(case, key) + 0.3}).calculate()
        assert (heavier.utilisation or 0) >= (case.calculate().utilisation or 0)


@pytest.mark.parametrize("design", DESIGNS)
def test_the_example_passes_with_no_notes(design):
    result = build(example_of(design) | {"design": design}).calculate().to_dict()
    usual = "Insulation", "The fixings must hold down"  # with any C_D, and with uplift on any sheet
    notes = [note for note in result["notes"] if not note.startswith(usual)]
    assert (result["status"], notes) == ("pass", [])
