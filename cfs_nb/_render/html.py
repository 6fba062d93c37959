"""Blocks as HTML."""

from base64 import b64encode
from collections.abc import Iterable

from cfs_nb._calc.lines import Line
from cfs_nb._render.blocks import (
    TITLE_BLOCK,
    Banner,
    Block,
    Bullets,
    Entry,
    Grid,
    Image,
    Sheet,
    Span,
    Title,
    Words,
)
from cfs_nb._render.markup import Markup, symbol, text


def sheet_html(markup: Markup, sheet: Sheet) -> str:
    return blocks_html(markup, with_details(sheet))


def with_details(sheet: Sheet) -> list[Block]:
    details = [[[Span(TITLE_BLOCK[key], "quiet")], [Span(value)]] for key, value in sheet.details.items()]
    title, *rest = sheet.blocks()
    return [title, *[Grid(details, "ll")] * bool(details), *rest]


def blocks_html(markup: Markup, blocks: Iterable[Block]) -> str:
    return markup.tag("div", "sheet", "".join(_block(markup, block) for block in blocks))


def words_html(markup: Markup, words: Words) -> str:
    return "".join(_span(markup, span) for span in words)


def _span(markup: Markup, span: Span) -> str:
    match span.style:
        case "symbol":
            return symbol(span.text)
        case "bold":
            return f"<b>{text(span.text)}</b>"
        case "power":
            return f"<sup>{span.text}</sup>"
        case "break":
            return "<br>"
        case "quiet":
            return markup.tag("span", "quiet", text(span.text))
        case "badge":
            return markup.tag("span", f"badge {span.detail}", span.text)
        case "bar":
            return markup.tag(
                "div", "track", markup.tag("div", f"bar {span.detail}", "", style=f"width:{span.text}%")
            )
        case "link":
            return markup.link(span.detail, span.text.replace(" ", "&nbsp;") or "go")
    return text(span.text)


def _block(markup: Markup, block: Block) -> str:
    match block:
        case Title(words, level, anchor):
            # Not <h1>, which JupyterLab would give an anchor and a place in the notebook's own contents.
            role = f' role="heading" aria-level="{level + 1}"{markup.anchor(anchor)}'
            return markup.tag("div", f"h{level}" if level else "title", words_html(markup, words), role)
        case Banner(state, words):
            return markup.tag("div", f"verdict {state}", words_html(markup, words))
        case Entry(reference, words, lines, kind, anchor):
            content = (markup.tag("span", "reference", text(reference)) if reference else "") + words_html(
                markup, words
            )
            if kind == "given":
                return markup.tag(
                    "div",
                    "item",
                    content + markup.tag("span", kind, markup.math(" ".join(lines[0].pieces()))),
                )
            return markup.tag(
                "div", kind, content + "".join(_line(markup, line) for line in lines), markup.anchor(anchor)
            )
        case Grid(rows, columns):
            kinds = ["figures" if letter == "r" else "words" for letter in columns]
            cells = (
                (
                    markup.tag("td", kind, words_html(markup, cell))
                    for kind, cell in zip(kinds, row, strict=True)
                )
                for row in rows
            )
            body = "".join(markup.tag("tr", "row", "".join(row)) for row in cells)
            return markup.tag(
                "div", "scroll", markup.tag("table", "table" + " wide" * ("w" in columns), body)
            )
        case Bullets(title, lines):
            listed = "".join(f"<li>{words_html(markup, line)}</li>" for line in lines)
            return _block(markup, Title([Span(title)], 3)) + markup.tag("ul", "list", listed)
        case Image(picture, caption):
            from cfs_nb._render.figures import drawing_svg

            source = "data:image/svg+xml;base64," + b64encode(drawing_svg(picture)).decode("ascii")
            image = markup.tag("img", "image", "", f' src="{source}" alt="Figure"').removesuffix("</img>")
            return markup.tag(
                "div", "figure", image + markup.tag("div", "quiet", words_html(markup, caption))
            )


def _line(markup: Markup, line: Line) -> str:
    first, second, *rest = line.pieces()
    pieces = (markup.tag("span", "piece", markup.math(piece)) for piece in (f"{first} {second}", *rest))
    lead = markup.tag("span", "lead", line.lead) if line.lead else ""
    return markup.tag("div", "line", lead + "".join(pieces))
