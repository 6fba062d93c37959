"""Statics of a member, where no clause gives the formula."""

from cfs_nb._calc.clause import clause
from cfs_nb._mechanics.formulae import STATICS
from cfs_nb._mechanics.stability import THEORY
from cfs_nb.units import (
    Force,
    Length,
    LineLoad,
    Moment,
    Ratio,
    SecondMoment,
    Span,
    Stress,
)


@clause(STATICS, symbol="M_Ed")
def moment_between(*, M_1: Moment, M_2: Moment, q: LineLoad, L: Span, x: Span) -> Moment:
    """Bending moment there, from the moments at the two ends."""
    return M_1 * (1 - x / L) + M_2 * (x / L) + q * x * (L - x) / 2


@clause(STATICS, symbol="M_Ed")
def with_point_load(*, M: Moment, F: Force, x_F: Span, L: Span, x: Span) -> Moment:
    """With the point load."""
    return M + F * min(x, x_F) * (L - max(x, x_F)) / L


@clause(STATICS)
def share_of_moment(*, k: Ratio, M_Ed: Moment) -> Moment:
    """Moment on this section."""
    return k * M_Ed


@clause(STATICS, symbol="V_j_Ed")
def joint_shear(*, k: Ratio, M_Ed: Moment, l_j: Span) -> Force:
    """Force on the bolts at the end of the joint, which is also a shear force in it."""
    return k * abs(M_Ed) / l_j


@clause(STATICS)
def with_stress(*, sigma: Stress, sigma_add: Stress) -> Stress:
    """With the further stress, wherever its peak lies."""
    return sigma + sigma_add


@clause("EN 1993-1-1", "7.2.1", symbol="delta_lim")
def deflection_allowed(*, L: Length, n_lim: Ratio) -> Length:
    """Greatest deflection allowed."""
    return L / n_lim


@clause("Geometry", symbol="s_s_all")
def shared_bearing(*, s_s: Length, s_F: Length) -> Length:
    """Length over which neighbouring forces bear together."""
    return s_s + s_F


@clause(STATICS)
def with_shift(*, m: Ratio, m_shift: Ratio) -> Ratio:
    """Share of the resistance, with the shift of the centroid taken as adverse."""
    return m + m_shift


@clause(STATICS, symbol="alpha_cr")
def critical_factor(*, M_cr: Moment, M_Ed: Moment) -> Ratio:
    """Factor on this moment at which the beam buckles."""
    return M_cr / abs(M_Ed)


@clause(THEORY, symbol="alpha_cr")
def critical_factor_with_force(*, N_Ed: Force, N_cr: Force, m_cr: Ratio) -> Ratio:
    """Factor on the force and the moments together at which the member buckles, by Dunkerley's bound."""
    return 1 / (max(N_Ed, 0) / N_cr + m_cr)


@clause(THEORY)
def grown_deflection(*, delta: Length, N: Force, N_cr: Force) -> Length:
    """Deflection, as the compression increases it."""
    return delta / max(1 - N / N_cr, 0.05)


@clause(STATICS, symbol="I_free")
def free_stiffness(
    *, I: SecondMoment, I_y: SecondMoment, I_z: SecondMoment, I_yz: SecondMoment
) -> SecondMoment:
    """Second moment of area for free bending, where the axes are not principal."""
    return I * (1 - I_yz**2 / (I_y * I_z))


@clause(STATICS)
def softening(*, I_y: SecondMoment, I_fic: SecondMoment) -> Ratio:
    """Factor on deflections of the gross section."""
    return I_y / I_fic


@clause(STATICS)
def softened_deflection(*, k: Ratio, delta: Length) -> Length:
    """Deflection with the stiffness in service."""
    return k * delta


@clause(STATICS, symbol="delta_add")
def coupled_deflection(*, delta: Length, I_yz: SecondMoment, I_y: SecondMoment) -> Length:
    """Deflection along z that comes with one down the slope, in a free section."""
    return delta * abs(I_yz) / I_y


@clause(STATICS, symbol="delta_sum")
def both_deflections(*, delta: Length, delta_add: Length) -> Length:
    """With that from the load down the slope, whichever way the flanges point."""
    return delta + delta_add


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
