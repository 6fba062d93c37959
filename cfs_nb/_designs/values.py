"""A case's keys as the values that a procedure works with."""

from collections.abc import Mapping
from copy import copy
from typing import Any

from pydantic.main import BaseModel

from cfs_nb._calc.items import Value, named
from cfs_nb._calc.working import Working
from cfs_nb._designs.keys import Key, applies


class Inputs:
    """Remembers which keys were read: the sheet lists those defaults, and any key given in vain."""

    def __init__(
        self, case: BaseModel, keys: Mapping[str, Key], derived: Mapping[str, Any], usual: Mapping[str, Any]
    ) -> None:
        self._values = vars(case)
        self._given = case.model_fields_set
        self._fields = type(case).model_fields
        self._keys = keys
        self._derived = derived
        self._usual = usual
        self.used: set[str] = set()

    def __getitem__(self, name: str) -> Value:
        """A number, in N and mm, under its key as its symbol."""
        unit = self._keys[name].unit
        return named(name, self.option(name) * unit.scale, unit)

    def symbol(self, working: Working, name: str, symbol: str) -> Value:
        """A number under the standard's symbol, with a line that says which key it is."""
        key = self._keys[name]
        return working.given(
            symbol, self[name], key.unit, key.label, "Default" if self.is_default(name) else "Input"
        )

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

    def changed(self, **values: Any) -> "Inputs":
        """As if these had been given. What is read from it counts as read from this one."""
        other = copy(self)
        other._values = self._values | values
        return other

    def optional(self, name: str) -> Value | None:
        return None if self.option(name) is None else self[name]

    def is_default(self, name: str) -> bool:
        return name not in self._given and self._values[name] == self.default(name)

    def default(self, name: str) -> Any:
        return self._usual.get(name, self._fields[name].default)

    def applies(self, name: str) -> bool:
        return name in self._keys and applies(self._keys, name, self._values)

    def __contains__(self, name: str) -> bool:
        return name in self._given

    def option(self, name: str) -> Any:
        self.used.add(name)
        return self.raw(name)

    def raw(self, name: str) -> Any:
        value = self._values.get(name)
        return self._derived.get(name) if value is None else value

    def note_unused(self, working: Working) -> None:
        unused = self._given - self.used - {"edition", "annex"}
        names = [name for name, key in self._keys.items() if name in unused and key.kind != "text"]
        if names:
            working.note(f"Given, but of no effect in this case: {', '.join(names)}.")
