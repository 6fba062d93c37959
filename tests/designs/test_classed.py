"""Hollow and welded sections, with every partial factor different. See tests/stainless_by_hand.py."""

from math import hypot, pi, sqrt

import pytest
from pytest import approx

from cfs_nb import Section
from tests.cases import broken, utilisations
from tests.stainless_by_hand import (
    BOX,
    ETA,
    M0,
    M1,
    ROUND,
    SLENDER,
    STIFFENERS,
    STOCKY,
    V_PL,
    E,
    G,
    box_crippling,
    chi,
    euler,
    girder,
    patch,
)


def used(model, **keys):
    calc = model(**keys).calculate()
    assert broken(calc) == []
    return utilisations(calc)


@pytest.mark.parametrize(("N", "name"), [(90e3, "compression"), (-90e3, "tension")])
def test_a_stocky_girder_under_every_action(N, name):
    s, (F_Rd, l_y) = STOCKY, patch(STOCKY, 6.0002, 40)
    n, m_y, m_z = abs(N) * M0 / s.A / 220, 21e6 * M0 / s.W_y / 220, 3e6 * M0 / s.W_z / 220
    actions = {"N_Ed": N / 1e3, "M_y_Ed": -21, "M_z_Ed": 3, "V_Ed": -150, "F_Ed": 70}
    assert used(Section, **s.keys, **actions, s_s=40, end_distance=220) == approx(
        {
            name: n,
            "bending_y": m_y,
            "bending_z": m_z,
            f"{name}_bending": n + m_y + m_z,
            "shear": 150e3 / V_PL,
            "shear_bending": n + m_y + m_z + (300e3 / V_PL - 1) ** 2,
            "web_crippling": 70e3 / F_Rd,
            "web_crippling_bending": (0.8 * (n + m_y + m_z) + 70e3 / F_Rd) / 1.4,
            "web_welds": hypot(150e3 / 220, 70e3 / l_y) / 8 / s.f_vw,
        }
    )


def test_shear_weakens_only_the_web_and_only_above_half_of_its_resistance():
    low, high = (used(Section, **STOCKY.keys, M_y_Ed=40, V_Ed=x * V_PL / 1e3) for x in (0.499, 0.8))
    assert "shear_bending" not in low
    assert "shear_bending" in used(Section, **STOCKY.keys, M_y_Ed=40, V_Ed=0.501 * V_PL / 1e3)
    assert high["shear_bending"] == approx(40e6 * M0 / STOCKY.W_y / 220 + (1 - STOCKY.k_f) * 0.6**2)
    assert high["web_welds"] == approx(0.8 * V_PL / 220 / 8 / STOCKY.f_vw)
    assert "web_welds" not in used(Section, **STOCKY.keys | {"weld": 0}, V_Ed=100)


@pytest.mark.parametrize(("is_rigid", "curve"), [(False, (1.19, 0.54)), (True, (1.56, 0.91))])
def test_a_slender_web_with_stiffeners(is_rigid, curve):
    """(6.22) to (6.30), and 6.4.5 with the web on one side and the panel of twice the spacing."""
    s, shear = SLENDER, 220 * 600 * 5 / sqrt(3) / M1
    one, two = (120 / (37.4 * s.epsilon * sqrt(5.34 + 4 * (600 / a) ** 2)) for a in (900, 1800))
    c, M_f = 900 * (0.17 + 3.5 * 200 * 144 / (5 * 600**2)), 200 * 12 * 612 * 220 / M0
    V_Rd = curve[0] / (curve[1] + one) * shear + 200 * 144 * 220 / (c * M1) * (1 - (90e6 / M_f) ** 2)
    A, I = 145 * 8 + 11 * s.epsilon * 25, 8 * 145**3 / 12
    calc = Section(**s.keys, **STIFFENERS, rigid_end_post=is_rigid, M_y_Ed=90, V_Ed=230, F_Ed=60).calculate()
    N_Rd = chi(sqrt(A * 220 / min(euler(I, 600), G * A * (8 / 70) ** 2)), 0.49, 0.2) * A * 220 / M1
    found = utilisations(calc)
    assert found["shear"] == approx(230e3 / V_Rd)
    assert found["stiffener"] == approx((290e3 - shear / two**2) / N_Rd)
    assert found["stiffener_rigidity"] == approx(0.75 * 600 * 125 / I)


