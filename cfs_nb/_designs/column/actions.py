"""What a column's actions imply, whatever its section."""

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.column.moments import shape_of
from cfs_nb._inputs.fields import known
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import RATIO
from cfs_nb._mechanics import stability
from cfs_nb._sections.resistance.members import Lengths
from cfs_nb.codes import stainless as ss

_SHEAR_FACTORS = {"uniform_load": 4, "point_load": 2}


def state_assumptions(working: Working, inputs: Inputs) -> None:
    working.assume(
        "The axial force acts at the gross centroid: give any eccentricity of the connections as a moment. "
        "The moments include the effects of sway."
    )
    working.assume("The member has no holes in its web. Its connections and its deflection are not checked.")
    if shape_of(inputs, "y") != "end_moments":
        working.assume("The member is simply supported under the transverse load.")


def end_shear(working: Working, inputs: Inputs) -> Value | None:
    shape, M_y = inputs.peek.moment_shape, inputs.loads.M_y_Ed
    factor = _SHEAR_FACTORS.get(shape or "", 1 - known(inputs.peek.psi_y))
    if not (M_y and factor) and not inputs.peek.w_Ed:
        return None
    working.heading("Shear force")
    what = "Shear force over `M_y_Ed`/`L`" + ", which is 1 − `psi_y`" * (shape == "end_moments")
    k = working.given("k_V", factor, RATIO, what, "Statics")
    return working.step(
        stability.member_shear, "V_Ed", k=k, M=M_y, w=inputs.loads.w_Ed, L=inputs.restraints.L
    )


def equivalent_moment_factors(working: Working, inputs: Inputs, lengths: Lengths) -> dict[str, float]:
    """For fire, where end moments act on the buckling length. Any other moment is taken as uniform."""
    return {
        axis: working.own(ss.beta_M)(psi=inputs.option(f"psi_{axis}"))
        for axis in "yz"
        if inputs.peek.fire_minutes
        and shape_of(inputs, axis) == "end_moments"
        and getattr(lengths, axis) == inputs.restraints.L
    }
