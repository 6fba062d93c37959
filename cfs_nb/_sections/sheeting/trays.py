"""The effective sections of a liner tray: EN 1993-1-3 10.2.2."""

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import MM4
from cfs_nb._sections.edge_stiffeners import stiffened_flanges
from cfs_nb._sections.outstands import outstand
from cfs_nb._sections.plates import Loss, Plates
from cfs_nb._sections.profile import EdgeStiffener, Panel
from cfs_nb._sections.sheeting.effective import Effective
from cfs_nb._sections.sheeting.flanges import compressed_flange, flange_losses, own_second_moment
from cfs_nb._sections.sheeting.rib import Rib, sum_walls
from cfs_nb._sections.stress import Critical, Loading, Service, StressField

NAMES = {"top": "narrow flange", "web": "web", "bottom": "wide flange"}


def wide_flange_stiffness(working: Working, rib: Rib) -> Value:
    t = rib.material.t
    flat = sum(
        each.plate.b_p * len(each.copies) * each.plate.strip.direction[0] ** 2 for each in rib.group("bottom")
    )
    what = "Second moment of area of the wide flange about its own centroid"
    return working.given(
        "I_a", own_second_moment(rib, "bottom", t) + flat * t**3 / 12, MM4, what, "EN 1993-1-3 Figure 10.9"
    )


def tray_in_bending(
    working: Working,
    rib: Rib,
    compressed: str,
    tag: str,
    has_lips: bool,
    iterate: bool,
    t_wide: Value | None = None,
    service: Service | None = None,
) -> Effective:
    """`t_wide` stands for the curling of the wide flange in tension."""
    field = StressField(
        Loading("y", 1 if compressed == "top" else -1), (0, 0), rib.h, origin="the wide flange"
    )
    if compressed == "bottom":
        flange = compressed_flange(working, rib, "bottom", service)
        losses = flange_losses(working, rib, flange, flange.sigma_cr, service)
    else:
        plates = Plates(
            rib.material, field._replace(centroid=(0, rib.h / 2), origin="mid-depth"), service, Critical()
        )
        losses = _narrow_flanges(working, rib, plates, has_lips, iterate and not service)
    if not has_lips and ("top", "lip") in rib.elements:
        losses.append(Loss(rib.plate("top", "lip"), 0, rib.plate("top", "lip").b_p))
    losses += [
        Loss(each.plate, 0, each.plate.b_p, t_wide)
        for each in rib.group("bottom")
        if t_wide and t_wide < rib.material.t
    ]
    working.heading("Neutral axis with effective flanges and gross webs", 3)
    z = sum_walls(working, list(rib.walls(losses)), "One tray.", "f", with_I=False).z
    working.heading("Web", 3)
    losses += (
        Plates(rib.material, field._replace(shift=z), service, Critical())
        .internal(working, rib.plate("web", "flat"))
        .losses(working)
    )
    working.heading("Effective section", 3)
    return Effective(losses, sum_walls(working, list(rib.walls(losses)), "What is left of one tray.", tag))


def _narrow_flanges(working: Working, rib: Rib, plates: Plates, has_lips: bool, iterate: bool) -> list[Loss]:
    if not has_lips:
        working.heading("Narrow flange", 3)
        return outstand(working, plates, rib.plate("top", "flat"), 0, False)
    narrow, web, wide = (
        Panel(plate := rib.plate(group, "flat"), plate.b_p, plate.b_p, (None, None)) for group in NAMES
    )
    web.developed = rib.h
    return stiffened_flanges(
        working, plates, [EdgeStiffener(narrow, 0, [rib.plate("top", "lip")], web, wide)], iterate
    )
