"""Cases that several tests start from, and random ones."""

import random

from cfs_nb import InputError, Purlin, Section
from cfs_nb._calc.items import Given, Step

CHANNEL = {"shape": "C", "h": 202, "b": 70, "c": 20, "r": 1.5, "t_nom": 2, "grade": "S350GD+Z"}
ROOF = {"span": 6, "spacing": 1.8, "C_D": 0.65, "self_weight": False, "cleats": True}
SHEETING = {
    "sheet_t_nom": 0.75,
    "sheet_h_w": 40,
    "sheet_rib_pitch": 183,
    "sheet_b_top": 119,
    "sheet_b_bottom": 40,
    "b_roof": 10,
    "fastener_every_rib": True,
}
_PANEL = {
    "t_nom": 0.75,
    "grade": "S320GD+Z",
    "L": 6,
    "V_Ed": 10,
    "e_s": 300,
    "F_s_Rd": 1,
    "e_edge": 200,
    "F_edge_Rd": 1,
}
_GROOVES = {"grooves_bottom": 2, "groove_bottom_width": 16, "groove_bottom_depth": 6}
DIAPHRAGMS = (
    _PANEL | {"panel": "sheeting", "V_uplift_Rd": 28, "V_other_Rd": 25},
    _PANEL | _GROOVES | {"panel": "liner_tray", "b_u": 600, "b": 4.8, "e_u": 25, "V_ser": 7},
)


def section(**changes):
    return Section(**CHANNEL | changes).calculate()


def purlin(**changes):
    return Purlin(**CHANNEL | ROOF | changes).calculate()


def utilisations(calc):
    return {check["id"]: check["utilisation"] for check in calc.to_dict()["checks"]}


def printed(calc, name):
    """Gives the value of each line of the sheet that has this symbol, in N and mm."""
    items = [item for item in calc._working.items if type(item) in (Step, Given)]
    values = (item.result if type(item) is Step else item.value for item in items)
    return [float(value) for value in values if value.name == name]


def table(calc, name):
    """Gives the rows of the table with this name, in N and mm."""
    return list(calc._working.tables[name].rows())


def broken(calc):
    return [limit["id"] for limit in calc.to_dict()["limits"] if not limit["met"]]


def random_shape(rng):
    h = rng.uniform(80, 350)
    b = rng.uniform(0.2, 0.6) * h
    return {
        "shape": rng.choice("CZ"),
        "h": round(h),
        "b": round(b),
        "b_bottom": round(b * rng.choice([1, 1, 0.9, 1.15])),
        "c": round(b * rng.choice([0, 0.15, 0.25, 0.3, 0.45]), 1),
        "lip_angle": rng.choice([90, 90, 50, 75, 110]),
        "r": rng.choice([0, 1.5, 3, 5]),
        "t_nom": rng.choice([0.8, 1.2, 1.6, 2, 3, 5]),
        "grade": rng.choice(["S220GD+Z", "S350GD+Z", "S450GD", "S355"]),
        "corners": rng.choice(["rounded", "rounded", "sharp"]),
        "iterate": rng.random() < 0.8,
    }


def random_roof(rng):
    loads = {
        key: rng.choice([0, 0.2, 0.9]) for key in ("g_k", "g_k_services", "q_k", "s_k", "w_down", "w_up")
    }
    return loads | {
        "span": rng.choice([1.5, 4, 6, 9]),
        "spacing": rng.choice([1.2, 1.8]),
        "pitch": rng.choice([0, 8, 30, 90]),
        "sag_bars": rng.randrange(5),
        "self_weight": rng.random() < 0.7,
        **rng.choice([{"cleats": True}, {"s_s": 80}, {}]),
        **rng.choice([{"C_D": 0.65}, {"C_D": 0.65}, SHEETING, SHEETING | {"sheet_b_top": 30}, {}]),
    }


def random_cases(model, count, *makers):
    """The same on every run. Shapes that cannot be made are passed over."""
    rng, cases = random.Random(1993), []
    while len(cases) < count:
        try:
            cases.append(model(**{key: value for make in makers for key, value in make(rng).items()}))
        except InputError:
            continue
    return cases


def random_column(rng):
    options = [
        {"N_Ed": rng.choice([15, 15, -15])},
        {"M_y_Ed": rng.choice([1, -1]), **rng.choice([{}, {"psi_y": -0.5}, {"moment_shape": "point_load"}])},
        {"M_z_Ed": rng.choice([0.1, -0.1])},
        {"w_Ed": rng.choice([0.5, -0.5]), "s_s": 50},
        rng.choice([{"noggings": 2}, {"board_fixing_spacing": 300}, {"ends_z": "fixed"}]),
        {"interaction": "annex_b"},
    ]
    return {"L": rng.choice([1, 3, 5])} | _some(rng, options)


