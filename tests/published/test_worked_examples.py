"""Results printed in published worked examples. Each was seen second-hand, in the source named."""

from pytest import approx

from tests.cases import section

ACCESS_STEEL = {"h": 200, "b": 74, "b_bottom": 66, "c": 20.8, "r": 3, "corners": "sharp"}


def test_access_steel_sx022a_as_tabulated_in_scia_benchmark_38():
    calc = section(**ACCESS_STEEL)
    assert calc["t"] == approx(1.96)
    assert calc["I_eff_y"] == approx(4140000, rel=0.005)
    assert calc["W_eff_y_com"] == approx(40460, rel=0.005)
    assert calc["W_eff_y_ten"] == approx(43260, rel=0.005)


def test_access_steel_sx023a():
    assert section(**ACCESS_STEEL)["A_eff"] == approx(436.7, rel=0.005)


def test_eccs_tc7_worked_examples_2008_page_147_as_quoted_by_scad_soft():
    calc = section(h=102, b=120, c=26, r=10, grade="S355")
    assert [calc["A_g"], calc["I_y"], calc["I_z"]] == approx([734, 1391000, 1404500], rel=0.004)


def test_eccs_tc7_worked_examples_2008_page_170_as_quoted_by_scad_soft():
    calc = section(shape="hat", h=180, b=175, c=95, r=3.5, t_nom=3, grade="S355")
    assert [calc["A_g"], calc["I_y"], calc["I_z"]] == approx([2113.2, 10994000, 19231000], rel=0.004)


def test_eccs_tc7_worked_examples_2008_page_154_as_quoted_by_scad_soft():
    assert section(h=102, b=120, c=26, r=10, grade="S355")["A_eff"] == approx(467, rel=0.005)


def test_eccs_tc7_worked_examples_2008_page_177_as_quoted_by_scad_soft():
    """Its values are 2 % over those that its own neutral axis gives with the gross section of page 170."""
    calc = section(shape="hat", h=180, b=175, c=95, r=3.5, t_nom=3, grade="S355")
    found = [calc["I_eff_y"], calc["W_eff_y_com"], calc["W_eff_y_ten"]]
    I_eff, W_com, W_ten = printed = 9.73e6, 99280, 123110
    assert found == approx(printed, rel=0.025)
    assert [found[0] / W for W in found[1:]] == approx([I_eff / W_com, I_eff / W_ten], rel=0.002)

    # Only the crown loses area. It is 90.385 mm above the gross centroid.
    A, I, z = 2113.2, 10.994e6, 90.385
    shift = I_eff / W_com - z
    lost = A * shift / (z + shift)
    assert found[0] == approx(I - lost * z**2 - (A - lost) * shift**2, rel=0.003)


def test_access_steel_sx024a_from_a_note_on_scia_benchmark_40():
    assert section(h=100, b=40, c=15, r=3, t_nom=1)["A_eff"] == approx(118, rel=0.005)


def test_access_steel_sx027a():
    calc = section(shape="back_to_back", h=150, b=40, c=15, r=3, t_nom=1.2, corners="sharp")
    assert calc["A_eff"] == approx(322, rel=0.01)
