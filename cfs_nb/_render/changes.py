"""What differs between two results."""

import json
import math
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from cfs_nb._actions.listed import LOADS_KEY
from cfs_nb._actions.load_text import loads_text
from cfs_nb._calc.numbers import ALL_FIGURES, FIGURES, number_text
from cfs_nb._files.console import one_line
from cfs_nb._files.record import Member

_NOISE = 1e-6  # solvers differ by less than this from one machine to another
_ABSENT = "none"
_BROKEN = "not met"
_WIDEST_NAME = 60


class Change(NamedTuple):
    kind: str  # status, inputs, checks, limits or values
    name: str
    old: Any
    new: Any
    unit: str = ""


def changes(old: Mapping[str, Any], new: Mapping[str, Any]) -> Iterator[Change]:
    """Whatever either result has that the other lacks, or has with another value or unit."""
    before, after = flat(old), flat(new)
    for kind in before:
        for name in before[kind] | after[kind]:
            first: Any = before[kind].get(name)
            second: Any = after[kind].get(name)
            units = [
                x["values"][name]["unit"] for x in (old, new) if kind == "values" and name in x["values"]
            ]
            if len(set(units)) > 1:
                was, now = f"{number_text(first)} {units[0]}", f"{number_text(second)} {units[1]}"
                yield Change(kind, name, was.strip(), now.strip())
            elif not (first == second if kind == "inputs" else is_close(first, second)):
                yield Change(kind, name, first, second, units[0] if units else "")


def is_close(first: Any, second: Any) -> bool:
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second, rel_tol=_NOISE, abs_tol=_NOISE)
    return bool(first == second)


def changes_text(
    found: Sequence[Change], units: Mapping[str, str], broken: Mapping[str, str] | None = None
) -> str:
    """`units` are those of the inputs. `broken` says, by id, why a limit is not met."""
    lines, kind = [], ""
    width = min(max((len(change.name) for change in found), default=0), _WIDEST_NAME)
    for change in found:
        lines += [f"{(kind := change.kind).capitalize()}:"] if change.kind != kind else []
        unit = units.get(change.name, "") if kind == "inputs" else change.unit
        texts = _texts(change)
        if kind == "inputs" and change.name == "loads":
            texts = _changed_loads(change) or texts
        if kind == "limits" and broken and change.name in broken:
            texts = [f"{text} ({broken[change.name]})" if text == _BROKEN else text for text in texts]
        lines.append(one_line(f"  {change.name:<{width}}  {' -> '.join(texts)} {unit}".rstrip()))
    return "\n".join(lines)


def breaches(*results: Mapping[str, Any]) -> dict[str, str]:
    """The wording of each broken limit that has one, by id."""
    return {
        id: limit["name"]
        for result in results
        for id, limit in _by_id((x["id"], x) for x in result["limits"]).items()
        if not limit["met"] and "name" in limit
    }


def paired(old: Sequence[Member], new: Sequence[Member]) -> Iterator[tuple[Member | None, Member | None]]:
    """By name, and in order among those of one name. Two single sheets are always a pair."""
    left = list(new)
    for member in old:
        match = next((each for each in left if each.name == member.name or len(old) == len(new) == 1), None)
        if match:
            left.remove(match)
        yield member, match
    yield from ((None, member) for member in left)


def flat(result: Mapping[str, Any]) -> dict[str, dict[str, Any]]:
    """Each kind of thing that is compared, by name."""
    design = {"design": result["design"]}  # it goes first, and no input of that name replaces it
    return {
        "status": {"status": result["status"]},
        "inputs": design | json.loads(json.dumps(result["inputs"])) | design,
        "checks": _by_id((check["id"], check["utilisation"]) for check in result["checks"]),
        "limits": _by_id((limit["id"], "met" if limit["met"] else _BROKEN) for limit in result["limits"]),
        "values": {name: value["value"] for name, value in result["values"].items()},
    }


def _by_id(pairs: Iterable[tuple[str, Any]]) -> dict[str, Any]:
    """A repeated id is numbered, so that the second cannot hide the first."""
    found, seen = {}, Counter[str]()
    for id, value in pairs:
        seen[id] += 1
        found[id if seen[id] == 1 else f"{id} ({seen[id]})"] = value
    return found


def _changed_loads(change: Change) -> list[str] | None:
    """Write the loads that only one side has. Gives None for what is not a list of loads."""
    try:
        old, new = (Counter(LOADS_KEY.validate(side or [])) for side in (change.old, change.new))
    except ValueError:  # from a record that was edited
        return None
    if old == new:
        return ["the same loads", "in another order or spelling"]
    removed, added = (loads_text(only.elements()) or _ABSENT for only in (old - new, new - old))
    kept = (old & new).total()
    return [removed, f"{added} (and {kept} unchanged)" if kept else added]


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
