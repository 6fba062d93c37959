"""Buckling of a compressed ply between its fasteners."""

from itertools import pairwise

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.fields import known
from cfs_nb._inputs.values import Inputs
from cfs_nb._joints import formulae
from cfs_nb._joints.group import Group
from cfs_nb._joints.plies import Plies, Ply
from cfs_nb._measure import MM
from cfs_nb.codes import en1993_1_1 as ec1
from cfs_nb.codes import en1993_1_8 as ec8

_NAME = "Buckling between fasteners"


def check_between_fasteners(working: Working, inputs: Inputs, plies: Plies, group: Group) -> None:
    """A negative `V_Ed` pushes the plies together."""
    has_stress = inputs.peek.sigma_com_Ed or inputs.peek.N_Ed
    is_pushed = known(inputs.peek.V_Ed) < 0 and group.width and group.extent(0)
    if not (p_1 := group.distances.get("p_1")) or not (has_stress or is_pushed):
        return
    if not (rules := plies.material.rules).covers_members:
        reason = f"{_NAME} is not covered in {rules.standard.metal}; for a pull, give `V_Ed` as positive"
        working.outside_scope("buckling_between", reason, rules.standard.name)
        return
    working.heading(_NAME)
    if not group.is_grid:
        p_1 = _unfastened_length(working, group, p_1)
    trials = []
    for ply in plies.both:
        if ply.t == plies.thin or is_pushed:  # a stress that is given is that of the thinner
            draft = working.draft()
            trials.append((_check(draft, inputs, plies, ply, group, p_1), draft))
    working.extend(max(trials, key=lambda trial: trial[0])[1])


def _unfastened_length(working: Working, group: Group, p_1: Value) -> Value:
    """Fasteners of different lines do not hold the ply for each other."""
    lines: dict[float, list[float]] = {}
    for x, y in group.points:
        lines.setdefault(round(y, 3), []).append(x)
    ends = [min(x for x, _ in group.points), max(x for x, _ in group.points)]
    gap = max(b - a for line in lines.values() for a, b in pairwise(sorted(line + ends)))
    what = "The longest length along x that any line of fasteners leaves free"
    return working.given("p_x", max(gap, p_1), MM, what, "Geometry")


def _check(working: Working, inputs: Inputs, plies: Plies, ply: Ply, group: Group, p_1: Value) -> float:
    f_y, E, rules = plies.yield_strength(working, ply), inputs.material.E, plies.grade_of(ply).rules
    sigma = _stress(working, inputs, plies, ply, group)
    if working.decide(ec8.plate_is_held_closely, p_1=p_1, t=ply.t, epsilon=rules.epsilon(working, f_y, E)):
        return 0
    slenderness = working.step(ec8.lambda_bar_between_fasteners, p_1=p_1, t=ply.t, f_y=f_y, E=E)
    lines = Working(rules.standard)  # the ply may not be of the sheet's metal
    chi = lines.step(ec1.chi, "chi_p", lambda_bar=slenderness, **rules.plain_curve(lines, False))
    working.extend(lines)
    allowed = working.step(formulae.plate_strength, chi=chi, f_y=f_y, gamma_M1=inputs.factors.gamma_M1)
    working.check("buckling_between", _NAME, "EN 1993-1-3 5.6", sigma, allowed)
    return sigma / allowed


def _stress(working: Working, inputs: Inputs, plies: Plies, ply: Ply, group: Group) -> Value:
    """A stress that is given stands for that of `N_Ed`, but is never less than the push alone causes."""
    given, pushed = inputs.fixings.sigma_com_Ed if ply.t == plies.thin else None, None
    if known(inputs.peek.V_Ed) < 0 and group.width:
        b = inputs.required.angle_h if group.is_angle and ply is plies.head else group.width
        pushed = working.step(formulae.strip_stress, "sigma_V", N=inputs.loads.V_Ed, b=b, t=ply.t)
    if given or not inputs.peek.N_Ed:
        return max(filter(None, (given, pushed)))
    axial = working.step(formulae.axial_stress, N=inputs.loads.N_Ed, A=inputs.required.A_eff)
    return working.step(formulae.both_stresses, sigma_N=axial, sigma_V=pushed) if pushed else axial
