"""A sheet: its summary, then its inputs and its working."""

from collections.abc import Iterator
from itertools import groupby

from cfs_nb._calc.calculation import Calculation
from cfs_nb._calc.items import Check, Figure, Input, Limit
from cfs_nb._calc.numbers import ALL_FIGURES, utilisation_text
from cfs_nb._render.items import figure_html, heading_html, item_html, numbered, table_html
from cfs_nb._render.markup import Markup, number, prose, symbol, text
from cfs_nb._render.verdict import remarks_of, verdict_of
from cfs_nb._version import __version__

_TITLE_BLOCK = ("project", "job", "title", "author", "checker", "revision", "date")


def summary(markup: Markup, calculation: Calculation, with_verdict: bool = True) -> str:
    parts = [markup.tag("div", "title", text(calculation._title)), _title_block(markup, calculation)]
    if with_verdict:
        state, word, detail = verdict_of(calculation)
        parts.append(markup.tag("div", f"verdict {state}", f"<b>{word}</b>&ensp;{prose(detail)}"))
    items = list(numbered(calculation._working.items))
    if broken := [(place, x) for place, x in items if type(x) is Limit and not x.met]:
        lines = [f"{x.name} ({x.reference}; part {place})" for place, x in broken]
        parts.append(_list(markup, "Limits that are not met", lines))
    if checks := [(place, x) for place, x in items if type(x) is Check]:
        parts.append(table_html(markup, _check_rows(markup, checks, calculation._governing), "table wide"))
    # The first figure is only the section; the others are the findings.
    figures = [figure_html(markup, x) for _, x in items if type(x) is Figure and x.in_summary]
    parts += [*figures[1:], *figures[:1], "" if checks else _results(markup, calculation)]
    parts += [_list(markup, title, lines) for title, lines in remarks_of(calculation).items()]
    return markup.tag("div", "sheet", "".join(parts))


def working(markup: Markup, calculation: Calculation) -> str:
    parts = [heading_html(markup, 1, "1&ensp;Inputs")]
    if calculation._inputs:
        parts.append(table_html(markup, _input_rows(markup, calculation), "table wide"))
    else:
        parts.append(markup.tag("div", "item", "Each value is shown where it is used."))
    parts += [
        item_html(markup, place, item)
        for place, item in numbered(calculation._working.items)
        if not (type(item) is Figure and item.in_summary)
    ]
    if calculation._checks:
        parts += [heading_html(markup, 1, "Results"), _results(markup, calculation)]
    closing = f"Worked by cfs-nb {__version__}. A qualified engineer stays responsible for the design."
    return markup.tag("div", "sheet", "".join(parts) + markup.tag("div", "item quiet", closing))


def _title_block(markup: Markup, calculation: Calculation) -> str:
    lines = [line for line in calculation._inputs if line.key in _TITLE_BLOCK and line.value]
    rows = ([("words quiet", text(line.label)), ("words", text(str(line.value)))] for line in lines)
    return table_html(markup, rows) if lines else ""


def _list(markup: Markup, title: str, lines: list[str]) -> str:
    return heading_html(markup, 3, title) + markup.tag(
        "ul", "list", "".join(f"<li>{prose(x)}</li>" for x in lines)
    )


def _check_rows(
    markup: Markup, checks: list[tuple[str, Check]], governing: Check | None
) -> Iterator[list[tuple[str, str]]]:
    yield [
        *(("words quiet", x) for x in ("Check", "Clause", "Working", "")),
        ("figures quiet", "Utilisation"),
    ]
    for place, check in checks:
        state, weight = "pass" if check.utilisation <= 1 else "fail", " strong" * (check is governing)
        bar = markup.tag("div", f"bar {state}", "", style=f"width:{min(check.utilisation, 1) * 100:.0f}%")
        yield [
            (f"words{weight}", prose(check.name)),
            ("words quiet", text(check.reference)),
            ("words quiet", f"part&nbsp;{place}"),
            ("words", markup.tag("div", "track", bar)),
            (f"figures{weight}", "fails&ensp;" * (state == "fail") + utilisation_text(check.utilisation)),
        ]


def _results(markup: Markup, calculation: Calculation) -> str:
    return "".join(
        markup.tag("span", "value", f"{symbol(name)} = {number(value / value.unit.scale)} {value.unit.label}")
        for name, value in calculation._working.values.items()
    )


def _input_rows(markup: Markup, calculation: Calculation) -> Iterator[list[tuple[str, str]]]:
    lines = (line for line in calculation._inputs if line.key not in _TITLE_BLOCK)
    for group, members in groupby(lines, lambda line: line.group):
        for position, line in enumerate(members):
            yield [
                ("words strong", "" if position else text(group)),
                ("words", text(line.label)),
                ("words quiet", text(line.key)),
                ("words", _input_value(line)),
                ("words quiet", "default" * line.is_default),
            ]


def _input_value(line: Input) -> str:
    """In full: an input is never rounded."""
    if isinstance(line.value, bool):
        return "yes" if line.value else "no"
    if isinstance(line.value, float):
        return f"{number(line.value, ALL_FIGURES)}{'' if line.unit.is_angle else ' '}{line.unit.label}"
    if isinstance(line.value, tuple):
        rows = (row if isinstance(row, tuple) else (row,) for row in line.value)
        return "<br>".join(
            f"{', '.join(number(x, ALL_FIGURES) for x in row)} {line.unit.label}" for row in rows
        )
    return text(str(line.value))
