"""One rib's values for a unit width, and other geometry and statics of sheeting."""

from cfs_nb._calc.clause import clause
from cfs_nb._mechanics.formulae import GEOMETRY, STATICS
from cfs_nb.units import (
    Area,
    Force,
    Length,
    LineLoad,
    Moment,
    MomentPerWidth,
    Ratio,
    SecondMoment,
    SecondMomentPerWidth,
    SectionModulus,
    Span,
    Stress,
    UnitWeight,
)

APPROVALS = "Type approvals"


@clause(STATICS)
def moment_per_width(*, M: Moment, b_R: Length) -> MomentPerWidth:
    """For a unit width."""
    return M / b_R


@clause(STATICS)
def force_per_width(*, F: Force, b_R: Length) -> LineLoad:
    """For a unit width."""
    return F / b_R


@clause(STATICS)
def webs_per_width(*, R: Force, b_R: Length) -> LineLoad:
    """For a unit width, with two webs in each rib."""
    return 2 * R / b_R


@clause(GEOMETRY)
def stiffness_per_width(*, I: SecondMoment, b_R: Length) -> SecondMomentPerWidth:
    """For a unit width."""
    return I / b_R


@clause(GEOMETRY)
def remainder(*, h: Length, z: Length) -> Length:
    """The rest of the depth."""
    return h - z


@clause(GEOMETRY)
def lagging_modulus(*, beta: Ratio, I: SecondMoment, z: Length) -> SectionModulus:
    """Section modulus, with shear lag."""
    return beta * I / z


@clause(STATICS, symbol="sigma_a")
def mean_flange_stress(*, f_yb: Stress, gamma_M0: Ratio, z: Length, z_max: Length, rho: Ratio) -> Stress:
    """Mean stress in the gross flange, at first yield."""
    return rho * f_yb / gamma_M0 * (z / z_max)


@clause(
    GEOMETRY,
    symbol="u_m",
    unconfirmed="5.4(1) does not say how to allow for curling; the flange is moved by its mean",
)
def mean_curling(*, u: Length) -> Length:
    """Mean movement of the flange."""
    return 2 * u / 3


@clause(GEOMETRY)
def curling_is_moderate(*, u: Length, z: Length) -> bool:
    """The flange curls by at most half of its distance from the neutral axis."""
    return u <= z / 2


@clause(GEOMETRY, symbol="t_red")
def thickness_for_width(*, t: Length, b_eff: Length, b: Length) -> Length:
    """Thickness of the whole flange that gives the same area."""
    return t * b_eff / b


@clause(STATICS, symbol="g_self")
def strip_weight(*, gamma: UnitWeight, A_g: Area, t_nom: Length, t: Length, s: Span, b_R: Length) -> LineLoad:
    """Weight of the strip, with its coating."""
    return gamma * A_g * (t_nom / t) * (s / b_R)


@clause(STATICS, symbol="m")
def moment_used(*, M_Ed: MomentPerWidth, M_Rd: MomentPerWidth) -> Ratio:
    """Share of the moment resistance that is used."""
    return abs(M_Ed) / M_Rd


@clause(STATICS, symbol="n")
def force_used(*, N_Ed: LineLoad, N_Rd: LineLoad) -> Ratio:
    """Share of the axial resistance that is used."""
    return abs(N_Ed) / N_Rd


@clause(STATICS, symbol="m_e")
def shift_used(*, N_Ed: LineLoad, e_N: Length, M_Rd: MomentPerWidth) -> Ratio:
    """Share of the lesser moment resistance that the shift of the centroid uses."""
    return N_Ed * abs(e_N) / M_Rd


@clause(STATICS, symbol="M_ser_rib")
def moment_on_rib(*, M: MomentPerWidth, b_R: Length) -> Moment:
    """On one rib."""
    return M * b_R


@clause(STATICS, symbol="T_Ed")
def shear_flow(*, V: Force, L: Span) -> LineLoad:
    """Shear flow."""
    return V / L


@clause(GEOMETRY)
def with_lag(*, beta: Ratio, W: SectionModulus) -> SectionModulus:
    """With shear lag."""
    return beta * W


@clause(
    APPROVALS,
    symbol="k_fix",
    unconfirmed="the standard has no rule for sheeting that is not fixed in every trough; German approvals "
    "of steel sheeting halve its support moment and shear under uplift where every second one is fixed",
)
def share_of_ribs_fixed(*, n_r: Ratio) -> Ratio:
    """Share of the ribs that resist uplift at a support, where some troughs are not fixed."""
    return min(n_r, 0.5)


@clause(STATICS, symbol="M_c_Rd_fix")
def moment_of_fixed_ribs(*, k_fix: Ratio, M_c_Rd: MomentPerWidth) -> MomentPerWidth:
    """Moment resistance of those ribs."""
    return k_fix * M_c_Rd


@clause(STATICS, symbol="V_b_Rd_fix")
def shear_of_fixed_ribs(*, k_fix: Ratio, V_b_Rd: LineLoad) -> LineLoad:
    """Shear resistance of those ribs."""
    return k_fix * V_b_Rd


@clause(STATICS, symbol="N_s")
def slope_force(*, q: LineLoad, L: Span, s: Span) -> LineLoad:
    """Axial force from the load down the slope."""
    return q * L / s


@clause(STATICS, symbol="N_s_Q")
def slope_force_with_point(*, N_s: LineLoad, g: LineLoad, L: Span, s: Span, F: Force) -> LineLoad:
    """The same, or that from the dead load and the point load."""
    return max(N_s, g * L / s + F / s)


@clause(STATICS, symbol="n_s")
def slope_force_used(*, N_s: LineLoad, h: Length, M_Rd: MomentPerWidth) -> Ratio:
    """Share of the lesser moment resistance that it uses, with half of it in each flange."""
    return N_s * h / (2 * M_Rd)


@clause(STATICS, symbol="R_slope_Q")
def slope_reaction_with_point(*, R_slope: LineLoad, g: LineLoad, L: Span, s: Span, F: Force) -> LineLoad:
    """The same, or that from the dead load and the point load."""
    return max(R_slope, 1.25 * g * L / s + F / s)


@clause(STATICS, symbol="R_along")
def reaction_with_axial_force(*, R_slope: LineLoad, N_Ed: LineLoad) -> LineLoad:
    """Force along the sheet, with the axial force that the fasteners must anchor."""
    return R_slope + abs(N_Ed)
