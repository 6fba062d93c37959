"""A member's actions, from its flat keys and its list of loads."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from cfs_nb._actions import formulae
from cfs_nb._actions.action import (
    DEAD,
    PATCH,
    ROOF_IMPOSED,
    SERVICES,
    SNOW,
    SYMBOLS,
    WIND,
    Action,
    Bay,
    add_load,
)
from cfs_nb._actions.listed import Listed, listed_loads
from cfs_nb._calc.clause import Clause
from cfs_nb._calc.items import Column, Row, Value
from cfs_nb._calc.numbers import number_text
from cfs_nb._calc.working import Working
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KN, KN_PER_M, KN_PER_M2, KNM, M
from cfs_nb._mechanics.formulae import STATICS
from cfs_nb._mechanics.loads import COUPLE, LINE, POINT, Load
from cfs_nb._standards.material import Material
from cfs_nb.units import cos, sin

SUCTION, CONCENTRATED = "suction", "Q_k"
_UNITS = {"area": KN_PER_M2, "line": KN_PER_M, "point": KN, "moment": KNM, "axial": KN}
_ON_THE_SLOPE = DEAD, SERVICES, WIND  # other loads per area are given on plan
_COLUMNS = (
    *(Column(name, is_symbol=False) for name in ("Action", "Load")),
    *(Column(name, M) for name in ("x_1", "x_2")),
    *(Column(name, is_symbol=False) for name in ("On the member", "Down the slope")),
)


class Carrier(NamedTuple):
    """The member, as its loads see it."""

    bays: Sequence[Bay]
    s: Value  # the loaded width
    alpha: Value  # the slope of the surface
    g_self: Value
    g_end: Value | None = None  # the further weight of heavier end bays
    k_Q: Value | None = None  # on each load that is not per area, for a strip of sheeting


class Imposed(NamedTuple):
    """The imposed load of the flat keys. Either part may be absent."""

    kind: str
    q_k: Value | None
    Q_k: Value | None


def own_weight(working: Working, inputs: Inputs, material: Material, A_g: Value) -> Value:
    if not inputs.loads.self_weight:
        return working.given("g_self", 0, KN_PER_M, "The member's own weight is left out", "Input")
    gamma = material.rules.unit_weight(working)
    return working.step(formulae.own_weight, gamma=gamma, A_g=A_g, t_nom=material.t_nom, t=material.t)


def roof_imposed(inputs: Inputs) -> Imposed:
    return Imposed(ROOF_IMPOSED, *(inputs[key] if inputs.option(key) else None for key in ("q_k", "Q_k")))


def characteristic_actions(
    working: Working, inputs: Inputs, carrier: Carrier, imposed: Imposed
) -> list[Action]:
    """Gives the dead load first, even if it is nil, and then each other action that has a load."""
    actions = [*_permanent(working, inputs, carrier), *_variable(working, inputs, carrier, imposed)]
    listed = [*_point_loads(inputs, imposed.kind), *listed_loads(inputs.loads.loads)]
    add_listed(working, carrier, actions, listed)
    if imposed.Q_k:
        F_k, share = (
            working.step(formulae.point_normal, Q_k=imposed.Q_k, alpha=carrier.alpha),
            carrier.k_Q or 1,
        )
        actions.append(
            Action(imposed.kind, CONCENTRATED, moving=(F_k * share, imposed.Q_k * sin(carrier.alpha) * share))
        )
    return in_order(actions)


def add_listed(working: Working, carrier: Carrier, actions: list[Action], listed: Sequence[Listed]) -> None:
    """Adds each load to the actions that it belongs to, and lists them on the sheet."""
    placed = [(action, load) for load in listed for action in _owners(actions, load, listed)]
    for action, load in placed:
        _add_listed(action, load, carrier)
    if placed:
        _tabulate(working, carrier, placed)


def in_order(actions: Sequence[Action]) -> list[Action]:
    """Gives the dead load, and then each other action that has a load, under its final name."""
    found = [action for action in actions if action.kind == DEAD or not action.is_empty]
    _name_suction(found)
    return sorted(found, key=lambda action: list(SYMBOLS).index(action.kind))


def by_span(
    working: Working, count: int, rule: Clause, name: str, what: str | None, **values: Value | list[Value]
) -> list[Value]:
    """Works a rule once for each set of spans that have the same values."""
    rows = [{key: x[i] if isinstance(x, list) else x for key, x in values.items()} for i in range(count)]
    found: dict[tuple[float, ...], Value] = {}
    for row in rows:
        if (numbers := tuple(row.values())) not in found:
            spans = [str(i) for i, other in enumerate(rows, 1) if other == row]
            if len(spans) == count:
                return [working.step(rule, name, what, **row)] * count
            words = f"{what or rule.description}, on span {', '.join(spans)}"
            found[numbers] = working.step(rule, f"{name}_{spans[0]}", words, **row)
    return [found[tuple(row.values())] for row in rows]


def _permanent(working: Working, inputs: Inputs, carrier: Carrier) -> Iterator[Action]:
    _, s, alpha, g_self, g_end, _ = carrier
    G_k = working.step(formulae.dead_normal, g_k=inputs.loads.g_k, s=s, g_self=g_self, alpha=alpha)
    yield _uniform(working, carrier, DEAD, G_k, inputs.loads.g_k * s + g_self, _line_load(inputs, "g_line"))
    if inputs.plain.g_k_services or g_end:
        g_k = inputs.loads.g_k_services
        services = working.step(formulae.services_normal, g_k=g_k, s=s, alpha=alpha)
        yield _uniform(working, carrier, SERVICES, services, g_k * s, g_end)


def _variable(working: Working, inputs: Inputs, carrier: Carrier, imposed: Imposed) -> Iterator[Action]:
    bays, s, alpha = carrier[:3]
    count, on_plan, q_line = bays[-1].span + 1, s * cos(alpha), _line_load(inputs, "q_line")
    if imposed.q_k or q_line:
        q_k = imposed.q_k or working.given("q_k", 0, KN_PER_M2, "There is no imposed load per area", "Input")
        Q_k = working.step(formulae.imposed_normal, q_k=q_k, s=s, alpha=alpha)
        yield _uniform(working, carrier, imposed.kind, Q_k, q_k * on_plan, q_line)
    if inputs.plain.s_k:
        mu, s_k = (inputs.each(working, key, count) for key in ("mu", "s_k"))
        lines = by_span(working, count, formulae.snow_normal, "S_k", None, mu=mu, s_k=s_k, s=s, alpha=alpha)
        weights = [shape * load * on_plan for shape, load in zip(mu, s_k, strict=True)]
        yield _by_span(carrier, Action(SNOW, lines=lines), weights)
    for way, what, sign in (("down", "Wind pressure", 1), ("up", "Wind suction", -1)):
        if inputs.option(f"w_{way}"):
            w = inputs.each(working, f"w_{way}", count)
            lines = by_span(working, count, formulae.wind_normal, f"W_k_{way}", what, w=w, s=s)
            yield _by_span(carrier, Action(WIND, "" if sign > 0 else SUCTION, lines=lines), [0] * count, sign)


def _line_load(inputs: Inputs, key: str) -> Value | None:
    return inputs[key] if key in inputs and inputs.option(key) else None


def _uniform(
    working: Working, carrier: Carrier, kind: str, normal: Value, weight: float, line: Value | None
) -> Action:
    """`weight` is the vertical load that gave `normal`, and `line` is a further vertical line load."""
    if line:
        name, values = f"{normal.name}_all", {"q": normal, "q_line": line, "alpha": carrier.alpha}
        normal, weight = working.step(formulae.with_line_load, name, **values), weight + line
    count = carrier.bays[-1].span + 1
    return _by_span(carrier, Action(kind, lines=[normal] * count), [weight] * count)


def _by_span(carrier: Carrier, action: Action, weights: Sequence[float], sign: int = 1) -> Action:
    assert action.lines is not None
    down_slope = sin(carrier.alpha)
    for bay in carrier.bays:
        if line := action.lines[bay.span]:
            action.normal[bay.uniform] = sign * float(line)
        if slope := weights[bay.span] * down_slope:
            action.slope[bay.uniform] = slope
    return action


def _point_loads(inputs: Inputs, imposed_kind: str) -> Iterator[Listed]:
    """Gives the rows of the key `point_loads` as listed loads."""
    for x, dead, imposed in inputs.loads.point_loads or ():
        for kind, size in ((DEAD, dead), (imposed_kind, imposed)):
            if size:
                yield Listed(kind, "", "point", (size,), (x,), False)


def _owners(actions: list[Action], load: Listed, listed: Sequence[Listed]) -> list[Action]:
    """Gives the actions that a load belongs to, and adds one to `actions` if it needs a new one."""

    def is_flat(action: Action) -> bool:
        return action.case == "" or (action.case == SUCTION and action.lines is not None)

    if load.case:
        own = [x for x in actions if (x.kind, x.case) == (load.action, load.case) and not is_flat(x)]
    else:
        own = [x for x in actions if x.kind == load.action and is_flat(x)]
    if load.action == WIND and not load.case:
        # Wind with no name must not relieve the flat key of the other sign, which is another wind.
        unnamed = (x for x in listed if (x.action, x.case) == (WIND, "") and _is_normal(x))
        senses = {size > 0 for each in unnamed for size in each.sizes if size}
        if len(senses) == 1:
            case = "" if True in senses else SUCTION
            if not any(x.case == case for x in own):
                actions.append(Action(WIND, case, lines=()))
                own.append(actions[-1])
            own = [x for x in own if x.case == case or not _is_normal(load)]
    if not own:
        actions.append(Action(load.action, load.case))
        own = actions[-1:]
    return own


def _is_normal(load: Listed) -> bool:
    return load.kind in ("area", "line", "point") and not load.sideways


def _is_patch(load: Listed) -> bool:
    return _is_normal(load) and len(load.x) == 2 and round(1e3 * (load.x[1] - load.x[0]), 6) <= PATCH


def _name_suction(actions: Sequence[Action]) -> None:
    """Wind that has no name of the user's is plain "wind", unless there are both pressure and suction."""
    winds = [action for action in actions if action.kind == WIND]
    for action in winds:
        if action.case == SUCTION and action.lines is not None:
            others = [other.case for other in winds if other is not action]
            action.case = "" if "" not in others else "w_up" if SUCTION in others else SUCTION


