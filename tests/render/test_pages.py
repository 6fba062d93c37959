import re
from html.parser import HTMLParser

import pytest

from cfs_nb import InputError, export
from cfs_nb._render.export import report_of
from cfs_nb._render.page import write
from cfs_nb._render.summary_text import summary_text
from tests.cases import purlin, section

HOSTILE = r"""<script>alert(1)</script> $x^2$ \(y\) `z` & "5" </title>"""


def document_html(calc):
    return write(report_of(calc)).decode()


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.words, self.links = set(), [], []
        self.feed(html)

    def handle_starttag(self, tag, attrs):
        self.tags.add(tag)
        self.links += [value for name, value in attrs if name in ("src", "href")]

    def handle_data(self, data):
        self.words.append(data)


@pytest.mark.parametrize("render", [document_html, lambda calc: calc._repr_html_()])
def test_a_users_text_stays_text(render):
    page = Page(render(purlin(project=HOSTILE, title=HOSTILE)))
    assert "script" not in page.tags
    assert HOSTILE in "".join(page.words)


def test_mathjax_finds_no_delimiter_in_a_users_text():
    words = Page(purlin(project=HOSTILE)._repr_html_()).words
    assert not any("$x" in word or r"\(y" in word for word in words)


def test_a_page_fetches_nothing():
    html = document_html(purlin(w_up=1))
    assert all(
        link.startswith(("data:", "#")) for link in Page(html).links + re.findall(r"url\((.{5})", html)
    )


@pytest.mark.parametrize("render", [document_html, summary_text])
def test_only_a_loaded_sheet_within_its_limits_reads_pass(render):
    def verdicts(calc):
        return set(re.findall(r"\b(PASS|FAIL|NO CHECKS|OUTSIDE SCOPE)\b(?:</b>|  )", render(calc)))

    assert verdicts(purlin(q_k=0.3)) == {"PASS"}
    assert verdicts(purlin(q_k=3)) == {"FAIL"}
    assert verdicts(purlin(q_k=0.3, cleats=False)) == {"OUTSIDE SCOPE"}
    assert verdicts(section()) == {"NO CHECKS"}


def test_an_export_replaces_a_file_only_when_asked(tmp_path):
    path = tmp_path / "sheet.html"
    path.write_text("mine", encoding="utf-8")
    with pytest.raises(InputError, match="already exists"):
        export(section(), path)
    assert path.read_text(encoding="utf-8") == "mine"
    export(section(), path, overwrite=True)
    assert path.read_text(encoding="utf-8").startswith("<!DOCTYPE html>")
    assert list(tmp_path.iterdir()) == [path]
