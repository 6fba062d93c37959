"""EN 1999-1-4:2007+A1:2011."""

from cfs_nb._calc.standard import Standard
from cfs_nb.codes import en1993_1_3 as ec3
from cfs_nb.codes import en1999_1_4 as ec9

_REPLACED = {
    ec3.corners_may_be_ignored: ec9.corners_may_be_ignored,
    ec3.internal_in_range: ec9.flange_in_range,
    ec3.sloping_web_in_range: ec9.web_in_range,
    ec3.perforation_in_range: ec9.perforation_in_range,
    ec3.sheet_bending_and_local_force: ec9.bending_and_local_force,
    ec3.member_with_bending: ec9.member_with_bending,
}

ALUMINIUM = Standard(name=ec9.EN_1999_1_4, metal="aluminium", edition="2007", replaced=_REPLACED)
