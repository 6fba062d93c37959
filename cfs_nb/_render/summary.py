"""The front of a sheet, and the cover of a package."""

from collections.abc import Iterator, Sequence

from cfs_nb._calc.bounds import wording
from cfs_nb._calc.calculation import Calculation
from cfs_nb._calc.items import Check, Figure, Limit
from cfs_nb._calc.numbers import utilisation_text
from cfs_nb._render.blocks import (
    TITLE_BLOCK,
    Banner,
    Block,
    Bullets,
    Grid,
    Image,
    Sheet,
    Span,
    Title,
    Words,
    prose,
)
from cfs_nb._render.verdict import remarks_of, verdict_of
from cfs_nb._render.working import Placed, inputs_in_brief, placed, results, shortened, working_blocks


def sheet_of(
    calculation: Calculation, anchor: str, *, name: str = "", short: bool = False, audited: bool = False
) -> Sheet:
    """`anchor` starts each of its anchors. `name` is its own in a package."""
    items = placed(calculation, anchor)
    shown = shortened(calculation, items) if short else items
    state, word, detail = verdict_of(calculation)
    summary: list[Block] = [Banner(state, [Span(word, "bold"), Span("  "), *prose(detail)])]
    anchors = {each.anchor for each in shown}

    def link(each: Placed) -> list[Span]:
        return [Span(f"part {each.part}", "link", each.anchor)] if each.anchor in anchors else []

    broken = [
        [*prose(f"{wording(x)} ({x.reference}) "), *link(each)]
        for each in items
        if type(x := each.item) is Limit and not x.met
    ]
    summary += [Bullets("Limits that are not met", broken)] if broken else []
    governing = calculation._governing
    rows = [
        [
            prose(x.name, "bold" if x is governing else ""),
            [Span(x.reference, "quiet")],
            link(each),
            *_used(x.utilisation, x is governing),
        ]
        for each in items
        if type(x := each.item) is Check
    ]
    summary += [Grid([_head("Check", "Clause", "Working", "", "Utilisation"), *rows], "wwllr", True)] * bool(
        rows
    )
    images = [
        Image(x.drawing(), prose(x.caption))
        for each in items
        if type(x := each.item) is Figure and x.in_summary
    ]
    summary += results(calculation) if not rows else []
    remarks = {
        title: Bullets(title, list(map(prose, lines))) for title, lines in remarks_of(calculation).items()
    }
    if audited and (brief := inputs_in_brief(calculation)):  # a report's first page must say what it is of
        remarks["Given"] = Bullets("Given", [brief])
    if short:
        summary.insert(
            1,
            Grid(
                [[[Span("Short form: only the loads and the checks that govern or fail are worked.")]]], "w"
            ),
        )
    assumptions = [remarks.pop("Assumptions")] if "Assumptions" in remarks else []
    return Sheet(
        {line.key: str(line.value) for line in calculation._inputs if line.key in TITLE_BLOCK and line.value},
        Title([Span(f"{name}: {calculation._title}" if name else calculation._title)], 0, anchor),
        summary,
        images[1:],
        images[0] if images else None,
        list(remarks.values()),
        list(working_blocks(calculation, shown, assumptions, anchor, short, audited)),
    )


def cover_of(names: Sequence[str], calculations: Sequence[Calculation], sheets: Sequence[Sheet]) -> Sheet:
    """It takes the details on which no two members differ."""
    found = {
        key: {each.details[key] for each in sheets if key in each.details}
        for key in TITLE_BLOCK
        if key != "title"
    }
    shared = {key: values.pop() for key, values in found.items() if len(values) == 1}
    verdicts = [verdict_of(calculation) for calculation in calculations]
    states = [verdict.state for verdict in verdicts]
    worst = next(
        x for state in ("fail", "outside_scope", "pass", "unloaded") for x in verdicts if x.state == state
    )
    counts = ", ".join(
        f"{sum(x.word == w for x in verdicts)} {w.lower()}" for w in dict.fromkeys(x.word for x in verdicts)
    )
    rows = [
        [
            [Span(name)],
            [Span(calculation._design.replace("_", " "))],
            [Span(verdict.word, "badge", state)],
            prose(check.name) if (check := calculation._governing) else [],
            *(_used(check.utilisation, False) if check else [[], []]),
        ]
        for name, calculation, verdict, state in zip(names, calculations, verdicts, states, strict=True)
    ]
    summary: list[Block] = [
        Banner(worst.state, [Span(worst.word, "bold"), Span(f"  Of {len(rows)} members: {counts}.")]),
        Title([Span("Summary of members")], 1, "members"),
        Grid(
            [_head("Member", "Design", "Status", "Governing check", "", "Utilisation"), *rows], "wllwlr", True
        ),
    ]
    contents: list[Block] = [Title([Span("Contents")], 1, "contents"), Grid(list(_contents(sheets)), "wr")]
    return Sheet(
        shared, Title([Span("Structural calculations")], 0, "cover"), summary, [], None, [], contents
    )


def _contents(sheets: Sequence[Sheet]) -> Iterator[list[Words]]:
    for block in (block for sheet in sheets for block in sheet.blocks()):
        if type(block) is Title and block.level < 2:
            words = [Span("\u2003"), *block.words] if block.level else [Span(block.words[0].text, "bold")]
            yield [words, [Span("", "link", block.anchor)]]


def _head(*names: str) -> list[Words]:
    return [[Span(name, "quiet")] for name in names]


def _used(utilisation: float, governs: bool) -> list[Words]:
    bar = Span(f"{min(utilisation, 1) * 100:.0f}", "bar", "pass" if utilisation <= 1 else "fail")
    return [
        [bar],
        [Span("fails " * (utilisation > 1) + utilisation_text(utilisation), "bold" if governs else "")],
    ]
