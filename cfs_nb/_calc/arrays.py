"""Calls a clause with arrays: reads and broadcasts them, and says which element is at fault."""

import contextlib
import math
import sys
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from cfs_nb._calc.arguments import has_units, in_newtons_and_mm, is_array
from cfs_nb._calc.array_tree import Values, part, results
from cfs_nb._errors import ClauseError, InputError, quoted
from cfs_nb._lost_units import Watched
from cfs_nb._measure import Unit

if TYPE_CHECKING:
    from cfs_nb._calc.clause import Clause

_PLAIN = {float, int, np.float64}
_FEW = 16  # elements, which are quicker one at a time than halved again


def call(rule: "Clause", given: Mapping[str, Any]) -> Any:
    """What a user gets from a clause when some arguments are arrays."""
    arrays = {name: _as_array(name, value) for name, value in given.items() if is_array(value)}
    labels = _labels(given)
    with_units = has_units(given.values()) or any(
        has_units(array.flat) for array in arrays.values() if array.dtype == object
    )
    problems, numbers = {}, {}
    try:
        # Zero suits any unit, so this checks the names, and the arguments that are not arrays.
        numbers = rule._checked({**given, **dict.fromkeys(arrays, 0.0)}, with_units)
    except InputError as error:
        problems = error.problems
    floats = {}
    for name, array in arrays.items():
        try:
            if name in rule._units:
                floats[name] = _floats(array, rule._units[name], with_units, _index_of(given[name]))
        except ValueError as error:
            problems[name] = str(error)
    if problems:
        raise InputError(problems)

    arguments = numbers | floats
    found = run(rule, arguments, labels)
    if found.size:
        _confirm(rule, arguments, found)
    if with_units and rule._unit and (rule._unit.force or rule._unit.length):
        quantities = map(rule._unit.quantity, found.flat)
        found = np.fromiter(quantities, object, found.size).reshape(found.shape)
    if labels is not None and found.shape == labels.shape:
        return sys.modules["pandas"].Series(found, index=labels, name=rule.symbol)
    return found


def run(rule: "Clause", arguments: Mapping[str, Any], labels: Any = None) -> NDArray[Any]:
    """The clause over numbers and arrays in N and mm, as a new array of their common shape."""
    if arguments.keys() != rule._units.keys():
        raise TypeError(f"{rule._takes}, not {', '.join(arguments)}.")
    arrays = {name: np.asarray(value, float) for name, value in arguments.items()}
    shape = _common_shape(arrays)
    values = {name: _flat(array, shape) for name, array in arrays.items()}
    found = np.empty(math.prod(shape), float if rule._unit else bool)
    paths = tuple(rule._paths)

    def fill(start: int, stop: int, values: Values) -> None:
        with contextlib.suppress(ArithmeticError, ValueError):
            if all(np.isfinite(x).all() if x.ndim else math.isfinite(x) for x in values.values()):
                found[start:stop] = results(paths, values)
                return
        # Some element is in trouble. Close in on the first, and let the call with one value judge it.
        if stop - start > _FEW:
            half = (stop - start) // 2
            fill(start, start + half, part(values, slice(half)))
            fill(start + half, stop, part(values, slice(half, None)))
            return
        for i in range(start, stop):
            found[i] = _one(rule, part(values, i - start), _place(i, shape, labels))

    if found.size:
        fill(0, found.size, values)
    return found.reshape(shape)


def _one(rule: "Clause", values: Values, place: str) -> float:
    try:
        return rule._step(rule.symbol, None, {name: float(x) for name, x in values.items()}).result
    except InputError as error:
        raise InputError({name: text + place for name, text in error.problems.items()}) from None
    except ClauseError as error:
        raise ClauseError(f"{str(error).removesuffix('.')}{place}.") from None


def _confirm(rule: "Clause", arguments: Mapping[str, Any], found: NDArray[Any]) -> None:
    """The tree is read from a file, which may have been edited since Python compiled it."""
    first = {name: np.asarray(value).flat[0] for name, value in arguments.items()}
    rule._require_same(float(found.flat[0]), _one(rule, first, ""))


