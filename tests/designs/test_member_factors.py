"""A section, a column and a beam worked by hand from end to end, with partial factors that all differ.

The section is a stocky plain channel, 100 x 30 x 4 on its mid-line, so nothing buckles locally and
thin-walled theory gives every constant in closed form.
"""

import math

import pytest
from pytest import approx

from cfs_nb import Beam, Column, Section
from tests.cases import broken, utilisations

G0, G1, E, G, FY = 1.04, 1.13, 210000, 210000 / 2.6, 235
CHANNEL = {"shape": "U", "h": 104, "b": 32, "t_nom": 4, "r": 1.5, "grade": "S235", "corners": "sharp"}
CHANNEL |= {"gamma_M0": G0, "gamma_M1": G1, "cleats": True}
A, Y_C, BEHIND = 640, 900 / 160, 3 * 900 / 280
I_Y, I_Z = 4 * (100**3 / 12 + 30 * 100**2 / 2), 4 * 2 * 30**3 / 3 - A * Y_C**2
I_T, I_W = 160 * 64 / 3, 4 * 30**3 * 100**2 / 12 * 290 / 280
W_Y, W_TIP, W_WEB, OMEGA = I_Y / 50, I_Z / (30 - Y_C), I_Z / Y_C, (30 - BEHIND) * 50
Y_0 = Y_C + BEHIND
I_0 = (I_Y + I_Z) / A + Y_0**2
F_YA = FY + (360 - FY) * 5 * 2 * 16 / A  # (3.1), with two bends
V_RD = 100 * 4 * 0.58 * FY / G0
CLOSE = 2e-2  # for constants about z, which on the sheet include each wall's own l t³/12


def chi(slenderness, alpha):
    Phi = 0.5 * (1 + alpha * (slenderness - 0.2) + slenderness**2)
    return min(1, 1 / (Phi + math.sqrt(Phi**2 - slenderness**2)))


def critical_forces(calc, L_y, L_z, L_T):
    N_y, N_z = math.pi**2 * E * calc["I_y"] / L_y**2, math.pi**2 * E * calc["I_z"] / L_z**2
    N_T = (G * I_T + math.pi**2 * E * calc["I_w"] / L_T**2) / (calc["I_p"] / A)
    beta = 1 - calc["y_0"] ** 2 / (calc["I_p"] / A)
    return N_y, N_z, (N_y + N_T - math.sqrt((N_y + N_T) ** 2 - 4 * beta * N_y * N_T)) / (2 * beta)


def N_b_Rd(calc, *lengths):
    return chi(math.sqrt(A * FY / min(critical_forces(calc, *lengths))), 0.49) * A * FY / G1


def M_cr(calc, L, C_1=1.0, Z=0.0):
    P = math.pi**2 * E * calc["I_z"] / L**2
    return C_1 * P * (math.sqrt(calc["I_w"] / calc["I_z"] + G * I_T / P + Z**2) - Z)


def M_b_Rd(W, critical):
    return chi(math.sqrt(W * FY / critical), 0.34) * W * FY / G1


def test_the_constants_are_those_of_thin_walled_theory():
    calc = Section(**CHANNEL).calculate()
    names = ("A_g", "I_y", "I_z", "I_t", "I_w", "y_0", "f_ya")
    assert [calc[name] for name in names] == approx([A, I_Y, I_Z, I_T, I_W, -Y_0, F_YA], rel=CLOSE)


def test_a_section_has_gamma_M0_in_every_resistance():
    calc = Section(**CHANNEL, N_Ed=-20, M_y_Ed=1.5, M_z_Ed=0.1, V_Ed=40).calculate()
    W_y, W_tip, W_web = calc["I_y"] / 50, calc["I_z"] / (30 - Y_C), calc["I_z"] / Y_C
    n, m_y, m_z = 20e3 / (A * F_YA / G0), 1.5e6 * G0 / W_y, 0.1e6 * G0
    shear = (1 - 3000 / 5500) * (2 * 40e3 / V_RD - 1) ** 2
    assert utilisations(calc) == approx(
        {
            "bending_y": m_y / F_YA,
            "bending_z": m_z / W_tip / F_YA,
            "biaxial_bending": (m_y + m_z / W_tip) / F_YA,
            "tension": n,
            "tension_bending": n + (m_y + m_z / W_web) / FY,
            "tension_bending_far_side": (m_y + m_z / W_tip) / FY - n,
            "shear": 40e3 / V_RD,
            "shear_bending": max((m_y + m_z / W_tip) / F_YA, n + (m_y + m_z / W_web) / FY) + shear,
        }
    )


