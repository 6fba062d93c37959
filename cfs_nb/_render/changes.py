"""What differs between two results."""

import json
import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from cfs_nb._calc.numbers import ALL_FIGURES, FIGURES, number_text
from cfs_nb._files.record import Member

_NOISE = 1e-6  # solvers differ by less than this from one machine to another
_ABSENT = "none"


class Change(NamedTuple):
    kind: str  # status, inputs, checks, limits or values
    name: str
    old: Any
    new: Any
    unit: str = ""


def changes(old: Mapping[str, Any], new: Mapping[str, Any]) -> Iterator[Change]:
    before, after = _flat(old), _flat(new)
    units = {name: value["unit"] for result in (old, new) for name, value in result["values"].items()}
    for kind in before:
        for name in before[kind] | after[kind]:
            first: Any = before[kind].get(name)
            second: Any = after[kind].get(name)
            is_worked = kind != "inputs" and isinstance(first, float) and isinstance(second, float)
            if not (
                math.isclose(first, second, rel_tol=_NOISE, abs_tol=_NOISE) if is_worked else first == second
            ):
                yield Change(kind, name, first, second, units[name] if kind == "values" else "")


def disagreements(stored: Mapping[str, Any], now: Mapping[str, Any]) -> list[Change]:
    """A later version may add results. It disagrees only if it changes or drops one, or the status."""
    return [change for change in changes(stored, now) if change.kind != "inputs" and change.old is not None]


def changes_text(found: Sequence[Change], units: Mapping[str, str]) -> str:
    """`units` are those of the inputs."""
    lines, width, kind = [], max((len(change.name) for change in found), default=0), ""
    for change in found:
        lines += [f"{(kind := change.kind).capitalize()}:"] if change.kind != kind else []
        unit = units.get(change.name, "") if kind == "inputs" else change.unit
        lines.append(f"  {change.name:<{width}}  {' -> '.join(_texts(change))} {unit}".rstrip())
    return "\n".join(lines)


def paired(old: Sequence[Member], new: Sequence[Member]) -> Iterator[tuple[Member | None, Member | None]]:
    """By name, and in order among those of one name. Two single sheets are always a pair."""
    left = list(new)
    for member in old:
        match = next((each for each in left if each.name == member.name or len(old) == len(new) == 1), None)
        if match:
            left.remove(match)
        yield member, match
    yield from ((None, member) for member in left)


def _flat(result: Mapping[str, Any]) -> dict[str, dict[str, Any]]:
    return {
        "status": {"status": result["status"]},
        "inputs": {"design": result["design"]} | json.loads(json.dumps(result["inputs"])),
        "checks": {check["id"]: check["utilisation"] for check in result["checks"]},
        "limits": {limit["id"]: "met" if limit["met"] else "not met" for limit in result["limits"]},
        "values": {name: value["value"] for name, value in result["values"].items()},
    }


def _texts(change: Change) -> list[str]:
    """With figures enough to differ."""

    def shown(value: Any, figures: int) -> str:
        if isinstance(value, float):
            return number_text(value, figures)
        return _ABSENT if value is None else value if isinstance(value, str) else json.dumps(value)

    least = ALL_FIGURES if change.kind == "inputs" else FIGURES
    figures = next(
        (n for n in range(least, ALL_FIGURES) if shown(change.old, n) != shown(change.new, n)), ALL_FIGURES
    )
    return [shown(change.old, figures), shown(change.new, figures)]
