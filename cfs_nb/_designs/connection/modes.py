"""The ways in which a joint can fail."""

from collections.abc import Callable
from typing import NamedTuple

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.connection import formulae
from cfs_nb._designs.connection.group import Group
from cfs_nb._designs.connection.plies import Plies
from cfs_nb._designs.values import Inputs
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


class Modes(NamedTuple):
    """For one fastener; but the net section is for the group."""

    shear: list[Mode]
    tension: list[Mode]
    net: Mode | None = None
    net_of: Callable[[Inputs, Group], Mode] | None = None  # for another cross-section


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
            working.limit(
                f"least_{key}", ec3.distance_is_enough, f"{name} is enough", e=distance, e_min=e_min
            )


def multiple(working: Working, name: str, times: float, d: Value, source: str) -> Value:
    """Rounded, so that a distance that is exactly on its limit meets it."""
    return working.given(name, round(times * d, 9), MM, f"{times:g} times `{d.name}`", source)


def width_of(working: Working, inputs: Inputs, group: Group) -> Value | None:
    if inputs.raw("b"):
        return inputs["b"]
    if "e_2" not in group.distances:
        return None
    width = 2 * group.distances["e_2"] + group.extent(1)
    if group.n_across == 1 and not inputs.raw("layout"):  # with a spacing, it stands for one of a long row
        width = min(width, group.distances.get("p_2", width))
    return working.given(
        "b_n", width, MM, "Width that the fasteners and their edge distances take up", "Geometry"
    )


def net_area(working: Working, inputs: Inputs, plies: Plies, group: Group, d_0: Value) -> Value | None:
    if (b := width_of(working, inputs, group)) is None:
        return None
    return working.step(formulae.net_area, b=b, n=group.n_across, d_0=d_0, t=plies.weak.t)


def net_mode(resistance: Value | None, reference: str) -> Mode:
    return Mode("net_section", "Net section", reference, resistance, "`e_2` or `b`")
