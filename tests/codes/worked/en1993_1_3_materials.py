"""EN 1993-1-3, 3.2 and 7.1: thickness, yield strength and stiffness in service."""

from cfs_nb.codes.en1993_1_3 import I_fic, f_ya, t_cor, t_cor_in_range, t_design
from tests.codes.worked import sides, worked

STEEL = {"f_yb": 350, "f_u": 420, "k": 7, "n": 4, "t": 1.96}

WORKED = [
    worked(t_cor, "(3.3c)", 1.5 - 0.04, t_nom=1.5, t_coating=0.04),
    worked(t_design, "(3.3a)", 1.46, t_cor=1.46, tol=4.9),
    worked(t_design, "(3.3b)", 1.46 * (100 - 5.1) / 95, t_cor=1.46, tol=5.1),
    *sides(t_cor_in_range, "3.2.4(1)", "t_cor", met=15, broken=15.01, t_cor_min=0.45),
    *sides(t_cor_in_range, "3.2.4(1)", "t_cor", met=0.45, broken=0.449, t_cor_min=0.45),
    worked(f_ya, "(3.1)", 350 + (420 - 350) * 7 * 4 * 1.96**2 / 690, **STEEL, A_g=690),
    worked(f_ya, "(3.1), its cap", (420 + 350) / 2, **STEEL, A_g=210),
    worked(I_fic, "(7.1)", 41e5 - 180 / 290 * (41e5 - 36e5), I_gr=41e5, I_eff=36e5, sigma_gr=180, sigma=290),
]
