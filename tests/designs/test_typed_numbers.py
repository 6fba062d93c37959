"""Numbers and lists as people type them. A foot is 0.3048 m, a kip 4.448222 kN and a kilogram 9.80665 N."""

import math

import numpy as np
import pytest
from pytest import approx

import cfs_nb as cfs
from cfs_nb._batch.grid import grid_of
from cfs_nb._designs.registry import DESIGNS, example_of, model_of
from cfs_nb._files.table import with_unit
from cfs_nb._inputs.case import keys_of
from cfs_nb._measure import (
    KN,
    KN_PER_M,
    KN_PER_M2,
    KN_PER_M3,
    KNM,
    MM,
    N_PER_MM2,
    PERCENT,
    SLOPE,
    M,
    read_number,
)
from cfs_nb.units import mm

FT, KIP = 0.3048, 4.448222
KEYS = {name: key for design in reversed(DESIGNS) for name, key in keys_of(model_of(design)).items()}
KEYS |= keys_of(cfs.Purlin)


@pytest.mark.parametrize(
    ("inches", "spellings"),
    [
        (150, ["12' 6\"", "12'6\"", "12'-6\"", "12' - 6\"", "12'6", "12 ft 6 in", "12ft6in", "12.5'"]),
        (150, ["12 ft. 6 in.", "12 feet 6 inches", "12 1/2 ft", "12' 6''", "150 IN", "12,5 ft"]),
        (150, ["12\u2019 6\u201d", "12\u2032\u20136\u2033", "12\u00b4 6\u00b4\u00b4", "12'\u00a06\""]),
        (150.5, ["12'-6 1/2\"", "12' 6-1/2\"", "12' 6½\"", "12 ft 6.5 in"]),
        (144.5, ["12' 1/2\"", "12'-0 1/2\"", "12'½\""]),
        (1.5, ["1½ in", '1 ½"', '1 1/2"', "1-1/2 in", "1 1\u20442 in"]),
        (0.75, ['3/4"', "¾ in", '.75"']),
        (-18, ["-1'-6\""]),
    ],
)
def test_feet_and_inches(inches, spellings):
    assert [read_number(x, MM) for x in spellings] == approx([25.4 * inches] * len(spellings))


@pytest.mark.parametrize(
    ("typed", "unit", "value"),
    [
        ("25 kg/m²", KN_PER_M2, 0.24516625),
        ("25 Kg/sq m", KN_PER_M2, 0.24516625),
        ("0,5 t/m2", KN_PER_M2, 4.903325),
        ("100 kg per m", KN_PER_M, 0.980665),
        ("100 kg", KN, 0.980665),
        ("2 tonnes", KN, 19.6133),
        ("7850 kg/m3", KN_PER_M3, 76.9822),
        ("100 kgf m", KNM, 0.980665),
        ("2400 kgf/cm2", N_PER_MM2, 235.3596),
        ("30 kips", KN, 30 * KIP),
        ("500 lbs.", KN, KIP / 2),
        ("100 plf", KN_PER_M, 1.45939),
        ("1 klf", KN_PER_M, 14.5939),
        ("20 PSF", KN_PER_M2, 0.957605),
        ("20 lb/sq ft", KN_PER_M2, 0.957605),
        ("1 ksf", KN_PER_M2, 47.88026),
        ("490 pcf", KN_PER_M3, 76.9729),
        ("10 kip-ft", KNM, 13.55818),
        ("10 ft-kips", KNM, 13.55818),
        ("1000 ftlb", KNM, 1.355818),
        ("10 kip-in.", KNM, 1.129848),
        ("20 %", PERCENT, 20),
        ("125.3750 N", KN, 0.125375),
    ],
)
def test_units(typed, unit, value):
    assert read_number(typed, unit) == approx(value, rel=2e-6)


@pytest.mark.parametrize(
    ("rise_over_run", "spellings"),
    [
        (0.1, ["1:10", "1 : 10", "1 in 10", "1/10", "10 %", "10%", "1V:10H", "10H:1V"]),
        (1 / 3, ["4:12", "4/12", "4 in 12", '4":12"']),
        (1 / 48, ["1/4:12", '¼" in 12"']),
        (0.4, ["1:2,5", "2:5"]),
        (1.5, ["18:12", "3V:2H", "150 %"]),
    ],
)
def test_slopes(rise_over_run, spellings):
    for typed in spellings:
        assert math.tan(math.radians(read_number(typed, SLOPE))) == approx(rise_over_run, rel=1e-6)


