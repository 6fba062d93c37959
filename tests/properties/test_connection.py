"""Laws that a connection obeys, on random everyday joints in each metal."""

import random
from itertools import combinations, pairwise

import pytest
from pytest import approx

from cfs_nb import Connection
from cfs_nb._joints.tears import Plate, chains, worst_block
from tests.joints import FASTENERS, SPLICE
from tests.laws import assert_agree, assert_no_better, assert_worse, draws

ALLOY = "EN AW-3004 H46"
ACTIONS = ("F_v_Ed", "F_t_Ed", "V_Ed", "V_2_Ed", "M_Ed", "T_Ed", "N_Ed")


def everyday(rng):
    grade = rng.choice(["S350GD+Z", "S350GD+Z", "S235", "1.4301", "1.4401 CP350", ALLOY])
    kind = rng.choice([*FASTENERS, "bolt", "bolt", "bolt", "screw", "fillet_weld"])
    is_stainless, size = grade[0] == "1", 1 if kind in ("bolt", "arc_spot_weld") else 0.6
    t = rng.choice([1.5, 2.5, 3.6, 6] if kind == "bolt" else [0.8, 1.2, 1.5])
    keys = {"fastener": kind, "grade": grade, "t_nom": t}
    keys["t_sup_nom"] = 8 if kind == "pin" else t + rng.choice([0, 0, 0.9])
    keys |= rng.choice([{}, {}, {"grade_sup": "S275"}, {"tol": 8}])
    if kind == "fillet_weld":
        welds = rng.choice([{"L_w_s": 50}, {"L_w_e": 60}, {"L_w_s": 45, "L_w_e": 60}])
        return (
            keys | welds | {"b": 60, "V_Ed": rng.uniform(3, 20)} | ({"throat": 0.7} if is_stainless else {})
        )
    keys |= FASTENERS[kind] | ({"ductility_needed": False} if "weld" not in kind else {})
    if kind == "bolt":
        keys["bolt_grade"] = rng.choice(["A4-50", "A4-80"] if is_stainless else ["4.6", "8.8"])
    size = 0.35 if kind == "spot_weld" else size
    keys |= {key: round(size * rng.uniform(36, 45)) for key in ("e_1", "e_2")}
    for axis in "12":
        if (n := rng.randint(1, 4)) > 1:
            keys |= {f"n_{axis}": n, f"p_{axis}": round(size * rng.uniform(50, 75))}
    V = rng.uniform(0.3, 4) * t * size**2 * keys.get("n_1", 1) * keys.get("n_2", 1)
    options = [{}, {}, {"V_2_Ed": V / 2}, {"M_Ed": V / 50}, {"M_Ed": V / 50, "flanged": True}, {"b": 330}]
    options += [SPLICE | {"N_Ed": V}, {"V_Ed": -V}, {"angle_h": 70, "angle_b": 50}, {"T_Ed": V / 9}]
    return keys | {"V_Ed": V} | rng.choice(options)


def as_layout(keys, shake=0):
    """The same grid, somewhere else and in another order."""
    rng = random.Random(1)
    points = [
        [
            7 + i * keys.get("p_1", 0) + rng.uniform(0, shake),
            j * keys.get("p_2", 0) - 3 + rng.uniform(0, shake),
        ]
        for i in range(keys.get("n_1", 1))
        for j in range(keys.get("n_2", 1))
    ]
    rng.shuffle(points)
    return {key: x for key, x in keys.items() if key[:2] not in ("n_", "p_")} | {"layout": points}


def staggered(keys):
    keys = as_layout(keys)
    lines = sorted({y for _, y in keys["layout"]})
    return keys | {"layout": [[x + 24 * (lines.index(y) % 2), y] for x, y in keys["layout"]]}


def is_group(keys):
    return ("n_1" in keys or "n_2" in keys) and "angle_h" not in keys


def calculate(keys):
    return Connection(**keys).calculate()


CASES = draws(Connection, 36, 15, everyday)
GROUPS = list(filter(is_group, CASES))


@pytest.mark.parametrize("keys", CASES + [staggered(keys) for keys in GROUPS[:8]])
def test_more_load_is_never_better(keys):
    heavier = {key: 1.1 * keys[key] for key in ACTIONS if key in keys}
    each = (
        [] if "layout" in keys else [{key: x} for key, x in heavier.items()]
    )  # a moment can balance a force
    assert_worse(Connection, keys, heavier, *each)


