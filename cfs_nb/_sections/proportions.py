"""The limits of EN 1993-1-3 5.1 and 5.2, and which lips they let count."""

from collections.abc import Sequence

from cfs_nb._calc.clause import Clause
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.profile import Chain, EdgeStiffener, Panel
from cfs_nb._sections.stress import Loading
from cfs_nb._sections.widths import the
from cfs_nb._standards.material import Material
from cfs_nb.codes import en1993_1_3 as ec3

_LEAST_BRIM = 0.1  # of its web; anything narrower is no flange, even in tension


def limit_corners(working: Working, chain: Chain, r: Value, material: Material, rounded: bool) -> None:
    working.limit(
        "corner_radius", ec3.radius_needs_no_tests, r=r, t=material.t, E=material.E, f_yb=material.f_yb
    )
    if not rounded:
        narrowest = min(plate.b_p for panel in chain.panels for plate in panel.flats)
        allowed = working.limit("sharp_corners", ec3.corners_may_be_ignored, r=r, t=material.t, b_p=narrowest)
        verdict = "allows that for resistance" if allowed else "does not allow that here"
        working.note(
            f"Corners are taken as sharp, for stiffness too. {working.cite('EN 1993-1-3 5.1(3)')} {verdict}."
        )


def edge_stiffener(working: Working, chain: Chain, end: int, count: int, t: Value) -> None:
    """Adds the stiffener at this end of the chain, or has its folds ignored."""
    *folds, flange, web, opposite = chain.panels[:: -1 if end else 1][: count + 3]
    folds.reverse()
    for fold in folds:
        fold.is_lip = True
    lip, turns = folds[0], flange.plate.strip.turns
    is_brim = count == 1 and turns[0] * turns[1] < 0 and lip.outside >= _LEAST_BRIM * flange.outside
    c = _lip_size(working, lip, flange, end)
    what = f"Whether {the(lip.plate.name)} is long enough to count"
    is_short = not working.decide(ec3.lip_is_long_enough, what, c=c, b=flange.outside)
    if is_short and not is_brim:
        _ignore(working, folds, flange, end)
        return
    if is_short:
        working.note(
            f"{_opening(lip)} is too short to be a stiffener, and is left out of each effective section "
            f"that compresses it ({working.cite('EN 1993-1-3 5.2(2)')})."
        )
    _limit_lip(working, lip, flange, end, None if is_brim else c)
    if count == 2 and not _second_fold_counts(working, folds[1], lip, flange, end):
        _ignore(working, [folds.pop()], lip, end)
    widths = {"b_p_c": lip.plate.b_p, "b_p": flange.plate.b_p}
    if len(folds) == 1 and not is_brim and not working.draft().decide(ec3.k_sigma_lip_applies, **widths):
        working.limit(f"buckling_factor_{lip.plate.id}", ec3.k_sigma_lip_applies, **widths)
    chain.stiffeners.append(
        EdgeStiffener(flange, end, [fold.plate for fold in folds], web, opposite, is_brim, is_short)
    )


def limit_slenderness(working: Working, chain: Chain, material: Material) -> None:
    for panel in chain.panels:
        if not panel.is_ignored:
            plate, rule = panel.plate, _table_5_1(chain, panel)
            what = f"Width-to-thickness ratio of {the(plate.name)}"
            size = {"c" if rule is ec3.first_fold_in_range else "b": panel.outside}
            working.limit(f"slenderness_{plate.id}", rule, what, t=material.t, **size)
        if panel.stiffeners:
            b = max(fold.b_p for stiffener in panel.stiffeners for fold in stiffener.folds)
            name = f"stiffeners_{panel.plate.id}"
            working.limit(name, ec3.fold_is_fully_effective, b=b, t=material.t, epsilon=material.epsilon)


def limit_freed_webs(working: Working, section: CrossSection, loadings: Sequence[Loading]) -> None:
    """A web is an outstand wherever its short brim is compressed, and so ignored."""
    fields = [section.stress_field(loading) for loading in loadings]
    for stiffener in section.profile.chains[0].stiffeners:
        web = stiffener.flange
        if stiffener.is_short and any(
            field.compression(web.plate.edges[stiffener.end]) > 0 for field in fields
        ):
            what = f"Width-to-thickness ratio of {the(web.plate.name)}, without its brim"
            working.limit(
                f"outstand_{web.plate.id}", ec3.outstand_in_range, what, b=web.outside, t=section.material.t
            )


def _table_5_1(chain: Chain, panel: Panel) -> Clause:
    for stiffener in chain.stiffeners:
        if stiffener.flange is panel and not stiffener.is_brim:
            return (
                ec3.lipped_flange_in_range if len(stiffener.folds) == 1 else ec3.double_fold_flange_in_range
            )
    if panel.free_end is not None:
        return ec3.outstand_in_range
    return ec3.first_fold_in_range if panel.is_lip else ec3.internal_in_range


def _opening(panel: Panel) -> str:
    return the(panel.plate.name).capitalize()


def _lip_size(working: Working, lip: Panel, flange: Panel, end: int) -> Value:
    angle = flange.angles[end]
    if angle is None or angle == 90:
        return lip.outside
    return working.step(ec3.c_perpendicular, c=lip.outside, phi=angle)


def _limit_lip(working: Working, lip: Panel, flange: Panel, end: int, c: Value | None) -> None:
    if c is not None:
        what = f"Length of {the(lip.plate.name)}"
        working.limit(f"length_{lip.plate.id}", ec3.lip_is_short_enough, what, c=c, b=flange.outside)
    _limit_angle(working, lip, flange.angles[end])


def _limit_angle(working: Working, fold: Panel, angle: Value | None) -> None:
    if angle is not None and angle != 90:
        what = f"Angle of {the(fold.plate.name)}, as a stiffener"
        working.limit(f"angle_{fold.plate.id}", ec3.lip_angle_in_range, what, phi=angle)


def _second_fold_counts(working: Working, fold: Panel, lip: Panel, flange: Panel, end: int) -> bool:
    sizes = {"d": fold.outside, "b": flange.outside}
    if not working.decide(
        ec3.return_is_long_enough, f"Whether {the(fold.plate.name)} is long enough to count", **sizes
    ):
        return False
    working.limit(
        f"length_{fold.plate.id}", ec3.return_is_short_enough, f"Length of {the(fold.plate.name)}", **sizes
    )
    _limit_angle(working, fold, lip.angles[end])
    return True


def _ignore(working: Working, folds: list[Panel], holder: Panel, end: int) -> None:
    for fold in folds:
        fold.is_ignored = True
    holder.free_end = end
    working.note(
        f"{_opening(folds[0])} is too short to be a stiffener, and is left out of the effective sections "
        f"({working.cite('EN 1993-1-3 5.2(2)')})."
    )
