"""Local transverse forces: 6.1.7."""

from typing import NamedTuple

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import MM, RATIO
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.profile import Panel
from cfs_nb._sections.resistance.shear import Web, together
from cfs_nb.codes import en1993_1_3 as ec3

_CLAUSE = "EN 1993-1-3 6.1.7"
_THICKEST_OPPOSED = 2  # mm; lipped webs up to 1.5 mm were safe in tests, and plain ones from 3.8 mm were not
_OPPOSED_TESTS = (
    f"A web over {_THICKEST_OPPOSED} mm thick with plain flanges is not covered between opposing forces. In "
    "24 tests by Young and Hancock (2001), such channels failed at 0.49 to 0.89 of (6.15f) and (6.15g). "
    "Carry the forces on cleats"
)
_HELD_WEB_TESTS = (
    "`web_held` is unsafe for a single web whose flanges are only bolted to its bearings. In 144 such tests "
    "by Beshara and Schuster (2000), the webs reached 0.87 of (6.16) on average, and 0.58 at the least. "
    "Set it only where a stiffener or another member stops the web rotating."
)


class Bearing(NamedTuple):
    """How a force is applied. The defaults are those of one force at an end."""

    s_s: Value
    gamma_M1: Value
    end_distance: Value | None = None
    support_distance: Value | None = None  # None for a reaction
    beta_V: Value | None = None
    is_opposed: bool = False
    is_held: bool = False  # the web cannot rotate


def has_single_webs(section: CrossSection, webs: list[Web]) -> bool:
    return sum(web.copies for web in webs) == len(section.profile.chains)


def crippling_resistance(
    working: Working, section: CrossSection, webs: list[Web], bearing: Bearing, total: str = "R_w_Rd"
) -> Value | None:
    """None, with the reason as a limit, where the rules do not cover the webs."""
    if reason := _uncovered(section, webs):
        working.outside_scope(
            "web_crippling", f"Web crippling cannot be checked: {reason}. Use cleats", _CLAUSE
        )
        return None
    forces = []
    for number, web in enumerate(webs):
        is_alone = len(webs) == web.copies == 1 and not web.panel.stiffeners
        name, limit = (
            total if is_alone else f"{total}_{web.panel.plate.tag}",
            f"_{number + 1}" * (number > 0),
        )
        if bearing.s_s > web.h_w:
            working.note("The bearing is longer than the web is deep. Confirm that all of `s_s` is stiff.")
        rule = _single_web if has_single_webs(section, webs) else _one_of_several
        force = rule(working, section, web, bearing, name, limit)
        forces.append(_with_folds(working, section, web, force, limit) if web.panel.stiffeners else force)
    R_w_Rd = together(working, total, webs, forces)
    working.report(R_w_Rd)
    return R_w_Rd


def _uncovered(section: CrossSection, webs: list[Web]) -> str:
    if not webs or any(web.panel.free_end is not None for web in webs):
        return "the section has no web between two flanges"
    for web in webs:
        offsets = _fold_offsets(web.panel)
        if web.panel.developed is not web.panel.plate.midline and (
            len(offsets) != 2 or offsets[0] * offsets[1] >= 0
        ):
            return "6.1.7.4 covers only a web with two folds, on opposite sides of its system line"
    return ""


def _is_away_from_end(working: Working, web: Web, bearing: Bearing) -> bool:
    if bearing.end_distance is None:
        return False
    return working.decide(
        ec3.is_far_enough, "Whether the force is away from a free end", c=bearing.end_distance, h_w=web.h_w
    )


