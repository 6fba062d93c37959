"""Webs and flanges with one or two grooves or folds: EN 1993-1-3 5.5.3.3."""

from collections.abc import Mapping
from functools import partial

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import MM
from cfs_nb._sections.plates import Internal, Loss, Plates
from cfs_nb._sections.profile import IntermediateStiffener, Panel, Plate
from cfs_nb._sections.stiffener_shape import Frame, Shape
from cfs_nb._sections.stiffeners import Member, Strut, buckle
from cfs_nb._sections.widths import the
from cfs_nb.codes import en1993_1_3 as ec3


def stiffened_panel(working: Working, plates: Plates, panel: Panel, iterate: bool) -> list[Loss]:
    active = [stiffener for stiffener in panel.stiffeners if _is_compressed(plates, stiffener)]
    if not active:
        # Nothing shows that a stiffener in tension is stiff enough to hold the flat beside it.
        working.heading(panel.plate.name.capitalize(), 3)
        working.text("Its stiffeners are not in compression, and are neglected.")
        return plates.internal(working, panel.plate).losses(working)
    elements: dict[Plate, Internal] = {}
    for number, flat in enumerate(panel.flats):
        if plates.is_compressed(flat):
            working.heading(f"{flat.name.capitalize()}, with the stiffeners taken as rigid", 3)
            elements[flat] = plates.internal(working, flat, 0 if number else 1)
    struts = [_strut(working, plates, panel, stiffener, active, elements) for stiffener in active]
    held = {member.plate for strut in struts for member in strut.members}
    losses = [
        loss for flat, element in elements.items() if flat not in held for loss in element.losses(working)
    ]
    return losses + buckle(working, plates, struts, iterate)


def frame_of(stiffener: IntermediateStiffener) -> Frame:
    strip = stiffener.before.strip
    return Frame(strip.ends[1], strip.direction, 1 if strip.turns[1] > 0 else -1, is_at_edge=False)


def _is_compressed(plates: Plates, stiffener: IntermediateStiffener) -> bool:
    return max(map(plates.field.compression, (stiffener.before.edges[1], stiffener.after.edges[0]))) > 0


def _strut(
    working: Working,
    plates: Plates,
    panel: Panel,
    stiffener: IntermediateStiffener,
    active: list[IntermediateStiffener],
    elements: Mapping[Plate, Internal],
) -> Strut:
    members = []
    for flat, end in ((stiffener.before, 1), (stiffener.after, 0)):
        if flat in elements and plates.compression(flat)[end] > 0:
            element = elements[flat]
            members.append(Member(flat, {end: element.parts[end]}, element.slenderness, element))
        else:
            in_tension = flat.b_p - elements[flat].gradient.b_c if flat in elements else flat.b_p
            what = f"Part of {flat.name} that acts with the stiffener: what is in tension, up to half"
            width = working.given(f"b_t_{flat.tag}", min(in_tension, flat.b_p / 2), MM, what, "Geometry")
            members.append(Member(flat, {end: width}))
    other = next((each for each in active if each is not stiffener), None)
    spring = partial(_spring, plates, panel, stiffener, other)
    return Strut(
        stiffener.name,
        stiffener.tag,
        members,
        stiffener.folds,
        frame_of(stiffener),
        spring,
        ec3.sigma_cr_s_intermediate,
    )


def _spring(
    plates: Plates,
    panel: Panel,
    stiffener: IntermediateStiffener,
    other: IntermediateStiffener | None,
    working: Working,
    shapes: Mapping[Strut, Shape],
) -> Value:
    def distance(name: str, position: float, what: str) -> Value:
        return working.given(name, position, MM, f"{what}, along the mid-line", "Geometry")

    material, width, name = plates.material, panel.developed, f"K_{stiffener.tag}"
    near, far = stiffener.position, other.position if other else width
    if far < near:
        near, far = width - near, width - far
    values = {
        "b_1": distance("b_1", near, f"Middle of the stiffener to one edge of {the(panel.plate.name)}"),
        "b_2": distance("b_2", width - near, "To the other edge"),
    }
    if other:
        values["b_3"] = distance("b_3", width - far, "The other stiffener to that edge")
    rule = ec3.K_intermediate_pair if other else ec3.K_intermediate
    return working.step(rule, name, E=material.E, t=material.t, nu=material.nu, **values)
