"""A run drawn with its joints and bars, and its utilisation as a curve and as a table."""

import math
from collections.abc import Iterable, Sequence
from functools import cache

import numpy as np

from cfs_nb._calc.drawing import Curve, Mark, Plot
from cfs_nb._calc.items import Column, Row, Table
from cfs_nb._calc.working import Working
from cfs_nb._designs.purlin.survey import Survey, place_name
from cfs_nb._designs.runs.loads import WAYS
from cfs_nb._designs.runs.run import END, Run
from cfs_nb._designs.shared.analysis import ANALYSIS
from cfs_nb._designs.shared.diagrams import ALONG
from cfs_nb._measure import M
from cfs_nb._mechanics.hermite import Array


def draw_run(working: Working, run: Run) -> None:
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
    caption = "The run and its supports" + ", with a tick at each anti-sag bar" * bool(run.bars)
    working.figure(
        caption,
        lambda: Plot(curves, (ALONG, ""), marks=tuple(marks), is_sketch=True),
        in_summary=len(run.bays) > 1,
    )


def tabulate_places(survey: Survey) -> None:
    @cache
    def rows() -> list[Row]:
        places: dict[str, list[float]] = {}
        for column, measures in enumerate(survey.found.values()):
            for case, used in measures:
                for x, bay, ratio in zip(
                    case.solved.x.tolist(), case.bays.tolist(), used.tolist(), strict=True
                ):
                    row = places.setdefault(name_of(x, bay), [0.0] * len(survey.found))
                    row[column] = max(row[column], ratio)
        return [(name, *(round(x, 3) or None for x in row)) for name, row in places.items() if any(row)]

    name_of = cache(lambda x, bay: place_name(survey.run, x, survey.run.bays[bay]))
    if survey.found and len(survey.run.bays) > 1:
        survey.working.heading("Every place", 2)
        columns = [Column(name, is_symbol=False) for name in ("Place", *survey.found)]
        caption = (
            f"The greatest utilisation of each check at each place, over the {len(survey.cases)} cases of "
            f"{WAYS[survey.way]}."
        )
        survey.working.table(caption, "As above", columns, rows, f"places_{survey.way}")


def draw_utilisation(working: Working, stations: Array, surveys: Sequence[Survey]) -> None:
    @cache
    def envelope(way: str) -> Array:
        greatest, between = np.zeros(len(stations)), (stations[:-1] + stations[1:]) / 2
        for measures in (each for survey in surveys if survey.way == way for each in survey.found.values()):
            for case, used in measures:
                np.maximum.at(greatest, np.searchsorted(between, case.solved.x), used)
        return greatest

    def plot() -> Plot:
        curves = tuple(
            Curve(tuple(zip((stations / 1e3).tolist(), envelope(way).tolist(), strict=True)), WAYS[way])
            for way in ways
        )
        return Plot(
            curves, (ALONG, "Utilisation"), 1.25 * max(1, *(float(envelope(way).max()) for way in ways))
        )

    if ways := [way for way in WAYS if any(survey.found for survey in surveys if survey.way == way)]:
        working.heading("Utilisation along the run")
        working.figure("The greatest of the checks that are made at each section", plot)
        columns = [Column("x", M), *(Column(f"eta_{way}") for way in ways)]
        working.tables["utilisation"] = Table(
            "Utilisation", ANALYSIS, columns, lambda: np.array([stations, *map(envelope, ways)]).T.tolist()
        )
