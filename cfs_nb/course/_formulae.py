"""Steps of the worked solutions that are mechanics or made up for practice, not rules of a standard."""

from math import pi, sqrt

from cfs_nb._calc.clause import clause
from cfs_nb.units import Force, Length, LineLoad, Moment, Ratio, SecondMoment, Span, Stress, mm

MECHANICS, PRACTICE = "Mechanics", "Practice rule"


@clause(MECHANICS)
def sigma_cr(*, k_sigma: Ratio, E: Stress, nu: Ratio, t: Length, b_p: Length) -> Stress:
    """Elastic critical stress of a plate."""
    return k_sigma * pi**2 * E / (12 * (1 - nu**2)) * (t / b_p) ** 2


@clause(MECHANICS, symbol="b_eff")
def b_eff_perfect(*, b_p: Length, sigma_cr: Stress, f_yb: Stress) -> Length:
    """Width of a perfect plate that would buckle just as it yields."""
    return b_p * sqrt(sigma_cr / f_yb)


@clause(MECHANICS, symbol="I_y")
def I_y_channel(*, h: Length, b: Length, t: Length) -> SecondMoment:
    """Second moment of area of a plain channel."""
    return t * h**3 / 12 + 2 * b * t * (h / 2) ** 2


@clause(MECHANICS, symbol="y_0")
def y_0_channel(*, h: Length, b: Length) -> Length:
    """Distance from the centroid of a plain channel to its shear centre."""
    y_gc = b**2 / (2 * b + h)
    e = 3 * b**2 / (6 * b + h)
    return y_gc + e


@clause(MECHANICS, symbol="R_w_Rd")
def R_per_width(*, R_w_Rd: Force, w: Length) -> LineLoad:
    """Resistance of a unit width, with two webs to a rib."""
    return 2 * R_w_Rd / w


@clause(MECHANICS, symbol="M_Ed")
def M_two_spans(*, q_Ed: LineLoad, L: Span) -> Moment:
    """Moment over the middle support of two equal spans."""
    return q_Ed * L**2 / 8


@clause(MECHANICS, symbol="F_Ed")
def F_two_spans(*, q_Ed: LineLoad, L: Span) -> Force:
    """Reaction at the middle support of two equal spans."""
    return 1.25 * q_Ed * L


@clause(MECHANICS, symbol="eta")
def eta_bending(*, M_Ed: Moment, M_c_Rd: Moment) -> Ratio:
    """Utilisation in bending."""
    return M_Ed / M_c_Rd


@clause(MECHANICS, symbol="eta_2")
def eta_deflection(*, eta_1: Ratio, L_1: Span, L_2: Span) -> Ratio:
    """The deflection grows as the fourth power of the span, and its limit as the first."""
    return eta_1 * (L_2 / L_1) ** 3


@clause(MECHANICS, symbol="L_2")
def L_fully_used(*, eta_1: Ratio, L_1: Span) -> Span:
    """Span at which the moment reaches the resistance."""
    return L_1 / sqrt(eta_1)


@clause(PRACTICE)
def N_strap_Rd(*, b: Length, n: Ratio, d_0: Length, t: Length, f_u: Stress, gamma_M2: Ratio) -> Force:
    """Resistance of a strap across its holes."""
    return (b - n * d_0) * t * f_u / gamma_M2


@clause(PRACTICE)
def V_hole_Rd(*, V_b_Rd: Force, d: Length, h: Length) -> Force:
    """Shear resistance at a hole in the web."""
    if d <= 18 * mm:
        return V_b_Rd
    return (1 - d / h) ** 2 * V_b_Rd
