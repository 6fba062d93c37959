"""Stainless steel and aluminium. Expected values are the standards' expressions, worked here apart."""

import json
import math
import re

import pytest
from pytest import approx

from cfs_nb import Beam, Column, Connection, InputError, LinerTray, Section, Sheeting, TestSeries
from cfs_nb._calc.items import Check, Given, Limit, Step, Table
from cfs_nb._designs.registry import example_of
from tests.cases import CHANNEL, SHEETING, broken, purlin, section, utilisations
from tests.joints import SCREWS
from tests.metals import ALLOY, ALUMINIUM

TUBE = {"shape": "RHS", "h": 120, "b": 60, "t_nom": 3, "r": 6, "grade": "1.4301"}
GIRDER = {"shape": "welded_I", "h": 300, "b": 150, "t_nom": 10, "t_f": 12, "weld": 4}
GIRDER |= {"grade": "1.4401", "product_form": "plate"}
BOLTS = {"fastener": "bolt", "d": 12, "bolt_grade": "A4-80", "e_1": 30, "e_2": 25}
PLAIN = {"h_w": 40, "rib_pitch": 160, "b_top": 60, "b_bottom": 60, "r": 2, "t_nom": 0.8, "grade": ALLOY}
PLAIN |= {"span": 1.5, "s_s": 60, "corners": "sharp", "iterate": False}
SCREW = {"fastener": "screw", "d": 6.3, "d_w": 19, "t_nom": 0.8, "t_sup_nom": 3, "e_1": 30, "e_2": 20}


@pytest.mark.parametrize(
    ("typed", "name"),
    [(1.4301, "1.4301"), ("316l", "1.4404"), ("1,4401+cp500", "1.4401 CP500"), ("aw 3004-h46", ALLOY)],
)
def test_grades_are_found_as_people_type_them(typed, name):
    assert Sheeting(**PLAIN | {"grade": typed}).grade == name


def test_a_grade_without_listed_strengths_needs_them_and_has_higher_factors():
    with pytest.raises(InputError, match=r"f_yb.*1\.4410"):
        Section(**CHANNEL | {"grade": 1.441})
    calc = section(grade=1.441, f_yb=550, f_u=750)
    assert calc["N_t_Rd"] == approx(calc["A_g"] * 550 / 1.21e3)


def test_the_defaults_follow_the_grade_and_an_annex_cannot_lower_them(tmp_path):
    (annex := tmp_path / "annex.toml").write_text("gamma_M0 = 1.0\ngamma_M1 = 1.2", encoding="utf-8")
    case = Section(**CHANNEL).replace(grade="1.4301", annex=annex)
    assert (case.E, case.gamma_M0, case.gamma_M1, case.edition) == (200000, 1.1, 1.2, "2017")
    assert Section(**CHANNEL | {"grade": "1.4301"}).replace(grade="S350GD+Z").E == 210000


@pytest.mark.parametrize(
    ("model", "keys", "words"),
    [
        (Section, CHANNEL | {"grade": ALLOY}, "grade.*not C, Z"),
        (LinerTray, example_of("liner_tray") | {"grade": ALLOY}, "grade.*liner trays"),
        (Section, CHANNEL | {"product_form": "plate"}, "product_form.*stainless"),
        (Section, CHANNEL | {"fire_minutes": 30, "fire_load_level": 0.5}, "fire_minutes.*stainless"),
        (Section, TUBE | {"fire_minutes": 30}, "fire_load_level"),
        (Section, TUBE | {"grade": "1.4301 CP500", "enhanced_strength": True}, "enhanced_strength"),
        (Section, GIRDER | {"stiffener_b": 200, "stiffener_t": 25}, "stiffener_b.*70 mm"),
        (Section, GIRDER | {"grade": "1.4401 CP500", "product_form": None}, "grade.*annealed"),
        (Section, TUBE | {"f_yb": 460, "f_u": 650, "enhanced_strength": True}, "enhanced_strength"),
        (Sheeting, PLAIN | {"E": 210000}, "E.*aluminium"),
        (Sheeting, PLAIN | {"grade": "EN AW-3004"}, "temper"),
        (Connection, example_of("connection") | {"grade": ALLOY}, "fastener.*screw or rivet"),
        (Connection, SCREW | {"grade": "S235", "grade_sup": ALLOY}, "grade_sup"),
    ],
)
def test_what_a_metal_has_no_rule_for_is_refused(model, keys, words):
    with pytest.raises(InputError, match=words):
        model(**keys)


