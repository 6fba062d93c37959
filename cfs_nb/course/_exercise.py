"""One student's exercise: the question, the marking and the worked solution."""

import html
import math
import re
import sys
from dataclasses import dataclass, field
from numbers import Real

from cfs_nb._calc.items import Value
from cfs_nb._errors import InputError, quoted
from cfs_nb._measure import Physical, Unit
from cfs_nb.course import _members, _sections
from cfs_nb.course._problem import Problem, Slips, Work, seed_text

TOLERANCE = 0.01  # room for working to three figures
PROBLEMS = {
    name: found
    for module in (_sections, _members)
    for name, found in vars(module).items()
    if isinstance(found, Problem)
}


@dataclass(frozen=True, repr=False)
class Exercise:
    given: dict[str, float]
    correct: bool
    feedback: str
    _question: str
    _solution: Work = field(default_factory=Work)

    def __repr__(self) -> str:
        return f"{self._question}\n{self.feedback}".replace("`", "")

    def _repr_html_(self) -> str:
        # Only the border has a colour, so that the text follows a light or a dark theme.
        style = f"border-left:4px solid {'#2e9e5b' if self.correct else '#888'};padding:.2em 1em"
        parts = [f"<p>{_marked_up(self._question)}</p><p><b>{_marked_up(self.feedback)}</b></p>"]
        if self._solution:
            parts += ["<p><b>Worked solution</b></p>", *(step._repr_html_() for step in self._solution)]
        return f'<div style="{style}">{"".join(parts)}</div>'


def exercise(name: str, seed: int | str, solutions: bool = False, *, answer: object = None) -> Exercise:
    """The exercise `name` with the numbers of `seed`, for display in a notebook.

    `answer` is a number in the unit that is asked for, or a quantity. The result has the student's
    numbers as `given`, and `correct` and `feedback` for the answer.
    """
    if name not in PROBLEMS:
        raise InputError({"name": f"{quoted(name)} is not an exercise; give one of {', '.join(PROBLEMS)}"})
    if not isinstance(solutions, bool):
        raise InputError({"solutions": f"{quoted(solutions)} is not True or False; write it with no quotes"})
    problem, work = PROBLEMS[name], Work()
    given = problem.given(seed_text(seed))
    slips = problem.solve(work, **given)
    right = work[-1].result
    question = f"{problem.question.format(**given)} Answer {_wanted(right.unit)}."
    if answer is None:
        correct, feedback = False, "" if solutions else "Put your answer in place of None, and run the cell."
    else:
        correct, feedback = _marked(_in_newtons_and_mm(answer, right.unit), right, slips)
    return Exercise(given, correct, feedback, question, work if solutions else Work())


def _wanted(unit: Unit) -> str:
    return f"in {unit.label}" if unit.name else "as a plain number"


def _in_newtons_and_mm(answer: object, unit: Unit) -> float:
    cure = f"answer {_wanted(unit)}, written like answer=12.5"
    if isinstance(answer, Physical):
        try:
            return unit.from_quantity(answer)
        except ValueError:
            raise InputError({"answer": f"has the wrong kind of unit; {cure}"}) from None
    if isinstance(answer, bool) or not isinstance(answer, Real) or not abs(answer) <= sys.float_info.max:  # type: ignore[operator]
        raise InputError({"answer": f"{quoted(answer)} is not a number; {cure}"})
    return float(answer) * unit.scale


def _marked(answer: float, right: Value, slips: Slips) -> tuple[bool, str]:
    def near(value: float, tolerance: float = TOLERANCE) -> bool:
        return math.isclose(answer, value, rel_tol=tolerance)

    if near(right):
        return True, "Correct."
    # Two slips can give one number, and then either may be the cause.
    hints = [hint for hint, value in slips.items() if near(value)]
    for power in range(1, 13):
        if near(right * 10**power) or near(right / 10**power):
            size = "large" if answer > right else "small"
            hints.append(
                f"The digits are right, but it is {10**power} times too {size}. "
                f"Check your units: work in N and mm, then answer {_wanted(right.unit)}."
            )
    if near(-right):
        hints.append("Only the sign is wrong: give the magnitude.")
    if not hints and near(right, 3 * TOLERANCE):
        hints.append("You are close. Keep four figures in each step.")
    return False, "Not yet. " + (" Or: ".join(hints) or "Follow the lesson's steps with your own numbers.")


def _marked_up(text: str) -> str:
    def symbol(match: re.Match[str]) -> str:
        letter, *subscripts = match[1].split("_")
        return f"<i>{letter}</i><sub>{','.join(subscripts)}</sub>"

    return re.sub(r"`([^`]+)`", symbol, html.escape(text))
