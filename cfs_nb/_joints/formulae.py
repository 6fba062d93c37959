"""Statics and geometry of a connection."""

from math import sqrt

from cfs_nb._calc.clause import clause
from cfs_nb._mechanics.formulae import GEOMETRY, STATICS
from cfs_nb.units import Area, Force, Length, LineLoad, Moment, Ratio, Span, Stress

ELASTIC = "Elastic method"


@clause(ELASTIC, symbol="F_v_Ed")
def greatest_shear(*, V_1: Force, V_2: Force, M: Moment, n: Ratio, x: Length, y: Length, J: Area) -> Force:
    """Shear force on the fastener that has the most."""
    return sqrt((V_1 / n - M * y / J) ** 2 + (V_2 / n + M * x / J) ** 2)


@clause(ELASTIC, symbol="F_v_Ed")
def equal_shear(*, V_1: Force, V_2: Force, n: Ratio) -> Force:
    """Shear force on each fastener."""
    return sqrt(V_1**2 + V_2**2) / n


@clause(STATICS)
def for_each(*, F: Force, n: Ratio) -> Force:
    """For each fastener."""
    return F / n


@clause(STATICS)
def times(*, k: Ratio, F: Force) -> Force:
    """A force times a factor."""
    return k * F


@clause(STATICS, symbol="N_net_Ed")
def net_force(*, V: Force, n: Ratio, F_v_Ed: Force) -> Force:
    """Force on the net section: all that acts along the joint, or that of one row if it is more."""
    return max(abs(V), n * F_v_Ed)


@clause(STATICS)
def greater_force(*, F_1: Force, F_2: Force) -> Force:
    """The two sizes together."""
    return abs(F_1) + F_2


@clause(STATICS)
def greater_moment(*, M_1: Moment, M_2: Moment) -> Moment:
    """The two sizes together."""
    return abs(M_1) + M_2


@clause(STATICS, symbol="sigma_com_Ed")
def axial_stress(*, N: Force, A: Area) -> Stress:
    """Compressive stress in the plate."""
    return N / A


@clause("EN 1993-1-3", "5.6", symbol="sigma_b_Rd")
def plate_strength(*, chi: Ratio, f_y: Stress, gamma_M1: Ratio) -> Stress:
    """Stress at which the plate buckles between the fasteners."""
    return chi * f_y / gamma_M1


@clause(GEOMETRY, symbol="A_net")
def net_area(*, b: Length, n: Ratio, d_0: Length, t: Length) -> Area:
    """Net area."""
    return (b - n * d_0) * t


@clause(GEOMETRY, symbol="A_net")
def zigzag_area(*, b: Length, n: Ratio, d_0: Length, Delta_b: Length, t: Length) -> Area:
    """Net area along a zigzag."""
    return (b - n * d_0 + Delta_b) * t


@clause(STATICS, symbol="M_p")
def moment_in_ply(*, M: Moment, V: Force, a: Length) -> Moment:
    """Moment in a ply at its last fastener."""
    return abs(M) + abs(V) * a


@clause(
    "Plastic theory",
    symbol="eta_p",
    unconfirmed="the interaction of the three actions on a flat strip is from no standard at hand",
)
def plate_yield(
    *, N: Force, V: Force, M: Moment, N_pl_Rd: Force, b: Length, t: Length, f_y: Stress, gamma_M0: Ratio
) -> Ratio:
    """Share of the load that yields the strip, at which `m` + `n`² + `v`² is 1."""
    n = N / N_pl_Rd
    v = sqrt(3) * V * gamma_M0 / (b * t * f_y)
    m = 4 * M * gamma_M0 / (b**2 * t * f_y)
    return m / 2 + sqrt(m**2 / 4 + n**2 + v**2)


@clause(STATICS, symbol="f_yb_ser")
def strength_in_service(*, f_y: Stress, gamma_M_ser: Ratio) -> Stress:
    """Stress that is allowed in service."""
    return f_y / gamma_M_ser


@clause(STATICS, symbol="sigma_com_Ed")
def strip_stress(*, N: Force, b: Length, t: Length) -> Stress:
    """Compressive stress in the ply."""
    return abs(N) / (b * t)


@clause(STATICS, symbol="sigma_tot_Ed")
def both_stresses(*, sigma_N: Stress, sigma_V: Stress) -> Stress:
    """Compressive stress from the axial force and the push together."""
    return sigma_N + sigma_V


@clause(GEOMETRY, symbol="Sigma_t")
def all_sheets(*, n: Ratio, t: Length) -> Length:
    """Total thickness of the sheets."""
    return n * t


@clause(STATICS)
def on_one_fixing(*, R: LineLoad, b_R: Length, n: Ratio) -> Force:
    """On each fastener."""
    return R * b_R / n


@clause(STATICS, symbol="R_slope")
def slope_on_support(*, q: LineLoad, L: Span, s: Span) -> LineLoad:
    """Load down the slope at a support, taken as at the middle of two spans."""
    return 1.25 * q * L / s


@clause(STATICS, symbol="F_t_Ed_cleat")
def cleat_tension(*, R_1: Force, R_2: Force, h: Length, p: Length, n: Ratio) -> Force:
    """Tension in a bolt of the cleat, with the two flange forces in the worst directions."""
    return (max(R_1, R_2) * (h + p) + min(R_1, R_2) * (h - p)) / (p * n)


@clause(GEOMETRY, symbol="e_1_p")
def as_end_distance(*, p: Length, d_0: Length) -> Length:
    """End distance that leaves as much metal as there is between two holes."""
    return p - d_0 / 2


@clause(GEOMETRY, symbol="A_g")
def angle_area(*, h: Length, b: Length, t: Length) -> Area:
    """Gross area, less a little for the heel."""
    return (h + b - 2 * t) * t
