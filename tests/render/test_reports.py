import json
import re
import zipfile

import docx
import pytest
from PIL import Image
from pypdf import PdfReader

from cfs_nb import Calculation, ClauseError, InputError, Section, export, load
from cfs_nb._calc import audit
from cfs_nb._designs.registry import DESIGNS, build, example_of
from cfs_nb._files.record import read_members, record_line
from tests.calc.sources import with_body
from tests.cases import purlin, section
from tests.cli.test_commands import run
from tests.notebooks import papermill

ENDINGS = [".pdf", ".html", ".docx", ".tex"]
TEXT = r"""#set $x$ <script> \n "a" 'b' *c* _d_ @e %f // Łódź αβγ"""


def example(design, **keys):
    return build(example_of(design) | {"design": design} | keys)


def pages(path):
    return [" ".join(page.extract_text().split()) for page in PdfReader(path).pages]


@pytest.mark.parametrize("design", DESIGNS)
def test_every_sheet_has_its_title_block_and_page_one_its_checks(design, tmp_path):
    export(calc := example(design, project="Barn").calculate(), path := tmp_path / "calc.pdf")
    found = pages(path)
    for number, page in enumerate(found, 1):
        assert "Barn" in page and f"{number} of {len(found)}" in page
    cited = re.findall(r"part [\d.]+, sheet (\d+)", found[0])
    for check, number in zip(calc.to_dict()["checks"], cited, strict=True):
        assert f"OK{check['name']}".replace(" ", "") in found[int(number) - 1].replace(" ", "")
    assert PdfReader(path).outline


@pytest.mark.parametrize("ending", ENDINGS)
def test_a_report_is_the_same_each_time_and_carries_its_case(ending, tmp_path):
    case, paths = example("connection", title=TEXT), [tmp_path / f"{name}{ending}" for name in "ab"]
    Image.new("RGB", (900, 200), "navy").save(logo := tmp_path / "logo.jpg")
    for path in paths:
        export(case.calculate(), path, logo=logo, paper="letter")
    assert paths[0].read_bytes() == paths[1].read_bytes()
    assert load(paths[0]) == case
    result = run("check", paths[0])
    assert (result.exit_code, "still agree" in result.stdout) == (0, True)


def test_a_users_text_stays_text(tmp_path):
    calc = example("diaphragm", project=TEXT, title="word " * 39 + "end").calculate()
    for ending in ENDINGS:
        export(calc, tmp_path / f"calc{ending}")
    assert TEXT.replace(" ", "") in (first := pages(tmp_path / "calc.pdf")[0]).replace(" ", "")
    assert "word end" in first
    assert TEXT in docx.Document(tmp_path / "calc.docx").sections[0].header.tables[0].cell(0, 0).text
    assert r"\#set \$x\$ <script> \symbol{92}n" in (tmp_path / "calc.tex").read_text(encoding="utf-8")


def test_word_has_native_equations(tmp_path):
    export(section(), tmp_path / "calc.docx")
    assert zipfile.ZipFile(tmp_path / "calc.docx").read("word/document.xml").count(b"<m:f>") > 50


def test_a_misprint_stops_the_export_and_keeps_the_earlier_file(tmp_path, monkeypatch):
    (path := tmp_path / "calc.pdf").write_bytes(b"mine")
    true_lines = audit.step_lines
    monkeypatch.setattr(
        audit,
        "step_lines",
        lambda step, **how: [
            x._replace(left=tuple(s.replace("198", "189") for s in x.left)) for x in true_lines(step, **how)
        ],
    )
    with pytest.raises(ClauseError, match="189"):
        export(example("purlin").calculate(), path, overwrite=True)
    assert [each.read_bytes() for each in tmp_path.iterdir()] == [b"mine"]


def test_the_short_form_has_the_check_that_governs(tmp_path):
    export(calc := purlin(q_k=0.3), tmp_path / "short.pdf", short=True)
    found = pages(tmp_path / "short.pdf")
    assert len(found) < 8
    assert f"OK{calc._governing.name}".replace(" ", "") in "".join(found).replace(" ", "")


def test_a_report_needs_none_of_the_files_that_its_case_named(tmp_path):
    (sizes := tmp_path / "sizes.csv").write_text("name,shape,h,b,c,t_nom,r\nMine,C,200,65,20,2,3\n")
    (annex := tmp_path / "annex.toml").write_text("gamma_M0 = 1.1\n")
    calc = Section(size="Mine", catalogue=sizes, annex=annex, grade="S350GD+Z").calculate()
    export(calc, path := tmp_path / "calc.html")
    sizes.unlink(), annex.unlink()
    assert load(path).calculate().to_dict()["values"] == calc.to_dict()["values"]
    assert tmp_path.name not in path.read_text(encoding="utf-8") + repr(read_members(path))


