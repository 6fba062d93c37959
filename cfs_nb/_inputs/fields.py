"""A key as an attribute, whose type depends on the view of the inputs that it is read through."""

from collections.abc import Callable
from typing import Any, Generic, TypeVar, overload

from cfs_nb._calc.items import Value

InGroup = TypeVar("InGroup")
AsTyped = TypeVar("AsTyped")


class View:
    """Its attributes are keys, which `read` fetches by name."""

    def __init__(self, read: Callable[[str], Any]) -> None:
        self._read = read


class GivenView(View):
    """Each attribute says whether the user gave that key."""


class PlainView(View):
    """Each attribute is in the key's own unit. It is None if the key is blank or this design lacks it."""


class NumberView(View):
    """Each attribute is a number in N and mm. It is an error if the key is blank."""


class Field(Generic[InGroup, AsTyped]):
    is_number = False
    is_optional = False

    def __set_name__(self, group: type[View], name: str) -> None:
        self.name = name
        FIELDS[name] = self

    @overload
    def __get__(self, view: GivenView, group: object) -> bool: ...
    @overload
    def __get__(self, view: PlainView, group: object) -> AsTyped | None: ...
    @overload
    def __get__(self, view: NumberView, group: object) -> Value: ...
    @overload
    def __get__(self, view: View, group: object) -> InGroup: ...
    def __get__(self, view: View | None, group: object) -> Any:
        return self if view is None else view._read(self.name)


FIELDS: dict[str, Field[Any, Any]] = {}  # the keys of every design


class Number(Field[Value, AsTyped]):
    is_number = True


class OptionalNumber(Field[Value | None, AsTyped]):
    is_number = is_optional = True


class Setting(Field[AsTyped, AsTyped]):
    """A flag, a choice, a count, text or a table."""


class OptionalSetting(Field[AsTyped | None, AsTyped]):
    is_optional = True


def known(value: AsTyped | None) -> AsTyped:
    """Return a value that the model's own checks, or an earlier line, have shown to be there."""
    if value is None:
        raise LookupError("The procedure needs a key that is blank, or that this design does not have.")
    return value
