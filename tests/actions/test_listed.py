"""Reading `loads`. Conversions are by hand: 1 ft = 0.3048 m, 1 kip = 4.44822 kN, 1 kgf = 9.80665 N."""

import json
import random

import pytest

from cfs_nb._actions.listed import ACTIONS, LOADS_KEY, Listed, listed_loads, load_faults
from cfs_nb._actions.load_text import KINDS, loads_text
from cfs_nb._designs.case_file import _inline_table
from cfs_nb.units import kN, mm

THREE = (
    Listed("snow", "", "area", (2, 0), (0, 4.5), False),
    Listed("services", "", "point", (1.5,), (2,), False),
    Listed("accidental", "drift", "area", (3, 0), (0, 5), False),
)
TABLES = [
    {"action": "snow", "area": [2, 0], "x": [0, 4.5]},
    {"action": "services", "point": 1.5, "x": 2},
    {"action": "accidental", "case": "drift", "area": [3, 0], "x": [0, 5]},
]
TEXT = 'snow, area 2 to 0, x 0 to 4.5; services, point 1.5 at 2; accidental "drift", area 3 to 0, x 0 to 5'
TOML = """[
  { action = "snow", area = [2.0, 0], x = [0, 4.5] },
  { action = "services", point = 1.5, x = 2 },  # a fan
  { action = "accidental", case = "drift", area = [3.0, 0], x = [0, 5] },
]"""


def read(given):
    return listed_loads(LOADS_KEY.validate(given))


@pytest.mark.parametrize(
    "given",
    [
        TABLES,
        TEXT,
        TEXT.replace("; ", "\r\n\r\n"),
        TEXT.replace("; ", ";\n") + ";",
        TEXT.replace(".", ","),
        TEXT.replace(", ", ","),
        TEXT.replace(",", ""),
        TEXT.replace(" ", "\u00a0"),
        TEXT.upper().replace("DRIFT", "drift"),
        TEXT.replace('"drift"', "“drift”"),
        TEXT.replace('"drift"', "'drift'"),
        TEXT.replace('"drift"', ', case = "drift"'),
        TEXT.replace(", x ", " from ").replace("at 2", "at x = 2 m").replace("point", "point load"),
        TEXT.replace("area ", "area: ").replace(" at ", " @ "),
        [*TEXT.split(";")[:2], TABLES[2]],
        [load | {"sideways": False, "line": None} for load in TABLES],
        TOML,
        f"loads = {TOML}",
        json.dumps(TABLES, indent=1),
        repr(TABLES),
    ],
)
def test_every_way_of_writing_gives_the_same_loads(given):
    assert read(given) == THREE


@pytest.mark.parametrize(
    ("given", "sizes", "x"),
    [
        ("wind, line -1,5 to −0,5, x 1,5 to 3", (-1.5, -0.5), (1.5, 3)),
        ("dead, line 800 to 200 N/m, x 500 to 4500 mm", (0.8, 0.2), (0.5, 4.5)),
        ("dead, area 100 kg/m², x 0 m to 450 cm", (0.980665,), (0, 4.5)),
        ("dead, point -1 kip at 12' 6\"", (-4.44822,), (3.81,)),
        ("dead, line 1, x 10 ' to 20 '", (1,), (3.048, 6.096)),
        ("dead, moment 2500 Nm, x 0", (2.5,), (0,)),
        ("dead, axial 10", (10,), ()),
        ("dead, axial 10 at 2", (10,), (2,)),
        ("dead, axial 10 to 0", (10, 0), ()),
        ("Roof imposed load, line 1, x 1 to 1.001", (1,), (1, 1.001)),
        ({"action": "dead", "line": [800, "200 N/m"], "x": [10, 20, "ft"]}, (0.8, 0.2), (3.048, 6.096)),
        ({"action": "dead", "line": "1 to 2", "x": "1; 2"}, (1, 2), (1, 2)),
        ({"action": "dead", "point": 2 * kN, "x": 1500 * mm}, (2,), (1.5,)),
    ],
)
def test_numbers_and_units(given, sizes, x):
    (load,) = read(given)
    assert (load.sizes, load.x) == (pytest.approx(sizes, rel=1e-6), pytest.approx(x))


def test_sideways():
    loads = read("wind, line 1, sideways; wind, sideways line 1; wind, line 1, sideways = no; wind, line 1")
    assert [load.sideways for load in loads] == [True, True, False, False]


@pytest.mark.parametrize("given", [[], "[]", " ; \n"])
def test_an_empty_list_is_no_loads(given):
    assert LOADS_KEY.validate(given) is None


