"""The lines and tables behind an effective section, and the use of finite strips in it: EN 1993-1-3 5.5."""

import math

import pytest
from pytest import approx

from cfs_nb import Section, Signature
from cfs_nb._calc.items import Given, Step, Table

STEEL = {"t_nom": 1, "t_coating": 0, "r": 0, "corners": "sharp", "grade": "S350GD+Z"}
C = STEEL | {"shape": "C", "h": 151, "b": 51, "c": 15.5}  # 150, 50 and 15 on the mid-line
VEE = {"grooves_web": 1, "groove_web_width": 16, "groove_web_depth": 6}


def worked(sizes, **keys):
    return Section(**sizes | {"finite_strip": "none"} | keys).calculate()


def lines(calc, name):
    values = (
        x.result if type(x) is Step else x.value for x in calc._working.items if type(x) in (Step, Given)
    )
    return [float(value) for value in values if value.name == name]


def tables(calc, opening):
    return [x.rows() for x in calc._working.items if type(x) is Table and x.caption.startswith(opening)]


def notes(calc):
    return " ".join(calc.to_dict()["notes"])


def rho(lambda_p):
    return min((lambda_p - 0.22) / lambda_p**2, 1)


B_E2 = 25 * rho(50 / (56.8 * math.sqrt(235 / 350)))
LIP = 15 / (28.4 * math.sqrt(0.5 * 235 / 350))
C_EFF = 15 * (LIP - 0.188) / LIP**2


def test_the_edges_of_a_web_are_numbered_from_the_more_compressed():
    calc = worked(C)
    assert (lines(calc, "z_1"), lines(calc, "z_2")) == ([75], [-75])


@pytest.mark.parametrize("shape", ["C", "Z"])
def test_an_edge_stiffener_is_listed_from_the_web_outwards(shape):
    for flange, lip, _ in tables(worked(C, shape=shape, iterate=False), "The stiffener is")[:2]:
        assert flange[1:5] == approx((B_E2, 50 - B_E2 / 2, 0, B_E2 / 12))
        assert lip[1:5] == approx((C_EFF, 50, C_EFF / 2, C_EFF**3 / 12))


@pytest.mark.parametrize("side", [1, -1])
def test_a_groove_is_listed_with_its_depth_positive(side):
    points = [[20, 200], [0, 200], [0, 108], [6 * side, 100], [0, 92], [0, 0], [20, 0]]
    calc = worked(STEEL, shape="custom", points=points, iterate=False)
    b_e = 46 * rho(92 / (56.8 * math.sqrt(235 / 350)))
    rows = tables(calc, "The stiffener is")[0][:4]
    assert [x for row in rows for x in row[1:3]] == approx([b_e, 0, 10, 3, 10, 3, b_e, 0])
    assert (lines(calc, "b_1")[0], lines(calc, "b_2")[0], lines(calc, "s_d_2")) == (102, 102, [204])


def test_the_iteration_stops_at_the_first_pass_that_changes_nothing():
    passes = tables(worked(C), "Passes for")[0]
    assert [row[0] for row in passes] == [str(n + 1) for n in range(len(passes))]
    assert passes[0][1:3] == approx((B_E2, C_EFF))
    *_, third, second, last = (row[-1] for row in passes)
    assert abs(last - second) < 5e-5 < abs(second - third)


def test_widths_that_are_whole_need_no_iteration():
    calc = worked(C, b=31, c=9.5)
    assert lines(calc, "chi_d_1")[0] < 1
    assert not tables(calc, "Passes for")


def test_finite_strips_give_every_width_and_the_stiffener_one_stress_each():
    curve = Signature(**C, load="N").calculate()
    lambda_p, lambda_d = (math.sqrt(350 / curve[f"sigma_cr_min_{n}"]) for n in (1, 2))
    b_e, c_eff = 25 * rho(lambda_p), 15 * (lambda_p - 0.188) / lambda_p**2
    A_eff = 150 * rho(lambda_p) + 2 * b_e + 2 * (b_e + c_eff) * 0.66 / lambda_d
    assert lambda_d > 1.38
    assert worked(C, finite_strip="local_and_distortional")["A_eff"] == approx(A_eff)


