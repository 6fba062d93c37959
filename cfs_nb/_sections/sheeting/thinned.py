"""What an aluminium rib loses, by effective thickness: EN 1999-1-4 5.5."""

from collections.abc import Sequence
from typing import NamedTuple

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import MM, RATIO
from cfs_nb._mechanics.formulae import half
from cfs_nb._sections.plates import Loss
from cfs_nb._sections.profile import Plate
from cfs_nb._sections.sheeting.flanges import groove_of, groove_second_moment
from cfs_nb._sections.sheeting.narrowed import WithWeb
from cfs_nb._sections.sheeting.rib import Rib
from cfs_nb._sections.sheeting.webs import fold_in_bending, fold_in_compression, fold_second_moment
from cfs_nb._sections.stiffener_shape import Stretch
from cfs_nb._sections.stress import Service
from cfs_nb._standards.material import Material
from cfs_nb.codes import en1993_1_3 as ec3
from cfs_nb.codes import en1999_1_4 as ec9

_FIGURE_5_6, _FIGURE_5_7 = "EN 1999-1-4 Figure 5.6", "EN 1999-1-4 Figure 5.7"


class _Wall(NamedTuple):
    """A flange or a web after local buckling, but before that of its stiffeners."""

    group: str
    local: list[Loss]
    stiffener: Sequence[tuple[Stretch, Value]] = ()  # each part with its effective thickness
    sigma_cr: Value | None = None
    beta_s: Value | None = None


def in_bending(
    working: Working, rib: Rib, compressed: str, service: Service | None
) -> tuple[list[Loss], WithWeb]:
    """The losses of the flange alone, and the next step. 7.1(3) needs no section at the service stress."""
    flange = _flange(working, rib, compressed)
    first = _buckled(working, rib, flange, flange.sigma_cr)

    def with_web(draft: Working, e_c: Value, is_iterated: bool) -> list[Loss]:
        web = _web_in_bending(draft, rib, compressed, e_c)
        return _together(draft, rib, [flange], web) if web.sigma_cr else first + web.local

    return first, with_web


def in_compression(working: Working, rib: Rib) -> list[Loss]:
    flanges = [_flange(working, rib, group) for group in ("top", "bottom")]
    return _together(working, rib, flanges, _web_in_compression(working, rib))


def _thickness(working: Working, material: Material, tag: str, b_p: Value, psi: Value | None = None) -> Value:
    if psi is None:
        k = working.given(f"k_sigma_{tag}", 4, RATIO, "In uniform compression", "EN 1999-1-4 Table 5.3")
    else:
        k = working.step(ec9.k_sigma, f"k_sigma_{tag}", psi=psi)
    values = {"b_p": b_p, "t": material.t, "f_o": material.f_yb, "E": material.E, "k_sigma": k}
    slenderness = working.step(ec9.lambda_bar_p, f"lambda_bar_p_{tag}", **values)
    return working.step(ec9.t_eff, f"t_eff_{tag}", lambda_bar_p=slenderness, t=material.t)


def _uniform(working: Working, material: Material, plate: Plate) -> Value:
    working.heading(plate.name.capitalize(), 3)
    return _thickness(working, material, plate.tag, plate.b_p)


def _losses(material: Material, parts: Sequence[tuple[Stretch, Value]]) -> list[Loss]:
    return [Loss(*stretch, t) for stretch, t in parts if t < material.t]


def _whole(plate: Plate) -> Stretch:
    return Stretch(plate, 0, plate.b_p)


