"""Joints in stainless steel and aluminium, worked by hand from the stainless manual and EN 1999-1-4."""

from math import sqrt

import pytest
from pytest import approx

from cfs_nb import Connection
from cfs_nb._designs.registry import build
from tests.cases import broken, utilisations
from tests.joints import FASTENERS, FIXED

# Cold rolled 1.4401 has 240 and 530 N/mm². These are in kN/mm², factored.
U, Y = 530 / 1.3e3, 240 / 1.15e3
STEEL = {"grade": "1.4401", "t_nom": 3, "t_sup_nom": 5, "gamma_M0": 1.15, "gamma_M2": 1.3}
BOLT = STEEL | {"fastener": "bolt", "d": 12, "bolt_grade": "A4-70", "e_1": 24, "e_2": 20}
SCREW = STEEL | FASTENERS["screw"] | {"fastener": "screw", "t_nom": 1, "e_1": 24, "e_2": 20}
WELD = STEEL | {"fastener": "fillet_weld", "throat": 2.5, "b": 70, "L_w_s": 60, "L_w_e": 50}
SERVICE = {"gamma_F": 1.4, "gamma_M_ser": 1.08}
ALLOY = {"grade": "EN AW-3004 H46", "t_nom": 0.8, "t_sup_nom": 3, "grade_sup": "S235", "e_1": 30, "e_2": 20}
ALLOY |= {"fastener": "screw", "d": 6.3, "d_w": 19, "A_s": 18, "gamma_M1": 1.15, "gamma_M3": 1.35}
RIVET = ALLOY | {"fastener": "rivet", "d": 4.8, "A_s": None}


def joint(base, **keys):
    return Connection(**base | keys).calculate()


def outdoors(chlorides):
    return {"chlorides": chlorides, "sulphur_dioxide": "low", "washing": "rain"}


def test_a_stainless_bolted_lap():
    calc = joint(BOLT | SERVICE, n_1=2, p_1=40, n_2=2, p_2=36, V_Ed=36, T_Ed=8, F_p_Rk=20)
    shear, tension = 0.6 * 700 * 84.3 / 1300, 0.9 * 700 * 84.3 / 1300
    assert utilisations(calc) == approx(
        {
            "bearing": 9 / (2.5 * 24 / 26 * 0.64 * 3 * 12 * U),
            "fastener_shear": 9 / shear,
            "pull_through": 2 / (20 / 1.3),
            "fastener_tension": 2 / tension,
            "net_section": 36 / (76 * 3 * Y),
            "net_section_service": 36 / 1.4 / (50 * 3 * 0.24 / 1.08),
            "shear_tension": 2 / (20 / 1.3) + 36 / (76 * 3 * Y),
            "fastener_shear_tension": 9 / shear + 2 / (1.4 * tension),
            "bolt_service": sqrt(2**2 + 3 * 9**2) / 1.4 / 84.3 / (0.45 / 1.08),
            "block_tearing": 36 / (3 * (23 * U + 89 * Y / sqrt(3))),
        }
    )


@pytest.mark.parametrize(
    ("keys", "name", "expected"),
    [
        ({"t_nom": 4}, "F_b_Rd", 2.5 * 24 / 26 * 0.64 * 4 * 12 * U),
        ({"t_nom": 4.01}, "F_b_Rd", 2.5 * 24 / 39 * 4.01 * 12 * U),
        ({"t_nom": 5, "n_2": 2, "p_2": 38}, "F_b_Rd", 2.5 * 24 / 39 * 0.8 * 5 * 12 * U),
        ({"t_nom": 5, "n_1": 2, "p_1": 29.5}, "F_b_Rd", 2.5 * 23 / 39 * 5 * 12 * U),
        ({"t_nom": 5, "limit_deformation": True}, "F_b_Rd", 2.5 * 24 / 26 * 0.5 * 5 * 12 * U),
        ({"grade_sup": "S235", "t_sup_nom": 1.5}, "F_b_Rd", 2.5 * 24 / 36 * 1.5 * 12 * 360 / 1300),
        ({"grade": "1.4401 CP500"}, "F_n_Rd", 0.9 * 27 * 3 * 650 / 1300),
        ({"grade": "1.4401 CP500", "holes": "drilled"}, "F_n_Rd", 27 * 3 * 650 / 1300),
        ({"grade_sup": "S235", "t_sup_nom": 1.5}, "F_n_Rd", 27 * 1.5 * 360 / 1300),
        ({"grade_sup": "S235", "t_sup_nom": 1.5}, "N_ser_Rd", 1.35 * 27 * 3 * 0.24),
        ({"t_sup_nom": 2}, "N_ser_Rd", 1.35 * 27 * 2 * 0.24),
        ({"t_sup_nom": 2, "f_u_sup": 477}, "N_ser_Rd", 1.35 * 27 * 2 * 0.24 * 0.9),
        ({"angle_h": 50, "b": 90}, "F_n_Rd", 2 * 13.5 * 3 * U),
        ({"angle_h": 50, "b": 90}, "N_ser_Rd", 1.35 * (94 - 13) * 3 * 0.24),
        ({"angle_h": 50}, "N_ser_Rd", 1.35 * 37 * 5 * 0.24),
        ({"angle_h": 50}, "F_n_Rd_sup", 50 * 5 * Y),
    ],
)
def test_stainless_resistances(keys, name, expected):
    assert joint(BOLT, **keys)[name] == approx(expected)


