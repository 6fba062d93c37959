"""EN 1999-1-4:2007+A1:2011."""

from cfs_nb._calc.standard import Standard
from cfs_nb._standards.editions.renumbered import IN_ALUMINIUM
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
_AS_FOR_STEEL = "is illegible in the copy at hand, and is taken to be that for steel"
_DOUBTS = {
    ec3.s_1_two_folds: f"(5.25) {_AS_FOR_STEEL}",
    ec3.sigma_cr_mod: f"(5.27) {_AS_FOR_STEEL}",
    ec3.k_tau: f"(6.9) {_AS_FOR_STEEL}",
    ec3.R_w_Rd_several_webs: f"(6.12) {_AS_FOR_STEEL}; the printed one may have a further factor",
    ec3.mu_R: f"(A.3) {_AS_FOR_STEEL}",
    ec3.shear_and_tension: "",
}

ALUMINIUM = Standard(
    name=ec9.EN_1999_1_4,
    metal="aluminium",
    edition="2007",
    replaced=_REPLACED,
    references=IN_ALUMINIUM,
    doubts=_DOUBTS,
    factors={"E": ec9.ELASTIC_CONSTANTS["E"], "gamma_M1": ec9.FACTORS["gamma_M1"]},
)
