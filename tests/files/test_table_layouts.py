"""Every cell of a table that is not empty is used, carried through, or named in a message."""

import random

import pytest
from pytest import approx

from cfs_nb import InputError, Section, TestSeries, catalogue
from tests.files.tables import csv_of, plan_of, values
from tests.files.workbooks import KINDS, Formatted, rewritten, workbook

KIP = 4.4482216152605  # kN


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("id,w_up\nA,3\n\nid,span,w_up\nB,5,1\n", "row 4: is a second row of headings, after those in row 1"),
        ("id,span,w_up\nB,5,1\n\nid,w_up\nA,3\n", "row 4: is a second row of headings, after those in row 1"),
        ("span,w_up\n5,1\nw_up,span\n1,5\n", "row 3: is a second row"),
        ("span [m]\n5\nspan [ft]\n16\n", "above the headings in row 3"),
        ("id,title,span\na,x,1\nid,grade\n", "row 3: is a second row"),
        ("w_up\n3\n\nid,span\nB,5\n", "row 1: has w_up and '3' above the headings in row 4"),
        ("w_up,2.2\n\nid,span\nB,5\n", "row 1: has w_up and '2.2' above"),
        ("Barn,,W_up [kPa]:,,2.2\nid,span\nB,5\n", "has w_up and '2.2' above"),
        ("w_up = 2.2\nid,span\nB,5\n", "has w_up and '2.2' above"),
        ("w_up,=,2.2\nid,span\nB,5\n", "has w_up and '2.2' above"),
        ("grade,S280GD\nid,span\nB,5\n", "has grade and 'S280GD' above"),
        ("cleats,no\nid,span\nB,5\n", "has cleats and 'no' above"),
        ('id,w_up,# note\na,0.5,"see sketch\nb,3,x\n', "row 2: has an open quote before 'see sketch'"),
        ('id,w_up,# note\na,0.5,"see sketch\nb,3,gap of 2"\nc,3,\n', "row 2: has an open quote"),
        ('id;w_up\n"a;1\n' + "b;3\n" * 40_000, "row 2: has an open quote"),
        ('id, span, # note\nA, 5, "over door\nB, 9, lap 6"\n', "row 2: has an open quote"),
        ('id,span,# note\nA,5 m,"over door\nB,9 m,lap 6"\n', "row 2: has an open quote"),
        ('id,span,# note,w_up\nA,5,"over door\nB,9,"at eaves"\n', "row 2: has an open quote"),
        ('id,span,# note,w_up\nA,5,"over door\nB,9,lap 6"\n', "row 2: has an open quote"),
        (",(k),\nid,N_Ed,span\nA,30,3\n", "has the unit 'k'"),
        (",tons,\nid,N_Ed,span\nA,30,3\n", "has the unit 'tons'"),
        ("id,span,#REF!\na,5,2.2\n", "the heading of column C: '#REF!' is a spreadsheet's error"),
        ("id;span;#BEZUG!\na;5;2,2\n", "column C"),
        ("id,span,#N/A\na,5,2.2\n", "column C"),
        ("id,span,#¿NOMBRE?\na,5,2.2\n", "column C"),
        ("id,span,w_up\n,[furlong],[kPa]\na,5,1\n", "has the unit 'furlong'"),
        ("id,span\n,furlongs\na,5\n", "has the unit 'furlongs'"),
        ("id,span,w_up\n,kN,kPa\na,5,1\n", "has the unit 'kN'"),
        ("id,span [m]\n,ft\na,5\n", "has the units 'm' and 'ft'"),
        (",m\nid,span\n,ft\na,5\n", "row 1: is a row of units, but has 'm'"),
        ("id,span,w_up\n,ft,2\na,5,1\n", "row 2: is a row of units, but has '2'"),
        ("id,span\na,5\n,[ft]\nb,16\n", "row 3: has a unit but no number"),
        (",ft\nBarn\nid,span\nb,16\n", "row 1: has a unit but no number"),
    ],
    ids=lambda text: text[:30],
)
def test_a_table_that_would_be_misread_is_refused_with_the_place(text, cause, tmp_path):
    with pytest.raises(InputError) as error:
        plan_of(csv_of(tmp_path, text))
    assert cause in str(error.value)


