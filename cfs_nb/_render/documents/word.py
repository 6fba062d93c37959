"""A report as a Word document, with equations that Word can edit."""

import datetime
from typing import Any

from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Mm, Pt, RGBColor

from cfs_nb._calc.symbols import split_symbol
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
from cfs_nb._render.documents import furniture, omml
from cfs_nb._render.documents.maths import rows_of
from cfs_nb._render.documents.word_file import WordFile
from cfs_nb._render.figures import drawing_png

_MARGIN_COLUMN, _WIDTH = 36, 180  # mm
_EQUATION_WIDTH = 36  # em; LibreOffice sets every equation at 12 pt
_GREY = RGBColor.from_string("666666")


def write(report: Report) -> bytes:
    file = WordFile()
    document = file.document
    _set_styles(document.styles)
    writer = _Writer(file)
    for i, sheet in enumerate(report.sheets):
        _set_page(file, document.add_section() if i else document.sections[0], sheet, report)
        writer.add_sheet(sheet)
    about = document.core_properties
    about.title, about.author, about.comments = furniture.title_of(report), "", ""
    about.created = about.modified = datetime.datetime(1980, 1, 1)
    document.part.package.relate_to(
        Part(PackURI(f"/{RECORD_NAME}"), "application/json", report.record), "urn:cfs-nb:record"
    )
    return file.saved()


def _set_styles(styles: Any) -> None:
    normal = styles["Normal"]
    normal.font.name, normal.font.size = "Cambria", Pt(9)
    normal.paragraph_format.space_after, normal.paragraph_format.line_spacing = Pt(2), 1
    for level, size in enumerate((16, 12, 10.5, 9.5), 1):
        font = styles[f"Heading {level}"].font
        font.size, font.color.rgb = Pt(size), RGBColor(0, 0, 0)


def _set_page(file: WordFile, section: Any, sheet: Sheet, report: Report) -> None:
    section.page_width, section.page_height = map(Mm, furniture.PAPERS[report.paper])
    section.left_margin, section.right_margin, section.bottom_margin = Mm(16), Mm(12), Mm(14)
    section.header.is_linked_to_previous, section.header_distance = False, Mm(10)
    widths = [28, _WIDTH - 111, 29, 29, 25] if report.logo else [_WIDTH - 83, 29, 29, 25]
    table, boxes = section.header.add_table(2, len(widths), Mm(_WIDTH)), furniture.title_block(sheet)
    table.style = "Table Grid"
    _set_widths(table, widths)
    for row, keys in zip(table.rows, furniture.LAYOUT, strict=True):
        for cell, key in zip(row.cells[-4:], keys, strict=True):
            line = _box(cell, *boxes[key])
            if key == "sheet":
                line._p.append(_field("PAGE"))
                line.add_run(" of ")
                line._p.append(_field("NUMPAGES"))
    if report.logo:
        run = table.cell(0, 0).merge(table.cell(1, 0)).paragraphs[0].add_run()
        file.add_picture(run, report.logo, Mm(24), Mm(16), enlarge=True)
    section.header._element.append(section.header.paragraphs[0]._p)  # Word needs a paragraph last


def _set_widths(table: Any, widths: list[int] | list[float]) -> None:
    table.autofit = False
    for column, width in zip(table.columns, widths, strict=True):
        column.width = Mm(width)
    for row in table.rows:
        for cell, width in zip(row.cells, widths, strict=True):
            cell.width = Mm(width)


def _field(code: str) -> Any:
    return parse_xml(f'<w:fldSimple {nsdecls("w")} w:instr="{code}"><w:r><w:t>1</w:t></w:r></w:fldSimple>')


def _box(cell: Any, label: str, words: str) -> Any:
    _words(cell.paragraphs[0], [Span(label, "quiet")], 6.5)
    return cell.add_paragraph(furniture.breakable(words))


