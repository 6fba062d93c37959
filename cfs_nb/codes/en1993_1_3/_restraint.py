"""10.1.1 and 10.1.5: the restraint that sheeting gives a purlin."""

from math import pi, sqrt
from types import MappingProxyType

from cfs_nb._calc.clause import clause
from cfs_nb.codes.en1993_1_3._materials import EN_1993_1_3
from cfs_nb.units import (
    Force,
    Length,
    LineLoad,
    MomentPerWidth,
    N,
    Ratio,
    SecondMoment,
    SecondMomentPerWidth,
    Stress,
    WarpingConstant,
    kN,
    m,
    mm,
)

# (C_100 in Nmm/mm, b_T_max in mm) for uplift on sheeting in the positive position, fixed in every
# trough (1) or in every second one (2).
TABLE_10_3_UPLIFT = MappingProxyType({1: (2600.0, 40.0), 2: (1700.0, 40.0)})
# The same for gravity load, by the sheeting's position and where it is fixed.
TABLE_10_3_GRAVITY = MappingProxyType(
    {
        ("positive", "trough", 1): (5200.0, 40.0),
        ("positive", "trough", 2): (3100.0, 40.0),
        ("negative", "crest", 1): (10000.0, 40.0),
        ("negative", "crest", 2): (5200.0, 40.0),
        ("negative", "trough", 1): (3100.0, 120.0),
        ("negative", "trough", 2): (2000.0, 120.0),
    }
)


@clause(EN_1993_1_3, "10.1.1(10)", expression="10.1b", symbol="S")
def S_sheeting(*, t: Length, b_roof: Length, s: Length, h_w: Length) -> Force:
    """Shear stiffness of trapezoidal sheeting that is fixed at every rib and side lap."""
    return 1000 * N * sqrt((t / mm) ** 3) * (50 + 10 * (b_roof / mm) ** (1 / 3)) * (s / h_w)


@clause(EN_1993_1_3, "10.1.1(6)", symbol="S_red")
def S_every_second_rib(*, S: Force) -> Force:
    """Shear stiffness of sheeting that is fixed at every second rib."""
    return 0.2 * S


@clause(EN_1993_1_3, "10.1.1(6)", expression="10.1a", symbol="S_min")
def S_needed(
    *, E: Stress, G: Stress, I_w: WarpingConstant, I_t: SecondMoment, I_z: SecondMoment, L: Length, h: Length
) -> Force:
    """Shear stiffness needed for lateral restraint."""
    return (E * I_w * pi**2 / L**2 + G * I_t + E * I_z * pi**2 / L**2 * 0.25 * h**2) * 70 / h**2


@clause(EN_1993_1_3, "10.1.1(6)", expression="10.1a")
def sheeting_restrains(*, S: Force, S_min: Force) -> bool:
    """The sheeting is stiff enough to hold the top flange sideways."""
    return S_min <= S


@clause(EN_1993_1_3, "10.1.5.1(4)", symbol="b_mod")
def b_mod_uplift(*, k_h: Ratio, a: Length, b: Length) -> Length:
    """Flange length that bends: the purlin bears on the sheeting at its tip if `k_h` is negative."""
    if k_h < 0:
        return 2 * a + b
    return a


@clause(EN_1993_1_3, "10.1.5.1(4)", expression="10.13", symbol="K")
def K_lateral(
    *, nu: Ratio, h: Length, h_d: Length, b_mod: Length, E: Stress, t: Length, C_D: MomentPerWidth
) -> Stress:
    """Lateral spring stiffness of the free flange."""
    return 1 / (4 * (1 - nu**2) * h**2 * (h_d + b_mod) / (E * t**3) + h**2 / C_D)


@clause(EN_1993_1_3, "10.1.5.2(1)", expression="10.14")
def C_D(*, C_D_A: MomentPerWidth, C_D_C: MomentPerWidth) -> MomentPerWidth:
    """Rotational stiffness of the joint and the sheeting together."""
    return 1 / (1 / C_D_A + 1 / C_D_C)


@clause(EN_1993_1_3, "10.1.5.2(4)", expression="10.16")
def C_D_C(*, k: Ratio, E: Stress, I_eff: SecondMomentPerWidth, s: Length) -> MomentPerWidth:
    """Rotational stiffness from the bending of the sheeting."""
    return k * E * I_eff / s


@clause(EN_1993_1_3, "10.1.5.2(5)", expression="10.17")
def C_D_A(
    *, C_100: MomentPerWidth, k_ba: Ratio, k_t: Ratio, k_bR: Ratio, k_A: Ratio, k_bT: Ratio
) -> MomentPerWidth:
    """Rotational stiffness of the joint."""
    return C_100 * k_ba * k_t * k_bR * k_A * k_bT


