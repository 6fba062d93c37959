"""The body of a sheet: its inputs, its assumptions and its working."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import Any, NamedTuple

from cfs_nb._actions.load_text import is_loads, loads_text
from cfs_nb._calc.audit import audited_lines, lines_of
from cfs_nb._calc.bounds import wording
from cfs_nb._calc.calculation import Calculation
from cfs_nb._calc.clause import Clause
from cfs_nb._calc.items import (
    Check,
    Column,
    Figure,
    Given,
    Heading,
    Input,
    Item,
    Limit,
    NotBinding,
    Paragraph,
    Step,
    Table,
)
from cfs_nb._calc.lines import clause_lines
from cfs_nb._calc.numbers import ALL_FIGURES
from cfs_nb._render.blocks import TITLE_BLOCK, Block, Entry, Grid, Image, Span, Title, Words, number, prose

_RESULTS_ACROSS = 4


class Placed(NamedTuple):
    item: Item
    part: str
    anchor: str


def placed(calculation: Calculation, anchor: str) -> list[Placed]:
    """Each item with the number of the part that it is in. The inputs are part 1."""
    major, minor, found = 1, 0, []
    for i, item in enumerate(calculation._working.items):
        if type(item) is Heading and item.level < 3:
            major, minor = (major + 1, 0) if item.level == 1 else (major, minor + 1)
        found.append(Placed(item, f"{major}.{minor}" if minor else str(major), f"{anchor}-{i}"))
    return found


def shortened(calculation: Calculation, items: Sequence[Placed]) -> list[Placed]:
    """The loads, broken limits, and the checks that govern or fail, with the lines that give their sides."""
    governing = calculation._governing
    checks = [
        (x, each.part)
        for each in items
        if type(x := each.item) is Check and (x is governing or x.utilisation > 1)
    ]
    parts, sides = (
        {part for _, part in checks},
        {side for x, _ in checks for side in (x.effect, x.resistance)},
    )
    loads = [each.part for each in items if each.item == Heading("Loads", 1)]
    parts |= {each.part for each in items if each.part.split(".")[0] in loads}

    def is_wanted(item: Item, part: str) -> bool:
        made = item.result if type(item) is Step else item.value if type(item) is Given else item
        is_broken = type(item) is Limit and not item.met
        return type(item) is not Figure and (
            part in parts or is_broken or (isinstance(made, float) and made in sides)
        )

    above = {name for each in items if is_wanted(*each[:2]) for name in (each.part, each.part.split(".")[0])}
    return [
        each
        for each in items
        if is_wanted(*each[:2]) or (type(x := each.item) is Heading and x.level < 3 and each.part in above)
    ]


def working_blocks(
    calculation: Calculation,
    items: Sequence[Placed],
    assumptions: Sequence[Block],
    anchor: str,
    short: bool,
    audited: bool,
) -> Iterator[Block]:
    yield Title([Span("1\u2002Inputs")], 1, f"{anchor}-inputs")
    if rows := list(_input_rows(calculation._inputs)):
        yield Grid(rows, "lwlwl")
    else:
        yield Entry("", [Span("Each value is shown where it is used.")])
    yield from assumptions
    for each in items:
        yield from item_blocks(each, audited)
    if calculation._checks and not short:
        yield from (Title([Span("Results")], 1, f"{anchor}-results"), *results(calculation))


def item_blocks(each: Placed, audited: bool = False) -> Iterator[Block]:
    item, lines = each.item, audited_lines if audited else lines_of
    match item:
        case Heading(words, level):
            yield Title([Span(f"{each.part}\u2002" * (level < 3)), *prose(words)], level, each.anchor)
        case Paragraph(words):
            yield Entry("", prose(words))
        case Given(_, what, source):
            yield Entry(source, prose(what), lines(item), "given")
        case Step(rule):
            outcome = [] if rule._unit else [Span(": "), Span("yes" if item.result else "no", "bold")]
            yield Entry(rule.reference, [*prose(item.description), *outcome, *_doubt(rule)], lines(item))
        case NotBinding(_, _, reference):
            mark = Span("NOT MET", "badge", "unloaded")
            yield Entry(reference, [mark, *prose(wording(item))], lines(item))
        case Limit(_, _, reference, met):
            mark = Span("MET", "badge", "pass") if met else Span("OUTSIDE SCOPE", "badge", "outside_scope")
            yield Entry(
                reference, [mark, *prose(wording(item))], lines(item), anchor="" if met else each.anchor
            )
        case Check(_, name, reference, utilisation):
            mark = Span("OK", "badge", "pass") if utilisation <= 1 else Span("FAILS", "badge", "fail")
            yield Entry(reference, [mark, *prose(name, "bold")], lines(item), "check", each.anchor)
        case Table(caption, source):
            yield from (Entry(source, prose(caption)), _table(item))
        case Figure(caption, drawing, False):
            yield Image(drawing(), prose(caption))


def clause_blocks(rule: Clause) -> list[Block]:
    head = Entry(rule.reference, [*prose(rule.description), *_doubt(rule)])
    return [head, *(Entry("", [], lines) for lines in clause_lines(rule))]


def results(calculation: Calculation) -> list[Block]:
    cells: list[Words] = [
        [Span(name, "symbol"), Span(" = "), *number(value / value.unit.scale), Span(f" {value.unit.label}")]
        for name, value in calculation._working.values.items()
    ]
    cells += [[]] * (-len(cells) % _RESULTS_ACROSS)
    rows = [cells[i : i + _RESULTS_ACROSS] for i in range(0, len(cells), _RESULTS_ACROSS)]
    return [Grid(rows, "w" * _RESULTS_ACROSS)] if rows else []


def _doubt(rule: Clause) -> list[Span]:
    return [Span(" (unconfirmed)", "quiet")] if rule.unconfirmed else []


def _table(table: Table) -> Grid:
    def head(column: Column) -> Words:
        if not column.is_symbol:
            return [Span(column.name, "bold")]
        return [Span(column.name, "symbol"), Span("", "break"), Span(column.unit.label, "quiet")]

    def cell(column: Column, value: str | float | None) -> Words:
        return (
            [Span(value or "")]
            if value is None or isinstance(value, str)
            else number(value / column.unit.scale)
        )

    rows = ([cell(*pair) for pair in zip(table.columns, row, strict=True)] for row in table.rows())
    columns = "".join("r" if column.is_symbol else "l" for column in table.columns)
    return Grid([list(map(head, table.columns)), *rows], columns, True)


def _input_rows(inputs: Sequence[Input]) -> Iterator[list[Words]]:
    for group, members in groupby((x for x in inputs if x.key not in TITLE_BLOCK), lambda line: line.group):
        for position, line in enumerate(members):
            yield [
                [Span("" if position else group, "bold")],
                [Span(line.label)],
                [Span(line.key, "quiet")],
                _input_value(line),
                [Span("default" * line.is_default, "quiet")],
            ]


def inputs_in_brief(calculation: Calculation) -> list[Span]:
    lines = [x for x in calculation._inputs if not x.is_default and x.key not in TITLE_BLOCK]
    parts = ([Span(f"{x.key} = "), *value, Span("; ")] for x in lines if len(value := _brief_value(x)) < 30)
    return [Span("; ") if span.style == "break" else span for part in parts for span in part][:-1]


def _brief_value(line: Input) -> Words:
    """The first page should say what the sheet is of, so a few loads are written out."""
    loads: Any = line.value
    is_few = is_loads(loads) and len(loads) <= 4
    return [Span(f"[{loads_text(loads)}]")] if is_few else _input_value(line)


def _input_value(line: Input) -> Words:
    """In full: an input is never rounded."""
    value, unit = line.shown, Span(" " * (not line.unit.is_angle) + line.unit.label)
    if isinstance(value, bool):
        return [Span("yes" if value else "no")]
    if not isinstance(value, float | tuple):
        return [Span("none" if value is None else str(value))]
    if isinstance(value, tuple) and is_loads(value):
        return [Span(f"{len(value)} {'loads' if value[1:] else 'load'}; see Loads")]
    rows = value if isinstance(value, tuple) and isinstance(value[0], tuple) else [value]
    spans: list[Span] = []
    for row in rows:
        listed = [
            span
            for x in (row if isinstance(row, tuple) else [row])
            for span in (Span(", "), *number(x, ALL_FIGURES))
        ]
        spans += [Span("", "break"), *listed[1:], unit]
    return spans[1:]
