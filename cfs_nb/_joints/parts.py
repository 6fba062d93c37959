"""The connected parts beyond their holes: yield of the gross section, and block tearing."""

import math
from collections import Counter
from collections.abc import Iterable

from cfs_nb._calc.items import Value
from cfs_nb._calc.numbers import number_text
from cfs_nb._calc.working import Working
from cfs_nb._inputs.values import Inputs
from cfs_nb._joints import formulae
from cfs_nb._joints.group import Forces, Group
from cfs_nb._joints.modes import Hole
from cfs_nb._joints.plies import Plies, Ply
from cfs_nb._joints.tears import Block, Plate, worst_block
from cfs_nb._measure import KN, MM, RATIO
from cfs_nb._sections.classed.formulae import plate_area
from cfs_nb._standards.aluminium import Aluminium
from cfs_nb._standards.stainless import Stainless
from cfs_nb.codes import en1993_1_3 as ec3
from cfs_nb.codes import en1993_1_8 as ec8
from cfs_nb.codes import en1999_1_4 as ec9
from cfs_nb.codes import stainless as ss

_OFF_CENTRE = 0.5  # mm, within which a rounded pattern is still concentric


def gross_section(
    working: Working, inputs: Inputs, plies: Plies, group: Group, among: Iterable[Ply] = ()
) -> Value:
    """The force along the joint that yields the weaker ply."""
    trials = [
        (_yield(draft := working.draft(), inputs, plies, group, ply)[0], draft) for ply in among or plies.both
    ]
    resistance, draft = min(trials, key=lambda trial: trial[0])
    working.extend(draft)
    return resistance


def _yield(
    working: Working, inputs: Inputs, plies: Plies, group: Group, ply: Ply
) -> tuple[Value, dict[str, Value]]:
    """With what its flat part needs for bending."""
    what, f_y = f"Gross area of {plies.name_of(ply)}", plies.yield_strength(working, ply)
    if group.is_angle and ply is plies.head:
        b = inputs.required.angle_h
        A = working.step(formulae.angle_area, None, what, h=b, b=inputs.required.angle_b, t=ply.t)
    else:
        assert group.width is not None
        b = group.width
        A = working.step(plate_area, "A_g", what, b=b, t=ply.t)
    gamma = inputs[plies.material.rules.section_factor]
    if plies.grade_of(ply).kind is Stainless:
        resistance = working.step(ss.N_Rd, "N_pl_Rd", A=A, f_y=f_y, gamma_M0=gamma)
    else:
        resistance = working.step(ec3.N_t_Rd, "N_pl_Rd", A_g=A, f_ya=f_y, gamma_M0=gamma)
    return resistance, {"b": b, "t": ply.t, "f_y": f_y, "gamma_M0": gamma}


def check_yield(
    working: Working, inputs: Inputs, plies: Plies, group: Group, force: Value, suffix: str = ""
) -> None:
    resistance = gross_section(working, inputs, plies, group)
    if not suffix:
        working.report(resistance)
    name = "Yield of the ply" + ", across" * bool(suffix)
    working.check(f"ply_yield{suffix}", name, _yield_source(plies), force, resistance)


def _yield_source(plies: Plies) -> str:
    is_stainless = plies.material.rules.grade.kind is Stainless
    return f"{ss.MANUAL} 7.2.3" if is_stainless else "EN 1993-1-3 6.1.2"


def check_yield_in_plane(
    working: Working, inputs: Inputs, plies: Plies, group: Group, forces: Forces
) -> None:
    """Just beyond the last fastener, where a ply has all of the actions."""
    assert forces.across is not None and forces.moment is not None
    actions = {"N": forces.along, "V": forces.across}
    if inputs.plain.flanged:
        working.assume("Each ply is the web of a member whose own design covers the moment at the joint.")
        actions["M"] = working.given("M_p", 0, forces.moment.unit, "The member takes the moment", "Input")
    else:
        reach = max(abs(x) for x, _ in group.points)
        a = working.given(
            "x_max", reach, MM, "From the centroid to the farthest fastener, along x", "Geometry"
        )
        actions["M"] = working.step(formulae.moment_in_ply, M=forces.moment, V=forces.across, a=a)
    trials = []
    for ply in plies.both:
        N_pl_Rd, plate = _yield(draft := working.draft(), inputs, plies, group, ply)
        draft.report(N_pl_Rd)
        trials.append((draft.step(formulae.plate_yield, N_pl_Rd=N_pl_Rd, **actions, **plate), draft))
    eta, draft = max(trials, key=lambda trial: trial[0])
    working.extend(draft)
    working.check("ply_yield", "Yield of the ply", working.own(formulae.plate_yield).reference, eta)
    if eta > 1 and actions["M"]:
        working.note(
            "The plies are bent as flat strips that run along x; if they run along y, exchange the axes. "
            "Give their width as `b`, or `flanged = true` if both are webs of members."
        )