@pytest.mark.parametrize(
    ("given", "words"),
    [
        (3, "is not a list of loads"),
        ([[2, 1, 0]], "neither a table nor text"),
        ("[{action = snow}]", "cannot be read as TOML or JSON"),
        ("[{action = 'snow', area = 1}]\nspan = 6", "cannot be read as TOML or JSON"),
        (
            "snow, area 1; snwo, area 2",
            "load 2, 'snwo, area 2': action 'snwo' is not available; give dead or",
        ),
        ("area 2", "has no action"),
        ("snow", "has no size"),
        ("snow, 2 kN/m2", "before the size"),
        ("snow drift, area 2", "any name in quotes"),
        ("snow, case drift, area 2", "not in quotes"),
        ("snow, area", "has no number"),
        ("snow, area 2, x", "has no number"),
        ("snow, area 2, line 1", "both area and line"),
        ("snow, area 2 wind, area 1", "semicolon between loads"),
        ("snow, area 2, 0", "as in 2 to 0"),
        ("snow, area 2 to", "is not a number"),
        ("snow, area 2 to 1 to 0", "1 to 2 values"),
        ("snow, area 2, x 0-4", "x '0-4'"),
        ("snow, area 2, x 0,4", "give both ends"),
        ("snow,area,2", "could be a decimal comma"),
        ("dead, axial 2 x 3", "could mean times"),
        ("dead, point 2 kN x 1.5 m", "could mean times"),
        ("dead, axial 1,200", "could mean 1.200 or 1200"),
        ("wind, line 1, not sideways", "cannot be read"),
        ("snow, area 2000", "a bare number is read in kN/m²"),
        ("snow, area 2 kN/m", "area '2 kN/m' is not"),
        ("snow, area 2, x 0 to 4500", "a bare number is read in m"),
        ("snow, area 2, x -1 to 4", "out of range"),
        ("snow, area 2, x 4 to 0", "falling order"),
        ("snow, area 2, x 1 to 1.0009", "less than 1 mm"),
        ("snow, point 2", "one size and one place"),
        ("snow, point 2 to 1 at 1", "one size and one place"),
        ("snow, moment 2, x 1 to 2", "one size and one place"),
        ("snow, axial 2, sideways", "leave out sideways"),
        ("snow, axial 2 to 1 at 1", "has one size"),
        ("snow, axial 2 at 0", "no length"),
        ('dead "a", line 1', "always act"),
        ('services "a", line 1', "always act"),
        ('snow "a" "b", line 1', "semicolon between loads|not an action alone"),
        ('snow "Left side", line 1; snow "leftside", line 1', "capitals or spaces"),
        ('snow "`M_Ed`", line 1', "backtick"),
        (f'snow "{"a" * 41}", line 1', "at most 40"),
        ({"action": "snow", "case": "a\nb", "line": 1}, "cannot be printed"),
        ({"action": "snow", "case": "a\u202eb", "line": 1}, "cannot be printed"),
        ({"action": "snow", "Area": 1}, "did you mean area"),
        ({"action": "snow", "area": 1, "span": 6}, "above the first"),
        ({"action": "snow", "area": float("nan")}, "not a finite number"),
        ({"action": "snow", "area": True}, "not a number"),
        ("snow, line 1;" * 61, "at most 60"),
        ([f'snow "{i}", line 1' for i in range(13)], "13 named cases"),
    ],
)
def test_refusals_say_why(given, words):
    with pytest.raises(ValueError, match=words):
        LOADS_KEY.validate(given)


def test_the_most_loads_and_cases_are_accepted():
    assert len(read([f'snow "{i % 12}", line 1' for i in range(60)])) == 60
    assert [load.case for load in read('snow "Left", line 1; wind "left", line 1')] == ["Left", "left"]


def test_a_place_beyond_the_member_is_refused():
    loads = LOADS_KEY.validate(TABLES)
    assert not list(load_faults(loads, 5)) + list(load_faults(None, 1))
    assert not list(load_faults(LOADS_KEY.validate("dead, point 1 at 0.8"), 0.7 + 0.1))
    ((key, message),) = load_faults(loads, 4.999)
    assert (key, "load 3" in message, "0 to 4.999 m" in message) == ("loads", True, True)


NAMES = ["", "", "a; b", "x 1 to 2, area", "it's", "<b>$1 \\n", "Schnee ü 雪 🌨", "1.10", "=A1", "snow load"]


def random_load(chance):
    def number(least, most):
        return round(chance.uniform(least, most) * chance.choice([1, 1, 1e-6]), chance.choice([0, 1, 3, 17]))

    action, kind, start = chance.choice(ACTIONS), chance.choice(KINDS), number(0, 20)
    is_spread = kind not in ("point", "moment")
    return {
        "action": action,
        "case": "" if action in ("dead", "services") else chance.choice(NAMES),
        kind: [number(-50, 50) for _ in range(chance.choice([1, 2]) if is_spread else 1)],
        "x": chance.choice([None, [start, start + 0.125 + number(0, 9)]]) if is_spread else start,
        "sideways": kind != "axial" and chance.random() < 0.3,
    }


def test_whatever_is_written_reads_back_the_same():
    chance = random.Random(17)
    for _ in range(300):
        loads = LOADS_KEY.validate([random_load(chance) for _ in range(chance.randint(1, 8))])
        toml = f"[{', '.join(map(_inline_table, loads))}]"
        for written in (
            loads,
            loads_text(loads),
            loads_text(loads, "\n"),
            json.dumps(loads),
            repr(loads),
            toml,
        ):
            assert LOADS_KEY.validate(written) == loads