@pytest.mark.parametrize(
    "text",
    [
        "id,N_Ed,L\n,[kip],[mm]\na,30,3000\n",
        "id,N_Ed,L,cleats\n-,kip,mm,y/n\n\na,30,3000\n",
        ",kip,(mm)\nid,N_Ed,L\na,30,3000\n",
        "id,N_Ed [kip],L\n,kip,-\na,30,3\n",
        'id,"N_Ed\n[kip]",L\na,30,3\n',
        "id,N_Ed,L\n,kip,mm\n\nid,N_Ed,L\n,kip,mm\na,30,3000\n",
    ],
)
def test_a_row_of_units_is_used(text, tmp_path):
    path = csv_of(tmp_path, text)
    assert values(path, "N_Ed", "column") + values(path, "L", "column") == approx([30 * KIP, 3])


def test_a_row_of_units_tells_apart_names_that_differ_in_case(tmp_path):
    assert plan_of(csv_of(tmp_path, "Span,Q_k\nm,kN/m2\n5,0.6\n")).columns == ["span", "q_k"]


def test_what_stands_above_the_headings_is_named(tmp_path):
    plan = plan_of(csv_of(tmp_path, "Project,Barn\nAll loads in psf\n,Span,Loads\nid,span,w_up\na,5,1\n"))
    assert plan.doubts == [
        "Not used, above the headings of table.csv: 'Project' in A1, 'Barn' in B1, 'All loads in psf' in A2, "
        "'Span' in B3 and 'Loads' in C3."
    ]


def test_a_setting_below_the_table_is_warned_of(tmp_path):
    assert "the id w_up" in plan_of(csv_of(tmp_path, "id,span\na,5\n\nw_up,2.2\n")).doubts[0]


@pytest.mark.parametrize(
    ("text", "ids"),
    [
        ("id,shape,span\nb,C,5\nc,Z,6\n", ["b", "c"]),
        ("id,span\n-,[-]\na,5\n", ["a"]),
        ("id,span\na,5\nid,span\nb,6\n", ["a", "b"]),
        ('id,span,# note\na,5,"two lines,\nwith a comma"\nb,6,12" gap\n', ["a", "b"]),
        ("id,span,#why?,#2\na,5,x,#REF!\n", ["a"]),
        ("sep=;\nid;span\na;5\n" + ";;;\n" * 30_000 + "b;6" + ";" * 500, ["a", "b"]),
        ("id,span\nmin,4\nP2,6\nmax,6\n", ["min", "P2", "max"]),
        ("id,span\nP1,2\nP2,3\nP3,5\n", ["P1", "P2", "P3"]),
    ],
    ids=range(8),
)
def test_a_sound_table_is_read_with_no_warning(text, ids, tmp_path):
    plan = plan_of(csv_of(tmp_path, text))
    assert ([row.id for row in plan.rows], {row.fault for row in plan.rows}, plan.doubts) == (ids, {""}, [])


def test_an_error_or_a_half_typed_list_marks_only_its_row(tmp_path):
    path = csv_of(tmp_path, "span [mm],title\n5000,#NV\n4000 + 7 m,\n4000 + 7e+3,\n4 m + 7 m,\n")
    error, mixed, *rest = values(path, "span")
    assert error.startswith("title: '#NV'") and "unit on only some" in mixed and rest == [(4, 7), (4, 7)]


@pytest.mark.parametrize(
    ("last", "is_case", "is_doubted"),
    [
        ("Summe,15,3.3", False, False),
        ("Łącznie,15,3.3", False, False),
        (",15,3.3", False, False),
        ("Moyenne,5,1.1", False, False),
        ("Eaves,5,1.1", True, True),
        ("Mean wind,7,1", True, True),
        ("Eaves,5,1.3", True, False),
    ],
)
def test_a_total_among_cases(last, is_case, is_doubted, tmp_path):
    plan = plan_of(csv_of(tmp_path, f"id,span,w_up\nP1,4,1\nP2,5,1.1\nP3,6,1.2\n{last}\n"))
    assert [not row.fault for row in plan.rows] == [True, True, True, is_case]
    assert bool(plan.doubts) == is_doubted