def test_a_slender_girder_in_compression_and_bending():
    """5.4.1: only the web, with c = 600 - 2 sqrt(2) 4, is class 4. In bending, psi = -1."""
    s, c = SLENDER, 600 - 8 * sqrt(2)
    rho_N, rho_M = (0.772 / x - 0.079 / x**2 for x in (c / 5 / 28.4 / s.epsilon / sqrt(k) for k in (4, 23.9)))
    hole = (1 - rho_M) * c / 2
    z = 0.6 * rho_M * c / 2 + hole / 2
    shift = 5 * hole * z / (s.A - 5 * hole)
    I = s.I_y - 5 * hole * (z**2 + hole**2 / 12) - (s.A - 5 * hole) * shift**2
    calc = Section(**s.keys, N_Ed=100).calculate()
    assert calc["N_c_Rd"] == approx((s.A - (1 - rho_N) * c * 5) * 220 / M0 / 1e3)
    assert calc["M_cy_Rd"] == approx(I / (312 + shift) * 220 / M0 / 1e6, rel=1e-4)
    assert calc["M_cz_Rd"] == approx(s.I_z / 100 * 220 / M0 / 1e6)
    assert Section(**s.keys, N_Ed=-100).calculate()["M_cz_Rd"] == approx(s.W_z * 220 / M0 / 1e6)


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        (STOCKY.keys | {"t_nom": 220 / 56.1 / STOCKY.epsilon * ETA, "V_Ed": 9}, []),
        (STOCKY.keys | {"t_nom": 220 / 56.3 / STOCKY.epsilon * ETA, "V_Ed": 9}, ["support_stiffeners"]),
        (SLENDER.keys | STIFFENERS | {"stiffener_t": 70 / 13.9 / SLENDER.epsilon}, []),
        (SLENDER.keys | STIFFENERS | {"stiffener_t": 70 / 14.1 / SLENDER.epsilon}, ["stiffener_class"]),
        (SLENDER.keys | {"t_nom": 1.57}, []),
        (SLENDER.keys | {"t_nom": 1.55}, ["slenderness_web"]),
        (SLENDER.keys | {"t_f": 1.85}, []),
        (SLENDER.keys | {"t_f": 1.83}, ["slenderness_flange"]),
        (STOCKY.keys | {"h": 100, "b": 160}, []),
        (STOCKY.keys | {"h": 100, "b": 162}, ["major_axis"]),
        (STOCKY.keys | {"F_Ed": 1}, ["web_crippling"]),
        (ROUND.keys | {"F_Ed": 1, "s_s": 50}, ["web_crippling"]),
        (ROUND.keys | {"F_Ed": 1, "cleats": True}, []),
        (ROUND.keys | {"t_nom": 1.37, "N_Ed": 1}, []),
        (ROUND.keys | {"t_nom": 1.36, "N_Ed": 1}, ["tube_compression"]),
        (ROUND.keys | {"t_nom": 1.36, "N_Ed": -1}, []),
        (ROUND.keys | {"h": 240, "t_nom": 2}, []),
        (ROUND.keys | {"h": 241, "t_nom": 2}, ["tube_bending"]),
    ],
)
def test_both_sides_of_each_limit(keys, expected):
    assert broken(Section(**keys).calculate()) == expected


@pytest.mark.parametrize(
    ("place", "expected"),
    [
        ({"end_distance": 174}, box_crippling(0.057, 10)),
        ({"end_distance": 175, "beta_V": 0}, box_crippling(0.115, 60)),
        ({"end_distance": 175}, box_crippling(0.115, 10)),
        ({"end_distance": 175, "opposing_forces": True}, box_crippling(0.057, 10)),
        ({"end_distance": 175, "support_distance": 180}, box_crippling(0.057, 10)),
        ({"end_distance": 175, "support_distance": 181}, box_crippling(0.115, 10)),
    ],
)
def test_a_force_on_a_box(place, expected):
    assert used(Section, **BOX, F_Ed=9, s_s=60, **place) == approx({"web_crippling": 9e3 / expected})


def test_an_opposing_force_or_an_end_never_strengthens_a_welded_web():
    """This web has a slenderness under 0.5 alone, and over it with the lower k_F, which brings in m_2."""
    s = girder(240, 150, 6.5, 8)
    alone, opposed, at_end = patch(s, 6.0002, 40), patch(s, 3.5002, 40), patch(s, 2 + 6 * 70 / 224, 40, 30)
    assert opposed[0] > alone[0] > at_end[0]
    for place, F_Rd in (
        ({"opposing_forces": True, "end_distance": 224}, alone),
        ({"end_distance": 30}, at_end),
    ):
        assert Section(**s.keys, F_Ed=1, s_s=40, **place).calculate()["R_w_Rd"] == approx(F_Rd[0] / 1e3)
    calc = Section(**SLENDER.keys, F_Ed=1, s_s=40, opposing_forces=True, end_distance=600).calculate()
    assert calc["R_w_Rd"] == approx(patch(SLENDER, 3.5002, 40)[0] / 1e3)


