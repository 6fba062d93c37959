"""The restraint that the sheeting gives the top flange: EN 1993-1-3 10.1.1 and 10.1.5.2."""

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.fields import known
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KN_PER_M, KNM_PER_M, MM, N_PER_MM2, RATIO, M
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.keys.metal_case import usual_of
from cfs_nb._standards.grades import find_grade
from cfs_nb.codes import en1993_1_1 as ec1
from cfs_nb.codes import en1993_1_3 as ec3

_TABLE_10_3, _RULE = "EN 1993-1-3 Table 10.3", "EN 1993-1-3 10.1.5.2(5)"
_INSULATION = (
    "Insulation under the sheet lowers `C_D`, so give the value for the roof as built. With that of the bare "
    "sheet, 19 of 74 MBMA uplift tests, many of them insulated, failed below the predicted load."
)


def lateral_restraint(
    working: Working, inputs: Inputs, section: CrossSection, shortest: float
) -> bool | None:
    """Whether the top flange is held sideways; None if nothing is known of it."""
    if not inputs.restraints.sheeting_restrains:
        working.text("The cladding does not hold the top flange sideways.")
        return False
    if inputs.given.S:
        S = inputs.required.S
    elif inputs.given.sheet_t_nom:
        if inputs.restraints.fixed_through == "crest":
            working.note(
                "Sheeting fixed through its crests restrains only if tests give its shear stiffness `S` "
                f"({working.cite('EN 1993-1-3 10.1.1(5)')})."
            )
            return False
        if not _is_steel(inputs):
            reason = "(10.1b) is for steel sheeting; give the shear stiffness `S` of this one"
            working.outside_scope("lateral_restraint", reason, "EN 1993-1-3 10.1.1(6)")
            return None
        S = _shear_stiffness(working, inputs)
    elif given := next((key for key in ("C_D", "C_D_up", "K_test", "K_test_up") if key in inputs), None):
        inputs.option(given)
        words = (
            "The sheeting holds the top flange sideways along its whole length "
            f"({working.cite('EN 1993-1-3 10.1.1(5)')})."
        )
        working.assume(f"{words} Giving a rotational stiffness implies this; it is not checked.")
        working.text(f"{words} This is assumed, as its rotational stiffness is given.")
        return True
    else:
        reason = (
            "Nothing is known to restrain the top flange; give `C_D`, describe the sheeting, or set "
            "sheeting_restrains to false"
        )
        working.outside_scope("lateral_restraint", reason, "EN 1993-1-3 10.1.1(5)")
        return None
    material, gross = section.material, section.gross
    G = working.step(ec1.G_shear, E=material.E, nu=material.nu)
    L = working.given("L", shortest, M, "The shortest span, which needs the most", "Input")
    S_min = working.step(
        ec3.S_needed, E=material.E, G=G, I_w=gross.I_w, I_t=gross.I_t, I_z=gross.I_z, L=L, h=inputs.geometry.h
    )
    if not (is_held := working.decide(ec3.sheeting_restrains, S=S, S_min=S_min)):
        working.note(
            f"The sheeting is too flexible to restrain the purlin ({working.cite('EN 1993-1-3 (10.1a)')}), "
            "so it is checked as a free beam."
        )
    return is_held


def rotational_stiffness(
    working: Working, inputs: Inputs, way: str, sizes: dict[str, Value], least_load: float
) -> Value | None:
    """C_D, or None if it is not known. `sizes` are those of (10.13)."""
    suffix = "_up" * (way == "up")
    key = next((key for key in (f"C_D{suffix}", f"K_test{suffix}", "C_D") if key in inputs), None)
    if key and key.startswith("C_D"):
        working.note(_INSULATION)
        return inputs[key]
    if key:
        working.assume("The tested sheeting, fasteners and any insulation are those of the roof.")
        C_D_A = _tested_joint(working, inputs, inputs[key], sizes, way)
    elif inputs.given.sheet_t_nom and not _is_steel(inputs):
        working.note(
            f"{working.cite('EN 1993-1-3 10.1.5.2')} is for steel sheeting. Give K_test and K_test_up for "
            "this one."
        )
        return None
    else:
        C_D_A = _joint_stiffness(working, inputs, way, least_load) if inputs.given.sheet_t_nom else None
    if C_D_A is None:
        return None
    if not inputs.given.sheet_I_eff:
        working.text(
            f"The bending of the sheeting is neglected, as {working.cite('EN 1993-1-3 10.1.5.2(8)')} allows."
        )
        return C_D_A
    k = working.given(
        "k",
        int(inputs.restraints.k_sheet),
        RATIO,
        "Factor for the purlin's place in the roof",
        "EN 1993-1-3 10.1.5.2(4)",
    )
    modulus = usual_of(inputs.peek.sheet_grade).get("E", ec1.ELASTIC_CONSTANTS["E"])
    E = working.given("E_sheet", modulus, N_PER_MM2, "Modulus of the sheeting", "Its metal")
    I_eff = inputs.symbol(working, inputs.required.sheet_I_eff, "I_eff_sheet")
    C_D_C = working.step(
        ec3.C_D_C, k=k, E=E, I_eff=I_eff, s=inputs.symbol(working, inputs.layout.spacing, "s")
    )
    return working.step(ec3.C_D, f"C_D_{way}", C_D_A=C_D_A, C_D_C=C_D_C)


def _is_steel(inputs: Inputs) -> bool:
    return not inputs.peek.sheet_grade or find_grade(known(inputs.peek.sheet_grade)).kind.covers_members


def ribs_per_fastener(inputs: Inputs) -> int:
    return 1 if inputs.restraints.fastener_every_rib else 2