@pytest.mark.parametrize(("grade", "proof"), [("A4-50", 210), ("A4-70", 450), ("D6-80", 600)])
@pytest.mark.parametrize("plies", ["1.4401", "S275"])
def test_a_stainless_bolt_must_not_yield_in_service(grade, proof, plies):
    calc = joint(BOLT, grade=plies, bolt_grade=grade, F_t_Ed=20, F_p_Rk=30)
    assert utilisations(calc)["bolt_service"] == approx(20e3 / 1.35 / 84.3 / proof)


def test_a_force_across_reaches_the_net_section_in_service():
    calc = joint(BOLT, V_2_Ed=5)
    assert utilisations(calc)["net_section_service_across"] == approx(5 / (1.35 * 35 * 3 * 0.24))
    assert utilisations(calc)["ply_yield"] == approx(5 * sqrt(3) / (40 * 3 * Y))


def test_stainless_fillet_welds():
    assert utilisations(joint(WELD, V_Ed=40)) == approx(
        {
            "fillet_welds": 40 / (170 * 2.5 * U / sqrt(3)),
            "net_section": 40 / (210 * U),
            "ply_yield": 40 / (210 * Y),
        }
    )
    assert joint(WELD, L_w_e=39)["F_w_Rd"] == approx(120 * 2.5 * U / sqrt(3))


@pytest.mark.parametrize(
    ("keys", "weld", "t_f_u"),
    [
        ({"grade": "1.4401 CP500"}, 510, 3 * 530),
        ({"f_yb": 460, "f_u": 650}, 510, 3 * 530),
        ({"f_yb": 241}, 510, 3 * 530),
        ({"f_u": 531}, 510, 3 * 530),
        ({"f_u_sup": 600, "t_sup_nom": 2.8}, 510, 2.8 * 530),
        ({"grade_sup": "1.4301 CP350", "t_sup_nom": 2.8}, 510, 2.8 * 540),
        ({"f_yb": 300, "f_u": 505}, 505, 3 * 505),
        ({"grade": "1.4003", "f_yb": 400, "f_u": 560}, 450, 3 * 450),
        ({"grade": "1.4462"}, 700, 3 * 700),
        ({"grade_sup": "S235"}, 360, 3 * 530),
    ],
)
def test_a_weld_does_not_count_on_cold_work(keys, weld, t_f_u):
    calc = joint(WELD, **keys)
    assert calc["F_w_Rd"] == approx(170 * 2.5 * weld / sqrt(3) / 1300)
    assert calc["F_n_Rd"] == approx(70 * t_f_u / 1300)


THIN_CARBON, POOL = {"grade_sup": "S235", "t_sup_nom": 2.9}, {"chlorides": "pool_cleaned"}


