"""8: blind rivets and screws."""

from math import sqrt

from cfs_nb._calc.clause import clause
from cfs_nb.codes.en1999_1_4._alloys import EN_1999_1_4
from cfs_nb.units import Area, Force, Length, MPa, Ratio, Span, Stress, m, mm

_SQUARE = "the square of the diameter is illegible in the copy at hand"


@clause(EN_1999_1_4, "8.2.2.1, 8.3.2.1", expression="8.2, 8.9")
def F_b_Rd(*, t: Length, t_sup: Length, d: Length, f_u_min: Stress, gamma_M3: Ratio) -> Force:
    """Bearing resistance."""
    F_thick: Force = 1.5 * min(f_u_min, 260 * MPa) * t * d / gamma_M3
    if t_sup / t >= 2.5:
        return F_thick
    F_thin: Force = min(2.5 * min(f_u_min, 260 * MPa) * sqrt(t**3 * d) / gamma_M3, F_thick)
    return F_thin + (F_thick - F_thin) * (t_sup / t - 1) / 1.5


@clause(EN_1999_1_4, "8.2.2.3", expression="8.4", symbol="F_v_Rd", unconfirmed=_SQUARE)
def F_v_Rd_rivet(*, d: Length, gamma_M3: Ratio) -> Force:
    """Shear resistance of a rivet."""
    return 38 * MPa * d**2 / gamma_M3


@clause(EN_1999_1_4, "8.2.3.3", expression="8.8", symbol="F_t_Rd", unconfirmed=_SQUARE)
def F_t_Rd_rivet(*, d: Length, gamma_M3: Ratio) -> Force:
    """Tension resistance of a rivet."""
    return 47 * MPa * d**2 / gamma_M3


@clause(EN_1999_1_4, "8.2.3.1, 8.3.3.1")
def pull_through_in_range(*, t: Length, d_w: Length, d_w_min: Length) -> bool:
    """The sheet and the head are in the range of the rule for pull-through."""
    return t <= 1.5 * mm and d_w >= d_w_min


@clause(
    EN_1999_1_4,
    "8.2.3.1",
    expression="8.5",
    symbol="F_p_Rd",
    unconfirmed="the product of thickness and strength is illegible in the copy at hand",
)
def F_p_Rd_rivet(*, alpha_E: Ratio, t: Length, f_o: Stress, gamma_M3: Ratio) -> Force:
    """Pull-through resistance."""
    return 2.35 * mm * alpha_E * t * min(f_o, 220 * MPa) / gamma_M3


@clause(EN_1999_1_4, "8.2.3.2", expression="8.6, 8.7", symbol="F_o_Rd")
def F_o_Rd_rivet(
    *, k: Ratio, t_sup: Length, d: Length, f_sup: Stress, f_max: Stress, gamma_M3: Ratio
) -> Force:
    """Pull-out resistance."""
    return k * min(t_sup, 6 * mm) * d * min(f_sup, f_max) / gamma_M3


@clause(EN_1999_1_4, "8.3.2.3", expression="8.12", symbol="F_v_Rd")
def F_v_Rd_screw(*, A_s: Area, gamma_M3: Ratio) -> Force:
    """Shear resistance of a steel screw."""
    return 380 * MPa * A_s / gamma_M3


@clause(EN_1999_1_4, "8.3.3.3", expression="8.15", symbol="F_t_Rd")
def F_t_Rd_screw(*, A_s: Area, gamma_M3: Ratio) -> Force:
    """Tension resistance of a steel screw."""
    return 560 * MPa * A_s / gamma_M3


@clause(EN_1999_1_4, "Table 8.1")
def alpha_L(*, f_u: Stress, L: Span) -> Ratio:
    """Factor for tension from bending at the support."""
    if f_u < 215 * MPa:
        return 1.0
    return min(max(1.25 - L / (6 * m), 0.5), 1)


@clause(EN_1999_1_4, "8.3.3.1", expression="8.13", symbol="F_p_Rd")
def F_p_Rd_screw(
    *,
    alpha_L: Ratio,
    alpha_E: Ratio,
    alpha_M: Ratio,
    k_h: Ratio,
    t: Length,
    f_u: Stress,
    d_w: Length,
    gamma_M3: Ratio,
) -> Force:
    """Pull-through resistance."""
    k_w = sqrt(min(d_w, 30 * mm) / (22 * mm))
    return 6.1 * mm * alpha_L * alpha_E * alpha_M * k_h * t * min(f_u, 260 * MPa) * k_w / gamma_M3


@clause(EN_1999_1_4, "8.3.3.2", expression="8.14", symbol="F_o_Rd")
def F_o_Rd_screw(
    *, t_sup: Length, t_max: Length, d: Length, f_u_sup: Stress, f_max: Stress, gamma_M3: Ratio
) -> Force:
    """Pull-out resistance."""
    return 0.95 * min(f_u_sup, f_max) * sqrt(min(t_sup, t_max) ** 3 * d) / gamma_M3


@clause(
    "EN 1999-1-1",
    "8.5.2.2",
    symbol="V_eff_Rd",
    unconfirmed="the form is that for steel, as this standard was not at hand",
)
def block_tearing(
    *, k: Ratio, A_nt: Area, A_nv: Area, f_o: Stress, f_u: Stress, gamma_M1: Ratio, gamma_M3: Ratio
) -> Force:
    """Resistance to block tearing; `k` is 1, or 0.5 under an eccentric load."""
    return k * f_u * A_nt / gamma_M3 + f_o * A_nv / (sqrt(3) * gamma_M1)
