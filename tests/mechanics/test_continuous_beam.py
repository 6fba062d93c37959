"""The beam solver against pycba, and against closed forms."""

import math
import random

import numpy as np
import pycba
import pytest
from pytest import approx

from cfs_nb._mechanics.continuous_beam import ContinuousBeam, Solution
from cfs_nb._mechanics.loads import COUPLE, LINE, POINT, Load


@pytest.mark.parametrize("seed", range(12))
def test_random_beams_agree_with_pycba(seed):
    rng = random.Random(seed)
    count = rng.randint(3, 6)
    lengths, EI, q = ([rng.uniform(1, 8) for _ in range(count)] for _ in range(3))
    nodes = np.cumsum([0, *lengths])
    supports = {i: rng.choice([0, 0, 5, math.inf]) for i in rng.sample(range(count + 1), 3)}
    span, share = rng.randrange(count), rng.uniform(0.1, 0.9)
    at, end = nodes[span] + share * lengths[span], nodes[span] + 0.95 * lengths[span]
    loads = [Load(LINE, nodes[i], nodes[i + 1], size, size) for i, size in enumerate(q)]
    loads += [Load(POINT, at, at, 7), Load(LINE, at, end, 3, 3), Load(COUPLE, end, end, 5)]
    ours = Solution(ContinuousBeam(nodes, EI, supports), loads)

    held = [
        (-1, -1 if math.isinf(supports[i]) else supports[i]) if i in supports else (0, 0)
        for i in range(count + 1)
    ]
    loads = [[i + 1, 1, load, 0, 0] for i, load in enumerate(q)] + [
        [span + 1, 2, 7, share * lengths[span], 0],
        [span + 1, 3, 3, share * lengths[span], end - at],
        [span + 1, 4, -5, 0.95 * lengths[span], 0],  # its couples are positive anticlockwise
    ]
    theirs = pycba.BeamAnalysis(lengths, EI, [x for pair in held for x in pair], loads)
    theirs.analyze(400)
    for result in theirs.beam_results.vRes:
        x, M, V, D = (values[5:-5:37] for values in (result.x, result.M, result.V, result.D))
        assert ours.forces(x)[0].sum(axis=0) == approx(M, abs=1e-6)
        assert ours.forces(x)[1].sum(axis=0) == approx(V, abs=1e-6)
        # pycba integrates the curvature numerically.
        assert ours.deflection(x).sum(axis=0) == approx(-D, abs=0.01 * abs(result.D).max())
    assert ours.reactions.sum() == approx(7 + 3 * (end - at) + np.dot(q, lengths))


@pytest.mark.parametrize("spring", [0, 0.4, 3, 1e9])
def test_a_spring_between_two_spans_takes_its_share_of_the_support_moment(spring):
    """Compatibility: q L³/12 EI = M (2 L/3 EI + 1/k)."""
    beam = ContinuousBeam([0, 5, 10], [2, 2], dict.fromkeys(range(3), 0), {1: spring})
    expected = 3 * 125 / 24 * spring / (10 / 6 * spring + 1)
    assert -Solution(beam, [Load(LINE, 0, 10, 3, 3)]).forces(np.array([5.0]))[0].item() == approx(
        expected, abs=1e-5
    )


def test_deflections_have_their_closed_forms():
    simple, cantilever = ContinuousBeam([0, 6], [2], {0: 0, 1: 0}), ContinuousBeam([0, 6], [2], {0: math.inf})
    uniform, rising = Load(LINE, 0, 6), Load(LINE, 0, 6, 0, 1)
    middle = Solution(simple, [uniform, rising, Load(COUPLE, 0, 0)]).deflection(np.array([3.0]))[:, 0]
    assert middle == approx([5 * 6**4 / 384 / 2, 5 * 6**4 / 768 / 2, 6**2 / 16 / 2])
    assert Solution(simple, [Load(POINT, 2, 2)]).deflection(np.array([2.0])).item() == approx(4 * 16 / 36)
    tip = Solution(cantilever, [uniform, rising, Load(POINT, 6, 6)]).deflection(np.array([6.0]))[:, 0]
    assert tip == approx([6**4 / 8 / 2, 11 * 6**4 / 120 / 2, 6**3 / 3 / 2])


def test_a_triangle_on_a_fixed_span_has_the_tabulated_end_moments():
    fixed = Solution(ContinuousBeam([0, 6], [2], {0: math.inf, 1: math.inf}), [Load(LINE, 0, 6, 0, 1)])
    moments = fixed.forces(np.array([0, 6.0]), np.array([False, True]))[0][0]
    assert moments == approx([-(6**2) / 30, -(6**2) / 20])
    assert fixed.reactions[0] == approx([0.15 * 6, 0.35 * 6])
