"""A member solved for every load case, and the lines of the sheet that say so."""

from collections.abc import Sequence
from typing import NamedTuple

from cfs_nb._actions.combinations import Combination
from cfs_nb._actions.loading import Loading
from cfs_nb._analysis.cases import load_cases
from cfs_nb._analysis.diagrams import force_diagrams
from cfs_nb._analysis.forces import Forces, solve
from cfs_nb._analysis.models import Model
from cfs_nb._analysis.reactions import report_reactions
from cfs_nb._calc.working import Working


class Analysis(NamedTuple):
    """The forces are in blocks: one for each model of the joints and, where they are apart, each way."""

    loading: Loading
    models: Sequence[Model]
    design: list[Forces]
    service: list[Forces]

    def combinations(self, blocks: Sequence[Forces]) -> list[Combination]:
        """Gives the combinations that some of its blocks have."""
        numbers = {case.combination for forces in blocks for case in forces.cases.rows}
        return [self.loading.combinations[number] for number in sorted(numbers)]


def of_way(blocks: Sequence[Forces], way: str) -> list[Forces]:
    return [forces for forces in blocks if forces.way == way]


def analyse(
    loading: Loading,
    models: Sequence[Model],
    places: Sequence[float],
    places_in_service: Sequence[float],
    by_way: bool,
) -> Analysis:
    """The places are where a concentrated load is tried. `by_way` keeps gravity and uplift apart."""
    groups = load_cases(loading, places, places_in_service, by_way)
    blocks = [forces for model in models for forces in solve(model, groups)]
    design = [forces for forces in blocks if forces.cases.is_ultimate]
    return Analysis(loading, models, design, [forces for forces in blocks if not forces.cases.is_ultimate])


def introduce(
    working: Working, analysis: Analysis, stiffness: str, in_summary: bool = True, is_per_width: bool = False
) -> None:
    """Says how the forces were found, and draws them. `stiffness` says in words what was used."""
    count = sum([len(forces.cases) for forces in analysis.design])
    working.text(
        f"{count} design {'case is' if count == 1 else 'cases are'} solved by the stiffness method, with "
        f"{stiffness}. Each check is worked for the case and the place that govern it. Sagging is positive."
    )
    force_diagrams(working, analysis.design, in_summary, is_per_width)
    report_reactions(working, analysis.models, analysis.design, is_per_width)
