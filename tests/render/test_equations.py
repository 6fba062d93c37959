"""Each format's equations, read back, have the symbols and the structure of the LaTeX that is audited."""

import json
import math
import re
import unicodedata
from xml.etree import ElementTree

import pytest
import typst

from cfs_nb._calc.audit import lines_of
from cfs_nb._calc.clause import REGISTRY
from cfs_nb._calc.items import Check, Given, Step
from cfs_nb._calc.lines import Line, clause_lines
from cfs_nb._calc.readback import read_latex
from cfs_nb._designs.registry import DESIGNS, build, example_of
from cfs_nb._render.documents import maths, omml
from cfs_nb._render.documents.pdf import typst_maths
from cfs_nb._render.documents.tex import tex_maths
from cfs_nb._render.markup import Markup
from tests.codes.test_every_clause import MODULES

SIGNS = {"cdot": "⋅", "times": "×", "leq": "≤", "geq": "≥", "neq": "≠", "varepsilon": "ε", "dfrac": "frac"}
SIGNS |= {"lambda": "λ", "Lambda": "Λ", "left": "", "right": ""}


@pytest.fixture(scope="module")
def formulae():
    """Every branch of every clause, and the numbers of each design's example."""
    assert MODULES
    lines = [line for rule in REGISTRY for branch in clause_lines(rule) for line in branch]
    for design in DESIGNS:
        items = build(example_of(design) | {"design": design}).calculate()._working.items
        lines += [line for item in items if type(item) in (Step, Check, Given) for line in lines_of(item)]
    return sorted({stage for line in lines for stage in (*line.left, line.relation, *line.right)} - {""})


def plain(text):
    text = unicodedata.normalize("NFKC", text).replace("−", "-").replace("∗", "*").replace("^{∘}", "°")
    return re.sub(r"[\s\u2061\u200b]", "", text)


def from_latex(latex):
    def command(match):
        try:
            size = "CAPITAL" if match[1][0].isupper() else "SMALL"
            return unicodedata.lookup(f"GREEK {size} LETTER {match[1].upper()}")
        except KeyError:
            return SIGNS.get(match[1], match[1])

    latex = re.sub(r"\\(?:mathrm|operatorname|symup)\{((?:[^{}]|\{[^{}]*\})*)\}", r" \1", latex)
    latex = re.sub(r"\\[, ]", " ", latex.replace(r"^{\circ}", "°").replace(r"\%", "%"))
    return plain(re.sub(r"\\([A-Za-z]+)", command, latex))


def from_xml(node):
    forms = {
        **dict.fromkeys(("mfrac", "f"), "frac{{{}}}{{{}}}"),
        **dict.fromkeys(("msub", "sSub"), "{}_{{{}}}"),
        **dict.fromkeys(("msup", "sSup"), "{}^{{{}}}"),
        **dict.fromkeys(("msubsup", "sSubSup"), "{}_{{{}}}^{{{}}}"),
    }
    tag, parts = node.get("class") or node.tag.rpartition("}")[2], list(map(from_xml, node))
    if tag in forms:
        return forms[tag].format(*parts)
    wrappers = {"msqrt": "sqrt{%s}", "rad": "sqrt{%s}", "cfs-overbar": "overline{%s}", "bar": "overline{%s}"}
    return (wrappers | {"d": "(%s)"}).get(tag, "%s") % ((node.text or "") + "".join(parts))


def from_typst(node):
    if isinstance(node, str):
        return node
    forms = {
        "num": "frac{%s}",
        "denom": "{%s}",
        "radicand": "sqrt{%s}",
        "base": "%s",
        "br": "_{%s}",
        "tr": "^{%s}",
    }
    forms |= {"text": "%s", "child": "%s", "body": "overline{%s}" if node["func"] == "overline" else "%s"}
    own = "".join(form % from_typst(node[key]) for key, form in forms.items() if key in node)
    return own + "".join(map(from_typst, node.get("children", [])))


def test_typst(formulae):
    source = "\n".join(f"${typst_maths(maths.parse(latex))}$" for latex in formulae)
    trees = json.loads(typst.query(source.encode(), "math.equation", ignore_system_fonts=True))
    assert [plain(from_typst(tree)) for tree in trees] == list(map(from_latex, formulae))


@pytest.mark.parametrize(
    "xml_of",
    [
        lambda latex: Markup().math(latex).replace("&ApplyFunction;", ""),
        lambda latex: omml.displayed(maths.parse(latex), ""),
    ],
    ids=["MathML", "Word"],
)
def test_xml(formulae, xml_of):
    for latex in formulae:
        assert plain(from_xml(ElementTree.fromstring(xml_of(latex)))) == from_latex(latex)


def test_latex_source(formulae):
    for latex in formulae:
        assert from_latex(tex_maths(maths.parse(latex))) == from_latex(latex)


def test_a_formula_that_is_broken_into_rows_keeps_its_value(formulae):
    numbers = [re.sub(r"\\,\\mathrm\{([^{}]|\{[^{}]*\})*\}", "", latex) for latex in formulae]
    broken = 0
    for latex in numbers:
        if re.fullmatch(r"([\d.,+\-^{} ]|\\(frac|sqrt|cdot|left\(|right\)| |operatorname\{m..\}))+", latex):
            rows = maths.rows_of(Line(("y", latex)), 14)
            python = from_latex(" ".join(map(tex_maths, rows)))[2:].replace("frac", "over").replace("}{", ",")
            python = python.translate(str.maketrans({"{": "(", "}": ")", "⋅": "*", "^": "**"}))
            assert eval(python, {"sqrt": math.sqrt, "over": lambda a, b: a / b}) == pytest.approx(
                read_latex(latex)
            )
            broken += len(rows) > 2
    assert broken > 30
