"""Statics and elastic theory of a purlin, where no clause gives the formula."""

from cfs_nb._calc.clause import clause
from cfs_nb._mechanics.formulae import STATICS
from cfs_nb._mechanics.stability import THEORY
from cfs_nb.units import (
    Angle,
    AreaLoad,
    Force,
    Length,
    LineLoad,
    Moment,
    Ratio,
    SecondMoment,
    SectionModulus,
    Span,
    Stress,
    cos,
)


@clause(
    "Assumed",
    unconfirmed="the model of a lap or sleeve with no tests, and its least length; 10.1.3.4 asks for tests",
)
def joint_is_long_enough(*, l_j: Length, h: Length) -> bool:
    """Without tests, each lap or sleeve reaches twice the depth beyond the support."""
    return l_j >= 2 * h


@clause(STATICS, symbol="M_z_Ed")
def weak_axis_moment(*, q: LineLoad, F: Force, L_a: Span, L_o: Span) -> Moment:
    """Moment about z: between the bars, taken as pins, or on an overhang."""
    return max(q * L_a**2 / 8 + F * L_a / 4, q * L_o**2 / 2 + F * L_o)


@clause(STATICS, symbol="sigma_z_Ed")
def weak_axis_stress(*, k_yz: Ratio, M_z_Ed: Moment, W_eff_z: SectionModulus) -> Stress:
    """Greatest stress from it."""
    return k_yz * M_z_Ed / W_eff_z


@clause(STATICS, symbol="sigma_e_Ed")
def shift_stress(*, N_Ed: Force, e_N: Length, W: SectionModulus) -> Stress:
    """Greatest stress from the shift of the centroid."""
    return N_Ed * abs(e_N) / W


@clause(STATICS, symbol="sigma_add_Ed")
def share_of_stress(*, k: Ratio, sigma: Stress) -> Stress:
    """Further stress in this combination."""
    return k * sigma


@clause(STATICS, symbol="m_z")
def stress_used(*, sigma: Stress, f_yb: Stress, gamma_M1: Ratio) -> Ratio:
    """Share of the strength that the further stress uses."""
    return sigma / (f_yb / gamma_M1)


@clause(STATICS, symbol="R_slope")
def slope_reaction(*, k_R: Ratio, q: LineLoad, L: Span, F: Force) -> Force:
    """Load down the slope, at a support."""
    return k_R * q * L / 2 + F


@clause(STATICS, symbol="F_tie")
def bar_force(*, F_h: Force, q: LineLoad, L_a: Span, F: Force) -> Force:
    """Force that one purlin puts into an anti-sag bar."""
    return F_h + 1.25 * q * L_a + F


@clause(STATICS, symbol="q_f_up")
def suction_on_fasteners(
    *, gamma_Q: Ratio, w: AreaLoad, gamma_G_inf: Ratio, g_k: AreaLoad, alpha: Angle, s: Span
) -> LineLoad:
    """Uplift on the sheet fasteners, which the weight of the purlin does not relieve."""
    return (gamma_Q * w - gamma_G_inf * g_k * cos(alpha)) * s


@clause(THEORY, symbol="q_f_down")
def pressure_on_fasteners(
    *, q_Ed: LineLoad, g_Ed: LineLoad, F: Force, k: Ratio, K: Stress, E: Stress, I_fz: SecondMoment, L_a: Span
) -> LineLoad:
    """Load for the sheet fasteners, with the point load spread by the free flange on its springs."""
    l_c: Span = (4 * E * I_fz / K) ** (1 / 4)
    return max(q_Ed, g_Ed + F * max(k / l_c, 2 / L_a))


@clause(
    "EN 1993-1-1",
    "5.3.3",
    symbol="q_stab",
    unconfirmed="the bow of L/500 and its equivalent load were not checked against a printed copy",
)
def stabilising_load(*, M_Ed: Moment, N_Ed: Force, h: Length, L: Span) -> LineLoad:
    """Load that holds the compressed top flange straight."""
    return 8 * (M_Ed / h + max(N_Ed, 0) / 2) / (500 * L)


@clause(STATICS, symbol="F_v_Ed_tot")
def whole_shear_on_fastener(*, F_v: Force, q_stab: LineLoad, e: Length, F: Force) -> Force:
    """Whole shear force on one fastener."""
    return F_v + q_stab * e + F


@clause(
    "Assumed",
    unconfirmed="where 6.1.7 does not cover the web, that sheeting spreads the weight of a person enough",
)
def point_load_is_light(*, Q_k: Force, Q_max: Force) -> bool:
    """Where its web cannot be checked under the point load, the purlin carries no more than a person."""
    return Q_k <= Q_max


@clause(STATICS, symbol="delta_y")
def slope_deflection(*, q: LineLoad, F: Force, L_a: Span, L_o: Span, E: Stress, I: SecondMoment) -> Length:
    """Deflection down the slope: between the bars, taken as pins, or of an overhang."""
    delta_a = (5 * q * L_a / 384 + F / 48) * L_a**3 / (E * I)
    delta_o = (q * L_o * (3 * L_o + 4 * L_a) / 24 + F * (L_o + L_a) / 3) * L_o**2 / (E * I)
    return max(delta_a, delta_o)


@clause(THEORY, symbol="I_z_free")
def free_second_moment(*, I_z: SecondMoment, I_y: SecondMoment, I_yz: SecondMoment) -> SecondMoment:
    """Second moment of area about z, for a section that is free to bend about y too."""
    return I_z - I_yz**2 / I_y
