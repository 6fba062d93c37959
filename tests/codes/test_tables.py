"""Every entry of the tables and constants for carbon steel and for actions, against its source."""

import pytest
from scipy.stats import t as student

from cfs_nb._mechanics import stability
from cfs_nb.codes import bs5950_1, en1990, en1991_1_1, en1993_1_1, en1993_1_3


def grades(rows):
    """Rows of `grade f_yb f_u`, parted by semicolons or lines."""
    split = (row.split() for row in rows.strip().replace("\n", ";").split(";"))
    return {grade: (int(f_yb), int(f_u)) for grade, f_yb, f_u in split}


def test_en_1993_1_3_table_3_1a():
    assert dict(en1993_1_3.TABLE_3_1A) == grades("""
        S235 235 360; S275 275 430; S355 355 510
        S275N 275 370; S355N 355 470; S420N 420 520; S460N 460 550
        S275NL 275 370; S355NL 355 470; S420NL 420 520; S460NL 460 550
        S275M 275 360; S355M 355 450; S420M 420 500; S460M 460 530
        S275ML 275 360; S355ML 355 450; S420ML 420 500; S460ML 460 530
    """)


def test_en_1993_1_3_table_3_1b():
    assert dict(en1993_1_3.TABLE_3_1B) == grades("""
        CR220 220 300; CR250 250 330; CR320 320 400
        S220GD+Z 220 300; S250GD+Z 250 330; S280GD+Z 280 360; S320GD+Z 320 390; S350GD+Z 350 420
        S315MC 315 390; S355MC 355 430; S420MC 420 480; S460MC 460 520; S500MC 500 550
        S550MC 550 600; S600MC 600 650; S650MC 650 700; S700MC 700 750
        S260NC 260 370; S315NC 315 430; S355NC 355 470; S420NC 420 530
        H240LA 240 340; H280LA 280 370; H320LA 320 400; H360LA 360 430; H400LA 400 460
        H260LAD 240 340; H300LAD 280 370; H340LAD 320 400; H380LAD 360 430; H420LAD 400 460
        S220GD+ZA 220 300; S250GD+ZA 250 330; S280GD+ZA 280 360; S320GD+ZA 320 390; S350GD+ZA 350 420
        S220GD+AZ 220 300; S250GD+AZ 250 330; S280GD+AZ 280 360; S320GD+AZ 320 390; S350GD+AZ 350 420
        DX51D+Z 140 270; DX52D+Z 140 270; DX53D+Z 140 270
    """)


def test_the_grades_of_en_10346_that_the_tables_lack():
    assert dict(en1993_1_3.OTHER_GRADES) == grades("""
        S390GD+Z 390 460; S450GD+Z 450 510; S550GD+Z 550 560
        S390GD+ZA 390 460; S450GD+ZA 450 510; S550GD+ZA 550 560
        S390GD+AZ 390 460; S450GD+AZ 450 510; S550GD+AZ 550 560
        S420GD+Z 420 480; S420GD+ZA 420 480; S420GD+AZ 420 480
    """)


def test_en_1993_1_3_recommended_partial_factors():
    assert dict(en1993_1_3.FACTORS) == {"gamma_M0": 1, "gamma_M1": 1, "gamma_M2": 1.25, "gamma_M_ser": 1}


def test_en_1993_1_3_torsional_lengths_of_6_2_3():
    assert dict(en1993_1_3.TORSIONAL_LENGTHS) == {"partial": 1.0, "significant": 0.7}


def test_en_1993_1_3_table_a_2():
    assert list(en1993_1_3.TABLE_A_2) == [4, 5, 6, 8, 10, 20, 30]
    assert list(en1993_1_3.TABLE_A_2.values()) == [2.63, 2.33, 2.18, 2.00, 1.92, 1.76, 1.73]
    for n, k in en1993_1_3.TABLE_A_2.items():  # the 5 % fractile with an unknown variance
        assert k == pytest.approx(student.ppf(0.95, n - 1) * (1 + 1 / n) ** 0.5, abs=0.015)


def test_en_1993_1_3_failure_factors_of_a_6_3_3():
    printed = {"yielding": 0.9, "deformation": 0.9, "local_buckling": 0.8, "instability": 0.7}
    assert dict(en1993_1_3.FAILURE_FACTORS) == printed


def test_en_1993_1_1_elastic_constants_of_3_2_6():
    assert dict(en1993_1_1.ELASTIC_CONSTANTS) == {"E": 210000, "nu": 0.3}


def test_en_1993_1_1_table_6_1():
    assert dict(en1993_1_1.TABLE_6_1) == {"a0": 0.13, "a": 0.21, "b": 0.34, "c": 0.49, "d": 0.76}


def test_en_1990_tables_a1_1_and_a1_2b():
    partial = {"gamma_G": 1.35, "gamma_G_inf": 1.0, "gamma_Q": 1.5, "xi": 0.85}
    combination = {"psi_0_imposed": 0.7, "psi_0_roof": 0, "psi_0_snow": 0.5, "psi_0_wind": 0.6}
    assert dict(en1990.FACTORS) == partial | combination


def test_en_1991_1_1_table_6_2_underlined_values():
    homes = {"A": (2.0, 2.0), "A_stairs": (2.0, 2.0), "A_balconies": (2.5, 2.0)}
    crowds = {"C1": (3.0, 4.0), "C2": (4.0, 4.0), "C3": (5.0, 4.0), "C4": (5.0, 7.0), "C5": (5.0, 4.5)}
    offices_and_shops = {"B": (3.0, 4.5), "D1": (4.0, 4.0), "D2": (5.0, 7.0)}
    assert dict(en1991_1_1.TABLE_6_2) == homes | crowds | offices_and_shops


def test_bs_5950_1_table_22():
    non_sway = {"fixed": 0.7, "partly_fixed": 0.85, "one_end_fixed": 0.85, "pinned": 1.0}
    sway = {"sway_fixed": 1.2, "sway_partly_fixed": 1.5, "cantilever": 2.0}
    assert dict(bs5950_1.TABLE_22) == non_sway | sway


def test_moment_factors_are_those_of_finite_elements():
    # At -0.75 the value is 2.58, but the entry also serves down to -1.
    assert list(stability.END_MOMENT_FACTORS) == [1, 0.75, 0.5, 0.25, 0, -0.25, -0.5, -0.75, -1]
    assert list(stability.END_MOMENT_FACTORS.values()) == [1, 1.14, 1.31, 1.52, 1.77, 2.05, 2.33, 2.56, 2.56]
    assert stability.LOAD_FACTORS == {"uniform_load": (1.127, 0.454), "point_load": (1.348, 0.63)}
