"""Stainless members, open, hollow and welded, obey the laws of tests/laws.py, in fire too.

The rules are not monotonic in three places, which are left out. Under a local force, a thinner welded web or
flange can gain from m_2 of (6.39). A thinner web needs a less rigid stiffener, by (6.50). And tension
relieves the compressed side of a slender open section, by (6.24) of EN 1993-1-3.
"""

import pytest

from cfs_nb import Beam, Column, Section
from tests.laws import assert_agree, assert_worse, draws

COUNT, SEED = 6, 413
TINY = 1e-4


def tube(rng):
    h, t = rng.choice([60, 100, 150, 250]), rng.choice([2, 3, 4, 6])
    if rng.random() < 0.3:
        return {"shape": "CHS", "h": min(h, 150), "t_nom": t, "csm": rng.random() < 0.4}
    sizes = {"h": h, "b": h * rng.choice([0.4, 0.6, 1]), "t_nom": t, "r": t * rng.choice([1, 2])}
    return sizes | {"shape": "RHS", "csm": rng.random() < 0.4, "enhanced_strength": rng.random() < 0.2}


def girder(rng):
    sizes = {"h": rng.uniform(150, 500), "b": rng.uniform(120, 220), "t_nom": rng.choice([4, 6, 8])}
    sizes |= {"shape": "welded_I", "t_f": rng.choice([6, 10, 12]), "weld": 4, "csm": rng.random() < 0.3}
    stiffeners = {"stiffener_spacing": 800, "stiffener_b": 50, "stiffener_t": 8}
    return sizes | rng.choice([{}, {}, stiffeners, stiffeners | {"rigid_end_post": True}])


def channel(rng):
    h = rng.uniform(80, 220)
    sizes = {"h": h, "b": rng.uniform(0.3, 0.5) * h, "t_nom": rng.choice([2, 3, 4]), "r": 3}
    lips = rng.choice([{"shape": "U"}, {"shape": "C", "c": 0.3 * sizes["b"]}])
    return sizes | lips | {"enhanced_strength": rng.random() < 0.2}


def metal(rng):
    grade = rng.choice(["1.4301", "1.4401", "1.4401 CP500", "1.4462", "1.4162", "1.4003"])
    fire = {"fire_minutes": rng.choice([5, 15, 30]), "fire_load_level": 0.6}
    return {"grade": grade, "annex": rng.choice([None, "UK"])} | rng.choice([{}, {}, fire])


def some(rng, **greatest):
    """About half of the actions, each of a random size."""
    return {key: most * rng.uniform(0.05, 1) for key, most in greatest.items() if rng.random() < 0.55}


def bearing(rng):
    return rng.choice([{"cleats": True}, {"s_s": 80}])


def actions(rng):
    local = {"end_distance": rng.choice([0, 100, 1000]), "beta_V": rng.choice([0, 1])}
    return some(rng, N_Ed=rng.choice([60, -60]), M_y_Ed=8, M_z_Ed=1, V_Ed=60, F_Ed=15) | local


def column(rng):
    load = rng.choice([{}, {}, {"moment_shape": "uniform_load"}, {"moment_shape": "point_load"}])
    ends = load or {"psi_y": rng.choice([1, 0, -1])}
    ends |= {"psi_z": rng.choice([1, -0.5]), "L": rng.uniform(1.5, 5)}
    return ends | some(rng, N_Ed=rng.choice([60, 60, -60]), M_y_Ed=8, M_z_Ed=1, w_Ed=2)


def beam(rng):
    span = rng.uniform(1.5, 5)
    loads = [
        [span * rng.random(), rng.uniform(0, 5), rng.uniform(0, 5)] for _ in range(rng.choice([0, 1, 2]))
    ]
    return some(rng, g_k=1, q_k=2, w_up=2) | {
        "span": span,
        "spans": rng.choice([1, 2]),
        "spacing": 1.5,
        "g_line": 0.5,
        "point_loads": loads,
        "restraint": rng.choice(["none", "top_flange", "both_flanges"]),
    }


