"""Whatever is typed is read to a value that reads back as itself, or is refused with a ValueError."""

import random
from contextlib import suppress

import pytest

from cfs_nb._batch.grid import grid_of
from cfs_nb._designs.registry import DESIGNS, model_of
from cfs_nb._errors import InputError
from cfs_nb._inputs.case import keys_of
from cfs_nb._sections.keys.catalogue import size_in

KEYS = {name: key for design in DESIGNS for name, key in keys_of(model_of(design)).items()}
PIECES = [
    *"01e.,;+-/:x'\"()[]^*%½²°tNLVHZ \t\n\0\u0663\u2033\ud800",
    *(
        "12",
        "000",
        "1.5",
        "1e999",
        "ft",
        "in",
        "mm",
        "kg",
        "kip",
        "mm-99",
        "um99",
        "ZM",
        "EN",
        "nan",
        "9" * 30,
    ),
]
SEEDS = {
    "h": ["1'-6 1/2\"", "200 mm"],
    "pitch": ["1:10", "4 in 12", "10 %"],
    "deflection_limit": ["L/300"],
    "span": ["12 + 14 ft", "[4, 5] m"],
    "w_up": ["25; 30 kg/m²"],
    "points": ["0 0; 2 0; 2 1.5 in", "[[0, 0], [20, 0], [20, 15]] mm"],
    "point_loads": ["6' 6\" 1 2 kips", "[[2, 100, 200]] kg"],
    "grade": ["EN 10346 S350GD+Z275-M-A-C (1.0529)", "G550 AZ150", "1.4401 CP500"],
}


def mutants(seeds, count=600):
    rng = random.Random(16)
    for _ in range(count):
        text = rng.choice(seeds)
        for _ in range(rng.randint(1, 3)):
            at = rng.randint(0, len(text))
            text = text[:at] + rng.choice(PIECES) * rng.choice([0, 1, 1, 2]) + text[at + rng.randint(0, 3) :]
        yield text
    # A pattern that backtracks would never finish these.
    yield from (
        start + piece * size + "?" for piece in PIECES for start, size in (("", 35), ("1 ", 70), ("1", 3000))
    )


@pytest.mark.parametrize("name", SEEDS)
def test_a_key(name):
    read = []
    for text in mutants(SEEDS[name]):
        with suppress(ValueError):
            read.append(KEYS[name].validate(text))
    assert len(read) > 20
    assert [KEYS[name].validate(value) for value in read if value] == [value for value in read if value]


@pytest.mark.parametrize("name", ["span", "points", "point_loads"])
def test_a_list_of_anything(name):
    rng, refused = random.Random(16), 0
    things = [
        0,
        2,
        1e400,
        10**400,
        None,
        True,
        "",
        "ft",
        "3 ft",
        "1 kip",
        "1' 2\"",
        [],
        {},
        b"1",
        [1, "2 in"],
    ]
    for _ in range(500):
        row = rng.choices(things, k=rng.randint(0, 4))
        try:
            KEYS[name].validate(rng.choice([row, [row, row, rng.choice(things)]]))
        except ValueError:
            refused += 1
    assert refused > 400


def test_sizes():
    found = []
    for text in mutants(["C150x50x15x1.5", "U 100/40/2"], 200):
        with suppress(InputError):
            found.append(size_in({"size": text[:60]}))
    assert found and all(0.1 <= keys["t_nom"] < keys["h"] <= 1500 for keys in found)


@pytest.mark.parametrize("name", ["span", "pitch"])
def test_vary(name):
    found = []
    for text in mutants(["10,12 + 14 ft", "1:10;1:5", "4:6:1 m"], 300):
        with suppress(InputError):
            found.append(grid_of([f"{name}={text[:300]}"], "purlin")[0][name])
    assert found and all(value.strip() for values in found for value in values)
