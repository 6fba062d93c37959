"""Figures as data. A design says what to draw, and the renderer how."""

from typing import Literal, NamedTuple

Point = tuple[float, float]


class Band(NamedTuple):
    """A wall of a section along its mid-line, drawn at its true thickness."""

    points: tuple[Point, ...]
    thickness: float
    role: Literal["solid", "thinned", "lost", "before", "buckled"]


class Dimension(NamedTuple):
    """A measured distance, drawn `offset` to the left of the line from start to end."""

    start: Point
    end: Point
    offset: float
    label: str


class Axis(NamedTuple):
    through: Point
    angle: float  # degrees from the y axis
    label: str
    strong: bool = False


class Mark(NamedTuple):
    at: Point
    label: str
    shape: Literal["dot", "support", "bar"] = "dot"


class Arrow(NamedTuple):
    start: Point
    end: Point


class Drawing(NamedTuple):
    """A cross-section to scale, in mm."""

    bands: tuple[Band, ...]
    dimensions: tuple[Dimension, ...] = ()
    axes: tuple[Axis, ...] = ()
    marks: tuple[Mark, ...] = ()
    note: str = ""
    arrows: tuple[Arrow, ...] = ()


class Curve(NamedTuple):
    points: tuple[Point, ...]
    label: str = ""


class Plot(NamedTuple):
    curves: tuple[Curve, ...]
    labels: tuple[str, str]
    top: float | None = None  # the second axis then runs from 0 to this
    marks: tuple[Mark, ...] = ()
    cursor: float | None = None
    is_log: bool = False  # the first axis
    is_diagram: bool = False  # along a beam: shaded, with positive downwards
    is_sketch: bool = False  # the second axis has no scale


class Bars(NamedTuple):
    rows: tuple[tuple[str, float, float], ...]  # each bar's name and length, and where its tick is
    label: str


Picture = Drawing | Plot | Bars