@pytest.mark.parametrize(
    ("calc", "limit"),
    [
        (lambda: Section(**TUBE | {"grade": "S355"}).calculate(), "shape"),
        (lambda: Section(**TUBE | {"t_nom": 10}).calculate(), "grade_thickness"),
        (lambda: Section(**TUBE | {"h": 200, "b": 200, "t_nom": 2, "r": 75}).calculate(), "corner_radius"),
        (lambda: Connection(**SCREW | {"t_sup_nom": 0.46}, grade=ALLOY).calculate(), "support_thickness"),
        (lambda: purlin(C_D=None, **SHEETING, **SCREWS, sheet_grade=ALLOY, w_up=0.5), "lateral_restraint"),
        (lambda: Section(**TUBE, T_t_Ed=0.1).calculate(), "torsion"),
        (
            lambda: Section(shape="CHS", h=300, t_nom=2, grade="1.4301", N_Ed=1).calculate(),
            "tube_compression",
        ),
        (
            lambda: Section(**TUBE, chlorides="high", sulphur_dioxide="low", washing="rain").calculate(),
            "corrosion",
        ),
        (lambda: Sheeting(**PLAIN | {"t_nom": 0.45}).calculate(), "core_thickness"),
        (lambda: Connection(**example_of("connection") | {"grade": "1.4301"}).calculate(), "bolt_metal"),
        (lambda: Connection(**SCREW, grade="1.4301", F_t_Ed=0.1, F_t_Rk=9).calculate(), "pull_out"),
        (lambda: Connection(**SCREW | {"d": 5.5}, grade=ALLOY, F_t_Ed=0.1, A_s=14).calculate(), "pull_out"),
    ],
)
def test_what_is_not_covered_does_not_pass(calc, limit):
    assert limit in broken(calc())


def test_a_stainless_purlin_says_what_it_borrows():
    notes = " ".join(purlin(grade="1.4301", s_k=0.4, w_up=0.5).to_dict()["notes"])
    assert re.search(r"borrowed from carbon steel.*5\.5\.3.*10\.1\.4", notes)


def test_both_tables_of_curves():
    """A lipped channel has alpha = 0.49 with a plateau of 0.2 or 0.4."""
    for table, plateau in (("6.1", 0.2), ("6.2", 0.4)):
        calc = Column(**CHANNEL | {"grade": "1.4301"}, L=3, buckling_table=table).calculate()
        slenderness = math.sqrt(calc["A_eff"] * 230 / calc["N_cr_z"] / 1e3)
        phi = (1 + 0.49 * (slenderness - plateau) + slenderness**2) / 2
        assert calc["chi_z"] == approx(1 / (phi + math.sqrt(phi**2 - slenderness**2)))


def test_a_stainless_beam_deflects_with_the_secant_modulus():
    calc = Beam(**TUBE, span=3, q_line=3.5, cleats=True, self_weight=False).calculate()
    stress = 3.5 * 3000**2 / 8 / calc["W_el_y"]
    modulus = 200000 / (1 + 0.002 * 200000 / stress * (stress / 230) ** 7)
    assert calc["delta"] == approx(5 * 3.5 * 3000**4 / (384 * modulus * calc["I_y"]), rel=1e-4)


def test_a_member_passes_until_its_time_of_failure_and_no_longer():
    column = Column(**TUBE, L=3, N_Ed=40, M_y_Ed=1, fire_minutes=5, fire_load_level=0.7)
    lasts = column.calculate()["t_fi"]
    assert [column.replace(fire_minutes=lasts + x).calculate().status for x in (0, 0.1)] == ["pass", "fail"]


