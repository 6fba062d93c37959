"""Laws that sheeting obeys, on random everyday profiles in each metal."""

import pytest
from pytest import approx

from cfs_nb import Sheeting
from tests.cases import utilisations
from tests.deck_laws import assert_same_however_typed, mirrored, some, spans_and_loads, worsenings
from tests.decks import grooves
from tests.laws import assert_agree, assert_worse, draws

SCREWS = {"fastener": "screw", "fastener_d": 6.3, "fastener_d_w": 19, "fastener_e": 25}
SCREWS |= {"support_t_nom": 3, "support_grade": "S235"}
TESTED = {"fastener_F_v_Rk": 9, "fastener_F_t_Rk": 12, "fastener_F_o_Rk": 6, "fastener_source": "A report"}


def profile(rng):
    h_w, b_top, b_bottom = rng.choice([(35, 119, 40), (60, 110, 60), (85, 130, 45), (110, 140, 45)])
    fold = {"fold_web_top": h_w // 4, "fold_web_height": 4, "fold_web_width": 8}
    options = [
        grooves(rng.randint(1, 3), "top", 16, 5),
        grooves(1, "bottom", 14, 4),
        fold | rng.choice([{"folds_web": 1}, {"folds_web": 2, "fold_web_bottom": h_w // 4}]),
        {"perforated": rng.choice(["web", "top_flange"]), "hole_d": 3, "hole_pitch": 10},
        {"inverted": True},
        {"corners": "sharp", "r": 1},
        {"iterate": False},
        {"N_Ed": rng.choice([3, -6])},
    ]
    metal = rng.choice(
        [
            {"grade": "S320GD+Z", "plastic_reserve": rng.random() < 0.5, **some(rng, [SCREWS | TESTED])},
            {"grade": "1.4301", **some(rng, [SCREWS | TESTED])},
            {"grade": "EN AW-3004 H46", **some(rng, [SCREWS | {"fastener_A_s": 18}])},
        ]
    )
    sizes = {"h_w": h_w, "b_top": b_top, "b_bottom": b_bottom, "rib_pitch": b_top + b_bottom + h_w + 10}
    keys = sizes | {"r": 2.5, "t_nom": rng.choice([0.88, 1, 1.25])} | metal | some(rng, options)
    return keys | spans_and_loads(rng, h_w / 28)


CASES = draws(Sheeting, 14, 15, profile)


@pytest.mark.parametrize("keys", CASES)
def test_a_worse_case_is_never_better(keys):
    fewer = [{"fasteners_per_rib": n} for n in (0.5, 0.25)]
    pushed = {"N_Ed": 1.3 * keys.get("N_Ed", 0.01)}
    assert_worse(Sheeting, keys, *worsenings(keys), *fewer, pushed, {"plastic_reserve": False})


@pytest.mark.parametrize("keys", CASES[:6])
def test_two_ways_of_typing_one_problem_agree(keys):
    assert_same_however_typed(Sheeting, keys)
    assert_agree(Sheeting(**keys).calculate(), Sheeting(**mirrored(keys)).calculate(), rel=1e-3)


@pytest.mark.parametrize("keys", CASES[:6])
def test_suction_bends_a_sheet_as_pressure_bends_it_upside_down(keys):
    bare = keys | dict.fromkeys(["g_k", "g_k_services", "q_k", "Q_k", "s_k", "w_down", "w_up"], 0)
    bare |= {"self_weight": False}
    sucked = utilisations(Sheeting(**bare | {"w_up": 1}).calculate())
    pressed = utilisations(Sheeting(**bare | {"w_down": 1, "inverted": not keys.get("inverted")}).calculate())
    assert [sucked[f"{check}_up"] for check in ("hogging", "shear", "deflection")] == approx(
        [pressed[f"{check}_down"] for check in ("sagging", "shear", "deflection")], rel=1e-3
    )