def test_shear_of_a_box():
    """A stocky one yields on A h/(b + h). A slender one buckles by Table 6.3 if it has cleats."""
    area = 2 * 4 * (120 + 80 - 8) - (4 - pi) * (10**2 - 6**2)
    assert Section(**BOX).calculate()["V_b_Rd"] == approx(0.6 * area * 240 / sqrt(3) / M0 / 1e3)
    slenderness = 296 / (86.4 * 2 * sqrt(235 / 240 / 1.05))
    deep = Section(**BOX | {"h": 300, "t_nom": 2}, cleats=True)
    assert deep.calculate()["V_b_Rd"] == approx(
        1.19 / (0.54 + slenderness) * 240 * 4 * 296 / sqrt(3) / M1 / 1e3
    )
    assert deep.replace(cleats=False).calculate()["V_b_Rd"] == approx(
        0.67 * 240 / slenderness**2 * 4 * 296 / M0 / 1e3
    )


@pytest.mark.parametrize(("in_span", "beta"), [(True, 1 / 1.064), (False, 1 / (1 + 6 * 0.096 + 0.016))])
def test_shear_lag_lowers_the_plastic_moment_smoothly(in_span, beta):
    """EN 1993-1-5 Table 3.1, with kappa = 75/750."""
    for csm in (False, True):
        case = Section(**STOCKY.keys, in_span=in_span, csm=csm, M_y_Ed=10)
        whole, just, lagging = (case.replace(L_e=x).calculate().utilisation for x in (3.76, 3.74, 0.75))
        assert (whole / just, whole / lagging) == approx((1, beta**0.1), rel=1e-4)


def test_a_round_tube_with_strain_hardening():
    """(D.1), (D.3), (D.5), (D.7), (D.9) and (D.15), for an austenitic grade."""
    s, yields, breaks = ROUND, 240 / E, 1 - 240 / 530
    r = min(4.44e-3 / sqrt(240 / (E / sqrt(3 * 0.91) * 8 / 114.3)) ** 4.5, 15)
    gain, w = (530 - 240) / (0.16 * breaks - yields) / E * (r - 1), s.W_el / s.W
    n, m = 100e3 * M0 / (s.A * 240 * (1 + gain)), 5e6 * M0 / (s.W * 240 * (1 + gain * w - (1 - w) / r**2))
    found = used(Section, **s.keys, csm=True, N_Ed=100, M_y_Ed=3, M_z_Ed=4)
    assert found == approx({"compression": n, "bending_y": m, "compression_bending": m + n**1.7})


def hardening(s, slenderness, W_el, W_pl, alpha):
    """(D.1), (D.2), (D.7) and (D.9), giving the factors on A f_y and on W_pl f_y."""
    r = min(0.25 / slenderness**3.6, 15)
    gain = (s.f_u - s.f_y) / (0.16 * (1 - s.f_y / s.f_u) - s.f_y / E) / E * (r - 1)
    return 1 + gain, 1 + gain * W_el / W_pl - (1 - W_el / W_pl) / r**alpha


def plate(b, t, k_sigma, f_y):
    """(D.4)."""
    return b / t * sqrt(f_y * 12 * 0.91 / (k_sigma * pi**2 * E))


@pytest.mark.parametrize("N", [-50, 50])
def test_a_girder_with_strain_hardening(N):
    """Under compression, the web's slenderness in compression holds for bending too."""
    s = STOCKY
    flange, web = plate(71 - 4 * sqrt(2), 10, 0.43, 220), plate(220 - 8 * sqrt(2), 8, 4, 220)
    slenderness = web if N > 0 else flange
    calc = Section(**s.keys, csm=True, N_Ed=N, M_y_Ed=30).calculate()
    assert (calc["N_csm_Rd"], calc["M_csm_y_Rd"], calc["M_csm_z_Rd"]) == approx(
        (
            hardening(s, web, 1, 1, 1)[0] * s.A * 220 / M0 / 1e3,
            hardening(s, slenderness, s.I_y / 120, s.W_y, 2)[1] * s.W_y * 220 / M0 / 1e6,
            hardening(s, slenderness, s.I_z / 75, s.W_z, 1.2)[1] * s.W_z * 220 / M0 / 1e6,
        )
    )
    found = utilisations(calc)
    name = "compression" if N > 0 else "tension"
    assert found[f"{name}_bending"] == approx(found[name] + found["bending_y"])