def test_the_stress_strain_curve_passes_through_the_proof_point():
    table = Section(**TUBE).calculate().tables["stress_strain"]
    assert table.set_index("sigma")["epsilon"][230] == approx(0.002 + 230 / 200000)


def test_a_slender_box_agrees_with_the_engine_for_any_outline():
    """That engine has notional widths and mid-line fibres, so they differ a little."""
    box = Section(**TUBE | {"h": 200, "b": 120, "t_nom": 1.5, "r": 2}).calculate()
    points = [[0, 0], [118.5, 0], [118.5, 198.5], [0, 198.5], [0, 0]]
    drawn = Section(shape="custom", points=points, t_nom=1.5, r=2, grade="1.4301").calculate()
    for name, tolerance in {
        "A_g": 1e-6,
        "I_y": 1e-3,
        "I_t": 1e-6,
        "A_eff": 0.04,
        "M_cy_Rd": 0.03,
        "M_cz_Rd": 0.03,
    }.items():
        assert box[name] == approx(drawn[name], rel=tolerance), name


def thinned(b, k_sigma):
    slenderness = 1.052 * b / 0.8 * math.sqrt(200 / (70000 * k_sigma))
    return 0.8 * min(0.9 * (1 - 0.22 / slenderness) / slenderness, 1)


def test_a_plain_aluminium_profile_by_effective_thickness():
    calc, web = Sheeting(**PLAIN, q_k=0.5).calculate(), math.hypot(40, 20)
    flange = 60 * thinned(60, 4)
    z = (flange * 40 + 1.6 * web * 20) / (flange + 1.6 * web + 48)
    psi = -z / (40 - z)
    upper = web * (40 - z) / 40
    t_web = thinned(web, 7.81 - 6.26 * psi + 9.78 * psi**2)
    parts = [
        (flange, 40, 0),
        (2 * upper * t_web, 20 + z / 2, 40 - z),
        (1.6 * (web - upper), z / 2, z),
        (48, 0, 0),
    ]
    centroid = sum(A * level for A, level, _ in parts) / sum(A for A, _, _ in parts)
    I = sum(A * ((level - centroid) ** 2 + depth**2 / 12) for A, level, depth in parts)
    assert calc["M_c_Rd_sag"] == approx(I / (40 - centroid) * 200 / 1.1 / 160 / 1e3, rel=1e-4)
    R = 0.075 * 0.64 * math.sqrt(200 * 70000) * (1 - 0.1 * 2.5**0.5) * (0.5 + (0.02 * 40 / 0.8) ** 0.5)
    assert calc["R_w_Rd_end"] == approx(R * (2.4 + (math.degrees(math.atan(2)) / 90) ** 2) / 1.1 / 80)
    stress = (0.5 + 27e-3 * calc["A_g_rib"] / 160) * 1.5**2 / 8 * 1e6 * 20 / calc["I_g"]
    assert calc["I_fic_down"] == approx(calc["I_g"] - stress * 1.1 / 200 * (calc["I_g"] - I / 0.16), rel=1e-4)


def test_aluminium_fasteners():
    calc = Connection(
        **SCREW, grade=ALLOY, grade_sup="S235", A_s=18, sheet_span=3, sheet_depth=40
    ).calculate()
    expected = {
        "F_v_Rd": 380 * 18,
        "F_t_Rd": 560 * 18,
        "F_p_Rd": 6.1 * 0.75 * 0.8 * 0.8 * 230 * math.sqrt(19 / 22),
        "F_o_Rd": 0.95 * 360 * math.sqrt(27 * 6.3),
    }
    assert {name: calc[name] * 1.25e3 for name in expected} == approx(expected)
    calc = Connection(**SCREW | {"fastener": "rivet", "d": 4.8, "t_sup_nom": 0.8}, grade=ALLOY).calculate()
    expected = {
        "F_b_Rd": 2.5 * 230 * math.sqrt(0.8**3 * 4.8),
        "F_v_Rd": 38 * 4.8**2,
        "F_p_Rd": 2.35 * 0.8 * 200,
        "F_o_Rd": 0.2 * 0.8 * 4.8 * 200,
    }
    assert {name: calc[name] * 1.25e3 for name in expected} == approx(expected)


