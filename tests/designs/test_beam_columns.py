"""Beams and columns with axial and sideways loads, against the hand calculation in each test."""

import math

import pytest

from cfs_nb import Beam, Column, InputError

C = {"shape": "C", "h": 150, "b": 50, "c": 15, "r": 2, "t_nom": 1.6, "grade": "S350GD+Z"}
TUBE = {"shape": "RHS", "h": 120, "b": 60, "r": 4, "t_nom": 4, "grade": "1.4301"}
BARE = {"cleats": True, "self_weight": False}
STUD = [
    {"action": "dead", "axial": 4},
    {"action": "imposed", "axial": 3},
    {"action": "wind", "case": "pressure", "line": 0.5},
    {"action": "wind", "case": "suction", "line": -0.6},
]
SIDEWAYS = {"action": "snow", "line": 0.1, "sideways": True}


def worked(case):
    result = case.calculate().to_dict()
    used = {check["id"]: check["utilisation"] for check in result["checks"]}
    return result, used, {name: each["value"] for name, each in result["values"].items()}


def broken(case):
    return {limit["id"] for limit in case.calculate().to_dict()["limits"] if not limit["met"]}


@pytest.mark.parametrize("section", [C, TUBE, C | {"shape": "Z"}])
@pytest.mark.parametrize("held", [{}, {"restraints_at": [1.2]}])
def test_a_beam_and_a_column_that_are_one_member_agree(section, held):
    loads = STUD if section["shape"] == "Z" else [*STUD, SIDEWAYS]
    keys = section | BARE | held | {"loads": loads, "load_height": "shear_centre"}
    beam, column = worked(Beam(span=3, **keys)), worked(Column(L=3, **keys))
    assert {"buckling", "buckling_bending", "compression_bending", "shear", "deflection"} <= set(beam[1])
    assert beam[1] == pytest.approx(column[1])
    assert beam[0]["status"] == column[0]["status"] != "outside_scope"


def test_boards_on_a_column_are_a_deck_on_both_flanges_of_a_beam():
    keys = C | BARE | {"loads": STUD}
    beam = worked(Beam(span=3, restraint="both_flanges", **keys))[1]
    assert beam == pytest.approx(worked(Column(L=3, board_fixing_spacing=300, **keys))[1])


@pytest.mark.parametrize("section", [C, TUBE])
@pytest.mark.parametrize("N", [8, -8])
def test_one_combination_gives_what_its_design_values_give(section, N):
    """The moment is uniform, so the closed formula and the elements have the same critical moment."""
    ends = [{"action": "dead", "moment": 0.5, "x": 0}, {"action": "dead", "moment": -0.5, "x": 3}]
    listed = worked(Column(L=3, loads=[{"action": "dead", "axial": N}, *ends], **section, **BARE))[1]
    design = worked(Column(L=3, N_Ed=1.35 * N, M_y_Ed=1.35 * 0.5, **section))[1]
    assert design.pop("bending_y") == pytest.approx(listed["bending_sagging"], rel=1e-3)
    assert {id: listed[id] for id in design if id in listed} == pytest.approx(design, rel=1e-3)


def test_torsion_counts_the_axial_force_as_with_design_values():
    loads = [{"action": "dead", "axial": 5}, {"action": "dead", "line": 0.3}]
    listed = worked(Column(L=3, loads=loads, **C, **BARE))[1]
    design = worked(Column(L=3, N_Ed=1.35 * 5, w_Ed=1.35 * 0.3, cleats=True, **C))[1]
    for id in ("torsion_direct", "buckling_torsion"):
        assert listed[id] == pytest.approx(design[id], rel=0.02)


