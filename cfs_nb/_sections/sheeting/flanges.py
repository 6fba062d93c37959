"""A flange in uniform compression, with any number of grooves: EN 1993-1-3 5.5.3.4.2."""

from typing import NamedTuple

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import MM, MM4, RATIO
from cfs_nb._sections.plates import Internal, Loss, Plates
from cfs_nb._sections.sheeting.rib import Rib
from cfs_nb._sections.stiffener_shape import Frame, Stretch, stiffener_shape
from cfs_nb._sections.stress import COMPRESSION, Critical, Service, StressField
from cfs_nb._standards.material import Material
from cfs_nb.codes import en1993_1_3 as ec3
from cfs_nb.codes import en1993_1_5 as ec5

FIGURE_5_11 = "EN 1993-1-3 Figure 5.11"


class Flange(NamedTuple):
    """After local buckling, but before that of its stiffeners."""

    group: str
    local: list[Loss]
    stiffener: list[Stretch] = []  # noqa: RUF012
    sigma_cr: Value | None = None
    rho_local: Value | None = None  # only with three or more grooves


def uniform_plates(material: Material, service: Service | None = None) -> Plates:
    return Plates(material, StressField(COMPRESSION, (0, 0), 1), service, Critical())


def compressed_flange(
    working: Working, rib: Rib, group: str, service: Service | None, is_axial: bool = False
) -> Flange:
    plates, count = uniform_plates(rib.metal(group), service), rib.grooves[group].number
    flats: dict[str, Internal] = {}
    local: list[Loss] = []
    for role in ("flat", "inner flat", "groove base"):
        if (group, role) in rib.elements:
            working.heading(rib.plate(group, role).name.capitalize(), 3)
            flats[role] = plates.internal(working, rib.plate(group, role))
            local += flats[role].losses(working)
    if count > 2:
        return _many_grooves(working, rib, group, local)
    if not count:
        return Flange(group, local)
    if service:
        working.text(
            f"In service a stiffener keeps its thickness ({working.cite('EN 1993-1-3 5.5.3.4.2(12)')})."
        )
        return Flange(group, local)
    return _one_or_two_grooves(working, rib, group, flats, local, is_axial)


def flange_losses(
    working: Working, rib: Rib, flange: Flange, sigma_cr: Value | None, service: Service | None = None
) -> list[Loss]:
    """With its stiffeners buckled at this stress."""
    material, tag = rib.metal(flange.group), flange.group[0]
    if sigma_cr is None:
        return flange.local
    if flange.rho_local is None:
        t_red = working.step(
            ec3.t_red,
            f"t_red_{tag}",
            chi_d=distortional_factor(working, material, sigma_cr, tag),
            t=material.t,
        )
        return flange.local + [Loss(*stretch, t_red) for stretch in flange.stiffener if t_red < material.t]
    slenderness = working.step(
        ec3.lambda_bar_p_numerical,
        f"lambda_bar_p_{tag}_s",
        "Slenderness of the whole flange",
        f_yb=material.f_yb,
        sigma_cr=sigma_cr,
    )
    if service:
        stress = {"sigma_com_Ed": service.sigma, "f_yb": material.f_yb, "gamma_M0": service.gamma_M_ser}
        slenderness = working.step(ec5.lambda_bar_p_red, lambda_bar_p=slenderness, **stress)
    psi = working.given("psi", 1, RATIO, "Stress ratio", "Uniform compression")
    rho = working.step(ec5.rho_internal, f"rho_{tag}_s", lambda_bar_p=slenderness, psi=psi)
    t_red = working.step(
        ec3.t_red_many_grooves, f"t_red_{tag}", rho=rho, rho_loc=flange.rho_local, t=material.t
    )
    return [
        Loss(each.plate, 0, each.plate.b_p, t_red) for each in rib.group(flange.group) if t_red < material.t
    ]


def distortional_factor(working: Working, material: Material, sigma_cr: Value, tag: str) -> Value:
    slenderness = working.step(
        ec3.lambda_bar_d, f"lambda_bar_d_{tag}", f_yb=material.f_yb, sigma_cr_s=sigma_cr
    )
    return working.step(ec3.chi_d, f"chi_d_{tag}", lambda_bar_d=slenderness)


def own_second_moment(rib: Rib, group: str, t: float) -> float:
    """Of a whole flange about its own centroid, without the terms in t³."""
    parts = [
        (piece.moments(), len(each.copies))
        for each in rib.group(group)
        for piece in each.plate.strip.cut(0, each.plate.b_p)
    ]
    z = sum(n * m.length * m.z for m, n in parts) / sum(n * m.length for m, n in parts)
    return t * sum(n * (m.zz + m.length * (m.z - z) ** 2) for m, n in parts)


