"""One five-line clause, worked and typeset with new values each time, against `@handcalc`."""

import random
from math import sqrt

from handcalcs.decorator import handcalc

from cfs_nb import clause
from cfs_nb._calc.lines import step_lines
from cfs_nb.units import Length, MPa, Ratio, Stress
from tests.benchmarks.timing import medians, report


@clause
def b_e1(*, b_p: Length, t: Length, f_yb: Stress, psi: Ratio) -> Length:
    epsilon = sqrt(235 * MPa / f_yb)
    k_sigma = 8.2 / (1.05 + psi)
    lambda_p = b_p / t / (28.4 * epsilon * sqrt(k_sigma))
    rho = min((lambda_p - 0.055 * (3 + psi)) / lambda_p**2, 1)
    return 2 * rho * b_p / (5 - psi)


@handcalc()
def stock(b_p, t, f_yb, psi):
    epsilon = sqrt(235 / f_yb)
    k_sigma = 8.2 / (1.05 + psi)
    lamb_p = b_p / t / (28.4 * epsilon * sqrt(k_sigma))
    rho = min((lamb_p - 0.055 * (3 + psi)) / lamb_p**2, 1)
    b_e1 = 2 * rho * b_p / (5 - psi)
    return b_e1


def values():
    ranges = {"b_p": (100, 200), "t": (1, 2), "f_yb": (220, 450), "psi": (0, 1)}
    return {name: random.uniform(*limits) for name, limits in ranges.items()}


def run():
    def ours():
        return [line.pieces() for line in step_lines(b_e1.show(**values()))]

    return report("A step as LaTeX", *medians(ours, lambda: stock(**values()), 15, (200, 1)), 200)