@pytest.mark.parametrize(
    ("formula", "is_case"), [("SUM(B2:B3)", False), ("MAX(B2:B3)", True), ("SUM(C4:D4)", True)]
)
def test_a_formula_that_sums_its_own_column_is_no_case(formula, is_case, tmp_path):
    path = workbook(tmp_path, "xlsx", [["id", "span"], ["P1", 4], ["P2", 5], ["P3", 7.5]])
    rewritten(
        path, "xl/worksheets/sheet1.xml", lambda x: x.replace(b"<v>7.5", f"<f>{formula}</f><v>7.5".encode())
    )
    rewritten(path, "xl/workbook.xml", lambda xml: xml.replace(b' fullCalcOnLoad="1"', b""))
    assert (not plan_of(path).rows[2].fault) == is_case


SERIES = {"grade": "S350GD+Z", "t_nom": 2, "f_yb_obs": 360, "t_obs": 1.96}
TESTS = "# test,R_obs\n1,10\n2,10.4\n3,9.6\n4,10.2\n"


@pytest.mark.parametrize(
    "more",
    [
        "Mittelwert,10.05",
        "Średnia,11",
        "平均,10.05",
        "x̄,10.05",
        "Wastani,10.05",  # a language that is in no list
        "Wastani,10.1",
        "Jumla,40.2",
        ",10.05",
        "5,40.2",
        "\n5,10.05",
        "s,0.34",
        "Kleinstwert,9.6",
        "Void,8",
        "Series 1 mean,10.05",
        "Series 1 max,10.4",
        "5,10.05\n6,0.34",
    ],
)
def test_a_statistic_is_not_a_test(more, tmp_path):
    with pytest.raises(InputError, match=r"row [67]: .*keep only the tests"):
        TestSeries(**SERIES, table=csv_of(tmp_path, f"{TESTS}{more}\n"))


@pytest.mark.parametrize(
    "text", [f"{TESTS}5,10.05\n", f"{TESTS}5,9.6\n6,10\n", TESTS.replace("\n", "\nMedia ", 4)]
)
def test_a_test_that_happens_to_equal_a_statistic_is_kept(text, tmp_path):
    assert len(TestSeries(**SERIES, table=csv_of(tmp_path, text)).R_obs) == text.count("\n") - 1


def test_the_unit_of_the_results_may_be_in_a_row_or_a_format(tmp_path):
    in_row = csv_of(tmp_path, TESTS.replace("R_obs\n", "R_obs\n,kNm\n"))
    cells = [[Formatted(value, '0.0" kNm"')] for value in (10, 10.4, 9.6, 10.2)]
    for path in (in_row, workbook(tmp_path, "xlsx", [["R_obs"], *cells])):
        series = TestSeries(**SERIES, table=path)
        assert (series.unit, series.R_obs) == ("kNm", (10, 10.4, 9.6, 10.2))


def test_catalogues_and_tests_are_held_to_the_same_rules(tmp_path):
    with pytest.raises(InputError, match=r"has t_obs and '2\.1' above"):
        TestSeries(**SERIES, table=csv_of(tmp_path, f"t_obs,2.1\n{TESTS}"))
    with pytest.raises(InputError, match="has r and '4' above"):
        catalogue(csv_of(tmp_path, "r,4\nname,h\nA,200\n"))
    with pytest.raises(InputError, match="row 4: is marked 'Total'"):
        catalogue(csv_of(tmp_path, "name,h\nA,200\nB,100\nTotal,300\n"))
    assert catalogue(csv_of(tmp_path, "name,h\n,cm\nA,20\n")) == {"A": {"h": 200}}


WORDS = [
    "id",
    "span",
    "w_up",
    "# x",
    "ft",
    "[kPa]",
    "Total",
    "4",
    "5.5",
    "0,8",
    "",
    "",
    "C",
    "#REF!",
    "x=1",
    "-",
]


def test_no_cell_of_a_random_table_goes_unmentioned(tmp_path):
    rng, read = random.Random(16), 0
    for _ in range(400):
        rows = [[rng.choice([*WORDS, "4", "5", "6"]) for _ in range(3)] for _ in range(rng.randint(1, 3))]
        rows.insert(rng.randrange(2), rng.sample(WORDS[:4], 3))
        rows[i := rng.randrange(len(rows))][rng.randrange(3)] = "7.25"
        try:
            plan = plan_of(csv_of(tmp_path, "\n".join(map(";".join, rows))))
        except InputError:
            continue
        assert "7.25" in repr((plan.rows, plan.doubts)), (i, rows)
        read += 1
    assert read > 20


