"""The combinations of EN 1990, as factors on actions. Every design has them from here."""

from collections.abc import Hashable, Iterator, Sequence
from functools import lru_cache
from itertools import product
from operator import mul
from typing import NamedTuple

from cfs_nb._actions.action import (
    ACCIDENTAL,
    DEAD,
    DESIGN,
    IMPOSED,
    ROOF_IMPOSED,
    SERVICES,
    SNOW,
    WIND,
    Action,
)

CHARACTERISTIC, ACCIDENT = "6.14b", "6.11b"
_CLIMATIC = SNOW, WIND


class Factors(NamedTuple):
    """Partial factors, and the combination factors of each kind of variable action that there is."""

    gamma_G: float
    gamma_G_inf: float
    gamma_Q: float
    psi_0: tuple[tuple[str, float], ...]
    xi: float | None = None  # for (6.10a) and (6.10b), in place of (6.10)
    psi_1_2: tuple[tuple[str, tuple[float, float]], ...] = ()


class Combination(NamedTuple):
    expression: str  # of EN 1990
    factors: tuple[float, ...]  # one for each action
    leading: int | None  # the place of that action
    is_least: bool  # the dead load is taken as relieving

    @property
    def is_ultimate(self) -> bool:
        return self.expression != CHARACTERISTIC


class _Role(NamedTuple):
    kind: str
    is_moving: bool


def combine(
    actions: Sequence[Action],
    factors: Factors,
    is_patterned: bool,
    with_slope: bool = False,
    is_convex: bool = True,
) -> list[Combination]:
    """Gives each combination that can govern, at the ultimate limit state and then in service.

    Every action is tried as leading, accompanying and absent. Each check grows, or is at worst convex, along
    a line between two sets of loads. So a combination that lies between two others is left out, though the
    heaviest that each action leads is always kept, as a checker looks for it. `with_slope` says that the
    checks add the load down the slope case by case, so that it too sets combinations apart.

    Several webs resist crippling less as the shear forces on the two sides of a force part, which less load
    can bring about. For those, `is_convex` is false, and every mixture of unlike loads is kept.
    """
    roles = tuple([_Role(action.kind, action.moving is not None) for action in actions])
    families = tuple(map(tuple, _proportions(actions, is_patterned, with_slope)))
    return list(_governing(roles, factors, families, tuple(map(_weight, actions)), is_convex))


@lru_cache(maxsize=128)
def _governing(
    roles: tuple[_Role, ...],
    factors: Factors,
    families: tuple[tuple[float, ...], ...],
    weights: tuple[float, ...],
    is_convex: bool,
) -> list[Combination]:
    """Under uniform loads these arguments are the same for every span, so a table of spans chooses once."""
    found = []
    for every in _every(roles, factors):
        kept = {*_extremes(every, families), *_heaviest(every, roles, weights)}
        if not is_convex and every[0].is_ultimate:
            kept.update(_mixtures(every, families))
        is_services = [role.kind == SERVICES for role in roles]
        for alike in apart_from_services([every[i] for i in sorted(kept)], is_services):
            found += alike
    return found


def apart_from_services(
    combinations: Sequence[Combination], is_services: Sequence[bool]
) -> list[list[Combination]]:
    """Pairs each combination that has services with any that lacks only those. The rest stand alone."""
    groups: dict[Hashable, list[Combination]] = {}
    for each in combinations:
        others = tuple(factor for factor, is_own in zip(each.factors, is_services, strict=True) if not is_own)
        groups.setdefault((each.expression, others), []).append(each)
    return [sorted(group, key=lambda each: each.factors, reverse=True) for group in groups.values()]


@lru_cache(maxsize=32)
def _every(roles: tuple[_Role, ...], factors: Factors) -> tuple[list[Combination], list[Combination]]:
    ultimate = [*_persistent(roles, factors), *_accidental(roles, factors)]
    service = _with_dead_load(roles, CHARACTERISTIC, 1, 1, _variable_parts(roles, dict(factors.psi_0), 1))
    return _distinct(ultimate), _distinct(list(service))


def _distinct(combinations: Sequence[Combination]) -> list[Combination]:
    found: dict[tuple[float, ...], Combination] = {}
    for each in combinations:
        found.setdefault(each.factors, each)
    return list(found.values())


_Part = tuple[int | None, dict[int, float]]  # the leading action, and the factor on each variable one


def _persistent(roles: Sequence[_Role], factors: Factors) -> Iterator[Combination]:
    gamma_G, gamma_G_inf, gamma_Q, _, xi, _ = factors
    parts = _variable_parts(roles, psi_0 := dict(factors.psi_0), gamma_Q)
    if xi is None:
        yield from _with_dead_load(roles, "6.10", gamma_G, gamma_G_inf, parts)
        return
    reduced: list[_Part] = [
        (leading, part if leading is None else part | {leading: gamma_Q * psi_0[roles[leading].kind]})
        for leading, part in parts
    ]
    reduced = [
        (leading if leading is not None and part[leading] else None, part) for leading, part in reduced
    ]
    yield from _with_dead_load(roles, "6.10a", gamma_G, gamma_G_inf, reduced)
    yield from _with_dead_load(roles, "6.10b", xi * gamma_G, gamma_G_inf, parts[1:])


