"""Laws that a purlin obeys, on seeded everyday cases with every option.

The standard itself is not monotonic in (10.1a), which asks less of the sheeting on a longer or thinner
purlin. So these cases give `S`.
"""

import pytest

from cfs_nb import Purlin
from tests.cases import SHEETING
from tests.laws import assert_agree, assert_worse, draws

COUNT = 10
LOADS = ("g_k_services", "q_k", "Q_k", "s_k", "w_down", "w_up")


def sizes(rng):
    h, b = rng.choice([(142, 55), (172, 60), (202, 65), (232, 70), (262, 75)])
    shape = rng.choice(["Z", "Z", "Z", "C", "C", "sigma"])
    keys = {"shape": shape, "h": h, "b": b, "c": 20, "r": 3, "t_nom": rng.choice([1.5, 1.8, 2.4])}
    keys |= {"web_flat": 0.22 * h, "web_fold": 12, "web_offset": 16} if shape == "sigma" else {}
    return keys | {"b_bottom": b - rng.choice([0, 0, 6]), "grade": rng.choice(["S350GD+Z", "S450GD+Z"])}


def layout(rng):
    system = rng.choice(["simple", "continuous", "continuous", "sleeved", "lapped"])
    count, span = rng.choice([1, 1, 2] if system == "simple" else [2, 3]), rng.choice([3, 4.5, 6, 7.5])
    keys = {
        "system": system,
        "span": [span * rng.choice([1, 1, 1, 1, 0.7]) for _ in range(count)],
        "spacing": rng.choice([1.2, 1.8]),
        "pitch": rng.choice([0, 6, 25, 90]),
        "sag_bars": rng.choice([0, 0, 1, 2, 3]),
        "overhang_left": rng.choice([0, 0, 0, 0.9]),
        "w_up": [rng.choice([0.5, 0.5, 1.1]) for _ in range(count)] if rng.random() < 0.8 else 0,
    }
    if system in ("sleeved", "lapped"):
        tested = {"joint_stiffness": 800} if system == "sleeved" else {"lap_stiffness": 1.2}
        keys |= {"lap": 0.6} | rng.choice([{}, tested, tested | {"joint_M_Rd": 14, "joint_M_Rd_up": 11}])
    if system == "continuous" and count == 2 and not keys["overhang_left"] and rng.random() < 0.4:
        keys["moment_rotation"] = [[0, 6], [0.01, 7], [0.15, 4]]
    return keys | ({"end_t_nom": 2.6} if count == 3 and system != "continuous" and rng.random() < 0.4 else {})


def loads(rng):
    some = {"g_k_services": 0.1, "q_k": 0.6, "s_k": 0.7, "w_down": 0.4, "N_Ed": rng.choice([8, -8])}
    keys = {key: value for key, value in some.items() if rng.random() < 0.35}
    return keys | {
        "g_k": 0.15,
        "Q_k": 0.9 * (rng.random() < 0.15),
        "combination": rng.choice(["6.10", "6.10ab"]),
    }


def restraint(rng):
    held = [
        {"C_D": 0.3},
        {"C_D": 0.65},
        {"C_D": 2, "C_D_up": 1},
        SHEETING | {"S": 9000},
        {"sheeting_restrains": False},
    ]
    return rng.choice(held) | rng.choice([{"cleats": True}, {"cleats": True}, {"s_s": 100}])


def cases(seed):
    return pytest.mark.parametrize("keys", draws(Purlin, COUNT, seed, sizes, layout, loads, restraint))


def scaled(value, factor):
    return [each * factor for each in value] if isinstance(value, list) else value * factor


def more_load(keys):
    given = [key for key in (*LOADS, "N_Ed") if keys.get(key)]
    return [{key: scaled(keys[key], 1.15)} for key in given] + [{"spacing": keys["spacing"] * 1.1}]


def longer_or_thinner(keys):
    return [{"span": scaled(keys["span"], 1.06)} for _ in range(not keys["overhang_left"])] + [
        {"t_nom": keys["t_nom"] * 0.92}
    ]


def less_restraint(keys):
    changes = [{key: keys[key] * 0.8} for key in ("C_D", "C_D_up", "s_s") if key in keys]
    if "sheet_t_nom" in keys:
        changes += [{"fastener_every_rib": False}, {"sheet_t_nom": 0.74}, {"a": keys["b"] / 2 + 0.01}]
    return changes


def tiny_inputs(keys):
    """Each of these once changed the method, or adds load cases."""
    changes = [{key: 0.001} for key in (*LOADS, "N_Ed", "pitch") if not keys.get(key)]
    changes += [{"N_Ed": -0.001}] * (not keys.get("N_Ed"))
    changes += [{"span": [keys["span"][0] + 0.002, *keys["span"][1:]]}, {"overhang_right": 0.05}]
    return changes + ([{"w_up": [keys["w_up"][0] + 0.001, *keys["w_up"][1:]]}] if keys["w_up"] else [])


@cases(1)
def test_more_load_is_never_better(keys):
    assert_worse(Purlin, keys, *more_load(keys))


@cases(2)
def test_a_longer_span_less_thickness_or_less_restraint_is_never_better(keys):
    assert_worse(Purlin, keys, *longer_or_thinner(keys), *less_restraint(keys))


@cases(3)
def test_a_tiny_input_is_never_better(keys):
    assert_worse(Purlin, keys, *tiny_inputs(keys))


def retyped(keys):
    yield {"span": keys["span"][::-1], "overhang_left": 0, "overhang_right": keys["overhang_left"]} | (
        {"w_up": keys["w_up"][::-1]} if keys["w_up"] else {}
    )
    if keys.get("s_k"):
        yield {"s_k": keys["s_k"] * 2, "mu": [0.5] * len(keys["span"])}
    if keys["shape"] == "Z" and "lap" in keys:
        yield {"b": keys["b_bottom"], "b_bottom": keys["b"], "lap": [0.6] * (len(keys["span"]) - 1)}


@cases(4)
def test_the_same_roof_typed_another_way_agrees(keys):
    first = Purlin(**keys).calculate()
    for change in retyped(keys):
        assert_agree(first, Purlin(**keys | change).calculate(), rel=2e-3)
