"""One of each kind of shape, and random sizes and actions for them."""

STEEL = {"r": 2, "t_nom": 1.6, "grade": "S350GD+Z"}
_C = {"shape": "C", "h": 200, "b": 70, "c": 20}
_WEB_V = {"grooves_web": 1, "groove_web_width": 24, "groove_web_depth": 10}
_FLANGE_V = {"grooves_flange": 1, "groove_flange_width": 16, "groove_flange_depth": 6}
_STEP = [[60, 182], [60, 200], [0, 200], [0, 110], [12, 90], [12, 0], [72, 0], [72, 18]]

SHAPES = {
    "C": _C,
    "Z": _C | {"shape": "Z", "b_bottom": 62, "lip_angle": 60},
    "double_fold": _C | {"b": 100, "c": 28, "d": 14},
    "double_fold_Z": _C | {"shape": "Z", "b": 100, "c": 28, "d": 14, "lip_angle": 75},
    "web_groove": _C | _WEB_V,
    "two_web_grooves": _C | _WEB_V | {"grooves_web": 2, "groove_web_base": 8},
    "flange_groove": _C | _FLANGE_V | {"shape": "Z"},
    "sigma": _C | {"shape": "sigma", "web_flat": 45, "web_fold": 16, "web_offset": 16},
    "U": {"shape": "U", "h": 150, "b": 50},
    "hat": {"shape": "hat", "h": 80, "b": 70, "c": 25},
    "hat_short_brims": {"shape": "hat", "h": 110, "b": 120, "c": 18} | _FLANGE_V,
    "angle": {"shape": "angle", "h": 60, "b": 45},
    "back_to_back": _C | {"shape": "back_to_back"},
    "boxed": _C | {"shape": "boxed"},
    "boxed_plain": _C | {"shape": "boxed", "c": 0},
    "tube": {"shape": "custom", "points": [[50, 0], [100, 0], [100, 150], [0, 150], [0, 0], [50, 0]]},
    "sloping_hat": {"shape": "custom", "points": [[-25, 0], [0, 0], [25, 70], [75, 70], [100, 0], [125, 0]]},
    "stepped_web": {"shape": "custom", "points": _STEP},
    "one_lip": {
        "shape": "custom",
        "points": [
            [
                60,
                132,
            ],
            [60, 150, 8],
            [0, 150],
            [0, 0],
            [55, 0],
        ],
    },
}


def random_section(rng):
    options = {
        "t_nom": rng.choice([1, 1.6, 2.5, 4]),
        "r": rng.choice([0, 1.5]),
        "corners": rng.choice(["rounded", "rounded", "sharp"]),
        "annex_d": rng.random() < 0.3,
        "finite_strip": rng.choice(["auto"] * 4 + ["none"] * 4 + ["distortional", "local_and_distortional"]),
    }
    return STEEL | rng.choice(list(SHAPES.values())) | options


def random_actions(rng):
    sizes = {"N_Ed": 30, "M_y_Ed": 3, "M_z_Ed": 0.3, "V_Ed": 25, "T_t_Ed": 0.01, "T_w_Ed": 0.1, "B_Ed": 0.01}
    actions = {key: size * rng.choice([-1, 1]) for key, size in sizes.items() if rng.random() < 0.35}
    options = {
        "F_Ed": 3,
        "s_s": 80,
        "end_distance": 400,
        "support_distance": 500,
        "beta_V": 0.25,
        "opposing_forces": True,
        "web_held": True,
        "plastic_reserve": True,
        "L_e": 1.5,
    }
    return actions | {key: value for key, value in options.items() if rng.random() < 0.5}
