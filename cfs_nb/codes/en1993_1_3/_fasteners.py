"""8.2, 8.3 and Annex B: splices, and mechanical fasteners."""

from math import pi, sqrt
from types import MappingProxyType

from cfs_nb._calc.clause import clause
from cfs_nb.codes.en1993_1_3._materials import EN_1993_1_3
from cfs_nb.units import Area, Force, Length, Moment, MPa, Ratio, SectionModulus, Span, Stress, deg, mm, sin

# The factor on pull-through for the place of the fastener in a trough: 8.3(7).
POSITION_FACTORS = MappingProxyType({"central": 1.0, "quarter": 0.9, "both_quarters": 0.7})

FASTENER_MATERIALS = (
    "aluminium",
    "electro_galvanised",
    "hot_dip",
    "stainless_hardened",
    "stainless",
    "monel",
)
# By corrosivity and sheet, a mark for each of those: X is recommended, and W is with an insulating washer.
TABLE_B_1 = MappingProxyType(
    {
        (category, sheet): marks
        for category, sheets, marks in (
            ("C1", "ABCDES", "XXXXXX"),
            ("C2", "ACDES", "X-XXXX"),
            ("C3", "A", "X-X-XX"),
            ("C3", "CE", "X-XWW-"),
            ("C3", "D", "X-X-WX"),
            ("C3", "S", "--XXXX"),
            ("C4", "A", "X-W-W-"),
            ("C4", "D", "--X-W-"),
            ("C4", "E", "X-X-W-"),
            ("C4", "S", "--X-XX"),
            ("C5", "A", "X---W-"),
            ("C5", "D", "--X-W-"),
            ("C5", "S", "----X-"),
        )
        for sheet in sheets
    }
)


@clause(EN_1993_1_3, "8.2(2)", expression="8.1a", symbol="Delta_M_Ed")
def Delta_M_splice(
    *, N_Ed: Force, chi: Ratio, W_eff: SectionModulus, A_eff: Area, a: Span, l: Span
) -> Moment:
    """Second-order moment at the splice."""
    return N_Ed * (1 / chi - 1) * (W_eff / A_eff) * sin(180 * deg * (a / l))


@clause(EN_1993_1_3, "8.2(2)", expression="8.1b", symbol="Delta_V_Ed")
def Delta_V_splice(*, N_Ed: Force, chi: Ratio, W_eff: SectionModulus, A_eff: Area, l: Span) -> Force:
    """Second-order shear force."""
    return pi * N_Ed / l * (1 / chi - 1) * (W_eff / A_eff)


@clause(EN_1993_1_3, "8.1(2)")
def joint_is_thin(*, t: Length) -> bool:
    """The thickness is in the range of section 8."""
    return t <= 4 * mm


@clause(EN_1993_1_3, "Tables 8.1 to 8.4")
def sheet_strength_in_range(*, f_u: Stress) -> bool:
    """The sheet's strength is in the range of the table."""
    return f_u <= 550 * MPa


@clause(EN_1993_1_3, "Tables 8.1 to 8.5")
def distance_is_enough(*, e: Length, e_min: Length) -> bool:
    """The distance is no less than the table allows."""
    return e >= e_min


@clause(EN_1993_1_3, "Table 8.5")
def distance_is_not_too_great(*, e: Length, e_max: Length) -> bool:
    """The distance is no more than the table allows."""
    return e <= e_max


@clause(EN_1993_1_3, "Tables 8.1 to 8.3")
def diameter_in_range(*, d: Length, d_min: Length, d_max: Length) -> bool:
    """The diameter is in the range of the table."""
    return d_min <= d <= d_max


@clause(EN_1993_1_3, "Tables 8.2 to 8.4")
def ply_is_thick_enough(*, t: Length, t_min: Length) -> bool:
    """The ply is as thick as the table needs."""
    return t >= t_min


@clause(EN_1993_1_3, "Tables 8.2, 8.3")
def sheet_in_range_for_tension(*, t: Length) -> bool:
    """The sheet is in the range of the table for tension."""
    return 0.5 * mm <= t <= 1.5 * mm


@clause(EN_1993_1_3, "8.3(12), (13)")
def hole_is_close(*, d_0: Length, d_max: Length) -> bool:
    """The clearance of the hole is in the range of the table."""
    return d_0 <= d_max


@clause(EN_1993_1_3, "Table 8.1", symbol="alpha_b")
def alpha_rivet(*, t: Length, t_1: Length, d: Length) -> Ratio:
    """Bearing factor."""
    alpha_0 = min(3.6 * sqrt(t / d), 2.1)
    return alpha_0 + (2.1 - alpha_0) * (min(t_1 / t, 2.5) - 1) / 1.5


@clause(EN_1993_1_3, "Table 8.2", symbol="alpha_b")
def alpha_screw(*, t: Length, t_1: Length, d: Length) -> Ratio:
    """Bearing factor."""
    alpha_0 = min(3.2 * sqrt(t / d), 2.1)
    if t < 1 * mm:
        return alpha_0
    return alpha_0 + (2.1 - alpha_0) * (min(t_1 / t, 2.5) - 1) / 1.5