@pytest.mark.parametrize(
    ("typed", "unit", "cause"),
    [
        ("6'000", MM, "thousands"),
        ("5' 12\"", M, "under 12"),
        ("5.5' 6\"", M, "whole feet"),
        ('11/2"', MM, "fraction"),
        ('1/0"', MM, "fraction"),
        ("3/4", MM, "not known"),
        ("12' 6\"", KN, "not known"),
        ("1.200 kg", KN, "1.2 or 1200"),
        ("2 tons", KN, "short, long or metric"),
        ("100 kg m", KNM, "mass"),
        ("2400 kg/cm2", N_PER_MM2, "mass"),
        ("5 t", MM, "not a length"),
        ("1 um-99", MM, "not a length"),
        ("10:1", SLOPE, "rise first"),
        ("1/4", SLOPE, "fraction or a slope"),
        ("1:0", SLOPE, "no run"),
        ("01:10:00", SLOPE, "not known"),
    ],
)
def test_a_doubtful_number_is_refused(typed, unit, cause):
    with pytest.raises(ValueError, match=cause):
        read_number(typed, unit)


@pytest.mark.parametrize("design", DESIGNS)
def test_each_form_reaches_every_key_of_its_kind(design):
    foreign = {"mm": ('"', 25.4), "m": ("'", FT), "kN": ("kg", 0.00980665), "kN/m": ("plf", 0.0145939)}
    foreign |= {"kN/m2": ("kg/m²", 0.00980665), "kNm": ("kip-ft", 1.355818)}
    keys = keys_of(model_of(design))
    for key in keys.values():
        if key.limits and key.unit.name in foreign:
            (word, size), wanted = foreign[key.unit.name], 0.9 * key.limits[1]
            assert key.validate(f"{wanted / size:.7f} {word}") == approx(wanted, rel=1e-4)
    if "pitch" in keys:
        assert keys["pitch"].validate("1:10") == approx(5.7106, abs=1e-4)
    for typed in ("L/300", "l / 300", "Span/300", "1/300", "1:300", "1 in 300", "H/300", "\u2113\u2044300"):
        assert "deflection_limit" not in keys or keys["deflection_limit"].validate(typed) == 300


def test_a_lip_is_not_a_slope():
    with pytest.raises(ValueError, match="angle"):
        KEYS["lip_angle"].validate("100 %")


def test_a_slope_gives_the_sheet_of_its_angle():
    by_slope, by_angle = (cfs.Purlin(**example_of("purlin") | {"pitch": x}) for x in ("12:12", 45))
    assert by_slope.calculate().to_dict() == by_angle.calculate().to_dict()


@pytest.mark.parametrize(
    "given",
    [
        *("12 + 14 ft", "12; 14 ft", "12, 14 ft", "12+14'", "[12, 14] ft", "(12 + 14) ft", "12; 14 (ft)"),
        *("12 ft + 14 ft", "12 + 14' 0\"", "144 + 168 in", "[12.0,14] ft", "3.6576 m + 14 ft"),
        *([12, "14 ft"], ["12", "14 ft"], (np.float64(12), 14, "ft"), [3657.6 * mm, "14 ft"]),
        with_unit("12 + 14", "ft"),
    ],
)
def test_a_unit_after_a_list_is_that_of_all(given):
    assert KEYS["span"].validate(given) == approx((12 * FT, 14 * FT))


@pytest.mark.parametrize(
    ("name", "given", "read"),
    [
        ("w_up", "800; 1200 N/m2", (0.8, 1.2)),
        ("w_up", "500 N/m2; 0", (0.5, 0)),
        ("w_up", "0,5 kPa; 0,8", (0.5, 0.8)),
        ("w_up", [125.375, "130 N/m2"], (0.125375, 0.13)),
        ("span", "4000 mm + 5", (4, 5)),  # no span is 5 mm
        ("span", "4 m + 10 + 20 ft", (4, 10 * FT, 20 * FT)),
        ("span", "[4,5,6]", (4, 5, 6)),
        ("lap", "900; 600 mm", (0.9, 0.6)),
        ("t_obs", "1/16; 1/8 in", (1.5875, 3.175)),
        ("f_yb_obs", "50; 60 ksi", (344.7379, 413.6854)),
    ],
)
def test_other_lists(name, given, read):
    assert KEYS[name].validate(given) == approx(read)


@pytest.mark.parametrize(
    "given",
    [
        *("0 0; 2 0; 2 1.5 in", "0 0\n2 0\n2 1.5\nin", '0, 0\n2, 0\n2, 1 1/2"', '0 0; 2 0; 2 1½"'),
        *("[[0, 0], [2, 0], [2, 1.5]] in", "0 0; 2 in 0; 2 in 1.5 in", "0\t0\n0' 2\"\t0\n2\t1 1/2 in"),
        *([[0, 0], [2, 0], [2, "1.5 in"]], [[0, 0], [2, 0], [2, 1.5], "in"]),
        with_unit("0 0; 2 0; 2 1.5", "in"),
        with_unit("[[0,0],[2,0],[2,1.5]]", "in"),
    ],
)
@pytest.mark.parametrize("name", ["points", "layout"])
def test_a_unit_after_points(name, given):
    assert np.array(KEYS[name].validate(given)) == approx(np.array([[0, 0], [50.8, 0], [50.8, 38.1]]))


