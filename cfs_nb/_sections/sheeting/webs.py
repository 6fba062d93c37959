"""A web of sheeting with up to two folds: EN 1993-1-3 5.5.3.4.3."""

from typing import NamedTuple

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import MM, RATIO
from cfs_nb._mechanics import formulae
from cfs_nb._sections.plates import Loss
from cfs_nb._sections.profile import Plate
from cfs_nb._sections.sheeting.flanges import uniform_plates
from cfs_nb._sections.sheeting.rib import Rib
from cfs_nb._sections.stiffener_shape import Frame, Stretch, stiffener_shape
from cfs_nb.codes import en1993_1_3 as ec3

_FIGURE = "EN 1993-1-3 Figure 5.12"


class Web(NamedTuple):
    """After local buckling, but before that of its stiffeners."""

    local: list[Loss]
    stiffener: list[Stretch] = []  # noqa: RUF012
    sigma_cr: Value | None = None
    beta_s: Value | None = None


def web_in_bending(
    working: Working, rib: Rib, compressed: str, e_c: Value, s_eff_0: Value, is_service: bool
) -> Web:
    """Flats and folds are counted from the compressed flange."""
    near = int(compressed == "bottom")  # the end of each plate that is towards it
    plates = [each.plate for each in rib.group("web")][:: 1 - 2 * near]

    def depth(z: float) -> float:
        return z if near else rib.h - z

    def strip(number: str, h: float, what: str) -> Value:
        below = (
            e_c if h >= e_c else working.given(f"h_{number}", h, MM, f"Compressed flange to {what}", _FIGURE)
        )
        return working.step(
            ec3.s_eff_at_depth, f"s_eff_{'n' if below is e_c else number}", h=below, e_c=e_c, s_eff_0=s_eff_0
        )

    local, strips = [], []
    for i, flat in enumerate(plates[::2]):
        top, foot = (depth(flat.strip.ends[end][1]) for end in (near, 1 - near))
        length = min((e_c - depth(flat.edges[near][1])) / abs(flat.strip.direction[1]), flat.b_p)
        if length <= 1e-6:
            break
        s = (
            flat.b_p
            if length == flat.b_p
            else working.given("s_n", length, MM, f"Compressed part of the {flat.name}", _FIGURE)
        )
        first = strip(str(2 * i + 1), top, "the end of the fold") if i else s_eff_0
        pair = [
            first,
            strip(str(2 * i + 2), foot if length == flat.b_p else e_c, "the start of the next fold"),
        ]
        if not working.decide(ec3.flat_is_effective, s_1=pair[0], s_2=pair[1], s=s):
            lost = working.step(
                formulae.between_effective_parts, f"s_lost_{i + 1}", b_c=s, b_e1=pair[0], b_e2=pair[1]
            )
            local.append(Loss(flat, *flat.between(near, pair[0], pair[0] + lost)))
        elif len(plates) > 1 and i < 2 and not is_service:
            pair = [
                working.step(ec3.s_eff_revised, f"{own.name}_r{i + 1}", s_1=own, s_2=other, s=s)
                for own, other in (pair, pair[::-1])
            ]
        strips.append(pair)
    if len(strips) < 2 or is_service:
        if len(plates) > 1:
            working.text(
                "No fold is wholly in compression at the ultimate limit state, so each keeps its thickness."
                if not is_service
                else "In service a fold keeps its thickness."
            )
        return Web(local)
    working.heading("The fold nearer to the compressed flange", 3)
    (before, fold, after), material = plates[:3], rib.metal("web")
    A_sa = working.step(ec3.A_sa, t=material.t, s_eff_2=strips[0][1], s_eff_3=strips[1][0], s_sa=fold.b_p)
    I_s = fold_second_moment(working, rib, fold, strips[0][0], "sa")
    if not (buckling := fold_in_bending(working, rib, compressed, e_c, A_sa, I_s)):
        return Web(local)
    held = [
        Stretch(before, *before.between(1 - near, 0, strips[0][1])),
        Stretch(fold, 0, fold.b_p),
        Stretch(after, *after.between(near, 0, strips[1][0])),
    ]
    return Web(local, held, *buckling)


