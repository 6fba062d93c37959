"""The items of a calculation as HTML."""

from base64 import b64encode
from collections.abc import Iterable, Iterator, Sequence

from cfs_nb._calc.clause import Clause
from cfs_nb._calc.items import Check, Column, Figure, Given, Heading, Item, Limit, Paragraph, Step, Table
from cfs_nb._calc.lines import Line, check_line, clause_lines, given_line, step_lines
from cfs_nb._render.markup import Markup, number, prose, symbol, text


def numbered(items: Iterable[Item]) -> Iterator[tuple[str, Item]]:
    """Each item with the number of the part that it is in. The inputs are part 1."""
    major, minor = 1, 0
    for item in items:
        if type(item) is Heading and item.level < 3:
            major, minor = (major + 1, 0) if item.level == 1 else (major, minor + 1)
        yield f"{major}.{minor}" if minor else str(major), item


def item_html(markup: Markup, place: str, item: Item) -> str:
    match item:
        case Heading(words, level):
            return heading_html(markup, level, f"{place}&ensp;" * (level < 3) + prose(words))
        case Paragraph(words):
            return markup.tag("div", "item", prose(words))
        case Given(_, what, source):
            value = markup.tag("span", "given", markup.math(" ".join(given_line(item).pieces())))
            return _block(markup, source, prose(what) + value, [])
        case Step():
            return step_html(markup, item)
        case Limit(_, name, reference, met, step):
            mark = badge(markup, "pass", "MET") if met else badge(markup, "outside_scope", "OUTSIDE SCOPE")
            return _block(markup, reference, mark + prose(name), step_lines(step) if step else [])
        case Check(_, name, reference, utilisation):
            mark = badge(markup, "pass", "OK") if utilisation <= 1 else badge(markup, "fail", "FAILS")
            return _block(markup, reference, f"{mark}<b>{prose(name)}</b>", [check_line(item)], "check")
        case Table(caption, source):
            return _block(markup, source, prose(caption) + _table(markup, item), [])
        case Figure():
            return figure_html(markup, item)


def heading_html(markup: Markup, level: int, content: str) -> str:
    # Not <h1>, which JupyterLab would give an anchor and a place in the notebook's own contents.
    return markup.tag("div", f"h{level}", content, f' role="heading" aria-level="{level + 1}"')


def step_html(markup: Markup, step: Step) -> str:
    outcome = "" if step.clause._unit else ": <b>yes</b>" if step.result else ": <b>no</b>"
    words = prose(step.description) + outcome + _doubt(markup, step.clause)
    return _block(markup, step.clause.reference, words, step_lines(step))


def clause_html(markup: Markup, rule: Clause) -> str:
    branches = (_block(markup, "", "", lines) for lines in clause_lines(rule))
    return _block(markup, rule.reference, prose(rule.description) + _doubt(markup, rule), []) + "".join(
        branches
    )


def figure_html(markup: Markup, figure: Figure) -> str:
    from cfs_nb._render.figures import drawing_svg

    source = "data:image/svg+xml;base64," + b64encode(drawing_svg(figure.drawing())).decode("ascii")
    image = markup.tag("img", "image", "", f' src="{source}" alt="Figure"').removesuffix("</img>")
    return markup.tag("div", "figure", image + markup.tag("div", "quiet", prose(figure.caption)))


def badge(markup: Markup, state: str, words: str) -> str:
    return markup.tag("span", f"badge {state}", words)


def table_html(markup: Markup, rows: Iterable[Sequence[tuple[str, str]]], kind: str = "table") -> str:
    """Each cell is its kind and its HTML."""
    body = "".join(markup.tag("tr", "row", "".join(markup.tag("td", *cell) for cell in row)) for row in rows)
    return markup.tag("div", "scroll", markup.tag("table", kind, body))


def _doubt(markup: Markup, rule: Clause) -> str:
    return markup.tag("span", "quiet", " (unconfirmed)") if rule.unconfirmed else ""


def _block(markup: Markup, reference: str, words: str, lines: Sequence[Line], kind: str = "item") -> str:
    margin = markup.tag("span", "reference", text(reference)) if reference else ""
    return markup.tag("div", kind, margin + words + "".join(_line(markup, line) for line in lines))


def _line(markup: Markup, line: Line) -> str:
    first, second, *rest = line.pieces()
    pieces = (markup.tag("span", "piece", markup.math(piece)) for piece in (f"{first} {second}", *rest))
    lead = markup.tag("span", "lead", line.lead) if line.lead else ""
    return markup.tag("div", "line", lead + "".join(pieces))


def _table(markup: Markup, table: Table) -> str:
    def head(column: Column) -> tuple[str, str]:
        if not column.is_symbol:
            return "words strong", text(column.name)
        return "figures", f"{symbol(column.name)}<br>{markup.tag('span', 'quiet', column.unit.label)}"

    def cell(column: Column, value: str | float | None) -> tuple[str, str]:
        if value is None or isinstance(value, str):
            return "words", text(value or "")
        return "figures", number(value / column.unit.scale)

    rows = ([cell(*pair) for pair in zip(table.columns, row, strict=True)] for row in table.rows())
    return table_html(markup, [list(map(head, table.columns)), *rows])
