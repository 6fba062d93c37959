"""8.4 and 8.5: spot welds and lap welds."""

from math import pi, sqrt

from cfs_nb._calc.clause import clause
from cfs_nb.codes.en1993_1_3._materials import EN_1993_1_3
from cfs_nb.units import Force, Length, MPa, Ratio, Stress, mm

_ROOT = "the square root could not be read, and is inferred from the units"


@clause(EN_1993_1_3, "8.4(1)")
def spot_weld_plies_in_range(*, t: Length, t_1: Length) -> bool:
    """The plies are in the range for spot welds."""
    return t <= 3 * mm and t_1 <= 4 * mm


@clause(EN_1993_1_3, "8.4(6)", expression="8.3a", symbol="d_s")
def d_s_fusion(*, t: Length) -> Length:
    """Interface diameter of a fusion weld."""
    return 0.5 * t + 5 * mm


@clause(EN_1993_1_3, "8.4(6)", expression="8.3b", symbol="d_s", unconfirmed=_ROOT)
def d_s_resistance(*, t: Length) -> Length:
    """Interface diameter of a resistance weld."""
    return 5 * mm * sqrt(t / mm)


@clause(EN_1993_1_3, "Table 8.5", unconfirmed=_ROOT)
def F_tb_Rd(*, t: Length, t_1: Length, d_s: Length, f_u: Stress, gamma_M2: Ratio) -> Force:
    """Tearing and bearing resistance."""
    if t_1 <= 2.5 * t:
        return 2.7 * mm * sqrt(t / mm) * d_s * f_u / gamma_M2
    return min(2.7 * mm * sqrt(t / mm), 0.7 * d_s, 3.1 * t) * d_s * f_u / gamma_M2


@clause(EN_1993_1_3, "Table 8.5")
def F_e_Rd(*, t: Length, e_1: Length, f_u: Stress, gamma_M2: Ratio) -> Force:
    """End resistance."""
    return 1.4 * t * e_1 * f_u / gamma_M2


@clause(EN_1993_1_3, "Table 8.5", symbol="F_v_Rd")
def F_v_Rd_spot_weld(*, d_s: Length, f_u: Stress, gamma_M2: Ratio) -> Force:
    """Shear resistance of the weld."""
    return pi / 4 * d_s**2 * f_u / gamma_M2


@clause(EN_1993_1_3, "8.5.2(1)", expression="8.4a, b", symbol="F_w_s_Rd")
def F_w_Rd_side_fillet(*, t: Length, L_w: Length, b: Length, f_u: Stress, gamma_M2: Ratio) -> Force:
    """Resistance of one of a pair of side fillets."""
    if L_w <= b:
        return t * L_w * (0.9 - 0.45 * L_w / b) * f_u / gamma_M2
    return 0.45 * t * b * f_u / gamma_M2


@clause(EN_1993_1_3, "8.5.2(1)", expression="8.4c", symbol="F_w_e_Rd")
def F_w_Rd_end_fillet(*, t: Length, L_w: Length, b: Length, f_u: Stress, gamma_M2: Ratio) -> Force:
    """Resistance of an end fillet."""
    return t * L_w * (1 - 0.3 * L_w / b) * f_u / gamma_M2


@clause(EN_1993_1_3, "8.5.2(2)", symbol="F_w_Rd")
def F_w_Rd_fillets(*, F_w_s_Rd: Force, F_w_e_Rd: Force) -> Force:
    """Resistance of both side fillets and the end fillet."""
    return 2 * F_w_s_Rd + F_w_e_Rd


@clause(EN_1993_1_3, "8.5.2(4)")
def fillet_is_long_enough(*, L_w: Length, t: Length) -> bool:
    """Whether the fillet is long enough to count."""
    return L_w >= 8 * t


@clause(
    EN_1993_1_3,
    "8.5.3(7)",
    expression="8.6",
    symbol="d_s",
    unconfirmed="whether 0.55 `d_w` is a least or a greatest value could not be read, so it is the greatest",
)
def d_s_arc_spot(*, d_w: Length, Sigma_t: Length) -> Length:
    """Interface diameter."""
    return min(0.7 * d_w - 1.5 * Sigma_t, 0.55 * d_w)


@clause(EN_1993_1_3, "8.5.3(2), (3)")
def arc_spot_in_range(*, Sigma_t: Length, d_s: Length) -> bool:
    """The sheets and the weld are in the range for arc spot welds."""
    return Sigma_t <= 4 * mm and d_s >= 10 * mm


@clause(EN_1993_1_3, "8.5.3(8)", expression="8.7")
def d_p(*, d_w: Length, Sigma_t: Length, n: Ratio) -> Length:
    """Effective peripheral diameter."""
    if n == 1:
        return d_w - Sigma_t
    return d_w - 2 * Sigma_t


@clause(EN_1993_1_3, "8.5.3(6), (9)", expression="8.5a, 8.8a", symbol="F_w_Rd")
def F_w_Rd_arc_spot(*, d_s: Length, L_w: Length, f_uw: Stress, gamma_M2: Ratio) -> Force:
    """Shear resistance of the weld metal."""
    return (pi / 4 * d_s**2 + L_w * d_s) * 0.625 * f_uw / gamma_M2


@clause(EN_1993_1_3, "8.5.3(6)", expression="8.5b to d", symbol="F_wp_Rd")
def F_wp_Rd_round(*, d_p: Length, Sigma_t: Length, f_u: Stress, gamma_M2: Ratio) -> Force:
    """Resistance of the sheet round the weld."""
    k = sqrt(420 * MPa / f_u)
    if d_p / Sigma_t <= 18 * k:
        return 1.5 * d_p * Sigma_t * f_u / gamma_M2
    if d_p / Sigma_t < 30 * k:
        return 27 * k * Sigma_t**2 * f_u / gamma_M2
    return 0.9 * d_p * Sigma_t * f_u / gamma_M2


@clause(EN_1993_1_3, "8.5.3(9)", expression="8.8b", symbol="F_wp_Rd")
def F_wp_Rd_elongated(*, L_w: Length, d_p: Length, Sigma_t: Length, f_u: Stress, gamma_M2: Ratio) -> Force:
    """Resistance of the sheet round the weld."""
    return (0.5 * L_w + 1.67 * d_p) * Sigma_t * f_u / gamma_M2


@clause(EN_1993_1_3, "8.5.3(5)", symbol="F_e_Rd")
def F_e_Rd_arc_spot(*, e: Length, t: Length, f_u: Stress, gamma_M2: Ratio) -> Force:
    """Force for which this is the least end distance. The factor 2.1 is the safer for either steel."""
    return e * t * f_u / (2.1 * gamma_M2)
