"""A hollow or welded section from its keys: its shape, its resistances and its stiffeners."""

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.memory import remembered
from cfs_nb._inputs.values import Inputs
from cfs_nb._sections.classed.hardening import with_hardening
from cfs_nb._sections.classed.resistance import Resistances, resistances_of
from cfs_nb._sections.classed.shape import CHS, RHS, WELDED_I, Shape, drawn, gross_shape, hardened
from cfs_nb._sections.classed.webs import Stiffening
from cfs_nb._sections.given_material import material_of
from cfs_nb._sections.sheeting.bending import lag_factor
from cfs_nb._standards.stainless import stainless_rules
from cfs_nb.codes import en1993_1_3 as ec3
from cfs_nb.codes import stainless as ss

_SIZES = {RHS: {"b": "b", "r": "r"}, CHS: {}, WELDED_I: {"b": "b", "t_f": "t_f", "r": "weld"}}


@remembered
def open_sheet(working: Working, inputs: Inputs) -> Shape | None:
    """None if the metal's standard does not cover the shape."""
    kind = inputs.geometry.shape
    working.heading("Material and thickness")
    material = material_of(working, inputs, is_cold_formed=kind != WELDED_I)
    working.heading("Cross-section")
    working.figure("Cross-section, in mm", lambda: drawn(shape), in_summary=True)
    sizes = {name: inputs[key] for name, key in ({"h": "h"} | _SIZES[kind]).items()}
    shape = gross_shape(working, kind, material, sizes)
    working.report(material.f_yb, material.f_u, t=material.t)
    if not material.rules.covers_hollow_and_welded:
        reason = (
            f"Hollow and welded sections in {material.rules.standard.metal} are outside "
            f"{material.rules.standard.name}; "
            "design them to EN 1993-1-1"
        )
        working.outside_scope("shape", reason, "EN 1993-1-3 1.1")
        return None
    if shape.I["z"] > shape.I["y"] * (1 + 1e-9):
        working.outside_scope("major_axis", "y must be the major axis; give a deeper section", "Geometry")
    if kind == RHS:
        working.limit(
            "corner_radius",
            ec3.radius_needs_no_tests,
            r=shape.r,
            t=shape.t_w,
            E=material.E,
            f_yb=material.f_yb,
        )
    if kind == WELDED_I and material.rules.grade.is_cold_worked:
        f_y, f_u = stainless_rules(material).annealed
        reason = (
            "The strengths are those of cold worked metal, which welding anneals; give the annealed `f_yb` "
            f"and `f_u`, of at most {f_y:g} and {f_u:g} N/mm²"
        )
        working.outside_scope("welded_cold_work", reason, f"{ss.MANUAL} 7.4.4")
    if kind == WELDED_I:
        welds = "fillets on both sides" if shape.r else "full penetration, as `weld` is 0"
        working.assume(f"The web is welded to the flanges all along, with {welds}.")
    else:
        working.assume("The hollow section is cold formed, and not annealed afterwards.")
    return hardened(working, shape) if inputs.method.enhanced_strength else shape


def resist(
    working: Working,
    inputs: Inputs,
    shape: Shape,
    L_e: Value | None = None,
    in_span: bool = False,
    is_loaded_axially: bool = False,
) -> Resistances:
    """`is_loaded_axially` says that a listed load may compress the member."""
    N_Ed, beta = inputs.peek.N_Ed or 0, None
    is_compressed = N_Ed > 0 or is_loaded_axially
    if L_e and shape.kind != CHS:
        working.heading("Shear lag")
        beta = lag_factor(working, shape.b, L_e, in_span)
    if N_Ed < 0 and not inputs.given.F_n_Rd:
        working.assume("The section has no holes, and the tension enters all of it evenly.")
    found = resistances_of(working, shape, is_compressed, inputs.method.F_n_Rd, beta)
    return with_hardening(working, found, is_compressed) if inputs.method.csm else found


def stiffening_of(working: Working, inputs: Inputs) -> Stiffening:
    if inputs.peek.shape != WELDED_I:
        return Stiffening(inputs.layout.cleats)
    symbols = {"stiffener_spacing": "a", "stiffener_b": "b_st", "stiffener_t": "t_st"}
    sizes = (
        inputs.symbol(working, inputs[key], name) if key in inputs else None for key, name in symbols.items()
    )
    return Stiffening(inputs.layout.cleats, inputs.geometry.rigid_end_post, *sizes)
