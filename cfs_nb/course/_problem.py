"""How a problem is set, and how a seed picks its numbers."""

import hashlib
from collections.abc import Callable, Mapping, Sequence
from numbers import Integral
from typing import NamedTuple

from cfs_nb._calc.clause import Clause
from cfs_nb._calc.items import Step
from cfs_nb._errors import InputError, quoted

Slips = dict[str, float]  # the wrong answer, in N and mm, that earns each hint


class Work(list[Step]):
    """A worked solution. Its last step is the answer."""

    def __call__(self, rule: Clause, /, **arguments: float) -> float:
        self.append(rule.show(**arguments))
        return float(self[-1].result)


class Problem(NamedTuple):
    question: str  # symbols are in backticks, and the student's numbers in braces
    choices: Mapping[str, Sequence[float]]
    solve: Callable[..., Slips]

    def given(self, seed: str) -> dict[str, float]:
        # A hash, because the random module may change between versions of Python.
        given = {}
        for key, values in self.choices.items():
            digest = hashlib.sha256(f"{seed}/{self.solve.__name__}/{key}".encode()).hexdigest()
            given[key] = values[int(digest, 16) % len(values)]
        return given


def problem(question: str, **choices: Sequence[float]) -> Callable[[Callable[..., Slips]], Problem]:
    """Changing a problem's name, keys or choices changes the numbers that students already have."""
    return lambda solve: Problem(question, choices, solve)


def hundredths(first: int, last: int, step: int = 1) -> list[float]:
    return [n / 100 for n in range(first, last + 1, step)]


def seed_text(seed: object) -> str:
    """The same for 7 and "7", or "AB12" and "ab12 ", so that a student and the teacher agree."""
    if isinstance(seed, bool) or not isinstance(seed, Integral | str) or not str(seed).strip():
        raise InputError({"seed": f'{quoted(seed)} is not a seed; give a whole number, or text like "ab12"'})
    return str(seed).strip().lower()