def cases(model, maker, *shapes):
    found = (keys for shape in shapes for keys in draws(model, COUNT, SEED, shape, metal, bearing, maker))
    return pytest.mark.parametrize("keys", list(found), ids=lambda keys: keys["shape"])


def more(keys, *names):
    """Each action is a tenth greater; one that is absent becomes tiny, which must not change the method."""
    if keys.get("N_Ed", 0) < 0 and keys["shape"] in ("C", "U"):
        names = [name for name in names if name != "N_Ed"]
    changes = [{name: 1.1 * keys[name] if name in keys else TINY} for name in names]
    return changes + ([{"N_Ed": -TINY}] if "N_Ed" in names and "N_Ed" not in keys else [])


def weaker(keys):
    changes = [{"fire_minutes": keys["fire_minutes"] + 3}] if "fire_minutes" in keys else []
    plates = ["t_nom"]
    if "t_f" in keys:
        is_borne = "s_s" in keys or keys.get("point_loads")
        plates = ["weld"] + ([] if is_borne else ["t_f"] if "stiffener_b" in keys else ["t_f", "t_nom"])
    return changes + [{name: 0.93 * keys[name]} for name in plates]


@cases(Section, actions, tube, girder, channel)
def test_a_worse_section_is_no_better(keys):
    loads = more(keys, "N_Ed", "M_y_Ed", "M_z_Ed", "V_Ed", "F_Ed")
    assert_worse(Section, keys, *loads, *weaker(keys), *[{"opposing_forces": True}] * ("csm" in keys))


@cases(Column, column, tube, girder, channel)
def test_a_worse_column_is_no_better(keys):
    if "csm" in keys and keys["t_nom"] > 3:  # a hollow or welded section
        keys = keys | {"load_height": "tension_flange"}
    lengths = [{f"L_cr_{mode}": 1.2 * keys["L"]} for mode in "yzT"]
    assert_worse(Column, keys, *more(keys, "N_Ed", "M_y_Ed", "M_z_Ed", "w_Ed"), *weaker(keys), *lengths)


@cases(Beam, beam, tube, girder)
def test_a_worse_beam_is_no_better(keys):
    loads = keys["point_loads"]
    changes = [
        {"span": 1.05 * keys["span"], "point_loads": [[1.05 * x, G, Q] for x, G, Q in loads]},
        {"point_loads": [*loads, [keys["span"], TINY, 0]]},
        {"restraint": "none"},
    ]
    assert_worse(Beam, keys, *more(keys, "q_k", "w_up"), *weaker(keys), *changes)


@cases(Beam, beam, tube, girder)
def test_a_load_in_two_halves_is_the_same_load(keys):
    keys = keys | {"load_cleats": "stiffener_b" in keys, "point_loads": [[1, 20, 10]]}
    assert_agree(Beam(**keys).calculate(), Beam(**keys | {"point_loads": [[1, 10, 5]] * 2}).calculate())


@cases(Column, column, tube, channel)
def test_cold_work_by_name_is_cold_work_by_strength(keys):
    keys = keys | {"enhanced_strength": False, "grade": "1.4401", "N_Ed": 20}
    named = Column(**keys | {"grade": "1.4401 CP500"})
    assert_agree(named.calculate(), Column(**keys, f_yb=460, f_u=650).calculate())


@pytest.mark.parametrize(
    "keys", [keys for x in (tube, girder) for keys in draws(Section, COUNT, SEED, x, metal)]
)
def test_a_beam_and_a_column_agree_on_a_load_that_they_share(keys):
    """Their critical moments come from finite elements and from a formula."""
    shared = keys | {"cleats": True}
    as_beam = Beam(**shared, span=4, g_line=4, gamma_G=1, self_weight=False, deflection_limit=75).calculate()
    as_column = Column(**shared, L=4, w_Ed=4).calculate()
    first, second = ({x["id"]: x["utilisation"] for x in c.to_dict()["checks"]} for c in (as_beam, as_column))
    first["bending_y"] = first["bending_sagging"]
    names = second.keys() - {"stiffener", "shear_bending", "fire_shear_bending", "fire_web"}
    assert {x: first[x] for x in names} == pytest.approx({x: second[x] for x in names}, rel=0.02)
