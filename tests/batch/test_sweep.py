import os
import subprocess
import sys

import matplotlib
import numpy as np
import pytest
from matplotlib import pyplot
from matplotlib.text import Text

import cfs_nb as cfs
from cfs_nb._batch.outcome import Settings
from cfs_nb._batch.plan import Job
from cfs_nb._batch.pool import in_workers
from cfs_nb._designs.registry import example_of
from cfs_nb._inputs.case import given_values
from tests.batch.batches import PANEL

matplotlib.use("agg")
ROOF = cfs.Purlin(**example_of("purlin"))


@pytest.fixture(autouse=True)
def close_figures():
    yield
    pyplot.close("all")


def test_each_row_is_its_own_sheet():
    results = cfs.sweep(ROOF, span=[5, [4, 7], 6000], t_nom=np.array([1.5, 2]))
    assert list(results["status"][-2:]) == ["refused"] * 2
    case = ROOF.replace(span=[4, 7], t_nom=1.5)
    assert cfs.case_of(results.iloc[2]) == case
    assert results["utilisation"][2] == case.calculate().utilisation


def test_workers_give_the_same_table():
    grid = {"L": range(5, 30), "V_Ed": range(10)}
    assert cfs.sweep(PANEL, jobs=2, **grid).equals(cfs.sweep(PANEL, jobs=1, **grid))


@pytest.mark.parametrize("grid", [{"spann": [5]}, {"span": []}, {"span": range(10**9)}, {"jobs": 0}])
def test_a_bad_grid_is_refused(grid):
    with pytest.raises(cfs.InputError):
        cfs.sweep(ROOF, **grid)


def test_plots():
    results = cfs.sweep(ROOF, span=[4, 7], t_nom=[1.5, 2], q_k=[0.2, 0.6, 3])
    assert len(cfs.plots.utilisation(results, "span").get_legend().get_texts()) == 6
    assert (
        sum(len(x.get_offsets()) for x in cfs.plots.governing(results, "span", "q_k").collections[:-1]) == 6
    )
    best = results[(results.status == "pass") & (results.t_nom == 2) & (results.span == 4)].q_k.max()
    assert cfs.plots.load_span(results, "q_k").lines[2].get_ydata()[0] == best
    # The developed width of a Z 200 x 65 x 20 x 2 with r = 3, in steel of 7850 kg/m³
    width = 198 + 2 * 63 + 2 * 19 - 4 * 4 * (2 - np.pi / 2)
    assert cfs.plots.mass(results[results.span == 4], "q_k").lines[1].get_xdata()[0] == pytest.approx(
        width * 2 * 7.85e-3
    )


def test_a_load_span_curve_is_safe_between_its_points():
    axes = cfs.plots.load_span(cfs.sweep(ROOF, span=[3, 6], s_k=[0.5, 1, 2, 3]), "s_k")
    dots, steps, unbounded = axes.lines
    assert unbounded.get_xydata().tolist() == [[3, 3]] and dots.get_ydata()[1] < 3
    load = np.interp(3.5, *steps.get_data())
    assert load == dots.get_ydata()[1] and ROOF.replace(span=3.5, s_k=load).calculate().status == "pass"
    assert axes.get_ylabel() == "s_k, kN/m²"


def test_plots_of_unequal_spans():
    results = cfs.sweep(ROOF, span=[5, [4, 7], 10], s_k=[0.4, 0.8])
    plots = cfs.plots
    for axes in (
        plots.utilisation(results, "span"),
        plots.governing(results, "span", "s_k"),
        plots.load_span(results, "s_k"),
    ):
        assert [x.get_text() for x in axes.get_xticklabels()] == ["5", "4 + 7", "10"]
    assert plots.mass(results, "s_k").texts
    with pytest.raises(cfs.InputError, match="span: is not one number"):
        plots.mass(results, "span")


def test_a_point_of_mass_has_one_label():
    results = cfs.sweep(ROOF, t_nom=[1.5, 2], s_k=[0.4, 0.8])
    labels = [x.get_text() for x in cfs.plots.mass(results, "M_cy_Rd").texts]
    assert labels == ["t_nom = 1.5 mm", "t_nom = 2 mm"]


def test_labels_of_mass_do_not_overlap():
    axes = cfs.plots.mass(cfs.sweep(ROOF, h=[198, 200, 202], b=[64, 66], q_k=[0.4, 0.6]), "q_k")
    axes.figure.draw_without_rendering()
    boxes = [Text.get_window_extent(text) for text in axes.texts]
    assert len(boxes) > 3 and all(box.count_overlaps(boxes) == 1 for box in boxes)


def test_a_script_with_no_main_guard_is_run_once(tmp_path):
    (script := tmp_path / "study.py").write_text(
        "import cfs_nb as cfs\n"
        "print('started')\n"
        f"panel = cfs.Diaphragm(**{given_values(PANEL)!r})\n"
        "print(set(cfs.sweep(panel, V_Ed=[1 + i / 200 for i in range(200)], jobs=2).status))\n"
    )
    done = subprocess.run([sys.executable, script], capture_output=True, text=True, check=True)
    assert (done.stdout.splitlines(), done.stderr) == (["started", "{'pass'}"], "")


class EndsItsWorker:
    def __reduce__(self):
        return os._exit, (1,)


def test_a_worker_that_dies_loses_only_the_case_that_ended_it():
    keys = given_values(PANEL)
    jobs = [
        Job("a", "a", keys, {}),
        Job("b", "b", keys | {"title": EndsItsWorker()}, {}),
        Job("c", "c", keys, {}),
    ]
    rows = [outcome.row for _, outcome in in_workers(Settings("diaphragm"), iter([jobs]), 1)]
    assert [row["status"] for row in rows] == ["pass", "error", "pass"]
    assert "Its worker died" in rows[1]["message"]