def test_finite_strips_give_the_same_stresses_upside_down():
    upright, inverted = (
        worked(C, b=b, b_bottom=b_bottom, finite_strip="local_and_distortional")
        for b, b_bottom in ((51, 41), (41, 51))
    )
    assert inverted["M_cy_Rd_neg"] == approx(upright["M_cy_Rd"], rel=1e-4)
    assert inverted["M_cy_Rd_neg"] != approx(worked(C, b=41, b_bottom=51)["M_cy_Rd_neg"], rel=1e-3)


def test_a_groove_takes_the_distortional_stress_of_the_strips():
    calc = worked(C | VEE, finite_strip="distortional")
    in_web = lines(calc, "sigma_cr_d")[-1]  # the last state compresses the web and neither lip
    assert not lines(calc, "sigma_cr_l")
    assert lines(calc, "lambda_bar_d_w_a")[-1] == approx(math.sqrt(350 / in_web))


def test_a_section_with_no_stiffener_takes_its_least_stress_as_local():
    plain = STEEL | {"shape": "U", "h": 101, "b": 45.5}
    least = Signature(**plain, load="N").calculate()["sigma_cr_min_1"]
    calc = worked(plain, finite_strip="local_and_distortional")
    assert (lines(calc, "sigma_cr_l")[0], lines(calc, "sigma_cr_d")) == (approx(least), [])


@pytest.mark.parametrize(
    ("sizes", "is_neglected"),
    [
        (C | VEE, False),
        (C | {"grooves_flange": 1, "groove_flange_width": 12, "groove_flange_depth": 4}, True),
        (STEEL | {"shape": "hat", "h": 46, "b": 81, "c": 7}, True),
    ],
)
def test_strips_are_not_used_for_local_buckling_if_they_would_credit_what_is_neglected(sizes, is_neglected):
    calc = worked(sizes, finite_strip="local_and_distortional")
    assert ("would credit" in notes(calc)) == is_neglected
    assert bool(lines(calc, "sigma_cr_l")) != is_neglected


def test_turning_a_section_in_its_plane_leaves_its_effective_area():
    points = [50 + 15j, 50, 0, 150j, 50 + 150j, 50 + 135j]
    turned = [[(point * (0.8 + 0.6j)).real, (point * (0.8 + 0.6j)).imag] for point in points]
    assert worked(STEEL, shape="custom", points=turned)["A_eff"] == approx(worked(C)["A_eff"], rel=1e-7)


def test_a_fully_effective_section_keeps_its_centroid_and_stiffness():
    calc = worked(C, h=25, b=21, c=8.5)
    assert (calc["A_eff"], calc["e_Ny"], calc["e_Nz"]) == (calc["A_g"], 0, 0)
    assert (calc["I_eff_y"], calc["W_eff_y_com"]) == (calc["I_y"], approx(calc["I_y"] / 12))


def test_tabulated_values_name_their_source_and_a_square_lip_is_not_resolved():
    calc = worked(C)
    sources = {x.value.name: x.source for x in calc._working.items if type(x) is Given}
    assert sources["k_sigma_1"] == "EN 1993-1-5 Table 4.1"
    assert not lines(calc, "c_n")
    assert any(type(x) is Table and x.source.endswith("5.5.3.2(6) (5.14)") for x in calc._working.items)


def test_the_strips_compress_the_side_that_is_asked_for():
    web_compressed = Signature(**C, load="Mz_neg").calculate()["sigma_cr_min_1"]
    assert lines(worked(C, finite_strip="local_and_distortional"), "sigma_cr_l")[-1] == approx(web_compressed)
