"""The pen that design procedures write a calculation with."""

from collections.abc import Callable, Sequence
from math import hypot, isfinite, isinf
from typing import Any

from cfs_nb._calc.bounds import wording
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
    NotBinding,
    Paragraph,
    Row,
    Step,
    Table,
    Value,
    subject_of,
)
from cfs_nb._calc.standard import AS_WRITTEN, Standard
from cfs_nb._errors import ClauseError
from cfs_nb._measure import RATIO, Unit

Words = str | Callable[[], str]  # a function, where they take time to put together and may never be read
_new = tuple.__new__  # twice as fast as a named tuple's own


class Working:
    """Records items in order. Every argument of a step is a Value: an input or an earlier line."""

    def __init__(self, standard: Standard = AS_WRITTEN) -> None:
        self.standard = standard
        self._is_as_written = standard.is_as_written  # which spares the busiest methods a call
        # A sheet has hundreds of lines that a sweep never reads. Those wait here as (kind, *fields).
        self._lines: list[Any] = []
        self.values: dict[str, Value] = {}
        self.tables: dict[str, Table] = {}
        self.assumptions: list[str] = []
        self.notes: list[str] = []
        self.unconfirmed: list[str] = []

    def draft(self) -> "Working":
        """An empty sheet to the same standard, for a trial or for lines that may not be kept."""
        return Working(self.standard)

    def own(self, rule: Clause) -> Clause:
        """The clause that this sheet's standard has for a rule, for a search that prints nothing."""
        return rule if self._is_as_written else self.standard.own(rule)

    def cite(self, reference: str) -> str:
        """A reference as this sheet's standard numbers it, for use within a sentence."""
        return reference if self._is_as_written else self.standard.cite(reference)

    @property
    def items(self) -> list[Item]:
        self._lines[:] = [_item(*line) if type(line) is tuple else line for line in self._lines]
        return self._lines

    @items.setter
    def items(self, items: list[Item]) -> None:
        self._lines = items

    @property
    def decisive(self) -> list[Check | Limit]:
        return [line for line in self._lines if type(line) is not tuple and type(line) in (Check, Limit)]

    @property
    def clauses(self) -> list[Clause]:
        """Each clause that is worked, once. Finding them does not make the lines that are waiting."""
        found = []
        for line in self._lines:
            if type(line) is tuple:
                if line[0] is Step:
                    found.append(line[1])
            elif type(step := line.step if isinstance(line, Limit) else line) is Step:
                found.append(step.clause)
        return list(dict.fromkeys(found))

    @property
    def results(self) -> tuple[dict[str, Value], list[tuple[str, float]]]:
        """Its values, and what each check and limit came to."""
        return self.values, [(x.id, x.utilisation if isinstance(x, Check) else x.met) for x in self.decisive]

    def heading(self, text: str, level: int = 1) -> None:
        self._lines.append((Heading, text, level))

    def text(self, text: Words) -> None:
        self._lines.append((Paragraph, text))

    def given(self, name: str, number: float, unit: Unit, what: str, source: str) -> Value:
        if not isfinite(number):
            raise ClauseError(f"{name} ({source}) has no finite value.")
        if not self._is_as_written:
            source = self.cite(source)
        value = Value(number)
        value.name, value.unit = name, unit
        self._lines.append((Given, value, what, source))
        return value

    def step(
        self, rule: Clause, name: str | None = None, what: str | None = None, /, **values: Value
    ) -> Value:
        """Work the standard's own clause for a rule, which may need only some of the values."""
        asked = rule
        if not self._is_as_written:
            rule = self.standard.own(rule)
        arguments = rule._in_order(values)
        if len(arguments) != len(values) and (spare := values.keys() - rule._units - asked._units.keys()):
            raise TypeError(f"{rule.__name__} does not take {', '.join(spare)}")
        try:
            result = Value(rule._run(*arguments) + 0.0)  # no negative zero
        except (ArithmeticError, TypeError, ValueError):  # a fractional power of a negative number is complex
            rule._fail(values)
        # The arguments too: min(1, nan) is 1, and `not nan > 1` is true.
        if not isfinite(hypot(*arguments) + result):
            rule._fail(values)
        result.name = name or rule.symbol
        result.unit = rule._unit or RATIO
        self._lines.append((Step, rule, arguments, result, what))
        return result

    def borrow(self, rule: Clause, /, **values: Value) -> Value:
        """Work a step of a method that is borrowed whole, for which this metal's own clause was not meant."""
        lines = Working(self.standard.lender or self.standard)
        result = lines.step(rule, **values)
        self.extend(lines)
        return result

    def decide(self, condition: Clause, what: str | None = None, /, **values: Value) -> bool:
        """Work a condition that chooses between rules."""
        return bool(self.step(_condition(condition), None, what, **values))

    def limit(self, id: str, condition: Clause, what: str | None = None, /, **values: Value) -> bool:
        """Work a limit of validity. `what` names what is limited, and must not say that it is met."""
        is_met = bool(self.step(_condition(condition), None, what, **values))
        step = _item(*self._lines.pop())
        condition = step.clause
        limit = id, what or condition.description, condition.reference, is_met, step, what or subject_of(id)
        self._lines.append(_new(Limit, limit))
        return is_met

    def require(self, id: str, what: str, reference: str, is_met: bool) -> None:
        """Add a limit that has no formula. `what` says how things stand, whether or not it is met."""
        self._lines.append(Limit(id, what, self.cite(reference), is_met, None))

    def outside_scope(self, id: str, reason: str, reference: str) -> None:
        """Add a broken limit that has no formula. `reason` says what is wrong."""
        self.require(id, reason, reference, False)

    def check(
        self, id: str, name: str, reference: str, effect: Value, resistance: Value | None = None
    ) -> None:
        if effect.unit.dimension != (RATIO if resistance is None else resistance.unit).dimension:
            raise ValueError(f"{id}: {effect.name} is {effect.unit.kind}, and its resistance is not")
        if not isfinite(effect) or not isfinite(resistance or 0):
            raise ClauseError(f"{id}: the design effect or the resistance has no finite value.")
        if effect < 0:
            raise ValueError(f"{id}: the design effect must be a magnitude, not {effect:g}")
        if resistance is not None and (resistance <= 0 or isinf(effect / resistance)):
            self.outside_scope(id, f"{name} cannot be checked: the rule gives no resistance", reference)
            return
        utilisation = float(effect) if resistance is None else effect / resistance
        self._lines.append(_new(Check, (id, name, self.cite(reference), utilisation, effect, resistance)))

    def table(
        self,
        caption: str,
        source: str,
        columns: Sequence[Column],
        rows: Callable[[], Sequence[Row]],
        name: str | None = None,
    ) -> None:
        """Add a table; with a name it is also in `Calculation.tables`."""
        table = _new(Table, (caption, self.cite(source), columns, rows))
        self._lines.append(table)
        if name:
            self.tables[name] = table

    def figure(self, caption: Words, drawing: Callable[[], Picture], in_summary: bool = False) -> None:
        self._lines.append((Figure, caption, drawing, in_summary))

    def report(self, *values: Value, **renamed: Value) -> None:
        """Put values in the result. Their names are public for ever."""
        for value in values:
            self.values[value.name] = value
        self.values |= renamed

    def assume(self, text: str) -> None:
        self.assumptions.append(text)

    def note(self, text: str) -> None:
        self.notes.append(text)

    @property
    def broken(self) -> list[Limit]:
        return [item for item in self.decisive if type(item) is Limit and not item.met]

    def extend_for_reference(self, draft: "Working") -> None:
        """Take over a draft that no check rests on. Its limits do not bind; a broken one becomes a note."""
        for limit in draft.broken:
            if all(limit.id != binding.id for binding in self.broken):
                draft.note(f"Not met, but no check rests on it: {wording(limit)} ({limit.reference}).")
        items = (_unbound(item) if type(item) is Limit else item for item in draft.items)
        draft.items = [item for item in items if item is not None]
        self.extend(draft)

    def extend_again(self, draft: "Working") -> None:
        """Take over a draft. A limit that is already here, and is no worse, is not counted again."""
        here = {item.id: item.met for item in self.decisive if type(item) is Limit}
        repeats = (
            _unbound(item)
            if type(item) is Limit and item.id in here and (item.met or not here[item.id])
            else item
            for item in draft.items
        )
        draft.items = [item for item in repeats if item is not None]
        self.extend(draft)

    def extend_as(self, draft: "Working", suffix: str, label: str) -> None:
        """Take over the working of another member, whose ids and results must not be taken for this one's."""
        draft.items = [
            item._replace(id=item.id + suffix, name=f"{item.name}, {label}")
            if isinstance(item, Check)
            else item._replace(
                id=item.id + suffix, name=f"{item.name}, {label}", subject=f"{item.subject}, {label}"
            )
            if isinstance(item, Limit)
            else item._replace(in_summary=False)
            if isinstance(item, Figure)
            else item
            for item in draft.items
        ]
        draft.values, draft.tables = {}, {name + suffix: table for name, table in draft.tables.items()}
        self.extend(draft)

    def extend(self, draft: "Working") -> None:
        """Take over what was worked on another sheet, such as the last pass of an iteration."""
        self._lines += draft._lines
        if draft.values or draft.tables or draft.assumptions or draft.notes or draft.unconfirmed:  # few have
            self.values |= draft.values
            self.tables |= draft.tables
            self.assumptions += draft.assumptions
            self.notes += draft.notes
            self.unconfirmed += draft.unconfirmed


def _item(kind: Any, *fields: Any) -> Any:
    if kind is Step:
        rule, arguments, result, what = fields
        fields = rule, dict(zip(rule._units, arguments, strict=True)), result, what
    elif callable(fields[0]) and kind in (Paragraph, Figure):
        fields = fields[0](), *fields[1:]
    return _new(kind, fields)


def _unbound(limit: Limit) -> Step | NotBinding | None:
    """What is left in the working of a limit that the verdict does not count."""
    step = limit.step
    if step and not limit.met:
        return NotBinding(*limit)
    # A step is answered with yes or no, which a bare subject cannot be.
    return step._replace(what=f"{step.what}, within its limit") if step and step.what else step


def _condition(rule: Clause) -> Clause:
    if rule._unit is not None:  # any number but zero would count as met
        raise ClauseError(f"{rule.__name__} does not return bool, so it is not a condition.")
    return rule
