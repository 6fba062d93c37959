"""A package is set one member at a time and then bound, so what spans its members is checked here."""

import io
import re
import zipfile

import docx
import pytest
from docx.oxml.ns import qn
from PIL import Image
from pypdf import PdfReader

from cfs_nb import Calculation, export
from cfs_nb._files.record import read_members
from cfs_nb._render.documents import pdf, word_file
from tests.render.test_reports import example, pages

NAMES = ["1. Cleat", "2. Roof", "3. Splice"]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("package")
    Image.new("RGB", (60, 20), "navy").save(logo := folder / "logo.png")
    members = {
        "Cleat": example("connection").calculate(),
        "Roof": example("diaphragm").calculate(),
        "Splice": example("connection", V_Ed=3).calculate(),
    }
    for name in ("job.pdf", "job.docx"):
        export(members, folder / name, logo=logo)
    return folder


@pytest.fixture(scope="module")
def texts(folder):
    return [squeezed(page) for page in pages(folder / "job.pdf")]


def squeezed(words):
    return "".join(words.split())


def links_on(reader, index):
    """The number of the page that each link goes to, from the top of the page down."""
    numbers = {page.indirect_reference.idnum: i for i, page in enumerate(reader.pages, 1)}
    links = sorted(
        (x.get_object() for x in reader.pages[index].get("/Annots", ())), key=lambda x: -x["/Rect"][1]
    )
    targets = (x["/Dest"] for x in links)
    arrays = (reader.named_destinations[x].dest_array if isinstance(x, str) else x for x in targets)
    return [numbers[array[0].idnum] for array in arrays]


def test_the_sheets_are_numbered_through(texts):
    assert len(texts) > 6
    for number, text in enumerate(texts, 1):
        assert text.startswith(f"{number}of{len(texts)}")


def test_the_contents_name_the_sheet_that_each_heading_is_on(folder, texts):
    lines = PdfReader(folder / "job.pdf").pages[1].extract_text().split("Contents")[1].splitlines()
    entries = [found.groups() for line in lines if (found := re.fullmatch(r"(.+?) ?sheet (\d+)", line))]
    assert len(entries) > 9
    for heading, number in entries:
        assert squeezed(heading) in texts[int(number) - 1]
    assert [int(n) for _, n in entries] == sorted(int(n) for _, n in entries)
    assert [words.split(":")[0] for words, _ in entries if re.match(r"\d\. ", words)] == NAMES


def test_each_link_goes_to_the_sheet_that_it_names(folder):
    reader, linking = PdfReader(folder / "job.pdf"), 0
    for index, text in enumerate(pages(folder / "job.pdf")):
        assert links_on(reader, index) == [
            int(n) for n in re.findall(r"(?:, | |^)sheet (\d+)\b(?! ?mm)", text)
        ]
        linking += bool(links_on(reader, index))
    assert linking >= 4


def test_a_members_checks_are_on_the_sheets_that_it_names(folder, texts):
    first = next(x for x in pages(folder / "job.pdf")[1:] if "3. Splice:" in x and "Utilisation" in x)
    cited = [int(n) for n in re.findall(r"part [\d.]+, sheet (\d+)", first)]
    checks = example("connection", V_Ed=3).calculate().to_dict()["checks"]
    for check, number in zip(checks, cited, strict=True):
        assert squeezed(f"OK{check['name']}") in texts[number - 1] and "3.Splice" in texts[number - 1]


def test_the_bookmarks_lead_to_their_headings(folder, texts):
    def flat(marks):
        return [y for x in marks for y in (flat(x) if isinstance(x, list) else [x])]

    reader = PdfReader(folder / "job.pdf")
    top = [x.title.split(":")[0] for x in reader.outline if not isinstance(x, list)]
    assert top == ["Structural calculations", *NAMES]
    marks = flat(reader.outline)
    assert len(marks) > 12
    for mark in marks:
        assert squeezed(mark.title) in texts[reader.get_destination_page_number(mark)]


