"""Flanges with an edge stiffener: EN 1993-1-3 5.5.3.2."""

from collections.abc import Mapping, Sequence
from functools import partial

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import RATIO
from cfs_nb._sections.plates import Loss, Plates
from cfs_nb._sections.profile import EdgeStiffener
from cfs_nb._sections.stiffener_shape import Frame, Shape
from cfs_nb._sections.stiffeners import Member, Strut, buckle, lip_width
from cfs_nb._sections.widths import the
from cfs_nb.codes import en1993_1_3 as ec3


def stiffened_flanges(
    working: Working, plates: Plates, stiffeners: Sequence[EdgeStiffener], iterate: bool
) -> list[Loss]:
    struts = []
    for stiffener in stiffeners:
        flange, end = stiffener.flange.plate, stiffener.end
        strip, outwards = flange.strip, 1 if end else -1
        along = outwards * strip.direction[0], outwards * strip.direction[1]
        strut = Strut(
            f"the edge stiffener of {the(flange.name)}",
            flange.tag,
            _members(working, plates, stiffener),
            [],
            Frame(strip.ends[1 - end], along, 1 if strip.turns[end] * outwards > 0 else -1, is_at_edge=True),
            partial(_spring, plates, stiffener),
            ec3.sigma_cr_s_edge,
        )
        struts.append(strut)
    return buckle(working, plates, struts, iterate)


def _members(working: Working, plates: Plates, stiffener: EdgeStiffener) -> list[Member]:
    flange, end, (*first_fold, lip) = stiffener.flange.plate, stiffener.end, stiffener.folds
    working.heading(f"{flange.name.capitalize()} and its edge stiffener, with that taken as rigid", 3)
    element = plates.internal(working, flange, end)
    members = [Member(flange, {end: element.parts[end]}, element.slenderness, element)]
    for fold in first_fold:
        element = plates.internal(working, fold, end, as_uniform=True)
        members.append(Member(fold, element.parts, element.slenderness, element))

    def k_sigma(name: str) -> Value:
        if first_fold or stiffener.is_brim:
            return plates.uniform_outstand(working, name)
        return working.step(ec3.k_sigma_lip, name, b_p_c=lip.b_p, b_p=flange.b_p)

    slenderness = plates.plate_slenderness(working, lip, k_sigma)
    return [*members, Member(lip, {1 - end: lip_width(working, plates, lip, slenderness)}, slenderness)]


def _spring(
    plates: Plates, stiffener: EdgeStiffener, working: Working, shapes: Mapping[Strut, Shape]
) -> Value:
    material, name = plates.material, f"K_{stiffener.flange.plate.tag}"
    by_flange = {strut.tag: shape for strut, shape in shapes.items()}
    own = by_flange[stiffener.flange.plate.tag]
    other = by_flange.get(stiffener.opposite.plate.tag, own)
    assert own.b_1 is not None and other.b_1 is not None
    frame = {
        "E": material.E,
        "t": material.t,
        "nu": material.nu,
        "b_1": own.b_1,
        "h_w": stiffener.web.developed,
    }
    if other is not own:
        k_f = working.step(ec3.k_f, A_s2=other.A_s, A_s1=own.A_s)
    elif plates.is_compressed(stiffener.opposite.plate):
        what = "The other flange is compressed but has no stiffener that is; it is taken as this one's equal"
        k_f = working.given("k_f", 1, RATIO, what, "EN 1993-1-3 5.5.3.1(5)")
    else:
        return working.step(ec3.K_edge_alone, name, **frame)
    return working.step(ec3.K_edge, name, b_2=other.b_1, k_f=k_f, **frame)
