"""The values of `--vary`."""

import re
from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import Any

from cfs_nb._batch.plan import MOST_CASES
from cfs_nb._designs.registry import model_of
from cfs_nb._errors import InputError, quoted
from cfs_nb._inputs.case import keys_of
from cfs_nb._inputs.lists import share_unit
from cfs_nb._measure import RATIO, SLOPE, Unit

_NUMBER = r"\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,2})?)\s*"
_RANGE = re.compile(rf"{_NUMBER}:{_NUMBER}:{_NUMBER}([^\d:,;][^:,;]*)?")
_PLUS = re.compile(r"(?<=[^eE])\+ *")


def grid_of(options: Iterable[str], design: str) -> tuple[dict[str, Sequence[Any]], list[str]]:
    """From options such as span=5,6,7 and span=5:8:0.5; with warnings of any that may be misread."""
    grid: dict[str, Sequence[Any]] = {}
    keys, doubts = keys_of(model_of(design)), []
    for option in options:
        name, _, values = (part.strip() for part in option.partition("="))
        if not name or not values or name in grid:
            raise InputError(
                {"--vary": f"{quoted(option)} is not accepted; give each key once, as in span=5,6,7"}
            )
        kind, unit = (keys[name].kind, keys[name].unit) if name in keys else ("number", RATIO)
        divider = ";" if ";" in values else ","
        if kind == "loads":  # commas and semicolons are part of one list of loads
            divider = "|"
        elif unit == SLOPE and all(value.count(":") < 2 for value in re.split("[;,]", values)):
            if re.fullmatch(r"(?!1:)\d+:\d+", values):
                doubts.append(f"{name}={values} is read as one slope. For a range, add a step: {values}:1.")
        elif re.match(f"{_NUMBER}:" if kind == "text" else r"[-+\d.,;\s]*\d[^:]*:", values):
            grid[name] = _steps(name, values)
            continue
        grid[name] = listed = [x.strip() for x in values.split(divider)]
        if "" in listed:
            raise InputError({name: f"{quoted(values)} has an empty value; take it out"})
        if kind == "number":
            doubts += _comma_doubts(name, values)
            grid[name] = _in_one_unit(name, values, listed, unit)
    return grid, doubts


def _comma_doubts(name: str, values: str) -> list[str]:
    """Between whole numbers, a comma may be a decimal comma."""
    if not (match := re.fullmatch(r"([-+]?\d+(?:,[-+]?\d+)+)([^\d.,;][^,;]*)?", values)):
        return []
    numbers = match[1].split(",")
    is_pair = len(numbers) == 2 and numbers[1].isdigit()
    is_padded = any(re.match(r"0\d", x) for x in numbers)
    if (is_pair and not numbers[0].strip("+-0")) or is_padded or len(set(numbers)) < len(numbers):
        cure = (
            f'write decimals with a point, or put ; between the values, as in "{name}=0;8" or "{name}=0,5;1"'
        )
        raise InputError({name: f"{quoted(values)} may have a decimal comma; {cure}"})
    doubt = f"{name}={values} is read as two values. For one, write {'.'.join(numbers)}."
    return [doubt] if is_pair else []


def _in_one_unit(name: str, values: str, listed: list[str], unit: Unit) -> list[str]:
    """A unit at the end is that of all, as in a range. A value may be a sum of spans, as 4 + 7 is."""
    sums = [_PLUS.split(value) for value in listed]
    try:
        ends = share_unit([terms[-1] for terms in sums], unit)
    except ValueError as error:
        raise InputError({name: f"{quoted(values)} {error}"}) from None
    return [value.removesuffix(terms[-1]) + end for value, terms, end in zip(listed, sums, ends, strict=True)]


def _steps(name: str, values: str) -> list[str]:
    if not (match := _RANGE.fullmatch(values)):
        raise InputError(
            {name: f"{quoted(values)} is not a range; give start:stop:step with points, as in 5:8:0.5"}
        )
    start, stop, step = map(Decimal, match.groups()[:3])
    if not step or (stop - start) / step < 0:
        raise InputError({name: f"{quoted(values)} never reaches its stop; give another step"})
    if (size := int((stop - start) / step) + 1) > MOST_CASES:
        raise InputError(
            {name: f"{quoted(values)} has {size:,} values, and the limit is {MOST_CASES:,}; give fewer"}
        )
    return [f"{(start + i * step).normalize():f} {match[4] or ''}".strip() for i in range(size)]