def _resolved(load: Listed, carrier: Carrier) -> tuple[Load, float, float]:
    """Gives the load in N and mm, with the shares of it that bend the member and that lie down the slope."""
    length, scale = carrier.bays[-1].end, _UNITS[load.kind].scale
    if load.kind != "area":
        scale *= carrier.k_Q or 1
    else:
        scale *= carrier.s * (1 if load.sideways or load.action in _ON_THE_SLOPE else cos(carrier.alpha))
    x = [min(round(at * 1e3, 6), length) for at in load.x] or [0, length]
    kind = {"point": POINT, "moment": COUPLE}.get(load.kind, LINE)
    start = 0 if load.kind == "axial" and len(x) == 1 else x[0]
    found = Load(kind, start, x[-1], scale * load.sizes[0], scale * load.sizes[-1])
    is_vertical = _is_normal(load) and load.action != WIND
    return (found, cos(carrier.alpha), sin(carrier.alpha)) if is_vertical else (found, 1, 0)


def _add_listed(action: Action, listed: Listed, carrier: Carrier) -> None:
    load, share, down_slope = _resolved(listed, carrier)
    loads = action.axial if listed.kind == "axial" else action.sideways if listed.sideways else action.normal
    add_load(loads, load, carrier.bays, share)
    add_load(action.slope, load, carrier.bays, down_slope)
    if _is_patch(listed) and share:
        # A point load of no size marks where it bears.
        for part in filter(None, (load.between(bay.start, bay.end) for bay in carrier.bays)):
            loads.setdefault(Load(POINT, middle := (part.start + part.end) / 2, middle), 0)
    action.lines = None if action.lines is None else ()


