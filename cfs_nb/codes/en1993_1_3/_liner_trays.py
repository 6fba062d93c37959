"""10.2 and 10.3: liner trays, and diaphragms."""

from cfs_nb._calc.clause import clause
from cfs_nb.codes.en1993_1_3._materials import EN_1993_1_3
from cfs_nb.units import (
    Force,
    Length,
    LineLoad,
    Moment,
    Ratio,
    SecondMoment,
    SectionModulus,
    Span,
    Stress,
    mm,
)


@clause(EN_1993_1_3, "Table 10.6")
def tray_walls_in_range(*, t_nom: Length, b_f: Length, h: Length) -> bool:
    """The thickness, the narrow flanges and the depth are in the range of the rules for liner trays."""
    return 0.75 * mm <= t_nom <= 1.5 * mm and 30 * mm <= b_f <= 60 * mm and 60 * mm <= h <= 200 * mm


@clause(EN_1993_1_3, "10.2.1(3), Table 10.6")
def wide_flange_in_range(*, b_u: Length, I_a: SecondMoment, h_u: Length, h: Length) -> bool:
    """The wide flange is in the range of the rules for liner trays."""
    return 300 * mm <= b_u <= 600 * mm and I_a / b_u <= 10 * mm**3 and h_u <= h / 8


@clause(EN_1993_1_3, "Table 10.6")
def tray_fasteners_in_range(*, s_1: Length) -> bool:
    """The narrow flanges are held often enough."""
    return s_1 <= 1000 * mm


@clause(EN_1993_1_3, "10.2.2.1(1)", expression="10.19", symbol="M_c_Rd")
def M_c_Rd_tray(*, W_com: SectionModulus, W_ten: SectionModulus, f_yb: Stress, gamma_M0: Ratio) -> Moment:
    """Moment resistance with the wide flange in compression."""
    return 0.8 * min(W_com, W_ten) * f_yb / gamma_M0


@clause(EN_1993_1_3, "10.2.2.2(1)", expression="10.20")
def b_u_eff(*, e_o: Length, t: Length, I_a: SecondMoment, h: Length, L: Length, b_u: Length) -> Length:
    """Effective width of the wide flange in tension, allowing for its curling."""
    t_eq = (12 * I_a / b_u) ** (1 / 3)
    return min(53.3e10 * e_o**2 * t**3 * t_eq / (h * L * b_u**3), b_u)


@clause(EN_1993_1_3, "10.2.2.2(1)")
def beta_b(*, s_1: Length) -> Ratio:
    """Factor for the spacing of the fasteners in the narrow flanges."""
    if s_1 <= 300 * mm:
        return 1.0
    return 1.15 - s_1 / (2000 * mm)


@clause(EN_1993_1_3, "10.2.2.2(1)", expression="10.21", symbol="M_b_Rd")
def M_b_Rd_tray(
    *, beta_b: Ratio, W_com: SectionModulus, W_ten: SectionModulus, f_yb: Stress, gamma_M0: Ratio
) -> Moment:
    """Moment resistance with the wide flange in tension."""
    return 0.8 * min(beta_b * W_com, W_ten) * f_yb / gamma_M0


@clause(EN_1993_1_3, "10.3.4(2)")
def seams_are_close(*, e_s: Length) -> bool:
    """The seam fasteners of the sheeting are close enough."""
    return e_s <= 500 * mm


@clause(EN_1993_1_3, "10.3.4(4)")
def openings_are_small(*, openings: Ratio) -> bool:
    """The openings, in per cent of the area, need no calculation of their own."""
    return openings <= 3


@clause(EN_1993_1_3, "10.3.4(5)", symbol="T_Rd")
def T_Rd_sheeting(*, t: Length, f_yb: Stress, gamma_M1: Ratio) -> LineLoad:
    """Shear flow at the stress that is allowed."""
    return 0.25 * t * f_yb / gamma_M1


@clause(EN_1993_1_3, "10.3.4(6)", symbol="V_Rd")
def V_Rd_fastener_line(*, L: Span, e: Length, F_Rd: Force) -> Force:
    """Tearing strength of a line of fasteners."""
    return L / e * F_Rd


@clause(EN_1993_1_3, "10.3.4(6)", symbol="V_Rd")
def V_Rd_diaphragm(*, V_seam_Rd: Force, V_edge_Rd: Force) -> Force:
    """Shear resistance of the diaphragm."""
    return min(V_seam_Rd, V_edge_Rd)


@clause(EN_1993_1_3, "10.3.4(6)")
def uplift_mode_has_reserve(*, V_uplift_Rd: Force, V_Rd: Force) -> bool:
    """Failure of the sheet-to-purlin fasteners in shear and uplift is far enough above tearing."""
    return V_uplift_Rd >= 1.4 * V_Rd


@clause(EN_1993_1_3, "10.3.4(6)")
def other_modes_have_reserve(*, V_other_Rd: Force, V_Rd: Force) -> bool:
    """Every other mode of failure is far enough above tearing."""
    return V_other_Rd >= 1.25 * V_Rd


@clause(EN_1993_1_3, "10.3.5(2)")
def tray_seams_in_range(*, e_s: Length, e_u: Length) -> bool:
    """The seam fasteners of the trays are close enough to each other and to the wide flange."""
    return e_s <= 300 * mm and e_u <= 30 * mm


@clause(EN_1993_1_3, "10.3.5(4)", expression="10.22")
def T_v_Rd(*, E: Stress, I_a: SecondMoment, t: Length, b_u: Length) -> LineLoad:
    """Shear flow at which the wide flange buckles."""
    return 8.43 * E * (I_a * (t / b_u) ** 9) ** 0.25


@clause(EN_1993_1_3, "10.3.5(6)", expression="10.24")
def S_v(*, alpha: LineLoad, L: Length, b_u: Length, e_s: Length, b: Length) -> LineLoad:
    """Shear stiffness for each unit of length."""
    return alpha * L * b_u / (e_s * (b - b_u))


@clause(EN_1993_1_3, "10.3.5(5)", expression="10.23")
def T_v_Cd(*, S_v: LineLoad) -> LineLoad:
    """Shear flow allowed in service."""
    return S_v / 375