@pytest.mark.parametrize(
    ("base", "limit", "key", "inside", "outside"),
    [
        (BOLT, "hole", "d_0", 13, 13.1),
        (BOLT | {"d": 16}, "hole", "d_0", 18, 18.1),
        (BOLT | {"d": 14}, "hole", "d_0", 15, 15.1),
        (BOLT, "least_thickness", "t_nom", 0.75, 0.74),
        (BOLT, "least_e_1", "e_1", 15.6, 15.5),
        (BOLT, "least_e_2", "e_2", 15.6, 15.5),
        (BOLT | {"n_1": 2}, "least_p_1", "p_1", 28.6, 28.5),
        (BOLT | {"n_2": 2}, "least_p_2", "p_2", 31.2, 31.1),
        (BOLT | THIN_CARBON, "least_e_1", "e_1", 15.6, 15.5),
        (BOLT | THIN_CARBON, "least_e_2", "e_2", 19.5, 19.4),
        (BOLT | THIN_CARBON | {"n_1": 2, "p_1": 30}, "least_p_1", "t_sup_nom", 3, 2.99),
        (BOLT | THIN_CARBON, "sheet_strength", "f_u_sup", 550, 551),
        (BOLT, "greatest_distance", "e_2", 52, 52.1),
        (BOLT | {"grade_sup": "S275"}, "grip", "t_sup_nom", 57, 57.1),
        (BOLT, "bolt_metal", "bolt_grade", "A4-70", "8.8"),
        (BOLT | {"f_u": 650}, "cold_work", "f_yb", 460, 461),
        (BOLT, "support_cold_work", "f_u_sup", 650, 651),
        (WELD, "throat", "throat", 3, 3.01),
        (WELD, "weld_direction", "L_w_s", 375, 376),
        (WELD, "weld_direction", "M_Ed", 0, 0.01),
        (WELD | {"grade_sup": "S235"}, "mixed_weld", "t_sup_nom", 4.01, 4),
        (BOLT, "bolt_corrosion", "bolt_grade", "A4-70", "A2-70"),
        (BOLT | {"bolt_grade": "A2-70"}, "bolt_corrosion", "grade", "1.4301", "1.4401"),
        (BOLT | {"bolt_grade": "A5-70"}, "bolt_corrosion", "grade_sup", "1.4571", "1.4462"),
        (BOLT | {"grade": "1.4462"}, "bolt_corrosion", "bolt_grade", "D6-70", "D4-70"),
        (BOLT | outdoors("severe"), "bolt_corrosion", "bolt_grade", "D6-70", "A4-70"),
        (BOLT | POOL, "bolt_corrosion", "bolt_grade", "A8-70", "D6-70"),
        (BOLT | outdoors("high"), "support_corrosion", "grade_sup", "1.4404", "1.4301"),
        (WELD | outdoors("low"), "support_corrosion", "grade_sup", "1.4301", "1.4003"),
        (BOLT | outdoors("low"), "support_corrosion", "grade_sup", "1.4301", "S235"),
        (BOLT | {"grade_sup": "S235"}, "support_corrosion", "chlorides", "internal", "pool_cleaned"),
        (BOLT | POOL, "support_pool_grade", "grade_sup", "1.4404", "1.4162"),
        (SCREW | outdoors("low"), "fastener_corrosion", "chlorides", "very_high", "severe"),
        (SCREW | outdoors("low"), "fastener_corrosion", "fastener_material", "stainless", "hot_dip"),
        (
            SCREW | {"fastener_material": "hot_dip"},
            "fastener_corrosion",
            "chlorides",
            "internal",
            "pool_cleaned",
        ),
        (ALLOY, "diameter", "d", 5.5, 5.4),
        (ALLOY, "diameter", "d", 8, 8.1),
        (RIVET, "diameter", "d", 2.6, 2.5),
        (RIVET, "diameter", "d", 6.4, 6.5),
        (RIVET, "hole", "d_0", 4.9, 4.91),
        (ALLOY, "least_e_1", "e_1", 20, 19.9),
        (ALLOY, "least_e_2", "e_2", 10, 9.9),
        (ALLOY | {"d": 8}, "least_e_2", "e_2", 12, 11.9),
        (ALLOY | {"n_1": 2}, "least_p_1", "p_1", 30, 29.9),
        (ALLOY | {"n_1": 2, "d": 8}, "least_p_1", "p_1", 32, 31.9),
        (ALLOY | {"n_2": 2}, "least_p_2", "p_2", 20, 19.9),
        (ALLOY, "screw_metal", "fastener_material", "stainless", "aluminium"),
        (ALLOY | {"F_t_Ed": 0.1}, "tension_sheet", "d_w", 14, 13.9),
        (RIVET | {"F_t_Ed": 0.1}, "tension_sheet", "d_w", 9.5, 9.4),
        (ALLOY | {"F_t_Ed": 0.1}, "pull_out", "d", 6.25, 6.24),
        (ALLOY | {"F_t_Ed": 0.1}, "pull_out", "d", 6.5, 6.51),
        (ALLOY | {"F_v_Ed": 0.1, "n_1": 2, "p_1": 40}, "ductility_shear", "F_v_Rk", 1.74, 1.73),
        (ALLOY | {"F_v_Ed": 0.1, "F_v_Rk": 1, "p_1": 40}, "ductility_shear", "n_1", 1, 2),
        (RIVET | {"F_v_Ed": 0.1, "n_1": 2, "p_1": 40}, "ductility_shear", "ductility_needed", False, True),
        (ALLOY | {"n_1": 2, "p_1": 40}, "buckling_between", "V_Ed", 0.1, -0.1),
    ],
)
def test_each_limit_from_both_sides(base, limit, key, inside, outside):
    assert limit not in broken(joint(base, **{key: inside}))
    assert limit in broken(joint(base, **{key: outside}))


