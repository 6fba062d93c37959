"""The verdict in words, the same wherever it is shown."""

from typing import NamedTuple

from cfs_nb._calc.calculation import Calculation
from cfs_nb._calc.numbers import utilisation_text


class Verdict(NamedTuple):
    state: str  # the status, or "unloaded" where a pass would say nothing of any load
    word: str
    detail: str


def verdict_of(calculation: Calculation) -> Verdict:
    status, check = calculation.status, calculation._governing
    details = [f"Utilisation {utilisation_text(check.utilisation)}: {check.name}."] if check else []
    if broken := sum(not limit.met for limit in calculation._limits):
        details.append(
            f"{broken} limit{' is' if broken == 1 else 's are'} not met, so the results cannot be relied on."
        )
    if status == "pass" and not check:
        return Verdict("unloaded", "NO CHECKS", "No limit is broken, and there is no design action to check.")
    return Verdict(status, status.replace("_", " ").upper(), " ".join(details))


def remarks_of(calculation: Calculation) -> dict[str, list[str]]:
    remarks = {
        "Notes": calculation._notes,
        "Unconfirmed rules": calculation._unconfirmed,
        "Assumptions": calculation._assumptions,
    }
    return {title: lines for title, lines in remarks.items() if lines}
