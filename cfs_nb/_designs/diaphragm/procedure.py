"""The sheet of the diaphragm design."""

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import RATIO
from cfs_nb._members.decks.keys import grooves_of, note_shallow_grooves
from cfs_nb._sections.given_material import material_of
from cfs_nb._sections.sheeting import formulae, trays
from cfs_nb._sections.sheeting.outline import tray_trace
from cfs_nb._sections.sheeting.rib import rib_of
from cfs_nb._standards.material import Material
from cfs_nb.codes import en1993_1_3 as ec3

_TEARING = "EN 1993-1-3 10.3.4(6)"
_MOST_BEARING = 2.5 * 16 / 1.25  # mm: Table 8.4 for an M16 bolt, over t f_u


def work(working: Working, inputs: Inputs) -> None:
    working.heading("Material and thickness")
    material, is_tray = material_of(working, inputs), inputs.geometry.panel == "liner_tray"
    for condition in _conditions(working):
        working.assume(condition)
    working.heading("Shear flow")
    working.limit(
        "openings",
        ec3.openings_are_small,
        openings=working.given("k_open", inputs.layout.openings, RATIO, "Openings, in per cent", "Input"),
    )
    if inputs.peek.openings:
        working.assume(
            "The openings are small and scattered, and take away no fastener "
            f"({working.cite('EN 1993-1-3 10.3.4(4)')})."
        )
    T_Ed = working.step(formulae.shear_flow, V=inputs.loads.V_Ed, L=inputs.restraints.L)
    T_Rd = working.step(ec3.T_Rd_sheeting, t=material.t, f_yb=material.f_yb, gamma_M1=inputs.factors.gamma_M1)
    working.report(material.t, T_Ed, T_Rd)
    if T_Ed:
        working.check("shear_stress", "Shear stress in the sheet", "EN 1993-1-3 10.3.4(5)", T_Ed, T_Rd)
    if is_tray:
        _trays(working, inputs, material, T_Ed)
    working.heading("Fasteners")
    if not is_tray:
        working.limit("seam_spacing", ec3.seams_are_close, e_s=inputs.fixings.e_s)
    V_Rd = _tearing(working, inputs)
    for key in ("F_s_Rd", "F_edge_Rd"):
        if key in inputs and inputs[key] > _MOST_BEARING * material.t * material.f_u:
            reason = (
                f"`{key}` is more than a 16 mm bolt gives in this sheet; give that of one fastener, in kN"
            )
            working.outside_scope(f"tearing_{key.split('_')[1]}", reason, "EN 1993-1-3 Table 8.4")
    for mode, name in (("uplift", "Sheet-to-purlin fasteners"), ("other", "Other modes")):
        if T_Ed and (key := f"V_{mode}_Rd") in inputs:
            working.check(f"{mode}_modes", name, _TEARING, inputs.loads.V_Ed, inputs[key])
    if T_Ed and is_tray and not inputs.given.V_uplift_Rd:
        reason = (
            "The fasteners at the ends of the trays take the same shear flow, with any suction; give "
            "`V_uplift_Rd`, the shear force at which they fail"
        )
        working.outside_scope("uplift_modes", reason, _TEARING)
    if V_Rd and T_Ed and not is_tray:
        working.heading("Reserve against other modes")
        for key, rule in (
            ("V_uplift_Rd", ec3.uplift_mode_has_reserve),
            ("V_other_Rd", ec3.other_modes_have_reserve),
        ):
            id = f"reserve_{key.split('_')[1]}"
            if key in inputs:
                working.limit(id, rule, V_Rd=V_Rd, **{key: inputs[key]})
            else:
                working.outside_scope(
                    id,
                    f"The reserve over tearing cannot be checked; give `{key}`, from other guidance or tests",
                    _TEARING,
                )


