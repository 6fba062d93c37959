"""Distortional buckling of stiffeners, with its iteration: EN 1993-1-3 5.5.3.2 and 5.5.3.3."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from cfs_nb._calc.clause import Clause
from cfs_nb._calc.items import Column, Row, Value, named
from cfs_nb._calc.working import Working
from cfs_nb._measure import RATIO
from cfs_nb._sections.plates import Internal, Loss, Plates, Slenderness
from cfs_nb._sections.profile import Plate
from cfs_nb._sections.stiffener_shape import Frame, Shape, Stretch, stiffener_shape
from cfs_nb.codes import en1993_1_3 as ec3

MOST_PASSES = 20
_SETTLED = 5e-5  # a change in chi_d that four figures do not show


@dataclass(slots=True)
class Member:
    """A plate whose effective part at one end, or at both, belongs to a stiffener."""

    plate: Plate
    widths: dict[int, Value]  # by end
    slenderness: Value | None = None  # None in tension, where nothing is reworked
    element: Internal | None = None  # None for an outstand


@dataclass(eq=False)
class Strut:
    """A stiffener as a strut on springs, with the widths that it has if those are rigid."""

    name: str
    tag: str
    members: list[Member]
    whole: list[Plate]
    frame: Frame
    spring: Callable[[Working, Mapping["Strut", Shape]], Value]
    critical_stress: Clause


@dataclass(slots=True)
class _Pass:
    members: list[Member]
    values: list[Value]  # for the table
    lambda_bar_d: Value
    chi_d: Value


_Passes = list[dict[Strut, _Pass]]


def buckle(working: Working, plates: Plates, struts: Sequence[Strut], iterate: bool) -> list[Loss]:
    """The struts are worked together, as each softens the other's spring."""
    draft = working.draft()
    passes = [_work_pass(draft, plates, {strut: strut.members for strut in struts}, "")]
    plates.slenderness += [Slenderness(result.lambda_bar_d, 0.65) for result in passes[0].values()]
    iterate = iterate and plates.critical.distortional is None
    while iterate and not _has_settled(passes) and len(passes) < MOST_PASSES:
        again, members = working.draft(), {strut: strut.members for strut in struts}
        if not all(_is_whole(member) for strut in struts for member in strut.members):
            members = {strut: _reworked(again, plates, strut, last) for strut, last in passes[-1].items()}
        if len(passes) == 1 and all(members[strut] == strut.members for strut in struts):
            draft.text("A lower stress leaves these effective widths as they are, so no iteration is needed.")
            break
        passes.append(_work_pass(draft := again, plates, members, ", last pass"))
    if len(passes) > 1:
        _tabulate(working, passes)
        if not _has_settled(passes):
            working.note(
                f"The stiffener's iteration had not settled after {MOST_PASSES} passes. "
                "The lower `chi_d` of the last two is used."
            )
    working.extend(draft)
    return _losses(working, plates, passes)


def lip_width(working: Working, plates: Plates, lip: Plate, slenderness: Value) -> Value:
    rho = plates.outstand_factor(working, lip, slenderness)
    name = f"{lip.tag[0]}_eff_{lip.tag[1:]}" if lip.tag[0] in "cd" else f"c_eff_{lip.tag}"
    return working.step(ec3.c_eff, name, rho=rho, b_p_c=lip.b_p)


def _is_whole(member: Member) -> bool:
    """A plate that is fully effective stays so at a lower stress."""
    element = member.element
    kept, width = (element.parts, element.gradient.b_c) if element else (member.widths, member.plate.b_p)
    return member.slenderness is None or sum(kept.values()) >= width


def _reworked(working: Working, plates: Plates, strut: Strut, last: _Pass) -> list[Member]:
    working.heading(f"Widths of {strut.name}, last pass", 3)
    what = "Reduction factor of the pass before"
    chi_d = working.given(f"chi_d_{strut.tag}_prev", last.chi_d, RATIO, what, "Table above")
    members = []
    for member in strut.members:
        plate, widths, slenderness, element = member.plate, member.widths, member.slenderness, member.element
        if slenderness is not None:
            name = f"lambda_bar_p_red_{plate.tag}"
            reduced = working.step(ec3.lambda_bar_p_stiffener, name, lambda_bar_p=slenderness, chi_d=chi_d)
            if element:
                widths = plates.parts(working, plate, element.gradient, reduced, tuple(widths))
            else:
                widths = {end: lip_width(working, plates, plate, reduced) for end in widths}
        members.append(Member(plate, widths, slenderness, element))
    return members


