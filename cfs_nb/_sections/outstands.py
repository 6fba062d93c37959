"""Plane elements with a free edge: EN 1993-1-5 Table 4.2, or Annex D of EN 1993-1-3."""

import math

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._mechanics import formulae
from cfs_nb._sections.plates import Loss, Plates
from cfs_nb._sections.profile import Plate
from cfs_nb.codes import en1993_1_3 as ec3
from cfs_nb.codes import en1993_1_5 as ec5


def outstand(working: Working, plates: Plates, plate: Plate, free_end: int, annex_d: bool) -> list[Loss]:
    at_tip = (
        plates.is_uniform(plate)
        or plates.compression(plate)[free_end] > plates.compression(plate)[1 - free_end]
    )
    if annex_d and (losses := _mixed(working, plates, plate, free_end, at_tip)) is not None:
        return losses
    gradient = plates.gradient(working, plate, free_end, -3 if at_tip else -1)

    def k_sigma(name: str) -> Value:
        if gradient.psi == 1:
            return plates.uniform_outstand(working, name)
        rule = ec5.k_sigma_outstand_tip if at_tip else ec5.k_sigma_outstand_root
        return working.step(rule, name, psi=gradient.psi_table)

    rho = plates.outstand_factor(working, plate, plates.plate_slenderness(working, plate, k_sigma))
    b_eff = working.step(ec5.b_eff, f"b_eff_{plate.tag}", rho=rho, b_c=gradient.b_c)
    if rho == 1:
        return []
    lost = working.step(formulae.beyond_effective_part, f"b_lost_{plate.tag}", b_c=gradient.b_c, b_eff=b_eff)
    return [Loss(plate, *plate.between(gradient.peak_end, *((0, lost) if at_tip else (b_eff, gradient.b_c))))]


def _mixed(working: Working, plates: Plates, plate: Plate, free_end: int, at_tip: bool) -> list[Loss] | None:
    """None where the plate is so slender that Table D.1 would give a negative thickness."""
    psi, tag, t = plates.gradient(working, plate, free_end, -math.inf).psi, plate.tag, plates.material.t
    rule = ec3.k_sigma_mixed_tip if at_tip else ec3.k_sigma_mixed_root
    slenderness = plates.plate_slenderness(working, plate, lambda name: working.step(rule, name, psi=psi))
    rho = plates.outstand_factor(working, plate, slenderness)
    if rho == 1:
        return []
    if not working.decide(ec3.mixed_method_applies, rho=rho):
        working.note(
            "Annex D gives no thickness to an outstand this slender, so its effective width is used."
        )
        return None
    b_e0 = working.step(ec3.b_e0_tip if at_tip else ec3.b_e0_root, f"b_e0_{tag}", b_p=plate.b_p, psi=psi)
    if at_tip:
        t_eff = working.step(ec3.t_eff_tip, f"t_eff_{tag}", rho=rho, psi=psi, t=t)
    else:
        t_eff = working.step(ec3.t_eff_root, f"t_eff_{tag}", rho=rho, t=t)
    return [Loss(plate, *plate.between(1 - free_end, b_e0, plate.b_p), t_eff)] if t_eff < t else []
