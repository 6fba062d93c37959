"""Values of the clauses, worked by hand from the standards' text or from mechanics.

Each module here has a list, `WORKED`, which tests/codes/test_worked_values.py finds by itself:

    WORKED = [
        worked(t_design, "(3.3b)", 1.46 * (100 - 5.1) / 95, t_cor=1.46, tol=5.1),
        *sides(t_cor_in_range, "3.2.4(1)", "t_cor", met=15, broken=15.01, t_cor_min=0.45),
    ]

Numbers are in N, mm and degrees. Write the expected value as the source's arithmetic, with literal numbers,
and never copy it from the clause or its output. Choose inputs that all differ and are neither 0 nor 1, so
that any changed operator or constant shows. Put a value just either side of each threshold.

Every clause needs values that take each branch, let each arm of a `min` or `max` govern alone, and let each
comparison decide its condition both ways. The test names what is missing.
"""

from typing import NamedTuple

from cfs_nb._calc.clause import Clause


class Worked(NamedTuple):
    rule: Clause
    source: str
    expected: float | bool
    inputs: dict[str, float]
    rel: float = 1e-9

    def within(self, rel):
        """For a value that its source prints rounded."""
        return self._replace(rel=rel)


class Unreachable(NamedTuple):
    """Excuses a gap, in the words that the test names it with, that no input can close."""

    rule: Clause
    gap: str
    why: str


def worked(rule, source, expected, /, **inputs):
    return Worked(rule, source, expected, inputs)


def sides(rule, source, name, /, *, met, broken, **others):
    """Both sides of a condition: it holds with `name` at `met`, and not with `name` at `broken`."""
    return [
        Worked(rule, source, True, others | {name: met}),
        Worked(rule, source, False, others | {name: broken}),
    ]
