"""The ways in which a joint can fail."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._joints.group import Group
from cfs_nb._measure import MM
from cfs_nb.codes import en1993_1_3 as ec3

DISTANCES = {
    "e_1": "End distance",
    "e_2": "Edge distance",
    "p_1": "Spacing along the load",
    "p_2": "Spacing across the load",
}


class Mode(NamedTuple):
    id: str
    name: str
    reference: str
    resistance: Value | None
    needs: str = ""  # what must be given, if there is no resistance


class Hole(NamedTuple):
    """A weld is counted as a hole."""

    d: Value
    extra: float = 0  # by which it is longer along the force


class Modes(NamedTuple):
    """For one fastener; but the sections are for the group."""

    shear: list[Mode]
    tension: list[Mode]
    sections: Sequence[Mode] = ()  # the net section is the first
    sections_of: Callable[[Group], Sequence[Mode]] | None = None  # for a force in another direction
    hole: Hole | None = None
    has_yield: bool = False  # the sections include yield of the plies under a force along them

    @property
    def net(self) -> Mode | None:
        return self.sections[0] if self.sections else None


NO_TENSION = [Mode("weld_tension", "Tension", "EN 1993-1-3 8.4, 8.5", None)]


def distances_of(group: Group) -> tuple[Value | None, ...]:
    """e_1, e_2, p_1 and p_2, in the worst direction that a force may have."""
    return (
        group.along("e") or group.distances.get("e_1"),
        group.across("e") or group.distances.get("e_2"),
        group.along("p"),
        group.across("p"),
    )


def limit_distances(working: Working, group: Group, d: Value, least: tuple[float, ...], source: str) -> None:
    """`least` has the multiples of `d` for e_1, e_2, p_1 and p_2."""
    for (key, name), distance, times in zip(DISTANCES.items(), distances_of(group), least, strict=True):
        if distance and times:
            e_min = multiple(working, "e_min", times, d, source)
            working.limit(f"least_{key}", ec3.distance_is_enough, name, e=distance, e_min=e_min)


def multiple(working: Working, name: str, times: float, d: Value, source: str) -> Value:
    """Rounded, so that a distance that is exactly on its limit meets it."""
    return working.given(name, round(times * d, 9), MM, f"{times:g} times `{d.name}`", source)
