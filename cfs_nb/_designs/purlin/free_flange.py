"""A purlin's free flange, with the springs that its sheeting gives it: 10.1.5."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import NamedTuple

from cfs_nb._analysis.loads import WAYS
from cfs_nb._calc.items import Value
from cfs_nb._calc.lazy import Repeated
from cfs_nb._calc.working import Working
from cfs_nb._designs.purlin.restraint import rotational_stiffness
from cfs_nb._inputs.values import Inputs
from cfs_nb._members.free_flange import Flange, flange_of
from cfs_nb._sections.cross_section import CrossSection


class Spring(NamedTuple):
    K: Value
    C_D: Value


@dataclass(frozen=True)
class FreeFlange(Flange):
    springs: dict[str, Spring]  # those that are known
    coefficients: Repeated[tuple[Value, Value]]  # L_a and R, by bay and way


def free_flange(
    working: Working, inputs: Inputs, section: CrossSection, needed: Collection[str], least_load: float
) -> FreeFlange:
    """The limits of a spring bind only if its way is `needed`."""
    flange, springs = flange_of(working, inputs, section, inputs["a"]), {}
    for way, load in WAYS.items():
        draft = working.draft()
        draft.heading(f"Spring under {load}", 2)
        if C_D := rotational_stiffness(draft, inputs, way, flange.sizes[way], least_load):
            springs[way] = Spring(flange.spring(draft, way, C_D), C_D)
            draft.report(springs[way].K)
        if way in needed:
            working.extend(draft)
        elif C_D and not draft.broken:
            working.extend_for_reference(draft)
        else:
            springs.pop(way, None)
    return FreeFlange(**vars(flange), springs=springs, coefficients=Repeated())