def _variable_parts(roles: Sequence[_Role], psi_0: dict[str, float], gamma_Q: float) -> list[_Part]:
    """The first has no variable action. A concentrated load acts alone, as EN 1991-1-1 6.3.1.2(3) says."""
    parts: list[_Part] = [(None, {})]
    for leading, (kind, is_moving) in enumerate(roles):
        if kind in psi_0:
            kinds = [other for other in psi_0 if other != kind and psi_0[other] and not is_moving]
            for others in _choices(roles, kinds):
                present = {kind, *(roles[i].kind for i in others)}
                if ROOF_IMPOSED not in present or present.isdisjoint(_CLIMATIC):  # EN 1991-1-1 3.3.2
                    accompanying = {i: gamma_Q * psi_0[roles[i].kind] for i in others}
                    parts.append((leading, {leading: gamma_Q} | accompanying))
    return parts


def _accidental(roles: Sequence[_Role], factors: Factors) -> Iterator[Combination]:
    """The main accompanying action has its frequent value, which is the safe choice of Table A1.3."""
    psi = dict(factors.psi_1_2)
    for accident, role in enumerate(roles):
        if role.kind == ACCIDENTAL:
            parts: list[_Part] = [
                (accident, {accident: 1} | {i: psi[roles[i].kind][i != main] for i in others})
                for others in _choices(roles, [kind for kind in (IMPOSED, WIND) if kind in psi])
                for main in others or [accident]
            ]
            yield from _with_dead_load(roles, ACCIDENT, 1, 1, parts)


def _choices(roles: Sequence[_Role], kinds: Sequence[str]) -> Iterator[list[int]]:
    """Gives each way to take one action, or none, of each of these kinds."""
    options = [[None, *(i for i, role in enumerate(roles) if role == (kind, False))] for kind in kinds]
    return ([i for i in chosen if i is not None] for chosen in product(*options))


def _with_dead_load(
    roles: Sequence[_Role], expression: str, adverse: float, relieving: float, parts: Sequence[_Part]
) -> Iterator[Combination]:
    """Services never relieve, so they are either adverse or absent."""
    levels = (
        (adverse, adverse, False),
        (relieving, 0, True),
        (adverse, 0, False),
        (relieving, adverse, True),
    )
    for (leading, part), (dead, services, is_least) in product(parts, levels):
        permanent = {DEAD: dead, SERVICES: services, DESIGN: expression != CHARACTERISTIC}
        sizes = (permanent.get(role.kind, part.get(i, 0)) for i, role in enumerate(roles))
        yield Combination(expression, tuple(map(float, sizes)), leading, is_least)


def _proportions(actions: Sequence[Action], is_patterned: bool, with_slope: bool) -> list[list[float]]:
    """Sorts the actions into families whose loads are in proportion. Gives each one's size in each family."""
    families: dict[Hashable, list[float]] = {}
    for i, action in enumerate(actions):
        ways = action.normal, action.sideways, action.axial, action.slope if with_slope else {}
        loads = [(way, load, size) for way, each in enumerate(ways) for load, size in each.items() if size]
        if action.moving or (is_patterned and action.kind in (IMPOSED, ROOF_IMPOSED)):
            families[i] = [float(i == j) for j in range(len(actions))]
        elif loads:
            loads.sort()
            scale = loads[0][2]
            shape = tuple([(way, load, round(size / scale, 9)) for way, load, size in loads])
            families.setdefault(shape, [0.0] * len(actions))[i] = scale
    return list(families.values()) or [[0.0] * len(actions)]


def _extremes(every: Sequence[Combination], weights: Sequence[Sequence[float]]) -> list[int]:
    """Of combinations that differ in one family alone, only the greatest and the least can govern."""
    totals = [[sum(map(mul, each.factors, family)) for family in weights] for each in every]
    kept = list(range(len(every)))
    for family in range(len(weights)):
        groups: dict[tuple[float, ...], list[int]] = {}
        for i in kept:
            groups.setdefault((*totals[i][:family], *totals[i][family + 1 :]), []).append(i)
        kept = []
        for others, group in groups.items():
            sizes = [totals[i][family] for i in group]
            # The lightest load gives the least reaction, but in service it is of no interest.
            is_wanted = every[0].is_ultimate or any(others)
            ends = [
                size for sign, size in ((1, max(sizes)), (-1, min(sizes))) if sign * size > 0 or is_wanted
            ]
            kept += [group[sizes.index(size)] for size in ends]
    return kept


def _mixtures(every: Sequence[Combination], weights: Sequence[Sequence[float]]) -> Iterator[int]:
    """Gives each combination that has loads of more than one family."""
    for i, each in enumerate(every):
        if sum(bool(sum(map(mul, each.factors, family))) for family in weights) > 1:
            yield i


def _weight(action: Action) -> float:
    size = action.moving[0] if action.moving else sum(action.normal.values()) + sum(action.axial.values())
    return size + sum(action.slope.values())


def _heaviest(
    every: Sequence[Combination], roles: Sequence[_Role], weights: Sequence[float]
) -> Iterator[int]:
    """Gives the heaviest combination that each downward action leads, or else that of the dead load alone."""
    leaders = {i for i, role in enumerate(roles) if weights[i] > 0 or role.is_moving}
    best: dict[tuple[str, int | None], tuple[float, int]] = {}
    for i, (expression, factors, leading, _) in enumerate(every):
        if leading in leaders:
            weight = sum(map(mul, factors, weights))
            if weight > best.get((expression, leading), (0,))[0]:
                best[expression, leading] = weight, i
    yield from (i for _, i in best.values())
    if not any(
        leading is not None and not roles[leading].is_moving
        for expression, leading in best
        if expression != ACCIDENT
    ):
        yield 0
