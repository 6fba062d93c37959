"""Effective widths of plane elements: EN 1993-1-3 5.5.2."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from cfs_nb._calc.items import Value
from cfs_nb._calc.lazy import Repeated
from cfs_nb._calc.working import Working
from cfs_nb._measure import MM, RATIO
from cfs_nb._mechanics import formulae
from cfs_nb._mechanics.midline import Chord
from cfs_nb._sections.profile import Plate
from cfs_nb._sections.stiffener_shape import Shape
from cfs_nb._sections.stress import Critical, Service, StressField
from cfs_nb._standards.material import Material
from cfs_nb.codes import en1993_1_3 as ec3
from cfs_nb.codes import en1993_1_5 as ec5

_TABLE_4_1, _TABLE_4_2 = "EN 1993-1-5 Table 4.1", "EN 1993-1-5 Table 4.2"
# At the more compressed edge, then at the other.
_PARTS = (
    ("b_e1", ec5.b_e1, "Effective part at one edge"),
    ("b_e2", ec5.b_e2, "Effective part at the other edge"),
)


class Loss(NamedTuple):
    """A stretch of a plate that counts with less than its thickness, or not at all."""

    plate: Plate
    first: float
    last: float
    t_left: float = 0.0


@dataclass(slots=True)
class Slenderness:
    value: Value
    limit: float  # the lambda_e0 of EN 1993-1-3 6.1.3 and 6.1.4.1


@dataclass(slots=True)
class Gradient:
    """How the stress varies across a plate."""

    peak_end: int
    psi: Value
    psi_table: Value  # held within the table
    b_c: Value


@dataclass(slots=True)
class Internal:
    """An internal element, with the effective part at each of its ends."""

    plate: Plate
    gradient: Gradient
    slenderness: Value
    parts: dict[int, Value]

    def losses(self, working: Working) -> list[Loss]:
        peak_end, b_c = self.gradient.peak_end, self.gradient.b_c
        near, far = self.parts[peak_end], self.parts[1 - peak_end]
        if b_c - near - far < 1e-9:
            return []
        lost = working.step(
            formulae.between_effective_parts, f"b_lost_{self.plate.tag}", b_c=b_c, b_e1=near, b_e2=far
        )
        return [Loss(self.plate, *self.plate.between(peak_end, near, near + lost))]


class Plates:
    """Works plane elements in one state of stress, and remembers how slender they were."""

    def __init__(
        self,
        material: Material,
        field: StressField,
        service: Service | None,
        critical: Critical,
        shapes: Repeated[Shape] | None = None,
    ) -> None:
        """`shapes` has the stiffeners that were worked for other states of the same section."""
        self.material, self.field, self.service, self.critical = material, field, service, critical
        self.shapes = shapes or Repeated()
        self.slenderness: list[Slenderness] = []
        self._compression: dict[Plate, tuple[float, float]] = {}

    def shift_axis(self, shift: Value) -> None:
        self.field, self._compression = self.field._replace(shift=shift), {}

    def compression(self, plate: Plate) -> tuple[float, float]:
        """At each edge, in proportion to the stress."""
        if plate not in self._compression:
            first, second = plate.edges
            self._compression[plate] = self.field.compression(first), self.field.compression(second)
        return self._compression[plate]

    def is_compressed(self, plate: Plate) -> bool:
        first, second = self.compression(plate)
        return first > 0 or second > 0

    def is_uniform(self, plate: Plate) -> bool:
        return math.isclose(*self.compression(plate))

    def internal(
        self, working: Working, plate: Plate, stiffened_end: int = 1, as_uniform: bool = False
    ) -> Internal:
        gradient = self.gradient(working, plate, 1 - stiffened_end, -3, as_uniform)

        def k_sigma(name: str) -> Value:
            if gradient.psi == 1:
                return working.given(name, 4, RATIO, "Buckling factor of an internal element", _TABLE_4_1)
            return working.step(ec5.k_sigma_internal, name, psi=gradient.psi_table)

        limit = 0.5 + math.sqrt(0.25 - 0.055 * (3 + gradient.psi_table))
        slenderness = self.plate_slenderness(working, plate, k_sigma, limit)
        ends = gradient.peak_end, 1 - gradient.peak_end
        return Internal(plate, gradient, slenderness, self.parts(working, plate, gradient, slenderness, ends))

    def parts(
        self, working: Working, plate: Plate, gradient: Gradient, slenderness: Value, ends: tuple[int, ...]
    ) -> dict[int, Value]:
        """The effective parts of an internal element at these ends."""
        tag, psi, parts = plate.tag, gradient.psi, {}
        rho = working.step(ec5.rho_internal, f"rho_{tag}", lambda_bar_p=slenderness, psi=gradient.psi_table)
        b_eff = None if psi == 1 else working.step(ec5.b_eff, f"b_eff_{tag}", rho=rho, b_c=gradient.b_c)
        for end in ends:
            name, rule, what = _PARTS[end != gradient.peak_end]
            if b_eff is None:
                parts[end] = working.step(ec5.b_e_uniform, f"{name}_{tag}", what, rho=rho, b_p=plate.b_p)
            else:
                parts[end] = working.step(rule, f"{name}_{tag}", b_eff=b_eff, psi=psi)
        return parts

    def plate_slenderness(
        self, working: Working, plate: Plate, k_sigma: Callable[[str], Value], limit: float = 0.673
    ) -> Value:
        """`k_sigma` puts the buckling factor on the sheet, if it is needed, under a given name."""
        material, name = self.material, f"lambda_bar_p_{plate.tag}"
        # A chord stands for a plate without its stiffeners, which is not what the strips modelled.
        if self.critical.local and not isinstance(plate.strip, Chord):
            value = working.step(
                ec3.lambda_bar_p_numerical, name, f_yb=material.f_yb, sigma_cr=self.critical.local
            )
        else:
            factor = k_sigma(f"k_sigma_{plate.tag}")
            value = working.step(
                ec5.lambda_bar_p, name, b_p=plate.b_p, t=material.t, epsilon=material.epsilon, k_sigma=factor
            )
        self.slenderness.append(Slenderness(value, limit))
        if self.service is None:
            return value
        return working.step(
            ec5.lambda_bar_p_red,
            f"lambda_bar_p_ser_{plate.tag}",
            "Plate slenderness at the service stress",
            lambda_bar_p=value,
            sigma_com_Ed=self.service.sigma,
            f_yb=material.f_yb,
            gamma_M0=self.service.gamma_M_ser,
        )

    def uniform_outstand(self, working: Working, name: str) -> Value:
        return working.given(name, 0.43, RATIO, "Buckling factor of an outstand", _TABLE_4_2)

    def outstand_factor(self, working: Working, plate: Plate, slenderness: Value) -> Value:
        return working.step(ec5.rho_outstand, f"rho_{plate.tag}", lambda_bar_p=slenderness)

    def beyond(self, working: Working, plate: Plate, root: int, b_eff: Value) -> list[Loss]:
        """What a lip loses."""
        if b_eff >= plate.b_p:
            return []
        lost = working.step(formulae.beyond_effective_part, f"b_lost_{plate.tag}", b_c=plate.b_p, b_eff=b_eff)
        return [Loss(plate, *plate.between(1 - root, 0, lost))]

    def gradient(
        self, working: Working, plate: Plate, peak_if_uniform: int, least_psi: float, as_uniform: bool = False
    ) -> Gradient:
        field, name = self.field, f"psi_{plate.tag}"
        if as_uniform or self.is_uniform(plate):
            psi = working.given(
                name, 1, RATIO, "Stress ratio", "Taken as uniform" if as_uniform else "Uniform compression"
            )
            return Gradient(peak_if_uniform, psi, psi, plate.b_p)
        first, second = self.compression(plate)
        peak_end = int(second > first)
        z_1, z_2 = (
            working.given(
                f"{field.loading.across}_{number}",
                field.ordinate(plate.edges[end]),
                MM,
                f"{which} edge of the notional width, from {field.origin}",
                "Geometry",
            )
            for number, end, which in ((1, peak_end, "More compressed"), (2, 1 - peak_end, "Other"))
        )
        if field.shift is None:
            psi = working.step(formulae.stress_ratio_gross, name, z_1=z_1, z_2=z_2)
        else:
            psi = working.step(formulae.stress_ratio, name, z_1=z_1, z_2=z_2, e=field.shift)
        in_table = psi
        if psi < least_psi:
            least = working.given("psi_min", least_psi, RATIO, "Least stress ratio", "EN 1993-1-5 4.4")
            in_table = working.step(ec5.psi_in_table, f"{name}_tab", psi=psi, psi_min=least)
        b_c = plate.b_p if psi >= 0 else working.step(ec5.b_c, f"b_c_{plate.tag}", b_p=plate.b_p, psi=psi)
        return Gradient(peak_end, psi, in_table, b_c)