@clause(EN_1993_1_3, "10.1.5.2(5) to (7)")
def C_D_A_applies(*, a: Length, b_a: Length, t_nom: Length, t_min: Length) -> bool:
    """(10.17) applies: central fasteners, in sheeting that is thick enough."""
    return a == b_a / 2 and b_a < 200 * mm and t_nom >= t_min


@clause(EN_1993_1_3, "10.1.5.2(5)")
def k_ba(*, b_a: Length) -> Ratio:
    """Factor for the width of the purlin's flange."""
    if b_a < 125 * mm:
        return (b_a / (100 * mm)) ** 2
    return 1.25 * (b_a / (100 * mm))


@clause(EN_1993_1_3, "10.1.5.2(5)", symbol="k_t")
def k_t_positive(*, t_nom: Length) -> Ratio:
    """Factor for the thickness of sheeting in the positive position."""
    if t_nom >= 0.75 * mm:
        return (t_nom / (0.75 * mm)) ** 1.1
    return (t_nom / (0.75 * mm)) ** 1.5


@clause(EN_1993_1_3, "10.1.5.2(5)")
def k_bR(*, b_R: Length) -> Ratio:
    """Factor for the pitch of the ribs."""
    if b_R <= 185 * mm:
        return 1.0
    return 185 * mm / b_R


@clause(EN_1993_1_3, "10.1.5.2(5)")
def k_bT(*, b_T: Length, b_T_max: Length) -> Ratio:
    """Factor for the width of the fastened flange of the sheeting."""
    if b_T > b_T_max:
        return sqrt(b_T_max / b_T)
    return 1.0


@clause(EN_1993_1_3, "10.1.5.2(7)", symbol="C_D_A")
def C_D_A_by_fasteners(*, b_R: Length, n_ribs: Ratio) -> MomentPerWidth:
    """Rotational stiffness of the joint, from the number of fasteners per metre."""
    p = 1 * m / (n_ribs * b_R)
    return 130 * N * p


@clause(EN_1993_1_3, "10.1.5.2(7)")
def C_D_A_by_fasteners_applies(*, b_T: Length, t_nom: Length, a: Length, b: Length) -> bool:
    """The sheeting and its fasteners are in the range of the rule for the joint's stiffness."""
    return b_T <= 120 * mm and t_nom >= 0.66 * mm and min(a, b - a) >= 25 * mm


@clause(EN_1993_1_3, "10.1.5.1(4)", symbol="b_mod")
def b_mod_gravity(*, e: Length, a: Length, b: Length) -> Length:
    """Flange length that bends: the purlin bears at its web if the load is beyond the shear centre."""
    if e > 0 * mm:
        return a
    return 2 * a + b


@clause(EN_1993_1_3, "10.1.5.2(5)", symbol="k_t")
def k_t_negative(*, t_nom: Length) -> Ratio:
    """Factor for the thickness of sheeting in the negative position."""
    return (t_nom / (0.75 * mm)) ** 1.5


@clause(EN_1993_1_3, "10.1.5.2(5)", symbol="k_A")
def k_A_gravity(*, A: LineLoad, t_nom: Length, m_75: Ratio) -> Ratio:
    """Factor for the load; `m_75` is its slope for sheeting 0.75 mm thick."""
    m_t = m_75 + (0.095 - m_75) * (min(t_nom / mm, 1) - 0.75) / 0.25
    return 1 + (min(A / (kN / m), 12) - 1) * m_t


@clause(EN_1993_1_3, "10.1.5.1(4)", expression="10.13", symbol="K_B")
def K_distortion(*, nu: Ratio, h: Length, h_d: Length, b_mod: Length, E: Stress, t: Length) -> Stress:
    """Lateral stiffness from the distortion of the section alone."""
    return E * t**3 / (4 * (1 - nu**2) * h**2 * (h_d + b_mod))


@clause(EN_1993_1_3, "10.1.5.2(10)", expression="10.18")
def tested_joint_is_flexible(*, K_test: LineLoad, K_B: Stress, l_B: Length) -> bool:
    """The test is more flexible than the distortion of the section alone."""
    return K_test < K_B * l_B


@clause(EN_1993_1_3, "10.1.5.2(10)", expression="10.18", symbol="C_D_A")
def C_D_A_by_test(*, h: Length, l_A: Length, K_test: LineLoad, K_B: Stress, l_B: Length) -> MomentPerWidth:
    """Rotational stiffness of the joint, from a test."""
    return h**2 / l_A / (1 / K_test - 1 / (K_B * l_B))