def _stretches(strut: Strut, members: list[Member]) -> list[Stretch]:
    stretches = [
        Stretch(m.plate, *m.plate.between(end, 0, width)) for m in members for end, width in m.widths.items()
    ]
    if strut.whole:
        stretches[1:1] = [Stretch(plate, 0, plate.strip.width) for plate in strut.whole]
    return stretches


def _widths(members: list[Member]) -> list[Value]:
    return [width for member in members for width in member.widths.values()]


def _shape(working: Working, plates: Plates, strut: Strut, members: list[Member]) -> Shape:
    widths = _widths(members)

    def lines(draft: Working) -> Shape:
        return stiffener_shape(
            draft, _stretches(strut, members), widths, strut.frame, plates.material.t, strut.tag
        )

    return plates.shapes.work(
        working, (members[0].plate, strut.tag, *widths, *[x.name for x in widths]), lines
    )


def _work_pass(
    working: Working, plates: Plates, struts: dict[Strut, list[Member]], which: str
) -> dict[Strut, _Pass]:
    material, given, shapes, results = plates.material, plates.critical.distortional, {}, {}
    for strut, members in struts.items() if given is None else ():
        working.heading(f"Section of {strut.name}{which}", 3)
        shapes[strut] = _shape(working, plates, strut, members)
    for strut, members in struts.items():
        values, tag, sigma_cr_s = _widths(members), strut.tag, given
        if len(shapes) != 1:
            working.heading(f"Distortional buckling of {strut.name}{which}", 3)
        if sigma_cr_s is None:
            shape, K = shapes[strut], strut.spring(working, shapes)
            sigma_cr_s = working.step(
                strut.critical_stress, f"sigma_cr_s_{tag}", K=K, E=material.E, I_s=shape.I_s, A_s=shape.A_s
            )
            values += *filter(None, shape), K, sigma_cr_s
        slenderness = working.step(
            ec3.lambda_bar_d, f"lambda_bar_d_{tag}", f_yb=material.f_yb, sigma_cr_s=sigma_cr_s
        )
        chi_d = working.step(ec3.chi_d, f"chi_d_{tag}", lambda_bar_d=slenderness)
        results[strut] = _Pass(members, [*values, chi_d], slenderness, chi_d)
    return results


def _has_settled(passes: _Passes) -> bool:
    for strut, result in passes[-1].items():
        if not abs(result.chi_d - (passes[-2][strut].chi_d if len(passes) > 1 else 1)) < _SETTLED:
            return False
    return True


def _tabulate(working: Working, passes: _Passes) -> None:
    working.heading("Iteration", 3)
    for strut, first in passes[0].items():
        rows: list[Row] = [(str(n), *results[strut].values) for n, results in enumerate(passes, 1)]
        working.table(
            f"Passes for {strut.name}. The first has the widths above; the last is worked in full below.",
            "EN 1993-1-3 5.5.3",
            [Column("Pass", is_symbol=False), *(Column(value.name, value.unit) for value in first.values)],
            rows.copy,
        )


def _losses(working: Working, plates: Plates, passes: _Passes) -> list[Loss]:
    losses: list[Loss] = []
    elements: dict[Plate, Internal] = {}
    for strut, last in passes[-1].items():
        t_red = _reduced_thickness(working, plates, strut, passes)
        if t_red < plates.material.t:
            losses += [Loss(*stretch, t_red) for stretch in _stretches(strut, last.members)]
        for member in last.members:
            plate, widths = member.plate, member.widths
            if member.element:  # a flat between two stiffeners takes a width from each
                element = elements.get(plate, member.element)
                elements[plate] = Internal(
                    plate, element.gradient, element.slenderness, element.parts | widths
                )
            elif member.slenderness is not None:
                for end, width in widths.items():
                    losses += plates.beyond(working, plate, end, width)
    return losses + [loss for element in elements.values() for loss in element.losses(working)]


def _reduced_thickness(working: Working, plates: Plates, strut: Strut, passes: _Passes) -> Value:
    material, tag, chi_d = plates.material, strut.tag, passes[-1][strut].chi_d
    if len(passes) > 1:
        before = named(f"chi_d_{tag}_prev", passes[-2][strut].chi_d, RATIO)
        chi_d = working.step(ec3.chi_d_adopted, f"chi_d_{tag}_min", chi_d_n=chi_d, chi_d_prev=before)
    if plates.service is None:
        return working.step(ec3.t_red, f"t_red_{tag}", chi_d=chi_d, t=material.t)
    stress = {
        "f_yb": material.f_yb,
        "gamma_M0": plates.service.gamma_M_ser,
        "sigma_com_Ed": plates.service.sigma,
    }
    return working.step(ec3.t_red_at_stress, f"t_red_{tag}", chi_d=chi_d, t=material.t, **stress)
