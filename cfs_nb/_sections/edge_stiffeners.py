"""Flanges with an edge stiffener: EN 1993-1-3 5.5.3.2."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from cfs_nb._calc.items import Column, Row, Value, named
from cfs_nb._calc.working import Working
from cfs_nb._measure import MM, MM2, MM3, MM4, N_PER_MM2, RATIO
from cfs_nb._mechanics import formulae
from cfs_nb._mechanics.pieces import Line, tidy
from cfs_nb._sections.plates import Internal, Loss, Plates, Slenderness
from cfs_nb._sections.profile import EdgeStiffener
from cfs_nb._sections.sums import PART, summed_table
from cfs_nb.codes import en1993_1_3 as ec3
from cfs_nb.codes import en1993_1_5 as ec5

MOST_PASSES = 20
_SETTLED = 5e-5  # a change in chi_d that four figures do not show


@dataclass(eq=False)
class _Flange:
    """A stiffener with what the first step found, which iteration does not change."""

    stiffener: EdgeStiffener
    element: Internal
    lip_slenderness: Value

    @property
    def tag(self) -> str:
        return self.stiffener.flange.tag


class _Widths(NamedTuple):
    b_e: Value  # the part of the flange next to the lip
    c_eff: Value


class _Shape(NamedTuple):
    A_s: Value
    b_1: Value
    I_s: Value


class _Pass(NamedTuple):
    widths: _Widths
    shape: _Shape
    K: Value
    sigma_cr_s: Value
    lambda_bar_d: Value
    chi_d: Value


def stiffened_flanges(
    working: Working, plates: Plates, stiffeners: Sequence[EdgeStiffener], iterate: bool
) -> list[Loss]:
    """The compressed stiffeners are worked together, as each softens the other's spring."""
    widths = dict(_first_step(working, plates, stiffener) for stiffener in stiffeners)
    draft = Working()
    passes = [_work_pass(draft, plates, widths, "")]
    plates.slenderness += [Slenderness(result.lambda_bar_d, 0.65) for result in passes[0].values()]
    while iterate and not _has_settled(passes) and len(passes) < MOST_PASSES:
        draft = Working()
        widths = {flange: _next_widths(draft, plates, flange, last) for flange, last in passes[-1].items()}
        if len(passes) == 1 and all(widths[flange] == last.widths for flange, last in passes[0].items()):
            draft = Working()
            passes = [_work_pass(draft, plates, {f: last.widths for f, last in passes[0].items()}, "")]
            draft.text("A lower stress leaves these effective widths as they are, so no iteration is needed.")
            break
        passes.append(_work_pass(draft, plates, widths, ", last pass"))
    if len(passes) > 1:
        _tabulate(working, passes)
        if not _has_settled(passes):
            working.note(
                f"The stiffener's iteration had not settled after {MOST_PASSES} passes. "
                "The lower `chi_d` of the last two is used."
            )
    working.extend(draft)
    return [loss for flange in passes[-1] for loss in _losses(working, plates, flange, passes)]


def _first_step(working: Working, plates: Plates, stiffener: EdgeStiffener) -> tuple[_Flange, _Widths]:
    flange, lip = stiffener.flange, stiffener.lip
    working.heading(f"{flange.name.capitalize()} and its lip, with the stiffener taken as rigid", 3)
    element = plates.internal(working, flange, stiffener.end)
    k_sigma = working.step(ec3.k_sigma_lip, f"k_sigma_{lip.tag}", b_p_c=lip.b_p, b_p=flange.b_p)
    slenderness = plates.plate_slenderness(working, lip, k_sigma)
    c_eff = _lip_width(working, stiffener, slenderness)
    return _Flange(stiffener, element, slenderness), _Widths(element.parts[stiffener.end], c_eff)


def _lip_width(working: Working, stiffener: EdgeStiffener, slenderness: Value) -> Value:
    rho = working.step(ec5.rho_outstand, f"rho_{stiffener.lip.tag}", lambda_bar_p=slenderness)
    return working.step(ec3.c_eff, f"c_eff_{stiffener.flange.tag}", rho=rho, b_p_c=stiffener.lip.b_p)