def rewritten(path, change):
    record = {"format": 1, "members": [member._asdict() for member in read_members(path)]}
    change(record)
    path.write_text(f"<!-- {record_line(json.dumps(record).encode())} -->")


def test_results_that_no_longer_agree_are_named(tmp_path):
    export(section(), path := tmp_path / "calc.html")
    rewritten(path, lambda record: record["members"][0]["result"]["values"]["A_eff"].update(value=1.0))
    result = run("check", path, "--json")
    assert result.exit_code == 1
    assert [x["name"] for x in json.loads(result.stdout)["report"]["differences"]] == ["A_eff"]


def test_a_later_format_is_refused(tmp_path):
    export(section(), path := tmp_path / "calc.html")
    rewritten(path, lambda record: record.update(format=2))
    with pytest.raises(InputError, match="later version"):
        load(path)


@pytest.mark.parametrize("ending", [*ENDINGS, ".ipynb"])
def test_another_file_is_refused(ending, tmp_path):
    (path := tmp_path / f"other{ending}").write_text("Not a report")
    assert run("check", path).exit_code == 2


def test_a_sheet_of_ones_own_is_exported_but_not_recomputed(tmp_path):
    export(Calculation("Mine"), path := tmp_path / "mine.pdf")
    assert "step by step" in run("check", path).stderr


def test_an_executed_notebook_is_a_report(tmp_path):
    papermill("connection", path := tmp_path / "out.ipynb", "-p", "V_Ed", "12")
    assert load(path) == example("connection", V_Ed=12)


def test_a_sheet_inside_an_output_widget_is_in_the_notebooks_record(tmp_path):
    papermill("connection", path := tmp_path / "out.ipynb", "-p", "V_Ed", "12")
    notebook = json.loads(path.read_text(encoding="utf-8"))
    outputs = [output for cell in notebook["cells"] for output in cell.pop("outputs", [])]
    state = {"state": {"a1": {"model_name": "OutputModel", "state": {"outputs": outputs}}}}
    notebook["metadata"]["widgets"] = {"application/vnd.jupyter.widget-state+json": state}
    path.write_text(json.dumps(notebook), encoding="utf-8")
    assert load(path) == example("connection", V_Ed=12)


def test_a_package_and_its_next_revision(tmp_path):
    cases = [tmp_path / f"{design}.toml" for design in ("connection", "diaphragm")]
    for case in cases:
        run("new", case.stem, case)
    assert run("check", *cases, "--out", tmp_path / "A.pdf").exit_code == 0
    cases[1].write_text(
        cases[1].read_text(encoding="utf-8").replace("V_Ed = 25", "V_Ed = 50"), encoding="utf-8"
    )
    assert run("check", *cases, "--out", tmp_path / "B.pdf").exit_code == 1
    assert "FAIL Of 2 members: 1 pass, 1 fail" in pages(tmp_path / "B.pdf")[0]
    changed = " ".join(run("diff", tmp_path / "A.pdf", tmp_path / "B.pdf").stdout.split())
    assert changed.startswith("diaphragm Status: status pass -> fail Inputs: V_Ed 25 -> 50 kN Checks:")
    assert "No input or result" in run("diff", cases[0], cases[0]).stdout


@pytest.mark.parametrize("options", [{"paper": "A3"}, {"logo": __file__}, {"logo": "missing.png"}])
def test_bad_options_are_refused(options, tmp_path):
    with pytest.raises(InputError):
        export(section(), tmp_path / "calc.pdf", **options)
    assert not list(tmp_path.iterdir())


def test_a_sheet_that_was_added_to_is_not_reissued_without_its_additions(tmp_path):
    (calc := example("diaphragm").calculate()).check("mine", "T_Rd", "T_Ed")
    export(calc, path := tmp_path / "calc.html")
    assert run("check", path, "--out", tmp_path / "again.html").exit_code == 2


def test_the_audit_knows_a_right_angle(tmp_path):
    (calc := Calculation()).step(with_body("return t * cos(90 * deg)", "t: Length", "Length"), t=100)
    export(calc, tmp_path / "calc.html")
    assert calc["y"] == 0
