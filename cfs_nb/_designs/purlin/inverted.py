"""A Z with unequal flanges nests in a lap or sleeve only if every second piece is upside down."""

from collections.abc import Callable

from cfs_nb._analysis.cases import WAYS
from cfs_nb._analysis.run import Run
from cfs_nb._calc.items import Check, Column, Row
from cfs_nb._calc.working import Working
from cfs_nb._designs.purlin.fixings import FORCES
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import MM

_COLUMNS = [Column(name, is_symbol=False) for name in ("Check", "As given", "Inverted")]


def is_needed(inputs: Inputs, run: Run) -> bool:
    return bool(run.reaches) and inputs.peek.shape == "Z" and inputs.peek.b != inputs.peek.b_bottom


def check(working: Working, inputs: Inputs, work: Callable[[Working, Inputs], None]) -> None:
    """`work` makes every check of a run. Its lines are printed only if they change the verdict's figures."""
    working.heading("The other way up")
    working.text(
        "Unequal flanges nest only if every second piece is inverted, so the whole run is also checked with "
        "`b` and `b_bottom` exchanged."
    )
    draft = working.draft()
    draft.text("From here to the deflections, each symbol is for the inverted section.")
    b, b_bottom, a = (inputs.raw(key) for key in ("b", "b_bottom", "a"))
    sizes = {
        "b": draft.given("b", b_bottom, MM, "Top flange width", "Inverted"),
        "b_bottom": draft.given("b_bottom", b, MM, "Bottom flange width", "Inverted"),
        "a": draft.given("a", a / b * b_bottom, MM, "Fastener to web, in the same proportion", "Inverted"),
    }
    work(draft, inputs.changed(**sizes))
    given, turned, forces = _checks(working), _checks(draft), dict(draft.values)
    is_newly_broken = {limit.id for limit in draft.broken} - {limit.id for limit in working.broken}
    if is_newly_broken or _greatest(turned) > _greatest(given):
        working.extend_as(draft, "_inverted", "inverted")
    else:
        rows: list[Row] = [
            (each.name, given[id].utilisation if id in given else None, each.utilisation)
            for id, each in turned.items()
        ]
        caption = "Utilisations. The inverted section does not govern; exchange the flanges for its working."
        working.table(caption, "As above", _COLUMNS, lambda: rows, "inverted")
    for name in (f"{force}_{way}" for way in WAYS for force in FORCES):
        if (force := forces.get(name)) and force > working.values.get(name, 0):
            what = "This force in the fixings is greater when inverted"
            working.report(working.given(name, force, force.unit, what, "Inverted"))


def _checks(working: Working) -> dict[str, Check]:
    return {item.id: item for item in working.decisive if type(item) is Check}


def _greatest(checks: dict[str, Check]) -> float:
    return max((each.utilisation for each in checks.values()), default=0)
