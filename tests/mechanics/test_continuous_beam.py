"""The beam solver against pycba, and against closed forms."""

import math
import random

import numpy as np
import pycba
import pytest
from pytest import approx

from cfs_nb._mechanics.continuous_beam import ContinuousBeam


@pytest.mark.parametrize("seed", range(12))
def test_random_beams_agree_with_pycba(seed):
    rng = random.Random(seed)
    count = rng.randint(3, 6)
    lengths, EI, q = ([rng.uniform(1, 8) for _ in range(count)] for _ in range(3))
    nodes = np.cumsum([0, *lengths])
    supports = {i: rng.choice([0, 0, 5, math.inf]) for i in rng.sample(range(count + 1), 3)}
    span, share = rng.randrange(count), rng.uniform(0.1, 0.9)
    ours = ContinuousBeam(nodes, EI, supports).solve(q, ((nodes[span] + share * lengths[span], 7),))

    held = [
        (-1, -1 if math.isinf(supports[i]) else supports[i]) if i in supports else (0, 0)
        for i in range(count + 1)
    ]
    loads = [[i + 1, 1, load, 0, 0] for i, load in enumerate(q)] + [
        [span + 1, 2, 7, share * lengths[span], 0]
    ]
    theirs = pycba.BeamAnalysis(lengths, EI, [x for pair in held for x in pair], loads)
    theirs.analyze(400)
    for result in theirs.beam_results.vRes:
        x, M, V, D = (values[5:-5:37] for values in (result.x, result.M, result.V, result.D))
        assert ours.forces(x)[0] == approx(M, abs=1e-6)
        assert ours.forces(x)[1] == approx(V, abs=1e-6)
        # pycba integrates the curvature numerically.
        assert ours.deflection(x) == approx(-D, abs=0.01 * abs(result.D).max())
    assert ours.reactions.sum() == approx(7 + np.dot(q, lengths))


@pytest.mark.parametrize("spring", [0, 0.4, 3, 1e9])
def test_a_spring_between_two_spans_takes_its_share_of_the_support_moment(spring):
    """Compatibility: q L³/12 EI = M (2 L/3 EI + 1/k)."""
    response = ContinuousBeam([0, 5, 10], [2, 2], dict.fromkeys(range(3), 0), {1: spring}).solve([3, 3])
    expected = 3 * 125 / 24 * spring / (10 / 6 * spring + 1)
    assert -response.forces(np.array(5.0))[0] == approx(expected, abs=1e-5)


def test_deflections_have_their_closed_forms():
    simple, cantilever = ContinuousBeam([0, 6], [2], {0: 0, 1: 0}), ContinuousBeam([0, 6], [2], {0: math.inf})
    assert simple.solve([1]).deflection(np.array(3.0)) == approx(5 * 6**4 / 384 / 2)
    assert simple.solve([0], ((2, 1),)).deflection(np.array(2.0)) == approx(4 * 16 / (3 * 6 * 2))
    assert cantilever.solve([1], ((6, 1),)).deflection(np.array(6.0)) == approx((6**4 / 8 + 6**3 / 3) / 2)
