"""The finite strip method against cufsm-rs-py, and against plate theory."""

import math
import tracemalloc

import numpy as np
import pytest
from pytest import approx

from cfs_nb import InputError, Section, Signature
from cfs_nb._calc.items import Given, Step
from cfs_nb._mechanics import finite_strip
from cfs_nb._mechanics.midline import fold
from cfs_nb._mechanics.signature import Member, mesh_of, mode_at, signature_of
from cfs_nb._sections import critical
from tests.sections.strip_oracle import cufsm_curve
from tests.shapes import SHAPES, STEEL


@pytest.fixture
def solved(monkeypatch):
    """Runs a signature case, and gives the strip model that it solved as well."""
    members = []
    monkeypatch.setattr(
        critical, "signature_of", lambda member: members.append(member) or signature_of(member)
    )
    return lambda **keys: (Signature(**STEEL | keys).calculate(), members[0])


def lines(calc, prefix):
    made = (
        x.value if type(x) is Given else x.result for x in calc._working.items if type(x) in (Given, Step)
    )
    return [value for value in made if value.name.startswith(prefix)]


@pytest.mark.parametrize("load", ["N", "My", "Mz_neg"])
@pytest.mark.parametrize("name", ["Z", "sigma", "hat", "angle", "tube", "double_fold"])
def test_the_curve_agrees_with_cufsm(solved, name, load):
    calc, member = solved(**SHAPES[name], load=load)
    curve = calc.tables["signature"][::4]
    assert list(curve["sigma_cr"]) == approx(cufsm_curve(member, curve["l_cr"]), rel=1e-3)


@pytest.mark.parametrize(("load", "stress"), [("N", lambda z: 1), ("My", lambda z: (z - 99.2) / 99.2)])
def test_the_minima_agree_with_cufsm_on_its_own_finer_mesh(load, stress):
    import cufsm_rs

    calc = Signature(**STEEL | SHAPES["C"], t_coating=0, load=load).calculate()
    model = cufsm_rs.lipped_c(200, 70, 20, 1.6, ri=2)
    model.prop[0, 1:] = 210000, 210000, 0.3, 0.3, 210000 / 2.6
    model.node[:, 7] = [stress(z - model.node[:, 2].min()) for z in model.node[:, 2]]
    expected = cufsm_rs.signature(model, np.geomspace(50, 1500, 120)).minima[:, 1]
    assert [calc["sigma_cr_min_1"], calc["sigma_cr_min_2"]] == approx(list(expected), rel=0.01)


def test_a_square_tube_buckles_as_four_simply_supported_plates():
    points = [[0, 0], [100, 0], [100, 100], [0, 100], [0, 0]]
    calc = Signature(shape="custom", points=points, r=0, t_nom=1, grade="S355", corners="sharp").calculate()
    assert calc["sigma_cr_min_1"] == approx(4 * math.pi**2 * 210000 / (12 * 0.91) / 100**2, rel=0.002)
    assert calc["l_cr_min_1"] == approx(100, rel=0.01)


def test_a_minimum_that_is_not_there_is_said_not_to_be():
    calc = Signature(**STEEL | SHAPES["U"]).calculate()
    assert "sigma_cr_min_2" not in calc
    assert any("no distinct distortional minimum" in note for note in calc.to_dict()["notes"])


def test_a_long_member_buckles_as_an_euler_strut():
    calc = Signature(**STEEL | SHAPES["tube"], half_wavelength=9000).calculate()
    assert calc["sigma_cr"] == approx(math.pi**2 * 210000 * calc["I_z"] / calc["A_g"] / 9000**2, rel=0.01)


def test_bisection_takes_over_where_lanczos_is_slow(solved, monkeypatch):
    member = solved(**SHAPES["C"], load="Mz")[1]
    monkeypatch.setattr(finite_strip, "_MOST_STEPS", 2)
    assert mode_at(Member(*member), 700).stress == approx(cufsm_curve(member, [700])[0], rel=1e-4)


def test_bisection_finds_the_mode_that_lanczos_does(solved, monkeypatch):
    member = solved(**SHAPES["C"], load="My")[1]
    usual = mode_at(member, 600)
    monkeypatch.setattr(finite_strip, "_MOST_STEPS", 2)
    assert sum(mode_at(member, 600).movements, ()) == approx(sum(usual.movements, ()), abs=1e-3)


def test_two_hundred_equal_plates_buckle_as_one_does_in_little_memory():
    """Each side of a regular polygon is a simply supported plate. A dense matrix would take over 300 MB."""
    corners = [(math.cos(i * math.tau / 199), math.sin(i * math.tau / 199)) for i in (*range(199), 0)]
    width = 900 * math.dist(*corners[:2])
    mesh = mesh_of(fold([(900 * y, 900 * z) for y, z in corners], [0] * 200), 0.02)
    tracemalloc.start()
    mode = mode_at(Member(mesh, (1.0,) * len(mesh.nodes), 0.02, 210000, 0.3), width)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert mode.stress == approx(4 * math.pi**2 * 210000 / (12 * 0.91) * (0.02 / width) ** 2, rel=0.01)
    assert peak < 50e6


def test_the_option_puts_the_minima_in_place_of_the_formulae():
    curve = Signature(**STEEL | SHAPES["C"], load="N").calculate()
    calc = Section(**STEEL | SHAPES["C"], finite_strip="local_and_distortional").calculate()
    assert lines(calc, "lambda_bar_p_w")[0] == approx(math.sqrt(350 / curve["sigma_cr_min_1"]))
    assert lines(calc, "lambda_bar_d_1")[0] == approx(math.sqrt(350 / curve["sigma_cr_min_2"]))
    assert any("5.5.1(7)" in note for note in calc.to_dict()["notes"])


def test_without_a_distinct_minimum_the_spring_model_stays():
    deep = STEEL | {"shape": "C", "h": 300, "b": 45, "c": 12}
    calc = Section(**deep, finite_strip="distortional").calculate()
    assert calc["A_eff"] == Section(**deep).calculate()["A_eff"]
    assert any(
        "uniform compression the signature curve has no distinct" in x for x in calc.to_dict()["notes"]
    )


def test_a_lip_that_is_ignored_gains_nothing_from_the_strips():
    short = STEEL | {"shape": "C", "h": 80, "b": 70, "c": 8}
    calc = Section(**short, finite_strip="local_and_distortional").calculate()
    assert calc["M_cy_Rd"] == Section(**short).calculate()["M_cy_Rd"]


def test_an_outline_that_rounding_leaves_unsolvable_is_refused():
    points = [[i % 2 * 15, i * 8] for i in range(200)]
    with pytest.raises(InputError, match="too many small flats"):
        Signature(shape="custom", points=points, t_nom=1, r=1, grade="S350GD+Z").calculate()
