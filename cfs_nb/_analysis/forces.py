"""The greatest moments and the reactions of a run."""

from collections.abc import Sequence
from functools import cache

from cfs_nb._analysis.analysis import ANALYSIS, STRIP, shown
from cfs_nb._analysis.cases import Loaded
from cfs_nb._analysis.loads import WAYS
from cfs_nb._analysis.run import Run
from cfs_nb._calc.items import Column, Row
from cfs_nb._calc.working import Working
from cfs_nb._measure import KN, KNM, KNM_PER_M, M


def report_forces(working: Working, run: Run, cases: Sequence[Loaded], is_per_width: bool = False) -> None:
    width, unit = (STRIP, KNM_PER_M) if is_per_width else (1, KNM)
    for way, sign in (("down", 1), ("up", -1)):
        if own := [case for case in cases if case.way == way]:
            span = max([case.sagging if sign > 0 else case.hogging for case in own])
            support = max(-sign * case.moment_at(x) for case in own for x in run.supports)
            working.report(
                working.given(
                    f"M_Ed_span_{way}",
                    max(span, 0) / width + 0.0,
                    unit,
                    f"Greatest span moment under {WAYS[way]}",
                    ANALYSIS,
                ),
                working.given(
                    f"M_Ed_support_{way}",
                    max(support, 0) / width + 0.0,
                    unit,
                    "Greatest moment at a support",
                    ANALYSIS,
                ),
            )

    def rows() -> list[Row]:
        reactions = zip(*(case.reactions for case in cases), strict=True)
        return [(x, max(each), min(each)) for x, each in zip(run.supports, reactions, strict=True)]

    columns = _reaction_columns(is_per_width)
    working.table("Design reactions. A negative one is uplift.", ANALYSIS, columns, rows, "reactions")


@cache
def _reaction_columns(is_per_width: bool) -> tuple[Column, ...]:
    return Column("x", M), *(Column(name, shown(KN, is_per_width)) for name in ("R_max", "R_min"))
