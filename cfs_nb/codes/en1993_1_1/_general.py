"""3.2.6 and 6.3.2.3: elastic constants and the buckling curve of a free flange."""

from math import sqrt
from types import MappingProxyType

from cfs_nb._calc.clause import clause
from cfs_nb.units import Ratio, Stress

EN_1993_1_1 = "EN 1993-1-1"

ELASTIC_CONSTANTS = MappingProxyType({"E": 210000.0, "nu": 0.3})


@clause(EN_1993_1_1, "3.2.6", symbol="G")
def G_shear(*, E: Stress, nu: Ratio) -> Stress:
    """Shear modulus."""
    return E / (2 * (1 + nu))


@clause(EN_1993_1_1, "6.3.2.3", expression="6.57", symbol="chi_LT")
def chi_LT_rolled(*, lambda_bar_LT: Ratio, alpha_LT: Ratio, lambda_bar_LT_0: Ratio, beta: Ratio) -> Ratio:
    """Reduction factor for lateral-torsional buckling."""
    if lambda_bar_LT <= lambda_bar_LT_0:
        return 1.0
    Phi_LT = 0.5 * (1 + alpha_LT * (lambda_bar_LT - lambda_bar_LT_0) + beta * lambda_bar_LT**2)
    return min(1 / (Phi_LT + sqrt(Phi_LT**2 - beta * lambda_bar_LT**2)), 1 / lambda_bar_LT**2, 1.0)
