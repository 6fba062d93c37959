"""A report as one file of LaTeX source, for LuaLaTeX."""

import re
import unicodedata
from collections.abc import Iterator
from importlib.resources import files

from cfs_nb._calc.lines import Line
from cfs_nb._calc.symbols import COMMANDS, symbol_latex
from cfs_nb._files.record import record_line
from cfs_nb._render.blocks import (
    COLOURS,
    Banner,
    Block,
    Bullets,
    Entry,
    Grid,
    Image,
    Report,
    Span,
    Title,
    Words,
)
from cfs_nb._render.documents import furniture
from cfs_nb._render.documents.maths import Atom, Group, Row, parse, rows_of
from cfs_nb._render.documents.pgf import picture_pgf

_ESCAPES = str.maketrans(
    {sign: "\\" + sign for sign in "#$%&_{}"}
    | {sign: rf"\symbol{{{ord(sign)}}}" for sign in "\\^~[]*"}
    | {"\u200b": r"\hspace{0pt}", "\u2002": r"\enspace{}", "\u2003": r"\quad{}"}
    | {"\ufffd": "?"}  # LuaTeX takes the replacement character for a damaged file
)
# Every font that sheet.tex may choose has ASCII, and TeX would leave out a character that its font lacks.
_RAISED, _LOWERED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿ", "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎"
_BEYOND_ASCII = re.compile(f"([{_RAISED}]+)|([{_LOWERED}]+)|[^\x00-\x7f{_RAISED}{_LOWERED}]+")
_IN_THE_MATHS_FONT = {*COMMANDS, *"⋅×≤≥≠−°"}


def write(report: Report) -> bytes:
    return b"\n".join(line.encode() for line in _source(report))


def _source(report: Report) -> Iterator[str]:
    yield "% Run lualatex on this file twice."
    yield rf"\documentclass[{report.paper.lower()}paper]{{article}}"
    yield files(__package__).joinpath("sheet.tex").read_text(encoding="utf-8")
    yield from (rf"\definecolor{{{state}}}{{HTML}}{{{colour.upper()}}}" for state, colour in COLOURS.items())
    yield r"\begin{document}\small"
    for sheet in report.sheets:
        boxes = furniture.title_block(sheet)
        fields = (
            rf"\field{{{boxes[key][0]}}}{{{_text(boxes[key][1])}}}" if key != "sheet" else r"\sheetfield"
            for row in furniture.LAYOUT
            for key in row
        )
        yield r"\clearpage\titleblock" + "".join(f"{{{field}}}" for field in fields)
        yield from map(
            _block, [*furniture.front(sheet), *filter(None, [sheet.drawing]), *sheet.remarks, *sheet.findings]
        )
        yield r"\signatures" + "".join(f"{{{label}}}" for label in furniture.SIGNATURES)
        yield from map(_block, sheet.body())
    yield r"\end{document}"
    # TeX stops at a line of over 200 kB, even in a comment, but reads nothing after the end.
    yield f"% {record_line(report.record)}\n"


def _block(block: Block) -> str:
    match block:
        case Title(words, level, anchor):
            name = ("sheettitle", "parttitle", "subtitle", "minortitle")[min(level, 3)]
            return rf"\{name}{{{_words(words)}{_label(anchor)}}}"
        case Banner(state, words):
            return rf"\banner{{{state}}}{{{_words(words)}}}"
        case Entry(reference, words, lines, "given"):
            value = rf"\quad\mbox{{${tex_maths(rows_of(lines[0])[0])}$}}"
            return rf"\entry{{{_text(reference)}}}{{{_words(words)}{value}}}"
        case Entry(reference, words, lines, _, anchor):
            rows = (row for line in lines for row in _rows(line))
            return "\n".join([rf"\entry{{{_text(reference)}}}{{{_words(words)}{_label(anchor)}}}", *rows])
        case Grid(table, columns, has_head):
            share = 0.5 if "l" in columns else 0.84
            kinds = columns.replace(
                "w",
                rf">{{\raggedright\arraybackslash}}p{{{share / max(columns.count('w'), 1):.2f}\linewidth}}",
            )
            # Indented, so that a user's text never starts a line, where it could pass for the record.
            body = ["  " + " & ".join(map(_words, row)) + r" \\" for row in table]
            body[0] += r" \hline\endhead" * has_head
            return "\n".join([rf"\begin{{cells}}{{{kinds}}}", *body, r"\end{cells}"])
        case Bullets(title, points):
            listed = (rf"\item {_words(point)}" for point in points)
            return "\n".join(
                [rf"\minortitle{{{title}}}\begin{{itemize}}\itemsep0pt", *listed, r"\end{itemize}"]
            )
        case Image(picture, caption):
            return rf"\drawing{{{_words(caption)}}}{{{picture_pgf(picture, _text)}}}"


