"""Tables of parts whose last columns are added up. The totals are those of the printed rows."""

from collections.abc import Sequence
from typing import cast

from cfs_nb._calc.items import Column, Row, Value
from cfs_nb._calc.working import Working
from cfs_nb._mechanics.pieces import tidy

PART = Column("Part", is_symbol=False)


def summed_table(
    working: Working,
    caption: str,
    source: str,
    leading: Sequence[Column],
    summed: Sequence[tuple[Column, str, str]],
    rows: Sequence[Row],
) -> list[Value]:
    """Each summed column comes with the symbol and the description of its total."""
    columns = cast("list[tuple[float, ...]]", list(zip(*rows, strict=True))[len(leading) :])
    totals = [tidy(sum(column), max(map(abs, column))) for column in columns]
    working.table(
        caption,
        source,
        [*leading, *(column for column, _, _ in summed)],
        lambda: [*rows, ("Sum", *[None] * (len(leading) - 1), *totals)],
    )
    return [
        working.given(name, total, column.unit, what, "Sum above")
        for (column, name, what), total in zip(summed, totals, strict=True)
    ]
