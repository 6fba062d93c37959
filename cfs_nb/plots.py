"""Plots of a sweep, or of a batch's summary.csv read with pandas. Each returns matplotlib's Axes."""

from collections.abc import Iterator as _Iterator
from typing import TYPE_CHECKING as _TYPE_CHECKING
from typing import Any as _Any

from cfs_nb._batch.sweep import case_of as _case_of
from cfs_nb._designs.case import keys_of as _keys_of
from cfs_nb._designs.registry import model_of as _model_of
from cfs_nb._errors import InputError as _InputError

if _TYPE_CHECKING:
    from matplotlib.axes import Axes
    from pandas import DataFrame

__all__ = ["governing", "load_span", "mass", "utilisation"]
_MOST_LABELS = 20


def utilisation(results: "DataFrame", key: str) -> "Axes":
    """Utilisation against one key, with a curve for each value of the others. A cross is outside scope."""
    axes = _axes(results, key, "utilisation")
    for label, rows in _series(results, key):
        rows = rows.sort_values(key)
        (line,) = axes.plot(rows[key], rows["utilisation"], ".-", label=label)
        outside = rows[rows["status"] == "outside_scope"]
        axes.plot(outside[key], outside["utilisation"], "x", color=line.get_color(), markersize=9)
    axes.axhline(1, color="black", linewidth=0.8)
    axes.set_ylim(0)
    return _with_legend(axes)


def governing(results: "DataFrame", x: str, y: str) -> "Axes":
    """The check that governs, over two keys; the worst, where others vary too. A cross does not pass."""
    from matplotlib import colormaps

    axes = _axes(results, x, y)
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
    """The greatest swept load that passes, against the span, with a curve for each value of the others."""
    axes = _axes(results, span, load)
    for label, rows in _series(results, span, load):
        spans, own = zip(*rows.groupby(span), strict=True)
        axes.plot(spans, [_capacity(each, load) for each in own], ".-", label=label)
    axes.set_ylim(0)
    return _with_legend(axes)


def mass(results: "DataFrame", key: str) -> "Axes":
    """Mass against capacity: the greatest swept `key` that passes, or a result such as M_cy_Rd."""
    axes = _axes(results, "id", key)
    points = list(_series(results[results["status"].isin(["pass", "fail"])], key))
    for label, rows in points:
        weight, unit = _case_of(rows.iloc[0])._mass()
        point = weight, _capacity(rows, key) if key in _inputs(results) else rows[key].min()
        axes.plot(*point, "o", color="C0")
        axes.set_xlabel(f"mass, {unit}")
        if len(points) <= _MOST_LABELS:
            axes.annotate(label, point, (4, 4), textcoords="offset points", fontsize=7)
    axes.margins(0.15)
    return axes


def _capacity(rows: "DataFrame", load: str) -> float:
    """A pass beyond a smaller load that does not pass is not counted."""
    rows = rows.sort_values(load)
    return float(rows[load][(rows["status"] == "pass").cummin()].max())


def _inputs(results: "DataFrame") -> list[str]:
    return list(results.columns[2 : list(results.columns).index("status")])


def _series(results: "DataFrame", *along: str) -> _Iterator[tuple[str, _Any]]:
    if results.empty:
        return
    keys = _keys_of(_model_of(results["design"].iloc[0]))
    words = ("project", "job", "title", "author", "checker", "revision", "date")
    others = [
        x for x in _inputs(results) if x not in (*along, *words) and results[x].nunique(dropna=False) > 1
    ]
    for values, rows in results.groupby(others, dropna=False, sort=False) if others else [((), results)]:
        named = (
            f"{k} = {v} {keys[k].unit.label if k in keys else ''}".strip()
            for k, v in zip(others, values, strict=True)
        )
        yield ", ".join(named).replace("$", r"\$"), rows


def _axes(results: "DataFrame", x: str, y: str) -> "Axes":
    from matplotlib import pyplot

    if not {"design", "status"} <= set(getattr(results, "columns", ())) or results.empty:
        raise _InputError({"results": "is not the rows of a sweep; give what cfs.sweep returns"})
    if missing := [name for name in (x, y) if name not in results.columns]:
        raise _InputError(
            {missing[0]: f"is not in these results; give a value, or one of {', '.join(_inputs(results))}"}
        )
    units = {name: key.unit.label for name, key in _keys_of(_model_of(results["design"].iloc[0])).items()}
    units |= results.attrs.get("units", {})
    axes = pyplot.subplots(figsize=(7.5, 4), layout="constrained")[1]
    axes.set(
        **{
            f"{axis}label": f"{name}, {units.get(name, '')}".strip(", ")
            for axis, name in (("x", x), ("y", y))
        }
    )
    axes.grid(color="#e4e4e4")
    return axes


def _with_legend(axes: "Axes", markers: float = 1) -> "Axes":
    if 0 < len(axes.get_legend_handles_labels()[1]) <= _MOST_LABELS:
        axes.legend(loc="upper left", bbox_to_anchor=(1, 1), frameon=False, fontsize=8, markerscale=markers)
    return axes
