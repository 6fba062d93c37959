"""Adjustment to the nominal strength and the design thickness: EN 1993-1-3 A.5.2.3(1) and A.6.2."""

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import MM, RATIO
from cfs_nb._standards.material import Material
from cfs_nb.codes import en1993_1_3 as ec3

_THINNEST = 0.88  # the standard limits only thicker specimens; this mirrors its 12 %


def adjustments(working: Working, inputs: Inputs, material: Material, count: int) -> list[Value]:
    """mu_R for each test."""
    working.heading("Adjustment")
    strengths, thicknesses = (inputs.each(working, key, count, "test") for key in ("f_yb_obs", "t_obs"))
    working.text("Results are adjusted to the design thickness `t`, which allows for any wide tolerance.")
    t_coating = working.given("t_coating", round(material.t_nom - material.t_cor, 9), MM, "Coating", "Above")
    material.rules.limit_specimens(working, material, strengths, max(thicknesses), t_coating)
    if min(thicknesses) < _THINNEST * material.t:
        reason = (
            "A specimen is over 12 % thinner than the design thickness, which is too far to scale its "
            "result up; work each gauge as its own series"
        )
        working.outside_scope("thin_specimens", reason, "EN 1993-1-3 A.6.2")
    is_sheeting = inputs.tests.specimen == "sheeting"
    is_local = is_sheeting and inputs.tests.failure == "local_buckling"
    alpha = working.given(
        "alpha",
        0.5 if is_local else 1,
        RATIO,
        "Exponent for strength" + ", as a sheet fails by local buckling" * is_local,
        "EN 1993-1-3 A.6.2(6)",
    )
    if is_sheeting or not inputs.given.b_p or not material.rules.covers_members:
        beta = working.given(
            "beta", 2, RATIO, "Exponent for a specimen that is thicker than `t`", "EN 1993-1-3 A.6.2(7)"
        )
    else:
        beta = working.step(
            ec3.beta_for_thickness,
            b_p=inputs.required.b_p,
            t=material.t,
            E=material.E,
            k_sigma=inputs.tests.k_sigma,
            f_yb=material.f_yb,
        )
    found: dict[tuple[Value, Value], Value] = {}
    for i, (f_yb_obs, t_obs) in enumerate(pairs := list(zip(strengths, thicknesses, strict=True)), 1):
        if (f_yb_obs, t_obs) not in found:
            values = {
                "f_yb_obs": f_yb_obs,
                "f_yb": material.f_yb,
                "alpha": alpha,
                "t_obs": t_obs,
                "t_cor": material.t,
                "beta": beta,
            }
            found[f_yb_obs, t_obs] = working.step(ec3.mu_R, f"mu_R_{i}", **values)
    return [found[pair] for pair in pairs]
