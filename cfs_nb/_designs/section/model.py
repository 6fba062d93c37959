"""The keys of the section design."""

from typing import Annotated, Any, ClassVar

from cfs_nb._calc.working import Working
from cfs_nb._inputs import member_keys as keys
from cfs_nb._inputs.case import METHOD
from cfs_nb._inputs.keys import Key, flag, number
from cfs_nb._inputs.member_keys import CLEATS, SUPPORTS
from cfs_nb._inputs.values import Inputs
from cfs_nb._measure import KN, KNM, KNM2, MM, RATIO, M
from cfs_nb._sections.keys.member_case import MemberCase

EXAMPLE = {"shape": "C", "h": 200, "b": 65, "c": 20, "r": 3, "t_nom": 2.0, "grade": "S350GD+Z"}


def _clearance(label: str, help: str, otherwise: str) -> Key:
    return number(SUPPORTS, label, MM, 0, 50000, help, rare=True, otherwise=otherwise)


class Section(MemberCase):
    """A cross-section: its gross and effective properties and its resistances, to EN 1993-1-3."""

    _design: ClassVar[str] = "section"
    _title: ClassVar[str] = "Cross-section to EN 1993-1-3"

    N_Ed: Annotated[float, keys.AXIAL_FORCE] = 0.0
    M_y_Ed: Annotated[float, keys.MOMENT_Y] = 0.0
    M_z_Ed: Annotated[float, keys.MOMENT_Z] = 0.0
    V_Ed: Annotated[float, keys.action("Shear force along z", KN, 5e3, "Its sign does not matter.")] = 0.0
    F_Ed: Annotated[
        float,
        keys.action("Local force on the web", KN, 5e3, "A load or reaction that bears on a flange.", False),
    ] = 0.0
    T_t_Ed: Annotated[
        float, keys.action("Uniform torsion", KNM, 500, "The St Venant part of the torque.", rare=True)
    ] = 0.0
    T_w_Ed: Annotated[
        float, keys.action("Warping torsion", KNM, 500, "The rest of the torque.", rare=True)
    ] = 0.0
    B_Ed: Annotated[
        float, keys.action("Bimoment", KNM2, 100, "From your analysis of warping.", rare=True)
    ] = 0.0

    cleats: Annotated[bool, CLEATS] = False
    s_s: Annotated[
        float | None,
        number(SUPPORTS, "Bearing length", MM, 5, 1000, "Needed for F_Ed if there are no cleats."),
    ] = None
    end_distance: Annotated[
        float | None, _clearance("Bearing to free end", "The clear distance.", "near an end")
    ] = None
    support_distance: Annotated[
        float | None,
        _clearance("Load to nearest support", "The clear distance, with two or more webs.", "a reaction"),
    ] = None
    beta_V: Annotated[
        float,
        number(
            SUPPORTS,
            "Imbalance of shear",
            RATIO,
            0,
            1,
            "Of 6.1.7.3(4): 0 for equal shears on both sides.",
            rare=True,
        ),
    ] = 1.0
    opposing_forces: Annotated[
        bool,
        flag(SUPPORTS, "Opposing forces", "On both flanges, less than 1.5 web heights apart.", rare=True),
    ] = False
    web_held: Annotated[bool | None, keys.WEB_HELD] = None

    restrained: Annotated[
        bool | None,
        flag(
            METHOD,
            "Held sideways",
            "M_y_Ed then bends it about y alone, though that is not a principal axis.",
            rare=True,
            otherwise="yes for M_y_Ed alone, but not for an angle",
        ),
    ] = None
    plastic_reserve: Annotated[
        bool,
        flag(
            METHOD,
            "Use the plastic reserve",
            "(6.5) and 6.1.4.2, for a member that cannot twist or buckle.",
            rare=True,
        ),
    ] = False
    F_n_Rd: Annotated[float | None, keys.NET_SECTION] = None
    L_e: Annotated[
        float | None,
        number(
            METHOD,
            "Length between zero moments",
            M,
            0.1,
            60,
            "For shear lag.",
            rare=True,
            otherwise="no shear lag",
        ),
    ] = None
    in_span: Annotated[
        bool,
        flag(
            METHOD, "The section is in a span", "Otherwise shear lag is that at an inner support.", rare=True
        ),
    ] = False

    def _work(self, working: Working, inputs: Inputs) -> None:
        from cfs_nb._designs.section.procedure import work  # it loads numpy, which a refusal can do without

        work(working, inputs, self._is_classed)

    def _derived_defaults(self) -> dict[str, Any]:
        return super()._derived_defaults() | {"web_held": self.shape == "back_to_back"}