def test_a_bolt_that_corrodes_is_told_which_would_not():
    notes = joint(BOLT | outdoors("severe"), grade="1.4462").to_dict()["notes"]
    assert "Bolts of the class that is needed: A8, D6." in notes


@pytest.mark.parametrize(("other", "is_allowed"), [("S235", True), ("1.4401", False)])
def test_table_b_1_is_read_for_a_stainless_support_too(other, is_allowed):
    """In C3 an aluminium rivet suits aluminium sheet, but not stainless steel."""
    calc = joint(RIVET, grade_sup=other, corrosivity="C3", fastener_material="aluminium")
    assert ("durability" not in broken(calc)) == is_allowed


@pytest.mark.parametrize(
    ("keys", "limits"),
    [
        (outdoors("low"), []),
        (outdoors("low") | {"support_grade": "1.4003"}, ["support_corrosion_fastener"]),
        (POOL, ["fastener_corrosion_fastener"]),
    ],
)
def test_the_fixings_of_stainless_sheeting_share_its_exposure(keys, limits):
    calc = build(FIXED[1] | {"grade": "1.4401", "fastener_F_o_Rk": 4} | keys).calculate()
    assert [id for id in broken(calc) if "corrosion" in id] == limits


def test_screws_in_aluminium_sheet():
    """The alloy has 200 and 230 N/mm², and the span is not given, so alpha_L is 0.5."""
    calc = joint(ALLOY, n_1=2, p_1=32, V_Ed=1.6, T_Ed=0.2, washer="steel", position="quarter")
    u, y = 230 / 1350, 200 / 1150
    bearing, pull = 1.5 * 0.8 * 6.3 * u, 6.1 * 0.5 * 0.9 * 0.7 * 0.8 * u * sqrt(19 / 22)
    shear, tension = 380 * 18 / 1350, 560 * 18 / 1350
    assert utilisations(calc) == approx(
        {
            "bearing": 0.8 / bearing,
            "fastener_shear": 0.8 / shear,
            "pull_through": 0.1 / pull,
            "pull_out": 0.1 / (0.95 * 360 * sqrt(27 * 6.3) / 1350),
            "fastener_tension": 0.1 / tension,
            "net_section": 1.6 / (33.7 * 0.8 * u),
            "shear_tension": 0.1 / pull + 0.8 / bearing,
            "fastener_shear_tension": 0.1 / tension + 0.8 / shear,
            "ply_yield": 1.6 / (40 * 0.8 * y),
            "block_tearing": 1.6 / (0.8 * (16.85 * u + 52.55 * y / sqrt(3))),
        }
    )
    assert "EN 1993" not in str(calc.to_dict())


@pytest.mark.parametrize(
    ("base", "keys", "name", "newtons"),
    [
        (ALLOY, {"sheet_depth": 25}, "F_p_Rd", 6.1 * 0.5 * 0.8 * 0.8 * 230 * sqrt(19 / 22)),
        (ALLOY, {"sheet_depth": 24.9}, "F_p_Rd", 6.1 * 0.5 * 0.8 * 0.7 * 0.8 * 230 * sqrt(19 / 22)),
        (ALLOY, {"t_sup_nom": 8, "grade_sup": "S355"}, "F_o_Rd", 0.95 * 400 * sqrt(125 * 6.3)),
        (ALLOY, {"F_o_Rk": 2}, "F_o_Rd", 2000),
        (ALLOY, {"F_t_Rk": 7}, "F_t_Rd", 7000),
        (RIVET, {}, "F_t_Rd", 47 * 4.8**2),
        (RIVET, {"F_p_Rk": 0.3}, "F_p_Rd", 300),
        (RIVET, {}, "F_o_Rd", 0.47 * 3 * 4.8 * 235),
        (RIVET, {"grade_sup": "S355"}, "F_o_Rd", 0.47 * 3 * 4.8 * 350),
        (RIVET, {"grade_sup": None, "f_u_sup": 180}, "F_b_Rd", 1.5 * 180 * 0.8 * 4.8),
    ],
)
def test_aluminium_resistances(base, keys, name, newtons):
    assert joint(base, **keys)[name] == approx(newtons / 1350)
