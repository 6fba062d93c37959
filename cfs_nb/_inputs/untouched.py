"""A number that has been handed to a procedure, and that no arithmetic or comparison has used yet."""

from collections.abc import Callable
from typing import Any

from cfs_nb._calc.items import Value
from cfs_nb._inputs.usage import current_usage

_ARITHMETIC = "add", "sub", "mul", "truediv", "floordiv", "mod", "pow"
_OTHERS = "lt", "le", "gt", "ge", "eq", "ne", "hash", "neg", "abs", "bool", "float", "int", "round", "format"


class Untouched(Value):
    """It becomes a plain Value at its first use, so that only that use is slow.

    Compiled code, such as `math.cos`, reads it unseen. So one that is still of this class is only in doubt.
    """

    __slots__ = ()


class Shared(Value):
    """An untouched number that many cases hold. It never changes, but tells the current case of each use."""

    __slots__ = ()


def share(number: Value) -> None:
    """Make a number fit to be held by other cases."""
    if type(number) is Untouched:
        number.__class__ = Shared  # type: ignore[assignment]


def _touching(name: str) -> Callable[..., Any]:
    plain = getattr(float, name)

    def operate(*numbers: Any) -> Any:
        for number in numbers:
            if type(number) is Untouched:
                number.__class__ = Value  # type: ignore[assignment]
            elif type(number) is Shared:
                current_usage().taken.add(number.name)
        return plain(*numbers)

    return operate


for _name in (*_ARITHMETIC, *(f"r{name}" for name in _ARITHMETIC), *_OTHERS):
    for _kind in (Untouched, Shared):
        setattr(_kind, f"__{_name}__", _touching(f"__{_name}__"))
