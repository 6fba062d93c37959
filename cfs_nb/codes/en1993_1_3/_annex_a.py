"""Annex A: test loads, and design values from tests. A result is a number in its series' unit."""

from math import sqrt
from types import MappingProxyType

from cfs_nb._calc.clause import clause
from cfs_nb.codes.en1993_1_3._materials import EN_1993_1_3
from cfs_nb.units import Force, Length, LineLoad, Ratio, Span, Stress

# k by the number of tests.
TABLE_A_2 = MappingProxyType({4: 2.63, 5: 2.33, 6: 2.18, 8: 2.00, 10: 1.92, 20: 1.76, 30: 1.73})
# eta_k by the mode of failure, at the low end of any range: A.6.3.3(1).
FAILURE_FACTORS = MappingProxyType(
    {"instability": 0.7, "local_buckling": 0.8, "yielding": 0.9, "deformation": 0.9}
)

_RECALLED = "the expression was not checked against a printed copy"


@clause(EN_1993_1_3, "A.4.1(2)")
def F_acc(*, G_self: Ratio, G_rest: Ratio, Q: Ratio, F_Ed: Ratio) -> Ratio:
    """Total load for an acceptance test."""
    return min(G_self + 1.15 * G_rest + 1.25 * Q, (F_Ed + G_self + G_rest + Q) / 2)


@clause(EN_1993_1_3, "A.4.2(5)", expression="A.2")
def F_str(*, gamma_M: Ratio, mu_F: Ratio, F_Ed: Ratio) -> Ratio:
    """Total load for a strength test."""
    return gamma_M * mu_F * F_Ed


@clause(EN_1993_1_3, "A.5.2.3(5)", expression="A.4", unconfirmed=_RECALLED)
def theta(*, delta_pl: Length, delta_el: Length, s: Span, e: Length) -> Ratio:
    """Plastic rotation, in radians, from net deflections."""
    return 2 * (delta_pl - delta_el) / (0.5 * s - e)


@clause(EN_1993_1_3, "A.5.3(3)", expression="A.5")
def K_test(*, F: Force, h: Length) -> LineLoad:
    """Load over the movement of the free flange, at `h`/10."""
    return F / (h / 10)


@clause(EN_1993_1_3, "A.6.2(2), (3)")
def specimens_are_close(
    *, f_yb_obs: Stress, f_yb: Stress, t_obs: Length, t_coating: Length, t_nom: Length
) -> bool:
    """The weakest specimen and the thickest are close enough to their nominal values."""
    return f_yb_obs >= 0.75 * f_yb and t_obs + t_coating <= 1.12 * t_nom


@clause(EN_1993_1_3, "A.6.2(5) to (7)", expression="A.9", unconfirmed=_RECALLED)
def mu_R(*, f_yb_obs: Stress, f_yb: Stress, alpha: Ratio, t_obs: Length, t_cor: Length, beta: Ratio) -> Ratio:
    """Adjustment to the nominal strength and thickness."""
    k_f = max(f_yb_obs / f_yb, 1) ** alpha
    if t_obs <= t_cor:
        return k_f * (t_obs / t_cor)
    return k_f * (t_obs / t_cor) ** beta


@clause(
    EN_1993_1_3,
    "A.6.2(7)",
    expression="A.10",
    symbol="beta",
    unconfirmed="the partial factor in the expression was not checked against a printed copy",
)
def beta_for_thickness(*, b_p: Length, t: Length, E: Stress, k_sigma: Ratio, f_yb: Stress) -> Ratio:
    """Exponent for a member that is thicker than nominal, with its element at the design strength."""
    k_lim = 0.64 * sqrt(E * k_sigma / f_yb)
    return 1 + min(max(2 * (b_p / t / k_lim - 1), 0), 1)


@clause(EN_1993_1_3, "A.6.2(5)", expression="A.8")
def R_adj(*, R_obs: Ratio, mu_R: Ratio) -> Ratio:
    """Adjusted result."""
    return R_obs / mu_R


@clause(EN_1993_1_3, "A.6.3.1", symbol="R_m")
def mean_result(*, Sigma_R: Ratio, n: Ratio) -> Ratio:
    """Mean."""
    return Sigma_R / n


@clause(EN_1993_1_3, "A.6.3.1(5)", expression="A.12", symbol="s_R")
def standard_deviation(*, Sigma_D: Ratio, n: Ratio) -> Ratio:
    """Standard deviation."""
    return sqrt(Sigma_D / (n - 1))


@clause(EN_1993_1_3, "A.6.3.1(4)", expression="A.11", symbol="R_k")
def R_k_many_tests(*, R_m: Ratio, k: Ratio, s: Ratio) -> Ratio:
    """Characteristic value."""
    return R_m - k * s


@clause(EN_1993_1_3, "A.6.3.2(5)", symbol="R_k")
def R_k_family(*, r_k: Ratio, R_calc: Ratio) -> Ratio:
    """Characteristic value of one member of the family."""
    return r_k * R_calc


@clause(EN_1993_1_3, "A.6.3.3(1)", expression="A.13", symbol="R_k")
def R_k_one_test(*, eta_k: Ratio, R_adj: Ratio) -> Ratio:
    """Characteristic value."""
    return 0.9 * eta_k * R_adj


@clause(EN_1993_1_3, "A.6.3.3(2) to (4)", expression="A.14", symbol="R_k")
def R_k_few_tests(*, eta_k: Ratio, R_m: Ratio) -> Ratio:
    """Characteristic value."""
    return eta_k * R_m


@clause(EN_1993_1_3, "A.6.3.3(2), (3)")
def results_agree(*, R_min: Ratio, R_max: Ratio, R_m: Ratio) -> bool:
    """Each result is within 10 % of the mean."""
    return R_min >= 0.9 * R_m and R_max <= 1.1 * R_m


@clause(EN_1993_1_3, "A.6.4(1)", expression="A.15")
def R_d(*, eta_sys: Ratio, R_k: Ratio, gamma_M: Ratio) -> Ratio:
    """Design value."""
    return eta_sys * R_k / gamma_M