def _next_widths(working: Working, plates: Plates, flange: _Flange, last: _Pass) -> _Widths:
    stiffener, element = flange.stiffener, flange.element
    working.heading(f"{stiffener.flange.name.capitalize()} and its lip, last pass", 3)
    what = "Reduction factor of the pass before"
    chi_d = working.given(f"chi_d_{flange.tag}_prev", last.chi_d, RATIO, what, "Table above")

    def reduced(tag: str, slenderness: Value) -> Value:
        name = f"lambda_bar_p_red_{tag}"
        return working.step(ec3.lambda_bar_p_stiffener, name, lambda_bar_p=slenderness, chi_d=chi_d)

    slenderness = reduced(flange.tag, element.slenderness)
    b_e = plates.parts(working, element.plate, element.gradient, slenderness, (stiffener.end,))[stiffener.end]
    return _Widths(b_e, _lip_width(working, stiffener, reduced(stiffener.lip.tag, flange.lip_slenderness)))


def _work_pass(
    working: Working, plates: Plates, widths: dict[_Flange, _Widths], which: str
) -> dict[_Flange, _Pass]:
    material, shapes, results = plates.material, {}, {}
    for flange, effective in widths.items():
        working.heading(f"Stiffener of the {flange.stiffener.flange.name}{which}", 3)
        shapes[flange] = _shape(working, flange, effective, material.t)
    for flange, shape in shapes.items():
        tag = flange.tag
        if len(shapes) > 1:
            working.heading(f"Distortional buckling of the {flange.stiffener.flange.name}{which}", 3)
        K = _spring(working, plates, flange, shapes)
        sigma_cr_s = working.step(
            ec3.sigma_cr_s_edge, f"sigma_cr_s_{tag}", K=K, E=material.E, I_s=shape.I_s, A_s=shape.A_s
        )
        slenderness = working.step(
            ec3.lambda_bar_d, f"lambda_bar_d_{tag}", f_yb=material.f_yb, sigma_cr_s=sigma_cr_s
        )
        chi_d = working.step(ec3.chi_d, f"chi_d_{tag}", lambda_bar_d=slenderness)
        results[flange] = _Pass(widths[flange], shape, K, sigma_cr_s, slenderness, chi_d)
    return results


def _stretches(stiffener: EdgeStiffener, widths: _Widths, t_left: float = 0.0) -> list[Loss]:
    flange, lip, end = stiffener.flange, stiffener.lip, stiffener.end
    return [
        Loss(flange, *flange.between(end, 0, widths.b_e), t_left),
        Loss(lip, *lip.between(1 - end, 0, widths.c_eff), t_left),
    ]


def _shape(working: Working, flange: _Flange, widths: _Widths, t: Value) -> _Shape:
    stiffener, tag = flange.stiffener, flange.tag
    strip = stiffener.flange.strip
    outwards = 1 if stiffener.end else -1
    (y0, z0), (dy, dz) = strip.ends[1 - stiffener.end], (outwards * x for x in strip.direction)
    side = 1 if strip.turns[stiffener.end] * outwards > 0 else -1
    rows: list[Row] = []
    for plate, first, last, _ in _stretches(stiffener, widths):
        for piece in plate.strip.cut(first, last)[::outwards]:
            m = piece.moments()
            along = (m.y - y0) * dy + (m.z - z0) * dz
            across = tidy(side * ((m.z - z0) * dy - (m.y - y0) * dz), strip.length)
            own = (m.zz * dy * dy + m.yy * dz * dz - 2 * m.yz * dy * dz) * t
            if is_flat := isinstance(piece, Line):
                slope = plate.strip.direction[0] * dy + plate.strip.direction[1] * dz
                own += m.length * t**3 / 12 * slope**2
            area, name = m.length * t, plate.name if is_flat else "half corner"
            rows.append(
                (
                    name,
                    m.length,
                    along,
                    across,
                    own,
                    area,
                    area * along,
                    area * across,
                    own + area * across**2,
                )
            )
    A_s, S_u, S_v, I_0 = summed_table(
        working,
        f"The stiffener is `{widths.b_e.name}` and `{widths.c_eff.name}`. `u` runs along the flange from the "
        "web, and `v` square to it. `dA` = `l` `t`, `dS_u` = `u` `dA`, `dS_v` = `v` `dA` and "
        "`dI` = `I_own` + `v`² `dA`.",
        "EN 1993-1-3 5.5.3.2(6) (5.14a)",
        [PART, Column("l", MM), Column("u", MM), Column("v", MM), Column("I_own", MM4)],
        [
            (Column("dA", MM2), f"A_s_{tag}", "Area of the stiffener"),
            (Column("dS_u", MM3), "S_u", "Its first moment about the web"),
            (Column("dS_v", MM3), "S_v", "Its first moment about the flange"),
            (Column("dI", MM4), "I_0", "Its second moment about the flange"),
        ],
        rows,
    )
    b_1 = working.step(formulae.centroid, f"b_{tag}", "Its centroid from the web", S=S_u, A=A_s)
    v_s = working.step(formulae.centroid, "v_s", "Its centroid from the flange", S=S_v, A=A_s)
    what = "Its second moment of area about its centroid"
    return _Shape(A_s, b_1, working.step(formulae.about_centroid, f"I_s_{tag}", what, I_0=I_0, A=A_s, e=v_s))