@pytest.mark.parametrize("N_Ed", [0.01, -0.01])
def test_a_slight_axial_force_does_not_rescue_a_section_that_fails_by_6_7(N_Ed):
    keys = {"size": "C202x70x20x2", "r": 3, "grade": "S350GD+Z", "M_y_Ed": 6, "M_z_Ed": -1.78}
    calc = Section(**keys, N_Ed=N_Ed).calculate()
    assert calc.utilisation == approx(6 / calc["M_cy_Rd"] + 1.78 / calc["M_cz_Rd_neg"])
    assert calc.status == "fail"


def test_torsion_of_a_section_adds_the_axial_stress_and_has_gamma_M0():
    calc = Section(**CHANNEL, N_Ed=30, M_z_Ed=0.05, B_Ed=0.002, T_t_Ed=0.03).calculate()
    sigma = 30e3 / A + 0.05e6 * (30 - Y_C) / calc["I_z"] + 2e6 * OMEGA / calc["I_w"]
    tau, found = 3e4 * 4 / I_T, utilisations(calc)
    assert [found[f"torsion_{kind}"] for kind in ("direct", "shear", "combined")] == approx(
        [each * G0 / F_YA for each in (sigma, math.sqrt(3) * tau, math.sqrt(sigma**2 + 3 * tau**2) / 1.1)],
        rel=2e-3,
    )


def column(**keys):
    return Column(**CHANNEL | {"L": 2} | keys).calculate()


def test_a_column_has_gamma_M1_in_every_buckling_resistance():
    calc = column(N_Ed=5, M_y_Ed=0.6, L_cr_y=1.9, L_cr_z=1.5, L_cr_T=1.7)
    n, m = 5e3 / N_b_Rd(calc, 1900, 1500, 1700), 0.6e6 / M_b_Rd(calc["I_y"] / 50, M_cr(calc, 1700))
    found = utilisations(calc)
    assert [found["buckling"], found["lateral_torsional_buckling"]] == approx([n, m])
    assert found["buckling_bending"] == approx(n**0.8 + m**0.8)
    assert found["compression_bending"] == approx(5 / calc["N_c_Rd"] + 0.6e6 * 50 * G0 / calc["I_y"] / FY)


@pytest.mark.parametrize("M_y_Ed", [0.6, -0.6])
def test_the_worse_end_of_a_column_governs(M_y_Ed):
    """A hat resists the two signs differently, and the moment here changes sign."""
    hat = {"shape": "hat", "h": 80, "b": 70, "c": 25, "t_nom": 1.6, "N_Ed": 2, "board_fixing_spacing": 200}
    both = utilisations(column(**hat, M_y_Ed=M_y_Ed, psi_y=-1, L=3))
    each = [utilisations(column(**hat, M_y_Ed=sign * 0.6, psi_y=0, L=3)) for sign in (1, -1)]
    for id in ("bending_y", "compression_bending", "compression_bending_far_side", "buckling_bending"):
        assert abs(each[0][id] / each[1][id] - 1) > 2e-3
        assert both[id] == approx(max(one[id] for one in each))


@pytest.mark.parametrize(("psi", "C_1"), [(1, 1), (0.5, 1.31), (0.4, 1.31), (0, 1.77), (-1, 2.56)])
def test_end_moments_raise_the_critical_moment_and_cause_shear(psi, C_1):
    calc = column(M_y_Ed=1, psi_y=psi)
    assert calc["M_cr"] * 1e6 == approx(M_cr(calc, 2000, C_1))
    assert utilisations(calc).get("shear", 0) == approx((1 - psi) * 500 / V_RD)


@pytest.mark.parametrize(
    ("keys", "C_1", "C_2", "V_Ed"),
    [
        ({"moment_shape": "uniform_load"}, 1.127, 0.454, 2),
        ({"moment_shape": "point_load"}, 1.348, 0.63, 1),
        ({"moment_shape": "point_load", "w_Ed": 0.5, "L_cr_z": 1, "L_cr_T": 1}, 1, 0.63, 1.5),
        ({"psi_y": 0.5, "w_Ed": 0.5, "L_cr_z": 1, "L_cr_T": 1}, 1, 0.63, 0.75),
    ],
)
def test_each_shape_of_moment_has_its_factors_and_its_shear(keys, C_1, C_2, V_Ed):
    calc = column(M_y_Ed=1, **keys)
    assert calc["M_cr"] * 1e6 == approx(M_cr(calc, 1000 * keys.get("L_cr_z", 2), C_1, 50 * C_2))
    assert utilisations(calc)["shear"] == approx(V_Ed * 1e3 / V_RD)
    assert utilisations(calc)["bending_y"] == approx((1 + keys.get("w_Ed", 0) / 2) / calc["M_cy_Rd"])