@pytest.mark.parametrize("name", ["job.pdf", "job.docx"])
def test_the_record_has_every_member(folder, name):
    assert [member.name for member in read_members(folder / name)] == ["Cleat", "Roof", "Splice"]


def test_contents_of_several_pages_count_themselves_and_typst_gets_one_member_at_a_time(
    tmp_path, monkeypatch
):
    members, sources, true_compile = [Calculation("Alpha"), Calculation("Omega")], [], pdf.typst.compile
    for i in range(60):
        members[0].heading(f"Part {i}")
    monkeypatch.setattr(pdf.typst, "compile", lambda x, **more: sources.append(x) or true_compile(x, **more))
    for name in ("a.pdf", "b.pdf"):
        export(members, tmp_path / name)
    found = pages(tmp_path / "a.pdf")
    number = int(re.search(r"2: Omega ?sheet (\d+)", " ".join(found[1:]))[1])
    assert "2: Omega NO CHECKS" in found[number - 1]
    assert {x.count(b"\nsignatures(") for x in sources} == {0, 1}
    assert (tmp_path / "a.pdf").read_bytes() == (tmp_path / "b.pdf").read_bytes()


def test_word_has_the_members_in_order_each_under_its_own_title_block(folder):
    document = docx.Document(folder / "job.docx")
    titles = [x.text.split(":")[0] for x in document.paragraphs if x._p.style == "Heading1"]
    assert titles == ["Structural calculations", *NAMES]
    for section, name in zip(document.sections, titles, strict=True):
        assert name in section.header.tables[0].cell(1, 1).text
    body = document.element.body
    marks = {x.get(qn("w:name")) for x in body.iter(qn("w:bookmarkStart"))}
    assert set() < {x.get(qn("w:anchor")) for x in body.iter(qn("w:hyperlink"))} <= marks


def test_each_picture_in_word_has_its_own_id_and_its_image(folder):
    document = docx.Document(folder / "job.docx")
    parts = [document.part, *(section.header.part for section in document.sections)]
    ids = [x for part in parts for x in part.element.xpath("//wp:docPr/@id")]
    assert len(set(ids)) == len(ids) > len(parts)
    for part in parts:
        sizes = [
            Image.open(io.BytesIO(part.related_parts[link].blob)).size
            for link in part.element.xpath("//a:blip/@r:embed")
        ]
        shapes = [x.cx / x.cy for x in part.element.xpath("//wp:extent")]
        assert shapes == pytest.approx([across / down for across, down in sizes], rel=1e-3)


def test_word_is_not_in_compatibility_mode_and_needs_no_zip64(folder):
    settings = docx.Document(folder / "job.docx").settings.element
    assert settings.xpath("//w:compatSetting[@w:name='compatibilityMode']/@w:val") == ["15"]
    content = (folder / "job.docx").read_bytes()
    for entry in zipfile.ZipFile(io.BytesIO(content)).infolist():
        assert content[entry.header_offset + 4] == entry.extract_version == 20  # ZIP64 needs 45


def test_the_body_that_python_docx_searches_stays_short(tmp_path, monkeypatch):
    lengths, put_away = [], word_file.WordFile.put_away

    def counted(file):
        lengths.append(len(file.document.element.body))
        put_away(file)

    monkeypatch.setattr(word_file.WordFile, "put_away", counted)
    export([Calculation()] * 10, tmp_path / "job.docx")
    assert len(lengths) > 40 and max(lengths) < 5


def test_latex_reads_no_line_that_is_longer_than_its_buffer(tmp_path):
    (calc := Calculation()).assume("word " * 2000)
    export([calc] * 20, path := tmp_path / "job.tex")
    read, unread = path.read_bytes().split(rb"\end{document}")
    assert max(map(len, read.splitlines())) < 200_000 < len(unread)  # buf_size in TeX Live's texmf.cnf
    assert len(read_members(path)) == 20
