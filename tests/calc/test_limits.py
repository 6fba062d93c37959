"""A limit knows its value and its bound, and a broken one reads as broken wherever it appears."""

import csv
import json
import pathlib
import re

import docx
import pytest
from pypdf import PdfReader
from pytest import approx

from cfs_nb import Calculation, export
from cfs_nb._calc.audit import audited_lines
from cfs_nb._calc.bounds import wording
from cfs_nb._calc.items import named
from cfs_nb._calc.working import Working
from cfs_nb._designs.registry import build, example_of
from cfs_nb._files.record import _limit as as_stored
from cfs_nb._measure import DEG, MM
from cfs_nb._render.changes import breaches
from cfs_nb._render.page import live_html
from cfs_nb.codes import en1993_1_3 as ec3
from tests.calc.sources import with_body
from tests.cli.test_commands import run

# The design thickness is 1 mm, so each ratio can be read from these.
SLENDER = {"shape": "C", "h": 206.04, "b": 65, "c": 20, "r": 7, "t_nom": 1.04, "grade": "S350GD+Z", "s_s": 50}
CRIPPLING = "= 205, over the limit of 200; r/t = 7, over the limit of 6"


def own(body, signature="a: Ratio, b: Ratio", **arguments):
    calc = Calculation()
    calc.limit("my_range", with_body(body, signature, "bool"), **arguments)
    return calc


def fields(calc):
    limit = calc.to_dict()["limits"][0]
    return limit["value"], limit["bound"], limit["unit"]


def slender(**keys):
    return build({"design": "section"} | SLENDER | keys)


@pytest.mark.parametrize(
    ("test", "a", "b", "words"),
    [
        ("a / b <= 200", 410, 2, "a/b = 205, over the limit of 200"),
        ("200 >= a", 200.0004, 1, "a = 200.0004, over the limit of 200"),
        ("a <= 0.3", 0.1 + 0.2, 1, "a = 0.30000000000000004, over the limit of 0.3"),
        ("a < 200", 200, 1, "a = 200, at the limit, but it must be less"),
        ("2 < a <= 5", 1, 1, "a = 1, under the limit of 2"),
        ("a <= b <= 9", 4, 3, "b = 3, under the limit of a = 4"),
        ("2 * b <= a", 5, 3, "a = 5, under the limit of 2 × b = 6"),
        ("b <= 2 * a", 1, 3, "b = 3, over the limit of 2 × a = 2"),
        ("a < 1 and b > 0 and b < 2", 4, 3, "a = 4, over the limit of 1; b = 3, over the limit of 2"),
        ("(a < 1 or b > 0) and b < 2", 4, 3, "b = 3, over the limit of 2"),
        ("a < 1 or b > 5", 4, 3, "a = 4, over the limit of 1; b = 3, under the limit of 5"),
        ("not a > 1", 4, 3, "a = 4, over the limit of 1"),
        ("b > 0.5 and a / b < 2", 4, 0, "b = 0, under the limit of 0.5"),
        ("a == 2", 4, 0, "a = 4, not the required 2"),
        ("a != 4", 4, 0, "a = 4, which is the value that is not allowed"),
        (
            "a - (b - 1) / (a * b) < (-b) ** 2",
            5,
            2,
            "a - (b - 1)/(a × b) = 4.9, over the limit of (-b)^2 = 4",
        ),
    ],
)
def test_a_broken_limit_names_the_parts_that_fail_and_works_each(test, a, b, words):
    calc = own(f'"""All is well."""\nreturn {test}', a=a, b=b)
    assert calc.to_dict()["limits"][0]["name"] == f"My range: {words}"
    assert len(audited_lines(calc._limits[0])) == words.count(";") + 1
    assert "All is well" not in calc._repr_html_()


def test_the_fields_are_those_of_the_first_part_to_fail_or_else_of_the_nearest():
    body = "return 10 <= a <= 20 and b <= 100"
    assert fields(own(body, a=25, b=900)) == (25, 20, "")
    assert fields(own(body, a=19, b=50)) == (19, 20, "")
    assert fields(own(body, a=11, b=50)) == (11, 10, "")
    assert fields(own(body, a=15, b=99)) == (99, 100, "")


def test_the_bound_is_that_of_the_branch_that_was_taken_and_has_the_unit_of_the_sheet():
    body = "if t < 2 * mm:\n    return F <= 3 * kN\nF_max = 5 * kN\nreturn F <= F_max"
    assert fields(own(body, "F: Force, t: Length", F=6000, t=1)) == (6, 3, "kN")
    assert fields(own(body, "F: Force, t: Length", F=6000, t=3)) == (6, 5, "kN")


def test_a_limit_with_no_formula_has_no_value():
    limits = slender(s_s=None, F_Ed=1).calculate().to_dict()["limits"]
    limit = next(x for x in limits if x["id"] == "web_crippling")
    assert (limit["met"], limit["value"], limit["bound"], limit["unit"]) == (False, None, None, None)