def test_over_typed_lengths_the_moment_is_taken_as_uniform():
    calc = column(M_y_Ed=1, psi_y=0, L_cr_z=1, L_cr_T=1)
    assert calc["M_cr"] * 1e6 == approx(M_cr(calc, 1000))


@pytest.mark.parametrize(
    ("keys", "C_my"),
    [({"psi_y": 0.5}, 0.8), ({"moment_shape": "uniform_load"}, 0.95), ({"moment_shape": "point_load"}, 0.9)],
)
def test_annex_b_takes_the_greater_of_6_61_and_6_62(keys, C_my):
    calc = column(N_Ed=5, M_y_Ed=0.6, M_z_Ed=0.03, psi_z=0.25, interaction="annex_b", **keys)
    slenderness = [math.sqrt(A * FY / N_cr) for N_cr in critical_forces(calc, 2000, 2000, 2000)]
    lambda_y, lambda_z = slenderness[0], max(slenderness[1:])
    n_y, n_z = (5e3 * G1 / (chi(each, 0.49) * A * FY) for each in (lambda_y, lambda_z))
    # With its free edges compressed, the channel also buckles laterally under the moment about z.
    P, j = math.pi**2 * E * calc["I_y"] / 2000**2, abs(calc["y_j"])
    about_z = P * (math.sqrt(calc["I_w"] / calc["I_y"] + G * I_T / P + j**2) - j)
    m_y, m_z = 0.6 / calc["M_b_Rd"], 0.03e6 / M_b_Rd(calc["I_z"] / (30 - Y_C), about_z)
    k_zz = 0.7 * (1 + 0.6 * min(lambda_z, 1) * n_z)
    k_yy, k_zy = C_my * (1 + 0.6 * min(lambda_y, 1) * n_y), 1 - 0.05 * min(lambda_z, 1) * n_z / (C_my - 0.25)
    expected = max(n_y + k_yy * m_y, n_z + k_zy * m_y) + k_zz * m_z
    assert utilisations(calc)["buckling_bending"] == approx(expected, rel=2e-3)


def test_a_slight_axial_force_does_not_rescue_a_column_in_biaxial_bending():
    keys = {"M_y_Ed": 1.2, "M_z_Ed": 0.2, "psi_z": -1, "interaction": "annex_b"}
    assert utilisations(column(N_Ed=1e-3, **keys))["buckling_bending"] == approx(
        utilisations(column(**keys))["buckling_bending"]
    )


def test_a_tie_meets_its_moment_with_its_tension_resistance():
    calc = column(N_Ed=-30, M_y_Ed=0.6)
    expected = (30e3 * G0 / (A * F_YA)) ** 0.8 + (0.6 / calc["M_b_Rd"]) ** 0.8
    assert utilisations(calc)["buckling_bending"] == approx(expected)


def vlasov(calc, L, torque, is_point=False):
    """Gives the greatest bimoment, uniform torsion and warping torsion between fork ends."""
    k = math.sqrt(G * I_T / (E * calc["I_w"]))
    cosh, tanh = math.cosh(k * L / 2), math.tanh(k * L / 2)
    if is_point:
        return torque * tanh / (2 * k), torque / 2 * (1 - 1 / cosh), torque / 2
    return torque * (1 - 1 / cosh) / k**2, torque * (L / 2 - tanh / k), torque * tanh / k


@pytest.mark.parametrize(
    ("keys", "arm", "is_point"),
    [
        ({"w_Ed": -0.8}, BEHIND + 15, False),
        ({"w_Ed": 0.8, "load_line": "web"}, BEHIND, False),
        ({"M_y_Ed": 0.4, "moment_shape": "uniform_load"}, BEHIND + 15, False),
        ({"M_y_Ed": 0.4, "moment_shape": "point_load", "load_cleats": True}, BEHIND + 15, True),
    ],
)
def test_a_load_on_the_flange_of_a_bare_column_twists_it(keys, arm, is_point):
    calc = column(N_Ed=4, **keys)
    B, T_t, T_w = vlasov(calc, 2000, arm * (800 if is_point else 0.8), is_point)
    warping, found = B * OMEGA / calc["I_w"], utilisations(calc)
    sigma = 4e3 / A + 0.4e6 * 50 / calc["I_y"] + warping
    tau = (400 if is_point else 800) * (1500 + 1250) / calc["I_y"] + T_t * 4 / I_T
    tau += T_w * 25 * (30 - BEHIND) ** 2 / calc["I_w"]
    assert found["torsion_direct"] == approx(sigma * G0 / F_YA, rel=3e-3)
    assert found["torsion_shear"] == approx(math.sqrt(3) * tau * G0 / F_YA, rel=5e-3)
    nearness = 4 / calc["N_cr_TF"] + 0.4 / calc["M_cr"]
    assert found["buckling_torsion"] == approx(
        found["buckling_bending"] + warping * G1 / FY / (1 - nearness), rel=2e-3
    )


