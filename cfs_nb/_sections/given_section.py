"""The opening of every sheet that has a cross-section: its metal, its shape and its gross constants."""

import math

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.memory import remembered
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import RATIO
from cfs_nb._sections import drawings
from cfs_nb._sections.cross_section import CrossSection, Options
from cfs_nb._sections.given_material import material_of
from cfs_nb._sections.given_outline import outline_of
from cfs_nb._sections.gross import gross_section
from cfs_nb._sections.layout import bare_profile, find_elements
from cfs_nb._sections.profile import Profile
from cfs_nb._standards.hardening import forming, with_strength
from cfs_nb._standards.material import Material
from cfs_nb._standards.stainless import stainless_rules
from cfs_nb.codes import stainless as ss


def cross_section(working: Working, inputs: Inputs, elements: Working | None = None) -> CrossSection:
    """The elements and their limits go on `elements`, if that is given."""
    return _worked_once(working, inputs) if elements is None else _worked(working, inputs, elements)


@remembered
def _worked_once(working: Working, inputs: Inputs) -> CrossSection:
    return _worked(working, inputs, working)


def _worked(working: Working, inputs: Inputs, elements: Working) -> CrossSection:
    working.heading("Material and thickness")
    material = material_of(working, inputs)
    working.heading("Cross-section")
    working.figure("Cross-section, in mm", lambda: drawings.dimensioned(section), in_summary=True)
    working.heading("Sizes", 2)
    outline, is_rounded = outline_of(working, inputs), inputs.method.corners == "rounded"
    profile, r_m = bare_profile(working, outline, inputs.geometry.r, material.t, is_rounded)
    find_elements(elements, profile, r_m, material)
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
    if inputs.peek.enhanced_strength and inputs.plain.enhanced_strength:
        material = _hardened(working, material, profile, gross.A_g)
    section = CrossSection(profile, material, gross, Options(*map(inputs.option, Options._fields)))
    return section


def average_yield(working: Working, inputs: Inputs, section: CrossSection) -> Value:
    f_ya = section.material.rules.average_yield(
        working,
        section.material,
        section.gross.A_g,
        section.profile.tight_turns / 90,
        lambda: inputs.material.forming == "roll",
    )
    working.report(f_ya)
    return f_ya


def _hardened(working: Working, material: Material, profile: Profile, A_g: Value) -> Material:
    """By (B.1), which is for press braking and so is safe for any forming."""
    formed, t = forming(working, material, stainless_rules(material).family), material.t
    f_yc = formed("f_yc", working.step(ss.epsilon_c, t=t, r=profile.r))
    turns = [abs(math.degrees(strip.turns[1])) for chain in profile.chains for strip in chain.strips]
    square = 0 if profile.outline.radii else sum(math.isclose(turn, 90) for turn in turns)
    n_c = working.given("n_c", square, RATIO, "Number of 90° corners of radius `r`", "Geometry")
    A_c = working.step(ss.A_c_pressed, n_c=n_c, t=t, r=profile.r)
    return with_strength(
        working, material, working.step(ss.f_ya, f_yc=f_yc, f_yf=material.f_yb, A_c=A_c, A=A_g)
    )
