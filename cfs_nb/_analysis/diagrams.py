"""A member's diagrams of load, shear, moment and deflection."""

from collections.abc import Callable, Sequence
from functools import cache
from itertools import pairwise

import numpy as np

from cfs_nb._analysis.forces import ANALYSIS, Forces
from cfs_nb._analysis.printer import shown
from cfs_nb._analysis.run import Plan
from cfs_nb._calc.drawing import Curve, Mark, Plot
from cfs_nb._calc.items import Column, Table
from cfs_nb._calc.lazy import once
from cfs_nb._calc.numbers import number_text
from cfs_nb._calc.working import Working
from cfs_nb._measure import KN, KN_PER_M, KNM, MM, M
from cfs_nb._mechanics.hermite import Array
from cfs_nb._mechanics.loads import COUPLE, LINE

ALONG = "Distance from the left end, m"
_DEFLECTIONS = Column("x", M), Column("delta_min", MM), Column("delta_max", MM)


def force_diagrams(
    working: Working, design: Sequence[Forces], in_summary: bool = True, is_per_width: bool = False
) -> None:
    plan = design[0].model.plan

    @once
    def envelope() -> Array:
        """Gives x, then the least and greatest moment and shear, on both sides of each place."""
        nodes, edges = (
            design[0].model.beam.nodes,
            [x for each in design for x in each.cases.normal.shapes.edges],
        )
        steps = [np.linspace(*ends, 49 if len(nodes) < 10 else 17) for ends in pairwise(nodes)]
        x = np.union1d(steps, edges).repeat(2)
        M, V = np.concatenate([each.at(x, np.arange(len(x)) % 2 == 0) for each in design], axis=1)
        M[:, 0], M[:, -1], V[:, 0], V[:, -1] = M[:, 1], M[:, -2], 0, 0
        return np.array([x, M.min(axis=0), M.max(axis=0), V.min(axis=0), V.max(axis=0)])

    working.figure(
        lambda: f"Design loads for the greatest moment. {Forces.name(*_heaviest(design))}",
        lambda: _loads(*_heaviest(design), is_per_width),
    )
    working.figure(
        "Envelope of shear force",
        lambda: _plot(plan, envelope()[0], envelope()[3:] / 1e3, shown(KN, is_per_width).label),
    )
    working.figure(
        "Envelope of bending moment",
        lambda: _plot(plan, envelope()[0], envelope()[1:3] / 1e6, shown(KNM, is_per_width).label),
        in_summary=in_summary,
    )
    columns = _envelope_columns(is_per_width)
    working.tables["envelope"] = Table("Envelope", ANALYSIS, columns, lambda: envelope().T.tolist())


def _heaviest(design: Sequence[Forces]) -> tuple[Forces, int]:
    """Gives the block and the row of the case that has the greatest moment."""
    peaks = [abs(each.M).max(axis=1) for each in design]
    near = max([float(each.max()) for each in peaks]) * (1 - 1e-9)
    forces, own = next(pair for pair in zip(design, peaks, strict=True) if pair[1].max() >= near)
    return forces, int((own >= near).argmax())


def deflection_diagram(
    working: Working,
    service: Sequence[Forces],
    EI: Sequence[float],
    moved: Callable[[Forces], Array] = Forces.deflections,
) -> None:
    """The deflections of each group of cases are divided by its `EI`."""

    @once
    def envelope() -> Array:
        x = service[0].deflection_places.ravel()
        each = [moved(forces).reshape(-1, len(x)) / own for forces, own in zip(service, EI, strict=True)]
        return np.array([x, np.concatenate(each).min(axis=0), np.concatenate(each).max(axis=0)])

    plan = service[0].model.plan
    working.figure("Envelope of deflection", lambda: _plot(plan, envelope()[0], envelope()[1:], "mm"))
    working.tables["deflection"] = Table("Deflection", ANALYSIS, _DEFLECTIONS, lambda: envelope().T.tolist())


@cache
def _envelope_columns(is_per_width: bool) -> tuple[Column, ...]:
    units = ("M", shown(KNM, is_per_width)), ("V", shown(KN, is_per_width))
    return Column("x", M), *(Column(f"{name}_{end}", unit) for name, unit in units for end in ("min", "max"))


def _plot(plan: Plan, x: Array, ordinates: Array, unit: str, marks: Sequence[Mark] = ()) -> Plot:
    curves = tuple(Curve(tuple(zip((x / 1e3).tolist(), each.tolist(), strict=True))) for each in ordinates)
    supports = (Mark((at / 1e3, 0.0), "", "support") for at in plan.supports)
    return Plot(curves, (ALONG, unit), marks=(*supports, *marks), is_diagram=True)


def _loads(forces: Forces, row: int, is_per_width: bool) -> Plot:
    shapes, sizes = forces.cases.normal.part([row])
    x = np.unique([(load.start, load.end) for load in shapes.loads if load.kind == LINE]).repeat(2)
    lines, marks = shapes.lines(sizes, x, np.arange(len(x)) % 2 == 0), []
    for load, size in zip(shapes.loads, sizes[0].tolist(), strict=True):
        if size and load.kind != LINE:
            unit, arrows = (KNM, "↺↻") if load.kind == COUPLE else (KN, "↑↓")
            words = (
                f"{arrows[size > 0]} {number_text(abs(size) / unit.scale)} {shown(unit, is_per_width).label}"
            )
            marks.append(Mark((load.start / 1e3, max(float(lines.max()), 0) / 2), words))
    return _plot(forces.model.plan, x, lines, shown(KN_PER_M, is_per_width).label, marks)
