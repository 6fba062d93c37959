"""Tables of parts whose last columns are added up. The totals are those of the printed rows."""

import math
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Any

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
    totals: list[Value] = []
    working.table(
        caption,
        source,
        [*leading, *[column for column, _, _ in summed]],
        lambda: [*rows, ("Sum", *[None] * (len(leading) - 1), *totals)],
    )
    columns: Iterator[Any] = islice(zip(*rows, strict=True), len(leading), None)
    for numbers, (column, name, what) in zip(columns, summed, strict=True):
        total = tidy(sum(numbers), math.hypot(*numbers))
        totals.append(working.given(name, total, column.unit, what, "Sum above"))
    return totals.copy()
