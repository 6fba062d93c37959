"""A metal as the procedures see it: its strengths, its design thickness, its factors and its rules."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from cfs_nb._calc.items import Value
from cfs_nb._sections.rules import Rules


class Grade(NamedTuple):
    name: str
    f_yb: float | None  # None where the tables have no strength for it
    f_u: float | None
    source: str
    t_coating: float = 0
    t_max: float | None = None  # up to which those strengths hold
    density: float = 7850  # kg/m³
    kind: type[Rules] = Rules
    is_cold_worked: bool = False
    is_base_metal: bool = False  # it is coated, but sold by the thickness of the steel alone

    @property
    def rules(self) -> Rules:
        return self.kind(self)

    def as_supplied(self, f_yb: float | None = None, f_u: float | None = None) -> "Grade":
        """Marked as cold worked if these strengths, given in place of its own, can only come from that."""
        return self._replace(is_cold_worked=True) if self.rules.needs_cold_work(f_yb or 0, f_u or 0) else self


@dataclass(slots=True)
class Material:
    f_yb: Value
    f_u: Value
    E: Value
    nu: Value
    epsilon: Value
    t_nom: Value
    t: Value
    gamma_M0: Value
    t_cor: Value
    rules: Rules
    key: Callable[[str], Value]  # for a factor that only some rules need
    optional_key: Callable[[str], Value | None]