def _tearing(working: Working, inputs: Inputs) -> Value | None:
    lines = {}
    for line, spacing, strength in (("seam", "e_s", "F_s_Rd"), ("edge", "e_edge", "F_edge_Rd")):
        if strength in inputs:
            lines[f"V_{line}_Rd"] = V = working.step(
                ec3.V_Rd_fastener_line,
                f"V_{line}_Rd",
                L=inputs.restraints.L,
                e=inputs[spacing],
                F_Rd=inputs[strength],
            )
            working.report(V)
            if inputs.loads.V_Ed:
                working.check(
                    f"{line}_fasteners", f"Tearing at the {line} fasteners", _TEARING, inputs.loads.V_Ed, V
                )
        elif inputs.loads.V_Ed:
            working.outside_scope(
                f"{line}_fasteners", f"The {line} fasteners cannot be checked; give `{strength}`", _TEARING
            )
    if len(lines) < 2:
        return None
    working.report(V_Rd := working.step(ec3.V_Rd_diaphragm, **lines))
    return V_Rd


def _trays(working: Working, inputs: Inputs, material: Material, T_Ed: Value) -> None:
    working.heading("Liner trays")
    b_u, grooves, e_s = inputs.geometry.b_u, grooves_of(inputs, "bottom"), inputs.fixings.e_s
    note_shallow_grooves(working, inputs, "bottom")
    if not grooves.number:
        working.outside_scope(
            "stiffened_flange",
            "The wide flange of a tray in a diaphragm must be stiffened; give grooves_bottom",
            "EN 1993-1-3 10.3.5(1)",
        )
    working.limit("seam_spacing", ec3.tray_seams_in_range, e_s=e_s, e_u=inputs.fixings.e_u)
    # Only the wide flange of this tray is used, so its other sizes are of no account.
    sizes = dict.fromkeys(("h", "pitch", "r", "top", "bottom"), b_u)
    rib = rib_of(
        working.draft(),
        tray_trace(b_u, b_u - material.t_nom, b_u / 4, 0, grooves),
        material,
        sizes,
        {},
        False,
    )
    I_a = trays.wide_flange_stiffness(working, rib)
    if not (0.75 <= material.t_nom <= 1.5 and 300 <= b_u <= 600 and I_a / b_u <= 10):
        working.note("This tray is outside Table 10.6, so its bending resistance must come from tests.")
    T_v_Rd = working.step(ec3.T_v_Rd, E=material.E, I_a=I_a, t=material.t, b_u=b_u)
    S_v = working.step(
        ec3.S_v, alpha=inputs.fixings.alpha_v, L=inputs.restraints.L, b_u=b_u, e_s=e_s, b=inputs.geometry.b
    )
    T_v_Cd = working.step(ec3.T_v_Cd, S_v=S_v)
    working.report(I_a, T_v_Rd, S_v, T_v_Cd)
    if inputs.fixings.alpha_v > 2000:
        working.note(
            f"`alpha_v` is over 2000 N/mm, which {working.cite('EN 1993-1-3 10.3.5(7)')} allows only from "
            "tests."
        )
    if T_Ed:
        working.check(
            "shear_buckling", "Shear buckling of the wide flange", "EN 1993-1-3 10.3.5(4)", T_Ed, T_v_Rd
        )
    if inputs.required.V_ser:
        T_ser = working.step(
            formulae.shear_flow,
            "T_v_ser",
            "Shear flow in service",
            V=inputs.required.V_ser,
            L=inputs.restraints.L,
        )
        working.check("shear_service", "Shear flow in service", "EN 1993-1-3 10.3.5(5)", T_ser, T_v_Cd)


def _conditions(working: Working) -> tuple[str, ...]:
    general, fixing = working.cite("EN 1993-1-3 10.3.3"), working.cite("EN 1993-1-3 10.3.4")
    return (
        "Beyond its first purpose, for which it is designed separately, the cladding only resists "
        f"movement in its own plane ({general}).",
        "Edge members take the flange forces. They are joined to each other and to the frame, which "
        f"takes the forces to the ground ({general}).",
        "The cladding is structure, and may not be removed without a new design. The drawings and the "
        f"specification say so ({general}).",
        "The loads are mainly wind or snow on the cladding, in a low building or in a floor or facade. "
        f"No permanent load, as from plant, is resisted ({general}).",
        "The fasteners cannot work loose, pull out or shear before the sheet tears, and are far enough "
        f"from its edges. Both ends of each sheet are fixed directly to their supports ({fixing}).",
        "The standard leaves to other guidance, such as ECCS Publication 88: the flexibility of sheeting, "
        "the sharing of load with the frames, "
        "shear buckling and end collapse of sheeting, the sheet-to-purlin fasteners, the edge members "
        "and large openings.",
    )
