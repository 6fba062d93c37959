"""Shear along y, and the welds of a girder, from statics."""

from cfs_nb._sections.classed import formulae
from tests.codes.worked import worked

WELDS = {"V_Ed": 90e3, "h_w": 300, "a": 4}

WORKED = [
    worked(formulae.both_flanges, "Table 5.5", 3600, b=150, t_f=12),
    worked(formulae.both_shears, "Pythagoras", 13e3, V_y=5e3, V_z=12e3),
    worked(formulae.end_moment_shear, "Statics", (6e6 + 3e6) / 4500, M=-6e6, psi=-0.5, L=4500),
    worked(formulae.weld_stress, "300 N/mm on two throats", 300 / 8, **WELDS),
    worked(formulae.weld_stress_under_force, "300 and 400 N/mm", 500 / 8, **WELDS, F_Ed=48e3, l_y=120),
]
