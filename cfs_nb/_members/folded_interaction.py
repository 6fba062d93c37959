"""Axial force with bending along a folded member: EN 1993-1-3 6.2.5 and 6.3, or Annex B of EN 1993-1-1."""

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._members.beam_column import Member, Shares
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.resistance.members import buckling_shares
from cfs_nb._sections.resistances import Resistances
from cfs_nb._standards.stainless import stainless_rules
from cfs_nb.codes import en1993_1_1 as ec1
from cfs_nb.codes import en1993_1_3 as ec3


def interaction(
    working: Working,
    section: CrossSection,
    resistances: Resistances,
    member: Member,
    N_Ed: Value,
    m: Shares,
    tag: str,
) -> Value:
    """An axial force changes the rule, but must not rescue a member that fails without it."""
    material, A_eff = section.material, resistances.compression.effective.A_eff
    if not N_Ed:
        return working.step(ec3.biaxial_bending, f"eta_b{tag}", **m.both)
    if N_Ed > 0 and member.moment_factor:
        eta = _annex_b(working, section, A_eff, member, N_Ed, m, tag)
    elif N_Ed > 0 and material.rules.has_own_interaction:
        own = {"y": m.in_plane(), "LT": m.m_y} if m.m_y else {"y": m.m_y}
        shares = buckling_shares(working, material, member.strut, N_Ed, A_eff)
        eta = stainless_rules(material).beam_column(working, tag, shares, own | {"z": m.m_z})
    else:
        N_Rd = member.strut.N_b_Rd if N_Ed > 0 else resistances.N_t_Rd
        n = working.step(ec3.force_ratio, "n_b", N_Ed=N_Ed, N_Rd=N_Rd)
        eta = working.step(ec3.member_with_bending, f"eta_b{tag}", n=n, **m.both)
    if m.m_y and m.m_z and working.own(ec3.biaxial_bending)._run(**m.both) > eta:
        return working.step(ec3.biaxial_bending, f"eta_b_0{tag}", "The moments alone give more", **m.both)
    return eta


def _annex_b(
    working: Working, section: CrossSection, A_eff: Value, member: Member, N_Ed: Value, m: Shares, tag: str
) -> Value:
    assert member.moment_factor is not None
    modes, n, k = member.strut.modes, {}, {}
    weak = min(modes["z"], modes["T"], key=lambda mode: mode.chi)
    values = {"A_eff": A_eff, "f_y": section.material.f_yb, "gamma_M1": section.material.key("gamma_M1")}
    for axis, mode in (("y", modes["y"]), ("z", weak)):
        n[axis] = working.step(ec1.n_buckling, f"n_{axis}", N_Ed=N_Ed, chi=mode.chi, **values)
        C_m = member.moment_factor(working, axis, m)
        k[axis] = working.step(
            ec1.k_own_axis, f"k_{axis}{axis}", C_m=C_m, lambda_bar=mode.slenderness, n=n[axis]
        )
    if section.profile.is_hollow:
        k_zy = working.step(ec1.k_zy_stiff, k_yy=k["y"])
    else:
        C_mLT = member.moment_factor(working, "LT", m)
        k_zy = working.step(ec1.k_zy_twisting, C_mLT=C_mLT, lambda_bar_z=weak.slenderness, n_z=n["z"])
    return max(
        working.step(ec1.member_interaction, f"eta_b_{axis}{tag}", n=n[axis], k_y=k_y, k_z=k["z"], **m.both)
        for axis, k_y in (("y", k["y"]), ("z", k_zy))
    )
