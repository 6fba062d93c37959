"""7.1: stiffness in service."""

from cfs_nb._calc.clause import clause
from cfs_nb.codes.en1993_1_3._materials import EN_1993_1_3
from cfs_nb.units import SecondMoment, Stress


@clause(EN_1993_1_3, "7.1(3)", expression="7.1")
def I_fic(*, I_gr: SecondMoment, I_eff: SecondMoment, sigma_gr: Stress, sigma: Stress) -> SecondMoment:
    """Second moment of area for deflection."""
    return I_gr - sigma_gr / sigma * (I_gr - I_eff)
