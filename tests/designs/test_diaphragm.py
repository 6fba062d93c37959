"""Diaphragms, against EN 1993-1-3 10.3 worked by hand here."""

import pytest
from pytest import approx

from cfs_nb import Diaphragm, InputError
from tests.cases import broken, utilisations
from tests.decks import F_Y, GAMMA_M1, T_NOM, E, T, grooves, properties, said

PANEL = {"t_nom": T_NOM, "grade": "S350GD+Z", "gamma_M1": GAMMA_M1, "L": 6, "V_Ed": 10, "V_uplift_Rd": 34}
PANEL |= {"e_s": 300, "F_s_Rd": 1.2, "e_edge": 200, "F_edge_Rd": 0.9}  # 24 and 27 kN
SHEETING = PANEL | {"panel": "sheeting", "V_other_Rd": 31}
TRAYS = PANEL | grooves(2, "bottom") | {"panel": "liner_tray", "b_u": 600, "b": 4.8, "e_u": 25, "V_ser": 7}
SHARED = {
    "shear_stress": 10 / 6 / (0.25 * T * F_Y / GAMMA_M1),
    "seam_fasteners": 10 / 24,
    "edge_fasteners": 10 / 27,
    "uplift_modes": 10 / 34,
}


def diaphragm(panel, **keys):
    return Diaphragm(**panel | keys).calculate()


def test_a_panel_of_sheeting():
    calc = diaphragm(SHEETING)
    assert (calc.status, utilisations(calc)) == ("pass", approx(SHARED | {"other_modes": 10 / 31}))
    assert [calc["V_Rd"], diaphragm(SHEETING, e_edge=400)["V_Rd"]] == approx([24, 13.5])


def test_a_panel_of_aluminium():
    """EN 1999-1-4 6.3.4(5)."""
    checks = utilisations(diaphragm(SHEETING, grade="EN AW-3004 H46"))
    assert checks["shear_stress"] == approx(10 / 6 / (0.25 * T_NOM * 200 / GAMMA_M1))


@pytest.mark.parametrize(
    ("keys", "V_ser", "alpha"), [({}, 7, 2000), ({"V_ser": None, "alpha_v": 2500}, 10, 2500)]
)
def test_a_panel_of_trays(keys, V_ser, alpha):
    """(10.22) to (10.24)."""
    calc = diaphragm(TRAYS, **keys)
    I_a = properties([(575.1 * T, 0, 0), (40 * T, 0, 8)])[1] + (575.1 + 40 * 0.36) * T**3 / 12
    expected = {
        "shear_buckling": 10 / 6 / (8.43 * E * (I_a * (T / 600) ** 9) ** 0.25),
        "shear_service": V_ser / 6 * 375 / (alpha * 6000 * 600 / (300 * 4200)),
    }
    assert (calc.status, utilisations(calc)) == ("pass", approx(SHARED | expected))
    assert said(calc, "notes", "only from tests") == (alpha > 2000)


def test_a_diaphragm_fails_by_a_mode_that_the_user_gives():
    assert diaphragm(SHEETING, V_Ed=25, V_other_Rd=10).utilisation == approx(2.5)
    assert diaphragm(TRAYS, V_other_Rd=8).utilisation == approx(1.25)


@pytest.mark.parametrize("panel", [SHEETING, TRAYS])
def test_a_panel_with_no_load_needs_no_strengths(panel):
    calc = diaphragm(panel, V_Ed=0, V_ser=None, F_s_Rd=None, V_uplift_Rd=None)
    assert (broken(calc), utilisations(calc)) == ([], {})


STRONG = {"V_uplift_Rd": 100, "V_other_Rd": 100}


@pytest.mark.parametrize(
    ("panel", "limit", "inside", "outside"),
    [
        (SHEETING, "reserve_uplift", {"V_uplift_Rd": 33.61}, {"V_uplift_Rd": 33.59}),
        (SHEETING, "reserve_other", {"V_other_Rd": 30.01}, {"V_other_Rd": 29.99}),
        (SHEETING, "reserve_uplift", {}, {"V_uplift_Rd": None}),
        (SHEETING, "reserve_other", {}, {"V_other_Rd": None}),
        (SHEETING, "seam_fasteners", {}, {"F_s_Rd": None}),
        (SHEETING, "edge_fasteners", {}, {"F_edge_Rd": None, "e_edge": None}),
        (SHEETING, "seam_spacing", {"e_s": 500}, {"e_s": 501}),
        (SHEETING, "openings", {"openings": 3}, {"openings": 3.01}),
        # 2.5 d t f_u/1.25 is 11.558 kN for a 16 mm bolt.
        (SHEETING | STRONG, "tearing_s", {"F_s_Rd": 11.55}, {"F_s_Rd": 11.57}),
        (TRAYS, "tearing_edge", {"F_edge_Rd": 11.55}, {"F_edge_Rd": 11.57}),
        (TRAYS, "seam_spacing", {"e_u": 30}, {"e_u": 30.1}),
        (TRAYS, "seam_spacing", {"e_s": 300}, {"e_s": 301}),
        (TRAYS, "uplift_modes", {"V_uplift_Rd": 11}, {"V_uplift_Rd": None}),
        (TRAYS, "stiffened_flange", {}, dict.fromkeys(grooves(0, "bottom"))),
        (TRAYS, "stiffened_flange", {"groove_bottom_depth": 0.9}, {"groove_bottom_depth": 0.89}),
    ],
)
def test_each_limit_from_both_sides(panel, limit, inside, outside):
    assert broken(diaphragm(panel, **inside)) == []
    assert broken(diaphragm(panel, **outside)) == [limit]


@pytest.mark.parametrize(
    ("inside", "outside"),
    [
        ({"t_nom": 0.75}, {"t_nom": 0.74}),
        ({"t_nom": 1.5}, {"t_nom": 1.51}),
        ({"b_u": 300}, {"b_u": 299}),
        ({"b_u": 600}, {"b_u": 601}),
        [grooves(2, "bottom", 40, depth, base=30) for depth in (10, 10.5)],
    ],
)
def test_a_tray_outside_table_10_6_is_noted(inside, outside):
    assert [said(diaphragm(TRAYS, **keys), "notes", "Table 10.6") for keys in (inside, outside)] == [
        False,
        True,
    ]


@pytest.mark.parametrize(
    ("key", "accepted", "refused"),
    [
        ("b", {"b": 1.2}, {"b": 1.19}),
        ("V_ser", {"V_ser": 10}, {"V_ser": 10.1}),
        ("F_edge_Rd", {}, {"F_edge_Rd": None}),
        ("e_edge", {}, {"e_edge": None}),
        ("grade", {"grade": "1.4301"}, {"grade": "EN AW-3004 H46"}),
        ("groove_bottom_width", {"groove_bottom_width": 298}, {"groove_bottom_width": 298.1}),
    ],
)
def test_keys_that_conflict_are_refused(key, accepted, refused):
    Diaphragm(**TRAYS | accepted)
    with pytest.raises(InputError) as error:
        Diaphragm(**TRAYS | refused)
    assert list(error.value.problems) == [key]
