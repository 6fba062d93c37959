"""Drawings as SVG or PNG."""

import io
import math
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from itertools import cycle

import matplotlib.style
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from cfs_nb._calc.drawing import Axis, Bars, Dimension, Drawing, Picture, Plot, Point
from cfs_nb._render.printable import printable

_SIZE = 190  # points that a section's depth is drawn at, unless it is very wide
_MARGIN = 62  # points
_INK, _GREY, _BLUE = "#1a1a1a", "#767676", "#1565c0"
_ROLES = {
    "solid": (_INK, "effective"),
    "thinned": ("#e07b00", "thinned"),
    "lost": ("#9a9a9a", "lost"),
    "before": ("#c8c8c8", "unloaded"),
    "buckled": (_BLUE, "buckled"),
}
_CURVES = ((_INK, "-"), (_BLUE, "--"), ("#e07b00", "-."))
_MARKS = {"dot": ("o", 4), "support": (6, 7), "bar": ("|", 9)}  # 6 is a caret below the point
_Box = tuple[float, float, float, float]


@contextmanager
def drawn(drawing: Picture) -> Iterator[Figure]:
    # A user's own settings must not change a sheet, and the salt keeps the file the same from run to run.
    with matplotlib.style.context(
        ["default", {"svg.hashsalt": "cfs-nb", "font.size": 8, "text.parse_math": False}]
    ):
        yield _figure(drawing)


@lru_cache(maxsize=64)
def drawing_svg(drawing: Picture) -> bytes:
    with drawn(drawing) as figure:
        figure.savefig(
            file := io.BytesIO(), format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type"))
        )
    return file.getvalue()


def drawing_png(drawing: Picture) -> bytes:
    with drawn(drawing) as figure:
        figure.savefig(file := io.BytesIO(), format="png", dpi=220, metadata={"Software": None})
    return file.getvalue()


def _figure(picture: Picture) -> Figure:
    if isinstance(picture, Bars):
        return _bars(picture)
    return _plot(picture) if isinstance(picture, Plot) else _section(picture)


def _bars(bars: Bars) -> Figure:
    height = 0.6 + 0.24 * len(bars.rows)
    figure = Figure(figsize=(5.6, height))
    axes = figure.add_axes((0.28, 0.44 / height, 0.69, 1 - 0.54 / height), xlabel=printable(bars.label))
    names, lengths, ticks = zip(*bars.rows, strict=True)
    places = range(len(names))
    axes.set_yticks(places, list(map(printable, names)))
    axes.bar_label(axes.barh(places, lengths, height=0.6, color="#a9c4e8"), fmt="%.3g", padding=4)
    axes.plot(
        [tick or math.nan for tick in ticks], places, "|", color=_INK, markersize=14, markeredgewidth=1.5
    )
    axes.margins(x=0.12)
    axes.invert_yaxis()
    return figure


def _plot(plot: Plot) -> Figure:
    height = 1.4 if plot.is_sketch else 1.7 if plot.is_diagram else 2.9
    figure = Figure(figsize=(5.6, height))
    axes = figure.add_axes(
        (0.12, 0.44 / height, 0.85, 1 - 0.54 / height), xlabel=plot.labels[0], ylabel=plot.labels[1]
    )
    for curve, (colour, style) in zip(plot.curves, cycle(_CURVES[: 1 if plot.is_diagram else None])):
        xs, ys = zip(*curve.points, strict=True)
        axes.plot(xs, ys, color=colour, linestyle=style, linewidth=1.2, label=curve.label)
        if plot.is_diagram:
            axes.fill_between(xs, ys, color="#dbe7f6", linewidth=0)
    if plot.is_log:
        axes.set_xscale("log")
        axes.xaxis.set_major_formatter("{x:g}")
        axes.xaxis.set_tick_params(which="minor", labelbottom=False)
    axes.margins(x=0.04 if plot.is_diagram or plot.is_sketch else 0, y=0.25)
    if plot.top:
        axes.set_ylim(0, plot.top)
    if plot.is_diagram:
        axes.axhline(0, color=_GREY, linewidth=0.8)
        axes.invert_yaxis()
    if any(curve.label for curve in plot.curves):
        axes.legend(frameon=plot.is_sketch, loc="upper right", ncols=3 if plot.is_sketch else 1)
    axes.grid(color="#e4e4e4", linewidth=0.5)
    if plot.is_sketch:
        axes.set_yticks([])
    if plot.cursor:
        axes.axvline(plot.cursor, color=_BLUE, linewidth=0.7, linestyle="--")
    for mark in plot.marks:
        axes.plot(*mark.at, marker=_MARKS[mark.shape][0], markersize=_MARKS[mark.shape][1], color=_BLUE)
        axes.annotate(mark.label, mark.at, (0, -12), textcoords="offset points", ha="center", color=_BLUE)
    return figure


