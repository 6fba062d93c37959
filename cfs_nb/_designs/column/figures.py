"""A column's curves. Each point is worked by the same steps as the sheet."""

from collections.abc import Callable
from functools import cache

from cfs_nb._calc.drawing import Curve, Mark, Plot
from cfs_nb._calc.items import Column, Table, Value, named
from cfs_nb._calc.working import Working
from cfs_nb._designs.column.interaction import Stanchion
from cfs_nb._measure import KN, KNM, M
from cfs_nb._members.bending_checks import Moments, moment_sets
from cfs_nb._members.folded import Folded
from cfs_nb._sections.resistance.members import Lengths

_MODES = {"y": "Flexural about y", "z": "Flexural about z", "T": "With twist"}


def resistance_against_length(working: Working, column: Stanchion) -> None:
    L, N_Ed = column.inputs.restraints.L, column.inputs.loads.N_Ed

    @cache
    def rows() -> list[tuple[float, ...]]:
        found = []
        for scale in (step / 20 for step in range(1, 41)):
            lengths = Lengths(*(named(length.name, length * scale, M) for length in column.lengths))
            strut = column.part.strut(working.draft(), lengths)
            least = min(mode.chi for mode in strut.modes.values())
            found.append((L * scale, *(strut.N_b_Rd * mode.chi / least for mode in strut.modes.values())))
        return found

    def plot() -> Plot:
        curves = tuple(
            Curve(tuple((row[0] / 1e3, row[i] / 1e3) for row in rows()), label)
            for i, label in enumerate(_MODES.values(), 1)
        )
        marks = (Mark((L / 1e3, N_Ed / 1e3), "design point"),) if N_Ed > 0 else ()
        return Plot(
            curves,
            ("Length, m", "Buckling resistance, kN"),
            1.3 * max(*rows()[0][1:], N_Ed) / 1e3,
            marks,
            L / 1e3,
        )

    working.figure("Resistance of each mode, with the buckling lengths in proportion to the length", plot)
    columns = [Column("L", M), *(Column(f"N_b_Rd_{mode}", KN) for mode in _MODES)]
    working.tables["resistance"] = Table(
        "Resistance against length", column.part.strut_reference, columns, rows
    )


def interaction_diagram(
    working: Working, column: Stanchion, part: Folded, cases: list[Moments], is_free: bool
) -> None:
    N_Ed, moments = column.inputs.loads.N_Ed, max(cases, key=lambda case: (abs(case["y"]), abs(case["z"])))
    sign = -1 if moments["y"] < 0 else 1
    M_b_Rd = column.against(working.draft(), "y", sign)[1]
    N_Rd = column.strut.N_b_Rd if N_Ed >= 0 else -part.effective.N_t_Rd

    def holds(force: float, moment: float) -> bool:
        draft, N = working.draft(), named("N_Ed", force, KN)
        case: dict[str, Value] = moments | {"y": named("M_y_Ed", sign * moment, KNM)}
        sets = moment_sets(draft, part.section, part.effective, N, [case], is_free)
        shares = (column.shares(draft, each, "") for _, each in sets)
        return all((part.interaction(draft, column.member, N, m, "") or m.m_y + m.m_z) <= 1 for m in shares)

    @cache
    def rows() -> list[tuple[float, float]]:
        most = _greatest(lambda share: holds(share * N_Rd, 0)) * N_Rd
        forces = (most * step / 16 for step in range(17))
        return [(M_b_Rd * _greatest(lambda share, N=N: holds(N, share * M_b_Rd)), abs(N)) for N in forces]  # type: ignore[misc]

    def plot() -> Plot:
        curve = Curve(tuple((moment / 1e6, force / 1e3) for moment, force in rows()))
        mark = Mark((abs(moments["y"]) / 1e6, abs(N_Ed) / 1e3), "design point")
        force = "Compression, kN" if N_Ed >= 0 else "Tension, kN"
        return Plot((curve,), ("Moment about y, kNm", force), 1.15 * max(abs(N_Rd), abs(N_Ed)) / 1e3, (mark,))

    caption = "Interaction along the member, with any moment about z and the shifts, but without torsion"
    working.figure(caption, plot)
    working.tables["interaction"] = Table(
        "Interaction", "EN 1993-1-3 6.2.5", [Column("M_y", KNM), Column("N", KN)], rows
    )


def _greatest(holds: Callable[[float], bool]) -> float:
    low, high = 0.0, 1.0
    for _ in range(11):
        middle = (low + high) / 2
        low, high = (middle, high) if holds(middle) else (low, middle)
    return low
