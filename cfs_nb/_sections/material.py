"""A metal as the procedures see it: its strengths, its design thickness and its factors."""

from typing import NamedTuple

from cfs_nb._calc.items import Value


class Material(NamedTuple):
    f_yb: Value
    f_u: Value
    E: Value
    nu: Value
    epsilon: Value
    t_nom: Value
    t: Value
    gamma_M0: Value
    t_cor: Value