def check_block_tearing(
    working: Working, inputs: Inputs, plies: Plies, group: Group, forces: Forces, hole: Hole, axis: int
) -> None:
    """`group` is as the force along that axis sees it."""
    if group.width is None or not {"e_1", "e_2"} <= group.distances.keys():
        return  # the missing distance is already reported
    pulls = [force[axis] - forces.push * (axis == 0) for force in forces.each]
    rules, e_2 = plies.material.rules, group.distances["e_2"]
    if group.n == 1 or max(map(abs, pulls)) < 1e-6:
        return
    factors = inputs[rules.section_factor], inputs[rules.joint_factor]
    spare = group.width - group.extent(1)
    near = min(e_2, spare / 2)
    trials = []
    for ply in plies.both:
        draft, is_angle = working.draft(), group.is_angle and ply is plies.head
        is_eccentric = is_angle or axis or forces.moment or forces.across or _is_lopsided(group)
        what = "The force is eccentric" if is_eccentric else "The force is concentric"
        k = draft.given("k_ex", 0.5 if is_eccentric else 1, RATIO, what, "Geometry")
        f_y = plies.yield_strength(draft, ply)
        plate = Plate(
            group.distances["e_1"] + hole.extra / 2,
            (near, math.inf if is_angle else spare - near),
            (hole.d + hole.extra, hole.d),
            (k * ply.f_u / factors[1], f_y / math.sqrt(3) / factors[0]),
        )
        if not (block := worst_block(group.points, pulls, plate)):
            return
        values = _areas(draft, plies, ply, block) | {"k": k, "f_u": ply.f_u}
        if type(rules) is Aluminium:
            found = draft.step(ec9.block_tearing, f_o=f_y, gamma_M1=factors[0], gamma_M3=factors[1], **values)
        else:
            found = draft.step(ec8.block_tearing, f_y=f_y, gamma_M0=factors[0], gamma_M2=factors[1], **values)
        trials.append((block.force / max(found, 1e-9), block, found, draft))
    _, block, resistance, draft = max(trials, key=lambda trial: trial[0])
    working.heading("Block tearing" + " along y" * axis)
    working.extend(draft)
    what = f"Force along {'xy'[axis]} from the {block.fasteners} fasteners in the block"
    force = working.given("V_eff_Ed", block.force, KN, what, "Above")
    if not axis:
        working.report(resistance)
    source = working.own(ec9.block_tearing if type(rules) is Aluminium else ec8.block_tearing).reference
    id, name = (
        ("block_tearing_across", "Block tearing, across") if axis else ("block_tearing", "Block tearing")
    )
    working.check(id, name, source, force, resistance)


def _is_lopsided(group: Group) -> bool:
    across = [y for _, y in group.points]
    return abs(max(across) + min(across)) / 2 > _OFF_CENTRE


def _areas(working: Working, plies: Plies, ply: Ply, block: Block) -> dict[str, Value]:
    areas = {}
    for tag, lengths, kind in (("nt", block.tension, "tension"), ("nv", block.shear, "shear")):
        counted = Counter(map(number_text, lengths))
        listed = " + ".join(f"{n} of {length}" if n > 1 else length for length, n in counted.items())
        what = f"Length in {kind} round the weakest block, less the holes" + f": {listed}" * (
            len(lengths) > 1
        )
        b = working.given(f"l_{tag}", sum(lengths), MM, what, "Geometry")
        what = f"Net area in {kind}, of {plies.name_of(ply)}"
        areas[f"A_{tag}"] = working.step(plate_area, f"A_{tag}", what, b=b, t=ply.t)
    return areas
