"""What every format on paper has round its pages."""

import re
import textwrap

from cfs_nb._render.blocks import TITLE_BLOCK, Block, Grid, Report, Sheet, Span
from cfs_nb._render.printable import printable

# The title block, by rows. The first column is the wide one.
LAYOUT = (("project", "job", "revision", "sheet"), ("title", "author", "checker", "date"))
PAPERS = {"A4": (210, 297), "Letter": (215.9, 279.4)}  # mm
SIGNATURES = ("Calculated by: signature and date", "Checked by: signature and date")
_ROOM = {"project": 84, "title": 84}  # letters, in two lines
_LITTLE_ROOM = 32


def title_block(sheet: Sheet) -> dict[str, tuple[str, str]]:
    """The label and the text of each box, cut to fit it."""
    words = {"title": sheet.title.words[0].text, **sheet.details}
    boxes = {key: (label, _cut(key, words.get(key, ""))) for key, label in TITLE_BLOCK.items()}
    return boxes | {"sheet": ("Sheet", "")}


def title_of(report: Report) -> str:
    """The title for a file's properties."""
    return printable(title_block(report.sheets[0])["title"][1])


def front(sheet: Sheet) -> list[Block]:
    """The top of page one. It has in full what the title block had to cut."""
    rows = [
        [[Span(TITLE_BLOCK[key], "quiet")], [Span(words)]]
        for key, words in sheet.details.items()
        if _cut(key, words) != " ".join(words.split())
    ]
    return [sheet.title, *[Grid(rows, "lw")] * bool(rows), *sheet.summary]


def breakable(words: str) -> str:
    """On one line, with places to break a word that could be wider than its box."""
    return re.sub(
        r"\S{25,}",
        lambda word: "\u200b".join(textwrap.wrap(word[0], 8)),
        printable(words),
    )


def _cut(key: str, words: str) -> str:
    words, room = " ".join(words.split()), _ROOM.get(key, _LITTLE_ROOM)
    return words if len(words) <= room else words[: room - 1] + "…"
