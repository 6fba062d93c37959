import matplotlib
import numpy as np
import pytest

import cfs_nb as cfs
from cfs_nb._designs.registry import example_of
from tests.batch.batches import PANEL

matplotlib.use("agg")
ROOF = cfs.Purlin(**example_of("purlin"))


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
    assert cfs.plots.load_span(results, "q_k").lines[1].get_ydata()[0] == best
    # The developed width of a Z 200 x 65 x 20 x 2 with r = 3, in steel of 7850 kg/m³
    width = 198 + 2 * 63 + 2 * 19 - 4 * 4 * (2 - np.pi / 2)
    assert cfs.plots.mass(results[results.span == 4], "q_k").lines[1].get_xdata()[0] == pytest.approx(
        width * 2 * 7.85e-3
    )
