"""The key `loads`: a list of characteristic loads, each of one action and at any place."""

import ast
import difflib
import re
import tomllib
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from typing import Any, NamedTuple, NoReturn

from cfs_nb._actions.load_text import EXAMPLE, KINDS, QUOTES, fields_in, loads_text, split_loads
from cfs_nb._errors import quoted
from cfs_nb._inputs.keys import Key, choice, flag, number, read_text, series
from cfs_nb._inputs.member_keys import LOADS
from cfs_nb._measure import KN, KN_PER_M, KN_PER_M2, KNM, M, Unit

ACTIONS = ("dead", "services", "imposed", "roof_imposed", "snow", "wind", "accidental")
MOST_LOADS, MOST_CASES, LONGEST_NAME = 60, 12, 40
_PERMANENT = ("dead", "services")
_SHORTEST = 0.001  # m
_ROUNDING = 1e-9  # m; sums of spans, and lengths converted from feet, are not exact
_LONGEST_TEXT = 20_000  # characters


class Listed(NamedTuple):
    """One load of the list."""

    action: str  # one of ACTIONS
    case: str  # "" if it has no name
    kind: str  # one of KINDS
    sizes: tuple[float, ...]  # one or two, in kN/m², kN/m, kN, kNm or kN, by kind
    x: tuple[float, ...]  # in m: none, one place, or two ends in rising order
    sideways: bool


class LoadTable(dict[str, Any]):
    """A checked load as a case holds it: a dict that cannot be changed, so that the case can be hashed."""

    def __hash__(self) -> int:  # type: ignore[override]
        return hash(frozenset(self.items()))

    def __reduce__(self) -> tuple[type, tuple[dict[str, Any]]]:
        return LoadTable, (dict(self),)

    def _refuse(self, *arguments: Any, **fields: Any) -> NoReturn:
        raise TypeError("A load of a case cannot be changed; use case.replace(loads=...) for a changed copy.")

    __setitem__ = __delitem__ = __ior__ = clear = pop = popitem = setdefault = update = _refuse


Loads = tuple[LoadTable, ...]


def listed_loads(value: Loads | None) -> tuple[Listed, ...]:
    """Give the loads in the checked value of the key."""
    return tuple(map(_listed, value or ()))


def may_compress(loads: Iterable[Listed]) -> bool:
    return any(load.kind == "axial" and max(load.sizes) > 0 for load in loads)


def load_faults(value: Loads | None, length: float) -> Iterator[tuple[str, str]]:
    """Refuse the first load that lies beyond the end of a member `length` m long."""
    for position, load in enumerate(value or (), 1):
        if max(_numbers(load.get("x")), default=0) > length + _ROUNDING:
            cure = f"give x from 0 to {length:.10g} m, measured from the left end of the whole member"
            yield "loads", f"load {position} ({loads_text([load])}) is beyond the end of the member; {cure}"
            return


def _listed(load: Mapping[str, Any]) -> Listed:
    kind = next(kind for kind in KINDS if kind in load)
    sizes, x = _numbers(load[kind]), _numbers(load.get("x"))
    return Listed(load["action"], load.get("case", ""), kind, sizes, x, load.get("sideways", False))


def _numbers(value: float | tuple[float, ...] | None) -> tuple[float, ...]:
    if value is None:
        return ()
    return value if isinstance(value, tuple) else (value,)


def _one_or_two(unit: Unit, least: float, most: float) -> Key:
    return series(number(LOADS, "", unit, least, most), 2, r"(?i)(?<![a-z])to(?![a-z])|;|,\s")


def _read_name(given: Any) -> str:
    name = unicodedata.normalize("NFC", read_text(given)).replace("\u00a0", " ")
    if len(name) > LONGEST_NAME:
        raise ValueError(f"is too long; give a name of at most {LONGEST_NAME} characters")
    if not name.isprintable():
        raise ValueError("holds a character that cannot be printed; type it again")
    # A backtick starts a symbol on the sheet, and a double quote ends a name in the text form.
    if re.search(f"[`{QUOTES}]", name):
        raise ValueError("has a backtick or a double quote in it; leave that out")
    return name


_FIELDS = {
    "action": choice(LOADS, "", ACTIONS),
    "case": Key("text", LOADS, "", "", _read_name),
    "area": _one_or_two(KN_PER_M2, -50, 50),
    "line": _one_or_two(KN_PER_M, -200, 200),
    "point": _one_or_two(KN, -500, 500),
    "moment": _one_or_two(KNM, -500, 500),
    "axial": _one_or_two(KN, -2000, 2000),
    "x": _one_or_two(M, 0, 400),
    "sideways": flag(LOADS, ""),
}


def _read_loads(given: Any) -> Loads | None:
    entries = _entries(given)
    if len(entries) > MOST_LOADS:
        raise ValueError(f"has {len(entries)} loads; give at most {MOST_LOADS}")
    loads = []
    for position, entry in enumerate(entries, 1):
        try:
            loads.append(_read_load(entry))
        except ValueError as error:
            raise ValueError(f"load {position}, {quoted(entry)}: {error}") from None
    _refuse_slips_in_names(loads)
    return tuple(loads) or None


def _entries(given: Any) -> list[Any]:
    """Give each load as it was typed, which is as a table or as text."""
    if isinstance(given, str):
        if len(given) > _LONGEST_TEXT:
            raise ValueError(f"is too long; give at most {MOST_LOADS} loads")
        is_tables = re.match(r"\s*(?:[\[{(]|loads\s*=\s*\[)", given)
        given = _tables_in(given.strip()) if is_tables else [given]
    if isinstance(given, Mapping):
        return [given]
    given = given.tolist() if hasattr(given, "tolist") else given
    if not isinstance(given, list | tuple):
        raise ValueError(f"is not a list of loads; give a list of tables, or text such as '{EXAMPLE}'")
    return [load for entry in given for load in (split_loads(entry) if isinstance(entry, str) else [entry])]


