"""Suction on one part of a run with gravity load on another, where each adds to the other's moments."""

from cfs_nb._calc.clause import clause
from cfs_nb.units import LineLoad, Ratio


@clause("EN 1990", "6.4.3.2", expression="6.10", symbol="q_Ed")
def against_suction(
    *, gamma_G: Ratio, G_k: LineLoad, gamma_Q: Ratio, psi_Q: Ratio, Q_k: LineLoad, psi_W: Ratio, W_k: LineLoad
) -> LineLoad:
    """Net design load towards the roof. The leading action has a factor of 1."""
    return gamma_G * G_k + gamma_Q * (psi_Q * Q_k - psi_W * W_k)


@clause("EN 1990", "6.5.3", expression="6.14b", symbol="q_ser")
def against_suction_in_service(
    *, G_k: LineLoad, psi_Q: Ratio, Q_k: LineLoad, psi_W: Ratio, W_k: LineLoad
) -> LineLoad:
    """Net load towards the roof in service. The leading action has a factor of 1."""
    return G_k + psi_Q * Q_k - psi_W * W_k
