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


class Drawing(NamedTuple):
    """A cross-section to scale, in mm."""

    bands: tuple[Band, ...]
    dimensions: tuple[Dimension, ...] = ()
    axes: tuple[Axis, ...] = ()
    marks: tuple[Mark, ...] = ()
    note: str = ""


class Plot(NamedTuple):
    """A curve, with a logarithmic first axis and a second that runs from 0 to `top`."""

    points: tuple[Point, ...]
    labels: tuple[str, str]
    top: float
    marks: tuple[Mark, ...] = ()
    cursor: float | None = None
