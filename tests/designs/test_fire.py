"""Fire in every design that has it, worked by hand from chapter 8. See tests/stainless_by_hand.py.

An open section's cold constants are read from its sheet, as other tests hold those to their sources.
"""

from math import sqrt

import pytest
from pytest import approx

from cfs_nb import Beam, Column, Section
from tests.cases import broken, printed, utilisations
from tests.stainless_by_hand import (
    ETA,
    FACTORS,
    FI,
    M0,
    chi,
    critical_moment,
    euler,
    fire,
    girder,
    k_in_fire,
    round_tube,
)

GIRDER, ROUND = girder(240, 150, 8, 10), round_tube(114.3, 4)
K = fire(30, 1e3 * GIRDER.perimeter / GIRDER.A)
CHANNEL = {
    "shape": "C",
    "h": 150,
    "b": 60,
    "c": 20,
    "r": 3,
    "t_nom": 3,
    "grade": "1.4401",
    "eta": ETA,
} | FACTORS
OPEN = fire(15, 2e3 / 3)
BEAM = {"span": 6, "g_line": 4, "gamma_G": 1.3, "self_weight": False, "cleats": True}


def hot(calc):
    return {name: x for name, x in utilisations(calc).items() if name.startswith("fire")}


def least_modulus(calc, axis):
    names = (f"W_eff_{axis}_{side}{way}" for side in ("com", "ten") for way in ("", "_neg"))
    return min(calc[name] for name in names)


@pytest.mark.parametrize(("N", "k_N"), [(90e3, K.p02), (-90e3, K.two)])
def test_a_welded_section(N, k_N):
    s, actions = GIRDER, {"M_y_Ed": 21, "M_z_Ed": -3, "V_Ed": 110, "F_Ed": 70, "s_s": 40}
    calc = Section(**s.keys, **K.keys, N_Ed=N / 1e3, **actions).calculate()
    cold, scale = utilisations(calc), K.level * FI / 220
    eta = scale * (abs(N) / s.A / k_N + (21e6 / s.W_y + 3e6 / s.W_z) / K.two)
    shear = scale * 110e3 * sqrt(3) / (220 * 8 * K.p02)
    assert calc["theta"] == approx(K.theta)
    assert hot(calc) == approx(
        {
            "fire": eta,
            "fire_shear": shear,
            "fire_shear_bending": eta + (2 * shear - 1) ** 2,
            "fire_web": K.level * FI * max(cold["web_crippling"], cold["web_crippling_bending"]) / K.p02,
            "fire_welds": K.level * FI * cold["web_welds"] / K.u,
        }
    )


def test_shear_meets_bending_above_half_of_its_resistance():
    V_Rd = 220 * 8 * 220 / sqrt(3) * K.p02 / FI / K.level / 1e3
    found = [hot(Section(**GIRDER.keys, **K.keys, M_y_Ed=9, V_Ed=x * V_Rd).calculate()) for x in (0.49, 0.51)]
    assert ["fire_shear_bending" in each for each in found] == [False, True]


def test_a_net_section_breaks_at_the_ultimate_strength():
    calc = Section(**GIRDER.keys, **K.keys, N_Ed=-100, F_n_Rd=500).calculate()
    assert hot(calc) == approx({"fire": K.level * 100 * FI / (K.u * 500 * M0)})


def test_a_section_factor_that_is_given_sets_the_heating():
    calc = Section(**GIRDER.keys, **K.keys, section_factor=90, N_Ed=1).calculate()
    assert calc["theta"] == approx(fire(30, 90).theta)


@pytest.mark.parametrize("metal", [{"grade": "1.4401 CP350"}, {"f_yb": 350, "f_u": 600}])
@pytest.mark.parametrize(("minutes", "kept"), [(15, (1, 1)), (30, (0.8, 0.9))])
def test_cold_work_is_lost_above_700_degrees_however_it_is_typed(metal, minutes, kept):
    s, k = ROUND, fire(minutes, 1e3 * ROUND.perimeter / ROUND.A)
    calc = Section(**s.keys | metal, **k.keys, N_Ed=50, M_y_Ed=2).calculate()
    stresses = 50e3 / s.A / (kept[0] * k.p02) + 2e6 / s.W / min(kept[1] * k.two, k.E)
    assert hot(calc) == approx({"fire": k.level * FI * stresses / 350})


def test_the_strength_from_forming_is_lost_too():
    k = fire(30, 1e3 * ROUND.perimeter / ROUND.A)
    calc = Section(**ROUND.keys, **k.keys, N_Ed=50, enhanced_strength=True).calculate()
    assert hot(calc) == approx({"fire": k.level * FI * 50e3 / (ROUND.A * 0.8 * k.p02 * calc["f_ya"])})