class _Writer:
    def __init__(self, file: WordFile) -> None:
        self._file, self._document = file, file.document

    def add_sheet(self, sheet: Sheet) -> None:
        self._add([*furniture.front(sheet), *filter(None, [sheet.drawing]), *sheet.remarks, *sheet.findings])
        boxes = self._document.add_table(1, 2, "Table Grid").rows[0].cells
        for box, label in zip(boxes, furniture.SIGNATURES, strict=True):
            _box(box, label, "")
        self._add(sheet.body())

    def _add(self, blocks: list[Block]) -> None:
        for block in blocks:
            self._block(block)
            self._file.put_away()

    def _block(self, block: Block) -> None:
        match block:
            case Title(words, level, anchor):
                _words(line := self._document.add_heading("", min(level, 3) + 1), words)
                self._bookmark(line, anchor)
            case Banner(state, words):
                line = self._document.add_paragraph()
                shade = f'<w:shd {nsdecls("w")} w:val="clear" w:fill="{COLOURS[state]}"/>'
                line._p.get_or_add_pPr().append(parse_xml(shade))
                _words(line, words, 11)
                for run in line.runs:
                    run.font.color.rgb = RGBColor(255, 255, 255)
            case Entry():
                self._entry(block)
            case Grid():
                self._grid(block)
            case Bullets(title, points):
                self._document.add_heading(title, 4)
                for point in points:
                    _words(self._document.add_paragraph(style="List Bullet"), point)
            case Image(picture, caption):
                line = self._document.add_paragraph()
                line.alignment = WD_ALIGN_PARAGRAPH.CENTER
                self._file.add_picture(line.add_run(), drawing_png(picture), Mm(_WIDTH), Mm(120))
                _words(line, [Span("", "break"), *caption])

    def _entry(self, entry: Entry) -> None:
        line = self._indented(_MARGIN_COLUMN)
        line.paragraph_format.first_line_indent, line.paragraph_format.space_before = (
            Mm(-_MARGIN_COLUMN),
            Pt(4),
        )
        _words(line, [Span(entry.reference, "quiet")], 6.5)
        line.add_run("\t")
        _words(line, entry.words)
        self._bookmark(line, entry.anchor)
        if entry.kind == "given":
            line.add_run("\u2003")
            line._p.append(parse_xml(omml.inline(rows_of(entry.lines[0])[0])))
            return
        for each in entry.lines:
            for i, row in enumerate(rows_of(each, _EQUATION_WIDTH)):
                line.paragraph_format.keep_with_next = True
                line = self._indented(_MARGIN_COLUMN + 8 * bool(i))
                line._p.append(parse_xml(omml.displayed(row, "" if i else each.lead)))

    def _bookmark(self, line: Any, anchor: str) -> None:
        if anchor:
            own = f'{nsdecls("w")} w:id="{self._file.new_id()}"'
            line._p.append(parse_xml(f'<w:bookmarkStart {own} w:name="{anchor.replace("-", "_")}"/>'))
            line._p.append(parse_xml(f"<w:bookmarkEnd {own}/>"))

    def _indented(self, indent: float) -> Any:
        line = self._document.add_paragraph()
        line.paragraph_format.left_indent = Mm(indent)
        return line

    def _grid(self, grid: Grid) -> None:
        table = self._document.add_table(len(grid.rows), len(grid.columns), "Table Grid")
        lengths = (
            max(sum(len(span.text) for span in cell) for cell in cells)
            for cells in zip(*grid.rows, strict=True)
        )
        wanted = [6 + 1.6 * min(length, 40) for length in lengths]
        scale = _WIDTH / sum(wanted)
        _set_widths(table, [x * (scale if "w" in grid.columns else min(scale, 1)) for x in wanted])
        for row, cells in zip(table.rows, grid.rows, strict=True):
            for cell, words, letter in zip(row.cells, cells, grid.columns, strict=True):
                _words(line := cell.paragraphs[0], words, 8)
                line.alignment = WD_ALIGN_PARAGRAPH.RIGHT if letter == "r" else None
        if grid.has_head:
            table.rows[0]._tr.get_or_add_trPr().append(parse_xml(f"<w:tblHeader {nsdecls('w')}/>"))
        self._document.add_paragraph()


def _words(line: Any, words: Words, size: float | None = None) -> None:
    def font(text: str) -> Any:
        made = line.add_run(text).font
        made.size = size and Pt(size)
        return made

    for text, style, detail in words:
        if style == "symbol":
            letters, bar, subscript, star = split_symbol(text)
            font(letters + "\u0305" * bar).italic = True
            font(subscript).subscript = True
            font("*" * star)
        elif style == "badge":
            (badge := font(f"{text}\u2002")).bold = True
            badge.color.rgb = RGBColor.from_string(COLOURS[detail])
        elif style == "link":
            font(text or "go").underline = True
            link = parse_xml(f'<w:hyperlink {nsdecls("w")} w:anchor="{detail.replace("-", "_")}"/>')
            link.append(line.runs[-1]._r)
            line._p.append(link)
        elif style != "bar":
            made = font("\n" if style == "break" else furniture.breakable(text))
            made.bold, made.superscript = style == "bold" or None, style == "power" or None
            if style == "quiet":
                made.color.rgb = _GREY
