"""A report as PDF, through Typst. All text goes in as string literals, so none of it is markup."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from importlib.resources import files
from itertools import pairwise

import typst

from cfs_nb._calc.lines import Line
from cfs_nb._calc.symbols import symbol_latex
from cfs_nb._files.record import RECORD_NAME
from cfs_nb._render.blocks import (
    COLOURS,
    Banner,
    Block,
    Bullets,
    Entry,
    Grid,
    Image,
    Report,
    Sheet,
    Span,
    Title,
    Words,
)
from cfs_nb._render.documents import furniture
from cfs_nb._render.documents.maths import Atom, Group, Row, parse, rows_of, width
from cfs_nb._render.figures import drawing_svg

_LONG_ROW = 34  # em. Only these are measured, which is slow.
_LONG_ENTRY = 8  # rows. It may then break over a page.
_OTHER_SCRIPTS = re.compile("[\u0530-\u1dff\u2e80-\ufffc\U00010000-\U0010ffff]")
_REMEMBERED = 10  # Typst keeps a document's layout until it has compiled this many others


def write(report: Report) -> bytes:
    if report.sheets[1:]:
        return _package(report)
    return _compiled(report, [*_sheet(report.sheets[0], report.logo), _attachment(report)])


def _package(report: Report) -> bytes:
    """Set one member at a time, as Typst needs some 3 MB for each page that it holds.

    The count of sheets is known only at the end, so "3 of 90" is stamped on afterwards.
    """
    from cfs_nb._render.documents import binding

    cover, *members = report.sheets

    def part(lines: Iterable[str], before: int = 0, elsewhere: Mapping[str, int] | None = None) -> bytes:
        listed = "".join(
            f'"{anchor}": ("{binding.LINK_PREFIX}{anchor}", {number}), '
            for anchor, number in (elsewhere or {}).items()
        )
        made = _compiled(report, lines, f"(is-bound: true, before: {before}, elsewhere: (: {listed}))")
        _forget_layouts()
        return made

    # The numbers in the contents have boxes of one width, so any will do to count the cover's pages.
    numbers = {x.anchor: 0 for sheet in members for x in sheet.blocks() if type(x) is Title and x.level < 2}
    ends = [binding.pages_of(part(_sheet(cover, report.logo), elsewhere=numbers))[0]]
    parts = []
    for sheet in members:
        parts.append(part(_sheet(sheet, report.logo), before=ends[-1]))
        count, places = binding.pages_of(parts[-1])
        numbers |= {anchor: ends[-1] + page + 1 for anchor, page in places.items() if anchor in numbers}
        ends.append(ends[-1] + count)
    front = part([*_sheet(cover, report.logo), _attachment(report)], elsewhere=numbers)
    stamps = (part([f"stamps({start + 1}, {end}, {ends[-1]})"]) for start, end in pairwise([0, *ends]))
    return binding.bound(front, parts, stamps)


def _forget_layouts() -> None:
    """Typst has no call that empties its cache, but the cache ages with each document, however small."""
    for _ in range(_REMEMBERED):
        typst.compile(b" ", ignore_system_fonts=True)


def _compiled(
    report: Report, lines: Iterable[str], place: str = "(is-bound: false, before: 0, elsewhere: (:))"
) -> bytes:
    across, down = furniture.PAPERS[report.paper]
    source = "\n".join(
        [
            f"#let place-in-package = {place}",
            files(__package__).joinpath("sheet.typ").read_text(encoding="utf-8"),
            "#show: style\n#{",
            f"set document(date: none, title: {_string(furniture.title_of(report))})",
            f"set page(width: {across}mm, height: {down}mm, header-ascent: 5mm)",
            "set page(margin: (left: 16mm, right: 12mm, top: 37mm, bottom: 14mm))",
            *lines,
            "}",
        ]
    )
    # The bundled fonts give the same page on every machine, but lack scripts such as Chinese.
    is_covered = not _OTHER_SCRIPTS.search(source)
    return typst.compile(source.encode(), ignore_system_fonts=is_covered, timestamp=0, pdf_tags=False)


def _attachment(report: Report) -> str:
    record = f"bytes({_literal(report.record.decode())})"
    return f'pdf.attach("{RECORD_NAME}", {record}, mime-type: "application/json")'


def _sheet(sheet: Sheet, logo: bytes | None) -> Iterator[str]:
    yield f"let logo = {f'bytes({tuple(logo)})' if logo else 'none'}"
    boxes = furniture.title_block(sheet)
    listed = ", ".join(
        f"({_string(boxes[key][0])}, {_string(boxes[key][1])})" for row in furniture.LAYOUT for key in row
    )
    yield f"{{ set page(header: title-block(logo, {listed}))"
    yield f"set page(footer: text(7pt, quiet({_string(sheet.closing)})))"
    yield _blocks(furniture.front(sheet))
    yield f"front({_block(sheet.drawing) if sheet.drawing else 'none'}, {_blocks(sheet.remarks)})"
    yield f"signatures({', '.join(map(_string, furniture.SIGNATURES))})"
    yield _blocks(sheet.findings)
    # What has run over page one does not get a page to itself.
    yield f'context if here().page() == locate(label("{sheet.title.anchor}")).page() {{ colbreak() }}'
    yield _blocks(sheet.working) + "}"


def _blocks(blocks: Sequence[Block]) -> str:
    following = (type(block) is Grid for block in (*blocks[1:], None))
    return "{" + "\n".join(map(_block, blocks, following)) + "}"


def _block(block: Block, has_table: bool = False) -> str:
    match block:
        case Title(words, level, anchor):
            return f'title({level}, {_words(words)}, "{anchor}")'
        case Banner(state, words):
            return f'banner("{COLOURS[state]}", {_words(words)})'
        case Entry(reference, words, lines, "given"):
            value = f"h(1fr) + h(1em) + box(${typst_maths(rows_of(lines[0])[0])}$) + h(6pt)"
            return f"beside({_string(reference)}, {_words(words)} + {value})"
        case Entry(reference, words, lines, kind, anchor):
            rows = [row for line in lines for row in _rows(line)]
            options = ', fill: rgb("efefef")' * (kind == "check") + ", sticky: true" * has_table
            options += ", breakable: true" * (len(rows) > _LONG_ENTRY)
            return (
                f"beside({_string(reference)}, {' + '.join([_words(words) + _mark(anchor), *rows])}{options})"
            )
        case Grid(table, columns, has_head):
            return (
                f'cells("{columns}", {str(has_head).lower()}, {_list(cell for row in table for cell in row)})'
            )
        case Bullets(title, points):
            return f"bullets({_string(title)}, ({_list(points)},))"
        case Image(picture, caption):
            return f"picture({_literal(drawing_svg(picture).decode())}, {_words(caption)})"


def _rows(line: Line) -> Iterator[str]:
    for i, row in enumerate(rows_of(line)):
        flags = f"{i > 0}, {width(row) > _LONG_ROW}".lower()
        yield f'row("{"" if i else line.lead}", $display({typst_maths(row)})$, {flags})'


def _mark(anchor: str) -> str:
    return f' + mark("{anchor}")' if anchor else ""


def _list(cells: Iterable[Words]) -> str:
    return ", ".join(map(_words, cells))


def _words(words: Words) -> str:
    return "{" + "; ".join(["[]", *map(_span, words)]) + "}"


def _span(span: Span) -> str:
    words = _string(span.text)
    match span.style:
        case "symbol":
            return f"${typst_maths(parse(symbol_latex(span.text)))}$"
        case "badge":
            return f'badge({words}, "{COLOURS[span.detail]}")'
        case "bar":
            return f'bar({span.text}%, "{COLOURS[span.detail]}")'
        case "link":
            return f'sheet-of({words}, "{span.detail}")'
        case "break":
            return "linebreak()"
    return {"": "{}", "bold": "strong({})", "quiet": "quiet({})", "power": "super(typographic: false, {})"}[
        span.style
    ].format(words)


def _string(words: str) -> str:
    return _literal("\u2060" * words.startswith(("²", "³")) + furniture.breakable(words))


def _literal(words: str) -> str:
    return '"' + words.replace("\\", "\\\\").replace('"', '\\"') + '"'


def typst_maths(row: Row, is_small: bool = False) -> str:
    return " ".join(_atom(node) if isinstance(node, Atom) else _group(node, is_small) for node in row)


def _atom(atom: Atom) -> str:
    if atom.kind in ("word", "function") and atom.text != "°":
        return (
            f"op({_literal(atom.text)})"
            if atom.kind == "function"
            else f'class("normal", upright({_literal(atom.text)}))'
        )
    return "thin" if atom.kind == "space" else "\\" * (atom.text in ",()/*") + atom.text


def _group(group: Group, is_small: bool) -> str:
    first = typst_maths(group.parts[0], is_small)
    if group.kind == "fraction":  # at full size however deep it is, unless it is in a power
        is_stacked = any(
            node[0] == "fraction" for row in group.parts for node in row
        )  # its bar must be the longer
        part = "{}" if is_small else "display(space.en {} space.en)" if is_stacked else "display({})"
        return f"frac({part.format(first)}, {part.format(typst_maths(group.parts[1], is_small))})"
    if group.kind == "scripts":
        scripts = (
            f", {place}: {typst_maths(row, True)}"
            for place, row in zip(("br", "tr"), group.parts[1:], strict=True)
            if row
        )
        return f"attach({first}{''.join(scripts)})"
    return {"root": "sqrt({})", "bar": "overline({})", "brackets": "lr(({}))"}[group.kind].format(first)
