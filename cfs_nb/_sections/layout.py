"""Finds the plane elements and stiffeners of an outline, and holds them to the limits of 5.1 and 5.2."""

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._mechanics.midline import fold
from cfs_nb._sections.material import Material
from cfs_nb._sections.profile import EdgeStiffener, Outline, Plate, Profile
from cfs_nb.codes import en1993_1_3 as ec3


def lay_out(working: Working, outline: Outline, r: Value, material: Material, rounded: bool) -> Profile:
    profile = Profile(outline, _plates(working, outline, r, material.t, rounded), r)
    working.heading("Limits on proportions", 2)
    working.limit(
        "corner_radius", ec3.radius_needs_no_tests, r=r, t=material.t, E=material.E, f_yb=material.f_yb
    )
    if not rounded:
        narrowest = min(plate.b_p for plate in profile.plates)
        allowed = working.limit("sharp_corners", ec3.corners_may_be_ignored, r=r, t=material.t, b_p=narrowest)
        verdict = "allows that for resistance" if allowed else "does not allow that here"
        working.note(f"Corners are taken as sharp, for stiffness too. EN 1993-1-3 5.1(3) {verdict}.")
    _find_edge_stiffeners(working, profile)
    _limit_slenderness(working, profile, material.t)
    return profile


def _plates(working: Working, outline: Outline, r: Value, t: Value, rounded: bool) -> list[Plate]:
    radius = 0.0
    gaps: dict[float, Value] = {}
    if rounded:
        radius = r_m = working.step(ec3.r_m, r=r, t=t)
        for angle in sorted(outline.angles, key=lambda angle: angle != 90):
            if angle not in gaps:
                name = f"g_r_{len(gaps) + 1}" if gaps else "g_r"
                gaps[angle] = working.step(ec3.g_r, name, r_m=r_m, phi=angle)
    plates, last = [], len(outline.elements) - 1
    for i, (strip, element) in enumerate(zip(fold(outline.points, radius), outline.elements, strict=True)):
        name, what = f"b_p_{element.tag}", f"Notional flat width of the {element.name}"
        corners = [gaps.get(angle) for angle in outline.angles[max(i - 1, 0) : i + 1]]
        match corners:
            case [Value() as first, Value() as second]:
                b_p = working.step(
                    ec3.b_p_internal, name, what, b_m=element.midline, g_r_1=first, g_r_2=second
                )
            case [Value() as only]:
                b_p = working.step(ec3.b_p_outstand, name, what, b_m=element.midline, g_r=only)
            case _:
                b_p = working.given(name, element.midline, element.midline.unit, what, "Sharp corners")
        plates.append(Plate(strip, *element, b_p, 0 if i == 0 else 1 if i == last else None))
    return plates


def _find_edge_stiffeners(working: Working, profile: Profile) -> None:
    """An end element stiffens its neighbour if that is held at its other edge by a web."""
    if len(profile.plates) < 5:
        return
    for end, order in enumerate((1, -1)):
        lip, flange, web, opposite = profile.plates[::order][:4]
        angle = profile.outline.angles[::order][0]
        if _lip_counts(working, lip, flange, angle):
            profile.stiffeners.append(EdgeStiffener(flange, end, lip, angle, web.midline, opposite))
        else:
            lip.is_ignored, flange.free_end = True, end
            working.note(
                f"The {lip.name} is too short to stiffen its flange, and is left out of the effective "
                "sections (EN 1993-1-3 5.2(2))."
            )


def _lip_counts(working: Working, lip: Plate, flange: Plate, angle: Value) -> bool:
    c, b, name = lip.outside, flange.outside, f"The {lip.name}"
    if angle != 90:
        c = working.step(ec3.c_perpendicular, c=c, phi=angle)
    if not working.decide(
        ec3.lip_is_long_enough, f"Whether the {lip.name} is long enough to count", c=c, b=b
    ):
        return False
    working.limit(f"length_{lip.id}", ec3.lip_is_short_enough, f"{name} is not too long", c=c, b=b)
    if angle != 90:
        what = f"{name} is turned far enough to stiffen its flange"
        working.limit(f"angle_{lip.id}", ec3.lip_angle_in_range, what, phi=angle)
    if not ec3.k_sigma_lip_applies(b_p_c=lip.b_p, b_p=flange.b_p):
        working.limit(f"buckling_factor_{lip.id}", ec3.k_sigma_lip_applies, b_p_c=lip.b_p, b_p=flange.b_p)
    return True


def _limit_slenderness(working: Working, profile: Profile, t: Value) -> None:
    flanges = [stiffener.flange for stiffener in profile.stiffeners]
    for plate in profile.plates:
        if plate.is_ignored:
            continue
        if plate in flanges:
            rule = ec3.lipped_flange_in_range
        else:
            rule = ec3.internal_in_range if plate.free_end is None else ec3.outstand_in_range
        what = f"Width-to-thickness ratio of the {plate.name}"
        working.limit(f"slenderness_{plate.id}", rule, what, b=plate.outside, t=t)
