"""Gross constants of a rounded Z from its corner points, against sectionproperties."""

from cfs_nb._calc.items import named
from cfs_nb._calc.working import Working
from cfs_nb._measure import MM
from cfs_nb._sections.gross import gross_section
from cfs_nb._sections.layout import bare_profile
from cfs_nb._sections.outline import Outline
from tests.benchmarks.timing import medians, report
from tests.sections.oracle import solid_constants, wall

POINTS, R, T = (
    [(63, 179), (63, 198), (0, 198), (0, 0), (-63, 0), (-63, 19)],
    named("r", 3, MM),
    named("t", 2, MM),
)
NAMES = ("A_g", "I_y", "I_z", "I_yz", "I_t", "I_w")


def ours():
    working = Working()
    profile = bare_profile(working, Outline(POINTS, ["points"] * 5, ""), R, T, rounded=True)[0]
    return {value.name: value for value in gross_section(working, profile, T).values}


def run():
    exact = solid_constants(wall(POINTS, R, T, segments=16), 0.5)

    def error(found):
        return max(abs(found[name] / exact[name] - 1) for name in NAMES)

    # No limit on the elements' area, and the fewest sides to a corner that are as accurate as we are.
    sides = next(n for n in range(1, 17) if error(solid_constants(wall(POINTS, R, T, n), 0)) <= error(ours()))
    print(f"Greatest error {error(ours()):.2%}; sectionproperties needs {sides} sides to a corner for that")
    times = medians(ours, lambda: solid_constants(wall(POINTS, R, T, sides), 0), 9, (200, 1))
    return report("Gross constants", *times, 300)
