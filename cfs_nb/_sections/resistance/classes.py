"""The class of a cold-formed section, in a metal whose standard has classes."""

import math

from cfs_nb._calc.clause import Clause
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import RATIO
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.profile import Panel, Plate
from cfs_nb.codes import stainless as ss


def classify(working: Working, section: CrossSection, axis: str | None) -> Value | None:
    """The class in bending about an axis, or in compression; None where the standard has no classes."""
    profile, material = section.profile, section.material
    if not material.rules.has_classes:
        return None

    def rule_for(panel: Panel) -> Clause:
        if panel.free_end is not None:
            return ss.class_outstand
        if axis and not panel.stiffeners and profile.is_alike_either_way(axis, section.gross.centroid):
            across = int(axis == "y")
            ends = sum(panel.plate.edges[end][across] for end in (0, 1))
            is_upright = abs(panel.plate.strip.direction[across]) > 0.7
            if is_upright and math.isclose(ends / 2, section.gross.centroid[across], abs_tol=1e-6):
                return ss.class_web
        return ss.class_internal

    widest: dict[Clause, Plate] = {}
    for panel in profile.panels:
        for plate in panel.plates:
            rule = rule_for(panel)
            widest[rule] = max(widest.get(rule, plate), plate, key=lambda each: each.b_p)
    classes = [
        working.step(
            rule,
            f"Class_{plate.tag}",
            f"Class of the {plate.name}",
            c=plate.b_p,
            t=material.t,
            epsilon=material.epsilon,
        )
        for rule, plate in widest.items()
    ]
    what = "The worst of its parts. Any but a web in pure bending is taken as wholly compressed"
    return working.given(f"Class_{axis or 'N'}", max(classes), RATIO, what, f"{ss.MANUAL} 5.3")
