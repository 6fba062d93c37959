"""The restraint that the sheeting gives the top flange: EN 1993-1-3 10.1.1 and 10.1.5.2."""

from cfs_nb._calc.items import Value, named
from cfs_nb._calc.working import Working
from cfs_nb._designs.values import Inputs
from cfs_nb._measure import KNM_PER_M, MM, N_PER_MM2, RATIO
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb.codes import en1993_1_1 as ec1
from cfs_nb.codes import en1993_1_3 as ec3

SHEETING_KEYS = ("sheet_t_nom", "sheet_h_w", "sheet_rib_pitch", "sheet_b_top", "sheet_b_bottom", "b_roof")
_TABLE_10_3 = "EN 1993-1-3 Table 10.3"


def lateral_restraint(working: Working, inputs: Inputs, section: CrossSection, L: Value) -> bool:
    """Whether anything is known of the restraint."""
    if "C_D" in inputs or "C_D_up" in inputs:
        inputs.option("C_D" if "C_D" in inputs else "C_D_up")
        words = "The sheeting holds the top flange sideways along its whole length (EN 1993-1-3 10.1.1(5))."
        working.assume(f"{words} Giving a rotational stiffness implies this; it is not checked.")
        working.text(f"{words} This is assumed, as its rotational stiffness is given.")
        return True
    if "sheet_t_nom" not in inputs:
        reason = "Nothing is known to restrain the top flange; give `C_D`, or describe the sheeting"
        working.outside_scope("lateral_restraint", reason, "EN 1993-1-3 10.1.1(5)")
        return False
    working.assume("The sheeting is trapezoidal steel, fixed through its troughs and at every side lap.")
    material, gross = section.material, section.gross
    t = working.step(
        ec3.t_cor,
        "t_sheet",
        "Core thickness of the sheeting",
        t_nom=inputs.symbol(working, "sheet_t_nom", "t_nom_sheet"),
        t_coating=inputs.symbol(working, "sheet_t_coating", "t_coating_sheet"),
    )
    h_w = inputs.symbol(working, "sheet_h_w", "h_w_sheet")
    S = working.step(ec3.S_sheeting, t=t, b_roof=inputs["b_roof"], s=_spacing(inputs), h_w=h_w)
    if not inputs.option("fastener_every_rib"):
        S = working.step(ec3.S_every_second_rib, S=S)
    G = working.step(ec1.G_shear, E=material.E, nu=material.nu)
    S_min = working.step(
        ec3.S_needed, E=material.E, G=G, I_w=gross.I_w, I_t=gross.I_t, I_z=gross.I_z, L=L, h=inputs["h"]
    )
    working.limit("lateral_restraint", ec3.sheeting_restrains, S=S, S_min=S_min)
    return True


def rotational_stiffness(working: Working, inputs: Inputs) -> Value:
    """C_D under uplift."""
    if "sheet_t_nom" not in inputs:
        return inputs["C_D_up" if "C_D_up" in inputs else "C_D"]
    C_D_A = _joint_stiffness(working, inputs)
    if "sheet_I_eff" not in inputs:
        working.text("The bending of the sheeting is neglected, as EN 1993-1-3 10.1.5.2(8) allows.")
        return C_D_A
    k = working.given("k", 2, RATIO, "The least of the cases: an end purlin", "EN 1993-1-3 10.1.5.2(4)")
    E = working.given(
        "E_sheet", ec1.ELASTIC_CONSTANTS["E"], N_PER_MM2, "Modulus of the sheeting", "EN 1993-1-1 3.2.6"
    )
    I_eff = inputs.symbol(working, "sheet_I_eff", "I_eff_sheet")
    C_D_C = working.step(ec3.C_D_C, k=k, E=E, I_eff=I_eff, s=_spacing(inputs))
    return working.step(ec3.C_D, C_D_A=C_D_A, C_D_C=C_D_C)


def _spacing(inputs: Inputs) -> Value:
    spacing = inputs["spacing"]
    return named("s", spacing, spacing.unit)


def _joint_stiffness(working: Working, inputs: Inputs) -> Value:
    a, b, t_nom = inputs["a"], inputs["b"], named("t_nom_sheet", inputs["sheet_t_nom"], MM)
    b_R, b_T = (
        inputs.symbol(working, "sheet_rib_pitch", "b_R"),
        inputs.symbol(working, "sheet_b_bottom", "b_T"),
    )
    b_top = inputs.symbol(working, "sheet_b_top", "b_crest")
    ribs = 1 if inputs.option("fastener_every_rib") else 2
    working.assume("No insulation lies between the sheeting and the purlin.")
    if not working.decide(ec3.C_D_A_applies, a=a, b_a=b, t_nom=t_nom, b_T=b_T, b_top=b_top):
        working.limit("rotational_restraint", ec3.C_D_A_by_fasteners_applies, b_T=b_T, t_nom=t_nom, a=a, b=b)
        n_ribs = working.given("n_ribs", ribs, RATIO, "Ribs for each fastener", "Input")
        return working.step(ec3.C_D_A_by_fasteners, b_R=b_R, n_ribs=n_ribs)
    working.assume(
        "The sheeting has 6.3 mm screws, with steel washers 16 mm across and at least 1.0 mm thick."
    )
    C_100, b_T_max = ec3.TABLE_10_3_UPLIFT[ribs]
    where = "Uplift, positive position, fixed in every " + ("trough" if ribs == 1 else "second trough")
    return working.step(
        ec3.C_D_A,
        C_100=working.given("C_100", C_100, KNM_PER_M, where, _TABLE_10_3),
        k_ba=working.step(ec3.k_ba, b_a=b),
        k_t=working.step(ec3.k_t_positive, t_nom=t_nom),
        k_bR=working.step(ec3.k_bR, b_R=b_R),
        k_A=working.given("k_A", 1, RATIO, "Factor for the load, under uplift", "EN 1993-1-3 10.1.5.2(5)"),
        k_bT=working.step(
            ec3.k_bT,
            b_T=b_T,
            b_T_max=working.given("b_T_max", b_T_max, MM, "Trough width of the table", _TABLE_10_3),
        ),
    )