def _tabulate(working: Working, carrier: Carrier, placed: Sequence[tuple[Action, Listed]]) -> None:
    def words(sizes: Sequence[float], kind: str) -> str:
        numbers = (number_text(size + 0.0) for size in dict.fromkeys(sizes))
        return f"{' to '.join(numbers)} {_UNITS[kind].label}"

    def rows() -> Iterator[Row]:
        for action, listed in placed:
            load, *shares = _resolved(listed, carrier)
            kind = "line" if listed.kind == "area" else listed.kind
            sizes = [size / _UNITS[kind].scale for size in (load.first, load.last)]
            own, slope = (words([x * share for x in sizes], kind) if share else None for share in shares)
            given = f"{listed.kind}{', sideways' * listed.sideways}: {words(listed.sizes, listed.kind)}"
            yield action.symbol, given, load.start, load.end if load.kind == LINE else None, own, slope

    caption = "Further characteristic loads, from `x_1` to `x_2`. A load per area is multiplied by `s`"
    if carrier.k_Q:
        caption += ", and any other by `k_Q`"
    if carrier.alpha:
        caption += (
            ". All but wind are vertical, and are resolved by cos `alpha` and sin `alpha`; imposed, snow and "
            "accidental loads per area are on plan, so they have a further cos `alpha`"
        )
    working.table(
        f"{caption}.",
        STATICS,
        _COLUMNS[: 5 + bool(carrier.alpha)],
        lambda: [row[: 5 + bool(carrier.alpha)] for row in rows()],
        "loads",
    )
    kinds = {listed.kind for _, listed in placed}
    if "moment" in kinds:
        working.text(
            "A positive moment turns clockwise, seen with the left end on the left and loads downwards."
        )
    if any(_is_patch(listed) for _, listed in placed):
        working.text(
            f"For web crippling, a load up to {PATCH} mm long is taken as a point load at its middle."
        )
    if any(listed.kind == "axial" and len(listed.x) == 1 for _, listed in placed):
        working.assume("An axial load at one place is carried from there to the left end, or foot.")