@pytest.mark.parametrize("shape", ["C", "Z"])
def test_a_stud_can_buckle_between_the_fixings_of_its_boards(shape):
    """The fixings count as 2 m apart, over which the moment is uniform, as it is with design values."""
    keys = C | {"shape": shape, "L": 3, "board_fixing_spacing": 1000, "cleats": True}
    listed = worked(Column(loads=[{"action": "wind", "line": 1}], self_weight=False, **keys))[1]
    assert listed["buckling_bending"] >= worked(Column(w_Ed=1.5, **keys))[1]["lateral_torsional_buckling"]


def test_a_load_over_a_support_bears_on_the_web_of_a_strut():
    loads = [{"action": "dead", "axial": 1}, {"action": "dead", "point": 2, "x": 0}]
    assert "web_crippling" in worked(Beam(span=3, s_s=60, self_weight=False, loads=loads, **C))[1]


def test_each_combination_has_its_own_force_and_moments():
    """Roof imposed load never acts with wind, so the greatest force does not meet the greatest moment."""
    wind, roof = {"action": "wind", "line": 1}, {"action": "roof_imposed", "axial": 20}
    both, *alone = (
        worked(Column(L=3, board_fixing_spacing=300, loads=loads, **C, **BARE))[1]["buckling_bending"]
        for loads in ([wind, roof], [wind], [roof])
    )
    assert both == pytest.approx(max(alone))


def test_the_cross_section_has_the_actions_of_one_place():
    """The force stops at 0.5 m, where the moment of 1.35 x 2 kN/m is 2.7 x 0.5 x 2.5 / 2 kNm."""
    loads = [{"action": "dead", "axial": 100, "x": 0.5}, {"action": "dead", "line": 2}]
    _, used, values = worked(Beam(span=3, loads=loads, **TUBE, **BARE))
    expected = 135 / values["N_c_Rd"] + 2.7 * 0.5 * 2.5 / 2 / values["M_cy_Rd"]
    assert used["compression_bending"] == pytest.approx(expected, rel=1e-4)


def test_sideways_loads_bend_shear_and_deflect_a_beam():
    keys = TUBE | BARE | {"span": 3, "load_height": "shear_centre"}
    _, used, values = worked(Beam(loads=[SIDEWAYS], **keys))
    assert used["bending_z"] == pytest.approx(1.5 * 0.1 * 3**2 / 8 / values["M_cz_Rd"], rel=1e-4)
    assert values["delta_y"] == pytest.approx(5 * 0.1 * 3000**4 / (384 * 200e3 * values["I_z"]), rel=0.01)
    assert used["shear_y"] > 0


def test_a_z_on_a_deck_bends_freely_under_sideways_loads():
    """The deck's moment cancels that of the loads along z, which leaves M_z / (1 - I_yz² / I_y I_z)."""
    loads = [{"action": "snow", "line": 1}, SIDEWAYS]
    _, used, x = worked(Beam(span=3, restraint="both_flanges", loads=loads, **C | {"shape": "Z"}, **BARE))
    free = 1.5 * 0.1 * 3**2 / 8 / (1 - x["I_yz"] ** 2 / (x["I_y"] * x["I_z"]))
    assert used["bending_z"] == pytest.approx(free / x["M_cz_Rd_neg"], rel=1e-4)


def test_the_torque_of_sideways_loads_has_a_sign():
    """On the top and on the bottom it is opposite, so it adds to that of the other loads on only one."""
    loads = [{"action": "snow", "line": 0.5}, SIDEWAYS]
    used = [
        worked(Beam(span=3, loads=loads, load_height=side, **C, **BARE))[1]["torsion_direct"]
        for side in ("top", "shear_centre", "bottom")
    ]
    assert used[0] > used[1] > used[2]  # the lips are on the side +y, to which the top is pushed


def test_deflection_grows_with_the_compression():
    wind, keys = {"action": "wind", "line": 0.3}, C | BARE | {"L": 4, "board_fixing_spacing": 300}
    plain = worked(Column(loads=[wind], **keys))[2]
    pressed = worked(Column(loads=[wind, {"action": "dead", "axial": 30}], **keys))[2]
    N_cr = math.pi**2 * 210e3 * plain["I_fic"] / 4000**2
    assert pressed["delta"] == pytest.approx(plain["delta"] / (1 - 30e3 / N_cr), rel=1e-4)


