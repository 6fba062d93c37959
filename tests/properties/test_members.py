"""Sections, columns and beams obey the laws of `tests/laws.py`, and agree where they share a problem."""

import os

import pytest
from pytest import approx

from cfs_nb import Beam, Column, Purlin, Section
from tests.cases import utilisations
from tests.laws import assert_agree, assert_worse, draws

MORE = int(os.environ.get("CFS_NB_MORE_CASES", "1"))  # a factor on the number of cases, for a longer search
ACTIONS = ("N_Ed", "M_y_Ed", "M_z_Ed", "V_Ed", "F_Ed", "T_t_Ed", "B_Ed", "w_Ed")


def some(rng, *options):
    return {key: value for option in options if rng.random() < 0.5 for key, value in option.items()}


def product(rng, shapes=("C", "C", "Z", "U", "hat", "back_to_back", "boxed")):
    """Sizes like those that are sold."""
    h, b, c = rng.choice([(100, 45, 12), (142, 60, 16), (202, 70, 20), (250, 75, 22)])
    shape = rng.choice(shapes)
    sizes = {"U": {"b": 0.7 * b}, "hat": {"h": h / 2, "c": 25}}.get(shape, {"c": c})
    grade = rng.choice(["S350GD+Z", "S350GD+Z", "S280GD+Z", "1.4301"])
    return {"shape": shape, "h": h, "b": b, "r": 2, "t_nom": rng.choice([1.4, 2, 3]), "grade": grade} | sizes


def section_actions(rng):
    sizes = {"N_Ed": 30, "M_y_Ed": 3, "M_z_Ed": 0.5, "V_Ed": 20, "T_t_Ed": 0.01}
    actions = {key: size * rng.choice([-1, 1]) for key, size in sizes.items() if rng.random() < 0.5}
    return actions | some(
        rng, {"F_Ed": 4, "s_s": 80}, {"end_distance": 500}, {"web_held": True}, {"plastic_reserve": True}
    )


def column_actions(rng):
    return {"L": rng.choice([1.2, 2.6, 4])} | some(
        rng,
        {"N_Ed": rng.choice([15, 15, -15])},
        {"M_y_Ed": rng.choice([1, -1])} | rng.choice([{}, {"psi_y": -0.5}, {"moment_shape": "point_load"}]),
        {"M_z_Ed": rng.choice([0.3, -0.3]), "psi_z": rng.choice([1, -1])},
        {"w_Ed": rng.choice([0.5, -0.5]), "s_s": 50},
        rng.choice([{"noggings": 2, "noggings_stop_twist": True}, {"board_fixing_spacing": 300}]),
    )


def beam_loads(rng):
    layouts = [{"span": 3.5}, {"span": [3.5, 2.5]}, {"span": [3.5, 1], "right_end": "free"}]
    layout = rng.choice([*layouts, {"span": 3, "left_end": "fixed"}])
    restraint = rng.choice(["none", "top_flange", "both_flanges"])
    return (
        layout
        | {"spacing": 0.6, "g_k": 0.4, "restraint": restraint}
        | rng.choice([{"cleats": True}, {"s_s": 80}])
        | some(
            rng,
            {"q_k": 1.5},
            {"point_loads": [[1, 1, 2]]},
            {"s_k": 0.6, "w_down": 0.3},
            {"w_up": 1.5},
            {"pitch": 25},
            {"restraints": 1},
            {"C_D": 0.5} if restraint == "top_flange" else {},
        )
    )


def scaled(keys, factor):
    return {key: factor * keys[key] for key in ACTIONS if key in keys}


def slight(keys, *names):
    """Each action that is absent, at a size that should change nothing but the method."""
    return [{name: sign * 1e-4} for name in names if name not in keys for sign in (1, -1)]


@pytest.mark.parametrize("keys", draws(Section, 14 * MORE, 61, product, section_actions))
def test_a_section_never_gains_from_more_action_or_less_metal(keys):
    assert_worse(
        Section,
        keys,
        scaled(keys, 1.1),
        {"t_nom": 0.9 * keys["t_nom"]},
        {"opposing_forces": True},
        *slight(keys, "N_Ed", "M_y_Ed", "M_z_Ed", "V_Ed", "T_t_Ed"),
    )


@pytest.mark.parametrize("method", [{}, {"interaction": "annex_b"}])
@pytest.mark.parametrize("keys", draws(Column, 8 * MORE, 62, product, column_actions))
def test_a_column_never_gains_from_more_action_or_length_or_less_metal_or_restraint(keys, method):
    if method and keys["grade"] == "1.4301":
        method = {"buckling_table": "6.2"}
    changes = [scaled(keys, 1.1), {"t_nom": 0.9 * keys["t_nom"]}, *slight(keys, "N_Ed", "M_z_Ed", "w_Ed")]
    changes += [{"board_fixing_spacing": None, "noggings_stop_twist": False}]
    # With its moments given, a longer member has less shear and a smaller point load.
    if "moment_shape" not in keys and "psi_y" not in keys:
        changes += [{"L": 1.1 * keys["L"]}]
    assert_worse(Column, keys | method, *changes)