def fold_in_bending(
    working: Working, rib: Rib, compressed: str, e_c: Value, A_sa: Value, I_s: Value
) -> tuple[Value, Value] | None:
    """The critical stress of the fold that is nearer to the compressed flange, and beta_s."""
    near, material = int(compressed == "bottom"), rib.metal("web")
    before, fold, after, *others = [each.plate for each in rib.group("web")][:: 1 - 2 * near]
    sizes = {"s_a": before.b_p, "s_sa": fold.b_p}
    if others:
        s_1 = working.step(ec3.s_1_two_folds, s_b=after.b_p, s_sb=others[0].b_p, s_c=others[1].b_p, **sizes)
    else:
        s_1 = working.step(ec3.s_1_one_fold, s_c=after.b_p, **sizes)
    if s_1 <= before.b_p + fold.b_p / 2:
        reason = "The fold is too near the other flange for the formula for its critical stress"
        working.outside_scope(f"web_fold_{compressed}", reason, "EN 1993-1-3 5.5.3.4.3(7)")
        return None
    sigma_cr = working.step(ec3.sigma_cr_sa, E=material.E, I_s=I_s, t=material.t, A_sa=A_sa, s_1=s_1, **sizes)
    start, end = (abs(rib.h * (1 - near) - fold.strip.ends[at][1]) for at in (near, 1 - near))
    h_a = working.given("h_a", start, MM, "Compressed flange to the fold", _FIGURE)
    h_sa = working.given("h_sa", end - start, MM, "Height of the fold", _FIGURE)
    return sigma_cr, working.step(ec3.beta_s, h_a=h_a, h_sa=h_sa, e_c=e_c)


def web_in_compression(working: Working, rib: Rib) -> Web:
    """(5.39) is for bending, so each fold is a strut on the spring of 5.5.3.1. The weaker stands for both."""
    material, plates = rib.metal("web"), [each.plate for each in rib.group("web")]
    flats, local, held, stresses = {}, [], [], []
    for flat in plates[::2]:
        working.heading(flat.name.capitalize(), 3)
        flats[flat] = uniform_plates(material).internal(working, flat)
        local += flats[flat].losses(working)
    for i, fold in enumerate(plates[1::2]):
        working.heading(fold.name.capitalize(), 3)
        before, after = flats[plates[2 * i]], flats[plates[2 * i + 2]]
        own = [
            Stretch(before.plate, *before.plate.between(1, 0, before.parts[1])),
            Stretch(fold, 0, fold.b_p),
            Stretch(after.plate, 0, after.parts[0]),
        ]
        shape = stiffener_shape(
            working, own, [before.parts[1], after.parts[0]], _frame(before.plate), material.t, fold.tag
        )
        stresses.append(fold_in_compression(working, rib, i, shape.A_s, shape.I_s))
        held += own
    if not stresses:
        return Web(local)
    return Web(
        local,
        held,
        min(stresses),
        working.given("beta_s", 1, RATIO, "In axial compression", "EN 1993-1-3 5.5.3.4.4(1)"),
    )


def fold_in_compression(working: Working, rib: Rib, number: int, A_s: Value, I_s: Value) -> Value:
    """Its critical stress."""
    material, plates, width = (
        rib.metal("web"),
        [each.plate for each in rib.group("web")],
        rib.developed("web"),
    )
    middles = [sum(plate.b_p for plate in plates[:i]) + plates[i].b_p / 2 for i in range(1, len(plates), 2)]
    places = [width - x for x in reversed(middles)] if number else middles
    spans = {
        "b_1": (places[0], "Fold to one flange, along the web"),
        "b_2": (width - places[0], "To the other flange"),
    }
    spans |= {"b_3": (width - places[1], "The other fold to that flange")} if places[1:] else {}
    values = {name: working.given(name, size, MM, what, "Geometry") for name, (size, what) in spans.items()}
    rule = ec3.K_intermediate_pair if places[1:] else ec3.K_intermediate
    K = working.step(rule, E=material.E, t=material.t, nu=material.nu, **values)
    name = f"sigma_cr_{plates[2 * number + 1].tag}"
    return working.step(ec3.sigma_cr_s_intermediate, name, K=K, E=material.E, I_s=I_s, A_s=A_s)


def fold_second_moment(working: Working, rib: Rib, fold: Plate, width: Value, tag: str) -> Value:
    """With this much of the flat on each side, as far as there is."""
    plates = [each.plate for each in rib.group("web")]
    before, after = plates[plates.index(fold) - 1], plates[plates.index(fold) + 1]
    stretches = [
        Stretch(before, *before.between(1, 0, min(width, before.b_p))),
        Stretch(fold, 0, fold.b_p),
        Stretch(after, 0, min(width, after.b_p)),
    ]
    return stiffener_shape(
        working, stretches, [width], _frame(before), rib.metal("web").t, f"{tag}_I", "EN 1993-1-3 Figure 5.13"
    ).I_s


def _frame(flat: Plate) -> Frame:
    return Frame(
        flat.strip.ends[1], flat.strip.direction, 1 if flat.strip.turns[1] > 0 else -1, is_at_edge=False
    )
