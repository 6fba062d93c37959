"""A beam's load, shear, moment and deflection diagrams."""

from collections.abc import Sequence
from functools import cache, partial
from itertools import pairwise

import numpy as np

from cfs_nb._analysis.analysis import ANALYSIS, Layout, Solved, governing, shown
from cfs_nb._calc.drawing import Curve, Mark, Plot
from cfs_nb._calc.items import Column, Table
from cfs_nb._calc.lazy import once
from cfs_nb._calc.numbers import number_text
from cfs_nb._calc.working import Working
from cfs_nb._measure import KN, KN_PER_M, KNM, MM, M
from cfs_nb._mechanics.hermite import Array, greatest

ALONG = "Distance from the left end, m"
_DEFLECTIONS = Column("x", M), Column("delta_min", MM), Column("delta_max", MM)


def force_diagrams(
    working: Working,
    layout: Layout,
    cases: Sequence[Solved],
    in_summary: bool = True,
    is_per_width: bool = False,
) -> None:
    force, moment, load = (shown(unit, is_per_width) for unit in (KN, KNM, KN_PER_M))

    @once
    def envelope() -> Array:
        """x, then the least and greatest moment and shear, on both sides of each station."""
        x = np.union1d(_stations(layout), [at for each in cases for at, _ in each.case.points])
        sides = np.array(
            [[each.response.forces(x, is_before) for is_before in (True, False)] for each in cases]
        )
        forces = sides.transpose(0, 2, 3, 1).reshape(len(cases), 2, -1)
        least, most = forces.min(axis=0), forces.max(axis=0)
        return np.array([np.repeat(x, 2), least[0], most[0], least[1], most[1]])

    heaviest = governing(cases, lambda each: greatest(abs(each.M)))
    working.figure(
        f"Design loads for the greatest moment. {heaviest.case.name}",
        partial(_loads, layout, heaviest, force.label, load.label),
    )
    working.figure(
        "Envelope of shear force", lambda: _plot(layout, envelope()[0], envelope()[3:] / 1e3, force.label)
    )
    working.figure(
        "Envelope of bending moment",
        lambda: _plot(layout, envelope()[0], envelope()[1:3] / 1e6, moment.label),
        in_summary=in_summary,
    )
    columns = _envelope_columns(is_per_width)
    working.tables["envelope"] = Table("Envelope", ANALYSIS, columns, lambda: envelope().T.tolist())


@cache
def _envelope_columns(is_per_width: bool) -> tuple[Column, ...]:
    units = ("M", shown(KNM, is_per_width)), ("V", shown(KN, is_per_width))
    return Column("x", M), *(Column(f"{name}_{end}", unit) for name, unit in units for end in ("min", "max"))


def deflection_diagram(
    working: Working, layout: Layout, cases: Sequence[Solved], EI: Sequence[float]
) -> None:
    """The deflections of each case are divided by its `EI`."""

    @once
    def envelope() -> Array:
        x = _stations(layout)
        deflections = np.array([each.response.deflection(x) for each in cases]) / np.array(EI)[:, None]
        return np.array([x, deflections.min(axis=0), deflections.max(axis=0)])

    working.figure("Envelope of deflection", lambda: _plot(layout, envelope()[0], envelope()[1:], "mm"))
    working.tables["deflection"] = Table("Deflection", ANALYSIS, _DEFLECTIONS, lambda: envelope().T.tolist())


def _stations(layout: Layout) -> Array:
    return np.unique(
        [
            np.linspace(*ends, 49 if len(layout.beam.lengths) < 9 else 17)
            for ends in pairwise(layout.beam.nodes)
        ]
    )


def _plot(layout: Layout, x: Array, ordinates: Array, unit: str, marks: Sequence[Mark] = ()) -> Plot:
    curves = tuple(Curve(tuple(zip((x / 1e3).tolist(), each.tolist(), strict=True))) for each in ordinates)
    supports = (Mark((float(at) / 1e3, 0.0), "", "support") for at in layout.supports)
    return Plot(curves, (ALONG, unit), marks=(*supports, *marks), is_diagram=True)


def _loads(layout: Layout, solved: Solved, point_unit: str, line_unit: str) -> Plot:
    nodes, loads = solved.response.beam.nodes, solved.response.line_loads
    level = max(float(loads.max()), 0) / 2
    marks = [
        Mark((x / 1e3, level), f"↓ {number_text(force / 1e3)} {point_unit}")
        for x, force in solved.case.points
    ]
    return _plot(layout, np.repeat(nodes, 2), np.array([[0, *np.repeat(loads, 2), 0]]), line_unit, marks)
