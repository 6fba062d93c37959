"""Stainless steel past yield: its strength after cold forming, and its stress-strain curve."""

from collections.abc import Callable
from dataclasses import replace

from cfs_nb._calc.drawing import Curve, Mark, Plot
from cfs_nb._calc.items import Column, Table, Value
from cfs_nb._calc.working import Working
from cfs_nb._measure import N_PER_MM2, RATIO
from cfs_nb._standards.material import Material
from cfs_nb.codes import stainless as ss

_PLOTTED_STRAIN = 2  # per cent


def ultimate_strain(working: Working, material: Material, family: str) -> Value:
    C_3 = working.given(
        "C_3", ss.TABLE_D_1[family][2], RATIO, f"For {family} grades", f"{ss.MANUAL} Table D.1"
    )
    return working.step(ss.epsilon_u, C_3=C_3, f_y=material.f_yb, f_u=material.f_u)


def forming(working: Working, material: Material, family: str) -> Callable[[str, Value], Value]:
    """Gives what works the yield strength, under a name, from the strain of forming."""
    working.heading("Strength from cold forming", 2)
    if material.rules.grade.is_cold_worked:
        reason = (
            "Annex B starts from annealed sheet, and these strengths are those of cold worked metal; "
            "leave out `enhanced_strength`"
        )
        working.outside_scope("formed_cold_work", reason, f"{ss.MANUAL} Annex B")
    working.assume("The section is not annealed or welded along its corners after it is formed (Annex B).")
    strengths = {"f_y": material.f_yb, "f_u": material.f_u}
    at_yield = working.step(ss.epsilon_p02, f_y=material.f_yb, E=material.E)
    n_p = working.step(
        ss.n_p, epsilon_p02=at_yield, epsilon_u=ultimate_strain(working, material, family), **strengths
    )
    return lambda name, strain: working.step(
        ss.f_formed, name, epsilon=strain, epsilon_p02=at_yield, n_p=n_p, **strengths
    )


def with_strength(working: Working, material: Material, f_ya: Value) -> Material:
    working.text("From here on, `f_ya` stands for the yield strength.")
    working.report(f_ya)
    return replace(material, f_yb=f_ya, epsilon=working.step(ss.epsilon, f_y=f_ya, E=material.E))


def draw_stress_strain(working: Working, material: Material, family: str) -> None:
    f_y, f_u = float(material.f_yb), float(material.f_u)
    if f_u <= f_y:
        return
    working.heading("Stress-strain curve")
    working.text("It is for reference; no check rests on it.")
    values = {"E": float(material.E), "f_y": f_y, "n": ss.TABLE_6_4[family]}
    working.report(epsilon_u := ultimate_strain(working, material, family))

    to_yield, past_yield = working.own(ss.strain_to_yield), working.own(ss.strain_past_yield)

    def rows() -> list[tuple[float, float]]:
        below = (f_y * (i / 30) ** 0.5 for i in range(31))
        above = (f_y + (f_u - f_y) * (i / 40) ** 2 for i in range(1, 41))
        return [(to_yield(sigma=x, **values), x) for x in below] + [
            (past_yield(sigma=x, f_u=f_u, epsilon_u=float(epsilon_u), **values), x) for x in above
        ]

    def plot() -> Plot:
        points = tuple((100 * strain, x) for strain, x in rows() if 100 * strain <= _PLOTTED_STRAIN)
        mark = Mark((0.2 + 100 * f_y / material.E, f_y), "0.2 % proof strength")
        return Plot((Curve(points),), ("Strain, %", "Stress, N/mm²"), 1.15 * points[-1][1], (mark,))

    working.figure("The start of the curve of Annex C. Past yield it is unconfirmed", plot)
    working.tables["stress_strain"] = Table(
        "Stress-strain curve", f"{ss.MANUAL} Annex C", [Column("epsilon"), Column("sigma", N_PER_MM2)], rows
    )