@pytest.mark.parametrize(("L_y", "beta_y"), [(3000, 1.8 - 0.7 * 0.9), (3500, 1.1)])
@pytest.mark.parametrize("N", [30e3, 1])
def test_a_welded_column(L_y, beta_y, N):
    s, scale = GIRDER, K.level * FI / 220
    y, z = (K.softening * sqrt(s.A * 220 / euler(I, L)) for I, L in ((s.I_y, L_y), (s.I_z, 3000)))
    n = scale * N / s.A / K.p02
    n_y, n_z = n / chi(y, 0.49, 0.2), n / chi(z, 0.76, 0.2)
    m_y, m_z = scale * 12e6 / s.W_y / K.two, scale * 2e6 / s.W_z / K.two
    keys = {"L": 3, "L_cr_y": L_y / 1e3, "N_Ed": N / 1e3, "M_y_Ed": 12, "psi_y": 0.9, "M_z_Ed": 2, "psi_z": 0}
    calc = Column(**s.keys, **K.keys, **keys, L_cr_T=3).calculate()
    twisting = chi(K.softening * sqrt(s.W_y * 220 / critical_moment(s, 3000)), 0.76, 0.4)
    about_y = max(k_in_fire("y", beta_y, y, n_y) * m_y, m_y * K.two / K.p02 / twisting)
    found = hot(calc)
    assert found["fire"] == approx(n + m_y + m_z)
    assert found["fire_buckling"] == approx(n_z + about_y + k_in_fire("z", 1.8, z, n_z) * m_z)
    assert found["fire_shear_y"] == approx(K.level * FI * utilisations(calc)["shear_y"] / K.p02)


@pytest.mark.parametrize(("L_cr", "beta"), [(3000, 1.8 + 0.7 * 0.5), (3500, 1.1)])
def test_a_round_column(L_cr, beta):
    s, k = ROUND, fire(30, 1e3 * ROUND.perimeter / ROUND.A)
    slenderness, scale = k.softening * sqrt(s.A * 240 / euler(s.I, L_cr)), k.level * FI / 240
    n = scale * 60e3 / s.A / k.p02 / chi(slenderness, 0.49, 0.2)
    calc = Column(**s.keys, **k.keys, L=3, L_cr_y=L_cr / 1e3, N_Ed=60, M_y_Ed=3, psi_y=-0.5).calculate()
    m = scale * 3e6 / s.W / k.two
    assert hot(calc)["fire_buckling"] == approx(n + k_in_fire("y", beta, slenderness, n) * m)
    assert hot(calc)["fire_shear"] == approx(k.level * 1500 * ETA * FI / (k.p02 * s.V_pl * M0))


def test_a_tiny_compression_does_not_ease_shear_with_bending():
    column = Column(**GIRDER.keys, **K.keys, L=1, L_cr_z=6, M_y_Ed=50, psi_y=-1)
    found = [hot(column.replace(N_Ed=N).calculate())["fire_shear_bending"] for N in (0, 1e-6)]
    assert found[0] == approx(found[1])


@pytest.mark.parametrize("restraint", ["none", "both_flanges"])
def test_a_welded_beam(restraint):
    s, k_M, scale = GIRDER, K.two, K.level * FI / 220
    calc = Beam(**s.keys, **K.keys, **BEAM, restraint=restraint).calculate()
    if restraint == "none":
        k_M = K.p02 * chi(K.softening * sqrt(s.W_y * 220 / calc["M_cr"] / 1e6), 0.76, 0.4)
    assert hot(calc) == approx(
        {
            "fire": scale * 5.2 * 4.5e6 / s.W_y / k_M,
            "fire_shear": scale * 15.6e3 * sqrt(3) / (220 * 8 * K.p02),
            "fire_welds": K.level * FI * 15.6e3 / (220 * 8 * s.f_vw) / K.u,
        }
    )


def test_a_point_load_on_a_column_is_checked_in_fire():
    calc = Column(**GIRDER.keys, **K.keys, L=1, M_y_Ed=20, moment_shape="point_load", cleats=True).calculate()
    cold = max(x for name, x in utilisations(calc).items() if name.startswith("web_crippling_load"))
    assert hot(calc)["fire_web"] == approx(K.level * FI * cold / K.p02)


def test_a_column_with_no_compression_can_still_twist():
    calc = Column(**GIRDER.keys, **K.keys, L=5, N_Ed=-10, M_y_Ed=12).calculate()
    twisting = chi(K.softening * sqrt(GIRDER.W_y * 220 / critical_moment(GIRDER, 5000)), 0.76, 0.4)
    stress = 10e3 / GIRDER.A / K.two + 12e6 / GIRDER.W_y / K.p02 / twisting
    assert hot(calc) == approx({"fire": K.level * FI * stress / 220})


def test_a_load_over_a_support_is_checked_in_fire_though_it_bends_nothing():
    calc = Beam(
        **GIRDER.keys, **K.keys, span=4, self_weight=False, s_s=50, point_loads=[[0, 60, 0]]
    ).calculate()
    assert hot(calc)["fire_web"] == approx(K.level * FI * utilisations(calc)["web_crippling"] / K.p02)


@pytest.mark.parametrize("V_Ed", [4, -4])
def test_an_open_section_is_class_4(V_Ed):
    calc = Section(**CHANNEL, **OPEN.keys, N_Ed=-20, M_y_Ed=2, M_z_Ed=0.2, V_Ed=V_Ed).calculate()
    stress = 20e3 / calc["A_g"] + 2e6 / least_modulus(calc, "y") + 0.2e6 / least_modulus(calc, "z")
    scale = OPEN.level * FI / OPEN.p02
    assert hot(calc) == approx(
        {"fire": scale * stress / 240, "fire_shear": scale * 4 * ETA / calc["V_b_Rd"] / M0}
    )