def _section(drawing: Drawing) -> Figure:
    points = [point for band in drawing.bands for point in band.points] + [mark.at for mark in drawing.marks]
    ys, zs = [y for y, _ in points], [z for _, z in points]
    box = min(ys), min(zs), max(ys), max(zs)
    scale = _SIZE / max(0.65 * (box[2] - box[0]), box[3] - box[1])
    has_legend = any(band.role != "solid" for band in drawing.bands)
    side, top, bottom = (x / scale for x in (_MARGIN + 20, _MARGIN * 0.65, _MARGIN * 0.8))
    top = max(top, *(each.offset + 16 / scale for each in drawing.dimensions), 0)
    limits = (box[0] - side, box[2] + side), (box[1] - bottom, box[3] + top)
    width, height = ((high - low) * scale / 72 for low, high in limits)
    figure = Figure(figsize=(width, height))
    axes = figure.add_axes((0, 0, 1, 1), xlim=limits[0], ylim=limits[1])
    axes.set_axis_off()
    _draw(axes, drawing, box, scale)
    if has_legend:
        _legend(axes, drawing)
    return figure


def _draw(axes: Axes, drawing: Drawing, box: _Box, scale: float) -> None:
    for band in drawing.bands:
        is_lost = band.role == "lost"
        axes.plot(
            *zip(*band.points, strict=True),
            color=_ROLES[band.role][0],
            linewidth=0.8 if is_lost else max(band.thickness * scale, 1.2),
            linestyle=":" if is_lost else "-",
            solid_capstyle="butt",
            solid_joinstyle="miter",
        )
    for axis in drawing.axes:
        _axis(axes, axis, box, scale)
    for dimension in drawing.dimensions:
        _dimension(axes, dimension, scale)
    for start, end in drawing.arrows:
        axes.annotate(
            "", end, start, arrowprops={"arrowstyle": "->", "color": "#e07b00", "shrinkA": 0, "shrinkB": 0}
        )
    for mark in drawing.marks:
        axes.plot(*mark.at, marker="o", markersize=3, color=_BLUE)
        behind = {"color": "white", "pad": 0.5} if drawing.arrows else None
        shift = (5, 7) if drawing.arrows else (3, 3)
        axes.annotate(
            mark.label, mark.at, shift, textcoords="offset points", color=_BLUE, bbox=behind, zorder=9
        )
    axes.text(0.5, 0.015, drawing.note, transform=axes.transAxes, ha="center", va="bottom")


def _axis(axes: Axes, axis: Axis, box: _Box, scale: float) -> None:
    """The label of a strong axis is at its other end, so that two close axes can both be read."""
    direction = math.cos(math.radians(axis.angle)), math.sin(math.radians(axis.angle))

    def end(sign: int, beyond: float) -> Point:
        reaches = (
            (box[i + 2 * (sign * direction[i] > 0)] - axis.through[i]) / (sign * direction[i])
            for i in (0, 1)
            if abs(direction[i]) > 1e-9
        )
        reach = sign * (min(reaches) + beyond / scale)
        return axis.through[0] + reach * direction[0], axis.through[1] + reach * direction[1]

    colour, sign = (_BLUE, -1) if axis.strong else (_GREY, 1)
    axes.plot(*zip(end(-1, 7), end(1, 7), strict=True), color=colour, linewidth=0.6, linestyle="-.")
    outwards = [sign * x for x in direction]
    axes.text(
        *end(sign, 9),
        axis.label,
        color=colour,
        ha="center" if abs(outwards[0]) < 0.5 else "left" if outwards[0] > 0 else "right",
        va="center" if abs(outwards[1]) < 0.5 else "bottom" if outwards[1] > 0 else "top",
    )


def _dimension(axes: Axes, dimension: Dimension, scale: float) -> None:
    (y0, z0), (y1, z1), offset, label = dimension
    length = math.hypot(y1 - y0, z1 - z0)
    left = (z0 - z1) / length, (y1 - y0) / length

    def moved(y: float, z: float, distance: float) -> Point:
        return y + left[0] * distance, z + left[1] * distance

    angle = math.degrees(math.atan2(z1 - z0, y1 - y0))
    for end in ((y0, z0), (y1, z1)):
        leader = moved(*end, 3 / scale), moved(*end, offset + 2 / scale)
        axes.plot(*zip(*leader, strict=True), color=_GREY, linewidth=0.4)
    line = moved(y0, z0, offset), moved(y1, z1, offset)
    axes.plot(*zip(*line, strict=True), color=_INK, linewidth=0.5, marker=(2, 0, angle - 45), markersize=5)
    upright = angle if -89.9 < angle <= 90.1 else angle + 180
    # A depth is written above its middle, where the shear centre often lies.
    along = 0.75 if 89 < angle < 91 and length * scale > 150 else 0.5
    middle = moved(y0 + (y1 - y0) * along, z0 + (z1 - z0) * along, offset + 7 / scale)
    axes.text(*middle, label, rotation=upright, ha="center", va="center", color=_INK)


def _legend(axes: Axes, drawing: Drawing) -> None:
    roles = {band.role for band in drawing.bands}
    handles = [
        Line2D([], [], color=colour, label=label, linestyle=":" if role == "lost" else "-")
        for role, (colour, label) in _ROLES.items()
        if role in roles
    ]
    axes.legend(handles=handles, loc="lower center", ncols=3, frameon=False, borderaxespad=0, columnspacing=1)
