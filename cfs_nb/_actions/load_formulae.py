"""Loads on a roof or floor as line loads on one member."""

from cfs_nb._calc.clause import clause
from cfs_nb._mechanics.formulae import STATICS
from cfs_nb.units import (
    Angle,
    Area,
    AreaLoad,
    Force,
    Length,
    LineLoad,
    Moment,
    Ratio,
    SecondMoment,
    Span,
    UnitWeight,
    cos,
    sin,
)


@clause(STATICS, symbol="g_self")
def own_weight(*, gamma: UnitWeight, A_g: Area, t_nom: Length, t: Length) -> LineLoad:
    """Weight of the member, with its coating."""
    return gamma * A_g * (t_nom / t)


@clause(STATICS, symbol="g")
def dead(*, g_k: AreaLoad, g_k_services: AreaLoad, s: Span, g_self: LineLoad) -> LineLoad:
    """Dead load and services, vertical."""
    return (g_k + g_k_services) * s + g_self


@clause(STATICS, symbol="G_k")
def dead_normal(*, g: LineLoad, alpha: Angle) -> LineLoad:
    """Dead load, normal to the surface."""
    return g * cos(alpha)


@clause(STATICS, symbol="G_k_inf")
def dead_relieving(*, g_k: AreaLoad, s: Span, g_self: LineLoad, alpha: Angle) -> LineLoad:
    """Dead load that relieves uplift, normal to the surface."""
    return (g_k * s + g_self) * cos(alpha)


@clause(STATICS, symbol="Q_k_udl")
def imposed_normal(*, q_k: AreaLoad, s: Span, alpha: Angle) -> LineLoad:
    """Imposed load, normal to the surface."""
    return q_k * s * cos(alpha) ** 2


@clause(STATICS, symbol="S_k")
def snow_normal(*, mu: Ratio, s_k: AreaLoad, s: Span, alpha: Angle) -> LineLoad:
    """Snow, normal to the surface."""
    return mu * s_k * s * cos(alpha) ** 2


@clause(STATICS, symbol="W_k")
def wind_normal(*, w: AreaLoad, s: Span) -> LineLoad:
    """Wind."""
    return w * s


@clause(STATICS, symbol="q_Ed_slope")
def down_slope(
    *,
    gamma_G: Ratio,
    g: LineLoad,
    gamma_Q: Ratio,
    q_k: AreaLoad,
    mu: Ratio,
    s_k: AreaLoad,
    s: Span,
    alpha: Angle,
) -> LineLoad:
    """Design load down the slope."""
    return (gamma_G * g + gamma_Q * max(q_k, mu * s_k) * s * cos(alpha)) * sin(alpha)


@clause("EN 1993-1-1", "7.2.1", symbol="delta_lim")
def deflection_allowed(*, L: Length, n_lim: Ratio) -> Length:
    """Greatest deflection allowed."""
    return L / n_lim


@clause(STATICS)
def with_line_load(*, q: LineLoad, q_line: LineLoad, alpha: Angle) -> LineLoad:
    """With the vertical line load."""
    return q + q_line * cos(alpha)


@clause("Geometry", symbol="s_s_all")
def shared_bearing(*, s_s: Length, s_F: Length) -> Length:
    """Length over which neighbouring forces bear together."""
    return s_s + s_F


@clause(STATICS, symbol="N_Ed")
def along_slope(*, F_Ed: Force, alpha: Angle) -> Force:
    """Axial force, if the lowest support takes all of the load along the slope."""
    return F_Ed * sin(alpha) / cos(alpha)


@clause(STATICS)
def with_shift(*, m: Ratio, m_shift: Ratio) -> Ratio:
    """Share of the moment resistance, with the shift of the centroid taken as adverse."""
    return m + m_shift


@clause(STATICS, symbol="F_k")
def point_normal(*, Q_k: Force, alpha: Angle) -> Force:
    """Point load, normal to the surface."""
    return Q_k * cos(alpha)


@clause(STATICS, symbol="F_Ed_slope")
def point_down_slope(*, gamma_Q: Ratio, Q_k: Force, alpha: Angle) -> Force:
    """Design point load down the slope."""
    return gamma_Q * Q_k * sin(alpha)


@clause(STATICS, symbol="g_Ed_slope")
def dead_down_slope(*, gamma_G: Ratio, g: LineLoad, alpha: Angle) -> LineLoad:
    """Design dead load down the slope, which acts with uplift."""
    return gamma_G * g * sin(alpha)


@clause(STATICS, symbol="g_self_end")
def thicker_weight(*, g_self: LineLoad, t_1: Length, t_nom: Length) -> LineLoad:
    """Weight of the end bays, which is taken for every span where it is adverse."""
    return g_self * (t_1 / t_nom)


@clause(STATICS)
def softening(*, I_y: SecondMoment, I_fic: SecondMoment) -> Ratio:
    """Factor on deflections of the gross section."""
    return I_y / I_fic


@clause(STATICS)
def softened_deflection(*, k: Ratio, delta: Length) -> Length:
    """Deflection with the stiffness in service."""
    return k * delta


@clause("Load level")
def force_in_fire(*, eta: Ratio, F: Force) -> Force:
    """Force in fire."""
    return eta * F


@clause("Load level")
def moment_in_fire(*, eta: Ratio, M: Moment) -> Moment:
    """Moment in fire."""
    return eta * M


@clause(
    "Load level",
    unconfirmed="the manual has no rule for a local force in fire; its resistance is scaled down",
)
def used_in_fire(*, eta: Ratio, u: Ratio, k_p02: Ratio, k_E: Ratio, gamma_M_fi: Ratio) -> Ratio:
    """Utilisation in fire."""
    return eta * u * gamma_M_fi / min(k_p02, k_E)
