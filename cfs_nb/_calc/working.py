"""The pen that design procedures write a calculation with."""

import math
from collections.abc import Callable, Sequence

from cfs_nb._calc.clause import Clause
from cfs_nb._calc.drawing import Picture
from cfs_nb._calc.items import (
    Check,
    Column,
    Figure,
    Given,
    Heading,
    Item,
    Limit,
    Paragraph,
    Row,
    Step,
    Table,
    Value,
)
from cfs_nb._errors import ClauseError
from cfs_nb._measure import RATIO, Unit

_new = tuple.__new__  # twice as fast as a named tuple's own, and a sheet makes hundreds


class Working:
    """Records items in order. Every argument of a step is a Value: an input or an earlier line."""

    def __init__(self) -> None:
        self.items: list[Item] = []
        self.values: dict[str, Value] = {}
        self.tables: dict[str, Table] = {}
        self.assumptions: list[str] = []
        self.notes: list[str] = []
        self.unconfirmed: list[str] = []

    def heading(self, text: str, level: int = 1) -> None:
        self.items.append(_new(Heading, (text, level)))

    def text(self, text: str) -> None:
        self.items.append(Paragraph(text))

    def given(self, name: str, number: float, unit: Unit, what: str, source: str) -> Value:
        if not math.isfinite(number):
            raise ClauseError(f"{name} ({source}) has no finite value.")
        value = Value(number)
        value.name, value.unit = name, unit
        self.items.append(_new(Given, (value, what, source)))
        return value

    def step(
        self, rule: Clause, name: str | None = None, what: str | None = None, /, **values: Value
    ) -> Value:
        step = _work(rule, name, what, values)
        self.items.append(step)
        return step.result

    def decide(self, condition: Clause, what: str | None = None, /, **values: Value) -> bool:
        """Work a condition that chooses between rules."""
        return bool(self.step(_condition(condition), None, what, **values))

    def limit(self, id: str, condition: Clause, what: str | None = None, /, **values: Value) -> bool:
        step = _work(_condition(condition), None, what, values)
        self.items.append(Limit(id, step.description, condition.reference, bool(step.result), step))
        return bool(step.result)

    def outside_scope(self, id: str, reason: str, reference: str) -> None:
        self.items.append(Limit(id, reason, reference, False, None))

    def check(
        self, id: str, name: str, reference: str, effect: Value, resistance: Value | None = None
    ) -> None:
        if effect.unit.dimension != (RATIO if resistance is None else resistance.unit).dimension:
            raise ValueError(f"{id}: {effect.name} is {effect.unit.kind}, and its resistance is not")
        if not math.isfinite(effect) or not math.isfinite(resistance or 0):
            raise ClauseError(f"{id}: the design effect or the resistance has no finite value.")
        if effect < 0:
            raise ValueError(f"{id}: the design effect must be a magnitude, not {effect:g}")
        if resistance is not None and (resistance <= 0 or math.isinf(effect / resistance)):
            self.outside_scope(id, f"{name} cannot be checked: the rule gives no resistance", reference)
            return
        utilisation = float(effect) if resistance is None else effect / resistance
        self.items.append(Check(id, name, reference, utilisation, effect, resistance))

    def table(
        self,
        caption: str,
        source: str,
        columns: Sequence[Column],
        rows: Callable[[], Sequence[Row]],
        name: str | None = None,
    ) -> None:
        """Add a table; with a name it is also in `Calculation.tables`."""
        table = Table(caption, source, columns, rows)
        self.items.append(table)
        if name:
            self.tables[name] = table

    def figure(self, caption: str, drawing: Callable[[], Picture], in_summary: bool = False) -> None:
        self.items.append(Figure(caption, drawing, in_summary))

    def report(self, *values: Value, **renamed: Value) -> None:
        """Put values in the result. Their names are public for ever."""
        self.values.update({value.name: value for value in values}, **renamed)

    def assume(self, text: str) -> None:
        self.assumptions.append(text)

    def note(self, text: str) -> None:
        self.notes.append(text)

    @property
    def broken(self) -> list[Limit]:
        return [item for item in self.items if type(item) is Limit and not item.met]

    def extend_for_reference(self, draft: "Working") -> None:
        """Take over a draft that no check rests on. Its limits do not bind; a broken one becomes a note."""
        binding = {limit.id for limit in self.broken}
        for limit in (limit for limit in draft.broken if limit.id not in binding):
            draft.note(f"Not met, but no check rests on it: {limit.name} ({limit.reference}).")
        items = (item.step if type(item) is Limit else item for item in draft.items)
        draft.items = [item for item in items if item is not None]
        self.extend(draft)

    def extend_again(self, draft: "Working") -> None:
        """Take over a draft. A limit that is already here, and is no worse, becomes only a step."""
        here = {item.id: item.met for item in self.items if type(item) is Limit}
        repeats = (
            item.step if type(item) is Limit and item.id in here and (item.met or not here[item.id]) else item
            for item in draft.items
        )
        draft.items = [item for item in repeats if item is not None]
        self.extend(draft)

    def extend_as(self, draft: "Working", suffix: str, label: str) -> None:
        """Take over the working of another member, whose ids and results must not be taken for this one's."""
        draft.items = [
            item._replace(id=item.id + suffix, name=f"{item.name}, {label}")
            if isinstance(item, Check | Limit)
            else item._replace(in_summary=False)
            if isinstance(item, Figure)
            else item
            for item in draft.items
        ]
        draft.values, draft.tables = {}, {name + suffix: table for name, table in draft.tables.items()}
        self.extend(draft)

    def extend(self, draft: "Working") -> None:
        """Take over what was worked on another sheet, such as the last pass of an iteration."""
        self.items += draft.items
        self.values |= draft.values
        self.tables |= draft.tables
        self.assumptions += draft.assumptions
        self.notes += draft.notes
        self.unconfirmed += draft.unconfirmed


def _condition(rule: Clause) -> Clause:
    if rule._unit is not None:  # any number but zero would count as met
        raise ClauseError(f"{rule.__name__} does not return bool, so it is not a condition.")
    return rule


def _work(rule: Clause, name: str | None, what: str | None, values: dict[str, Value]) -> Step:
    try:
        result = Value(rule._run(**values) + 0.0)  # no negative zero
    except (ArithmeticError, ValueError):
        rule._fail(values)
    except TypeError:
        if values.keys() != rule._units.keys():
            raise
        rule._fail(values)  # a fractional power of a negative number is complex
    # The arguments too: min(1, nan) is 1, and `not nan > 1` is true.
    if not math.isfinite(sum(values.values(), result)):
        rule._fail(values)
    result.name, result.unit = name or rule.symbol, rule._unit or RATIO
    return _new(Step, (rule, values, result, what))
