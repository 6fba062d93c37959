"""The other ply and the fastener of a stainless joint against corrosion: the manual's 2.3.3 and 3.5."""

from typing import NamedTuple

from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.fields import known
from cfs_nb._inputs.values import Inputs
from cfs_nb._joints.plies import Plies
from cfs_nb._measure import RATIO
from cfs_nb._standards.stainless import Stainless
from cfs_nb.codes import stainless as ss

_TABLE_3_5, _TABLE_3_6 = f"{ss.MANUAL} Table 3.5", f"{ss.MANUAL} Table 3.6"
_POOL_FASTENERS = 5  # the class that Table 3.6 needs
_USUAL_SCREWS = 3  # the best class of the stainless fasteners in Table B.1 of EN 1993-1-3


class Exposure(NamedTuple):
    chlorides: str | None
    needed: float  # the class, or 0 if corrosion is not checked
    checked: str  # the grade that was checked with the material


def exposure_of(working: Working, inputs: Inputs) -> Exposure:
    """Once the sheet has its material."""
    return Exposure(inputs.peek.chlorides, working.values.get("CRC_req", 0), known(inputs.peek.grade)[:6])


def limit_corrosion(
    working: Working, inputs: Inputs, plies: Plies, exposure: Exposure, is_fixing: bool
) -> None:
    """A fixing holds a member to parts that have their own design."""
    grades = [plies.grade_of(ply) for ply in plies.both]
    stainless = list(dict.fromkeys(grade.name[:6] for grade in grades if grade.kind is Stainless))
    for number in stainless:
        if exposure.needed and number != exposure.checked:
            _limit_other_ply(working, number, exposure)
    if exposure.needed > 1 and any(grade.kind is not Stainless for grade in grades):
        _limit_other_metal(working, is_fixing)
    needed = _POOL_FASTENERS if exposure.chlorides in ss.TABLE_3_6 else exposure.needed
    if steel := (inputs.peek.bolt_grade or "")[:2]:
        if steel in ss.TABLE_2_5 and stainless:
            _limit_bolt(working, steel, max(needed, *map(_class_of, stainless)))
    elif needed > 1 and inputs.peek.d:
        _limit_screw(working, inputs, needed)


def _class_of(number: str) -> int:
    return ss.TABLE_3_5.get(number, 1)


def _classed(working: Working, name: str, what: str, number: str) -> Value:
    return working.given(name, _class_of(number), RATIO, f"Corrosion resistance class of {what}", _TABLE_3_5)


def _limit_other_ply(working: Working, number: str, exposure: Exposure) -> None:
    needed = working.given("CRC_req", exposure.needed, RATIO, "Class that is needed", "Above")
    own = _classed(working, "CRC_sup", f"the other ply, {number}", number)
    what = "Corrosion resistance of the other ply"
    working.limit("support_corrosion", ss.grade_resists, what, CRC=own, CRC_req=needed)
    if pool := ss.TABLE_3_6.get(exposure.chlorides or ""):
        is_allowed = number not in pool[1]
        what = f"The other ply's grade is {'not barred' if is_allowed else 'barred'} from pools"
        working.require("support_pool_grade", what, _TABLE_3_6, is_allowed)


def _limit_other_metal(working: Working, is_fixing: bool) -> None:
    if is_fixing:
        working.assume(
            "The part that is not stainless has its own protection, and is kept dry or insulated from the "
            f"stainless steel ({ss.MANUAL} 7.1.1)."
        )
        return
    reason = (
        "Corrosion of a carbon steel ply against a stainless one is not covered; make both stainless, or "
        "protect and insulate it and leave out `chlorides`"
    )
    working.outside_scope("support_corrosion", reason, f"{ss.MANUAL} 7.1.1")


def _limit_bolt(working: Working, steel: str, least: float) -> None:
    what = "Class for the bolt: that of the better ply, or more if the exposure needs it"
    needed = working.given("CRC_b_req", least, RATIO, what, f"{ss.MANUAL} 2.3.3")
    own = _classed(working, "CRC_b", f"a bolt of {steel}", ss.TABLE_2_5[steel])
    what = "Corrosion resistance of the bolt"
    if not working.limit("bolt_corrosion", ss.grade_resists, what, CRC=own, CRC_req=needed):
        enough = [name for name, number in ss.TABLE_2_5.items() if _class_of(number) >= least]
        working.note(f"Bolts of the class that is needed: {', '.join(enough)}.")


def _limit_screw(working: Working, inputs: Inputs, needed: float) -> None:
    """Or a rivet or a pin. No key gives its grade."""
    kind, material = inputs.peek.fastener, inputs.material.fastener_material
    if needed <= _USUAL_SCREWS and material in (None, "stainless"):
        working.assume(f"The {kind} is of stainless steel of class {needed:g} or better ({_TABLE_3_5}).")
        return
    cure = (
        "give `fastener_material = stainless`"
        if needed <= _USUAL_SCREWS
        else "the usual ones are not, so use bolts, or have the maker show it and leave out `chlorides`"
    )
    reason = f"The {kind} must be of stainless steel of class {needed:g}; {cure}"
    working.outside_scope("fastener_corrosion", reason, _TABLE_3_5)
