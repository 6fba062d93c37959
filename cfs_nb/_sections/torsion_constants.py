"""The rest of Annex C, and the greatest first moments that shear stresses need."""

from collections.abc import Callable
from itertools import accumulate
from typing import NamedTuple

from cfs_nb._calc.items import Column, Row, Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.memory import remembered
from cfs_nb._measure import MM2, MM5
from cfs_nb._mechanics.pieces import tidy
from cfs_nb._mechanics.thin_walled import Warped
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.sums import PART, summed_table
from cfs_nb.codes import en1993_1_3 as ec3

_STEPS = 40  # along each part, in the search for a greatest value


class TorsionConstants(NamedTuple):
    W_t: Value
    omega_max: Value
    y_j: Value
    z_j: Value


@remembered
def further_constants(working: Working, section: CrossSection) -> TorsionConstants:
    gross, t = section.gross, section.material.t
    W_t = (
        working.step(ec3.W_t_closed, A_t=gross.A_t, t=t)
        if gross.A_t
        else working.step(ec3.W_t_open, I_t=gross.I_t, t=t)
    )
    greatest = max(abs(_omega_s(section, part, i / 8)) for part in gross.walk for i in range(9))
    what = "Greatest sectorial coordinate about the shear centre: `omega` + `z_0` `y` − `y_0` `z`"
    omega_max = working.given(
        "omega_max", tidy(greatest, 1e3 * section.profile.size**2), MM2, what, "EN 1993-1-3 C.1"
    )
    if omega_max:
        working.report(working.step(ec3.W_w, I_w=gross.I_w, omega_max=omega_max))
    I_p = working.step(ec3.I_p, I_y=gross.I_y, I_z=gross.I_z, A=gross.A_g, y_0=gross.y_0, z_0=gross.z_0)
    J_y, J_z = _wagner_integrals(working, section)
    y_j = working.step(ec3.z_j, "y_j", z_0=gross.y_0, J=J_y, I=gross.I_z)
    z_j = working.step(ec3.z_j, z_0=gross.z_0, J=J_z, I=gross.I_y)
    working.report(W_t, I_p, y_j, z_j)
    return TorsionConstants(W_t, omega_max, y_j, z_j)


def greatest_first_moment(section: CrossSection, is_free: bool) -> float:
    """S in V S / (I_y t), for shear along z. Free to bend sideways, it allows for I_yz."""
    gross = section.gross
    coupling = gross.I_yz / gross.I_z if is_free else 0.0

    def height(part: Warped, at: float) -> float:
        y, z = part.piece.point(at)
        return (z - gross.z_gc - coupling * (y - gross.y_gc)) / (1 - coupling * gross.I_yz / gross.I_y)

    return _greatest_integral(section, height)


def greatest_sectorial_moment(section: CrossSection) -> float:
    return _greatest_integral(section, lambda part, at: _omega_s(section, part, at))


def _omega_s(section: CrossSection, part: Warped, at: float) -> float:
    gross, (y, z) = section.gross, part.piece.point(at)
    return part.omega(at) + gross.z_0 * (y - gross.y_gc) - gross.y_0 * (z - gross.z_gc)


def _greatest_integral(section: CrossSection, integrand: Callable[[Warped, float], float]) -> float:
    """From either free edge; round a ring, less the mean, which leaves it untwisted."""
    parts = section.gross.walk[: len(section.profile.chains[0].parts)]
    steps = [
        (p.piece.length / _STEPS, integrand(p, (i + 0.5) / _STEPS)) for p in parts for i in range(_STEPS)
    ]
    running = list(accumulate(length * value * section.material.t for length, value in steps))
    if section.profile.outline.is_closed:
        lengths = [length for length, _ in steps]
        starts = [0.0, *running[:-1]]
        bases = [
            sum(s * (a + b) / 2 for s, a, b in zip(lengths, starts, running, strict=True)) / sum(lengths)
        ]
    else:
        bases = [0.0, running[-1]]
    return max(abs(value - base) for value in running for base in bases)


def _wagner_integrals(working: Working, section: CrossSection) -> list[Value]:
    t, scale = section.material.t, section.profile.size**4
    rows: list[Row] = []
    for (name, _), part in zip(section.profile.parts, section.gross.walk, strict=True):
        weighted = [(weight * t * (y * y + z * z), y, z) for weight, y, z, _ in part.samples]
        rows.append((name, *(tidy(sum(point[0] * point[i] for point in weighted), scale) for i in (1, 2))))
    return summed_table(
        working,
        "Integrals of `y` (`y`² + `z`²) and `z` (`y`² + `z`²) over each part's area, from the centroid.",
        "EN 1993-1-3 C.1",
        [PART],
        [
            (Column("dJ_y", MM5), "J_y", "Third moment with y"),
            (Column("dJ_z", MM5), "J_z", "Third moment with z"),
        ],
        rows,
    )
