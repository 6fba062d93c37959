"""What the checks along the spans need to know of sheeting or a liner tray, and steps that both take."""

from collections.abc import Callable
from typing import NamedTuple

from cfs_nb._calc.drawing import Drawing
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._sections.sheeting import formulae
from cfs_nb._sections.sheeting.bending import WORDS, Moduli
from cfs_nb._sections.sheeting.effective import Effective
from cfs_nb._sections.sheeting.rib import Properties, Rib, drawn, sum_walls
from cfs_nb._sections.stress import Service
from cfs_nb.codes import en1993_1_3 as ec3


class Bending(NamedTuple):
    effective: Effective
    moduli: Moduli
    M_Rd: Value  # for a unit width


class Axial(NamedTuple):
    n: Value  # the share of the section's resistance that the force uses, with that of any shift
    check_buckling: Callable[[Value | None], None] | None  # given the share of the moment resistance


class Deck(NamedTuple):
    rib: Rib
    gross: Properties
    bending: dict[str, Bending]  # by the flange that is compressed
    V_b_Rd: Value
    alphas: tuple[float, float]  # of (6.18)
    in_service: Callable[[Working, str, Service], Effective]
    axial: Callable[[Value], Axial] | None = None  # works the resistance to an axial force
    bending_clause: str = "EN 1993-1-3 6.1.4"
    is_tray: bool = False


def gross_section(working: Working, rib: Rib, is_rounded: bool, draw: Callable[[Rib], Drawing]) -> Properties:
    material = rib.material
    working.figure("One rib, in mm", lambda: draw(rib), in_summary=True)
    working.limit(
        "corner_radius", ec3.radius_needs_no_tests, r=rib.r, t=material.t, E=material.E, f_yb=material.f_yb
    )
    if not is_rounded:
        narrowest = min(element.plate.b_p for (_, role), element in rib.elements.items() if "flat" in role)
        allowed = working.limit(
            "sharp_corners", ec3.corners_may_be_ignored, r=rib.r, t=material.t, b_p=narrowest
        )
        working.note(
            f"Corners are taken as sharp, for stiffness too. {working.cite('EN 1993-1-3 5.1(3)')} "
            f"{('allows that for resistance' if allowed else 'does not allow that here')}."
        )
    for (group, role), element in rib.elements.items():
        if role in ("groove side", "fold 1") and not material.rules.reduces_thickness:
            working.limit(
                f"stiffeners_{group}",
                ec3.fold_is_fully_effective,
                b=element.plate.b_p,
                t=rib.metal(group).t,
                epsilon=material.epsilon,
            )
    working.heading("Gross section", 2)
    gross = sum_walls(
        working,
        list(rib.walls()),
        "One rib, with `n` parts of each kind; `z` is up from the bottom flange.",
        "g_rib",
    )
    working.report(
        material.t,
        material.f_yb,
        material.f_u,
        gross.A,
        working.step(formulae.stiffness_per_width, "I_g", I=gross.I, b_R=rib.pitch),
        f_yb=material.f_yb,
    )
    return gross


def per_width(
    working: Working,
    rib: Rib,
    gross: Properties,
    compressed: str,
    effective: Effective,
    moduli: Moduli,
    M_Rd: Value,
) -> Bending:
    way = WORDS[compressed]
    bending = Bending(
        effective, moduli, working.step(formulae.moment_per_width, f"M_c_Rd_{way}", M=M_Rd, b_R=rib.pitch)
    )
    working.report(
        bending.M_Rd,
        working.step(formulae.stiffness_per_width, f"I_eff_{way}", I=effective.properties.I, b_R=rib.pitch),
    )
    axes = {"gross": gross.z, "effective": effective.properties.z}
    working.figure(f"Effective section in {way}ging", lambda: drawn(rib, effective.losses, axes))
    return bending
