"""A beam's characteristic loads, and their combinations."""

from cfs_nb._actions import formulae
from cfs_nb._actions.action import IMPOSED, ROOF_IMPOSED, SNOW, WIND
from cfs_nb._actions.characteristic import Carrier, Imposed, characteristic_actions, own_weight
from cfs_nb._actions.loading import Loading, combined_loading, greatest_line_load
from cfs_nb._analysis.run import Run
from cfs_nb._calc.items import Value
from cfs_nb._calc.working import Working
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KN, KN_PER_M2, M, Unit
from cfs_nb._members.classed import Classed
from cfs_nb._members.folded import Folded
from cfs_nb.codes.en1991_1_1 import TABLE_6_2, TABLE_6_4, TABLE_6_10

_TABLES = {
    "EN 1991-1-1 Table 6.2": TABLE_6_2,
    "EN 1991-1-1 Table 6.4": TABLE_6_4,
    "EN 1991-1-1 Table 6.10": TABLE_6_10,
}


def beam_loading(working: Working, inputs: Inputs, run: Run, part: Folded | Classed) -> Loading:
    working.heading("Loads")
    alpha = inputs.symbol(working, inputs.layout.pitch, "alpha")
    if inputs.given.spacing:
        s = inputs.symbol(working, inputs.layout.spacing, "s")
    else:
        s = working.given("s", 0, M, "No loaded width", "Input")
    carrier = Carrier(run.bays, s, alpha, own_weight(working, inputs, part.material, part.A_g))
    imposed = _imposed(working, inputs)
    actions = characteristic_actions(working, inputs, carrier, imposed)
    has_flat_load = imposed.q_k or imposed.Q_k or inputs.peek.q_line or inputs.peek.point_loads
    kinds = {action.kind for action in actions}
    if has_flat_load and not inputs.given.category and IMPOSED in kinds and kinds & {SNOW, WIND}:
        working.note(
            "The imposed load is taken as that on a floor, so it is combined with snow and wind. If it is "
            'that for maintaining a roof, give category = "H".'
        )
    loading = combined_loading(
        working, inputs, run.bays, actions, run.is_continuous, has_single_webs=part.has_single_webs
    )
    greatest_line_load(working, inputs, loading, 1, "q_Ed")
    return loading


def _imposed(working: Working, inputs: Inputs) -> Imposed:
    category = inputs.loads.category
    q_k = _of_category(working, inputs, "q_k", KN_PER_M2, "Imposed load")
    if inputs.plain.partitions:
        q_k = q_k or working.given("q_k", 0, KN_PER_M2, "No imposed load", "Default")
        q_k = working.step(
            formulae.with_partitions, q_k=q_k, q_p=inputs.symbol(working, inputs.loads.partitions, "q_p")
        )
    Q_k = _of_category(working, inputs, "Q_k", KN, "Concentrated load")
    return Imposed(ROOF_IMPOSED if category in TABLE_6_10 else IMPOSED, q_k, Q_k)


def _of_category(working: Working, inputs: Inputs, key: str, unit: Unit, what: str) -> Value | None:
    category = inputs.peek.category
    if not category:
        return inputs.optional(key)
    source, table = next(pair for pair in _TABLES.items() if category in pair[1])
    listed = table[category][key == "Q_k"]
    if key in inputs:
        if inputs.raw(key) < listed:
            working.note(
                f"`{key}` is below the {listed:g} {unit.label} that {source} recommends for "
                f"category {category}."
            )
        return inputs[key]
    if table is not TABLE_6_2:
        working.unconfirmed.append(
            f"{source}: its recommended values were not checked against a printed copy"
        )
    return working.given(key, listed * unit.scale, unit, f"{what}, category {category}", source)
