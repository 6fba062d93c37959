"""Random cases in stainless steel and aluminium."""

from cfs_nb import Beam, Column, Connection, Diaphragm, Purlin, Section, Sheeting, TestSeries
from tests.cases import (
    DIAPHRAGMS,
    random_beam,
    random_cases,
    random_column,
    random_deck_spans,
    random_roof,
    random_shape,
    random_sheeting,
)
from tests.joints import random_joint
from tests.shapes import random_actions, random_section

ALLOY = "EN AW-3004 H46"
FIRE = {"fire_minutes": 20, "fire_load_level": 0.5}
STIFFENERS = {"stiffener_spacing": 900, "stiffener_b": 60, "stiffener_t": 8, "cleats": True}


def stainless(rng):
    return {"grade": rng.choice(["1.4301", "1.4401 CP500", "1.4462", "1.4003"])}


def aluminium(rng):
    return {"grade": rng.choice([ALLOY, "EN AW-5251 H18"])}


def options(rng):
    outdoors = {"chlorides": "medium", "sulphur_dioxide": "low", "washing": "none"}
    return rng.choice(
        [{}, FIRE, FIRE, {"enhanced_strength": True}, outdoors, FIRE | {"enhanced_strength": True}]
    )


def classed(rng):
    t = rng.choice([1.5, 3, 6])
    girder = {
        "shape": "welded_I",
        "h": rng.choice([160, 400]),
        "b": 140,
        "t_f": rng.choice([4, 10]),
        "weld": 3,
    }
    shape = rng.choice(
        [
            {"shape": "RHS", "h": rng.choice([80, 200]), "b": 80, "r": 2 * t},
            {"shape": "CHS", "h": rng.choice([60, 160])},
            girder,
            girder | STIFFENERS,
        ]
    )
    return shape | {"t_nom": t, "csm": rng.random() < 0.3}


def member(rng):
    return {key: x for key, x in random_column(rng).items() if key != "interaction"}


def stainless_joint(rng):
    joint = random_joint(rng)
    own = {"bolt": {"bolt_grade": "A4-70"}, "fillet_weld": {"throat": 0.7}}.get(joint["fastener"], {})
    return joint | own | stainless(rng) | rng.choice([{}, {"grade_sup": "S355"}])


def alloy_joint(rng):
    own = rng.choice([{"fastener": "rivet", "d": 4.8}, {"fastener": "screw", "d": 6.3, "A_s": 18}])
    sheet = {"t_nom": rng.choice([0.7, 1.2]), "t_sup_nom": rng.choice([1, 3]), "grade": ALLOY, "d_w": 16}
    loads = {"e_1": 30, "e_2": 20, "n_1": 2, "p_1": 40, "F_v_Ed": 0.2, "F_t_Ed": rng.choice([0, 0.1])}
    return own | sheet | loads | rng.choice([{}, {"grade_sup": "S235"}])


def fixings(rng):
    screws = {
        "fastener": "screw",
        "fastener_d": 6.3,
        "fastener_d_w": 19,
        "fastener_e": 25,
        "fastener_A_s": 18,
    }
    return rng.choice([{}, {}, screws | {"support_t_nom": 3, "support_grade": "S235"}])


ALUMINIUM = [
    *random_cases(Sheeting, 24, random_sheeting, random_deck_spans, aluminium, fixings),
    *random_cases(Connection, 10, alloy_joint),
    Diaphragm(**DIAPHRAGMS[0] | {"grade": ALLOY}),
    TestSeries(
        kind="resistance",
        specimen="sheeting",
        grade=ALLOY,
        t_nom=0.8,
        unit="kNm/m",
        R_obs=[2.1, 2.2, 2.0, 2.15],
        f_yb_obs=215,
        t_obs=0.82,
    ),
]
OTHER_METALS = [
    *ALUMINIUM,
    *random_cases(Section, 10, random_section, random_actions, stainless, options),
    *random_cases(Column, 10, random_section, member, stainless, options),
    *random_cases(Beam, 6, random_section, random_beam, stainless, options),
    *random_cases(Section, 16, classed, random_actions, stainless, options),
    *random_cases(Column, 16, classed, member, stainless, options),
    *random_cases(Beam, 12, classed, random_beam, stainless, options),
    *(
        model(**shape, **keys, **FIRE, t_nom=4, s_s=50, grade="1.4462", annex="UK")
        for shape in (
            {"shape": "RHS", "h": 120, "b": 80, "r": 6},
            {"shape": "welded_I", "h": 160, "b": 100, "t_f": 8, "weld": 3},
        )
        for model, keys in (
            (Column, {"L": 1, "N_Ed": 5, "M_y_Ed": 3, "moment_shape": "point_load", "M_z_Ed": 1, "psi_z": 0}),
            (Beam, {"span": 2, "point_loads": [[1, 9, 0], [1.02, 9, 0]]}),
        )
    ),
    *random_cases(Purlin, 3, random_shape, random_roof, stainless),
    *random_cases(Sheeting, 6, random_sheeting, random_deck_spans, stainless),
    *random_cases(Connection, 16, stainless_joint),
]
