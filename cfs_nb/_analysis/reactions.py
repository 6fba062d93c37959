"""A member's reactions, by action and for design, and its greatest moments."""

from collections.abc import Iterator, Sequence

import numpy as np

from cfs_nb._actions.action import IMPOSED, ROOF_IMPOSED
from cfs_nb._actions.loading import Loading
from cfs_nb._analysis.cases import DOWN, UP, WAYS, each_action
from cfs_nb._analysis.forces import ANALYSIS, STRIP, Forces
from cfs_nb._analysis.models import Model
from cfs_nb._analysis.printer import shown
from cfs_nb._calc.calculation import BY_ACTION
from cfs_nb._calc.items import Column, Row
from cfs_nb._calc.lazy import once
from cfs_nb._calc.working import Working
from cfs_nb._measure import KN, KNM, KNM_PER_M, M
from cfs_nb._mechanics.continuous_beam import Solution
from cfs_nb._mechanics.hermite import Array, greatest, least


def report_reactions(
    working: Working, models: Sequence[Model], design: Sequence[Forces], is_per_width: bool = False
) -> None:
    loading, supports = design[0].cases.loading, models[0].plan.supports
    unit = shown(KN, is_per_width)

    @once
    def by_action() -> list[Row]:
        places = sorted({case.place for each in design for case in each.cases.rows if case.place is not None})
        return list(
            zip(supports, *(each.tolist() for each in _by_action(loading, models, places)), strict=True)
        )

    caption = f"Characteristic reactions in {unit.label}, normal to the member. A negative one is uplift."
    if len(models) > 1:
        caption += " Each is the greatest of those of the models of the joints."
    if len(names := list(_names(loading))) > len(loading.actions):
        caption += " The greatest and least are over the patterns of imposed load."
    if any(action.moving for action in loading.actions):
        caption += " `Q_k` is at its worst place for each support."
    columns = [Column("x", M), *(Column(name, unit, is_symbol=False) for name in names)]
    working.table(caption, ANALYSIS, columns, by_action, BY_ACTION)

    def extremes() -> list[Row]:
        reactions = np.concatenate([each.reactions for each in design])
        return list(
            zip(supports, reactions.max(axis=0).tolist(), reactions.min(axis=0).tolist(), strict=True)
        )

    columns = [Column("x", M), Column("R_max", unit), Column("R_min", unit)]
    working.table("The greatest and least design reactions.", ANALYSIS, columns, extremes, "reactions")


def report_moments(working: Working, design: Sequence[Forces], is_per_width: bool = False) -> None:
    """Reports the greatest moments in a span and at a support, under gravity and under uplift."""
    width, unit = (STRIP, KNM_PER_M) if is_per_width else (1, KNM)
    for way, sign in ((DOWN, 1), (UP, -1)):
        if own := [each for each in design if each.way == way]:
            span = max([greatest(each.M) if sign > 0 else -least(each.M) for each in own])
            support = max([greatest(-sign * each.M.take(each.stations.supports, axis=1)) for each in own])
            for name, moment, what in (
                (f"M_Ed_span_{way}", span, f"Greatest span moment under {WAYS[way]}"),
                (f"M_Ed_support_{way}", support, f"Greatest moment at a support under {WAYS[way]}"),
            ):
                working.report(working.given(name, max(moment, 0) / width + 0.0, unit, what, ANALYSIS))


def _names(loading: Loading) -> Iterator[str]:
    for action in loading.actions:
        yield action.name
        if loading.is_patterned and action.kind in (IMPOSED, ROOF_IMPOSED) and not action.moving:
            yield from (f"{action.name}{',' if action.case else ':'} {end}" for end in ("greatest", "least"))


def _by_action(loading: Loading, models: Sequence[Model], places: Sequence[float]) -> Iterator[Array]:
    """Gives the reactions that go with each of `_names`."""
    for action, (shapes, sizes), is_arranged in each_action(loading, places):
        found = np.concatenate([sizes @ Solution(model.beam, shapes.loads).reactions for model in models])
        found = found if found.size else np.zeros((1, found.shape[1]))  # on a wall, Q_k bears on nothing
        found = (found * (abs(found) > 1e-9 * abs(found).max())).T + 0.0
        if not is_arranged:
            yield found[range(len(found)), abs(found).argmax(axis=1)]
        else:
            yield found.max(axis=1)
            if not action.moving:
                yield found.min(axis=1)
