"""What a calculation is made of. Items hold numbers only; they are typeset when someone looks."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import PurePath
from typing import TYPE_CHECKING, NamedTuple

from cfs_nb._calc.drawing import Picture
from cfs_nb._measure import RATIO, Unit

if TYPE_CHECKING:
    from cfs_nb._calc.clause import Clause


class Value(float):
    """A number in N and mm that remembers its symbol, so that a later formula can print it."""

    __slots__ = ("name", "unit")
    name: str
    unit: Unit


def named(name: str, number: float, unit: Unit) -> Value:
    value = Value(number)
    value.name, value.unit = name, unit
    return value


class Input(NamedTuple):
    key: str
    label: str
    group: str
    value: object  # a number is in `unit`
    unit: Unit
    is_default: bool
    is_file: bool = False
    shown_as: str = ""  # in place of a value that is too long to print

    @property
    def plain(self) -> object:
        """The value, with a list of tables as lists and dicts that the caller is free to change."""
        if not (isinstance(self.value, tuple) and isinstance(self.value[0], dict)):
            return self.value
        return [{k: list(v) if isinstance(v, tuple) else v for k, v in each.items()} for each in self.value]

    @property
    def shown(self) -> object:
        """A file goes by its name, as its folder means nothing to the reader."""
        if self.shown_as:
            return self.shown_as
        return PurePath(self.value).name if self.is_file and isinstance(self.value, str) else self.value


class Heading(NamedTuple):
    text: str
    level: int


class Paragraph(NamedTuple):
    text: str


class Given(NamedTuple):
    """A value from a table or a numerical method, with its source."""

    value: Value
    what: str
    source: str


class Step(NamedTuple):
    """A clause and its arguments. The result of a condition is 1 or 0."""

    clause: "Clause"
    arguments: Mapping[str, float]
    result: Value
    what: str | None

    @property
    def description(self) -> str:
        return self.what or self.clause.description

    def _repr_html_(self) -> str:
        from cfs_nb._render.notebook import step_html

        return step_html(self)


class Limit(NamedTuple):
    """A limit of validity, or a failure mode that could not be checked.

    With a step, `name` may say that the rule holds, so show `bounds.wording` in its place.
    """

    id: str
    name: str
    reference: str
    met: bool
    step: Step | None
    subject: str = ""  # what is limited, in words that are true whether or not it is met


class NotBinding(Limit):
    """A broken limit that stays in the working, though the verdict does not count it."""

    __slots__ = ()


def subject_of(id: str) -> str:
    """The id of a limit as words: `purlin_depth` gives "Purlin depth"."""
    return id[:1].upper() + id[1:].replace("_", " ")


class Check(NamedTuple):
    id: str
    name: str
    reference: str
    utilisation: float
    effect: Value
    resistance: Value | None  # None where the effect is itself a sum of ratios


class Column(NamedTuple):
    name: str
    unit: Unit = RATIO
    is_symbol: bool = True


Row = Sequence[str | float | None]


class Table(NamedTuple):
    caption: str
    source: str
    columns: Sequence[Column]
    rows: Callable[[], Sequence[Row]]  # numbers in N and mm


class Figure(NamedTuple):
    caption: str
    drawing: Callable[[], Picture]
    in_summary: bool


Item = Heading | Paragraph | Given | Step | Limit | Check | Table | Figure