def _flange(working: Working, rib: Rib, group: str) -> _Wall:
    material, tag, grooves, outer = rib.metal(group), group[0], rib.grooves[group], rib.plate(group, "flat")
    t_outer = _uniform(working, material, outer)
    local = _losses(material, [(_whole(outer), t_outer)])
    if not grooves.number:
        return _Wall(group, local)
    groove = groove_of(rib, group)
    # The groove counts with the thickness of its most slender part.
    t_s = _uniform(working, material, max((each.plate for each in groove), key=lambda plate: plate.b_p))
    b_s = working.given(f"b_s_{tag}", sum(x.last for x in groove), MM, "Width round the groove", _FIGURE_5_6)
    b_2, t_inner, t_grooves, parts = outer.b_p, t_outer, t_s, []
    if grooves.number > 1:
        inner = rib.plate(group, "inner flat")
        working.heading(inner.name.capitalize(), 3)
        b_2, others = inner.b_p, grooves.number - 2
        if others:
            between = (others + 1) * inner.b_p + others * b_s
            b_2 = working.given(
                f"b_p_{tag}_2", between, MM, "Developed width between the outer grooves", _FIGURE_5_6
            )
        t_inner = _thickness(working, material, inner.tag, b_2)
        parts = [(_whole(inner), t_inner)]
        if others:
            n = working.given("n_s", grooves.number, RATIO, "Number of grooves", "Input")
            t_grooves = working.step(ec9.t_of_grooves, f"t_s_{tag}", n=n, t_s=t_s, t_eff=t_inner)
    parts += [(stretch, t_grooves) for stretch in groove[:2]]
    working.heading("Its stiffener", 3)
    strips = [working.step(half, f"b_{i}_{tag}_s", b=b) for i, b in ((1, outer.b_p), (2, b_2))]
    A_s = working.step(
        ec9.A_s,
        f"A_s_{tag}",
        t_eff_1=t_outer,
        b_1=strips[0],
        t_s=t_s,
        b_s=b_s,
        t_eff_2=t_inner,
        b_2=strips[1],
    )
    values = {
        "E": material.E,
        "A_s": A_s,
        "I_s": groove_second_moment(working, rib, group, 12),
        "t": material.t,
    }
    k_w = working.given("kappa_w", 1, RATIO, "No restraint by the webs is counted", "EN 1999-1-4 5.5.4.2(6)")
    rule, sizes = ec3.sigma_cr_s_one_groove, {"b_p": outer.b_p, "b_s": b_s}
    if grooves.number > 1:
        b_r = working.given(f"b_r_{tag}", grooves.width, MM, "Width across the groove", "Input")
        rule, sizes = (
            ec3.sigma_cr_s_two_grooves,
            {
                "b_1": working.step(ec3.b_1_two_grooves, b_p_1=outer.b_p, b_r=b_r),
                "b_e": working.step(ec3.b_e_two_grooves, b_p_1=outer.b_p, b_p_2=b_2, b_s=b_s),
            },
        )
    sigma_cr = working.step(rule, f"sigma_cr_s_{tag}", k_w=k_w, **values, **sizes)
    beside = Stretch(outer, *outer.between(1, 0, strips[0])), t_outer
    return _Wall(group, local + _losses(material, parts), [beside, *parts], sigma_cr)


def _web_in_bending(working: Working, rib: Rib, compressed: str, e_c: Value) -> _Wall:
    """Flats and folds are counted from the compressed flange."""
    near, material = int(compressed == "bottom"), rib.metal("web")
    plates = [each.plate for each in rib.group("web")][:: 1 - 2 * near]
    parts: list[tuple[Stretch, Value]] = []
    for plate in plates:
        depths = [abs(rib.h * (1 - near) - plate.edges[end][1]) for end in (near, 1 - near)]
        if depths[0] >= e_c - 1e-6:
            break
        working.heading(plate.name.capitalize(), 3)
        h_1, h_2 = (
            working.given(f"h_{i}", depth, MM, f"Compressed flange to its {which} edge", "Geometry")
            for i, depth, which in zip((1, 2), depths, ("nearer", "farther"), strict=True)
        )
        psi = working.step(ec9.psi, f"psi_{plate.tag}", e_c=e_c, h_1=h_1, h_2=h_2)
        t_eff = _thickness(working, material, plate.tag, plate.b_p, psi)
        parts.append((Stretch(plate, *plate.between(near, 0, plate.b_p / (1 - min(psi, 0)))), t_eff))
    local = _losses(material, parts)
    if len(parts) < 3:
        if len(plates) > 1:
            working.text("No fold is wholly in compression, so none buckles.")
        return _Wall("web", local)
    working.heading("The fold nearer to the compressed flange", 3)
    (before, t_1), (fold, t_s), (after, t_2) = parts[:3]
    is_cut = after.last - after.first < after.plate.b_p - 1e-9
    what = "A third of the compressed part of the next flat" if is_cut else "Half of the next flat"
    b_1 = working.step(half, "b_1_sa", b=before.plate.b_p)
    b_2 = working.given("b_2_sa", (after.last - after.first) / (3 if is_cut else 2), MM, what, _FIGURE_5_7)
    A_sa = working.step(
        ec9.A_s, "A_sa", t_eff_1=t_1, b_1=b_1, t_s=t_s, b_s=fold.plate.b_p, t_eff_2=t_2, b_2=b_2
    )
    I_s = fold_second_moment(working, rib, fold.plate, material.rules.beside_fold(working, material), "sa")
    held = [
        (Stretch(before.plate, *before.plate.between(1 - near, 0, b_1)), t_1),
        (fold, t_s),
        (Stretch(after.plate, *after.plate.between(near, 0, b_2)), t_2),
    ]
    return _Wall("web", local, held, *fold_in_bending(working, rib, compressed, e_c, A_sa, I_s) or ())


