"""Every entry of the tables for stainless steel and aluminium, against the standards' own."""

import re

import pytest

from cfs_nb import Column
from cfs_nb._standards.grades import find_grade
from cfs_nb.codes import en1999_1_4 as ec9
from cfs_nb.codes import stainless as ss

# The Design Manual's Table 2.2: f_y and f_u of each form, with their footnotes. Then Table 2.7's density.
GRADES = """
1.4301 230    540    210    520    210    520    190    500    7900
1.4307 220    520    200    520    200    500    175    500    7900
1.4318 350    650    330    650    330    630    -      -      7900
1.4401 240    530    220    530    220    520    200    500    8000
1.4404 240    530    220    530    220    520    200    500    8000
1.4541 220    520    200    520    200    500    190    500    7900
1.4571 240    540    220    540    220    520    200    500    8000
1.4062 530(1) 700(1) 480(2) 680(2) 450    650    380(3) 650(3) 7800
1.4162 530(1) 700(1) 480(2) 680(2) 450    650    450(3) 650(3) 7700
1.4362 450    650    400    650    400    630    400(3) 600(3) 7800
1.4462 500    700    460    700    460    640    450(3) 650(3) 7800
1.4482 500(1) 700(1) 480(2) 660(2) 450    650    400(3) 650(3) 7800
1.4662 550(1) 750(1) 550(4) 750(4) 480    680    450(3) 650(3) 7700
1.4003 280    450    280    450    250(5) 450(5) 260(6) 450(6) 7700
1.4016 260    450    240    450    240(5) 430(5) 240(6) 400(6) 7700
1.4509 230    430    -      -      -      -      200(7) 420(3) 7700
1.4521 300    420    280    400    280(8) 420(8) -      -      7700
1.4621 230(5) 400(9) 230(8) 400(8) -      -      240(7) 420(7) 7700
"""
FORMS = {"cold_rolled_strip": 8, "hot_rolled_strip": 13.5, "plate": 75, "bar": 250}
FOOTNOTES = {"1": 6.4, "2": 10, "3": 160, "4": 13, "5": 25, "6": 100, "7": 50, "8": 12, "9": 6}
ROWS = {line.split()[0]: line.split()[1:] for line in GRADES.strip().splitlines()}


@pytest.mark.parametrize("number", ROWS)
def test_strengths_and_density_of_a_stainless_grade(number):
    *cells, density = ROWS[number]
    for (form, t_max), f_y, f_u in zip(FORMS.items(), cells[::2], cells[1::2], strict=True):
        t_max = min([t_max, *(FOOTNOTES[mark] for mark in re.findall(r"\((\d)\)", f_y + f_u))])
        listed = (None, None, None) if f_y == "-" else (int(f_y[:3]), int(f_u[:3]), t_max)
        grade = find_grade(number, form)
        assert (grade.f_yb, grade.f_u, grade.t_max, grade.density) == (*listed, int(density)), form


def test_no_other_stainless_grade_has_a_strength_or_a_density():
    assert set(ss.TABLE_2_2) == set(ss.TABLE_2_7) == set(ROWS)
    assert tuple(FORMS) == ss.PRODUCT_FORMS


def test_cold_worked_strengths():
    """Table 2.3. Grade 1.4318 has 350 N/mm² when annealed, so it has no CP350."""
    assert dict(ss.TABLE_2_3) == {
        ("1.4301", "CP350"): (350, 600),
        ("1.4301", "CP500"): (460, 650),
        ("1.4318", "CP500"): (460, 650),
        ("1.4541", "CP350"): (350, 600),
        ("1.4541", "CP500"): (460, 650),
        ("1.4401", "CP350"): (350, 600),
        ("1.4401", "CP500"): (460, 650),
        ("1.4571", "CP350"): (350, 600),
        ("1.4571", "CP500"): (460, 650),
    }


def test_stainless_bolts():
    """Table 2.6, without its class 100."""
    assert dict(ss.TABLE_2_6) == {"50": 500, "70": 700, "80": 800}


def test_families():
    """Table A.1, without 1.4406, which has neither a strength nor a corrosion class."""
    listed = {
        "austenitic": "1.4301 1.4306 1.4307 1.4311 1.4318 1.4401 1.4404 1.4429 1.4432 1.4435 1.4439 1.4529 "
        "1.4539 1.4541 1.4547 1.4565 1.4567 1.4571 1.4578",
        "duplex": "1.4062 1.4162 1.4362 1.4410 1.4462 1.4482 1.4501 1.4507 1.4662",
        "ferritic": "1.4003 1.4016 1.4509 1.4512 1.4521 1.4621",
    }
    assert dict(ss.FAMILIES) == {number: family for family, row in listed.items() for number in row.split()}


