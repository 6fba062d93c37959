"""Plots of a sweep, or of a batch's summary.csv read with pandas. Each returns matplotlib's Axes."""

from collections.abc import Iterator as _Iterator
from itertools import pairwise as _pairwise
from typing import TYPE_CHECKING as _TYPE_CHECKING
from typing import Any as _Any

from cfs_nb._batch.sweep import case_of as _case_of
from cfs_nb._designs.registry import model_of as _model_of
from cfs_nb._errors import InputError as _InputError
from cfs_nb._inputs.case import keys_of as _keys_of
from cfs_nb._measure import Unit as _Unit

if _TYPE_CHECKING:
    from matplotlib.axes import Axes
    from pandas import DataFrame

__all__ = ["governing", "load_span", "mass", "utilisation"]
_MOST_LABELS = 20
_AT_LEAST = "may carry more: the\nlargest swept value passes"


def utilisation(results: "DataFrame", key: str) -> "Axes":
    """Utilisation against one key, with a curve for each value of the others. A cross is outside scope."""
    axes, results = _axes(results, key, "utilisation")
    is_scale = _is_numeric(results, key)
    for label, rows in _series(results, key):
        rows = rows.sort_values(key)
        (line,) = axes.plot(rows[key], rows["utilisation"], ".-" if is_scale else "o", label=_words(label))
        outside = rows[rows["status"] == "outside_scope"]
        axes.plot(outside[key], outside["utilisation"], "x", color=line.get_color(), markersize=9)
    axes.axhline(1, color="black", linewidth=0.8)
    axes.set_ylim(0)
    return _with_legend(axes)


