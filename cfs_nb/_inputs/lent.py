"""A case's keys as a remembered part sees them: every key that it looks at, in any way, is recorded."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import partial
from typing import Any

from cfs_nb._calc.items import Value
from cfs_nb._inputs.untouched import share
from cfs_nb._inputs.usage import Usage, current_usage
from cfs_nb._inputs.values import Inputs

# All that `Inputs` knows of a case, apart from its model. A part can reach them only through `_Watched`.
_SOURCES = "_values", "_derived", "_usual", "_given"


class _Reading:
    """The keys that a part has looked at. Once the part has ended, it can look at no other."""

    def __init__(self) -> None:
        self.names: set[str] = set()
        self.note: Callable[[str], None] = self.names.add

    def close(self) -> None:
        self.note = partial(_refuse_another, self.names)


def _refuse_another(names: set[str], name: str) -> None:
    if name not in names:
        raise RuntimeError(f"{name} was read after its remembered part ended; reserve it in the part.")


class _Watched:
    """A mapping or a set that answers for one name at a time, and cannot be listed."""

    __iter__ = None

    def __init__(self, source: Any, reading: _Reading) -> None:
        self.source, self.reading = _unwatched(source), reading

    def __getitem__(self, name: str) -> Any:
        self.reading.note(name)
        return self.source[name]

    def __contains__(self, name: str) -> bool:
        self.reading.note(name)
        return name in self.source

    def get(self, name: str, default: Any = None) -> Any:
        self.reading.note(name)
        return self.source.get(name, default)

    def __or__(self, changes: dict[str, Any]) -> "_Watched":
        return _Watched(self.source | changes, self.reading)


class Lent(Inputs):
    """The part's result may keep it. What it reads counts as used by the case that is being worked then."""

    def __init__(self, inputs: Inputs) -> None:
        self._reading = _Reading()
        self._model, self._fields, self._keys = inputs._model, inputs._fields, inputs._keys
        for name in _SOURCES:
            setattr(self, name, _Watched(getattr(inputs, name), self._reading))
        self._open_views()

    @property
    def _usage(self) -> Usage:  # type: ignore[override]
        return current_usage()

    @property  # type: ignore[misc]
    def used(self) -> set[str]:
        raise RuntimeError("A remembered part cannot ask which keys the rest of the sheet has used.")

    def __getitem__(self, name: str) -> Value:
        return self._hand_out(name)  # afresh, as it may be for another case than the last time

    def close(self) -> tuple[str, ...]:
        """End the part, and return the keys that it read."""
        self._reading.close()
        return tuple(sorted(self._reading.names))


def fingerprint(thing: Any) -> Any:
    """Equal only for things that would print and calculate alike. Numbers in it are made fit to share."""
    kind = type(thing)
    if kind is str or thing is None:
        return thing
    if kind is float:
        return kind, thing.hex()  # -0.0 is not 0.0
    if isinstance(thing, Value):
        share(thing)
        return type(thing), thing.name, thing.unit.name, thing.unit.kind, thing.hex()
    if isinstance(thing, tuple | list):
        return kind, *map(fingerprint, thing)
    if isinstance(thing, dict):
        return kind, *map(fingerprint, thing.items())
    if isinstance(thing, Inputs):
        raise TypeError("A remembered part takes one Inputs, as an argument of its own.")
    return kind, thing


def facts_of(inputs: Inputs, names: Sequence[str]) -> Hashable:
    """All that a part could learn of these keys: each one's value, its defaults and whether it was given."""
    values, derived, usual, given = [_unwatched(getattr(inputs, source)) for source in _SOURCES]
    return (
        tuple([x if x is None else fingerprint(x) for x in map(values.get, names)]),
        tuple(map(derived.get, names)),
        tuple(map(usual.get, names)),
        tuple(map(given.__contains__, names)),
    )


def note_reading(inputs: Inputs, names: Iterable[str]) -> None:
    """A part that calls another depends on all that the other read."""
    if isinstance(inputs, Lent):
        inputs.reserve(*names)


def _unwatched(source: Any) -> Any:
    return source.source if type(source) is _Watched else source
