"""Random spans and loads for sheeting and liner trays, and the changes that make them worse."""

from tests.laws import assert_agree

_VARIABLE = ("q_k", "Q_k", "s_k", "w_down", "w_up")


def some(rng, options):
    return {key: value for option in options if rng.random() < 0.35 for key, value in option.items()}


def spans_and_loads(rng, span):
    shares = rng.choice([[1], [1, 1], [1, 1, 1], [1, 0.7], [0.8, 1, 0.5]])
    options = [
        {"g_k_services": 0.1},
        {"q_k": 0.6},
        {"s_k": 0.7, "mu": 0.8},
        {"w_down": 0.4},
        {"Q_k": 0.3} if len(shares) < 3 else {},  # it is tried at some fifty places in each span
        {"overhang_left": 0.2 * span},
        {"pitch": rng.choice([8, 35, 90])},
        {"combination": "6.10ab"},
        {"self_weight": False},
    ]
    keys = {"span": [span * share for share in shares], "g_k": 0.15, "s_s": rng.choice([10, 60, 120])}
    return keys | {"w_up": rng.choice([0, 0.6, 1.4])} | some(rng, options)


def worsenings(keys):
    """Dead load relieves suction, and so does the weight of a thicker sheet; services do not."""
    more = [{key: 1.2 * keys[key] if keys.get(key) else 0.01} for key in (*_VARIABLE, "g_k_services")]
    longer = {"span": [1.1 * x for x in keys["span"]], "overhang_left": 1.1 * keys.get("overhang_left", 0)}
    return [*more, longer, {"t_nom": 0.93 * keys["t_nom"]}, {"tol": 8}, {"s_s": max(keys["s_s"] / 2, 10)}]


def mirrored(keys):
    return keys | {
        "span": keys["span"][::-1],
        "overhang_left": 0,
        "overhang_right": keys.get("overhang_left", 0),
    }


def assert_same_however_typed(model, keys):
    count, span = len(keys["span"]), keys["span"][0]
    listed = {"span": [span] * count, "w_up": [0.9] * count, "s_k": 0.8, "mu": 1, "t_nom": keys["t_nom"]}
    counted = {"span": f"{span * 1e3} mm", "spans": count, "w_up": "900 Pa", "s_k": 1, "mu": 0.8}
    assert_agree(model(**keys | listed).calculate(), model(**keys | counted).calculate())