@pytest.mark.parametrize(
    ("design", "keys", "id", "words"),
    [
        ("section", {"grade": "1.4362", "chlorides": "pool_cleaned"}, "pool_grade", "is barred"),
        (
            "connection",
            {"corrosivity": "C4", "fastener_material": "electro_galvanised"},
            "durability",
            "not recommended",
        ),
    ],
)
def test_a_broken_limit_from_a_table_reads_as_broken(design, keys, id, words):
    limits = build(example_of(design) | {"design": design} | keys).calculate().to_dict()["limits"]
    limit = next(x for x in limits if x["id"] == id)
    assert not limit["met"] and words in limit["name"]


def test_a_limit_takes_its_symbols_from_the_sheet_and_says_which_member_it_is_of():
    working, draft = Working(), Working()
    draft.limit("lip", ec3.lip_angle_in_range, "Angle of the lip", phi=named("phi_top", 30, DEG))
    draft.limit("end", ec3.bearing_is_clear_of_end, c=named("c", 25, MM))
    working.extend_as(draft, "_sleeve", "in the sleeve")
    assert list(map(wording, working.broken)) == [
        "Angle of the lip, in the sleeve: `phi_top` = 30°, under the limit of 45°",
        "End, in the sleeve: `c` = 25 mm, under the limit of 40 mm",
    ]


def test_a_limit_that_no_check_rests_on_reads_as_broken_and_does_not_count():
    calc = slender(r=5, b=60).calculate()
    assert calc.status == "pass"
    assert any("= 205, over the limit of 200" in note for note in calc.to_dict()["notes"])
    page = calc._repr_html_()
    assert "NOT MET" in page and ec3.single_web_in_range.description not in page


def test_a_met_limit_that_no_check_rests_on_can_be_answered_with_yes():
    working, draft = Working(), Working()
    draft.limit("end", ec3.bearing_is_clear_of_end, "End distance", c=named("c", 45, MM))
    working.extend_for_reference(draft)
    assert [step.description for step in working.items] == ["End distance, within its limit"]


def test_the_form_has_it_in_the_summary():
    summary, _ = live_html(slender(F_Ed=0.1).calculate())
    assert "= 205, over the limit of 200" in summary


def text_of(path):
    if path.suffix == ".pdf":
        return " ".join(page.extract_text() for page in PdfReader(path).pages)
    if path.suffix == ".docx":
        return "".join(docx.Document(path).element.xpath("//w:t/text()"))
    return re.sub(r"<script.*?</script>|^%.*?$", "", path.read_text("utf-8"), flags=re.S | re.M)


@pytest.mark.parametrize("ending", [".pdf", ".html", ".docx", ".tex"])
def test_a_report_has_it_in_the_summary_and_in_the_working(ending, tmp_path):
    export(slender(F_Ed=0.1).calculate(), path := tmp_path / f"calc{ending}")
    text = re.sub(r"\s", "", text_of(path))
    assert text.count("=205,overthelimitof200;") == 2
    assert "isintherangeoftherulesforcrippling" not in text


def test_the_command_line_a_batch_and_a_diff_have_it(tmp_path):
    old, new = tmp_path / "old.toml", tmp_path / "new.toml"
    for path, changed in ((old, {"h": 150, "r": 3}), (new, {})):
        keys = {"design": "section", "F_Ed": 0.1} | SLENDER | changed
        path.write_text("".join(f"{key} = {json.dumps(x)}\n" for key, x in keys.items()), "utf-8")
    assert CRIPPLING in " ".join(run("check", new).stdout.split())
    limits = json.loads(run("check", new, "--json").stdout)["limits"]
    limit = next(x for x in limits if x["id"] == "web_crippling_range")
    assert (limit["value"], limit["bound"], limit["unit"]) == (approx(205), 200, "")

    export(slender(F_Ed=0.1).calculate(), report := tmp_path / "new.html")
    assert re.search(rf"range +met -> not met \(.*{CRIPPLING}\)\n", run("diff", old, report).stdout)
    assert re.search(rf"range +not met \(.*{CRIPPLING}\) -> met\n", run("diff", new, old).stdout)

    run("batch", "section", "--base", new, "--vary", "s_s=50,60", "--results-only", "--out", tmp_path / "out")
    with pathlib.Path(tmp_path / "out" / "summary.csv").open(encoding="utf-8-sig") as file:
        assert [CRIPPLING in row["message"] for row in csv.DictReader(file)] == [True, True]


def test_a_diff_does_not_repeat_an_older_reports_statement_that_a_broken_limit_holds():
    older = {"id": "range", "name": "The web is in range", "clause": "6.1", "met": False}
    assert breaches({"limits": [as_stored(older)]}) == {}
