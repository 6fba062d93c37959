"""The examples in the docs run."""

import re
from pathlib import Path

import ezdxf
import pytest

from cfs_nb import load

ROOT = Path(__file__).resolve().parent.parent
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", page.read_text(encoding="utf-8"), re.DOTALL)


@pytest.mark.parametrize(
    "page", [page for page in PAGES if blocks(page, "python")], ids=lambda page: page.name
)
def test_python_examples_reach_a_calculation(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    script, names = tmp_path / "example.py", {"__name__": "example"}
    script.write_text("\n".join(blocks(page, "python")), encoding="utf-8")
    exec(compile(script.read_text(encoding="utf-8"), script, "exec"), names)
    assert names["calc"].status in ("pass", "fail")


@pytest.mark.parametrize("case", [case for page in PAGES for case in blocks(page, "toml")])
def test_example_cases_pass(case, tmp_path):
    if "profile.dxf" in case:
        drawing = ezdxf.new()
        outer = [(65, 180), (65, 200), (0, 200), (0, 0), (65, 0), (65, 20)]
        inner = [(63, 20), (63, 2), (2, 2), (2, 198), (63, 198), (63, 180)]
        drawing.modelspace().add_lwpolyline(outer + inner, close=True, dxfattribs={"layer": "Steel"})
        drawing.saveas(tmp_path / "profile.dxf")
    (tmp_path / "case.toml").write_text(case, encoding="utf-8")
    assert load(tmp_path / "case.toml").calculate().status == "pass"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    links = re.findall(r"\]\(([^)#:]+)[)#]", page.read_text(encoding="utf-8"))
    assert not [link for link in links if not (page.parent / link).exists()]
