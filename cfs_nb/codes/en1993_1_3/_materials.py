"""2 and 3.2: partial factors, thickness and yield strength."""

from types import MappingProxyType

from cfs_nb._calc.clause import clause
from cfs_nb.units import Area, Length, Ratio, Stress, mm

EN_1993_1_3 = "EN 1993-1-3"

# Recommended in 2(3) and 2(5).
FACTORS = MappingProxyType({"gamma_M0": 1.0, "gamma_M1": 1.0, "gamma_M2": 1.25, "gamma_M_ser": 1.0})


@clause(EN_1993_1_3, "3.2.4(3)", expression="3.3c")
def t_cor(*, t_nom: Length, t_coating: Length) -> Length:
    """Steel core thickness."""
    return t_nom - t_coating


@clause(EN_1993_1_3, "3.2.4(3)", expression="3.3a, b", symbol="t")
def t_design(*, t_cor: Length, tol: Ratio) -> Length:
    """Design thickness; `tol` is the minus tolerance in per cent."""
    if tol <= 5:
        return t_cor
    return t_cor * ((100 - tol) / 95)


@clause(EN_1993_1_3, "3.2.4(1)")
def t_cor_in_range(*, t_cor: Length, t_cor_min: Length) -> bool:
    """Core thickness is in the range for design by calculation."""
    return t_cor_min <= t_cor <= 15 * mm


@clause(EN_1993_1_3, "3.2.2(3)", expression="3.1")
def f_ya(*, f_yb: Stress, f_u: Stress, k: Ratio, n: Ratio, t: Length, A_g: Area) -> Stress:
    """Average yield strength after cold forming."""
    return min(f_yb + (f_u - f_yb) * (k * n * t**2 / A_g), (f_u + f_yb) / 2)
