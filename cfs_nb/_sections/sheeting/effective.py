"""The effective sections of one rib of sheeting: EN 1993-1-3 5.5.3.4."""

from typing import NamedTuple

from cfs_nb._calc.items import Column, Row, Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.memory import remembered
from cfs_nb._measure import MM
from cfs_nb._sections.plates import Loss
from cfs_nb._sections.sheeting import formulae, narrowed, thinned
from cfs_nb._sections.sheeting.rib import Properties, Rib, sum_walls
from cfs_nb._sections.stress import Service

_MOST_PASSES, _SETTLED = 30, 1e-4  # of the depth


class Effective(NamedTuple):
    losses: list[Loss]
    properties: Properties


@remembered
def in_bending(
    working: Working, rib: Rib, compressed: str, tag: str, iterate: bool, service: Service | None = None
) -> Effective:
    method = thinned if rib.material.rules.reduces_thickness else narrowed
    first, with_web = method.in_bending(working, rib, compressed, service)
    working.heading("Neutral axis with the effective flange and gross webs", 3)
    centroid = sum_walls(working, list(rib.walls(first)), "One rib.", "f", with_I=False).z

    def one_pass(draft: Working, z: Value, is_iterated: bool) -> Effective:
        losses = with_web(draft, from_flange(draft, rib, compressed, z, "e_c"), is_iterated)
        draft.heading("Effective section", 3)
        return Effective(losses, sum_walls(draft, list(rib.walls(losses)), "What is left of one rib.", tag))

    working.heading("Web", 3)
    found, rows = one_pass(draft := working.draft(), centroid, False), list[Row]()
    while iterate and any(loss.plate.tag[0] == "w" for loss in found.losses) and len(rows) < _MOST_PASSES:
        before = found.properties.z
        rows.append((str(len(rows) + 1), centroid, before))
        centroid = (draft := working.draft()).given(
            "z_prev", before, MM, "Centroid of the pass before", "Table above"
        )
        found = one_pass(draft, centroid, True)
        if abs(found.properties.z - before) < _SETTLED * rib.h:
            break
    if rows:
        columns = [Column("Pass", is_symbol=False), Column("z_in", MM), Column("z_out", MM)]
        working.table(
            "The centroid in each pass. The last is worked in full below.",
            "EN 1993-1-3 5.5.3.4.3(16)",
            columns,
            rows.copy,
        )
    working.extend(draft)
    return found


@remembered
def in_compression(working: Working, rib: Rib) -> Effective:
    losses = (thinned if rib.material.rules.reduces_thickness else narrowed).in_compression(working, rib)
    working.heading("Effective section", 3)
    return Effective(
        losses, sum_walls(working, list(rib.walls(losses)), "What is left of one rib.", "eff_N", with_I=False)
    )


def from_flange(working: Working, rib: Rib, group: str, z: Value, name: str) -> Value:
    """The distance from a flange to a centroid."""
    what = f"Centroid to the {group} flange"
    if group == "bottom":
        return working.given(name, z, MM, f"{what}: `{z.name}`", "Above")
    return working.step(formulae.remainder, name, what, h=rib.h, z=z)
