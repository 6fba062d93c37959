"""The sheet at supports that hold it down. Only the ribs that are fixed there can resist."""

from typing import Any

import numpy as np

from cfs_nb._analysis.forces import ANALYSIS, STRIP, Forces
from cfs_nb._analysis.printer import Printer
from cfs_nb._calc.items import Check, Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.fields import known
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KN_PER_M, RATIO
from cfs_nb._mechanics.hermite import Array
from cfs_nb._members.decks.ribbed import Ribbed
from cfs_nb._members.strength import shear_with_bending
from cfs_nb._members.survey import At, Survey, Used
from cfs_nb._sections.sheeting import formulae

_EVERY_SECOND = 0.5
_WHERE = "at the fixed ribs"


def check_hold_down(survey: Survey, inputs: Inputs, ribs: Ribbed) -> None:
    working = survey.working
    if not any((forces.reactions < -1e-6).any() for forces in survey.blocks):
        return
    per_rib = known(inputs.plain.fasteners_per_rib)
    if ribs.deck.is_tray:
        working.assume("Each tray is fixed beside both of its webs at every support.")
        if per_rib < 1:
            reason = "A tray that is not fixed cannot resist uplift; give fasteners_per_rib for each tray"
            working.outside_scope("sparse_fixings", reason, "EN 1993-1-3 10.2")
    elif per_rib >= 1:
        working.assume("Every trough is fixed at every support.")
        if not inputs.given.fasteners_per_rib:
            _warn_if_it_matters(survey, ribs)
    else:
        working.heading("Uplift on sheeting that is not fixed in every trough")
        if per_rib < _EVERY_SECOND:
            reason = (
                "Uplift on sheeting that is fixed in fewer than every second trough needs tests; give "
                "fasteners_per_rib of at least 0.5"
            )
            working.outside_scope("sparse_fixings", reason, formulae.APPROVALS)
        _check(
            working,
            survey.printer,
            survey,
            ribs,
            inputs.symbol(working, inputs.fixings.fasteners_per_rib, "n_r"),
        )


def _warn_if_it_matters(survey: Survey, ribs: Ribbed) -> None:
    n_r = (draft := survey.working.draft()).given(
        "n_r", _EVERY_SECOND, RATIO, "Every second trough", "Assumed"
    )
    _check(draft, Printer(draft), survey, ribs, n_r)
    if (most := max((each.utilisation for each in draft.decisive if type(each) is Check), default=0)) > 1:
        survey.working.note(
            f"The sheet must be fixed in every trough. Fixed in every second one, it fails under uplift, at "
            f"{most:.2f}. Give `fasteners_per_rib`."
        )


def _check(working: Working, printer: Printer, whole: Survey, ribs: Ribbed, n_r: Value) -> None:
    k = working.step(formulae.share_of_ribs_fixed, n_r=n_r)
    V_Rd = working.step(formulae.shear_of_fixed_ribs, k_fix=k, V_b_Rd=ribs.deck.V_b_Rd)
    # A pull makes a peak of sagging. Any hogging there is less than that beside it, which every rib resists.
    M_Rd = working.step(formulae.moment_of_fixed_ribs, k_fix=k, M_c_Rd=ribs.M_Rd[0])
    survey = Survey(working, printer, whole.run, whole.blocks, ribs.weakened(M_Rd, V_Rd))
    survey.added, references = whole.added, ribs.references
    pulls = {forces: _pulls(forces) for forces in whole.blocks}

    def pull(at: At) -> Any:
        what = "Shear force that the fixings take from one side"
        return at.working.given("V_Ed", at.of(pulls[at.forces]), KN_PER_M, what, ANALYSIS)

    def bending(at: At) -> Used:
        return Used(at.with_others(at.bending_used()), None, (at.of(pulls[at.forces]) > 0) & (at.M > 0))

    survey.check(
        "fixed_ribs_bending", f"Support moment {_WHERE}", references.bending, "Support moment", bending
    )
    used = survey.check(
        "fixed_ribs_shear", f"Shear {_WHERE}", references.shear, "Shear", lambda at: Used(pull(at), V_Rd)
    )
    if used and not working.decide(ribs.shear_is_low, V_Ed=used.effect, V_w_Rd=V_Rd):
        id, title = "fixed_ribs_shear_bending", "Shear with bending"
        survey.check(
            id, f"{title} {_WHERE}", references.shear_bending, title, lambda at: shear_with_bending(at, pull)
        )


def _pulls(forces: Forces) -> Array:
    """Gives, by case and station, the most that a support which holds the sheet down takes from one side."""
    found, before = np.zeros(forces.M.shape), forces.stations.supports
    sides = np.maximum(abs(forces.V[:, before]), abs(forces.V[:, before + 1]))
    found[:, before] = np.minimum(sides, -forces.reactions) * (forces.reactions < -1e-6) / STRIP
    return found
