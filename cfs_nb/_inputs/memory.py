"""Parts of a sheet that are worked once, and taken over by every later case that would work them alike."""

import threading
from collections.abc import Callable, Hashable, Iterable
from functools import wraps
from typing import Any, Concatenate, NamedTuple, ParamSpec, TypeVar

from cfs_nb._calc.working import Working
from cfs_nb._inputs.lent import Lent, facts_of, fingerprint, note_reading
from cfs_nb._inputs.untouched import share
from cfs_nb._inputs.usage import CURRENT, Usage, current_usage
from cfs_nb._inputs.values import Inputs

Arguments = ParamSpec("Arguments")
Made = TypeVar("Made")

# Of each part. Holding many workings that are never wanted again would slow a sweep of sections.
MOST_KEPT, _MOST_NEW, _MOST_NOTICED = 128, 2, 1024
_MOST_READINGS = 4
_MOST_IN_VAIN = 8  # after so many new calls in a row, as in a sweep of sections, a new one is only noticed
_LOCK = threading.Lock()
_MEMORIES: list["_Memory"] = []


def remembered(
    part: Callable[Concatenate[Working, Arguments], Made],
) -> Callable[Concatenate[Working, Arguments], Made]:
    """Work `part(working, ...)` only if its standard, its arguments or a key that it reads are new.

    The part is given an empty sheet, so it cannot look at earlier lines. One argument may be `Inputs`.
    Numbers, text, tuples, lists and dicts are compared by what they hold, and other objects by identity, so
    those should be the results of remembered parts. Nobody may change an argument or the result afterwards.
    """
    memory = _Memory()
    _MEMORIES.append(memory)

    @wraps(part)
    def recall(working: Working, /, *arguments: Any, **named: Any) -> Any:
        given, usage, inputs = [*arguments, *named.values()], current_usage(), None
        for i, argument in enumerate(given):
            if isinstance(argument, Inputs) and not inputs:
                inputs, given[i] = argument, argument._model
        worked, is_worth_recording = None, usage.novelties.keys().isdisjoint(map(id, given))
        if is_worth_recording:
            call = working.standard, *named, *map(fingerprint, given)
            worked, is_worth_recording = memory.find(call, inputs)
        if not (worked or is_worth_recording):
            # No earlier case had this section, say. Recording is put off until a second case does.
            result = part(sheet := working.draft(), *arguments, **named)
            working.extend(sheet)
            return _novel(result, usage)
        if not worked:
            worked = _work(part, working.draft(), inputs, arguments, named)
            if not memory.keep(call, inputs, worked):
                _novel(worked.result, usage)
        working.extend(worked.sheet)
        if inputs:
            note_reading(inputs, worked.keys)
        (inputs._usage if inputs else usage).add(worked.usage)
        return worked.result

    return recall


def forget() -> None:
    """Empty every memory, as a test must after it patches a rule."""
    with _LOCK:
        for memory in _MEMORIES:
            memory.clear()


class _Worked(NamedTuple):
    result: Any
    sheet: Working
    keys: tuple[str, ...]  # all that it read
    usage: Usage


class _Memory:
    """The workings of one part: the last few that were new, and more of those that were wanted twice."""

    def __init__(self) -> None:
        self.clear()

    def clear(self) -> None:
        self._kept: dict[Hashable, _Worked] = {}
        self._new: dict[Hashable, _Worked] = {}
        self._noticed: dict[Hashable, None] = {}  # hashes of what was worked, to tell if it comes again
        # A part reads other keys for another shape or metal, but there are few such lists.
        self._readings: dict[tuple[str, ...], None] = {}
        self._new_in_a_row = 0

    def find(self, call: Hashable, inputs: Inputs | None) -> tuple[_Worked | None, bool]:
        """Return the working if it is here, and whether one that is not would be worth recording."""
        marks = []
        with _LOCK:
            for keys in reversed(self._readings):
                identity = call, keys, inputs and facts_of(inputs, keys)
                if worked := self._kept.pop(identity, None) or self._new.pop(identity, None):
                    _put_last(self._kept, identity, worked, MOST_KEPT)
                    self._new_in_a_row = 0
                    return worked, False
                marks.append(hash(identity))
            self._new_in_a_row += 1
            if self._new_in_a_row <= _MOST_IN_VAIN or not self._noticed.keys().isdisjoint(marks):
                return None, True
            for mark in marks:
                _put_last(self._noticed, mark, None, _MOST_NOTICED)
        return None, not marks

    def keep(self, call: Hashable, inputs: Inputs | None, worked: _Worked) -> bool:
        """Return whether the same was worked before."""
        identity = call, worked.keys, inputs and facts_of(inputs, worked.keys)
        with _LOCK:
            mark = hash(identity)
            if is_repeat := mark in self._noticed:
                _put_last(self._kept, identity, worked, MOST_KEPT)
            else:
                _put_last(self._new, identity, worked, _MOST_NEW)
                _put_last(self._noticed, mark, None, _MOST_NOTICED)
            self._readings.pop(worked.keys, None)
            _put_last(self._readings, worked.keys, None, _MOST_READINGS)
        return is_repeat


def _put_last(entries: dict[Any, Any], key: Hashable, entry: Any, most: int) -> None:
    """The oldest entry goes, if there is no room."""
    entries[key] = entry
    if len(entries) > most:
        del entries[next(iter(entries))]


def _novel(result: Made, usage: Usage) -> Made:
    if result is not None and type(result).__eq__ is object.__eq__:  # it is compared by identity
        usage.novelties[id(result)] = result
    return result


def _work(
    part: Callable[..., Any],
    sheet: Working,
    inputs: Inputs | None,
    arguments: Iterable[Any],
    named: dict[str, Any],
) -> _Worked:
    usage, lent = Usage(novelties=current_usage().novelties), Lent(inputs) if inputs else None
    token = CURRENT.set(usage)
    try:
        result = part(
            sheet,
            *[lent if x is inputs else x for x in arguments],
            **{name: lent if x is inputs else x for name, x in named.items()},
        )
    finally:
        CURRENT.reset(token)
    usage.take_stock()
    for number in usage.handed:
        share(number)
    return _Worked(result, sheet, lent.close() if lent else (), Usage(usage.used, usage.seen, usage.taken))
