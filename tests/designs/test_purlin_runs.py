"""Whole runs against a second program, and the sheet's search against its printed working."""

from functools import cache

import pytest
from pytest import approx

from tests.cases import purlin, utilisations
from tests.designs.purlin_oracle import FACTORS, Oracle

BASE = FACTORS | {"spacing": 1, "corners": "sharp", "g_k": 0.1, "C_D_up": 0.4, "system": "continuous"}
RUNS = {
    "patterns": {"span": [4.5, 6, 3.6], "q_k": 0.5, "g_k_services": 0.1, "w_up": 0.7, "shape": "Z"},
    "drift": {"span": [6, 6], "s_k": [0.8, 0.1], "w_up": 0.5, "sag_bars": 2},
    "zones": {
        "span": [4.8, 6, 4.8],
        "s_k": 0.3,
        "w_down": [0.1, 0.5, 0],
        "w_up": [1, 0.1, 0.6],
        "sag_bars": 1,
    },
    "inner span": {"span": [3, 6, 3], "s_k": 0.7, "w_up": 0.9},
    "point load": {"span": [3.6, 4.8], "Q_k": 1.5, "sag_bars": 1},
    "point load on one span": {"span": [4.2], "overhang_left": 0.9, "Q_k": 1, "w_up": 0.6, "sag_bars": 1},
    "overhang": {"span": [4.2], "overhang_right": 1.5, "q_k": 0.9, "w_up": 0.6, "shape": "Z"},
    "laps": {"span": [6, 5.4], "system": "lapped", "lap": 0.6, "q_k": 0.6, "w_up": [0.9, 0.5], "sag_bars": 1},
    "laps in compression": {
        "span": [6, 6],
        "system": "lapped",
        "lap": 0.6,
        "s_k": 0.5,
        "N_Ed": 12,
        "shape": "Z",
    },
    "sleeves": {"span": [4.8, 6], "system": "sleeved", "lap": 0.6, "s_k": 0.5, "w_up": 0.7, "sag_bars": 2},
    "strut": {"span": [6, 4.8], "s_k": 0.3, "w_up": 0.6, "N_Ed": 15, "shape": "Z", "sag_bars": 3},
}
COLUMNS = {
    "Bending": "bending",
    "Shear": "shear",
    "Top flange": "restrained_flange",
    "Free flange": "free_flange",
    "Buckling": "free_flange_buckling",
    "With shear": "shear_bending",
}


@cache
def sheet(name):
    return purlin(**BASE | RUNS[name])


@pytest.mark.parametrize("name", RUNS)
def test_a_second_program_agrees(name):
    calc = sheet(name)
    expected = {id: x for id, x in Oracle(calc, BASE | RUNS[name]).found.items() if x > 1e-6}
    found = utilisations(calc)
    found |= {
        f"on_bars_{way}": 1e3 * calc[f"F_tie_{way}"] for way in ("down", "up") if f"on_bars_{way}" in expected
    }
    assert {id: found[id] for id in expected} == approx(expected, rel=0.01)


def assert_search_is_printed(calc):
    compared = 0
    for way, suffix in ((way, suffix) for way in ("down", "up") for suffix in ("", "_end", "_sleeve")):
        if f"places_{way}{suffix}" in calc.tables:
            table = calc.tables[f"places_{way}{suffix}"]
            for column in COLUMNS.keys() & set(table.columns):
                printed = utilisations(calc)[f"{COLUMNS[column]}_{way}{suffix}"]
                assert table[column].max() == approx(printed, abs=6e-4), (way, suffix, column)
                compared += 1
    assert compared


@pytest.mark.parametrize("name", RUNS)
def test_the_worst_that_the_search_finds_is_what_is_printed(name):
    assert_search_is_printed(sheet(name))


@pytest.mark.parametrize(
    "keys",
    [
        {"system": "lapped", "end_t_nom": 2.5, "N_Ed": -10, "pitch": 20, "slope_load": "purlin", "Q_k": 2},
        {"system": "sleeved", "sleeve_t_nom": 3, "joint_stiffness": 900, "N_Ed": 10, "b_bottom": 60},
        {"span": 1.5, "s_k": 25, "w_up": 24, "N_Ed": 10, "b_bottom": 60},
    ],
)
def test_so_it_is_with_other_sections_and_actions(keys):
    assert_search_is_printed(purlin(**BASE | {"spans": 3, "s_k": 0.6, "w_up": 0.9} | keys))