def random_beam(rng):
    options = [
        {"category": "A"},
        {"point_loads": [[1, 2, 3]]},
        {"s_k": 0.5, "w_up": 1.2, "pitch": 25},
        {"restraints": 2},
        {"left_end": "fixed"},
        {"right_end": "free"},
    ]
    return _some(rng, options) | {
        "span": rng.choice([3, [4, 2], [3, 4, 1]]),
        "spacing": 0.6,
        "g_k": 0.5,
        "restraint": rng.choice(["none", "top_flange", "both_flanges"]),
        **rng.choice([{"cleats": True}, {"s_s": 80}]),
    }


def _some(rng, options):
    return {key: value for option in options if rng.random() < 0.5 for key, value in option.items()}


def random_system(rng):
    system = rng.choice(["simple", "continuous", "sleeved", "lapped"])
    options = [
        {"overhang_left": 0.8},
        {"Q_k": 0.9},
        {"w_up": [1.4, 0.7, 0.7], "mu": [2, 0.8, 0.8]},
        {"N_Ed": rng.choice([8, -8])},
        {"combination": "6.10ab", "annex": "UK"},
        rng.choice([{"slope_load": "purlin"}, {"sheeting_restrains": False}, {"method": "annex_e"}]),
        {"end_t_nom": 4} if system != "continuous" else {},
        {
            "sleeved": {"joint_stiffness": 900, "sleeve_t_nom": 4.5},
            "lapped": {"lap_stiffness": 1.2, "joint_M_Rd": 20},
        }.get(system, {}),
    ]
    chosen = {key: value for option in options if rng.random() < 0.35 for key, value in option.items()}
    return chosen | {"system": system} | rng.choice([{"spans": 3}, {"span": [6, 4, 5]}])


def random_sheeting(rng):
    def grooves(side):
        sizes = {"width": rng.choice([12, 30]), "depth": rng.choice([4, 8]), "base": rng.choice([None, 8])}
        return {f"grooves_{side}": rng.randint(1, 4)} | {
            f"groove_{side}_{key}": x for key, x in sizes.items()
        }

    fold = {"fold_web_top": rng.choice([20, 35]), "fold_web_height": rng.choice([0, 6]), "fold_web_width": 10}
    options = [
        grooves("top"),
        grooves("bottom"),
        fold | rng.choice([{"folds_web": 1}, {"folds_web": 2, "fold_web_bottom": 25}]),
        {"perforated": rng.choice(["web", "all", "top_flange"]), "hole_d": 4, "hole_pitch": 10},
        {"inverted": True},
        {"corners": "sharp", "iterate": False},
        {"N_Ed": rng.choice([20, -20])},
        {"plastic_reserve": True},
    ]
    profile = {
        "h_w": rng.choice([90, 150]),
        "rib_pitch": 330,
        "b_top": rng.choice([110, 190]),
        "b_bottom": rng.choice([45, 100]),
    }
    return (
        profile | {"r": 2, "t_nom": rng.choice([0.6, 0.88, 1.25]), "grade": "S320GD+Z"} | _some(rng, options)
    )


def random_tray(rng):
    grooves = {"grooves_bottom": rng.randint(1, 4), "groove_bottom_width": 40, "groove_bottom_depth": 6}
    sizes = {
        "h": rng.choice([90, 160]),
        "b_u": rng.choice([400, 600]),
        "b_f": 40,
        "c": rng.choice([0, 6, 12]),
    }
    return (
        sizes
        | {"r": 2, "t_nom": rng.choice([0.75, 1.25]), "grade": "S320GD+Z", "s_1": 600}
        | _some(rng, [grooves])
    )


def random_deck_spans(rng):
    options = [
        {"q_k": rng.choice([1, 12])},
        {"w_up": 1},
        {"Q_k": 1},
        {"overhang_right": 0.6},
        {"s_s": 100},
        {"pitch": 20},
    ]
    return {"span": rng.choice([4, [2, 2], [5, 3, 4]]), "g_k": 0.2} | _some(rng, options)


def random_loads(rng, length=1.5, kinds=("area", "line", "point", "moment")):
    """Gives a list of loads within `length`. Every run of the other makers is at least 1.5 m long."""
    loads = []
    for _ in range(rng.randint(1, 5)):
        action = rng.choice(["dead", "services", "imposed", "roof_imposed", "snow", "wind", "accidental"])
        kind, size = rng.choice(kinds), rng.choice([0.3, 1, 2]) * rng.choice([1, 1, -1])
        start, end = sorted(round(length * place / 20, 3) for place in rng.sample(range(21), 2))
        if kind in ("point", "moment"):
            load = {kind: size, "x": rng.choice([start, end])}
        else:
            load = {kind: rng.choice([size, [size, 0], [size / 2, size]])} | _some(rng, [{"x": [start, end]}])
        names = [] if action in ("dead", "services") else [{"case": rng.choice("ab")}]
        loads.append({"action": action} | load | _some(rng, names))
    return {"loads": loads}


def random_loads_with_axial(rng):
    return random_loads(rng, kinds=("area", "line", "point", "moment", "axial"))
