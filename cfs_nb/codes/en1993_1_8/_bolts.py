"""Section 3: bolts, long joints, block tearing, angles held by one leg, and plates between fasteners."""

from math import pi, sqrt
from types import MappingProxyType

from cfs_nb._calc.clause import clause
from cfs_nb.units import Area, Force, Length, Ratio, Stress

EN_1993_1_8 = "EN 1993-1-8"
_RECALLED = "the expression was not checked against a printed copy"

# f_ub by grade, and the tensile stress area by diameter.
TABLE_3_1 = MappingProxyType(
    {"4.6": 400, "4.8": 400, "5.6": 500, "5.8": 500, "6.8": 600, "8.8": 800, "10.9": 1000}
)
STRESS_AREAS = MappingProxyType(
    {6: 20.1, 8: 36.6, 10: 58.0, 12: 84.3, 14: 115.0, 16: 157.0, 20: 245.0, 24: 353.0}
)


@clause(EN_1993_1_8, "3.8", unconfirmed=_RECALLED)
def beta_Lf(*, L_j: Length, d: Length) -> Ratio:
    """Reduction for a long joint."""
    return min(max(1 - (L_j - 15 * d) / (200 * d), 0.75), 1)


@clause(EN_1993_1_8, "Table 3.4", symbol="F_b_Rd", unconfirmed=_RECALLED)
def F_b_Rd_thick(
    *, e_1: Length, e_2: Length, d_0: Length, d: Length, t: Length, f_u: Stress, f_ub: Stress, gamma_M2: Ratio
) -> Force:
    """Bearing resistance of a ply of 3 mm or more, at an end bolt."""
    alpha_b = min(e_1 / (3 * d_0), f_ub / f_u, 1)
    k_1 = min(2.8 * e_2 / d_0 - 1.7, 2.5)
    return k_1 * alpha_b * f_u * d * t / gamma_M2


@clause(EN_1993_1_8, "Table 3.4", symbol="F_b_Rd", unconfirmed=_RECALLED)
def F_b_Rd_thick_in_group(
    *,
    e_1: Length,
    e_2: Length,
    p_1: Length,
    p_2: Length,
    d_0: Length,
    d: Length,
    t: Length,
    f_u: Stress,
    f_ub: Stress,
    gamma_M2: Ratio,
) -> Force:
    """Bearing resistance of a ply of 3 mm or more, at its weakest bolt."""
    alpha_b = min(e_1 / (3 * d_0), p_1 / (3 * d_0) - 0.25, f_ub / f_u, 1)
    k_1 = min(2.8 * e_2 / d_0 - 1.7, 1.4 * p_2 / d_0 - 1.7, 2.5)
    return k_1 * alpha_b * f_u * d * t / gamma_M2


@clause(EN_1993_1_8, "3.6.1(10)", symbol="F_b_Rd", unconfirmed=_RECALLED)
def F_b_Rd_one_row(*, F_b_Rd: Force, d: Length, t: Length, f_u: Stress, gamma_M2: Ratio) -> Force:
    """Bearing resistance in a single lap with one row of bolts."""
    return min(F_b_Rd, 1.5 * f_u * d * t / gamma_M2)


@clause(EN_1993_1_8, "Table 3.4", symbol="eta_f", unconfirmed=_RECALLED)
def bolt_in_shear_and_tension(*, F_v_Ed: Force, F_v_Rd: Force, F_t_Ed: Force, F_t_Rd: Force) -> Ratio:
    """The bolt in shear with tension."""
    return F_v_Ed / F_v_Rd + F_t_Ed / (1.4 * F_t_Rd)


@clause("EN 1993-1-1", "6.2.3(2)", expression="6.7", symbol="N_u_Rd", unconfirmed=_RECALLED)
def N_u_Rd_thick(*, A_net: Area, f_u: Stress, gamma_M2: Ratio) -> Force:
    """Resistance of the net section of a ply of 3 mm or more."""
    return 0.9 * A_net * f_u / gamma_M2


@clause(EN_1993_1_8, "3.10.2", expression="3.9, 3.10", symbol="V_eff_Rd")
def block_tearing(
    *, k: Ratio, A_nt: Area, A_nv: Area, f_y: Stress, f_u: Stress, gamma_M0: Ratio, gamma_M2: Ratio
) -> Force:
    """Resistance to block tearing; `k` is 1, or 0.5 under an eccentric load."""
    return k * f_u * A_nt / gamma_M2 + f_y * A_nv / (sqrt(3) * gamma_M0)


@clause(EN_1993_1_8, "3.10.3", expression="3.11", symbol="N_u_Rd", unconfirmed=_RECALLED)
def N_u_Rd_one_bolt(*, e_2: Length, d_0: Length, t: Length, f_u: Stress, gamma_M2: Ratio) -> Force:
    """Resistance of an angle that is held by one bolt in one leg."""
    return 2 * (e_2 - 0.5 * d_0) * t * f_u / gamma_M2


@clause(EN_1993_1_8, "3.10.3", symbol="A_net")
def A_net_angle(*, h: Length, b: Length, t: Length, d_0: Length) -> Area:
    """Net area, with the free leg counted as no wider than the held one."""
    return (h + min(b, h) - 2 * t - d_0) * t


@clause(EN_1993_1_8, "3.10.3, Table 3.8", expression="3.12, 3.13", symbol="N_u_Rd")
def N_u_Rd_several_bolts(
    *, beta_0: Ratio, p_1: Length, d_0: Length, A_net: Area, f_u: Stress, gamma_M2: Ratio
) -> Force:
    """Resistance of an angle that is held by a line of bolts in one leg."""
    beta = beta_0 + (0.7 - beta_0) * min(max(p_1 / d_0 - 2.5, 0), 2.5) / 2.5
    return beta * A_net * f_u / gamma_M2


@clause(EN_1993_1_8, "Table 3.3", unconfirmed=_RECALLED)
def plate_is_held_closely(*, p_1: Length, t: Length, epsilon: Ratio) -> bool:
    """Whether the fasteners are so close that the plate cannot buckle between them."""
    return p_1 / t < 9 * epsilon


@clause(EN_1993_1_8, "Table 3.3", symbol="lambda_bar", unconfirmed=_RECALLED)
def lambda_bar_between_fasteners(*, p_1: Length, t: Length, f_y: Stress, E: Stress) -> Ratio:
    """Relative slenderness of the plate, as a strut of length 0.6 `p_1`."""
    return 0.6 * p_1 / (t / sqrt(12)) / pi * sqrt(f_y / E)
