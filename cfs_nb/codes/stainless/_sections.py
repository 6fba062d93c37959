"""Chapter 5: classes, effective widths and the resistance of cross-sections."""

from math import pi, sqrt

from cfs_nb._calc.clause import clause
from cfs_nb.codes.stainless._grades import MANUAL
from cfs_nb.units import Angle, Area, Force, Length, Moment, MPa, Ratio, SectionModulus, Stress, deg, mm, sin


@clause(MANUAL, "Table 5.1")
def internal_in_range(*, b: Length, t: Length) -> bool:
    """Width-to-thickness ratio of an element that is held along both edges."""
    return b / t <= 400


@clause(MANUAL, "Table 5.1")
def outstand_in_range(*, b: Length, t: Length) -> bool:
    """Width-to-thickness ratio of an outstand."""
    return b / t <= 50


@clause(MANUAL, "Table 5.1")
def sloping_web_in_range(*, h: Length, t: Length, phi: Angle) -> bool:
    """Slope and depth-to-thickness ratio of the web."""
    return 45 * deg <= phi <= 90 * deg and h / t <= 400 * sin(phi)


@clause(MANUAL, "Table 5.2")
def epsilon(*, f_y: Stress, E: Stress) -> Ratio:
    """Material factor."""
    return sqrt(235 * MPa / f_y * (E / (210000 * MPa)))


@clause(MANUAL, "Table 5.2", symbol="c")
def c_hollow(*, b: Length, t: Length) -> Length:
    """Flat width of a wall of a hollow section."""
    return b - 3 * t


@clause(MANUAL, "Table 5.2", symbol="Class")
def class_internal(*, c: Length, t: Length, epsilon: Ratio) -> Ratio:
    """Class of an internal part in compression."""
    if c / t <= 33 * epsilon:
        return 1.0
    if c / t <= 35 * epsilon:
        return 2.0
    if c / t <= 37 * epsilon:
        return 3.0
    return 4.0


@clause(MANUAL, "Table 5.2", symbol="Class")
def class_web(*, c: Length, t: Length, epsilon: Ratio) -> Ratio:
    """Class of an internal part in bending."""
    if c / t <= 72 * epsilon:
        return 1.0
    if c / t <= 76 * epsilon:
        return 2.0
    if c / t <= 90 * epsilon:
        return 3.0
    return 4.0


@clause(MANUAL, "Table 5.2", symbol="Class")
def class_outstand(*, c: Length, t: Length, epsilon: Ratio) -> Ratio:
    """Class of an outstand in compression."""
    if c / t <= 9 * epsilon:
        return 1.0
    if c / t <= 10 * epsilon:
        return 2.0
    if c / t <= 14 * epsilon:
        return 3.0
    return 4.0


@clause(MANUAL, "Table 5.2", symbol="Class")
def class_tube(*, d: Length, t: Length, epsilon: Ratio) -> Ratio:
    """Class of a round tube in compression."""
    if d / t <= 50 * epsilon**2:
        return 1.0
    if d / t <= 70 * epsilon**2:
        return 2.0
    if d / t <= 90 * epsilon**2:
        return 3.0
    return 4.0


@clause(MANUAL, "Table 5.2", symbol="Class")
def class_bent_tube(*, d: Length, t: Length, epsilon: Ratio) -> Ratio:
    """Class of a round tube in bending."""
    if d / t <= 50 * epsilon**2:
        return 1.0
    if d / t <= 70 * epsilon**2:
        return 2.0
    if d / t <= 90 * epsilon**2 or (d / t <= 280 * epsilon**2 and d <= 240 * mm):
        return 3.0
    return 4.0


@clause(MANUAL, "5.3.1", symbol="Class")
def worse_class(*, Class_1: Ratio, Class_2: Ratio) -> Ratio:
    """Class of the section."""
    return max(Class_1, Class_2)


@clause(MANUAL, "Table 5.2")
def fold_is_fully_effective(*, b: Length, t: Length, epsilon: Ratio) -> bool:
    """The widest flat of an intermediate stiffener does not buckle locally."""
    return b / t <= 37 * epsilon