def _spring(working: Working, plates: Plates, flange: _Flange, shapes: dict[_Flange, _Shape]) -> Value:
    material, stiffener, shape = plates.material, flange.stiffener, shapes[flange]
    frame = {"E": material.E, "t": material.t, "nu": material.nu, "b_1": shape.b_1, "h_w": stiffener.h_w}
    other = next((s for f, s in shapes.items() if f.stiffener.flange is stiffener.opposite), None)
    if other:
        k_f = working.step(ec3.k_f, A_s2=other.A_s, A_s1=shape.A_s)
    elif plates.is_compressed(stiffener.opposite):
        what = "The other flange is compressed but not stiffened; it is taken as this one's equal"
        k_f = working.given("k_f", 1, RATIO, what, "EN 1993-1-3 5.5.3.1(5)")
    else:
        return working.step(ec3.K_edge_alone, f"K_{flange.tag}", **frame)
    return working.step(ec3.K_edge, f"K_{flange.tag}", b_2=(other or shape).b_1, k_f=k_f, **frame)


def _has_settled(passes: list[dict[_Flange, _Pass]]) -> bool:
    before = {flange: result.chi_d for flange, result in passes[-2].items()} if len(passes) > 1 else {}
    return all(abs(result.chi_d - before.get(flange, 1)) < _SETTLED for flange, result in passes[-1].items())


def _tabulate(working: Working, passes: list[dict[_Flange, _Pass]]) -> None:
    working.heading("Iteration", 3)
    for flange, first in passes[0].items():
        rows = [
            (str(number), *p.widths, *p.shape, p.K, p.sigma_cr_s, p.chi_d)
            for number, p in enumerate((results[flange] for results in passes), 1)
        ]
        columns = [Column(value.name, value.unit) for value in (*first.widths, *first.shape)]
        working.table(
            f"Passes for the {flange.stiffener.flange.name}. The first has the widths above; the last is "
            "worked in full below.",
            "EN 1993-1-3 5.5.3.2(10)",
            [
                Column("Pass", is_symbol=False),
                *columns,
                Column(first.K.name, N_PER_MM2),
                Column(first.sigma_cr_s.name, N_PER_MM2),
                Column(first.chi_d.name),
            ],
            rows.copy,
        )


def _losses(
    working: Working, plates: Plates, flange: _Flange, passes: list[dict[_Flange, _Pass]]
) -> list[Loss]:
    stiffener, last, material, tag = flange.stiffener, passes[-1][flange], plates.material, flange.tag
    chi_d = last.chi_d
    if len(passes) > 1:
        before = named(f"chi_d_{tag}_prev", passes[-2][flange].chi_d, RATIO)
        chi_d = working.step(ec3.chi_d_adopted, f"chi_d_{tag}_min", chi_d_n=chi_d, chi_d_prev=before)
    if plates.service is None:
        t_red = working.step(ec3.t_red, f"t_red_{tag}", chi_d=chi_d, t=material.t)
    else:
        sigma, gamma = plates.service
        t_red = working.step(
            ec3.t_red_at_stress,
            f"t_red_{tag}",
            chi_d=chi_d,
            t=material.t,
            f_yb=material.f_yb,
            gamma_M0=gamma,
            sigma_com_Ed=sigma,
        )
    losses = flange.element._replace(parts=flange.element.parts | {stiffener.end: last.widths.b_e}).losses()
    if t_red < material.t:
        losses += _stretches(stiffener, last.widths, t_red)
    lip = stiffener.lip
    if last.widths.c_eff < lip.b_p:
        losses.append(Loss(lip, *lip.between(1 - stiffener.end, last.widths.c_eff, lip.b_p)))
    return losses