def test_two_faces_in_inches_are_a_wall():
    faces = "2 0; 0 0; 0 4; 2 4; 2 3.9; 0.1 3.9; 0.1 0.1; 2 0.1; 2 0 in"
    assert cfs.Section(shape="custom", points=faces, r=2, grade="S350GD").t_nom == approx(2.54)


def test_a_case_reads_its_points_with_their_unit():
    case = cfs.Section(shape="custom", points="2 0; 0 0; 0 4; 2 4 in", t_nom=2, r=2, grade="S350GD")
    assert case.points == ((50.8, 0), (0, 0), (0, 101.6), (50.8, 101.6))


@pytest.mark.parametrize(
    ("name", "given", "read"),
    [
        ("point_loads", "5 1 2; 10 ft 1 3 kip", [[5 * FT, KIP, 2 * KIP], [10 * FT, KIP, 3 * KIP]]),
        ("point_loads", "6' 6\" 1 2 kips", [[6.5 * FT, KIP, 2 * KIP]]),
        ("point_loads", "[[2, 100, 200]] kg", [[2, 0.980665, 1.96133]]),
        ("point_loads", [["2000 mm", 1, 2]], [[2, 1, 2]]),
        ("moment_rotation", "0 5000; 0.1 4000 N m", [[0, 5], [0.1, 4]]),
        ("readings", "1 900 1 1; 1 800 N 1 2 cm", [[1, 0.9, 10, 10], [1, 0.8, 10, 20]]),
    ],
)
def test_each_kind_in_a_row_has_its_own_unit(name, given, read):
    assert np.array(KEYS[name].validate(given)) == approx(np.array(read))


@pytest.mark.parametrize(
    ("name", "given", "cause"),
    [
        ("span", "12 ft + 14", "could be in ft or m"),
        ("span", "4 + 5 m + 14 ft", "could be in m or ft"),
        ("span", "5 + 4000 mm", "'5 mm', which is out of range"),
        ("span", "[4,5]", "one number or two"),
        ("span", ["4 m", "5 m", "ft"], "no bare number"),
        ("span", "4 + 5 kN", "not a length"),
        ("w_up", "500 N/m2; 0.8", "could be in"),
        ("points", "0 0; 1' 6\" 2'; 2' 2'", "within a length"),
        ("points", '0 0; 1 1/2" 2"; 2" 2"', "within a length"),
        ("points", "0, 0; 6, 0; 6, 1'-2\"", "feet or inches"),
        ("points", "[[0, 0], [20, 0], [20, 15]] kN", "not a unit of its numbers"),
        ("layout", [["2 in", 3], [40, 50]], "could be in in or mm"),
        ("point_loads", "10 1 2 kip", "US unit"),
        ("point_loads", "5 1 2; 10 ft 1 2", "US unit"),
    ],
)
def test_a_doubtful_list_is_refused(name, given, cause):
    with pytest.raises(ValueError, match=cause):
        KEYS[name].validate(given)


def test_results_of_tests_are_converted_to_their_unit():
    def series(**keys):
        return cfs.TestSeries(t_nom=1, grade="S350GD", f_yb_obs=360, t_obs=0.96, **keys)

    assert series(R_obs="1400; 1500 N").R_obs == (1.4, 1.5)
    assert series(R_obs=[1400, "1500 Nm"], unit="kNm").R_obs == (1.4, 1.5)
    with pytest.raises(cfs.InputError, match=r"R_obs.*not a force.*`unit` is kN"):
        series(R_obs="14; 15 kNm")


@pytest.mark.parametrize(
    ("option", "values"),
    [
        ("span=10;12 + 14 ft", ["10 ft", "12 + 14 ft"]),
        ("span=10 + 11;12'6\"", ["10 + 11 ft", "12'6\""]),
        ("pitch=1:10,1:5", ["1:10", "1:5"]),
        ("pitch=5;1 in 10", ["5", "1 in 10"]),
        ("pitch=5;10 %", ["5 %", "10 %"]),
        ("pitch=5:10:5", ["5", "10"]),
        ("deflection_limit=200;1/300", ["200", "1/300"]),
    ],
)
def test_vary(option, values):
    assert grid_of([option], "purlin") == ({option.partition("=")[0]: values}, [])


def test_a_slope_that_may_be_a_range_is_warned_of():
    assert "one slope" in grid_of(["pitch=5:30"], "purlin")[1][0]


def test_a_choice_that_has_lost_its_last_zero():
    assert KEYS["combination"].validate(6.10) == "6.10"
