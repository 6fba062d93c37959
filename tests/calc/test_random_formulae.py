"""Random clauses print what Python computes. Seeded, so that a failure can be run again."""

import math
import random

import pytest

from cfs_nb import ClauseError
from cfs_nb._calc.audit import audited_lines
from tests.calc.sources import with_body

FORMS = [
    *["({} + {})", "({} - {})", "({} * {})", "({} / {})"] * 3,
    *["(-{})", "({} ** 2)", "({} ** -1.5)", "(abs({}) ** min({}, 3))", "min({}, {})", "max({}, {}, {})"],
    *[
        "sqrt({})",
        "abs({})",
        "log({})",
        "log10({})",
        "math.sin(min(abs({}), 9))",
        "math.atan({})",
        "exp(min({}, 5))",
    ],
]
LENGTH_FORMS = [
    *["({L} + {L2})", "({L} - {L2})", "({L} * {R})", "({L} / {R})", "(-{L})", "min({L}, {L2})"],
    *["sqrt({L} * {L2})", "({L} ** 2 / {L2})", "({L} * sin(phi))", "({L} * phi / (90 * deg))"],
]


def formula(rng, depth):
    if depth == 0 or rng.random() < 0.1:
        return rng.choice([*"aabbccdd", "2", "0.65", "(-3)", "1e-7", "pi"])
    form = rng.choice(FORMS)
    return form.format(*[formula(rng, depth - 1) for _ in range(form.count("{}"))])


def length(rng, depth):
    if depth == 0:
        return rng.choice(["t", "L", "(M / F)", "(1.9 * mm)", "(2 * m)", "(F / q)"])
    parts = {"L": length(rng, depth - 1), "L2": length(rng, depth - 1), "R": formula(rng, 1)}
    return rng.choice(LENGTH_FORMS).format(**parts)


def number(rng):
    size = rng.choice([rng.uniform(0.1, 10), 10 ** rng.uniform(-5, 8), 1 + rng.uniform(-1, 1) * 1e-5, 2.0])
    return size if rng.random() < 0.8 else -size


def audited(rule, arguments):
    try:
        step = rule.show(**arguments)
    except ClauseError as error:
        assert "no real value" in str(error)
        return 0
    audited_lines(step)
    return 1


@pytest.mark.parametrize("seed", range(4))
def test_formulae(seed):
    rng, count = random.Random(seed), 0
    for _ in range(100):
        rule = with_body(f"k = {formula(rng, 2)}\nreturn {formula(rng, 3).replace('2', 'k')}")
        count += sum(audited(rule, {name: number(rng) for name in "abcd"}) for _ in range(2))
    assert count > 60


@pytest.mark.parametrize("seed", range(2))
def test_formulae_with_units(seed):
    rng, count = random.Random(seed), 0
    signature = "a: Ratio, b: Ratio, c: Ratio, d: Ratio, t: Length, L: Span, M: Moment, F: Force, "
    for _ in range(40):
        body = f"if {length(rng, 1)} < {length(rng, 0)}:\n    return {length(rng, 2)}\nreturn t"
        rule = with_body(body, signature + "q: LineLoad, phi: Angle", rng.choice(["Length", "Span"]))
        count += sum(audited(rule, {name: number(rng) for name in rule._units}) for _ in range(3))
    assert count > 60


@pytest.mark.parametrize("relation", ["<", "<=", ">", ">=", "==", "!="])
@pytest.mark.parametrize(
    ("left", "right", "boundary"),
    [
        ("L", "t * a", lambda t, a: t * a),
        ("L / t", "a", lambda t, a: t * a),
        ("L", "0.7 * m", lambda t, a: 700),
    ],
)
def test_comparisons_close_to_their_boundary(left, relation, right, boundary):
    rng = random.Random(relation)
    rule = with_body(f"return {left} {relation} {right}", "L: Span, t: Length, a: Ratio", "bool")
    for _ in range(60):
        t, a = rng.uniform(0.5, 4), rng.choice([60, rng.uniform(1, 500)])
        edge = boundary(t, a)
        gap = rng.choice([0, math.ulp(edge), edge * 10 ** rng.uniform(-15, -2)])
        assert audited(rule, {"L": edge + rng.choice([-1, 1]) * gap, "t": t, "a": a})