def test_elastic_constants_and_partial_factors():
    """The manual's 2.3.1 and Table 4.1; EN 1999-1-4 2(3) and 2(4), with the constants of EN 1999-1-1."""
    assert dict(ss.ELASTIC_CONSTANTS) == {"E": 200e3, "nu": 0.3}
    assert dict(ss.FACTORS) == {"gamma_M0": 1.10, "gamma_M1": 1.10, "gamma_M2": 1.25}
    assert dict(ec9.ELASTIC_CONSTANTS) == {"E": 70e3, "nu": 0.3}
    assert dict(ec9.FACTORS) == {"gamma_M1": 1.10, "gamma_M3": 1.25, "gamma_M_ser": 1.0}


@pytest.mark.parametrize(
    ("kind", "manual", "eurocode"),
    [
        ("angle or channel", (0.76, 0.2), (0.49, 0.40)),
        ("lipped channel", (0.49, 0.2), (0.49, 0.40)),
        ("RHS", (0.49, 0.3), (0.49, 0.40)),
        ("CHS", (0.49, 0.2), (0.49, 0.40)),
        ("welded, major axis", (0.49, 0.2), (0.49, 0.20)),
        ("welded, minor axis", (0.76, 0.2), (0.76, 0.20)),
    ],
)
def test_flexural_buckling_curves(kind, manual, eurocode):
    """Tables 6.1 and 6.2."""
    assert (ss.TABLE_6_1[kind], ss.TABLE_6_2[kind]) == (manual, eurocode)


@pytest.mark.parametrize(("grade", "plateau"), [("1.4301", 0.3), ("1.4462", 0.3), ("1.4003", 0.2)])
def test_a_ferritic_box_has_the_shorter_plateau(grade, plateau):
    """Table 6.1, cold formed RHS."""
    calc = Column(shape="RHS", h=100, b=50, t_nom=4, r=6, grade=grade, L=2.7, N_Ed=20).calculate()
    for axis in "yz":
        slenderness = (calc["A_g"] * calc["f_yb"] / (1e3 * calc[f"N_cr_{axis}"])) ** 0.5
        phi = 0.5 * (1 + 0.49 * (slenderness - plateau) + slenderness**2)
        assert calc[f"chi_{axis}"] == pytest.approx(1 / (phi + (phi**2 - slenderness**2) ** 0.5))


def test_torsional_buckling_curve():
    """6.3.4."""
    assert ss.TORSIONAL_CURVE == (0.34, 0.2)


@pytest.mark.parametrize(
    ("family", "n", "box", "tube", "hardening"),
    [
        ("ferritic", 14, (1.3, 0.45, 1.6), (1.9, 0.35, 1.3), (0.40, 0.45, 0.60)),
        ("austenitic", 7, (2.0, 0.30, 1.3), (2.5, 0.30, 1.3), (0.10, 0.16, 1.00)),
        ("duplex", 8, (1.5, 0.40, 1.4), (2.0, 0.38, 1.3), (0.10, 0.16, 1.00)),
    ],
)
def test_coefficients_of_a_family(family, n, box, tube, hardening):
    """Tables 6.4, 6.6 and D.1."""
    assert ss.TABLE_6_4[family] == n
    assert (ss.TABLE_6_6["RHS", family], ss.TABLE_6_6["CHS", family]) == (box, tube)
    assert ss.TABLE_D_1[family] == hardening


