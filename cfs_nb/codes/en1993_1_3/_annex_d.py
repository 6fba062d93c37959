"""Annex D: outstands by the mixed method of effective width and effective thickness."""

from cfs_nb._calc.clause import clause
from cfs_nb.codes.en1993_1_3._materials import EN_1993_1_3
from cfs_nb.units import Length, Ratio


@clause(EN_1993_1_3, "Table D.1", symbol="k_sigma")
def k_sigma_mixed_tip(*, psi: Ratio) -> Ratio:
    """Buckling factor of an outstand that is most compressed at its free edge."""
    if psi >= -2:
        return 1.7 / (3 + psi)
    if psi >= -3:
        return 3.3 * (1 + psi) + 1.25 * psi**2
    return 0.29 * (1 - psi) ** 2


@clause(EN_1993_1_3, "Table D.1", symbol="k_sigma")
def k_sigma_mixed_root(*, psi: Ratio) -> Ratio:
    """Buckling factor of an outstand that is most compressed at its supported edge."""
    if psi >= 0:
        return 1.7 / (1 + 3 * psi)
    if psi >= -1:
        return 1.7 - 5 * psi + 17.1 * psi**2
    return 5.98 * (1 - psi) ** 2


@clause(EN_1993_1_3, "Table D.1")
def mixed_method_applies(*, rho: Ratio) -> bool:
    """Whether Annex D leaves the outer part any thickness."""
    return 1.75 * rho - 0.75 >= 0


@clause(EN_1993_1_3, "Table D.1", symbol="b_e0")
def b_e0_tip(*, b_p: Length, psi: Ratio) -> Length:
    """Width at the supported edge that keeps its thickness."""
    if psi >= 0:
        return 0.42 * b_p
    b_t = psi * b_p / (psi - 1)
    return 0.42 * b_p / (1 - psi) + b_t


@clause(EN_1993_1_3, "Table D.1", symbol="b_e0")
def b_e0_root(*, b_p: Length, psi: Ratio) -> Length:
    """Width at the supported edge that keeps its thickness."""
    if psi >= 0:
        return 0.42 * b_p
    return 0.42 * b_p / (1 - psi)


@clause(EN_1993_1_3, "Table D.1", symbol="t_eff")
def t_eff_tip(*, rho: Ratio, psi: Ratio, t: Length) -> Length:
    """Effective thickness of the rest."""
    if psi >= 0:
        return (1.75 * rho - 0.75) * t
    return min((1.75 * rho - 0.75 - 0.15 * psi) * t, t)


@clause(EN_1993_1_3, "Table D.1", symbol="t_eff")
def t_eff_root(*, rho: Ratio, t: Length) -> Length:
    """Effective thickness of the rest."""
    return (1.75 * rho - 0.75) * t