def _many_grooves(working: Working, rib: Rib, group: str, local: list[Loss]) -> Flange:
    material, tag = rib.metal(group), group[0]
    working.heading("The flange with all its stiffeners", 3)
    b_e = working.given(f"b_e_{tag}", rib.developed(group), MM, "Its developed width", FIGURE_5_11)
    counts = {each.plate: len(each.copies) for each in rib.group(group)}
    left = 1 - sum(counts[loss.plate] * (loss.last - loss.first) for loss in local) / b_e
    rho_local = working.given(
        f"rho_{tag}_loc", left, RATIO, "Share of it that local buckling leaves", "Above"
    )
    what = "Its second moment of area about its own centroid"
    I_s = working.given(f"I_s_{tag}", own_second_moment(rib, group, material.t), MM4, what, FIGURE_5_11)
    sigma_cr = working.step(
        ec3.sigma_cr_s_many_grooves,
        f"sigma_cr_s_{tag}",
        E=material.E,
        I_s=I_s,
        t=material.t,
        b_o=rib.widths[group],
        b_e=b_e,
    )
    return Flange(group, local, [], sigma_cr, rho_local)


def _one_or_two_grooves(
    working: Working, rib: Rib, group: str, flats: dict[str, Internal], local: list[Loss], is_axial: bool
) -> Flange:
    material, tag, outer = rib.metal(group), group[0], flats["flat"]
    t, inner = material.t, flats.get("inner flat")
    working.heading("Its stiffener", 3)
    groove = groove_of(rib, group)
    b_s = working.given(
        f"b_s_{tag}", sum(each.last for each in groove), MM, "Width round the groove", FIGURE_5_11
    )
    b_r = working.given(f"b_r_{tag}", rib.grooves[group].width, MM, "Width across it", "Input")
    kept = b_s
    if lost := sum(loss.last - loss.first for loss in local if loss.plate in {each.plate for each in groove}):
        kept = working.given(
            f"b_s_eff_{tag}", b_s - lost, MM, "Width round it, less what its base loses", "Above"
        )
    beside = [outer.parts[1], (inner or outer).parts[0 if inner else 1]]
    A_s = working.step(ec3.A_s_groove, f"A_s_{tag}", t=t, b_s=kept, b_e_1=beside[0], b_e_2=beside[1])
    I_s = groove_second_moment(working, rib, group, 15)
    b_p = outer.plate.b_p
    if b_r > b_p:
        b_p = working.step(ec3.b_p_beside_groove, b_p=b_p, b_r=b_r)
    if inner:
        sizes = {
            "b_1": working.step(ec3.b_1_two_grooves, b_p_1=b_p, b_r=b_r),
            "b_e": working.step(ec3.b_e_two_grooves, b_p_1=b_p, b_p_2=inner.plate.b_p, b_s=b_s),
        }
        wave, restraint, critical = ec3.l_b_two_grooves, ec3.k_wo_two_grooves, ec3.sigma_cr_s_two_grooves
    else:
        sizes = {"b_p": b_p, "b_s": b_s}
        wave, restraint, critical = ec3.l_b_one_groove, ec3.k_wo_one_groove, ec3.sigma_cr_s_one_groove
    if is_axial or rib.metal("web").t < t:
        k_w = working.given("k_w", 1, RATIO, "The webs give no restraint", "EN 1993-1-3 5.5.3.4.2(2), (6)")
    else:
        l_b = working.step(wave, I_s=I_s, t=t, **sizes)
        k_w = working.step(ec3.k_w, k_wo=working.step(restraint, s_w=rib.s_w, **sizes), l_b=l_b, s_w=rib.s_w)
    sigma_cr = working.step(
        critical, f"sigma_cr_s_{tag}", k_w=k_w, E=material.E, A_s=A_s, I_s=I_s, t=t, **sizes
    )
    held = [Stretch(outer.plate, *outer.plate.between(1, 0, beside[0]))]
    held += [Stretch(inner.plate, *inner.plate.between(end, 0, beside[1])) for end in (0, 1)] if inner else []
    return Flange(group, local, held + groove[:2], sigma_cr)


def groove_of(rib: Rib, group: str) -> list[Stretch]:
    roles = [role for role in ("groove side", "groove base", "groove side") if (group, role) in rib.elements]
    return [Stretch(rib.plate(group, role), 0, rib.plate(group, role).b_p) for role in roles]


def groove_second_moment(working: Working, rib: Rib, group: str, times: int) -> Value:
    """With so many thicknesses of the flat on each side."""
    t, name, outer = rib.metal(group).t, f"b_{times}_{group[0]}", rib.plate(group, "flat")
    what = f"{times}`t` of the flat, if it has that"
    strips = [working.given(name, min(times * t, outer.b_p), MM, what, FIGURE_5_11)]
    stretches = [Stretch(outer, *outer.between(1, 0, strips[0]))] * 2
    if (group, "inner flat") in rib.elements:
        inner, what = rib.plate(group, "inner flat"), "The same, up to half of the inner flat"
        strips.append(working.given(f"{name}_i", min(times * t, inner.b_p / 2), MM, what, FIGURE_5_11))
        stretches[1] = Stretch(inner, 0, strips[1])
    strip = outer.strip
    frame = Frame(strip.ends[1], strip.direction, 1 if strip.turns[1] > 0 else -1, is_at_edge=False)
    parts = [stretches[0], *groove_of(rib, group), stretches[1]]
    return stiffener_shape(working, parts, strips, frame, t, f"{group[0]}_{times}", FIGURE_5_11).I_s
