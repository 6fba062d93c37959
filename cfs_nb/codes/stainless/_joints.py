"""Chapter 7: bolts and fillet welds."""

from math import sqrt
from types import MappingProxyType

from cfs_nb._calc.clause import clause
from cfs_nb.codes.en1993_1_8 import block_tearing as block_tearing  # to which 7.2.3 refers
from cfs_nb.codes.stainless._grades import MANUAL
from cfs_nb.units import Area, Force, Length, Ratio, Stress, mm

# The proof strength of a bolt by its property class: Table 2.6.
BOLT_PROOF_STRENGTHS = MappingProxyType({"50": 210, "70": 450, "80": 600})


@clause(MANUAL, "7.2.1", symbol="sigma_b_ser")
def bolt_stress_in_service(*, F_t_Ed: Force, F_v_Ed: Force, A_s: Area, gamma_F: Ratio) -> Stress:
    """Equivalent stress in the bolt under the characteristic loads."""
    return sqrt(F_t_Ed**2 + 3 * F_v_Ed**2) / (gamma_F * A_s)


@clause(MANUAL, "7.2.1", symbol="N_ser_Rd")
def net_yield_in_service(*, A_net: Area, f_y: Stress, gamma_F: Ratio, gamma_M_ser: Ratio) -> Force:
    """Design force whose characteristic value yields the net section."""
    return gamma_F * A_net * f_y / gamma_M_ser


@clause(MANUAL, "7.2.3")
def edge_is_near(*, e: Length, t: Length) -> bool:
    """The end and edge distances are not too great."""
    return e <= 4 * t + 40 * mm


@clause(MANUAL, "7.2.3", expression="7.2", symbol="alpha_b")
def alpha_b_thick(*, e_1: Length, d_0: Length) -> Ratio:
    """Bearing factor along the load."""
    return min(e_1 / (3 * d_0), 1)


@clause(MANUAL, "7.2.3", expression="7.3", symbol="k_t")
def k_t_thick(*, e_2: Length, d_0: Length) -> Ratio:
    """Bearing factor across the load."""
    if e_2 / d_0 > 1.5:
        return 1.0
    return 0.8


@clause(
    MANUAL,
    "7.2.3",
    expression="7.4",
    symbol="alpha_b",
    unconfirmed="the expression is missing from the copy at hand, and was not checked against a printed one",
)
def alpha_b_thin(*, e_1: Length, d_0: Length) -> Ratio:
    """Bearing factor along the load, for a thin ply or where deformation matters."""
    return min(e_1 / (2 * d_0), 1)


@clause(MANUAL, "7.2.3", expression="7.1")
def F_b_Rd(*, alpha_b: Ratio, k_t: Ratio, t: Length, d: Length, f_u: Stress, gamma_M2: Ratio) -> Force:
    """Bearing resistance."""
    return 2.5 * alpha_b * k_t * t * d * f_u / gamma_M2


@clause(MANUAL, "7.2.4", expression="7.11")
def F_v_Rd(*, f_ub: Stress, A_s: Area, gamma_M2: Ratio) -> Force:
    """Shear resistance of a bolt, in one plane through its thread."""
    return 0.6 * f_ub * A_s / gamma_M2


@clause(MANUAL, "7.2.4", expression="7.12")
def F_t_Rd(*, f_ub: Stress, A_s: Area, gamma_M2: Ratio) -> Force:
    """Tension resistance of a bolt that is not countersunk."""
    return 0.9 * f_ub * A_s / gamma_M2


@clause(MANUAL, "7.4.2")
def fillet_is_long_enough(*, L_w: Length, a: Length) -> bool:
    """Whether the fillet is long enough to count."""
    return L_w >= max(40 * mm, 6 * a)


@clause(MANUAL, "7.4.2")
def f_vw_d(*, f_u: Stress, gamma_M2: Ratio) -> Stress:
    """Shear strength of a weld, by the simplified method; `beta_w` is 1."""
    return f_u / (sqrt(3) * gamma_M2)


@clause(MANUAL, "7.4.2")
def F_w_Rd(*, f_vw_d: Stress, a: Length, L_w_s: Length, L_w_e: Length) -> Force:
    """Resistance of two side fillets and an end fillet."""
    return f_vw_d * a * (2 * L_w_s + L_w_e)


@clause(MANUAL, "7.4.2", expression="7.14, 7.15", symbol="eta_w")
def weld_stresses(
    *, sigma_perp: Stress, tau_perp: Stress, tau_par: Stress, f_u: Stress, gamma_M2: Ratio
) -> Ratio:
    """Share of a weld's strength that is used, by the directional method."""
    sigma_eq = sqrt(sigma_perp**2 + 3 * (tau_perp**2 + tau_par**2))
    return max(sigma_eq, abs(sigma_perp) / 0.9) / (f_u / gamma_M2)