def test_design_values_act_in_every_combination():
    keys = C | {"L": 3, "cleats": True, "loads": [{"action": "imposed", "axial": 4}]}
    _, used, x = worked(Column(N_Ed=5, M_y_Ed=0.5, psi_y=0, M_z_Ed=0.1, self_weight=False, **keys))
    assert used["buckling"] == pytest.approx((5 + 1.5 * 4) / x["N_b_Rd"], rel=1e-4)
    assert used["bending_sagging"] == pytest.approx(0.5 / x["M_cy_Rd"], rel=1e-4)
    assert used["bending_z"] == pytest.approx(0.1 / x["M_cz_Rd"], rel=1e-4)


def test_a_columns_own_weight_acts_along_it():
    x = worked(Column(L=3, loads=[{"action": "dead", "axial": 1}], **TUBE))[2]
    assert x["N_Ed_max"] == pytest.approx(1.35 * (1 + 78e-6 * x["A_g"] * 3), rel=0.01)


def test_an_everyday_stud_passes():
    result = worked(Column(L=2.7, noggings=1, noggings_stop_twist=True, cleats=True, loads=STUD, **C))[0]
    assert result["status"] == "pass"
    assert result["reactions"]["wind: suction"] == pytest.approx([-0.81, -0.81])


@pytest.mark.parametrize(
    ("keys", "id"),
    [
        (C | {"s_s": 50}, "sideways_bearing"),
        (TUBE | {"cleats": True}, "sideways_torsion"),
        (C | {"shape": "Z", "cleats": True}, "sideways_buckling"),
        (TUBE | {"cleats": True, "fire_minutes": 15, "fire_load_level": 0.5}, "fire_other_loads"),
    ],
)
def test_what_is_not_checked_is_outside_scope(keys, id):
    assert id in broken(Beam(span=3, loads=[SIDEWAYS], **keys))


@pytest.mark.parametrize(
    "keys",
    [{"ends_y": "fixed"}, {"L_cr_z": 6}, {"load_height": "tension_flange"}, {"moment_shape": "point_load"}],
)
def test_what_the_analysis_of_a_column_cannot_honour_is_refused(keys):
    with pytest.raises(InputError, match=next(iter(keys))):
        Column(L=3, loads=STUD, **C, **keys)


def test_a_rafters_thrust_does_not_relieve_a_tension():
    """There is no thrust at the top of the slope, so the tension there is the whole 60 kN at any pitch."""
    keys = C | BARE | {"span": 4, "g_line": 1, "loads": "wind, axial -40; snow, line 2"}
    flat, sloping = (worked(Beam(pitch=pitch, **keys))[1] for pitch in (0, 45))
    assert sloping["tension"] == pytest.approx(flat["tension"])
    assert "compression" in sloping


def test_a_given_critical_moment_holds_between_the_fixings_of_boards():
    keys = C | {"L": 3, "board_fixing_spacing": 300, "M_cr": 1, "cleats": True}
    listed = worked(Column(loads="dead, axial 5; dead, line 0.6", self_weight=False, **keys))[1]
    design = worked(Column(N_Ed=1.35 * 5, w_Ed=1.35 * 0.6, **keys))[1]
    assert listed["buckling_bending"] == pytest.approx(design["buckling_bending"], rel=1e-3)
    assert listed["buckling_bending"] > 1