def test_an_open_column():
    """This channel is fully effective, so its centroid does not shift."""
    k = fire(15, 2e3 / 5)
    calc = Column(**CHANNEL | {"t_nom": 5}, **k.keys, L=2.5, N_Ed=30, M_y_Ed=2).calculate()
    A, W, scale = calc["A_g"], least_modulus(calc, "y"), k.level * FI / k.p02 / 240
    y, z, T = (k.softening * sqrt(A * 0.24 / calc[name]) for name in ("N_cr_y", "N_cr_z", "N_cr_TF"))
    n_y, n_z, n_T = (scale * 30e3 / A / chi(x, alpha, 0.2) for x, alpha in ((y, 0.49), (z, 0.49), (T, 0.34)))
    twisting = chi(k.softening * sqrt(W * 240e-6 / calc["M_cr"]), 0.34, 0.4)
    m = scale * 2e6 / W * max(k_in_fire("y", 1.1, y, n_y), 1 / twisting)
    assert hot(calc) == approx({"fire": scale * (30e3 / A + 2e6 / W), "fire_buckling": max(n_z, n_T) + m})


@pytest.mark.parametrize("restraint", ["none", "top_flange"])
def test_an_open_beam(restraint):
    keys = BEAM | {"span": 3, "g_line": 1, "restraint": restraint, "load_line": "shear_centre"}
    calc = Beam(**CHANNEL, **OPEN.keys, **keys).calculate()
    W, scale, twisting = least_modulus(calc, "y"), OPEN.level * FI / OPEN.p02, 1
    if restraint == "none":
        twisting = chi(OPEN.softening * sqrt(W * 240e-6 / calc["M_cr"]), 0.34, 0.4)
    shear = scale * 1.95 * ETA / calc["V_b_Rd"] / M0
    assert hot(calc) == approx({"fire": scale * 1.3 * 9e6 / 8 / W / 240 / twisting, "fire_shear": shear})


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ({"grade": "1.4432", "f_yb": 240, "f_u": 550}, ["fire"]),
        ({"grade": "1.4362", "fire_minutes": 44}, []),  # the fire itself passes 900 °C at 44.4 min
        ({"grade": "1.4362", "fire_minutes": 46}, ["fire_temperature"]),
        ({"T_t_Ed": 0.01}, ["fire_torsion"]),
    ],
)
def test_what_is_not_covered_in_fire(keys, expected):
    assert broken(Section(**CHANNEL | OPEN.keys | keys, M_y_Ed=0.01).calculate()) == expected


def test_the_time_of_failure_runs_from_nil_to_the_end_of_the_table():
    """Table 8.1 ends at 1100 °C, which the fire reaches at (10^(1080/345) - 1)/8 = 168.7 min."""
    found = [Section(**CHANNEL, **OPEN.keys, M_y_Ed=M).calculate()["t_fi"] for M in (50, 0.01)]
    assert found == approx([0, 168.8], abs=0.25)


@pytest.mark.parametrize(("minutes", "times"), [(60, range(0, 61, 5)), (61, [0, 15, 30, 45, 60, 61])])
def test_the_table_of_heating(minutes, times):
    table = Section(**GIRDER.keys, **K.keys | {"fire_minutes": minutes}, N_Ed=1).calculate().tables["heating"]
    assert list(table["t"]) == list(times)
    assert table.set_index("t").loc[30].tolist() == approx([841.8, K.theta], abs=0.05)


def test_shear_in_fire_is_that_of_the_worst_case():
    keys = BEAM | {"span": 3, "g_line": 1, "q_line": 2, "restraint": "both_flanges", "spans": 2}
    calc = Beam(**CHANNEL, **OPEN.keys, **keys).calculate()
    V_Ed = 0.625 * (1.3 + 1.5 * 2) * 3  # beside the middle support, with both spans loaded
    assert hot(calc)["fire_shear"] == approx(OPEN.level * FI / OPEN.p02 * V_Ed * ETA / calc["V_b_Rd"] / M0)


def test_a_column_that_is_bent_both_ways_in_fire_buckles_at_the_lesser_critical_moment():
    keys = CHANNEL | {
        "t_nom": 5,
        "shape": "hat",
        "h": 100,
        "L": 4,
        "M_y_Ed": 2,
        "psi_y": -1,
    }
    k = fire(15, 2e3 / 5)
    calc = Column(**keys, **k.keys).calculate()
    critical = printed(calc, "M_cr_y") + printed(calc, "M_cr_y_neg")
    W = least_modulus(calc, "y")
    twisting = chi(k.softening * sqrt(W * 240 / min(critical)), 0.34, 0.4)
    assert max(critical) > 1.2 * min(critical)
    assert max(hot(calc).values()) == approx(k.level * FI / k.p02 / 240 * 2e6 / W / twisting)
