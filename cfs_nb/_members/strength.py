"""Bending and shear along a member, alone and together: EN 1993-1-3 6.1.4, 6.1.5 and 6.1.10."""

from collections.abc import Callable
from typing import Any

from cfs_nb._analysis.cases import WAYS
from cfs_nb._calc.items import Value
from cfs_nb._members.survey import At, Survey, Used

SIGNS = {1: "sagging", -1: "hogging"}


def named(id: str, name: str, way: str) -> tuple[str, str]:
    """Gives the id and the name of a check, for a design that checks gravity and uplift apart."""
    return (f"{id}_{way}", f"{name} under {WAYS[way]}") if way else (id, name)


def check_bending(
    survey: Survey, id: str, name: str, symbol: str, sign: int = 0, with_others: bool = False
) -> Value | None:
    """Checks sagging (1), hogging (-1) or both. Gives the share of the moment resistance that is used."""
    ratios = []

    def bending(at: At) -> Used:
        ratios.append(ratio := at.bending_used(symbol))
        return Used(at.with_others(ratio) if with_others else ratio, None, sign * at.M > 0 if sign else None)

    title = SIGNS[sign].capitalize() if sign else "Bending"
    used = survey.check(id, name, survey.resistances.references.bending, title, bending, title)
    return ratios.pop() if used else None


def check_shear(survey: Survey, way: str = "") -> Value | None:
    """Gives the greatest shear force."""
    working, resistances = survey.working, survey.resistances
    V_Rd, V_w_Rd, references = resistances.V_Rd, resistances.V_w_Rd, resistances.references

    def shear(at: At) -> Used:
        return Used(at.shear(f"V_Ed_{way}" if way else "V_Ed"), V_Rd)

    if not (found := survey.govern("Shear", shear, "Shear")):
        return None
    working.report(V_Ed := found[1].effect)
    resistances.limit_shear(working)
    if V_Rd is not None and V_w_Rd is not None:
        working.check(*named("shear", "Shear", way), references.shear, V_Ed, V_Rd)
        if not working.decide(resistances.shear_is_low, V_Ed=V_Ed, V_w_Rd=V_w_Rd):
            id, name = named("shear_bending", "Shear with bending", way)
            survey.check(
                id, name, references.shear_bending, "Shear with bending", shear_with_bending, "With shear"
            )
    return V_Ed  # type: ignore[no-any-return]


def shear_with_bending(at: At, shear: Callable[[At], Any] = At.shear) -> Used:
    resistances = at.resistances
    assert resistances.V_w_Rd is not None
    terms = at.terms(resistances.shear_terms)
    used = at.with_others(at.bending_used())
    V_Ed = shear(at)
    eta = resistances.used_with_shear(at.working, used, V_Ed, terms)
    return Used(eta, None, V_Ed > resistances.V_w_Rd / 2)
