"""The keys that describe the restraint that sheeting gives."""

from collections.abc import Iterator
from typing import Annotated, Any

from cfs_nb._inputs.keys import Key, choice, flag, number
from cfs_nb._measure import KN, KN_PER_M, KNM_PER_M, MM, MM4_PER_M, M
from cfs_nb._sections.keys.section_case import SectionCase

RESTRAINT = "Restraint by the sheeting"
SHEETING_KEYS = ("sheet_t_nom", "sheet_h_w", "sheet_rib_pitch", "sheet_b_top", "sheet_b_bottom", "b_roof")


def _sheet(label: str, least: float, most: float, help: str = "") -> Key:
    return number(RESTRAINT, label, MM, least, most, help, rare=True)


def _tested(label: str) -> Key:
    return number(
        RESTRAINT,
        label,
        KN_PER_M,
        0.01,
        1e4,
        "The load on the free flange over its movement, in the test of A.5.3. 1 kN/m is 1 N/mm.",
        rare=True,
    )


class SheetedCase(SectionCase):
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
    sheet_b_bottom: Annotated[
        float | None, _sheet("Sheeting trough width", 5, 1000, "It lies on the purlin.")
    ] = None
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

    fixed_through: Annotated[str, choice(RESTRAINT, "Fixed through", ["trough", "crest"], rare=True)] = (
        "trough"
    )
    C_D_route: Annotated[
        str,
        choice(
            RESTRAINT,
            "Stiffness of the joint",
            ["table", "fasteners"],
            "(10.17) where it applies, or always 130 p.",
            rare=True,
        ),
    ] = "table"
    k_sheet: Annotated[
        str,
        choice(
            RESTRAINT,
            "Factor k of (10.16)",
            ["2", "3", "4", "6"],
            "2 or 3 for an end purlin, 4 or 6 for an inner one.",
            rare=True,
        ),
    ] = "2"
    K_test: Annotated[float | None, _tested("Tested stiffness under gravity")] = None
    K_test_up: Annotated[float | None, _tested("Tested stiffness under uplift")] = None
    l_A: Annotated[float | None, _sheet("Width of the tested sheeting", 100, 5000)] = None
    l_B: Annotated[float | None, _sheet("Length of the tested purlin", 100, 5000)] = None
    S: Annotated[
        float | None,
        number(
            RESTRAINT,
            "Shear stiffness for one purlin",
            KN,
            1,
            1e6,
            "As fixed, for (10.1a).",
            rare=True,
            otherwise="from the sheeting",
        ),
    ] = None
    sheeting_restrains: Annotated[
        bool,
        flag(
            RESTRAINT,
            "The cladding can restrain",
            "If not, as on sliding clips, the purlin is checked as a free beam.",
            rare=True,
        ),
    ] = True
    bars_stop_twist: Annotated[
        bool,
        flag(
            RESTRAINT, "The bars stop twist", "Only for a purlin that is checked as a free beam.", rare=True
        ),
    ] = False

    def _derived_defaults(self) -> dict[str, Any]:
        return super()._derived_defaults() | {"a": (self.b or 0) / 2}

    def _conflicts(self) -> Iterator[tuple[str, str]]:
        yield from super()._conflicts()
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
        for tested, direct in (("K_test", "C_D"), ("K_test_up", "C_D_up")):
            if getattr(self, tested) and getattr(self, direct):
                yield tested, f"is given as well as {direct}; give one or the other"
        for key in ("l_A", "l_B"):
            if (self.K_test or self.K_test_up) and getattr(self, key) is None:
                yield key, "is missing; a tested stiffness needs both l_A and l_B"
