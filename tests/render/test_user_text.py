"""Whatever text a user supplies, each format is written and can be read."""

import io
import random
import re
import zipfile

import pytest
from lxml import etree
from pypdf import PdfReader

from cfs_nb import Calculation, InputError, export
from cfs_nb._calc.drawing import Bars
from cfs_nb._files.record import read_members
from cfs_nb._render.blocks import Grid, Span
from cfs_nb._render.documents import tex
from cfs_nb._render.figures import drawing_png, drawing_svg
from tests.calc.sources import with_body
from tests.render.test_reports import ENDINGS, example, pages

UNFIT = "\x00\x07\x0b\x0c\x1b\x7f\x85\x9b\u2028\u202e\u2067\ud800\udcfc\udfff"
UNFIT += "\ufdd0\ufffe\uffff\U0001fffe\U0010ffff"
PIECES = [
    *UNFIT,
    *"\t\n\r \"'\\#$%&_{}^~[]*<>@/`=-+.,;:()|",
    *"aZ09éßŁЖγ²⁴₂½µ°≤中ع\u0301\u200b\u200d\ufeff\ue000😀",
    *["]]>", "-->", "^^M", "\\u{0}", "&#0;", "*/", "w" * 30],
]
IN_SYMBOLS = [*"aZ09_éЖγΔπ²⁴½中ªº١", "_bar", "_star", "_omega", "__"]


def noise(chance):
    symbol = "`" + chance.choice("aM") + "".join(chance.choices(IN_SYMBOLS, k=chance.randrange(4))) + "`"
    pieces = [*chance.choices(PIECES, k=chance.randrange(14)), symbol]
    chance.shuffle(pieces)
    return "".join(pieces)


def noisy_sheet(chance):
    calc = Calculation(noise(chance))
    calc.step(with_body("return t / t", "t: Length", "Ratio"), t=2)
    for i in range(25):
        calc.heading(noise(chance))
        calc.assume(noise(chance))
        calc.check(f"c{i}", "y", name=noise(chance))
    return calc


def text_in(path):
    if path.suffix == ".pdf":
        return " ".join([PdfReader(path).metadata.title, *pages(path)])
    if path.suffix == ".docx":
        parts = zipfile.ZipFile(path)
        roots = (etree.parse(io.BytesIO(parts.read(x))) for x in parts.namelist() if x.endswith(".xml"))
        return "".join(words for root in roots for words in root.getroot().itertext())
    return path.read_bytes().decode()


@pytest.mark.parametrize("ending", ENDINGS)
@pytest.mark.parametrize("seed", [1, 2])
def test_noise(seed, ending, tmp_path):
    chance = random.Random(seed)
    members = {noise(chance): noisy_sheet(chance) for _ in range(seed % 2 + 1)}
    export(members, path := tmp_path / f"calc{ending}")
    # A PDF reads back a glyph that no font has as any code.
    assert ending == ".pdf" or not set(text_in(path)) & set(UNFIT)
    assert len(read_members(path)) == len(members)


@pytest.mark.parametrize("ending", ENDINGS)
def test_what_is_not_a_character_is_marked_and_the_rest_is_kept(ending, tmp_path):
    name = b"Tr\xe4ger".decode(errors="surrogateescape")  # a file name in Latin-1
    export(Calculation("Bay\uffffOne"), single := tmp_path / f"single{ending}")
    export({name: Calculation(), "B": Calculation()}, package := tmp_path / f"package{ending}")
    mark = "?" if ending == ".tex" else "�"
    assert f"Bay{mark}One" in text_in(single) and f"Tr{mark}ger" in text_in(package)
    assert read_members(package)[0].name == "Tr�ger"


@pytest.mark.parametrize("ending", ENDINGS)
def test_a_title_block_takes_whatever_a_case_accepts(ending, tmp_path):
    def is_accepted(letter):
        try:
            return bool(example("diaphragm", title=f"a{letter}b"))
        except InputError:
            return False

    words = "Barn" + "".join(filter(is_accepted, UNFIT)) + "end"
    calc = example("diaphragm", title=words, project=words, author=words).calculate()
    export(calc, path := tmp_path / f"calc{ending}", short=True)
    assert "Barn" in text_in(path) and not set(text_in(path)) & set(UNFIT)


def test_a_notebook_and_a_figure_take_it_too():
    assert not set(noisy_sheet(random.Random(3))._repr_html_()) & set(UNFIT)
    bars = Bars(((f"T{UNFIT}", 1, 0), ("T\ufffe", 2, 0), ("T\uffff", 3, 0)), UNFIT)
    assert etree.fromstring(drawing_svg(bars)).tag.endswith("svg")
    assert drawing_png(bars).startswith(b"\x89PNG")


def test_latex_leaves_no_character_to_a_font_that_may_lack_it(tmp_path):
    (calc := example("section").calculate()).assume("10⁻³ CO₂ Жγ e\u0301 `M_é`")
    export(calc, path := tmp_path / "calc.tex")
    body = path.read_text(encoding="utf-8").split(r"\begin{document}")[1]
    assert r"mm\textsuperscript{4}" in body
    assert r"10\textsuperscript{\glyphs{−}3} CO\textsubscript{2} \glyphs{Жγ} \glyphs{é}" in body
    assert r"\symup{\text{\glyphs{é}}}" in body
    assert re.sub(r"\\glyphs\{[^}]*\}|\$[^$]*\$|\\row\{.*", "", body).isascii()


def test_a_cell_of_a_latex_table_cannot_pass_for_the_record():
    source = tex._block(Grid([[[Span(f"{start} cfs-nb-record:e30=")]] for start in ("%", "<!--")], "l"))
    assert source.count("cfs-nb-record") == 2 and not re.search("^(%|<!--)", source, re.MULTILINE)
