"""The keys of the purlin design."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Annotated, Any, ClassVar

from cfs_nb._calc.working import Working
from cfs_nb._designs.keys import Key, choice, count, flag, number
from cfs_nb._designs.purlin.procedure import work
from cfs_nb._designs.purlin.restraint import SHEETING_KEYS
from cfs_nb._designs.shared.member_keys import BEARING, DEFLECTION_LIMIT, LAYOUT, LOADS, area_load
from cfs_nb._designs.shared.section_case import CLEATS, SectionCase, factor
from cfs_nb._designs.values import Inputs
from cfs_nb._measure import DEG, KNM_PER_M, MM, MM4_PER_M, RATIO, M
from cfs_nb.codes.en1990 import FACTORS

RESTRAINT = "Restraint by the sheeting"

EXAMPLE = {
    "shape": "Z",
    "h": 200,
    "b": 65,
    "c": 20,
    "r": 3,
    "t_nom": 2.0,
    "grade": "S350GD+Z",
    "span": 5.5,
    "spacing": 1.5,
    "pitch": 6,
    "cleats": True,
    "g_k": 0.15,
    "q_k": 0.6,
    "w_up": 0.7,
    "C_D": 0.65,
}
_LENGTH = number(LAYOUT, "Span", M, 0.3, 30, "Between the centres of the supports.")


def _read_span(given: Any) -> Any:
    spans = given if isinstance(given, list | tuple) else [given]
    if len(spans) != 1 or (isinstance(given, str) and " + " in given):
        raise ValueError("is not one span; give one length, as only a single span can be designed")
    return _LENGTH.read(spans[0])


def _sheet(label: str, least: float, most: float, help: str = "") -> Key:
    return number(RESTRAINT, label, MM, least, most, help, rare=True)


class Purlin(SectionCase):
    """A single-span purlin or side rail under sheeting, to EN 1993-1-3 10.1."""

    _design: ClassVar[str] = "purlin"
    _title: ClassVar[str] = "Purlin to EN 1993-1-3"
    _refused: ClassVar[Mapping[str, str]] = {
        "Q_k": "a point load cannot be checked on a purlin; leave it out, and check it separately"
    }

    span: Annotated[float, replace(_LENGTH, read=_read_span)]
    spacing: Annotated[float, number(LAYOUT, "Spacing", M, 0.1, 10, "Along the slope.")]
    pitch: Annotated[float, number(LAYOUT, "Roof pitch", DEG, 0, 90, "90 for a side rail.")] = 0.0
    sag_bars: Annotated[int, count(LAYOUT, "Anti-sag bars", 0, 4, "Equally spaced along the span.")] = 0
    deflection_limit: Annotated[float, DEFLECTION_LIMIT] = 200.0
    spans: Annotated[
        int, count(LAYOUT, "Number of spans", 1, 1, cure="only a single span can be designed", rare=True)
    ] = 1
    system: Annotated[str, choice(LAYOUT, "System", ["simple"], rare=True)] = "simple"

    cleats: Annotated[bool, CLEATS] = False
    s_s: Annotated[float | None, BEARING] = None

    g_k: Annotated[float, area_load("Dead load", "On the slope, without the purlin's own weight.")] = 0.0
    g_k_services: Annotated[float, area_load("Services", "On the slope. It never relieves uplift.")] = 0.0
    q_k: Annotated[float, area_load("Imposed load", "On plan.")] = 0.0
    s_k: Annotated[float, area_load("Snow", "On plan. It is multiplied by mu.")] = 0.0
    mu: Annotated[float, number(LOADS, "Snow shape coefficient", RATIO, 0, 10)] = 1.0
    w_down: Annotated[float, area_load("Wind pressure", "Normal to the roof.")] = 0.0
    w_up: Annotated[float, area_load("Wind suction", "Normal to the roof, as a positive number.")] = 0.0
    self_weight: Annotated[bool, flag(LOADS, "Add the purlin's own weight")] = True
    pattern_loading: Annotated[
        bool, flag(LOADS, "Pattern the imposed load", "No effect on one span.", rare=True)
    ] = True

    C_D: Annotated[
        float | None,
        number(
            RESTRAINT, "Rotational stiffness", KNM_PER_M, 0.001, 50, "Per radian. Or describe the sheeting."
        ),
    ] = None
    C_D_up: Annotated[
        float | None,
        number(
            RESTRAINT, "Rotational stiffness under uplift", KNM_PER_M, 0.001, 50, rare=True, otherwise="C_D"
        ),
    ] = None
    a: Annotated[
        float | None, number(RESTRAINT, "Fastener to web", MM, 1, 1000, rare=True, otherwise="b/2")
    ] = None
    sheet_t_nom: Annotated[
        float | None, _sheet("Sheeting thickness", 0.3, 3, "Trapezoidal steel, nominal.")
    ] = None
    sheet_t_coating: Annotated[
        float, _sheet("Sheeting coating thickness", 0, 0.15, "Both faces together.")
    ] = 0.04
    sheet_h_w: Annotated[float | None, _sheet("Sheeting depth", 5, 300)] = None
    sheet_rib_pitch: Annotated[float | None, _sheet("Sheeting rib pitch", 30, 1000)] = None
    sheet_b_top: Annotated[float | None, _sheet("Sheeting crest width", 5, 1000)] = None
    sheet_b_bottom: Annotated[float | None, _sheet("Sheeting trough width", 5, 1000, "It is fixed here.")] = (
        None
    )
    sheet_I_eff: Annotated[
        float | None,
        number(
            RESTRAINT,
            "Sheeting second moment of area",
            MM4_PER_M,
            1e3,
            1e8,
            rare=True,
            otherwise="taken as rigid",
        ),
    ] = None
    fastener_every_rib: Annotated[
        bool, flag(RESTRAINT, "Fixed at every rib", "Otherwise at every second rib.", rare=True)
    ] = False
    b_roof: Annotated[
        float | None, number(RESTRAINT, "Width of the roof", M, 1, 200, "Along the slope.", rare=True)
    ] = None

    gamma_G: Annotated[float, factor("Partial factor for dead load")] = FACTORS["gamma_G"]
    gamma_G_inf: Annotated[float, factor("Partial factor for relieving dead load", 0, 1)] = FACTORS[
        "gamma_G_inf"
    ]
    gamma_Q: Annotated[float, factor("Partial factor for variable loads")] = FACTORS["gamma_Q"]
    psi_0_snow: Annotated[float, factor("Combination factor for snow", 0, 1)] = FACTORS["psi_0_snow"]
    psi_0_wind: Annotated[float, factor("Combination factor for wind", 0, 1)] = FACTORS["psi_0_wind"]

    def _work(self, working: Working, inputs: Inputs) -> None:
        work(working, inputs)

    def _derived_defaults(self) -> dict[str, Any]:
        return super()._derived_defaults() | {"a": (self.b or 0) / 2}

    def _conflicts(self) -> Iterator[tuple[str, str]]:
        yield from super()._conflicts()
        if self.s_s is not None and self.s_s > 250 * self.span:
            yield "s_s", f"{self.s_s:g} mm is over a quarter of the span; give the length of stiff bearing"
        if self.a is not None and self.b is not None and self.a >= self.b:
            yield "a", f"{self.a:g} mm puts the fastener off the flange; give less than b = {self.b:g} mm"
        given = [key for key in SHEETING_KEYS if getattr(self, key) is not None]
        if given and (self.C_D or self.C_D_up):
            key = "C_D" if self.C_D else "C_D_up"
            yield key, f"is given as well as the sheeting ({given[0]}); give one or the other"
        elif given:
            for key in SHEETING_KEYS:
                if key not in given:
                    yield key, f"is missing; the sheeting needs all of {', '.join(SHEETING_KEYS)}"
        if (self.sheet_b_top or 0) + (self.sheet_b_bottom or 0) > 1.5 * (self.sheet_rib_pitch or 2000):
            yield "sheet_rib_pitch", "is far less than a crest and a trough together; check all three"
