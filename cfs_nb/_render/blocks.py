"""What is on a sheet, in no particular format. Each writer sets these blocks in its own."""

import re
from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple

from cfs_nb._calc.drawing import Picture
from cfs_nb._calc.lines import Line
from cfs_nb._calc.numbers import split_number
from cfs_nb._version import __version__

TITLE_BLOCK = {
    "project": "Project",
    "job": "Job",
    "revision": "Revision",
    "title": "Title",
    "author": "Calculated by",
    "checker": "Checked by",
    "date": "Date",
}
COLOURS = {"pass": "1b6e35", "fail": "b3261e", "outside_scope": "8a5300", "unloaded": "5f6368"}
_SYMBOL = re.compile(r"`([A-Za-z]\w*)`")


class Span(NamedTuple):
    text: str
    style: Literal["", "bold", "quiet", "symbol", "power", "break", "badge", "bar", "link"] = ""
    detail: str = ""  # the state of a badge or a bar; the anchor of a link


Words = Sequence[Span]


class Title(NamedTuple):
    words: Words
    level: int  # 0 is the sheet's own
    anchor: str = ""


class Banner(NamedTuple):
    state: str
    words: Words


class Entry(NamedTuple):
    """Words beside their clause, and the lines that they introduce."""

    reference: str
    words: Words
    lines: Sequence[Line] = ()
    kind: Literal["item", "given", "check"] = "item"  # a given value follows its words on their line
    anchor: str = ""


class Grid(NamedTuple):
    rows: Sequence[Sequence[Words]]
    columns: str  # a letter for each: l and r are as wide as their text; w takes up the width that is left
    has_head: bool = False


class Bullets(NamedTuple):
    title: str
    lines: Sequence[Words]


class Image(NamedTuple):
    picture: Picture
    caption: Words


Block = Title | Banner | Entry | Grid | Bullets | Image


class Sheet(NamedTuple):
    details: Mapping[str, str]  # the keys of the title block that are given
    title: Title
    summary: Sequence[Block]
    findings: Sequence[Image]
    drawing: Image | None  # on paper it stands beside the remarks
    remarks: Sequence[Block]
    working: Sequence[Block]
    closing: str = f"Worked by cfs-nb {__version__}. A qualified engineer stays responsible for the design."

    def body(self) -> list[Block]:
        """For a format that has no footer."""
        return [*self.working, Entry("", [Span(self.closing, "quiet")])]

    def blocks(self) -> list[Block]:
        return [
            self.title,
            *self.summary,
            *self.findings,
            *filter(None, [self.drawing]),
            *self.remarks,
            *self.body(),
        ]


class Report(NamedTuple):
    sheets: Sequence[Sheet]
    record: bytes
    paper: str
    logo: bytes | None  # PNG


def prose(words: str, style: Literal["", "bold", "quiet"] = "") -> list[Span]:
    """Text in which backticks mark symbols."""
    return [Span(part, "symbol" if i % 2 else style) for i, part in enumerate(_SYMBOL.split(words)) if part]


def number(value: float, figures: int = 4) -> list[Span]:
    digits, power = split_number(value, figures)
    digits = digits.replace("-", "−")
    return [Span(f"{digits}×10"), Span(str(power).replace("-", "−"), "power")] if power else [Span(digits)]
