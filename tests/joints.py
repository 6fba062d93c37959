"""Connections and test series for the tests."""

from cfs_nb._designs.registry import example_of
from tests.cases import SHEETING

TESTED = {"F_v_Rk": 9, "F_t_Rk": 12, "test_source": "A report"}
FASTENERS = {
    "screw": {"d": 5.5, "d_w": 16, **TESTED},
    "rivet": {"d": 4.8, "F_p_Rk": 2, **TESTED},
    "pin": {"d": 4.5, "d_w": 15, "F_o_Rk": 8, **TESTED},
    "bolt": {"d": 12, "bolt_grade": "8.8", "F_p_Rk": 15},
    "spot_weld": {},
    "arc_spot_weld": {"d_w": 20, "f_uw": 480},
}
SPLICE = {"N_Ed": 20, "chi": 0.6, "A_eff": 400, "W_eff": 20000, "L_cr": 3}

STEEL = {"grade": "S350GD+Z", "t_nom": 2.0}
NOMINAL = STEEL | {"f_yb_obs": 350, "t_obs": 1.96}
READINGS = [[1, 10, 8, 8], [1, 8, 6, 16], [1, 6, 4, 34], [2, 12, 9, 9], [2, 8, 6, 26], [2, 6, 4, 44]]
SERIES = {
    "one": NOMINAL | {"R_obs": 10, "f_yb_obs": 400, "t_obs": 2.05, "b_p": 30},
    "many": NOMINAL | {"R_obs": [10, 11, 12, 13, 14]},
    "family": NOMINAL | {"R_obs": [10, 22, 36, 52], "R_calc": [10, 20, 30, 40], "R_wanted": 25},
    "stiffness": STEEL | {"kind": "stiffness", "R_obs": [10, 11]},
    "restraint": STEEL | {"kind": "torsional_restraint", "R_obs": [0.5, 0.54], "h": 200},
    "rotation": NOMINAL | {"kind": "moment_rotation", "readings": READINGS, "s": 2},
    "proof": NOMINAL | {"kind": "proof_loads", "G_self": 1, "G_rest": 2, "Q": 4, "F_Ed": 10},
}

SCREWS = {"fastener": "screw", "fastener_d": 5.5, "fastener_d_w": 16, "fastener_e": 25}
SCREWS |= {"fastener_F_v_Rk": 9, "fastener_F_t_Rk": 12, "fastener_source": "A report"}
CLEAT = {
    "cleat_bolt_grade": "8.8",
    "cleat_d": 12,
    "cleat_p": 100,
    "cleat_e": 40,
    "cleat_t_nom": 6,
    "cleat_grade": "S275",
}
FIXED = [
    example_of("purlin")
    | SHEETING
    | {"C_D": None}
    | {"design": "purlin", "sheet_grade": "S320GD+Z", "cleat_F_p_Rk": 15}
    | SCREWS
    | CLEAT,
    example_of("sheeting")
    | {"design": "sheeting", "support_t_nom": 2.5, "support_grade": "S350GD+Z", "w_up": 1, "pitch": 10}
    | SCREWS,
]


def random_joint(rng):
    plies = {"t_nom": rng.choice([0.7, 1.25, 3.5]), "t_sup_nom": rng.choice([1, 2, 8]), "grade": "S320GD+Z"}
    if (kind := rng.choice([*FASTENERS, "fillet_weld"])) == "fillet_weld":
        return plies | {"fastener": kind, "b": 80, "L_w_s": rng.choice([20, 120]), "L_w_e": 70, "V_Ed": 20}
    pattern = rng.choice(
        [
            {"n_1": rng.choice([2, 6]), "p_1": 60},
            {"n_1": 2, "p_1": 45, "n_2": 3, "p_2": 50},
            {"layout": [[0, 0], [60, 0], [30, 55]]},
        ]
    )
    loads = rng.choice([{"F_v_Ed": 1, "F_t_Ed": 0.5}, {"V_Ed": 6, "M_Ed": 0.2}, {"T_Ed": 2}, SPLICE, {}])
    return plies | FASTENERS[kind] | pattern | loads | {"fastener": kind, "e_1": 40, "e_2": 30}
