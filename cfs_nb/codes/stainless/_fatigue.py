"""Chapter 9: fatigue by EN 1993-1-9, with one slope and no cut-off, as in example 4."""

from cfs_nb._calc.clause import clause
from cfs_nb.codes.stainless._grades import MANUAL
from cfs_nb.units import Ratio, Stress


@clause(MANUAL, "9")
def N_R(
    *, Delta_sigma_C: Stress, Delta_sigma: Stress, k_1: Ratio, gamma_Mf: Ratio, gamma_Ff: Ratio, m: Ratio
) -> Ratio:
    """Cycles to failure at a stress range; `k_1` allows for secondary moments."""
    return 2000000 * (Delta_sigma_C / (gamma_Mf * gamma_Ff * k_1 * Delta_sigma)) ** m


@clause(MANUAL, "9", symbol="D")
def damage(*, D_0: Ratio = 0, n_E: Ratio, N_R: Ratio) -> Ratio:
    """Damage so far, with that of this stress range. It must not exceed 1."""
    return D_0 + n_E / N_R