def test_a_cantilever_swings_about_its_last_restraint():
    """A free metre beyond a fixed and propped metre buckles over 2.5 m, by the slope-deflection equations."""
    keys = C | BARE | {"loads": "dead, axial 5"}
    beam = worked(Beam(span=2, left_end="fixed", right_end="free", restraints_at=[1], **keys))[1]
    exact, bound = (worked(Column(L=2, L_cr_y=4, L_cr_z=L, L_cr_T=L, **keys))[1] for L in (2.5, 3))
    assert exact["buckling"] < beam["buckling"] == pytest.approx(bound["buckling"])


@pytest.mark.parametrize(
    ("loads", "design"),
    [
        ("dead, moment -3 at 3", {"M_y_Ed": 4.05, "psi_y": 0}),
        ("dead, moment 3 at 0; dead, moment 1.5 at 3", {"M_y_Ed": 4.05, "psi_y": -0.5}),
        ("dead, line 2", {"w_Ed": 2.7}),
        ("dead, point 4 at 1.5", {"M_y_Ed": 4.05, "moment_shape": "point_load", "load_cleats": True}),
        ("dead, point 4.5 at 1", {"M_y_Ed": 4.05}),  # Table B.3 has no such diagram, so C_m is 1
    ],
)
def test_annex_b_follows_the_moment_diagram_as_with_design_values(loads, design):
    keys = C | {"shape": "boxed", "L": 3, "interaction": "annex_b", "cleats": True}
    listed = Column(loads=f"dead, axial 20; {loads}", self_weight=False, load_cleats=True, **keys)
    used = worked(Column(N_Ed=27, **keys, **design))[1]
    expected = max(used["buckling_bending"], used["lateral_torsional_buckling"])
    assert worked(listed)[1]["buckling_bending"] == pytest.approx(expected, rel=0.01)


def test_a_slight_axial_load_does_not_help_a_free_z():
    keys = C | BARE | {"shape": "Z", "span": 3, "g_line": 0.2, "q_line": 0.3}
    plain, strut = (worked(Beam(loads=loads, **keys))[1] for loads in (None, "dead, axial 0.001"))
    assert strut["buckling_torsion"] >= plain["buckling_bending"] > 1


def test_the_turn_of_the_effective_axes_is_limited_as_with_design_values():
    hat = C | {"shape": "hat", "h": 80, "b": 60, "c": 25, "t_nom": 1.5, "L": 2.5, "cleats": True}
    assert broken(Column(M_z_Ed=0.1, **hat)) == {"effective_axes_z"}
    assert broken(Column(M_z_Ed=0.1, loads="dead, axial 1", **hat)) == {"effective_axes_z"}


def test_a_sideways_end_moment_does_not_twist_a_tube():
    post = Column(L=3, loads="dead, axial 20; dead, moment 0.5 at 3, sideways", **TUBE, **BARE)
    assert worked(post)[0]["status"] == "pass"


def test_restraints_that_carry_sideways_loads_are_said_to_count():
    keys = C | BARE | {"span": 4, "restraint": "both_flanges", "loads": [SIDEWAYS]}
    (result, held, _), free = worked(Beam(restraints=1, **keys)), worked(Beam(**keys))[1]
    assert held["bending_z"] < free["bending_z"] / 3
    assert not any("no effect" in note for note in result["notes"])
    assert any("restraints are anchored" in each for each in result["assumptions"])


def test_the_summary_tells_of_design_values_beside_loads_and_of_the_cures_for_twist():
    notes = " ".join(worked(Column(L=3, N_Ed=5, loads=STUD, **C, **BARE))[0]["notes"])
    assert "N_Ed" in notes
    assert "restraints that stop twist" in notes


def test_a_weight_on_a_column_is_not_silently_taken_as_a_load_across_it():
    with pytest.raises(InputError, match="axial = 100"):
        Column(L=3, loads="dead, point 100 at 3", load_cleats=True, **C, **BARE)
    notes = [worked(Column(L=3, loads=f"{x}, line 0.1", **C, **BARE))[0]["notes"] for x in ("dead", "wind")]
    assert [any("act across the column" in note for note in each) for each in notes] == [True, False]
