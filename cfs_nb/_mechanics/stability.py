"""Elastic stability of members, where no clause gives the formula."""

from math import pi, sqrt

from cfs_nb._calc.clause import clause
from cfs_nb.units import (
    Angle,
    Area,
    Force,
    Length,
    LineLoad,
    Moment,
    MomentPerWidth,
    Ratio,
    SecondMoment,
    Span,
    Stress,
    WarpingConstant,
    cos,
    sin,
)

THEORY = "Elastic theory"
# C_1 under end moments, by their ratio, with no warping stiffness. Each is the least up to its own ratio.
END_MOMENT_FACTORS = {
    1: 1.0,
    0.75: 1.14,
    0.5: 1.31,
    0.25: 1.52,
    0: 1.77,
    -0.25: 2.05,
    -0.5: 2.33,
    -0.75: 2.56,
    -1: 2.56,
}
# C_1 and C_2 of a simply supported member.
LOAD_FACTORS = {"uniform_load": (1.127, 0.454), "point_load": (1.348, 0.63)}
_NOT_IN_THE_STANDARD = "EN 1993-1-3 gives no rule for this"


@clause(THEORY)
def buckling_length(*, k: Ratio, L: Span) -> Span:
    """Buckling length."""
    return k * L


@clause(THEORY)
def between_restraints(*, L: Span, n: Ratio) -> Span:
    """Length between equally spaced restraints."""
    return L / (n + 1)


@clause(THEORY)
def along_turned_axis(*, y: Length, z: Length, alpha: Angle) -> Length:
    """Shear centre, along the principal axis that stands for y."""
    return y * cos(alpha) + z * sin(alpha)


@clause(THEORY)
def across_turned_axis(*, y: Length, z: Length, alpha: Angle) -> Length:
    """Shear centre, along the principal axis that stands for z."""
    return z * cos(alpha) - y * sin(alpha)


@clause(THEORY)
def torsional_force_of_root(
    *, N: Force, N_cr_y: Force, N_cr_z: Force, y_0: Length, z_0: Length, i_0: Length
) -> Force:
    """The cubic of torsional-flexural buckling, solved for `N_cr_T`, which a root must give back."""
    return N + N**2 / i_0**2 * (y_0**2 / (N_cr_y - N) + z_0**2 / (N_cr_z - N))


@clause(THEORY, symbol="N_cr_T")
def twist_about_rail(
    *,
    i_0: Length,
    a: Length,
    G: Stress,
    I_t: SecondMoment,
    E: Stress,
    I_w: WarpingConstant,
    I_z: SecondMoment,
    l_T: Length,
) -> Force:
    """Elastic critical force for twist about a flange that is held sideways."""
    return (G * I_t + pi**2 * E * (I_w + I_z * a**2) / l_T**2) / (i_0**2 + a**2)


@clause(
    THEORY,
    unconfirmed=f"the spacing of fasteners at which two channels twist as a cell; {_NOT_IN_THE_STANDARD}",
)
def cell_is_closed(*, a: Length, h: Length) -> bool:
    """The fasteners of a box are at most twice its depth apart."""
    return a <= 2 * h


@clause(THEORY)
def least_force(*, N_cr_y: Force, N_cr_z: Force, N_cr_TF: Force) -> Force:
    """Least elastic critical force."""
    return min(N_cr_y, N_cr_z, N_cr_TF)


@clause(
    THEORY,
    unconfirmed=f"the allowance for slip between the fasteners of a built-up member; {_NOT_IN_THE_STANDARD}",
)
def built_up_force(*, N_cr: Force, E: Stress, I_1: SecondMoment, a: Length) -> Force:
    """Elastic critical force of two channels that also bend on their own between fasteners."""
    return 1 / (1 / N_cr + a**2 / (2 * pi**2 * E * I_1))


@clause(THEORY)
def one_channel(*, I_z: SecondMoment, A: Area, e: Length) -> SecondMoment:
    """Second moment of area of one channel about its own z axis."""
    return (I_z - A * e**2) / 2


