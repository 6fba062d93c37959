"""The opening of every sheet that has a cross-section: its metal, its shape and its gross constants."""

from cfs_nb._calc.items import Value, named
from cfs_nb._calc.working import Working
from cfs_nb._designs.shared.outlines import outline_of
from cfs_nb._designs.values import Inputs
from cfs_nb._measure import MM, N_PER_MM2, RATIO
from cfs_nb._sections import drawings
from cfs_nb._sections.cross_section import CrossSection, Options
from cfs_nb._sections.grades import Grade, find_grade
from cfs_nb._sections.gross import gross_section
from cfs_nb._sections.layout import bare_profile, find_elements
from cfs_nb._sections.material import Material
from cfs_nb.codes import en1993_1_1 as ec1
from cfs_nb.codes import en1993_1_3 as ec3
from cfs_nb.codes import en1993_1_5 as ec5


def cross_section(working: Working, inputs: Inputs, elements: Working | None = None) -> CrossSection:
    """The elements and their limits go on `elements`, if that is given."""
    working.heading("Material and thickness")
    material = material_of(working, inputs)
    working.heading("Cross-section")
    working.figure("Cross-section, in mm", lambda: drawings.dimensioned(section), in_summary=True)
    working.heading("Sizes", 2)
    outline, is_rounded = outline_of(working, inputs), inputs.option("corners") == "rounded"
    profile, r_m = bare_profile(working, outline, inputs["r"], material.t, is_rounded)
    find_elements(elements or working, profile, r_m, material)
    if outline.twin:
        working.assume(
            f"The two channels are joined along their {outline.twin.joined_at} closely enough to act as one"
            f"{', as a closed cell' * profile.is_hollow}. Each buckles locally on its own. "
            "The joints are not checked."
        )
    if outline.is_closed:
        working.assume("The outline is closed by a continuous seam that is as strong as the wall.")
    working.heading("Gross constants", 2)
    gross = gross_section(working, profile, material.t)
    working.report(material.t, material.f_yb, material.f_u, *gross.values)
    section = CrossSection(profile, material, gross, Options(*map(inputs.option, Options._fields)))
    return section


def average_yield(working: Working, inputs: Inputs, section: CrossSection) -> Value:
    material, source = section.material, "EN 1993-1-3 3.2.2(3)"
    rolled = inputs.option("forming") == "roll"
    k = working.given(
        "k", 7 if rolled else 5, RATIO, "Roll forming" if rolled else "Any forming method", source
    )
    n = working.given(
        "n", section.profile.tight_turns / 90, RATIO, "Number of 90° bends with `r` ≤ 5`t`", source
    )
    f_ya = working.step(
        ec3.f_ya, f_yb=material.f_yb, f_u=material.f_u, k=k, n=n, t=material.t, A_g=section.gross.A_g
    )
    working.report(f_ya)
    return f_ya


def material_of(working: Working, inputs: Inputs) -> Material:
    grade = find_grade(inputs.option("grade"))
    f_yb, f_u = _strengths(working, inputs, grade)
    E, t_nom = inputs["E"], inputs["t_nom"]
    nu = working.given("nu", ec1.ELASTIC_CONSTANTS["nu"], RATIO, "Poisson's ratio", "EN 1993-1-1 3.2.6")
    if ec1.ELASTIC_CONSTANTS["E"] == E:
        epsilon = working.step(ec5.epsilon, f_yb=f_yb)
    else:
        epsilon = working.step(ec5.epsilon_any_modulus, f_yb=f_yb, E=E)
    if "t_coating" in inputs:
        coating = inputs["t_coating"]
    else:
        what = (
            f"Metal coating of {grade.name}, both faces" if grade.t_coating else f"{grade.name} is uncoated"
        )
        coating = working.given("t_coating", grade.t_coating, MM, what, "EN 1993-1-3 3.2.4(3)")
    t_cor = working.step(ec3.t_cor, t_nom=t_nom, t_coating=coating)
    working.limit("core_thickness", ec3.t_cor_in_range, t_cor=t_cor, t_cor_min=inputs["t_cor_min"])
    t = working.step(ec3.t_design, t_cor=t_cor, tol=named("tol", inputs["tol"], RATIO))
    return Material(f_yb, f_u, E, nu, epsilon, t_nom, t, inputs["gamma_M0"], t_cor)


def _strengths(working: Working, inputs: Inputs, grade: Grade) -> list[Value]:
    source = f"EN 1993-1-3 {grade.table}" if grade.table else "EN 10346"
    strengths = [
        working.given(name, inputs[name], N_PER_MM2, f"{what}, in place of that of {grade.name}", "Input")
        if name in inputs
        else working.given(name, listed, N_PER_MM2, f"{what} of {grade.name}", source)
        for name, listed, what in (
            ("f_yb", grade.f_yb, "Basic yield strength"),
            ("f_u", grade.f_u, "Ultimate strength"),
        )
    ]
    if not grade.table:
        working.note(
            f"{grade.name} is outside Tables 3.1a and 3.1b of EN 1993-1-3. "
            "Confirm that the National Annex allows it, and that it is ductile enough."
        )
    elif grade.table == "Table 3.1a" and inputs.raw("t_nom") < 3 and "f_yb" not in inputs:
        working.assume(
            "The steel was rolled as strip under 600 mm wide. For wider strip under 3 mm thick, Note 1 to "
            "Table 3.1a recommends 0.9 times the strengths: give them as `f_yb` and `f_u`."
        )
    return strengths
