"""The two plies of a joint."""

import math
from dataclasses import replace
from typing import NamedTuple

from cfs_nb._calc.items import Given, Step, Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.fields import known
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import MM, N_PER_MM2, RATIO
from cfs_nb._sections.given_material import limit_to_grade, material_of
from cfs_nb._standards.grades import at_thickness, find_grade, weakest_form
from cfs_nb._standards.material import Grade, Material, Rules
from cfs_nb.codes import en1993_1_3 as ec3

_LEAST_YIELD = 175  # N/mm², of any stainless grade, for one whose strength is not listed


class Ply(NamedTuple):
    t: Value
    f_u: Value


class Plies(NamedTuple):
    material: Material  # of the ply under the head
    head: Ply
    support: Ply
    support_f_yb: float
    support_grade: Grade
    inputs: Inputs

    def grade_of(self, ply: Ply) -> Grade:
        return self.material.rules.grade if ply is self.head else self.support_grade

    def name_of(self, ply: Ply) -> str:
        return "the first ply" if ply is self.head else "the other ply"

    def yield_strength(self, working: Working, ply: Ply) -> Value:
        if ply is self.head or not self.inputs.peek.grade_sup:
            _ = self.inputs.plain.f_yb
        if ply is self.head:
            return self.material.f_yb
        return working.given(
            "f_yb_sup", self.support_f_yb, N_PER_MM2, "Yield strength of the other ply", "Its grade"
        )

    @property
    def both(self) -> tuple[Ply, Ply]:
        return self.head, self.support

    @property
    def weak(self) -> Ply:
        """The one that tears first."""
        return min(self.head, self.support, key=lambda ply: ply.t * ply.f_u)

    @property
    def thin(self) -> Value:
        return min(self.head.t, self.support.t)

    @property
    def thick(self) -> Value:
        return max(self.head.t, self.support.t)


def _material(working: Working, inputs: Inputs) -> Material:
    """Few joints need the elastic constants or yield, so those keys count only when a rule reads them."""
    draft, quiet = working.draft(), inputs.changed()
    quiet.used = set()
    material = material_of(draft, quiet)
    later = {material.rules.section_factor, "E"}
    if type(material.rules) is Rules:  # in the other metals, it sets a limit
        later.add("f_yb")
    inputs.used |= quiet.used - later
    draft.items = [
        item
        for item in draft.items
        if not (type(item) is Given and item.value is material.nu)
        and not (type(item) is Step and item.result is material.epsilon)
    ]
    working.extend(draft)
    return replace(material, key=inputs.__getitem__)


def plies_of(working: Working, inputs: Inputs) -> Plies:
    material = _material(working, inputs)
    grade = material.rules.grade
    is_own = bool(inputs.material.grade_sup) or inputs.geometry.t_sup_nom > (grade.t_max or math.inf)
    has_same_coating = inputs.given.t_coating and not is_own
    t_metal = known(inputs.peek.t_sup_nom) - (
        inputs.raw("t_coating" if has_same_coating and not inputs.given.t_coating_sup else "t_coating_sup")
        or 0
    )
    if grade.is_base_metal and t_metal < material.t_cor:  # a thinner ply of the same grade may be weaker
        is_own |= (at_thickness(find_grade(grade.name), t_metal).f_u or 0) < min(material.f_u, grade.f_u or 0)
    if is_own:
        grade = weakest_form(inputs.peek.grade_sup or grade.name, inputs.geometry.t_sup_nom)
        grade = at_thickness(grade, t_metal)
        grade.rules.remark_if_unlisted(working)
        if not inputs.given.f_u_sup:
            limit_to_grade(working, "support_grade_thickness", inputs.geometry.t_sup_nom, grade)
    if inputs.given.f_u_sup:
        f_u = inputs.required.f_u_sup
    else:
        f_u = working.given(
            "f_u_sup",
            (is_own and grade.f_u) or material.f_u,
            N_PER_MM2,
            f"Ultimate strength of the other ply, {grade.name}",
            "Its grade" if is_own else "As for the first",
        )
    coating = known(inputs.peek.t_coating) if has_same_coating else grade.t_coating
    coating = coating if (given := inputs.plain.t_coating_sup) is None else given
    t_coating = working.given(
        "t_coating_sup",
        min(coating, inputs.geometry.t_sup_nom / 2),
        MM,
        "Its coating",
        "Input" if given is not None else "Its grade",
    )
    t_sup = working.step(
        ec3.t_cor,
        "t_sup" + "_cor" * (inputs.material.tol > 5),
        "Its core thickness",
        t_nom=inputs.geometry.t_sup_nom,
        t_coating=t_coating,
    )
    grade.rules.limit_thickness(working, "support_thickness", t_sup, material.key)
    if inputs.material.tol > 5:
        t_sup = working.step(
            ec3.t_design,
            "t_sup",
            t_cor=t_sup,
            tol=working.given("tol_sup", inputs.material.tol, RATIO, "Its tolerance, in per cent", "Input"),
        )
    working.report(material.t, t_sup, material.f_u, f_u)
    # A lower ultimate strength than that of its grade takes the yield strength down with it.
    f_yb, usual = (grade.f_yb or _LEAST_YIELD, grade.f_u or f_u) if is_own else (material.f_yb, material.f_u)
    f_yb *= min(f_u / usual, 1)
    return Plies(
        material, Ply(material.t, material.f_u), Ply(t_sup, f_u), f_yb, grade.as_supplied(f_u=f_u), inputs
    )
