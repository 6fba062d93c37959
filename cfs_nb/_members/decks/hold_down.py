"""The sheet at supports that hold it down. Only the ribs that are fixed there can resist."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from cfs_nb._analysis.analysis import ANALYSIS, STRIP, Printer, Solved, governing
from cfs_nb._analysis.cases import Loaded
from cfs_nb._analysis.run import Run
from cfs_nb._calc.items import Check, Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KN_PER_M, RATIO
from cfs_nb._members.decks.shares import Shares
from cfs_nb._sections.sheeting import formulae
from cfs_nb.codes import en1993_1_3 as ec3

_EVERY_SECOND = 0.5
_WHERE = "at the fixed ribs"


class _Hold(NamedTuple):
    """A support that pulls on the sheet in one case."""

    solved: Solved
    x: float
    moment: float
    shear: float  # the most that the pull takes from one side


def check_hold_down(
    working: Working, printer: Printer, inputs: Inputs, run: Run, shares: Shares, cases: Sequence[Loaded]
) -> None:
    if not (holds := [hold for case in cases for hold in _holds(run, case)]):
        return
    per_rib = inputs.option("fasteners_per_rib")
    if shares.deck.is_tray:
        working.assume("Each tray is fixed beside both of its webs at every support.")
        if per_rib < 1:
            reason = "A tray that is not fixed cannot resist uplift; give fasteners_per_rib for each tray"
            working.outside_scope("sparse_fixings", reason, "EN 1993-1-3 10.2")
    elif per_rib >= 1:
        working.assume("Every trough is fixed at every support.")
        if "fasteners_per_rib" not in inputs:
            _warn_if_it_matters(working, shares, holds)
    else:
        working.heading("Uplift on sheeting that is not fixed in every trough")
        if per_rib < _EVERY_SECOND:
            reason = (
                "Uplift on sheeting that is fixed in fewer than every second trough needs tests; give "
                "fasteners_per_rib of at least 0.5"
            )
            working.outside_scope("sparse_fixings", reason, formulae.APPROVALS)
        _check(working, printer, shares, holds, inputs.symbol(working, "fasteners_per_rib", "n_r"))


def _holds(run: Run, case: Loaded) -> Iterator[_Hold]:
    solved = case.solved
    for x, reaction in zip(run.supports, case.reactions, strict=True):
        if reaction < -1e-6:
            sides = abs(solved.V[np.searchsorted(solved.x, x) :][:2])
            yield _Hold(solved, x, case.moment_at(x), min(float(sides.max()), -reaction))


def _warn_if_it_matters(working: Working, shares: Shares, holds: Sequence[_Hold]) -> None:
    n_r = (draft := working.draft()).given("n_r", _EVERY_SECOND, RATIO, "Every second trough", "Assumed")
    _check(draft, Printer(draft), shares, holds, n_r)
    if (most := max(each.utilisation for each in draft.decisive if type(each) is Check)) > 1:
        working.note(
            f"The sheet must be fixed in every trough. Fixed in every second one, it fails under uplift, at "
            f"{most:.2f}. Give `fasteners_per_rib`."
        )


def _check(working: Working, printer: Printer, whole: Shares, holds: Sequence[_Hold], n_r: Value) -> None:
    deck, k = whole.deck, working.step(formulae.share_of_ribs_fixed, n_r=n_r)
    V_Rd = working.step(formulae.shear_of_fixed_ribs, k_fix=k, V_b_Rd=deck.V_b_Rd)
    bending = dict(deck.bending)
    # A pull makes a peak of sagging. Any hogging there is less than that beside it, which every rib resists.
    sagging = [hold for hold in holds if hold.moment > 0]
    if sagging:
        M_Rd = working.step(formulae.moment_of_fixed_ribs, k_fix=k, M_c_Rd=bending["top"].M_Rd)
        bending["top"] = bending["top"]._replace(M_Rd=M_Rd)
    shares = Shares(deck._replace(bending=bending, V_b_Rd=V_Rd), whole.n)
    if sagging:
        working.heading("Support moment", 2)
        hold = governing(sagging, lambda each: each.moment)
        printer.introduce(hold.solved, hold.x)
        eta = shares.work_bending(working, hold.moment)[1]
        working.check("fixed_ribs_bending", f"Support moment {_WHERE}", shares.bending_clause, eta)

    working.heading("Shear", 2)
    hold = governing(holds, lambda each: each.shear)
    printer.introduce(hold.solved, hold.x)
    what = "Shear force that the fixings take from one side"
    V_Ed = working.given("V_Ed", hold.shear / STRIP, KN_PER_M, what, ANALYSIS)
    working.check("fixed_ribs_shear", f"Shear {_WHERE}", "EN 1993-1-3 6.1.5", V_Ed, V_Rd)
    if working.decide(ec3.sheet_shear_is_low, V_Ed=V_Ed, V_w_Rd=V_Rd):
        return
    working.heading("Shear with bending", 2)
    hold = governing(
        holds, lambda each: float(shares.with_shear(np.array(each.moment), np.array(each.shear)))
    )
    printer.introduce(hold.solved, hold.x)
    eta = shares.work_with_shear(working, hold.moment, hold.shear)
    working.check("fixed_ribs_shear_bending", f"Shear with bending {_WHERE}", "EN 1993-1-3 6.1.10", eta)