@clause(THEORY)
def fasteners_are_close(*, a: Length, I_1: SecondMoment, L_cr: Length, I_z: SecondMoment) -> bool:
    """Between fasteners, one channel is at most half as slender as the member."""
    return a / sqrt(2 * I_1) <= 0.5 * L_cr / sqrt(I_z)


@clause(THEORY)
def M_cr(
    *,
    C_1: Ratio,
    C_2: Ratio,
    N_cr: Force,
    G: Stress,
    I_t: SecondMoment,
    E: Stress,
    I_w: WarpingConstant,
    L: Length,
    z_g: Length,
    z_j: Length,
) -> Moment:
    """Elastic critical moment, by the three-factor formula."""
    Z = C_2 * z_g - z_j
    return C_1 * N_cr * (sqrt((G * I_t + pi**2 * E * I_w / L**2) / N_cr + Z**2) - Z)


@clause(THEORY, symbol="k_phi")
def twist_spring(*, K: Stress, h: Length) -> MomentPerWidth:
    """Restraint of twist by the deck, allowing for the bending of the web."""
    return K * h**2


@clause(THEORY, symbol="alpha_cr")
def critical_factor_together(*, N_Ed: Force, N_cr: Force, M_Ed: Moment, M_cr: Moment) -> Ratio:
    """Factor on the force and the moment together at which the member buckles, by Dunkerley's lower bound."""
    return 1 / (max(N_Ed, 0) / N_cr + abs(M_Ed) / M_cr)


@clause(THEORY, symbol="M_cr")
def critical_moment(*, alpha_cr: Ratio, M_Ed: Moment) -> Moment:
    """Elastic critical moment at that place."""
    return alpha_cr * abs(M_Ed)


@clause(
    THEORY,
    unconfirmed=f"lateral-torsional buckling with the amplified warping stress; {_NOT_IN_THE_STANDARD}",
)
def buckling_with_twist(
    *, m: Ratio, sigma_w_Ed: Stress, f_y: Stress, gamma_M1: Ratio, alpha_cr: Ratio
) -> Ratio:
    """Lateral-torsional buckling, with the warping stress amplified by its nearness."""
    return m + sigma_w_Ed / (f_y / gamma_M1) / max(1 - 1 / alpha_cr, 0.05)


@clause("Statics")
def greatest_moment(*, M: Moment, psi: Ratio, M_w: Moment) -> Moment:
    """Greatest positive moment, with the peaks taken to coincide."""
    return max(M, psi * M, 0) + max(M_w, 0)


@clause("Statics")
def least_moment(*, M: Moment, psi: Ratio, M_w: Moment) -> Moment:
    """Greatest negative moment, with the peaks taken to coincide."""
    return min(M, psi * M, 0) + min(M_w, 0)


@clause("Statics")
def member_shear(*, k: Ratio, M: Moment, w: LineLoad, L: Span) -> Force:
    """Greatest shear force."""
    return k * abs(M) / L + abs(w) * L / 2


@clause("Statics", symbol="F_Ed")
def central_load(*, M: Moment, L: Span) -> Force:
    """Load at the middle that causes the moment."""
    return 4 * abs(M) / L


@clause("Statics", symbol="q_T")
def whole_line_load(*, w: LineLoad, M: Moment, L: Span) -> LineLoad:
    """The wind, with any uniform load that causes the moment."""
    return abs(w) + 8 * abs(M) / L**2


@clause("Statics", symbol="V_y_Ed")
def shear_of_end_moments(*, M: Moment, psi: Ratio, L: Span) -> Force:
    """Shear force from the end moments."""
    return (1 - psi) * abs(M) / L


@clause(THEORY)
def flange_shear_is_low(*, V_y_Ed: Force, A_v: Area, f_bv: Stress, gamma_M0: Ratio) -> bool:
    """The peak shear stress in the flanges is under half of their strength, so it may be neglected."""
    return 1.5 * V_y_Ed / A_v <= 0.5 * f_bv / gamma_M0
