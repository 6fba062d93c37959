"""A run drawn with its joints and bars, and its utilisation as a curve and as a table."""

import math
from collections.abc import Iterable, Sequence
from functools import cache

import numpy as np

from cfs_nb._analysis.cases import WAYS
from cfs_nb._analysis.diagrams import ALONG
from cfs_nb._analysis.forces import ANALYSIS
from cfs_nb._analysis.run import END, Run
from cfs_nb._analysis.stations import grid
from cfs_nb._calc.drawing import Curve, Mark, Plot
from cfs_nb._calc.items import Column, Row, Table
from cfs_nb._calc.lazy import once
from cfs_nb._calc.working import Working
from cfs_nb._designs.purlin.in_plane import PurlinSurvey
from cfs_nb._measure import M
from cfs_nb._mechanics.hermite import Array
from cfs_nb._members.survey import Survey


def draw_run(working: Working, run: Run) -> None:
    caption = "The run and its supports" + ", with a tick at each anti-sag bar" * bool(run.bars)
    working.figure(caption, lambda: _sketch(run), in_summary=len(run.bays) > 1)


def _sketch(run: Run) -> Plot:
    def lines(lengths: Iterable[tuple[float, float]], level: float, label: str) -> tuple[Curve, ...]:
        points = tuple((x / 1e3, level) for ends in lengths for x in (*ends, math.nan))
        return (Curve(points, label),) * bool(points)

    gap = run.bays[-1].end / 400 if run.system in ("simple", "sleeved") else 0
    inner = run.supports[1:-1]
    purlins = (
        (bay.start + gap * (bay.start in inner), bay.end - gap * (bay.end in inner)) for bay in run.bays
    )
    curves = (
        *lines(purlins, 0, ""),
        *lines(run.joints, 0.12, "lap" if run.system == "lapped" else "sleeve"),
        *lines(((bay.start, bay.end) for bay in run.bays if bay.part == END), 0.24, "heavier section"),
    )
    marks = [Mark((x / 1e3, 0), "", "support") for x in run.supports] + [
        Mark((x / 1e3, 0), "", "bar") for x in run.bars
    ]
    return Plot(curves, (ALONG, ""), marks=tuple(marks), is_sketch=True)


def tabulate_places(survey: Survey, way: str) -> None:
    run, found = survey.run, survey.found

    @once
    def rows() -> list[Row]:
        places: dict[str, list[float]] = {}
        name_of = cache(lambda x, bay: run.place_name(x, run.bays[bay]))
        for column, measures in enumerate(found.values()):
            for forces, used in measures():
                columns = forces.x.tolist(), forces.stations.bays.tolist(), used.max(axis=0).tolist()
                for x, bay, ratio in zip(*columns, strict=True):
                    row = places.setdefault(name_of(x, bay), [0.0] * len(found))
                    row[column] = max(row[column], ratio)
        return [(name, *(round(x, 3) or None for x in row)) for name, row in places.items() if any(row)]

    if found and len(run.bays) > 1:
        survey.working.heading("Every place", 2)
        columns = [Column(name, is_symbol=False) for name in ("Place", *survey.found)]
        caption = f"The greatest utilisation of each check at each place, over the cases of {WAYS[way]}."
        survey.working.table(caption, "As above", columns, rows, f"places_{way}")


def draw_utilisation(working: Working, run: Run, surveys: Sequence[PurlinSurvey]) -> None:
    found = {way: [survey.found for survey in surveys if survey.way == way] for way in WAYS}
    if not (ways := [way for way in WAYS if any(found[way])]):
        return

    @once
    def envelopes() -> Array:
        """Gives x, and then the greatest utilisation of each way."""
        stations = np.unique([*grid(run.plan), *(x for joint in run.joints for x in joint)])
        greatest, between = np.zeros((len(ways), len(stations))), (stations[:-1] + stations[1:]) / 2
        for envelope, way in zip(greatest, ways, strict=True):
            for forces, used in (
                pair for each in found[way] for measures in each.values() for pair in measures()
            ):
                np.maximum.at(envelope, np.searchsorted(between, forces.x), used.max(axis=0))
        return np.array([stations, *greatest])

    def plot() -> Plot:
        curves = tuple(
            Curve(tuple(zip((envelopes()[0] / 1e3).tolist(), envelope.tolist(), strict=True)), WAYS[way])
            for way, envelope in zip(ways, envelopes()[1:], strict=True)
        )
        return Plot(curves, (ALONG, "Utilisation"), 1.25 * max(1, float(envelopes()[1:].max())))

    working.heading("Utilisation along the run")
    working.figure("The greatest of the checks that are made at each section", plot)
    columns = [Column("x", M), *(Column(f"eta_{way}") for way in ways)]
    working.tables["utilisation"] = Table("Utilisation", ANALYSIS, columns, lambda: envelopes().T.tolist())