@clause(MANUAL, "5.4.1", expression="5.3")
def lambda_bar_p(*, b_p: Length, t: Length, epsilon: Ratio, k_sigma: Ratio) -> Ratio:
    """Plate slenderness."""
    return b_p / t / (28.4 * epsilon * sqrt(k_sigma))


@clause(MANUAL, "5.4.1", expression="5.1", symbol="rho")
def rho_internal(*, lambda_bar_p: Ratio) -> Ratio:
    """Reduction factor of an internal element."""
    if lambda_bar_p <= 0.65:
        return 1.0
    return min(0.772 / lambda_bar_p - 0.079 / lambda_bar_p**2, 1.0)


@clause(MANUAL, "5.4.1", expression="5.2", symbol="rho")
def rho_outstand(*, lambda_bar_p: Ratio) -> Ratio:
    """Reduction factor of an outstand."""
    if lambda_bar_p <= 0.748:
        return 1.0
    return min(1 / lambda_bar_p - 0.188 / lambda_bar_p**2, 1.0)


@clause(MANUAL, "examples 3, 11", symbol="sigma_com_Ed")
def sigma_com_web(*, f_yb: Stress) -> Stress:
    """Stress for the effective width of a web of sheeting."""
    return f_yb


@clause(MANUAL, "5.6.2", expression="5.22", symbol="delta")
def delta_corners(*, r: Length, Sigma_phi: Angle, Sigma_b_p: Length) -> Ratio:
    """Share of the area of a sharp section that its rounded corners lose."""
    return 0.43 * r * (Sigma_phi / (90 * deg)) / Sigma_b_p


@clause(MANUAL, "5.6.4", symbol="A_net")
def A_net_staggered(*, A: Area, t: Length, n: Ratio, d_0: Length, s: Length, p: Length) -> Area:
    """Net area along a zigzag through `n` holes."""
    return A - t * (n * d_0 - (n - 1) * s**2 / (4 * p))


@clause(MANUAL, "5.7.2, 5.7.3", expression="5.23, 5.27, 5.28")
def N_Rd(*, A: Area, f_y: Stress, gamma_M0: Ratio) -> Force:
    """Resistance to axial force."""
    return A * f_y / gamma_M0


@clause(MANUAL, "5.7.2", expression="5.24")
def N_u_Rd(*, k: Ratio, A_net: Area, f_u: Stress, gamma_M2: Ratio) -> Force:
    """Resistance of the net section."""
    return k * A_net * f_u / gamma_M2


@clause(MANUAL, "5.7.4", expression="5.29 to 5.31")
def M_c_Rd(*, W: SectionModulus, f_y: Stress, gamma_M0: Ratio) -> Moment:
    """Moment resistance."""
    return W * f_y / gamma_M0


@clause(MANUAL, "Table 5.5", symbol="A_v")
def A_v_welded(*, eta: Ratio, h_w: Length, t_w: Length) -> Area:
    """Shear area."""
    return eta * h_w * t_w


@clause(MANUAL, "Table 5.5", symbol="A_v")
def A_v_hollow(*, A: Area, h: Length, b: Length) -> Area:
    """Shear area."""
    return A * h / (b + h)


@clause(MANUAL, "Table 5.5", symbol="A_v")
def A_v_tube(*, A: Area) -> Area:
    """Shear area."""
    return 2 * A / pi


@clause(MANUAL, "5.7.5", expression="5.32")
def V_pl_Rd(*, A_v: Area, f_y: Stress, gamma_M0: Ratio) -> Force:
    """Plastic shear resistance."""
    return A_v * f_y / (sqrt(3) * gamma_M0)


@clause(MANUAL, "5.7.6, 6.5.1", expression="5.37, 6.55", symbol="eta")
def linear_interaction(*, n: Ratio, m_y: Ratio, m_z: Ratio) -> Ratio:
    """Axial force with bending."""
    return n + m_y + m_z