def _rows(line: Line) -> Iterator[str]:
    for i, row in enumerate(rows_of(line)):
        lead = f"{line.lead} " if line.lead and not i else ""
        yield rf"\row{{{3 if i else 1}em}}{{{lead}}}{{{tex_maths(row)}}}"


def _label(anchor: str) -> str:
    return rf"\label{{{anchor}}}" if anchor else ""


def _words(words: Words) -> str:
    return "".join(map(_span, words))


def _span(span: Span) -> str:
    words = _text(span.text)
    match span.style:
        case "symbol":
            return f"${tex_maths(parse(symbol_latex(span.text)))}$"
        case "badge":
            return rf"\badge{{{span.detail}}}{{{words}}}"
        case "bar":
            return rf"\textcolor{{{span.detail}}}{{\rule{{{int(span.text) * 0.12:.1f}mm}}{{4pt}}}}"
        case "link":
            return rf"\quiet{{{words}{', ' * bool(words)}sheet~\pageref{{{span.detail}}}}}"
        case "break":
            return r"\newline{} "
    command = {"": "", "bold": r"\textbf", "quiet": r"\quiet", "power": r"\textsuperscript"}[span.style]
    return f"{command}{{{words}}}" if command else words


def _text(words: str) -> str:
    composed = unicodedata.normalize("NFC", words)  # macOS stores an accent apart from its letter
    return _BEYOND_ASCII.sub(_guarded, furniture.breakable(composed).translate(_ESCAPES))


def _guarded(run: re.Match[str]) -> str:
    if not run.lastindex:
        return rf"\glyphs{{{run[0]}}}"
    command = r"\textsuperscript" if run[1] else r"\textsubscript"
    return f"{command}{{{_text(unicodedata.normalize('NFKC', run[0]))}}}"


def tex_maths(row: Row, is_small: bool = False) -> str:
    return " ".join(_atom(node) if isinstance(node, Atom) else _group(node, is_small) for node in row)


def _atom(atom: Atom) -> str:
    forms = {"word": r"\symup{{{}}}", "function": r"\operatorname{{{}}}", "space": r"\,"}
    letters = (x if x.isascii() or x in _IN_THE_MATHS_FONT else rf"\text{{{_text(x)}}}" for x in atom.text)
    return forms.get(atom.kind, "{}").format("".join(letters).replace("%", r"\%"))


def _group(group: Group, is_small: bool) -> str:
    first = tex_maths(group.parts[0], is_small)
    if group.kind == "fraction":
        return rf"\{'frac' if is_small else 'dfrac'}{{{first}}}{{{tex_maths(group.parts[1], is_small)}}}"
    if group.kind == "scripts":
        return first + "".join(
            f"{sign}{{{tex_maths(row, True)}}}"
            for sign, row in zip("_^", group.parts[1:], strict=True)
            if row
        )
    return {"root": r"\sqrt{{{}}}", "bar": r"\overline{{{}}}", "brackets": r"\left( {} \right)"}[
        group.kind
    ].format(first)
