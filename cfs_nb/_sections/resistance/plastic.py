"""Section moduli with yield, as tables of each element's force and moment."""

from collections.abc import Iterable

from cfs_nb._calc.items import Column, Row, Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import MM, MM2, MM3
from cfs_nb._mechanics.pieces import Piece, tidy
from cfs_nb._mechanics.stress_block import stress_block
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.profile import Panel
from cfs_nb._sections.stress import Loading
from cfs_nb._sections.sums import PART, summed_table


def plastic_modulus(
    working: Working,
    section: CrossSection,
    walls: Iterable[tuple[Panel, Piece, float]],
    loading: Loading,
    name: str,
    what: str,
    is_plastic: bool = True,
) -> Value:
    kept = [wall for wall in walls if wall[2]]
    block = stress_block([wall[1:] for wall in kept], loading.towards_compression, is_plastic)
    totals: dict[Panel, list[float]] = {}
    for (panel, piece, t), force, moment in zip(kept, block.forces, block.moments, strict=True):
        sums = totals.get(panel, [0.0] * 3)
        totals[panel] = [sums[0] + piece.length * t, sums[1] + force, sums[2] + moment]
    centroid = section.gross.z_gc if loading.axis == "y" else section.gross.y_gc
    shift = tidy(loading.sign * block.neutral_axis - centroid, 1e4 * section.profile.size)
    working.given(
        "e_pl", shift, MM, "Neutral axis at which the forces balance, from the gross centroid", "Bisection"
    )
    rows: list[Row] = [
        (p.plate.name, area, round(force, 4), moment) for p, (area, force, moment) in totals.items()
    ]
    stresses = (
        "is at yield throughout"
        if is_plastic
        else "is linear up to yield in compression, and is held at yield in tension"
    )
    return summed_table(
        working,
        f"The stress {stresses}. `dN` and `dW` are each element's force, and its moment "
        "about that axis, over `f_yb`.",
        "EN 1993-1-3 6.1.4.1" if is_plastic else "EN 1993-1-3 6.1.4.2",
        [PART, Column("dA", MM2), Column("dN", MM2)],
        [(Column("dW", MM3), name, what)],
        rows,
    )[0]
