"""A case's keys as the values that a procedure works with."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from typing import Any, Self

from pydantic.main import BaseModel

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs import typed
from cfs_nb._inputs.fields import FIELDS, GivenView, NumberView, PlainView
from cfs_nb._inputs.keys import Key, applies
from cfs_nb._inputs.untouched import Untouched
from cfs_nb._inputs.usage import CURRENT, Usage

_NUDGE = 0.93


class _Given(typed.EveryGroup, GivenView): ...


class _Plain(typed.EveryGroup, PlainView): ...


class _Numbers(typed.EveryGroup, NumberView): ...


class Inputs:
    """Remembers which keys were read: the sheet lists those defaults, and any key given in vain.

    Read a key from its group, as in `inputs.geometry.h`, or through one of the views in `_open_views`.
    The methods that take a name are for names that are built at run time.
    """

    def __init__(
        self, case: BaseModel, keys: Mapping[str, Key], derived: Mapping[str, Any], usual: Mapping[str, Any]
    ) -> None:
        self._model = type(case)
        self._values = vars(case)
        self._given = case.model_fields_set
        self._fields = case.__pydantic_fields__
        self._keys = keys
        self._derived = derived
        self._usual = usual
        self._usage = Usage()
        self._open_views()

    def _open_views(self) -> None:
        self._numbers: dict[str, Value] = {}
        every = typed.EveryGroup(self._use)
        self.geometry: typed.Geometry = every
        self.material: typed.Material = every
        self.layout: typed.Layout = every
        self.restraints: typed.Restraints = every
        self.loads: typed.Loads = every
        self.fixings: typed.Fixings = every
        self.tests: typed.Tests = every
        self.factors: typed.Factors = every
        self.method: typed.Method = every
        self.required = _Numbers(self.__getitem__)  # an optional number that must be there, or a count
        self.plain = _Plain(self.option)  # the key counts as used
        self.peek = _Plain(self.raw)  # the key does not count as used
        self.given = _Given(self.__contains__)

    def _use(self, name: str) -> Any:
        field = FIELDS[name]
        if field.is_number:
            return self.optional(name) if field.is_optional else self[name]
        if (value := self.option(name)) is None and not field.is_optional:
            raise self._lack(name)
        return value

    def _lack(self, name: str) -> LookupError:
        if name in self._keys:
            return LookupError(f"The procedure needs the key {name}, which is blank.")
        if name in FIELDS:
            return LookupError(f"{self._model.__name__} has no key {name}; ask for inputs.plain.{name}.")
        return LookupError(f"No design has the key {name!r}; check its spelling.")

    @property
    def used(self) -> set[str]:
        return self._usage.used

    @used.setter
    def used(self, names: set[str]) -> None:
        self._usage = replace(self._usage, used=names)

    def __getitem__(self, name: str) -> Value:
        """A number, in N and mm, under its key as its symbol."""
        if name not in self._numbers:
            self._numbers[name] = self._hand_out(name)
        return self._numbers[name]

    def _hand_out(self, name: str) -> Value:
        if (number := self.raw(name)) is None:
            raise self._lack(name)
        unit, usage = self._keys[name].unit, self._usage
        value = Untouched(number * unit.scale)
        value.name, value.unit = name, unit
        usage.handed.append(value)
        usage.used.add(name)
        return value

    def follow(self, work: Callable[[], object]) -> None:
        """Do the work, and count as this case's the uses that it makes of what is shared with others."""
        token = CURRENT.set(self._usage)
        try:
            work()
        finally:
            CURRENT.reset(token)
            self._usage.novelties.clear()

    def reserve(self, *names: str) -> None:
        """Let the result of a remembered part read these keys later. They do not yet count as used."""
        self._check_spelling(names)
        for name in names:
            self._values.get(name)

    def _check_spelling(self, names: Iterable[str]) -> None:
        for name in names:
            if name not in FIELDS and name not in self._keys:
                raise self._lack(name)

    def symbol(self, working: Working, number: Value, symbol: str) -> Value:
        """A number under the standard's symbol, with a line that says which key it is."""
        key, source = self._keys[number.name], "Default" if self.is_default(number.name) else "Input"
        return working.given(symbol, number, key.unit, key.label, source)

    def each(self, working: Working, name: str, count: int, what: str = "span") -> list[Value]:
        """A key that may list a number for each of `count` spans or tests."""
        if not isinstance(listed := self.option(name), tuple):
            return [self[name]] * count
        key = self._keys[name]
        return [
            working.given(
                f"{name}_{i}", number * key.unit.scale, key.unit, f"{key.label}, {what} {i}", "Input"
            )
            for i, number in enumerate(listed, 1)
        ]

    def changed(self, **values: Any) -> Self:
        """As if these had been given. What is read from it counts as read from this one."""
        self._check_spelling(values)
        other = object.__new__(type(self))
        vars(other).update(vars(self), _values=self._values | values)
        other._open_views()
        return other

    def optional(self, name: str) -> Value | None:
        return None if self.option(name) is None else self[name]

    def is_default(self, name: str) -> bool:
        return name not in self._given and self._values[name] == self.default(name)

    def default(self, name: str) -> Any:
        return self._usual.get(name, self._fields[name].default)

    def applies(self, name: str) -> bool:
        self._check_spelling([name])
        return name in self._keys and applies(self._keys, name, self._values)

    def __contains__(self, name: str) -> bool:
        if name not in FIELDS:
            self._check_spelling([name])
        return name in self._given

    def option(self, name: str) -> Any:
        usage = self._usage
        usage.used.add(name)
        usage.taken.add(name)
        value = self._values.get(name)
        if value is None and name not in FIELDS:
            self._check_spelling([name])
        return self._derived.get(name) if value is None else value

    def raw(self, name: str) -> Any:
        self._usage.seen.add(name)
        value = self._values.get(name)
        if value is None and name not in FIELDS:
            self._check_spelling([name])
        return self._derived.get(name) if value is None else value

    def settle(self, names: Iterable[str], matter: Callable[[dict[str, float]], bool]) -> None:
        """Decide which of `names` were used, where a number was read but was not seen to reach a formula.

        `matter` tells whether the results change with these other values. That is seldom asked.
        """
        usage = self._usage
        usage.take_stock()
        doubtful = usage.seen.intersection(names) - (usage.taken & usage.used)
        others = {
            name: value * _NUDGE
            for name in doubtful
            if type(value := self._values[name]) is float and value  # a zero stands for none
        }
        usage.used -= others.keys()
        if others and matter(others):
            usage.used |= {name for name in others if len(others) == 1 or matter({name: others[name]})}

    def note_unused(self, working: Working) -> None:
        unused = {name for name in self._given - self.used if self._keys[name].kind != "text"}
        if unused := unused - {"edition", "annex"}:
            names = [name for name in self._keys if name in unused]
            working.note(f"Given, but of no effect in this case: {', '.join(names)}.")
