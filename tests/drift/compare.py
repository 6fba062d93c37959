"""Seeded cases of every design and metal, and the differences between two sets of their results."""

import math
from collections import defaultdict

import cfs_nb as cfs
from cfs_nb._designs.registry import build
from cfs_nb._inputs.case import given_values
from tests import cases, joints, metals, shapes
from tests.laws import draws

NOISE = 1e-6
# The share of the cases that each kind has, its model, and the makers of its keys.
KINDS = [
    (0.10, cfs.Purlin, cases.random_shape, cases.random_roof),
    (0.14, cfs.Purlin, shapes.random_section, cases.random_roof, cases.random_system),
    (0.12, cfs.Section, shapes.random_section, shapes.random_actions),
    (0.12, cfs.Column, shapes.random_section, cases.random_column),
    (0.12, cfs.Beam, shapes.random_section, cases.random_beam),
    (0.09, cfs.Sheeting, cases.random_sheeting, cases.random_deck_spans),
    (0.03, cfs.LinerTray, cases.random_tray, cases.random_deck_spans),
    (0.10, cfs.Connection, joints.random_joint),
    (0.005, cfs.Signature, shapes.random_section),
    (0.03, cfs.Section, metals.classed, metals.stainless, shapes.random_actions),
    (0.04, cfs.Column, metals.classed, metals.stainless, cases.random_column),
    (0.04, cfs.Beam, metals.classed, metals.stainless, cases.random_beam),
    (0.025, cfs.Column, shapes.random_section, metals.stainless, cases.random_column),
    (0.025, cfs.Beam, shapes.random_section, metals.stainless, cases.random_beam),
    (0.015, cfs.Sheeting, cases.random_sheeting, metals.aluminium, cases.random_deck_spans),
    (0.03, cfs.Purlin, shapes.random_section, cases.random_roof, cases.random_system, cases.random_loads),
    (0.02, cfs.Beam, shapes.random_section, cases.random_beam, cases.random_loads),
    (0.01, cfs.Sheeting, cases.random_sheeting, cases.random_deck_spans, cases.random_loads),
]


def seeded_cases(count, seed):
    """Gives the name of each case's model, with its keys. The tests' fixed cases come on top of `count`."""
    drawn = [
        (model.__name__, keys)
        for share, model, *makers in KINDS
        for keys in draws(model, math.ceil(share * count), seed, *makers)
    ]
    fixed = [
        *(cfs.Diaphragm(**keys) for keys in cases.DIAPHRAGMS),
        *(cfs.TestSeries(**keys) for keys in joints.SERIES.values()),
        *map(build, joints.FIXED),
        *metals.OTHER_METALS,
    ]
    return drawn + [(type(case).__name__, given_values(case)) for case in fixed]


def differences(chosen, before, after):
    """Gives, by model and name, the cases that differ there, with the greatest change first."""
    found = defaultdict(list)
    for number, ((model, _), old, new) in enumerate(zip(chosen, before, after, strict=True)):
        for name in old | new:
            if (size := _change(old.get(name), new.get(name))) > NOISE:
                found[model, name].append((size, number, old.get(name), new.get(name)))
    return {key: sorted(changes, key=lambda change: -change[0]) for key, changes in sorted(found.items())}


def _change(old, new):
    if old == new:
        return 0
    if {type(old), type(new)} <= {int, float}:
        return abs(new - old) / max(abs(old), abs(new), 1e-3)
    return math.inf