def governing(results: "DataFrame", x: str, y: str) -> "Axes":
    """The check that governs, over two keys; the worst, where others vary too. A cross does not pass."""
    from matplotlib import colormaps

    axes, results = _axes(results, x, y)
    ranked = results.assign(_failed=results["status"] != "pass").sort_values(
        ["_failed", "utilisation"], na_position="first"
    )
    worst = ranked.drop_duplicates([x, y], keep="last").sort_index()
    size = (170 / max(worst[x].nunique(), worst[y].nunique(), 6)) ** 2
    colours = colormaps["tab20"]
    for i, (name, rows) in enumerate(worst.groupby(worst["governing"].fillna(worst["status"]))):
        axes.scatter(
            rows[x], rows[y], size, marker="s", color=colours((2 * i + 1 + i // 10) % 20), label=name
        )
    failed = worst[worst["_failed"]]
    axes.scatter(
        failed[x], failed[y], size / 8, marker="x", color="black", linewidths=0.8, label="does not pass"
    )
    axes.margins(0.1)
    axes.grid(False)
    return _with_legend(axes, min(1, 9 / size**0.5))


def load_span(results: "DataFrame", load: str, span: str = "span") -> "Axes":
    """The greatest swept load that passes, against the span, with a curve for each value of the others.

    Between two spans it shows the lesser load. A triangle is the largest load that was swept.
    """
    axes, results = _axes(results, span, load, is_capacity=True)
    unbounded = []
    for label, rows in _series(results, span, load):
        groups = list(rows.groupby(span))
        points = [(x, _capacity(each, load)) for x, each in groups]
        unbounded += [(x, each[load].max()) for x, each in groups if _all_pass(each)]
        (dots,) = axes.plot(*zip(*points, strict=True), "o", markersize=4, label=_words(label))
        if _is_numeric(results, span):
            axes.plot(*zip(*_steps(points), strict=True), color=dots.get_color())
    _mark_unbounded(axes, unbounded)
    if not _is_numeric(results, span):  # a span at which nothing passes keeps its place
        axes.set_xlim(-0.5, results[span].nunique() - 0.5)
    axes.set_ylim(0)
    return _with_legend(axes)


def mass(results: "DataFrame", key: str) -> "Axes":
    """Mass against capacity: the greatest swept `key` that passes, or a result such as M_cy_Rd."""
    from pandas import isna

    axes, results = _axes(results, None, key, is_capacity=True)
    is_swept, unbounded = key in _inputs(results), []
    points: dict[tuple[float, float], list[dict[str, tuple[str, str]]]] = {}
    for label, rows in _series(results, key):
        worked = rows[rows["status"].isin(["pass", "fail"])]
        if isna(capacity := _capacity(rows, key) if is_swept else worked[key].min()):
            continue
        weight, unit = _case_of(worked.iloc[0])._mass()
        axes.set_xlabel(f"mass, {unit}")
        points.setdefault((weight, float(f"{capacity:.9g}")), []).append(label)
        unbounded += [(weight, capacity)] * (is_swept and _all_pass(rows))
    everything = [label for labels in points.values() for label in labels]
    for point in points:
        axes.plot(*point, "o", color="C0")
    _mark_unbounded(axes, unbounded)
    axes.margins(0.3, 0.15)
    _with_legend(axes)
    if len(points) <= _MOST_LABELS:
        _label_apart(axes, {point: _words(_shared(labels, everything)) for point, labels in points.items()})
    return axes


def _label_apart(axes: "Axes", labels: dict[tuple[float, float], str]) -> None:
    """Each goes as near its point as is clear of the others, with a line to it."""
    from matplotlib.text import Text

    axes.figure.draw_without_rendering()  # type: ignore[union-attr]
    taken, middle = list[_Any](), sum(axes.get_xlim()) / 2
    for point, words in labels.items():
        is_left = point[0] > middle
        line = {"arrowstyle": "-", "color": "#999999", "linewidth": 0.5, "relpos": (is_left, 0.5)}
        note = axes.annotate(words, point, (0, 0), textcoords="offset points", fontsize=7, arrowprops=line)
        note.set(ha="right" if is_left else "left", va="center", in_layout=False)
        for step in range(2 * len(labels)):
            note.xyann = -9 if is_left else 9, 9 + 18 * ((step + 1) // 2) * (-1) ** step
            note.get_window_extent()  # which moves it there
            if not (box := Text.get_window_extent(note)).count_overlaps(taken):
                break
        taken.append(box)


def _shared(
    labels: list[dict[str, tuple[str, str]]], everything: list[dict[str, tuple[str, str]]]
) -> dict[str, tuple[str, str]]:
    """One label for cases at the same point, without the keys that make no difference there."""
    shared = {}
    for name, (_, unit) in labels[0].items():
        values = dict.fromkeys(label[name][0] for label in labels)
        if len(values) == 1 or len(values) < len({label[name][0] for label in everything}):
            shared[name] = " / ".join(values), unit
    return shared


def _steps(points: list[tuple[float, float]]) -> _Iterator[tuple[float, float]]:
    """A straight line would lie above the true curve, which sags between the points."""
    from numpy import minimum

    yield points[0]
    for (x0, y0), (x1, y1) in _pairwise(points):
        least = float(minimum(y0, y1))  # a gap, if nothing passes at either end
        yield from ((x0, least), (x1, least), (x1, y1))


def _all_pass(rows: "DataFrame") -> bool:
    return bool((rows["status"] == "pass").all())


def _mark_unbounded(axes: "Axes", points: list[tuple[_Any, float]]) -> None:
    if points:
        x, y = zip(*points, strict=True)
        axes.plot(x, y, "^", color="black", fillstyle="none", markersize=11, label=_AT_LEAST)


def _capacity(rows: "DataFrame", load: str) -> float:
    """A pass beyond a smaller load that does not pass is not counted."""
    rows = rows.sort_values(load)
    return float(rows[load][(rows["status"] == "pass").cummin()].max())


def _inputs(results: "DataFrame") -> list[str]:
    return list(results.columns[2 : list(results.columns).index("status")])


def _series(results: "DataFrame", *along: str) -> _Iterator[tuple[dict[str, tuple[str, str]], _Any]]:
    """The rows for each value of the other keys, with each of those values and its unit."""
    keys = _keys_of(_model_of(results["design"].iloc[0]))
    words = ("project", "job", "title", "author", "checker", "revision", "date")
    others = [
        x for x in _inputs(results) if x not in (*along, *words) and results[x].nunique(dropna=False) > 1
    ]
    for values, rows in results.groupby(others, dropna=False, sort=False) if others else [((), results)]:
        units = (keys[name].unit.label if name in keys else "" for name in others)
        yield {k: (_text(v), unit) for k, v, unit in zip(others, values, units, strict=True)}, rows


def _words(label: dict[str, tuple[str, str]]) -> str:
    return ", ".join(f"{name} = {value} {unit}".strip() for name, (value, unit) in label.items())


def _text(value: _Any) -> str:
    from pandas import isna

    if isna(value):
        return "not given"
    return f"{value:.12g}" if isinstance(value, float) else str(value).replace("$", r"\$")


def _is_numeric(results: "DataFrame", name: str) -> bool:
    return results[name].dtype.kind in "biuf"


def _axes(
    results: "DataFrame", x: str | None, y: str, is_capacity: bool = False
) -> tuple["Axes", "DataFrame"]:
    """With the results, in which `x` and `y` are each all numbers or all text, as for spans of 4 + 7."""
    from matplotlib import pyplot
    from pandas import to_numeric

    if not {"design", "status"} <= set(getattr(results, "columns", ())) or results.empty:
        raise _InputError({"results": "is not the rows of a sweep; give what cfs.sweep returns"})
    names = [name for name in (x, y) if name is not None]
    if missing := [name for name in names if name not in results.columns]:
        raise _InputError(
            {missing[0]: f"is not in these results; give a value, or one of {', '.join(_inputs(results))}"}
        )
    units = {name: key.unit.label for name, key in _keys_of(_model_of(results["design"].iloc[0])).items()}
    units |= {name: _Unit(unit, "").label for name, unit in results.attrs.get("units", {}).items()}
    for name in names:
        try:
            results = results.assign(**{name: to_numeric(results[name])})
        except (ValueError, TypeError):
            results = results.assign(**{name: results[name].map(_text)})
    if is_capacity and not _is_numeric(results, y):
        raise _InputError({y: "is not one number in every row; give a load, or only the rows where it is"})
    axes = pyplot.subplots(figsize=(7.5, 4), layout="constrained")[1]
    axes.set(
        **{
            f"{axis}label": f"{name}, {units.get(name, '')}".strip(", ")
            for axis, name in (("x", x or "mass"), ("y", y))
        }
    )
    for axis, key in ((axes.xaxis, x), (axes.yaxis, y)):
        if key and not _is_numeric(results, key):
            axis.update_units(list(results[key].unique()))  # type: ignore[no-untyped-call]
    axes.grid(color="#e4e4e4")
    return axes, results


def _with_legend(axes: "Axes", markers: float = 1) -> "Axes":
    if 0 < len(axes.get_legend_handles_labels()[1]) <= _MOST_LABELS:
        axes.legend(loc="upper left", bbox_to_anchor=(1, 1), frameon=False, fontsize=8, markerscale=markers)
    return axes