@clause(EN_1993_1_3, "Table 8.1", symbol="F_b_Rd")
def F_b_Rd_rivet(*, alpha: Ratio, f_u: Stress, d: Length, t: Length, e_1: Length, gamma_M2: Ratio) -> Force:
    """Bearing resistance."""
    return min(alpha * f_u * d * t / gamma_M2, f_u * e_1 * t / (1.2 * gamma_M2))


@clause(EN_1993_1_3, "Table 8.2", symbol="F_b_Rd")
def F_b_Rd_screw(*, alpha: Ratio, f_u: Stress, d: Length, t: Length, gamma_M2: Ratio) -> Force:
    """Bearing resistance."""
    return alpha * f_u * d * t / gamma_M2


@clause(EN_1993_1_3, "Table 8.3", symbol="F_b_Rd")
def F_b_Rd_pin(*, f_u: Stress, d: Length, t: Length, gamma_M2: Ratio) -> Force:
    """Bearing resistance."""
    return 3.2 * f_u * d * t / gamma_M2


@clause(EN_1993_1_3, "Table 8.4", symbol="F_b_Rd")
def F_b_Rd_bolt(*, e_1: Length, f_u: Stress, d: Length, t: Length, gamma_M2: Ratio) -> Force:
    """Bearing resistance."""
    alpha_b = min(e_1 / (3 * d), 1)
    k_t = min((0.8 * t / mm + 1.5) / 2.5, 1)
    return 2.5 * alpha_b * k_t * f_u * d * t / gamma_M2


@clause(EN_1993_1_3, "Tables 8.1 to 8.5")
def F_n_Rd(*, A_net: Area, f_u: Stress, gamma_M2: Ratio) -> Force:
    """Resistance of the net section."""
    return A_net * f_u / gamma_M2


@clause(EN_1993_1_3, "Table 8.4", symbol="F_n_Rd")
def F_n_Rd_bolts(*, r: Ratio, d_0: Length, u: Length, A_net: Area, f_u: Stress, gamma_M2: Ratio) -> Force:
    """Resistance of the net section."""
    return min(1 + 3 * r * (d_0 / u - 0.3), 1) * A_net * f_u / gamma_M2


@clause(EN_1993_1_3, "Tables 8.1 to 8.4")
def F_Rd_tested(*, F_Rk: Force, gamma_M2: Ratio) -> Force:
    """Design value of a tested resistance."""
    return F_Rk / gamma_M2


@clause(EN_1993_1_3, "Table 8.4", symbol="F_v_Rd")
def F_v_Rd_bolt(*, alpha_v: Ratio, f_ub: Stress, A_s: Area, gamma_M2: Ratio) -> Force:
    """Shear resistance of the bolt."""
    return alpha_v * f_ub * A_s / gamma_M2


@clause(EN_1993_1_3, "Table 8.4", symbol="F_t_Rd")
def F_t_Rd_bolt(*, f_ub: Stress, A_s: Area, gamma_M2: Ratio) -> Force:
    """Tension resistance of the bolt."""
    return 0.9 * f_ub * A_s / gamma_M2


@clause(EN_1993_1_3, "Tables 8.2, 8.3; 8.3(7)")
def F_p_Rd(*, k_wind: Ratio, k_pos: Ratio, d_w: Length, t: Length, f_u: Stress, gamma_M2: Ratio) -> Force:
    """Pull-through resistance."""
    return k_wind * k_pos * d_w * t * f_u / gamma_M2


@clause(EN_1993_1_3, "Table 8.2")
def F_o_Rd(*, d: Length, t_sup: Length, s: Length, f_u_sup: Stress, gamma_M2: Ratio) -> Force:
    """Pull-out resistance."""
    if t_sup / s < 1:
        return 0.45 * d * t_sup * f_u_sup / gamma_M2
    return 0.65 * d * t_sup * f_u_sup / gamma_M2


@clause(EN_1993_1_3, "Table 8.2", symbol="F_o_Rd")
def F_o_Rd_any_pitch(*, d: Length, t_sup: Length, f_u_sup: Stress, gamma_M2: Ratio) -> Force:
    """Pull-out resistance: the lower value, as the thread's pitch is not given."""
    return 0.45 * d * t_sup * f_u_sup / gamma_M2


@clause(
    EN_1993_1_3,
    "8.3(8)",
    expression="8.2",
    symbol="eta",
    unconfirmed="the form is that of EN 1999-1-4, as this one could not be read",
)
def shear_and_tension(*, F_t_Ed: Force, F_t_Rd: Force, F_v_Ed: Force, F_v_Rd: Force) -> Ratio:
    """Shear with tension."""
    return F_t_Ed / F_t_Rd + F_v_Ed / F_v_Rd


@clause(EN_1993_1_3, "Tables 8.1 to 8.5")
def outlasts(*, F_1: Force, k: Ratio, F_2: Force) -> bool:
    """Whether the brittle resistance is far enough above the ductile one."""
    return k * F_2 <= F_1