def test_wind_on_a_bare_stud_fails_it_by_torsion():
    """By hand, with Vlasov's fork ends: 357 N/mm² from warping and 96 from bending, over 350."""
    stud = {"size": "C142x60x16x1.6", "r": 2, "grade": "S350GD+Z", "L": 2, "w_Ed": 3.4, "cleats": True}
    assert utilisations(Column(**stud).calculate())["torsion_direct"] == approx(453 / 350, rel=5e-3)


@pytest.mark.parametrize(
    "keys", [{"load_line": "shear_centre"}, {"board_fixing_spacing": 300}, {"shape": "back_to_back", "c": 0}]
)
def test_a_column_that_is_held_or_loaded_centrally_does_not_twist(keys):
    assert not [id for id in utilisations(column(w_Ed=0.8, **keys)) if "torsion" in id.split("_")]


def test_noggings_shorten_the_twisted_length_only_if_they_stop_twist():
    def warping(**keys):
        calc = column(w_Ed=0.8, noggings=1, **keys)
        return utilisations(calc)["torsion_direct"] * F_YA / G0 - 0.4e6 * 50 / calc["I_y"], calc

    bare, calc = warping()
    assert bare == approx(vlasov(calc, 2000, 0.8 * (BEHIND + 15))[0] * OMEGA / calc["I_w"], rel=3e-3)
    # By symmetry, each half is fixed against warping at the nogging.
    x = math.sqrt(G * I_T / (E * calc["I_w"])) * 1000
    fixed = 0.8 * (BEHIND + 15) * 1e6 / x * (x / 2 - math.tanh(x / 2)) / (x / math.tanh(x) - 1)
    assert warping(noggings_stop_twist=True)[0] == approx(fixed * OMEGA / calc["I_w"], rel=3e-3)


@pytest.mark.parametrize(("keys", "L_T"), [({"L_cr_y": 2.01}, 4), ({"L_cr_z": 2.01}, 4), ({"L_cr_y": 2}, 2)])
def test_a_typed_length_that_sways_frees_the_end_to_twist(keys, L_T):
    assert column(**keys)["L_cr_T"] == approx(L_T)


@pytest.mark.parametrize(("share", "limits"), [(0.99, []), (1.01, ["shear_y"])])
def test_shear_along_y_must_be_too_low_to_matter(share, limits):
    most = 0.5 * 0.58 * FY / G0 * 240 / 1.5
    assert broken(column(L=0.05, M_z_Ed=share * most * 50 / 1.5 / 1e6, psi_z=-0.5)) == limits


@pytest.mark.parametrize(("keys", "is_span"), [({"w_Ed": 1}, True), ({"M_y_Ed": 1, "psi_y": 0}, False)])
def test_a_short_column_has_the_shear_lag_of_a_section(keys, is_span):
    lagging = Section(**CHANNEL, L_e=0.4, in_span=is_span).calculate()["M_cy_Rd"]
    assert column(L=0.4, **keys)["M_cy_Rd"] == approx(lagging)
    assert lagging < column(L=0.4, M_y_Ed=1)["M_cy_Rd"]


def beam(**keys):
    loads = {"span": 2, "gamma_G": 1.31, "gamma_Q": 1.47, "self_weight": False, "g_line": 0.3, "q_line": 0.4}
    return Beam(**CHANNEL | loads | keys).calculate()


Q = 1.31 * 0.3 + 1.47 * 0.4


