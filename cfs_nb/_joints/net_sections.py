"""The net section of each ply, straight or along a zigzag."""

from collections.abc import Callable, Iterable, Iterator

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.values import Inputs
from cfs_nb._joints import formulae
from cfs_nb._joints.group import Group
from cfs_nb._joints.modes import Mode
from cfs_nb._joints.plies import Plies, Ply
from cfs_nb._joints.tears import Chain, chains
from cfs_nb._measure import MM, RATIO
from cfs_nb.codes import en1993_1_3 as ec3
from cfs_nb.codes import en1993_1_8 as ec8

THICK = 3  # mm, from which a bolted ply is outside Table 8.4
_TABLE_8_4 = "EN 1993-1-3 Table 8.4"
# Works a resistance on a draft, from a ply, its net area and the holes that leave that area.
NetRule = Callable[[Working, Ply, Value, Chain], Value]


def net_mode(resistance: Value | None, reference: str) -> Mode:
    return Mode("net_section", "Net section", reference, resistance, "`e_2` or `b`")


def weakest_section(
    working: Working, plies: Plies, group: Group, d_0: Value, rule: NetRule, among: Iterable[Ply] = ()
) -> Value | None:
    """Every ply and every chain of holes is tried. The sheet shows the weakest."""
    if (b := group.width) is None:
        return None
    if group.is_grid:
        n = round(group.n_across)
        paths = [Chain(0, group.extent(1) / max(n - 1, 1), tuple(range(n)))]
    else:
        paths = chains(group.points, d_0)

    def trials() -> Iterator[tuple[Value, Working]]:
        for ply in among or plies.both:
            for chain in paths:
                draft, what = working.draft(), f"Net area of {plies.name_of(ply)}"
                n = group.n_across if group.is_grid else _count(draft, chain)
                sizes = {"b": b, "n": n, "d_0": d_0, "t": ply.t}
                if chain.gain:
                    gain = draft.given("Delta_b", chain.gain, MM, "Sum of `s`²/4`p` along it", "Geometry")
                    A_net = draft.step(formulae.zigzag_area, None, what, Delta_b=gain, **sizes)
                else:
                    A_net = draft.step(formulae.net_area, None, what, **sizes)
                yield rule(draft, ply, A_net, chain), draft

    resistance, draft = min(trials(), key=lambda trial: trial[0])
    working.extend(draft)
    return resistance


def _count(working: Working, chain: Chain) -> Value:
    listed = ", ".join(str(i + 1) for i in chain.holes)
    return working.given(
        "n_h", len(chain.holes), RATIO, f"Holes in the weakest section: {listed} of `layout`", "Geometry"
    )


def plain_section(working: Working, plies: Plies, group: Group, d_0: Value, gamma: Value) -> Value | None:
    """For every fastener but a bolt."""

    def rule(draft: Working, ply: Ply, A_net: Value, _: Chain) -> Value:
        return draft.step(ec3.F_n_Rd, A_net=A_net, f_u=ply.f_u, gamma_M2=gamma)

    return weakest_section(working, plies, group, d_0, rule)


def bolted_carbon_steel(group: Group, d_0: Value, gamma: Value, name: str) -> NetRule:
    """Table 8.4 stops at 3 mm and section 8 at 4 mm, so between those the lesser rule is taken."""

    def rule(draft: Working, ply: Ply, A_net: Value, chain: Chain) -> Value:
        values = {"A_net": A_net, "f_u": ply.f_u, "gamma_M2": gamma}
        widths = [2 * group.distances["e_2"] if "e_2" in group.distances else group.width]
        widths += [group.distances.get("p_2") if group.is_grid else chain.gauge]
        thin, thick = draft.draft(), draft.draft()
        u = thin.given("u", min(filter(None, widths)), MM, "2`e_2`, but no more than `p_2`", _TABLE_8_4)
        what = f"Share of the bolts in that section: {len(chain.holes)} of {group.n:g}"
        r = thin.given("r_f", len(chain.holes) / group.n, RATIO, what, _TABLE_8_4)
        found = []
        if draft.own(ec3.joint_is_thin)._run(t=ply.t):
            found.append((thin.step(ec3.F_n_Rd_bolts, name, r=r, d_0=d_0, u=u, **values), thin))
        if ply.t >= THICK:
            found.append((thick.step(ec8.N_u_Rd_thick, name, **values), thick))
        resistance, lines = min(found, key=lambda each: each[0])
        draft.extend(lines)
        return resistance

    return rule


def angle_section(
    working: Working, inputs: Inputs, angle: Ply, group: Group, d_0: Value, gamma: Value, name: str
) -> Value | None:
    values = {"d_0": d_0, "f_u": angle.f_u, "gamma_M2": gamma}
    if group.n == 1:
        e_2 = group.distances.get("e_2")
        return working.step(ec8.N_u_Rd_one_bolt, name, e_2=e_2, t=angle.t, **values) if e_2 else None
    beta_0 = working.given(
        "beta_0", 0.4 if group.n == 2 else 0.5, RATIO, "For close bolts", "EN 1993-1-8 Table 3.8"
    )
    A_net = angle_net_area(working, inputs, angle, d_0)
    return working.step(
        ec8.N_u_Rd_several_bolts, name, beta_0=beta_0, p_1=group.distances["p_1"], A_net=A_net, **values
    )


def angle_net_area(working: Working, inputs: Inputs, angle: Ply, d_0: Value) -> Value:
    return working.step(
        ec8.A_net_angle, h=inputs.required.angle_h, b=inputs.required.angle_b, t=angle.t, d_0=d_0
    )