def _flat(array: NDArray[Any], shape: tuple[int, ...]) -> Any:
    if array.size == 1:
        return array.flat[0]
    return (array if array.shape == shape else np.broadcast_to(array, shape)).ravel()


def _common_shape(arrays: Mapping[str, NDArray[Any]]) -> tuple[int, ...]:
    shapes = {name: array.shape for name, array in arrays.items() if array.ndim}
    distinct = set(shapes.values())
    try:
        return distinct.pop() if len(distinct) == 1 else np.broadcast_shapes(*distinct)
    except ValueError:
        listed = ", ".join(f"{name} {shape}" for name, shape in shapes.items())
        text = f"the shapes do not broadcast: {listed}; give arrays of one length, or a row and a column"
        raise InputError(dict.fromkeys(shapes, text)) from None


def _as_array(name: str, value: Any) -> NDArray[Any]:
    """An array of numbers if it holds nothing else; otherwise one of the objects as they were given.

    Left to itself, numpy would read True as 1, and drop a mask or the unit of a sheet's result.
    """
    if not is_array(value):
        return np.fromiter([value], object).reshape(())
    if isinstance(value, np.ma.MaskedArray) and value.mask.any():
        return np.where(value.mask, np.array(None), value.data.astype(object))
    if isinstance(value, np.ndarray) and isinstance(value, Watched):  # its elements have lost their unit
        return np.fromiter(value.ravel(), object).reshape(value.shape)
    if isinstance(getattr(value, "dtype", None), np.dtype):
        array = np.asarray(value)
        if array.dtype.kind in "mM":  # as objects, some dates and durations become integers
            array = array.astype(str)
        return array if array.dtype.kind in "fiu" else array.astype(object)
    if _PLAIN.issuperset(map(type, value)):
        with contextlib.suppress(OverflowError):
            return np.array(value, float)
    if not any(map(is_array, value)):
        return np.fromiter(value, object)
    rows = [_as_array(name, row) for row in value]
    if len({row.shape for row in rows}) > 1:
        raise InputError({name: "has rows of different shapes; give rows of one length"})
    return np.stack(rows)


def _floats(array: NDArray[Any], unit: Unit, with_units: bool, labels: Any) -> NDArray[Any]:
    """An array in N and mm. Each element that could be refused is read as a single value would be."""
    if array.dtype == object:
        floats, doubtful = np.empty(array.shape), np.ones(array.shape, bool)
    else:
        with np.errstate(over="ignore"):
            floats = array.astype(float)
        doubtful = floats != 0 if with_units and (unit.force or unit.length) else ~np.isfinite(floats)
    for i in np.flatnonzero(doubtful):
        value = array.item(i)
        try:
            if is_array(value):
                raise ValueError("is not a number or a quantity; give rows of one length")
            floats.flat[i] = in_newtons_and_mm(value, unit, with_units)
        except ValueError as error:
            place = _place(int(i), array.shape, labels)
            raise ValueError(f"{quoted(value)}{place}{place and ','} {error}") from None
    return floats


def _index_of(value: Any) -> Any:
    pandas = sys.modules.get("pandas")
    return value.index if pandas and isinstance(value, pandas.Series) else None


def _labels(given: Mapping[str, Any]) -> Any:
    """The index of the Series among the arguments. Pandas pairs by label and numpy by place, so all agree."""
    indexes = {name: index for name, value in given.items() if (index := _index_of(value)) is not None}
    first = next(iter(indexes), "")
    cure = "align them, or pass .to_numpy() to pair them by position"
    if others := [name for name, index in indexes.items() if not index.equals(indexes[first])]:
        raise InputError(dict.fromkeys(others, f"has a different index from {first}; {cure}"))
    return indexes.get(first)


def _place(flat: int, shape: tuple[int, ...], labels: Any) -> str:
    """Where an element is, as it follows a value in a message."""
    if not shape:
        return ""
    if labels is not None and shape == labels.shape:
        return f", at label {quoted(labels[flat : flat + 1].tolist()[0])}"
    index = tuple(map(int, np.unravel_index(flat, shape)))
    return f", at index {index[0] if len(index) == 1 else index}"
