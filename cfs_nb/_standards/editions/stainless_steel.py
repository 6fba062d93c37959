"""The Design Manual for Structural Stainless Steel, 4th edition."""

from cfs_nb._calc.standard import Standard
from cfs_nb._standards.editions.carbon_steel import CARBON_STEEL
from cfs_nb._standards.editions.renumbered import IN_STAINLESS_STEEL
from cfs_nb.codes import en1993_1_1 as ec1
from cfs_nb.codes import en1993_1_3 as ec3
from cfs_nb.codes import en1993_1_5 as ec5
from cfs_nb.codes import stainless as ss

_REPLACED = {
    ec5.rho_internal: ss.rho_internal,
    ec5.rho_outstand: ss.rho_outstand,
    ec1.chi: ss.chi,
    ec1.chi_LT: ss.chi_LT,
    ec3.double_fold_flange_in_range: ec3.lipped_flange_in_range,  # Table 5.1 has only the simple lip
    ec3.internal_in_range: ss.internal_in_range,
    ec3.outstand_in_range: ss.outstand_in_range,
    ec3.sloping_web_in_range: ss.sloping_web_in_range,
    ec3.fold_is_fully_effective: ss.fold_is_fully_effective,
    ec3.member_with_bending: ss.linear_interaction,  # left only for tension
    ec3.sigma_com_at_resistance: ss.sigma_com_web,
    ec3.s_eff_0_iterated: ec3.s_eff_0,  # only this one is in the manual's examples
}

STAINLESS_STEEL = Standard(
    name="the Design Manual for Structural Stainless Steel",
    metal="stainless steel",
    edition="2017",
    lender=CARBON_STEEL,
    replaced=_REPLACED,
    references=IN_STAINLESS_STEEL,
    factors={"E": ss.ELASTIC_CONSTANTS["E"], **ss.FACTORS},
)
