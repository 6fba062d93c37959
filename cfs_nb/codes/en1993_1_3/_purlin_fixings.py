"""10.1.6: forces in the sheet fasteners and at the supports. Each is a magnitude, to act either way.

Table 10.4 does not say whether `k_h` under uplift is that for gravity load, so both are tried.
"""

from cfs_nb._calc.clause import clause
from cfs_nb.codes.en1993_1_3._materials import EN_1993_1_3
from cfs_nb.units import Force, Length, LineLoad, Ratio, Span

_CORRECTED = "the form follows from mechanics, and is not checked against the 2009 corrigendum"


@clause(EN_1993_1_3, "10.1.6(3)", unconfirmed=_CORRECTED)
def zeta(*, R: Ratio) -> Ratio:
    """Share of the lateral load that the sheeting takes."""
    kappa_R = (1 - 0.0225 * R) / (1 + 1.013 * R)
    return 1 - kappa_R ** (2 / 3)


@clause(EN_1993_1_3, "10.1.6(3)", unconfirmed=_CORRECTED)
def xi_peak(*, zeta: Ratio) -> Ratio:
    """Its peak over the mean lateral load."""
    return 1.5 * zeta


@clause(EN_1993_1_3, "Table 10.4", symbol="q_s")
def q_s_gravity_Z(*, xi: Ratio, k_h: Ratio, q_Ed: LineLoad) -> LineLoad:
    """Shear on the sheet fasteners."""
    return (1 + xi) * k_h * q_Ed


@clause(EN_1993_1_3, "Table 10.4", symbol="q_s")
def q_s_gravity_C(*, xi: Ratio, k_h: Ratio, q_Ed: LineLoad) -> LineLoad:
    """Shear on the sheet fasteners."""
    return abs(1 - xi) * k_h * q_Ed


@clause(EN_1993_1_3, "Table 10.4", symbol="q_t")
def q_t_gravity_C(*, xi: Ratio, k_h: Ratio, q_Ed: LineLoad, h: Length, a: Length) -> LineLoad:
    """Tension in the sheet fasteners."""
    return xi * k_h * q_Ed * (h / a)


@clause(EN_1993_1_3, "Table 10.4", symbol="q_s")
def q_s_uplift_Z(*, xi: Ratio, k_h: Ratio, k_h_g: Ratio, a: Length, h: Length, q_Ed: LineLoad) -> LineLoad:
    """Shear on the sheet fasteners."""
    return (1 + xi) * max(abs(k_h - a / h), abs(k_h_g - a / h)) * q_Ed


@clause(EN_1993_1_3, "Table 10.4", symbol="q_s")
def q_s_uplift_C(*, xi: Ratio, k_h: Ratio, k_h_g: Ratio, a: Length, h: Length, q_Ed: LineLoad) -> LineLoad:
    """Shear on the sheet fasteners."""
    return abs(1 - xi) * max(abs(k_h - a / h), abs(k_h_g - a / h)) * q_Ed


@clause(EN_1993_1_3, "Table 10.4", symbol="q_t")
def q_t_uplift_Z(
    *, xi: Ratio, k_h: Ratio, k_h_g: Ratio, a: Length, b: Length, h: Length, q_Ed: LineLoad
) -> LineLoad:
    """Tension in the sheet fasteners, with the shorter lever."""
    return xi * max(abs(k_h), k_h_g) * q_Ed * (h / min(a, b - a)) + q_Ed


@clause(EN_1993_1_3, "Table 10.4", symbol="q_t")
def q_t_uplift_C(
    *, xi: Ratio, k_h: Ratio, k_h_g: Ratio, a: Length, b: Length, h: Length, q_Ed: LineLoad
) -> LineLoad:
    """Tension in the sheet fasteners."""
    return xi * max(abs(k_h), k_h_g) * q_Ed * (h / (b - a)) + q_Ed


@clause(EN_1993_1_3, "10.1.6(1)", symbol="F_v_Ed")
def shear_on_fastener(*, q_s: LineLoad, q_slope: LineLoad, e: Length) -> Force:
    """Shear force on one fastener, with the load that the sheeting takes down the slope."""
    return (q_s + q_slope) * e


@clause(EN_1993_1_3, "10.1.6(1)", symbol="F_t_Ed")
def tension_in_fastener(*, q_t: LineLoad, e: Length) -> Force:
    """Tension in one fastener."""
    return q_t * e


@clause(EN_1993_1_3, "Table 10.5", symbol="R_1")
def R_1_bottom(*, k_R: Ratio, zeta: Ratio, k_h: Ratio, q_Ed: LineLoad, L: Span, R_1_el: Force) -> Force:
    """Force on the cleat at the bottom flange, and no less than that of the elastic foundation."""
    return max(k_R * (1 - zeta) * abs(k_h) * q_Ed * L / 2, R_1_el)


@clause(EN_1993_1_3, "Table 10.5", symbol="R_2")
def R_2_top_Z(*, k_R: Ratio, zeta: Ratio, k_h: Ratio, q_Ed: LineLoad, L: Span, R_slope: Force) -> Force:
    """Force on the cleat at the top flange, with the load down the slope."""
    return k_R * (1 + zeta) * abs(k_h) * q_Ed * L / 2 + R_slope


@clause(EN_1993_1_3, "Table 10.5", symbol="R_2")
def R_2_top_C(*, R_1: Force, R_slope: Force) -> Force:
    """Force on the cleat at the top flange, with the load down the slope."""
    return R_1 + R_slope
