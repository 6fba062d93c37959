"""Keys of actions, loads and supports that several designs have."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import Any

from cfs_nb._inputs.case import METHOD
from cfs_nb._inputs.keys import Key, choice, flag, number, series
from cfs_nb._measure import KN, KN_PER_M2, KNM, MM, RATIO, M, Unit, plain_text

ACTIONS, LAYOUT, LOADS, SUPPORTS = "Design actions", "Layout", "Characteristic loads", "Supports"
_DEFLECTION = number(LAYOUT, "Deflection limit", RATIO, 75, 2000, "200, or L/200, means span/200.")
_OF_THE_SPAN = re.compile(r"^(?:(?:l|h|span|length|height|1)\s*[/:÷]|1\s*in)", re.IGNORECASE)

_AT_THE_END = 5e-4  # m
_LEAST_GAP = 0.1  # between restraints, as a share of the longest
Places = float | tuple[float, ...]


def action(label: str, unit: Unit, most: float, help: str, is_signed: bool = True, **more: Any) -> Key:
    return number(ACTIONS, label, unit, -most if is_signed else 0, most, help, **more)


def area_load(label: str, help: str, **more: Any) -> Key:
    return number(LOADS, label, KN_PER_M2, 0, 50, help, **more)


def load_line(group: str) -> Key:
    help = "The flange is its middle. Off the shear centre, a load twists a member that nothing holds."
    return choice(group, "Line of the loads", ["flange", "web", "shear_centre"], help, rare=True)


def span_key(least: float, most_spans: int, help: str) -> Key:
    key = number(LAYOUT, "Span", M, least, 30, f"{help} For unequal spans, write 4 + 7.")
    return series(key, most_spans, r"(?<![eE])\+|;|,\s")


def restraints_at(group: str) -> Key:
    help = "From the left end or foot, such as 1.2; 2.1. Each stops sideways movement and twist."
    return series(number(group, "Places of restraints", M, 0, 240, help, rare=True, otherwise="none"), 40)


def inner_places(places: Places, length: float, supports: Sequence[float] = ()) -> list[float]:
    """Gives the places of `restraints_at` in order, without any at the `supports`, or else at the ends."""
    listed = places if isinstance(places, tuple) else (places,)
    snapped = (0 if x <= _AT_THE_END else length if x >= length - _AT_THE_END else x for x in listed)
    return sorted({x for x in snapped if all(abs(x - at) > _AT_THE_END for at in supports or (0, length))})


def restraint_conflicts(
    places: Places | None, length: float, supports: Sequence[float] = ()
) -> Iterator[tuple[str, str]]:
    """Two rigid restraints close together would act as a clamp, which real ones are too flexible to do."""
    if places is None:
        return
    if (last := max(places) if isinstance(places, tuple) else places) > length + _AT_THE_END:
        yield (
            "restraints_at",
            f"has {last:g} m, which is beyond the end at {length:g} m; give places within it",
        )
        return
    inner = inner_places(places, length, supports)
    held = sorted([*inner, *(supports or (0, length))])
    longest = max(end - start for start, end in pairwise([0, *held, length]))
    gaps = [(start, end) for start, end in pairwise(held) if start in inner or end in inner]
    start, end = min(gaps, key=lambda gap: gap[1] - gap[0], default=(0, length))
    if end - start < _LEAST_GAP * longest - _AT_THE_END:
        yield (
            "restraints_at",
            f"holds the member at {start:g} and {end:g} m, under a tenth of the longest gap apart, which "
            "would count as a clamp; leave out a restraint there",
        )


def _read_deflection_limit(given: Any) -> Any:
    try:
        return _DEFLECTION.read(_OF_THE_SPAN.sub("", plain_text(given)) if isinstance(given, str) else given)
    except ValueError:
        raise ValueError("is not a ratio of the span; give 75 to 2000, where 200 means span/200") from None


AXIAL_FORCE = action("Axial force", KN, 1e4, "Compression is positive. It acts at the gross centroid.")
MOMENT_Y = action("Moment about y", KNM, 2e3, "Positive compresses the top.")
MOMENT_Z = action("Moment about z", KNM, 2e3, "Positive compresses the +y side: the lips of a C.")
NET_SECTION = number(
    METHOD,
    "Net-section resistance",
    KN,
    0.1,
    1e4,
    "Of 8.3, in tension.",
    rare=True,
    otherwise="no holes",
)
CRITICAL_MOMENT = number(
    METHOD,
    "Elastic critical moment",
    KNM,
    1e-3,
    1e4,
    "About y, from your own analysis, for which you answer.",
    rare=True,
    otherwise="calculated",
)
WEB_HELD = flag(
    SUPPORTS, "The web cannot rotate", "Of 6.1.7.2(4).", rare=True, otherwise="yes for back_to_back"
)
BEARING = number(SUPPORTS, "Bearing length", MM, 5, 1000, "Needed if there are no cleats.")
LOAD_BEARING = number(SUPPORTS, "Bearing length of a point load", MM, 5, 1000, rare=True)
DEFLECTION_LIMIT = replace(_DEFLECTION, read=_read_deflection_limit)


CLEATS = flag(SUPPORTS, "Cleats at the supports", "They stop the web distorting, and carry the reaction.")
LOAD_CLEATS = flag(SUPPORTS, "Cleats at the point loads", "Q_k still bears on the flange.", rare=True)