def _web_in_compression(working: Working, rib: Rib) -> _Wall:
    """Each fold is a strut on the spring of 5.5.3.1. The weaker stands for both."""
    material, plates = rib.metal("web"), [each.plate for each in rib.group("web")]
    thicknesses, held, stresses = {plate: _uniform(working, material, plate) for plate in plates}, [], []
    for number, fold in enumerate(plates[1::2]):
        working.heading(f"Buckling of {fold.name}", 3)
        before, after = plates[2 * number], plates[2 * number + 2]
        t_1, t_s, t_2 = (thicknesses[plate] for plate in (before, fold, after))
        b_1, b_2 = (working.step(half, f"b_{i}_s", b=plate.b_p) for i, plate in ((1, before), (2, after)))
        A_s = working.step(ec9.A_s, t_eff_1=t_1, b_1=b_1, t_s=t_s, b_s=fold.b_p, t_eff_2=t_2, b_2=b_2)
        I_s = fold_second_moment(working, rib, fold, material.rules.beside_fold(working, material), fold.tag)
        stresses.append(fold_in_compression(working, rib, number, A_s, I_s))
        held += [
            (Stretch(before, *before.between(1, 0, b_1)), t_1),
            (_whole(fold), t_s),
            (Stretch(after, 0, b_2), t_2),
        ]
    local = _losses(material, [(_whole(plate), t) for plate, t in thicknesses.items()])
    if not stresses:
        return _Wall("web", local)
    beta_s = working.given("beta_s", 1, RATIO, "In axial compression", "EN 1999-1-4 5.5.4.4(1)")
    return _Wall("web", local, held, min(stresses), beta_s)


def _buckled(working: Working, rib: Rib, wall: _Wall, sigma_cr: Value | None) -> list[Loss]:
    """With its stiffeners buckled at this stress."""
    if sigma_cr is None:
        return wall.local
    material = rib.metal(wall.group)
    chi_d = working.step(ec9.chi_d, f"chi_d_{wall.group[0]}", f_o=material.f_yb, sigma_cr_s=sigma_cr)
    reduced = {
        name: working.step(ec9.t_red, f"t_red_{name.split('_', 2)[2]}", chi_d=chi_d, t_eff=t)
        for name, t in {t.name: t for _, t in wall.stiffener}.items()
    }
    return wall.local + _losses(material, [(stretch, reduced[t.name]) for stretch, t in wall.stiffener])


def _together(working: Working, rib: Rib, flanges: Sequence[_Wall], web: _Wall) -> list[Loss]:
    """Stiffeners in a flange and in the web buckle together: 5.5.4.4."""
    working.heading("Buckling of the stiffeners", 3)
    losses, stresses = [], []
    for flange in flanges:
        sigma_cr = flange.sigma_cr
        if sigma_cr and web.sigma_cr and web.beta_s:
            values = {"sigma_cr_s": sigma_cr, "sigma_cr_sa": web.sigma_cr, "beta_s": web.beta_s}
            stresses.append(
                sigma_cr := working.step(ec3.sigma_cr_mod, f"sigma_cr_mod_{flange.group[0]}", **values)
            )
        losses += _buckled(working, rib, flange, sigma_cr)
    return losses + _buckled(working, rib, web, min(stresses) if stresses else web.sigma_cr)
