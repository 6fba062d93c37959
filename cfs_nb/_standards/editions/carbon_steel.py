"""EN 1993-1-3:2006, in whose terms the procedures are written."""

from cfs_nb._calc.standard import Standard

CARBON_STEEL = Standard(name="EN 1993-1-3", metal="carbon steel", edition="2006")
