"""EN 1990, 6.4.3.2 and 6.5.3: combinations of actions."""

from cfs_nb.codes import en1990 as ec0
from tests.codes.worked import worked

DEAD = {"gamma_G": 1.35, "G_k": 0.42}
LEADING = {"gamma_Q": 1.5, "Q_k_1": 1.9}
OTHER = {"psi_0": 0.6, "Q_k_2": 0.77}
FACTORS = {"f_G": 1.35, "f_Q": 1.5, "f_S": 0.75, "f_W": 0.9}
LOADS = {"G_k": 0.42, "Q_k": 1.9, "S_k": 0.77, "W_k": 0.53}

WORKED = [
    worked(ec0.q_Ed_permanent, "(6.10)", 1.35 * 0.42, **DEAD),
    worked(ec0.q_Ed_one_variable, "(6.10)", 1.35 * 0.42 + 1.5 * 1.9, **DEAD, **LEADING),
    worked(
        ec0.q_Ed_two_variable,
        "(6.10)",
        1.35 * 0.42 + 1.5 * 1.9 + 1.5 * 0.6 * 0.77,
        **DEAD,
        **LEADING,
        **OTHER,
    ),
    worked(ec0.q_Ed_relieved, "(6.10)", 1.5 * 1.9 - 0.9 * 0.31, **LEADING, gamma_G_inf=0.9, G_k_inf=0.31),
    worked(
        ec0.q_Ed_permanent_leading,
        "(6.10a)",
        1.35 * 0.42 + 1.5 * 0.7 * 1.9 + 1.5 * 0.6 * 0.77,
        **DEAD,
        **LEADING,
        **OTHER,
        psi_0_1=0.7,
    ),
    worked(
        ec0.q_Ed_permanent_reduced,
        "(6.10b)",
        0.85 * 1.35 * 0.42 + 1.5 * 1.9 + 1.5 * 0.6 * 0.77,
        **DEAD,
        **LEADING,
        **OTHER,
        xi=0.85,
    ),
    worked(ec0.F_Ed_variable, "(6.10)", 1.5 * 0.7 * 900, gamma_Q=1.5, psi_0=0.7, F_k=900),
    worked(ec0.q_ser_permanent, "(6.14b)", 0.42, G_k=0.42),
    worked(ec0.q_ser_one_variable, "(6.14b)", 0.42 + 1.9, G_k=0.42, Q_k_1=1.9),
    worked(ec0.q_ser_two_variable, "(6.14b)", 0.42 + 1.9 + 0.6 * 0.77, G_k=0.42, Q_k_1=1.9, **OTHER),
    worked(ec0.q_ser_relieved, "(6.14b)", 1.9 - 0.31, Q_k_1=1.9, G_k_inf=0.31),
    worked(
        ec0.q_combined,
        "(6.10), imposed load leading",
        1.35 * 0.42 + 1.5 * 1.9 + 0.75 * 0.77 + 0.9 * 0.53,
        **FACTORS,
        **LOADS,
    ),
]