def _tables_in(text: str) -> Any:
    """Read a list that was pasted as TOML, JSON or Python."""
    import json

    for parse in (json.loads, ast.literal_eval, _from_toml):
        with suppress(ValueError, SyntaxError, TypeError, MemoryError, RecursionError):
            return parse(text)
    raise ValueError(
        f"cannot be read as TOML or JSON; check its brackets and quotes, or write it as in '{EXAMPLE}'"
    )


def _from_toml(text: str) -> Any:
    tables = tomllib.loads(text if text.startswith(("loads", "[[loads]]")) else f"loads = {text}")
    if list(tables) != ["loads"]:
        raise ValueError("It holds other keys, which would be ignored.")
    return tables["loads"]


def _read_load(entry: Any) -> LoadTable:
    if isinstance(entry, str):
        entry = fields_in(entry)
    if not isinstance(entry, Mapping):
        raise ValueError(f"it is neither a table nor text; write it as in '{EXAMPLE}'")
    for name in entry:
        if name not in _FIELDS:
            near = difflib.get_close_matches(str(name).lower()[:60], _FIELDS, n=1, cutoff=0.7)
            fields = f"give {', '.join(_FIELDS)}. In a case file, put other keys above the first [[loads]]"
            cure = f"did you mean {near[0]}?" if near else fields
            raise ValueError(f"{quoted(name)} is not a field of a load; {cure}")
    load = {}
    for name, key in _FIELDS.items():
        value = entry.get(name)
        if value is not None and not (isinstance(value, str) and not value.strip()):
            try:
                load[name] = key.validate(value)
            except ValueError as error:
                raise ValueError(f"{name} {error}") from None
    if not load.get("sideways"):
        load.pop("sideways", None)
    if fault := _missing_field(load) or _impossible_shape(_listed(load)):
        raise ValueError(fault)
    return LoadTable(load)


def _missing_field(load: Mapping[str, Any]) -> str:
    kinds = [kind for kind in KINDS if kind in load]
    if "action" not in load:
        return f"it has no action; give {' or '.join(ACTIONS)}, as in '{EXAMPLE}'"
    if not kinds:
        return f"it has no size; give {' or '.join(KINDS)}, as in '{EXAMPLE}'"
    if kinds[1:]:
        return f"it has both {kinds[0]} and {kinds[1]}; give each as a load of its own"
    return ""


def _impossible_shape(load: Listed) -> str:
    kind, places = load.kind, len(load.x)
    if load.case and load.action in _PERMANENT:
        return f"{load.action} loads always act, so they cannot be alternatives; leave out the name"
    if kind in ("point", "moment") and (places != 1 or load.sizes[1:]):
        return f"it needs one size and one place; give one number for {kind}, and x as well, such as x 2"
    if kind in ("area", "line") and places == 1:
        return "x is one place, but this load is spread; give both ends, or no x for the whole length"
    if kind == "axial" and load.sideways:
        return "an axial load acts along the member; leave out sideways"
    if kind == "axial" and places == 1 and load.sizes[1:]:
        return "an axial load at one place has one size; give one, or give x both ends"
    if kind == "axial" and places == 1 and load.x[0] < _SHORTEST:
        return "an axial load acts from the left end to x, which is no length; for the whole length give no x"
    if places == 2 and load.x[1] < load.x[0]:
        return "its ends are in falling order; give the left end first, and its size first too"
    if places == 2 and load.x[1] - load.x[0] < _SHORTEST - _ROUNDING:
        return "its ends are less than 1 mm apart; give where it starts and where it ends, or a point load"
    return ""


def _refuse_slips_in_names(loads: list[LoadTable]) -> None:
    """Loads that were meant to add would otherwise become alternatives, which is unsafe."""
    spellings: dict[tuple[str, str], str] = {}
    for action, name in ((load["action"], load["case"]) for load in loads if "case" in load):
        folded = "".join(unicodedata.normalize("NFKC", name).casefold().split())
        if (first := spellings.setdefault((action, folded), name)) != name:
            raise ValueError(
                f"has the {action} cases {quoted(first)} and {quoted(name)}, which differ only in capitals "
                "or spaces; spell them alike if they act together, or else give them different names"
            )
    if len(spellings) > MOST_CASES:
        raise ValueError(f"has {len(spellings)} named cases; give at most {MOST_CASES}")


class _LoadsKey(Key):
    def validate(self, given: Any) -> Any:
        """A refusal quotes only the load at fault, where other keys quote their whole value."""
        return self.read(given)


LOADS_KEY = _LoadsKey(
    "loads",
    LOADS,
    "Other loads",
    f'In the form, one to a line, such as "{EXAMPLE}" or "services, point 1.5 at 2". '
    f"The actions are {', '.join(ACTIONS)}. Give area (kN/m²), line (kN/m), point (kN), moment (kNm) "
    "or axial (kN), with x in m from the left end.",
    _read_loads,
)


def weights_across(loads: Iterable[Listed]) -> list[Listed]:
    """Gives the forces along z whose actions are weights. On a column, they may be meant as axial."""
    forces = (load for load in loads if load.kind in ("area", "line", "point") and not load.sideways)
    return [load for load in forces if load.action not in ("wind", "accidental")]