def _shear_stiffness(working: Working, inputs: Inputs) -> Value:
    working.assume(
        "The sheeting is trapezoidal, as stiff as carbon steel, and fixed through its troughs and at "
        "every side lap."
    )
    t = working.step(
        ec3.t_cor,
        "t_sheet",
        "Core thickness of the sheeting",
        t_nom=inputs.symbol(working, inputs.required.sheet_t_nom, "t_nom_sheet"),
        t_coating=inputs.symbol(working, inputs.restraints.sheet_t_coating, "t_coating_sheet"),
    )
    h_w, s = (
        inputs.symbol(working, inputs.required.sheet_h_w, "h_w_sheet"),
        inputs.symbol(working, inputs.layout.spacing, "s"),
    )
    S = working.step(ec3.S_sheeting, t=t, b_roof=inputs.required.b_roof, s=s, h_w=h_w)
    return S if ribs_per_fastener(inputs) == 1 else working.step(ec3.S_every_second_rib, S=S)


def _tested_joint(
    working: Working, inputs: Inputs, K_test: Value, sizes: dict[str, Value], way: str
) -> Value | None:
    values = {"K_test": K_test, "K_B": working.step(ec3.K_distortion, **sizes), "l_B": inputs.required.l_B}
    if not working.limit(f"tested_joint_{way}", ec3.tested_joint_is_flexible, **values):
        return None
    return working.step(ec3.C_D_A_by_test, f"C_D_A_{way}", h=sizes["h"], l_A=inputs.required.l_A, **values)


def _joint_stiffness(working: Working, inputs: Inputs, way: str, least_load: float) -> Value:
    a, b, t_nom = (
        inputs.required.a,
        inputs.geometry.b,
        inputs.symbol(working, inputs.required.sheet_t_nom, "t_nom_sheet"),
    )
    through, ribs = inputs.restraints.fixed_through, ribs_per_fastener(inputs)
    b_R = inputs.symbol(working, inputs.required.sheet_rib_pitch, "b_R")
    b_T = inputs.symbol(working, inputs["sheet_b_bottom" if through == "trough" else "sheet_b_top"], "b_T")
    position = (
        "positive" if known(inputs.plain.sheet_b_bottom) <= known(inputs.plain.sheet_b_top) else "negative"
    )
    working.assume("No insulation lies between the sheeting and the purlin.")
    row = ec3.TABLE_10_3_GRAVITY.get((position, through, ribs))
    if way == "up":
        row = ec3.TABLE_10_3_UPLIFT[ribs] if (position, through) == ("positive", "trough") else None
    where = f"{position} position, fixed in every {'second ' * (ribs - 1)}{through}"

    def by_table(on: Working, name: str, C_100: float, b_T_max: float) -> Value:
        widest = on.given("b_T_max", b_T_max, MM, "Flange width of the table", _TABLE_10_3)
        return on.step(
            ec3.C_D_A,
            name,
            C_100=on.given("C_100", C_100, KNM_PER_M, where.capitalize(), _TABLE_10_3),
            k_ba=on.step(ec3.k_ba, b_a=b),
            k_t=on.step(ec3.k_t_positive if position == "positive" else ec3.k_t_negative, t_nom=t_nom),
            k_bR=on.step(ec3.k_bR, b_R=b_R),
            k_A=_load_factor(on, way, position, t_nom, least_load),
            k_bT=on.step(ec3.k_bT, b_T=b_T, b_T_max=widest),
        )

    name, ceiling = f"C_D_A_{way}", None
    if row is None:
        working.text(f"Table 10.3 has no row for this load on sheeting in the {where}.")
    elif inputs.restraints.C_D_route == "table":
        t_min = working.given(
            "t_min", 0.66 if way == "up" else 0.75, MM, "Thinnest sheeting for this load", _RULE
        )
        if working.decide(ec3.C_D_A_applies, a=a, b_a=b, t_nom=t_nom, t_min=t_min):
            across = 16 if way == "up" else 22
            washers = "saddle washers" if through == "crest" else f"steel washers {across} mm across"
            working.assume(
                f"For {'uplift' if way == 'up' else 'gravity load'}, the sheeting has 6.3 mm screws "
                f"with {washers}, as in Table 10.3."
            )
            return by_table(working, name, *row)
        ceiling = by_table(draft := working.draft(), name, *row)
    id = "rotational_restraint" + "_down" * (way == "down")
    working.limit(id, ec3.C_D_A_by_fasteners_applies, b_T=b_T, t_nom=t_nom, a=a, b=b)
    if ceiling is not None and ceiling < working.own(ec3.C_D_A_by_fasteners)._run(b_R=b_R, n_ribs=ribs):
        working.text(
            "So the rule is 130 `p`. That is more than (10.17) gives a better joint, so (10.17) is kept."
        )
        working.extend(draft)
        return ceiling
    n_ribs = working.given("n_ribs", ribs, RATIO, "Ribs for each fastener", "Input")
    return working.step(ec3.C_D_A_by_fasteners, name, b_R=b_R, n_ribs=n_ribs)


def _load_factor(working: Working, way: str, position: str, t_nom: Value, least_load: float) -> Value:
    if way == "up":
        return working.given("k_A", 1, RATIO, "Factor for the load, under uplift", _RULE)
    A = working.given("A", least_load, KN_PER_M, "Least design load towards the roof on any span", "Above")
    m_75 = working.given(
        "m_75", 0.08 if position == "positive" else 0.16, RATIO, f"For the {position} position", _RULE
    )
    return working.step(ec3.k_A_gravity, A=A, t_nom=t_nom, m_75=m_75)