# Table 8.1: k_p0.2, k_2, k_u and k_E, at 20 °C and then at each 100 °C.
FIRE = {
    "1.4301 1.4307 1.4318": (
        "1.00 0.78 0.65 0.60 0.55 0.50 0.46 0.38 0.25 0.15 0.07 0.05",
        "1.31 1.02 0.88 0.82 0.78 0.73 0.68 0.54 0.35 0.18 0.08 0.06",
        "1.00 0.81 0.72 0.68 0.66 0.61 0.54 0.40 0.25 0.13 0.08 0.05",
        "1.00 0.96 0.92 0.88 0.84 0.80 0.76 0.71 0.63 0.45 0.20 0.10",
    ),
    "1.4401 1.4404 1.4541": (
        "1.00 0.86 0.72 0.67 0.62 0.60 0.56 0.50 0.41 0.22 0.14 0.07",
        "1.19 1.13 0.98 0.92 0.85 0.82 0.75 0.68 0.50 0.26    -    -",
        "1.00 0.87 0.80 0.78 0.77 0.74 0.67 0.51 0.34 0.19 0.10 0.07",
        "1.00 0.96 0.92 0.88 0.84 0.80 0.76 0.71 0.63 0.45 0.20 0.10",
    ),
    "1.4571": (
        "1.00 0.89 0.82 0.77 0.72 0.69 0.65 0.59 0.51 0.29 0.15",
        "1.31 1.16 1.07 1.01 0.95 0.91 0.85 0.76 0.63 0.38 0.18",
        "1.00 0.88 0.81 0.79 0.79 0.77 0.71 0.57 0.38 0.23 0.10",
        "1.00 0.96 0.92 0.88 0.84 0.80 0.76 0.71 0.63 0.45 0.20",
    ),
    "1.4362 1.4062 1.4482": (
        "1.00 0.83 0.75 0.69 0.58 0.43 0.27 0.14 0.07 0.04",
        "1.15 0.94 0.82 0.77 0.70 0.59 0.45 0.28 0.14 0.05",
        "1.00 0.94 0.87 0.79 0.70 0.59 0.47 0.33 0.20 0.09",
        "1.00 0.96 0.92 0.88 0.84 0.80 0.76 0.71 0.63 0.45",
    ),
    "1.4462 1.4162 1.4662": (
        "1.00 0.82 0.70 0.65 0.60 0.53 0.42 0.27 0.15 0.07 0.01",
        "1.12 0.96 0.86 0.82 0.76 0.67 0.55 0.37 0.21 0.11 0.03",
        "1.00 0.96 0.91 0.88 0.82 0.71 0.56 0.38 0.22 0.14 0.06",
        "1.00 0.96 0.92 0.88 0.84 0.80 0.76 0.71 0.63 0.45 0.20",
    ),
    "1.4509 1.4521 1.4621": (
        "1.00 0.88 0.83 0.78 0.73 0.66 0.53 0.39 0.10 0.04 0.02",
        "1.12 1.01 0.99 0.92 0.90 0.86 0.71 0.48 0.13 0.04 0.02",
        "1.00 0.93 0.91 0.88 0.82 0.78 0.64 0.41 0.11 0.03 0.01",
        "1.00 0.98 0.95 0.92 0.86 0.81 0.75 0.54 0.33 0.21 0.09",
    ),
    "1.4003 1.4016": (
        "1.00 0.93 0.91 0.89 0.87 0.75 0.43 0.16 0.10 0.06 0.04",
        "1.19 1.12 1.09 1.04 1.08 1.01 0.48 0.18 0.12 0.09 0.06",
        "1.00 0.93 0.89 0.87 0.84 0.82 0.33 0.13 0.09 0.07 0.05",
        "1.00 0.98 0.95 0.92 0.86 0.81 0.75 0.54 0.33 0.21 0.09",
    ),
}


@pytest.mark.parametrize("group", FIRE)
def test_reduction_factors_in_fire(group):
    """Where the table has no strength at 2 % strain, the proof strength is a safe one."""
    listed = tuple(
        (max(100 * i, 20), float(k_p02), float(k_p02 if k_2 == "-" else k_2), float(k_u), float(k_E))
        for i, (k_p02, k_2, k_u, k_E) in enumerate(zip(*map(str.split, FIRE[group]), strict=True))
    )
    for number in group.split():
        assert ss.TABLE_8_1[number] == listed


def test_no_other_grade_has_factors_in_fire():
    assert set(ss.TABLE_8_1) == set(" ".join(FIRE).split())


# EN 1999-1-4 Table 3.1: the tempers, the greatest thickness, f_u and f_o. A bar parts two tempers' values.
ALLOYS = """
3003      H18         3     190 170
3003      H48         3     180 165
3004      H14|H24/H34 6|3   220 180|170
3004      H16|H26/H36 4|3   240 200|190
3004      H18|H28/H38 3|1.5 260 230|220
3004      H44         3     210 180
3004      H46         3     230 200
3004      H48         3     260 220
3005      H16         4     195 175
3005      H18|H28     3     220 200|190
3005      H48         3     210 180
3103      H18         3     185 165
3105      H18|H28     3|1.5 195 180|170
3105      H48         3     195 170
5005      H18         3     185 165
5052      H14         6     230 180
5052      H16|H26/H36 6     250 210|180
5052      H18|H28/H38 3     270 240|210
5052      H46         3     250 180
5052      H48         3     270 210
5251      H14         6     210 170
5251      H16|H26/H36 4     230 200|170
5251      H18|H28/H38 3     255 230|200
5251      H46         3     210 165
5251      H48         3     250 215
6025-7072 H34         5     210 165
6025-7072 H36         5     220 185
"""


def test_strengths_of_every_alloy_and_temper():
    listed = {
        (alloy, temper): tuple(float(cell.split("|")[-side]) for cell in cells)
        for alloy, tempers, *cells in map(str.split, ALLOYS.strip().splitlines())
        for side, alike in enumerate(tempers.split("|"))
        for temper in alike.split("/")
    }
    assert set(ec9.TABLE_3_1) == set(listed)
    for (alloy, temper), row in listed.items():
        grade = find_grade(f"EN AW-{alloy} {temper}")
        assert (grade.t_max, grade.f_u, grade.f_yb, grade.density) == (*row, 2700), grade.name