@pytest.mark.parametrize("keys", draws(Beam, 10 * MORE, 63, product, beam_loads))
def test_a_beam_never_gains_from_more_load_or_span_or_less_metal_or_restraint(keys):
    spans = keys["span"] if isinstance(keys["span"], list) else [keys["span"]]
    points = keys.get("point_loads", [])
    weaker = {"both_flanges": "top_flange", "top_flange": "none"}.get(keys["restraint"], "none")
    assert_worse(
        Beam,
        keys,
        *({key: keys.get(key, 0) + 0.3} for key in ("q_k", "s_k", "w_down", "w_up")),
        {"point_loads": [*points, [0, 0.001, 0], [1.02, 0.001, 0]]},
        {"span": [1.1 * span for span in spans], "point_loads": [[1.1 * x, G, Q] for x, G, Q in points]},
        {"t_nom": 0.9 * keys["t_nom"], "self_weight": True},
        {"restraint": weaker, "C_D": None},
        {"restraints": 0},
        {"C_D": None},
        {"pitch": keys.get("pitch") or 0.01},
    )


@pytest.mark.parametrize("keys", draws(Beam, 5 * MORE, 64, product, beam_loads))
def test_a_beam_may_be_typed_in_several_ways(keys):
    keys = keys | {"pitch": 0, "q_k": 1.5}
    calc = Beam(**keys).calculate()
    assert_agree(calc, Beam(**keys | {"g_k": 0, "q_k": 0, "g_line": 0.24, "q_line": 0.9}).calculate())
    spans = keys["span"] if isinstance(keys["span"], list) else [keys["span"]]
    mirrored = {
        "span": spans[::-1],
        "left_end": keys.get("right_end", "pinned"),
        "right_end": keys.get("left_end", "pinned"),
        "point_loads": [[sum(spans) - x, G, Q] for x, G, Q in keys.get("point_loads", [])],
    }
    assert_agree(calc, Beam(**keys | mirrored).calculate(), rel=1e-3)


@pytest.mark.parametrize("keys", draws(Section, 4 * MORE, 65, product))
@pytest.mark.parametrize(
    ("named", "typed"),
    [
        ({"ends_y": "cantilever"}, {"L_cr_y": 4}),
        ({"noggings": 1, "noggings_stop_twist": True, "w_Ed": 1}, {"restraints_at": 1, "w_Ed": 1}),
        ({"noggings": 1, "noggings_stop_twist": True}, {"L_cr_z": 1, "L_cr_T": 1}),
        ({"w_Ed": 1}, {"M_y_Ed": 0.5, "moment_shape": "uniform_load"}),
    ],
)
def test_a_column_may_be_typed_in_several_ways(keys, named, typed):
    first, second = (Column(**keys, L=2, N_Ed=10, cleats=True, **each).calculate() for each in (named, typed))
    assert_agree(first, second)


SYMMETRICAL = ("C", "U", "back_to_back", "boxed")


@pytest.mark.parametrize("keys", draws(Section, 6 * MORE, 66, lambda rng: product(rng, SYMMETRICAL)))
@pytest.mark.parametrize("is_point", [False, True])
def test_a_column_under_a_transverse_load_is_a_beam(keys, is_point):
    keys = keys | {"s_s": 60}
    as_beam = {"point_loads": [[1.4, 0, 1]]} if is_point else {"q_line": 1}
    as_column = {"M_y_Ed": 1.5 * 2.8 / 4, "moment_shape": "point_load"} if is_point else {"w_Ed": 1.5}
    beam = utilisations(Beam(**keys, span=2.8, self_weight=False, web_held=False, **as_beam).calculate())
    column = utilisations(Column(**keys, L=2.8, **as_column).calculate())
    assert column["bending_y"] == approx(beam["bending_sagging"])
    assert max(column["web_crippling"], column.get("web_crippling_load", 0)) == approx(beam["web_crippling"])
    for id in {"shear", "torsion_direct"} & (beam.keys() | column.keys()):
        assert column[id] == approx(beam[id], rel=1e-3)
    # The column is a little safer: it has the three-factor formula, and adds peaks that lie apart.
    for id in {"lateral_torsional_buckling", "buckling_torsion", "torsion_shear"} & beam.keys():
        assert 0.99 * beam[id] <= column[id] <= 1.1 * beam[id] or min(beam[id], column[id]) > 1.5


PURLINS = draws(Section, 6 * MORE, 67, lambda rng: product(rng, ("C", "Z", "U")))


@pytest.mark.parametrize("keys", PURLINS)
@pytest.mark.parametrize(("bars", "C_D"), [(0, 0.3), (1, 1.0)])
def test_a_beam_under_suction_is_a_purlin(keys, bars, C_D):
    keys = keys | {"span": 4, "spacing": 1.5, "g_k": 0.1, "w_up": 0.9, "C_D": C_D, "cleats": True}
    beam = utilisations(Beam(**keys, restraint="top_flange", restraints=bars).calculate())
    purlin = utilisations(Purlin(**keys, sag_bars=bars).calculate())
    assert beam["bending_hogging"] == approx(purlin["bending_up"])
    # The purlin takes Tables 10.1 and 10.2, which round off the foundation that the beam solves.
    assert beam["free_flange"] == approx(purlin["free_flange_up"], rel=0.05)
    assert beam["free_flange_buckling"] == approx(purlin["free_flange_buckling_up"], rel=0.07)
