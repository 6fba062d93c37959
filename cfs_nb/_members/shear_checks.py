"""What the checks of shear need of a folded section: EN 1993-1-3 6.1.5 and 6.1.10."""

import math

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import MM, MM2, MM3
from cfs_nb._mechanics import stability
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.losses import walls
from cfs_nb._sections.resistance.plastic import plastic_modulus
from cfs_nb._sections.resistance.shear import web_panels
from cfs_nb._sections.resistances import Resistances
from cfs_nb.codes import en1993_1_3 as ec3

_SHEAR = "EN 1993-1-3 6.1.5"


def limit_webs(working: Working, resistances: Resistances) -> None:
    if resistances.V_b_Rd is None or any(web.panel.free_end is not None for web in resistances.webs):
        working.outside_scope(
            "shear_web", "Shear is covered only for webs that lie between two flanges", _SHEAR
        )


def plastic_moments(
    working: Working, section: CrossSection, resistances: Resistances, M_y: float
) -> list[Value]:
    """Of the effective flanges alone, and with the gross webs: EN 1993-1-5 7.1."""
    bending, t, webs = resistances.against("y", M_y), section.material.t, web_panels(section)
    if bending.losses is resistances.bending["y"][0].losses:
        bending = resistances.bending["y"][0]
    flanges = [wall for wall in walls(section.profile, bending.losses, t) if wall[0] not in webs]
    whole = flanges + [wall for wall in walls(section.profile, [], t) if wall[0] in webs]
    what = "Plastic modulus of the effective flanges alone"
    if len({panel for panel, _, thickness in flanges if thickness}) > 1:
        W_f = plastic_modulus(working, section, flanges, bending.loading, "W_f", what)
    else:
        W_f = working.given("W_f", 0, MM3, what, "No pair of flanges")
    W_pl = plastic_modulus(
        working, section, whole, bending.loading, "W_pl_eff", "Plastic modulus with the gross webs"
    )
    strength = {"f_yb": section.material.f_yb, "gamma_M0": section.material.gamma_M0}
    return [
        working.step(ec3.M_Rd_of_modulus, name, W=W, **strength)
        for name, W in (("M_f_Rd", W_f), ("M_pl_Rd", W_pl))
    ]


def limit_flange_shear(working: Working, section: CrossSection, V_y_Ed: Value) -> None:
    """No clause covers shear along y in an open section, so it must be low enough not to matter."""
    material, flanges = section.material, [x for x in section.profile.panels if x.slope < 45 and not x.is_lip]
    if not flanges:
        working.outside_scope("shear_y", "No flange can carry the shear along y", "EN 1993-1-3 6.1.5")
        return
    area = material.t * sum(x.plate.b_p * math.cos(math.radians(x.slope)) for x in flanges)
    A_v = working.given("A_v", area, MM2, "Area of the flanges, along y", "Geometry")
    widest = max(x.plate.b_p * (1 if x.free_end is None else 3) for x in flanges)
    what = "The widest flange; an outstand buckles in shear as a web of three times its width"
    s_w = working.given("s_w", widest, MM, what, "Geometry")
    slenderness = working.step(ec3.lambda_bar_w, s_w=s_w, t=material.t, f_yb=material.f_yb, E=material.E)
    f_bv = material.rules.shear_strength(working, material, slenderness, cleats=False)
    working.limit(
        "shear_y",
        stability.flange_shear_is_low,
        "Peak shear stress in the flanges, if it is to be neglected",
        V_y_Ed=V_y_Ed,
        A_v=A_v,
        f_bv=f_bv,
        gamma_M0=material.gamma_M0,
    )
