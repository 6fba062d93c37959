"""6.4.3.2 and 6.5.3: combinations of line loads."""

from types import MappingProxyType

from cfs_nb._calc.clause import clause
from cfs_nb.units import Force, LineLoad, Ratio

EN_1990 = "EN 1990"

# Recommended values of Tables A1.1 and A1.2(B); snow at up to 1000 m, outside the Nordic countries.
FACTORS = MappingProxyType(
    {
        "gamma_G": 1.35,
        "gamma_G_inf": 1.0,
        "gamma_Q": 1.5,
        "psi_0_imposed": 0.7,
        "xi": 0.85,
        "psi_0_roof": 0.0,
        "psi_0_snow": 0.5,
        "psi_0_wind": 0.6,
    }
)

# The recommended (psi_0, psi_1, psi_2) of each category of imposed load on a floor, and of wind.
TABLE_A1_1 = MappingProxyType(
    {
        "A": (0.7, 0.5, 0.3),
        "B": (0.7, 0.5, 0.3),
        "C": (0.7, 0.7, 0.6),
        "D": (0.7, 0.7, 0.6),
        "E": (1.0, 0.9, 0.8),
        "wind": (0.6, 0.2, 0.0),
    }
)


@clause(EN_1990, "6.4.3.2", expression="6.10", symbol="q_Ed")
def q_Ed_permanent(*, gamma_G: Ratio, G_k: LineLoad) -> LineLoad:
    """Design load from permanent actions alone."""
    return gamma_G * G_k


@clause(EN_1990, "6.4.3.2", expression="6.10", symbol="q_Ed")
def q_Ed_one_variable(*, gamma_G: Ratio, G_k: LineLoad, gamma_Q: Ratio, Q_k_1: LineLoad) -> LineLoad:
    """Design load with one variable action."""
    return gamma_G * G_k + gamma_Q * Q_k_1


@clause(EN_1990, "6.4.3.2", expression="6.10", symbol="q_Ed")
def q_Ed_two_variable(
    *, gamma_G: Ratio, G_k: LineLoad, gamma_Q: Ratio, Q_k_1: LineLoad, psi_0: Ratio, Q_k_2: LineLoad
) -> LineLoad:
    """Design load with a leading and an accompanying variable action."""
    return gamma_G * G_k + gamma_Q * Q_k_1 + gamma_Q * psi_0 * Q_k_2


@clause(EN_1990, "6.4.3.2", expression="6.10", symbol="q_Ed")
def q_Ed_relieved(*, gamma_Q: Ratio, Q_k_1: LineLoad, gamma_G_inf: Ratio, G_k_inf: LineLoad) -> LineLoad:
    """Net design load where permanent actions oppose the variable one."""
    return gamma_Q * Q_k_1 - gamma_G_inf * G_k_inf


@clause(EN_1990, "6.5.3", expression="6.14b", symbol="q_ser")
def q_ser_permanent(*, G_k: LineLoad) -> LineLoad:
    """Characteristic combination of permanent actions alone."""
    return G_k


@clause(EN_1990, "6.5.3", expression="6.14b", symbol="q_ser")
def q_ser_one_variable(*, G_k: LineLoad, Q_k_1: LineLoad) -> LineLoad:
    """Characteristic combination with one variable action."""
    return G_k + Q_k_1


@clause(EN_1990, "6.5.3", expression="6.14b", symbol="q_ser")
def q_ser_two_variable(*, G_k: LineLoad, Q_k_1: LineLoad, psi_0: Ratio, Q_k_2: LineLoad) -> LineLoad:
    """Characteristic combination with a leading and an accompanying variable action."""
    return G_k + Q_k_1 + psi_0 * Q_k_2


@clause(EN_1990, "6.5.3", expression="6.14b", symbol="q_ser")
def q_ser_relieved(*, Q_k_1: LineLoad, G_k_inf: LineLoad) -> LineLoad:
    """Net characteristic load where permanent actions oppose the variable one."""
    return Q_k_1 - G_k_inf


@clause(EN_1990, "6.4.3.2, 6.5.3", expression="6.10, 6.14b", symbol="q")
def q_combined(
    *,
    f_G: Ratio,
    G_k: LineLoad,
    f_Q: Ratio,
    Q_k: LineLoad,
    f_S: Ratio,
    S_k: LineLoad,
    f_W: Ratio,
    W_k: LineLoad,
) -> LineLoad:
    """Combined load; each factor is a partial factor times any combination factor."""
    return f_G * G_k + f_Q * Q_k + f_S * S_k + f_W * W_k


@clause(EN_1990, "6.4.3.2", expression="6.10a", symbol="q_Ed")
def q_Ed_permanent_leading(
    *,
    gamma_G: Ratio,
    G_k: LineLoad,
    gamma_Q: Ratio,
    psi_0_1: Ratio,
    Q_k_1: LineLoad,
    psi_0: Ratio,
    Q_k_2: LineLoad,
) -> LineLoad:
    """Design load with every variable action at its combination value."""
    return gamma_G * G_k + gamma_Q * psi_0_1 * Q_k_1 + gamma_Q * psi_0 * Q_k_2


@clause(EN_1990, "6.4.3.2", expression="6.10b", symbol="q_Ed")
def q_Ed_permanent_reduced(
    *,
    xi: Ratio,
    gamma_G: Ratio,
    G_k: LineLoad,
    gamma_Q: Ratio,
    Q_k_1: LineLoad,
    psi_0: Ratio,
    Q_k_2: LineLoad,
) -> LineLoad:
    """Design load with the permanent actions reduced."""
    return xi * gamma_G * G_k + gamma_Q * Q_k_1 + gamma_Q * psi_0 * Q_k_2


@clause(EN_1990, "6.4.3.2", symbol="F_Ed")
def F_Ed_variable(*, gamma_Q: Ratio, psi_0: Ratio, F_k: Force) -> Force:
    """Design value of a variable point load."""
    return gamma_Q * psi_0 * F_k
