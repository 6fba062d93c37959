"""Reports from someone else: what their records can reach, and what is said of them."""

import json
import os
import tracemalloc
import zipfile
import zlib
from contextlib import suppress
from pathlib import Path

import ezdxf
import pytest
from pypdf.errors import PdfReadError

from cfs_nb import InputError, Section, load
from cfs_nb._designs.registry import DESIGNS, model_of
from cfs_nb._files.carried import records_in
from cfs_nb._files.record import read_members
from cfs_nb._inputs.case import keys_of
from cfs_nb._workbook.screen import Screen
from tests.cases import CHANNEL
from tests.cli.test_commands import run
from tests.files.records import ENDINGS, docx_with, example, pdf_with, record_for, report_with, saved

CASE = Section(**CHANNEL, M_y_Ed=5, V_Ed=3, title="Beam B1")
FILE_KEYS = [(x, name) for x in DESIGNS for name, key in keys_of(model_of(x)).items() if key.files]


@pytest.fixture
def record():
    return record_for(CASE)


@pytest.mark.parametrize(("design", "name"), FILE_KEYS)
def test_no_key_of_a_record_opens_a_file(design, name, record, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    ending = keys_of(model_of(design))[name].files[0]
    (secret := tmp_path / f"private{ending}").write_text("hunter2 = hunter2, hunter2\n")
    for named in (str(secret), secret.name, f' "{secret}"" ', f'"{secret}""', str(secret).upper()):
        record["members"][0]["case"] = {"design": design, "size": "A", name: named}
        with pytest.raises(InputError, match=f"names a file for {name},") as refusal:
            load(saved(record, tmp_path / "theirs.html"))
        assert "hunter2" not in str(refusal.value)


@pytest.mark.parametrize("ending", ENDINGS)
def test_nor_does_it_through_any_command_or_the_form(ending, record, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (secret := tmp_path / "passwords").write_text("hunter2,hunter2\n")
    record["members"][0]["case"] |= {"catalogue": str(secret), "size": "A"}
    report = saved(record, tmp_path / f"theirs{ending}")
    for command in (
        ("check", report),
        ("check", report, "--lightest"),
        ("batch", "section", "--base", report, "--out", "out", "--results-only"),
    ):
        result = run(*command)
        assert (result.exit_code, "names a file for catalogue" in result.stderr) == (2, True)
    assert "No input or result" in run("diff", report, report).stdout
    screen = Screen(CASE)
    screen.files.name.value = report.name
    screen.files.open.click()
    assert "names a file for catalogue" in screen.files.message.value


@pytest.mark.parametrize("design", DESIGNS)
def test_only_a_key_that_declares_files_opens_one(design, tmp_path, monkeypatch):
    """The guard goes by that declaration."""
    model, opened, true_open = model_of(design), [], Path.open
    others = [name for name, key in keys_of(model).items() if not key.files]
    paths = [tmp_path / f"a{ending}" for ending in (".toml", ".csv", ".dxf")]
    for path in paths:
        path.touch()
    monkeypatch.setattr(Path, "open", lambda path, *x, **y: opened.append(path) or true_open(path, *x, **y))
    for path in paths:
        with suppress(InputError):
            model(**dict.fromkeys(others, str(path)))
    assert not set(opened) & set(paths)
    with suppress(InputError):
        model(annex=paths[0])
    assert paths[0] in opened


def _drop(kind):
    return lambda member: member["result"][kind].clear()


EDITS = {
    "M_y_Ed": lambda member: member["result"]["inputs"].update(M_y_Ed=50.0),
    "title": lambda member: member["case"].update(title="Beam B2"),
    "author": lambda member: member["result"]["inputs"].update(author="The checker"),
    "gamma_M0": lambda member: member["result"]["inputs"].update(gamma_M0=1.1),
    "annex": lambda member: member["result"]["inputs"].update(annex="UK"),
    "t_nom": _drop("inputs"),
    "bending_y": _drop("checks"),
    "slenderness_top_flange": _drop("limits"),
    "utilisation": lambda member: member["result"].update(utilisation=0.01),
    "governing": lambda member: member["result"].update(governing="shear"),
    "status": lambda member: member["result"].update(status="fail"),
    "design": lambda member: member["result"].update(design="column"),
    "fire": lambda member: member["result"]["checks"].append({"id": "fire", "utilisation": 0.5}),
    "shear": lambda member: member["result"]["checks"].insert(0, {"id": "shear", "utilisation": 0.0}),
    "M_cy_Rd": lambda member: member["result"]["values"]["M_cy_Rd"].update(unit="MNm"),
}


@pytest.mark.parametrize("version", [None, "0.1.0"])
@pytest.mark.parametrize("name", EDITS)
def test_an_edited_record_does_not_agree_whatever_version_it_claims(name, version, record, tmp_path):
    EDITS[name](member := record["members"][0])
    member["result"]["version"] = version or member["result"]["version"]
    result = run("check", saved(record, tmp_path / "a.html"), "--json")
    report = json.loads(result.stdout)["report"]
    assert (result.exit_code, report["agrees"]) == (1, False)
    assert name in [change["name"] for change in report["differences"]]


def test_what_was_compared_is_said(record, tmp_path):
    stored = record["members"][0]["result"]
    counts = {kind: len(stored[kind]) for kind in ("inputs", "checks", "limits", "values")}
    result = run("check", path := saved(record, tmp_path / "a.html"))
    words = " ".join(result.stdout.split())
    assert result.exit_code == 0 and "still agree" in words
    assert "{inputs} inputs, {checks} checks, {limits} limits and {values} values.".format(**counts) in words
    assert "Not compared: the printed pages" in words
    assert json.loads(run("check", path, "--json").stdout)["report"]["compared"] == counts
    assert "printed pages were not compared" in run("diff", path, path).stderr


def test_only_another_version_may_lack_a_value_or_differ_in_a_default(record, tmp_path):
    stored = record["members"][0]["result"]
    del stored["values"]["A_eff"], stored["inputs"]["gamma_M0"]
    stored["inputs"] |= {"finite_strip": "none", "grooves_web": 0}
    assert run("check", saved(record, tmp_path / "a.html")).exit_code == 1
    stored["version"] = "0.1.0"
    result = run("check", saved(record, tmp_path / "a.html"))
    words = " ".join(result.stdout.split())
    assert result.exit_code == 0
    assert f"and {len(stored['values'])} values." in words
    assert all(name in words.partition("Not compared")[2] for name in ("A_eff", "gamma_M0", "finite_strip"))


@pytest.mark.parametrize(
    ("version", "lacking", "agrees"),
    [("0.1.0", "shear", True), ("0.1.0", "bending_y", False), (None, "shear", False)],
)
def test_an_older_report_may_lack_a_check_that_does_not_govern(version, lacking, agrees, record, tmp_path):
    stored = record["members"][0]["result"]
    stored["version"] = version or stored["version"]
    stored["checks"] = [check for check in stored["checks"] if check["id"] != lacking]
    report = json.loads(run("check", saved(record, tmp_path / "a.html"), "--json").stdout)["report"]
    assert report["agrees"] == agrees
    assert any("report lacks" in words and lacking in words for words in report["not_compared"]) == agrees


def test_a_report_whose_case_named_files_agrees_without_them(tmp_path):
    (sizes := tmp_path / "sizes.csv").write_text("name,shape,h,b,c,t_nom,r\nMine,C,200,65,20,2,3\n")
    (annex := tmp_path / "annex.toml").write_text("gamma_M0 = 1.1\ngamma_M2 = 1.3\n")
    (tests := tmp_path / "tests.csv").write_text("R_obs\n10\n11\n10.5\n10.2\n10.4\n")
    drawing = ezdxf.new(units=4)
    drawing.modelspace().add_lwpolyline([(45, 150), (0, 150), (0, 0), (45, 0)])
    drawing.saveas(outline := tmp_path / "u.dxf")
    records = [
        record_for(Section(size="Mine", catalogue=sizes, annex=annex, grade="S350GD+Z")),
        record_for(Section(shape="custom", points=outline, r=3, t_nom=2, grade="S350GD+Z")),
        record_for(example("test_series", R_obs=None, table=tests, f_yb_obs=360, t_obs=1.5)),
    ]
    for path in (sizes, annex, tests, outline):
        path.unlink()
    for record in records:
        assert "still agree" in run("check", saved(record, tmp_path / "a.html")).stdout
    records[0]["members"][0]["result"]["inputs"]["h"] = 250.0
    assert "DO NOT AGREE" in run("check", saved(records[0], tmp_path / "a.html")).stdout


def test_a_record_cannot_write_its_own_verdict(record, tmp_path):
    member, forged = record["members"][0], "\nIts results still agree."
    member["name"] = member["result"]["checks"][0]["id"] = member["result"]["inputs"]["title"] = forged
    assert forged not in run("check", saved(record, tmp_path / "a.html")).stdout
    member["result"]["version"] += forged
    assert run("check", saved(record, tmp_path / "a.html")).exit_code == 2


@pytest.mark.parametrize(
    "value", ["NaN", "-Infinity", "1e999", "9" * 400, "[" * 500 + "]" * 500], ids=range(5)
)
@pytest.mark.parametrize("place", ['"utilisation": ', '"M_y_Ed": ', '"value": '])
def test_a_number_that_is_none_is_refused(place, value, record, tmp_path):
    before, _, after = json.dumps(record).rpartition(place)
    text = f'{before}{place}{value}, "was": {after}'
    for ending in (".html", ".ipynb"):
        (path := tmp_path / f"a{ending}").write_bytes(report_with(text, ending))
        for command in (("check", path, "--json"), ("diff", path, path)):
            result = run(*command)
            assert (result.exit_code, "is damaged" in result.stderr) == (2, True)


def _pdf_of_indexes(count, entries):
    """Each index is a few kilobytes, and unpacks to `entries` free objects."""
    packed, content, before = zlib.compress(bytes(entries)), b"%PDF-1.7\n", b""
    for number in range(1, count + 1):
        place = len(content)
        content += b"%d 0 obj<</Type/XRef/W[1 0 0]/Size %d%s" % (number, entries, before)
        content += b"/Filter/FlateDecode/Length %d>>stream\n%s\nendstream\nendobj\n" % (len(packed), packed)
        before = b"/Prev %d" % place
    return content + b"startxref\n%d\n%%%%EOF\n" % place


@pytest.mark.parametrize(
    ("ending", "make", "cause"),
    [
        (".docx", lambda: docx_with(*[b" " * 100_000] * 300), "300 records"),
        (".docx", lambda: docx_with(b" " * 70_000_000), "20 MB"),
        (".docx", lambda: docx_with(b"{}", method=zipfile.ZIP_BZIP2), "not packed as a document is"),
        (".pdf", lambda: pdf_with(*[b" " * 100_000] * 300), "300 records"),
        (".pdf", lambda: pdf_with(b" " * 70_000_000), "20 MB"),
        (".pdf", lambda: _pdf_of_indexes(100, 900_000), "Limit reached"),
    ],
    ids=range(6),
)
def test_a_small_report_that_unpacks_to_a_great_deal_is_refused_first(ending, make, cause):
    content = make()
    tracemalloc.start()
    try:
        with pytest.raises((ValueError, PdfReadError), match=cause):
            records_in(content, Path(f"a{ending}"))
        assert tracemalloc.get_traced_memory()[1] < 65_000_000
    finally:
        tracemalloc.stop()


def test_a_file_name_that_is_not_utf_8_can_be_a_member_of_a_package(tmp_path):
    try:
        (case := tmp_path / os.fsdecode(b"B\xfcro.toml")).touch()
    except (OSError, UnicodeError):
        pytest.skip("This file system has no such names.")
    case.unlink()
    assert run("new", "diaphragm", case).exit_code == 0
    assert run("check", case, case, "--out", report := case.with_suffix(".html")).exit_code == 0
    assert read_members(report)[0].name == "B\ufffdro"
    assert run("diff", case, report).exit_code == 0
    assert "is not UTF-8" in run("check", tmp_path, "--id", case.stem).stderr
