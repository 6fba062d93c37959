"""Loads on a roof or floor as line loads on one member."""

from cfs_nb._calc.clause import clause
from cfs_nb._mechanics.formulae import STATICS
from cfs_nb.units import Angle, Area, AreaLoad, Force, Length, LineLoad, Ratio, Span, UnitWeight, cos


@clause(STATICS, symbol="g_self")
def own_weight(*, gamma: UnitWeight, A_g: Area, t_nom: Length, t: Length) -> LineLoad:
    """Weight of the member, with its coating."""
    return gamma * A_g * (t_nom / t)


@clause(STATICS, symbol="g_end")
def further_weight(*, g_self: LineLoad, t_1: Length, t_nom: Length) -> LineLoad:
    """Further weight of the end bays. It is counted with the services, on every span."""
    return g_self * (t_1 / t_nom - 1)


@clause(STATICS, symbol="G_k")
def dead_normal(*, g_k: AreaLoad, s: Span, g_self: LineLoad, alpha: Angle) -> LineLoad:
    """Dead load, normal to the surface."""
    return (g_k * s + g_self) * cos(alpha)


@clause(STATICS, symbol="G_k_ser")
def services_normal(*, g_k: AreaLoad, s: Span, alpha: Angle) -> LineLoad:
    """Services, normal to the surface."""
    return g_k * s * cos(alpha)


@clause(STATICS, symbol="G_k_tot")
def with_services(*, G_k: LineLoad, G_k_ser: LineLoad) -> LineLoad:
    """Dead load and services."""
    return G_k + G_k_ser


@clause("EN 1991-1-1", "6.3.1.2(8)", symbol="q_k_tot")
def with_partitions(*, q_k: AreaLoad, q_p: AreaLoad) -> AreaLoad:
    """Imposed load with the movable partitions."""
    return q_k + q_p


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


@clause(STATICS)
def with_line_load(*, q: LineLoad, q_line: LineLoad, alpha: Angle) -> LineLoad:
    """With the vertical line load."""
    return q + q_line * cos(alpha)


@clause(STATICS, symbol="F_k")
def point_normal(*, Q_k: Force, alpha: Angle) -> Force:
    """Point load, normal to the surface."""
    return Q_k * cos(alpha)


@clause(STATICS, symbol="k_Q")
def strip_share(*, s: Span, b_Q: Span) -> Ratio:
    """Factor that gives the strip the intensity of a load on the width that shares it."""
    return s / b_Q
