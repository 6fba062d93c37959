"""Limits of a cross-section that bind only under the actions that bring them into play."""

from collections.abc import Sequence

from cfs_nb._calc.working import Working
from cfs_nb._measure import KNM
from cfs_nb._members.bending_checks import Moments
from cfs_nb._sections.cross_section import CrossSection
from cfs_nb._sections.proportions import limit_freed_webs
from cfs_nb._sections.resistance.wide_flanges import limit_curling
from cfs_nb._sections.resistances import Resistances
from cfs_nb._sections.stress import COMPRESSION, Loading


def limit_loaded_section(
    working: Working,
    section: CrossSection,
    resistances: Resistances,
    N_Ed: float,
    cases: Sequence[Moments],
    is_bare: bool = False,
) -> None:
    """A bare section, with no action at all, is held to its resistance about y."""
    working.heading("Flange curling and short brims")
    acting = [(axis, moment) for moments in cases for axis, moment in moments.items() if moment]
    loadings = [Loading(axis, 1 if moment > 0 else -1) for axis, moment in acting]
    loadings += [COMPRESSION] if N_Ed > 0 else []
    draft = working.draft()
    limit_freed_webs(draft, section, loadings or [COMPRESSION])
    (working.extend if loadings else working.extend_for_reference)(draft)
    for axis, both in resistances.bending.items():
        draft, moment = working.draft(), max((m for a, m in acting if a == axis), key=abs, default=None)
        draft.heading(f"In bending about {axis}", 3)
        if moment:
            moment = draft.given(f"M_{axis}_most", moment, KNM, "Greatest moment about this axis", "Above")
        limit_curling(draft, section, axis, moment or max(bending.M_c_Rd for bending in both))
        (working.extend if moment or (is_bare and axis == "y") else working.extend_for_reference)(draft)