@pytest.mark.parametrize(("axis", "flange"), [("y", 80), ("z", 120)])
def test_a_stocky_box_has_its_own_interaction(axis, flange):
    """(D.11) and (D.12). The longer wall is flat for 120 - 2 (4 + 6)."""
    calc = Section(**BOX, csm=True, N_Ed=150, **{f"M_{axis}_Ed": 4}).calculate()
    A, W = calc["A_g"], calc[f"W_pl_{axis}"]
    on_A, on_W = hardening(ROUND, plate(100, 4, 4, 240), calc[f"W_el_{axis}"], W, 2)
    n, m = 150e3 * M0 / (on_A * A * 240), 4e6 * M0 / (on_W * W * 240)
    assert utilisations(calc)["compression_bending"] == approx(n + (1 - min(1 - 8 * flange / A, 0.5) / 2) * m)


@pytest.mark.parametrize(
    ("keys", "is_hardened", "is_linear"),
    [
        ({"t_nom": 100 * plate(1, 1, 4, 240) / 0.599}, True, False),
        ({"t_nom": 100 * plate(1, 1, 4, 240) / 0.601}, True, True),
        ({"t_nom": 100 * plate(1, 1, 4, 240) / 0.679}, True, True),
        ({"t_nom": 100 * plate(1, 1, 4, 240) / 0.681}, False, True),
        ({"t_nom": 4, "f_u": 265}, True, False),
        ({"t_nom": 4, "f_u": 263}, False, True),
    ],
)
def test_where_strain_hardening_stops(keys, is_hardened, is_linear):
    calc = Section(**BOX | keys | {"r": 10 - keys["t_nom"]}, csm=True, N_Ed=100, M_y_Ed=4).calculate()
    found = utilisations(calc)
    assert ("N_csm_Rd" in calc.to_dict()["values"]) is is_hardened
    assert (found["compression_bending"] == approx(found["compression"] + found["bending_y"])) is is_linear


def test_the_range_of_the_rule_for_a_force_on_a_box():
    """(6.17) of EN 1993-1-3: r/t is at most 10."""
    tubes = (Section(**BOX | {"t_nom": 2, "r": r}, F_Ed=1, s_s=50) for r in (20, 20.1))
    assert [broken(tube.calculate()) for tube in tubes] == [[], ["web_crippling_range"]]


def test_a_force_is_at_the_very_end_unless_a_distance_is_given():
    calc = Section(**STOCKY.keys, F_Ed=1, s_s=40).calculate()
    assert calc["R_w_Rd"] == approx(patch(STOCKY, 2 + 6 * 40 / 220, 40, 0)[0] / 1e3)


def test_a_wide_tolerance_thins_a_tube_but_not_a_girder():
    """(3.3b) of EN 1993-1-3 is for cold-formed sections."""
    found = [Section(**keys, tol=10).calculate()["t"] for keys in (BOX, STOCKY.keys)]
    assert found == approx([4 * 90 / 95, 8])


@pytest.mark.parametrize(
    ("slenderness", "is_hardened", "is_linear"),
    [(0.269, True, False), (0.271, True, True), (0.299, True, True), (0.301, False, True)],
)
def test_where_strain_hardening_stops_in_a_round_tube(slenderness, is_hardened, is_linear):
    """(D.5) gives the thickness."""
    t = 240 * sqrt(3 * 0.91) * 114.3 / (2 * E * slenderness**2)
    calc = Section(**ROUND.keys | {"t_nom": t}, csm=True, N_Ed=40, M_y_Ed=1).calculate()
    found = utilisations(calc)
    assert ("N_csm_Rd" in calc.to_dict()["values"]) is is_hardened
    assert (found["compression_bending"] == approx(found["compression"] + found["bending_y"])) is is_linear


def test_where_strain_hardening_stops_in_a_girder():
    webs = (plate(220 - 8 * sqrt(2), 1, 4, 220) / slenderness for slenderness in (0.679, 0.681))
    found = [Section(**STOCKY.keys | {"t_nom": t}, csm=True, N_Ed=40).calculate() for t in webs]
    assert ["N_csm_Rd" in calc.to_dict()["values"] for calc in found] == [True, False]