@pytest.mark.parametrize(("height", "z_g"), [("top", 50), ("shear_centre", 0), ("bottom", -50)])
def test_a_free_beam_has_each_factor_in_its_place(height, z_g):
    calc, M = beam(load_height=height), Q * 2000**2 / 8
    critical, W, found = M_cr(calc, 2000, 1.13, 0.454 * z_g), calc["I_y"] / 50, utilisations(calc)
    B, T_t, T_w = vlasov(calc, 2000, Q * (BEHIND + 15))
    warping = B * OMEGA / calc["I_w"]
    tau = Q * 1000 * 2750 / calc["I_y"] + T_t * 4 / I_T + T_w * 25 * (30 - BEHIND) ** 2 / calc["I_w"]
    assert found == approx(
        {
            "bending_sagging": M * G0 / (W * F_YA),
            "shear": Q * 1000 / V_RD,
            "lateral_torsional_buckling": M / M_b_Rd(W, critical),
            "torsion_direct": (M / W + warping) * G0 / F_YA,
            "torsion_shear": math.sqrt(3) * tau * G0 / F_YA,
            "torsion_combined": max(M / W + warping, math.sqrt(3) * tau) * G0 / F_YA / 1.1,
            "buckling_torsion": M / M_b_Rd(W, critical) + warping * G1 / FY / (1 - M / critical),
            "deflection": 5 * 0.7 * 2000**4 / (384 * E * calc["I_y"]) / 8,
        },
        rel=5e-3,
    )


def test_high_shear_over_a_support_follows_6_27_with_the_thrust():
    calc = beam(span=0.5, spans=2, g_line=90, q_line=0, pitch=20, restraint="both_flanges")
    q, N = 1.31 * 90 * math.cos(math.radians(20)), 1.31 * 90 * math.sin(math.radians(20))
    used = q * 0.25 / 8 / calc["M_cy_Rd"] + N / calc["N_c_Rd"]
    assert utilisations(calc)["shear_bending"] == approx(
        used + (1 - 3000 / 5500) * (2 * 0.625 * q * 500 / V_RD - 1) ** 2
    )


@pytest.mark.parametrize(
    ("keys", "lengths"),
    [
        ({"restraint": "both_flanges"}, (2000, 600, 600)),
        ({"restraint": "both_flanges", "span": [1, 0.7], "right_end": "free"}, (1000 + 2 * 700, 600, 600)),
        ({"restraints": 1, "load_line": "shear_centre"}, (2000, 1000, 1000)),
    ],
)
def test_a_rafter_buckles_between_its_restraints_under_its_thrust(keys, lengths):
    calc = beam(pitch=50, **keys)
    N, found = Q * 1e3 * sum(keys.get("span", [2])) * math.sin(math.radians(50)), utilisations(calc)
    m = max(size for id, size in found.items() if id.startswith(("bending", "lateral")))
    assert calc["N_b_Rd"] * 1e3 == approx(N_b_Rd(calc, *lengths))
    assert found["buckling_bending"] == approx((N / N_b_Rd(calc, *lengths)) ** 0.8 + m**0.8)


def test_a_twisted_rafter_meets_its_thrust_with_its_warping_stress():
    calc, level = beam(pitch=60), beam(g_line=0.15, q_line=0.2)
    found, N = utilisations(calc), Q * 2000 * math.sin(math.radians(60))
    assert found["torsion_direct"] == approx(utilisations(level)["torsion_direct"] + N / A * G0 / F_YA)
    assert found["buckling_bending"] == approx(
        (N / N_b_Rd(calc, 2000, 2000, 2000)) ** 0.8 + found["buckling_torsion"] ** 0.8
    )


def test_a_free_rafter_carries_the_moment_from_the_shift_of_its_centroid():
    thin = {"shape": "C", "h": 200, "b": 70, "c": 20, "t_nom": 1.6, "load_line": "shear_centre"}
    calc = beam(pitch=50, **thin)
    shift = calc["N_Ed"] * calc["e_Nz"] / 1e3 / calc["M_cz_Rd_neg"]
    m = utilisations(calc)["lateral_torsional_buckling"]
    assert utilisations(calc)["buckling_bending"] == approx(
        (calc["N_Ed"] / calc["N_b_Rd"]) ** 0.8 + m**0.8 + shift**0.8
    )


def test_a_grooved_web_in_compression_takes_the_finite_strips_stress_unless_told_not_to():
    grooved = {"shape": "C", "h": 250, "b": 65, "c": 18, "t_nom": 1.5, "r": 2, "grade": "S350GD+Z"}
    grooved |= {"N_Ed": 10, "grooves_web": 1, "groove_web_width": 30, "groove_web_depth": 10}
    usual, strips, spring = (
        Section(**grooved, **keys).calculate()
        for keys in ({}, {"finite_strip": "distortional"}, {"finite_strip": "none"})
    )
    assert usual["N_c_Rd"] == strips["N_c_Rd"] < 0.9 * spring["N_c_Rd"]
    assert usual["M_cy_Rd"] == spring["M_cy_Rd"]
    assert [any("3 to 14 %" in x for x in calc.to_dict()["notes"]) for calc in (usual, spring)] == [
        False,
        True,
    ]
