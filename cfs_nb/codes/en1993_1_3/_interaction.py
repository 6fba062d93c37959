"""6.1.4.1(7) and 6.1.8 to 6.1.11: combined actions. `m_y` and `m_z` are moments over resistances."""

from cfs_nb._calc.clause import clause
from cfs_nb.codes.en1993_1_3._materials import EN_1993_1_3
from cfs_nb.units import Force, Length, Moment, Ratio


@clause(EN_1993_1_3, "6.1.4 to 6.1.9", symbol="m")
def moment_ratio(*, M_Ed: Moment, M_Rd: Moment) -> Ratio:
    """Share of the moment resistance that is used."""
    return abs(M_Ed) / M_Rd


@clause(EN_1993_1_3, "6.1.8, 6.1.9", symbol="n")
def force_ratio(*, N_Ed: Force, N_Rd: Force) -> Ratio:
    """Share of the axial resistance that is used."""
    return abs(N_Ed) / N_Rd


@clause(EN_1993_1_3, "6.1.9(2)", symbol="Delta_M_Ed")
def Delta_M_Ed(*, N_Ed: Force, e_N: Length) -> Moment:
    """Moment from the shift of the centroid. It compresses the side that the centroid leaves."""
    return -N_Ed * e_N


@clause(EN_1993_1_3, "6.1.9(1)", symbol="M_tot_Ed")
def M_with_shift(*, M_Ed: Moment, Delta_M_Ed: Moment) -> Moment:
    """Moment with that from the shift."""
    return M_Ed + Delta_M_Ed


@clause(EN_1993_1_3, "6.1.4.1(7)", expression="6.7", symbol="eta")
def biaxial_bending(*, m_y: Ratio, m_z: Ratio) -> Ratio:
    """Bending about both axes."""
    return m_y + m_z


@clause(EN_1993_1_3, "6.1.8(1)", expression="6.23", symbol="eta")
def tension_and_bending(*, n: Ratio, m_y: Ratio, m_z: Ratio) -> Ratio:
    """Tension with bending, on the tension side."""
    return n + m_y + m_z


@clause(EN_1993_1_3, "6.1.8(2)", expression="6.24", symbol="eta")
def bending_less_tension(*, n: Ratio, m_y: Ratio, m_z: Ratio) -> Ratio:
    """Tension with bending, on the compression side."""
    return max(m_y + m_z - n, 0)


@clause(EN_1993_1_3, "6.1.9(1)", expression="6.25", symbol="eta")
def compression_and_bending(*, n: Ratio, m_y: Ratio, m_z: Ratio) -> Ratio:
    """Compression with bending, on the compression side."""
    return n + m_y + m_z


@clause(EN_1993_1_3, "6.1.9(3)", expression="6.26", symbol="eta")
def bending_less_compression(*, n: Ratio, m_y: Ratio, m_z: Ratio) -> Ratio:
    """Compression with bending, on the tension side."""
    return max(m_y + m_z - n, 0)


@clause(EN_1993_1_3, "6.1.10(1)")
def shear_is_low(*, V_Ed: Force, V_w_Rd: Force) -> bool:
    """Whether the shear is low enough to leave the other resistances as they are."""
    return V_Ed <= 0.5 * V_w_Rd


@clause(EN_1993_1_3, "6.1.10(1)", expression="6.27", symbol="eta_V")
def shear_and_bending(*, eta: Ratio, M_f_Rd: Moment, M_pl_Rd: Moment, V_Ed: Force, V_w_Rd: Force) -> Ratio:
    """Shear with axial force and bending."""
    return eta + (1 - M_f_Rd / M_pl_Rd) * (2 * V_Ed / V_w_Rd - 1) ** 2


@clause(EN_1993_1_3, "6.1.11(1)", expression="6.28c", symbol="eta_F")
def bending_and_local_force(*, eta: Ratio, F_Ed: Force, R_w_Rd: Force) -> Ratio:
    """Bending with a local force, as a share of the 1.25 that is allowed."""
    return (eta + F_Ed / R_w_Rd) / 1.25