@pytest.mark.parametrize("kind", [*KINDS, "csv"])
def test_a_damaged_file_is_read_or_refused(kind, tmp_path):
    rng, rows = (
        random.Random(16),
        [["Barn"], ["id", "span"], [None, "ft"], ["a", Formatted(15, "0.0", "15.0")]],
    )
    path = csv_of(tmp_path, TESTS + 'id,span\n"a",5\n') if kind == "csv" else workbook(tmp_path, kind, rows)
    sound, refusals = path.read_bytes(), 0

    def damaged(content):
        at = rng.randrange(len(content))
        return content[:at] + bytes(rng.choices(b'019"<>,;\n\0\xff', k=rng.randint(0, 2))) + content[at + 1 :]

    for _ in range(60):
        path.write_bytes(sound)
        if kind in ("xlsx", "ods") and rng.random() < 0.8:
            rewritten(path, rng.choice(["content.xml", "xl/worksheets/sheet1.xml", "xl/styles.xml"]), damaged)
        else:
            path.write_bytes(damaged(sound)[: rng.choice([None, None, len(sound) // 2])])
        try:
            assert plan_of(path).rows
        except InputError:
            refusals += 1
    assert refusals


def test_the_doubts_of_a_catalogue_or_a_series_reach_the_sheet(tmp_path):
    path = workbook(
        tmp_path, "xlsx", [["`<b>`"], ["# test", "R_obs"], [1, 10], [2, 12], [3, 11]], hidden_rows=[3]
    )
    calculation = TestSeries(**SERIES, table=path).calculate()
    title, hidden, mean = (note for note in calculation.to_dict()["notes"] if "table.xlsx" in note)
    assert "<b>" in title and "hidden rows" in hidden and "Row 5 of table.xlsx equals the mean" in mean
    assert "&lt;b&gt;" in calculation._repr_html_()
    path = csv_of(tmp_path, "In inches\nname,shape,h,b,c,t_nom\nA,C,200,60,20,2\n")
    section = Section(size="A", catalogue=path, r=3, grade="S350GD+Z")
    assert any("'In inches' in A1" in note for note in section.calculate().to_dict()["notes"])
    with pytest.warns(UserWarning, match="In inches"):
        catalogue(path)


@pytest.mark.parametrize("cell", ["(12; 14)", "12\uff0b14", '"[12, 14]"'])
def test_the_unit_of_a_column_reaches_every_form_of_list(cell, tmp_path):
    assert values(csv_of(tmp_path, f"id,span [ft]\nA,{cell}\n"), "span") == [approx((3.6576, 4.2672))]


def test_a_point_among_decimal_commas_may_mark_thousands(tmp_path):
    refused, read = values(csv_of(tmp_path, "N_Ed;L\n1.250;3,5\n1.25;3\n"), "N_Ed", "column")
    assert "could be in thousands" in refused and read == 1.25
    with pytest.raises(ValueError, match="could mean"):
        values(csv_of(tmp_path, "N_Ed [daN]\n12.500\n"), "N_Ed", "column")


def test_a_span_that_happens_to_be_a_total_is_only_doubted(tmp_path):
    plan = plan_of(csv_of(tmp_path, "id,span\nP1,3\nP2,3\nEaves,6\n"))
    assert not plan.rows[2].fault and "Row 4" in plan.doubts[0]


def test_lettered_tests_are_told_from_a_mean_in_any_language(tmp_path):
    with pytest.raises(InputError, match="row 6: equals the mean"):
        TestSeries(**SERIES, table=csv_of(tmp_path, "# id,R_obs\nA,10\nB,11\nC,9\nD,12\nVidurkis,10.5\n"))


@pytest.mark.parametrize(
    ("text", "is_doubted"),
    [
        ("# test,R_obs,# by\n1,10,Ann\n2,11,Max\n3,9.5,Ann\n4,12,Max\n", False),
        ("# remark,R_obs\n,10\nmax. load at 3 mm,11\n,9.5\n,12\n", False),
        (f"{TESTS}Rk,9.1\n", True),
        (f"{TESTS}5,10.05\n6,11\n", True),
    ],
)
def test_a_remark_does_not_mark_a_test_but_an_odd_row_is_doubted(text, is_doubted, tmp_path):
    notes = TestSeries(**SERIES, table=csv_of(tmp_path, text)).calculate().to_dict()["notes"]
    assert any("taken for a test" in note for note in notes) == is_doubted