@pytest.mark.parametrize("keys", CASES)
def test_less_metal_is_never_better(keys):
    """The standards step at 3 and 4 mm and where one ply is 2.5 times the other, and a thinner ply can come
    within a limit. None of those is tried.
    """
    if calculate(keys).status != "outside_scope":
        smaller = ({key: 0.93 * keys[key]} for key in ("t_nom", "t_sup_nom", "e_1", "L_w_e") if key in keys)
        assert_worse(Connection, keys, *smaller)
    else:
        assert calculate(keys | {"V_Ed": 2 * keys["V_Ed"]}).status != "pass"


@pytest.mark.parametrize("keys", GROUPS)
def test_a_grid_is_the_same_as_a_layout_and_no_better_for_being_shaken(keys):
    grid, layout = calculate(keys), calculate(as_layout(keys))
    assert_agree(grid, layout)
    assert layout["F_n_Rd"] == approx(grid["F_n_Rd"])
    shaken = calculate(as_layout(keys, shake=0.05))
    assert shaken["F_n_Rd"] <= 1.01 * grid["F_n_Rd"]
    assert_no_better(grid, shaken, "Shaking")


@pytest.mark.parametrize("keys", [keys for keys in GROUPS if not {"V_2_Ed", "M_Ed", "N_Ed"} & keys.keys()])
def test_forces_on_each_agree_with_those_on_the_group(keys):
    n, keys = keys.get("n_1", 1) * keys.get("n_2", 1), keys | {"V_Ed": abs(keys["V_Ed"])}
    each = {"V_Ed": None, "T_Ed": None, "F_v_Ed": keys["V_Ed"] / n, "F_t_Ed": keys.get("T_Ed", 0) / n}
    assert_agree(calculate(keys), calculate(keys | each))


@pytest.mark.parametrize("keys", [staggered(keys) for keys in GROUPS[:12]])
def test_a_mirror_image_agrees(keys):
    mirror = {"layout": [[x, -y] for x, y in keys["layout"]]}
    assert_agree(calculate(keys), calculate(keys | mirror | {k: -keys.get(k, 0) for k in ("V_2_Ed", "M_Ed")}))


@pytest.mark.parametrize("keys", [keys for keys in GROUPS if keys["fastener"] == "bolt"])
def test_the_order_of_bolted_plies_does_not_matter(keys):
    keys = keys | {"grade_sup": "S275"} | ({"product_form": "plate"} if keys["grade"] == "1.4301" else {})
    swapped = {"t_nom": keys["t_sup_nom"], "t_sup_nom": keys["t_nom"], "product_form": None}
    first, second = calculate(keys), calculate(keys | swapped | {"grade": "S275", "grade_sup": keys["grade"]})
    assert second.utilisation >= first.utilisation * (1 - 1e-9)
    assert keys["grade"] == "1.4301" or second.utilisation == approx(first.utilisation)


@pytest.mark.parametrize("seed", range(20))
def test_the_worst_chain_is_that_of_trying_every_one(seed):
    rng = random.Random(seed)
    points = rng.sample([(x, y) for x in range(0, 150, 25) for y in range(0, 160, 32)], 8)
    losses = [
        n * 18 - sum((b[0] - a[0]) ** 2 / (4 * (b[1] - a[1])) for a, b in pairwise(holes))
        for n in range(1, 6)
        for holes in combinations(sorted(points, key=lambda point: point[1]), n)
        if len({y for _, y in holes}) == n
    ]
    worst = chains(points, 18)[0]
    assert len(worst.holes) * 18 - worst.gain == approx(max(losses))


@pytest.mark.parametrize("seed", range(20))
def test_the_worst_block_of_a_grid_is_one_of_those_in_the_textbooks(seed):
    """Between the outer lines, outside a pair of lines, or from the far line to the near edge."""
    rng = random.Random(seed)
    n_1, n_2 = rng.randint(2, 4), rng.randint(1, 3)
    e_1, p_1, p_2, near, far = (rng.uniform(20, 70) for _ in range(5))
    tension, shear = rng.choice([168, 336]), 202
    line, gap = e_1 + (n_1 - 1) * p_1 - (n_1 - 0.5) * 13, p_2 - 13
    blocks = [((n_2 - 1) * gap + min(near, far) - 6.5, line)]
    blocks += [((n_2 - 1) * gap, 2 * line), ((n_2 - 2) * gap + near + far - 13, 2 * line)] * (n_2 > 1)
    points = [(i * p_1, j * p_2) for i in range(n_1) for j in range(n_2)]
    block = worst_block(points, [3] * len(points), Plate(e_1, (near, far), (13, 13), (tension, shear)))
    least = min(blocks, key=lambda lengths: lengths[0] * tension + lengths[1] * shear)
    assert (sum(block.tension), sum(block.shear), *block[2:]) == approx((*least, 3 * n_1 * n_2, n_1 * n_2))
