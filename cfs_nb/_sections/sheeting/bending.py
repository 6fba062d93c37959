"""The moment resistance of one rib, with flange curling, shear lag and yield in tension."""

from typing import NamedTuple

from cfs_nb._calc.items import Column, Row, Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import MM, MM2, MM3, RATIO
from cfs_nb._mechanics import formulae as mechanics
from cfs_nb._mechanics.stress_block import stress_block
from cfs_nb._sections.sheeting import formulae
from cfs_nb._sections.sheeting.effective import Effective, from_flange
from cfs_nb._sections.sheeting.rib import Properties, Rib, Wall, sum_walls
from cfs_nb._sections.sums import PART, summed_table
from cfs_nb.codes import en1993_1_3 as ec3
from cfs_nb.codes import en1993_1_5 as ec5

OPPOSITE = {"top": "bottom", "bottom": "top"}
WORDS = {"top": "sag", "bottom": "hog"}  # by the flange that is compressed


class Moduli(NamedTuple):
    W_com: Value
    W_ten: Value


def curled(working: Working, rib: Rib, compressed: str, effective: Effective) -> Properties:
    """The same properties if curling is negligible."""
    working.heading("Flange curling", 3)
    material, way, moved = rib.material, WORDS[compressed], {}
    arms = {
        group: from_flange(working, rib, group, effective.properties.z, f"z_{group[0]}") for group in OPPOSITE
    }
    for group, z in arms.items():
        areas = [
            sum(
                len(w.element.copies) * (w.last - w.first) * w.thickness
                for w in rib.walls(losses)
                if w.element.group == group
            )
            for losses in (effective.losses, ())
        ]
        rho = working.given(
            f"rho_A_{group[0]}", areas[0] / areas[1], RATIO, f"Effective share of the {group} flange", "Above"
        )
        sigma_a = working.step(
            formulae.mean_flange_stress,
            f_yb=material.f_yb,
            gamma_M0=material.gamma_M0,
            z=z,
            z_max=max(arms.values()),
            rho=rho,
        )
        b_s = working.step(mechanics.half, "b_0", f"Half of the {group} flange", b=rib.widths[group])
        u = working.step(ec3.u_curling, sigma_a=sigma_a, b_s=b_s, E=material.E, t=rib.metal(group).t, z=z)
        if not working.decide(
            ec3.curling_is_negligible, "Whether its curling may be neglected", u=u, h=rib.h
        ):
            is_moderate = working.limit(
                f"flange_curling_{group}_{way}", formulae.curling_is_moderate, u=u, z=z
            )
            mean = working.step(formulae.mean_curling, f"u_m_{group[0]}", u=u) if is_moderate else z / 3
            moved[group] = -mean if group == "top" else mean
    if not moved:
        return effective.properties
    return sum_walls(
        working,
        list(rib.walls(effective.losses)),
        "The same, with the curled flange moved inwards.",
        f"eff_{way}_u",
        moved,
    )


def lag_factor(working: Working, width: float, L_e: Value, in_span: bool) -> Value | None:
    b_0 = working.given("b_0", width / 2, MM, "Half of the widest flange that counts, developed", "Geometry")
    if working.decide(ec5.shear_lag_is_negligible, "Whether shear lag may be neglected", b_0=b_0, L_e=L_e):
        return None
    return working.step(ec5.beta_ult_sagging if in_span else ec5.beta_ult_hogging, b_0=b_0, L_e=L_e)


def moduli(working: Working, rib: Rib, compressed: str, properties: Properties, beta: Value | None) -> Moduli:
    found = []
    for group, side in ((compressed, "com"), (OPPOSITE[compressed], "ten")):
        values = {"I": properties.I, "z": from_flange(working, rib, group, properties.z, f"z_{side}")}
        name = f"W_{side}_{WORDS[compressed]}"
        found.append(
            working.step(formulae.lagging_modulus, name, beta=beta, **values)
            if beta
            else working.step(mechanics.section_modulus, name, **values)
        )
    return Moduli(*found)


def yielding_modulus(
    working: Working, walls: list[Wall], compressed: str, name: str, what: str, is_plastic: bool
) -> Value:
    pieces = [(wall, piece) for wall in walls if wall.thickness for piece in wall.pieces]
    up = (0, 1 if compressed == "top" else -1)
    block = stress_block(
        [(piece, wall.thickness * len(wall.element.copies)) for wall, piece in pieces], up, is_plastic
    )
    totals: dict[str, list[float]] = {}
    for (wall, piece), force, moment in zip(pieces, block.forces, block.moments, strict=True):
        sums, area = (
            totals.get(wall.element.plate.name, [0.0] * 3),
            piece.length * wall.thickness * len(wall.element.copies),
        )
        totals[wall.element.plate.name] = [sums[0] + area, sums[1] + force, sums[2] + moment]
    working.given(
        "z_pl",
        round(abs(block.neutral_axis), 3),
        MM,
        "Neutral axis at which the forces balance, above the bottom flange",
        "Bisection",
    )
    rows: list[Row] = [
        (part, area, round(force, 4), moment) for part, (area, force, moment) in totals.items()
    ]
    stresses = (
        "is at yield throughout"
        if is_plastic
        else "is linear up to yield in compression, and is held at yield in tension"
    )
    caption = (
        f"The stress {stresses}. `dN` and `dW` are each part's force, and its moment about that axis, "
        "over `f_yb`."
    )
    source = "EN 1993-1-5 7.1" if is_plastic else "EN 1993-1-3 6.1.4.2"
    return summed_table(
        working,
        caption,
        source,
        [PART, Column("dA", MM2), Column("dN", MM2)],
        [(Column("dW", MM3), name, what)],
        rows,
    )[0]


def plastic_moduli(working: Working, rib: Rib, compressed: str, effective: Effective) -> dict[str, Value]:
    """Of the effective flanges alone, and with the gross webs, for 6.1.10."""
    flanges = [wall for wall in rib.walls(effective.losses) if wall.element.group != "web"]
    webs = [wall for wall in rib.walls() if wall.element.group == "web"]
    return {
        "W_f": yielding_modulus(
            working, flanges, compressed, "W_f", "Plastic modulus of the effective flanges alone", True
        ),
        "W_pl": yielding_modulus(
            working, flanges + webs, compressed, "W_pl", "Plastic modulus with the gross webs", True
        ),
    }
