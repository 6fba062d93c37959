"""The two plies of a joint."""

from typing import NamedTuple

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._designs.shared.cross_section import material_of
from cfs_nb._designs.values import Inputs
from cfs_nb._measure import MM, N_PER_MM2, RATIO
from cfs_nb._sections.grades import find_grade
from cfs_nb._sections.material import Material
from cfs_nb.codes import en1993_1_3 as ec3


class Ply(NamedTuple):
    t: Value
    f_u: Value


class Plies(NamedTuple):
    material: Material  # of the ply under the head
    head: Ply
    support: Ply
    support_f_yb: float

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


def plies_of(working: Working, inputs: Inputs) -> Plies:
    material = material_of(working, inputs)
    grade, is_own = find_grade(inputs.option("grade_sup") or inputs.raw("grade")), "grade_sup" in inputs
    if "f_u_sup" in inputs:
        f_u = inputs["f_u_sup"]
    else:
        f_u = working.given(
            "f_u_sup",
            grade.f_u if is_own else material.f_u,
            N_PER_MM2,
            f"Ultimate strength of the other ply, {grade.name}",
            "Its grade" if is_own else "As for the first",
        )
    coating = inputs.raw("t_coating") if "t_coating" in inputs and not is_own else grade.t_coating
    coating = coating if (given := inputs.option("t_coating_sup")) is None else given
    t_coating = working.given(
        "t_coating_sup", min(coating, inputs["t_sup_nom"] / 2), MM, "Its coating", "EN 1993-1-3 3.2.4(3)"
    )
    t_sup = working.step(
        ec3.t_cor,
        "t_sup" + "_cor" * (inputs["tol"] > 5),
        "Its core thickness",
        t_nom=inputs["t_sup_nom"],
        t_coating=t_coating,
    )
    working.limit("support_thickness", ec3.ply_is_thick_enough, t=t_sup, t_min=inputs["t_cor_min"])
    if inputs["tol"] > 5:
        t_sup = working.step(
            ec3.t_design,
            "t_sup",
            t_cor=t_sup,
            tol=working.given("tol_sup", inputs["tol"], RATIO, "Its tolerance, in per cent", "Input"),
        )
    working.report(material.t, t_sup, material.f_u, f_u)
    return Plies(
        material, Ply(material.t, material.f_u), Ply(t_sup, f_u), grade.f_yb if is_own else material.f_yb
    )