def _single_web(
    working: Working, section: CrossSection, web: Web, bearing: Bearing, name: str, limit: str
) -> Value:
    t, f_yb, r = section.material.t, section.material.f_yb, section.profile.r
    working.limit(f"web_crippling_range{limit}", ec3.single_web_in_range, h_w=web.h_w, t=t, r=r, phi=web.phi)
    is_inner, k = _is_away_from_end(working, web, bearing), working.step(ec3.k_strength, f_yb=f_yb)
    known = {
        "k": k,
        "r": r,
        "t": t,
        "phi": web.phi,
        "h_w": web.h_w,
        "s_s": bearing.s_s,
        "f_yb": f_yb,
        "gamma_M1": bearing.gamma_M1,
    }
    is_lipped = len(section.profile.chains[0].stiffeners) == 2
    is_held_by_twin = bearing.is_held and len(section.profile.chains) > 1
    if bearing.is_held and not is_held_by_twin:
        working.note(_HELD_WEB_TESTS)
    if bearing.is_opposed and not (is_lipped or is_held_by_twin) and t > _THICKEST_OPPOSED:
        working.outside_scope(f"opposed_plain_web{limit}", _OPPOSED_TESTS, "EN 1993-1-3 6.1.7.2")
    rule = {
        (False, False, False): ec3.R_w_Rd_end_lipped if is_lipped else ec3.R_w_Rd_end_plain,
        (False, False, True): ec3.R_w_Rd_inner,
        (False, True, False): ec3.R_w_Rd_end_opposed,
        (False, True, True): ec3.R_w_Rd_inner_opposed,
        (True, False, False): ec3.R_w_Rd_held_end,
        (True, False, True): ec3.R_w_Rd_held_inner,
        (True, True, False): ec3.R_w_Rd_held_end_opposed,
        (True, True, True): ec3.R_w_Rd_held_inner_opposed,
    }[bearing.is_held, bearing.is_opposed, is_inner]
    for symbol in rule._units:
        if symbol not in known:  # a coefficient, whose clause has its name
            coefficient = getattr(ec3, symbol)
            known[symbol] = working.step(coefficient, **{key: known[key] for key in coefficient._units})
    return working.step(rule, name, **{key: known[key] for key in rule._units})


def _one_of_several(
    working: Working, section: CrossSection, web: Web, bearing: Bearing, name: str, limit: str
) -> Value:
    material, r = section.material, section.profile.r
    sizes = {"t": material.t, "r": r, "phi": web.phi}
    working.limit(f"web_crippling_range{limit}", ec3.several_webs_in_range, h_w=web.h_w, **sizes)
    if bearing.end_distance is None:
        working.assume(
            f"The bearing is at least 40 mm clear of the free end ({working.cite('EN 1993-1-3 6.1.7.3(1)')})."
        )
    else:
        working.limit(f"web_crippling_end{limit}", ec3.bearing_is_clear_of_end, c=bearing.end_distance)
    is_clear = _is_away_from_end(working, web, bearing) and not bearing.is_opposed
    if is_clear and bearing.support_distance is not None:
        what = "Whether the load is away from a support"
        is_clear = working.decide(ec3.is_far_enough, what, c=bearing.support_distance, h_w=web.h_w)
    elif is_clear:
        working.assume("The local force is a reaction, or a load more than 1.5 `h_w` clear of a support.")
    what = f"Category {1 + is_clear}, for a hat section"
    alpha = working.given("alpha_R", 0.115 if is_clear else 0.057, RATIO, what, "EN 1993-1-3 6.1.7.3(5)")
    if is_clear and bearing.beta_V is not None:
        l_a = working.step(ec3.l_a_category_2, s_s=bearing.s_s, beta_V=bearing.beta_V)
    else:
        l_a = working.given("l_a", 10, MM, "Effective bearing length", "EN 1993-1-3 6.1.7.3(4)")
    strength = {"f_yb": material.f_yb, "E": material.E, "gamma_M1": bearing.gamma_M1}
    return working.step(ec3.R_w_Rd_several_webs, name, alpha=alpha, l_a=l_a, **sizes, **strength)


def _fold_offsets(panel: Panel) -> list[float]:
    (y0, z0), (dy, dz) = panel.plate.strip.ends[0], panel.plate.strip.direction
    return [(z - z0) * dy - (y - y0) * dz for y, z in (plate.strip.ends[1] for plate in panel.plates[:-1])]


def _with_folds(working: Working, section: CrossSection, web: Web, R_w_Rd: Value, limit: str) -> Value:
    """Either flange may be the loaded one, so the worse of each size is taken."""
    t, offsets = section.material.t, sorted(map(abs, _fold_offsets(web.panel)))
    e_min = working.given("e_min", offsets[0], MM, "Nearer fold, from the system line of the web", "Geometry")
    e_max = working.given("e_max", offsets[1], MM, "Farther fold", "Geometry")
    working.limit(f"web_folds{limit}", ec3.web_folds_in_range, e_max=e_max, t=t)
    panels = section.profile.panels
    at = panels.index(web.panel)
    b_d = max(panels[at - 1].developed, panels[(at + 1) % len(panels)].developed)
    s_p = max(flat.midline for flat in web.panel.flats)
    kappa = working.step(ec3.kappa_a_s, e_max=e_max, e_min=e_min, t=t, b_d=b_d, s_p=s_p)
    return working.step(ec3.R_w_Rd_stiffened, f"{R_w_Rd.name}_s", kappa_a_s=kappa, R_w_Rd=R_w_Rd)