def test_aluminium_needs_four_tests():
    keys = {"kind": "resistance", "specimen": "sheeting", "unit": "kN", "f_yb_obs": 200, "t_obs": 0.8}
    series = TestSeries(**keys, grade=ALLOY, t_nom=0.8, R_obs=[2, 2.1, 2.2])
    assert broken(series.calculate()) == ["number_of_tests"]
    spread = math.sqrt(0.05 / 3)
    assert series.replace(R_obs=[2, 2.1, 2.2, 2.3]).calculate()["R_d"] == approx((2.15 - 2.63 * spread) / 1.1)


@pytest.mark.parametrize("case", ALUMINIUM)
def test_an_aluminium_sheet_cites_only_its_own_standard_and_says_that_it_is_unconfirmed(case):
    calc = case.calculate()
    fields = {Step: lambda x: x.clause.reference, Given: lambda x: x.source, Table: lambda x: x.source}
    fields |= dict.fromkeys((Check, Limit), lambda x: x.reference)
    cited = {fields[type(item)](item) for item in calc._working.items if type(item) in fields}
    assert not {x for x in cited if "1993" in x}
    assert "EN 1993" not in json.dumps(calc.to_dict())
    assert "no published result" in " ".join(calc.to_dict()["unconfirmed"])


def test_stainless_bolts_yield_the_ply_before_it_tears():
    keys = example_of("connection") | {"grade": "1.4301", "bolt_grade": "A2-70", "M_Ed": 0}
    calc = Connection(**keys).calculate()
    assert calc["F_b_Rd"] == approx(2.5 * 0.64 * 2 * 12 * 540 / 1.25e3)
    assert utilisations(calc)["net_section"] == approx(30 / (180 * 2 * 230 / 1.1e3))


def test_a_stainless_angle_and_a_welded_strip_can_yield():
    angle = Connection(**BOLTS, grade="1.4401", t_nom=3, t_sup_nom=8, angle_h=50, p_1=65, n_1=4).calculate()
    assert angle["F_n_Rd"] == approx(94 * 3 * 240 / 1.1e3)
    weld = {
        "fastener": "fillet_weld",
        "t_nom": 2,
        "t_sup_nom": 4,
        "b": 50,
        "L_w_s": 100,
        "throat": 1.9,
        "V_Ed": 70,
    }
    assert utilisations(Connection(**weld, grade="1.4401").calculate())["ply_yield"] == approx(70 * 1.1 / 24)
    assert "mixed_weld" in broken(Connection(**weld, grade="S350GD", grade_sup="1.4401").calculate())


def test_a_joint_of_two_metals_is_no_stronger_for_the_order_of_its_plies():
    first = Connection(**BOLTS, grade="1.4509", t_nom=2, grade_sup="S355", t_sup_nom=5, V_Ed=10)
    second = first.replace(grade="S355", t_nom=5, grade_sup="1.4509", t_sup_nom=2)
    assert utilisations(first.calculate()) == approx(utilisations(second.calculate()))


def test_an_end_does_not_strengthen_a_web():
    found = [
        Section(**GIRDER, F_Ed=500, s_s=30, end_distance=c).calculate()["R_w_Rd"] for c in (0, 200, 275, 1000)
    ]
    assert found == sorted(found)


def test_a_local_force_is_checked_in_fire():
    fire = {"fire_minutes": 60, "fire_load_level": 0.7}
    girder = Section(**GIRDER | {"weld": 6}, **fire, F_Ed=280, s_s=30, end_distance=1000)
    assert girder.calculate().governing == "fire_web"
