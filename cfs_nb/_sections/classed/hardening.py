"""Resistances with strain hardening, by the Continuous Strength Method of Annex D."""

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import RATIO
from cfs_nb._sections.classed import formulae
from cfs_nb._sections.classed.resistance import Resistances
from cfs_nb._sections.classed.shape import CHS, RHS, WELDED_I
from cfs_nb._sections.sheeting.formulae import with_lag
from cfs_nb._standards.hardening import ultimate_strain
from cfs_nb._standards.stainless import stainless_rules
from cfs_nb.codes import stainless as ss

_LEAST_RESERVE = 1.1  # of f_u over f_y; below it, (D.1) has no sound value
# The slenderness up to which a section reaches yield, and up to which it has an interaction of its own.
_LIMITS = {RHS: (0.68, 0.6), WELDED_I: (0.68, 0), CHS: (0.3, 0.27)}


def with_hardening(working: Working, resistances: Resistances, is_compressed: bool) -> Resistances:
    """Only where the section reaches yield. Buckling of the member is not changed."""
    shape, material = resistances.shape, resistances.shape.material
    working.heading("Continuous Strength Method")
    if material.f_u < _LEAST_RESERVE * material.f_yb:
        working.note("The Continuous Strength Method is not used, as the metal has little hardening left.")
        return resistances
    working.assume(
        "The loads are static, and strains past yield are acceptable at the ultimate limit state (D.1)."
    )
    family, (most, stocky) = stainless_rules(material).family, _LIMITS[shape.kind]
    C_1, C_2 = (
        working.given(f"C_{i}", x, RATIO, f"For {family} grades", f"{ss.MANUAL} Table D.1")
        for i, x in enumerate(ss.TABLE_D_1[family][:2], 1)
    )
    metal, epsilon_u = {"f_y": material.f_yb, "E": material.E}, ultimate_strain(working, material, family)
    r_max = working.step(ss.greatest_strain_ratio, C_1=C_1, epsilon_u=epsilon_u, **metal)
    E_sh = working.step(ss.E_sh, f_u=material.f_u, C_2=C_2, epsilon_u=epsilon_u, **metal)
    found, slenderness = {"N": resistances.N_c_Rd, **resistances.M_Rd}, {}
    for action in found:
        working.heading("Compression" if action == "N" else f"Bending about {action}", 2)
        slenderness[action] = _slenderness(working, resistances, "N" if is_compressed else action)
        if slenderness[action] > most:
            working.text("The section does not reach yield throughout, so the resistance above stands.")
            continue
        curve = ss.strain_ratio_tube if shape.kind == CHS else ss.strain_ratio_plate
        values = {
            "r": working.step(curve, lambda_bar=slenderness[action], r_max=r_max),
            "E_sh": E_sh,
            **metal,
        }
        if action == "N":
            found["N"] = working.step(ss.N_csm_Rd, A=shape.A, gamma_M0=material.gamma_M0, **values)
            continue
        alpha = 1.2 if (shape.kind, action) == (WELDED_I, "z") else 2
        moduli = {"W_el": shape.W_el[action], "W_pl": shape.W_pl[action]}
        if action == "y" and (beta := resistances.beta):
            moduli = {x: working.step(with_lag, f"{x}_lag_y", beta=beta, W=W) for x, W in moduli.items()}
        found[action] = working.step(
            ss.M_csm_Rd,
            f"M_csm_{action}_Rd",
            **moduli,
            alpha=working.given(
                "alpha_csm", alpha, RATIO, "For this shape and axis", f"{ss.MANUAL} Table D.2"
            ),
            gamma_M0=material.gamma_M0,
            **values,
        )
    working.report(*found.values())
    rule = ss.stocky_tube_interaction if shape.kind == CHS else ss.stocky_box_interaction
    return resistances._replace(
        N_c_Rd=found.pop("N"), M_Rd=found, stocky=rule if slenderness["N"] <= stocky else None
    )


def _slenderness(working: Working, resistances: Resistances, action: str) -> Value:
    """That of the most slender plate."""
    shape, material = resistances.shape, resistances.shape.material
    metal = {"f_y": material.f_yb, "E": material.E, "nu": material.nu}
    if shape.kind == CHS:
        return working.step(ss.lambda_bar_tube, d=shape.h, t=shape.t_w, **metal)
    found = []
    for part, outside, bent_about in zip(resistances.parts, (shape.b, shape.h), "zy", strict=True):
        b = part.c
        if shape.kind == RHS:
            b = working.step(formulae.between_bends, f"b_{part.tag}", b=outside, t=part.t, r=shape.r)
        elif action == "z" and not part.is_outstand:
            continue
        is_bent = action == bent_about and not part.is_outstand
        k = 0.43 if part.is_outstand else 23.9 if is_bent else 4
        what = f"Buckling factor of the {part.name}, in {'bending' if is_bent else 'compression'}"
        k_sigma = working.given("k_sigma", k, RATIO, what, f"{ss.MANUAL} Tables 5.3, 5.4")
        found.append(
            working.step(
                ss.lambda_bar_plate, f"lambda_bar_csm_{part.tag}", b=b, t=part.t, k_sigma=k_sigma, **metal
            )
        )
    return max(found)
