"""The two searches that thin out the work, each on a problem that can be done by hand."""

import numpy as np
from pytest import approx

from cfs_nb._analysis.models import plain_model
from cfs_nb._analysis.run import beam_run
from cfs_nb._analysis.stations import Stations
from cfs_nb._members.weakest import Stability, weakest


def test_a_case_with_less_stress_governs_if_it_buckles_much_sooner():
    """With one freedom, the factors are 10 / 1 and 10 / 5, so the utilisations are 3 / 10 and 2 / 2."""
    stresses, work = np.array([3.0, 2.0]), np.array([[[1.0]], [[5.0]]])
    cases = Stability(np.arange(2), np.array([[10.0]]), work, lambda own: 10 / own.item())
    found = weakest(cases, lambda rows, factor: stresses[rows] / factor)
    assert (found.row, found.factor, found.used) == (1, approx(2), approx(1))


def test_stations_are_close_near_a_concentrated_load_and_midway_elsewhere():
    model = plain_model(beam_run([4] * 3, "pinned", "pinned", 0))
    thinned, full = (Stations(model, (), (), near).x for near in ((0, 8000), None))
    assert thinned[thinned <= 8000].tolist() == full[full <= 8000].tolist()
    assert thinned[thinned > 8000].tolist() == [10000, 12000, 12000]
